"""A place in JSON text that is read as far as needed. The values are decoded by `json`."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Callable

from ....base.errors import InputError, LimitError
from ....base.feedback import Feedback
from ....base.language import tr
from .. import byte_columns
from ..text.dialect import MAX_COLUMNS
from .values import Values

BLOCK_BYTES = 2**21
MAX_RECORD, MAX_DEPTH = 32 * 2**20, 64
#: What may stand between documents: also RFC 8142's separator, padding, and byte-order marks.
BETWEEN = " \t\r\n,\x1e\x00\x1a\ufeff"

_DECODER = json.JSONDecoder(strict=False)
_SPACE = re.compile(r"[ \t\r\n]*")
_LIST_START = re.compile(r"\[\s*(.)")
#: The text from the end of one object to the first key of the next.
_JOINT = re.compile(r'\}\s*,\s*\{\s*"[^"]{0,80}"')
_NOT_ASCII = bytes(range(128, 256))
_AHEAD = 4096


class TooLongError(LimitError):
    """A value is longer than `MAX_RECORD`."""


def past_limits(name: str, kind: type[LimitError] = LimitError) -> LimitError:
    """Return the error for JSON that is too long, too deep or has too many fields."""
    return kind(
        tr(
            'File "{name}" has a JSON record of more than {size} MB, {depth} levels or {fields:,} '
            "fields. Export it again with one position in each record.",
            name=name,
            size=MAX_RECORD // 2**20,
            depth=MAX_DEPTH,
            fields=MAX_COLUMNS,
        )
    )


class Cursor:
    """A position in JSON text, which only moves forward and forgets the text behind it."""

    def __init__(self, name: str, read: Callable[[int], bytes], feedback: Feedback) -> None:
        """Start at the beginning of the UTF-8 text that `read` gives."""
        self.name, self._read, self._feedback = name, read, feedback
        self._text, self._at, self._ended = "", 0, False
        self._undecoded = b""
        self._forgotten = self._forgotten_lines = 0

    @property
    def offset(self) -> int:
        """The number of characters before the cursor."""
        return self._forgotten + self._at

    def skip_to(self, offset: int) -> None:
        """Move on to this offset without decoding any value."""
        while self.offset < offset and self._fill(1):
            self._at = min(len(self._text), offset - self._forgotten)

    def peek(self, gap: re.Pattern[str] = _SPACE) -> str:
        """Skip any gap, and return the next character, or empty text at the end."""
        while self._fill(_AHEAD):
            found = gap.match(self._text, self._at)
            self._at = found.end() if found else self._at
            if self._at < len(self._text):
                return self._text[self._at]
        return ""

    def at_list_of(self, starts: str) -> bool:
        """Tell whether an array is next whose first item starts with one of these characters."""
        found = self.peek() and self._fill(_AHEAD) and _LIST_START.match(self._text, self._at)
        return isinstance(found, re.Match) and found[1] in starts

    def value(self) -> object:
        """Decode the whole of the next value, and move past it."""
        self.peek()
        ahead = _AHEAD
        while True:
            held = self._fill(ahead)
            try:
                value, self._at = _DECODER.raw_decode(self._text, self._at)
            except json.JSONDecodeError as error:
                runs_out = error.pos > len(self._text) - 16 or error.msg.startswith("Unterminated")
                if self._ended or not runs_out:
                    raise self._damage(error.pos) from error
            except ValueError as error:  # a number of thousands of digits
                raise self._damage(self._at) from error
            except RecursionError:
                raise past_limits(self.name) from None
            else:
                return value
            if held >= MAX_RECORD:
                raise past_limits(self.name, TooLongError)
            ahead = min(4 * held, MAX_RECORD)

    def members(self) -> Iterator[str]:
        """Yield the keys of the next object. After each, the caller must move past its value."""
        self._take("{")
        more = self.peek() != "}" or not self._take("}")
        while more:
            if self.peek() != '"':
                raise self._damage(self._at)
            key = str(self.value())
            self._take(":")
            yield key
            more = self._take(",}") == ","

    def items(self) -> Iterator[Values]:
        """Yield the items of the next array, which is not empty, about a block at a time."""
        self._take("[")
        more, joint = True, ""
        while more:
            items = self._items_together(joint)
            end = self.offset + (0 if items else BLOCK_BYTES)
            more = not items or self._take(",]") == ","
            while more and self.offset < end:
                items.append(self.value())
                if not joint and (found := _JOINT.match(self._text, self._at - 1)):
                    joint, end = found[0], 0
                more = self._take(",]") == ","
            yield items

    def _items_together(self, joint: str) -> Values:
        """Decode a block of items in one call. Return none if the cut is not between two items."""
        self._fill(BLOCK_BYTES)
        cut = self._text.rfind(joint, self._at, self._at + BLOCK_BYTES) + 1 if joint else 0
        try:
            items: Values = _DECODER.decode(f"[{self._text[self._at : cut]}]")
        except (ValueError, RecursionError):
            return []
        self._at = cut if items else self._at
        return items

    def _take(self, allowed: str) -> str:
        character = self.peek()
        if not character or character not in allowed:
            raise self._damage(self._at)
        self._at += 1
        return character

    def _fill(self, ahead: int) -> int:
        """Hold so many characters from here if the file has them, and say how many are held."""
        while len(self._text) - self._at < ahead and not self._ended:
            self._feedback.check()
            more = self._read(max(BLOCK_BYTES, ahead - len(self._text) + self._at))
            data, self._ended = self._undecoded + more, not more
            # The last letter may go on in the next block.
            whole = len(data) if self._ended else len(data.rstrip(_NOT_ASCII)) or len(data)
            self._forgotten += self._at
            self._forgotten_lines += self._text.count("\n", 0, self._at)
            self._text, self._at = self._text[self._at :] + byte_columns.decode(data[:whole]), 0
            self._undecoded = data[whole:]
        return len(self._text) - self._at

    def _damage(self, at: int) -> InputError:
        return InputError(
            tr(
                'File "{name}" is not valid JSON in line {line:,}, near: {text}. It may be cut '
                "short: correct it, or export it again.",
                name=self.name,
                line=self._forgotten_lines + self._text.count("\n", 0, at) + 1,
                text=" ".join(self._text[max(at - 30, 0) : at + 10].split()),
            )
        )
