"""Tables of the formats that define their own vehicle, time and position."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Callable

from ...base.arrays import Array
from .table import NoTraces, Piece, Rows, Table, Wanted, streamed_table

#: Rows, and the share of the file that is done after them.
Batches = Iterable[tuple[Rows, float]]


def rows_from(columns: Sequence[Array], skipped: Counter[str]) -> Rows:
    """From all the columns, in their order."""
    return Rows(len(columns[0]), dict(enumerate(columns)), skipped=skipped)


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
