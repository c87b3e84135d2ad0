"""The base of a report's map: the density, the roads, a scale and a credit."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, PowerNorm

from ...base.arrays import Array
from ...base.colours import INK
from ...base.language import tr
from ...base.number_style import local
from ...base.osm_credit import OSM_ID, credits_osm, map_credit
from ...geo.projection import Extent
from ...roads.segments import Roads
from ...visits.study import Study
from .page import Report

#: Light enough for the roads and the units to show on it.
_COLOURS = LinearSegmentedColormap.from_list(
    "traffic", ["#fff6d6", "#fdc070", "#f0703c", "#b3243a"]
)


def _view(study: Study) -> Extent:
    """Return the box round the zones that have traffic."""
    zones, busy = study.candidates.zones, study.candidates.numbers[study.visits.density > 0]
    box = Extent.of(*zones.centres(busy)) if len(busy) else zones.extent
    return box.grown(
        max(zones.across, 0.03 * (box.east - box.west), 0.03 * (box.north - box.south))
    )


def map_height(study: Study, columns: int) -> float:
    """Return the height in inches of a row of this many maps."""
    return height_for(_view(study), columns)


def height_for(box: Extent, columns: int) -> float:
    """Return the height in inches of a row of this many maps of a box."""
    shape = (box.north - box.south) / (box.east - box.west)
    tallest = 0.75 if columns == 1 else 1.4
    return 0.5 + 9 / columns * float(np.clip(shape, 0.2, tallest))


def density(axis: Axes, study: Study, share: float = 0) -> ScalarMappable:
    """Draw the zones with at least this share of the most vehicles, and return the colour scale."""
    zones, vehicles = study.candidates.zones, study.visits.density
    shown = (vehicles > 0) & (vehicles >= share * vehicles.max())
    norm = PowerNorm(0.6, 0, max(int(vehicles.max()), 1))
    pixels = zones.image(study.candidates.numbers[shown], vehicles[shown])
    drawn: ScalarMappable
    if pixels is not None:
        west, south, east, north = zones.extent
        drawn = axis.imshow(
            pixels,
            extent=(west, east, south, north),
            interpolation="nearest",
            cmap=_COLOURS,
            norm=norm,
        )
    else:
        order = np.flatnonzero(shown)[np.argsort(vehicles[shown])]
        size = float(np.clip(6000 / zones.size, 4, 30))
        drawn = axis.scatter(
            *zones.centres(study.candidates.numbers[order]),
            size,
            vehicles[order],
            linewidths=0,
            cmap=_COLOURS,
            norm=norm,
        )
    frame(axis, study)
    return drawn


def frame(axis: Axes, study: Study, also: Array | None = None) -> None:
    """Show the zones that have traffic, and these places too, with north up."""
    box = _view(study)
    if also is not None and len(also):
        box = Extent.of(np.append(also.real, box[::2]), np.append(also.imag, box[1::2])).grown(50)
    show(axis, box)


def show(axis: Axes, box: Extent) -> None:
    """Show a box, with north up."""
    axis.set(
        xlim=(box.west, box.east), ylim=(box.south, box.north), aspect="equal", xticks=[], yticks=[]
    )
    for spine in axis.spines.values():
        spine.set(visible=True, color="#dde2e6")


def roads(axis: Axes, study: Study) -> None:
    """Draw the roads in grey, and thinner where there are many."""
    if (given := study.candidates.roads) is not None:
        (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
        shown = Extent(west, south, east, north).grown(500).holds(given.x, given.y).any(axis=1)
        # A long segment may cross the map with both ends far outside it.
        shown |= np.abs(given.ends[:, 1] - given.ends[:, 0]) > 500
        lines(axis, given.ends[shown], "#7d878f", 0.5 if shown.sum() < 20_000 else 0.2)


def lines(axis: Axes, ends: Array, colour: str, width: float, label: str = "") -> None:
    """Draw segments, given as (segments, 2) of x + iy, as one line with a NaN between them."""
    x, y = (np.pad(one, ((0, 0), (0, 1)), constant_values=np.nan) for one in (ends.real, ends.imag))
    # In parts, because the renderer refuses one very long line.
    for start in range(0, len(x), 20_000):
        part, name = slice(start, start + 20_000), "" if start else label
        axis.plot(
            x[part].ravel(),
            y[part].ravel(),
            color=colour,
            linewidth=width,
            label=name,
            solid_capstyle="round",
        )


def credit(page: Report, given: Roads | None) -> None:
    """Credit OpenStreetMap under the map, if the roads come from there."""
    if given and (given.layer.has(OSM_ID) or credits_osm(given.layer.note)):
        page.small_print(map_credit())


def colour_bar(drawn: ScalarMappable, axes: list[Axes]) -> None:
    """Draw the key to the colours of `density`."""
    axes[0].figure.colorbar(
        drawn, ax=axes, label=tr("Vehicles"), shrink=0.7, aspect=30, pad=0.01, panchor=False
    )


def scale_bar(axis: Axes) -> None:
    """Draw a scale bar of a round length in the lower left corner."""
    (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
    power = 10 ** np.floor(np.log10((east - west) / 4))
    metres = power * max(step for step in (1, 2, 5) if step * power <= (east - west) / 4 + 1e-9)
    x, y = west + 0.03 * (east - west), south + 0.04 * (north - south)
    axis.plot([x, x + metres], [y, y], color=INK, linewidth=2, solid_capstyle="butt", zorder=6)
    backing = {"color": "white", "alpha": 0.8, "pad": 1}
    label = local("{:g} km", metres / 1000) if metres >= 1000 else local("{:g} m", metres)
    axis.annotate(label, (x, y), (0, 4), textcoords="offset points", fontsize=9, bbox=backing)
