"""The tokenizer, which cuts a block of delimited text into rows and fields all at once."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ....base.arrays import Array, offsets
from ....base.language import tr_later
from ..byte_columns import decode
from ..spans import MARGIN, Spans, with_margins
from ..table import Read, Rows, Wanted
from .dialect import SPACES, Dialect, split_lines

RAGGED = tr_later("more fields than the header has")
_NEWLINE, _RETURN, _QUOTE, _SPACE = b'\n\r" '


@dataclass(frozen=True)
class Block:
    """All the rows of a small file, which can be parsed together with those of others."""

    data: bytes
    dialect: Dialect
    wanted: Wanted

    def __call__(self) -> Rows:
        """Parse the rows of this block on their own."""
        return parse_block(self.data, self.dialect, self.wanted)

    @property
    def parse_settings(self) -> tuple[object, ...]:
        """The settings that blocks must share to be parsed together."""
        signs = [self.dialect.signs[at] for at, kind in self.wanted.items() if kind is Read.NUMBER]
        return self.dialect.delimiter, len(self.dialect.columns), self.wanted, signs


def parse_block(block: bytes, dialect: Dialect, wanted: Wanted) -> Rows:
    """Parse a block of delimited text into rows, and leave out its blank lines.

    A short row gets empty values. A long row is skipped, because its fields may be shifted.
    """
    block = block.replace(b"\0", b"")
    parsed = _parse(block, dialect, wanted, np.zeros(0, dtype=np.int64))
    return parsed[0] if parsed else _by_line(block, dialect, wanted)


def parse_together(blocks: Sequence[Block]) -> tuple[Rows, Array] | None:
    """Parse blocks that are parsed alike, and count their rows. Return None for a stray quote."""
    parts = [block.data.replace(b"\0", b"") for block in blocks]
    parts = [part if part.endswith(b"\n") else part + b"\n" for part in parts]
    ends = MARGIN + np.cumsum([len(part) for part in parts])
    parsed = _parse(b"".join(parts), blocks[0].dialect, blocks[0].wanted, ends)
    return parsed and (parsed[0], np.diff(parsed[1], prepend=0))


def _parse(
    block: bytes, dialect: Dialect, wanted: Wanted, stops: Array
) -> tuple[Rows, Array] | None:
    """Return the rows and how many precede each stop, or None for a stray or open quote."""
    data = with_margins(block)
    data[MARGIN - 1] = data[-MARGIN] = _NEWLINE
    if b"\r" in block:  # which leaves a blank line after each row
        data[data == _RETURN] = _NEWLINE
    delimiters = b" \t" if dialect.delimiter == SPACES else dialect.delimiter.encode()
    is_mark = data == _NEWLINE
    for delimiter in delimiters:
        is_mark |= data == delimiter
    marks = np.flatnonzero(is_mark)
    if quoted := b'"' in block:
        quotes = np.flatnonzero(data == _QUOTE)
        inside = np.searchsorted(quotes, marks) % 2 == 1
        may_be_long = Read.LONG_TEXT in wanted.values()
        is_open = (np.searchsorted(quotes, stops) % 2).any()
        if (is_open or not _are_paired(data, quotes, delimiters)) or (
            not may_be_long and _quotes_span_rows(data, quotes, marks[inside], len(dialect.columns))
        ):
            return None
        marks = marks[~inside]

    column, rows, ragged = fields_by_row(data, marks, dialect)

    values = {}
    for at, kind in wanted.items():
        spans = Spans(data, *column(at))
        spans = unquoted(spans) if quoted or b" " in block else spans
        values[at] = spans.read(kind, dialect.signs[at])
        if quoted and values[at].dtype.kind == "S" and b'""' in values[at].tobytes():
            values[at] = np.char.replace(values[at], b'""', b'"')
    before = np.searchsorted(column(0)[0], stops) if len(stops) else stops
    return Rows(rows, values, skipped=Counter({RAGGED: ragged})), before


def fields_by_row(
    data: Array, marks: Array, dialect: Dialect
) -> tuple[Callable[[int], tuple[Array, Array]], int, int]:
    """Return a function for a column's starts and ends, and the counts of kept and ragged rows."""
    before, end = marks[:-1], marks[1:]
    width, closes_row = len(dialect.columns), data.take(end) == _NEWLINE
    whole = slice(None, len(end) - len(end) % width)  # without the blank line that ends a block
    regular = (
        closes_row[width - 1 :: width].all()
        and np.count_nonzero(closes_row[whole]) == len(end) // width
    )
    ends_blank = len(end) % width == 1 and end[-1] == before[-1] + 1
    if regular and ends_blank and dialect.delimiter != SPACES:
        return (
            lambda at: (before[whole][at::width] + 1, end[whole][at::width].copy()),
            len(end) // width,
            0,
        )

    # A row has `count` fields, from `first` on.
    start, last = before + 1, np.flatnonzero(closes_row)
    count = np.diff(last, prepend=-1)
    if dialect.delimiter == SPACES:
        filled = end > start
        start, end, count = start[filled], end[filled], np.diff(np.cumsum(filled)[last], prepend=0)
    first, count = offsets(count)[:-1][count > 0], count[count > 0]
    blank, ragged = _blank_and_ragged(start, end, first, count, width)
    first, count = first[~blank & ~ragged], count[~blank & ~ragged]

    def column(at: int) -> tuple[Array, Array]:
        field = first + np.minimum(at, count - 1)
        return np.where(at < count, start[field], end[field]), end[field]

    return column, len(first), int(ragged.sum())


def _are_paired(data: Array, quotes: Array, delimiters: bytes) -> bool:
    """Tell whether every quote opens a field, closes one, or is doubled inside one."""
    beside = np.isin(np.arange(256), [*delimiters, _NEWLINE, _QUOTE, _SPACE])
    before = quotes[::2] - 1
    before -= data[before] == _SPACE if _SPACE not in delimiters else 0
    return (
        len(quotes) % 2 == 0 and beside[data[before]].all() and beside[data[quotes[1::2] + 1]].all()
    )


def _quotes_span_rows(data: Array, quotes: Array, marks: Array, width: int) -> bool:
    """Tell whether a quoted value runs over lines that look like rows, as between stray quotes."""
    opening = np.unique(np.searchsorted(quotes, marks[data[marks] == _NEWLINE])) - 1
    for start, end in zip(quotes[opening].tolist(), quotes[opening + 1].tolist()):
        inside = marks[slice(*np.searchsorted(marks, [start, end]))]
        is_wide = np.count_nonzero(data[inside] != _NEWLINE) >= width - 1
        if is_wide and np.count_nonzero(data[start:end] - np.uint8(ord("0")) < 10) >= 8:  # digits
            return True
    return False


def _blank_and_ragged(
    start: Array, end: Array, first: Array, count: Array, width: int
) -> tuple[Array, Array]:
    """Tell which rows are blank, and which have something in a field past the last column."""
    blank, ragged = count == 1, count > width
    blank[blank] = end[first[blank]] == start[first[blank]]
    extra, last = first[ragged] + width, (first + count - 1)[ragged]
    ragged[ragged] = end[last] - start[extra] > last - extra  # more than their delimiters
    return blank, ragged


def unquoted(spans: Spans) -> Spans:
    """Return the spans without the spaces and the quotes round the values."""
    data, start, end = spans.data, spans.start, spans.end
    for _ in range(64):
        leading = (data[start] == _SPACE) & (start < end)
        start = start + leading
        trailing = (data[end - 1] == _SPACE) & (start < end)
        end = end - trailing
        if not (leading | trailing).any():
            break
    quoted = (data[start] == _QUOTE) & (data[end - 1] == _QUOTE) & (start < end - 1)
    return Spans(data, start + quoted, end - quoted)


def _by_line(block: bytes, dialect: Dialect, wanted: Wanted) -> Rows:
    """Parse a block with stray quotes line by line, so that a quote spoils only its own row."""
    width = len(dialect.columns)
    fields = split_lines(re.findall(r"[^\r\n]+", decode(block)), dialect.delimiter)
    rows = [row + [""] * (width - len(row)) for row in fields if row and not any(row[width:])]
    values = {at: np.array([row[at] for row in rows], dtype=object) for at in wanted}
    ragged = sum(any(row[width:]) for row in fields)
    return Rows(len(rows), values, skipped=Counter({RAGGED: ragged}))
