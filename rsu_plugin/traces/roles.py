"""Which column holds what: as the user says, or else as the names plainly tell."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from typing import Union

from ..errors import InputError
from ..language import tr
from ..settings import Traces
from .table import Table

#: What a role can be given other than a column.
FILE, ROW, MEASURE, NONE = "file", "row", "m", "none"
_SPECIAL = {"id": (FILE, ROW), "time": (MEASURE, NONE), "date": (NONE,)}

#: A column's position from 0, or one of the words above.
Column = Union[int, str]

_THINGS = "vehicle veh car taxi cab bus truck driver device tracker unit probe user object"
_JOURNEYS = "trip trajectory traj track trace journey"
_LONGITUDE = ("lon", "lng", "long", "longitude", "langengrad", "laengengrad")
_LATITUDE = ("lat", "latitude", "breitengrad")
#: By role, in order of preference, as `plain` spells them.
_NAMES = {
    "id": (
        *(thing + suffix for thing in _THINGS.split() for suffix in ("id", "", "no", "number")
          if thing + suffix not in ("objectid", "unit", "object")),
        *("idvehicle", "vid", "vin", "imei", "plate"),
        *("fahrzeug", "fahrzeugid", "veiculo", "idveiculo"),
        *(journey + suffix for journey in _JOURNEYS.split() for suffix in ("id", "fid")),
        *("trip", "trajectory", "journey", "id"),
    ),
    "time": (
        *("timestamp", "datetime", "time", "ts", "t", "gpstime", "recordedat", "recordedattime"),
        *("capturedate", "epoch", "unixtime", "utc", "timesteptime", "timeofday", "seconds"),
        *("zeit", "zeitstempel", "uhrzeit", "datahora", "hora"),
    ),
    "date": ("date", "day", "gpsdate", "datum", "data"),
    "x": (*_LONGITUDE, "x", "easting", "east", "xcoord", "posx", "vehiclex"),
    "y": (*_LATITUDE, "y", "northing", "north", "ycoord", "posy", "vehicley"),
    "wkt": (),
    "path": (),
}  # fmt: skip
#: Words round a name that do not change what it is: `gps_lat`, `Time (UTC)`, `x [m]`.
_PREFIX = re.compile(r"^(gps|position|location|pos|event|utc|local)")
_SUFFIX = re.compile(r"(utc|local|wgs84|degrees|deg|dd|ms|s|m)$")
_MEASUREMENT = re.compile(
    r"(gps)?(speed|velocity|heading|bearing|course|angle|direction"
    r"|alt(itude)?|ele(vation)?|height|z|accuracy"
    r"|[hvp]dop|sat(ellite)?s?|occupancy|occupied|unnamed\d*|fid|index)(kmh|kph|mph|ms|m|ft|deg)?"
)
_DATE = r"(\d{1,4}[-/.] ?\w{1,9}[-/.] ?\d{2,4}|(19|20)\d{6})([ T]00:00:00.*)?"
_WKT = re.compile(r"(srid=\d+;)?\s*(multi)?(point|linestring)\s*[zm]*\s*(\(|empty)", re.IGNORECASE)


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
        sources = ((role, getattr(self, role)) for role in _NAMES)
        return ",".join(
            f"{role}={table.columns[at] or at + 1 if isinstance(at, int) else at}"
            for role, at in sources
            if at is not None
        )

    def in_degrees(self, table: Table) -> bool:
        """Whether the columns are named as longitude and latitude, or hold [lon, lat] lists."""
        if self.x is None or self.y is None:
            return self.path is not None
        names = _LONGITUDE + _LATITUDE
        return all(_rank(table.columns[at], names) is not None for at in (self.x, self.y))


def plain(name: str) -> str:
    """A name without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name).casefold())


def is_known_name(name: str) -> bool:
    """Whether a header names any role."""
    return any(_rank(name, names) is not None for names in _NAMES.values())


def is_geometry(value: str) -> bool:
    """Whether a value is WKT or a list of pairs."""
    return bool(_WKT.match(value) or re.match(r"\[\s*[\[\]]", value))


def named_roles(traces: Traces) -> dict[str, str]:
    """What the user has said, from `COLUMNS`, `ID_FIELD` and `TIME_FIELD`."""
    named = {}
    for entry in filter(str.strip, (traces.columns or "").split(",")):
        role, _, column = (part.strip() for part in entry.partition("="))
        role = {"lon": "x", "lat": "y"}.get(role.lower(), role.lower())
        known = role in _NAMES or (role, column.lower()) == ("swap", "yes")
        if not known or not column or role in named:
            raise InputError(
                tr(
                    'COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or '
                    "by position from 1, with each of these at most once: {roles}.",
                    entry=entry,
                    roles=", ".join(_NAMES),
                )
            )
        named[role] = column
    fields = {"id": traces.id_field, "time": traces.time_field}
    return {**named, **{role: field for role, field in fields.items() if field}}


def find_roles(table: Table, traces: Traces, several_files: bool) -> Roles:
    """Settle every role, or say which one must be named."""
    named = named_roles(traces)
    swap = named.pop("swap", None) is not None
    search = _Search(
        table,
        {role: _resolve(table, role, name) for role, name in {**table.roles, **named}.items()},
    )
    search.position()
    search.check_signs()
    search.time()
    doubtful = search.vehicle(several_files, columns_given=bool(traces.columns))
    columns = [at for at in search.found.values() if isinstance(at, int)]
    if len(set(columns)) < len(columns):
        raise search.ask(tr("One column is named for two roles"), "id=1,time=2,x=3,y=4")
    optional = {
        role: at
        for role, at in search.found.items()
        if isinstance(at, int) and role not in ("id", "time")
    }
    return Roles(
        search.found["id"], search.found["time"], **optional, doubtful_id=doubtful, swap=swap
    )


def id_column(table: Table) -> int | None:
    """The column that is named like a vehicle's id."""
    return _Search(table, {}).by_name("id")


def _rank(name: str, names: tuple[str, ...]) -> int | None:
    """How well a header fits: lower is better, None not at all."""
    whole = plain(name)
    bare = plain(re.sub(r"[(\[].*", "", name))
    for penalty, spelling in enumerate((whole, bare, _SUFFIX.sub("", bare), _PREFIX.sub("", bare))):
        if spelling in names and (penalty < 2 or len(spelling) > 1 or "_" in name):
            return names.index(spelling) * 4 + penalty
    return None


def _resolve(table: Table, role: str, name: str) -> Column:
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
            columns=_listing(table),
        )
    )


def _listing(table: Table) -> str:
    entries = (
        f"{at + 1} {name}".strip() + (f" ({values[0][:24]})" if values else "")
        for at, (name, values) in enumerate(zip(table.columns[:30], table.sample))
    )
    return "; ".join(entries)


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
        self.found["wkt" if any(map(_WKT.match, self.table.sample[shaped[0]])) else "path"] = (
            shaped[0]
        )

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
        ranks = {at: _rank(self.table.columns[at], _NAMES[role]) for at in self.unused()}
        # A column that is empty in the first rows gives way to one that is not.
        ranked = sorted(
            (not self.table.sample[at], rank, at) for at, rank in ranks.items() if rank is not None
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
        measures = _MEASUREMENT.fullmatch(plain(self.table.columns[column]))
        return bool(self.table.sample[column]) and not measures and not fractions

    def ask(self, cause: str, example: str) -> InputError:
        return InputError(
            tr(
                '{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD '
                "and TIME_FIELD. The columns are: {columns}.",
                cause=cause,
                name=self.table.name,
                example=example,
                columns=_listing(self.table),
            )
        )
