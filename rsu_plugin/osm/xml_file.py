"""An .osm file. Unlike osmnx's reader, this one bears ways whose nodes were clipped away."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from ..settings import FilePath
from ..traces import markup
from ..traces.files import find_files
from .ways import Extract, Way


def read_osm_file(path: FilePath, feedback: Feedback) -> Extract:
    """All its nodes, and the ways that are roads."""
    file, extract = find_files(path)[0], Extract()
    if file.suffix == ".pbf" or markup.first_elements(file)[0][0] != "osm":
        raise InputError(
            tr(
                '"{name}" is not OpenStreetMap XML. Convert it, for example with: osmium cat '
                "in.pbf -o out.osm",
                name=file.name,
            )
        )
    handlers = _Handlers(extract)
    for done in markup.parse(file, handlers.start, end=handlers.end):
        feedback.step(done)
    return extract


@dataclass
class _Handlers:
    extract: Extract
    #: Of the node or way that is open.
    attributes: dict[str, str] = field(default_factory=dict)
    nodes: list[int] = field(default_factory=list)
    tags: dict[str, str] = field(default_factory=dict)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "nd":
            self.nodes.append(_number(attributes["ref"]))
        elif name == "tag":
            self.tags[attributes["k"]] = attributes["v"]
        elif name in ("node", "way", "relation"):
            self.attributes, self.nodes, self.tags = attributes, [], {}

    def end(self, name: str) -> None:
        own = self.attributes
        if own.get("action") == "delete" or own.get("visible") == "false":  # as editors mark them
            return
        if name == "node":
            self.extract.nodes[_number(own["id"])] = float(own["lon"]), float(own["lat"])
            if self.tags.get("highway") == "traffic_signals":
                self.extract.signals.add(_number(own["id"]))
        elif name == "way" and "highway" in self.tags:
            self.extract.ways.append(Way(_number(own["id"]), self.nodes, self.tags))


def _number(text: str) -> int:
    if len(text) > 18:
        raise ValueError(text)
    return int(text)
