"""Maps for the reports: the density, and units on it."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import PowerNorm

from ...area.zones.shaded_sites import ShadedSites
from ...base.arrays import Array
from ...base.colours import EXISTING_UNIT, INK
from ...base.language import tr
from ...geo.projection import Extent
from ...visits.study import Study
from ..units import Units

_MOST_LABELS = 30
_COLOURS = "magma_r"
_NEW = "#00c4eb"


def _view(study: Study) -> Extent:
    """The box round the zones that have traffic."""
    zones, busy = study.candidates.zones, study.candidates.numbers[study.visits.density > 0]
    box = Extent.of(*zones.centres(busy)) if len(busy) else zones.extent
    return box.grown(
        max(zones.across, 0.03 * (box.east - box.west), 0.03 * (box.north - box.south))
    )


def map_height(study: Study, columns: int) -> float:
    """Inches for a row of so many maps."""
    box = _view(study)
    return 0.5 + 9 / columns * float(
        np.clip((box.north - box.south) / (box.east - box.west), 0.2, 0.75 if columns == 1 else 1.4)
    )


def density(axis: Axes, study: Study, share: float = 0) -> ScalarMappable:
    """The zones with at least this share of the densest zone's vehicles.

    Returns what a colour bar needs.
    """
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
    box = _view(study)
    axis.set(
        xlim=(box.west, box.east), ylim=(box.south, box.north), aspect="equal", xticks=[], yticks=[]
    )
    for spine in axis.spines.values():
        spine.set(visible=True, color="#dde2e6")
    return drawn


def colour_bar(drawn: ScalarMappable, axes: list[Axes]) -> None:
    """The key to `density`."""
    axes[0].figure.colorbar(
        drawn, ax=axes, label=tr("Vehicles"), shrink=0.7, aspect=30, pad=0.01, panchor=False
    )


def scale_bar(axis: Axes) -> None:
    """A round length in the lower left corner."""
    (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
    metres = 10 ** np.floor(np.log10((east - west) / 3))
    x, y = west + 0.03 * (east - west), south + 0.04 * (north - south)
    axis.plot([x, x + metres], [y, y], color=INK, linewidth=2, solid_capstyle="butt")
    label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    axis.annotate(label, (x, y), (0, 4), textcoords="offset points", fontsize=8)


def footprints(axis: Axes, study: Study, numbers: Array) -> None:
    """Among buildings, what units in these zones reach."""
    zones, numbers = study.candidates.zones, numbers[numbers >= 0]
    if isinstance(zones, ShadedSites) and len(numbers):
        shapes = zones.footprints(numbers)
        rings = np.column_stack([shapes.x, shapes.y]).reshape(len(numbers), -1, 2)
        outlines = list(rings * zones.plane.scale)
        axis.add_collection(
            PolyCollection(outlines, facecolors=f"{_NEW}40", edgecolors=_NEW, linewidths=0.3)
        )


def units(axis: Axes, study: Study, placed: Units, *, labelled: bool = False) -> None:
    """New units in blue and existing ones in grey."""
    shapes, table, scale = (
        placed.layer.shapes,
        placed.layer.table,
        study.candidates.zones.plane.scale,
    )
    if shapes is None:
        return
    footprints(axis, study, placed.numbers)
    labelled = labelled and len(table) <= _MOST_LABELS
    x, y = shapes.x * scale, shapes.y * scale
    colours = [EXISTING_UNIT if existing else _NEW for existing in table["existing"].fillna(0)]
    axis.scatter(
        x, y, 190 if labelled else 24, colours, edgecolors="white", linewidths=0.7, zorder=3
    )
    for rank, at in enumerate(zip(x, y) if labelled else (), 1):
        axis.text(
            *at,
            str(rank),
            ha="center",
            va="center_baseline",
            fontsize=8,
            weight="bold",
            clip_on=True,
        )
