"""A zone is what one unit would cover. A new kind is one class that follows `Zones`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple, Protocol

import numpy as np
import pandas as pd

from ...base.arrays import Array, run_starts, spread
from ...geo.layer import Layer
from ...geo.projection import Extent, Plane
from ...geo.shapes import Shapes


@dataclass(frozen=True)
class Lines:
    """Vertices in metres. `joined[k]` says that a straight step runs from vertex k to k + 1."""

    x: Array
    y: Array
    joined: Array

    @staticmethod
    def of_segments(x: Array, y: Array) -> Lines:
        """Make lines from arrays of (segments, 2). Segment k starts at vertex 2k."""
        return Lines(x.ravel(), y.ravel(), np.tile([True, False], len(x)))


@dataclass(frozen=True)
class Passes:
    """Every unbroken stay of a line in a zone, in order of entry, then of zone.

    Places along the lines are a vertex's index plus the share of the step that follows it.
    """

    zone: Array
    enter: Array
    leave: Array

    def take(self, rows: Array) -> Passes:
        """Return only these rows of the passes."""
        return Passes(self.zone[rows], self.enter[rows], self.leave[rows])

    @classmethod
    def in_order(cls, zone: Array, enter: Array, leave: Array) -> Passes:
        """Make passes from arrays in any order, sorted by entry and then by zone."""
        return cls(zone, enter, leave).take(np.lexsort((zone, enter)))

    @property
    def step_counts(self) -> Array:
        """The number of steps that each pass is on. A pass of no length is on one."""
        return np.maximum(np.ceil(self.leave) - np.floor(self.enter), 1).astype(np.int64)

    def steps(self) -> tuple[Array, Array]:
        """Return for each step of each pass the pass's row, and the step's first vertex."""
        row, later = spread(self.step_counts)
        return row, self.enter.astype(np.int64)[row] + later


def merge_passes(zone: Array, enter: Array, leave: Array) -> Passes:
    """Merge the pieces of passes that touch. The result is in order of zone."""
    order = np.lexsort((leave, enter, zone))
    zone, enter, leave = zone[order], enter[order], leave[order]
    opens = run_starts(zone) | (enter > np.roll(leave, 1) + 1e-7)
    return Passes(zone[opens], enter[opens], leave[np.roll(opens, -1)])


class Boundary(Protocol):
    """The area that a vehicle must enter to count: a study area's polygons, or a grid."""

    @property
    def extent(self) -> Extent:
        """The bounding box of the area."""

    def passes(self, lines: Lines) -> Passes:
        """Return every stay of the lines inside the area."""


class ZoneRecord(NamedTuple):
    """What units record of their zones. Each kind of zone sets what it has."""

    #: The metres of radio range in each zone, NaN for zone -1; and decibels, among buildings.
    ranges: Array | None = None
    link_budget: float | None = None
    #: The numbers that fix a grid on its plane, by name.
    lattice: dict[str, float] | None = None


class Zones(Protocol):
    """What the stages need of any kind of zone. Zones are numbered from 0 in order of id."""

    @property
    def plane(self) -> Plane:
        """The plane that the zones lie on."""

    @property
    def size(self) -> int:
        """One more than the highest zone number."""

    @property
    def extent(self) -> Extent:
        """The bounding box of all the zones."""

    @property
    def across(self) -> float:
        """The metres across a typical zone."""

    @property
    def total_area(self) -> float:
        """The square metres of the whole study area, or NaN if the zones do not fill one."""

    @property
    def layer(self) -> Layer:
        """The zones' own fields, such as a cost. Zones past its last row have none."""

    @property
    def placement_box(self) -> tuple[float, float]:
        """The width and height of the box round a zone's centre in which its unit may stand."""

    @property
    def neighbours(self) -> Callable[[int], Array] | None:
        """The function that finds the zones next to one, or None if they have no neighbours."""

    @property
    def unshaded(self) -> Zones | None:
        """The same zones as if nothing stood in the way, or None if nothing does."""

    def passes(self, lines: Lines, *, only: Array | None = None, first: bool = False) -> Passes:
        """Return every stay of the lines inside a zone.

        To save work, it may leave out all zones but `only`; and with `first`, all but the places
        where a line first enters a zone.
        """

    def locate(self, layer: Layer) -> tuple[Array, Array, Array]:
        """Return the x and y on the plane of a layer's units, and the zone of each, or -1."""

    def candidates(self, density: Array) -> Array:
        """Return the zones that a strategy should consider, given the vehicles of every zone."""

    def can_take_units(self, zones: Array) -> Array:
        """Mark those of these zones that a new unit may be put in."""

    def record(self, zones: Array) -> ZoneRecord:
        """Return what units in these zones are to record."""

    def in_words(self, zones: Array) -> str:
        """Say in a sentence what a unit in these zones covers."""

    def image(self, zones: Array, values: Array) -> Array | None:
        """Return the values as (rows, columns), NaN elsewhere, or None if there is no lattice."""

    def centres(self, zones: Array) -> tuple[Array, Array]:
        """Return the x and y of the middle of each zone."""

    def identify(self, zones: Array) -> pd.DataFrame:
        """Return a table of the zones' ids, NULL for zone -1, and then any fields of their own."""

    def added_areas(self, zones: Array) -> Array:
        """Return the square metres that each of these distinct zones adds to those before it."""

    def footprints(self, zones: Array) -> Shapes:
        """Return what these zones cover, as polygons."""
