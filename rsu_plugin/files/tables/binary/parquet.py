"""Parquet and GeoParquet, through pyarrow."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ....base.arrays import Array
from ....base.dependencies import require
from ....base.language import tr
from ....geo.projection import WGS84
from ....geo.shapes import Kind, Shapes
from ....geo.wkb import from_wkb
from ...archives import File
from ..file_head import FileHead
from ..table import PIECE_ROWS, NoTraces, Piece, Rows, Table, Wanted, streamed_table, values_of
from ..xml.sumo import as_sumo

_BUFFER_BYTES = 2**20
_KINDS = {"point": Kind.POINT, "linestring": Kind.LINE, "polygon": Kind.POLYGON}


def try_parquet(head: FileHead) -> Table | None:
    """Open a Parquet file, which may be SUMO's. Return None for any other format."""
    return as_sumo(open_parquet(head.file)) if head.data.startswith(b"PAR1") else None


def open_parquet(file: File) -> Table:
    """Open a Parquet file. In GeoParquet, the primary geometry column gives the geometry."""
    with _opened(file) as parquet:
        metadata = parquet.metadata
        if metadata.num_row_groups and metadata.row_group(0).column(0).file_path:
            raise NoTraces(tr("it only describes other Parquet files"))
        groups = map(metadata.row_group, range(metadata.num_row_groups))
        file.check_unpacked(sum(group.total_byte_size for group in groups))
        geo = json.loads((metadata.metadata or {}).get(b"geo", "{}"))
        geometry = geo.get("primary_column")
        described = geo["columns"][geometry] if geometry else {"crs": None}
        crs, encoding = described.get("crs", WGS84), str(described.get("encoding"))
        columns = [name for name in parquet.schema_arrow.names if name != geometry]
    table = streamed_table(file.name, columns, partial(_pieces, file, columns, geometry, encoding))
    return replace(table, crs=json.dumps(crs) if isinstance(crs, dict) else crs)


@contextmanager
def _opened(file: File) -> Iterator[Any]:
    parquet = require("pyarrow.parquet", tr("Reading Parquet"))
    arrow_error = require("pyarrow", tr("Reading Parquet")).ArrowException
    with file.errors(arrow_error, ValueError, KeyError), file.seekable() as stream:
        # Without a buffer, a column of a row group is read whole, and a file may be one group.
        yield parquet.ParquetFile(stream, buffer_size=_BUFFER_BYTES, pre_buffer=False)


def _pieces(
    file: File, columns: list[str], geometry: str | None, encoding: str, wanted: Wanted
) -> Iterator[Piece]:
    with _opened(file) as parquet:
        names, done = [columns[at] for at in wanted], 0
        if geometry:
            names.append(geometry)
        for batch in parquet.iter_batches(PIECE_ROWS, columns=names):
            values = {at: _values(batch.column(columns[at])) for at in wanted}
            shapes = _shapes(batch.column(geometry), encoding) if geometry else None
            rows = Rows(len(batch), values, shapes)
            yield Piece.ready(rows, done + 1, (done + len(batch)) / parquet.metadata.num_rows)
            done += len(batch)


def _values(column: Any) -> Array:
    if "list<" in str(column.type):
        texts = [json.dumps(value, default=str) for value in column.to_pylist()]
        return np.array(texts, dtype=object)
    return values_of(column.to_pandas(integer_object_nulls=True))


def _shapes(column: Any, encoding: str) -> Shapes:
    """Read a geometry column: WKB, or GeoArrow's nested lists of coordinates."""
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
    """Return the coordinates by axis, from a field for each axis or a list for each vertex."""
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
