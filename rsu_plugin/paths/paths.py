"""Paths: each vehicle's fixes in time order, joined where the vehicle can have driven straight."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, fields, replace

import numpy as np
import pandas as pd

from ..area.zones.zones import Lines
from ..base.arrays import Array, run_starts, same_as_next, stable_order
from ..base.language import tr_later
from ..files.tables.table import REPEATED
from ..fixes.fixes import Fixes, starts_a_line
from ..geo.fast_projection import Projector
from ..geo.projection import is_geographic, on_earth
from .minutes import within_minutes
from .stops import in_no_trip, standing_steps
from .warnings.evidence import Evidence, parked_within, row_order, waiting_in_sample

IMPOSSIBLE = tr_later("position is not possible in the CRS")
NULL_ISLAND = tr_later("position is (0, 0)")
SPIKE = tr_later("single fix that jumps away from the path")
STANDING = tr_later("the vehicle stands for longer than MAX_STOP")
#: Metres. Nothing on a map of the Earth is further from its origin.
_FAR = 1e9


@dataclass(frozen=True)
class Paths(Lines):
    """Whole vehicles, one after the other, in metres on the plane."""

    time: Array
    #: The counted vehicle of each fix, from 0.
    vehicle: Array
    #: The key of each counted vehicle's id. The trips of a split vehicle share theirs.
    keys: Array
    #: Fixes that are joined to nothing because they jump. They never stretch the grid.
    stray: Array

    def time_at(self, places: Array) -> Array:
        """Return the time at places along the paths, given as a fix's index plus a share."""
        fix = places.astype(np.int64)
        start = self.time[fix]
        return start + (places - fix) * (self.time.take(fix + 1, mode="clip") - start)

    def vehicle_at(self, places: Array) -> Array:
        """Return the counted vehicle at places along the paths."""
        return self.vehicle[places.astype(np.int64)]

    def spans(self) -> tuple[Array, Array]:
        """Return the times of each counted vehicle's first fix, and of its last."""
        return self.time[run_starts(self.vehicle)], self.time[~same_as_next(self.vehicle)]


@dataclass(frozen=True)
class JoinRules:
    """The rules that make paths of fixes."""

    project: Projector
    max_gap: float
    #: Metres a second.
    max_speed: float
    timed: bool = True
    split_trips: bool = False
    straight: bool = True
    max_stop: float | None = None
    #: Cut trips at pauses before anything else, so that no trip changes how another is joined.
    trips_first: bool = False


@dataclass
class PathCounts:
    """What joining did, for the log."""

    skipped: Counter[str] = field(default_factory=Counter)
    #: The fixes and ids that are left; and the vehicles as counted, so trips if they are split.
    fixes: int = 0
    ids: int = 0
    vehicles: int = 0
    #: The steps that are joined, and their length.
    joined: int = 0
    metres: int = 0
    #: The steps that are not joined: for a pause, too high a speed, or a long stop.
    gaps: int = 0
    jumps: int = 0
    stops: int = 0
    #: The steps that are led along roads, and those for which no route was found.
    routed: int = 0
    unrouted: int = 0
    #: The fixes that share their time, or their whole minute, with another.
    ties: int = 0
    to_the_minute: int = 0
    #: The vehicles that are followed for over a day; and the times that one parks within a trip.
    over_a_day: int = 0
    parked: int = 0
    #: The vehicles in a sample that wait longer than at a red light, and all in that sample.
    waiting: int = 0
    sampled: int = 0
    #: The evidence of each batch, if there are times.
    evidence: tuple[Evidence, ...] = ()

    def __add__(self, other: PathCounts) -> PathCounts:
        """Add up the counts of two batches."""
        return PathCounts(*(getattr(self, f.name) + getattr(other, f.name) for f in fields(self)))

    @property
    def steps(self) -> int:
        """The number of steps that are joined, too long or too fast."""
        return self.joined + self.gaps + self.jumps


def make_paths(fixes: Fixes, rules: JoinRules) -> tuple[Paths, PathCounts]:
    """Project, order, clean and join the fixes of whole vehicles."""
    counts = PathCounts()
    fixes = _project(fixes, rules.project, counts.skipped)
    codes, keys = pd.factorize(fixes.vehicle)
    keys, vehicle = np.sort(keys), keys.argsort().argsort().astype(np.int32).take(codes)
    if rules.trips_first:
        vehicle, owner = _trips(vehicle, fixes.time, rules.max_gap)
        keys, rules = keys[owner], replace(rules, split_trips=False)
    fixes, repeated_hours = _in_time_order(replace(fixes, vehicle=vehicle), rules, counts)
    fixes, counts.ties = _settle_ties(fixes, counts.skipped)

    metres, paused, too_fast = _steps(fixes, rules)
    spikes = _spikes(fixes, too_fast, rules)
    if len(spikes):
        counts.skipped[SPIKE] += len(spikes)
        fixes = fixes.take(np.delete(np.arange(len(fixes)), spikes))
        metres, paused, too_fast = _steps(fixes, rules)
    stopped = np.zeros(len(fixes), dtype=bool)
    if rules.max_stop is not None and len(fixes):
        fixes, stopped = _without_stops(fixes, paused, rules.max_stop, counts.skipped)
        metres, paused, too_fast = _steps(fixes, rules)
        paused, too_fast = paused & ~stopped, too_fast & ~stopped

    follows = same_as_next(fixes.vehicle)
    joined = follows & ~(paused | too_fast | stopped)
    stray = (too_fast | np.roll(too_fast, 1)) & ~joined & ~np.roll(joined, 1)
    lasts = ~follows | paused | stopped if rules.split_trips else ~follows
    firsts = np.roll(lasts, 1)
    counts = replace(
        counts,
        fixes=len(fixes),
        ids=int(np.count_nonzero(~follows)),
        vehicles=int(np.count_nonzero(firsts)),
        joined=int(np.count_nonzero(joined)),
        gaps=int(np.count_nonzero(paused)),
        jumps=int(np.count_nonzero(too_fast & ~paused)),
        stops=int(np.count_nonzero(stopped)),
        metres=round(metres.sum(where=joined)),
        over_a_day=int((fixes.time[lasts] - fixes.time[firsts] > 86_400).sum()) * rules.timed,
    )
    paths = Paths(
        x=fixes.x,
        y=fixes.y,
        joined=joined & rules.straight,
        time=fixes.time,
        vehicle=np.cumsum(firsts, dtype=np.int32) - 1,
        keys=keys[fixes.vehicle[firsts]],
        stray=stray,
    )
    if not rules.timed or not len(fixes):
        return paths, counts
    counts.waiting, counts.sampled = waiting_in_sample(fixes)
    if rules.split_trips and rules.max_stop is None:
        counts.parked = parked_within(replace(fixes, vehicle=paths.vehicle))
    counts.evidence = (Evidence.of(fixes, joined, paused, rules.max_gap, repeated_hours),)
    return paths, counts


def _trips(vehicle: Array, time: Array, max_gap: float) -> tuple[Array, Array]:
    """Split vehicles at pauses, and return the trip of each fix and the vehicle of each trip."""
    order = np.lexsort((time, vehicle))
    opens = run_starts(vehicle[order]) | (np.diff(time[order], prepend=0) > max_gap)
    trip = np.empty(len(order), dtype=np.int32)
    trip[order] = np.cumsum(opens) - 1
    return trip, vehicle[order][opens]


def _project(fixes: Fixes, project: Projector, skipped: Counter[str]) -> Fixes:
    x, y = project(fixes.x, fixes.y)
    possible = (np.abs(x) < _FAR) & (np.abs(y) < _FAR)
    if is_geographic(project.crs):
        possible &= on_earth(fixes.x, fixes.y)
    # Receivers write (0, 0) when they have no position. In a simulator it is an ordinary place.
    null = (fixes.x == 0) & (fixes.y == 0) & (project.crs is not None)
    skipped[NULL_ISLAND] += int(null.sum())
    skipped[IMPOSSIBLE] += int((~possible & ~null).sum())
    projected, usable = Fixes(fixes.vehicle, fixes.time, x, y), possible & ~null
    return projected if usable.all() else projected.take(usable)


def _in_time_order(fixes: Fixes, rules: JoinRules, counts: PathCounts) -> tuple[Fixes, Array]:
    """Sort the fixes by vehicle and time, and return the repeated hours that sorting hides."""
    fixes = fixes.take(stable_order(fixes.vehicle))
    # Most files are in time order already, at least within a vehicle.
    if not ((np.diff(fixes.time) <= 0) & same_as_next(fixes.vehicle)[:-1]).any():
        return fixes, np.empty(0)
    in_order, repeated_hours = row_order(fixes, rules.max_gap)
    if ((np.diff(fixes.time) < 0) & same_as_next(fixes.vehicle)[:-1]).any():
        by_time = np.argsort(fixes.time, kind="stable")
        fixes = fixes.take(by_time[stable_order(fixes.vehicle[by_time])])
    if rules.timed:
        fixes, counts.to_the_minute = within_minutes(fixes, in_order)
    return fixes, repeated_hours


def _without_stops(
    fixes: Fixes, paused: Array, max_stop: float, skipped: Counter[str]
) -> tuple[Fixes, Array]:
    """Drop the fixes within stops, and flag those after which a stop ends a trip."""
    standing = standing_steps(fixes, max_stop)
    kept = ~in_no_trip(fixes, standing, paused)
    skipped[STANDING] += int((~kept).sum())
    fixes = fixes.take(kept)
    return fixes, standing[kept] & same_as_next(fixes.vehicle)


def _settle_ties(fixes: Fixes, skipped: Counter[str]) -> tuple[Fixes, int]:
    """Drop repeats, and order the other fixes of one instant by a rule that ignores row order.

    The fix nearest the vehicle's position an instant earlier comes first; then west, then south.
    """
    opens = run_starts(fixes.vehicle, fixes.time)
    if opens.all():
        return fixes, 0
    tied = np.flatnonzero(~(opens & np.roll(opens, -1)))
    instant = np.flatnonzero(opens)[np.cumsum(opens)[tied] - 1]  # the first row of each tie
    order = np.arange(len(fixes))
    order[tied] = tied[np.lexsort((fixes.y[tied], fixes.x[tied], instant))]

    rows, before = order[tied], order[instant - 1]
    away = np.hypot(fixes.x[rows] - fixes.x[before], fixes.y[rows] - fixes.y[before])
    away[(instant == 0) | (fixes.vehicle[before] != fixes.vehicle[rows])] = 0
    order[tied] = rows[np.lexsort((away, instant))]

    fixes = fixes.take(order)
    distinct = run_starts(*fixes.columns)
    skipped[REPEATED] += int((~distinct).sum())
    return fixes.take(distinct), int((distinct & ~opens).sum())


def _steps(fixes: Fixes, rules: JoinRules) -> tuple[Array, Array, Array]:
    """Return the distance from each fix to the next, and whether it is a pause or too fast."""
    here, following = fixes.take(slice(-1)), fixes.take(slice(1, None))
    follows = here.vehicle == following.vehicle
    metres, too_fast = _travel(here, following, rules)
    if rules.timed:
        paused = following.time - here.time > rules.max_gap
        too_fast &= follows
    else:
        paused = starts_a_line(following.time)
        too_fast &= follows & ~paused
    last = np.zeros(min(len(fixes), 1), dtype=bool)  # which has no next
    return np.append(metres, last), np.append(paused & follows, last), np.append(too_fast, last)


def _travel(start: Fixes, end: Fixes, rules: JoinRules) -> tuple[Array, Array]:
    """Return the distances from `start` to `end`, and which are too far for their time.

    Equal time stamps may hide up to a second. Without times, a step may take up to `max_gap`.
    """
    dx, dy = end.x - start.x, end.y - start.y
    metres = np.sqrt(dx * dx + dy * dy)
    seconds = end.time - start.time if rules.timed else np.full(len(start), rules.max_gap)
    seconds[seconds == 0] = 1
    return metres, metres > seconds * rules.max_speed


def _spikes(fixes: Fixes, too_fast: Array, rules: JoinRules) -> Array:
    """Find the fixes that are reached and left too fast, while their neighbours agree."""
    suspects = np.flatnonzero(too_fast & np.roll(too_fast, 1))
    suspects = suspects[~_travel(fixes.take(suspects - 1), fixes.take(suspects + 1), rules)[1]]
    # A good fix between two spikes looks like one itself: of a run, drop every other.
    run = suspects - np.arange(len(suspects))
    place_in_run = np.arange(len(run)) - np.searchsorted(run, run)
    return suspects[place_in_run % 2 == 0]
