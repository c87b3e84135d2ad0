"""Figures, made without pyplot, which is global and not safe off the main thread."""

from __future__ import annotations

import io
from collections.abc import Mapping
from itertools import cycle
from typing import TYPE_CHECKING, Callable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, ScalarFormatter

from ...base.arrays import Array
from ...base.colours import SERIES
from ...base.language import tr
from ...base.number_style import localise_number

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

_DASHES = ("-", "-", "-", "-", "--", ":", "-.")


def panels(
    rows: int = 1,
    columns: int = 1,
    height: float = 3.4,
    *,
    sharex: bool = False,
    sharey: bool = False,
) -> tuple[Figure, list[Axes]]:
    """Return a figure as wide as the page, and its axes in reading order."""
    figure = Figure(figsize=(10, height * rows), dpi=130, constrained_layout=True)
    axes: list[Axes] = list(
        figure.subplots(rows, columns, squeeze=False, sharex=sharex, sharey=sharey).ravel()
    )
    for axis in axes:
        for side in ("top", "right"):
            axis.spines[side].set_visible(False)
        axis.grid(color="#e8ecef")
        axis.set_axisbelow(True)
    return figure, axes


def panels_for(count: int, height: float, *, sharey: bool = False) -> tuple[Figure, list[Axes]]:
    """Return a figure with this many panels, three to a row, and their axes."""
    figure, axes = panels(-(-count // 3), 3, height, sharey=sharey)
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def png(figure: Figure) -> bytes:
    """Draw the figure as a PNG image, with numbers in the reader's style."""
    for scale in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if type(scale.get_major_formatter()) is ScalarFormatter:
            scale.set_major_formatter(
                FuncFormatter(lambda value, _: localise_number(f"{round(value, 9):,.10g}"))
            )
    buffer = io.BytesIO()
    draw: Callable[[io.BytesIO], None] = FigureCanvasAgg(figure).print_png  # it has no stub
    draw(buffer)
    return buffer.getvalue()


def lines(
    axis: Axes,
    series: Mapping[str, tuple[ArrayLike, ArrayLike]],
    x_label: str,
    y_label: str,
    *,
    legend: bool = True,
) -> None:
    """Draw a line for each label's x and y, in the strategies' colours."""
    for (label, (x, y)), colour, dashes in zip(series.items(), cycle(SERIES), cycle(_DASHES)):
        axis.plot(
            np.asarray(x),
            np.asarray(y),
            dashes,
            color=colour,
            label=label,
            marker="o" if np.size(x) <= 25 else "",
            markersize=3,
        )
    axis.set(xlabel=x_label, ylabel=y_label)
    if all(np.asarray(x).dtype.kind == "i" for x, _ in series.values()):
        axis.xaxis.set_major_locator(MaxNLocator(integer=True))
    if legend and len(series) > 1:
        axis.legend(frameon=False)


def contact_bars(axis: Axes, per_unit: pd.DataFrame, *, legend: bool = True) -> None:
    """Draw a bar for each unit's contacts, and within it one for its first contacts."""
    rank, width = np.arange(1, len(per_unit) + 1), 0.8 if len(per_unit) < 60 else 1
    axis.bar(rank, per_unit["contacts"], width, color="#b9d9ec", label=tr("All contacts"))
    axis.bar(rank, per_unit["first_veh"], width, color=SERIES[0], label=tr("First contacts"))
    axis.set(xlabel=tr("Unit"), ylabel=tr("Contacts") if legend else "")
    axis.xaxis.set_major_locator(MaxNLocator(integer=True, nbins=6))
    if legend:
        axis.legend(frameon=False)


def units_crossed(axis: Axes, crossed: Mapping[str, Array]) -> None:
    """Plot how many vehicles pass each number of units, on a log axis if they differ much."""
    counts = {label: np.bincount(units) for label, units in crossed.items()}
    series = {label: (np.flatnonzero(count), count[count > 0]) for label, count in counts.items()}
    lines(axis, series, tr("Units passed"), tr("Vehicles"))
    shown = np.concatenate([count for _, count in series.values()])
    if shown.max() > 100 * shown.min():
        axis.set_yscale("log")
