"""Delimited text. The file is cut at line ends, and the blocks are parsed side by side."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Callable

import numpy as np

from ....base.language import tr
from ...archives import File, Stream
from .. import byte_columns
from ..table import NoTraces, Piece, Rows, Table, Wanted
from .dialect import FIRST_LINES, TITLE_ROWS, Dialect
from .sniffing import sniff
from .text_blocks import whole_lines, wide_encoding
from .tokenizer import Block, parse_block

BLOCK_BYTES = 4 * 2**20
_HEAD_BYTES, _LONG_HEAD_BYTES = 2**18, 2**20
#: Latin-1, spelt as `codecs.lookup` never spells what the user has named.
_SAME_BYTES = "latin-1"
_NEWLINE, _QUOTE = b"\n", b'"'


def open_delimited(
    file: File, layout_of: Callable[[str, list[str]], Dialect] = sniff, whole: bytes | None = None
) -> Table:
    """Open delimited text by its first lines. `whole` is all of the file, if already read."""
    encoding = _encoding((whole or file.head(_HEAD_BYTES))[:_HEAD_BYTES], file.encoding)
    if whole is None or encoding is not None or len(whole) > BLOCK_BYTES:
        with file.open() as stream:
            head = _head(file, _reader(stream, encoding))
        pieces = partial(_pieces, file, encoding)
    else:
        head = _head(file, io.BytesIO(whole).read)
        pieces = partial(_one_piece, whole)
    head = b"".join(islice(io.BytesIO(head), FIRST_LINES)).removeprefix(codecs.BOM_UTF8)
    lines = byte_columns.decode(head).replace("\r", "").split("\n")
    dialect = layout_of(file.name, lines[:FIRST_LINES])
    notes: tuple[str, ...] = ()
    if dialect.titles:
        notes = (tr("Lines above the table, not read: {count}.", count=dialect.titles),)
    return Table(file.name, dialect.columns, dialect.sample, partial(pieces, dialect), notes=notes)


def _head(file: File, read: Callable[[int], bytes]) -> bytes:
    """Return the first block, and more if its rows are so long that it may hold only the header."""
    head = b""
    for block in _row_blocks(file, read, _HEAD_BYTES):
        head += block
        if len(head) >= _LONG_HEAD_BYTES or head.count(_NEWLINE) > TITLE_ROWS + 1:
            break
    return head


def _encoding(head: bytes, named: str | None) -> str | None:
    """Return the encoding to convert from, or None if the bytes can be cut at newlines as is."""
    if head[257:263] in (b"ustar\0", b"ustar "):  # which looks like text that is padded with NUL
        raise NoTraces(tr("it is a tar archive, which must be extracted first"))
    if wide := wide_encoding(head):
        return wide
    zeros = head[:400].count(0)
    for encoding, high_bytes in (("utf-16-le", head[1:400:2]), ("utf-16-be", head[:400:2])):
        low_zeros = zeros - high_bytes.count(0)
        if 2 * high_bytes.count(0) > len(high_bytes) > 8 * low_zeros:
            return encoding
    # Loggers pad their fields and files with NUL, but write no other control character.
    if (zeros > 4 and re.search(rb"[\x01-\x08\x0e-\x19]", head[:4000])) or not head.strip(b"\0"):
        raise NoTraces(tr("it is not text, nor in a known format"))
    if named and not _is_plainly_utf8(head):
        return named
    # Latin-1 gives every byte back as it was; only the line ends change.
    return _SAME_BYTES if b"\r" in head and re.search(rb"\r[^\r\n]", head) else None


def _is_plainly_utf8(head: bytes) -> bool:
    """Tell whether the bytes are UTF-8 and not only ASCII, as a code page's hardly ever are."""
    try:
        return not codecs.getincrementaldecoder("utf-8")().decode(head).isascii()
    except UnicodeDecodeError:
        return False


def _reader(stream: Stream, encoding: str | None) -> Callable[[int], bytes]:
    return stream.recoded(encoding, encoding if encoding == _SAME_BYTES else "utf-8")


def _count(data: bytes, byte: bytes, end: int | None = None) -> int:
    return int(np.count_nonzero(np.frombuffer(data, np.uint8)[:end] == ord(byte)))


def _last_row_end(data: bytes) -> int:
    """Return the index after the last newline outside quotes, or of all if a quote stays open."""
    last = end = data.rfind(_NEWLINE) + 1
    quotes = _count(data, _QUOTE, end) if _QUOTE in data else 0
    for _ in range(50):
        if quotes % 2 == 0:
            return end or last
        earlier = data.rfind(_NEWLINE, 0, end - 1) + 1
        quotes -= data.count(_QUOTE, earlier, end)
        end = earlier
    return last


def _row_blocks(file: File, read: Callable[[int], bytes], size: int) -> Iterator[bytes]:
    """Return the file in blocks of whole rows, in which a quoted value may hold line ends."""
    return whole_lines(file.name, iter(partial(read, size), b""), _last_row_end)


def _pieces(file: File, encoding: str | None, dialect: Dialect, wanted: Wanted) -> Iterator[Piece]:
    with file.open() as stream:
        in_place = encoding is None and not stream.packed
        lead, start, row = dialect.lead, 0, 1
        for block in _row_blocks(file, _reader(stream, encoding), BLOCK_BYTES):
            skip = len(codecs.BOM_UTF8) if not start and block.startswith(codecs.BOM_UTF8) else 0
            while lead and skip < len(block):
                skip, lead = block.find(_NEWLINE, skip) + 1 or len(block), lead - 1
            read = partial(parse_block, block[skip:], dialect, wanted)
            elsewhere = partial(_parse_part, file, start + skip, len(block) - skip, dialect, wanted)
            yield Piece(read, row, stream.done, elsewhere if in_place else None)
            start += len(block)
            row += _count(block, _NEWLINE) - block.count(_NEWLINE, 0, skip)


def _one_piece(whole: bytes, dialect: Dialect, wanted: Wanted) -> Iterator[Piece]:
    parts = whole.removeprefix(codecs.BOM_UTF8).split(_NEWLINE, dialect.lead)
    yield Piece(Block(b"".join(parts[dialect.lead :]), dialect, wanted), 1, 1)


def _parse_part(file: File, start: int, size: int, dialect: Dialect, wanted: Wanted) -> Rows:
    return parse_block(file.part(start, size), dialect, wanted)
