"""Maps for the reports: the density, the roads, and units on them."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import LinearSegmentedColormap, PowerNorm

from ...area.roads.segments import Roads
from ...base.addresses import OSM_CREDIT
from ...base.arrays import Array
from ...base.colours import EXISTING_UNIT, INK, NEW_UNIT
from ...base.language import tr
from ...base.number_style import local
from ...geo.projection import Extent
from ...visits.study import Study
from ..units import Units
from .page import Report

_MOST_LABELS = 300
#: Light enough for the roads and the units to show on it.
_COLOURS = LinearSegmentedColormap.from_list(
    "traffic", ["#fff6d6", "#fdc070", "#f0703c", "#b3243a"]
)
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
    frame(axis, study)
    return drawn


def frame(axis: Axes, study: Study, also: Array | None = None) -> None:
    """Show the zones that have traffic, and these places too, with north up."""
    box = _view(study)
    if also is not None and len(also):
        box = Extent.of(np.append(also.real, box[::2]), np.append(also.imag, box[1::2])).grown(50)
    axis.set(
        xlim=(box.west, box.east), ylim=(box.south, box.north), aspect="equal", xticks=[], yticks=[]
    )
    for spine in axis.spines.values():
        spine.set(visible=True, color="#dde2e6")


def roads(axis: Axes, study: Study) -> None:
    """In grey, and thinner where there are many."""
    if (given := study.candidates.roads) is not None:
        (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
        shown = Extent(west, south, east, north).grown(500).holds(given.x, given.y).any(axis=1)
        shown |= np.abs(given.ends[:, 1] - given.ends[:, 0]) > 500
        segments(axis, given, shown, "#7d878f", 0.5 if shown.sum() < 20_000 else 0.2)


def segments(
    axis: Axes, given: Roads, shown: Array, colour: str, width: float, label: str = ""
) -> None:
    """Those that are flagged."""
    x, y = (
        np.pad(it[shown], ((0, 0), (0, 1)), constant_values=np.nan) for it in (given.x, given.y)
    )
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


def credit(page: Report, study: Study) -> None:
    """For roads from OpenStreetMap."""
    given = study.candidates.roads
    if given and (given.layer.has("osm_id") or "openstreetmap" in given.layer.note.lower()):
        page.small_print(tr("Map data: {credit}", credit=OSM_CREDIT))


def colour_bar(drawn: ScalarMappable, axes: list[Axes]) -> None:
    """The key to `density`."""
    axes[0].figure.colorbar(
        drawn, ax=axes, label=tr("Vehicles"), shrink=0.7, aspect=30, pad=0.01, panchor=False
    )


def scale_bar(axis: Axes) -> None:
    """A round length in the lower left corner."""
    (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
    power = 10 ** np.floor(np.log10((east - west) / 4))
    metres = power * max(step for step in (1, 2, 5) if step * power <= (east - west) / 4 + 1e-9)
    x, y = west + 0.03 * (east - west), south + 0.04 * (north - south)
    axis.plot([x, x + metres], [y, y], color=INK, linewidth=2, solid_capstyle="butt", zorder=6)
    backing = {"color": "white", "alpha": 0.8, "pad": 1}
    label = local("{:g} km", metres / 1000) if metres >= 1000 else local("{:g} m", metres)
    axis.annotate(label, (x, y), (0, 4), textcoords="offset points", fontsize=9, bbox=backing)


def footprints(axis: Axes, study: Study, zone_numbers: Array) -> None:
    """What units in these zones cover."""
    zones, placed = study.candidates.zones, zone_numbers[zone_numbers >= 0]
    if len(placed):
        shapes = zones.footprints(placed)
        rings = np.column_stack([shapes.x, shapes.y]).reshape(len(placed), -1, 2)
        outlines = list(rings * zones.plane.scale)
        axis.add_collection(
            PolyCollection(
                outlines, facecolors=f"{_NEW}38", edgecolors=NEW_UNIT, linewidths=0.6, zorder=2.5
            )
        )


def units(axis: Axes, study: Study, placed: Units, *, labelled: bool = False) -> None:
    """New units in blue and existing ones in grey, on their footprints."""
    footprints(axis, study, placed.numbers)
    if labelled and len(placed.layer) <= _MOST_LABELS:
        numbers(axis, study, placed)
    else:
        at = _places(study, placed)
        axis.scatter(
            at.real, at.imag, 24, _colours(placed), edgecolors="white", linewidths=0.7, zorder=3
        )


def numbers(axis: Axes, study: Study, placed: Units) -> None:
    """Each unit's rank in a disc. One that would hide another stands aside, on a line."""
    at = _places(study, placed)[:_MOST_LABELS]
    (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
    width, height = axis.figure.bbox.size / axis.figure.dpi * 72 * (0.85, 0.95)
    size = 9 if len(at) <= 30 else 6.5
    across = size * (1.9 if len(at) < 100 else 2.3)
    shown = _apart(at, across * max((east - west) / width, (north - south) / height))
    for start, end in zip(at[shown != at], shown[shown != at]):
        axis.plot(
            [start.real, end.real],
            [start.imag, end.imag],
            "-o",
            color=INK,
            linewidth=0.6,
            markersize=2.5,
            zorder=3,
        )
    colours = _colours(placed)[: len(at)]
    axis.scatter(
        shown.real, shown.imag, across**2, colours, edgecolors="white", linewidths=0.7, zorder=4
    )
    for rank, place in enumerate(shown, 1):
        axis.text(
            place.real,
            place.imag,
            str(rank),
            ha="center",
            va="center_baseline",
            fontsize=size,
            weight="bold",
            clip_on=True,
            zorder=5,
        )


def _apart(places: Array, metres: float) -> Array:
    """Each place, or else the nearest round it that is this far from all the others."""
    ways = np.exp(2j * np.pi * np.arange(12) / 12)
    offsets = np.append(0, metres * np.outer([1.1, 1.6, 2.2, 3], ways))
    shown = places.copy()
    for unit, place in enumerate(places):
        room = np.abs((place + offsets)[:, None] - shown[:unit]).min(axis=1, initial=np.inf)
        clear = np.abs((place + offsets)[:, None] - places[unit + 1 :]).min(axis=1, initial=np.inf)
        shown[unit] += offsets[
            np.argmax((room >= metres) & ((clear >= metres / 2) | (offsets == 0)))
        ]
    return shown


def _places(study: Study, placed: Units) -> Array:
    shapes = placed.layer.shapes
    if shapes is None:
        return np.empty(0, dtype=complex)
    return np.asarray((shapes.x + 1j * shapes.y) * study.candidates.zones.plane.scale)


def _colours(placed: Units) -> list[str]:
    return [EXISTING_UNIT if it else _NEW for it in placed.layer.table["existing"].fillna(0)]
