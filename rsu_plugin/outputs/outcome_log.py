"""What the log says of a plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Goal
from ..plan.plan import Plan
from ..plan.strategies.problem import Problem
from .aggregates import all_covered
from .units import Units


def log_outcome(plan: Plan, units: Units, feedback: Feedback) -> None:
    """Say what the plan achieves, and warn where that is less than was asked for."""
    goal, limits, is_estimate = units.task.goal, plan.problem.limits, plan.problem.traced is None
    flows = plan.problem.flows
    if flows.earlier is not None:
        feedback.info(
            tr(
                "Vehicles that the earlier units cover together: {count:,} (measured).",
                count=flows.left_out,
            )
        )
        is_estimate = bool(plan.zones)
    feedback.info(
        tr(
            "{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).",
            strategy=plan.strategy.label,
            count=len(plan.zones),
            covered=units.covered,
            share=share_of(units),
            basis=tr("estimated") if is_estimate else tr("measured"),
        )
    )
    if limits.cost is not None:
        feedback.info(tr("The new units cost {cost:,.10g}.", cost=limits.spent(plan.zones)))
    if goal.target is not None and is_estimate:
        feedback.warn(
            tr(
                "TARGET is compared with an estimate of the coverage. Evaluate the plan on traces "
                "to be sure."
            )
        )
    if flows.left_out == flows.vehicles:
        feedback.warn(all_covered())
        return
    if limits.reached(plan.problem.covered(plan.zones)):
        return
    if goal.target is not None:
        missed = tr("The TARGET of {target:g} % is not reached.", target=goal.target)
        feedback.warn(f"{missed} {_most_possible(plan.problem)}".strip())
    elif plan.problem.service is not None:
        (feedback.info if units.covered else feedback.warn)(_most_possible(plan.problem))
    if reason := _why_no_more(plan, goal):
        feedback.warn(reason)


def share_of(units: Units) -> str:
    """What follows the number of covered vehicles."""
    if units.coverage is None:
        return ""
    if units.task.problem.is_weighted:
        return tr(", which is {coverage:.2f} % by weight", coverage=units.coverage)
    return tr(" = {coverage:.2f} %", coverage=units.coverage)


def _most_possible(problem: Problem) -> str:
    if problem.traced is None:
        return ""
    reachable = problem.covered(np.flatnonzero(problem.limits.allowed).tolist())
    return tr(
        "A unit at every possible place would cover {coverage:.2f} %.",
        coverage=100 * reachable / problem.visits.total,
    )


def _why_no_more(plan: Plan, goal: Goal) -> str:
    """Empty if the units or the budget are used up."""
    limits = plan.problem.limits
    if len(plan.zones) == goal.units:
        return ""
    if len(limits.allowed) and not limits.allowed.any() and goal.exclude and not goal.min_spacing:
        return tr("EXCLUDE covers every zone that has traffic, so no unit can be placed.")
    if limits.spacing and not replace(limits, budget=None).open_after(plan.zones).any():
        return tr(
            "Units placed: only {count:,}. MIN_SPACING leaves no room for more.",
            count=len(plan.zones),
        )
    if goal.budget is None or limits.open_after(plan.zones).any():
        return fewer_units(len(plan.zones))
    return "" if plan.zones else tr("Every available site costs more than the BUDGET.")


def fewer_units(placed: int) -> str:
    """The warning for more units than useful zones."""
    return tr(
        "Units placed: only {count:,}. This strategy finds no other zone that adds a vehicle.",
        count=placed,
    )
