"""The `Table`, which is the form in which every source of traces is read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import partial
from typing import Callable

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.language import tr, tr_later
from ...geo.layer import Layer
from ...geo.shapes import Kind, Shapes
from ..archives import File
from .byte_columns import decode, factorized

SAMPLE_ROWS = 200
PIECE_ROWS = 200_000
#: A reason to skip a row, which is no fault in the file.
REPEATED = tr_later("repeats another fix")


class Read(Enum):
    """The form in which a column is wanted. A source may ignore it and give any array."""

    NUMBER = "number"
    WORD = "word"
    LONG_TEXT = "long text"


#: The columns to read, by their position from 0, and the form in which each is wanted.
Wanted = Mapping[int, Read]


@dataclass(frozen=True)
class Rows:
    """Consecutive rows of a table: the wanted columns by position, and the geometry."""

    count: int
    values: Mapping[int, Array]
    shapes: Shapes | None = None
    #: Rows that the source itself left out, by reason.
    skipped: Counter[str] = field(default_factory=Counter)
    #: For points without times: 1 where a row continues from the one before, and 0 after a break.
    continues: Array | int = 1


#: Rows, and the share of the file that is done after them.
Batches = Iterable[tuple[Rows, float]]


@dataclass(frozen=True)
class Piece:
    """Rows that can be read on any thread."""

    read: Callable[[], Rows]
    #: The number of the first row, from 1. No two pieces of a table overlap.
    first_row: int
    #: The share of the table that is done after this piece.
    done: float
    #: Reads the same rows from the file and not from memory, so that another machine can do it.
    read_elsewhere: Callable[[], Rows] | None = None

    @classmethod
    def ready(cls, rows: Rows, first_row: int, done: float) -> Piece:
        """Return a piece whose rows have been read already."""
        return cls(lambda: rows, first_row, done)


@dataclass(frozen=True)
class Table:
    """An open source of traces."""

    name: str
    #: The names of the columns. They are empty where the source has no header.
    columns: list[str]
    #: For each column, the values of the first rows that are not empty, as text.
    sample: list[list[str]]
    pieces: Callable[[Wanted], Iterator[Piece]]
    #: The geometry of the first rows, if rows have one.
    shapes: Shapes | None = None
    crs: str | None = None
    #: Whether a format with no CRS says that coordinates are metres, however small they are.
    in_metres: bool = False
    #: Roles that the format fixes, in the notation of `COLUMNS`.
    roles: Mapping[str, str] = field(default_factory=dict)
    #: Columns, by role, that the format offers. A header that names the role comes first.
    offers: Mapping[str, str] = field(default_factory=dict)
    #: What the log should say of how the source was understood.
    notes: tuple[str, ...] = ()
    #: Whether a simulator wrote the file.
    simulated: bool = False
    #: Whether numbers have a decimal point and no thousands separator, even those given as text.
    is_typed: bool = False
    #: Whether a spatial index may have ordered the rows, in a way that depends on all of them.
    reordered: bool = False

    @property
    def has_lines(self) -> bool:
        """Whether a row's geometry is a whole path."""
        return self.shapes is not None and self.shapes.kind == Kind.LINE


@dataclass(frozen=True)
class Source:
    """A table that is opened when its turn comes. `size` is its weight in the progress bar."""

    name: str
    size: int
    open: Callable[[], Table]
    file: File | None = None
    #: Opens a layer for a private plan, if `open` would let one row change how another is read.
    #: Its argument says whether a text file has a header. See `fixed_rules.py`.
    open_privately: Callable[[bool], Table] | None = None


class NoTraces(Exception):  # noqa: N818
    """A file holds no traces, for the reason given. Among other files it is skipped."""


class HoldsPolygons(NoTraces):
    """A file holds no traces, because its geometry is polygons."""


def check_geometry(kind: Kind | None) -> Kind:
    """Return the kind of a source's geometry, and refuse one that has none or has polygons."""
    if kind is None:
        raise NoTraces(tr("it has no feature with a geometry"))
    if kind == Kind.POLYGON:
        raise HoldsPolygons(tr("it holds polygons"))
    return kind


def sample_of(frame: pd.DataFrame) -> list[list[str]]:
    """Return the values of each column's first rows as text, for `Table.sample`."""
    head = frame.iloc[:SAMPLE_ROWS]
    columns = (head.iloc[:, position].dropna() for position in range(head.shape[1]))
    return [[text for value in column if (text := _as_text(value))] for column in columns]


def streamed_table(
    name: str, columns: list[str], pieces: Callable[[Wanted], Iterator[Piece]]
) -> Table:
    """Return a table whose sample is taken from its first piece that has rows."""
    for piece in pieces(dict.fromkeys(range(len(columns)), Read.WORD)):
        rows = piece.read()
        if rows.count:
            head = pd.DataFrame({at: values[:SAMPLE_ROWS] for at, values in rows.values.items()})
            return Table(name, columns, sample_of(head), pieces, rows.shapes)
    raise NoTraces(tr("it is empty"))


def batched_table(name: str, columns: list[str], batches: Callable[[Wanted], Batches]) -> Table:
    """Return a table of the batches, even if every row is skipped, so that the log says why."""

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        first = 1
        for rows, done in batches(wanted):
            values = {at: rows.values[at] for at in wanted}
            yield Piece.ready(replace(rows, values=values), first, done)
            first += rows.count

    try:
        return streamed_table(name, columns, pieces)
    except NoTraces:
        if not any(+rows.skipped for rows, _ in batches({})):
            raise
        return Table(name, columns, [[] for _ in columns], pieces)


def own_id(file: str, vehicle: str) -> str:
    """Return a vehicle's id with its file's name, for formats that number vehicles by file."""
    return f"{file}#{vehicle}"


def rows_from(columns: Sequence[Array], skipped: Counter[str]) -> Rows:
    """Return the rows that these columns make, with the columns numbered in their order."""
    return Rows(len(columns[0]), dict(enumerate(columns)), skipped=skipped)


def rows_of(records: Sequence[Sequence[object]], wanted: Wanted, skipped: Counter[str]) -> Rows:
    """Return the wanted columns of these records, each of which is one row."""
    cells = np.array(records, dtype=object)
    values = {at: cells[:, at] if records else cells for at in wanted}
    return Rows(len(records), values, skipped=skipped)


def values_of(column: pd.Series) -> Array:
    """Return a column as an array. Nullable integers keep all 19 digits, and times their offset."""
    if isinstance(column.dtype, pd.CategoricalDtype) and column.dtype.categories.dtype.kind == "M":
        column = column.astype(column.dtype.categories.dtype)  # as text, all would share one format
    if isinstance(column.dtype, np.dtype):
        return np.asarray(column.to_numpy())
    if column.dtype.kind == "M":
        return column.array  # which keeps the time zone, and serves wherever an array of times does
    codes, distinct = factorized(column)
    return np.append(np.asarray(distinct.astype(str), dtype=object), "")[codes]


def layer_table(layer: Layer) -> Table:
    """Return a layer that is in memory as a table of traces."""

    def read(wanted: Wanted, start: int) -> Rows:
        frame, shapes = layer.table.iloc[start : start + PIECE_ROWS], layer.shapes
        if shapes is not None:
            bounds = np.searchsorted(shapes.feature, [start, start + PIECE_ROWS])
            shapes = shapes.take(np.arange(*bounds))
            shapes.feature[:] -= start
        return Rows(len(frame), {at: values_of(frame.iloc[:, at]) for at in wanted}, shapes)

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        for start in range(0, len(layer), PIECE_ROWS):
            yield Piece(partial(read, wanted, start), start + 1, (start + PIECE_ROWS) / len(layer))

    columns = [str(name) for name in layer.table.columns]
    return Table(layer.name, columns, sample_of(layer.table), pieces, layer.shapes, layer.crs)


def _as_text(value: object) -> str:
    return (decode(value) if isinstance(value, bytes) else str(value)).strip()
