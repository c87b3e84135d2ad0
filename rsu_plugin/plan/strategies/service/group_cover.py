"""A plan that brings every group of vehicles to a target, with few units or at a low cost.

Greedy adds the zone that closes most of the groups' shortfalls. The search then gives up a unit,
and moves the others until the target is met again. A group that stays short counts for more each
time, which leads the search out of a plan that no single move improves.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ....base.arrays import Array, offsets
from ....base.feedback import Feedback
from ..problem import Choice, Problem

#: The search ends after so many moves for each unit that find no better plan, or after looking at
#: so many visits.
_PATIENCE, _MOST_WORK = 10, 60_000_000
#: Where any contact will not do, this share of a zone's worth is its progress toward the level.
_PROGRESS = 0.5


def greedily_for_groups(problem: Problem, feedback: Feedback) -> Choice:
    """Choose one zone at a time, and then drop those that no group needs."""
    return Choice(_Search(problem, feedback).greedily())


def with_group_swaps(problem: Problem, feedback: Feedback) -> Choice:
    """Improve Greedy's plan."""
    search = _Search(problem, feedback)
    search.greedily()
    search.improve()
    among_best = problem.within(allowed=problem.flags(search.best))
    return Choice(_Search(among_best, feedback.muted()).ranked(search.best))


class _Search:
    """Some units, the vehicles that they cover, and the best plan so far."""

    def __init__(self, problem: Problem, feedback: Feedback) -> None:
        if problem.groups is None or problem.limits.group_target is None:
            raise TypeError("there is no target for groups")
        self._problem, self._limits, self._feedback = problem, problem.limits, feedback
        self._visits, weight = problem.visits.gathered(), problem.weights.astype(float)
        self._visits.index()
        # (groups, vehicles). All the vehicles together are one more group, if they have a target.
        members = problem.groups.members @ sparse.diags(weight)
        wanted = members.sum(axis=1).A1 * problem.limits.group_target / 100 * (1 - 1e-12)
        if problem.limits.target is not None:
            members = sparse.vstack([members, sparse.csr_matrix(weight)])
            wanted = np.append(wanted, problem.limits.target)
        self._members, self._hopeful = members.tocsc(), problem.within_reach()
        self._needed = np.minimum(wanted, self._members @ self._hopeful * (1 - 1e-12))
        #: What a vehicle of each group is worth, and how many of the group's needs can be met.
        self._worth, self._is_possible = 1 / self._needed.clip(1), self._needed >= wanted
        self._urgency = np.ones(len(wanted))
        self._passed = self._visits.units_passed(self._limits.existing)
        self._served = problem.served(self._limits.existing)
        self._covered = self._members @ self._served
        self.zones: list[int] = []
        self.best: list[int] = []
        self._merit, self._work = self._merit_now(), 0

    def greedily(self) -> list[int]:
        """Fill the plan by worth per cost, and where sites have costs also by worth alone."""
        for price in (self._limits.divisors, 1)[: 1 + (self._limits.cost is not None)]:
            for zone in list(self.zones):
                self._toggle(zone)
            while self._short.any() and self._add_best(self._limits.open_after(self.zones), price):
                self._feedback.step(0.2 * (1 - self._short @ self._worth / len(self._worth)))
            self._drop_needless()
        return self.best

    def ranked(self, zones: list[int]) -> list[int]:
        """Return these zones with those first that close most of the shortfalls."""
        while self._short.any() and self._add_best(self._limits.open_after(self.zones), 1):
            pass
        return [*self.zones, *(zone for zone in zones if zone not in self.zones)]

    def improve(self) -> None:
        """Move units, for as long as that keeps finding better plans."""
        for zone in set(self.zones) ^ set(self.best):
            self._toggle(zone)
        idle, newest, start = 0, -1, self._work
        patience = _PATIENCE * len(self.best) if self._limits.spent(self.best) else 0
        while idle < patience and self._work - start < _MOST_WORK:
            self._feedback.step(0.2 + 0.8 * (self._work - start) / _MOST_WORK)
            before, limits = self._merit, self._limits
            if before[0]:  # every group is served, so only a cheaper plan is better
                limits = replace(limits, budget=limits.spent(self.best) * (1 - 1e-9))
            paid = [zone for zone in self.zones if limits.prices[zone] > 0]
            leaving = min(
                [zone for zone in paid if zone != newest] or paid,
                key=lambda zone: self._loss(zone) / limits.prices[zone],
            )
            self._toggle(leaving)
            self._keep_if_best()
            while self._short.any():
                is_open = limits.open_after(self.zones)
                is_open[leaving] = False
                if not self._add_best(is_open, limits.divisors):
                    break
                newest = self.zones[-1]
            if not self._limits.spent(self.zones):  # no other zone would do
                self._toggle(leaving)
            self._urgency += self._short > 0
            idle = 0 if self._merit > before else idle + 1

    @property
    def _short(self) -> Array:
        """The weight that each group still lacks."""
        return (self._needed - self._covered).clip(0)

    def _merit_now(self) -> tuple[bool, int, float, float]:
        short = self._short
        met = int((self._is_possible & (short == 0)).sum())
        return (
            not short.any(),
            met,
            -round(short @ self._worth, 9),
            -round(self._limits.spent(self.zones), 9),
        )

    def _keep_if_best(self) -> None:
        if (now := self._merit_now()) > self._merit:
            self.best, self._merit = list(self.zones), now

    def _chosen(self, without: int = -1) -> Array:
        return self._problem.flags(
            [zone for zone in (*self._limits.existing, *self.zones) if zone != without]
        )

    def _toggle(self, zone: int) -> None:
        """Put a unit in this zone, or take it out."""
        is_new, vehicles = zone not in self.zones, self._visits.visitors(zone)
        self.zones = [*self.zones, zone] if is_new else [one for one in self.zones if one != zone]
        self._passed[vehicles] += 1 if is_new else -1
        service = self._problem.service
        served = (
            self._passed[vehicles] > 0
            if service is None
            else service.meets(self._chosen(), vehicles)
        )
        self._served[vehicles] = served
        self._covered = self._members @ self._served

    def _loss(self, zone: int) -> float:
        """Return by how much the shortfalls would grow without this unit."""
        vehicles, service = self._visits.visitors(zone), self._problem.service
        self._work += len(vehicles) + 2000
        if service is None:
            lost = vehicles[self._passed[vehicles] == 1]
        else:
            vehicles = vehicles[self._served[vehicles]]
            lost = vehicles[~service.meets(self._chosen(without=zone), vehicles)]
            self._work += 3 * int(np.diff(service.stays.starts)[vehicles].sum())
        left = self._covered - self._members @ np.bincount(lost, minlength=len(self._served))
        return float(((self._needed - left).clip(0) - self._short) @ (self._worth * self._urgency))

    def _drop_needless(self) -> None:
        for zone in sorted(self.zones, key=self._limits.prices.__getitem__)[::-1]:
            if not self._loss(zone):
                self._toggle(zone)
        self._keep_if_best()

    def _add_best(self, is_open: Array, price: Array | int) -> bool:
        """Add the open zone that is worth most for its price, if any is worth something."""
        short = self._short
        vehicles = np.flatnonzero((self._members.T @ short > 0) & self._hopeful & ~self._served)
        # (groups, zones): what each zone would add to each group, but no more than it lacks
        gains = (self._members[:, vehicles] @ self._gains_of(vehicles)).tocoo()
        closed = np.minimum(gains.data, short[gains.row]) * (self._worth * self._urgency)[gains.row]
        score = np.bincount(gains.col, closed, len(is_open)) * is_open / price
        if not (score > 0).any():
            return False
        self._toggle(int((score >= score.max() * (1 - 1e-11)).argmax()))
        self._keep_if_best()
        return True

    def _gains_of(self, vehicles: Array) -> sparse.csr_matrix:
        """Return how much of each of these vehicles each zone would cover, as (vehicles, zones)."""
        service = self._problem.service
        if service is None:
            gains = self._visits.of_vehicles(vehicles).matrix()
        else:
            chosen = self._chosen()
            found = [service.level_gains(chosen, block) for block in service.blocks(vehicles)]
            columns = ((one.completes, one.gain, one.rows, one.visits) for one in found)
            completes, progress, rows, visits = map(np.concatenate, zip(*columns))
            share = np.where(completes, 1, _PROGRESS * progress)
            shape = (len(vehicles), len(chosen))
            gains = sparse.csr_matrix((share, service.stays.zone[rows], offsets(visits)), shape)
        self._work += gains.nnz * (1 if service is None else 5) + 20_000
        return gains
