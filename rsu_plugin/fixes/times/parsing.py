"""Reading a column of times, a whole column at once.

Rows with the same outline (`0000-00-00T00:00:00Z`) have their fields in the same places. So a
pattern is matched once for each outline, and the digits are cut from all its rows together.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from numbers import Real

import numpy as np
import pandas as pd
from pandas.api.types import infer_dtype

from ...base.arrays import Array, run_starts, stable_order
from ...base.errors import InputError
from ...base.language import tr
from ...files.tables import byte_columns
from .time_patterns import MONTHS, USUAL, from_format

DAY = 86_400
#: Seconds. Smaller times count from midnight or from a simulation's start, not from 1970.
DATED = 1e8
#: Seconds either side of 1970 that every version of pandas can hold.
_LATEST = 9e9
_UNITS = {"s": 1, "ms": 1e-3, "us": 1e-6, "ns": 1e-9, "min": 60, "h": 3600, "days": DAY}
_SPREADSHEET_1970 = 25_569  # spreadsheets count days from the end of 1899


@dataclass(frozen=True)
class Times:
    """Seconds since 1970 by the written clock, and its UTC offset. Either is NaN if unknown."""

    clock: Array
    offset: Array

    @property
    def instant(self) -> Array:
        """Seconds that run evenly across a clock change."""
        instant: Array = self.clock - np.where(np.isnan(self.offset), 0, self.offset)
        return instant

    def take(self, rows: Array) -> Times:
        """Return the times in these rows."""
        return Times(self.clock.take(rows), self.offset.take(rows))


class DayOrderError(InputError):
    """A date can be read day first or month first, and nothing has told which."""


@dataclass(frozen=True)
class TimeReader:
    """Reads times by `time_format`, or else in any of the usual ways."""

    time_format: str | None = None
    day_first: bool | None = None
    #: Whether the first rows have dates.
    dated: bool = False

    @property
    def takes_numbers(self) -> bool:
        """Whether a number is a count of some unit, and not digits to be cut into fields."""
        return self.time_format is None or self.time_format in _UNITS

    def read(self, values: Array, dates: Array | None = None) -> Times:
        """Read the times of a column, with their dates from a second column if one is given."""
        times = self._as_written(values, dates)
        early = times.clock < DATED
        if early.any() and (self.dated or are_dated(times)):
            # Among dates, 0 and 1970-01-01 are how loggers say that they do not know.
            return Times(np.where(early, np.nan, times.clock), times.offset)
        return times

    def _as_written(self, values: Array, dates: Array | None) -> Times:
        if dates is None and values.dtype.kind == "M":
            return _from_datetimes(pd.DatetimeIndex(values))
        if dates is None and values.dtype.kind in "fiu" and self.takes_numbers:
            return self._from_numbers(values.astype(float))
        if dates is None and values.dtype == object and infer_dtype(values) != "string":
            return self._from_objects(values)
        return self._from_text(values, dates)

    def _from_objects(self, values: Array) -> Times:
        """Read each value as in a column of its own type, which one NULL can take from it."""
        codes, types = pd.factorize(np.asarray(np.frompyfunc(type, 1, 1)(values)))
        times = Times(np.full(len(values), np.nan), np.full(len(values), np.nan))
        for code, kind in enumerate(types):
            rows = codes == code
            if issubclass(kind, Real) and kind is not bool and self.takes_numbers:
                part = self._from_numbers(values[rows].astype(float))
            else:
                reader = TimeReader() if issubclass(kind, (date, np.datetime64)) else self
                part = reader._from_text(values[rows], None)
            times.clock[rows], times.offset[rows] = part.clock, part.offset
        return times

    def _from_text(self, values: Array, dates: Array | None) -> Times:
        codes, words = _distinct_words(values, dates)
        times = Times(np.full(len(words), np.nan), np.full(len(words), np.nan))
        for rows, found in self._matches(words):
            if found is not None:
                part = _Fields(words[rows], found).times(self.day_first)
                times.clock[rows], times.offset[rows] = part.clock, part.offset
        rest = np.flatnonzero(np.isnan(times.clock))
        if len(rest) and self.takes_numbers:
            part = self._from_numbers(byte_columns.numbers_of(words[rest]))
            times.clock[rest], times.offset[rest] = part.clock, part.offset
        return times.take(codes)

    def day_order(self, values: Array) -> bool | None:
        """Tell whether these dates put the day first, or return None if all fit both ways."""
        _, words = _distinct_words(values, None)
        for rows, found in self._matches(words):
            if found is not None and "first" in found.re.groupindex:
                fields = _Fields(words[rows], found)
                first, second = fields.number("first"), fields.number("second")
                decisive = np.flatnonzero((first > 12) != (second > 12))
                if len(decisive):
                    return bool(first[decisive[0]] > 12)
        return None

    def _matches(self, words: Array) -> Iterator[tuple[Array, re.Match[str] | None]]:
        """Yield the rows of each outline, and the match that says where its fields are."""
        patterns = USUAL if self.takes_numbers else from_format(str(self.time_format))
        letters = byte_columns.characters(words)
        digits = letters - np.uint8(ord("0"))
        outlines = (letters - digits * (digits < 10)).view(f"S{letters.shape[1]}").ravel()
        codes = byte_columns.codes_of(outlines)
        order = stable_order(codes)
        for rows in np.split(order, np.flatnonzero(run_starts(codes[order])))[1:]:
            outline = outlines[rows[0]].lower().decode("latin-1")
            matches = (pattern.fullmatch(outline) for pattern in patterns)
            yield rows, next(filter(None, matches), None)

    def _from_numbers(self, numbers: Array) -> Times:
        if self.time_format == "days":
            seconds = np.round((numbers - _SPREADSHEET_1970) * DAY, 3)
        elif self.time_format is not None:
            seconds = numbers * _UNITS[self.time_format]
        else:  # 1e11 is the year 5138 in seconds and 1973 in milliseconds, and so on up
            seconds = numbers / 1000.0 ** np.searchsorted([1e11, 1e14, 1e17], numbers)
        seconds[~(np.abs(seconds) < _LATEST)] = np.nan
        since_1970 = (seconds > DATED) & (self.time_format != "days")
        times = Times(seconds, np.where(since_1970, 0.0, np.nan))
        compact = np.flatnonzero((numbers > 1.9e13) & (numbers < 2.2e13))  # 20260302080000
        if len(compact) and self.time_format is None:
            words = numbers[compact].astype(np.int64).astype("S14")
            found = next(filter(None, (pattern.fullmatch("0" * 14) for pattern in USUAL)))
            times.clock[compact] = _Fields(words, found).times(None).clock
        return times


def are_dated(times: Times) -> bool:
    """Tell whether most of the times that are above 0 have a date."""
    return bool(2 * np.count_nonzero(times.clock > DATED) > np.count_nonzero(times.clock > 0))


def _from_datetimes(stamps: pd.DatetimeIndex) -> Times:
    def seconds(naive: pd.DatetimeIndex) -> Array:
        """Give the same last bit as for text, whatever the column's unit."""
        exact, second = naive.to_numpy(), np.timedelta64(1, "s")
        whole = exact.astype("datetime64[s]")
        total = (whole - np.datetime64(0, "s")) / second + (exact - whole) / second
        return np.where(np.abs(total) < _LATEST, total, np.nan)

    clock = seconds(stamps.tz_localize(None))
    if stamps.tz is None:
        return Times(clock, np.full(len(clock), np.nan))
    return Times(clock, np.round(clock - seconds(stamps.tz_convert(None))))


def _distinct_words(values: Array, dates: Array | None) -> tuple[Array, Array]:
    """Return a code for each row and the distinct texts, with each date put before its time."""
    codes, words = byte_columns.distinct(values)
    if dates is None:
        return codes, words
    date_codes, date_words = byte_columns.distinct(dates)
    date_words = np.array([_bare_date(word) for word in date_words.tolist()], dtype="S")
    codes, pairs = pd.factorize(date_codes % len(date_words) * len(words) + codes % len(words))
    day, time = date_words[pairs // len(words)], words[pairs % len(words)]
    both = np.char.add(np.char.add(day, b" "), time)
    return codes, np.where((day == b"") | (time == b""), b"", both)


def _bare_date(word: bytes) -> bytes:
    """Return just the date, which a spreadsheet may write as its midnight or as a number."""
    if re.fullmatch(rb"[34]\d{4}", word):
        return str(np.datetime64(int(word) - _SPREADSHEET_1970, "D")).encode()
    return re.sub(rb"[ T]00:00:00([.]0+)?(Z|[+-][\d:]+)?$", b"", word)


@dataclass(frozen=True)
class _Fields:
    """Words of one outline, and the match that says where their fields are."""

    words: Array
    found: re.Match[str]

    def has(self, field: str) -> bool:
        return field in self.found.re.groupindex and self.found[field] is not None

    def number(self, field: str, default: int = 0, most_digits: int = 18) -> Array:
        if not self.has(field):
            return np.full(len(self.words), default)
        letters = self.words.view(np.uint8).reshape(len(self.words), -1)
        number = np.zeros(len(self.words), dtype=np.int64)
        for place in range(*self.found.span(field))[:most_digits]:
            number = number * 10 + (letters[:, place] - np.uint8(ord("0")))
        return number

    def times(self, day_first: bool | None) -> Times:
        days, valid = self._days(day_first)
        hour, minute, second = self.number("H"), self.number("M"), self.number("S")
        # Timetables count on past midnight, to 25:10 and the like.
        valid &= (hour < 48) & (minute < 60) & (second <= 60)
        if self.has("p"):
            valid &= hour <= 12
            hour = hour % 12 + 12 * (self.found["p"] == "p")
        days = days + self.number("D")
        clock = (days * DAY + hour * 3600 + minute * 60 + second + self.number("s")).astype(float)
        if self.has("f"):
            clock += self.number("f", most_digits=9) / 10 ** min(len(self.found["f"]), 9)
        offset = np.full(len(clock), np.nan)
        if self.has("z"):
            sign = -1.0 if self.found["sign"] == "-" else 1.0
            offset = sign * (self.number("zH") * 3600 + self.number("zM") * 60)
        return Times(np.where(valid & (np.abs(clock) < _LATEST), clock, np.nan), offset)

    def _days(self, day_first: bool | None) -> tuple[Array, Array]:
        """Return the days since 1970, and which of the dates exist."""
        year, month, day = self.number("Y", 1970), self.number("m", 1), self.number("d", 1)
        if self.has("y"):
            year = (self.number("y") + 31) % 100 + 1969
        if self.has("b"):
            month[:] = MONTHS.index(self.found["b"]) + 1
        if self.has("first"):
            day, month = self._day_and_month(day_first)
        months = (year - 1970) * 12 + month - 1
        start, end = (
            count.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)
            for count in (months, months + 1)
        )
        return start + day - 1, (month >= 1) & (month <= 12) & (day >= 1) & (day <= end - start)

    def _day_and_month(self, day_first: bool | None) -> tuple[Array, Array]:
        first, second = self.number("first"), self.number("second")
        day, month = (first, second) if day_first else (second, first)
        if day_first is None and (first != second).any():
            raise DayOrderError(
                tr(
                    "The times hold {value}, and no date among them tells whether the day or the "
                    "month comes first. Set TIME_FORMAT, for example %d/%m/%Y or %m/%d/%Y.",
                    value=byte_columns.decode(self.words[np.argmax(first != second)]),
                )
            )
        contrary = (month > 12) & (month <= 31) & (day <= 12)
        if contrary.any():
            raise InputError(
                tr(
                    "The times mix day-first and month-first dates: {value} contradicts the "
                    "others. Correct the data, or set TIME_FORMAT to skip the dates that do not "
                    "fit it.",
                    value=byte_columns.decode(self.words[np.argmax(contrary)]),
                )
            )
        return day, month
