"""Which vehicles get a level of service from some units, and how near the others come to it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, offsets
from ..base.level import Level
from .stays import SECOND, Stays

#: Microseconds. Rounding must not fail a vehicle that is exactly at the level.
_SLACK = 20
#: Stays at a time: few enough for the processor's cache, and for their clock to stay exact.
_BLOCK = 50_000


@dataclass(frozen=True)
class LevelGains:
    """Which of some vehicles meet the level, and what a unit would do for each of their visits."""

    met: Array
    #: For each visit: the row of its first stay, how much nearer to the level a unit there brings
    #: the vehicle, and whether the vehicle then newly meets it.
    rows: Array
    gain: Array
    completes: Array
    #: How many visits each vehicle has.
    visits: Array


@dataclass(frozen=True)
class Service:
    """A level, and the stays that can add up to it. `chosen` always flags the zones with a unit."""

    level: Level
    stays: Stays

    def of_vehicles(self, vehicles: Array) -> Service:
        """Return the service of these vehicles alone."""
        return replace(self, stays=self.stays.of_vehicles(vehicles))

    def in_zones(self, wanted: Array) -> Service:
        """Keep only the stays in the flagged zones, which makes later work quicker."""
        return replace(self, stays=self.stays.in_zones(wanted))

    def blocks(self, vehicles: Array) -> list[Array]:
        """Split the vehicles into groups of a size that is quick to work on."""
        rows = np.cumsum(self.stays.starts[vehicles + 1] - self.stays.starts[vehicles] + 1)
        return np.split(vehicles, np.flatnonzero(np.diff(rows // _BLOCK)) + 1)

    def meets(self, chosen: Array, vehicles: Array | None = None) -> Array:
        """Tell which of these vehicles, or of all, get the level of service."""
        vehicles = np.arange(len(self.stays.trip)) if vehicles is None else vehicles
        return np.concatenate([_Trips(self, block, chosen).met for block in self.blocks(vehicles)])

    def level_gains(self, chosen: Array, block: Array) -> LevelGains:
        """Work out what one more unit would do for each visit of one of the `blocks`."""
        return _Trips(self, block, chosen).level_gains()

    @cached_property
    def contact_needed(self) -> Array | None:
        """The microseconds of contact that each vehicle needs, or None if any contact will do."""
        seconds, share = self.level.min_contact or 0, (self.level.min_share or 0) / 100
        needed = np.maximum(seconds * SECOND, share * self.stays.trip) - _SLACK
        return np.maximum(needed, 1) if seconds or share else None

    @property
    def longest_wait(self) -> float | None:
        """The longest allowed wait in microseconds, or None if any wait will do."""
        return self.level.max_wait and self.level.max_wait * SECOND + _SLACK


class _Trips:
    """Some vehicles' trips, laid end to end on one clock, and the gaps that the units leave."""

    def __init__(self, service: Service, vehicles: Array, chosen: Array) -> None:
        self._stays = stays = service.stays
        self._wait, needed = service.longest_wait, service.contact_needed
        self._needed = None if needed is None else needed[vehicles]
        self._rows, self._lengths = stays.rows_of(vehicles)
        trip = stays.trip[vehicles]
        self._clock = clock = np.append(0, np.cumsum(trip + 1))

        at = np.flatnonzero(chosen.take(stays.zone.take(self._rows)))
        owner, served = np.searchsorted(np.cumsum(self._lengths), at, "right"), self._rows[at]
        # The tick before each trip is taken for a contact, so that no gap runs into the next trip.
        begin = np.append(clock - 1, stays.enter[served] + clock[owner])
        end = np.append(clock, stays.leave[served] + clock[owner])
        order = np.argsort(begin, kind="stable")
        since, until = np.maximum.accumulate(end[order])[:-1], begin[order][1:]
        self._since, self._until = since, until = since[until > since], until[until > since]

        whose = np.searchsorted(clock, since, "right") - 1
        self._touched = np.bincount(owner, minlength=len(trip)) > 0
        self._contact = trip - np.bincount(whose, until - since, len(trip))
        self._lack = np.bincount(whose, self._lack_of(until - since), len(trip))
        nearness, meets = self._nearness_of(self._contact, self._needed, self._lack)
        self._nearness, self.met = nearness * self._touched, meets & self._touched

    def level_gains(self) -> LevelGains:
        stays, shift = self._stays, np.repeat(self._clock[:-1], self._lengths)
        enter, leave = stays.enter.take(self._rows) + shift, stays.leave.take(self._rows) + shift
        opens = stays.opens.take(self._rows)
        first = np.flatnonzero(opens)
        visits = np.diff(np.searchsorted(first, offsets(self._lengths)))

        def with_visit(now: Array, change: Array) -> Array:
            """Return for each visit its vehicle's figure after the changes of all its stays."""
            later = np.flatnonzero(~opens)
            total: Array = np.repeat(now, visits) + change.take(first)
            np.add.at(total, later - np.arange(1, len(later) + 1), change[later])
            return total

        contact = needed = lack = None
        if self._needed is not None:
            contact = with_visit(self._contact, self._in_gaps(enter, leave))
            needed = np.repeat(self._needed, visits)
        if self._wait is not None:
            lack = with_visit(self._lack, self._lack_change(enter, leave, opens, self._wait))
        nearness, meets = self._nearness_of(contact, needed, lack)
        gain = nearness - np.repeat(self._nearness, visits)
        completes = meets & np.repeat(~self.met, visits)
        return LevelGains(self.met, self._rows.take(first), gain, completes, visits)

    def _nearness_of(
        self, contact: Array | None, needed: Array | None, lack: Array | None
    ) -> tuple[Array, Array]:
        """Return how near vehicles with a contact are to the level, up to 1, and who meets it.

        Nearness rises faster toward the level, so that a vehicle that is nearly served counts for
        more than two that are half served. Any useful stay raises it, however long the trip.
        """
        nearness, meets = np.ones(1), np.ones(1, dtype=bool)
        if contact is not None and needed is not None:
            nearness, meets = np.square(np.minimum(contact / needed, 1)), contact >= needed
        if lack is not None and self._wait is not None:
            ease = 1 / (1 + 0.2 * lack)
            nearness, meets = nearness * ease * ease * ease, meets & (lack < 0.5)
        return nearness, meets

    def _lack_of(self, gaps: Array) -> Array:
        """Return the contacts that each gap needs to be short enough, plus a little for length."""
        if self._wait is None:
            return np.zeros(len(gaps))
        over = np.maximum(gaps / self._wait - 1, 0)
        return np.ceil(over) + 0.1 * over

    def _in_gaps(self, enter: Array, leave: Array) -> Array:
        """Return how much of each stay lies in a gap."""
        if not len(self._since):
            return np.zeros(len(enter))
        edges = np.column_stack([self._since, self._until]).ravel()
        so_far = np.repeat(np.append(0, np.cumsum(self._until - self._since)), 2)[1:-1]
        return np.interp(leave, edges, so_far) - np.interp(enter, edges, so_far)

    def _lack_change(self, enter: Array, leave: Array, opens: Array, wait: float) -> Array:
        """Return how each stay changes the long gaps' lack, after its visit's earlier stays."""
        is_long = self._until - self._since > wait
        lack_before = np.append(0, np.cumsum(self._lack_of((self._until - self._since)[is_long])))
        since, until = (np.append(edge[is_long], np.inf) for edge in (self._since, self._until))

        gap = np.searchsorted(until, enter, "right")
        row = np.flatnonzero(since.take(gap) < leave)
        gap, start, end = gap.take(row), enter.take(row), leave.take(row)
        since_last = since.take(gap)
        again = np.flatnonzero(~opens.take(row))
        since_last[again] = np.maximum(since_last[again], leave[row[again] - 1])
        until_next = until.take(gap)
        lack = self._lack_of(until_next - since_last)
        # Among discs, a stay may reach over a contact into later gaps.
        across = np.flatnonzero(since.take(gap + 1) < end)
        last = np.searchsorted(since, end[across]) - 1
        lack[across] += lack_before[last + 1] - lack_before[gap[across] + 1]
        until_next[across] = until[last]

        change = np.zeros(len(enter))
        change[row] = self._lack_of(start - since_last) + self._lack_of(until_next - end) - lack
        return change
