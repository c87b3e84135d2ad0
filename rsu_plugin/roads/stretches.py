"""The road network as stretches: the runs of road from one junction or dead end to the next."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, lowest_of_each, offsets, run_starts
from ..geo.neighbours import linked_groups
from .network import Network


@dataclass(frozen=True)
class Stretches:
    """Runs of links with no branch. The arrays have a row for each link, in order of travel."""

    network: Network
    link: Array
    stretch: Array
    #: (links, 2): the two nodes, in order of travel.
    steps: Array

    @classmethod
    def of(cls, network: Network) -> Stretches:
        """Put each link into a stretch. A ring with no branch starts and ends at one node."""
        # Half 2k goes along link k, and half 2k + 1 goes against it.
        tail, halves = network.ends.ravel(), np.arange(network.ends.size)
        by_node = np.argsort(tail, kind="stable")
        first = offsets(network.arms)[:-1][_passed_through(network)]
        one, other = by_node[first], by_node[first + 1]
        last = halves.copy()
        last[one ^ 1], last[other ^ 1] = other, one
        left = (last != halves).astype(np.int64)
        while left[last].any():  # each round looks twice as far ahead
            left, last = left + left[last], last[last]
        kept = np.flatnonzero(last < last[halves ^ 1])
        kept = kept[np.lexsort((-left[kept], last[kept]))]
        stretch = np.cumsum(run_starts(last[kept])) - 1
        return cls(network, kept // 2, stretch, np.column_stack([tail[kept], tail[kept ^ 1]]))

    @cached_property
    def rows(self) -> Array:
        """The first and the last row of each stretch, as (stretches, 2)."""
        edges = offsets(np.bincount(self.stretch))
        return np.column_stack([edges[:-1], edges[1:] - 1])

    @cached_property
    def ends(self) -> Array:
        """The first and the last node of each stretch, as (stretches, 2)."""
        return self.steps[self.rows, np.arange(2)]

    @cached_property
    def along(self) -> Array:
        """The metres before each row when all stretches lie end to end, and then the total."""
        return np.append(0, np.cumsum(self.network.metres[self.link]))

    @cached_property
    def metres(self) -> Array:
        """The length of each stretch."""
        return self.along[self.rows[:, 1] + 1] - self.along[self.rows[:, 0]]

    def at(self, stretch: Array, metres: Array) -> Array:
        """Return the positions that lie so many metres along these stretches."""
        first, last = self.rows[stretch].T
        wanted = self.along[first] + metres
        row = (np.searchsorted(self.along, wanted) - 1).clip(first, last)
        start, end = self.network.nodes[self.steps[row]].T
        share = (wanted - self.along[row]) / np.maximum(np.abs(end - start), 1e-9)
        return start + share.clip(0, 1) * (end - start)


def _passed_through(network: Network) -> Array:
    """Mark the nodes that are in the middle of a stretch."""
    passed, group = network.arms == 2, linked_groups(network.ends, len(network.nodes))
    is_ring = np.bincount(group, ~passed) == 0
    passed[lowest_of_each(group, network.x)[is_ring]] = False
    return passed
