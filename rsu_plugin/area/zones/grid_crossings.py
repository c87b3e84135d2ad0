"""The exact cells that lines run through, on a lattice of unit squares.

A point on a line between cells belongs to the cell east or south of it, and the lattice's outer
edge belongs to the lattice. Running through a corner is no stay in the two cells beside it.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, offsets, spread
from .zones import Passes

#: In cells. Rounding must not push a point on a line, or a step through a corner, to either side.
_EPSILON = 1e-9


def cell_index(position: Array, count: int) -> Array:
    """Return the column or row of each position. Outside the lattice it is -1 or `count`."""
    index = np.floor(position + _EPSILON).clip(-1, count).astype(np.int32)
    beyond = np.flatnonzero(index == count)
    index[beyond[position[beyond] <= count + _EPSILON]] = count - 1
    return index


def traverse(u: Array, v: Array, joined: Array, columns: int, rows: int) -> Passes:
    """Find the passes of lines whose vertices are `u` cells east and `v` south of the origin."""
    column, row = cell_index(u, columns), cell_index(v, rows)
    arrives_joined = np.roll(joined, 1)

    # A pass opens where a line starts, and at every lattice line that a step crosses.
    crossings = np.abs(column - np.roll(column, 1)) + np.abs(row - np.roll(row, 1))
    openings = np.where(arrives_joined, crossings, 1)
    vertex = np.flatnonzero(openings)
    openings = openings[vertex]
    first = offsets(openings)
    step = np.flatnonzero(arrives_joined[vertex])
    origin = vertex[step] - 1

    pass_column, pass_row = np.repeat(column[vertex], openings), np.repeat(row[vertex], openings)
    enter = np.repeat(vertex.astype(float), openings)
    brief = np.zeros(len(enter), dtype=bool)

    owner, rank = spread(openings[step])
    slot = first[step][owner] + rank
    pass_column[slot], pass_row[slot], share, brief[slot] = _cross(
        (u[origin], u[origin + 1], column[origin], column[origin + 1]),
        (v[origin], v[origin + 1], row[origin], row[origin + 1]),
        owner,
        rank,
    )
    enter[slot] = origin[owner] + share

    # A pass ends where the next opens, unless that starts a new line: then at the vertex before.
    leave = np.append(enter[1:], len(u) - 1)[: len(enter)]
    leave[first[:-1][~arrives_joined[vertex]][1:] - 1] -= 1

    inside = (pass_column >= 0) & (pass_column < columns) & (pass_row >= 0) & (pass_row < rows)
    kept = np.flatnonzero(inside & ~brief)
    return Passes(pass_row[kept] * columns + pass_column[kept], enter[kept], leave[kept])


def _cross(
    east: tuple[Array, Array, Array, Array],
    south: tuple[Array, Array, Array, Array],
    owner: Array,
    rank: Array,
) -> tuple[Array, Array, Array, Array]:
    """Return the column and row that crossing `rank` of step `owner` enters, and where.

    Each axis gives the steps' start and end, as positions and as cells. The last result marks
    the cells that are left again at the same point.
    """
    (u0, u1, column0, column1), (v0, v1, row0, row1) = east, south
    du, dv = u1 - u0, v1 - v0
    across, down = np.abs(column1 - column0), np.abs(row1 - row0)
    column_sign, row_sign = np.sign(column1 - column0), np.sign(row1 - row0)
    first = offsets(across + down)

    # The k-th column line comes after k column lines and after the row lines crossed by then.
    # That merges the two kinds of crossing without a sort.
    step, k = spread(across)
    line = column0[step] + column_sign[step] * k + (column_sign[step] > 0)
    row_there = np.floor(v0[step] + (line - u0[step]) / du[step] * dv[step])
    rows_before = ((row_there - row0[step]) * row_sign[step]).clip(0, down[step]).astype(np.int64)
    is_column_line = np.zeros(len(owner), dtype=bool)
    is_column_line[first[step] + k + rows_before] = True

    columns_so_far = np.cumsum(is_column_line) - offsets(across)[owner]
    column = column0[owner] + column_sign[owner] * columns_so_far
    row = row0[owner] + row_sign[owner] * (rank + 1 - columns_so_far)
    distance = np.where(
        is_column_line,
        column + (column_sign < 0)[owner] - u0[owner],
        row + (row_sign < 0)[owner] - v0[owner],
    )
    share = (distance / np.where(is_column_line, du[owner], dv[owner])).clip(0, 1)

    brief = np.zeros(len(owner), dtype=bool)
    reach = (np.abs(du) + np.abs(dv))[owner[1:]]
    brief[:-1] = (rank[1:] > 0) & (np.diff(share) * reach < _EPSILON)
    return column, row, share, brief
