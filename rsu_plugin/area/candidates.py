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
    """The zones to choose among. Candidate k, as strategies count, is the zone `numbers[k]`."""

    zones: Zones
    numbers: Array
    roads: Roads | None = None
    #: Whether each candidate's point is inside `STUDY_AREA`. None if there is no such area.
    in_area: Array | None = None
    #: The polygons of `STUDY_AREA`. None if it is known only from aggregates.
    district: District | None = None

    def within(self, district: District | None) -> Candidates:
        """Return the candidates, marked so that only those in this district can be chosen."""
        if district is None:
            return self
        return replace(self, in_area=district.holds(*self.points), district=district)

    def index_of(self, numbers: Array) -> Array:
        """Return the candidate index of each of these zones, or -1 if it is no candidate."""
        return locate(self.numbers, numbers)

    @property
    def neighbours(self) -> Callable[[int], Array] | None:
        """The function that finds a candidate's neighbours, or None if these zones have none."""
        around = self.zones.neighbours
        if around is None:
            return None
        return lambda zone: np.setdiff1d(self.index_of(around(int(self.numbers[zone]))), [-1])

    @cached_property
    def points(self) -> tuple[Array, Array]:
        """The x and y where each unit would stand: on a road if it may move, or at the centre."""
        if self.roads is None or not any(self.zones.placement_box):
            return self.zones.centres(self.numbers)
        return road_points(self.roads, self.zones, self.numbers)
