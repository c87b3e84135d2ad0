"""A layer of the core, as QGIS features."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...rsu_plugin.base.arrays import run_starts
from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.files.writing.atomic_write import unwritable
from ...rsu_plugin.files.writing.vector_bulk import iso_times
from ...rsu_plugin.geo.geometries import geometries_of
from ...rsu_plugin.geo.layer import Layer
from ...rsu_plugin.geo.shapes import Kind
from ..compat import make_field
from ..main_thread import make_crs

_GEOMETRY = {
    Kind.POINT: QgsWkbTypes.Type.Point,
    Kind.LINE: QgsWkbTypes.Type.LineString,
    Kind.POLYGON: QgsWkbTypes.Type.Polygon,
}
_ROWS_AT_ONCE = 10_000
_TYPE_NAMES = {"i": "LongLong", "u": "LongLong", "f": "Double", "b": "Bool", "M": "QDateTime"}


def sink_schema(
    layer: Layer, shapefile: bool = False
) -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    """Return the fields, the geometry type and the CRS of a sink for the layer."""
    fields = QgsFields()
    for name, column in layer.table.items():
        field = make_field(str(name), _type_name(column))
        if shapefile:  # where a wider integer would be read back as a real
            field.setLength({"QString": 254, "LongLong": 18}.get(_type_name(column), 0))
        fields.append(field)
    geometry = QgsWkbTypes.Type.NoGeometry if layer.shapes is None else _GEOMETRY[layer.shapes.kind]
    if _has_multiparts(layer):
        geometry = QgsWkbTypes.multiType(geometry)
    return fields, geometry, make_crs(layer.crs)


def fill(
    sink: QgsFeatureSink,
    layer: Layer,
    name: str,
    feedback: Feedback,
    transform: QgsCoordinateTransform | None = None,
) -> None:
    """Add every feature of the layer to the sink."""
    fields = sink_schema(layer)[0]
    geometries = _geometries(layer)
    for values, geometry in zip(_rows(layer.table, feedback), geometries):
        feature = QgsFeature(fields)
        feature.setAttributes(list(values))
        if geometry is not None:
            if transform is not None:
                geometry.transform(transform)
            feature.setGeometry(geometry)
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise unwritable(name, sink.lastError())
    if not sink.flushBuffer():
        raise unwritable(name, sink.lastError())


def _geometries(layer: Layer) -> Iterator[QgsGeometry | None]:
    shapes = layer.shapes
    if shapes is None:
        yield from repeat(None)
    elif shapes.kind == Kind.POINT:
        points = map(QgsPointXY, shapes.x.tolist(), shapes.y.tolist())
        yield from map(QgsGeometry.fromPointXY, points)
    else:
        is_multi = _has_multiparts(layer)
        for shape in geometries_of(shapes, len(layer)):
            geometry = QgsGeometry()
            geometry.fromWkb(shape.wkb if shape is not None else b"")
            if is_multi:
                geometry.convertToMultiType()
            yield geometry


def _has_multiparts(layer: Layer) -> bool:
    shapes = layer.shapes
    if shapes is None or shapes.kind == Kind.POINT:
        return False
    return bool((run_starts(shapes.part) & ~run_starts(shapes.feature) & ~shapes.holes).any())


def _rows(table: pd.DataFrame, feedback: Feedback) -> Iterator[tuple[Any, ...]]:
    for start in range(0, len(table), _ROWS_AT_ONCE):
        feedback.step(start / len(table))
        batch = table.iloc[start : start + _ROWS_AT_ONCE]
        yield from zip(*(_values(column) for _, column in batch.items()))


def time_texts(layer: Layer) -> dict[str, list[str | None]]:
    """Return the date-time fields as ISO 8601 text: in UTC, unless they have no zone."""

    def spelt(time: QDateTime) -> str:
        zoned = time if time.timeSpec() == Qt.TimeSpec.LocalTime else time.toUTC()
        return str(zoned.toString(Qt.DateFormat.ISODateWithMs))

    return {
        str(name): iso_times(column)
        if column.dtype.kind == "M"
        else [time and spelt(time) for time in _values(column)]
        for name, column in layer.table.items()
        if _type_name(column) == "QDateTime"
    }


def _type_name(column: pd.Series) -> str:
    if column.dtype.kind in _TYPE_NAMES:
        return _TYPE_NAMES[column.dtype.kind]
    first = next(iter(column.dropna()), None)
    return type(first).__name__ if isinstance(first, (QDate, QDateTime, QTime)) else "QString"


def _values(column: pd.Series) -> list[Any]:
    if column.dtype.kind == "M":
        codes, stamps = pd.factorize(column)
        iso = Qt.DateFormat.ISODateWithMs
        times = [QDateTime.fromString(stamp.isoformat(), iso) for stamp in stamps]
        return [times[code] if code >= 0 else None for code in codes.tolist()]
    values = column.astype(object).where(column.notna(), None).tolist()
    if _type_name(column) == "QString":
        return [value if value is None else str(value) for value in values]
    return [value.item() if hasattr(value, "item") else value for value in values]
