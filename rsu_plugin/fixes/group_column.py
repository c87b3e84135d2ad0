"""What the rows say of each vehicle's groups, gathered as the pieces are read."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.basis import Basis
from ..base.settings import Traces
from ..files.tables import byte_columns
from ..files.tables.table import Table
from .columns.roles import resolve
from .fixes import Fixes
from .weight_column import VehicleWords

#: The field that groups the runs of a timetable, unless another is named.
_LINE = "line"
#: Seconds. Where trips are split, a vehicle's group is noted at least this often.
_OFTEN = 60


@dataclass(frozen=True)
class GroupColumn:
    """The column of one table that `GROUP_FIELD` names."""

    position: int
    #: If each trip is a vehicle, a time is noted once in so many seconds, to find its trip later.
    every: float | None

    @classmethod
    def of(cls, table: Table, traces: Traces, basis: Basis) -> GroupColumn | None:
        """Find the column, or return None if the vehicles have no groups."""
        field = traces.group_field or (
            basis is Basis.SCHEDULED and _LINE in table.columns and _LINE
        )
        every = min(traces.max_gap, _OFTEN) if traces.split_trips else None
        return cls(int(resolve(table, "group", field)), every) if field else None

    def words(self, values: Array, rows: Array, fixes: Fixes) -> VehicleWords:
        """Pair vehicles with their groups, given the column and the row of each fix."""
        codes, words = byte_columns.distinct(
            values.astype(str) if values.dtype.kind == "b" else values
        )
        word = codes[rows] % len(words)
        pairs = pd.DataFrame({"key": fixes.vehicle, "word": word})
        if self.every is None:
            pairs = pairs.drop_duplicates()
        else:
            is_new = ~pairs.assign(period=fixes.time // self.every).duplicated()
            pairs = pairs.assign(time=fixes.time)[is_new]
        used = words.astype(object)[pairs["word"].to_numpy(dtype=np.int64)]
        return VehicleWords([pairs.assign(word=used)])
