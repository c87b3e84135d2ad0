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
    """Whether the step from each fix is part of a stop that lasts longer than `seconds`.

    The stretch from a fix to the first one more than `seconds` later is a stop if its box fits in
    a circle of `RADIUS`, which allows for noise, and its ends are within `RADIUS` of each other,
    which those of a crawl are not.
    """
    clock = fixes.vehicle + 1j * fixes.time  # complex numbers sort by their real part first
    last = np.searchsorted(clock, clock + 1j * seconds, side="right")
    first = np.flatnonzero(last < len(fixes))
    first = first[fixes.vehicle[first] == fixes.vehicle[last[first]]]
    last = last[first]
    x, y = _steadied(fixes)
    near = np.hypot(x[last] - x[first], y[last] - y[first]) <= RADIUS
    first, last = first[near], last[near]
    small = np.hypot(_range(x, first, last), _range(y, first, last)) <= 2 * RADIUS
    opened, closed = (np.bincount(it[small], minlength=len(fixes)) for it in (first, last))
    return np.cumsum(opened - closed) > 0


def in_no_trip(fixes: Fixes, standing: Array, paused: Array) -> Array:
    """The fixes within a stop, and the pieces beside one that go nowhere.

    A trip keeps the fix at which it arrives, and the one from which it leaves.
    """
    lasts = standing | paused | ~same_as_next(fixes.vehicle)
    starts = np.flatnonzero(np.roll(lasts, 1))
    width, height = (
        np.maximum.reduceat(it, starts) - np.minimum.reduceat(it, starts) for it in _steadied(fixes)
    )
    beside = standing[lasts] | standing[starts - 1]
    idle = beside & (np.hypot(width, height) <= 2 * RADIUS)
    return np.repeat(idle, np.diff(starts, append=len(fixes)))


def reported_stops(fixes: Fixes, seconds: float) -> tuple[Array, Array]:
    """The first and last row of each stop through which the vehicle keeps reporting.

    One silence, as of a tracker that is switched off, counts for only half of `seconds`.
    """
    standing = standing_steps(fixes, seconds)
    first, last = np.flatnonzero(np.diff(standing, prepend=False)).reshape(-1, 2).T
    heard = np.cumsum(np.diff(fixes.time, prepend=fixes.time[:1]).clip(0, seconds / 2))
    reported = heard[last] - heard[first] >= seconds
    return first[reported], last[reported]


def one_in(seconds: float, fixes: Fixes) -> Fixes:
    """Each vehicle's first fix in every so many seconds, which is enough to see a long stop."""
    return fixes.take(run_starts(fixes.vehicle, np.floor(fixes.time / seconds)))


def _steadied(fixes: Fixes) -> tuple[Array, Array]:
    """Each position as the median of itself and its neighbours. That leaves a drive as it is."""
    follows = same_as_next(fixes.vehicle)
    x, y = (_median(np.roll(it, 1), it, np.roll(it, -1)) for it in (fixes.x, fixes.y))
    noise = follows & np.roll(follows, 1) & (np.hypot(x - fixes.x, y - fixes.y) <= _OUTLIER)
    return np.where(noise, x, fixes.x), np.where(noise, y, fixes.y)


def _range(values: Array, first: Array, last: Array) -> Array:
    """The highest minus the lowest of each `values[first:last + 1]`.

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
