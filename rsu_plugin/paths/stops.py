"""Where a vehicle stands. All fixes here are in metres, in order of vehicle and then of time."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, run_starts, same_as_next
from ..fixes.fixes import Fixes

#: Metres. A standing vehicle stays this near one spot.
RADIUS = 50.0
#: Metres. Among buildings, a single fix of a parked vehicle can be this far off.
_OUTLIER = 200.0


def standing_steps(fixes: Fixes, seconds: float) -> Array:
    """Tell whether the step from each fix is part of a stop that lasts longer than `seconds`.

    The stretch from a fix to the first one more than `seconds` later is a stop if its box fits in
    a circle of `RADIUS`, which allows for noise, and its ends are within `RADIUS` of each other,
    which those of a crawl are not.
    """
    clock = fixes.vehicle + 1j * fixes.time  # complex numbers sort by their real part first
    last = np.searchsorted(clock, clock + 1j * seconds, side="right")
    first = np.flatnonzero(last < len(fixes))
    first = first[fixes.vehicle[first] == fixes.vehicle[last[first]]]
    last = last[first]
    x, y = _smoothed(fixes)
    near = np.hypot(x[last] - x[first], y[last] - y[first]) <= RADIUS
    first, last = first[near], last[near]
    small = np.hypot(_range(x, first, last), _range(y, first, last)) <= 2 * RADIUS
    opened, closed = (np.bincount(row[small], minlength=len(fixes)) for row in (first, last))
    return np.cumsum(opened - closed) > 0


def in_no_trip(fixes: Fixes, standing: Array, paused: Array) -> Array:
    """Flag the fixes within a stop, and those of the pieces beside one that go nowhere.

    A trip keeps the fix at which it arrives, and the one from which it leaves.
    """
    lasts = standing | paused | ~same_as_next(fixes.vehicle)
    starts = np.flatnonzero(np.roll(lasts, 1))
    xy = np.array(_smoothed(fixes))
    width, height = np.maximum.reduceat(xy, starts, 1) - np.minimum.reduceat(xy, starts, 1)
    beside = standing[lasts] | standing[starts - 1]
    idle = beside & (np.hypot(width, height) <= 2 * RADIUS)
    return np.repeat(idle, np.diff(starts, append=len(fixes)))


def reported_stops(fixes: Fixes, seconds: float) -> tuple[Array, Array]:
    """Return the first and last row of each stop through which the vehicle keeps reporting.

    One silence, as of a tracker that is switched off, counts for only half of `seconds`.
    """
    standing = standing_steps(fixes, seconds)
    first, last = np.flatnonzero(np.diff(standing, prepend=False)).reshape(-1, 2).T
    reporting = np.cumsum(np.diff(fixes.time, prepend=fixes.time[:1]).clip(0, seconds / 2))
    reported = reporting[last] - reporting[first] >= seconds
    return first[reported], last[reported]


def thin_out(seconds: float, fixes: Fixes) -> Fixes:
    """Keep each vehicle's first fix in every `seconds`, which is enough to see a long stop."""
    return fixes.take(run_starts(fixes.vehicle, np.floor(fixes.time / seconds)))


def _smoothed(fixes: Fixes) -> tuple[Array, Array]:
    """Replace each position by the median of it and its neighbours. A drive stays as it is."""
    follows = same_as_next(fixes.vehicle)
    x, y = (_median(np.roll(axis, 1), axis, np.roll(axis, -1)) for axis in (fixes.x, fixes.y))
    noise = follows & np.roll(follows, 1) & (np.hypot(x - fixes.x, y - fixes.y) <= _OUTLIER)
    return np.where(noise, x, fixes.x), np.where(noise, y, fixes.y)


def _range(values: Array, first: Array, last: Array) -> Array:
    """Return the highest minus the lowest of each `values[first:last + 1]`.

    Two windows whose length is a power of two cover any stretch, so the windows are doubled.
    """
    found, level = np.zeros(len(first)), np.frexp(last - first + 1)[1] - 1
    low = high = values
    for power in range(1, level.max(initial=0) + 1):
        half, now = 2 ** (power - 1), level == power
        low, high = np.minimum(low[:-half], low[half:]), np.maximum(high[:-half], high[half:])
        left, right = first[now], last[now] + 1 - 2 * half
        found[now] = np.maximum(high[left], high[right]) - np.minimum(low[left], low[right])
    return found


def _median(a: Array, b: Array, c: Array) -> Array:
    return np.clip(b, np.minimum(a, c), np.maximum(a, c))
