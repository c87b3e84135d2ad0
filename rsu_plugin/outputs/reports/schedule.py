"""The report of a schedule for mobile units."""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd
from matplotlib.dates import ConciseDateFormatter
from matplotlib.ticker import Formatter, Locator

from ...base.colours import NEW_UNIT
from ...base.field_labels import field_labels
from ...base.language import tr
from ...plan.schedule import Stage
from ...visits.study import Study
from . import charts, maps, unit_marks
from .page import Report

_COLUMNS = ["start_time", "vehicles", "cover_pct", "gain_pct", "moved_pct", "fixed_pct", "over_pct"]


def write_schedule(
    page: Report,
    study: Study,
    stages: list[Stage],
    windows: pd.DataFrame,
    coverage: float,
    against_fixed: str,
    as_discs: str,
) -> None:
    """Write the report of a schedule. `windows` is the output table, with a row a window."""
    page.section(
        title := tr("Window by window"),
        tr(
            "The positions for each window are planned on the traffic of the window before. "
            "Coverage is measured on the window itself. Without moving, the units keep the "
            "positions of the window before."
        ),
    )
    figure, (upper, lower) = charts.panels(2, 1, 2.6, sharex=True)
    time = windows["start_time"]
    charts.lines(
        upper,
        {
            tr("Moving"): (time, windows["cover_pct"]),
            tr("Without moving"): (time, windows["stay_pct"]),
            tr("Fixed plan"): (time, windows["fixed_pct"]),
        },
        "",
        tr("Coverage (%)"),
    )
    charts.lines(lower, {"": (time, windows["moved_pct"])}, "", tr("Units that moved (%)"))
    lower.set_ylim(-2, 102)
    dates: Callable[[Locator], Formatter] = ConciseDateFormatter  # it has no stub
    lower.xaxis.set_major_formatter(dates(lower.xaxis.get_major_locator()))
    page.picture(charts.png(figure), title)

    page.section(
        title := tr("Moves"),
        tr(
            "Every position and move. The colour of each zone shows its distinct vehicles in the "
            "whole period."
        ),
    )
    figure, (axis,) = charts.panels(height=maps.map_height(study, 1))
    maps.colour_bar(maps.density(axis, study), [axis])
    states = [stages[0].before, *(stage.after for stage in stages)]
    x, y = np.array([state.x for state in states]), np.array([state.y for state in states])
    maps.roads(axis, study)
    unit_marks.footprints(axis, study, np.unique([stage.after.numbers for stage in stages]))
    axis.plot(x, y, "-o", color=NEW_UNIT, linewidth=0.8, markersize=5, markeredgecolor="white")
    maps.scale_bar(axis)
    page.picture(charts.png(figure), title)
    maps.credit(page, study.candidates.roads)

    page.section(tr("Windows"))
    labels = field_labels()
    page.table([labels[name] for name in _COLUMNS], windows[_COLUMNS].itertuples(index=False))
    compared = windows.dropna(subset=["gain_pct"])
    gain = (compared["gain_pct"] * compared["vehicles"]).sum() / max(compared["vehicles"].sum(), 1)
    answer = tr(
        "The mobile units cover {coverage:.1f} % of the vehicles, over all windows.",
        coverage=coverage,
    )
    by_moving = tr(
        "Moving changes that by {gain:+.1f} percentage points, compared with not moving.", gain=gain
    )
    page.write(tr("Mobile units"), answer, f"{by_moving} {against_fixed} {as_discs}".strip())
