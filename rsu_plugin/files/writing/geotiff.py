"""Tiled, compressed GeoTIFFs: through rasterio, or through `osgeo.gdal` where there is none."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array
from ...base.dependencies import optional, require
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.threads import THREADS
from .atomic_write import writing
from .sparse_tiles import TILE, Pixels, fill_tiles

_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": TILE,
    "BLOCKYSIZE": TILE,
    "INTERLEAVE": "BAND",
    "COMPRESS": "DEFLATE",
    "ZLEVEL": 1,
    "ENDIANNESS": "LITTLE",
    "SPARSE_OK": "TRUE",
    "BIGTIFF": "IF_SAFER",
    "NUM_THREADS": THREADS,
}
#: GDAL would otherwise hold up to a twentieth of the machine's memory in unwritten tiles.
_CACHE_BYTES = 64 * 2**20


@dataclass(frozen=True)
class Header:
    """The description of a raster: everything but its pixels."""

    width: int
    height: int
    #: The name of each band.
    bands: tuple[str, ...]
    dtype: str
    crs: str | None
    #: West, pixel width, 0, north, 0, and minus the pixel height.
    transform: tuple[float, ...]
    nodata: float | None
    tags: Mapping[str, str]


@dataclass(frozen=True)
class Raster:
    """A raster file that is open for reading."""

    name: str
    #: Bands, rows and columns.
    shape: tuple[int, int, int]
    tags: Mapping[str, str]
    #: Reads the window at a left, top, width and height, as (bands, rows, columns).
    read: Callable[[int, int, int, int], Array]


def write(path: Path, header: Header, values: Array | None) -> None:
    """Write a raster of (bands, rows, columns). With None it has no tile, and reads as zero."""
    rasterio = optional("rasterio")
    with writing(path, RuntimeError):
        if rasterio is not None:
            _write_by_rasterio(rasterio, path, header, values)
        else:
            _write_by_gdal(_gdal(), path, header, values)


def write_sparse(path: Path, header: Header, pixels: Iterable[Pixels], feedback: Feedback) -> None:
    """Write a Float32 raster that is zero but for these pixels, which come north first."""
    write(path, header, None)
    with writing(path, struct.error):  # which is what reading a file that was cut short gives
        fill_tiles(path, (len(header.bands), header.height, header.width), pixels, feedback)


@contextmanager
def opened(path: Path) -> Iterator[Raster]:
    """Open a raster, to read windows of it."""
    rasterio = optional("rasterio")
    try:
        if rasterio is not None:
            with rasterio.open(path) as file:
                yield Raster(
                    path.name,
                    (file.count, file.height, file.width),
                    file.tags(),
                    lambda x, y, width, height: file.read(window=((y, y + height), (x, x + width))),
                )
        else:
            dataset = _succeeded(_gdal().Open(str(path)))
            yield Raster(
                path.name,
                (dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize),
                dataset.GetMetadata(),
                lambda *window: np.array(_succeeded(dataset.ReadAsArray(*window)), ndmin=3),
            )
    except (OSError, RuntimeError) as error:
        raise InputError(
            tr(
                'Raster "{name}" cannot be read: {cause}. Copy it again, or make it again with '
                "Aggregate traces.",
                name=path.name,
                cause=str(error).rstrip("."),
            )
        ) from error


def _gdal() -> ModuleType:
    return optional("osgeo.gdal") or require("rasterio", tr("Reading and writing rasters"))


def _succeeded(result: Any) -> Any:
    """Return GDAL's result, or raise its error. GDAL raises only if exceptions are turned on."""
    if result is None or (isinstance(result, int) and result != 0):
        raise OSError(_gdal().GetLastErrorMsg())
    return result


def _write_by_rasterio(rasterio: Any, path: Path, header: Header, values: Array | None) -> None:
    layout = {"width": header.width, "height": header.height, "count": len(header.bands)}
    pixels = {"dtype": header.dtype, "nodata": header.nodata}
    place = {"crs": header.crs, "transform": rasterio.Affine.from_gdal(*header.transform)}
    with (
        rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES),
        rasterio.open(path, "w", "GTiff", **layout, **pixels, **place, **_OPTIONS) as file,
    ):
        file.update_tags(**header.tags)
        file.descriptions = header.bands
        if values is not None:
            file.write(values)


def _write_by_gdal(gdal: Any, path: Path, header: Header, values: Array | None) -> None:
    size = (header.width, header.height, len(header.bands), gdal.GetDataTypeByName(header.dtype))
    options = [f"{name}={value}" for name, value in _OPTIONS.items()]
    gdal.ErrorReset()
    dataset = _succeeded(gdal.GetDriverByName("GTiff").Create(str(path), *size, options))
    try:
        dataset.SetGeoTransform(header.transform)
        dataset.SetProjection(header.crs or "")
        dataset.SetMetadata(dict(header.tags))
        for number, name in enumerate(header.bands, 1):
            dataset.GetRasterBand(number).SetDescription(name)
            if header.nodata is not None:
                dataset.GetRasterBand(number).SetNoDataValue(header.nodata)
        if values is not None:
            _succeeded(dataset.WriteRaster(0, 0, header.width, header.height, values.tobytes()))
    finally:
        del dataset  # which closes the file
    _succeeded(int(gdal.GetLastErrorType() >= gdal.CE_Failure))
