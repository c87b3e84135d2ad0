"""Every strategy on the same visits: at the limit, at twice that, and on unseen vehicles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.strategy import Strategy
from ..plan.goal import Task
from ..plan.plan import Plan, bound_for, for_a_level, make_plan
from ..plan.strategies.exact import why_no_solver
from ..plan.strategies.limits import Limits
from ..plan.strategies.problem import Problem
from ..plan.unit_points import UnitPoints
from ..plan.units import Units, make_units
from ..visits.study import Study
from .curves import curve


@dataclass(frozen=True)
class Trial:
    """One strategy's results."""

    strategy: Strategy
    #: At the limit, and at twice the limit.
    plans: tuple[Plan, Plan]
    units: tuple[Units, Units]
    #: Planned on half of the vehicles: the percent covered of that half, and of the other.
    halves: tuple[float, float]


@dataclass(frozen=True)
class Comparison:
    """All the trials, in order of strategy, and the bound at each of the two limits."""

    trials: list[Trial]
    bounds: tuple[float | None, float | None]
    limit_names: tuple[str, str]
    curves: pd.DataFrame


def compare_strategies(
    study: Study, task: Task, strategies: Sequence[Strategy], feedback: Feedback
) -> Comparison:
    """Run and measure each strategy. A strategy's three searches share the time limit."""
    once = replace(task.problem, time_limit=task.problem.time_limit / 3)
    limits = once.limits
    twice = once.within(
        units=limits.units and 2 * limits.units, budget=limits.budget and 2 * limits.budget
    )
    # By the id's key, so that the trips of one vehicle stay together, whatever the row order.
    seen, unseen = (
        once.of_vehicles(np.flatnonzero(study.keys % np.uint64(2) == half)) for half in (0, 1)
    )
    if once.service is not None:
        strategies = _for_a_level(strategies, feedback)
    trials, quiet = [], feedback.muted()
    for done, strategy in enumerate(strategies):
        feedback.step(done / (len(strategies) + 1))
        first, second, half = (_planned(strategy, case, quiet) for case in (once, twice, seen))
        own, other = (
            100 * case.covered(half.zones) / (case.visits.total or np.nan)
            for case in (seen, unseen)
        )
        points = UnitPoints.of(task, first.zones, study, quiet)
        units = make_units(task, first, points), make_units(task, second)
        trials.append(Trial(strategy, (first, second), units, (own, other)))
    if Strategy.EXACT in strategies and (reason := why_no_solver()):
        feedback.warn(reason)
    info_only = replace(quiet, info=feedback.info).without_repeats()

    def bound(limit: int) -> float | None:
        best = max(
            trials, key=lambda trial: (bool(trial.plans[limit].proven), trial.units[limit].coverage)
        )
        return bound_for(best.plans[limit], info_only)

    curves = pd.concat([curve(*trial.units) for trial in trials], ignore_index=True)
    return Comparison(trials, (bound(0), bound(1)), (_name(limits), _name(twice.limits)), curves)


def _for_a_level(strategies: Sequence[Strategy], feedback: Feedback) -> list[Strategy]:
    """Return the strategies to compare at a level, without Exact, which would repeat the swaps."""
    if not all(strategy.needs_visits for strategy in strategies):
        feedback.info(
            tr(
                "Only Greedy and Greedy with swaps can plan for a level of service. The other "
                "strategies plan for one contact, and are measured at the level."
            )
        )
    return sorted(
        {
            for_a_level(strategy, feedback) if strategy.needs_visits else strategy
            for strategy in strategies
        }
    )


def _planned(strategy: Strategy, problem: Problem, feedback: Feedback) -> Plan:
    aimed_at = problem if strategy.needs_visits else replace(problem, service=None)
    return replace(make_plan(strategy, aimed_at, feedback), problem=problem)


def _name(limits: Limits) -> str:
    if limits.budget is not None:
        return tr("Budget {budget:,.10g}", budget=limits.budget)
    return tr("{count:,} units", count=limits.units)
