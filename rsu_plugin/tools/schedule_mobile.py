"""The tool that moves mobile units from one time window to the next."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces
from ..base.settings.goal import DEFAULT_UNITS
from ..base.settings.parameter import Heading, Parameter, Type
from .common import checks
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


TOOL = Tool(
    id="schedulemobile",
    command="schedule-mobile",
    group=Group.PLAN,
    title=tr("Schedule mobile units"),
    about=(
        tr("Moves units from one time window to the next, so that they follow the traffic."),
        tr(
            "The positions for each window are planned on the traffic of the window before, as in "
            "real operation. Coverage is measured on the window itself. No unit moves further than "
            "the maximum move. Open the temporal controller to play the positions."
        ),
    ),
    example="TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=4 AUTONOMY=1500 OUTPUT=positions.gpkg",
    keywords=tr_later("coverage, mobile, drone, uav, schedule, temporal, time window"),
    declared=(
        *shared.TRACES,
        SETTINGS["UNITS"].but(
            label=tr("Number of mobile units"),
            help=tr("When empty: one for each base, or 10 without bases."),
        ),
        Parameter(
            "WINDOW",
            Type.NUMBER,
            tr("Window (s)"),
            tr("How long the units stay in one place."),
            default=1200.0,
            minimum=0,
        ),
        Parameter(
            "AUTONOMY",
            Type.NUMBER,
            tr("Maximum move (m)"),
            tr(
                "The longest distance that a unit may move from one window to the next, in a "
                "straight line. No limit when empty."
            ),
            minimum=0,
            may_be_zero=True,
        ),
        Parameter(
            "BASES",
            Type.POINTS,
            tr("Bases"),
            tr(
                "Where the units start. They are shared evenly among the bases. When empty, each "
                "unit starts where it is first needed."
            ),
            under=Heading.LIMITS,
        ),
        *shared.AREA,
        *(site.but(under=Heading.SITES) for site in settings("SITES", "RANGE", "BUILDINGS")),
        SETTINGS["STRATEGY"].but(under=Heading.LIMITS),
        SETTINGS["EXISTING"].but(
            help=tr(
                "Units that do not move. The mobile units are placed for the vehicles that these "
                "do not cover."
            )
        ),
        *settings("EXCLUDE", "TIME_LIMIT", "PASS_SUCCESS"),
        shared.UNITS_OUT.but(
            style="positions",
            label=tr("Mobile units"),
            help=tr(
                "Each unit's position in each window, with the times for the temporal controller."
            ),
        ),
        Parameter(
            "MOVES",
            Type.LINES_OUT,
            tr("Moves"),
            tr("One line for each move."),
            usual=True,
            style="moves",
        ),
        Parameter(
            "WINDOWS",
            Type.TABLE_OUT,
            tr("Windows"),
            tr(
                "For each window: the coverage, the gain from moving, the share of units that "
                "moved, and the gain over a fixed plan."
            ),
            usual=True,
            style="windows",
        ),
        shared.REPORT,
        shared.COVERAGE.but(
            help=tr(
                "The coverage of all windows together. The first window is used only for planning."
            )
        ),
        Parameter(
            "FIXED_COVERAGE",
            Type.FIGURE,
            tr("Coverage of the fixed plan (%)"),
            tr(
                "The coverage of the best plan found with as many units that never move. It is "
                "planned with hindsight, on the windows that it is measured on."
            ),
        ),
        Parameter(
            "GAIN_OVER_FIXED",
            Type.FIGURE,
            tr("Gain over the fixed plan (percentage points)"),
            tr(
                "The coverage minus that of the fixed plan. Negative where the fixed plan does "
                "better."
            ),
        ),
    ),
    checks=(checks.traces, checks.zones),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class ScheduleResult:
    """What `schedule_mobile` returns."""

    output: Layer
    moves: Layer
    windows: Layer
    coverage: float
    fixed_coverage: float
    gain_over_fixed: float


@TOOL.runs
def schedule_mobile(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    window: float = TOOL.takes["WINDOW"].default,
    autonomy: float | None = None,
    bases: LayerInput | None = None,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> ScheduleResult:
    """Move units from one time window to the next, so that they follow the traffic.

    The positions for a window are planned on the traffic of the window before it.
    """
    import numpy as np

    from ..files.vector import load_layer
    from ..fixes.reader import needs_times
    from ..outputs.schedule import fixed_plan_sentences, log_schedule, schedule_layers
    from ..plan.fixed_plan import make_fixed_plan
    from ..plan.goal import Task
    from ..plan.schedule import at_bases, make_schedule
    from ..plan.unit_points import UnitPoints
    from ..validation.disc_claim import schedule_disc_claim
    from ..visits.windows import Windows
    from .common.captions import describe_goal
    from .common.opening import begin

    depots = None if bases is None else load_layer(bases)
    count = goal.units or (DEFAULT_UNITS if depots is None else len(depots.points().x))
    goal = replace(goal, units=count)
    with begin(
        TOOL,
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
        study = replace(run, area=run.area.with_units(depots)).read(until=0.5)
        if not study.paths.timed:
            raise needs_times("rsu:schedulemobile")
        zones, windows = study.candidates.zones, Windows.of(study, window, feedback.part(0.5, 0.6))
        task = Task.of_study(run.goal, study, feedback.without_progress())
        start = at_bases(depots, count, zones, feedback)
        reach = math.inf if autonomy is None else autonomy
        deadline = time.monotonic() + task.goal.time_limit
        stages = list(make_schedule(windows, task, start, reach, feedback.part(0.6, 0.85)))
        used = study.candidates.index_of(np.unique([stage.after.numbers for stage in stages]))
        points = UnitPoints.of(task, used[used >= 0].tolist(), study, feedback.muted())
        stages = points.of_schedule(stages, reach)
        seconds = max(deadline - time.monotonic(), task.goal.time_limit / windows.count)
        fixed = make_fixed_plan(windows, task, seconds, feedback.part(0.85, 0.95))
        vehicles = max(sum(stage.vehicles for stage in stages), 1)
        coverage = float(100 * sum(stage.covered for stage in stages) / vehicles)
        if_fixed = float(100 * fixed.covered.sum() / vehicles)
        layers = schedule_layers(stages, fixed, windows, study.candidates)
        detail = describe_goal(goal, goal.strategy.label)
        output, moves, scores = (run.captions.on(layer, detail, study) for layer in layers)
        result = ScheduleResult(output, moves, scores, coverage, if_fixed, coverage - if_fixed)
        log_schedule(stages, len(moves), coverage, feedback)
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
