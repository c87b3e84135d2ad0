"""How many vehicles a plan covers: measured on visits, or estimated from flows.

A gauge is a generator that is sent one zone after another, and yields the vehicles covered so far.
In a later round it starts from the vehicles that were left out.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable

import numpy as np

from ..base.arrays import Array
from ..visits.traffic import Traffic
from ..visits.visits import Visits
from .flows import ZERO_PIVOT, Flows

Gauge = Generator[float, int, None]


def coverage_after_each(gauge: Gauge, zones: Iterable[int]) -> Array:
    """Return the vehicles covered after each zone. Zone -1 and a repeated zone add none."""
    covered, seen, readings = next(gauge), {-1}, []
    for zone in zones:
        if zone not in seen:
            seen.add(zone)
            covered = gauge.send(zone)
        readings.append(covered)
    return np.array(readings, dtype=float)


def measured(visits: Traffic) -> Gauge:
    """Yield the exact number of vehicles covered, as each zone is sent in."""
    count = 0
    chosen: tuple[int, ...] = ()
    while True:
        zone = yield count
        count += int(visits.summed(Visits.gains, [zone], chosen)[0])
        chosen += (zone,)


def measured_after(visits: Traffic, zones: Iterable[int]) -> Array:
    """Return the measured vehicles covered after each zone, with one query of the visits."""
    listed = np.array(list(zones), dtype=np.int64)
    gains = np.zeros(len(listed))
    gains[listed >= 0] = visits.summed(Visits.gains, listed[listed >= 0].tolist())
    return np.cumsum(gains)


def estimated(flows: Flows) -> Gauge:
    """Yield an estimate of the vehicles covered, made from the counts of pairs.

    It is exact for two zones, never falls, and stays between `floor` and the total.
    """
    overlaps, certain = _Overlaps(), floor(flows)
    zones: list[int] = []
    covered = next(certain)
    while True:
        zone = yield covered
        vehicles, shared = flows.density[zone], flows.shared(zone)[zones]
        zones.append(zone)
        sure = max(vehicles - shared.sum(), 0)
        unsure = max(overlaps.add(vehicles, shared) - sure, 0)
        covered += sure
        if flows.vehicles is not None:
            # The unsure ones fall at random on the uncovered vehicles, and so on some twice.
            room = max(flows.vehicles - covered, 1e-9)
            unsure = room * -np.expm1(-unsure / room)
        at_least = certain.send(zone) if flows.complete else flows.left_out + vehicles
        covered = float(min(max(covered + unsure, at_least), flows.vehicles or np.inf))


class _Overlaps:
    """A table that takes each chosen zone's vehicles out of later zones, as in elimination.

    Row s holds, for each later zone and as things stood when s was chosen: the uncovered vehicles
    that it shares with s (`_with`), and all its uncovered vehicles (`_alone`).
    """

    def __init__(self) -> None:
        self._with, self._alone = np.zeros((2, 16, 16))

    def add(self, vehicles: float, shared: Array) -> float:
        """Add a zone x, given what it shares with each earlier one, and return its new vehicles."""
        x, shared = len(shared), shared.copy()
        if x == len(self._with):
            self._with, self._alone = np.pad(self._with, (0, x)), np.pad(self._alone, (0, x))
        self._alone[: x + 1, x] = vehicles
        for s in np.flatnonzero(shared):
            later = slice(s + 1, x)
            s_x = self._with[s, x] = min(shared[s], vehicles, self._alone[s, s])
            s_t, x_t = self._with[s, later], shared[later]
            # Those at s, x and a later t, if x, s or t lay between the other two on the way.
            # The largest of the three runs high and the middle one low: take their mean.
            through = np.array(
                [
                    s_x * x_t / max(vehicles, 1e-9),
                    s_x * s_t / max(self._alone[s, s], 1e-9),
                    s_t * x_t / np.maximum(self._alone[s, later], 1e-9),
                ]
            )
            triple = (through.sum(axis=0) - through.min(axis=0)) / 2
            x_t -= np.minimum(np.minimum(triple, s_x), np.minimum(s_t, x_t))
            vehicles -= s_x
            self._alone[s + 1 : x + 1, x] = vehicles
        return vehicles


def floor(flows: Flows) -> Gauge:
    """Yield a lower bound on the coverage: `M[S] @ inv(C[S,S]) @ M[S]` (Gallot and Kounias).

    With `C[S,S] = L @ L.T` that is the squared length of `inv(L) @ M[S]`. `inv(L)` grows by a row
    a zone. A zone whose vehicles follow from the others' has a zero pivot, and is skipped.
    """
    zones: list[int] = []
    inverse, covered = np.zeros((16, 16)), float(flows.left_out)
    while True:
        zone = yield covered
        size = len(zones)
        known = inverse[:size, :size]
        row = known @ flows.shared(zone)[zones]
        pivot = flows.density[zone] - row @ row
        if pivot > ZERO_PIVOT * flows.density[zone]:
            if size == len(inverse):
                inverse = np.pad(inverse, (0, size))
            zones.append(zone)
            inverse[size, : size + 1] = np.append(-row @ known, 1) / np.sqrt(pivot)
            covered += float(inverse[size, : size + 1] @ flows.density[zones]) ** 2
