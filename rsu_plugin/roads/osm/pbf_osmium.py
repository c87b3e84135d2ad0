"""An .osm.pbf file through pyosmium 3 or 4. Only what touches the box becomes Python objects."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.projection import Extent
from .extract import Extract, is_building
from .ways import TAGS, Way

#: Bytes of a file past which the positions of its nodes are kept on disk.
_IN_MEMORY = 100 * 2**20
#: Positions are whole numbers of this part of a degree.
_UNITS = 1e7


def read_by_osmium(
    osmium: Any, path: Path, box: Extent, buildings: bool, feedback: Feedback
) -> Extract:
    """Read the roads that touch the box, and the buildings if they are wanted."""
    found = _Handlers(box, buildings, feedback)

    def read(kind: str, take: Callable[[Any], None], *keys: str, **options: Any) -> None:
        if keys and hasattr(osmium, "filter"):  # from version 4, which is then many times faster
            options["filters"] = [osmium.filter.KeyFilter(*keys)]
        handler = type("Handler", (osmium.SimpleHandler,), {kind: staticmethod(take)})
        handler().apply_file(str(path), **options)

    if buildings:  # relations are last in the file, but they tell which ways are walls
        read("relation", found.relation, "building")
    feedback.step(0.1)
    with tempfile.TemporaryDirectory(prefix="rsu-") as folder:
        is_large = path.stat().st_size > _IN_MEMORY
        index = f"sparse_file_array,{Path(folder) / 'nodes'}" if is_large else "flex_mem"
        # A wall may have no tags at all.
        read("way", found.way, *([] if buildings else ["highway"]), locations=True, idx=index)
    found.add_far_walls()
    feedback.step(0.8)
    read("node", found.node, "highway")
    return found.extract


@dataclass
class _Handlers:
    box: Extent
    buildings: bool
    feedback: Feedback
    extract: Extract = field(default_factory=Extract)
    members: set[int] = field(default_factory=set)
    #: Walls outside the box, of which a few belong to a building in it: rows of id, x and y.
    far_walls: dict[int, Array] = field(default_factory=dict)
    seen: int = 0

    def relation(self, relation: Any) -> None:
        self._count()
        if is_building(relation.tags):
            ways = [member.ref for member in relation.members if member.type == "w"]
            self.extract.add_relation(relation.id, ways, relation.tags)
            self.members.update(ways)

    def way(self, way: Any) -> None:
        self._count()
        is_road, is_member = "highway" in way.tags, way.id in self.members
        is_built = self.buildings and is_building(way.tags)
        if not (is_road or is_member or is_built):
            return
        nodes = [(node.ref, node.x, node.y) for node in way.nodes]
        if min(nodes, default=(0,))[0] < 0:  # pyosmium keeps no position for such a node
            raise InputError(
                tr(
                    "OSM_FILE has negative ids, as an editor gives to new objects. Save it as XML, "
                    "or run: osmium renumber in.osm.pbf -o out.osm.pbf"
                )
            )
        west, south, east, north = (side * _UNITS for side in self.box)
        if not any(west <= x <= east and south <= y <= north for _, x, y in nodes):
            if is_member:
                self.far_walls[way.id] = np.array(nodes, dtype=np.int64)
            return
        ids = self._add_nodes(nodes)
        if is_road:
            tags = {key: way.tags[key] for key in TAGS if key in way.tags}
            self.extract.ways.append(Way(way.id, ids, tags))
        if is_member or is_built:
            self.extract.walls[way.id] = ids
        if is_built:
            self.extract.add_building_way(way.id, way.tags)

    def node(self, node: Any) -> None:
        self._count()
        if node.id in self.extract.nodes:
            self.extract.add_signal(node.id, node.tags)

    def add_far_walls(self) -> None:
        walls = self.extract.walls
        outlines = (building.walls for building in self.extract.buildings.values())
        near = {wall for ways in outlines if not walls.keys().isdisjoint(ways) for wall in ways}
        for wall in near & self.far_walls.keys():
            walls[wall] = self._add_nodes(self.far_walls[wall].tolist())

    def _add_nodes(self, nodes: list[tuple[int, int, int]]) -> list[int]:
        """Add the nodes and return all their ids. One that the file lacks is off the earth."""
        self.extract.nodes.update(
            (node, (x / _UNITS, y / _UNITS)) for node, x, y in nodes if abs(y) <= 90 * _UNITS
        )
        self.extract.check_size()
        return [node for node, _, _ in nodes]

    def _count(self) -> None:
        self.seen += 1
        if not self.seen % 1000:
            self.feedback.check()
