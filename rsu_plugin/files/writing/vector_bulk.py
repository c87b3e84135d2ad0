"""Writes a layer for the command and for QGIS, with a fast path for millions of rows.

QGIS and geopandas make an object of each row, and would take minutes.
"""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pandas as pd

from ...base.feedback import Feedback
from ...geo.layer import Layer
from ...geo.shapes import Kind
from ..sqlite_file import quoted
from .atomic_write import writing

MANY_ROWS = 200_000
_ROWS_AT_ONCE = 50_000
#: Files that a spreadsheet opens, running any text that starts like a formula.
_SPREADSHEET_TEXT = (".csv", ".tsv", ".txt")
_POINT = np.dtype(
    [("magic", "S4"), ("srs", "<i4"), ("order", "u1"), ("type", "<u4"), ("x", "<f8"), ("y", "<f8")]
)


def write_layer(
    layer: Layer, path: Path, by_library: Callable[[Layer], None], feedback: Feedback
) -> None:
    """Write a new file. Of a large GeoPackage `by_library` writes one row, and we add the rest."""
    ending = path.suffix.lower()
    if ending in _SPREADSHEET_TEXT:
        layer = replace(layer, table=_escape_formulas(layer.table))
    if ending not in (".csv", ".gpkg") or not _is_large_and_plain(layer):
        by_library(layer)
        return
    with writing(path, sqlite3.Error):
        if ending == ".csv":
            for start, columns in _slices(layer, feedback):
                part = pd.DataFrame(dict(zip(layer.table.columns, columns)))
                part.to_csv(path, mode="a" if start else "w", header=not start, index=False)
        else:
            shapes = None if layer.shapes is None else layer.shapes.take(np.arange(1))
            by_library(replace(layer, table=layer.table.iloc[:1], shapes=shapes))
            _refill(path, layer, feedback)


def _is_large_and_plain(layer: Layer) -> bool:
    if len(layer) < MANY_ROWS or (layer.shapes is not None and layer.shapes.kind != Kind.POINT):
        return False
    return all(
        kind.kind in "ifM"
        or kind.name == "category"
        or pd.api.types.infer_dtype(layer.table[name]) == "string"
        for name, kind in layer.table.dtypes.items()
    )


def _escape_formulas(table: pd.DataFrame) -> pd.DataFrame:
    """Put an apostrophe before any name or text that a spreadsheet would run as a formula."""

    def escape(value: object) -> object:
        risky = isinstance(value, str) and re.match(r"\s*[=@]|[\t\r]|\s*[-+](?![\d.]*$)", value)
        return f"'{value}" if risky else value

    safe = table.copy()
    for name, column in table.items():
        if column.dtype.kind == "O":
            safe[name] = column.map(escape)
    return safe.rename(columns=escape)


def _slices(layer: Layer, feedback: Feedback) -> Iterator[tuple[int, list[list[Any]]]]:
    for start in range(0, len(layer), _ROWS_AT_ONCE):
        feedback.step(start / len(layer))
        part = layer.table.iloc[start : start + _ROWS_AT_ONCE]
        yield start, [_plain_values(column) for _, column in part.items()]


def _plain_values(column: pd.Series) -> list[Any]:
    if column.dtype.kind == "M":
        return iso_times(column)
    return (
        column.astype(object).where(column.notna(), None) if column.hasnans else column
    ).tolist()


def iso_times(column: pd.Series) -> list[str | None]:
    """Return times as ISO 8601 with milliseconds: in UTC with a Z, unless they have no zone."""
    codes, times = pd.factorize(column.to_numpy("datetime64[ms]"))
    zone: Any = "naive" if column.dt.tz is None else "UTC"
    texts = np.datetime_as_string(times, unit="ms", timezone=zone).astype(object)
    return np.append(texts, np.array([None]))[codes].tolist()


def set_times(path: Path, times: Mapping[str, list[str | None]]) -> None:
    """Put `iso_times` in a new GeoPackage, as its standard asks.

    Depending on their versions, GDAL and QGIS drop the zone and the decimals, or keep an offset.
    """
    with writing(path, sqlite3.Error), closing(sqlite3.connect(path)) as database, database:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            database.create_function(name, 1, bool)  # triggers name them, but do not call them here
        for field, texts in times.items():
            (table,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
            change = f"{quoted(table)} SET {quoted(field)} = ? WHERE _rowid_ = ?"
            database.executemany(f"UPDATE {change}", zip(texts, count(1)))


def _refill(path: Path, layer: Layer, feedback: Feedback) -> None:
    with closing(sqlite3.connect(path)) as database, database:
        # The file is staged, and thrown away on failure.
        database.execute("PRAGMA journal_mode = OFF")
        _drop_spatial_index(database)
        table, srs = database.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchone()
        names = list(map(str, layer.table.columns))
        if layer.shapes is not None:
            names += database.execute("SELECT column_name FROM gpkg_geometry_columns").fetchone()
            x, y = layer.shapes.x, layer.shapes.y
            box = float(x.min()), float(y.min()), float(x.max()), float(y.max())
            database.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", box
            )
        # The names are quoted, and the values are parameters.
        database.execute(f"DELETE FROM {quoted(table)}")  # noqa: S608 # nosec B608
        database.execute("DELETE FROM sqlite_sequence WHERE name = ?", (table,))
        listed, blanks = ", ".join(map(quoted, names)), ", ".join("?" * len(names))
        into = f"{quoted(table)} ({listed})"
        insert = f"INSERT INTO {into} VALUES ({blanks})"  # noqa: S608 # nosec B608
        for start, columns in _slices(layer, feedback):
            if layer.shapes is not None:
                points = np.empty(len(columns[0]), _POINT)
                points[:] = (b"GP\0\1", srs, 1, Kind.POINT, 0, 0)
                rows = slice(start, start + len(points))
                points["x"], points["y"] = layer.shapes.x[rows], layer.shapes.y[rows]
                columns.append(points.view(f"V{_POINT.itemsize}").tolist())
            database.executemany(insert, zip(*columns))


def _drop_spatial_index(database: sqlite3.Connection) -> None:
    """Drop the index: its triggers need GDAL's functions, and filling it would take minutes."""
    parts = database.execute(
        "SELECT type, name FROM sqlite_master WHERE name GLOB 'rtree_*' "
        "AND (type = 'trigger' OR sql LIKE 'CREATE VIRTUAL%') ORDER BY type DESC"
    ).fetchall()
    for kind, name in parts:
        database.execute(f"DROP {kind} {quoted(name)}")
    if parts:
        database.execute("DELETE FROM gpkg_extensions WHERE extension_name = 'gpkg_rtree_index'")
