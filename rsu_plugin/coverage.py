"""How many vehicles a plan covers: measured on visits, or estimated from flows.

A gauge is a generator that is sent one zone after another, and yields the vehicles covered so far.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable

import numpy as np

from .arrays import Array
from .flows import Flows
from .strategies.appraisals import fpf_plus
from .visits import Visits

Gauge = Generator[float, int, None]


def gauged(gauge: Gauge, zones: Iterable[int]) -> Array:
    """The vehicles covered after each of these zones. Zone -1, and a zone met again, add none."""
    covered, seen, readings = next(gauge), {-1}, []
    for zone in zones:
        if zone not in seen:
            seen.add(zone)
            covered = gauge.send(zone)
        readings.append(covered)
    return np.array(readings, dtype=float)


def measured(visits: Visits) -> Gauge:
    """The exact count."""
    covered, count = np.zeros(visits.vehicles, dtype=bool), 0
    while True:
        vehicles, _ = visits.visitors((yield count))
        count += len(vehicles) - int(covered[vehicles].sum())
        covered[vehicles] = True


def estimated(flows: Flows) -> Gauge:
    """The sum of what FPF+ takes each zone to be worth, kept between the floor and the total."""
    appraisal, certain = fpf_plus(flows), floor(flows)
    worth, covered = next(appraisal), next(certain)
    while True:
        zone = yield covered
        at_least = certain.send(zone) if flows.complete else flows.density[zone]
        covered = float(min(max(covered + worth[zone], at_least), flows.vehicles or np.inf))
        worth = appraisal.send(zone)


def floor(flows: Flows) -> Gauge:
    """A count that is certain to be covered: `M[S] @ inv(C[S,S]) @ M[S]` (Gallot and Kounias).

    With `C[S,S] = L @ L.T` that is the squared length of `inv(L) @ M[S]`. `inv(L)` grows by a row
    a zone. A zone whose vehicles follow from the others' has a zero pivot, and is skipped.
    """
    zones: list[int] = []
    inverse, covered = np.zeros((16, 16)), 0.0
    while True:
        zone = yield covered
        size = len(zones)
        known = inverse[:size, :size]
        row = known @ flows.shared(zone)[zones]
        pivot = flows.density[zone] - row @ row
        if pivot > 1e-7 * flows.density[zone]:
            if size == len(inverse):
                inverse = np.pad(inverse, (0, size))
            zones.append(zone)
            inverse[size, : size + 1] = np.append(-row @ known, 1) / np.sqrt(pivot)
            covered += float(inverse[size, : size + 1] @ flows.density[zones]) ** 2
