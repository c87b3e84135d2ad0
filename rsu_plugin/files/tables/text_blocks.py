"""Text that is no plain table, in blocks of whole lines, whatever its encoding and line ends."""

from __future__ import annotations

import codecs
from collections.abc import Iterator

from ...base.errors import LimitError
from ...base.feedback import Feedback
from ...base.language import tr
from ..archives import File
from .dialect import MAX_LINE

BLOCK_BYTES = 4 * 2**20


def wide_encoding(head: bytes) -> str | None:
    """UTF-32 or UTF-16, if a byte-order mark shows it."""
    # UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return None


def unicode_form(head: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zeros of UTF-16."""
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


def plain_chunks(file: File, size: int) -> Iterator[tuple[bytes, float]]:
    """The text as UTF-8 without carriage returns or zeros, and the share that is done.

    Bytes of an unknown code page stay as they are: loggers put binary messages between lines.
    """
    with file.open() as stream:
        encoding = unicode_form(stream.read(400)) or file.encoding
    with file.open() as stream, file.errors(LookupError):
        decoder = codecs.getincrementaldecoder(encoding)("replace") if encoding else None
        while data := stream.read(size):
            data = decoder.decode(data).encode() if decoder else data
            yield with_plain_ends(data), stream.done


def with_plain_ends(data: bytes) -> bytes:
    """Without carriage returns or zeros."""
    return data.replace(b"\r", b"\n").replace(b"\0", b"")


def line_blocks(file: File, feedback: Feedback) -> Iterator[tuple[bytes, float]]:
    """Blocks that end in a newline, and the share that is done. Some lines are blank."""
    rest = b""
    for data, done in plain_chunks(file, BLOCK_BYTES):
        feedback.check()
        lines, newline, rest = (rest + data).rpartition(b"\n")
        if len(rest) > MAX_LINE:
            raise LimitError(
                tr(
                    'File "{name}" has a line of more than {limit} MB. Check its line ends.',
                    name=file.name,
                    limit=MAX_LINE // 2**20,
                )
            )
        if newline:
            yield lines + newline, done
    if rest:
        yield rest + b"\n", 1.0
