"""Visits in parts that stay where they are: on a cluster's workers, or here when they are many."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from operator import add, attrgetter, methodcaller
from typing import Callable

import numpy as np

from ..base.arrays import Array, offsets
from ..base.feedback import Feedback
from ..paths.store_held import Held, Result
from .visits import Visits


class SplitVisits(Visits):
    """Sums over vehicles are made in each part, and added. All else gathers the parts, once."""

    def __init__(
        self,
        parts: Held[Visits],
        zone_count: int,
        feedback: Feedback,
        weight: Array | None = None,
        whole: Callable[[], Visits] | None = None,
    ) -> None:
        """`feedback` can cancel all later work. With `weight`, the parts have theirs already."""
        self._parts, self._feedback = parts, feedback.muted()
        sizes = parts.gather(attrgetter("vehicles", "size"), self._feedback)
        self._firsts, self._size = offsets(np.array(sizes)[:, 0]), sum(it for _, it in sizes)
        self._whole = whole or lru_cache(None)(partial(_gathered, parts, self._feedback))
        vars(self).update(zone_count=zone_count, weight=weight)  # which are frozen
        self._density = self.summed(attrgetter("density"))

    def __repr__(self) -> str:
        """It gathers nothing."""
        return f"SplitVisits(vehicles={self.vehicles}, size={self.size})"

    def summed(self, work: Callable[[Visits], Result]) -> Result:
        """The sum of what each part answers."""
        return self._parts.total(work, add, self._feedback)

    @property
    def starts(self) -> Array:
        """Gathered."""
        return self._whole().starts

    @property
    def zone(self) -> Array:
        """Gathered."""
        return self._whole().zone

    def visitors(self, zone: int) -> tuple[Array, Array]:
        """Gathered."""
        self._feedback.check()
        return self._whole().visitors(zone)

    @property
    def vehicles(self) -> int:
        """The number of counted vehicles."""
        return int(self._firsts[-1])

    @property
    def size(self) -> int:
        """The number of visits."""
        return self._size

    @property
    def density(self) -> Array:
        """`M`: the distinct vehicles of each zone."""
        return self._density

    def index(self, check: Callable[[], object] = lambda: None) -> None:
        """The parts index themselves."""

    def weighted(self, weight: Array | None) -> Visits:
        """The same visits, with these weights, of which each part is sent its own."""
        if weight is self.weight:
            return self
        cuts = self._firsts[1:-1]
        each = [None] * (len(cuts) + 1) if weight is None else np.split(weight, cuts)
        parts = self._parts.each(Visits.weighted, each, self._feedback)
        return SplitVisits(parts, self.zone_count, self._feedback, weight, self._whole)

    def through(self, zone: int) -> tuple[Array, Array]:
        """The flows of a zone."""
        onward, arriving = self.summed(partial(_through, zone))
        return onward, arriving

    def covered_by(self, zones: Sequence[int]) -> Array:
        """Which vehicles visit any of these zones. Only these flags are gathered."""
        return np.concatenate(self._parts.gather(methodcaller("covered_by", zones), self._feedback))

    def gains(self, zones: Sequence[int], earlier: Sequence[int] = ()) -> Array:
        """The vehicles that each of these zones adds, in turn, to those of the earlier ones."""
        gains: Array = self.summed(methodcaller("gains", zones, earlier))
        return gains

    def density_gained(self, zone: int, earlier: Sequence[int]) -> Array:
        """`M` among the vehicles that a zone adds to those of the earlier ones."""
        density: Array = self.summed(methodcaller("density_gained", zone, earlier))
        return density

    def without(self, zones: Sequence[int]) -> Visits:
        """The vehicles that visit none of these zones."""
        parts = self._parts.each(Visits.without, [zones] * (len(self._firsts) - 1), self._feedback)
        weight = None if self.weight is None else self.weight[~self.covered_by(zones)]
        return SplitVisits(parts, self.zone_count, self._feedback, weight)


def compact(visits: Visits) -> Visits:
    """The same in the narrowest integers, which only a part may have: they overflow easily."""
    zone = visits.zone.astype(np.min_scalar_type(visits.zone_count))
    return Visits(visits.starts, zone, visits.zone_count)


def _through(zone: int, part: Visits) -> Array:
    return np.array(part.through(zone))


def _gathered(parts: Held[Visits], feedback: Feedback) -> Visits:
    found = parts.gather(attrgetter("starts", "zone", "zone_count"), feedback)
    starts = offsets(np.concatenate([np.diff(it) for it, _, _ in found]))
    whole, start = Visits(starts, np.empty(starts[-1], dtype=np.int32), found[0][2]), 0
    for _, zone, _ in found:
        feedback.check()
        whole.zone[start : start + len(zone)] = zone
        start += len(zone)
    whole.index(feedback.check)
    return whole
