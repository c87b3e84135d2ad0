"""A plan: the zones that get new units, in placement order."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.strategy import Strategy
from .strategies import (
    adjacent,
    densest,
    exact,
    fpf,
    fpf_plus,
    greedy,
    robust,
    swaps,
)
from .strategies.bound import upper_bound
from .strategies.problem import Choice, Problem
from .strategies.service import group_cover, levels
from .strategies.stepwise import by_flow_scores

#: A new strategy is one file of `strategies/`, and its line here.
METHODS: dict[Strategy, Callable[[Problem, Feedback], Choice]] = {
    Strategy.FPF: partial(by_flow_scores, fpf.fpf),
    Strategy.FPF_PLUS: partial(by_flow_scores, fpf_plus.fpf_plus),
    Strategy.DENSEST: partial(by_flow_scores, densest.densest),
    Strategy.GREEDY: greedy.choose_greedily,
    Strategy.SWAPS: swaps.with_swaps,
    Strategy.EXACT: exact.exact,
    Strategy.ADJACENT: adjacent.adjacent_flows,
    Strategy.ROBUST: robust.choose_robustly,
}
#: The strategies that can aim at a level of service.
FOR_LEVELS = {Strategy.GREEDY: levels.by_progress, Strategy.SWAPS: levels.with_level_swaps}
#: The same two can aim at a target for every group, with a level or without.
FOR_GROUPS = {
    Strategy.GREEDY: group_cover.greedily_for_groups,
    Strategy.SWAPS: group_cover.with_group_swaps,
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
        """Whether the strategy comes so near the best that a bound is worth its time."""
        return self.strategy in (Strategy.SWAPS, Strategy.EXACT)


def make_plan(strategy: Strategy, problem: Problem, feedback: Feedback) -> Plan:
    """Run a strategy. A target is judged on measured coverage if the visits are known."""
    choose = METHODS[strategy]
    if problem.limits.group_target is not None:
        if strategy not in FOR_GROUPS:
            (feedback.warn if strategy is Strategy.EXACT else feedback.info)(
                tr(
                    '"{strategy}" cannot plan for a GROUP_TARGET, so Greedy with swaps is used. '
                    "Its plan is not proven to be the best.",
                    strategy=strategy.label,
                )
            )
            strategy = Strategy.SWAPS
        choose = FOR_GROUPS[strategy]
    elif problem.service is not None:
        strategy = for_a_level(strategy, feedback)
        choose = FOR_LEVELS[strategy]
    choice = choose(replace(problem, limits=problem.limits.after_required()), feedback)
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
    return Plan(strategy, problem, [*problem.limits.required, *choice.zones], choice.proven)


def for_a_level(strategy: Strategy, feedback: Feedback) -> Strategy:
    """Return the strategy if it can aim at a level of service, or else Greedy with swaps."""
    if strategy in FOR_LEVELS:
        return strategy
    (feedback.warn if strategy is Strategy.EXACT else feedback.info)(
        tr(
            '"{strategy}" cannot plan for a level of service, so Greedy with swaps is used. Its '
            "plan is not proven to be the best.",
            strategy=strategy.label,
        )
    )
    return Strategy.SWAPS


def no_bound() -> str:
    """Return the message that a level of service has no upper bound."""
    return tr("No upper bound is known for a level of service.")


def bound_for(plan: Plan, feedback: Feedback) -> float | None:
    """Log and return the percent that no plan exceeds, within the limits or the target's price."""
    if plan.problem.service is not None:
        feedback.info(no_bound())
        return None
    problem, covered = plan.problem, int(plan.problem.covered(plan.zones))
    reached = problem.limits.reached(covered) or problem.limits.group_target is not None
    if reached and problem.limits.cost is None:
        problem = problem.within(units=len(plan.zones))
    elif reached:
        problem = problem.within(budget=problem.limits.spent(plan.zones))
    rest = replace(problem, limits=problem.limits.after_required())
    most = covered if plan.proven and not reached else upper_bound(rest, covered, feedback)
    percent, limits = 100 * most / problem.visits.total, problem.limits
    shown = math.ceil(percent * 100 - 1e-9) / 100
    if limits.budget is not None:
        text = tr(
            "No plan that costs up to {budget:,.10g} covers more than {bound:.2f} %.",
            budget=limits.budget,
            bound=shown,
        )
    else:
        text = tr(
            "No plan of {units:,} new units covers more than {bound:.2f} %.",
            units=limits.units or len(plan.zones),
            bound=shown,
        )
    feedback.info(text)
    return percent
