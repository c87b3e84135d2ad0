"""A schedule of mobile units as layers."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..area.candidates import Candidates
from ..area.plan_record import units_layer
from ..area.positions import Positions
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..geo.shapes import Kind
from ..plan.fixed_plan import FixedPlan
from ..plan.schedule import Stage
from ..plan.strategies.exact import why_no_solver
from ..visits.windows import Windows
from .outcome_log import fewer_units


def schedule_layers(
    stages: list[Stage], fixed: FixedPlan, windows: Windows, candidates: Candidates
) -> tuple[Layer, Layer, Layer]:
    """Return the layers of the positions, of the moves, and of each window's coverage."""
    number = np.array([stage.window for stage in stages])
    when = pd.DataFrame(
        {
            "window": number + 1,
            "start_time": windows.starts(number),
            "end_time": windows.starts(number + 1),
        }
    )
    # (windows, units)
    metres = np.array([stage.metres for stage in stages])
    passing = np.array([stage.passing for stage in stages])
    numbers = np.array([stage.after.numbers for stage in stages])
    # (windows, units, 2): where each unit comes from, and where it stands.
    x = np.array([np.column_stack([stage.before.x, stage.after.x]) for stage in stages])
    y = np.array([np.column_stack([stage.before.y, stage.after.y]) for stage in stages])

    row, unit = np.nonzero(~np.isnan(x[..., 1]))
    at = Positions(x[row, unit, 1], y[row, unit, 1], numbers[row, unit])
    identity = candidates.zones.identify(at.numbers).iloc[:, 0]
    table = when.iloc[row].reset_index(drop=True)
    table = table.assign(
        unit=unit + 1,
        **{str(identity.name): identity},
        vehicles=passing[row, unit],
        moved_m=metres[row, unit],
    )
    plane, moved = candidates.zones.plane, metres[row, unit] > 0
    positions = units_layer(tr("Mobile units"), table, candidates, at)
    lines = plane.shapes(Kind.LINE, x[row, unit][moved], y[row, unit][moved])
    moves = Layer(
        tr("Moves"), table[moved].drop(columns="vehicles").reset_index(drop=True), lines, plane.crs
    )
    return positions, moves, Layer(tr("Windows"), _scores(when, stages, fixed, metres))


def _scores(
    when: pd.DataFrame, stages: list[Stage], fixed: FixedPlan, metres: Array
) -> pd.DataFrame:
    """Return a row for each window. The figures of moving are NULL if no unit was placed before."""
    vehicles, covered, if_still = np.array(
        [(stage.vehicles, stage.covered, stage.covered_if_still) for stage in stages]
    ).T
    percent = 100 / np.where(vehicles > 0, vehicles, np.nan)
    came_from_somewhere = np.where(np.isnan(metres).all(axis=1), np.nan, 1)
    return when.assign(
        vehicles=vehicles.astype(np.int64),
        cover_pct=covered * percent,
        stay_pct=if_still * percent * came_from_somewhere,
        gain_pct=(covered - if_still) * percent * came_from_somewhere,
        moved_pct=100 * (metres > 0).mean(axis=1) * came_from_somewhere,
        moved_m=np.nansum(metres, axis=1),
        fixed_pct=fixed.covered * percent,
        over_pct=(covered - fixed.covered) * percent,
    )


def fixed_plan_sentences(fixed: FixedPlan, coverage: float, gain: float) -> str:
    """Say how the schedule compares with the fixed plan, and whether that is proven the best."""
    comparison = tr(
        "A fixed plan with as many units covers {coverage:.2f} %. The gain of the mobile units "
        "over it is {gain:+.2f} percentage points. The fixed plan is made with hindsight, on all "
        'the measured windows, by the strategy "{strategy}".',
        coverage=coverage,
        gain=gain,
        strategy=fixed.strategy.label,
    )
    if fixed.proven:
        return f"{comparison} {tr('It is proven to be the best fixed plan.')}"
    doubt = tr("It is not proven to be the best. Against a better one, the gain would be lower.")
    return f"{comparison} {doubt}"


def log_schedule(stages: list[Stage], moves: int, coverage: float, feedback: Feedback) -> None:
    """Log the coverage of a schedule, and warn of what it falls short of."""
    feedback.info(
        tr(
            "Windows measured: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.",
            count=sum(stage.vehicles > 0 for stage in stages),
            moves=moves,
            coverage=coverage,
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
