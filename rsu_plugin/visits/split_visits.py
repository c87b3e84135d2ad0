"""Visits in parts that stay where they are: on a cluster's workers, or here when they are many."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, partial
from operator import add, attrgetter
from typing import Callable, ClassVar

import numpy as np

from ..base.arrays import Array, offsets
from ..base.feedback import Feedback
from ..paths.store.held import Held
from .visits import Answer, Visits


class SplitVisits:
    """A `Traffic` that sends each question to its parts, which are runs of vehicles."""

    zones_at_once: ClassVar[int] = 128

    def __init__(self, parts: Held[Visits], feedback: Feedback) -> None:
        """Count the vehicles of the parts. `feedback` can cancel all later work."""
        self._parts, self._feedback = parts, feedback.muted()
        counts = parts.gather(attrgetter("vehicles", "total", "is_weighted"), self._feedback)
        vehicles, totals, are_weighted = zip(*counts)
        self._firsts = offsets(np.array(vehicles))
        self.vehicles: int = sum(vehicles)
        self.total: int = sum(totals)
        self.is_weighted = any(are_weighted)
        self.density: Array = self.summed(attrgetter("density"))

    def summed(self, question: Callable[..., Answer], *arguments: object) -> Answer:
        """Add up the answers of the parts."""
        return self._parts.total(partial(_ask, question, arguments), add, self._feedback)

    def per_vehicle(self, question: Callable[..., Array], *arguments: object) -> Array:
        """Lay the answers of the parts end to end."""
        answers = self._parts.gather(partial(_ask, question, arguments), self._feedback)
        return np.concatenate(answers)

    def weighted(self, weight: Array | None) -> SplitVisits:
        """Send each part the weights of its own vehicles."""
        if weight is not None:
            return self._changed(Visits.weighted, np.split(weight, self._firsts[1:-1]))
        return self._changed(partial(Visits.weighted, weight=None)) if self.is_weighted else self

    def of_vehicles(self, vehicles: Array) -> SplitVisits:
        """Let each part keep its own share of these vehicles."""
        shares = np.split(vehicles, np.searchsorted(vehicles, self._firsts[1:-1]))
        own_numbers = [share - first for share, first in zip(shares, self._firsts)]
        return self._changed(Visits.of_vehicles, own_numbers)

    def without(self, zones: Sequence[int]) -> SplitVisits:
        """Let each part keep its vehicles that visit none of these zones."""
        return self._changed(partial(Visits.without, zones=zones))

    def index(self, check: Callable[[], object]) -> None:
        """Let each part index itself."""
        check()
        self._parts.gather(Visits.index, self._feedback)

    def gathered(self) -> Visits:
        """Fetch the parts and join them. This is done only once."""
        return self._whole

    @cached_property
    def _whole(self) -> Visits:
        columns = self._parts.gather(attrgetter("starts", "zone", "weight"), self._feedback)
        starts = offsets(np.concatenate([np.diff(own_starts) for own_starts, _, _ in columns]))
        weight = np.concatenate([weight for _, _, weight in columns]) if self.is_weighted else None
        whole = Visits(starts, np.empty(starts[-1], dtype=np.int32), len(self.density), weight)
        for start, (_, zone, _) in zip(starts[self._firsts], columns):
            self._feedback.check()
            whole.zone[start : start + len(zone)] = zone
        whole.index(self._feedback.check)
        return whole

    def _changed(self, change: Callable[..., Visits], *given: Sequence[Array]) -> SplitVisits:
        return SplitVisits(self._parts.each(change, self._feedback, *given), self._feedback)


def _ask(question: Callable[..., Answer], arguments: Sequence[object], part: Visits) -> Answer:
    return question(part, *arguments)
