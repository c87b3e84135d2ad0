"""Schedule mobile units."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..area.positions import Positions
from ..area.zones.zones import Zones
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import (
    DEFAULT_UNITS,
    DEFAULT_WINDOW,
    Area,
    FilePath,
    Goal,
    LayerInput,
    Traces,
    check_number,
)
from ..files.vector import load_layer
from ..fixes.reader import needs_times
from ..geo.layer import Layer
from ..outputs.outcome_log import fewer_units
from ..outputs.schedule import schedule_layers
from ..plan.schedule import Stage, make_schedule
from ..plan.strategies.exact import why_no_solver
from ..visits.windows import Windows
from .opening import begin
from .results import ScheduleResult


def schedule_mobile(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    window: float = DEFAULT_WINDOW,
    autonomy: float | None = None,
    bases: LayerInput = None,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> ScheduleResult:
    """Move `goal.units` units every `window` seconds, each by at most `autonomy` metres."""
    check_number("WINDOW", window)
    check_number("AUTONOMY", autonomy or None)
    depots = None if bases is None else load_layer(bases)
    count = goal.units or (DEFAULT_UNITS if depots is None else len(depots.points().x))
    goal = replace(goal, units=count, target=None, budget=None, cost_field=None)
    with begin(
        traces,
        area,
        goal,
        feedback,
        report,
        reads=bases,
        WINDOW=window,
        AUTONOMY=autonomy,
        BASES=depots,
    ) as run:
        feedback = run.feedback
        study = replace(run, area=run.area.with_units(depots)).read(until=0.5)
        if not study.paths.timed:
            raise needs_times("rsu:schedulemobile")
        zones, windows = study.candidates.zones, Windows.of(study, window, feedback.part(0.5, 0.6))
        task, start = run.task(study), _at_bases(depots, count, zones, feedback)
        reach = math.inf if autonomy is None else autonomy
        stages = list(make_schedule(windows, task, start, reach, feedback.part(0.6, 0.95)))
        coverage = (
            100 * sum(it.covered for it in stages) / max(sum(it.vehicles for it in stages), 1)
        )
        result = ScheduleResult(*schedule_layers(stages, windows, zones), float(coverage))
        _log(result, stages, feedback)
        if run.page.wanted:
            from ..outputs.reports.schedule import write_schedule

            table = result.windows.table
            table = table.assign(start_time=windows.by_the_clock(table["window"].to_numpy() - 1))
            write_schedule(run.page, study, stages, table, result.coverage)
        return result


def _log(result: ScheduleResult, stages: list[Stage], feedback: Feedback) -> None:
    feedback.info(
        tr(
            "Windows scored: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.",
            count=sum(stage.vehicles > 0 for stage in stages),
            moves=len(result.moves),
            coverage=result.coverage,
        )
    )
    is_placed = ~np.isnan(stages[-1].after.x)
    if not is_placed.all():
        feedback.warn(fewer_units(int(is_placed.sum())))
    if any(stage.proven is False for stage in stages):
        feedback.warn(
            why_no_solver()
            or tr("Not every layout is proven to be the best. The windows share the TIME_LIMIT.")
        )


def _at_bases(bases: Layer | None, count: int, zones: Zones, feedback: Feedback) -> Positions:
    """The units are dealt out over the bases in turn. Without bases they are nowhere yet."""
    if bases is None:
        return Positions(np.full(count, np.nan), np.full(count, np.nan), np.full(count, -1))
    if len(bases) > count:
        feedback.warn(
            tr("There are more bases than units. The first {count:,} are used.", count=count)
        )
    all_bases, base = (
        Positions.in_zones(bases, zones, feedback.muted()),
        np.arange(count) % len(bases),
    )
    if (all_bases.numbers < 0).any():
        feedback.warn(
            tr(
                "Bases outside the study area: {count:,}. Check that AUTONOMY lets their units in.",
                count=int((all_bases.numbers < 0).sum()),
            )
        )
    return Positions(all_bases.x[base], all_bases.y[base], all_bases.numbers[base].astype(np.int64))
