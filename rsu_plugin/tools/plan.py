"""Plan roadside units."""

from __future__ import annotations

from dataclasses import dataclass

from ..area.study_area import lay_out
from ..base.feedback import LOGGED, Feedback
from ..base.settings import Area, FilePath, Goal, Strategy, Traces
from ..files.atomic_write import staged
from ..geo.layer import Layer
from ..outputs.reports.page import Report
from ..outputs.units import Evidence, log_outcome, make_units
from ..plan.goal import checked, make_brief
from ..plan.plan import bound_for, plan_from_visits
from ..visits.contacts import find_contacts
from ..visits.study import open_study
from .aggregate import RasterOutputs


@dataclass(frozen=True)
class PlanResult:
    """The units, and their measured coverage in percent of `vehicles`."""

    output: Layer
    coverage: float
    vehicles: int
    #: No plan within the same limits covers more. Only for swaps, exact, and with a report.
    upper_bound: float | None
    footprints: Layer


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
    with staged(traces, area, goal) as staging:
        page = Report.prepare(report, staging, {}, traces, area, goal)
        feedback = page.listening(feedback)
        layout = lay_out(area, feedback)
        goal = checked(goal, layout.sites, feedback)
        layout = layout.with_units(goal.existing)
        rasters = RasterOutputs.prepare(density, migration, min_count, layout, staging)
        with open_study(traces, area, layout, feedback.part(0, 0.6)) as study:
            visits, evidence = study.visits, Evidence.of_visits(study.visits)
            rasters.write(study, traces, feedback.part(0.6, 0.7))
            brief = make_brief(goal, study.candidates, visits.vehicles, feedback)
            chosen = plan_from_visits(
                goal.strategy, visits, brief.limits, goal.time_limit, feedback.part(0.7, 0.9)
            )
            units = make_units(chosen, brief, evidence)
            log_outcome(chosen, units, brief, evidence, feedback)
            bound = None
            if goal.strategy >= Strategy.SWAPS or page.wanted:
                bound = bound_for(chosen, visits, brief.limits, feedback.part(0.9, 0.95))
            if page.wanted and bound is not None:
                from ..outputs.reports.plan import write_plan

                (contacts,) = find_contacts(study, [units.numbers], feedback.part(0.95, 1))
                write_plan(page, study, units, contacts, bound)
    return PlanResult(
        units.layer, units.coverage or 0.0, visits.vehicles, bound, units.footprints(brief)
    )
