"""Schedule mobile units."""

from __future__ import annotations

import math
import time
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
    level_of,
)
from ..files.vector import load_layer
from ..fixes.reader import needs_times
from ..geo.layer import Layer
from ..outputs.disc_claim import schedule_disc_claim
from ..outputs.outcome_log import fewer_units
from ..outputs.schedule import fixed_plan_sentences, schedule_layers
from ..plan.fixed_plan import make_fixed_plan
from ..plan.goal import Task
from ..plan.schedule import Stage, make_schedule
from ..plan.strategies.exact import why_no_solver
from ..plan.unit_points import UnitPoints
from ..visits.windows import Windows
from .captions import limits_of
from .checks import check_moves
from .opening import begin, warn_of_weights
from .results import ScheduleResult


def schedule_mobile(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    window: float = DEFAULT_WINDOW,
    autonomy: float | None = None,
    bases: LayerInput | None = None,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> ScheduleResult:
    """Move units from one time window to the next, so that they follow the traffic.

    The positions for a window are planned on the traffic of the window before it.

    Args:
        traces: Where the GPS fixes are, and how they are joined into paths. They must have times.
        area: The study area and its zones: grid cells, or discs around candidate sites.
        goal: Its `units` is the number of mobile units: by default one for each base, or 10 without
            bases. Its `existing` units do not move. Its `strategy`, `exclude` and `time_limit` are
            used too, and the rest is not.
        window: How long the units stay in one place, in seconds. Default: 1200.
        autonomy: The maximum move of a unit between two windows, in metres in a straight line.
            Default: no limit.
        bases: The points where the units start: a path, a GeoDataFrame or a `Layer`. The units are
            shared evenly among them. Default: each unit starts where it is first needed.
        report: The HTML report to write. It needs matplotlib. Default: not written.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The positions, the moves, the coverage of each window, and the gain over a fixed plan.

    Raises:
        InputError: An input or a setting cannot be used, or the traces have no times.
        LimitError: There are too many windows, or an input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    check_moves(window, autonomy)
    depots = None if bases is None else load_layer(bases)
    count = goal.units or (DEFAULT_UNITS if depots is None else len(depots.points().x))
    is_more_asked = bool(level_of(goal) or goal.required_field or goal.min_spacing)
    goal = Goal(
        count, goal.strategy, goal.existing, exclude=goal.exclude, time_limit=goal.time_limit
    )
    with begin(
        traces,
        area,
        goal,
        feedback,
        report,
        reads=[bases],
        WINDOW=window,
        AUTONOMY=autonomy,
        BASES=depots,
    ) as run:
        feedback = run.feedback
        warn_of_weights(traces, feedback)
        if is_more_asked:
            feedback.warn(
                tr("Mobile units take no level of service, REQUIRED_FIELD or MIN_SPACING.")
            )
        study = replace(run, area=run.area.with_units(depots)).read(until=0.5)
        if not study.paths.timed:
            raise needs_times("rsu:schedulemobile")
        zones, windows = study.candidates.zones, Windows.of(study, window, feedback.part(0.5, 0.6))
        task = Task.of_study(run.goal, study, feedback.without_progress())
        start = _at_bases(depots, count, zones, feedback)
        reach = math.inf if autonomy is None else autonomy
        deadline = time.monotonic() + task.goal.time_limit
        stages = list(make_schedule(windows, task, start, reach, feedback.part(0.6, 0.85)))
        used = study.candidates.index_of(np.unique([it.after.numbers for it in stages]))
        points = UnitPoints.of(task, used[used >= 0].tolist(), study, feedback.muted())
        stages = points.of_schedule(stages, reach)
        seconds = max(deadline - time.monotonic(), task.goal.time_limit / windows.count)
        fixed = make_fixed_plan(windows, task, seconds, feedback.part(0.85, 0.95))
        vehicles = max(sum(it.vehicles for it in stages), 1)
        coverage = float(100 * sum(it.covered for it in stages) / vehicles)
        if_fixed = float(100 * fixed.covered.sum() / vehicles)
        layers = schedule_layers(stages, fixed, windows, zones, study.candidates.roads)
        detail = limits_of(goal, goal.strategy.label)
        output, moves, scores = (run.captions.on(it, detail, study) for it in layers)
        result = ScheduleResult(output, moves, scores, coverage, if_fixed, coverage - if_fixed)
        _log(result, stages, feedback)
        against = fixed_plan_sentences(fixed, result.fixed_coverage, result.gain_over_fixed)
        feedback.info(against)
        existing = task.existing.numbers
        as_discs = schedule_disc_claim(study, stages, existing, window, feedback.part(0.95, 0.98))
        if run.page.wanted:
            from ..outputs.reports.schedule import write_schedule

            table = result.windows.table
            table = table.assign(start_time=windows.by_the_clock(table["window"].to_numpy() - 1))
            write_schedule(
                run.report(study), study, stages, table, result.coverage, against, as_discs
            )
        return result


def _log(result: ScheduleResult, stages: list[Stage], feedback: Feedback) -> None:
    feedback.info(
        tr(
            "Windows measured: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.",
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
            or tr(
                "In some windows the positions are not proven to be the best. All windows share "
                "the TIME_LIMIT: raise it to search longer."
            )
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
                "Bases outside the study area: {count:,}. Check that AUTONOMY is long enough for "
                "their units to reach it.",
                count=int((all_bases.numbers < 0).sum()),
            )
        )
    return Positions(all_bases.x[base], all_bases.y[base], all_bases.numbers[base].astype(np.int64))
