"""JSON text as batches of decoded documents, without holding the file in memory.

JSON lines are cut at line ends, so that a damaged line costs only itself. Anything else is walked
from value to value, and damage is refused: nothing tells where the next record starts.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Callable

from ....base.feedback import Feedback
from ...archives import File, Stream
from .. import byte_columns
from ..text.dialect import MAX_COLUMNS
from ..text.text_blocks import whole_lines
from .cursor import BETWEEN, BLOCK_BYTES, MAX_DEPTH, MAX_RECORD, Cursor, TooLongError, past_limits
from .values import KeyPath, Object, Values

_DECODER = json.JSONDecoder()
_GAP = re.compile(f"[{BETWEEN}]*")


@dataclass(frozen=True)
class Documents:
    """Values from the top of a file. An array there stands for its items."""

    values: Values
    damaged_lines: int = 0


@dataclass(frozen=True)
class Batch:
    """Documents that can be decoded on any thread."""

    read: Callable[[], Documents]
    #: How much text comes before the batch's end.
    end: int
    done: float
    read_elsewhere: Callable[[], Documents] | None = None
    #: The text, if it is JSON lines.
    lines: bytes | None = None


@dataclass
class JsonFile:
    """A file of JSON, in any encoding and layout."""

    file: File
    #: None for UTF-8, which can be cut as it is.
    encoding: str | None
    feedback: Feedback
    #: Each object that is too long to decode whole, without its lists, by its offset.
    _frames: dict[int, Object] = field(default_factory=dict)

    def head(self, size: int) -> str:
        """Return the first `size` bytes of the file as text."""
        with self.file.open() as stream:
            return byte_columns.decode(stream.recoded(self.encoding)(size))

    def has_lines(self) -> bool:
        """Tell whether this is JSON lines: two lines in a row are each a whole document."""
        lines = [line.strip(" \t\r\x1e\ufeff") for line in self.head(BLOCK_BYTES).split("\n", 200)]
        before = False
        for line in filter(None, lines[:200]):
            whole = line[0] + line[-1] in ("{}", "[]") and _line_values(self.file, line)[1]
            if before and whole:
                return True
            before = whole
        return False

    def batches(self) -> Iterator[Batch]:
        """Yield the documents of the whole file, a batch at a time."""
        in_lines = self.has_lines()
        with self.file.open() as stream:
            yield from self._line_batches(stream) if in_lines else self._walked_batches(stream)

    def _line_batches(self, stream: Stream) -> Iterator[Batch]:
        in_place = self.encoding is None and not stream.packed and self.file.content is None
        chunks, end = iter(partial(stream.recoded(self.encoding), BLOCK_BYTES), b""), 0
        for block in whole_lines(self.file.name, chunks, limit=MAX_RECORD, too_long=past_limits):
            self.feedback.check()
            elsewhere = partial(_decode_part, self.file, end, len(block)) if in_place else None
            end += len(block)
            yield Batch(partial(decode_lines, self.file, block), end, stream.done, elsewhere, block)

    def _walked_batches(self, stream: Stream) -> Iterator[Batch]:
        cursor = Cursor(self.file.name, stream.recoded(self.encoding), self.feedback)
        values: Values = []
        start = 0
        for more in self._documents(cursor):
            values += more
            if cursor.offset - start >= BLOCK_BYTES // 2:
                yield Batch(partial(Documents, values), start := cursor.offset, stream.done)
                values = []
        yield Batch(partial(Documents, values), cursor.offset, 1)

    def _documents(self, cursor: Cursor) -> Iterator[Values]:
        while cursor.peek(_GAP):
            if cursor.at_list_of("{[n"):
                yield from cursor.items()
                continue
            if cursor.offset not in self._frames:
                with suppress(TooLongError):
                    yield _flattened([cursor.value()])
                    continue
            frame = self._frame(cursor.offset)
            for path, items in _Walk(cursor).lists({}):
                yield [_with_list(frame, path, items)]

    def _frame(self, offset: int) -> Object:
        """Read a long object without its lists, in its own pass: an id or a CRS may follow them."""
        if offset not in self._frames:
            frame: Object = {}
            with self.file.open() as stream:
                cursor = Cursor(self.file.name, stream.recoded(self.encoding), self.feedback)
                cursor.skip_to(offset)
                if cursor.peek() != "{" or not sum(1 for _ in _Walk(cursor).lists(frame)):
                    raise past_limits(self.file.name)
            self._frames[offset] = frame
        return self._frames[offset]


@dataclass
class _Walk:
    """A walk through an object that is too long to decode whole."""

    cursor: Cursor
    members: int = 0
    kept: int = 0

    def lists(self, frame: Object, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Values]]:
        """Yield the object's lists of objects in parts, and put all else into `frame`.

        There a tuple stands for each list, and has its first item to show what the list holds.
        """
        for key in self.cursor.members():
            self.members += 1
            if self.cursor.at_list_of("{n"):
                for items in self.cursor.items():
                    frame.setdefault(key, (items[0],))
                    yield (*path, key), items
            elif self.cursor.peek() == "{" and len(path) < MAX_DEPTH:
                inner: Object = {}
                frame[key] = inner
                yield from self.lists(inner, (*path, key))
            else:
                start, frame[key] = self.cursor.offset, self.cursor.value()
                self.kept += self.cursor.offset - start
            if self.members > MAX_COLUMNS or self.kept > MAX_RECORD:
                raise past_limits(self.cursor.name)


def _with_list(frame: object, path: KeyPath, items: Values) -> object:
    if not path or not isinstance(frame, dict):
        return items
    return {**frame, path[0]: _with_list(frame.get(path[0]), path[1:], items)}


def _flattened(values: Values) -> Values:
    """Replace each array with its items, unless the array is one row of plain values."""
    if list not in set(map(type, values)):
        return values
    opened: Values = []
    for value in values:
        if isinstance(value, list) and (not value or {dict, list} & set(map(type, value))):
            opened += value
        else:
            opened.append(value)
    return opened


def _decode_part(file: File, start: int, size: int) -> Documents:
    return decode_lines(file, file.part(start, size))


def decode_lines(file: File, block: bytes) -> Documents:
    """Decode a block of JSON lines. A damaged line is counted, and spoils no other."""
    lines = byte_columns.decode(block).replace("\x1e", "\n").split("\n")
    return _decode_together(file, [kept for line in lines if (kept := line.strip(BETWEEN))])


def _decode_together(file: File, lines: list[str]) -> Documents:
    """Decode the lines in one call if each is one value, and otherwise one by one."""
    try:
        values: Values = json.loads("[" + ",\n".join(lines) + "]")
        if len(values) == len(lines):
            return Documents(_flattened(values))
    except (ValueError, RecursionError):
        pass
    found = [_line_values(file, line) for line in lines]
    values = [value for of_line, _ in found for value in of_line]
    return Documents(_flattened(values), sum(not whole for _, whole in found))


def _line_values(file: File, line: str) -> tuple[Values, bool]:
    """Return the documents of a line as far as any damage, and whether the line is undamaged."""
    values: Values = []
    at = 0
    while at < len(line):
        try:
            value, at = _DECODER.raw_decode(line, at)
        except ValueError:
            return values, False
        except RecursionError:
            raise past_limits(file.name) from None
        if not isinstance(value, (dict, list)) and line != "null":
            return values, False
        values.append(value)
        while at < len(line) and line[at] in BETWEEN:
            at += 1
    return values, True
