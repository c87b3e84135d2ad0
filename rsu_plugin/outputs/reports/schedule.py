"""The report of a schedule for mobile units."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.dates import ConciseDateFormatter

from ...base.colours import NEW_UNIT
from ...base.language import tr
from ...plan.schedule import Stage
from ...visits.study import Study
from . import charts, maps
from .page import Report


def write_schedule(
    page: Report, study: Study, stages: list[Stage], windows: pd.DataFrame, coverage: float
) -> None:
    """`windows` is the tool's table."""
    page.section(
        title := tr("Window by window"),
        tr(
            "Each layout is planned from the window before, and scored on its own. Staying put "
            "means keeping the previous window's layout."
        ),
    )
    figure, (upper, lower) = charts.panels(2, 1, 2.6, sharex=True)
    time = windows["start_time"]
    charts.lines(
        upper,
        {
            tr("Moving"): (time, windows["cover_pct"]),
            tr("Staying put"): (time, windows["stay_pct"]),
        },
        "",
        tr("Coverage (%)"),
    )
    charts.lines(lower, {"": (time, windows["moved_pct"])}, "", tr("Units that moved (%)"))
    lower.set_ylim(-2, 102)
    lower.xaxis.set_major_formatter(ConciseDateFormatter(lower.xaxis.get_major_locator()))
    page.picture(charts.png(figure), title)

    page.section(
        title := tr("Moves"),
        tr("Every position and move, over the distinct vehicles of the whole period."),
    )
    figure, (axis,) = charts.panels(height=maps.map_height(study, 1))
    maps.colour_bar(maps.density(axis, study), [axis])
    x, y = (
        np.array(
            [getattr(it, name) for it in (stages[0].before, *(stage.after for stage in stages))]
        )
        for name in "xy"
    )
    axis.plot(x, y, "-o", color=NEW_UNIT, linewidth=0.8, markersize=5, markeredgecolor="white")
    maps.scale_bar(axis)
    page.picture(charts.png(figure), title)

    page.section(tr("Windows"))
    labels = {
        "start_time": tr("Start time"),
        "vehicles": tr("Vehicles"),
        "cover_pct": tr("Coverage (%)"),
        "gain_pct": tr("Gain over staying put (points)"),
        "moved_pct": tr("Units that moved (%)"),
    }
    page.table(list(labels.values()), windows[list(labels)].itertuples(index=False))
    compared = windows.dropna(subset=["gain_pct"])
    gain = (compared["gain_pct"] * compared["vehicles"]).sum() / max(compared["vehicles"].sum(), 1)
    answer = tr(
        "The mobile units reach {coverage:.1f} % of a window's vehicles on average. Moving "
        "changes that by {gain:+.1f} points against staying put.",
        coverage=coverage,
        gain=gain,
    )
    page.write(tr("Mobile units"), answer)
