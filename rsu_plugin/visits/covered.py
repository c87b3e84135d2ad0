"""Which vehicles some units cover, judged on the paths, whatever zones the study itself has."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..area.zones.zones import Boundary, Zones
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.level import Level
from ..geo.projection import Plane
from ..paths.paths import Paths
from .service import Service
from .stays import stays_of
from .study import Study, counted_vehicles


@dataclass(frozen=True)
class CoverageRule:
    """A function of a batch of paths that tells which vehicles some units cover."""

    zones: Zones
    #: The zones that have a unit, in order.
    numbers: Array
    level: Level
    boundary: Boundary | None
    #: The plane of the paths, which may not be that of the zones.
    plane: Plane

    @classmethod
    def of(cls, study: Study, zones: Zones, numbers: Array, level: Level | None) -> CoverageRule:
        """Make the rule for units in these zones. Zone -1 covers nothing."""
        plane, numbers = study.candidates.zones.plane, np.unique(numbers[numbers >= 0])
        return cls(zones, numbers, level or Level(), study.boundary, plane)

    def __call__(self, paths: Paths) -> tuple[Array, Array]:
        """Return the counted vehicles of one batch, and which of them are covered."""
        if self.zones.plane == self.plane:
            stays, counted = stays_of(paths, self.zones, self.boundary, self.numbers, self.numbers)
        else:
            counted = counted_vehicles(paths, self.boundary, None)
            stays, _ = stays_of(
                self._projected(paths), self.zones, None, self.numbers, self.numbers
            )
            stays = stays.of_vehicles(counted)
        return counted, Service(self.level, stays).meets(np.ones(len(self.numbers), dtype=bool))

    def covered(self, study: Study, feedback: Feedback) -> Array:
        """Tell for each counted vehicle of the study whether it is covered."""
        return np.concatenate([covered for _, covered in study.paths.store.map(self, feedback)])

    def _projected(self, paths: Paths) -> Paths:
        scale = self.plane.scale
        x, y = self.zones.plane.project(paths.x / scale, paths.y / scale, self.plane.crs)
        is_placed = np.isfinite(x + y)
        joined = paths.joined & is_placed & np.roll(is_placed, -1)
        x, y = (np.where(is_placed, axis, 1e9) for axis in (x, y))
        return replace(paths, x=x, y=y, joined=joined)
