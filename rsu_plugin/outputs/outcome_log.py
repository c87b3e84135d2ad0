"""What the log says of a plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.basis import Basis
from ..base.feedback import Feedback
from ..base.language import tr
from ..plan.goal import Task
from ..plan.plan import Plan
from ..plan.strategies.problem import Problem
from ..plan.units import Units
from ..visits.visits import Visits
from .aggregates import all_covered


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
            basis=(Basis.ESTIMATED if is_estimate else units.task.basis).label,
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
    if goal.group_target is None and (reason := _why_no_more(plan, units.task)):
        feedback.warn(reason)


def share_of(units: Units) -> str:
    """Return the percentage as text, to follow the number of covered vehicles."""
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


def _why_no_more(plan: Plan, task: Task) -> str:
    """Name what keeps out the zones that would add a vehicle. Say nothing if a limit is used up."""
    limits, placed = plan.problem.limits, plan.zones
    if len(placed) == task.goal.units:
        return ""
    is_site = task.candidates.zones.can_take_units(task.candidates.numbers)
    vacant = is_site & ~plan.problem.flags([*limits.existing, *placed])
    useful = vacant & (_uncovered(plan) > 0)
    has_room, is_open = replace(limits, budget=None).open_after(placed), limits.open_after(placed)
    if placed and limits.budget is not None and not is_open.any() and has_room.any():
        return ""
    if not placed and is_site.any() and not vacant.any():
        return tr("Every possible place has a unit already. Add sites, or check EXISTING.")
    if not useful.any() or (useful & is_open).any():
        return fewer_units(len(placed))
    if (useful & has_room).any():
        return "" if placed else _why_budget_buys_none(task, is_site, vacant, useful, has_room)
    if (useful & ~task.barred).any():
        return tr(
            "Units placed: only {count:,}. MIN_SPACING leaves no room for more.", count=len(placed)
        )
    if not placed and task.candidates.in_area is None and not limits.existing:
        return tr("EXCLUDE covers every zone that has traffic, so no unit can be placed.")
    return tr(
        "Units placed: only {count:,}. Every other zone that could add a vehicle lies inside "
        "EXCLUDE or outside STUDY_AREA. Change that area to place more.",
        count=len(placed),
    )


def _uncovered(plan: Plan) -> Array:
    """Return the vehicles that each zone would add, or all its vehicles if that is not known."""
    problem = plan.problem
    if problem.traced is None or problem.service is not None:
        return problem.flows.density
    return problem.traced.summed(Visits.density_missed, [*problem.limits.existing, *plan.zones])


def _why_budget_buys_none(
    task: Task, is_site: Array, vacant: Array, useful: Array, has_room: Array
) -> str:
    """Say why the budget buys no unit: no site is cheap enough, or the cheap ones cannot serve."""
    limits = task.problem.limits
    cheap = is_site & limits.fits(limits.prices)
    remedy = tr(
        "The cheapest site that can be used costs {cost:,.10g}. Raise BUDGET, or check COST_FIELD.",
        cost=limits.prices[useful & has_room].min(),
    )
    if not cheap.any():
        return f"{tr('Every available site costs more than the BUDGET.')} {remedy}"
    causes = {
        tr("with a unit already"): ~vacant,
        tr("adding no vehicle"): vacant & ~useful,
        tr("inside EXCLUDE or outside STUDY_AREA"): useful & task.barred,
        tr("nearer to a unit than MIN_SPACING"): useful & ~task.barred,
    }
    counts = {cause: int((cheap & sites).sum()) for cause, sites in causes.items()}
    listed = "; ".join(f"{cause}: {count:,}" for cause, count in counts.items() if count)
    unusable = tr("No site within the BUDGET can be used ({causes}).", causes=listed)
    return f"{unusable} {remedy}"


def fewer_units(placed: int) -> str:
    """Return the warning that fewer zones are useful than there are units."""
    return tr(
        "Units placed: only {count:,}. This strategy finds no other zone that adds a vehicle.",
        count=placed,
    )
