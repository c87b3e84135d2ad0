"""Guesses the roles that the user has not named: headers propose them, and the first rows decide.

When another reading is plainly better than the first, it is taken, and the log says why. When two
are as likely and both make sense, the user is asked.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables.headers import is_pair_list, plain
from ..positions.angles import are_angles
from ..times.parsing import TimeReader
from .not_ids import counts_up, follow_one_another, holds_classes, may_be_stops, never_repeats
from .proposals import Pair, Proposals
from .roles import FILE, MEASURE, NONE, ROW, Column, NamedRoles, Roles, ask_for, name_of, resolve
from .samples import has_measures, has_whole_paths
from .trial import Score, Trial
from .unit_guessing import first_unit

#: The most candidates that are tried for a role. Each try reads the first rows again.
_MOST_TRIED = 6


@dataclass
class Guesser:
    """A guesser that settles the roles of one table, one after the other."""

    trial: Trial
    named: NamedRoles
    times: TimeReader
    several_files: bool
    feedback: Feedback

    def __post_init__(self) -> None:
        """Start from what the user and the format have fixed."""
        self._table = table = self.trial.table
        given = {**table.roles, **self.named.roles}
        self._given = {role: resolve(table, role, name) for role, name in given.items()}
        self._proposals = Proposals(table, list(self._given.values()))

    def roles(self) -> Roles:
        """Settle every role, or say which one must be named."""
        places = self._position_candidates()
        self._take(*places[0].columns)
        clocks = self._time_candidates(places[0])
        self._take(*clocks[0].columns)
        roles = self._best(self._id_candidates(clocks[0]), "id")
        timed = [replace(roles, time=clock.time, date=clock.date) for clock in clocks]
        roles = self._best(timed, "time")
        roles = self._best_place(
            [replace(place, id=roles.id, time=roles.time, date=roles.date) for place in places]
        )
        guessed = isinstance(roles.id, int) and "id" not in self._given
        if guessed:
            self._check_the_id(roles, int(roles.id))
        if len(set(roles.columns)) < len(roles.columns):
            raise self._ask(tr("One column is named for two roles"), "id=1,time=2,x=3,y=4")
        bare = guessed and plain(self._table.columns[int(roles.id)]) == "id"
        doubtful = bare and not has_whole_paths(self._table, roles)
        return replace(roles, doubtful_id=doubtful, per_file=self.named.per_file)

    def _take(self, *columns: int) -> None:
        self._proposals = Proposals(self._table, [*self._proposals.taken, *columns])

    def _column(self, role: str) -> int | None:
        at = self._given.get(role)
        return at if isinstance(at, int) else None

    def _position_candidates(self) -> list[Roles]:
        """Return the candidates for the position's columns, the likeliest first."""
        blank = Roles(NONE, NONE, unit=self.named.unit, swap=self.named.swap)
        x, y = self._column("x"), self._column("y")
        self._pairs: list[Pair] = []
        if "wkt" in self._given or "path" in self._given:
            return [replace(blank, wkt=self._column("wkt"), path=self._column("path"))]
        if x is not None or y is not None:
            xs, ys = (
                self._proposals.named(role) if at is None else [at]
                for role, at in (("x", x), ("y", y))
            )
            pairs = list(zip(xs[:1], ys))
        elif self._table.shapes is not None:
            return [blank]
        else:
            self._pairs = self._proposals.pairs(has_crs=self.trial.crs is not None)[:_MOST_TRIED]
            pairs = [(pair.x, pair.y) for pair in self._pairs]
            offers = zip(self._proposals.offered("x"), self._proposals.offered("y"))
            pairs = pairs or [(int(east), int(north)) for east, north in offers]
        if pairs:
            return [self._as_written(blank, *pair) for pair in pairs]
        shaped = self._proposals.geometries()
        if len(shaped) != 1:
            cause = tr("The columns that hold the position are not clear")
            raise self._ask(cause, "id=1,time=2,x=3,y=4")
        if any(map(is_pair_list, self._table.sample[shaped[0]])):
            return [replace(blank, path=shaped[0])]
        return [replace(blank, wkt=shaped[0])]

    def _as_written(self, blank: Roles, x: int, y: int) -> Roles:
        """Return roles for these x and y, with the hemispheres and unit that the table states."""
        signs = self._proposals.hemispheres(*((y, x) if blank.swap else (x, y)))
        x_sign, y_sign = signs[::-1] if blank.swap else signs
        angles = any(are_angles(self._table.sample[at]) for at in (x, y))
        roles = replace(blank, x=x, y=y, x_sign=x_sign, y_sign=y_sign, angles=angles)
        return replace(roles, unit=roles.unit or first_unit(self.trial, roles))

    def _time_candidates(self, place: Roles) -> list[Roles]:
        """Return the candidates for the time and date columns, the likeliest first."""
        time, proposals = self._given.get("time"), self._proposals
        if has_whole_paths(self._table, place) and not isinstance(time, str):
            return [replace(place, time=MEASURE if has_measures(self._table, place) else NONE)]
        columns: list[Column] = [time] if time is not None else self._time_columns(place)
        if "date" in self._given or self.times.time_format == "days":
            dates = [self._column("date")] * len(columns)
        else:
            dates = [proposals.date_for(at) if isinstance(at, int) else None for at in columns]
        return [
            replace(place, time=at, date=date if isinstance(at, int) else None)
            for at, date in zip(columns, dates)
        ]

    def _time_columns(self, place: Roles) -> list[Column]:
        proposals = self._proposals
        named, dates = proposals.named("time"), proposals.named("date")
        vaguer = proposals.vaguer_times()
        whole = [at for at in (*named, *dates) if not proposals.is_date(at)]
        likely: list[Column] = [*(named or whole), *proposals.offered("time")]
        if not (whole or proposals.offered("time")) and len(vaguer) == 1:
            likely = [*vaguer, *likely]  # before a date with no time of day
        if not likely and dates and not vaguer:
            likely = [dates[0]]
        if not likely and has_measures(self._table, place):
            likely = [MEASURE]
        if not likely:
            cause = tr(
                "The column that holds the time is not clear (time=none takes the rows in their "
                "order)"
            )
            raise self._ask(cause, f"time={name_of(self._table, next(iter(vaguer), 1))}")
        return list(dict.fromkeys([*likely, *vaguer]))[:_MOST_TRIED]

    def _id_candidates(self, roles: Roles) -> list[Roles]:
        """Return the candidates for the vehicle id, the likeliest first."""
        if "id" in self._given:
            return [replace(roles, id=self._given["id"])]
        whole_paths = has_whole_paths(self._table, roles)
        if not whole_paths:
            self._take(*self._row_counters(roles))
        proposals = self._proposals
        by_file = self.several_files and not whole_paths
        listed = by_file and self.named.listed
        named, offered = [] if listed else proposals.named("id"), proposals.offered("id")
        filled = [at for at in named if self._table.sample[at] or not offered]
        filled.sort(key=lambda at: holds_classes(self._table, at))
        found: list[Column] = [*filled[:_MOST_TRIED], *offered]
        if not found and whole_paths:
            found = [ROW]
        elif not found and (listed or (by_file and not proposals.possible_ids())):
            found = [FILE]
        elif not found:
            raise self._ask_for_id(self._drivable_ids(roles))
        return [replace(roles, id=column) for column in found]

    def _row_counters(self, roles: Roles) -> list[int]:
        """Find the columns that only number the rows of a vehicle's log."""
        table, named = self._table, self._proposals.named("id")
        surer = [at for at in named if plain(table.columns[at]) != "id"]
        counters = [
            at
            for at in ([] if surer or table.offers.get("id") else self._proposals.possible_ids())
            # In a single file, ids that never repeat get their own message once all is read.
            if (
                self.several_files
                if never_repeats(table.sample[at])
                else counts_up(table.sample[at])
            )
        ]
        with suppress(InputError):
            one_vehicle = replace(roles, id=FILE)
            if counters and follow_one_another(self.trial.fixes(one_vehicle, self.times)[0]):
                return counters
        return []

    def _drivable_ids(self, roles: Roles) -> list[int]:
        """Return the unused columns that, taken as the id, give paths a vehicle could drive."""
        others = [at for at in self._proposals.possible_ids() if at not in roles.columns]
        tried = [(at, self._score(replace(roles, id=at))) for at in others[:_MOST_TRIED]]
        return [at for at, score in tried if score.is_conclusive and score.bad_share < 0.05]

    def _check_the_id(self, roles: Roles, column: int) -> None:
        """Ask if the guessed id may be a route's, a fleet's or a stop's, and another would do."""
        others = set(self._proposals.possible_ids()) - set(roles.columns)
        if others:
            score = self._score(roles)
            jumps = score.is_conclusive and score.impossible > 0.3
            doubted = jumps or may_be_stops(self._table, column)
            for at in self._drivable_ids(roles) if doubted else ():
                if jumps or len(set(self._table.sample[at])) > 1:
                    raise self._ask_for_id([at])
        self._warn_of_classes(column, has_other_ids=bool(others) or self.several_files)

    def _warn_of_classes(self, column: int, *, has_other_ids: bool) -> None:
        """Warn if the likeliest header holds classes, and something else may be the id."""
        table, first = self._table, next(iter(self._proposals.named("id")), column)
        if holds_classes(table, first) and (first != column or has_other_ids):
            self.feedback.warn(
                tr(
                    'Column "{name}" seems to hold classes of vehicle, such as "{value}". The id '
                    'is taken from "{chosen}". If that is wrong, write id= and the right column '
                    "in COLUMNS, or id=file if each file is one vehicle.",
                    name=name_of(table, first),
                    value=table.sample[first][0][:40],
                    chosen=name_of(table, column),
                )
            )

    def _ask_for_id(self, drivable: list[int]) -> InputError:
        cause = tr(
            "The column that names the vehicle is not clear (id=file makes each file one vehicle)"
        )
        return self._ask(cause, f"id={name_of(self._table, drivable[0]) if drivable else 1}")

    def _score(self, roles: Roles) -> Score:
        return self.trial.score(roles, self.times)

    def _best(self, readings: list[Roles], role: str) -> Roles:
        """Return the first reading, unless another gives plainly better paths."""
        if len(readings) == 1:
            return readings[0]

        def score_of(roles: Roles) -> Score:
            score = self._score(roles)
            frozen = score.instant * (role == "time")  # the time stands still as the vehicle moves
            return replace(score, impossible=max(score.impossible, frozen))

        first = score_of(readings[0])
        for other in readings[1:] if first.bad_share > 0.1 else ():
            if score_of(other).is_plainly_better_than(first):
                self.feedback.info(
                    tr(
                        'Column "{chosen}" is used, and not "{other}", with which {share:.0%} of '
                        "the first rows make no path that a vehicle could drive.",
                        chosen=name_of(self._table, getattr(other, role)),
                        other=name_of(self._table, getattr(readings[0], role)),
                        share=first.bad_share,
                    )
                )
                return other
        return readings[0]

    def _best_place(self, readings: list[Roles]) -> Roles:
        table, best = self._table, self._best(readings, "x")
        names = [f"{name_of(table, place.x)}, {name_of(table, place.y)}" for place in readings]
        at = readings.index(best)
        for other in range(at + 1, len(self._pairs)):
            other_score, score = self._score(readings[other]), self._score(best)
            as_likely = self._pairs[other].fit == self._pairs[at].fit
            if (
                as_likely
                and not score.is_plainly_better_than(other_score)
                and np.isnan(score.speed) >= np.isnan(other_score.speed)
            ):
                cause = tr(
                    "The position may be {first} or {second}", first=names[at], second=names[other]
                )
                raise self._ask(cause, "x={},y={}".format(*names[at].split(", ", 1)))
        if at == 0 and names[1:]:
            self.feedback.info(
                tr(
                    "The position is taken from {chosen}, whose names fit better than {other}.",
                    chosen=names[0],
                    other=names[1],
                )
            )
        return best

    def _ask(self, cause: str, example: str) -> InputError:
        return ask_for(self._table, cause, example)
