"""The flows of a grid, written as two rasters. docs/outputs.md describes them."""

from __future__ import annotations

import base64
import hashlib
import json
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from ..area.zones.grid import LATTICE, Grid
from ..base.arrays import Array, run_starts
from ..base.errors import LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.threads import in_parallel
from ..files.writing import geotiff
from ..files.writing.geotiff import Header
from ..files.writing.sparse_tiles import Pixels, by_tile_row
from .flows import Flows
from .rounds import FORMAT

MAX_MIGRATION_CELLS, MAX_MIGRATION_SIDE = 160_000, 1000
_NODATA = -1
#: How many cells of one row are turned into pixels at a time. More need more memory.
_CELLS_AT_ONCE = 16


@dataclass(frozen=True)
class GridFlows:
    """The flows of a grid, with the cell number of each of their zones."""

    grid: Grid
    cells: Array
    flows: Flows
    #: Which of the cells can take a unit, if there was a `STUDY_AREA`.
    in_area: Array | None = None


def check_migration_size(grid: Grid) -> None:
    """Refuse a grid too large for a migration raster, which has a pixel per pair of cells."""
    if grid.size > MAX_MIGRATION_CELLS or max(grid.columns, grid.rows) > MAX_MIGRATION_SIDE:
        raise LimitError(
            tr(
                "A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the "
                "limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan "
                "roadside units (rsu:plan) without that output.",
                columns=grid.columns,
                rows=grid.rows,
                cells=MAX_MIGRATION_CELLS,
                side=MAX_MIGRATION_SIDE,
            )
        )


def write_density(path: Path, source: GridFlows, settings: Mapping[str, object]) -> None:
    """Write the density raster, with one pixel for each cell."""
    header = _header(source, settings, migration=False)
    geotiff.write(path, header, _density_pixels(source)[None])


def write_migration(
    path: Path, source: GridFlows, settings: Mapping[str, object], feedback: Feedback
) -> None:
    """Write the migration raster, with a small copy of the grid in each cell, and no empty tile."""
    check_migration_size(source.grid)
    header = _header(source, settings, migration=True)
    geotiff.write_sparse(path, header, _migration_pixels(source, feedback), feedback)


def _density_pixels(source: GridFlows) -> Array:
    grid, density = source.grid, source.flows.density
    pixels = np.full(grid.size, _NODATA, dtype="<i4")
    pixels[grid.cells] = 0
    pixels[source.cells] = density
    return pixels.reshape(grid.rows, grid.columns)


def fingerprint(density: Array) -> str:
    """Return a hash of the density, which shows whether two rasters come from one run."""
    return hashlib.sha256(density.astype("<i4").tobytes()).hexdigest()[:16]


def _cells_as_text(cells: Array, grid: Grid) -> str:
    bits = np.packbits(np.bincount(cells, minlength=grid.size) > 0)
    return base64.b64encode(zlib.compress(bits.tobytes())).decode()


def _header(source: GridFlows, settings: Mapping[str, object], migration: bool) -> Header:
    grid, scale = source.grid, source.grid.plane.scale
    across, down = (grid.columns, grid.rows) if migration else (1, 1)
    lattice = {name: getattr(grid, name) for name in LATTICE}
    tags = {
        "RSU_FORMAT": "1",
        "RSU_KIND": "migration" if migration else "density",
        "RSU_GRID": json.dumps({**lattice, "crs": grid.plane.crs, "scale": scale}),
        "RSU_VEHICLES": str(source.flows.vehicles),
        "RSU_MIN_COUNT": str(source.flows.min_count),
        "RSU_SETTINGS": json.dumps(settings),
        "RSU_FINGERPRINT": fingerprint(_density_pixels(source)),
    }
    if (earlier := source.flows.earlier) is not None:
        # A first round keeps format 1, so that an older release still reads it.
        tags["RSU_FORMAT"] = str(FORMAT)
        tags["RSU_LEFT_OUT"] = str(earlier.left_out)
        tags["RSU_UNIT_ZONES"] = str(earlier.zones)
        tags["RSU_COVERED_BY"] = earlier.digest
    if source.in_area is not None:
        tags["RSU_IN_AREA"] = _cells_as_text(
            source.cells[source.in_area & (source.flows.density > 0)], grid
        )
    in_metres = (grid.west, grid.width / across, 0, grid.north, 0, -grid.height / down)
    return Header(
        grid.columns * across,
        grid.rows * down,
        ("onward", "arriving") if migration else ("vehicles",),
        "float32" if migration else "int32",
        grid.plane.crs,
        tuple(length / scale for length in in_metres),
        None if migration else _NODATA,
        tags,
    )


def _migration_pixels(source: GridFlows, feedback: Feedback) -> Iterator[Pixels]:
    """Yield the pixels of the migration raster that are not zero, from north to south."""
    grid, flows = source.grid, source.flows
    row, column = (part.astype(np.int32) for part in np.divmod(source.cells, grid.columns))
    # For each column of a block of flows: its band, and its pixel in a miniature.
    band = np.repeat(np.arange(2, dtype=np.int32), len(row))
    down, across = np.tile(row, 2), np.tile(column, 2)

    def of_cells(zones: Array) -> list[Pixels]:
        block = flows.block(zones, feedback).tocoo()
        i, j = block.row.astype(np.intp), block.col.astype(np.intp)
        ratio = (block.data / flows.density[zones][i]).astype(np.float32)
        y, x = row[zones[0]] * grid.rows + down[j], (column[zones] * grid.columns)[i] + across[j]
        return by_tile_row(y, x, band[j], ratio, bands=2)

    def of_row(zones: Array) -> list[Pixels]:
        pieces = np.array_split(zones, -(-len(zones) // _CELLS_AT_ONCE))
        return sorted(chain.from_iterable(map(of_cells, pieces)), key=lambda pixels: pixels.row)

    rows_of_cells = np.split(np.arange(len(row)), np.flatnonzero(run_starts(row)))[1:]
    return chain.from_iterable(in_parallel(of_row, rows_of_cells))
