"""The coverage that a plan can be expected to have of other vehicles from the same traffic.

A plan flatters the vehicles that it was fitted to. How much is found by planning again without each
fold, and comparing the coverage of the vehicles planned on with that of the fold. This optimism is
taken off the plan's own coverage. docs/method.md has the reasons, and how well it holds.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..area.plan_record import EXPECTED
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.strategy import Strategy
from ..plan.plan import Plan
from .folds import Folds, plan_with

#: Standard errors to each side. A fixed plan would need 1.64 for nine in ten, but plans vary too.
_ERRORS = 2.5
#: Optimism falls with this power of the number of vehicles.
_LEARNING = 0.5
#: A target is looked for with up to this many times the units.
_MOST_GROWTH = 5


@dataclass(frozen=True)
class Expected:
    """The expected coverage in percent with no unit and after each one, and its interval."""

    coverage: Array
    low: Array
    high: Array

    @property
    def figures(self) -> tuple[float, float, float]:
        """The coverage of all the units together, and the two ends of its interval."""
        return float(self.coverage[-1]), float(self.low[-1]), float(self.high[-1])


def expected_fields(expected: Expected | None, units: int) -> pd.DataFrame:
    """Return the units' three fields of the expected coverage, which are NULL without one."""
    if expected is None:
        return pd.DataFrame(np.nan, range(units), list(EXPECTED))
    columns = (expected.coverage, expected.low, expected.high)
    return pd.DataFrame({name: column[1:] for name, column in zip(EXPECTED, columns)})


def expected_of(plan: Plan, zones: list[int], folds: Folds, feedback: Feedback) -> Expected:
    """Estimate the coverage of other vehicles. `zones` are the existing units' and the plan's."""
    existing = zones[: len(zones) - len(plan.zones)]
    sample, weight = folds.problem, folds.problem.weights
    fitted, held_out = np.zeros((2, len(zones) + 1))
    is_covered = np.zeros(len(weight), dtype=bool)
    for done, fold in enumerate(folds.parts(folds.count)):
        feedback.step(done / folds.count)
        new = folds.plan_on(~fold, plan.strategy, feedback)
        # With a budget or a target the plans differ in size, and go step by step to their ends.
        steps = np.linspace(0, len(new), len(plan.zones) + 1).round().astype(np.int64)
        ranks = np.append(np.arange(len(existing)), len(existing) + steps)
        left_out = sample.of_vehicles(np.flatnonzero(fold))
        of_all, of_fold = (
            np.append(0, problem.readings([*existing, *new]))[ranks]
            for problem in (sample, left_out)
        )
        fitted, held_out = fitted + of_all - of_fold, held_out + of_fold
        is_covered[fold] = left_out.served([*existing, *new])
    optimism = (fitted / (folds.count - 1) - held_out).clip(0) / weight.sum()
    optimism *= (folds.share * (1 - 1 / folds.count)) ** _LEARNING
    claimed = np.append(0, plan.problem.readings(zones)) / plan.problem.visits.total
    if plan.strategy is Strategy.EXACT:
        # What Exact gains on its stand-in is fitted too, as far as there is optimism at all.
        swaps = plan_with(Strategy.SWAPS, plan.problem, feedback.muted())
        lead = claimed[-1] - plan.problem.covered(swaps.zones) / plan.problem.visits.total
        optimism += optimism.clip(max=max(lead, 0))
    # A further unit never lowers the coverage.
    share = np.minimum.accumulate((claimed - optimism).clip(0)[::-1])[::-1]
    vehicles = _independent_vehicles(is_covered, weight, folds.tracked) / folds.share
    return Expected(100 * share, *(100 * end for end in _wilson_interval(share, vehicles)))


def units_for_target(
    plan: Plan, zones: list[int], folds: Folds, target: float, feedback: Feedback
) -> tuple[int, Strategy] | None:
    """Return about how many new units bring the expected coverage to a percent, and by what rule.

    Greedy stands in for the searches, since its plan for fewer units is a part of that for more.
    It stops when its sample is covered, so Robust is tried next. If neither gets there, give None.
    """
    existing, placed = zones[: len(zones) - len(plan.zones)], len(plan.zones)
    limits = dict.fromkeys(("target", "group_target", "budget"))
    limits["units"] = _MOST_GROWTH * (placed + 1)
    problem, folds = plan.problem.within(**limits), folds.within(**limits)
    for strategy in dict.fromkeys([plan.strategy, *[Strategy.ROBUST] * (problem.service is None)]):
        is_search = strategy in (Strategy.SWAPS, Strategy.EXACT)
        longer = plan_with(Strategy.GREEDY if is_search else strategy, problem, feedback)
        expected = expected_of(longer, [*existing, *longer.zones], folds, feedback)
        enough = np.flatnonzero(expected.coverage[len(existing) :] >= target - 1e-9)
        if len(enough):
            return max(int(enough[0]), placed + 1), strategy
    return None


def _independent_vehicles(is_covered: Array, weight: Array, tracked: Array) -> float:
    """Return how many independent vehicles of equal weight would tell as much as these.

    That is fewer than there are if weights differ, or if one vehicle's trips are alike.
    """
    weight = weight / weight.sum()
    share = weight @ is_covered
    variance = np.square(np.bincount(tracked, weight * (is_covered - share))).sum()
    if variance < 1e-18:  # all are covered, or none: count the tracked vehicles alone
        return float(1 / np.square(np.bincount(tracked, weight)).sum())
    return float(min(share * (1 - share) / variance, 1 / np.square(weight).sum()))


def _wilson_interval(share: Array, count: float) -> tuple[Array, Array]:
    """Return the two ends of Wilson's interval for a share of so many vehicles."""
    pull = _ERRORS**2 / count
    middle = (share + pull / 2) / (1 + pull)
    half = np.sqrt(pull * share * (1 - share) + pull**2 / 4) / (1 + pull)
    return (middle - half).clip(0, share), (middle + half).clip(share, 1)
