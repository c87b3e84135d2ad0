"""Zlib streams (RFC 1950 and 1951) of blocks of 32-bit words that are nearly all zero.

A library reads every byte, and a fine grid's migration raster has 40 zeros for each value. Here
the work is for the values alone. Each is written as a copy of its last occurrence, or else as four
bytes; and the gap after it as one zero byte and copies of that. The Huffman codes are always the
same. They are chosen so that a long gap is mostly zero bits, which need no writing.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, groupby

import numpy as np

from ...base.arrays import Array, offsets, run_starts

#: In bytes, the longest and the furthest copy that the format has.
_LONGEST, _FURTHEST = 258, 32_768
_END = 256

# The width in bits of each symbol's code. The one narrowest code of an alphabet is all zero bits.
#: The byte 0, other bytes, the end, and copies of 3 bytes, of 4, of more, and of 258.
_SYMBOL_WIDTHS = [3, *[10] * 255, 10, 6, 3, *[6] * 4, *[7] * 22, 2]
#: Copies from 1 byte back, from 2 or 3 (never), from 4, from 5 or 6 (never), and from further.
_DISTANCE_WIDTHS = [1, 0, 0, 3, 0, *[6] * 23, 7, 7]
#: The symbols in which a stream lists those widths: the widths themselves, and "again".
_AGAIN = 16
_LISTED = {*_SYMBOL_WIDTHS, *_DISTANCE_WIDTHS, _AGAIN}
_LISTING_WIDTHS = [3 * (symbol in _LISTED) for symbol in range(19)]

# As the format has them: the bits that follow each symbol for a length or a distance, and the
# order of `_LISTING_WIDTHS`.
_LENGTH_BITS = [max(symbol // 4 - 1, 0) for symbol in range(28)]
_DISTANCE_BITS = [max(symbol // 2 - 1, 0) for symbol in range(30)]
_LISTING_ORDER = (16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15)


def compress(place: Array, word: Array, size: int) -> tuple[Array, Array, Array]:
    """Make one zlib stream for each block of `size` words that holds one of these places.

    Args:
        place: Rising, and counted in words through all blocks.
        word: What stands at each place, as uint32. All other words are zero.
        size: The words in a block.

    Returns:
        The numbers of those blocks, the bytes that each takes, and the bytes end to end.
    """
    codes, block = _codes(size), place // size
    within = place - block * size
    first = np.flatnonzero(run_starts(block))
    last = np.append(first[1:], len(place)) - 1
    gap = np.diff(place, append=0) - 1
    gap[last] = size - 1 - within[last]
    body = _words(word, _back_to_same(place, within, word), codes).then(codes.gaps.take(gap))
    lead = codes.gaps.take(within[first])

    # A stream: the opening, the first gap, each word with its gap, the end, and the checksum.
    lead_at = codes.opening_width
    body_at = lead_at + lead.widths
    end_at = body_at + np.add.reduceat(body.widths, first)
    sizes = (end_at + _SYMBOL_WIDTHS[_END] + 7) // 8 + 4
    starts = offsets(sizes)
    body.widths[last[:-1]] += 8 * sizes[:-1] - end_at[:-1] + body_at[1:]  # on to the next body

    packed = np.zeros(starts[-1] // 8 + 2, dtype="<i8")
    _put(packed, 8 * starts[:-1] + lead_at, lead.bits)
    _put(packed, offsets(body.widths)[:-1] + body_at[0], body.bits)
    _put(packed, 8 * starts[:-1] + end_at, np.full(len(first), codes.end, dtype=np.int64))
    data = packed.view(np.uint8)[: starts[-1]]
    data[starts[:-1, None] + np.arange(len(codes.opening))] |= codes.opening
    data[starts[1:, None] - np.arange(4, 0, -1)] = _checksums(word, size - 1 - within, first, size)
    return block[first], sizes, data


@dataclass(frozen=True)
class _Bits:
    """Short runs of bits, lowest first. Those past the 63rd are zero."""

    bits: Array
    widths: Array

    @classmethod
    def of(cls, texts: Sequence[str]) -> _Bits:
        columns = [_value(text) for text in texts], [len(text) for text in texts]
        return cls(*(np.array(column, dtype=np.int64) for column in columns))

    def take(self, rows: Array) -> _Bits:
        return _Bits(self.bits.take(rows), self.widths.take(rows))

    def then(self, more: _Bits) -> _Bits:
        return _Bits(self.bits | more.bits << self.widths, self.widths + more.widths)


def _back_to_same(place: Array, within: Array, word: Array) -> Array:
    """Return how many words back each word last occurred, or 0 if it cannot be copied."""
    # Numpy sorts 16 bits in linear time. Two words that share a hash only lose a copy.
    order = np.argsort((word * np.uint32(0x9E3779B1) >> 16).astype(np.uint16), kind="stable")
    before = np.empty_like(order)
    before[order] = np.roll(order, 1)
    back: Array = place - place[before]
    back *= (word[before] == word) & (back > 0) & (back <= within) & (back <= _FURTHEST // 4)
    return back


def _words(word: Array, back: Array, codes: _Codes) -> _Bits:
    coded, new = codes.copies.take(back), np.flatnonzero(back == 0)
    a, b, c, d = map(codes.literals.take, _bytes_of(word[new]))
    spelt = a.then(b).then(c).then(d)
    coded.bits[new], coded.widths[new] = spelt.bits, spelt.widths
    return coded


def _bytes_of(word: Array) -> Array:
    """Return the bytes of the words in the order of a file, with shape (4, words)."""
    return np.ascontiguousarray(word, "<u4").view(np.uint8).reshape(-1, 4).T


def _put(packed: Array, at: Array, bits: Array) -> None:
    """Write runs of bits at rising positions, which are counted in bits."""
    index, shift = at >> 6, at & 63
    first = np.flatnonzero(run_starts(index))
    last = np.append(first[1:], len(at)) - 1
    packed[index[first]] |= np.bitwise_or.reduceat(bits << shift, first)
    packed[index[last] + 1] |= bits[last] >> 1 >> (63 - shift[last])  # what did not fit


def _checksums(word: Array, words_after: Array, first: Array, size: int) -> Array:
    """Return each block's Adler-32 checksum as bytes, with shape (blocks, 4)."""
    # Its two halves are 1 plus the bytes, and the sum of that after each byte.
    so_far = list(accumulate(byte.astype(np.uint16) for byte in _bytes_of(word)))
    plain = 1 + np.add.reduceat(so_far[-1], first, dtype=np.int64)
    summed = 4 * size + np.add.reduceat(4 * words_after * so_far[-1] + sum(so_far), first)
    both: Array = np.column_stack([summed, plain]) % 65_521
    return both.astype(">u2").view(np.uint8)


@dataclass(frozen=True)
class _Codes:
    """The bit codes that a stream is made of."""

    #: The start of a stream as bytes, of which the last may have bits to spare.
    opening: Array
    opening_width: int
    #: The codes for each byte, for a copy from so many words back, and for a gap of so many words.
    literals: _Bits
    copies: _Bits
    gaps: _Bits
    end: int


@lru_cache(maxsize=1)
def _codes(size: int) -> _Codes:
    """Work out the codes for blocks of this size, from texts of "0" and "1" in stream order."""
    symbols = _huffman(_SYMBOL_WIDTHS)
    lengths = _with_extra_bits(symbols[_END + 1 :], _LENGTH_BITS)  # from 3 bytes
    distances = _with_extra_bits(_huffman(_DISTANCE_WIDTHS), _DISTANCE_BITS)  # from 1 byte

    def copy(length: int, distance: int) -> str:
        code = symbols[-1] if length == _LONGEST else lengths[length - 3]
        return code + distances[distance - 1]

    def gap(words: int) -> str:
        longest, rest = divmod(4 * words - 1, _LONGEST)  # the rest is odd, so never 0 or 2
        zero = symbols[0]
        return zero + (zero if rest == 1 else copy(rest, 1)) + copy(_LONGEST, 1) * longest

    opening = _opening()
    return _Codes(
        np.frombuffer(_value(opening).to_bytes((len(opening) + 7) // 8, "little"), np.uint8),
        len(opening),
        _Bits.of(symbols[:_END]),
        _Bits.of(["", *(copy(4, distance) for distance in range(4, _FURTHEST + 1, 4))]),
        _Bits.of(["", *map(gap, range(1, size))]),
        _value(symbols[_END]),
    )


def _opening() -> str:
    """Return zlib's two bytes and the header of a last block with its own codes, as bits."""
    fields = [(0x78, 8), (0x01, 8), (1, 1), (2, 2)]
    fields += [(len(_SYMBOL_WIDTHS) - 257, 5), (len(_DISTANCE_WIDTHS) - 1, 5), (19 - 4, 4)]
    fields += [(_LISTING_WIDTHS[symbol], 3) for symbol in _LISTING_ORDER]
    text, listing = "".join(_text(*field) for field in fields), _huffman(_LISTING_WIDTHS)
    for width, run in groupby(_SYMBOL_WIDTHS + _DISTANCE_WIDTHS):
        sixes, singles = divmod(len(list(run)) - 1, 6)
        text += listing[width] * (1 + singles) + (listing[_AGAIN] + _text(6 - 3, 2)) * sixes
    return text


def _huffman(widths: Sequence[int]) -> list[str]:
    """Return Huffman codes, which count up by width and then symbol. A width of 0 has none."""
    codes, code, before = [""] * len(widths), 0, 0
    for width, symbol in sorted((width, symbol) for symbol, width in enumerate(widths) if width):
        code <<= width - before
        codes[symbol], code, before = f"{code:0{width}b}", code + 1, width
    return codes


def _with_extra_bits(codes: Iterable[str], extra: Iterable[int]) -> list[str]:
    """Return a code for each number: the code of its range, and extra bits for its place."""
    return [code + _text(n, bits) for code, bits in zip(codes, extra) for n in range(2**bits)]


def _text(value: int, width: int) -> str:
    return f"{value:0{width}b}"[::-1][:width]


def _value(text: str) -> int:
    return int(text[::-1] or "0", 2)
