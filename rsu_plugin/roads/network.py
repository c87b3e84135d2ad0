"""The road network: nodes, and the straight links between them. `joining.py` builds it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..base.arrays import Array, lowest_of_each, same_as_next, spread

#: In `Network.road`, a direction that may not be driven.
CLOSED = -1
#: Metres. A link that joins a line's end to a road may have no length, and must still take time.
_SHORTEST = 0.001


@dataclass(frozen=True)
class Network:
    """Roads that are split wherever they meet, with one link between two neighbouring nodes."""

    #: Positions as x + iy, in metres.
    nodes: Array
    #: (links, 2): the two nodes, and the height at each.
    ends: Array
    z: Array
    #: (links, 2): the layer's feature that is driven along the link, and the one driven against it.
    #: The feature's fields give the link its name, class and lanes.
    road: Array
    #: For each feature: its speed, and 0 on the ground, more on a bridge or less in a tunnel.
    kmh: Array
    levels: Array
    #: Whether the layer is drawn so that lines meet where they cross, with no shared vertex.
    joins_crossings: bool = False

    @cached_property
    def x(self) -> Array:
        """The easting of each node."""
        return self.nodes.real.copy()

    @cached_property
    def y(self) -> Array:
        """The northing of each node."""
        return self.nodes.imag.copy()

    @property
    def across(self) -> float:
        """The metres from corner to corner of the box round the roads."""
        return float(np.hypot(np.ptp(self.x), np.ptp(self.y)))

    @cached_property
    def arms(self) -> Array:
        """The number of links that meet at each node."""
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    @cached_property
    def tails(self) -> Array:
        """The node that each arc leaves. Arc 2k goes along link k, and arc 2k + 1 against it."""
        return self.ends.ravel()

    @cached_property
    def heads(self) -> Array:
        """The node that each arc leads to."""
        return self.ends[:, ::-1].ravel()

    @cached_property
    def start(self) -> Array:
        """The position at which each link starts."""
        return self.nodes[self.ends[:, 0]]

    @cached_property
    def step(self) -> Array:
        """The vector from each link's start to its end."""
        return self.nodes[self.ends[:, 1]] - self.start

    @cached_property
    def metres(self) -> Array:
        """The length of each link."""
        return np.abs(self.step)

    @cached_property
    def feature(self) -> Array:
        """One feature of the layer that each link is a part of."""
        return np.maximum(*self.road.T)

    @cached_property
    def level(self) -> Array:
        """The level of each link."""
        return self.levels[self.feature]

    @cached_property
    def seconds(self) -> Array:
        """The time along and against each link, as (links, 2). It is infinite the wrong way."""
        seconds = self.metres.clip(_SHORTEST)[:, None] / (self.kmh[self.road] / 3.6)
        return np.where(self.road == CLOSED, np.inf, seconds)

    def height(self, link: Array, share: Array) -> Array:
        """Return the height at this share of the length of these links."""
        return self.z[link, 0] * (1 - share) + self.z[link, 1] * share

    @cached_property
    def graph(self) -> sparse.csr_matrix:
        """A matrix of the seconds from each node to its neighbours."""
        return self.weighted(self.seconds)

    def weighted(self, cost: Array) -> sparse.csr_matrix:
        """Return a matrix like `graph`, with a cost of (links, 2) in place of the seconds."""
        flat = cost.ravel()
        is_open = np.isfinite(flat)
        start, end = self.tails[is_open], self.heads[is_open]
        return sparse.csr_matrix((flat[is_open], (start, end)), (len(self.nodes),) * 2)

    @cached_property
    def is_main(self) -> Array:
        """A flag for each node of the largest set whose nodes can all reach one another."""
        group = connected_components(self.graph, connection="strong")[1]
        return np.asarray(group == np.bincount(group).argmax())

    def distinct(self) -> Network:
        """Drop links from a node to itself, and merge the links between the same two nodes.

        In each direction, the merged link is the fastest road that is open.
        """
        low, high = np.sort(self.ends, axis=1).astype(np.int64).T
        _, kept, merged = np.unique(
            low * len(self.nodes) + high, return_index=True, return_inverse=True
        )
        is_reversed = self.ends[:, 0] != self.ends[kept[merged], 0]
        # Column by column, so that of equally fast roads the one drawn in that direction wins.
        road = self.road.T.ravel()
        direction = np.append(2 * merged + is_reversed, 2 * merged + ~is_reversed)
        fastest = lowest_of_each(direction, np.where(road == CLOSED, 0, -self.kmh[road]))
        is_link = low[kept] != high[kept]
        road, kept = road[fastest].reshape(-1, 2)[is_link], kept[is_link]
        return replace(self, ends=self.ends[kept], z=self.z[kept], road=road)

    def with_nodes(self, places: Array) -> tuple[Network, Array]:
        """Add nodes at these positions. Return the network, and the numbers of the new nodes."""
        numbers = len(self.nodes) + np.arange(len(places), dtype=np.int64)
        return replace(self, nodes=np.append(self.nodes, places)), numbers

    def with_links(self, ends: Array, feature: Array) -> Network:
        """Add links of these features, which can be driven both ways."""
        return replace(
            self,
            ends=np.concatenate([self.ends, ends]),
            z=np.concatenate([self.z, np.zeros(ends.shape)]),
            road=np.concatenate([self.road, np.column_stack([feature, feature])]),
        ).distinct()

    def through(self, link: Array, share: Array, node: Array) -> Network:
        """Split these links at these shares of their length, and lead them through these nodes."""
        if not len(link):
            return self
        own = np.arange(len(self.ends))
        link = np.concatenate([own, link, own])
        share = np.concatenate([np.zeros(len(own)), share, np.ones(len(own))])
        node = np.concatenate([self.ends[:, 0], node, self.ends[:, 1]])
        order = np.lexsort((share, link))
        rows = np.flatnonzero(same_as_next(link[order]))
        pairs = order[rows[:, None] + np.arange(2)]
        z, road = self.height(link, share)[pairs], self.road[link[pairs[:, 0]]]
        return replace(self, ends=node[pairs], z=z, road=road).distinct()

    def cut_to(self, metres: float) -> Network:
        """Split the links evenly, so that none is longer than this."""
        pieces = np.ceil(self.metres / metres).astype(np.int64).clip(1)
        link, cut = spread(pieces - 1)
        share = (cut + 1) / pieces[link]
        network, nodes = self.with_nodes(self.start[link] + share * self.step[link])
        return network.through(link, share, nodes)
