"""Visits: which vehicle touches which zone, once each, in order of first entry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from .arrays import Array, offsets, ranges
from .paths import Paths
from .zones import Passes, Zones


@dataclass(frozen=True)
class Visits:
    """Vehicle v visits `zone[starts[v]:starts[v + 1]]`. Every counted vehicle has a row."""

    starts: Array
    zone: Array
    zone_count: int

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

    @cached_property
    def density(self) -> Array:
        """`M`: the distinct vehicles of each zone."""
        density = np.zeros(self.zone_count, dtype=np.int64)
        for part in np.array_split(self.zone, len(self.zone) // 4_000_000 + 1):
            density += np.bincount(part, minlength=self.zone_count)  # which copies to 64 bits
        return density

    @cached_property
    def _by_zone(self) -> sparse.csc_matrix:
        """(vehicles, zones), holding each visit's index in `zone`."""
        index = np.arange(len(self.zone), dtype=np.uint32 if len(self.zone) < 2**32 else np.int64)
        shape = (self.vehicles, self.zone_count)
        return sparse.csr_matrix((index, self.zone, self.starts), shape).tocsc()

    def visitors(self, zone: int) -> tuple[Array, Array]:
        """The vehicles that visit a zone, and where in `self.zone` each does so."""
        column = slice(*self._by_zone.indptr[zone : zone + 2])
        return self._by_zone.indices[column], self._by_zone.data[column].astype(np.int64)

    def count_between(self, start: Array, end: Array) -> Array:
        """How often each zone occurs in these stretches of `self.zone`."""
        return np.bincount(self.zone.take(ranges(start, end - start)), minlength=self.zone_count)

    def density_of(self, vehicles: Array) -> Array:
        """`M` among these vehicles alone."""
        return self.count_between(self.starts[vehicles], self.starts[vehicles + 1])

    def of_vehicles(self, vehicles: Array) -> Visits:
        """The visits of these vehicles alone."""
        lengths = np.diff(self.starts)[vehicles]
        zone = self.zone[ranges(self.starts[vehicles], lengths)]
        return Visits(offsets(lengths), zone, self.zone_count)

    def narrowed(self, zones: Array) -> Visits:
        """The same visits with `zones`, which hold them all, numbered from 0."""
        number = np.zeros(self.zone_count, dtype=np.int32)
        number[zones] = np.arange(len(zones))
        return Visits(self.starts, number[self.zone], len(zones))

    def matrix(self) -> sparse.csr_matrix:
        """(vehicles, zones), with a 1 for every visit."""
        ones, shape = np.ones(len(self.zone)), (self.vehicles, self.zone_count)
        return sparse.csr_matrix((ones, self.zone.copy(), self.starts), shape)


def find_visits(paths: Paths, zones: Zones, study_area: Zones | None) -> tuple[Visits, Array]:
    """The visits of the vehicles that count, and which of the paths' vehicles those are."""
    passes = zones.passes(paths)
    visits = Visits.from_pairs(
        paths.vehicle_at(passes.enter), passes.zone, len(paths.keys), zones.size
    )
    counted = counted_vehicles(paths, passes, zones, study_area)
    return (visits if len(counted) == visits.vehicles else visits.of_vehicles(counted)), counted


def counted_vehicles(paths: Paths, passes: Passes, zones: Zones, study_area: Zones | None) -> Array:
    """Those that touch the study area, or all if there is none.

    `passes` are those through `zones`.
    """
    if study_area is None:
        return np.arange(len(paths.keys))
    inside = passes if study_area is zones else study_area.passes(paths)
    return np.flatnonzero(np.bincount(paths.vehicle_at(inside.enter)))
