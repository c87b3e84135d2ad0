"""Decodes a piece of a table into fixes, and accounts for every row."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pandas as pd
from pandas.api.types import infer_dtype

from ..base.arrays import Array, run_starts
from ..base.errors import InputError
from ..base.language import tr, tr_later
from ..files.tables import byte_columns
from ..files.tables.table import Piece, Read, Rows, Table, Wanted
from ..geo.projection import transform
from ..geo.shapes import Kind, Shapes
from .columns.roles import FILE, MEASURE, NONE, ROW, Column, Roles
from .fixes import Fixes, stand_in_times
from .group_column import GroupColumn
from .positions import wkt
from .positions.angles import angles_of, from_ddmm, with_hemisphere
from .times.parsing import TimeReader, Times
from .times.period import Period
from .validity import NOT_VALID, Validity
from .weight_column import VehicleWords, WeightColumn

NO_POSITION = tr_later("position is missing or unreadable")
NO_ID = tr_later("vehicle id is missing")
NO_TIME = tr_later("time is missing or unreadable")
OUT_OF_PERIOD = tr_later("outside START, END or HOURS")
#: Room for the vertices of one piece, in the numbering that stands in for missing times.
_PIECE_SPAN = 2**27


@dataclass
class Tally:
    """What became of the rows. Each vertex of a line counts as a row."""

    read: int = 0
    skipped: Counter[str] = field(default_factory=Counter)
    #: By reason, one value that was skipped for it.
    examples: dict[str, str] = field(default_factory=dict)
    #: How many times have each UTC offset in seconds; None stands for no offset.
    offsets: Counter[float | None] = field(default_factory=Counter)
    #: The id of each vehicle key, where the decoder keeps them.
    names: dict[int, bytes] = field(default_factory=dict)
    #: Where the ids are kept, whether a source holds its ids as real numbers.
    real_ids: bool = False
    weight_words: VehicleWords = field(default_factory=VehicleWords)
    group_words: VehicleWords = field(default_factory=VehicleWords)

    def add(self, other: Tally) -> None:
        """Add another tally to this one."""
        self.read += other.read
        self.skipped += other.skipped
        self.examples = {**other.examples, **self.examples}
        self.offsets += other.offsets
        self.names.update(other.names)
        self.real_ids |= other.real_ids
        self.weight_words.add(other.weight_words)
        self.group_words.add(other.group_words)


def gathered(parts: Iterable[tuple[Fixes, Tally]]) -> tuple[Fixes, Tally]:
    """Combine the fixes and tallies of several pieces."""
    fixes, total = [], Tally()
    for part, tally in parts:
        fixes.append(part)
        total.add(tally)
    return Fixes.concatenate(fixes), total


class Origins(NamedTuple):
    """The names of the files in a piece that holds several, and which rows came from each."""

    names: Sequence[str]
    #: For each row, the number of its file.
    file: Array


@dataclass(frozen=True)
class Decoder:
    """How one table's rows become fixes."""

    name: str
    roles: Roles
    times: TimeReader
    period: Period
    #: The table's CRS and the one that all fixes are stored in, where they differ.
    reprojection: tuple[str, str] | None = None
    #: x and y are first multiplied by this, and then shifted.
    scale: float = 1.0
    shift: tuple[float, float] = (0.0, 0.0)
    several_files: bool = False
    keep_names: bool = False
    #: Whether the ids are whole numbers written as 7.0, as one NULL makes pandas write them.
    float_ids: bool = False
    #: If set, other geometry is refused, since it would change how the rest of its piece is read.
    kind: Kind | None = None
    weight: WeightColumn | None = None
    validity: Validity | None = None
    group: GroupColumn | None = None
    #: If set, the names of these files take the place of `name` in ids.
    origins: Origins | None = None

    def __call__(self, piece: Piece, number: int) -> tuple[Fixes, Tally]:
        """Decode a piece into fixes and a tally. `number` is its place among all the pieces."""
        rows = piece.read()
        shapes = self._positions(rows)
        if self.kind not in (None, shapes.kind) and len(shapes.x):
            raise mixed_geometry(self.name)
        one_each = shapes.is_one_vertex_each(rows.count)
        row = slice(None) if one_each else shapes.feature
        empty = 0 if one_each else rows.count - int(run_starts(shapes.feature).sum())
        tally = Tally(len(shapes.x) + empty + sum(rows.skipped.values()), rows.skipped.copy())
        tally.skipped[NO_POSITION] += empty
        usable = np.ones(len(shapes.x), dtype=bool)

        def skip(reason: str, bad: Array, column: object = None) -> None:
            bad = np.flatnonzero(bad & usable)
            usable[bad] = False
            tally.skipped[reason] += len(bad)
            if len(bad) and isinstance(column, int):
                _, words = byte_columns.distinct(rows.values[column][shapes.feature[bad[:20]]])
                tally.examples[reason] = byte_columns.decode(max(words.tolist(), key=bool))[:60]

        if self.validity is not None:
            column = self.validity.position
            skip(NOT_VALID, self.validity.marked(rows.values[column])[row], column)
        skip(NO_POSITION, ~(np.isfinite(shapes.x) & np.isfinite(shapes.y)), self.roles.x)
        codes, names = self._ids(rows, piece.first_row)
        keys = byte_columns.keys_of(names)
        skip(NO_ID, (names == b"").take(codes)[row])
        if self.keep_names:
            tally.names = dict(zip(keys.tolist(), names.tolist()))
            tally.real_ids = self._has_real_ids(rows)

        if self.roles.time == NONE:
            continues = ~run_starts(shapes.part) if shapes.kind == Kind.LINE else rows.continues
            time = stand_in_times(number * _PIECE_SPAN + np.arange(len(usable)), continues)
        else:
            file = None if self.origins is None else self.origins.file[row]
            times = self.period.in_time_zone(self._times(rows, shapes, row), codes[row], file)
            skip(NO_TIME, np.isnan(times.clock), self.roles.time)
            if self.period.filters:
                skip(OUT_OF_PERIOD, ~self.period.holds(times))
            tally.offsets = _count_offsets(times.offset if usable.all() else times.offset[usable])
            time = times.instant

        fixes = Fixes(keys.take(codes)[row], time, *self._in_stored_crs(shapes))
        fixes = fixes if usable.all() else fixes.take(usable)
        if self.weight is not None:
            values = rows.values[self.weight.position]
            tally.weight_words = self.weight.words(values, shapes.feature[usable], fixes.vehicle)
        if self.group is not None:
            values = rows.values[self.group.position]
            tally.group_words = self.group.words(values, shapes.feature[usable], fixes)
        return fixes, tally

    def wanted(self, table: Table) -> Wanted:
        """Return the columns to read, and whether each is a number, a word or a long text."""
        roles = self.roles
        time_is_number = (
            isinstance(roles.time, int)
            and roles.date is None
            and self.times.takes_numbers
            and bool(re.fullmatch(r"[\d.,]+", "".join(table.sample[roles.time])))
        )
        others = [column.position for column in (self.weight, self.validity, self.group) if column]
        kinds = dict.fromkeys([*roles.columns, *others], Read.WORD)
        numbers: list[Column | None] = [] if roles.angles else [roles.x, roles.y]
        if time_is_number:
            numbers.append(roles.time)
        kinds.update({at: Read.NUMBER for at in numbers if isinstance(at, int)})
        kinds.update({at: Read.LONG_TEXT for at in (roles.wkt, roles.path) if isinstance(at, int)})
        return kinds

    def _positions(self, rows: Rows) -> Shapes:
        roles = self.roles
        if roles.x is not None and roles.y is not None:
            axes = "yx" if roles.swap else "xy"
            return Shapes.points(
                self._coordinates(rows, roles.x, roles.x_sign, axes[0]),
                self._coordinates(rows, roles.y, roles.y_sign, axes[1]),
            )
        if roles.path is not None:
            return wkt.from_pair_lists(rows.values[roles.path])
        shapes = rows.shapes
        if roles.wkt is not None:
            shapes = wkt.from_wkt(rows.values[roles.wkt], self.kind)
        if shapes is None or shapes.kind == Kind.POLYGON:
            raise InputError(
                tr(
                    '"{name}" holds neither points nor lines. Choose traces that do.',
                    name=self.name,
                )
            )
        return shapes

    def _in_stored_crs(self, shapes: Shapes) -> tuple[Array, Array]:
        x, y = (shapes.y, shapes.x) if self.roles.swap else (shapes.x, shapes.y)
        if self.scale != 1 or any(self.shift):
            x, y = x * self.scale + self.shift[0], y * self.scale + self.shift[1]
        return (x, y) if self.reprojection is None else transform(x, y, *self.reprojection)

    def _coordinates(self, rows: Rows, column: int, sign: int | None, axis: str) -> Array:
        values = rows.values[column]
        numbers = angles_of(values, axis) if self.roles.angles else byte_columns.numbers_of(values)
        numbers = from_ddmm(numbers) if self.roles.unit == "ddmm" else numbers
        return numbers if sign is None else with_hemisphere(numbers, rows.values[sign], axis)

    def _ids(self, rows: Rows, first_row: int) -> tuple[Array, Array]:
        """Return a code for each row, and the vehicle id of each code."""
        origins = self.origins or Origins([self.name], np.zeros(rows.count, dtype=np.int64))
        files = np.array([name.encode(errors="replace") for name in origins.names])
        if self.roles.id == FILE:
            return origins.file, files
        if self.roles.id == ROW:
            numbers = (first_row + np.arange(rows.count)).astype("S")
            prefix = files[0] + b":" if self.several_files else b""
            return np.arange(rows.count), np.char.add(prefix, numbers)
        values = rows.values[int(self.roles.id)]
        codes, names = byte_columns.distinct(values)
        _refuse_rounded_ids(self.name, values, names)
        if self.float_ids:
            names = np.array([name.removesuffix(b".0") for name in names.tolist()], dtype="S")
        if self.roles.per_file:
            codes, pairs = pd.factorize(origins.file * len(names) + codes % len(names))
            file, word = np.divmod(pairs, len(names))
            prefixes, names = np.char.add(files, b":")[file], names[word]
            names = np.where(names == b"", b"", np.char.add(prefixes, names))
        return codes, names

    def _has_real_ids(self, rows: Rows) -> bool:
        column = self.roles.id
        return self.float_ids or (
            isinstance(column, int) and infer_dtype(rows.values[column], skipna=True) == "floating"
        )

    def _times(self, rows: Rows, shapes: Shapes, row: Array | slice) -> Times:
        if self.roles.time == MEASURE:
            return self.times.read(np.full(len(shapes.x), np.nan) if shapes.m is None else shapes.m)
        dates = None if self.roles.date is None else rows.values[self.roles.date]
        times = self.times.read(rows.values[int(self.roles.time)], dates)
        return Times(times.clock[row], times.offset[row])


def mixed_geometry(name: str) -> InputError:
    """Return the error for geometry that a private plan does not take."""
    return InputError(
        tr(
            "A private plan takes points with a column of times, or lines with time=m or "
            'time=none in COLUMNS. "{name}" holds other geometry, or both kinds.',
            name=name,
        )
    )


def _count_offsets(offsets: Array) -> Counter[float | None]:
    missing = np.isnan(offsets)
    known = offsets[~missing] if missing.any() else offsets
    counts: Counter[float | None] = Counter({None: len(offsets) - len(known)})
    if len(known) and known.min() == known.max():
        counts[float(known[0])] = len(known)
    else:
        counts.update(dict(zip(*(part.tolist() for part in np.unique(known, return_counts=True)))))
    return +counts


def _refuse_rounded_ids(source: str, values: Array, names: Array) -> None:
    """Refuse long ids that were rounded as floats, since they would silently merge vehicles."""
    if values.dtype.kind != "f" and b"+" not in names.tobytes():
        return
    letters = byte_columns.characters(names)
    exponent = ((letters[:, :-1] | 32 == ord("e")) & (letters[:, 1:] == ord("+"))).any(axis=1)
    rounded = exponent & np.isin(letters[:, 1], list(b".,"))
    if values.dtype.kind == "f":
        rounded |= np.abs(byte_columns.numbers_of(names)) > 2**53
    if rounded.any():
        raise InputError(
            tr(
                '"{name}" has the vehicle id {value}, a long number that has been rounded, so '
                "vehicles cannot be told apart. Export the data again with the ids as text.",
                name=source,
                value=byte_columns.decode(names[rounded][0]),
            )
        )
