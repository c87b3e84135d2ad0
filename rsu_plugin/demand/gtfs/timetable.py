"""A timetable: the runs of one day, as the fixes that they would report."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Callable, NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, run_starts
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr, tr_later
from ...geo.projection import Plane
from .calendar import date_of
from .patterns import Pattern
from .service_day import ServiceDay
from .timing import fixes_of, times_at_stops

#: About how many fixes are made at a time.
_BATCH = 200_000
_OVERLAP = tr_later("blocks whose runs overlap, so that each run counts by itself")


class Batch(NamedTuple):
    """Fixes: each one's row of `Timetable.runs`, its time in UTC, and its place as x + iy."""

    run: Array
    time: Array
    place: Array


@dataclass(frozen=True)
class Timetable:
    """The runs of one day that come into the area."""

    day: ServiceDay
    plane: Plane
    patterns: list[Pattern]
    #: A row for each run, by pattern: `vehicle`, `line`, `pattern`, its trip's `first` row among
    #: the calls, and the seconds by which a frequency `shift`s it.
    runs: pd.DataFrame

    @classmethod
    def of(
        cls,
        day: ServiceDay,
        plane: Plane,
        patterns: list[Pattern],
        by_block: bool,
        feedback: Feedback,
    ) -> Timetable:
        """Make the runs, name their vehicles, and log what there is and what was left out."""
        if not patterns:
            raise InputError(
                tr(
                    'No run of "{name}" comes near the roads or the study area. Check that the '
                    "feed is of this place.",
                    name=day.feed.name,
                )
            )
        runs = _runs(day, patterns)
        if by_block:
            runs["vehicle"] = _buses(day, runs, feedback)
        timetable = cls(day, plane, patterns, runs)
        timetable._tell(feedback)
        return timetable

    def batches(self) -> Iterator[tuple[Callable[[], Batch], float]]:
        """Yield functions that make some of the fixes on any thread, and the share done by then."""
        pattern = self.runs["pattern"].to_numpy()
        each = np.array(
            [len(one.course.along) + 2 * len(one.course.stops) for one in self.patterns]
        )
        so_far = np.cumsum(each[pattern])
        starts = np.flatnonzero(run_starts(so_far // _BATCH)).tolist()
        for first, past in zip(starts, [*starts[1:], len(pattern)]):
            yield partial(self._batch, np.arange(first, past)), so_far[past - 1] / so_far[-1]

    def _batch(self, runs: Array) -> Batch:
        calls, parts = self.day.calls, []
        arrival, departure = calls["arrival_time"].to_numpy(), calls["departure_time"].to_numpy()
        number, first, shift = (
            self.runs[name].to_numpy() for name in ("pattern", "first", "shift")
        )
        for alike in np.split(runs, np.flatnonzero(run_starts(number[runs]))[1:]):
            pattern = self.patterns[number[alike[0]]]
            rows = first[alike, None] + np.arange(len(pattern.course.stops))
            times = times_at_stops(arrival[rows], departure[rows], pattern.course.stops)
            run, seconds, place = fixes_of(pattern.course, times + shift[alike, None], pattern.kept)
            parts.append((alike[run], seconds, place))
        run, seconds, place = map(np.concatenate, zip(*parts))
        milliseconds = np.rint(1000 * (self.day.start.timestamp() + seconds)).astype(np.int64)
        return Batch(run, (milliseconds * 1_000_000).view("datetime64[ns]"), place)

    def _tell(self, feedback: Feedback) -> None:
        day, runs = self.day, self.runs
        feedback.info(
            tr(
                'Timetable "{name}" on {date}, by the clock of {zone}. Runs: {runs:,}; lines: '
                "{lines:,}.",
                name=day.feed.name,
                date=date_of(day.day),
                zone=day.time_zone,
                runs=len(runs),
                lines=runs["line"].nunique(),
            )
        )
        if faults := [f"{tr(why)}: {count:,}" for why, count in day.feed.skipped.items() if count]:
            feedback.warn(
                tr("Faults of the feed that were passed over. {faults}.", faults="; ".join(faults))
            )
        if len(lines := runs["line"][runs["is_underground"]].unique()):
            feedback.warn(
                tr(
                    "Some lines are subways, which no roadside unit reaches under ground: {lines}. "
                    "To leave them out, run Traffic from a timetable (rsu:timetable) with "
                    "ROUTE_TYPES.",
                    lines=", ".join(lines[:10]),
                )
            )


def _runs(day: ServiceDay, patterns: list[Pattern]) -> pd.DataFrame:
    """Return a run for each trip, or one for each start that its frequencies give."""
    calls, first = day.calls, np.concatenate([pattern.firsts for pattern in patterns])
    number = np.repeat(np.arange(len(patterns)), [len(pattern.firsts) for pattern in patterns])
    last = first + np.array([len(pattern.course.stops) for pattern in patterns])[number] - 1
    arrival, departure = calls["arrival_time"].to_numpy(), calls["departure_time"].to_numpy()
    trip = calls["trip_id"].to_numpy()[first]
    runs = day.trips[["trip_id", "block_id", "line", "is_underground"]].iloc[trip]
    runs = runs.assign(
        trip=trip,
        pattern=number,
        first=first,
        leaves=np.fmax(arrival[first], departure[first]),
        arrives=np.fmin(arrival[last], departure[last]),
    ).merge(day.repeats, how="left", on="trip")
    is_repeat = runs["start"].notna()
    clock = [
        f"@{s // 3600:02}:{s // 60 % 60:02}:{s % 60:02}"
        for s in runs["start"][is_repeat].astype(int)
    ]
    suffix = pd.Series(clock, runs.index[is_repeat], dtype=object).reindex(
        runs.index, fill_value=""
    )
    shift = (runs["start"] - runs["leaves"]).fillna(0)
    return runs.assign(vehicle=runs["trip_id"].astype(object) + suffix, shift=shift)


def _buses(day: ServiceDay, runs: pd.DataFrame, feedback: Feedback) -> pd.Series:
    """Return the block of each run as its vehicle, where one bus can drive the whole block."""
    blocks = runs[runs["block_id"] != ""]
    blocks = blocks.assign(**{end: blocks[end] + blocks["shift"] for end in ("leaves", "arrives")})
    blocks = blocks.sort_values(["block_id", "leaves"])
    overlaps = blocks["leaves"] < blocks.groupby("block_id")["arrives"].shift()
    day.feed.skipped[_OVERLAP] += blocks["block_id"][overlaps].nunique()
    is_bus = (runs["block_id"] != "") & ~runs["block_id"].isin(blocks["block_id"][overlaps])
    (feedback.info if is_bus.all() else feedback.warn)(
        tr(
            "Runs that are in no block, and so count as a vehicle each: {count:,} of {runs:,}.",
            count=int((~is_bus).sum()),
            runs=len(runs),
        )
    )
    return runs["vehicle"].mask(is_bus, "block " + runs["block_id"].astype(object))
