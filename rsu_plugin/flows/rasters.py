"""The flows of a grid as two rasters. docs/outputs.md describes them."""

from __future__ import annotations

import base64
import hashlib
import json
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from pathlib import Path

import numpy as np

from ..area.zones.grid import Grid
from ..base.arrays import Array, run_starts
from ..base.errors import InputError, LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.threads import in_parallel
from ..files import geotiff
from ..files.geotiff import Header, Raster
from ..files.sparse_tiles import Pixels, by_tile_row
from ..geo.projection import Plane
from .flows import Flows
from .rounds import FORMAT, Round, newer_format

MAX_MIGRATION_CELLS, MAX_MIGRATION_SIDE = 160_000, 1000
_NODATA = -1
#: Of one row. The memory for their pixels grows with them.
_CELLS_AT_ONCE = 16
_LATTICE = ("west", "north", "width", "height", "columns", "rows")


@dataclass(frozen=True)
class GridFlows:
    """Flows, and the cell that each of their zones is."""

    grid: Grid
    cells: Array
    flows: Flows
    #: Which of the cells can take a unit, if there was a `STUDY_AREA`.
    in_area: Array | None = None


def check_migration_size(grid: Grid) -> None:
    """The raster has a pixel for every pair of cells."""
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
    """One pixel a cell."""
    header = _header(source, settings, migration=False)
    geotiff.write(path, header, _density_pixels(source)[None])


def write_migration(
    path: Path,
    source: GridFlows,
    settings: Mapping[str, object],
    feedback: Feedback,
) -> None:
    """A miniature of the whole grid in every cell. Only tiles that hold something are made."""
    check_migration_size(source.grid)
    header = _header(source, settings, migration=True)
    geotiff.write_sparse(path, header, _migration_pixels(source, feedback), feedback)


def _density_pixels(source: GridFlows) -> Array:
    grid, density = source.grid, source.flows.density
    pixels = np.full(grid.size, _NODATA, dtype="<i4")
    pixels[grid.cells] = 0
    pixels[source.cells] = density
    return pixels.reshape(grid.rows, grid.columns)


def _fingerprint(density: Array) -> str:
    """Tells whether two rasters come from one run."""
    return hashlib.sha256(density.astype("<i4").tobytes()).hexdigest()[:16]


def _cells_as_text(cells: Array, grid: Grid) -> str:
    bits = np.packbits(np.bincount(cells, minlength=grid.size) > 0)
    return base64.b64encode(zlib.compress(bits.tobytes())).decode()


def _in_area(density: Raster, grid: Grid) -> Array | None:
    """For every cell of the grid."""
    if "RSU_IN_AREA" not in density.tags:
        return None
    try:
        packed = base64.b64decode(density.tags["RSU_IN_AREA"])
        bits = zlib.decompressobj().decompress(packed, grid.size // 8 + 1)
    except (ValueError, zlib.error) as error:
        raise _foreign(density, "density") from error
    return np.unpackbits(np.frombuffer(bits, np.uint8), count=grid.size) > 0


def _round(raster: Raster, kind: str) -> Round | None:
    """Of a raster that `_describe` has accepted."""
    tags = raster.tags
    if int(tags["RSU_FORMAT"]) == 1:
        return None
    try:
        left_out, zones = int(tags["RSU_LEFT_OUT"]), int(tags["RSU_UNIT_ZONES"])
        if 0 <= left_out <= int(tags["RSU_VEHICLES"]):
            return Round(left_out, zones, tags["RSU_COVERED_BY"])
    except (KeyError, ValueError) as error:
        raise _foreign(raster, kind) from error
    raise _foreign(raster, kind)


def _header(source: GridFlows, settings: Mapping[str, object], migration: bool) -> Header:
    grid, scale = source.grid, source.grid.plane.scale
    across, down = (grid.columns, grid.rows) if migration else (1, 1)
    lattice = {name: getattr(grid, name) for name in _LATTICE}
    tags = {
        "RSU_FORMAT": "1",
        "RSU_KIND": "migration" if migration else "density",
        "RSU_GRID": json.dumps({**lattice, "crs": grid.plane.crs, "scale": scale}),
        "RSU_VEHICLES": str(source.flows.vehicles),
        "RSU_MIN_COUNT": str(source.flows.min_count),
        "RSU_SETTINGS": json.dumps(settings),
        "RSU_FINGERPRINT": _fingerprint(_density_pixels(source)),
    }
    if (earlier := source.flows.earlier) is not None:
        # Only now, so that an older release reads all that it can understand, and nothing else.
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
    """Those that are not zero, north first."""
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
        return sorted(chain.from_iterable(map(of_cells, pieces)), key=lambda it: it.row)

    rows_of_cells = np.split(np.arange(len(row)), np.flatnonzero(run_starts(row)))[1:]
    return chain.from_iterable(in_parallel(of_row, rows_of_cells))


@contextmanager
def read_flows(density_path: Path, migration_path: Path) -> Iterator[GridFlows]:
    """The flows in a pair of rasters.

    One window of the migration raster is read for each chosen cell.
    """
    with geotiff.opened(density_path) as density:
        grid, vehicles, min_count = _describe(density, "density")
        pixels = density.read(0, 0, grid.columns, grid.rows).ravel()
        in_area, earlier = _in_area(density, grid), _round(density, "density")
    with geotiff.opened(migration_path) as migration:
        if _describe(migration, "migration")[0] != grid:
            raise _mismatch(density, migration, tr("they come from different grids"))
        if _round(migration, "migration") != earlier:
            raise _mismatch(density, migration, tr("they come from different rounds"))
        same_run = all(
            density.tags[tag] == migration.tags[tag] for tag in ("RSU_VEHICLES", "RSU_MIN_COUNT")
        )
        if not same_run or migration.tags.get("RSU_FINGERPRINT") != _fingerprint(pixels):
            raise _mismatch(
                density, migration, tr("they come from different traces, or one was edited")
            )
        cells = np.flatnonzero(pixels > 0)
        none_left = earlier is not None and (min_count <= 1 or earlier.left_out == vehicles)
        if not len(cells) and not none_left:
            raise InputError(
                tr(
                    'Every cell of "{name}" is empty because of MIN_COUNT. Make the raster again '
                    "with a lower value.",
                    name=density.name,
                )
            )
        counts = pixels[cells].astype(np.int64)

        @lru_cache(maxsize=2)  # a strategy, the estimate and the floor ask in turn
        def through(zone: int) -> tuple[Array, Array]:
            row, column = divmod(int(cells[zone]), grid.columns)
            window = migration.read(column * grid.columns, row * grid.rows, grid.columns, grid.rows)
            onward, arriving = np.rint(window.reshape(2, -1)[:, cells].astype(float) * counts[zone])
            return onward, arriving

        flows = Flows(counts, through, vehicles, min_count <= 1, min_count, earlier)
        kept = grid.keeping(np.flatnonzero(pixels >= 0))
        yield GridFlows(kept, cells, flows, None if in_area is None else in_area[cells])


def _describe(raster: Raster, kind: str) -> tuple[Grid, int, int]:
    """The lattice, the vehicle total and `MIN_COUNT`, if the raster is what it should be."""
    try:
        if int(raster.tags["RSU_FORMAT"]) > FORMAT:
            raise newer_format(raster.name, raster.tags["RSU_FORMAT"])
        stored = json.loads(raster.tags["RSU_GRID"])
        grid = Grid(Plane(stored["crs"], stored["scale"]), *(stored[name] for name in _LATTICE))
        found = grid, int(raster.tags["RSU_VEHICLES"]), int(raster.tags["RSU_MIN_COUNT"])
        shape = (
            (1, grid.rows, grid.columns)
            if kind == "density"
            else (2, grid.rows**2, grid.columns**2)
        )
        if raster.tags["RSU_KIND"] == kind and raster.shape == shape:
            return found
    except (KeyError, ValueError, TypeError) as error:
        raise _foreign(raster, kind) from error
    raise _foreign(raster, kind)


def _foreign(raster: Raster, kind: str) -> InputError:
    return InputError(
        tr(
            'Raster "{name}" is not a {kind} raster from Aggregate traces. Check that the two '
            "rasters are not swapped. Use them as they were written: not clipped, warped or "
            "converted.",
            name=raster.name,
            kind=kind.upper(),
        )
    )


def _mismatch(density: Raster, migration: Raster, cause: str) -> InputError:
    return InputError(
        tr(
            'Rasters "{density}" and "{migration}" do not belong together: {cause}. Use two '
            "rasters from the same run.",
            density=density.name,
            migration=migration.name,
            cause=cause,
        )
    )
