"""How each table is read. It is settled once for all the tables that have the same columns."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..files.tables.headers import is_geometry
from ..files.tables.table import NoTraces, Read, Source, Table
from ..files.tables.text.dialect import count_values
from .columns.column_guessing import Guesser
from .columns.file_ids import with_ids_by_file
from .columns.not_traces import is_unrelated, refuse_roads
from .columns.proposals import Proposals
from .columns.roles import FILE, NONE, NamedRoles, Roles, name_of
from .columns.samples import garbled_id, has_whole_paths, have_no_dates, refuse_unclear_numbers
from .columns.trial import Score, Trial
from .columns.unit_guessing import settle_angles, stated_times, units_by_speed
from .times.date_guessing import day_order, has_short_years, may_be_day_first, short_date_format
from .times.parsing import DAY, TimeReader, are_dated
from .units import stated_time_unit

#: How many further files are opened early, to see whether the ids continue in them.
_OTHER_FILES = 3
_NUMBER, _DIGITS = re.compile(r"-?(\d+)([.,]\d*)?"), re.compile(r"\d+")
#: A plate or a UUID, unless it is a time or an angle.
_CODE = re.compile(r"(?=.*?[A-Za-z]\d)[\w-]+")


@dataclass(frozen=True)
class Reading:
    """Which column is what, and how the times are written."""

    roles: Roles
    times: TimeReader


@dataclass
class Readings:
    """The readings of all the sources of one run."""

    sources: Sequence[Source]
    named: NamedRoles
    #: How times are read, as far as the user has said or the dates have shown.
    times: TimeReader
    #: The value of `TRACE_CRS`.
    crs: str | None
    feedback: Feedback
    _settled: dict[Hashable, Reading] = field(default_factory=dict)
    _opened_early: dict[str, Table] = field(default_factory=dict)

    def open(self, source: Source) -> Table:
        """Open a source's table, or return the one that was opened early."""
        return self._opened_early.pop(source.name, None) or source.open()

    def of(self, table: Table) -> Reading:
        """Return a table's reading, and write it to the log. This may raise `NoTraces`."""
        key = _signature(table)
        if key not in self._settled:
            self._settled[key] = self._settle(table)
        self._describe(table, self._settled[key].roles)
        return self._settled[key]

    @property
    def _several(self) -> bool:
        return len(self.sources) > 1

    def _settle(self, table: Table) -> Reading:
        trial, feedback = Trial(table, self.crs), self.feedback
        roles = self._roles(trial, feedback)
        if roles.time == NONE and not self.named.roles and "id" not in table.roles:
            refuse_roads(table, roles)
        times = self._times(table, roles)
        if self.named.unit is None:
            roles = settle_angles(trial, roles, times, feedback)
        roles, times = units_by_speed(trial, roles, times, feedback)
        if self._several:
            trials = [trial, *(Trial(other, self.crs) for other in self._others_like(table))]
            roles = with_ids_by_file(trials, roles, times, "id" in self.named.roles, feedback)
        return Reading(self._without_idle_times(trial, roles, times), times)

    def _roles(self, trial: Trial, feedback: Feedback) -> Roles:
        # Any order of day and month serves to try the other columns.
        times = replace(self.times, day_first=_day_first_if_possible(trial.table))
        try:
            return Guesser(trial, self.named, times, self._several, feedback).roles()
        except InputError as error:
            if not self._several:
                raise
            if is_unrelated(trial.table):
                raise NoTraces(tr("it is not a table of positions")) from None
            hint = tr("If this file holds no traces, leave it out with a pattern such as *.csv.")
            raise InputError(f"{error} {hint}") from None

    def _times(self, table: Table, roles: Roles) -> TimeReader:
        """Refuse numbers that may mean two things, and learn the order of a date's parts."""
        if not isinstance(roles.time, int):
            return self.times
        times = stated_times(table, roles, self.times)
        dates = table.sample[_date_column(roles)]
        if times.time_format is None:
            if stated_time_unit(table.columns[roles.time]) is None:
                refuse_unclear_numbers(table, roles.time, with_date=roles.date is not None)
            if has_short_years(dates):
                times = replace(times, time_format=short_date_format(self._dates(), self.feedback))
            elif may_be_day_first(dates) and times.day_first is None:
                times = self.times = replace(
                    times, day_first=day_order(self._dates(), self.feedback)
                )
        if roles.date is not None:
            return times
        first = np.array(table.sample[roles.time], dtype=object)
        return replace(times, dated=len(first) > 0 and are_dated(times.read(first)))

    def _dates(self) -> Iterator[Array]:
        """Yield the dates of all the tables, piece by piece."""
        for source in self.sources:
            with suppress(NoTraces):
                table = source.open()
                roles = self._roles(Trial(table, self.crs), self.feedback.muted())
                if isinstance(roles.time, int):
                    for piece in table.pieces({_date_column(roles): Read.WORD}):
                        self.feedback.check()
                        yield piece.read().values[_date_column(roles)]

    @cached_property
    def _index_by_name(self) -> dict[str, int]:
        return {source.name: place for place, source in enumerate(self.sources)}

    def _others_like(self, table: Table) -> list[Table]:
        """Open the next few files early, and return those that have this table's columns."""
        first = self._index_by_name.get(table.name, len(self.sources)) + 1
        after = self.sources[first : first + _OTHER_FILES]
        for source in after:
            self.feedback.check()
            with suppress(NoTraces):
                self._opened_early[source.name] = self.open(source)
        opened = (self._opened_early.get(source.name) for source in after)
        return [other for other in opened if other is not None and other.columns == table.columns]

    def _without_idle_times(self, trial: Trial, roles: Roles, times: TimeReader) -> Roles:
        """Drop a time column that never changes while vehicles move, or that has only dates."""
        table = trial.table
        if not isinstance(roles.time, int) or any(
            other.roles.time != NONE for other in self._settled.values()
        ):
            return roles
        only_dates = Proposals(table, ()).is_date(roles.time)
        if len(set(table.sample[roles.time])) != 1 and not only_dates:
            return roles
        fixes, _ = trial.fixes(roles, replace(times, dated=False))
        score = Score.of(fixes, len(fixes), timed=True)
        idle = (fixes.time % DAY == 0).all() if only_dates else len(np.unique(fixes.time)) == 1
        if not (idle and score.instant > 0.5 and score.alone < 0.5 and score.is_conclusive):
            return roles
        self.feedback.warn(
            tr(
                'The times in "{column}" do not change while the vehicles move, so positions are '
                "taken in row order, as with time=none in COLUMNS.",
                column=name_of(table, roles.time),
            )
        )
        return replace(roles, time=NONE, date=None)

    def _describe(self, table: Table, roles: Roles) -> None:
        for note in table.notes:
            self.feedback.info(note)
        self.feedback.info(tr("Columns: {columns}", columns=roles.describe(table)))
        if value := garbled_id(table, roles):
            self.feedback.warn(
                tr(
                    'If the id "{value}" looks wrong, set ENCODING to the code page of the file, '
                    "such as gbk or cp1251. The counts are right either way.",
                    value=value[:80],
                )
            )
        if roles.time == NONE:
            self.feedback.info(tr("The traces have no times: positions are taken in their order."))
        if (
            roles.time == NONE
            and self.named.roles.get("time", NONE).lower() != NONE
            and has_whole_paths(table, roles)
        ):
            self.feedback.warn(
                tr("One time for a whole line is not used. Put each vertex's time in M.")
            )
        if (
            self._several
            and roles.id != FILE
            and not roles.per_file
            and have_no_dates(table, roles)
        ):
            self.feedback.warn(
                tr("The times have no date, so all the files are taken to be of one day.")
            )
        if (
            roles.id == FILE
            and "id" not in table.roles
            and (ids := Proposals(table, ()).named("id"))
        ):
            self.feedback.warn(
                tr(
                    'Each file counts as one vehicle. If column "{name}" tells the vehicles apart, '
                    "add id={name} to COLUMNS.",
                    name=table.columns[ids[0]],
                )
            )


def _signature(table: Table) -> Hashable:
    """Return what tables must share to be read alike: their headers and their values' patterns."""
    patterns = tuple(_pattern_of(values[0]) if values else None for values in table.sample)
    shapes = None if table.shapes is None else (table.shapes.kind, table.shapes.m is None)
    fixed = tuple(table.roles.items()), tuple(table.offers.items())
    return tuple(table.columns), patterns, shapes, fixed, table.crs, table.in_metres


def _pattern_of(value: str) -> Hashable:
    """Return a number's rough size, a date's or an angle's punctuation, or "" for other text."""
    if found := _NUMBER.fullmatch(value):
        return len(found[1]) > 3, len(found[1]) > 11
    is_code = _CODE.fullmatch(value[:80]) and not count_values([value])
    has_signs = (value[:1].isdigit() and not is_code) or is_geometry(value)
    return _DIGITS.sub("0", value[:12]) if has_signs else ""


def _day_first_if_possible(table: Table) -> bool:
    dates = (
        re.match(r"\d\d?[-/](\d\d?)[-/]\d{4}", value)
        for values in table.sample
        for value in values[:: len(values) // 4 + 1]
    )
    return not any(found and int(found[1]) > 12 for found in dates)


def _date_column(roles: Roles) -> int:
    return int(roles.time) if roles.date is None else roles.date
