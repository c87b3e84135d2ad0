"""The least distance between units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Array

#: Metres. Rounding must not part two cells that are exactly far enough apart.
_SLACK = 1e-6


@dataclass(frozen=True)
class Spacing:
    """Where a unit in each zone would stand, and how near another it may be."""

    x: Array
    y: Array
    metres: float
    _near: dict[int, Array] = field(default_factory=dict, init=False, repr=False)

    def near_point(self, x: float, y: float) -> Array:
        """Return the zones that are too near a unit at this point."""
        return np.flatnonzero(np.hypot(self.x - x, self.y - y) < self.metres - _SLACK)

    def near(self, zones: Sequence[int]) -> Array:
        """Return the zones that are too near a unit in any of these zones, themselves included."""
        for zone in set(zones) - self._near.keys():
            self._near[zone] = self.near_point(self.x[zone], self.y[zone])
        return np.concatenate([np.empty(0, dtype=np.int64), *map(self._near.__getitem__, zones)])

    def conflicts(self, zones: Array, most: int) -> Array | None:
        """Return the too-near pairs in `zones` as (pairs, 2) indexes, or None if over `most`."""
        from ...geo.neighbours import point_tree  # slow to import

        tree = point_tree(np.column_stack([self.x[zones], self.y[zones]]))
        apart = max(self.metres - _SLACK, 0)
        if tree.count_neighbors(tree, apart) - len(zones) > 2 * most:
            return None
        return np.asarray(tree.query_pairs(apart, output_type="ndarray"))
