"""Flows: the density `M`, and `F[i, j]`, the vehicles that reach zone i first and j later.

`F` is never held whole: a strategy asks for the row and column of each zone that it chooses.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np
from scipy import sparse

from ..base.arrays import Array, offsets
from ..base.feedback import Feedback
from ..visits.split_visits import SplitVisits
from ..visits.visits import Visits
from .rounds import Round

#: A zone with a smaller share of its vehicles left follows from the chosen ones, and is skipped.
ZERO_PIVOT = 1e-7
#: Zones in one question to visits that are in parts.
_ZONES_AT_ONCE = 128


@dataclass(frozen=True)
class Flows:
    """All that the flow strategies know."""

    density: Array
    #: For zone x, `F[x, :]` (onward) and `F[:, x]` (arriving).
    through: Callable[[int], tuple[Array, Array]]
    #: The distinct vehicles in the study area, where that is known.
    vehicles: int | None
    #: False when counts are suppressed or pairs are missing.
    complete: bool = True
    #: Smaller counts have been made 0.
    min_count: int = 1
    #: In a later round: the vehicles of earlier units, which are in `vehicles` and in no count.
    earlier: Round | None = None
    #: `block` before any count is hidden, where many zones at once are quicker than each alone.
    blocks: Callable[[Array], sparse.csr_matrix] | None = None

    @property
    def left_out(self) -> int:
        """The vehicles that are covered before any zone is chosen."""
        return 0 if self.earlier is None else self.earlier.left_out

    @classmethod
    def from_visits(cls, visits: Visits) -> Flows:
        """Count on demand."""
        blocks = partial(_summed_block, visits) if isinstance(visits, SplitVisits) else None
        return cls(visits.density, visits.through, visits.total, blocks=blocks)

    def published(self, min_count: int) -> Flows:
        """The flows that may be handed on: every count below `min_count` is 0."""
        if min_count <= 1:
            return self

        def shown(counts: Array) -> Array:
            return np.where(counts >= min_count, counts, 0)

        def through(zone: int) -> tuple[Array, Array]:
            onward, arriving = self.through(zone)
            return shown(onward), shown(arriving)

        return replace(
            self, density=shown(self.density), through=through, complete=False, min_count=min_count
        )

    def shared(self, zone: int) -> Array:
        """`C[x, :]`: the vehicles that visit both x and each zone, with `M[x]` at x itself."""
        onward, arriving = self.through(zone)
        both: Array = (onward + arriving).astype(float)
        both[zone] = self.density[zone]
        return both

    def block(self, zones: Array, feedback: Feedback) -> sparse.csr_matrix:
        """(zones, 2 * all zones): for each of `zones` its onward counts, then its arriving ones."""
        if self.blocks is not None and len(zones):
            block = self.blocks(zones)
            block.data[block.data < self.min_count] = 0
            block.eliminate_zeros()
            return block
        index, counts = [np.empty(0, dtype=np.int64)], [np.empty(0, dtype=np.int64)]
        for zone in zones.tolist():
            feedback.check()
            both = np.concatenate(self.through(zone))
            index.append(np.flatnonzero(both > 0))
            counts.append(both[index[-1]])
        starts = offsets(np.array([len(row) for row in index[1:]], dtype=np.int64))
        shape = (len(zones), 2 * len(self.density))
        return sparse.csr_matrix((np.concatenate(counts), np.concatenate(index), starts), shape)


def _summed_block(visits: SplitVisits, zones: Array) -> sparse.csr_matrix:
    groups = np.array_split(zones, len(zones) // _ZONES_AT_ONCE + 1)
    return sparse.vstack([visits.summed(partial(_block, it)) for it in groups], format="csr")


def _block(zones: Array, part: Visits) -> sparse.csr_matrix:
    return Flows.from_visits(part).block(zones, Feedback())
