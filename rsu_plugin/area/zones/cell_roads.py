"""The roads in cells: their length, and the best spots for a unit on the main road of each."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array, lowest_of_each, run_starts
from ...base.feedback import Feedback
from ...geo.vectors import nearest_on
from ...roads.classes import road_ranks
from ...roads.segments import Roads
from .disc_crossings import Discs
from .gates import HALF_WIDTH, SPACING, Gates
from .zones import Lines, Zones

#: The road goes on for as long as it has this share of the vehicles of its busiest piece.
_STILL_BUSY = 0.8
#: With a smaller share of a cell's vehicles on its busiest road, the paths miss the roads.
_LEAST_SHARE = 0.2
#: Metres within which a junction is on a piece of road.
_ON = 0.5
#: Metres. A unit stands this far inside its cell, so that it is found there after reprojection.
_INSET = 0.01


@dataclass(frozen=True)
class Spots:
    """Places for a unit as x + iy, in order of cell, and within a cell the best first."""

    cell: Array
    place: Array

    def take(self, rows: Array) -> Spots:
        """Return only these rows of the spots."""
        return Spots(self.cell[rows], self.place[rows])

    def of(self, cell: int) -> Array:
        """Return the places in one cell, the best first."""
        return self.place[slice(*np.searchsorted(self.cell, [cell, cell + 1]))]


NO_SPOTS = Spots(np.empty(0, dtype=np.int64), np.empty(0, dtype=complex))


@dataclass(frozen=True)
class CellRoads:
    """Short pieces of road, each within one cell, in order along their lines."""

    grid: Zones
    roads: Roads
    #: The segments of the roads in and round the cells.
    near: Array
    cell: Array
    feature: Array
    #: The start and the end of each piece as x + iy, in an array of (pieces, 2).
    ends: Array

    @classmethod
    def of(cls, roads: Roads, grid: Zones, cells: Array) -> CellRoads | None:
        """Cut the roads in these cells into pieces. Return None if the cells have no road."""
        radius = np.full(len(cells), np.hypot(*grid.placement_box) / 2 + 2 * HALF_WIDTH)
        passes = Discs.indexed(*grid.centres(cells), radius).passes(
            Lines.of_segments(roads.x, roads.y)
        )
        near = np.unique(passes.enter.astype(np.int64) // 2)
        if not len(near):
            return None
        short = roads.take(near).cut_to(_spacing(grid) / 2)
        cell, segment, ends = _cut_at_cells(short, grid)
        kept = np.isin(cell, cells) & (ends[:, 0] != ends[:, 1])
        if not kept.any():
            return None
        return cls(grid, roads, near, cell[kept], short.feature[segment[kept]], ends[kept])

    @cached_property
    def gates(self) -> Gates:
        """The gates across the pieces. A gate's `road` is the first piece of the line it is on."""
        return Gates.across(self.ends, self._line, self.roads.take(self.near), _spacing(self.grid))

    @cached_property
    def _line(self) -> Array:
        opens = run_starts(self.cell, self.feature)
        opens[1:] |= np.abs(self.ends[1:, 0] - self.ends[:-1, 1]) > _ON
        return np.flatnonzero(opens)[np.cumsum(opens) - 1]

    def spots(self, shares: Array | None, feedback: Feedback) -> Spots:
        """Rank the spots by each gate's share of its cell's vehicles, or else by road class."""
        ranks = road_ranks(self.roads.layer)
        if shares is None and ranks is None:
            return NO_SPOTS
        rank = np.full(len(self.cell), -np.inf) if ranks is None else ranks[self.feature]
        share = np.zeros(len(self.cell))
        if shares is not None:
            share = shares[self.gates.nearest(self.ends, self._line)]
        from ...roads.joining import join_roads  # slow to import

        network = join_roads(self.roads, feedback.muted(), self.near)
        junctions = network.nodes[network.arms >= 3]
        junction, touched = self._touches(junctions)
        order = np.argsort(self.cell, kind="stable")
        found = [NO_SPOTS]
        for pieces in np.split(order, np.flatnonzero(run_starts(self.cell[order]))[1:]):
            feedback.check()
            ends, cell = self.ends[pieces], self.cell[pieces[:1]]
            here = self.cell[touched] == cell
            touching = np.searchsorted(pieces, touched[here])
            if share[pieces].max() >= _LEAST_SHARE:
                is_main, worth = _busiest_road(ends, share[pieces], touching), share[pieces]
            else:
                is_main = (rank[pieces] == rank[pieces].max()) & np.isfinite(rank[pieces])
                worth = 2 ** rank[pieces].clip(-20)
            centre = _centres_of(self.grid, cell)
            best = _ranked(junctions[junction[here]], is_main[touching], worth[touching], centre)
            points = nearest_on(ends[is_main], centre)
            places = np.append(best, points[np.argsort(np.abs(points - centre), kind="stable")])
            found.append(Spots(cell.repeat(len(places)), _well_inside(self.grid, cell, places)))
        return Spots(*map(np.concatenate, zip(*((spots.cell, spots.place) for spots in found))))

    def _touches(self, junctions: Array) -> tuple[Array, Array]:
        """Return each pair of a junction and a piece that it lies on."""
        if not len(junctions):
            return np.empty(0, dtype=np.int64), np.empty(0, dtype=np.int64)
        discs = Discs.indexed(junctions.real, junctions.imag, np.full(len(junctions), _ON))
        passes = discs.passes(Lines.of_segments(self.ends.real, self.ends.imag))
        return passes.zone, passes.enter.astype(np.int64) // 2


def metres_by_cell(roads: Roads, grid: Zones) -> tuple[Array, Array]:
    """Return the cells that a road crosses, and the length of road in each."""
    cell, _, ends = _cut_at_cells(roads, grid)
    cells, index = np.unique(cell, return_inverse=True)
    return cells, np.bincount(index, np.abs(ends[:, 1] - ends[:, 0]))


def road_points(roads: Roads, grid: Zones, cells: Array) -> tuple[Array, Array]:
    """Return the point of road nearest each cell's centre, or the centre if it has no road."""
    cell, _, ends = _cut_at_cells(roads, grid)
    place = nearest_on(ends, _centres_of(grid, cell))
    nearest = lowest_of_each(cell, np.abs(place - _centres_of(grid, cell)))
    found = np.isin(cells, cell)
    stand = _centres_of(grid, cells)
    stand[found] = place[nearest[np.searchsorted(cell[nearest], cells[found])]]
    stand = _well_inside(grid, cells, stand)
    return stand.real, stand.imag


def _centres_of(grid: Zones, cells: Array) -> Array:
    x, y = grid.centres(cells)
    return np.asarray(x + 1j * y)


def _well_inside(grid: Zones, cells: Array, places: Array) -> Array:
    """Move the places off the edges of their cells."""
    centre = _centres_of(grid, cells)
    east, north = (side / 2 - _INSET for side in grid.placement_box)
    away = places - centre
    return np.asarray(centre + away.real.clip(-east, east) + 1j * away.imag.clip(-north, north))


def _cut_at_cells(roads: Roads, grid: Zones) -> tuple[Array, Array, Array]:
    """Cut the segments at the cell edges. Return each piece's cell, segment and two ends."""
    passes = grid.passes(Lines.of_segments(roads.x, roads.y))
    passes = passes.take(passes.leave - passes.enter > 1e-9)
    segment = (passes.enter // 2).astype(np.int64)
    share = np.column_stack([passes.enter, passes.leave]) - 2 * segment[:, None]
    start, end = roads.ends[segment].T
    return passes.zone, segment, start[:, None] + share * (end - start)[:, None]


def _spacing(grid: Zones) -> float:
    return min(SPACING, grid.across / 3)


def _busiest_road(ends: Array, share: Array, touching: Array) -> Array:
    """Mark the busiest piece and those that continue it. `touching` lists pieces at junctions."""
    is_main = _connected(ends, share == share.max(), share >= _STILL_BUSY * share.max())
    if not len(touching) or is_main[touching].any():
        return is_main
    # Before a fork the gates are narrow and see less, but no vehicle leaves the road there.
    at_junction = np.isin(np.arange(len(ends)), touching)
    between = _connected(ends, is_main, ~at_junction)
    last = at_junction & np.isin(ends.round(1), ends[between].round(1)).any(axis=1)
    return np.asarray(is_main | last)


def _connected(ends: Array, start: Array, among: Array) -> Array:
    """Mark the pieces of `start`, and those of `among` that connect to them through `among`."""
    nodes = np.unique(ends.ravel().round(1), return_inverse=True)[1].reshape(-1, 2)
    found, is_reached = start, np.zeros(nodes.size, dtype=bool)
    while True:
        is_reached[nodes[found]] = True
        further = among & ~found & is_reached[nodes].any(axis=1)
        if not further.any():
            return found
        found = found | further


def _ranked(junction: Array, is_main: Array, worth: Array, centre: Array) -> Array:
    """Sort the main road's junctions: crossroads first, then by best side road, then nearest.

    The arrays have a row for each piece at each junction.
    """
    places, which = np.unique(junction, return_inverse=True)
    main_arms, side_road = np.bincount(which[is_main], minlength=len(places)), np.zeros(len(places))
    np.maximum.at(side_road, which[~is_main], worth[~is_main])
    order = np.lexsort((np.abs(places - centre), -side_road, main_arms <= 2))
    return np.asarray(places[order][main_arms[order] > 0])
