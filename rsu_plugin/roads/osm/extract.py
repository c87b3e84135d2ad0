"""A piece of the map, as every source gives it."""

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
#: Kept from a PBF file. A node takes some 300 bytes, with its share of the ways.
MAX_NODES = 10_000_000


class Building(NamedTuple):
    """The value of its `building` tag, the ways of its outline, and whether it shades."""

    kind: str
    walls: list[int]
    shades: bool


@dataclass
class Extract:
    """Each node's longitude and latitude, the traffic signals, the roads and the buildings."""

    nodes: dict[int, tuple[float, float]] = field(default_factory=dict)
    signals: set[int] = field(default_factory=set)
    ways: list[Way] = field(default_factory=list)
    #: By `way` or `relation`, and id.
    buildings: dict[tuple[str, int], Building] = field(default_factory=dict)
    #: The nodes of each way that may be a wall.
    walls: dict[int, list[int]] = field(default_factory=dict)

    def add_signal(self, node: int, tags: Mapping[str, str]) -> None:
        """Note the node, if its tags make it a traffic signal."""
        if tags.get("highway") == "traffic_signals":
            self.signals.add(node)

    def add_building_way(self, way: int, tags: Mapping[str, str]) -> None:
        """Note a building that is its own wall."""
        self.buildings["way", way] = Building(tags["building"], [way], has_walls(tags))

    def add_relation(self, relation: int, ways: list[int], tags: Mapping[str, str]) -> None:
        """Note the relation, if it is the outline of a building."""
        if tags.get("type") == "multipolygon" and is_building(tags):
            walls = list(dict.fromkeys(ways))
            self.buildings["relation", relation] = Building(
                tags["building"], walls, has_walls(tags)
            )

    def check_size(self) -> None:
        """Refuse to go on before the memory runs out."""
        if len(self.nodes) > MAX_NODES:
            raise LimitError(
                tr(
                    "The roads and buildings there have more than {limit:,} nodes, which is the "
                    "limit. Set a smaller EXTENT.",
                    limit=MAX_NODES,
                )
            )

    def clipped(self, outline: Outline) -> Extract:
        """The steps of roads that have an end inside, and the buildings that have a corner."""
        lon, lat = np.array(list(self.nodes.values())).reshape(-1, 2).T
        inside = set(compress(self.nodes, outline.holds(lon, lat)))
        ways = [
            piece
            for way in self.ways
            if not inside.isdisjoint(way.nodes)
            for piece in way.pieces(
                not inside.isdisjoint(it) for it in zip(way.nodes, way.nodes[1:])
            )
        ]
        buildings = {
            key: building
            for key, building in self.buildings.items()
            if not all(inside.isdisjoint(self.walls.get(it, ())) for it in building.walls)
        }
        return replace(self, ways=ways, buildings=buildings)


def is_building(tags: Mapping[str, str]) -> bool:
    """Whether these are the tags of one."""
    return tags.get("building", "no") != "no"


def id_from(position: tuple[float, float]) -> int:
    """OpenStreetMap keeps 7 decimals, so a position fits in 63 bits, below any real id."""
    return (round((position[0] + 180) * 1e7) << 31 | round((position[1] + 90) * 1e7)) - 2**63
