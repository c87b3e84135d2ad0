"""A table file as a layer, in any form in which traces can be saved."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from ....base.arrays import Array
from ....base.errors import InputError, LimitError
from ....base.feedback import Feedback
from ....base.language import tr
from ....base.written_numbers import TWO_READINGS
from ....geo.layer import Layer
from ....geo.shapes import Shapes
from ...archives import File, find_files
from ..binary.xlsx import WORKBOOKS, open_workbook
from ..byte_columns import decode
from ..table import NoTraces, Read, Rows, Table
from ..text.delimited import open_delimited
from .extra_rows import extra_rows
from .headed import is_field_name, sniff_headed

PARQUET = (".parquet", ".geoparquet", ".pq")
_TEXT = (".csv", ".tsv", ".txt", ".tab", ".psv", ".dat", ".prn", "")
#: The starts of the formats that GDAL reads, whatever the suffix: JSON, XML, SQLite and MapInfo.
_NOT_TEXT = re.compile(rb"(\xef\xbb\xbf)?\s*(\{|<\?xml|SQLite format|!table)", re.IGNORECASE)
_BESIDE_A_TABLE = re.compile(
    r"(.*/)?(read_?me|licen[cs]e)[^/]*|.*\.(csvt|prj|md|pdf)", re.IGNORECASE
)
_WHOLE, _DECIMAL = re.compile(r"0|-?[1-9][0-9]{0,14}"), re.compile(r"-?[0-9]+\.[0-9]+")
#: Our own apostrophe before what a spreadsheet would run, and Excel's way to keep 007 as text.
_GUARDED = re.compile(r"""'(\s*[-+=@].*)|="([^"]*)\"""", re.DOTALL)


def table_file(path: Path) -> File | None:
    """Return the table that a plain or packed file holds, or None if it is in another format."""
    if not path.is_file():
        return None
    files = find_files(path)
    if len(files) > 1:
        files = [file for file in files if not _BESIDE_A_TABLE.fullmatch(file.name)]
    if not files or any(file.suffix not in (*_TEXT, *WORKBOOKS, *PARQUET) for file in files):
        return None
    if _NOT_TEXT.match(files[0].head(100)):
        return None
    if len(files) > 1:
        raise InputError(
            tr(
                'File "{name}" holds several tables: {tables}. Extract the one that you need.',
                name=path.name,
                tables=", ".join(str(file.member) for file in files[:20]),
            )
        )
    return files[0]


def read_table_file(file: File, sheet: str | None = None) -> Layer:
    """Read every row of a table file. Only GeoParquet has a geometry at this stage."""
    warnings: list[str] = []
    try:
        table = _open(file, sheet, Feedback(warn=warnings.append))
    except NoTraces as reason:
        raise InputError(
            tr(
                'File "{name}" cannot be read as a table: {cause}. Save it as CSV with a header.',
                name=file.name,
                cause=reason,
            )
        ) from reason
    parts = _all_rows(table)
    names = _distinct_names(table, warnings)
    if file.suffix in PARQUET:
        return _from_parquet(table, names, parts)
    remarks = list(table.notes)
    cells = _cells(table, parts, Feedback(remarks.append, warnings.append))
    cells = _data_rows(table, cells, warnings)
    kept = (at for at, column in enumerate(table.columns) if column or any(cells[:, at]))
    frame = pd.DataFrame({names[at]: typed(cells[:, at]) for at in kept})
    return Layer(file.name, frame, remarks=tuple(remarks), warnings=tuple(warnings))


def _open(file: File, sheet: str | None, feedback: Feedback) -> Table:
    open_text = partial(open_delimited, layout_of=sniff_headed)
    if file.suffix in PARQUET:
        from ..binary.parquet import open_parquet  # which imports pyproj, as the QGIS side may not

        return open_parquet(file)
    if file.suffix in WORKBOOKS:
        return open_workbook(file, feedback, open_text, is_field_name, sheet)
    return open_text(file)


def _all_rows(table: Table) -> list[Rows]:
    def read(kind: Read) -> list[Rows]:
        wanted = dict.fromkeys(range(len(table.columns)), kind)
        return [piece.read() for piece in table.pieces(wanted)]

    # Reading words notices a stray quote, but would take JSON over several lines for one.
    has_json = any(str(value).startswith("{") for column in table.sample for value in column)
    try:
        parts = read(Read.LONG_TEXT if has_json else Read.WORD)
    except LimitError:
        parts = read(Read.LONG_TEXT)
    if ragged := sum(sum(rows.skipped.values()) for rows in parts):
        raise InputError(
            tr(
                'Rows of "{name}" with more fields than the header has: {count:,}. Put quotes '
                "round each value that holds the delimiter, such as a number with a comma.",
                name=table.name,
                count=ragged,
            )
        )
    return parts


def _distinct_names(table: Table, warnings: list[str]) -> list[str]:
    names, seen = [], Counter[str]()
    for at, column in enumerate(table.columns):
        name = unicodedata.normalize("NFC", column).replace("\xa0", " ") or f"field_{at + 1}"
        seen[name.lower()] += 1
        if seen[name.lower()] > 1:
            warnings.append(
                tr(
                    '"{name}" has several columns "{field}". That name means the first of them.',
                    name=table.name,
                    field=name,
                )
            )
            name = f"{name}_{at + 1}"
        names.append(name)
    return names


def _from_parquet(table: Table, names: list[str], parts: list[Rows]) -> Layer:
    frames = [
        pd.DataFrame(dict(zip(names, rows.values.values())), range(rows.count)) for rows in parts
    ]
    frame = pd.concat(frames, ignore_index=True)
    for name in names:
        if frame[name].dtype.kind == "O" and pd.api.types.infer_dtype(frame[name]) == "integer":
            frame[name] = frame[name].astype("Int64")
    geometries = [rows.shapes for rows in parts if rows.shapes is not None]
    if not geometries:
        return Layer(table.name, frame)
    shapes = Shapes.concatenate(geometries, [rows.count for rows in parts])
    return Layer(table.name, frame, shapes, table.crs)


def _cells(table: Table, parts: list[Rows], feedback: Feedback) -> Array:
    """Return every cell as text, shaped (rows, columns), and report text that is not UTF-8."""
    cells = np.empty((sum(rows.count for rows in parts), len(table.columns)), dtype=object)
    foreign: list[bytes] = []
    for at in range(len(table.columns)):
        column = np.concatenate([_unquoted(rows.values[at]) for rows in parts])
        codes, values = pd.factorize(column)
        cells[:, at] = np.array([_cell(value) for value in values], dtype=object)[codes]
        foreign += [value for value in values if isinstance(value, bytes) and not _is_utf8(value)]
    if foreign:
        # Western words have an accent here and there. Other scripts have little else.
        odd = [word for word in foreign if sum(byte > 127 for byte in word) > max(2, len(word) / 4)]
        (feedback.warn if odd else feedback.info)(
            tr(
                '"{name}" is not Unicode, and is read as Western European. If "{value}" looks '
                "wrong, save the file as UTF-8.",
                name=table.name,
                value=decode((odd or foreign)[0])[:80],
            )
        )
    return cells


def _data_rows(table: Table, cells: Array, warnings: list[str]) -> Array:
    cells = cells[(cells != "").any(axis=1)]
    other = (cells == np.array(table.columns, dtype=object)).all(axis=1) | extra_rows(cells)
    if other.any():
        warnings.append(
            tr(
                'Rows of "{name}" skipped because they hold the header again, units or totals: '
                '{count:,}, for example "{row}".',
                name=table.name,
                count=int(other.sum()),
                row=", ".join(cells[other][0])[:80],
            )
        )
    return cells[~other]


def _unquoted(values: Array) -> Array:
    """Return the values as objects, and undo the doubled quotes that a long text still has."""
    if values.dtype.kind == "O" and len(values) and isinstance(values[0], bytes):
        return np.array([value.replace(b'""', b'"') for value in values], dtype=object)
    return values.astype(object)


def _is_utf8(data: bytes) -> bool:
    return data.isascii() or decode(data).encode() == data


def _cell(value: bytes | str) -> str:
    text = decode(value) if isinstance(value, bytes) else value
    text = text.strip().strip("\x1a")  # DOS ends a file with that character
    guarded = _GUARDED.fullmatch(text)
    return (guarded[1] or guarded[2]) if guarded else text


def typed(texts: Array) -> pd.Series:
    """Return a column as numbers, unless that changes a spelling: `007` and `5.100` stay text."""
    codes, distinct = pd.factorize(texts)
    values = [text for text in distinct.tolist() if text]
    if values and all(map(_WHOLE.fullmatch, values)):
        wholes = pd.array([int(text) if text else None for text in distinct], dtype="Int64")
        column = pd.Series(wholes.take(codes))
        return column if column.hasnans else column.astype(np.int64)
    is_decimal = all(_DECIMAL.fullmatch(text) and repr(float(text)) == text for text in values)
    if is_decimal and not all(map(TWO_READINGS.fullmatch, values)):
        return pd.Series(np.array([float(text or "nan") for text in distinct])[codes])
    return pd.Series(np.where(texts == "", np.array(None), texts), dtype=object)
