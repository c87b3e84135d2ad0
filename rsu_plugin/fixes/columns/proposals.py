"""What a table's headers and first values propose for each role, the likeliest first."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from ...base.language import tr
from ...files.tables.headers import (
    LATITUDE,
    LONGITUDE,
    MEASUREMENT,
    NAMES,
    is_degrees,
    is_geometry,
    plain,
    rank,
    words_in,
)
from ...files.tables.table import Table
from ..units import NOTATION_WORDS
from .roles import Column, ask_for, resolve

_DATE = r"(\d{1,4}[-/.] ?\w{1,9}[-/.] ?\d{2,4}|(19|20)\d{6})([ T]00:00:00.*)?"
_STAMP = r"\d{1,4}[-/.]\d.*[ T]\d\d?:\d\d.*"
_TIME_OF_DAY = r"\d\d?:\d.*|\d{1,6}([.,]\d+)?"
_FRACTION = re.compile(r"-?\d*[.,]\d*[1-9]\d*")
_TIME_WORDS = {"time", "timestamp", "datetime", "ts", "epoch", "zeit"}
#: Words that show that a header is about something other than the fix itself.
_OFF_TOPIC = frozenset({
    "start", "end", "origin", "destination", "dest", "pickup", "dropoff", "from", "to", "stop",
    "station", "site", "sensor", "next", "last", "first", "previous", "prev", "target", "home",
    "depot", "arrival", "departure", "scheduled", "planned", "travel", "duration", "total", "zone",
    "delta", "offset", "diff", "history", "velocity", "vel", "speed", "v", "acc", "accel",
    "acceleration", "jerk", "dir", "direction", "hem", "hemisphere", "ref", "error", "err", "std",
    "sigma", "accuracy", "size", "min", "max", "headway",
})  # fmt: skip
_NEUTRAL = {"gps", "position", "pos", "location", "event", "vehicle", "coord", "wgs84", "wgs"}
_GLOBAL, _LOCAL = {"global", "world", "utm", "map"}, {"local", "rel", "relative"}


class Pair(NamedTuple):
    """Two columns that may be the position. A lower `fit` is likelier."""

    fit: tuple[bool, bool, bool, int]
    x: int
    y: int


@dataclass(frozen=True)
class Proposals:
    """The candidate columns for each role in one table, apart from those that are taken."""

    table: Table
    taken: Collection[Column]

    @property
    def free(self) -> list[int]:
        """The columns that are not taken yet."""
        return [at for at in range(len(self.table.columns)) if at not in self.taken]

    def named(self, role: str) -> list[int]:
        """Return the columns whose header names the role, best first and empty ones last."""
        ranks = {at: rank(self.table.columns[at], NAMES[role]) for at in self.free}
        ranked = sorted(
            (not self.table.sample[at], fit, at) for at, fit in ranks.items() if fit is not None
        )
        names = [plain(self.table.columns[at]) for *_, at in ranked[:2]]
        if ranked[1:] and ranked[0][:2] == ranked[1][:2] and names[0] == names[1]:
            at = ranked[0][2]
            cause = tr('Two columns are named "{name}"', name=self.table.columns[at])
            raise ask_for(self.table, cause, f"{role}={at + 1}")
        return [at for *_, at in ranked]

    def offered(self, role: str) -> list[Column]:
        """Return the column that the file's format suggests for the role, if there is one."""
        name = self.table.offers.get(role)
        return [] if name is None else [resolve(self.table, role, name)]

    def pairs(self, has_crs: bool) -> list[Pair]:
        """Pair headers that differ only in naming x or y. Degrees come first, local ones last."""
        axes: dict[tuple[bool, tuple[str, ...]], dict[str, int]] = {}
        for role in "xy":
            ranked = self.named(role)
            for at in [*ranked, *(at for at in self.free if at not in ranked)]:
                name = self.table.columns[at]
                if (others := _besides_the_axis(name, role)) is not None:
                    axes.setdefault((is_degrees(name), others), {}).setdefault(role, at)
        found = [
            Pair(self._fit(both["x"], set(others), in_degrees, has_crs), both["x"], both["y"])
            for (in_degrees, others), both in axes.items()
            if len(both) == 2
        ]
        x, y = self.named("x"), self.named("y")
        if x and y and not found:
            found = [Pair((False, False, False, 0), x[0], y[0])]
        return sorted(found)

    def _fit(
        self, x: int, others: set[str], in_degrees: bool, has_crs: bool
    ) -> tuple[bool, bool, bool, int]:
        if others & _LOCAL:
            return not self.table.sample[x], True, True, 3
        if others & _GLOBAL:
            return not self.table.sample[x], False, not in_degrees, 0 if has_crs else 2
        return not self.table.sample[x], bool(others - _NEUTRAL), not in_degrees, 1 + bool(others)

    def geometries(self) -> list[int]:
        """Return the columns that hold a whole geometry as text."""
        return [at for at in self.free if any(map(is_geometry, self.table.sample[at][:5]))]

    def hemispheres(self, x: int, y: int) -> tuple[int | None, int | None]:
        """Find the columns of E or W and of N or S, by name or right after their coordinate."""

        def find(letters: str, axis: tuple[str, ...], coordinate: int) -> tuple[list[int], bool]:
            holding = [at for at in self.free if self._all_match(at, f"(?i){letters}")]
            names = {at: words_in(self.table.columns[at]) for at in holding}
            named = [at for at in holding if {*axis} & {*names[at], "".join(names[at][:2])}]
            adjacent = [at for at in holding if at == coordinate + 1]
            return named or adjacent, bool(named)

        (east, x_named), (north, y_named) = (
            find("e(ast)?|w(est)?", ("ew", "we", *LONGITUDE), x),
            find("n(orth)?|s(outh)?", ("ns", "sn", *LATITUDE), y),
        )
        return (
            east[0] if east and (x_named or north) else None,
            north[0] if north and (y_named or east) else None,
        )

    def vaguer_times(self) -> list[int]:
        """Return the columns that may be times, by their values or a word in their header."""

        def has_time_word(at: int) -> bool:
            words = set(words_in(self.table.columns[at]))
            has_digits = self._all_match(at, r".*\d.*")
            return bool(words & _TIME_WORDS) and has_digits and not words & _OFF_TOPIC

        stamps = [at for at in self.free if self._all_match(at, _STAMP) and not self.is_date(at)]
        clocks = [at for at in self.free if self._all_match(at, r"\d\d?:\d\d(:\d\d.*)?")]
        return stamps or list(filter(has_time_word, self.free)) or clocks

    def is_date(self, column: int) -> bool:
        """Tell whether a column holds dates with no time of day."""
        return self._all_match(column, _DATE)

    def date_for(self, time: int) -> int | None:
        """Find the date column for a time of day: one named so, or else the only one of dates."""
        sample = self.table.sample
        clocks = sum(bool(re.fullmatch(_TIME_OF_DAY, text)) for text in sample[time])
        if 2 * clocks <= len(sample[time]):
            return None
        for at in self.named("date")[:1]:
            if at != time and any(re.search(r"\d{4}|\d[-/.]\d", text) for text in sample[at]):
                return at
        dated = [at for at in self.free if self.is_date(at) and not sample[at][0].isdigit()]
        if len(dated) > 1:
            cause = tr("Several columns hold dates (date=none takes none)")
            raise ask_for(self.table, cause, f"date={dated[0] + 1}")
        return dated[0] if dated else None

    def possible_ids(self) -> list[int]:
        """Return the columns that are not empty, hold no fractions, and name no measurement."""
        return [
            at
            for at in self.free
            if self.table.sample[at]
            and not MEASUREMENT.fullmatch(plain(self.table.columns[at]))
            and not any(map(_FRACTION.fullmatch, self.table.sample[at]))
        ]

    def _all_match(self, column: int, pattern: str) -> bool:
        values = self.table.sample[column]
        return bool(values) and all(re.fullmatch(pattern, value) for value in values)


def _besides_the_axis(header: str, role: str) -> tuple[str, ...] | None:
    """Return the header's other words if it names this axis of the fix's position, or else None."""
    words = words_in(header)
    others = tuple(word for word in words if word not in NAMES[role] and word not in NOTATION_WORDS)
    if not any(word in NAMES[role] for word in words):
        return () if rank(header, NAMES[role]) is not None else None
    return None if _OFF_TOPIC.intersection(others) else others
