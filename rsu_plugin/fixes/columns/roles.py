"""Which column holds what, in the notation of `COLUMNS`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Union

from ...base.errors import InputError
from ...base.language import tr
from ...files.tables.headers import NAMES, is_degrees, plain
from ...files.tables.table import Table
from ..units import ANGLES, LENGTHS

#: What a role can be given other than a column.
FILE, ROW, MEASURE, NONE = "file", "row", "m", "none"
_SPECIAL = {"id": (FILE, ROW), "time": (MEASURE, NONE), "date": (NONE,)}
_OTHER_KEYS = ("unit", "weight", "valid")

#: A column's position from 0, or one of the words above.
Column = Union[int, str]


@dataclass(frozen=True)
class Roles:
    """The columns that hold a table's fixes. With no `x`, `wkt` or `path`, its geometry is used."""

    id: Column
    time: Column
    date: int | None = None
    x: int | None = None
    y: int | None = None
    wkt: int | None = None
    path: int | None = None
    #: Columns that hold E or W, and N or S.
    x_sign: int | None = None
    y_sign: int | None = None
    #: Whether x and y are text with minutes, seconds or a hemisphere.
    angles: bool = False
    #: The unit of the coordinates, if it is known: a key of `LENGTHS` or `ANGLES`.
    unit: str | None = None
    #: Whether the same id in another file is another vehicle.
    per_file: bool = False
    #: Whether the id was guessed from the bare name `id`, which may as well number the rows.
    doubtful_id: bool = False
    #: Whether the position is written north first.
    swap: bool = False

    def describe(self, table: Table) -> str:
        """Write the roles in the notation of `COLUMNS`."""
        named = {role: name_of(table, getattr(self, role)) for role in NAMES}
        named.update(unit=self.unit, id=f"{FILE}+" * self.per_file + str(named["id"]))
        return ",".join(f"{role}={name}" for role, name in named.items() if name is not None)

    @property
    def columns(self) -> list[int]:
        """The positions of all the columns that have a role."""
        used = (*(getattr(self, role) for role in NAMES), self.x_sign, self.y_sign)
        return [at for at in used if isinstance(at, int)]

    def in_degrees(self, table: Table) -> bool:
        """Tell whether positions are degrees, by their unit, their headers or being pair lists."""
        if self.unit is not None or self.angles:
            return self.unit not in LENGTHS
        if self.x is None or self.y is None:
            return self.path is not None
        return all(is_degrees(table.columns[at]) for at in (self.x, self.y))


@dataclass(frozen=True)
class NamedRoles:
    """What the user has said of the columns."""

    #: By role, a column's name or position, or a special word.
    roles: Mapping[str, str]
    swap: bool = False
    #: Whether the user has set `COLUMNS`, for more than `weight` and `valid`.
    listed: bool = False
    unit: str | None = None
    per_file: bool = False
    #: The column of the weights, which takes no part in the guessing.
    weight: str | None = None
    #: The column that says which positions are valid, or `NONE`. The guessing ignores it too.
    valid: str | None = None

    @classmethod
    def parse(cls, columns: str | None, id_field: str | None, time_field: str | None) -> NamedRoles:
        """Parse the settings `COLUMNS`, `ID_FIELD` and `TIME_FIELD`."""
        roles = _entries(columns or "")
        weight, valid = roles.pop("weight", None), roles.pop("valid", None)
        listed = bool(roles) if weight or valid else bool(columns)
        swap = roles.pop("swap", None) is not None
        unit = roles.pop("unit", "").lower() or None
        per_file = roles.get("id", "").lower().startswith(f"{FILE}+")
        if per_file:
            roles["id"] = roles["id"][len(FILE) + 1 :]
        fields = {"id": id_field, "time": time_field}
        roles.update({role: field for role, field in fields.items() if field})
        return cls(roles, swap, listed, unit, per_file, weight, valid)


def _entries(columns: str) -> dict[str, str]:
    named = {}
    for entry in filter(str.strip, columns.split(",")):
        role, _, column = (part.strip() for part in entry.partition("="))
        role = {"lon": "x", "lat": "y"}.get(role.lower(), role.lower())
        known = role in (*NAMES, *_OTHER_KEYS) or (role, column.lower()) == ("swap", "yes")
        if role == "unit" and column.lower() not in (*LENGTHS, *ANGLES):
            raise InputError(
                tr(
                    'COLUMNS holds "{entry}". The unit is one of: {units}.',
                    entry=entry,
                    units=", ".join((*LENGTHS, *ANGLES)),
                )
            )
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


def name_of(table: Table, column: Column | None) -> str | None:
    """Return a column's name as the user would write it, or its position if it has none."""
    return str(table.columns[column] or column + 1) if isinstance(column, int) else column


def ask_for(table: Table, cause: str, example: str) -> InputError:
    """Return the error that asks the user to name a role's column."""
    return InputError(
        tr(
            '{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD '
            "and TIME_FIELD. The columns are: {columns}.",
            cause=cause,
            name=table.name,
            example=example,
            columns=_column_list(table),
        )
    )


def resolve(table: Table, role: str, name: str) -> Column:
    """Return the column, or the special word, that a name or a position stands for."""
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
            columns=_column_list(table),
        )
    )


def _column_list(table: Table) -> str:
    """List the columns with one value of each, for an error message."""
    entries = (
        f"{at + 1} {name}".strip() + (f" ({values[0][:24]})" if values else "")
        for at, (name, values) in enumerate(zip(table.columns[:30], table.sample))
    )
    return "; ".join(entries)
