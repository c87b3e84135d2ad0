"""Visits: which vehicle touches which zone, once each, in order of first entry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable

import numpy as np
import pandas as pd
from scipy import sparse

from ..area.zones.zones import Boundary, Passes, Zones
from ..base.arrays import Array, offsets, ranges
from ..base.threads import in_parallel
from ..paths.paths import Paths

#: Visits at a time, which bounds the memory and how long a cancel waits.
_BLOCK = 4_000_000


@dataclass(frozen=True)
class Visits:
    """Vehicle v visits `zone[starts[v]:starts[v + 1]]`. Every counted vehicle has a row.

    With weights, a vehicle counts as that many in every sum.
    """

    starts: Array
    zone: Array
    zone_count: int
    #: A whole number for each vehicle, or None if each counts once.
    weight: Array | None = None
    #: For each run of vehicles: the first, and (vehicles, zones) holding each visit's place in the
    #: run.
    _blocks: list[tuple[int, sparse.csc_matrix]] = field(default_factory=list, repr=False)

    @classmethod
    def from_pairs(cls, vehicle: Array, zone: Array, vehicles: int, zone_count: int) -> Visits:
        """From (vehicle, zone) in order of vehicle and then of entry. Revisits are dropped."""
        first = ~pd.Index(vehicle.astype(np.int64) * zone_count + zone).duplicated()
        lengths = np.bincount(vehicle[first], minlength=vehicles)
        return cls(offsets(lengths), zone[first].astype(np.int32), zone_count)

    @classmethod
    def concatenate(cls, parts: Sequence[Visits]) -> Visits:
        """The vehicles of all the parts."""
        lengths = np.concatenate([np.diff(part.starts) for part in parts])
        zone = np.concatenate([part.zone for part in parts])
        return cls(offsets(lengths), zone, parts[0].zone_count)

    @property
    def vehicles(self) -> int:
        """The number of counted vehicles."""
        return len(self.starts) - 1

    @property
    def total(self) -> int:
        """What all the vehicles weigh."""
        return self.vehicles if self.weight is None else int(self.weight.sum())

    def weight_of(self, vehicles: Array) -> int:
        """What these vehicles weigh."""
        return len(vehicles) if self.weight is None else int(self.weight[vehicles].sum())

    def weighted(self, weight: Array | None) -> Visits:
        """The same visits, with these weights."""
        return self if weight is self.weight else replace(self, weight=weight)

    @cached_property
    def density(self) -> Array:
        """`M`: the distinct vehicles of each zone."""
        density, parts = np.zeros(self.zone_count, dtype=np.int64), len(self.zone) // _BLOCK + 1
        if self.weight is not None:
            return sum(
                map(self.density_of, np.array_split(np.arange(self.vehicles), parts)), density
            )
        for part in np.array_split(self.zone, parts):
            density += np.bincount(part, minlength=self.zone_count)  # which copies to 64 bits
        return density

    def index(self, check: Callable[[], object] = lambda: None) -> None:
        """Make `visitors` ready, which it otherwise does itself. `check` may raise to stop that."""

        def by_zone(vehicles: tuple[int, int]) -> sparse.csc_matrix:
            check()
            starts = self.starts[vehicles[0] : vehicles[1] + 1]
            rows = (
                np.arange(starts[-1] - starts[0], dtype=np.int32),
                self.zone[starts[0] : starts[-1]],
                starts - starts[0],
            )
            return sparse.csr_matrix(rows, (len(starts) - 1, self.zone_count)).tocsc()

        firsts = [
            0,
            *np.searchsorted(self.starts, np.arange(_BLOCK, len(self.zone), _BLOCK)).tolist(),
        ]
        blocks = list(zip(firsts, [*firsts[1:], self.vehicles]))
        self._blocks[:] = zip(firsts, (in_parallel if len(blocks) > 1 else map)(by_zone, blocks))

    def visitors(self, zone: int) -> tuple[Array, Array]:
        """The vehicles that visit a zone, and where in `self.zone` each does so."""
        if not self._blocks:
            self.index()
        vehicles, places = [], []
        for first, block in self._blocks:
            column = slice(*block.indptr[zone : zone + 2])
            vehicles.append(block.indices[column] + first)
            places.append(block.data[column].astype(np.int64) + self.starts[first])
        return np.concatenate(vehicles), np.concatenate(places)

    def count_between(self, vehicles: Array, start: Array, end: Array) -> Array:
        """How often each zone occurs in these vehicles' stretches of `self.zone`."""
        weight = None if self.weight is None else np.repeat(self.weight[vehicles], end - start)
        counts = np.bincount(self.zone.take(ranges(start, end - start)), weight, self.zone_count)
        return counts.astype(np.int64, copy=False)

    def density_of(self, vehicles: Array) -> Array:
        """`M` among these vehicles alone."""
        return self.count_between(vehicles, self.starts[vehicles], self.starts[vehicles + 1])

    def of_vehicles(self, vehicles: Array) -> Visits:
        """The visits of these vehicles alone."""
        lengths = np.diff(self.starts)[vehicles]
        zone = self.zone[ranges(self.starts[vehicles], lengths)]
        weight = None if self.weight is None else self.weight[vehicles]
        return Visits(offsets(lengths), zone, self.zone_count, weight)

    def narrowed(self, zones: Array) -> Visits:
        """The same visits with `zones`, which hold them all, numbered from 0."""
        number = np.zeros(self.zone_count, dtype=np.int32)
        number[zones] = np.arange(len(zones))
        return Visits(self.starts, number[self.zone], len(zones), self.weight)

    def matrix(self) -> sparse.csr_matrix:
        """(vehicles, zones), with a 1 for every visit."""
        ones, shape = np.ones(len(self.zone)), (self.vehicles, self.zone_count)
        return sparse.csr_matrix((ones, self.zone.copy(), self.starts), shape)


def find_visits(paths: Paths, zones: Zones, study_area: Boundary | None) -> tuple[Visits, Array]:
    """The visits of the vehicles that count, and which of the paths' vehicles those are."""
    passes = zones.passes(paths, first=True)
    visits = Visits.from_pairs(
        paths.vehicle_at(passes.enter), passes.zone, len(paths.keys), zones.size
    )
    counted = counted_vehicles(paths, passes, zones, study_area)
    return (visits if len(counted) == visits.vehicles else visits.of_vehicles(counted)), counted


def counted_vehicles(
    paths: Paths, passes: Passes, zones: Zones, study_area: Boundary | None
) -> Array:
    """Those that touch the study area, or all if there is none.

    `passes` are those through `zones`.
    """
    if study_area is None:
        return np.arange(len(paths.keys))
    inside = passes if study_area is zones else study_area.passes(paths)
    return np.flatnonzero(np.bincount(paths.vehicle_at(inside.enter)))
