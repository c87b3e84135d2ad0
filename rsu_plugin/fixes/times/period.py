"""The times that count: `START`, `END` and `HOURS`, by the clock of the data or of `TIME_ZONE`."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.language import tr
from .parsing import DATED, DAY, TimeReader, Times
from .time_zones import in_zone

_HOUR = r"(\d\d?)(?::([0-5]\d))?"


@dataclass(frozen=True)
class Period:
    """The times from `start` to before `end`. `hours` holds (start, length) pairs in seconds."""

    start: Times | None
    end: Times | None
    hours: tuple[tuple[int, int], ...]
    time_zone: str | None

    @classmethod
    def parse(
        cls, start: str | None, end: str | None, hours: str | None, time_zone: str | None
    ) -> Period:
        """Parse and check the settings, before anything is read."""
        first, last = _moment("START", start), _moment("END", end)
        if first is not None and last is not None and first.instant[0] >= last.instant[0]:
            raise InputError(
                tr("START must come before END. For hours that wrap midnight, use HOURS.")
            )
        stretches = tuple(map(_hours, re.split("[,;]", hours))) if hours else ()
        if time_zone:
            _check_zone(time_zone)
        return cls(first, last, stretches, time_zone or None)

    @property
    def filters(self) -> bool:
        """Whether any time can be left out."""
        return self.start is not None or self.end is not None or bool(self.hours)

    def in_time_zone(self, times: Times, vehicle: Array, file: Array | None = None) -> Times:
        """Convert times to `time_zone`. Those without an offset are taken to be in it already."""
        return times if self.time_zone is None else in_zone(times, self.time_zone, vehicle, file)

    def holds(self, times: Times) -> Array:
        """Tell which of the times lie in the period."""
        inside = np.ones(len(times.clock), dtype=bool)
        if self.start is not None:
            inside &= ~_before(times, self.start)
        if self.end is not None:
            inside &= _before(times, self.end)
        if self.hours:
            with np.errstate(invalid="ignore"):  # numpy 1.20 warns of a missing time
                in_hours = [(times.clock - start) % DAY < length for start, length in self.hours]
            inside &= np.any(in_hours, axis=0)
        return inside


def _before(times: Times, moment: Times) -> Array:
    readable = times.clock[~np.isnan(times.clock)]
    if len(readable) and (np.median(readable) > DATED) != (moment.clock[0] > DATED):
        raise InputError(
            tr(
                "START and END must have a date if the traces' times have one, and none if they "
                "have none. To keep certain hours of every day, use HOURS."
            )
        )
    both_placed = ~np.isnan(times.offset + moment.offset)
    return np.where(both_placed, times.instant < moment.instant, times.clock < moment.clock)


def _moment(name: str, value: str | None) -> Times | None:
    if value is None or value == "":
        return None
    try:
        moment = TimeReader().read(np.array([str(value)], dtype=object))
    except InputError:
        moment = None
    if moment is None or np.isnan(moment.clock[0]):
        raise InputError(
            tr(
                '{parameter} is "{value}", which is not a clear time. Write it as 2026-03-02 '
                "07:30.",
                parameter=name,
                value=value,
            )
        )
    return moment


def _hours(span: str) -> tuple[int, int]:
    """Parse a span such as 7-9 into its start and its length, in seconds."""
    found = re.fullmatch(rf"\s*{_HOUR}\s*[-\u2013]\s*{_HOUR}\s*", span)
    start = end = 0
    if found:
        start, end = (int(found[at]) * 3600 + int(found[at + 1] or 0) * 60 for at in (1, 3))
    if start == end or max(start, end) > DAY:
        raise InputError(
            tr(
                'HOURS holds "{value}", which is not a stretch of the day. Write it as '
                "7-9,16:30-19.",
                value=span,
            )
        )
    return start, (end - start) % DAY or DAY


def _check_zone(name: str) -> None:
    try:
        pd.Timestamp(0, tz="UTC").tz_convert(name)
    except (KeyError, ValueError, TypeError, OSError, IndexError) as error:
        raise InputError(
            tr('TIME_ZONE "{name}" is not known. Give an IANA name such as Europe/Rome.', name=name)
        ) from error
