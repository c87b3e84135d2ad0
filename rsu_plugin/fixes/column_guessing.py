"""The roles that the user has not named: as the headers plainly tell, or else a question."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..base.errors import InputError
from ..base.language import tr
from ..files.tables.headers import MEASUREMENT, NAMES, WKT, is_geometry, plain, rank
from ..files.tables.table import Table
from .columns import FILE, MEASURE, NONE, ROW, Column, Named, Roles, listing, resolve

_DATE = r"(\d{1,4}[-/.] ?\w{1,9}[-/.] ?\d{2,4}|(19|20)\d{6})([ T]00:00:00.*)?"


def find_roles(table: Table, named: Named, several_files: bool) -> Roles:
    """Settle every role, or say which one must be named."""
    search = _Search(
        table,
        {role: resolve(table, role, name) for role, name in {**table.roles, **named.roles}.items()},
    )
    search.position()
    search.check_signs()
    search.time()
    doubtful = search.vehicle(several_files, columns_given=named.listed)
    columns = [at for at in search.found.values() if isinstance(at, int)]
    if len(set(columns)) < len(columns):
        raise search.ask(tr("One column is named for two roles"), "id=1,time=2,x=3,y=4")
    optional = {
        role: at
        for role, at in search.found.items()
        if isinstance(at, int) and role not in ("id", "time")
    }
    return Roles(
        search.found["id"], search.found["time"], **optional, doubtful_id=doubtful, swap=named.swap
    )


def id_column(table: Table) -> int | None:
    """The column that is named like a vehicle's id."""
    return _Search(table, {}).by_name("id")


@dataclass
class _Search:
    """The roles found so far, and the rules for the rest."""

    table: Table
    found: dict[str, Column]

    def position(self) -> None:
        if "wkt" in self.found or "path" in self.found:
            self.found = {role: at for role, at in self.found.items() if role not in ("x", "y")}
            return
        if self.table.shapes is not None and not {"x", "y"} & set(self.found):
            return
        pair = {role: self.found.get(role, self.by_name(role)) for role in ("x", "y")}
        if None not in pair.values():
            self.found.update({role: at for role, at in pair.items() if at is not None})
            return
        shaped = [at for at in self.unused() if any(map(is_geometry, self.table.sample[at][:5]))]
        if len(shaped) != 1:
            raise self.ask(
                tr("The columns that hold the position are not clear"), "id=1,time=2,x=3,y=4"
            )
        is_wkt = any(map(WKT.match, self.table.sample[shaped[0]]))
        self.found["wkt" if is_wkt else "path"] = shaped[0]

    def check_signs(self) -> None:
        """Some loggers write degrees without a sign, and the hemisphere beside them."""
        for at, name in enumerate(self.table.columns):
            axis = self.found.get({"ns": "y", "ew": "x"}.get(plain(name), ""))
            if (
                isinstance(axis, int)
                and {"S", "W"} & {*self.table.sample[at]}
                and not any(it[0] == "-" for it in self.table.sample[axis])
            ):
                raise InputError(
                    tr(
                        '"{name}" gives the hemisphere in column "{column}". Make southern and '
                        "western degrees negative.",
                        name=self.table.name,
                        column=name,
                    )
                )

    def time(self) -> None:
        if "time" not in self.found or (self.whole_paths and isinstance(self.found["time"], int)):
            self.found["time"] = self._guess_time()
        time = self.found["time"]
        if not isinstance(time, int):
            self.found.pop("date", None)
        elif "date" not in self.found and self._is_time_of_day(time):
            self.found["date"] = self._guess_date()

    def _guess_date(self) -> Column:
        """The column named like a date if it can be one; else the only one that holds dates."""
        named = self.by_name("date")
        if named is not None and any(
            re.search(r"\d{4}|\d[-/.]\d", it) for it in self.table.sample[named]
        ):
            return named
        dated = [
            at
            for at in self.unused()
            if self._all_match(at, _DATE) and not self.table.sample[at][0].isdigit()
        ]
        if len(dated) > 1:
            raise self.ask(
                tr("Several columns hold dates (date=none takes none)"), f"date={dated[0] + 1}"
            )
        return dated[0] if dated else NONE

    def _guess_time(self) -> Column:
        if self.whole_paths:
            return MEASURE if self.measured else NONE
        for role in ("time", "date"):
            if (column := self.by_name(role)) is not None:
                return column
        stamps = [
            at for at in self.unused() if self._all_match(at, r"\d{1,4}[-/.]\d.*[ T]\d\d?:\d\d.*")
        ]
        if len(stamps) == 1:
            return stamps[0]
        if self.measured:
            return MEASURE
        raise self.ask(
            tr(
                "The column that holds the time is not clear (time=none takes the rows in their "
                "order)"
            ),
            "time=2",
        )

    def vehicle(self, several_files: bool, columns_given: bool) -> bool:
        """Settle the id, and return whether it is a doubtful guess."""
        if "id" in self.found:
            return False
        by_file = several_files and not self.whole_paths
        column = None if by_file and columns_given else self.by_name("id")
        if column is not None:
            self.found["id"] = column
            return plain(self.table.columns[column]) == "id" and not self.whole_paths
        if self.whole_paths:
            self.found["id"] = ROW
        elif by_file and (columns_given or not any(map(self._could_be_id, self.unused()))):
            self.found["id"] = FILE
        else:
            raise self.ask(
                tr(
                    "The column that names the vehicle is not clear (id=file makes each file one "
                    "vehicle)"
                ),
                "id=1",
            )
        return False

    @property
    def whole_paths(self) -> bool:
        if "wkt" in self.found:
            return any("linestring" in value[:40].lower() for value in self._wkt_sample)
        return "path" in self.found or ("x" not in self.found and self.table.has_lines)

    @property
    def measured(self) -> bool:
        if "wkt" in self.found:
            return any(re.match(r"[^(]*m\s*\(", value, re.IGNORECASE) for value in self._wkt_sample)
        shapes = self.table.shapes
        return shapes is not None and shapes.m is not None and bool((shapes.m[:10_000] > 0).any())

    @property
    def _wkt_sample(self) -> list[str]:
        return self.table.sample[int(self.found["wkt"])]

    def unused(self) -> list[int]:
        return [at for at in range(len(self.table.columns)) if at not in self.found.values()]

    def by_name(self, role: str) -> int | None:
        ranks = {at: rank(self.table.columns[at], NAMES[role]) for at in self.unused()}
        # A column that is empty in the first rows gives way to one that is not.
        ranked = sorted(
            (not self.table.sample[at], fit, at) for at, fit in ranks.items() if fit is not None
        )
        if len(ranked) > 1 and ranked[0][:2] == ranked[1][:2]:
            name = self.table.columns[ranked[0][2]]
            raise self.ask(
                tr('Two columns are named "{name}"', name=name), f"{role}={ranked[0][2] + 1}"
            )
        return ranked[0][2] if ranked else None

    def _all_match(self, column: int, pattern: str) -> bool:
        values = self.table.sample[column]
        return bool(values) and all(re.fullmatch(pattern, value) for value in values)

    def _is_time_of_day(self, column: int) -> bool:
        values = self.table.sample[column]
        clocks = sum(bool(re.fullmatch(r"\d\d?:\d.*|\d{1,6}([.,]\d+)?", value)) for value in values)
        return 2 * clocks > len(values)

    def _could_be_id(self, column: int) -> bool:
        fractions = any(
            re.fullmatch(r"-?\d*[.,]\d*[1-9]\d*", value) for value in self.table.sample[column]
        )
        measures = MEASUREMENT.fullmatch(plain(self.table.columns[column]))
        return bool(self.table.sample[column]) and not measures and not fractions

    def ask(self, cause: str, example: str) -> InputError:
        return InputError(
            tr(
                '{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD '
                "and TIME_FIELD. The columns are: {columns}.",
                cause=cause,
                name=self.table.name,
                example=example,
                columns=listing(self.table),
            )
        )
