"""Tiled, compressed GeoTIFFs: through rasterio, or through `osgeo.gdal` where there is none."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.dependencies import optional, require
from ..base.errors import InputError
from ..base.language import tr
from ..base.threads import THREADS
from .atomic_write import writing

TILE = 128
_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": TILE,
    "BLOCKYSIZE": TILE,
    "INTERLEAVE": "BAND",
    "COMPRESS": "DEFLATE",
    "ZLEVEL": 1,
    "SPARSE_OK": "TRUE",
    "BIGTIFF": "IF_SAFER",
    "NUM_THREADS": THREADS,
}
#: GDAL would otherwise hold up to a twentieth of the machine's memory in unwritten tiles.
_CACHE_BYTES = 64 * 2**20

#: The left and top pixel, and the values as (bands, rows, columns).
Window = tuple[int, int, Array]


@dataclass(frozen=True)
class Header:
    """All of a raster but its pixels."""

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
    """An open file."""

    name: str
    #: Bands, rows and columns.
    shape: tuple[int, int, int]
    tags: Mapping[str, str]
    #: From left, top, width and height to (bands, rows, columns).
    read: Callable[[int, int, int, int], Array]


def write(path: Path, header: Header, windows: Iterable[Window]) -> None:
    """Write a raster. Tiles that no window touches take no room, and read as zero."""
    rasterio = optional("rasterio")
    with writing(path, RuntimeError):
        if rasterio is not None:
            _write_by_rasterio(rasterio, path, header, windows)
        else:
            _write_by_gdal(_gdal(), path, header, windows)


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
    """GDAL raises only if someone has switched exceptions on for the whole program."""
    if result is None or (isinstance(result, int) and result != 0):
        raise OSError(_gdal().GetLastErrorMsg())
    return result


def _write_by_rasterio(
    rasterio: Any, path: Path, header: Header, windows: Iterable[Window]
) -> None:
    layout = {
        "width": header.width,
        "height": header.height,
        "count": len(header.bands),
        "dtype": header.dtype,
    }
    place = {"crs": header.crs, "transform": rasterio.Affine.from_gdal(*header.transform)}
    with (
        rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES),
        rasterio.open(
            path, "w", "GTiff", nodata=header.nodata, **layout, **place, **_OPTIONS
        ) as file,
    ):
        file.update_tags(**header.tags)
        file.descriptions = header.bands
        for x, y, values in windows:
            file.write(values, window=((y, y + values.shape[1]), (x, x + values.shape[2])))


def _write_by_gdal(gdal: Any, path: Path, header: Header, windows: Iterable[Window]) -> None:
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
        unwritten = 0
        for x, y, values in windows:
            _succeeded(
                dataset.WriteRaster(x, y, values.shape[2], values.shape[1], values.tobytes())
            )
            unwritten += values.nbytes
            if unwritten > _CACHE_BYTES:
                dataset.FlushCache()
                unwritten = 0
    finally:
        del dataset  # which closes the file
    _succeeded(int(gdal.GetLastErrorType() >= gdal.CE_Failure))
