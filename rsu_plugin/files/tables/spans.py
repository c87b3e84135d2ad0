"""Values that lie in one buffer, read as words or numbers without a Python object a row.

Pandas makes a string for every id and time, and that alone takes longer than all that is done here.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, at_any_byte
from . import byte_columns
from .number_signs import UNKNOWN, NumberSeparators
from .table import Read

#: Zeros before and after the data, so that a window of fixed width fits round any value.
MARGIN = byte_columns.MAX_WORD + 8
_ONES = 0x0101010101010101
_PAIRINGS = ((8, 0x00FF00FF00FF00FF), (16, 0x0000FFFF0000FFFF), (32, 0xFFFFFFFF))
#: At index k, the mask of the first k bytes of eight, and the mask of the last k.
_FIRST = np.array([2 ** (8 * k) - 1 for k in range(9)], dtype=np.uint64)
_LAST = ~_FIRST[::-1]
_MAX_DIGITS = 24
_TENS = np.array([float(10**power) for power in range(_MAX_DIGITS + 1)])


def with_margins(data: bytes) -> Array:
    """Return the bytes as an array, with `MARGIN` zeros before and after them."""
    padded = np.zeros(len(data) + 2 * MARGIN, dtype=np.uint8)
    padded[MARGIN:-MARGIN] = np.frombuffer(data, np.uint8)
    return padded


@dataclass(frozen=True)
class Spans:
    """Values in one buffer from `with_margins`. Row k's value is `data[start[k]:end[k]]`."""

    data: Array
    start: Array
    end: Array

    @classmethod
    def of(cls, words: Array) -> Spans:
        """Return the spans of the words in an array of fixed-width bytes."""
        start = MARGIN + words.itemsize * np.arange(len(words), dtype=np.int64)
        return cls(with_margins(words.tobytes()), start, start + np.char.str_len(words))

    @classmethod
    def between(cls, joined: bytes, separator: bytes) -> Spans:
        """Cut values that are joined by a separator of one byte."""
        data = with_margins(joined)
        data[MARGIN - 1] = data[-MARGIN] = ord(separator)
        marks = np.flatnonzero(data == ord(separator))
        return cls(data, marks[:-1] + 1, marks[1:])

    def take(self, rows: Array) -> Spans:
        """Return the spans of only these rows."""
        return Spans(self.data, self.start[rows], self.end[rows])

    def read(self, kind: Read, signs: NumberSeparators = UNKNOWN) -> Array:
        """Return the values as numbers, as fixed-width words or as long texts, as `kind` asks."""
        if kind is Read.LONG_TEXT:
            whole = self.data.tobytes()
            bounds = zip(self.start.tolist(), self.end.tolist())
            return np.array([whole[start:end] for start, end in bounds], dtype=object)
        return self._numbers(signs) if kind is Read.NUMBER else self._words()

    def _words(self) -> Array:
        length = self.end - self.start
        longest = int(length.max(initial=1))
        if longest > byte_columns.MAX_WORD:
            raise byte_columns.too_long(self.data[self.start[length.argmax()] :][:80].tobytes())
        blocks, shortest = -(-longest // 8), int(length.min(initial=0))
        words = at_any_byte(self.data, f"S{8 * blocks}")[self.start]
        bits = words.view("<u8").reshape(-1, blocks)
        length = length if shortest < longest else length[:1]
        for block in range(shortest // 8, blocks):  # blank what follows each value
            bits[:, block] &= _FIRST.take(length - 8 * block, mode="clip")
        return words

    def _numbers(self, signs: NumberSeparators) -> Array:
        """Read plain decimals eight digits at a time, and the rest with the slow `numbers_of`."""
        negative = self.data.take(self.start) == ord("-")
        start = self.start + negative
        point = self._find(start, ord(signs.decimal))
        before, after = point - start, np.maximum(self.end - point - 1, 0)
        whole, good_whole = self._digits(point, before)
        part, good_part = self._digits(self.end, after)
        scale = _TENS.take(after, mode="clip")
        numbers: Array = whole * scale
        numbers += part
        numbers /= scale
        np.negative(numbers, out=numbers, where=negative)
        odd = np.flatnonzero(~(good_whole & good_part & (before > 0)))
        if len(odd):
            numbers[odd] = byte_columns.numbers_of(self.take(odd)._words(), signs)
        return numbers

    def _find(self, start: Array, byte: int) -> Array:
        """Return where the byte is in each value, or the value's end if it is not there.

        The first row's place is tried first, since most rows have the byte there.
        """
        usual = self.data[start[0] : self.end[0]].tobytes().find(byte) if len(start) else 0
        found = np.minimum(start + max(usual, 0), self.end)
        rows = np.flatnonzero(self.data.take(found) != byte)
        found[rows] = self.end[rows]
        for place in range(min(int((self.end[rows] - start[rows]).max(initial=0)), _MAX_DIGITS)):
            at = np.minimum(start[rows] + place, self.end[rows])
            hit = self.data[at] == byte
            found[rows[hit]], rows = at[hit], rows[~hit]
        return found

    def _digits(self, end: Array, count: Array) -> tuple[Array, Array]:
        """Return the integer in the `count` bytes before `end`, and whether all are digits."""
        total, good = np.zeros(len(end)), count <= _MAX_DIGITS
        longest = min(int(count.max(initial=0)), _MAX_DIGITS)
        count = count[:1] if (count == count[:1]).all() else count
        size = 4 if longest <= 4 else 8  # half the bytes take half the time
        word = np.dtype(f"<u{size}")
        ones, last = word.type(_ONES % 256**size), (_LAST >> np.uint64(64 - 8 * size)).astype(word)
        for done in range(0, longest, size):
            bits = at_any_byte(self.data, word.str)[end - (done + size)]
            bits ^= ones * word.type(ord("0"))
            bits &= last.take(count - done, mode="clip")
            # A byte over 9 gets its top bit set by adding 118.
            over = bits + ones * word.type(118)
            over |= bits
            over &= ones * word.type(128)
            good &= over == 0
            # Neighbouring digits become pairs, pairs become fours, and two fours one number.
            for width, mask in _PAIRINGS[: size.bit_length() - 1]:
                bits *= word.type((10 ** (width // 8) << width) + 1)
                bits >>= word.type(width)
                if width < 4 * size:
                    bits &= word.type(mask % 256**size)
            total += bits.view(f"<i{size}") * _TENS[done : done + 1]
        return total, good
