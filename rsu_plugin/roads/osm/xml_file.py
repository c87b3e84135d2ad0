"""An .osm file, from an editor, an extract or Overpass. Ways may lack some of their nodes."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.archives import File
from ...files.tables.xml import xml_stream
from .extract import ABSENT, Extract, id_from, is_building
from .ways import Way


def read_xml(file: File, buildings: bool, signals: bool, feedback: Feedback) -> Extract:
    """Read all nodes, the ways that are roads, and the buildings if they are wanted."""
    found = _Handlers(buildings)
    _refuse_other_formats(file)
    for done in xml_stream.parse(file, found.start, end=found.end, text=found.text):
        feedback.step(done)
    found.extract.ways = list(found.ways.values())
    _refuse_if_incomplete(file.name, found.extract, found.remarks)
    if signals and not found.has_node_tags:
        feedback.warn(
            tr(
                'No node of "{name}" has tags, so traffic signals are not known. To get them from '
                "Overpass, end the query with: (._;>;); out;",
                name=file.name,
            )
        )
    return found.extract


def _refuse_other_formats(file: File) -> None:
    with file.open() as stream:
        is_json = stream.read(64).lstrip().startswith(b"{")
    if is_json:
        raise InputError(
            tr(
                '"{name}" is JSON, not OpenStreetMap XML. In Overpass, begin the query with '
                "[out:xml].",
                name=file.name,
            )
        )
    if xml_stream.first_elements(file)[0][0] != "osm":
        raise InputError(
            tr(
                '"{name}" is not OpenStreetMap XML or PBF. Convert it, for example with: osmium '
                "cat in.o5m -o out.osm.pbf",
                name=file.name,
            )
        )


def _refuse_if_incomplete(name: str, extract: Extract, remarks: list[list[str]]) -> None:
    # When Overpass gives up midway, it still ends the file well, and says so only in a remark.
    for remark in map("".join, remarks):
        if "runtime error" in remark:
            raise InputError(
                tr(
                    '"{name}" is incomplete, because Overpass stopped early: {remark} Export it '
                    "again, with a smaller area or a longer timeout.",
                    name=name,
                    remark=remark.strip()[:200],
                )
            )
    if not extract.ways:
        raise InputError(
            tr(
                '"{name}" has no way with a highway tag. Export the roads with their tags.',
                name=name,
            )
        )
    if all(extract.nodes.keys().isdisjoint(way.nodes) for way in extract.ways):
        raise InputError(
            tr(
                '"{name}" has roads, but not the positions of their nodes. In Overpass, end the '
                "query with: (._;>;); out;",
                name=name,
            )
        )


@dataclass
class _Handlers:
    buildings: bool
    extract: Extract = field(default_factory=Extract)
    #: The roads by id, since Overpass prints a way once for each statement that asks for it.
    ways: dict[int, Way] = field(default_factory=dict)
    remarks: list[list[str]] = field(default_factory=list)
    has_node_tags: bool = False
    #: The name and the contents of the node, way, relation or remark that is being read.
    kind: str | None = None
    attributes: dict[str, str] = field(default_factory=dict)
    nodes: list[int] = field(default_factory=list)
    members: list[int] = field(default_factory=list)
    tags: dict[str, str] = field(default_factory=dict)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "nd" and self.kind == "way":
            self.nodes.append(self._vertex(attributes))
        elif name == "tag" and self.kind:
            self.tags[attributes["k"]] = attributes["v"]
        elif self.buildings and self.kind == "relation" and name in ("member", "nd"):
            self._in_relation(name, attributes)
        elif name in ("node", "way", "relation", "remark"):
            self.kind, self.attributes, self.nodes, self.tags = name, attributes, [], {}
            self.members = []
            if name == "remark":
                self.remarks.append([])

    def text(self, text: str) -> None:
        if self.kind == "remark":
            self.remarks[-1].append(text)

    def end(self, name: str) -> None:
        if name != self.kind:
            return
        own, self.kind = self.attributes, None
        if own.get("action") == "delete" or own.get("visible") == "false":  # as editors mark them
            return
        if name == "node":
            self._add_node(_number(own["id"]), _position(own))
        elif name == "way":
            self._add_way(_number(own["id"]))
        elif name == "relation" and self.buildings:
            self.extract.add_relation(_number(own["id"]), self.members, self.tags)

    def _add_way(self, way: int) -> None:
        if "highway" in self.tags:
            self.ways[way] = Way(way, self.nodes, self.tags)
        if self.buildings and self.nodes:  # any way may be a wall of a relation that comes later
            self.extract.walls[way] = self.nodes
        if self.buildings and is_building(self.tags):
            self.extract.add_building_way(way, self.tags)

    def _in_relation(self, name: str, attributes: dict[str, str]) -> None:
        """Read a relation's member, or a position that `out geom` has put inside the member."""
        if name == "member":
            self.nodes = []
            if attributes.get("type") == "way":
                self.members.append(_number(attributes["ref"]))
        elif self.members:
            self.nodes.append(self._vertex(attributes))
            self.extract.walls.setdefault(self.members[-1], self.nodes)

    def _add_node(self, node: int, position: tuple[float, float] | None) -> None:
        if position:
            self.extract.nodes[node] = position
        if self.tags:
            self.has_node_tags = True
            self.extract.add_signal(node, self.tags)
            if position:
                self.extract.add_signal(id_from(position), self.tags)

    def _vertex(self, attributes: dict[str, str]) -> int:
        """Return a vertex's node id, or make one from its position, as `out tags geom` needs."""
        position = _position(attributes)
        if "ref" in attributes:
            node = _number(attributes["ref"])
        else:
            node = id_from(position) if position else ABSENT
        if position:
            self.extract.nodes[node] = position
        return node


def _position(attributes: dict[str, str]) -> tuple[float, float] | None:
    if "lon" not in attributes and "lat" not in attributes:
        return None
    lon, lat = float(attributes["lon"]), float(attributes["lat"])
    if not (abs(lon) <= 180 and abs(lat) <= 90):
        raise ValueError(f"lon={lon} lat={lat}")
    return lon, lat


def _number(text: str) -> int:
    if len(text) > 18:
        raise ValueError(text)
    return int(text)
