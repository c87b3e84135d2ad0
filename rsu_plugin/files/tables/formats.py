"""Which reader opens a file: told by its first bytes, and by its name where those do not say."""

from __future__ import annotations

import re
import zipfile

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.shapes import Kind
from ..archives import File
from ..sqlite_file import WAL_HEADER
from ..vector import read_vector_file
from . import xml_stream
from .delimited import open_delimited
from .geopackage import open_geopackage
from .gpx import open_gpx
from .parquet import open_parquet
from .sumo import as_sumo, open_sumo_xml
from .table import NoTraces, Table, layer_table
from .xlsx import open_workbook

_THROUGH_GDAL = (".shp", ".geojson", ".fgb", ".gpkg", ".kml")
_XML_ROOTS = {"fcd-export": open_sumo_xml, "gpx": open_gpx}
_PROSE = (".md", ".rst", ".pdf", ".html", ".htm", ".docx", ".json", ".qml", ".qgs", ".qgz")


_ABOUT = re.compile(r"(read_?me|licen[cs]e|copying|notice|changelog)(\.\w+)?", re.IGNORECASE)


def open_file(file: File, feedback: Feedback) -> Table:
    """The file as a table. Raises `NoTraces` if it holds none."""
    with file.open() as stream:
        head, packed = stream.read(512), stream.packed
    if not head.strip():
        raise NoTraces(tr("it is empty"))
    if b'"FeatureCollection"' in head:
        return _through_gdal(file)
    if file.suffix in _PROSE or _ABOUT.fullmatch(file.name.rpartition("/")[2]):
        raise NoTraces(tr("it is not a table of positions"))
    if head.startswith(b"SQLite format") and not packed:
        return open_geopackage(file.path, file.name)
    if file.suffix in _THROUGH_GDAL:
        return _through_gdal(file)
    if head.startswith(b"PAR1"):
        return as_sumo(open_parquet(file))
    if file.suffix in (".xlsx", ".xlsm"):
        return open_workbook(file, feedback)
    if (
        head.replace(b"\0", b"")
        .lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        .startswith((b"<?xml", b"<!", b"<gpx", b"<fcd"))
    ):
        root = xml_stream.first_elements(file)[0][0].rpartition(":")[2]
        if root not in _XML_ROOTS:
            raise NoTraces(tr("it is XML, but neither GPX nor SUMO floating car data"))
        return _XML_ROOTS[root](file)
    return as_sumo(open_delimited(file))


def _refuse_zipped_wal(file: File) -> None:
    """A GeoPackage that was zipped while it was open has its newest rows in a second file."""
    with file.errors(), zipfile.ZipFile(file.path) as archive:
        sizes = {info.filename: info.file_size for info in archive.infolist()}
    if sizes.get(f"{file.member}-wal", 0) > WAL_HEADER:
        raise InputError(
            tr(
                'GeoPackage "{name}" was zipped while it was open, and some of its rows are in '
                "the -wal file beside it. Unpack the zip file first.",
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
        raise NoTraces(tr("it holds polygons"))
    return layer_table(layer)
