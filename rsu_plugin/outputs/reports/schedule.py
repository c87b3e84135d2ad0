"""The report of a schedule for mobile units."""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd
from matplotlib.dates import ConciseDateFormatter
from matplotlib.ticker import Formatter, Locator

from ...base.colours import NEW_UNIT
from ...base.language import tr
from ...plan.schedule import Stage
from ...visits.study import Study
from . import charts, maps
from .page import Report


def write_schedule(
    page: Report,
    study: Study,
    stages: list[Stage],
    windows: pd.DataFrame,
    coverage: float,
    against_fixed: str,
    as_discs: str,
) -> None:
    """`windows` is the tool's table."""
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
    x, y = (
        np.array(
            [getattr(it, name) for it in (stages[0].before, *(stage.after for stage in stages))]
        )
        for name in "xy"
    )
    maps.roads(axis, study)
    maps.footprints(axis, study, np.unique([stage.after.numbers for stage in stages]))
    axis.plot(x, y, "-o", color=NEW_UNIT, linewidth=0.8, markersize=5, markeredgecolor="white")
    maps.scale_bar(axis)
    page.picture(charts.png(figure), title)
    maps.credit(page, study)

    page.section(tr("Windows"))
    labels = {
        "start_time": tr("Start time"),
        "vehicles": tr("Vehicles"),
        "cover_pct": tr("Coverage (%)"),
        "gain_pct": tr("Gain from moving (percentage points)"),
        "moved_pct": tr("Units that moved (%)"),
        "fixed_pct": tr("Coverage of the fixed plan (%)"),
        "over_pct": tr("Gain over the fixed plan (percentage points)"),
    }
    page.table(list(labels.values()), windows[list(labels)].itertuples(index=False))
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
