"""Plan roadside units."""

from __future__ import annotations

from dataclasses import replace

from ..base.feedback import LOGGED, Feedback
from ..base.settings import Area, FilePath, Goal, Traces, level_of
from ..flows.flows import Flows
from ..outputs.aggregates import RasterOutputs
from ..outputs.classes import log_classes
from ..outputs.depots import warn_of_depots
from ..outputs.disc_claim import disc_claims
from ..outputs.outcome_log import log_outcome
from ..outputs.rivals import tell_of_rivals
from ..outputs.units import make_units
from ..plan.plan import bound_for, make_plan
from ..plan.unit_points import UnitPoints
from ..visits.contacts import find_contacts
from .captions import limits_of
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
    title: str | None = None,
) -> PlanResult:
    """Place roadside units so that the most distinct vehicles pass one.

    Args:
        traces: Where the GPS fixes are, and how they are joined into paths.
        area: The study area and its zones: grid cells, or discs around candidate sites.
        goal: How many units to place, and by which strategy.
        density: The GeoTIFF to write with the vehicles of each cell. Not with sites. Default: not
            written.
        migration: The GeoTIFF to write with the flows between cells. Not with sites. Default: not
            written.
        min_count: In the rasters, counts of fewer vehicles than this are written as 0. The plan
            uses the true counts. Default: 1, which hides nothing.
        report: The HTML report to write. It needs matplotlib. Default: not written.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.
        title: The heading of the report. Default: one that says what it is.

    Returns:
        The units in placement order, and their coverage as measured on the traces.

    Raises:
        InputError: An input or a setting cannot be used.
        LimitError: An input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    with begin(traces, area, goal, feedback, report, title=title) as run:
        feedback = run.feedback
        rasters = RasterOutputs.prepare(density, migration, min_count, run.area, run.staging)
        searched = 0.2 if level_of(goal) else 0.6  # the share of the time before the search
        study = run.read(until=searched)
        writing = feedback.part(searched, searched + 0.05)
        rasters.write(study, Flows.from_visits(study.visits), traces, writing)
        task = run.task(study, searched + 0.05, searched + 0.1)
        chosen = make_plan(goal.strategy, task.problem, feedback.part(searched + 0.1, 0.9))
        units = make_units(task, chosen, UnitPoints.of(task, chosen.zones, study, feedback.muted()))
        detail = limits_of(run.goal, chosen.strategy.label)
        captions = run.captions.but(STRATEGY=chosen.strategy)
        units = replace(units, layer=captions.on(units.layer, detail, study))
        log_outcome(chosen, units, feedback)
        log_classes(study, units, feedback)
        rivals = tell_of_rivals(chosen, feedback)
        warn_of_depots(study, [units], feedback.part(0.9, 0.9))
        (as_discs,) = disc_claims(study, [units], feedback.part(0.9, 0.9))
        bound = None
        if chosen.with_bound or run.page.wanted:
            bound = bound_for(chosen, feedback.part(0.9, 0.95))
        if run.page.wanted:
            from ..outputs.reports.plan import write_plan

            (contacts,) = find_contacts(study, [units.numbers], feedback.part(0.95, 1))
            write_plan(
                run.report(study, captions),
                study,
                units,
                contacts,
                bound,
                f"{rivals} {as_discs}".strip(),
            )
    coverage = units.coverage or 0.0
    return PlanResult(units.layer, coverage, study.visits.vehicles, bound, units.footprints())
