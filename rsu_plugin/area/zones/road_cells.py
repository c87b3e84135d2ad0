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
    cell, _, _, dx, dy = _cut(roads, grid)
    cells, index = np.unique(cell, return_inverse=True)
    return cells, np.bincount(index, np.hypot(dx, dy))


def road_points(roads: Roads, grid: Grid, cells: Array) -> tuple[Array, Array]:
    """In each cell, the point of road nearest the centre; the centre where it has no road."""
    cell, x, y, dx, dy = _cut(roads, grid)
    centre_x, centre_y = grid.centres(cell)
    share = nearest_share(centre_x - x, centre_y - y, dx, dy)
    east, north = np.array([x + share * dx - centre_x, y + share * dy - centre_y])
    nearest = lowest_of_each(cell, np.hypot(east, north))
    found = np.isin(cells, cell)
    piece = nearest[np.searchsorted(cell[nearest], cells[found])]

    stand_x, stand_y = grid.centres(cells)
    half_width, half_height = grid.width / 2 - _INSET, grid.height / 2 - _INSET
    stand_x[found] += east[piece].clip(-half_width, half_width)
    stand_y[found] += north[piece].clip(-half_height, half_height)
    return stand_x, stand_y


def _cut(roads: Roads, grid: Grid) -> tuple[Array, Array, Array, Array, Array]:
    """The segments cut at the cell edges: each piece's cell, start and vector."""
    joined = np.tile([True, False], len(roads.x))
    passes = grid.passes(Lines(roads.x.ravel(), roads.y.ravel(), joined))
    real = passes.leave - passes.enter > 1e-9
    segment = (passes.enter[real] // 2).astype(np.int64)
    start, length = passes.enter[real] - 2 * segment, (passes.leave - passes.enter)[real]
    x, y = roads.x[segment, 0], roads.y[segment, 0]
    dx, dy = roads.x[segment, 1] - x, roads.y[segment, 1] - y
    return passes.zone[real], x + start * dx, y + start * dy, length * dx, length * dy
