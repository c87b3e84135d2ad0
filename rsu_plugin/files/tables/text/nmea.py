"""NMEA 0183, as GPS receivers write it. The file is the vehicle, and times are UTC."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ....base.arrays import Array, at_any_byte, run_starts
from ....base.errors import InputError
from ....base.language import tr, tr_later
from ....geo.projection import WGS84
from ..byte_columns import decode
from ..file_head import FileHead
from ..headers import is_degrees
from ..spans import Spans, with_margins
from ..table import REPEATED, Batches, Read, Rows, Table, batched_table, rows_from
from .text_blocks import line_blocks

BAD_CHECKSUM = tr_later("NMEA sentence has a wrong checksum")
VOID = tr_later("the receiver had no valid position")
NOT_MEASURED = tr_later("the receiver marks the position as estimated, entered or simulated")
DAMAGED = tr_later("NMEA sentence is cut short or unreadable")

_SENTENCE = re.compile(rb"\$[A-Z]{2}(?:RMC|GGA|GLL|GNS|ZDA|GSV|GSA|VTG|TXT),")
_DAY = 86_400
#: The most characters in a sentence. The standard allows 82, and precise receivers write some more.
_LONGEST = 250
#: The seconds by which a sentence may be late. A clock that goes back further has passed midnight.
_LATE = 600
#: How many sentences may wait for a date. Receivers that write one do so every few seconds.
_DATE_WITHIN = 1000
#: The degrees (about 1 km) within which sentences of one instant give the same position.
_SAME_PLACE = 0.01
_HEX = np.array(
    [int(c, 16) if c in "0123456789abcdefABCDEF" else -999 for c in map(chr, range(256))]
)


@dataclass(frozen=True)
class _FieldNumbers:
    """The number of each field of a sentence. Latitude is followed by N or S, longitude, E or W."""

    time: int
    latitude: int
    #: The field that says how the position was found. GNS has a letter for each satellite system.
    mode: int
    #: The field that holds A for a valid position, and V for a void one.
    status: int | None = None


_FIELD_NUMBERS = {
    b"RMC,": _FieldNumbers(1, 3, mode=12, status=2),
    b"GGA,": _FieldNumbers(1, 2, mode=6),
    b"GNS,": _FieldNumbers(1, 2, mode=6),
    b"GLL,": _FieldNumbers(5, 1, mode=7, status=6),
}
#: Modes, as GGA's digit and as the others' letter: no fix; and estimated, entered or simulated.
_NO_FIX, _UNMEASURED = b"0N", b"678EMS"
#: A row for each sentence: seconds since midnight, days since 1970, and degrees. NaN if not given.
#: A void RMC has only its clock.
_CLOCK, _DATE, _LON, _LAT = range(4)


def try_nmea(head: FileHead) -> Table | None:
    """Open an NMEA log. Return None for other files, even a table with a column of sentences."""
    if not (b"$" in head.text and _SENTENCE.search(head.text)):
        return None
    header = decode(head.text.lstrip().partition(b"\n")[0][:2000])
    if sum(map(is_degrees, re.split("[,;\t|]", header))) >= 2:
        return None
    table = batched_table(head.file.name, ["time", "lon", "lat"], lambda _: _batches(head))
    note = tr("NMEA: each file is one vehicle. Only sentences with a position count as rows.")
    roles = {"id": "file", "time": "time", "x": "lon", "y": "lat"}
    return replace(table, crs=WGS84, roles=roles, notes=(note,))


def _batches(head: FileHead) -> Batches:
    calendar, held = _Calendar(), np.empty((0, 4))
    for block, done in line_blocks(head.file, head.feedback):
        skipped: Counter[str] = Counter()
        sentences = np.concatenate([held, _read(block, skipped)])
        # The last instant may have more sentences in the next block.
        last = sentences[-20:, _CLOCK]
        cut = len(sentences) - int(np.cumprod(last[::-1] == last[-1:]).sum())
        if not len(calendar.last) and cut < _DATE_WITHIN and np.isnan(sentences[:cut, _DATE]).all():
            cut = 0  # the first date may still come
        sentences, held = sentences[:cut], sentences[cut:]
        yield _fixes(head.file.name, sentences, calendar, skipped), done
    yield _fixes(head.file.name, held, calendar, Counter()), 1.0


@dataclass(frozen=True)
class _Sentences:
    """Sentences in one buffer. Each runs from its dollar sign, at `start`, to before `end`."""

    data: Array
    commas: Array
    start: Array
    end: Array

    def spans(self, number: int) -> Spans:
        """Return this field of each sentence, which is empty where a sentence has none."""
        comma = np.searchsorted(self.commas, self.start) + number
        before, after = (self.commas.take(at, mode="clip") for at in (comma - 1, comma))
        return Spans(self.data, np.minimum(before + 1, self.end), np.minimum(after, self.end))

    def number(self, number: int) -> Array:
        values = self.spans(number).read(Read.NUMBER)
        return np.where((values >= 0) & (values < 1e6), values, np.nan)

    def starts_with(self, number: int, letter: bytes) -> Array:
        spans = self.spans(number)
        return (self.data[spans.start] == ord(letter)) & (spans.start < spans.end)

    def clock(self, number: int) -> Array:
        """Return the seconds since midnight, from a field of hhmmss.ss."""
        value = self.number(number)
        hours, minutes, seconds = value // 10_000, value // 100 % 100, value % 100
        possible = (hours < 24) & (minutes < 60) & (seconds < 61)
        return np.where(possible, (hours * 3600 + minutes * 60 + seconds).round(3), np.nan)

    def degrees(self, number: int, positive: bytes, negative: bytes) -> Array:
        """Return signed degrees, from a field of dddmm.mm and the hemisphere after it."""
        value = self.number(number)
        sign = 1.0 * self.starts_with(number + 1, positive) - self.starts_with(number + 1, negative)
        minutes = value % 100
        return np.where((sign != 0) & (minutes <= 60), sign * (value // 100 + minutes / 60), np.nan)


def _read(block: bytes, skipped: Counter[str]) -> Array:
    """Return the sentences that give a position or a date, and each void RMC, in their order."""
    data = with_margins(block)
    marks = np.flatnonzero(np.isin(data, list(b"$*\n")))
    opens = data[marks[:-1]] == ord("$")
    start, end = marks[:-1][opens], marks[1:][opens]
    kind = at_any_byte(data, "S4")[start + 3]
    kind[data[start + 1] == ord("P")] = b""  # a maker's own, such as Garmin's PGRMC
    placed = np.isin(kind, list(_FIELD_NUMBERS))

    running = np.bitwise_xor.accumulate(data)
    stated = 16 * _HEX[data[end + 1]] + _HEX[data[end + 2]]
    wrong = (data[end] == ord("*")) & (running[end - 1] ^ running[start] != stated)
    intact = ~wrong & (end - start <= _LONGEST)
    skipped[BAD_CHECKSUM] += int((placed & wrong).sum())

    commas = np.append(np.flatnonzero(data == ord(",")), len(data))
    found = np.full((len(start), 4), np.nan)
    void, unmeasured = np.zeros((2, len(start)), dtype=bool)
    for name in (*_FIELD_NUMBERS, b"ZDA,"):
        rows = np.flatnonzero(intact & (kind == name))
        if len(rows):
            sentences = _Sentences(data, commas, start[rows], end[rows])
            with np.errstate(invalid="ignore"):  # numpy 1.20 warns of a remainder of NaN
                found[rows] = _values(name, sentences)
            if name in _FIELD_NUMBERS:
                void[rows], unmeasured[rows] = _void_and_unmeasured(_FIELD_NUMBERS[name], sentences)
    found[void | unmeasured, _DATE:] = np.nan
    usable = np.isfinite(found[:, _CLOCK] + found[:, _LON] + found[:, _LAT])
    skipped[VOID] += int(void.sum())
    skipped[NOT_MEASURED] += int(unmeasured.sum())
    skipped[DAMAGED] += int((placed & ~(wrong | void | unmeasured | usable)).sum())
    gives_time = (~placed & np.isfinite(found[:, _DATE])) | (void & (kind == b"RMC,"))
    return found[usable | (gives_time & np.isfinite(found[:, _CLOCK]))]


def _void_and_unmeasured(fields: _FieldNumbers, sentences: _Sentences) -> tuple[Array, Array]:
    """Tell which sentences are void, and which others have a position that was not measured."""
    mode = sentences.spans(fields.mode).read(Read.WORD)
    void = (mode != b"") & (np.char.strip(mode, _NO_FIX) == b"")
    if fields.status is not None:
        void |= sentences.starts_with(fields.status, b"V")
    return void, ~void & (mode != b"") & (np.char.strip(mode, _NO_FIX + _UNMEASURED) == b"")


def _values(name: bytes, sentences: _Sentences) -> Array:
    """Return a row for each of these sentences, which are of one kind."""
    found = np.full((len(sentences.start), 4), np.nan)
    if name == b"ZDA,":
        found[:, _CLOCK] = sentences.clock(1)
        found[:, _DATE] = _days(*map(sentences.number, (4, 3, 2)))
        return found
    fields = _FIELD_NUMBERS[name]
    found[:, _CLOCK] = sentences.clock(fields.time)
    found[:, _LAT] = sentences.degrees(fields.latitude, b"N", b"S")
    found[:, _LON] = sentences.degrees(fields.latitude + 2, b"E", b"W")
    if name == b"RMC,":
        spans, date = sentences.spans(9), sentences.number(9)
        date[spans.end - spans.start != 6] = np.nan
        # GPS began in 1980.
        found[:, _DATE] = _days((date + 20) % 100 + 1980, date // 100 % 100, date // 10_000)
    return found


def _days(year: Array, month: Array, day: Array) -> Array:
    """Return the days since 1970, or NaN for a date that is out of range."""
    valid = (year >= 1980) & (year < 2200) & (month >= 1) & (month <= 12) & (day >= 1) & (day <= 31)
    months = np.where(valid, (year - 1970) * 12 + month - 1, 0).astype(np.int64)
    first = months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)
    return np.where(valid, first + day - 1, np.nan)


@dataclass
class _Calendar:
    """The day of each sentence. A log that starts without dates counts from its first day."""

    #: The last sentence so far, with its day.
    last: Array = field(default_factory=lambda: np.empty((0, 4)))
    has_dates: bool = True

    def times(self, sentences: Array) -> Array:
        known = len(self.last)
        if not known and not np.isfinite(sentences[:, _LON]).any():
            return sentences[:, _CLOCK]  # before its first fix, a receiver's date may be any
        rows = np.concatenate([self.last, sentences])
        clock, date = rows[:, _CLOCK], rows[:, _DATE]
        if not self.has_dates:
            date[known:] = np.nan
        elif np.isnan(date).all():
            self.has_dates, date[0] = False, 0
        step = np.diff(clock, prepend=clock[0])
        midnights: Array = np.cumsum(step < -_LATE) - np.cumsum(step > _DAY - _LATE)
        running = midnights * float(_DAY) + clock
        # Of the dated sentences on either side, the one that is nearer in time gives the date.
        dated = np.flatnonzero(np.isfinite(date))
        place = np.searchsorted(dated, np.arange(len(rows)))
        before, after = dated.take(place - 1, mode="clip"), dated.take(place, mode="clip")
        nearer = np.abs(running[before] - running) < np.abs(running[after] - running)
        source = np.where(nearer, before, after)
        rows[:, _DATE] = date[source] + midnights - midnights[source]
        self.last = rows[-1:].copy()
        return (rows[:, _DATE] * _DAY + clock)[known:]


def _without_void_instants(sentences: Array, skipped: Counter[str]) -> Array:
    """Drop each void RMC, and the GGA, GLL and GNS that give the same instant's position."""
    undated, placed = np.isnan(sentences[:, _DATE]), np.isfinite(sentences[:, _LON])
    instant = np.cumsum(run_starts(sentences[:, _CLOCK]))
    void = undated & np.isin(instant, instant[undated & ~placed])
    skipped[VOID] += int((void & placed).sum())
    return sentences[~void]


def _fixes(name: str, sentences: Array, calendar: _Calendar, skipped: Counter[str]) -> Rows:
    """Return one fix for each instant, and refuse a log that mixes several vehicles."""
    sentences = _without_void_instants(sentences, skipped)
    placed = np.isfinite(sentences[:, _LON])
    time = calendar.times(sentences)[placed]
    lon, lat = sentences[placed, _LON], sentences[placed, _LAT]
    again = ~run_starts(time)
    near = np.hypot(lon - np.roll(lon, 1), lat - np.roll(lat, 1)) < _SAME_PLACE
    if (again & ~near).sum() > max(len(time) / 10, 2):
        raise InputError(
            tr(
                'NMEA file "{name}" has positions that are far apart at the same time, as if from '
                "several vehicles. Save the sentences of each vehicle in a file of its own.",
                name=name,
            )
        )
    kept = ~(again & near)
    skipped[REPEATED] += int((~kept).sum())
    return rows_from([time[kept], lon[kept], lat[kept]], skipped)
