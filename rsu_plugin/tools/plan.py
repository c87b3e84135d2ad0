"""Plan roadside units."""

from __future__ import annotations

from ..base.feedback import LOGGED, Feedback
from ..base.settings import Area, FilePath, Goal, Traces
from ..outputs.aggregates import RasterOutputs
from ..outputs.outcome_log import log_outcome
from ..outputs.units import make_units
from ..plan.plan import bound_for, make_plan
from ..visits.contacts import find_contacts
from .opening import begin
from .results import PlanResult


def plan(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    density: FilePath | None = None,
    migration: FilePath | None = None,
    min_count: int = 1,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> PlanResult:
    """From traces to units in one step."""
    with begin(traces, area, goal, feedback, report) as run:
        feedback = run.feedback
        rasters = RasterOutputs.prepare(density, migration, min_count, run.area, run.staging)
        study = run.read(until=0.6)
        rasters.write(study, traces, feedback.part(0.6, 0.7))
        task = run.task(study)
        chosen = make_plan(goal.strategy, task.problem, feedback.part(0.7, 0.9))
        units = make_units(task, chosen)
        log_outcome(chosen, units, feedback)
        bound = None
        if chosen.with_bound or run.page.wanted:
            bound = bound_for(chosen, feedback.part(0.9, 0.95))
        if run.page.wanted and bound is not None:
            from ..outputs.reports.plan import write_plan

            (contacts,) = find_contacts(study, [units.numbers], feedback.part(0.95, 1))
            write_plan(run.page, study, units, contacts, bound)
    coverage = units.coverage or 0.0
    return PlanResult(units.layer, coverage, study.visits.vehicles, bound, units.footprints())
