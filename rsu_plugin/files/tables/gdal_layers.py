"""Vector files that GDAL reads for us, whole."""

from __future__ import annotations

import zipfile

from ...base.errors import InputError
from ...base.language import tr
from ...geo.shapes import Kind
from ..archives import File
from ..sqlite_file import WAL_HEADER
from ..vector import read_vector_file
from .glimpse import Glimpse
from .table import HoldsPolygons, NoTraces, Table, layer_table

_SUFFIXES = (".shp", ".geojson", ".fgb", ".gpkg")


def try_vector_file(start: Glimpse) -> Table | None:
    """Told by the name; GeoJSON also by its content."""
    ours = start.file.suffix in _SUFFIXES or b'"FeatureCollection"' in start.head
    return _through_gdal(start.file) if ours else None


def _refuse_zipped_wal(file: File) -> None:
    """A GeoPackage that was zipped while it was open has its newest rows in a second file."""
    with file.errors(), zipfile.ZipFile(file.path) as archive:
        sizes = {info.filename: info.file_size for info in archive.infolist()}
    if sizes.get(f"{file.member}-wal", 0) > WAL_HEADER:
        raise InputError(
            tr(
                'GeoPackage "{name}" was zipped while it was open, and some of its rows are in '
                "the -wal file beside it. Extract the zip file first.",
                name=file.name,
            )
        )


def _through_gdal(file: File) -> Table:
    if file.member:
        _refuse_zipped_wal(file)
    inside_zip = f"/vsizip/{{{file.path.resolve()}}}/{file.member}"
    layer = read_vector_file(inside_zip if file.member else str(file.path), file.name)
    if layer.shapes is None or not len(layer.shapes.x):
        raise NoTraces(tr("it has no feature with a geometry"))
    if layer.shapes.kind == Kind.POLYGON:
        raise HoldsPolygons(tr("it holds polygons"))
    return layer_table(layer)
