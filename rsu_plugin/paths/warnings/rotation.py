"""Finds ids that continue where another ends, as when ids are changed for privacy."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...geo.neighbours import point_tree
from .evidence import Evidence
from .fleet_evidence import FleetEvidence

_SAMPLE, _NEIGHBOURS = 1000, 6
#: Metres a second: what a second counts for in the search, and the slowest that has a heading.
_PACE, _MOVING = 10.0, 1.0
#: The new id starts within so many of the old one's intervals, or else so many seconds.
_INTERVALS, _SECONDS = 3, 5.0
#: Metres of error in a fix.
_NOISE = 15.0
#: The same test, this many waits too late, shows what heavy traffic gives by chance.
_TOO_LATE = 4.3


def continued_share(evidence: FleetEvidence, max_gap: float) -> float:
    """Return the share of ids that another id continues, less the share that chance gives."""
    if evidence.ids < 2:
        return 0.0
    feedback, step = evidence.feedback, evidence.ids // _SAMPLE + 1
    parts = evidence.parts.each(_numbered, feedback, evidence.starts[:-1].tolist())
    old, time, place = parts.total(partial(_sampled, step), _side_by_side, feedback)
    interval = (time[3] - time[2]).clip(min=0.01)
    velocity = (place[3] - place[2]) / interval
    wait = np.maximum(_INTERVALS * interval, _SECONDS)
    end = np.array([time[3], time[3] + _TOO_LATE * wait])  # in time, and too late
    expected = _points(np.tile(place[3] + velocity * interval, 2), end + interval)
    _, *found = parts.total(partial(_starting_near, expected), _nearest, feedback)
    # Each is (neighbours, 2, sample).
    new, start, there, leaving = (column.T.reshape(-1, *end.shape) for column in found)

    seconds = start - end
    # The mean of both velocities follows a vehicle round a corner.
    driven = seconds * (velocity + leaving) / 2
    off = np.abs(there - place[3] - driven)
    fits = (new != old) & (seconds >= 0) & (seconds <= wait) & (interval <= max_gap)
    fits &= (off <= _NOISE + np.abs(driven) / 2) & (np.abs(velocity) >= _MOVING)
    fits &= np.real(velocity * np.conj(leaving)) > 0
    in_time, too_late = fits.any(axis=0).mean(axis=1)
    return float(in_time - too_late)


def _numbered(evidence: Evidence, first: int) -> list[Array]:
    """Return the number of each id among all, and the times and places of its ends."""
    return [first + np.arange(evidence.end_times.shape[1]), evidence.end_times, evidence.end_places]


def _sampled(step: int, ends: list[Array]) -> list[Array]:
    return [column[..., ends[0] % step == 0] for column in ends]


def _side_by_side(one: list[Array], other: list[Array]) -> list[Array]:
    return [np.concatenate(pair, axis=-1) for pair in zip(one, other)]


def _starting_near(points: Array, ends: list[Array]) -> list[Array]:
    """Return the nearest ids' distance, number, start, place and velocity: (points, neighbours)."""
    number, time, place = ends
    shape = (len(points), min(_NEIGHBOURS, len(number)))
    found: Any = np.empty((2, *shape), dtype=np.int64)
    if len(number):
        found = point_tree(_points(place[0], time[0])).query(points, k=shape[1])
    away, new = (column.reshape(shape) for column in found)
    leaving = (place[1, new] - place[0, new]) / (time[1, new] - time[0, new]).clip(min=0.01)
    return [away, number[new], time[0, new], place[0, new], leaving]


def _nearest(one: list[Array], other: list[Array]) -> list[Array]:
    both = _side_by_side(one, other)
    order = np.argsort(both[0], axis=1, kind="stable")[:, :_NEIGHBOURS]
    return [np.take_along_axis(column, order, axis=1) for column in both]


def _points(place: Array, time: Array) -> Array:
    return np.column_stack([place.real.ravel(), place.imag.ravel(), _PACE * time.ravel()])
