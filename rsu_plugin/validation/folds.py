"""Folds: parts of the vehicles, to plan on some and to score the plan on the others."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.strategy import Strategy
from ..plan.plan import Plan, make_plan
from ..plan.strategies.problem import Problem

#: With fewer tracked vehicles than this, a fold's score says nothing.
FEWEST_VEHICLES = 20
#: The folds are drawn from about this many vehicles, and from no fewer tracked ones than that.
_MOST_VEHICLES, _LEAST_TRACKED = 40_000, 1000
#: The number of folds, for up to so many vehicles. A larger fleet needs only two.
_USUAL_FOLDS = {5000: 10, 15_000: 5}


@dataclass(frozen=True)
class Folds:
    """The vehicles to plan on again. The trips of one tracked vehicle always stay together."""

    #: The problem for these vehicles alone: all that have a weight, or a sample of a large fleet.
    problem: Problem
    #: Each one's tracked vehicle, from 0. The order is random, and does not depend on the rows'.
    tracked: Array
    count: int
    #: The tracked vehicles of the whole fleet.
    fleet: int
    _plans: dict[tuple[Strategy, bytes], list[int]] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, problem: Problem, keys: Array, count: int | None) -> Folds | None:
        """Make `count` folds, or the usual number. Return None for 0, or too few vehicles."""
        counted = np.flatnonzero(problem.weights) if problem.is_weighted else np.arange(len(keys))
        distinct, tracked = np.unique(keys[counted], return_inverse=True)
        if count == 0 or len(distinct) < FEWEST_VEHICLES:
            return None
        is_drawn = tracked < max(len(distinct) * _MOST_VEHICLES // len(counted), _LEAST_TRACKED)
        usual = next((folds for most, folds in _USUAL_FOLDS.items() if len(counted) <= most), 2)
        count = min(count or usual, int(tracked[is_drawn].max()) + 1)
        return cls(problem.of_vehicles(counted[is_drawn]), tracked[is_drawn], count, len(distinct))

    @property
    def share(self) -> float:
        """The share of the fleet that is in the folds, from 0 to 1."""
        return (int(self.tracked.max()) + 1) / self.fleet

    def within(self, **limits: object) -> Folds:
        """Return the same folds, with some limits changed."""
        return replace(self, problem=self.problem.within(**limits), _plans={})

    def parts(self, count: int, shuffle: int = 0) -> list[Array]:
        """Split the vehicles evenly, and flag those of each part. Each `shuffle` splits anew."""
        order = np.arange(self.tracked.max() + 1)
        if shuffle:
            order = np.random.default_rng(shuffle).permutation(order)
        return [order[self.tracked] % count == part for part in range(count)]

    def plan_on(self, vehicles: Array, strategy: Strategy, feedback: Feedback) -> list[int]:
        """Return the new zones of a plan on the flagged vehicles. The swaps stand in for Exact."""
        strategy = Strategy.SWAPS if strategy is Strategy.EXACT else strategy
        key = strategy, np.packbits(vehicles).tobytes()
        if key not in self._plans:
            some = self.problem.of_vehicles(np.flatnonzero(vehicles))
            self._plans[key] = plan_with(strategy, some, feedback.muted()).zones
        return self._plans[key]


def plan_with(strategy: Strategy, problem: Problem, feedback: Feedback) -> Plan:
    """Make a plan. A strategy that sees only flows aims at one contact, whatever the level."""
    aimed_at = problem if strategy.needs_visits else replace(problem, service=None)
    return replace(make_plan(strategy, aimed_at, feedback), problem=problem)
