"""Greedy, and Greedy with swaps, for a level of service.

A first unit often brings no vehicle up to the level, so counting them gives nothing to climb.
Greedy goes by progress toward the level. Swaps then go more and more by the count itself.
"""

from __future__ import annotations

import random
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ....base.arrays import Array
from ....base.feedback import Feedback
from ..limits import Limits
from ..problem import Choice, Problem
from ..starts import merit, simpler_plans
from .level_cover import Gains, LevelCover

#: How much of a swap's worth is progress, in each stage. The rest is the count.
_BLENDS = (0.5, 1e-4)
#: The swaps may look at `_EFFORT` times as many stays as Greedy did, or `_LEAST_WORK` if more.
_EFFORT, _LEAST_WORK = 3, 30_000_000
#: The search stops after this many restarts in a row that find nothing better.
_PATIENCE = 10
#: A relative difference below this is rounding, and no gain or saving.
_ROUNDING = 1e-9


def by_progress(problem: Problem, feedback: Feedback) -> Choice:
    """Choose one zone at a time, always the one that brings the vehicles nearest to the level."""
    search = _Search(problem, feedback)
    search.greedily(feedback)
    return Choice(search.finished(search.best, reorder=False))


def with_level_swaps(problem: Problem, feedback: Feedback) -> Choice:
    """Improve Greedy's plan, and then the best plan of a simpler strategy if that is still better.

    Once a target is met, look for a cheaper plan that meets it.
    """
    search = _Search(problem, feedback)
    search.greedily(feedback.part(0, 0.25))
    greedy = search.best
    search.improve(feedback.part(0.25, 0.95))
    best = search.finished(search.best, reorder=True)
    others = [search.finished(greedy, reorder=False), *simpler_plans(problem, best, feedback)]
    leader = max(best, *others, key=partial(merit, problem))
    if leader is not best:
        search.start_from(leader)
        search.improve(feedback.without_progress())
        best = search.finished(search.best, reorder=True)
    return Choice(best)


class _Search:
    """A local search, with its present units and the best plan that it has seen."""

    def __init__(self, problem: Problem, feedback: Feedback) -> None:
        if problem.service is None:
            raise TypeError("there is no level of service")
        self._problem = problem
        # A vehicle that no plan can serve must not draw units to itself.
        weight = problem.weights * problem.within_reach()
        total = float(weight.sum(dtype=np.int64))
        self._limits = replace(problem.limits, target=min(problem.limits.target or total, total))
        #: Less progress than this is what rounding leaves of none.
        self._least = 1e-13 * total
        self.cover = LevelCover(
            problem.service, weight, problem.flags(self._limits.existing), feedback
        )
        self.best: list[int] = []
        self._merit = self._merit_now()
        #: Each unit's loss, as it was when last worked out.
        self._losses: dict[int, float] = {}
        self._greedy_work, self._work_allowed, self._feedback = 0, 0, feedback

    def greedily(self, feedback: Feedback) -> None:
        """Add units by progress. Where sites have costs, try by progress per cost too."""
        self._fill(self._limits, feedback, per_cost=False)
        if self._limits.cost is not None:
            self.cover.move_to([])
            self._fill(self._limits, feedback.muted(), per_cost=True)
        self._greedy_work = self.cover.work

    def start_from(self, zones: list[int]) -> None:
        """Take these units as the best plan so far."""
        self.cover.move_to(zones)
        self.best, self._merit = zones, self._merit_now()

    def finished(self, zones: list[int], *, reorder: bool) -> list[int]:
        """Tidy a plan, and spend what that frees on zones that cover a vehicle by themselves."""
        zones = _tidied(self._problem, zones, self._feedback, reorder=reorder)
        if len(zones) == self._limits.units:
            return zones
        cover = self.cover
        cover.move_to(zones)
        while not self._reached:
            gains = cover.gains.covered * self._limits.open_after(cover.zones)
            if not (gains > 0).any():
                break
            cover.move_to([*cover.zones, _best_of(gains)])
        return cover.zones

    def improve(self, feedback: Feedback) -> None:
        """Swap. Then replace some units at random and swap again, for as long as that helps."""
        start, draw = self.cover.work, random.Random(0)  # noqa: S311 # nosec B311
        self._work_allowed = start + max(_EFFORT * self._greedy_work, _LEAST_WORK)
        # Progress is the share of the allowed work, of which `start` is done already.
        self._feedback = feedback.part(-start / (self._work_allowed - start), 1)
        failures, perturb = 0, False
        while failures < _PATIENCE and self.cover.work < self._work_allowed:
            self.cover.move_to(self.best)
            limits, before = self._limits, self._merit
            if self._reached:  # so look for a cheaper plan
                if not limits.spent(self.best):
                    return
                limits = replace(limits, budget=limits.spent(self.best) * (1 - _ROUNDING))
                self._drop_least_useful()
                perturb = failures > 0
            if perturb:
                self._perturb(limits, draw)
            self._climb(limits)
            failures = 0 if self._merit > before else failures + 1
            perturb = True

    @property
    def _reached(self) -> bool:
        return self._limits.reached(self.cover.covered)

    def _merit_now(self) -> tuple[bool, float, float]:
        return self._limits.merit(self.cover.zones, self.cover.covered)

    def _useful_zones(self, limits: Limits) -> Array:
        """Flag the zones that can be added, and would bring progress."""
        return limits.open_after(self.cover.zones) & (self.cover.gains.progress > self._least)

    def _move_to(self, zones: Sequence[int]) -> None:
        """Move the units to these zones, and keep the plan if it is the best so far."""
        self.cover.move_to(zones)
        if (now := self._merit_now()) > self._merit:
            self.best, self._merit = list(zones), now

    def _fill(self, limits: Limits, feedback: Feedback, *, per_cost: bool) -> None:
        """Add the zone with the most progress, until a limit is met."""
        cover, price = self.cover, limits.divisors if per_cost else 1
        while not self._reached:
            done = len(cover.zones) / limits.units if limits.units else 0
            feedback.step(max(done, cover.covered / (limits.target or 1)))
            useful = self._useful_zones(limits)
            if not useful.any():
                return
            self._move_to([*cover.zones, _best_of(cover.gains.progress / price * useful)])

    def _climb(self, limits: Limits) -> None:
        """Swap until no unit moves, once for each blend. These share the work that is left."""
        cover = self.cover
        for stage, blend in enumerate(_BLENDS):
            until = cover.work + (self._work_allowed - cover.work) / (len(_BLENDS) - stage)
            unmoved = 0
            self._fill(limits, self._feedback.muted(), per_cost=True)
            while unmoved < len(cover.zones) and cover.work < until and not self._reached:
                self._feedback.step(cover.work / self._work_allowed)
                unmoved = 0 if self._swap_first(limits, blend) else unmoved + 1

    def _swap_first(self, limits: Limits, blend: float) -> bool:
        """Move the first unit to a better zone, if there is one. It goes to the end of the list."""
        leaving, *staying = self.cover.zones
        without = self.cover.change_to(staying)
        worth = _worth(without.gains, blend) * limits.open_after(staying)
        best = _best_of(worth)
        if worth[best] <= max(worth[leaving], 0) * (1 + _ROUNDING) + self._least:
            self.cover.zones = [*staying, leaving]
            return False
        self.cover.apply(without)
        self._move_to([*staying, best])
        self._fill(limits, self._feedback.muted(), per_cost=True)
        return True

    def _drop_least_useful(self) -> None:
        """Drop the unit that loses least per cost. Only the lowest losses are worked out anew."""
        prices, losses, fresh = self._limits.prices, self._losses, set()
        paid = [zone for zone in self.cover.zones if prices[zone] > 0]

        def least_useful() -> int:
            return min(paid, key=lambda zone: losses.get(zone, -1) / prices[zone])

        while (zone := least_useful()) not in fresh:
            self._feedback.check()
            losses[zone] = self.cover.loss(zone)
            fresh.add(zone)
        self._move_to([other for other in self.cover.zones if other != zone])

    def _perturb(self, limits: Limits, draw: random.Random) -> None:
        """Replace a few units at random: units that only work together resist single swaps."""
        zones = sorted(self.cover.zones)
        gone = draw.sample(zones, min(len(zones), draw.randint(2, 4)))
        self._move_to([zone for zone in self.cover.zones if zone not in gone])
        elsewhere = self._useful_zones(limits)
        elsewhere[gone] = False
        if elsewhere.any() and not self._reached:
            odds = np.round(_scaled(self.cover.gains.progress * elsewhere) ** 2, 6)
            (zone,) = draw.choices(range(len(odds)), odds.tolist())
            self._move_to([*self.cover.zones, zone])


def _worth(gains: Gains, blend: float) -> Array:
    return (1 - blend) * gains.covered + blend * gains.progress


def _scaled(worth: Array) -> Array:
    return worth / max(worth.max(), 1e-300)


def _best_of(worth: Array) -> int:
    """Return the index of the most worth. Ties go to the lowest, whatever the rounding of sums."""
    return int((_scaled(worth) > 1 - 1e-11).argmax())


def _tidied(problem: Problem, zones: list[int], feedback: Feedback, *, reorder: bool) -> list[int]:
    """Drop the units that no covered vehicle needs, and if asked, sort the rest by progress."""
    if problem.service is None or not zones:
        return zones
    fixed = problem.flags(problem.limits.existing)
    chosen = fixed | problem.flags(zones)
    service = problem.service.in_zones(chosen)
    cover = LevelCover(service, problem.weights * service.meets(chosen), fixed, feedback)
    cover.move_to(zones)
    costliest_and_last_first = sorted(zones, key=problem.limits.prices.__getitem__)[::-1]
    for zone in costliest_and_last_first:
        feedback.check()
        if not cover.loss(zone):
            cover.move_to([other for other in cover.zones if other != zone])
    return _in_order_of_progress(cover) if reorder else cover.zones


def _in_order_of_progress(cover: LevelCover) -> list[int]:
    waiting = sorted(cover.zones)
    cover.move_to([])
    while waiting:
        zone = waiting.pop(_best_of(_worth(cover.gains, _BLENDS[0])[waiting]))
        cover.move_to([*cover.zones, zone])
    return cover.zones
