"""What the log says of a plan."""

from __future__ import annotations

from ..base.feedback import Feedback
from ..base.language import tr
from ..plan.plan import Plan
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
            share="" if units.coverage is None else f" = {units.coverage:.2f} %",
            basis=tr("estimated") if is_estimate else tr("measured"),
        )
    )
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
    if limits.reached(units.covered):
        return
    if goal.target is not None:
        feedback.warn(tr("The TARGET of {target:g} % is not reached.", target=goal.target))
    at_limit = len(plan.zones) == goal.units
    if len(limits.allowed) and not limits.allowed.any() and goal.exclude is not None:
        feedback.warn(tr("EXCLUDE covers every zone that has traffic, so no unit can be placed."))
    elif not plan.zones and goal.budget is not None and not limits.open_after([]).any():
        feedback.warn(tr("Every available site costs more than the BUDGET."))
    elif not at_limit and (goal.budget is None or limits.open_after(plan.zones).any()):
        feedback.warn(fewer_units(len(plan.zones)))


def fewer_units(placed: int) -> str:
    """The warning for more units than useful zones."""
    return tr(
        "Units placed: only {count:,}. This strategy finds no other zone that adds a vehicle.",
        count=placed,
    )
