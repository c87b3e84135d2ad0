"""Reads and writes layers outside QGIS. In the plugin, QGIS does that."""

from __future__ import annotations

import os
import sqlite3
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from ..base.dependencies import optional, require
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import FilePath, LayerInput
from ..geo.layer import Layer, abstract_of
from ..geo.wkb import from_wkb
from .layer_choice import meant_layer
from .locations import Location
from .sqlite_file import connect, has_side_file
from .tables.whole.table_geometry import with_geometry
from .tables.whole.whole_table import read_table_file, table_file
from .writing.atomic_write import writing
from .writing.vector_bulk import iso_times, set_times, write_layer

_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".fgb": "FlatGeobuf"}
_FIONA_TYPES = {"i": "int", "u": "int", "f": "float", "b": "bool", "M": "datetime"}


def load_layer(source: LayerInput) -> Layer:
    """Load a path (`roads.gpkg`, `city.gpkg|layername=roads`), a data frame or a layer.

    A file or a data frame with no geometry gets one from its columns, if they give one.
    """
    layer = load_table(source)
    if not isinstance(source, (str, os.PathLike)):
        return with_geometry(layer) if isinstance(source, pd.DataFrame) else layer
    return with_geometry(
        layer, _crs_beside(Location.of(source).path) if layer.shapes is None else None
    )


def _crs_beside(path: Path) -> str | None:
    """Read the `.prj` file in which GDAL and QGIS put the CRS of a CSV file."""
    described = path.with_suffix(".prj")
    # A shapefile of the same name is the owner of that file.
    if not described.is_file() or path.with_suffix(".shp").exists():
        return None
    return described.read_text(errors="replace").strip() or None


def load_table(source: LayerInput) -> Layer:
    """Load a path, a data frame or a layer, without making a geometry from its columns."""
    if isinstance(source, Layer):
        return source
    if isinstance(source, pd.DataFrame):
        return _from_frame(tr("data frame"), source)
    if not isinstance(source, (str, os.PathLike)):
        raise InputError(
            tr(
                "A {kind} is not a layer. Give a path, a GeoDataFrame or a Layer.",
                kind=type(source).__name__,
            )
        )
    path, _, layer = os.path.expanduser(source).partition("|layername=")  # noqa: PTH111
    if not Path(path).exists():
        raise InputError(tr('There is no file "{path}". Check the path.', path=path))
    if file := table_file(Path(path)):
        return read_table_file(file, layer or None)
    return read_vector_file(path, Path(path).name, meant_layer(Path(path), layer or None))


def read_vector_file(path: str, name: str, layer: str | None = None, **part: object) -> Layer:
    """Read any format of GDAL through geopandas, whose `rows` or `bbox` choose a part."""
    geopandas = require("geopandas", tr("Reading and writing vector files"))
    with_fid = Path(path).suffix.lower() == ".gpkg" and optional("pyogrio") is not None
    options = {"engine": "pyogrio", "fid_as_index": True} if with_fid else {}
    with reading(path) as readable:
        # Geopandas 0.8 does not see by itself that a file is an archive.
        source = f"zip://{readable}" if Path(path).suffix.lower() == ".zip" else readable
        frame = geopandas.read_file(source, layer=layer, **options, **part)
    return _from_frame(name, frame.reset_index() if with_fid else frame)


@contextmanager
def reading(path: str) -> Iterator[str]:
    """Yield a path for GDAL to read, and turn what it raises into our own error."""
    try:
        with _safe_to_read(path) as readable:
            yield readable
    except Exception as error:  # each engine has its own kinds
        raise InputError(
            tr(
                'File "{path}" cannot be read as a layer: {cause}. Save it as a GeoPackage.',
                path=path,
                cause=error,
            )
        ) from error


@contextmanager
def _safe_to_read(path: str) -> Iterator[str]:
    """Yield the path, or that of a copy if the file has a `-wal` or `-journal` file."""
    # GDAL would merge such a file into its GeoPackage, or fail to read the rows in it.
    if not has_side_file(Path(path)):
        yield path
        return
    with tempfile.TemporaryDirectory(prefix="rsu-") as folder:
        copy = Path(folder) / Path(path).name
        with closing(connect(Path(path))) as source, closing(sqlite3.connect(copy)) as target:
            source.backup(target)
        yield str(copy)


def _from_frame(name: str, frame: Any) -> Layer:
    if not hasattr(type(frame), "total_bounds"):  # no GeoDataFrame
        return Layer(name, frame.reset_index(drop=True))
    table = pd.DataFrame(frame.drop(columns=frame.geometry.name)).reset_index(drop=True)
    # A GeoSeries has no `to_wkb` in geopandas 0.8, which QGIS bundles on macOS.
    blobs = require("geopandas.array", "geopandas").to_wkb(frame.geometry.array)
    shapes = from_wkb([blob if isinstance(blob, bytes) else None for blob in blobs])
    return Layer(name, table, shapes, None if frame.crs is None else frame.crs.to_wkt())


def check_vector_path(path: Path) -> None:
    """Refuse a format that `save_layer` does not write."""
    if path.suffix.lower() not in (*_DRIVERS, ".csv"):
        raise InputError(
            tr(
                'The format of "{name}" is not known. End the name in one of: {endings}.',
                name=path.name,
                endings=", ".join((*_DRIVERS, ".csv")),
            )
        )


def save_layer(layer: Layer, path: FilePath, feedback: Feedback = LOGGED) -> None:
    """Write a new file in the format of its extension. `|layername=` names a GeoPackage's table."""
    place = Location.of(path)
    check_vector_path(place.path)
    write_layer(layer, place.path, lambda rows: _write(rows, place), feedback)


def _write(layer: Layer, place: Location) -> None:
    frame, path = layer.to_geodataframe(), place.path
    frame = frame.astype(dict.fromkeys(frame.select_dtypes("category").columns, object))
    with writing(path, RuntimeError, ValueError), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about a missing CRS: plain metres have none
        if path.suffix.lower() == ".csv":
            pd.DataFrame(frame).to_csv(path, index=False)
            return
        geopandas = require("geopandas", tr("Reading and writing vector files"))
        if layer.shapes is None:
            frame = geopandas.GeoDataFrame(frame, geometry=geopandas.GeoSeries([None] * len(frame)))
        described = abstract_of(layer) and path.suffix.lower() == ".gpkg"
        options: dict[str, Any] = {"DESCRIPTION": abstract_of(layer)} if described else {}
        options.update({"layer": place.table} if place.table else {})
        # Geopandas 0.x writes through fiona, and before 0.11 finds no fields where there is no row.
        if not len(frame) and geopandas.__version__.startswith("0.") and optional("fiona"):
            kinds = layer.table.dtypes.items()
            fields = {name: _FIONA_TYPES.get(dtype.kind, "str") for name, dtype in kinds}
            options["schema"] = {"geometry": "Unknown", "properties": fields}
        frame.to_file(path, driver=_DRIVERS[path.suffix.lower()], index=False, **options)
    if place.is_geopackage:
        times = [name for name, dtype in layer.table.dtypes.items() if dtype.kind == "M"]
        set_times(path, {str(name): iso_times(layer.table[name]) for name in times})
