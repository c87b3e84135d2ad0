"""Which column holds what, in the notation of `COLUMNS`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Union

from ..base.errors import InputError
from ..base.language import tr
from ..files.tables.headers import NAMES, is_degrees, plain
from ..files.tables.table import Table

#: What a role can be given other than a column.
FILE, ROW, MEASURE, NONE = "file", "row", "m", "none"
_SPECIAL = {"id": (FILE, ROW), "time": (MEASURE, NONE), "date": (NONE,)}

#: A column's position from 0, or one of the words above.
Column = Union[int, str]


@dataclass(frozen=True)
class Roles:
    """Where the fixes are in one table. With none of `x`, `wkt` and `path`, in its geometry."""

    id: Column
    time: Column
    date: int | None = None
    x: int | None = None
    y: int | None = None
    wkt: int | None = None
    path: int | None = None
    #: The id was guessed from the bare name `id`, which may as well number the rows.
    doubtful_id: bool = False
    #: The position is written north first.
    swap: bool = False

    def describe(self, table: Table) -> str:
        """The roles in the notation of `COLUMNS`."""
        sources = ((role, getattr(self, role)) for role in NAMES)
        return ",".join(
            f"{role}={table.columns[at] or at + 1 if isinstance(at, int) else at}"
            for role, at in sources
            if at is not None
        )

    def in_degrees(self, table: Table) -> bool:
        """Whether the columns are named as longitude and latitude, or hold [lon, lat] lists."""
        if self.x is None or self.y is None:
            return self.path is not None
        return all(is_degrees(table.columns[at]) for at in (self.x, self.y))


@dataclass(frozen=True)
class Named:
    """What the user has said of the columns."""

    #: By role, a column's name or position, or a special word.
    roles: Mapping[str, str]
    swap: bool = False
    #: Whether any of it is from `COLUMNS`.
    listed: bool = False

    @classmethod
    def parse(cls, columns: str | None, id_field: str | None, time_field: str | None) -> Named:
        """From `COLUMNS`, `ID_FIELD` and `TIME_FIELD`."""
        roles = _entries(columns or "")
        swap = roles.pop("swap", None) is not None
        fields = {"id": id_field, "time": time_field}
        roles.update({role: field for role, field in fields.items() if field})
        return cls(roles, swap, bool(columns))


def _entries(columns: str) -> dict[str, str]:
    named = {}
    for entry in filter(str.strip, columns.split(",")):
        role, _, column = (part.strip() for part in entry.partition("="))
        role = {"lon": "x", "lat": "y"}.get(role.lower(), role.lower())
        known = role in NAMES or (role, column.lower()) == ("swap", "yes")
        if not known or not column or role in named:
            raise InputError(
                tr(
                    'COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or '
                    "by position from 1, with each of these at most once: {roles}.",
                    entry=entry,
                    roles=", ".join(NAMES),
                )
            )
        named[role] = column
    return named


def resolve(table: Table, role: str, name: str) -> Column:
    """The column that a name or a position stands for."""
    for spelling in (str, plain):
        matches = [
            at for at, column in enumerate(table.columns) if spelling(column) == spelling(name)
        ]
        if len(matches) == 1 and spelling(name):
            return matches[0]
    if name.lower() in _SPECIAL.get(role, ()):
        return name.lower()
    if re.fullmatch("[0-9]{1,9}", name) and 1 <= int(name) <= len(table.columns):
        return int(name) - 1
    raise InputError(
        tr(
            '"{name}" has no single column "{column}" for the {role}. Choose one of these, by name '
            "or position: {columns}.",
            name=table.name,
            column=name,
            role=role,
            columns=listing(table),
        )
    )


def listing(table: Table) -> str:
    """The columns with a value of each, for a message."""
    entries = (
        f"{at + 1} {name}".strip() + (f" ({values[0][:24]})" if values else "")
        for at, (name, values) in enumerate(zip(table.columns[:30], table.sample))
    )
    return "; ".join(entries)
