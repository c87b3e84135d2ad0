"""A plan: the zones that get new units, in placement order."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.strategy import Strategy
from .strategies import densest, exact, fpf, fpf_plus, greedy, swaps
from .strategies.bound import upper_bound
from .strategies.problem import Problem

#: A new strategy is one file of `strategies/`, and its line here.
METHODS = {
    Strategy.FPF: fpf.METHOD,
    Strategy.FPF_PLUS: fpf_plus.METHOD,
    Strategy.DENSEST: densest.METHOD,
    Strategy.GREEDY: greedy.METHOD,
    Strategy.SWAPS: swaps.METHOD,
    Strategy.EXACT: exact.METHOD,
}


@dataclass(frozen=True)
class Plan:
    """A strategy's answer to a problem."""

    strategy: Strategy
    problem: Problem
    zones: list[int]
    #: Whether a search has proved that no plan is better. None if none was made.
    proven: bool | None = None

    @property
    def with_bound(self) -> bool:
        """Whether the upper bound is given with every plan of this strategy."""
        return METHODS[self.strategy].with_bound


def make_plan(strategy: Strategy, problem: Problem, feedback: Feedback) -> Plan:
    """Run a strategy. A target is judged on measured coverage if the visits are known."""
    if strategy.needs_visits and problem.traced is None:
        raise InputError(
            tr(
                'The strategy "{strategy}" needs the path of each vehicle, and aggregates hold '
                "only counts. Choose FPF, FPF+ or Densest cells, or run Plan roadside units "
                "(rsu:plan) on the traces.",
                strategy=strategy.label,
            )
        )
    choice = METHODS[strategy].choose(problem, feedback)
    if choice.proven:
        feedback.info(tr("The plan is proven to be the best."))
    elif choice.proven is not None:
        feedback.warn(
            exact.why_no_solver()
            or tr(
                "This is the best plan found, but it is not proven to be the best possible. Try a "
                "longer TIME_LIMIT."
            )
        )
    return Plan(strategy, problem, choice.zones, choice.proven)


def bound_for(plan: Plan, feedback: Feedback) -> float:
    """The percent that no plan exceeds: within the limits, or at the price that met the target."""
    problem, covered = plan.problem, int(plan.problem.covered(plan.zones))
    reached = problem.limits.reached(covered)
    if reached and problem.limits.cost is None:
        problem = problem.within(units=len(plan.zones))
    elif reached:
        problem = problem.within(budget=problem.limits.spent(plan.zones))
    most = covered if plan.proven and not reached else upper_bound(problem, covered, feedback)
    percent, limits = 100 * most / problem.visits.vehicles, problem.limits
    shown = math.ceil(percent * 100 - 1e-9) / 100
    if limits.budget is not None:
        feedback.info(
            tr(
                "No plan that costs up to {budget:,.10g} covers more than {bound:.2f} %.",
                budget=limits.budget,
                bound=shown,
            )
        )
    else:
        feedback.info(
            tr(
                "No plan of {units:,} new units covers more than {bound:.2f} %.",
                units=limits.units or len(plan.zones),
                bound=shown,
            )
        )
    return percent
