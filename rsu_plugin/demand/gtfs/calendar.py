"""The days on which each service of a feed runs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.language import tr, tr_later
from .feed import Feed, as_day, as_number, as_text

_WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
#: Day 0, the first of 1970, was a Thursday.
_THURSDAY = 3
_ADDED, _MOST_LISTED = 1, 6
_REPEATED = tr_later("calendar rows that repeat an earlier one's service")


@dataclass(frozen=True)
class Calendar:
    """The rows of calendar.txt and of calendar_dates.txt. A day counts from 1970."""

    name: str
    weekly: pd.DataFrame
    exceptions: pd.DataFrame

    @classmethod
    def of(cls, feed: Feed) -> Calendar:
        """Read both files, of which one may be absent."""
        feed.require("calendar", "calendar_dates")
        columns = {"service_id": as_text, "start_date": as_day, "end_date": as_day}
        columns |= dict.fromkeys(_WEEK, as_number)
        weekly = feed.read("calendar", columns, tuple(columns))
        columns = {"service_id": as_text, "date": as_day, "exception_type": as_number}
        exceptions = feed.read("calendar_dates", columns, tuple(columns))
        if weekly[["start_date", "end_date"]].isna().any(axis=None) or exceptions["date"].hasnans:
            raise feed.lacks(tr("dates written as 20260302 in its calendar"))
        usual = weekly.drop_duplicates("service_id")
        changes = exceptions.drop_duplicates(["service_id", "date"], keep="last")
        feed.skipped[_REPEATED] += len(weekly) + len(exceptions) - len(usual) - len(changes)
        return cls(feed.name, usual, changes)

    @property
    def services(self) -> pd.Series:
        """The ids of all the services."""
        return pd.concat([self.weekly["service_id"], self.exceptions["service_id"]])

    def running(self, day: int) -> set[str]:
        """Return the services of a day."""
        usual = self.weekly["service_id"][_runs_on(self.weekly, np.full(len(self.weekly), day))]
        changed = self.exceptions[self.exceptions["date"] == day]
        added = changed["service_id"][changed["exception_type"] == _ADDED]
        return set(usual) - set(changed["service_id"]) | set(added)

    def choose(self, wanted: int | None, runs: pd.Series) -> int:
        """Return the wanted day, or the first busiest weekday. `runs` has those of each service."""
        days, total = self._runs_by_day(runs)
        days, total = days[total > 0.5], total[total > 0.5]
        if not len(days):
            raise InputError(
                tr('No run of "{name}" is on any day. Check LINES and ROUTE_TYPES.', name=self.name)
            )
        if wanted is None:
            return int(days[np.lexsort((-total, (days + _THURSDAY) % 7 >= 5))[0]])
        if wanted not in days:
            nearest = np.sort(days[np.argsort(np.abs(days - wanted), kind="stable")[:_MOST_LISTED]])
            raise InputError(
                tr(
                    '"{name}" has no service on {date}. It has some on days from {first} to '
                    "{last}. Choose one of those, such as: {nearest}.",
                    name=self.name,
                    date=date_of(wanted),
                    first=date_of(days[0]),
                    last=date_of(days[-1]),
                    nearest=", ".join(map(date_of, nearest)),
                )
            )
        return wanted

    def _runs_by_day(self, runs: pd.Series) -> tuple[Array, Array]:
        """Return every day from the feed's first to its last, and the runs on each."""
        weekly, changes = self.weekly, self.exceptions
        start, end, date = (
            column.to_numpy(dtype=np.int64)
            for column in (weekly["start_date"], weekly["end_date"], changes["date"])
        )
        bounds = np.concatenate([start, end, date]).tolist() or [0]
        days = np.arange(min(bounds), max(bounds) + 1)
        total, of_service = np.zeros(len(days)), runs.reindex(weekly["service_id"], fill_value=0)
        for number, name in enumerate(_WEEK):
            count = of_service.to_numpy() * (weekly[name].to_numpy() == 1) * (start <= end)
            rise = np.bincount(start - days[0], count, len(days) + 1)
            rise -= np.bincount(end + 1 - days[0], count, len(days) + 1)
            total += np.cumsum(rise[:-1]) * ((days + _THURSDAY) % 7 == number)
        usual = _runs_on(weekly.set_index("service_id").reindex(changes["service_id"]), date)
        change = (changes["exception_type"].to_numpy() == _ADDED) - usual.astype(float)
        change *= runs.reindex(changes["service_id"], fill_value=0).to_numpy()
        return days, total + np.bincount(date - days[0], change, len(days))


def _runs_on(weekly: pd.DataFrame, days: Array) -> Array:
    """Tell for each row of calendar.txt whether it runs on its own one of these days."""
    flags = weekly[list(_WEEK)].to_numpy(dtype=float)[np.arange(len(days)), (days + _THURSDAY) % 7]
    start, end = (weekly[name].to_numpy(dtype=float) for name in ("start_date", "end_date"))
    return np.asarray((flags == 1) & (start <= days) & (days <= end))


def date_of(day: int) -> str:
    """Write a day as 2026-03-02."""
    return str(np.datetime64(int(day), "D"))


def day_of(date: str) -> int:
    """Read `DATE`, or the date with which `START` begins."""
    first = date.strip().replace("T", " ").partition(" ")[0]
    day = as_day(np.array([first.encode()[:20]]))[0]
    if np.isnan(day):
        raise InputError(
            tr('"{value}" is no clear date for a timetable. Write it as 2026-03-02.', value=date)
        )
    return int(day)
