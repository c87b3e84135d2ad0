"""A grid as a layer of polygons, and the lattice recovered from such a layer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.arrays import Array, run_starts, same_as_next
from ...base.errors import InputError
from ...base.language import tr
from ...geo.layer import Layer
from ...geo.projection import choose_plane, known_crs
from ...geo.shapes import Kind, feature_boxes
from .grid import Grid

#: In cells. Files that store coordinates as text round them.
_SLACK = 1e-3


def grid_to_layer(grid: Grid, road_metres: Array) -> Layer:
    """Return a layer with one polygon for each kept cell."""
    cells = grid.cells
    row, column = np.divmod(cells, grid.columns)
    table = pd.DataFrame(
        {"cell_id": cells, "grid_row": row, "grid_col": column, "road_m": road_metres}
    )
    return Layer(tr("Grid"), table, grid.footprints(cells), grid.plane.crs)


def grid_from_layer(layer: Layer) -> Grid:
    """Find the lattice that a layer's rectangles lie on, and keep the cells that they fill."""
    shapes, crs = layer.geometry(Kind.POLYGON), known_crs(layer.crs)
    plane = choose_plane(layer.name, shapes.x, shapes.y, crs, wanted=crs)
    x, y = plane.place(layer, shapes)
    starts = np.flatnonzero(run_starts(shapes.feature))
    west, south, east, north = feature_boxes(x, y, shapes.feature)

    column, width = _fit_axis(layer, west, east)
    row, height = _fit_axis(layer, -north, -south)
    x, y = x - west.min(), y - south.min()
    strips = (np.roll(x, -1) - x) * (np.roll(y, -1) + y) / 2 * same_as_next(shapes.part)
    if not np.allclose(np.abs(np.add.reduceat(strips, starts)), width * height, rtol=4 * _SLACK):
        raise _irregular_error(layer)

    columns, rows = int(column.max()) + 1, int(row.max()) + 1
    grid = Grid(plane, float(west.min()), float(north.max()), width, height, columns, rows)
    own = _own_numbering(layer, shapes.feature[starts], grid, row, column)
    return own or grid.keeping(row * columns + column)


def _fit_axis(layer: Layer, low: Array, high: Array) -> tuple[Array, float]:
    """Return each cell's index along one axis, and the size of a cell on that axis."""
    span, typical = high.max() - low.min(), np.median(high - low)
    if typical <= 0:
        raise _irregular_error(layer)
    size = span / round(span / typical)
    start, end = (low - low.min()) / size, (high - low.min()) / size
    index = np.rint(start)
    if max(np.abs(start - index).max(), np.abs(end - index - 1).max()) > _SLACK:
        raise _irregular_error(layer)
    return index.astype(np.int64), float(size)


def _own_numbering(
    layer: Layer, features: Array, grid: Grid, row: Array, column: Array
) -> Grid | None:
    """Restore the lattice from before cells were deleted, if the fields fit the geometry."""
    fields = ("cell_id", "grid_row", "grid_col")
    if not all(map(layer.has, fields)):
        return None
    stored = np.array([layer.numbers(field)[features] for field in fields])
    if not np.isfinite(stored).all():
        return None
    cell, own_row, own_column = stored.astype(np.int64)
    above, left = int(own_row[0] - row[0]), int(own_column[0] - column[0])
    last = int(own_row.argmax())
    columns = left + grid.columns
    if own_row[last] > 0:
        columns = max(columns, int((cell[last] - own_column[last]) // own_row[last]))
    if min(above, left) < 0 or (cell != (row + above) * columns + column + left).any():
        return None
    west, north = grid.west - left * grid.width, grid.north + above * grid.height
    whole = replace(grid, west=west, north=north, columns=columns, rows=grid.rows + above)
    return whole.keeping(cell)


def _irregular_error(layer: Layer) -> InputError:
    return InputError(
        tr(
            'Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or '
            "Create grid, and delete the cells that you do not need. Do not clip or reproject it.",
            name=layer.name,
        )
    )
