"""Whether one id goes on where another ends, as when ids are changed for privacy."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..geo.neighbours import point_tree
from .signs import Signs

_SAMPLE, _NEIGHBOURS = 1000, 6
#: Metres a second: what a second counts for in the search, and the slowest that has a heading.
_PACE, _MOVING = 10.0, 1.0
#: The new id starts within so many of the old one's intervals, or else so many seconds.
_INTERVALS, _SECONDS = 3, 5.0
#: Metres of error in a fix.
_NOISE = 15.0
#: The same test, this many waits too late, shows what heavy traffic gives by chance.
_TOO_LATE = 4.3


def continued_share(signs: Signs, max_gap: float) -> float:
    """The share of ids that another id continues, beyond chance."""
    time, place = signs.end_times, signs.end_places
    if time.shape[1] < 2:
        return 0.0
    tree = point_tree(_points(place[0], time[0]))
    leaving = (place[1] - place[0]) / (time[1] - time[0]).clip(min=0.01)
    old = np.arange(0, time.shape[1], time.shape[1] // _SAMPLE + 1)[:, None]
    interval = (time[3, old] - time[2, old]).clip(min=0.01)
    velocity = (place[3, old] - place[2, old]) / interval
    wait = np.maximum(_INTERVALS * interval, _SECONDS)

    def share(end: Array) -> float:
        expected = _points(place[3, old] + velocity * interval, end + interval)
        new = tree.query(expected, k=min(_NEIGHBOURS, time.shape[1]))[1]  # (sample, neighbours)
        seconds = time[0, new] - end
        # The mean of both velocities follows a vehicle round a corner.
        driven = seconds * (velocity + leaving[new]) / 2
        off = np.abs(place[0, new] - place[3, old] - driven)
        fits = (new != old) & (seconds >= 0) & (seconds <= wait) & (interval <= max_gap)
        fits &= (off <= _NOISE + np.abs(driven) / 2) & (np.abs(velocity) >= _MOVING)
        fits &= np.real(velocity * np.conj(leaving[new])) > 0
        return float(fits.any(axis=1).mean())

    return share(time[3, old]) - share(time[3, old] + _TOO_LATE * wait)


def _points(place: Array, time: Array) -> Array:
    return np.column_stack([place.real.ravel(), place.imag.ravel(), _PACE * time.ravel()])
