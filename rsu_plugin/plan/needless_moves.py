"""Sparing the needless moves of mobile units, whose positions a strategy does not know."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..base.arrays import Array, offsets
from ..visits.visits import Visits


def without_needless_moves(
    visits: Visits, fixed: Sequence[int], here: Array, there: Array, metres: Array
) -> Array:
    """Return each unit's zone, with fewer moves than to `there` and no fewer vehicles covered.

    `metres` is (units, zones): infinite out of reach, and NaN for a unit that is not yet placed.
    Zone -1 covers nothing.
    """
    placed = ~np.isnan(metres).all(axis=1)
    passing = _passing(visits, here)
    still, there = np.where(placed, here, there), there.copy()
    met, met_if_still = (visits.units_passed([*fixed, *zones]) for zones in (there, still))
    if np.count_nonzero(met_if_still) >= np.count_nonzero(met):
        return still

    def spare_a_move(unit: int) -> bool:
        """Give up this unit's goal, if the place of a unit that would leave is as good.

        That one stays, and this one takes over its goal. The two may be the same.
        """
        moving = np.flatnonzero(placed & (there != here))
        if unit not in moving:
            return False
        left = met - visits.units_passed([there[unit]])
        lost = np.count_nonzero(met) - np.count_nonzero(left)
        as_good = moving[passing[moving] @ (left == 0) >= lost]
        detour = np.where(as_good == unit, 0, metres[unit, there[as_good]])
        saved = np.where(as_good == unit, 0, metres[as_good, there[as_good]]) - detour
        saved += metres[unit, there[unit]]
        if not (saved >= 0).any():
            return False
        stays = as_good[saved.argmax()]
        there[unit], there[stays] = there[stays], here[stays]
        met[:] = left + visits.units_passed([here[stays]])
        return True

    # The longest moves go first. Each success leaves one move fewer, so this ends.
    order = np.argsort(-np.nan_to_num(metres[np.arange(len(here)), there]), kind="stable")
    spared = True
    while spared:
        spared = False
        for unit in order.tolist():
            spared |= spare_a_move(unit)
    return there


def _passing(visits: Visits, zones: Sequence[int] | Array) -> sparse.csr_matrix:
    """Return a (these zones, vehicles) matrix, with a 1 where the vehicle passes the zone."""
    nobody = np.empty(0, dtype=np.int64)
    each = [visits.visitors(zone) if zone >= 0 else nobody for zone in zones]
    vehicles, starts = np.concatenate(each), offsets(np.array([len(visitors) for visitors in each]))
    return sparse.csr_matrix(
        (np.ones(len(vehicles), dtype=np.int64), vehicles, starts), (len(each), visits.vehicles)
    )
