"""The trips of one service day, with their stops and their times as the feed gives them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Array, offsets, spread
from ...base.errors import InputError, LimitError
from ...base.feedback import Feedback
from ...base.language import tr, tr_later
from ...geo.projection import on_earth
from .calendar import Calendar, date_of, day_of
from .feed import Feed, as_number, as_row_of, as_seconds, as_text
from .lines import read_routes

MAX_RUNS = 5_000_000
_NO_ROUTE = tr_later("trips whose route or service is unknown, or whose id is repeated")
_NO_TRIP = tr_later("stop times or frequencies of an unknown trip")
_NO_STOP = tr_later("stop times with no known stop, position or sequence")
_NO_HEADWAY = tr_later("frequencies with no times or no headway")
ONE_STOP = tr_later("trips with fewer than two timed stops")


@dataclass(frozen=True)
class ServiceDay:
    """The trips that run on one day. Times are seconds from noon less twelve hours."""

    feed: Feed
    day: int
    time_zone: str
    #: A row for each trip of the feed: `trip_id`, `shape_id`, `block_id`, and its route's columns.
    trips: pd.DataFrame
    #: The `trip` and the `start` of each run that a frequency gives.
    repeats: pd.DataFrame
    #: The `stop_lon` and `stop_lat` of every stop.
    stops: pd.DataFrame
    #: The day's stop times, in order. `trip_id` and `stop_id` are rows of those tables.
    calls: pd.DataFrame

    @classmethod
    def of(
        cls,
        feed: Feed,
        date: str | None,
        lines: str | None,
        route_types: str | None,
        feedback: Feedback,
    ) -> ServiceDay:
        """Read the day of this date, or else the busiest weekday."""
        wanted, zone, calendar = day_of(date) if date else None, _time_zone(feed), Calendar.of(feed)
        trips = _trips(feed, read_routes(feed, lines, route_types), calendar)
        frequencies = _frequencies(feed, trips)
        repeated = np.bincount(frequencies["trip_id"], frequencies["runs"], len(trips))
        runs = pd.Series(trips["is_wanted"].to_numpy() * np.maximum(repeated, 1))
        day = calendar.choose(wanted, runs.groupby(trips["service_id"].to_numpy()).sum())
        if wanted is None:
            feedback.info(
                tr("No date is given, so the busiest weekday is taken: {date}.", date=date_of(day))
            )
        is_run = (trips["is_wanted"] & trips["service_id"].isin(calendar.running(day))).to_numpy()
        if runs[is_run].sum() > MAX_RUNS:
            raise LimitError(
                tr("The day has over {limit:,} runs. Check frequencies.txt.", limit=MAX_RUNS)
            )
        frequencies = frequencies[is_run[frequencies["trip_id"]]]
        row, number = spread(frequencies["runs"].to_numpy(dtype=np.int64))
        trip, first, headway = (frequencies[name].to_numpy()[row] for name in _REPEATS)
        repeats = pd.DataFrame({"trip": trip, "start": first + number * headway}).drop_duplicates()
        feed.require("stops")
        columns = {"stop_id": as_text, "stop_lon": as_number, "stop_lat": as_number}
        stops = feed.read("stops", columns, tuple(columns))
        return cls(
            feed, day, zone, trips, repeats, stops, _calls(feed, trips, is_run, stops, feedback)
        )

    @property
    def start(self) -> pd.Timestamp:
        """The moment from which the times count. It is midnight, unless the clocks change."""
        noon = pd.Timestamp(f"{date_of(self.day)} 12:00", tz=self.time_zone)
        return noon - pd.Timedelta(hours=12)


_REPEATS = ("trip_id", "start_time", "headway_secs")


def _time_zone(feed: Feed) -> str:
    zones = feed.read("agency", {"agency_timezone": as_text}, ())["agency_timezone"]
    zone = str(next((zone for zone in zones if zone), ""))
    try:
        pd.Timestamp(0, tz="UTC").tz_convert(zone or "?")
    except (KeyError, ValueError, TypeError, OSError, IndexError) as error:
        raise feed.lacks(tr("a known agency_timezone in agency.txt")) from error
    return zone


def _trips(feed: Feed, routes: pd.DataFrame, calendar: Calendar) -> pd.DataFrame:
    feed.require("trips")
    texts = dict.fromkeys(("trip_id", "service_id", "shape_id", "block_id"), as_text)
    columns = {**texts, "route_id": as_row_of(routes["route_id"])}
    trips = feed.read("trips", columns, ("trip_id", "service_id", "route_id"))
    if trips.empty or routes.empty:
        raise feed.lacks(tr("trips"))
    route = trips.pop("route_id").to_numpy()
    trips = pd.concat([trips, routes.iloc[route].reset_index(drop=True)], axis=1)
    is_broken = (
        (route < 0) | ~trips["service_id"].isin(calendar.services) | trips["trip_id"].duplicated()
    )
    feed.skipped[_NO_ROUTE] += int(is_broken.sum())
    return trips.assign(is_wanted=trips["is_wanted"] & ~is_broken)


def _frequencies(feed: Feed, trips: pd.DataFrame) -> pd.DataFrame:
    """Read frequencies.txt. A row starts `runs` runs: at its start, and before its end."""
    times = dict.fromkeys(("start_time", "end_time"), as_seconds)
    columns = {"trip_id": as_row_of(trips["trip_id"]), **times, "headway_secs": as_number}
    rows = feed.read("frequencies", columns, tuple(columns))
    span, headway = rows["end_time"] - rows["start_time"], rows["headway_secs"]
    rows["runs"] = np.ceil(span / headway.where(headway >= 1)).clip(lower=span.eq(0).astype(float))
    feed.skipped[_NO_TRIP] += int((rows["trip_id"] < 0).sum())
    feed.skipped[_NO_HEADWAY] += int((~(rows["runs"] > 0)).sum())
    return rows[(rows["trip_id"] >= 0) & (rows["runs"] > 0)]


def _calls(
    feed: Feed, trips: pd.DataFrame, is_run: Array, stops: pd.DataFrame, feedback: Feedback
) -> pd.DataFrame:
    """Read the stop times of the trips that run, and put them in order."""
    lon, lat = stops["stop_lon"].to_numpy(), stops["stop_lat"].to_numpy()
    is_placed = np.append(on_earth(lon, lat) & ((lon != 0) | (lat != 0)), False)
    columns = {
        "trip_id": as_row_of(trips["trip_id"]),
        "stop_id": as_row_of(stops["stop_id"]),
        "stop_sequence": as_number,
        "arrival_time": as_seconds,
        "departure_time": as_seconds,
        "shape_dist_traveled": as_number,
    }
    is_kept = np.append(is_run, True)  # so that the rows of an unknown trip can be counted
    needed = ("trip_id", "stop_id", "stop_sequence")
    calls = feed.read(
        "stop_times", columns, needed, lambda part: is_kept[part["trip_id"]], feedback
    )
    trip, sequence = calls["trip_id"].to_numpy(), calls.pop("stop_sequence").to_numpy()
    is_usable = is_placed[calls["stop_id"]] & np.isfinite(sequence)
    feed.skipped[_NO_TRIP] += int((trip < 0).sum())
    feed.skipped[_NO_STOP] += int((~is_usable & (trip >= 0)).sum())
    rows = np.flatnonzero(is_usable & (trip >= 0))
    rows = rows[np.argsort(trip[rows], kind="stable")]
    if ((np.diff(sequence[rows]) < 0) & (np.diff(trip[rows]) == 0)).any():
        rows = rows[np.lexsort((sequence[rows], trip[rows]))]

    # A trip begins at its first timed stop, and ends at its last.
    is_timed = (calls["arrival_time"].notna() | calls["departure_time"].notna()).to_numpy()[rows]
    timed = np.bincount(trip[rows], is_timed, len(trips)).astype(np.int64)
    so_far: Array = np.cumsum(is_timed) - offsets(timed)[trip[rows]]
    of_trip = timed[trip[rows]]
    rows = rows[(of_trip > 1) & (so_far > 0) & (is_timed | (so_far < of_trip))]
    feed.skipped[ONE_STOP] += int((is_run & (timed < 2)).sum())
    if not len(rows):
        raise InputError(
            tr('No trip of "{name}" has two stops with times on that day.', name=feed.name)
        )
    return calls.take(rows).reset_index(drop=True)
