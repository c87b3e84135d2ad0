"""What the site sheets say and show, ready to be laid out. Places are metres on one plane."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...geo.geometries import parts_of
from ...geo.projection import Extent
from ...geo.shapes import Shapes, feature_boxes

#: Millimetres on paper: the maps of the overview and of a unit, and a unit's close-up.
MAP_WIDTH, MAP_HEIGHT, CLOSE_UP = 180.0, 140.0, 72.0
#: The overview lists up to this many units, in rows of this height. With more, its map is taller.
LISTED, ROW_HEIGHT, OVERVIEW_HEIGHT = 20, 5.6, 225.0
#: Millimetres for each metre of a box, with 12 % to spare.
_MM_WITH_MARGIN = 1120
#: A map's scale is one of these times a power of ten.
_ROUND_SCALES = np.array([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10])


@dataclass(frozen=True)
class View:
    """A map: its centre, its size on paper in millimetres, and its scale as 1:n."""

    x: float
    y: float
    width: float
    height: float
    scale: float

    @classmethod
    def holding(cls, box: Extent, width: float, height: float, closest: float) -> View:
        """Return a view of the box with a margin, at a round scale no larger than `closest`."""
        needed = _MM_WITH_MARGIN * max(
            (box.east - box.west) / width, (box.north - box.south) / height
        )
        needed = max(needed, closest)
        scales = _ROUND_SCALES * 10 ** np.floor(np.log10(needed))
        middle = (box.west + box.east) / 2, (box.south + box.north) / 2
        return cls(*middle, width, height, float(scales[scales >= needed * (1 - 1e-9)][0]))

    @property
    def metres_per_mm(self) -> float:
        """The metres on the ground for one millimetre on paper."""
        return self.scale / 1000

    @property
    def extent(self) -> Extent:
        """The box on the ground that the map shows."""
        east, north = (side * self.metres_per_mm / 2 for side in (self.width, self.height))
        return Extent(self.x - east, self.y - north, self.x + east, self.y + north)


@dataclass(frozen=True)
class Backdrop:
    """Roads or buildings, with a name for each feature if they have any."""

    shapes: Shapes
    names: list[str] | None = None

    def within(self, box: Extent) -> list[tuple[bytes, str]]:
        """Return each line or polygon whose own box touches this one, as WKB with its name."""
        west, south, east, north = self._boxes
        shown = (
            (east >= box.west) & (west <= box.east) & (north >= box.south) & (south <= box.north)
        )
        parts = parts_of(self.shapes.take(shown[self._feature]))
        return [(part.wkb, self.names[feature] if self.names else "") for feature, part in parts]

    @cached_property
    def _feature(self) -> Array:
        return np.unique(self.shapes.feature, return_inverse=True)[1]

    @cached_property
    def _boxes(self) -> tuple[Array, Array, Array, Array]:
        return feature_boxes(self.shapes.x, self.shapes.y, self.shapes.feature)


@dataclass(frozen=True)
class Sheet:
    """The page of one unit."""

    number: int
    x: float
    y: float
    is_existing: bool
    heading: str
    #: Its street or its name, or empty.
    place: str
    #: Labels and values.
    facts: list[tuple[str, str]]
    #: A shapely polygon, and what the legend calls it. None and empty where it is not known.
    footprint: Any
    footprint_label: str
    view: View
    close_up: View
    #: Degrees clockwise from the top of the page to true north. None for plain metres.
    north: float | None


@dataclass(frozen=True)
class Booklet:
    """The overview, and the sheets that follow it."""

    title: str
    #: The answer in one sentence, and what a reader must know to understand it.
    summary: str
    remarks: str
    view: View
    #: The overview's table, with its head first. Empty if the units are too many.
    table: list[list[str]]
    sheets: list[Sheet]
    roads: Backdrop | None
    buildings: Backdrop | None
    #: What the figures hold for, which is said on every page.
    caveat: str


def pushed_apart(places: Array, diameter: float, view: View) -> Array:
    """Move discs at these places (complex numbers) until none overlap. Earlier ones move least."""
    turn = np.arange(4000)
    spiral = np.sqrt(turn) * np.exp(1j * np.pi * (3 - np.sqrt(5)) * turn) * diameter / 3
    # A disc stays, or it moves far enough to show the place that it belongs to.
    spiral = spiral[(turn == 0) | (np.abs(spiral) >= diameter)]
    room, placed = view.extent.grown(-diameter / 2), np.empty(0, dtype=complex)
    for place in places:
        spots = place + spiral
        spots = spots[room.holds(spots.real, spots.imag)]
        found = place
        for start in range(0, len(spots), 100):
            some = spots[start : start + 100]
            is_free = (np.abs(some[:, None] - placed) >= diameter).all(axis=1)
            if is_free.any():
                found = some[is_free.argmax()]
                break
        placed = np.append(placed, found)
    return placed
