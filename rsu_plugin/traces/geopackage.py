"""A GeoPackage layer, read straight from SQLite.

SQLite glues each column of a piece into one string, so no Python object is made for a row, pieces
are read side by side, and times come as written, with the offsets that GDAL before 3.7 drops.
"""

from __future__ import annotations

import binascii
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Array, offsets
from ..errors import InputError
from ..language import tr
from ..shapes import Kind, Shapes, from_wkb_buffer
from . import text
from .spans import MARGIN, Spans, with_margins
from .table import PIECE_ROWS, SAMPLE_ROWS, NoTraces, Piece, Read, Rows, Table, Wanted, sample_of

_SEPARATOR = "\x1f"
#: Bytes before the WKB, by the envelope code in a geometry's header.
_HEADER_SIZE = np.array([8, 40, 56, 56, 72, 8, 8, 8])


def open_geopackage(
    path: Path, name: str, layer: str | None = None, subset: str = "", selected: Array | None = None
) -> Table:
    """The named layer, or the only one.

    `subset` is a layer's filter in SQL; `selected` are sorted fids.
    """
    with _connect(path, name) as database:
        layers = database.execute(
            "SELECT table_name, column_name, organization, organization_coordsys_id, definition "
            "FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)"
        ).fetchall()
        layers = [row for row in layers if layer in (None, row[0])]
        if len(layers) != 1:
            raise InputError(
                tr(
                    'File "{name}" has {count} layers. Choose one of them as TRACES.',
                    name=name,
                    count=len(layers),
                )
            )
        table, geometry, authority, code, definition = layers[0]
        about = database.execute("SELECT name, type FROM pragma_table_info(?)", (table,)).fetchall()
        types = {field: kind for field, kind in about if field != geometry}
        source = _Source(path, name, table, geometry, types, subset or "1", None)
        listed = ", ".join(map(quoted, source.types))
        head = database.execute(source.select(listed, f"1 LIMIT {SAMPLE_ROWS}")).fetchall()
        placed = database.execute(
            source.select("rowid", f"{quoted(geometry)} IS NOT NULL LIMIT {SAMPLE_ROWS}")
        ).fetchall()
    if selected is not None and not len(selected):
        raise NoTraces(tr("it is empty"))
    if not placed:
        raise NoTraces(tr("it has no feature with a geometry"))
    shapes = source.read({}, min(placed)[0], max(placed)[0]).shapes
    if shapes is not None and shapes.kind == Kind.POLYGON:
        raise NoTraces(tr("it holds polygons"))
    crs = f"EPSG:{code}" if str(authority).upper() == "EPSG" else definition
    sample = sample_of(pd.DataFrame(head, dtype=object))
    source = replace(source, selected=selected)
    return Table(
        name, list(source.types), sample, source.pieces, shapes, None if crs == "undefined" else crs
    )


@contextmanager
def _connect(path: Path, name: str) -> Iterator[sqlite3.Connection]:
    # An empty authority, so that a Windows share is a path and not a host.
    address = path.resolve().as_uri().replace("file://", "file:////", str(path).startswith("\\\\"))
    try:
        with closing(sqlite3.connect(f"{address}?mode=ro", uri=True)) as database:
            database.text_factory = text.decode
            yield database
    except sqlite3.Error as error:
        raise InputError(
            tr(
                'GeoPackage "{name}" cannot be read: {cause}. Export the layer again.',
                name=name,
                cause=error,
            )
        ) from error


def quoted(identifier: str) -> str:
    """A name as it may stand in SQL."""
    return '"' + identifier.replace('"', '""') + '"'


@dataclass(frozen=True)
class _Source:
    path: Path
    name: str
    table: str
    geometry: str
    #: The declared type of each field.
    types: dict[str, str]
    subset: str
    selected: Array | None

    def select(self, what: str, where: str) -> str:
        # Every name in the statement has been through `quoted`, and the database is read-only.
        rows = f"{quoted(self.table)} WHERE ({self.subset}\n) AND {where}"
        return f"SELECT {what} FROM {rows}"  # noqa: S608 # nosec B608

    def pieces(self, wanted: Wanted) -> Iterator[Piece]:
        with _connect(self.path, self.name) as database:
            (first,) = database.execute(self.select("min(rowid)", "1")).fetchone()
            (last,) = database.execute(self.select("max(rowid)", "1")).fetchone()
            lines = self.read({}, first, first + 9).shapes
            step = PIECE_ROWS if lines is None or lines.kind == Kind.POINT else PIECE_ROWS // 100
            start = first
            while start is not None:
                end = min(start + step - 1, last)
                read = partial(self.read, wanted, start, end)
                yield Piece(read, start, (end - first + 1) / (last - first + 1), read)
                (start,) = database.execute(
                    self.select("min(rowid)", "rowid > ?"), (end,)
                ).fetchone()

    def read(self, wanted: Wanted, first: int, last: int) -> Rows:
        fields, geometry = list(self.types), quoted(self.geometry)
        count, raw, *glued = self._glue(
            first, last, geometry, *(self._as_text(fields[at]) for at in wanted)
        )
        columns = [_split(column) for column in glued]
        if any(len(column.start) != max(count, 1) for column in columns):
            raise InputError(
                tr('A value in "{name}" holds a control character. Remove it.', name=self.name)
            )
        values = {
            at: column.read(Read.NUMBER if self._is_real(fields[at]) else kind)[:count]
            for (at, kind), column in zip(wanted.items(), columns)
        }
        # Points are all of one size, which their header's magic confirms. Anything else takes a
        # second look.
        size = (len(raw) + 1) // max(count, 1)
        if (
            count
            and size > 8
            and size * count == len(raw) + 1
            and raw[::size] == b"G" * count
            and raw[1::size] == b"P" * count
        ):
            return Rows(
                count, values, _shapes(raw, np.arange(count) * size, np.full(count, size - 1))
            )
        digits = self._glue(first, last, f"hex({geometry})")[1]
        spans = _split(digits)
        sizes = (spans.end - spans.start) // 2
        data = binascii.unhexlify(digits.replace(_SEPARATOR.encode(), b""))
        return Rows(count, values, _shapes(data, offsets(sizes)[:-1], sizes))

    def _glue(self, first: int, last: int, *columns: str) -> list[Any]:
        """The number of rows, and each column's values end to end."""
        glued = ", ".join(f"CAST(group_concat({it}, '{_SEPARATOR}') AS BLOB)" for it in columns)
        statement = self.select(
            f"count(*), {glued}", "rowid BETWEEN ? AND ?" + self._only(first, last)
        )
        with _connect(self.path, self.name) as database:
            return [
                b"" if it is None else it
                for it in database.execute(statement, (first, last)).fetchone()
            ]

    def _only(self, first: int, last: int) -> str:
        if self.selected is None:
            return ""
        fids = self.selected[slice(*np.searchsorted(self.selected, [first, last + 1]))]
        return f" AND rowid IN ({','.join(map(str, fids.astype(np.int64).tolist()))})"

    def _is_real(self, field: str) -> bool:
        return self.types[field].upper() in ("REAL", "DOUBLE", "FLOAT")

    def _as_text(self, field: str) -> str:
        name = quoted(field)
        if self._is_real(field):  # SQLite's own conversion keeps only 15 digits
            return f"CASE WHEN typeof({name}) = 'real' THEN printf('%!.17g', {name}) ELSE '' END"
        return f"ifnull({name}, '')"


def _split(glued: bytes) -> Spans:
    data = with_margins(glued)
    data[MARGIN - 1] = data[-MARGIN] = ord(_SEPARATOR)
    marks = np.flatnonzero(data == ord(_SEPARATOR))
    return Spans(data, marks[:-1] + 1, marks[1:])


def _shapes(data: bytes, starts: Array, sizes: Array) -> Shapes:
    flags = np.frombuffer(data or b"\0", np.uint8).take(starts + 3, mode="clip")
    header = _HEADER_SIZE[flags >> 1 & 7]
    return from_wkb_buffer(data, starts + header, np.maximum(sizes - header, 0))
