"""Schedule mobile units."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..area.study_area import lay_out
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
    Strategy,
    Traces,
    check_number,
)
from ..files.atomic_write import staged
from ..files.vector import load_layer
from ..fixes.reader import needs_times
from ..geo.layer import Layer
from ..geo.shapes import Kind
from ..outputs.reports.page import Report
from ..outputs.units import fewer_units
from ..plan.goal import Standing, checked, make_brief
from ..plan.schedule import Stage, make_schedule
from ..plan.strategies.exact import why_no_solver
from ..visits.study import open_study
from ..visits.windows import Windows


@dataclass(frozen=True)
class ScheduleResult:
    """Each unit's position in each window, the moves between, and how each window went."""

    output: Layer
    moves: Layer
    windows: Layer
    #: Percent, over the vehicles of all the scored windows.
    coverage: float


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
    with staged(traces, area, goal, bases) as staging:
        page = Report.prepare(
            report,
            staging,
            {"WINDOW": window, "AUTONOMY": autonomy, "BASES": depots},
            traces,
            area,
            goal,
        )
        feedback = page.listening(feedback)
        layout = lay_out(area, feedback)
        goal = checked(goal, layout.sites, feedback)
        layout = layout.with_units(goal.existing).with_units(depots)
        with open_study(traces, area, layout, feedback.part(0, 0.5)) as study:
            if not study.traffic.timed:
                raise needs_times("rsu:schedulemobile")
            zones, windows = (
                study.candidates.zones,
                Windows.of(study, window, feedback.part(0.5, 0.6)),
            )
            brief = make_brief(goal, study.candidates, study.visits.vehicles, feedback)
            units = _at_bases(depots, count, zones, feedback)
            reach = math.inf if autonomy is None else autonomy
            stages = list(make_schedule(windows, brief, units, reach, feedback.part(0.6, 0.95)))
            result = _tabulate(stages, windows, zones)
            feedback.info(
                tr(
                    "Windows scored: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.",
                    count=sum(stage.vehicles > 0 for stage in stages),
                    moves=len(result.moves),
                    coverage=result.coverage,
                )
            )
            if (placed := int((~np.isnan(stages[-1].after.x)).sum())) < count:
                feedback.warn(fewer_units(placed))
            if goal.strategy == Strategy.EXACT and not all(stage.proven for stage in stages):
                feedback.warn(
                    why_no_solver()
                    or tr(
                        "Not every layout is proven to be the best. The windows share the "
                        "TIME_LIMIT."
                    )
                )
            if page.wanted:
                from ..outputs.reports.schedule import write_schedule

                table = result.windows.table
                clock = windows.by_the_clock(table["window"].to_numpy() - 1)
                write_schedule(page, study, stages, table.assign(start_time=clock), result.coverage)
            return result


def _at_bases(bases: Layer | None, count: int, zones: Zones, feedback: Feedback) -> Standing:
    """The units are dealt out over the bases in turn. Without bases they are nowhere yet."""
    if bases is None:
        return Standing(np.full(count, np.nan), np.full(count, np.nan), np.full(count, -1))
    if len(bases) > count:
        feedback.warn(
            tr("There are more bases than units. The first {count:,} are used.", count=count)
        )
    all_bases, base = (
        Standing.in_zones(bases, zones, feedback.muted()),
        np.arange(count) % len(bases),
    )
    if (all_bases.numbers < 0).any():
        feedback.warn(
            tr(
                "Bases outside the study area: {count:,}. Check that AUTONOMY lets their units in.",
                count=int((all_bases.numbers < 0).sum()),
            )
        )
    return Standing(all_bases.x[base], all_bases.y[base], all_bases.numbers[base].astype(np.int64))


def _tabulate(stages: list[Stage], windows: Windows, zones: Zones) -> ScheduleResult:
    number = np.array([stage.window for stage in stages])
    when = pd.DataFrame(
        {
            "window": number + 1,
            "start_time": windows.starts(number),
            "end_time": windows.starts(number + 1),
        }
    )
    # (windows, units)
    metres, passing = (
        np.array([stage.metres for stage in stages]),
        np.array([stage.passing for stage in stages]),
    )
    numbers = np.array([stage.after.numbers for stage in stages])
    x, y = (
        np.array([[getattr(it.before, axis), getattr(it.after, axis)] for it in stages]).transpose(
            0, 2, 1
        )
        for axis in "xy"
    )

    row, unit = np.nonzero(~np.isnan(x[..., 1]))
    identity = zones.identify(numbers[row, unit]).iloc[:, 0]
    table = when.iloc[row].reset_index(drop=True)
    table = table.assign(
        unit=unit + 1,
        **{identity.name: identity},
        vehicles=passing[row, unit],
        moved_m=metres[row, unit],
    )
    plane, moved = zones.plane, metres[row, unit] > 0
    positions = Layer(
        tr("Mobile units"), table, plane.points(x[row, unit, 1], y[row, unit, 1]), plane.crs
    )
    lines = plane.shapes(Kind.LINE, x[row, unit][moved], y[row, unit][moved])
    moves = Layer(
        tr("Moves"), table[moved].drop(columns="vehicles").reset_index(drop=True), lines, plane.crs
    )

    vehicles, covered, if_still = np.array(
        [(it.vehicles, it.covered, it.covered_if_still) for it in stages]
    ).T
    percent = 100 / np.where(vehicles > 0, vehicles, np.nan)
    came_from_somewhere = np.where(np.isnan(metres).all(axis=1), np.nan, 1)
    scores = when.assign(
        vehicles=vehicles.astype(np.int64),
        cover_pct=covered * percent,
        stay_pct=if_still * percent * came_from_somewhere,
        gain_pct=(covered - if_still) * percent * came_from_somewhere,
        moved_pct=100 * (metres > 0).mean(axis=1) * came_from_somewhere,
        moved_m=np.nansum(metres, axis=1),
    )
    return ScheduleResult(
        positions,
        moves,
        Layer(tr("Windows"), scores),
        float(100 * covered.sum() / max(vehicles.sum(), 1)),
    )
