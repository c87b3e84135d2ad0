"""The cheapest route over the network for each step from one fix to the next."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..area.roads.graph import USUAL_SPEED, Network, Trees
from ..area.zones.zones import Lines
from ..base.arrays import Array
from ..geo.projection import Extent
from .snapping import Snaps

#: Seconds that a metre between a fix and its road costs: as much as five metres along one.
_OFF_ROAD = 5 / (USUAL_SPEED / 3.6)
#: A road with k times the usual fixes per metre seems quicker by this power of 1 + k.
_PULL = 1 / 3
#: Metres round the fixes within which roads are searched.
_MARGIN = 400.0
#: Origins times nodes in one search, which bounds its memory and how long a cancel waits.
_TREE_CELLS = 4_000_000


@dataclass(frozen=True)
class Routes:
    """Each step's first fix and its number of nodes; and the nodes, end to end."""

    step: Array
    lengths: Array
    nodes: Array

    @classmethod
    def concatenate(cls, parts: Sequence[Routes]) -> Routes:
        """The routes of all the parts."""
        columns = [(it.step, it.lengths, it.nodes) for it in parts] or [
            (np.empty(0, np.int64),) * 3
        ]
        return cls(*map(np.concatenate, zip(*columns)))


class RouteFinder:
    """For one set of fixes, whose `snaps` also tell which roads drivers prefer."""

    def __init__(
        self, network: Network, fixes: Lines, snaps: Snaps, check: Callable[[], object]
    ) -> None:
        """`check` is called between searches, and may raise to stop the work."""
        self._network, self._fixes, self._snaps, self._check = network, fixes, snaps, check
        self._cost = network.seconds / _popularity(network, snaps)[:, None] ** _PULL
        self._graph = network.graph(self._cost)

    def find(self, steps: Array) -> Routes:
        """The routes of steps that lie near one another. A step with none is left out."""
        self._check()
        start, end = self._snaps.take(steps), self._snaps.take(steps + 1)
        exit_node, exit_cost = self._ways(start, leaving=True)
        entry_node, entry_cost = self._ways(end, leaving=False)
        x, y = (axis[np.append(steps, steps + 1)] for axis in (self._fixes.x, self._fixes.y))
        near = Extent.of(x, y).grown(_MARGIN).holds(self._network.x, self._network.y)
        near[exit_node], near[entry_node] = True, True
        nodes = np.flatnonzero(near)
        origins, tree = np.unique(np.searchsorted(nodes, exit_node), return_inverse=True)
        if len(origins) * len(nodes) > _TREE_CELLS and len(steps) > 1:
            along = max(x[: len(steps)], y[: len(steps)], key=np.ptp)
            halves = np.array_split(steps[np.argsort(along)], 2)
            return Routes.concatenate([self.find(half) for half in halves])

        trees = Trees.grown(self._graph[nodes][:, nodes], origins)
        tree, target = tree.reshape(exit_node.shape), np.searchsorted(nodes, entry_node)
        # (steps, ways out of the start, ways in to the end)
        between = trees.cost[tree[:, :, None], target[:, None, :]]
        total = exit_cost[:, :, None] + between + entry_cost[:, None, :]
        way_out, way_in = np.divmod(total.reshape(len(steps), -1).argmin(axis=1), target.shape[1])
        best, direct = total.min(axis=(1, 2)), self._along_one_edge(start, end)
        turns, stays = np.flatnonzero(best < direct), np.isfinite(direct) & (direct <= best)
        route, lengths = trees.routes(tree[turns, way_out[turns]], target[turns, way_in[turns]])
        return Routes(
            np.append(steps[turns], steps[stays]), np.pad(lengths, (0, stays.sum())), nodes[route]
        )

    def _ways(self, snaps: Snaps, leaving: bool) -> tuple[Array, Array]:
        """(fixes, 2 * choices): the node at either end of each choice, and the cost of the way."""
        share = np.stack([snaps.share, 1 - snaps.share], axis=-1).clip(1e-9)
        # Toward an edge's first node is against the edge, and away from it is along it.
        cost = self._cost[snaps.edge][..., ::-1] if leaving else self._cost[snaps.edge]
        total = share * cost + _OFF_ROAD * snaps.metres[..., None]
        edge = np.where(np.isfinite(snaps.metres), snaps.edge, snaps.edge[:, :1])
        return self._network.ends[edge].reshape(len(edge), -1), total.reshape(len(edge), -1)

    def _along_one_edge(self, start: Snaps, end: Snaps) -> Array:
        """The cost of each step that need pass no node, and infinity for the others."""
        edge, ahead = start.edge[:, :, None], end.share[:, None, :] - start.share[:, :, None]
        seconds = np.abs(ahead).clip(1e-9) * self._cost[edge, (ahead < 0).astype(np.int64)]
        total = seconds + _OFF_ROAD * (start.metres[:, :, None] + end.metres[:, None, :])
        return np.where(edge == end.edge[:, None, :], total, np.inf).min(axis=(1, 2))


def _popularity(network: Network, snaps: Snaps) -> Array:
    """For each edge, 1 plus its fixes per metre as a multiple of the usual."""

    def with_neighbours(values: Array) -> Array:  # one edge alone has too few fixes to tell
        return np.bincount(network.ends.ravel(), np.repeat(values, 2))[network.ends].sum(axis=1)

    seen = np.bincount(snaps.edge[np.isfinite(snaps.metres[:, 0]), 0], minlength=len(network.ends))
    usual = max(seen.sum() / network.metres.sum(), 1e-12)
    return 1 + with_neighbours(seen) / with_neighbours(network.metres) / usual
