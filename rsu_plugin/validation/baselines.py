"""Comparing a plan made from flows with Greedy and Densest cells, where the visits are known."""

from __future__ import annotations

import numpy as np

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.strategy import Strategy
from ..plan.plan import Plan, make_plan

#: Points of coverage by which Greedy may be ahead without a warning.
FAR_AHEAD = 5.0
#: Points by which Densest cells may be ahead. Less is a vehicle or two, and no fault of a strategy.
AHEAD = 0.1


def log_baselines(plan: Plan, feedback: Feedback) -> str:
    """Say where Greedy or the densest cells would do better within the same limits.

    Return the first message that was no warning, since a report shows the warnings by itself.
    """
    if plan.strategy.needs_visits:
        return ""
    remark = ""
    for strategy in (Strategy.GREEDY, Strategy.DENSEST):
        if strategy is plan.strategy:
            continue
        lead = _lead(make_plan(strategy, plan.problem, feedback.muted()), plan)
        if lead is None:
            continue
        points, text = lead
        if points > (AHEAD if strategy is Strategy.DENSEST else FAR_AHEAD) + 1e-9:
            feedback.warn(text)
        else:
            feedback.info(text)
            remark = remark or text
    return remark


def _lead(baseline: Plan, plan: Plan) -> tuple[float, str] | None:
    """Return the baseline's lead in points and a sentence about it, or None if it has no lead."""
    problem, limits = plan.problem, plan.problem.limits
    percent = 100 / problem.visits.total
    theirs, ours = problem.covered(baseline.zones), problem.covered(plan.zones)
    if not limits.reached(ours):
        text = _covers_more(baseline, percent * theirs, plan, percent * ours)
        return (percent * (theirs - ours), text) if theirs > ours else None
    # Both stop at the target, so the price decides. The points are those at the baseline's price.
    price = limits.spent(baseline.zones)
    if not limits.reached(theirs) or price >= limits.spent(plan.zones) * (1 - 1e-9):
        return None
    bought = int((np.cumsum(limits.prices[plan.zones]) <= price * (1 + 1e-9)).sum())
    return percent * (theirs - problem.covered(plan.zones[:bought])), _needs_less(baseline, plan)


def _covers_more(baseline: Plan, theirs: float, plan: Plan, ours: float) -> str:
    return tr(
        'Within the same limits, "{rival}" would cover {theirs:.2f} %, and "{strategy}" covers '
        '{ours:.2f} %. To get that plan, set STRATEGY to "{rival}".',
        rival=baseline.strategy.label,
        theirs=theirs,
        strategy=plan.strategy.label,
        ours=ours,
    )


def _needs_less(baseline: Plan, plan: Plan) -> str:
    limits = plan.problem.limits
    values = {
        "rival": baseline.strategy.label,
        "theirs": limits.spent(baseline.zones),
        "strategy": plan.strategy.label,
        "ours": limits.spent(plan.zones),
    }
    if limits.cost is None:
        return tr(
            'New units needed to reach the TARGET: {theirs:,.0f} with "{rival}", and {ours:,.0f} '
            'with "{strategy}". To get the smaller plan, set STRATEGY to "{rival}".',
            **values,
        )
    return tr(
        'The cost of reaching the TARGET: {theirs:,.10g} with "{rival}", and {ours:,.10g} with '
        '"{strategy}". To get the cheaper plan, set STRATEGY to "{rival}".',
        **values,
    )
