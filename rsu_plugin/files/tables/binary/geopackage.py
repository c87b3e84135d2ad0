"""A GeoPackage layer, read straight from SQLite.

GDAL's Arrow stream cannot take its place: the pip package has no GDAL, QGIS for macOS has one
without that stream, and it drops the UTC offsets of times. Here SQLite joins each column of a piece
into one string, so no Python object is made for a row, and pieces are read side by side.
"""

from __future__ import annotations

import binascii
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Callable, Optional

import numpy as np
import pandas as pd

from ....base.arrays import Array, offsets
from ....base.errors import InputError
from ....base.feedback import Feedback
from ....base.language import tr
from ....geo.projection import Extent
from ....geo.shapes import Kind, Shapes
from ....geo.wkb import from_wkb_buffer
from ... import sqlite_file
from ...sqlite_file import quoted
from .. import byte_columns
from ..file_head import FileHead
from ..spans import Spans
from ..table import (
    PIECE_ROWS,
    SAMPLE_ROWS,
    Piece,
    Read,
    Rows,
    Table,
    Wanted,
    check_geometry,
    sample_of,
)

ReadShapes = Callable[[Optional[Extent], Feedback], "tuple[Shapes, pd.DataFrame]"]
_SEPARATOR = "\x1f"
#: The number of bytes before the WKB, by the envelope code in a geometry's header.
_HEADER_SIZE = np.array([8, 40, 56, 56, 72, 8, 8, 8])


def try_geopackage(head: FileHead) -> Table | None:
    """Open a GeoPackage. Return None for other formats, and if packed: SQLite cannot read that."""
    is_readable = head.data.startswith(b"SQLite format") and not head.packed
    return open_geopackage(head.file.path, head.file.name) if is_readable else None


def open_geopackage(path: Path, name: str, layer: str | None = None) -> Table:
    """Open the named layer of a GeoPackage, or its only layer. The layer may be a view."""
    return _find_layer(path, name, layer).open(None)


def open_features(path: Path, layer: str | None, fids: Array | None) -> Table | None:
    """Open the features with these sorted fids, or all. Return None if the layer has no fids."""
    source = _find_layer(path, path.name, layer)
    return source.open(fids) if source.key else None


def open_shapes(
    path: Path, layer: str | None, choose: Callable[[list[str]], list[str]]
) -> tuple[str | None, ReadShapes]:
    """Return a layer's CRS, and a reader of all its features, or at least of those in a box.

    `choose` picks the fields that are read with the geometry.
    """
    source = _find_layer(path, path.name, layer)
    return source.crs, partial(source.shapes, choose(list(source.types)))


def _find_layer(path: Path, name: str, layer: str | None) -> _SqliteLayer:
    with _connect(path, name) as database:
        layers = database.execute(
            "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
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
        table, geometry, srs_id = layers[0]
        crs = _crs(database, srs_id)
        table_info = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", (table,))
        fields = [row for row in table_info if row[0].lower() != geometry.lower()]
        is_utf8 = database.execute("PRAGMA encoding").fetchone() == ("UTF-8",)
    types = {field: kind.upper() for field, kind, _ in fields}
    # Never `rowid`: a view has none, and a field may have that name.
    keys = [field for field, _, in_key in fields if in_key]
    keyed = is_utf8 and [types[key] for key in keys] == ["INTEGER"]
    return _SqliteLayer(path, name, table, geometry, types, quoted(keys[0]) if keyed else "", crs)


def _crs(database: sqlite3.Connection, srs_id: int) -> str | None:
    """Return the CRS's EPSG code, or else its WKT 2, or else its WKT 1, which says less."""
    found = database.execute("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?", (srs_id,))
    row = dict(zip((column[0].lower() for column in found.description), found.fetchone() or ()))
    if str(row.get("organization")).upper() == "EPSG":
        return f"EPSG:{row['organization_coordsys_id']}"
    if row.get("srs_name") == "Undefined SRS":  # how GDAL 3.9 and later write that there is none
        return None
    texts = (str(row.get(column) or "").strip() for column in ("definition_12_063", "definition"))
    return next((wkt for wkt in texts if wkt.lower() not in ("", "undefined")), None)


@contextmanager
def _connect(path: Path, name: str) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite_file.connect(path)) as database:
            database.text_factory = byte_columns.decode
            yield database
    except (sqlite3.Error, OSError) as error:
        raise InputError(
            tr(
                'GeoPackage "{name}" cannot be read: {cause}. Export the layer again.',
                name=name,
                cause=error,
            )
        ) from error


@dataclass(frozen=True)
class _SqliteLayer:
    path: Path
    name: str
    table: str
    geometry: str
    #: The declared type of each field.
    types: dict[str, str]
    #: The column of fids, quoted. Empty if there is none to cut the rows into pieces by.
    key: str
    crs: str | None

    def open(self, fids: Array | None) -> Table:
        where = "1"
        if fids is not None:
            where = f"{self.key} IN ({','.join(map(str, fids[:SAMPLE_ROWS].tolist()))})"
        geometry, limit = quoted(self.geometry), f" LIMIT {SAMPLE_ROWS}"
        listed = ", ".join(map(quoted, self.types)) or "1"
        with _connect(self.path, self.name) as database:
            head = database.execute(self._select(listed, where + limit)).fetchall()
            placed = self._select(geometry, f"{where} AND {geometry} IS NOT NULL{limit}")
            blobs = [blob for (blob,) in database.execute(placed)]
        shapes = _shapes_of(blobs)
        check_geometry(shapes.kind if blobs else None)
        step = PIECE_ROWS if shapes.kind == Kind.POINT else PIECE_ROWS // 100
        pieces = partial(self._pieces, fids, step)
        sample = sample_of(pd.DataFrame(head, dtype=object))[: len(self.types)]
        return Table(self.name, list(self.types), sample, pieces, shapes, self.crs)

    def shapes(
        self, fields: list[str], box: Extent | None, feedback: Feedback
    ) -> tuple[Shapes, pd.DataFrame]:
        """Return the shapes, and a row of these fields for each feature."""
        fids = None if box is None else self._fids_in(box)
        wanted = {list(self.types).index(field): Read.LONG_TEXT for field in fields}
        parts, counts = [_shapes_of([])], [0]
        columns: dict[str, list[object]] = {field: [] for field in fields}
        for piece in self._pieces(fids, PIECE_ROWS // 10, wanted):
            feedback.check()
            rows = piece.read()
            parts.append(rows.shapes or parts[0])
            counts.append(rows.count)
            for field, at in zip(fields, wanted):
                cells = rows.values[at].tolist()
                columns[field] += [
                    byte_columns.decode(cell) if isinstance(cell, bytes) else cell for cell in cells
                ]
        return Shapes.concatenate(parts, counts), pd.DataFrame(columns, range(sum(counts)))

    def _fids_in(self, box: Extent) -> Array | None:
        """Return the fids that the spatial index finds in the box, or None if it cannot be used."""
        index = quoted(f"rtree_{self.table}_{self.geometry}")
        meets = "maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
        with _connect(self.path, self.name) as database, suppress(sqlite3.OperationalError):
            found = database.execute(f"SELECT id FROM {index} WHERE {meets}", box)  # noqa: S608 # nosec B608
            return np.sort(np.fromiter((fid for (fid,) in found), np.int64)) if self.key else None
        return None

    def _select(self, what: str, where: str = "1") -> str:
        # Every name in the statement has been through `quoted`, and the database is read-only.
        return f"SELECT {what} FROM {quoted(self.table)} WHERE {where}"  # noqa: S608 # nosec B608

    def _pieces(self, fids: Array | None, step: int, wanted: Wanted) -> Iterator[Piece]:
        if fids is not None:
            return self._by_fids(fids, step, wanted)
        return self._by_ranges(step, wanted) if self.key else self._streamed(step, wanted)

    def _by_ranges(self, step: int, wanted: Wanted) -> Iterator[Piece]:
        lowest = f"min({self.key})"
        with _connect(self.path, self.name) as database:
            (first,) = database.execute(self._select(lowest)).fetchone()
            (last,) = database.execute(self._select(f"max({self.key})")).fetchone()
            start = first
            while start is not None:
                end = min(start + step - 1, last)
                read = partial(self._read, wanted, f"{self.key} BETWEEN {start:d} AND {end:d}")
                yield Piece(read, start, (end - first + 1) / (last - first + 1), read)
                rest = f"{self.key} > {end:d} AND {self.key} <= {last:d}"
                (start,) = database.execute(self._select(lowest, rest)).fetchone()

    def _by_fids(self, fids: Array, step: int, wanted: Wanted) -> Iterator[Piece]:
        """Yield the pieces of these fids. A byte marks each fid, since a long IN list is slow."""
        start = 0
        while start < len(fids):
            first = int(fids[start])
            end = int(np.searchsorted(fids, min(first + step - 1, int(fids[-1])), side="right"))
            marks = np.zeros(fids[end - 1] - first + 1, dtype=np.uint8)
            marks[fids[start:end] - first] = 1
            marked = f"substr(x'{marks.tobytes().hex()}', {self.key} - ({first}) + 1, 1) = x'01'"
            where = f"{self.key} BETWEEN {first} AND {fids[end - 1]} AND {marked}"
            read = partial(self._read, wanted, where)
            yield Piece(read, start + 1, end / len(fids), read)
            start = end

    def _streamed(self, step: int, wanted: Wanted) -> Iterator[Piece]:
        """Yield the pieces in one pass, since a view would be worked out again for every range."""
        fields, done = list(self.types), 0
        listed = ", ".join(map(quoted, [self.geometry, *(fields[at] for at in wanted)]))
        with _connect(self.path, self.name) as database:
            (total,) = database.execute(self._select("count(*)")).fetchone()
            cursor = database.execute(self._select(listed))
            while records := cursor.fetchmany(step):
                blobs, *columns = np.array(records, dtype=object).T
                rows = Rows(len(records), dict(zip(wanted, columns)), _shapes_of(blobs.tolist()))
                yield Piece.ready(rows, done + 1, (done + rows.count) / max(total, 1))
                done += rows.count

    def _read(self, wanted: Wanted, where: str) -> Rows:
        fields, geometry = list(self.types), quoted(self.geometry)
        as_text = (self._as_text(fields[at]) for at in wanted)
        count, size, raw, *joined = self._concatenated(where, geometry, *as_text)
        columns = [Spans.between(column, _SEPARATOR.encode()) for column in joined]
        if any(len(column.start) != max(count, 1) for column in columns):
            raise InputError(
                tr('A value in "{name}" holds a control character. Remove it.', name=self.name)
            )
        values = {
            at: column.read(Read.NUMBER if self._is_real(fields[at]) else kind)[:count]
            for (at, kind), column in zip(wanted.items(), columns)
        }
        # Points are all of one size. Other geometries need a second query, to find their sizes.
        if size and (size + 1) * count == len(raw) + 1:
            starts = np.arange(count) * (size + 1)
            return Rows(count, values, _shapes(raw, starts, np.full(count, size)))
        digits = self._concatenated(where, f"hex({geometry})")[2]
        spans = Spans.between(digits, _SEPARATOR.encode())
        sizes = (spans.end - spans.start) // 2
        data = binascii.unhexlify(digits.replace(_SEPARATOR.encode(), b""))
        return Rows(count, values, _shapes(data, offsets(sizes)[:-1], sizes))

    def _concatenated(self, where: str, *columns: str) -> list[Any]:
        """Return the number of rows, the least size of a geometry, and each column end to end."""
        joined = ", ".join(f"CAST(group_concat({sql}, '{_SEPARATOR}') AS BLOB)" for sql in columns)
        listed = f"count(*), min(ifnull(length({quoted(self.geometry)}), 0)), {joined}"
        with _connect(self.path, self.name) as database:
            found = database.execute(self._select(listed, where)).fetchone()
        return [b"" if value is None else value for value in found]

    def _is_real(self, field: str) -> bool:
        return self.types[field] in ("REAL", "DOUBLE", "FLOAT")

    def _as_text(self, field: str) -> str:
        name = quoted(field)
        if self._is_real(field):  # SQLite's own conversion keeps only 15 digits
            return f"CASE WHEN typeof({name}) = 'real' THEN printf('%!.17g', {name}) ELSE '' END"
        return f"ifnull({name}, '')"


def _shapes(data: bytes, starts: Array, sizes: Array) -> Shapes:
    flags = np.frombuffer(data or b"\0", np.uint8).take(starts + 3, mode="clip")
    header = _HEADER_SIZE[flags >> 1 & 7]
    return from_wkb_buffer(data, starts + header, np.maximum(sizes - header, 0))


def _shapes_of(geometries: Sequence[object]) -> Shapes:
    blobs = [blob if isinstance(blob, bytes) else b"" for blob in geometries]
    sizes = np.fromiter(map(len, blobs), dtype=np.int64, count=len(blobs))
    return _shapes(b"".join(blobs), offsets(sizes)[:-1], sizes)
