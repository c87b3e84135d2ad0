"""What a batch of paths shows of the ways in which a plan misleads. `pitfalls.py` warns of them.

The work is on the vehicles' ends, their pauses and a sample, so that it costs little.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ...base.arrays import Array, run_starts, same_as_next
from ...fixes.fixes import Fixes
from ..stops import RADIUS, reported_stops, thin_out

HOUR = 3600
#: Seconds after which a stop is longer than any red light, and longer than a break between runs.
WAITING, PARKED = 180, 900
#: A feed may miss this many reports in a row, and a receiver may lose the sky for so many seconds.
_MISSED, _BLACKOUT = 10, 900
_SAMPLE_FIXES = 5000


@dataclass(frozen=True)
class Evidence:
    """A batch's ends and pauses. Each last axis runs over ids or pauses. Places are complex."""

    #: (4, ids): each id's first, second, last but one and last fix. Ids with one fix are left out.
    end_times: Array
    end_places: Array
    #: The seconds of each pause through which the vehicle seems to have driven on.
    cuts: Array
    #: The seconds of each pause of up to an hour after which the vehicle is somewhere else.
    moves: Array
    #: The shortest pause of each id that has several fixes and no joined step; infinite for none.
    unjoined: Array
    #: (2, pauses): when those of an hour or more start and end.
    silences: Array
    #: For each time that a vehicle's clock leaves out an hour, or has one twice: that hour's start.
    skipped_hours: Array
    repeated_hours: Array

    @classmethod
    def of(
        cls, fixes: Fixes, joined: Array, paused: Array, max_gap: float, repeated_hours: Array
    ) -> Evidence:
        """Collect the evidence from fixes in order of vehicle and time, and their steps' flags."""
        first = np.flatnonzero(run_starts(fixes.vehicle))
        last = np.append(first[1:], len(fixes))[: len(first)] - 1
        unjoined = ~np.logical_or.reduceat(joined, first) & (last > first)
        ends = np.array([first, first + 1, last - 1, last])[:, last > first]
        rows = np.flatnonzero(paused)
        start, end = fixes.time[rows], fixes.time[rows + 1]
        shortest = np.full(len(first), np.inf)
        np.minimum.at(shortest, np.searchsorted(first, rows, side="right") - 1, end - start)
        drove_on, moved, skipped_hour = _classify_pauses(fixes, rows, max_gap)
        return cls(
            fixes.time[ends],
            _places(fixes, ends),
            (end - start)[drove_on].astype(np.float32),
            (end - start)[moved].astype(np.float32),
            shortest[unjoined],
            np.array([start, end])[:, end - start >= HOUR],
            (end[skipped_hour] // HOUR - 1) * HOUR,
            repeated_hours,
        )

    @classmethod
    def concatenate(cls, parts: Sequence[Evidence]) -> Evidence:
        """Join the evidence of several batches."""
        return cls(
            *(np.concatenate([getattr(part, f.name) for part in parts], -1) for f in fields(cls))
        )


def _places(fixes: Fixes, rows: Array) -> Array:
    return fixes.x[rows] + 1j * fixes.y[rows]


def _classify_pauses(fixes: Fixes, rows: Array, max_gap: float) -> tuple[Array, Array, Array]:
    """Tell which pauses from these rows were driven through, were moved in, and skip an hour."""
    steps = rows + np.array([0, -2, -1, 1, 2])[:, None]  # the pause, then the steps round it
    here, there = (row.clip(0, len(fixes) - 1) for row in (steps, steps + 1))
    own = (here != there) & (fixes.vehicle[here] == fixes.vehicle[there])
    own &= fixes.vehicle[here] == fixes.vehicle[rows]
    seconds = np.where(own, fixes.time[there] - fixes.time[here], np.inf)
    way = np.where(own, _places(fixes, there) - _places(fixes, here), 0)
    metres = np.abs(way)
    # The lower median. A vehicle of two fixes has only the pause itself to go by.
    middle = (own[1:].sum(axis=0, keepdims=True) - 1).clip(min=0) // 2
    interval = np.take_along_axis(np.sort(seconds[1:], axis=0), middle, axis=0)[0]
    speed = metres / seconds.clip(min=1)
    pause, pace = seconds[0], speed[1:].max(axis=0, initial=0)

    late = pause <= np.minimum(_MISSED * interval, HOUR)
    hidden = (pause <= _BLACKOUT) & (2 * speed[0] >= pace)
    # A short way is no noise if it is like the steps round it, and together they lead somewhere.
    crawled = (2 * metres[0] >= metres.max(axis=0)) & (np.abs(way.sum(axis=0)) > 4 * RADIUS)
    moved = ((metres[0] > 2 * RADIUS) | crawled) & (pause <= HOUR)

    end, rest = fixes.time[rows + 1], pause - HOUR
    skips = (rest > 0) & (rest <= max_gap) & (end % HOUR <= rest) & (interval <= max_gap)
    # After a real hour without fixes, a moving vehicle would be far away.
    return moved & (late | hidden), moved, skips & (metres[0] <= 2 * (pace * rest + RADIUS))


def row_order(fixes: Fixes, max_gap: float) -> tuple[Array, Array]:
    """Tell which vehicles' rows follow time, and find the repeated hours.

    The fixes are in order of vehicle and row. An hour is repeated where rows that otherwise follow
    time go from its end back to its start.
    """
    change = np.where(same_as_next(fixes.vehicle)[:-1], np.diff(fixes.time), 0)
    on, back = (np.bincount(fixes.vehicle[1:], way) for way in (change > 0, change < 0))
    rows = np.flatnonzero((np.abs(change) < HOUR) & (np.abs(change) >= HOUR - min(max_gap, 900)))
    vehicle, hour = fixes.vehicle[rows], fixes.time[rows] // HOUR
    along, against = (
        np.where(change[rows] < 0, a[vehicle], b[vehicle]) for a, b in ((on, back), (back, on))
    )
    repeats = (against == 1) & (along > 2) & (hour == fixes.time[rows + 1] // HOUR)
    return np.minimum(on, back) == 0, hour[repeats] * HOUR


def waiting_in_sample(fixes: Fixes) -> tuple[int, int]:
    """Count the vehicles that wait, and all, among a batch's first ones: a random sample."""
    sample = thin_out(WAITING / 6, fixes.take(slice(_SAMPLE_FIXES)))
    first, _ = reported_stops(sample, WAITING)
    return len(np.unique(sample.vehicle[first])), int(run_starts(sample.vehicle).sum())


def parked_within(trips: Fixes) -> int:
    """Count the times that a vehicle is parked within a trip."""
    return len(reported_stops(thin_out(PARKED / 10, trips), PARKED)[0])
