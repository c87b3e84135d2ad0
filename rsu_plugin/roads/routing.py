"""Routes over the road network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, offsets
from ..base.feedback import Feedback
from ..base.language import tr
from .joining import join_roads
from .network import Network
from .segments import Roads


def network_for_routes(roads: Roads, feedback: Feedback) -> Network:
    """Build the network, and warn if most of it cannot be reached."""
    network = join_roads(roads, feedback)
    share = network.metres[network.is_main[network.ends[:, 0]]].sum() / network.metres.sum()
    if share < 0.5:
        feedback.warn(
            tr(
                "Only {share:.0%} of the roads can be reached from one another. Check the one-way "
                "field, and that the lines meet at their junctions.",
                share=share,
            )
        )
    return network


@dataclass(frozen=True)
class Trees:
    """The cheapest routes from a few origins. Both arrays are (origins, nodes)."""

    cost: Array
    previous: Array

    def routes(self, tree: Array, destination: Array) -> tuple[Array, Array]:
        """Return the nodes of each route to a destination, end to end, and the routes' sizes."""
        route, node = np.arange(len(tree)), destination
        lengths, levels = np.zeros(len(tree), dtype=np.int64), []
        while len(route):  # all routes at once, one step back at a time
            levels.append((route, node))
            lengths[route] += 1
            node = self.previous[tree[route], node]
            route, node = route[node >= 0], node[node >= 0]
        ends = offsets(lengths)[1:]
        nodes = np.empty(lengths.sum(), dtype=np.int64)
        for back, (route, node) in enumerate(levels, 1):
            nodes[ends[route] - back] = node
        return nodes, lengths
