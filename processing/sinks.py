"""A layer of the core, as QGIS features."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import repeat
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..rsu_plugin.bulk import write_bulk
from ..rsu_plugin.feedback import Feedback
from ..rsu_plugin.language import tr
from ..rsu_plugin.layer import Layer
from ..rsu_plugin.shapes import Kind
from ..rsu_plugin.staging import unwritable
from ..rsu_plugin.vector_files import SPREADSHEET_TEXT, defused
from .compat import make_field
from .dressing import add_note
from .main_thread import make_crs

_GEOMETRY = {
    Kind.POINT: QgsWkbTypes.Type.Point,
    Kind.LINE: QgsWkbTypes.Type.LineString,
    Kind.POLYGON: QgsWkbTypes.Type.Polygon,
}
_ROWS_AT_ONCE = 10_000
_TYPE_NAMES = {"i": "LongLong", "u": "LongLong", "f": "Double", "b": "Bool", "M": "QDateTime"}


def layout_of(
    layer: Layer, shapefile: bool = False
) -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    """The fields, geometry type and CRS of a sink for the layer."""
    fields = QgsFields()
    for name, column in layer.table.items():
        field = make_field(str(name), _type_name(column))
        if shapefile:  # where a wider integer would be read back as a real
            field.setLength({"QString": 254, "LongLong": 18}.get(_type_name(column), 0))
        fields.append(field)
    geometry = QgsWkbTypes.Type.NoGeometry if layer.shapes is None else _GEOMETRY[layer.shapes.kind]
    return (
        fields,
        geometry,
        make_crs(layer.crs),
    )


def write_file(
    layer: Layer,
    path: Path,
    context: QgsProcessingContext,
    options: dict[str, Any],
    feedback: Feedback,
) -> None:
    """Write a new file in the format of its extension, with the layer's note as metadata."""

    def through_qgis(rows: Layer) -> None:
        try:
            sink, _ = QgsProcessingUtils.createFeatureSink(
                str(path),
                context,
                *layout_of(rows, ending == ".shp"),
                {"fileEncoding": "UTF-8", **options},
            )
        except QgsProcessingException as error:
            raise unwritable(path, str(error)) from error
        try:
            fill(sink, rows, path.name, feedback)
        finally:
            sip.delete(sink)  # which closes the file

    ending = path.suffix.lower()
    if ending in SPREADSHEET_TEXT:
        layer = replace(layer, table=defused(layer.table))
    if not write_bulk(layer, path, through_qgis, feedback):
        through_qgis(layer)
    if ending in (".gpkg", ".sqlite") or layer.note:
        # QGIS 3.22 saves metadata in a GeoPackage only if the layer is named.
        written = QgsVectorLayer(
            f"{path}|layername={path.stem}" if ending == ".gpkg" else str(path), "", "ogr"
        )
        # QGIS does not report it when the last commit to a database file fails.
        if ending in (".gpkg", ".sqlite") and not (
            written.isValid() and written.featureCount() == len(layer)
        ):
            raise unwritable(path, tr("it came out incomplete"))
        if layer.note:
            add_note(written, layer.note)
            written.saveDefaultMetadata()


def fill(sink: QgsFeatureSink, layer: Layer, name: str, feedback: Feedback) -> None:
    """Add every feature."""
    fields = layout_of(layer)[0]
    geometries = repeat(None) if layer.shapes is None else layer.shapes.to_wkb()
    for values, wkb in zip(_rows(layer.table, feedback), geometries):
        feature = QgsFeature(fields)
        feature.setAttributes(list(values))
        if wkb is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise unwritable(name, sink.lastError())
    if not sink.flushBuffer():
        raise unwritable(name, sink.lastError())


def _rows(table: pd.DataFrame, feedback: Feedback) -> Iterator[tuple[Any, ...]]:
    for start in range(0, len(table), _ROWS_AT_ONCE):
        feedback.step(start / len(table))
        yield from zip(
            *(_values(column) for _, column in table.iloc[start : start + _ROWS_AT_ONCE].items())
        )


def _type_name(column: pd.Series) -> str:
    if column.dtype.kind in _TYPE_NAMES:
        return _TYPE_NAMES[column.dtype.kind]
    first = next(iter(column.dropna()), None)
    return type(first).__name__ if isinstance(first, (QDate, QDateTime, QTime)) else "QString"


def _values(column: pd.Series) -> list[Any]:
    if column.dtype.kind == "M":
        codes, stamps = pd.factorize(column)
        times = [QDateTime.fromString(it.isoformat(), Qt.DateFormat.ISODateWithMs) for it in stamps]
        return [times[code] if code >= 0 else None for code in codes.tolist()]
    values = column.astype(object).where(column.notna(), None).tolist()
    if _type_name(column) == "QString":
        return [it if it is None else str(it) for it in values]
    return [it.item() if hasattr(it, "item") else it for it in values]
