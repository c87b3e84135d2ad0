"""Fixes: one position of one vehicle at one time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, offsets

#: Fixes are split into this many shards by vehicle, so a shard holds whole vehicles.
SHARDS = 256


@dataclass(frozen=True)
class Fixes:
    """Columns of fixes in any order, in the CRS that they came in."""

    #: The 64-bit key of the vehicle's id.
    vehicle: Array
    #: Seconds since 1970. Without times, what `stand_in_times` gives.
    time: Array
    x: Array
    y: Array

    def __len__(self) -> int:
        """Return the number of fixes."""
        return len(self.vehicle)

    @property
    def columns(self) -> tuple[Array, ...]:
        """The arrays, in the order of the constructor."""
        return self.vehicle, self.time, self.x, self.y

    def take(self, rows: Array | slice) -> Fixes:
        """Return the fixes in these rows."""
        if isinstance(rows, slice) or rows.dtype == bool:
            return Fixes(*(column[rows] for column in self.columns))
        return Fixes(*(column.take(rows) for column in self.columns))  # twice as fast as indexing

    @classmethod
    def concatenate(cls, parts: Sequence[Fixes]) -> Fixes:
        """Join several sets of fixes end to end."""
        if len(parts) == 1:
            return parts[0]
        return cls(*map(np.concatenate, zip(*(part.columns for part in parts))))

    def by_shard(self) -> tuple[Fixes, Array]:
        """Sort the fixes by shard, and return them with the row at which each shard starts."""
        return self._partitioned((self.vehicle >> np.uint64(56)).astype(np.uint8), SHARDS)

    def by_piece(self, shards: tuple[int, int], pieces: int) -> tuple[Fixes, Array]:
        """Sort the fixes into equal pieces of `range(*shards)`, and give each one's first row."""
        first, past = (shard << 16 for shard in shards)
        place = (self.vehicle >> np.uint64(40)).astype(np.int64) - first
        piece = place * pieces // (past - first)
        return self._partitioned(piece.astype(np.min_scalar_type(pieces)), pieces)

    def _partitioned(self, label: Array, count: int) -> tuple[Fixes, Array]:
        order = np.argsort(label, kind="stable")
        return self.take(order), offsets(np.bincount(label, minlength=count))


def stand_in_times(row_numbers: Array, continues: Array | int) -> Array:
    """Return numbers to replace missing times. They order the rows and mark where lines start."""
    times: Array = 2.0 * row_numbers + continues
    return times


def starts_a_line(stand_ins: Array) -> Array:
    """Tell which of these `stand_in_times` do not continue the line of the row before."""
    starts: Array = stand_ins % 2 == 0
    return starts
