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
from ..visits.traffic import Traffic
from ..visits.visits import Visits
from .rounds import Round

#: A zone with a smaller share of its vehicles left follows from the chosen ones, and is skipped.
ZERO_PIVOT = 1e-7


@dataclass(frozen=True)
class Flows:
    """Vehicles per zone, and per ordered pair of zones."""

    density: Array
    #: For zone x, `F[x, :]` (onward) and `F[:, x]` (arriving).
    through: Callable[[int], tuple[Array, Array]]
    #: The distinct vehicles in the study area, where that is known.
    vehicles: int | None
    #: False when counts are suppressed or pairs are missing.
    complete: bool = True
    #: Counts below this have been set to 0.
    min_count: int = 1
    #: In a later round: the vehicles of earlier units, which are in `vehicles` and in no count.
    earlier: Round | None = None
    #: This gives `block` before any count is hidden. Flows that were read from a file have none.
    blocks: Callable[[Array, Feedback], sparse.csr_matrix] | None = None

    @property
    def left_out(self) -> int:
        """The vehicles that are covered before any zone is chosen."""
        return 0 if self.earlier is None else self.earlier.left_out

    @classmethod
    def from_visits(cls, traffic: Traffic) -> Flows:
        """Return flows that are counted from the visits, each zone's when it is asked for."""

        def through(zone: int) -> tuple[Array, Array]:
            onward, arriving = traffic.summed(Visits.through, zone)
            return onward, arriving

        return cls(traffic.density, through, traffic.total, blocks=partial(_counted_block, traffic))

    def published(self, min_count: int) -> Flows:
        """Return the flows that may be shared: every count below `min_count` is 0."""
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
        """Return `C[x, :]`: the vehicles that visit both x and each zone, with `M[x]` at x."""
        onward, arriving = self.through(zone)
        both: Array = (onward + arriving).astype(float)
        both[zone] = self.density[zone]
        return both

    def block(self, zones: Array, feedback: Feedback) -> sparse.csr_matrix:
        """Return each zone's onward and then its arriving counts, as (zones, 2 * all zones)."""
        if self.blocks is None:
            raise TypeError("only counted flows are written")
        block = self.blocks(zones, feedback)
        block.data[block.data < self.min_count] = 0
        block.eliminate_zeros()
        return block


def _counted_block(traffic: Traffic, zones: Array, feedback: Feedback) -> sparse.csr_matrix:
    blocks = []
    for group in np.split(zones, range(traffic.zones_at_once, len(zones), traffic.zones_at_once)):
        feedback.check()
        blocks.append(traffic.summed(_block, group))
    return sparse.vstack(blocks, format="csr")


def _block(visits: Visits, zones: Array) -> sparse.csr_matrix:
    index, counts = [np.empty(0, dtype=np.int64)], [np.empty(0, dtype=np.int64)]
    for zone in zones.tolist():
        both = visits.through(zone).ravel()
        index.append(np.flatnonzero(both > 0))
        counts.append(both[index[-1]])
    starts = offsets(np.array([len(row) for row in index[1:]], dtype=np.int64))
    shape = (len(zones), 2 * visits.zone_count)
    return sparse.csr_matrix((np.concatenate(counts), np.concatenate(index), starts), shape)
