"""Times that are written to the minute: the order of a minute's fixes, and their seconds.

Only a vehicle's own fixes decide its order. Places are complex numbers, in metres.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Array, lowest_of_each, run_starts, same_as_next, spread
from ..fixes.fixes import Fixes

#: Chaining takes the square of a minute's fixes. More than this many are ordered by distance.
_MOST_CHAINED = 120
#: Noise and U-turns let a wrong order be a little shorter than the true one. So rows that are in
#: order of time give way only to a path of less than this share of their length.
_PLAINLY_SHORTER = 0.9
#: The share of a minute that its steps get by their length, and not in equal parts. A long step
#: then has time enough, and a fix that jumps cannot take it all.
_BY_LENGTH = 1 / 3


@dataclass(frozen=True)
class _Minutes:
    """Fixes in order of vehicle and time, grouped by their minute."""

    #: For each minute: its first fix, and its number of fixes.
    first: Array
    count: Array
    #: Minutes until the vehicle's next; infinite for its last.
    wait: Array
    #: For each fix: its minute, and its place in it.
    of: Array
    place: Array

    @classmethod
    def group(cls, fixes: Fixes) -> _Minutes:
        first = np.flatnonzero(run_starts(fixes.vehicle, fixes.time))
        count, time = np.diff(first, append=len(fixes)), fixes.time[first]
        wait = np.where(same_as_next(fixes.vehicle[first]), (np.roll(time, -1) - time) / 60, np.inf)
        return cls(first, count, wait, *spread(count))

    @property
    def last(self) -> Array:
        return self.first + self.count - 1

    @property
    def backwards(self) -> Array:
        """The order that reverses every minute."""
        return self.last[self.of] - self.place

    def sum(self, values: Array) -> Array:
        return np.add.reduceat(values, self.first)


def within_minutes(fixes: Fixes, in_order: Array) -> tuple[Fixes, int]:
    """Order and time the fixes of vehicles that have only whole minutes; and count those moved.

    The fixes are in order of vehicle, time and row. `in_order` says of each vehicle whether its
    rows came oldest or newest first. Repeats are left as they are, beside what they repeat.
    """
    tied = ~run_starts(fixes.vehicle, fixes.time)
    if not (fixes.time[tied] % 60 == 0).any():
        return fixes, 0
    has_seconds = np.bincount(fixes.vehicle, fixes.time % 60 != 0) > 0
    rows = np.flatnonzero(((np.bincount(fixes.vehicle, tied) > 0) & ~has_seconds)[fixes.vehicle])
    if not len(rows):
        return fixes, 0
    coarse = fixes.take(rows)
    same = pd.DataFrame(dict(enumerate(coarse.columns))).groupby([0, 1, 2, 3], sort=False).ngroup()
    _, firsts, copies = np.unique(same.to_numpy(), return_index=True, return_counts=True)
    coarse = coarse.take(firsts)

    minutes, places = _Minutes.group(coarse), coarse.x + 1j * coarse.y
    order = _shortest(places, coarse.vehicle, minutes, in_order)
    seconds = _seconds(places[order], minutes)
    time, x, y = (own.copy() for own in (fixes.time, fixes.x, fixes.y))
    for column, new in ((time, coarse.time + seconds), (x, coarse.x[order]), (y, coarse.y[order])):
        column[rows] = np.repeat(new, copies[order])
    return Fixes(fixes.vehicle, time, x, y), int(minutes.count[minutes.count > 1].sum())


def _shortest(places: Array, vehicle: Array, minutes: _Minutes, in_order: Array) -> Array:
    """Pick each vehicle's shortest order: as the rows, reversed in each minute, or by position."""
    orders = np.array([np.arange(len(places)), minutes.backwards, _by_position(places, minutes)])
    # Where a vehicle is after a long pause says little of the way that it drove.
    weight = np.ones(len(places))
    weight[minutes.last] = 1 / minutes.wait
    steps = (np.abs(np.roll(path, -1) - path) for path in places[orders])
    lengths = np.array([np.bincount(vehicle, weight * metres) for metres in steps])
    lengths[2] /= np.where(in_order[: lengths.shape[1]], _PLAINLY_SHORTER, 1)
    return orders[lengths.round(3).argmin(axis=0)[vehicle], orders[0]]


def _by_position(places: Array, minutes: _Minutes) -> Array:
    """Order each minute's fixes as a chain, from the minute before towards the minute after."""
    middle = minutes.sum(places) / minutes.count
    end = lowest_of_each(minutes.of, -np.abs(places - middle[minutes.of]))
    order = np.lexsort((np.abs(places - places[end][minutes.of]), minutes.of))
    for count in np.unique(minutes.count[(minutes.count > 2) & (minutes.count <= _MOST_CHAINED)]):
        rows = minutes.first[minutes.count == count, None] + np.arange(count)
        order[rows] = np.take_along_axis(order[rows], _chained(places[order[rows]]), axis=1)

    ends = places[order[np.array([minutes.first, minutes.last])]]  # (2, minutes)

    def away(shift: int, wait: Array) -> Array:
        """Return the distance from both ends to a neighbouring minute's nearer end, over `wait`."""
        return np.abs(ends[:, None] - np.roll(ends, shift, axis=1)).min(axis=1) / wait

    before, after = away(1, np.roll(minutes.wait, 1)), away(-1, minutes.wait)
    turned = before[1] + after[0] < before[0] + after[1]
    return np.where(turned[minutes.of], order[minutes.backwards], order)


def _chained(places: Array) -> Array:
    """Order each row of (minutes, fixes) as a chain that grows by the fix nearest either end."""
    each, count = np.arange(len(places)), places.shape[1]
    rank, taken = np.zeros(places.shape, dtype=np.int64), np.zeros(places.shape, dtype=bool)
    taken[:, 0] = True
    away = np.repeat(np.where(taken, np.inf, np.abs(places - places[:, :1]))[:, None], 2, axis=1)
    for step in range(1, count):
        side, fix = np.divmod(away.reshape(len(places), -1).argmin(axis=1), count)
        rank[each, fix], taken[each, fix] = np.where(side, -step, step), True
        away[each, side] = np.where(taken, np.inf, np.abs(places - places[each, fix, None]))
        away[each, :, fix] = np.inf
    return rank.argsort(axis=1)


def _seconds(places: Array, minutes: _Minutes) -> Array:
    """Estimate how many seconds into its minute each fix is."""
    goes_on, came = minutes.wait == 1, np.roll(minutes.wait, 1) == 1
    metres = np.abs(np.roll(places, -1) - places)
    ends = minutes.last[~goes_on]
    metres[ends] = 0
    metres[ends] = (minutes.sum(metres) / np.maximum(minutes.count - 1, 1))[~goes_on]
    by_length = metres / minutes.sum(metres).clip(min=1e-9)[minutes.of]
    share = _BY_LENGTH * by_length + (1 - _BY_LENGTH) / minutes.count[minutes.of]
    passed = pd.Series(share).groupby(minutes.of).cumsum().to_numpy() - share

    # A trip starts and ends within a minute, which has its fixes at the pace of the one beside it.
    beside = np.where(came, np.roll(minutes.count, 1), np.roll(minutes.count, -1))
    span = 60 * np.where(came != goes_on, np.minimum(minutes.count / beside, 1), 1)
    start = np.where(came, 0, 60 - span)
    return (start[minutes.of] + span[minutes.of] * passed).round(4)
