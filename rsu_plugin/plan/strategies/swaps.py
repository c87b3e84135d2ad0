"""Greedy with swaps: exchange a unit for another zone for as long as coverage grows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from .greedy import choose_greedily, greedy
from .limits import Limits
from .problem import Choice, Problem
from .starts import merit, simpler_plans
from .stepwise import extend


class Cover:
    """A set of new zones, with how many units each vehicle passes and what each zone would add."""

    def __init__(self, problem: Problem, zones: Sequence[int]) -> None:
        """Start with the existing units and these."""
        self._visits = visits = problem.visits.gathered()
        self._units_passed = visits.units_passed([*problem.limits.existing, *zones])
        self.zones = list(zones)
        self.gain = visits.density_missed([*problem.limits.existing, *zones])

    @property
    def covered(self) -> int:
        """The vehicles that pass a unit."""
        return self._visits.weight_of(np.flatnonzero(self._units_passed))

    def relying_on(self, zone: int) -> Array:
        """Return the vehicles that pass this unit and no other."""
        vehicles = self._visits.visitors(zone)
        return vehicles[self._units_passed[vehicles] == 1]

    def loss(self, zone: int) -> int:
        """Return the weight of the vehicles that pass this unit and no other."""
        return self._visits.weight_of(self.relying_on(zone))

    def add(self, zone: int) -> None:
        """Put a unit in this zone."""
        self._units_passed[self._visits.visitors(zone)] += 1
        self.gain -= self._visits.density_of(self.relying_on(zone))
        self.zones.append(zone)

    def remove(self, zone: int) -> None:
        """Take the unit out of this zone."""
        self.gain += self._visits.density_of(self.relying_on(zone))
        self._units_passed[self._visits.visitors(zone)] -= 1
        self.zones.remove(zone)


def with_swaps(problem: Problem, feedback: Feedback) -> Choice:
    """Improve Greedy's plan, and then each plan of a simpler strategy that is still better."""
    start = choose_greedily(problem, feedback.part(0, 0.1))
    best = _improved(problem, start.zones, feedback)
    for plan in simpler_plans(problem, best, feedback):
        if merit(problem, plan) > merit(problem, best):
            best = _improved(problem, plan, feedback)
    return Choice(best)


def _improved(problem: Problem, start: list[int], feedback: Feedback) -> list[int]:
    """Swap. With a target, then give up units for as long as swaps make good the loss."""
    cover, limits = Cover(problem, start), problem.limits
    _improve(cover, limits, feedback)
    best = list(cover.zones)
    while limits.reached(cover.covered):
        best = list(cover.zones)
        if limits.spent(best) <= 0:
            break
        paid = (zone for zone in best if limits.prices[zone] > 0)
        cover.remove(min(paid, key=lambda zone: cover.loss(zone) / limits.prices[zone]))
        _improve(cover, replace(limits, budget=limits.spent(best) * (1 - 1e-9)), feedback)
    return ranked(problem, best, feedback)


def _improve(cover: Cover, limits: Limits, feedback: Feedback) -> None:
    """Swap and add, until no single move covers more or the target is met."""
    before = -1
    while (covered := cover.covered) > before:
        before = covered
        for leaving in (*cover.zones, None):  # None adds a unit, and takes none out
            feedback.check()
            if limits.reached(cover.covered):
                return
            if leaving is not None:
                cover.remove(leaving)
            gain = np.where(limits.open_after(cover.zones), cover.gain, 0)
            best = int(gain.argmax())
            if leaving is not None and gain[leaving] == gain[best] > 0:
                best = leaving
            if gain[best] > 0:
                cover.add(best)


def ranked(problem: Problem, zones: Sequence[int], feedback: Feedback) -> list[int]:
    """Return the zones in order of marginal gain, without any that add nothing."""
    limits = replace(problem.limits, allowed=problem.flags(zones))
    return extend(greedy(problem.visits), limits, problem.gauge(), feedback.muted())
