"""Roads on a grid: which cells they cross, and where in a cell a unit can stand."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...base.arrays import Array, lowest_of_each, nearest_share
from ..roads.segments import Roads
from .zones import Lines

if TYPE_CHECKING:
    from .grid import Grid

#: Metres. A unit stands this far inside its cell, so that it is found there after reprojection.
_INSET = 0.01


def metres_by_cell(roads: Roads, grid: Grid) -> tuple[Array, Array]:
    """The cells that a road crosses, and the length of road in each."""
    cell, _, ends = cut_at_cells(roads, grid)
    cells, index = np.unique(cell, return_inverse=True)
    return cells, np.bincount(index, np.abs(ends[:, 1] - ends[:, 0]))


def road_points(roads: Roads, grid: Grid, cells: Array) -> tuple[Array, Array]:
    """In each cell, the point of road nearest the centre; the centre where it has no road."""
    cell, _, ends = cut_at_cells(roads, grid)
    place = nearest_on(ends, centres_of(grid, cell))
    nearest = lowest_of_each(cell, np.abs(place - centres_of(grid, cell)))
    found = np.isin(cells, cell)
    stand = centres_of(grid, cells)
    stand[found] = place[nearest[np.searchsorted(cell[nearest], cells[found])]]
    stand = well_inside(grid, cells, stand)
    return stand.real, stand.imag


def centres_of(grid: Grid, cells: Array) -> Array:
    """As x + iy, like all positions here."""
    x, y = grid.centres(cells)
    return np.asarray(x + 1j * y)


def nearest_on(ends: Array, places: Array) -> Array:
    """The point of each piece that is nearest to its place."""
    away, step = places - ends[..., 0], ends[..., 1] - ends[..., 0]
    return np.asarray(
        ends[..., 0] + step * nearest_share(away.real, away.imag, step.real, step.imag)
    )


def well_inside(grid: Grid, cells: Array, places: Array) -> Array:
    """The places, moved off the edges of their cells."""
    centre = centres_of(grid, cells)
    east, north = grid.width / 2 - _INSET, grid.height / 2 - _INSET
    away = places - centre
    return np.asarray(centre + away.real.clip(-east, east) + 1j * away.imag.clip(-north, north))


def cut_at_cells(roads: Roads, grid: Grid) -> tuple[Array, Array, Array]:
    """The segments cut at the cell edges: each piece's cell, its segment, and its two ends."""
    passes = grid.passes(Lines.of_segments(roads.x, roads.y))
    passes = passes.take(passes.leave - passes.enter > 1e-9)
    segment = (passes.enter // 2).astype(np.int64)
    share = np.column_stack([passes.enter, passes.leave]) - 2 * segment[:, None]
    start, end = roads.ends[segment].T
    return passes.zone, segment, start[:, None] + share * (end - start)[:, None]
