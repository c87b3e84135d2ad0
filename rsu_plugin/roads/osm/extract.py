"""An extract: a part of OpenStreetMap in memory, in the same form from every source."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from ...base.errors import LimitError
from ...base.language import tr
from ...geo.wall_fields import has_walls
from .outline import Outline
from .ways import Way

#: Stands for a node or a way of which the source gives neither the id nor the position.
ABSENT = 10**18
#: The most nodes to keep from a PBF file. Each takes some 300 bytes, with its share of the ways.
MAX_NODES = 10_000_000


class Building(NamedTuple):
    """A building: the value of its `building` tag, the ways of its outline, and if it shades."""

    kind: str
    walls: list[int]
    shades: bool


@dataclass
class Extract:
    """Each node's longitude and latitude, the traffic signals, the roads and the buildings."""

    nodes: dict[int, tuple[float, float]] = field(default_factory=dict)
    signals: set[int] = field(default_factory=set)
    ways: list[Way] = field(default_factory=list)
    #: The buildings by their type, `way` or `relation`, and their id.
    buildings: dict[tuple[str, int], Building] = field(default_factory=dict)
    #: The nodes of each way that may be a wall.
    walls: dict[int, list[int]] = field(default_factory=dict)

    def add_signal(self, node: int, tags: Mapping[str, str]) -> None:
        """Note the node, if its tags make it a traffic signal."""
        if tags.get("highway") == "traffic_signals":
            self.signals.add(node)

    def add_building_way(self, way: int, tags: Mapping[str, str]) -> None:
        """Add a building whose outline is this one way."""
        self.buildings["way", way] = Building(tags["building"], [way], has_walls(tags))

    def add_relation(self, relation: int, ways: list[int], tags: Mapping[str, str]) -> None:
        """Note the relation, if it is the outline of a building."""
        if tags.get("type") == "multipolygon" and is_building(tags):
            walls = list(dict.fromkeys(ways))
            self.buildings["relation", relation] = Building(
                tags["building"], walls, has_walls(tags)
            )

    def check_size(self) -> None:
        """Refuse an extract with too many nodes, before the memory runs out."""
        if len(self.nodes) > MAX_NODES:
            raise LimitError(
                tr(
                    "The roads and buildings there have more than {limit:,} nodes, which is the "
                    "limit. Set a smaller EXTENT.",
                    limit=MAX_NODES,
                )
            )

    def clipped(self, outline: Outline) -> Extract:
        """Keep the road steps that have an end inside, and the buildings with a corner inside."""
        lon, lat = np.array(list(self.nodes.values())).reshape(-1, 2).T
        inside = set(compress(self.nodes, outline.holds(lon, lat)))
        ways = [
            piece
            for way in self.ways
            if not inside.isdisjoint(way.nodes)
            for piece in way.pieces(
                not inside.isdisjoint(step) for step in zip(way.nodes, way.nodes[1:])
            )
        ]
        buildings = {
            key: building
            for key, building in self.buildings.items()
            if not all(inside.isdisjoint(self.walls.get(wall, ())) for wall in building.walls)
        }
        return replace(self, ways=ways, buildings=buildings)


def is_building(tags: Mapping[str, str]) -> bool:
    """Tell whether these are the tags of a building."""
    return tags.get("building", "no") != "no"


def id_from(position: tuple[float, float]) -> int:
    """Make a node id from a position. Its 7 decimals fit in 63 bits, below any real id."""
    return (round((position[0] + 180) * 1e7) << 31 | round((position[1] + 90) * 1e7)) - 2**63
