"""Columns in as few bytes as hold them exactly: every bit comes back.

A column becomes whole numbers: its decimals without the point, or else its bits. Each is written as
its distance from a base. The few that do not fit, such as a wild fix, are written in full.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array

_SAMPLE = 64
_POWERS = 10.0 ** np.arange(10)
#: Bytes for a value that is written in full, with its row.
_IN_FULL = 16


class Packing(NamedTuple):
    """What is needed to read a packed column."""

    dtype: np.dtype[np.generic]
    length: int
    #: Bytes in all, and for each value.
    size: int
    width: int = 0
    base: int = 0
    #: What the values were multiplied by. 0 if their bits were taken.
    scale: float = 0


def pack(column: Array) -> tuple[bytes, Packing]:
    """Pack a column of flags, or of any numbers of 8 bytes, and say how to unpack it."""
    if column.dtype == bool or not len(column):
        data = np.packbits(column != 0).tobytes()
        return data, Packing(column.dtype, len(column), len(data))
    bits = column.view(np.int64)
    whole, scale, misfits = _whole_numbers(column)
    width, base, misfits = _narrowest(whole, misfits)
    if width == column.itemsize:  # nothing is saved, so no row need be written a second time
        whole, scale, misfits = bits, 0, np.zeros_like(misfits)
    rest, rows = (whole - base).view(np.uint64), np.flatnonzero(misfits).astype(np.int64)
    pieces = [rows, bits[rows]]
    for size in _sizes(width):
        pieces.append(rest.astype(f"u{size}"))
        rest >>= np.uint64(8 * size % 64)
    data = b"".join(piece.tobytes() for piece in pieces)
    return data, Packing(column.dtype, len(column), len(data), width, base, scale)


def unpack(data: bytes | memoryview, packing: Packing) -> Array:
    """Restore the column that `pack` was given."""
    dtype, length, size, width, base, scale = packing
    if dtype.kind == "b" or not length:
        return np.unpackbits(np.frombuffer(data, np.uint8), count=length).astype(dtype)
    start, whole, shift = size - width * length, np.full(length, base, dtype=np.int64), 0
    rows, in_full = np.frombuffer(data[:start], np.int64).reshape(2, start // _IN_FULL)
    for piece in _sizes(width):
        whole += np.frombuffer(data, f"u{piece}", length, start).astype(np.int64) << shift
        start, shift = start + piece * length, shift + 8 * piece
    column = whole / scale if scale else whole.view(dtype)
    column.view(np.int64)[rows] = in_full
    return column


def _sizes(width: int) -> list[int]:
    """Return the sizes of numpy's integers that add up to `width` bytes."""
    return [size for size in (8, 4, 2, 1) if width & size]


def _sample(values: Array) -> Array:
    return values[:: len(values) // _SAMPLE + 1]


def _whole_numbers(column: Array) -> tuple[Array, float, Array]:
    """Return the column as whole numbers, their scale, and which rows they do not give back."""
    bits = column.view(np.int64)
    if column.dtype.kind == "f":
        with np.errstate(all="ignore"):  # what overflows is not given back
            sample = _sample(column)[:, None]
            fits = (np.rint(sample * _POWERS) / _POWERS == sample).sum(axis=0)
            if fits.max() > 0.9 * len(sample):
                scale = float(_POWERS[fits.argmax()])
                whole = np.rint(column * scale).astype(np.int64)
                misfits = (whole / scale).view(np.int64) != bits
                if _IN_FULL * np.count_nonzero(misfits) < len(column) and _spans_less(whole, bits):
                    return whole, scale, misfits
    return bits, 0, np.zeros(len(column), dtype=bool)


def _spans_less(whole: Array, bits: Array) -> bool:
    """Tell whether the decimals span no more than the bits. A time's 7 decimals span more."""
    (low, high), (lowest, highest) = _central_range(whole), _central_range(bits)
    return high - low <= highest - lowest


def _central_range(whole: Array) -> tuple[int, int]:
    """Return the two values between which nearly all the others lie."""
    sample = np.sort(_sample(whole))
    return int(sample[len(sample) // 32]), int(sample[-1 - len(sample) // 32])


def _narrowest(whole: Array, misfits: Array) -> tuple[int, int, Array]:
    """Return the width and base that take the least room, and the rows to write in full."""
    (low, high), lowest = _central_range(whole), int(whole.min())
    enough = _bytes_for(int(whole.max()) - lowest)
    for width in range(_bytes_for(high - low), enough):
        base = max((low + high + 1) // 2 - 256**width // 2, lowest)
        outside = misfits | ((whole - base).view(np.uint64) >= np.uint64(256**width))
        if _IN_FULL * np.count_nonzero(outside) < len(whole):
            return width, base, outside
    return enough, lowest, misfits


def _bytes_for(number: int) -> int:
    return -(-number.bit_length() // 8)
