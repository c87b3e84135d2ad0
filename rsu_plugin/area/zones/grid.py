"""The grid: a lattice of equal rectangles, of which some are kept. Row 0 is north."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import LimitError
from ...base.language import tr
from ...geo.layer import Layer
from ...geo.projection import Extent, Plane
from ...geo.shapes import Kind, Shapes
from .grid_crossings import cell_index, traverse
from .in_pieces import in_pieces
from .zones import Lines, Passes, ZoneRecord

MAX_CELLS = 25_000_000
#: The fields of `Grid` that units and rasters record.
LATTICE = ("west", "north", "width", "height", "columns", "rows")
#: In cells. A layer that was saved in another format may have moved by so much.
_ON_THE_LINE = 1e-4


@dataclass(frozen=True)
class Grid:
    """Cells as zones, numbered `row * columns + column`. Lengths are metres on the plane."""

    plane: Plane
    west: float
    north: float
    width: float
    height: float
    columns: int
    rows: int
    #: One flag a cell, or None when all are kept.
    kept: Array | None = None

    layer = Layer("", pd.DataFrame())
    unshaded = None

    def __post_init__(self) -> None:
        """Refuse a lattice that is too large, before anything is allocated for it."""
        if self.size > MAX_CELLS:
            raise LimitError(
                tr(
                    "The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} "
                    "cells. Use larger cells or a smaller area, and look for features far from "
                    "the rest.",
                    columns=self.columns,
                    rows=self.rows,
                    limit=MAX_CELLS,
                )
            )

    @classmethod
    def of_cell_size(cls, plane: Plane, extent: Extent, size: float) -> Grid:
        """Cover a box with squares on multiples of `size`, so one place always gives one grid."""
        west, south, east, north = (round(side / size, 9) for side in extent)
        left, top = math.floor(west), math.ceil(north)
        columns, rows = max(math.ceil(east) - left, 1), max(top - math.floor(south), 1)
        return cls(plane, left * size, top * size, size, size, columns, rows)

    @classmethod
    def of_divisions(cls, plane: Plane, extent: Extent, count: int) -> Grid:
        """Cut a box into `count` by `count` rectangles.

        A box with no width or height gets a metre a cell.
        """
        width = (extent.east - extent.west) / count or 1.0
        height = (extent.north - extent.south) / count or 1.0
        return cls(plane, extent.west, extent.north, width, height, count, count)

    @property
    def size(self) -> int:
        """The number of cells in the lattice, kept or not."""
        return self.columns * self.rows

    @property
    def cells(self) -> Array:
        """The ids of the kept cells."""
        return np.arange(self.size) if self.kept is None else np.flatnonzero(self.kept)

    @property
    def extent(self) -> Extent:
        """The bounding box of the lattice."""
        south, east = self.north - self.rows * self.height, self.west + self.columns * self.width
        return Extent(self.west, south, east, self.north)

    @property
    def across(self) -> float:
        """The longer side of a cell."""
        return max(self.width, self.height)

    @property
    def total_area(self) -> float:
        """The square metres of the kept cells."""
        return len(self.cells) * self.width * self.height

    @property
    def placement_box(self) -> tuple[float, float]:
        """The width and height of a cell, since a unit may stand anywhere in it."""
        return self.width, self.height

    def covering(self, plane: Plane, extent: Extent) -> Grid:
        """Extend the lattice by as many cells as it takes to hold this box."""
        scale = plane.scale / self.plane.scale
        west, north, width, height = (
            scale * length for length in (self.west, self.north, self.width, self.height)
        )
        left, right = ((side - west) / width for side in (extent.west, extent.east))
        top, bottom = ((north - side) / height for side in (extent.north, extent.south))
        left, top = (min(math.floor(edge + _ON_THE_LINE), 0) for edge in (left, top))
        columns = max(math.ceil(right - _ON_THE_LINE), self.columns) - left
        rows = max(math.ceil(bottom - _ON_THE_LINE), self.rows) - top
        return Grid(plane, west + left * width, north - top * height, width, height, columns, rows)

    def keeping(self, cells: Array) -> Grid:
        """Return the same lattice with only these cells kept."""
        kept = np.zeros(self.size, dtype=bool)
        kept[cells] = True
        return replace(self, kept=kept)

    def passes(self, lines: Lines, *, only: Array | None = None, first: bool = False) -> Passes:  # noqa: ARG002
        """Return every stay of the lines in a kept cell."""
        return in_pieces(self._passes, lines)

    def _passes(self, lines: Lines) -> Passes:
        found = traverse(*self._in_cells(lines.x, lines.y), lines.joined, self.columns, self.rows)
        return found if self.kept is None else found.take(self.kept[found.zone])

    def locate(self, layer: Layer) -> tuple[Array, Array, Array]:
        """Return the x and y of a layer's points, and the kept cell that holds each, or -1."""
        x, y = self.plane.place(layer, layer.points())
        u, v = self._in_cells(x, y)
        column, row = cell_index(u, self.columns), cell_index(v, self.rows)
        inside = (column >= 0) & (column < self.columns) & (row >= 0) & (row < self.rows)
        cell = np.where(inside, row * self.columns + column, -1)
        return x, y, cell if self.kept is None else np.where(self.kept[cell], cell, -1)

    def candidates(self, density: Array) -> Array:
        """Return the cells that a vehicle visits. On a fine grid, most cells have none."""
        return np.flatnonzero(density)

    def can_take_units(self, zones: Array) -> Array:
        """Mark all the cells, since a new unit may be put in any of them."""
        return np.ones(len(zones), dtype=bool)

    def record(self, zones: Array) -> ZoneRecord:  # noqa: ARG002
        """Return the numbers that define the lattice, for units to record."""
        return ZoneRecord(lattice={name: getattr(self, name) for name in LATTICE})

    def in_words(self, zones: Array) -> str:  # noqa: ARG002
        """Say how large a cell is."""
        return tr("Each unit covers its cell, which is {size:,.0f} m across.", size=self.across)

    def neighbours(self, zone: int) -> Array:
        """Return the cells, up to eight, that share a side or a corner with this one."""
        row, column = divmod(zone, self.columns)
        rows = np.arange(max(row - 1, 0), min(row + 2, self.rows), dtype=np.int64)
        columns = np.arange(max(column - 1, 0), min(column + 2, self.columns))
        return np.setdiff1d(rows[:, None] * self.columns + columns, [zone])

    def image(self, zones: Array, values: Array) -> Array:
        """Return an image with a pixel for each cell: these values, and NaN in other cells."""
        pixels = np.full(self.size, np.nan, dtype=np.float32)
        pixels[zones] = values
        return pixels.reshape(self.rows, self.columns)

    def centres(self, zones: Array) -> tuple[Array, Array]:
        """Return the x and y of the middle of each cell."""
        row, column = np.divmod(zones, self.columns)
        return self.west + (column + 0.5) * self.width, self.north - (row + 0.5) * self.height

    def identify(self, zones: Array) -> pd.DataFrame:
        """Return a table with the field `cell_id`, which is NULL for zone -1."""
        return pd.DataFrame({"cell_id": pd.Series(zones, dtype="Int64").mask(zones < 0)})

    def added_areas(self, zones: Array) -> Array:
        """Return the whole area of each cell, since cells do not overlap."""
        return np.full(len(zones), self.width * self.height)

    def footprints(self, zones: Array) -> Shapes:
        """Return the cells' outlines. Neighbours have exactly the same corners."""
        row, column = np.divmod(zones[:, None], self.columns)
        x = self.west + (column + np.array([0, 0, 1, 1, 0])) * self.width
        y = self.north - (row + np.array([0, 1, 1, 0, 0])) * self.height
        return self.plane.shapes(Kind.POLYGON, x, y)

    def _in_cells(self, x: Array, y: Array) -> tuple[Array, Array]:
        return (x - self.west) / self.width, (self.north - y) / self.height
