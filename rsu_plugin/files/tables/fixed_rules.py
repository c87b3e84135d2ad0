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
from .number_signs import NumberSigns
from .other_files import refuse_prose
from .spans import MARGIN, Spans, with_margins
from .table import Piece, Read, Rows, Table, Wanted
from .text.delimited import BLOCK_BYTES, blocks_of
from .text.dialect import SPACES, Dialect, name_columns, split_lines
from .text.text_blocks import wide_encoding
from .text.tokenizer import RAGGED, fields_by_row, unquoted
from .xml.gpx import try_gpx
from .xml.sumo import as_sumo_privately, open_sumo_xml_privately

OPEN_QUOTE = tr_later("a quote is not closed within its line")
_NEWLINE, _QUOTE, _COMMA = b'\n",'
#: The most fields of a row, where no header says how many there are.
_WIDTH_WITHOUT_HEADER = 200


def open_privately(file: File, feedback: Feedback, *, has_header: bool = True) -> Table:
    """Open a file of one of the `FORMATS`, and refuse any other. May raise `NoTraces`."""
    start = FileHead.of(file, feedback)
    read = FORMATS.get(format_of(start, has_header=has_header))
    table = read(start, has_header) if read else None
    if table is None:
        raise not_private(file.name)
    return table


def format_of(start: FileHead, *, has_header: bool) -> str:
    """Tell the format by the file's name or its signature. XML is named by its root element."""
    if start.file.suffix in (".shp", ".fgb"):
        return start.file.suffix
    if start.head.startswith(b"PAR1"):
        return "Parquet"
    # With no header, the first bytes are a vehicle's, and could open a comment round the others.
    if (has_header or start.file.suffix in (".xml", ".gpx")) and start.xml_root is not None:
        return f"<{start.xml_root}>"
    if start.head.startswith(b"SQLite format"):
        return "GeoPackage"
    return "" if re.match(rb"(\xef\xbb\xbf)?\s*[{\[]|PK\x03|\x1e", start.head) else "text"


def _open_text(start: FileHead, has_header: bool) -> Table:
    is_blank = has_header and not start.head.strip()
    refuse_prose(start if is_blank else replace(start, head=b"rows"))  # by its name alone
    return as_sumo_privately(open_text_privately(start.file, has_header=has_header))


#: How each format is opened. The tests add an awkward vehicle to a file of each.
FORMATS: dict[str, Callable[[FileHead, bool], Table | None]] = {
    "text": _open_text,
    "GeoPackage": lambda start, _: try_geopackage(start),
    ".shp": lambda start, _: try_vector_file(start),
    ".fgb": lambda start, _: try_vector_file(start),
    "Parquet": lambda start, _: as_sumo_privately(open_parquet(start.file)),
    "<gpx>": lambda start, _: try_gpx(start),
    "<fcd-export>": lambda start, _: open_sumo_xml_privately(start),
}
#: The formats that are refused as traces if no row has a geometry.
LAYER_FORMATS = ("GeoPackage", ".shp", ".fgb")


def not_private(name: str) -> InputError:
    """The error for traces whose layout or types are worked out from their rows."""
    return InputError(
        tr(
            'A private plan cannot read "{name}", because there one vehicle could change how the '
            "others are read. Give the traces as a CSV file with a header, a GeoPackage, a "
            "shapefile, Parquet, GPX or SUMO floating car data.",
            name=name,
        )
    )


def open_text_privately(file: File, *, has_header: bool = True) -> Table:
    """The first line is the header, and gives the delimiter. Every other line is one row."""
    if not has_header:
        columns = [""] * _WIDTH_WITHOUT_HEADER
        dialect = Dialect("", [NumberSigns()] * len(columns), columns, 0, 0, [])
    else:
        line = decode(
            next(_blocks(file, 2**16, has_header=True), (b"", 0))[0].lstrip().partition(b"\n")[0]
        )
        splits = {it: split_lines([line.lstrip("# ")], it)[0] for it in ("\t", *";|,", SPACES)}
        delimiter = max(
            splits,
            key=lambda it: (
                sum(map(is_known_name, splits[it][:100])),
                it != SPACES and len(splits[it]),
            ),
        )
        columns = name_columns(file.name, [name.strip() for name in splits[delimiter]], [])
        # Either sign is read in any value. This one is only the quicker.
        signs = [NumberSigns("," if delimiter == ";" else ".")] * len(columns)
        dialect = Dialect(delimiter, signs, columns, 1, 0, [])
    return Table(file.name, columns, [[] for _ in columns], partial(_pieces, file, dialect))


def _blocks(file: File, size: int, has_header: bool) -> Iterator[tuple[bytes, float]]:
    """Whole lines that end in a newline, and the share of the file that is then done."""
    with file.open() as stream:
        head = stream.read(4) if has_header else b""  # else these bytes are a vehicle's
    encoding = None if head.startswith(codecs.BOM_UTF8) else wide_encoding(head) or file.encoding
    with file.open() as stream:
        read = stream.recoded(encoding) if encoding else stream.read
        lines = blocks_of(
            file,
            lambda count: read(count).replace(b"\r", b"\n"),
            size,
            lambda it: it.rfind(b"\n") + 1,
        )
        for block in lines:
            yield block.replace(b"\0", b"").replace(codecs.BOM_UTF8, b""), stream.done


def _pieces(file: File, dialect: Dialect, wanted: Wanted) -> Iterator[Piece]:
    row = 1
    for block, done in _blocks(file, BLOCK_BYTES, has_header=bool(dialect.lead)):
        rows = block.lstrip().partition(b"\n")[2] if dialect.lead and row == 1 else block
        yield Piece(partial(_parse_lines, rows, dialect, wanted), row, done)
        row += block.count(b"\n") + 1


def _parse_lines(block: bytes, dialect: Dialect, wanted: Wanted) -> Rows:
    """As `parse_block`, but a quote counts only within its line."""
    data = with_margins(block)
    data[MARGIN - 1] = data[-MARGIN] = _NEWLINE
    is_mark = data == _NEWLINE
    for delimiter in {SPACES: b" \t", "": b",;|\t"}.get(
        dialect.delimiter, dialect.delimiter.encode()
    ):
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
    """The marks that end a field; and the lines with an odd number of quotes, which are blanked."""
    quotes, is_end = np.searchsorted(np.flatnonzero(data == _QUOTE), marks), data[marks] == _NEWLINE
    ends, before = marks[is_end], quotes[is_end]
    odd = np.diff(before) % 2 == 1
    line = np.cumsum(is_end) - 1
    kept = is_end | (((quotes - before[line]) % 2 == 0) & ~np.append(odd, False)[line])
    blanked = ranges(ends[:-1][odd] + 1, np.diff(ends)[odd] - 1)
    data[blanked] = _NEWLINE
    return np.union1d(marks[kept], blanked) if odd.any() else marks[kept], int(odd.sum())


def _without_decimal_commas(data: Array, marks: Array) -> Array:
    """With no header, a comma parts fields only in a line that has no other delimiter."""
    is_end, is_comma = data[marks] == _NEWLINE, data[marks] == _COMMA
    line = np.cumsum(is_end)
    has_other = np.bincount(line, ~is_end & ~is_comma) > 0
    return marks[~(is_comma & has_other[line])]
