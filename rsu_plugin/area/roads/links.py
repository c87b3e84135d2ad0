"""The roads as an undirected graph of straight links, and as stretches between its branches."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.arrays import Array, offsets, run_starts, same_as_next
from ...geo.neighbours import linked_groups


@dataclass(frozen=True)
class Links:
    """A position is x + iy, in metres."""

    nodes: Array
    #: (links, 2): the two nodes, and the height at each.
    ends: Array
    z: Array
    #: 0 on the ground, more on a bridge, and less in a tunnel.
    level: Array

    @cached_property
    def arms(self) -> Array:
        """How many links meet at each node."""
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    @cached_property
    def start(self) -> Array:
        """Where each link starts."""
        return self.nodes[self.ends[:, 0]]

    @cached_property
    def step(self) -> Array:
        """From each link's start to its end."""
        return self.nodes[self.ends[:, 1]] - self.start

    def height(self, link: Array, share: Array) -> Array:
        """The height this far along these links."""
        return self.z[link, 0] * (1 - share) + self.z[link, 1] * share

    def distinct(self) -> Links:
        """Without links from a node to itself, and with one link for each pair of nodes."""
        low, high = np.sort(self.ends, axis=1).astype(np.int64).T
        kept = np.unique(low * len(self.nodes) + high, return_index=True)[1]
        kept = kept[low[kept] != high[kept]]
        return Links(self.nodes, self.ends[kept], self.z[kept], self.level[kept])

    def with_nodes(self, places: Array) -> tuple[Links, Array]:
        """With more nodes; and their numbers."""
        numbers = len(self.nodes) + np.arange(len(places), dtype=np.int64)
        return replace(self, nodes=np.append(self.nodes, places)), numbers

    def through(self, link: Array, share: Array, node: Array) -> Links:
        """With these links led through these nodes, each at a share of its length."""
        own = np.arange(len(self.ends))
        link = np.concatenate([own, link, own])
        share = np.concatenate([np.zeros(len(own)), share, np.ones(len(own))])
        node = np.concatenate([self.ends[:, 0], node, self.ends[:, 1]])
        order = np.lexsort((share, link))
        rows = np.flatnonzero(same_as_next(link[order]))
        pairs = order[rows[:, None] + np.arange(2)]
        z = self.height(link, share)[pairs]
        return Links(self.nodes, node[pairs], z, self.level[link[pairs[:, 0]]]).distinct()

    def with_links(self, ends: Array) -> Links:
        """With more links, on the ground."""
        return Links(
            self.nodes,
            np.concatenate([self.ends, ends]),
            np.concatenate([self.z, np.zeros(ends.shape)]),
            np.append(self.level, np.zeros(len(ends))),
        ).distinct()


@dataclass(frozen=True)
class Stretches:
    """Runs of links with no branch. The arrays have a row for each link, in order of travel."""

    links: Links
    link: Array
    stretch: Array
    #: (links, 2): the two nodes, in order of travel.
    steps: Array

    @classmethod
    def of(cls, links: Links) -> Stretches:
        """Each link is in one. A ring with no branch starts and ends at one of its nodes."""
        # Half 2k goes along link k, and half 2k + 1 goes against it.
        tail, halves = links.ends.ravel(), np.arange(links.ends.size)
        by_node = np.argsort(tail, kind="stable")
        first = offsets(links.arms)[:-1][_passed_through(links)]
        one, other = by_node[first], by_node[first + 1]
        last = halves.copy()
        last[one ^ 1], last[other ^ 1] = other, one
        left = (last != halves).astype(np.int64)
        while left[last].any():  # each round looks twice as far ahead
            left, last = left + left[last], last[last]
        kept = np.flatnonzero(last < last[halves ^ 1])
        kept = kept[np.lexsort((-left[kept], last[kept]))]
        stretch = np.cumsum(run_starts(last[kept])) - 1
        return cls(links, kept // 2, stretch, np.column_stack([tail[kept], tail[kept ^ 1]]))

    @cached_property
    def rows(self) -> Array:
        """(stretches, 2): the first and the last row of each."""
        edges = offsets(np.bincount(self.stretch))
        return np.column_stack([edges[:-1], edges[1:] - 1])

    @cached_property
    def ends(self) -> Array:
        """(stretches, 2): the first and the last node of each."""
        return self.steps[self.rows, np.arange(2)]

    @cached_property
    def along(self) -> Array:
        """Metres before each row, with all stretches laid end to end; and the total."""
        return np.append(0, np.cumsum(np.abs(self.links.step[self.link])))

    @cached_property
    def metres(self) -> Array:
        """The length of each."""
        return self.along[self.rows[:, 1] + 1] - self.along[self.rows[:, 0]]

    def at(self, stretch: Array, metres: Array) -> Array:
        """The positions this far along these stretches."""
        first, last = self.rows[stretch].T
        wanted = self.along[first] + metres
        row = (np.searchsorted(self.along, wanted) - 1).clip(first, last)
        start, end = self.links.nodes[self.steps[row]].T
        share = (wanted - self.along[row]) / np.maximum(np.abs(end - start), 1e-9)
        return start + share.clip(0, 1) * (end - start)


def _passed_through(links: Links) -> Array:
    """Which nodes are in the middle of a stretch."""
    passed, group = links.arms == 2, linked_groups(links.ends, len(links.nodes))
    is_ring = np.bincount(group, ~passed) == 0
    passed[np.unique(group, return_index=True)[1][is_ring]] = False
    return passed
