"""The zones that a strategy chooses among, and where a unit in each would stand."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..base.arrays import Array, locate
from ..roads.segments import Roads
from .district import District
from .zones.cell_roads import road_points
from .zones.zones import Zones


@dataclass(frozen=True)
class Candidates:
    """Strategies number the zones from 0; `numbers` gives each one's number among `zones`."""

    zones: Zones
    numbers: Array
    roads: Roads | None = None
    #: Which of them have their point inside `STUDY_AREA`. None if there is no such area.
    in_area: Array | None = None
    #: That area itself, unless only aggregates tell of it.
    district: District | None = None

    def within(self, district: District | None) -> Candidates:
        """The same, of which only those in this district can be chosen."""
        if district is None:
            return self
        return replace(self, in_area=district.holds(*self.points), district=district)

    def index_of(self, numbers: Array) -> Array:
        """The strategies' number of each zone, or -1."""
        return locate(self.numbers, numbers)

    @property
    def neighbours(self) -> Callable[[int], Array] | None:
        """Return the function that finds the candidates next to one, if these zones have any."""
        around = self.zones.neighbours
        if around is None:
            return None
        return lambda zone: np.setdiff1d(self.index_of(around(int(self.numbers[zone]))), [-1])

    @cached_property
    def points(self) -> tuple[Array, Array]:
        """Return where each unit would stand: on a road if it may move, or else at the centre."""
        if self.roads is None or not any(self.zones.leeway):
            return self.zones.centres(self.numbers)
        return road_points(self.roads, self.zones, self.numbers)
