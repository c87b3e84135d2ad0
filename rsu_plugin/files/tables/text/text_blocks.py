"""Text as blocks of whole lines, whatever its encoding and line ends."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from itertools import chain
from typing import Callable

from ....base.errors import LimitError
from ....base.feedback import Feedback
from ....base.language import tr
from ...archives import File, Stream
from .dialect import MAX_LINE

BLOCK_BYTES = 4 * 2**20


def wide_encoding(head: bytes) -> str | None:
    """Return UTF-32 or UTF-16 if a byte-order mark shows it, or else None."""
    # UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return None


def unicode_form(head: bytes) -> str | None:
    """Return the encoding that a byte-order mark or the zeros of UTF-16 show, or else None."""
    if wide := wide_encoding(head):
        return wide
    if head.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if b"\0" not in head:
        return None
    even, odd = head[:400:2], head[1:400:2]
    for low, high, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if 2 * high.count(0) > len(high) and 4 * low.count(0) < len(low):
            return encoding
    return None


def plain_chunks(file: File, stream: Stream, size: int) -> Iterator[bytes]:
    """Yield the text of an open file as UTF-8, without carriage returns or zeros.

    Bytes of an unknown code page stay as they are: loggers put binary messages between lines.
    """
    encoding = unicode_form(file.head(400)) or file.encoding
    with file.errors(LookupError):
        decoder = codecs.getincrementaldecoder(encoding)("replace") if encoding else None
    while data := stream.read(size):
        yield with_plain_ends(decoder.decode(data).encode() if decoder else data)


def with_plain_ends(data: bytes) -> bytes:
    """Return the bytes with each carriage return as a newline, and without zeros."""
    return data.replace(b"\r", b"\n").replace(b"\0", b"")


def _line_too_long(name: str) -> LimitError:
    return LimitError(
        tr(
            'File "{name}" has a line of more than {limit} MB. Check its format and its line ends.',
            name=name,
            limit=MAX_LINE // 2**20,
        )
    )


def whole_lines(
    name: str,
    chunks: Iterator[bytes],
    last_end: Callable[[bytes], int] = lambda block: block.rfind(b"\n") + 1,
    *,
    limit: int = MAX_LINE,
    too_long: Callable[[str], LimitError] = _line_too_long,
) -> Iterator[bytes]:
    """Cut a file's chunks again where `last_end` says that their last whole line ends."""
    rest, chunk = b"", next(chunks, None)
    while chunk is not None:
        block, chunk = rest + chunk, next(chunks, None)
        end = len(block) if chunk is None else last_end(block)
        rest = block[end:]
        if len(rest) > limit:
            raise too_long(name)
        if end:
            yield block[:end]


def line_blocks(file: File, feedback: Feedback) -> Iterator[tuple[bytes, float]]:
    """Yield blocks that end in a newline, and the share that is done. Some lines are blank."""
    with file.open() as stream:
        chunks = chain(plain_chunks(file, stream, BLOCK_BYTES), [b"\n"])
        for block in whole_lines(file.name, chunks):
            feedback.check()
            if block != b"\n":
                yield block, stream.done
