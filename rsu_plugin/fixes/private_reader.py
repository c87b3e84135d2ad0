"""The reader of a private plan: it goes by the settings, the headers and fixed rules.

No sample of rows decides anything here, so a table's sample is thrown away when it is opened.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Traces
from ..files.tables.file_head import FileHead
from ..files.tables.fixed_rules import LAYER_FORMATS, format_of, open_privately
from ..files.tables.table import HoldsPolygons, NoTraces, Source, Table
from ..geo.shapes import Kind, Shapes
from .columns.proposals import Proposals
from .columns.roles import FILE, MEASURE, NONE, ROW, Column, NamedRoles, Roles, ask_for, resolve
from .decoding import Decoder, Tally, gathered, mixed_geometry
from .fixes import Fixes
from .positions.sumo_net import on_network
from .reader import Reader, holds_no_traces
from .readings import Reading
from .times.parsing import DATED, TimeReader, Times
from .times.period import Period
from .units import stated_time_unit, stated_unit


class PrivateReader(Reader):
    """A reader in which no vehicle's rows can change how another vehicle is read."""

    private = True

    def __init__(self, traces: Traces, feedback: Feedback, *, needs_crs: bool) -> None:
        """Check the settings and find the files. `needs_crs` says that the area has a CRS."""
        super().__init__(traces, feedback)
        self._needs_crs, self._period = needs_crs, _PrivatePeriod(**vars(self._period))
        given = self._named.roles
        by_position = given.keys() >= {"id", "time"} and bool(given.keys() & {"x", "wkt", "path"})
        by_position &= all(
            name.isdigit() or name.lower() in (FILE, ROW, MEASURE, NONE) for name in given.values()
        )
        self._has_header = not by_position
        self._open_file = partial(open_privately, has_header=self._has_header)

    def _open(self, source: Source) -> tuple[Table, Reading]:
        table = self._table_of(source)
        no_shapes = None if table.shapes is None else Shapes.points(np.empty(0), np.empty(0))
        table = replace(table, sample=[[] for _ in table.columns], shapes=no_shapes)
        table = on_network(table, self._net)
        if self._given_crs is not None:  # also among several files, whose number is no setting
            table = replace(table, crs=None)
        roles = _roles(table, self._named)
        self._feedback.info(tr("Columns: {columns}", columns=roles.describe(table)))
        unit = stated_time_unit(table.columns[roles.time]) if isinstance(roles.time, int) else None
        times = _PrivateTimes(self._readings.times.time_format or (None if unit == "s" else unit))
        if self._first is None:
            self._warn_if_rows_disagree(source, table, roles)
        return table, Reading(roles, times)

    def _table_of(self, source: Source) -> Table:
        if source.file is None:
            return (
                source.open_privately(self._has_header) if source.open_privately else source.open()
            )
        try:
            return self._open_file(source.file, self._feedback)
        except HoldsPolygons:
            # One polygon raises this, and must not cause the file's vehicles to be skipped.
            raise mixed_geometry(source.name) from None
        except NoTraces as reason:
            # Nor may one geometry decide whether a layer with positions in columns is read.
            kind = format_of(FileHead.of(source.file, self._feedback), has_header=self._has_header)
            if kind in LAYER_FORMATS and self._named.roles.keys() & {"x", "y", "wkt", "path"}:
                raise holds_no_traces(source.name, reason) from None
            raise

    def _runs(
        self, source: Source, table: Table, decoder: Decoder, numbers: Iterator[int]
    ) -> Iterator[tuple[Callable[[], tuple[Fixes, Tally]], float]]:
        """Put rows that an index has ordered in an order that no other vehicle can change."""
        runs = super()._runs(source, table, decoder, numbers)
        if not table.reordered:
            yield from runs
        elif self.timed:
            yield partial(_by_position, *gathered(run() for run, _ in runs)), 1
        else:
            raise InputError(
                tr(
                    'A private plan cannot read "{name}" without times, because one vehicle can '
                    "change the order of its rows. Give the times, or use a GeoPackage.",
                    name=table.name,
                )
            )

    def _warn_if_rows_disagree(self, source: Source, table: Table, roles: Roles) -> None:
        """Warn if the rows suggest other columns. That is safe, since the log is not published."""
        readings = replace(self._readings, sources=[source], feedback=self._feedback.muted())
        with suppress(InputError, NoTraces):
            seen = source.open()
            other = readings.of(seen).roles.describe(seen)
            if any(table.columns) and other != roles.describe(table):
                self._feedback.warn(
                    tr(
                        "A private plan goes by the names of the columns alone. The rows suggest "
                        "{columns}. If that is right, write it in COLUMNS.",
                        columns=other,
                    )
                )

    def _decoder(self, table: Table, reading: Reading) -> Decoder:
        decoder = super()._decoder(table, reading)
        if decoder.reprojection is not None or (self._needs_crs and self.crs is None):
            raise InputError(
                tr(
                    'The CRS of "{name}" is not known, or is not that of the other files. A '
                    "private plan does not guess it from the positions. Set TRACE_CRS.",
                    name=table.name,
                )
            )
        roles = decoder.roles
        has_lines = roles.time in (MEASURE, NONE) or roles.path is not None
        kind = None if roles.x is not None else Kind.LINE if has_lines else Kind.POINT
        return replace(decoder, kind=kind)


def _by_position(fixes: Fixes, tally: Tally) -> tuple[Fixes, Tally]:
    return fixes.take(np.lexsort((fixes.time, fixes.y, fixes.x))), tally


def _columns(table: Table, named: NamedRoles) -> dict[str, Column]:
    """Find each role's column, as the user or the format has named it, or else by its header."""
    # GPX says that it has no times if its first rows have none.
    by_format = {role: role if name == NONE else name for role, name in table.roles.items()}
    found = {
        role: resolve(table, role, name) for role, name in {**by_format, **named.roles}.items()
    }

    def propose(role: str) -> None:
        if role not in found and (named_so := Proposals(table, list(found.values())).named(role)):
            found[role] = named_so[0]

    if found.keys() & {"x", "y"}:
        propose("x")
        propose("y")
    elif table.shapes is None and not found.keys() & {"wkt", "path"}:
        for pair in Proposals(table, list(found.values())).pairs(has_crs=False)[:1]:
            found.update(x=pair.x, y=pair.y)
    for role in ("time", "id", "date"):
        propose(role)
    # With every column given by number, nothing would show that the first line is a header.
    date_by_number = named.roles.get("date", "").isdigit()
    if "time" not in found and isinstance(found.get("date"), int) and not date_by_number:
        found["time"] = found.pop("date")
    return found


def _roles(table: Table, named: NamedRoles) -> Roles:
    found = _columns(table, named)
    has_shapes = table.shapes is not None or found.keys() & {"wkt", "path"}
    placed = found.keys() >= {"x", "y"} or (has_shapes and not found.keys() & {"x", "y"})
    if not (placed and found.keys() >= {"id", "time"}):
        cause = tr(
            "A private plan goes by the header in the first line, and finds no id, time or position"
        )
        raise ask_for(table, cause, "id=1,time=2,x=3,y=4")

    def column(role: str) -> int | None:
        at: Column | None = found.get(role)
        return at if isinstance(at, int) else None

    x, y = column("x"), column("y")
    stated = {stated_unit(table.columns[at]) for at in (x, y) if at is not None}
    return Roles(
        found["id"],
        found["time"],
        column("date") if column("time") is not None else None,
        x,
        y,
        column("wkt"),
        column("path"),
        unit=named.unit or (stated.pop() if len(stated) == 1 else None),
        per_file=named.per_file,
        swap=named.swap,
    )


@dataclass(frozen=True)
class _PrivateTimes(TimeReader):
    """Reads each time by itself. Dates like 03/04/2026 need `TIME_FORMAT`, even 13/04/2026."""

    def read(self, values: Array, dates: Array | None = None) -> Times:
        """Read the times, using the date column only for those with no date of their own."""
        own = self._as_written(values, None)
        if dates is None:
            return own
        both, is_whole = self._as_written(values, dates), own.clock > DATED
        return Times(
            np.where(is_whole, own.clock, both.clock), np.where(is_whole, own.offset, both.offset)
        )

    def _matches(self, words: Array) -> Iterator[tuple[Array, re.Match[str] | None]]:
        for rows, found in super()._matches(words):
            yield rows, None if found and "first" in found.re.groupindex else found


@dataclass(frozen=True)
class _PrivatePeriod(Period):
    def in_time_zone(self, times: Times, vehicle: Array, file: Array | None = None) -> Times:
        """Convert the times, taking one in autumn's repeated hour to be in its first pass."""
        return super().in_time_zone(times, np.arange(len(vehicle)), file)
