"""Every strategy on the same visits: at the limit, at twice that, and on unseen vehicles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from ..base.basis import Basis
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.strategy import Strategy
from ..plan.goal import Task
from ..plan.plan import Plan, bound_for, for_a_level
from ..plan.strategies.exact import why_no_solver
from ..plan.strategies.limits import Limits
from ..plan.unit_points import UnitPoints
from ..plan.units import Units, make_units
from ..visits.study import Study
from .curves import curve
from .expected import Expected, expected_fields, expected_of
from .folds import Folds, plan_with


@dataclass(frozen=True)
class Trial:
    """One strategy's results."""

    strategy: Strategy
    #: At the limit, and at twice the limit.
    plans: tuple[Plan, Plan]
    units: tuple[Units, Units]
    #: Of the first plan. None with too few vehicles, or no folds.
    expected: Expected | None

    @property
    def score(self) -> float:
        """The percent to rank by: the expected coverage, or where there is none the claimed one."""
        return self.expected.figures[0] if self.expected else self.units[0].coverage or 0.0


@dataclass(frozen=True)
class Comparison:
    """All the trials, in order of strategy, and the bound at each of the two limits."""

    trials: list[Trial]
    bounds: tuple[float | None, float | None]
    limit_names: tuple[str, str]
    curves: pd.DataFrame

    @property
    def ranked(self) -> list[Trial]:
        """The trials from the best to the worst."""
        return sorted(self.trials, key=lambda trial: -round(trial.score, 9))


def compare_strategies(
    study: Study,
    task: Task,
    strategies: Sequence[Strategy],
    fold_count: int | None,
    feedback: Feedback,
) -> Comparison:
    """Run and measure each strategy. A strategy's two searches share the time limit."""
    once = replace(task.problem, time_limit=task.problem.time_limit / 2)
    limits = once.limits
    twice = once.within(
        units=limits.units and 2 * limits.units, budget=limits.budget and 2 * limits.budget
    )
    folds = Folds.of(once, study.keys, fold_count)
    if once.service is not None:
        strategies = _for_a_level(strategies, feedback)
    trials, quiet = [], feedback.muted()
    for done, strategy in enumerate(strategies):
        feedback.step(done / (len(strategies) + 1))
        first, second = (plan_with(strategy, case, quiet) for case in (once, twice))
        units = make_units(task, first, UnitPoints.of(task, first.zones, study, quiet))
        expected = expected_of(first, units.zones.tolist(), folds, quiet) if folds else None
        quoted = expected if study.basis is Basis.MEASURED else None
        units = units.with_checks(expected_fields(quoted, len(units.layer)))
        trials.append(Trial(strategy, (first, second), (units, make_units(task, second)), expected))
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


def _name(limits: Limits) -> str:
    if limits.budget is not None:
        return tr("Budget {budget:,.10g}", budget=limits.budget)
    return tr("{count:,} units", count=limits.units)
