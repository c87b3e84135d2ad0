"""A GeoParquet file's geometry column: WKB, or GeoArrow's nested lists of coordinates."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.language import tr
from ...geo.shapes import Kind, Shapes
from ...geo.wkb import from_wkb
from .table import NoTraces

_KINDS = {"point": Kind.POINT, "linestring": Kind.LINE, "polygon": Kind.POLYGON}


def shapes_of(column: Any, encoding: str) -> Shapes:
    """From an Arrow array, and the encoding that the file names for it."""
    column = getattr(column, "storage", column)
    if "binary" in str(column.type):
        return from_wkb(column.to_pylist())
    kind = _KINDS.get(encoding.lower().removeprefix("geoarrow.").removeprefix("multi"))
    if kind is None:
        raise NoTraces(tr("its geometry is neither WKB nor GeoArrow points or lines"))
    feature = part = np.arange(len(column))
    while str(column.type).startswith(("list", "large_list")):
        sizes = column.value_lengths().fill_null(0).to_numpy()
        part = np.repeat(np.arange(len(column)), sizes)
        feature, column = feature[part], column.flatten()
    present = np.flatnonzero(column.is_valid().to_numpy(zero_copy_only=False))
    axes = _axes(column.take(present))
    part = present if kind == Kind.POINT else part[present]
    shapes = Shapes(kind, axes["x"], axes["y"], feature[present], part, axes.get("m"))
    return shapes.take(np.isfinite(shapes.x) & np.isfinite(shapes.y))


def _axes(vertices: Any) -> dict[str, Array]:
    """By name, from a field for each axis or from a short list for each vertex."""
    if str(vertices.type).startswith("struct"):
        return {
            field.name: axis.to_numpy(zero_copy_only=False).astype(float)
            for field, axis in zip(vertices.type, vertices.flatten())
        }
    if not str(vertices.type).startswith("fixed_size_list"):
        raise ValueError(vertices.type)
    names = "xym" if vertices.type.value_field.name == "xym" else "xyzm"
    numbers = vertices.flatten().to_numpy(zero_copy_only=False).astype(float)
    return dict(zip(names, numbers.reshape(-1, vertices.type.list_size).T))
