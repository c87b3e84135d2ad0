"""Units on a report's map: their footprints, and a dot or a numbered disc for each."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from ...base.arrays import Array
from ...base.colours import EXISTING_UNIT, INK, NEW_UNIT
from ...plan.units import Units
from ...visits.study import Study

_MOST_LABELS = 300
_NEW = "#00c4eb"


def footprints(axis: Axes, study: Study, zone_numbers: Array) -> None:
    """Draw the areas that units in these zones cover."""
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
    """Draw new units in blue and existing ones in grey, on their footprints."""
    footprints(axis, study, placed.numbers)
    if labelled and len(placed.layer) <= _MOST_LABELS:
        numbers(axis, study, placed)
    else:
        at = _places(study, placed)
        axis.scatter(
            at.real, at.imag, 24, _colours(placed), edgecolors="white", linewidths=0.7, zorder=3
        )


def numbers(axis: Axes, study: Study, placed: Units) -> None:
    """Draw each unit's rank in a disc. A disc that would hide another moves aside, on a line."""
    at = _places(study, placed)[:_MOST_LABELS]
    (west, east), (south, north) = axis.get_xlim(), axis.get_ylim()
    width, height = np.array(axis.figure.bbox.size) / axis.figure.dpi * 72 * (0.85, 0.95)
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
    """Move each place to the nearest spot round it that is this far from all the others."""
    ways = np.exp(2j * np.pi * np.arange(12) / 12)
    moves = np.append(0, metres * np.outer([1.1, 1.6, 2.2, 3], ways))  # the shortest first
    shown = places.copy()
    for unit, place in enumerate(places):
        tried = (place + moves)[:, None]
        to_earlier = np.abs(tried - shown[:unit]).min(axis=1, initial=np.inf)
        to_later = np.abs(tried - places[unit + 1 :]).min(axis=1, initial=np.inf)
        # A disc that moves must not hide the place of a later unit either.
        is_free = (to_earlier >= metres) & ((to_later >= metres / 2) | (moves == 0))
        shown[unit] += moves[is_free.argmax()]
    return shown


def _places(study: Study, placed: Units) -> Array:
    shapes = placed.layer.shapes
    if shapes is None:
        return np.empty(0, dtype=complex)
    return np.asarray((shapes.x + 1j * shapes.y) * study.candidates.zones.plane.scale)


def _colours(placed: Units) -> list[str]:
    flags = placed.layer.table["existing"].fillna(0)
    return [EXISTING_UNIT if is_existing else _NEW for is_existing in flags]
