"""Visits: which vehicle touches which zone, once each, in order of first entry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable, ClassVar, NamedTuple, TypeVar

import numpy as np
import pandas as pd
from scipy import sparse

from ..base.arrays import Array, offsets, ranges
from ..base.threads import in_parallel

Answer = TypeVar("Answer")
#: Visits at a time, which bounds the memory and how long a cancel waits.
_BLOCK = 4_000_000


class _Block(NamedTuple):
    """The visits of a run of vehicles, by zone, in the narrowest integers that hold them."""

    first: int
    zone_starts: Array
    #: For each visit: its vehicle from `first`, and its place in that vehicle's list.
    vehicle: Array
    place: Array


@dataclass(frozen=True)
class Visits:
    """The zones of every counted vehicle: vehicle v visits `zone[starts[v]:starts[v + 1]]`.

    With weights, a vehicle counts as that many in every sum. This is the plainest `Traffic`, and
    also what each part of the other kinds holds.
    """

    zones_at_once: ClassVar[int] = 16

    starts: Array
    zone: Array
    zone_count: int
    #: A whole number for each vehicle, or None if each counts once.
    weight: Array | None = None
    _blocks: list[_Block] = field(default_factory=list, repr=False)
    #: The zones that `units_passed` was last asked for, and its answer.
    _last: list[tuple[tuple[int, ...], Array]] = field(
        default_factory=list, repr=False, compare=False
    )

    @classmethod
    def from_pairs(cls, vehicle: Array, zone: Array, vehicles: int, zone_count: int) -> Visits:
        """Make visits from pairs in order of vehicle and then of entry. Revisits are dropped."""
        first = ~pd.Index(vehicle.astype(np.int64) * zone_count + zone).duplicated()
        lengths = np.bincount(vehicle[first], minlength=vehicles)
        return cls(offsets(lengths), zone[first].astype(np.int32), zone_count)

    @classmethod
    def concatenate(cls, parts: Sequence[Visits]) -> Visits:
        """Join the vehicles of all the parts, in order."""
        lengths = np.concatenate([np.diff(part.starts) for part in parts])
        zone = np.concatenate([part.zone for part in parts])
        return cls(offsets(lengths), zone, parts[0].zone_count)

    @property
    def vehicles(self) -> int:
        """The number of counted vehicles."""
        return len(self.starts) - 1

    @property
    def is_weighted(self) -> bool:
        """Whether the vehicles have weights."""
        return self.weight is not None

    @property
    def total(self) -> int:
        """The total weight of the vehicles."""
        return self.vehicles if self.weight is None else int(self.weight.sum())

    def summed(self, question: Callable[..., Answer], *arguments: object) -> Answer:
        """Answer a question about all the vehicles at once."""
        return question(self, *arguments)

    per_vehicle = summed

    def gathered(self) -> Visits:
        """Return these visits, which are in memory already."""
        return self

    def weights(self) -> Array:
        """Return what each vehicle weighs."""
        return np.ones(self.vehicles, dtype=np.int64) if self.weight is None else self.weight

    def weight_of(self, vehicles: Array) -> int:
        """Return the total weight of these vehicles."""
        return len(vehicles) if self.weight is None else int(self.weight[vehicles].sum())

    def weighted(self, weight: Array | None) -> Visits:
        """Return the same visits with these weights."""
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
        """Build the index that `visitors` otherwise builds itself. `check` may raise to stop."""
        if self._blocks:
            return

        def by_zone(vehicles: tuple[int, int]) -> _Block:
            check()
            starts = self.starts[vehicles[0] : vehicles[1] + 1]
            zone, starts = self.zone[starts[0] : starts[-1]], starts - starts[0]
            lengths = np.diff(starts)
            # Narrow integers wrap round, and their differences are still right.
            narrow = np.min_scalar_type(lengths.max(initial=0))
            place = np.arange(len(zone), dtype=np.int32).astype(narrow)
            place -= np.repeat(starts[:-1].astype(narrow), lengths)
            shape = (len(lengths), self.zone_count)
            found = sparse.csr_matrix((place, zone, starts), shape).tocsc()
            vehicle = found.indices.astype(np.min_scalar_type(len(lengths)))
            return _Block(vehicles[0], found.indptr, vehicle, found.data)

        cuts = np.searchsorted(self.starts, np.arange(_BLOCK, len(self.zone), _BLOCK)).tolist()
        blocks = list(zip([0, *cuts], [*cuts, self.vehicles]))
        self._blocks[:] = (in_parallel if len(blocks) > 1 else map)(by_zone, blocks)

    def visitors(self, zone: int) -> Array:
        """Return the vehicles that visit a zone. Zone -1 has none."""
        self.index()
        return np.concatenate(
            [
                vehicle[starts[zone] : starts[zone + 1]].astype(np.int64) + first
                for first, starts, vehicle, _ in self._blocks
            ]
        )

    def through(self, zone: int) -> Array:
        """Return a zone's flows in two rows: those onward from it, and those arriving at it."""
        vehicle = self.visitors(zone)
        places = [place[starts[zone] : starts[zone + 1]] for _, starts, _, place in self._blocks]
        start, end = self.starts[vehicle], self.starts[vehicle + 1]
        here = start + np.concatenate(places)
        return np.array([self._count(vehicle, here + 1, end), self._count(vehicle, start, here)])

    def units_passed(self, zones: Sequence[int]) -> Array:
        """Count how many of these zones each vehicle visits, quickly if they extend the last."""
        zones = tuple(zones)
        known, passed = next(iter(self._last), ((), None))
        if passed is None or zones[: len(known)] != known:
            known, passed = (), np.zeros(self.vehicles, dtype=np.int32)
        passed = passed.copy()
        for zone in zones[len(known) :]:
            passed[self.visitors(zone)] += 1
        self._last[:] = [(zones, passed)]
        return passed.copy()

    def covered_by(self, zones: Sequence[int]) -> Array:
        """Flag the vehicles that visit any of these zones."""
        return self.units_passed(zones) > 0

    def gains(self, zones: Sequence[int], earlier: Sequence[int] = ()) -> Array:
        """Count the vehicles that each of these zones adds, in turn, to the earlier zones'."""
        covered, gains = self.covered_by(earlier), np.zeros(len(zones), dtype=np.int64)
        for rank, zone in enumerate(zones):
            vehicles = self.visitors(zone)
            gains[rank] = self.weight_of(vehicles[~covered[vehicles]])
            covered[vehicles] = True
        return gains

    def density_gained(self, zone: int, earlier: Sequence[int]) -> Array:
        """Return the density `M` of the vehicles that a zone adds to the earlier zones'."""
        vehicles = self.visitors(zone)
        return self.density_of(vehicles[self.units_passed(earlier)[vehicles] == 0])

    def density_lost(self, zone: int, zones: Sequence[int]) -> Array:
        """Return the density `M` of the vehicles that visit this one of the zones, and no other."""
        vehicles = self.visitors(zone)
        return self.density_of(vehicles[self.units_passed(zones)[vehicles] == 1])

    def density_missed(self, zones: Sequence[int]) -> Array:
        """Return the density `M` of the vehicles that visit none of these zones."""
        return self.density_of(np.flatnonzero(~self.covered_by(zones)))

    def without(self, zones: Sequence[int]) -> Visits:
        """Keep the vehicles that visit none of these zones."""
        return self.of_vehicles(np.flatnonzero(~self.covered_by(zones)))

    def _count(
        self, vehicles: Array, start: Array, end: Array, times: Array | None = None
    ) -> Array:
        """Count how often each zone occurs in these vehicles' stretches of `self.zone`."""
        if self.weight is not None:
            times = self.weight[vehicles] * (1 if times is None else times)
        weight = None if times is None else np.repeat(times, end - start)
        counts = np.bincount(self.zone.take(ranges(start, end - start)), weight, self.zone_count)
        return counts.astype(np.int64, copy=False)

    def density_of(self, vehicles: Array, times: Array | None = None) -> Array:
        """Return the density `M` of these vehicles alone, each counted a whole number of times."""
        return self._count(vehicles, self.starts[vehicles], self.starts[vehicles + 1], times)

    def of_vehicles(self, vehicles: Array) -> Visits:
        """Return the visits of these vehicles alone."""
        lengths = np.diff(self.starts)[vehicles]
        zone = self.zone[ranges(self.starts[vehicles], lengths)]
        weight = None if self.weight is None else self.weight[vehicles]
        return Visits(offsets(lengths), zone, self.zone_count, weight)

    def narrowed(self, zones: Array) -> Visits:
        """Renumber the zones from 0 by their place in `zones`, which holds every visited one."""
        number = np.zeros(self.zone_count, dtype=np.int32)
        number[zones] = np.arange(len(zones))
        return Visits(self.starts, number[self.zone], len(zones), self.weight)

    def compact(self) -> Visits:
        """Use the narrowest integers, which only a part may have: they overflow easily."""
        zone = self.zone.astype(np.min_scalar_type(self.zone_count))
        return Visits(self.starts, zone, self.zone_count, self.weight)

    def passing(self, zones: Sequence[int]) -> sparse.csr_matrix:
        """Return a (these zones, vehicles) matrix, with a 1 for every visit."""
        visitors = [np.empty(0, dtype=np.int64), *map(self.visitors, zones)]
        vehicle, starts = np.concatenate(visitors), np.cumsum([*map(len, visitors)])
        shape = (len(zones), self.vehicles)
        return sparse.csr_matrix((np.ones(len(vehicle)), vehicle, starts), shape)

    def matrix(self) -> sparse.csr_matrix:
        """Return a (vehicles, zones) matrix, with a 1 for every visit."""
        ones, shape = np.ones(len(self.zone)), (self.vehicles, self.zone_count)
        return sparse.csr_matrix((ones, self.zone.copy(), self.starts), shape)
