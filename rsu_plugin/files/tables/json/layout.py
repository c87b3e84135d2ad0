"""How documents become rows: which lists are opened, and where each column's values are."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import chain, zip_longest
from typing import Callable, NamedTuple

import numpy as np

from ....base.arrays import Array, run_starts, spread
from ....base.errors import InputError
from ....base.language import tr, tr_later
from ....geo.shapes import Kind, Shapes
from ..table import Read, Rows, Wanted
from .geometry import Vertices, stated_crs
from .stream import Documents
from .values import KeyPath, Values, column_of, objects, pull

DAMAGED = tr_later("line is not valid JSON")
NO_LIST = tr_later("JSON record has no positions")
#: The names given to a key of `Holds.KEYED`, and to a value there that is no object.
KEY, KEYED_VALUE = "key", "items"


class Holds(Enum):
    """The ways in which one value holds many records."""

    LIST = "[record, record]"
    KEYED = "{name: record, name: record}"
    COLUMNS = "{field: [value, value], field: [value, value]}"


class Step(NamedTuple):
    """One step down, from records to the records that they hold."""

    path: KeyPath
    holds: Holds = Holds.LIST

    def open(self, records: Values) -> list[Sequence[object] | None]:
        """Return the records that each record holds, or None for one that holds none."""
        held = pull(records, self.path)
        if self.holds is Holds.KEYED:
            return [_keyed(value) for value in held]
        if self.holds is Holds.COLUMNS:
            return [_from_columns(value) for value in held]
        if self.path == ("features",):  # a sequence may mix features with collections
            lone = pull(records, ("geometry",))
            held = [record if own else value for record, value, own in zip(records, held, lone)]
        return [[value] if isinstance(value, dict) else _if_list(value) for value in held]


def _if_list(value: object) -> Sequence[object] | None:
    # A tuple stands for a list that comes in another batch.
    if isinstance(value, tuple):
        return ()
    return value if isinstance(value, list) and value else None


def _keyed(value: object) -> Values | None:
    members = value.items() if isinstance(value, dict) else ()
    return [
        {KEY: key, **value} if isinstance(value, dict) else {KEY: key, KEYED_VALUE: value}
        for key, value in members
    ] or None


def _from_columns(value: object) -> Values | None:
    """Turn columns into records. A column is a list, or as in pandas an object keyed by row."""
    members = value.items() if isinstance(value, dict) else ()
    lists = {key: cells for key, cells in members if isinstance(cells, list)}
    if not lists:
        keyed = {key: cells for key, cells in members if isinstance(cells, dict)}
        rows = max(keyed.values(), key=len, default={})
        full = [key for key in keyed if len(keyed[key]) == len(rows)]
        lists = {key: list(map(keyed[key].get, rows)) for key in full}
    size = max(map(len, lists.values()), default=0)
    lists = {key: cells for key, cells in lists.items() if len(cells) == size}
    return [dict(zip(lists, row)) for row in zip_longest(*lists.values())] or None


class Place(NamedTuple):
    """The place of a field: the level of its records, and its path within them."""

    level: int
    path: KeyPath


@dataclass(frozen=True)
class Column:
    """A column of the table. Each row takes its value from the first place that has one."""

    name: str
    places: tuple[Place, ...] = ()
    #: Turns the format's own notation into a usual one.
    convert: Callable[[Values], Values] | None = None

    def values(self, at: Callable[[Place], Values]) -> Values:
        """Return the value of each record, where `at` gives their values at any place."""
        convert = self.convert or list
        values = convert(at(self.places[0]))
        for place in self.places[1:]:
            if None in values or "" in values:
                others = convert(at(place))
                values = [other if own in (None, "") else own for own, other in zip(values, others)]
        return values


#: The columns of each vertex's time, and of the number of its line or record. The second has
#: the name under which `COLUMNS` knows a row's number, since here a row is one vertex.
VERTEX_TIME, NUMBER = Column("vertex_time"), Column("row")


class Records:
    """The records at each level of a batch, and which holds which."""

    def __init__(self, documents: Values, steps: Sequence[Step]) -> None:
        """Follow the steps down from the documents."""
        self.levels, self.empty = [documents], 0
        #: For each level but the last, the record there that holds each of the last.
        self.holders: list[Array] = []
        for step in steps:
            held = step.open(self.levels[-1])
            self.empty += held.count(None)
            holder = spread(np.array([len(inner or ()) for inner in held], dtype=np.int64))[0]
            self.holders = [*(above[holder] for above in self.holders), holder]
            self.levels.append(list(chain.from_iterable(filter(None, held))))

    def at(self, place: Place) -> Values:
        """Return a field's value for each record of the last level."""
        values = pull(self.levels[place.level], place.path)
        if place.level == len(self.holders):
            return values
        repeated: Values = objects(values)[self.holders[place.level]].tolist()
        return repeated

    def of(self, column: Column) -> Values:
        """Return a column's value for each record of the last level."""
        return column.values(self.at)

    def crs(self, geometry: KeyPath) -> set[str]:
        """Return the CRSs that any `crs` member names, from the documents down to the geometry."""
        owners = chain(*self.levels, pull(self.levels[-1], geometry))
        return stated_crs(pull(list(owners), ("crs",)))


@dataclass(frozen=True)
class Geometry:
    """Where the last level's geometry is, and its times."""

    path: KeyPath
    kind: Kind
    crs: str
    #: The ordinate that is a time.
    ordinate: int | None = None
    #: Lists with a time for each vertex.
    times: tuple[Place, ...] = ()

    @property
    def timed(self) -> bool:
        """Whether each vertex has its own time, and so becomes a row."""
        return self.ordinate is not None or bool(self.times)


@dataclass(frozen=True)
class RecordLayout:
    """All that is needed to make rows of any batch of a file."""

    name: str
    steps: tuple[Step, ...]
    columns: tuple[Column, ...]
    geometry: Geometry | None = None

    def rows(self, documents: Documents, wanted: Wanted, numbered: int = 0) -> tuple[Rows, int]:
        """Return the rows of the documents, and how far `NUMBER` has counted after them."""
        records = Records(documents.values, self.steps)
        skipped = +Counter({DAMAGED: documents.damaged_lines, NO_LIST: records.empty})
        rows, vertices = Rows(len(records.levels[-1]), {}, skipped=skipped), self._vertices(records)
        record: Array | slice = slice(None)
        times: Values = []
        if vertices and self.geometry and self.geometry.timed:
            record, times = vertices.shapes.feature, _times(self.geometry, records, vertices)
            number, count = record, rows.count
            skipped += Counter({NO_LIST: count - int(run_starts(record).sum())})
            rows = _vertex_rows(vertices.shapes, skipped)
        else:
            number = records.holders[-1] if self.steps else np.arange(rows.count)
            count = len(records.levels[-2 if self.steps else -1])
            rows = replace(rows, shapes=vertices.shapes if vertices else None)
            if NUMBER in self.columns:
                rows = replace(rows, continues=~run_starts(number))

        def values(column: Column, kind: Read) -> Array:
            if column == NUMBER:
                names = [f"{self.name}#{numbered + at + 1}" for at in range(count)]
                return column_of(list(names), kind)[number]
            if column == VERTEX_TIME:
                return column_of(times, kind)
            return column_of(records.of(column), kind)[record]

        read = {at: values(self.columns[at], kind) for at, kind in wanted.items()}
        return replace(rows, values=read), numbered + count

    def _vertices(self, records: Records) -> Vertices | None:
        if self.geometry is None:
            return None
        if records.crs(self.geometry.path) - {self.geometry.crs}:
            raise InputError(
                tr(
                    'File "{name}" has features in more than one CRS. Save those of each CRS in '
                    "a file of their own.",
                    name=self.name,
                )
            )
        return Vertices.of(pull(records.levels[-1], self.geometry.path), self.geometry.kind)


def _vertex_rows(shapes: Shapes, skipped: Counter[str]) -> Rows:
    points = Shapes.points(shapes.x, shapes.y)
    continues = ~run_starts(shapes.part) if shapes.kind == Kind.LINE else 1
    return Rows(len(shapes.x), {}, points, skipped, continues)


def _times(geometry: Geometry, records: Records, vertices: Vertices) -> Values:
    if geometry.times:
        return vertices.per_vertex(records.of(Column("", geometry.times)))
    return pull(vertices.positions, (geometry.ordinate or 0,))
