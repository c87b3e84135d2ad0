"""Files opened by their header and by fixed rules, so that no row changes how another is read.

That is what a private plan needs. A row may still stop the run with an error.
"""

from __future__ import annotations

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ...base.arrays import Array, ranges
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr, tr_later
from ..archives import File
from .binary.gdal_layers import try_vector_file
from .binary.geopackage import try_geopackage
from .binary.parquet import open_parquet
from .byte_columns import MAX_WORD, decode
from .file_head import FileHead
from .headers import is_known_name
from .number_signs import NumberSeparators
from .other_files import refuse_prose
from .spans import MARGIN, Spans, with_margins
from .table import Piece, Read, Rows, Table, Wanted
from .text.delimited import BLOCK_BYTES
from .text.dialect import MARKS, SPACES, Dialect, name_columns, split_lines
from .text.text_blocks import whole_lines, wide_encoding
from .text.tokenizer import RAGGED, fields_by_row, unquoted
from .xml.gpx import try_gpx
from .xml.sumo import as_sumo_privately, open_sumo_xml_privately

OPEN_QUOTE = tr_later("a quote is not closed within its line")
_NEWLINE, _QUOTE, _COMMA = b'\n",'
#: The most fields of a row, where no header says how many there are.
_WIDTH_WITHOUT_HEADER = 200
_BYTE_ORDER_MARK = re.compile(rb"\xef\xbb\xbf|\xff\xfe(\0\0)?|(\0\0)?\xfe\xff")


def open_privately(file: File, feedback: Feedback, *, has_header: bool = True) -> Table:
    """Open a file of one of the `FORMATS`, and refuse any other. May raise `NoTraces`."""
    head = FileHead.of(file, feedback)
    read = FORMATS.get(format_of(head, has_header=has_header))
    table = read(head, has_header) if read else None
    if table is None:
        raise private_format_error(file.name)
    return table


def format_of(head: FileHead, *, has_header: bool) -> str:
    """Tell the format by the file's name or its signature. XML is named by its root element."""
    if head.file.suffix in (".shp", ".fgb"):
        return head.file.suffix
    if head.data.startswith(b"PAR1"):
        return "Parquet"
    # With no header, the first row could open an XML comment that hides the other rows.
    if (has_header or head.file.suffix in (".xml", ".gpx")) and head.xml_root is not None:
        return f"<{head.xml_root}>"
    if head.data.startswith(b"SQLite format"):
        return "GeoPackage"
    return "" if re.match(rb"(\xef\xbb\xbf)?\s*[{\[]|PK\x03|\x1e", head.data) else "text"


def _open_text(head: FileHead, has_header: bool) -> Table:
    is_blank = has_header and not head.data.strip()
    refuse_prose(head if is_blank else replace(head, data=b"rows"))  # by its name alone
    return as_sumo_privately(open_text_privately(head.file, has_header=has_header))


#: How each format is opened. The tests check each with one more vehicle that has odd values.
FORMATS: dict[str, Callable[[FileHead, bool], Table | None]] = {
    "text": _open_text,
    "GeoPackage": lambda head, _: try_geopackage(head),
    ".shp": lambda head, _: try_vector_file(head),
    ".fgb": lambda head, _: try_vector_file(head),
    "Parquet": lambda head, _: as_sumo_privately(open_parquet(head.file)),
    "<gpx>": lambda head, _: try_gpx(head),
    "<fcd-export>": lambda head, _: open_sumo_xml_privately(head),
}
#: The formats that are refused as traces if no row has a geometry.
LAYER_FORMATS = ("GeoPackage", ".shp", ".fgb")


def private_format_error(name: str) -> InputError:
    """Return the error for traces whose layout or types would be worked out from their rows."""
    return InputError(
        tr(
            'A private plan cannot read "{name}", because there one vehicle could change how the '
            "others are read. Give the traces as a CSV file with a header, a GeoPackage, a "
            "shapefile, Parquet, GPX or SUMO floating car data.",
            name=name,
        )
    )


def open_text_privately(file: File, *, has_header: bool = True) -> Table:
    """Open a text file whose header gives the delimiter, and whose other lines are each one row."""
    if not has_header:
        _refuse_unread_mark(file)
        columns = [""] * _WIDTH_WITHOUT_HEADER
        dialect = Dialect("", [NumberSeparators()] * len(columns), columns, 0, 0, [])
    else:
        block, _ = next(_blocks(file, 2**16, has_header=True), (b"", 0))
        line = decode(block.lstrip().partition(b"\n")[0]).lstrip("# ")
        splits = {mark: split_lines([line], mark)[0] for mark in MARKS + SPACES}
        delimiter = max(
            splits,
            key=lambda mark: (
                sum(map(is_known_name, splits[mark][:100])),
                mark != SPACES and len(splits[mark]),
            ),
        )
        columns = name_columns(file.name, [name.strip() for name in splits[delimiter]], [])
        # Both decimal signs are read in any value. Naming the likely one only saves time.
        signs = [NumberSeparators("," if delimiter == ";" else ".")] * len(columns)
        dialect = Dialect(delimiter, signs, columns, 1, 0, [])
    return Table(file.name, columns, [[] for _ in columns], partial(_pieces, file, dialect))


def _refuse_unread_mark(file: File) -> None:
    """Refuse a byte-order mark that would become a part of whichever row comes first."""
    mark = _BYTE_ORDER_MARK.match(file.head(4))
    if mark and mark[0].decode(file.encoding or "utf-8", "replace").strip("\ufeff"):
        raise InputError(
            tr(
                "With columns given by number, a private plan does not follow the byte-order mark "
                'of "{name}". Set ENCODING to match it, such as utf-16 or utf-8, or save the file '
                "as UTF-8.",
                name=file.name,
            )
        )


def _blocks(file: File, size: int, has_header: bool) -> Iterator[tuple[bytes, float]]:
    """Yield blocks of whole lines, each with the share of the file that is then done."""
    with file.open() as stream:
        head = stream.read(4) if has_header else b""  # with no header, these bytes belong to a row
    encoding = None if head.startswith(codecs.BOM_UTF8) else wide_encoding(head) or file.encoding
    with file.open() as stream:
        read = stream.recoded(encoding) if encoding else stream.read
        chunks = (chunk.replace(b"\r", b"\n") for chunk in iter(partial(read, size), b""))
        for block in whole_lines(file.name, chunks):
            yield block.replace(b"\0", b"").replace(codecs.BOM_UTF8, b""), stream.done


def _pieces(file: File, dialect: Dialect, wanted: Wanted) -> Iterator[Piece]:
    row = 1
    for block, done in _blocks(file, BLOCK_BYTES, has_header=bool(dialect.lead)):
        rows = block.lstrip().partition(b"\n")[2] if dialect.lead and row == 1 else block
        yield Piece(partial(_parse_lines, rows, dialect, wanted), row, done)
        row += block.count(b"\n") + 1


def _parse_lines(block: bytes, dialect: Dialect, wanted: Wanted) -> Rows:
    """Parse a block of text into rows. Unlike in `parse_block`, a quote ends with its line."""
    data = with_margins(block)
    data[MARGIN - 1] = data[-MARGIN] = _NEWLINE
    is_mark = data == _NEWLINE
    for delimiter in {SPACES: " \t", "": MARKS}.get(dialect.delimiter, dialect.delimiter).encode():
        is_mark |= data == delimiter
    marks, unclosed = np.flatnonzero(is_mark), 0
    if b'"' in block:
        marks, unclosed = _outside_quotes(data, marks)
    if not dialect.delimiter:
        marks = _without_decimal_commas(data, marks)
    column, count, ragged = fields_by_row(data, marks, dialect)

    values = {}
    for at, kind in wanted.items():
        spans = Spans(data, *column(at))
        spans = unquoted(spans) if b'"' in block or b" " in block else spans
        if kind is not Read.LONG_TEXT:  # a value that is too long is a missing one
            too_long = spans.end - spans.start > MAX_WORD
            spans = Spans(data, np.where(too_long, spans.end, spans.start), spans.end)
        values[at] = spans.read(kind, dialect.signs[at])
    return Rows(count, values, skipped=Counter({RAGGED: ragged, OPEN_QUOTE: unclosed}))


def _outside_quotes(data: Array, marks: Array) -> tuple[Array, int]:
    """Return the marks outside quotes. Blank the lines with an open quote, and count them."""
    quotes, is_end = np.searchsorted(np.flatnonzero(data == _QUOTE), marks), data[marks] == _NEWLINE
    ends, before = marks[is_end], quotes[is_end]
    odd = np.diff(before) % 2 == 1
    line = np.cumsum(is_end) - 1
    kept = is_end | (((quotes - before[line]) % 2 == 0) & ~np.append(odd, False)[line])
    blanked = ranges(ends[:-1][odd] + 1, np.diff(ends)[odd] - 1)
    data[blanked] = _NEWLINE
    return np.union1d(marks[kept], blanked) if odd.any() else marks[kept], int(odd.sum())


def _without_decimal_commas(data: Array, marks: Array) -> Array:
    """Drop the commas from the marks of each line that has another delimiter."""
    is_end, is_comma = data[marks] == _NEWLINE, data[marks] == _COMMA
    line = np.cumsum(is_end)
    has_other = np.bincount(line, ~is_end & ~is_comma) > 0
    return marks[~(is_comma & has_other[line])]
