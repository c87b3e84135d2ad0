"""Delimited text. The file is cut at line ends, and pandas parses the blocks side by side."""

from __future__ import annotations

import codecs
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
import pandas as pd

from ..errors import LimitError
from ..language import tr
from . import text
from .dialect import MAX_LINE, SPACES, Dialect, sniff, split_lines
from .files import File, Stream
from .table import NoTraces, Piece, Read, Rows, Table, Wanted

BLOCK_BYTES = 8 * 2**20
RAGGED = tr("more fields than the header has")
_HEAD_BYTES = 2**18
_NEWLINE, _QUOTE = b"\n", b'"'


def open_delimited(file: File) -> Table:
    """Sniff the first lines."""
    with file.open() as stream:
        encoding = _encoding(stream.read(_HEAD_BYTES))
    with file.open() as stream:
        head = next(_blocks(file, _reader(stream, encoding), _HEAD_BYTES), b"")
    lines = re.split(
        r"\r?\n", text.decode(head.removeprefix(codecs.BOM_UTF8)).replace("\r\r\n", "\n")
    )
    dialect = sniff(file.name, [line.replace("\r", "") for line in lines])
    notes: tuple[str, ...] = ()
    if dialect.titles:
        notes = (tr("Lines above the table, not read: {count}.", count=dialect.titles),)
    pieces = partial(_pieces, file, encoding, dialect)
    return Table(file.name, dialect.columns, dialect.sample, pieces, notes=notes)


def _encoding(head: bytes) -> str | None:
    """The encoding to convert from, or None if the bytes can be cut at newlines as they are."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    for encoding, high_bytes in (("utf-16-le", head[1:400:2]), ("utf-16-be", head[:400:2])):
        if 2 * high_bytes.count(0) > len(high_bytes) and 3 * head[:400].count(0) < 2 * len(
            head[:400]
        ):
            return encoding
    if head[:400].count(0) > 4:
        raise NoTraces(tr("it is not text, nor in a known format"))
    # Latin-1 gives every byte back as it was; only the line ends change.
    return "latin-1" if re.search(rb"\r[^\r\n]", head) else None


def _reader(stream: Stream, encoding: str | None) -> Callable[[int], bytes]:
    if encoding is None:
        return stream.read
    return stream.recoded(encoding, "latin-1" if encoding == "latin-1" else "utf-8")


def _blocks(file: File, read: Callable[[int], bytes], size: int) -> Iterator[bytes]:
    """The whole file in blocks of whole rows."""
    rest, data = b"", read(size)
    while data:
        block, data = rest + data, read(size)
        end = _last_row_end(block) if data else len(block)
        rest = block[end:]
        if len(rest) > MAX_LINE:
            raise LimitError(
                tr(
                    'File "{name}" has a line of more than {limit} MB. Check that it is a table.',
                    name=file.name,
                    limit=MAX_LINE // 2**20,
                )
            )
        if end:
            yield block[:end]


def _count(data: bytes, byte: bytes, end: int | None = None) -> int:
    return int(np.count_nonzero(np.frombuffer(data, np.uint8)[:end] == ord(byte)))


def _last_row_end(data: bytes) -> int:
    """Just past the last newline outside quotes; or past the last of all, if a quote is astray."""
    last = end = data.rfind(_NEWLINE) + 1
    quotes = _count(data, _QUOTE, end) if _QUOTE in data else 0
    for _ in range(50):
        if quotes % 2 == 0:
            return end or last
        earlier = data.rfind(_NEWLINE, 0, end - 1) + 1
        quotes -= data.count(_QUOTE, earlier, end)
        end = earlier
    return last


def _pieces(file: File, encoding: str | None, dialect: Dialect, wanted: Wanted) -> Iterator[Piece]:
    with file.open() as stream:
        in_place = encoding is None and not stream.packed
        parser, lead, start, row = _Parser(dialect, wanted), dialect.lead, 0, 1
        for block in _blocks(file, _reader(stream, encoding), BLOCK_BYTES):
            skip = len(codecs.BOM_UTF8) if not start and block.startswith(codecs.BOM_UTF8) else 0
            while lead and skip < len(block):
                skip, lead = block.find(_NEWLINE, skip) + 1 or len(block), lead - 1
            # A piece that only says where its bytes are can be sent to another machine.
            if in_place:
                read = partial(parser.read, file, start + skip, len(block) - skip)
            else:
                read = partial(parser.parse, block[skip:])
            yield Piece(read, row, stream.done)
            start += len(block)
            row += _count(block, _NEWLINE) - block.count(_NEWLINE, 0, skip)


@dataclass(frozen=True)
class _Parser:
    dialect: Dialect
    wanted: Wanted

    def read(self, file: File, start: int, size: int) -> Rows:
        with file.errors(), file.path.open("rb") as stream:
            stream.seek(start)
            return self.parse(stream.read(size))

    def parse(self, block: bytes) -> Rows:
        """By the fastest way that reads this block without losing anything."""
        if not block.isascii():
            block = text.decode(block).encode()
        for numbers_as_text in (False, True):
            try:
                return self._by_pandas(block, numbers_as_text)
            except _IrregularError:
                break
            except ValueError:  # a number is none
                continue
        return self._by_line(block)

    def _by_pandas(self, block: bytes, numbers_as_text: bool) -> Rows:
        dialect, width = self.dialect, len(self.dialect.columns)
        # Pandas takes a first row that is too long for the sign of an index column, and cuts text
        # at NUL.
        first = re.search(rb"\S[^\r\n]*", block)
        if (
            not first
            or b"\0" in block
            or len(split_lines([first[0].decode(errors="replace")], dialect.delimiter)[0]) > width
        ):
            raise _IrregularError
        room = {
            at: max(map(len, dialect.sample[at]), default=16) // 8 * 8 + 8 for at in self.wanted
        }
        while True:
            types: dict[int, Any] = dict.fromkeys(range(width), "S1")
            for at, kind in self.wanted.items():
                as_float = kind is Read.NUMBER and not numbers_as_text
                types[at] = (
                    float if as_float else object if kind is Read.LONG_TEXT else f"S{room[at]}"
                )
            frame = self._frame(block, types)
            values = {at: np.asarray(frame[at].to_numpy(), dtype=types[at]) for at in self.wanted}
            full = [
                at
                for at, v in values.items()
                if v.dtype.kind == "S" and text.characters(v)[:, -1].any()
            ]
            if not full:
                break
            if any(room[at] > text.MAX_WORD for at in full):
                raise _IrregularError
            room.update({at: min(2 * room[at], text.MAX_WORD + 8) for at in full})
        if _QUOTE in block and self._has_swallowed_rows(block, len(frame)):
            raise _IrregularError
        return Rows(len(frame), values)

    def _frame(self, block: bytes, types: dict[int, Any]) -> pd.DataFrame:
        try:
            return pd.read_csv(
                io.BytesIO(block),
                sep=r"\s+" if self.dialect.delimiter == SPACES else self.dialect.delimiter,
                decimal=self.dialect.decimal,
                header=None,
                names=list(types),
                dtype=types,
                skipinitialspace=self.dialect.delimiter != "\t",
                low_memory=False,
            )
        except pd.errors.ParserError as error:
            raise _IrregularError from error

    def _has_swallowed_rows(self, block: bytes, rows: int) -> bool:
        """Whether lines that pandas took for the inside of a quoted value look like rows."""
        if _count(block, _NEWLINE) <= rows:
            return False
        lines = [line for line in block.decode().splitlines() if line.strip()]
        if len(lines) <= rows:
            return False
        width = len(self.dialect.columns)
        return sum(len(row) >= width for row in split_lines(lines, self.dialect.delimiter)) > rows

    def _by_line(self, block: bytes) -> Rows:
        """For a block with ragged rows or stray quotes: every line is a row."""
        width = len(self.dialect.columns)
        lines = [line for line in re.split(r"[\r\n]+", block.decode()) if line.strip()]
        fields = split_lines(lines, self.dialect.delimiter)
        rows = [
            row + [""] * (width - len(row)) for row in fields if not "".join(row[width:]).strip()
        ]
        values = {at: np.array([row[at] for row in rows], dtype=object) for at in self.wanted}
        return Rows(len(rows), values, skipped=Counter({RAGGED: len(fields) - len(rows)}))


class _IrregularError(Exception):
    """Pandas would refuse this block, or misread it."""
