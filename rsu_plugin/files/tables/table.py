"""What every source of traces looks like to the reader."""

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
    """How a column is best delivered. A source may ignore this: `text` converts any array."""

    NUMBER = "number"
    WORD = "word"
    LONG_TEXT = "long text"


#: By position of the column, from 0.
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
    #: The same as `read`, from the file and not from memory, so that another machine can do it.
    read_elsewhere: Callable[[], Rows] | None = None

    @classmethod
    def ready(cls, rows: Rows, first_row: int, done: float) -> Piece:
        """A piece that has been read already."""
        return cls(lambda: rows, first_row, done)


@dataclass(frozen=True)
class Table:
    """An open source of traces."""

    name: str
    #: Empty strings where the source has no header.
    columns: list[str]
    #: For each column, the values of the first rows that are not empty, as text.
    sample: list[list[str]]
    pieces: Callable[[Wanted], Iterator[Piece]]
    #: The geometry of the first rows, if rows have one.
    shapes: Shapes | None = None
    crs: str | None = None
    #: With no CRS: the format says that coordinates are metres, however small they are.
    in_metres: bool = False
    #: Roles that the format fixes, in the notation of `COLUMNS`.
    roles: Mapping[str, str] = field(default_factory=dict)
    #: Columns, by role, that the format offers. A header that names the role comes first.
    offers: Mapping[str, str] = field(default_factory=dict)
    #: What the log should say of how the source was understood.
    notes: tuple[str, ...] = ()
    #: The format is a simulator's.
    simulated: bool = False
    #: Its numbers have a decimal point and no thousands separator, also where they come as text.
    is_typed: bool = False
    #: A spatial index may have ordered the rows, in a way that depends on all of them.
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
    #: For a layer whose `open` goes by its rows: the way that does not, which is told whether text
    #: has a header. See `private.py`.
    open_privately: Callable[[bool], Table] | None = None


class NoTraces(Exception):  # noqa: N818
    """A file holds no traces, for the reason given. Among other files it is skipped."""


class HoldsPolygons(NoTraces):
    """The reason is that its geometry is polygons."""


def check_geometry(kind: Kind | None) -> Kind:
    """Return the kind of a source's geometry, and refuse one that has none or has polygons."""
    if kind is None:
        raise NoTraces(tr("it has no feature with a geometry"))
    if kind == Kind.POLYGON:
        raise HoldsPolygons(tr("it holds polygons"))
    return kind


def sample_of(frame: pd.DataFrame) -> list[list[str]]:
    """`Table.sample`, from the first rows."""
    head = frame.iloc[:SAMPLE_ROWS]
    columns = (head.iloc[:, position].dropna() for position in range(head.shape[1]))
    return [[text for value in column if (text := _spelt(value))] for column in columns]


def streamed_table(
    name: str, columns: list[str], pieces: Callable[[Wanted], Iterator[Piece]]
) -> Table:
    """A table whose sample is taken from its first piece that has rows."""
    for piece in pieces(dict.fromkeys(range(len(columns)), Read.WORD)):
        rows = piece.read()
        if rows.count:
            head = pd.DataFrame({at: values[:SAMPLE_ROWS] for at, values in rows.values.items()})
            return Table(name, columns, sample_of(head), pieces, rows.shapes)
    raise NoTraces(tr("it is empty"))


def batched_table(name: str, columns: list[str], batches: Callable[[Wanted], Batches]) -> Table:
    """A table even if no row can be used, so that the log counts the rows and says why."""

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
    """The id of a vehicle in a format whose every file numbers its vehicles anew."""
    return f"{file}#{vehicle}"


def rows_from(columns: Sequence[Array], skipped: Counter[str]) -> Rows:
    """From all the columns, in their order."""
    return Rows(len(columns[0]), dict(enumerate(columns)), skipped=skipped)


def rows_of(records: Sequence[Sequence[object]], wanted: Wanted, skipped: Counter[str]) -> Rows:
    """From one record a row, as a streaming parser gathers them."""
    cells = np.array(records, dtype=object)
    return Rows(
        len(records), {at: cells[:, at] if records else cells for at in wanted}, skipped=skipped
    )


def values_of(column: pd.Series) -> Array:
    """A column as an array. Nullable integers keep their 19 digits, and times their offsets."""
    if isinstance(column.dtype, pd.CategoricalDtype) and column.dtype.categories.dtype.kind == "M":
        column = column.astype(column.dtype.categories.dtype)  # as text, all would share one format
    if isinstance(column.dtype, np.dtype):
        return np.asarray(column.to_numpy())
    if column.dtype.kind == "M":
        return column.array  # which keeps the time zone, and serves wherever an array of times does
    codes, distinct = factorized(column)
    return np.append(np.asarray(distinct.astype(str), dtype=object), "")[codes]


def layer_table(layer: Layer) -> Table:
    """A layer that is in memory, as a source of traces."""

    def read(wanted: Wanted, start: int) -> Rows:
        frame, shapes = layer.table.iloc[start : start + PIECE_ROWS], layer.shapes
        if shapes is not None:
            shapes = shapes.take(
                np.arange(*np.searchsorted(shapes.feature, [start, start + PIECE_ROWS]))
            )
            shapes.feature[:] -= start
        return Rows(len(frame), {at: values_of(frame.iloc[:, at]) for at in wanted}, shapes)

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        for start in range(0, len(layer), PIECE_ROWS):
            yield Piece(partial(read, wanted, start), start + 1, (start + PIECE_ROWS) / len(layer))

    columns = [str(name) for name in layer.table.columns]
    return Table(layer.name, columns, sample_of(layer.table), pieces, layer.shapes, layer.crs)


def _spelt(value: object) -> str:
    return (decode(value) if isinstance(value, bytes) else str(value)).strip()
