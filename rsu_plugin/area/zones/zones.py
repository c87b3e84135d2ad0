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
        """From (segments, 2). Segment k starts at vertex 2k."""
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
        """These passes alone."""
        return Passes(self.zone[rows], self.enter[rows], self.leave[rows])

    @classmethod
    def in_order(cls, zone: Array, enter: Array, leave: Array) -> Passes:
        """From any order."""
        return cls(zone, enter, leave).take(np.lexsort((zone, enter)))

    @property
    def step_counts(self) -> Array:
        """How many steps each pass is on. One that takes no time is on one."""
        return np.maximum(np.ceil(self.leave) - np.floor(self.enter), 1).astype(np.int64)

    def steps(self) -> tuple[Array, Array]:
        """For each of those steps: its pass, and the vertex that it starts from."""
        row, later = spread(self.step_counts)
        return row, self.enter.astype(np.int64)[row] + later


def joined_up(zone: Array, enter: Array, leave: Array) -> Passes:
    """Pieces of passes, made one where they touch. The result is in order of zone."""
    order = np.lexsort((leave, enter, zone))
    zone, enter, leave = zone[order], enter[order], leave[order]
    opens = run_starts(zone) | (enter > np.roll(leave, 1) + 1e-7)
    return Passes(zone[opens], enter[opens], leave[np.roll(opens, -1)])


class Boundary(Protocol):
    """What decides which vehicles count: a study area's polygons, or a grid."""

    @property
    def extent(self) -> Extent:
        """The box round it."""

    def passes(self, lines: Lines) -> Passes:
        """Where the lines are inside."""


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
        """The map that they lie on."""

    @property
    def size(self) -> int:
        """One more than the highest zone number."""

    @property
    def extent(self) -> Extent:
        """The box round all that they cover."""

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
    def leeway(self) -> tuple[float, float]:
        """The width and height of the box round a zone's centre in which its unit may stand."""

    @property
    def neighbours(self) -> Callable[[int], Array] | None:
        """The function that finds the zones next to one, or None if they have no neighbours."""

    @property
    def unshaded(self) -> Zones | None:
        """The same zones as if nothing stood in the way, or None if nothing does."""

    def passes(self, lines: Lines, *, only: Array | None = None, first: bool = False) -> Passes:
        """Where the lines are inside a zone.

        To save work, it may leave out all zones but `only`; and with `first`, all but the places
        where a line first enters a zone.
        """

    def locate(self, layer: Layer) -> tuple[Array, Array, Array]:
        """Where on the plane the units of a point layer are, and the zone of each, or -1."""

    def candidates(self, density: Array) -> Array:
        """The zones worth numbering for a strategy, given the vehicles of every zone."""

    def can_take_units(self, zones: Array) -> Array:
        """Which of these zones a new unit may be put in."""

    def record(self, zones: Array) -> ZoneRecord:
        """Return what units in these zones are to record."""

    def in_words(self, zones: Array) -> str:
        """Say in a sentence what a unit in these zones covers."""

    def image(self, zones: Array, values: Array) -> Array | None:
        """(rows, columns) over the extent: these values, and NaN. None if they are no lattice."""

    def centres(self, zones: Array) -> tuple[Array, Array]:
        """The middle of each zone."""

    def identify(self, zones: Array) -> pd.DataFrame:
        """The zones' ids as the first column, NULL for zone -1, and any fields of their own."""

    def added_areas(self, zones: Array) -> Array:
        """The square metres that each of these distinct zones adds to the ones before it."""

    def footprints(self, zones: Array) -> Shapes:
        """What these zones cover, as polygons."""
