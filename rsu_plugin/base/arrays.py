"""Array idioms that several stages share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from typing_extensions import TypeAlias

    Array: TypeAlias = NDArray[Any]
else:
    Array = np.ndarray  # numpy 1.20 has no NDArray


def ranges(starts: Array, lengths: Array) -> Array:
    """Return `arange(start, start + length)` of every pair, joined end to end."""
    # As a running sum: `np.repeat` is slower, and holds the interpreter lock.
    filled = np.flatnonzero(lengths)
    starts, lengths = starts[filled].astype(np.int64), lengths[filled]
    firsts = offsets(lengths)
    rise = np.ones(firsts[-1], dtype=np.int64)
    rise[firsts[:-1]] = starts - np.append(0, starts + lengths - 1)[:-1]
    return np.cumsum(rise)  # in place, it would hold the lock too


def spread(lengths: Array) -> tuple[Array, Array]:
    """Return each item's group and its place in it, for consecutive groups of these lengths."""
    # Callers multiply these, and numpy 1 on Windows would count in 32 bits.
    group = np.repeat(np.arange(len(lengths), dtype=np.int64), lengths)
    return group, np.arange(len(group)) - offsets(lengths)[group]


def offsets(lengths: Array) -> Array:
    """Return where each of the consecutive groups of these lengths starts, and the total."""
    starts = np.zeros(len(lengths) + 1, dtype=np.int64)
    np.cumsum(lengths, out=starts[1:])
    return starts


def run_starts(*columns: Array) -> Array:
    """Mark the first row, and each row in which a column differs from the row before."""
    starts = np.zeros(len(columns[0]), dtype=bool)
    starts[:1] = True
    for column in columns:
        starts[1:] |= column[1:] != column[:-1]
    return starts


def same_as_next(values: Array) -> Array:
    """Mark each value that equals the next one. The last value is never marked."""
    return np.roll(~run_starts(values), -1)


def stable_order(labels: Array) -> Array:
    """Return the stable argsort of non-negative integers, in linear time if they fit 16 bits."""
    small = len(labels) and labels.max() < 2**16
    return np.argsort(labels.astype(np.uint16) if small else labels, kind="stable")


def lowest_of_each(group: Array, score: Array) -> Array:
    """Return the row of each group's lowest score, in order of group."""
    order = np.lexsort((score, group))
    rows: Array = order[run_starts(group[order])]
    return rows


def locate(sorted_values: Array, wanted: Array) -> Array:
    """Return the index of each wanted value among the sorted values, or -1 if it is absent."""
    if not len(sorted_values):
        return np.full(len(wanted), -1)
    index = np.searchsorted(sorted_values, wanted).clip(max=len(sorted_values) - 1)
    return np.where(sorted_values[index] == wanted, index, -1)


def nearest_share(x: Array, y: Array, dx: Array, dy: Array) -> Array:
    """Return how far along the vector (dx, dy), from 0 to 1, the point (x, y) is nearest."""
    share: Array = ((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-30)).clip(0, 1)
    return share


def at_any_byte(data: bytes | Array, dtype: str) -> Array:
    """Return a view of `data` whose item k is the value that starts at byte k."""
    count = max(len(data) - np.dtype(dtype).itemsize + 1, 0)
    return np.ndarray((count,), dtype, data, strides=(1,))
