"""Reading flows from a pair of rasters, which one run of RSU Planner must have written."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

import numpy as np

from ..area.zones.grid import LATTICE, Grid
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.language import tr
from ..files.writing import geotiff
from ..files.writing.geotiff import Raster
from ..geo.projection import Plane
from .flows import Flows
from .rasters import GridFlows, fingerprint
from .rounds import FORMAT, Round, newer_format


@contextmanager
def read_flows(density_path: Path, migration_path: Path) -> Iterator[GridFlows]:
    """Open a pair of rasters as flows. Each chosen cell reads one window of migration."""
    with geotiff.opened(density_path) as density:
        grid, vehicles, min_count = _read_tags(density, "density")
        pixels = density.read(0, 0, grid.columns, grid.rows).ravel()
        in_area, earlier = _in_area(density, grid), _round(density, "density")
    with geotiff.opened(migration_path) as migration:
        if _read_tags(migration, "migration")[0] != grid:
            raise _mismatch(density, migration, tr("they come from different grids"))
        if _round(migration, "migration") != earlier:
            raise _mismatch(density, migration, tr("they come from different rounds"))
        same_run = all(
            density.tags[tag] == migration.tags[tag] for tag in ("RSU_VEHICLES", "RSU_MIN_COUNT")
        )
        if not same_run or migration.tags.get("RSU_FINGERPRINT") != fingerprint(pixels):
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


def _read_tags(raster: Raster, kind: str) -> tuple[Grid, int, int]:
    """Return the grid, the vehicle total and `MIN_COUNT`. Refuse a raster of another kind."""
    try:
        if int(raster.tags["RSU_FORMAT"]) > FORMAT:
            raise newer_format(raster.name, raster.tags["RSU_FORMAT"])
        stored = json.loads(raster.tags["RSU_GRID"])
        grid = Grid(Plane(stored["crs"], stored["scale"]), *(stored[name] for name in LATTICE))
        found = grid, int(raster.tags["RSU_VEHICLES"]), int(raster.tags["RSU_MIN_COUNT"])
        shape = (
            (1, grid.rows, grid.columns)
            if kind == "density"
            else (2, grid.rows**2, grid.columns**2)
        )
        if raster.tags["RSU_KIND"] == kind and raster.shape == shape:
            return found
    except (KeyError, ValueError, TypeError) as error:
        raise _wrong_raster(raster, kind) from error
    raise _wrong_raster(raster, kind)


def _in_area(density: Raster, grid: Grid) -> Array | None:
    """Return whether each cell of the grid is in the study area, if the raster records that."""
    if "RSU_IN_AREA" not in density.tags:
        return None
    try:
        packed = base64.b64decode(density.tags["RSU_IN_AREA"])
        bits = zlib.decompressobj().decompress(packed, grid.size // 8 + 1)
    except (ValueError, zlib.error) as error:
        raise _wrong_raster(density, "density") from error
    return np.unpackbits(np.frombuffer(bits, np.uint8), count=grid.size) > 0


def _round(raster: Raster, kind: str) -> Round | None:
    """Return the round that a raster records, once `_read_tags` has accepted the raster."""
    tags = raster.tags
    if int(tags["RSU_FORMAT"]) == 1:
        return None
    try:
        left_out, zones = int(tags["RSU_LEFT_OUT"]), int(tags["RSU_UNIT_ZONES"])
        if 0 <= left_out <= int(tags["RSU_VEHICLES"]):
            return Round(left_out, zones, tags["RSU_COVERED_BY"])
    except (KeyError, ValueError) as error:
        raise _wrong_raster(raster, kind) from error
    raise _wrong_raster(raster, kind)


def _wrong_raster(raster: Raster, kind: str) -> InputError:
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
