"""What a strategy is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

from ...base.feedback import Feedback
from ...flows.coverage import Gauge, estimated, gauged, measured
from ...flows.flows import Flows
from ...visits.visits import Visits
from .limits import Limits


@dataclass(frozen=True)
class Problem:
    """The traffic as far as it is known, and the limits to keep to."""

    flows: Flows
    limits: Limits
    #: None where there are only aggregates.
    traced: Visits | None = None
    #: Seconds that a search may take.
    time_limit: float = 0

    @classmethod
    def of_visits(cls, visits: Visits, limits: Limits, time_limit: float = 0) -> Problem:
        """With every vehicle known."""
        return cls(Flows.from_visits(visits), limits, visits, time_limit)

    @property
    def visits(self) -> Visits:
        """For the strategies that need them."""
        if self.traced is None:
            raise TypeError("aggregates have no visits")
        return self.traced

    def within(self, **limits: Any) -> Problem:
        """The same traffic, with some limits changed."""
        return replace(self, limits=replace(self.limits, **limits))

    def gauge(self) -> Gauge:
        """Coverage: measured if the visits are known, and else estimated."""
        return estimated(self.flows) if self.traced is None else measured(self.traced)

    def covered(self, zones: Sequence[int]) -> float:
        """The vehicles that these zones and the existing units cover."""
        return float(gauged(self.gauge(), [*self.limits.existing, *zones]).max(initial=0))


@dataclass(frozen=True)
class Choice:
    """The new zones in placement order, by the strategies' numbers."""

    zones: list[int]
    #: Whether a search has proved that no plan is better. None if none was made.
    proven: bool | None = None


@dataclass(frozen=True)
class Method:
    """A strategy's code."""

    choose: Callable[[Problem, Feedback], Choice]
    #: Whether its plans come so near the best that the upper bound is worth its time.
    with_bound: bool = False
