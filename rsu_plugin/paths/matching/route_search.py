"""The cheapest route over the network for each step from one fix to the next."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Callable

import numpy as np
from scipy import sparse

from ...area.zones.zones import Lines
from ...base.arrays import Array, locate, offsets, run_starts, spread
from ...geo.projection import Extent
from ...roads.attributes import USUAL_SPEED
from ...roads.network import Network
from ...roads.routing import Trees
from .snapping import Snaps
from .tree_growth import grow_trees

#: Seconds that a metre between a fix and its road costs: as much as five metres along one.
_OFF_ROAD = 5 / (USUAL_SPEED / 3.6)
#: A road with k times the usual fixes per metre seems quicker by this power of 1 + k.
_POPULARITY_POWER = 1 / 3
#: Metres. Steps that start in one tile are searched within the same roads.
_TILE = 500.0
#: Origins times nodes in one patch, which bounds the memory of its trees.
_TREE_CELLS = 4_000_000
#: The most origins times nodes, and the most steps, in a lot: patches that are searched together.
_LOT_CELLS, _LOT_STEPS = 2_000_000, 20_000


@dataclass(frozen=True)
class Routes:
    """Each step's first fix and its number of nodes; and the nodes, end to end."""

    step: Array
    lengths: Array
    nodes: Array


@dataclass(frozen=True)
class Patch:
    """Steps that lie near one another, and the sorted nodes that their routes may pass."""

    steps: Array
    nodes: Array
    #: The number of nodes at which the routes may start.
    origins: int


@dataclass(frozen=True)
class _Ways:
    """The ways out of each step's start, or in to its end. Both arrays are (steps, ways)."""

    cost: Array
    #: An index into `Trees`: the tree that a way out leads to, or the node that a way in leaves.
    index: Array

    @property
    def cheapest(self) -> Array:
        """The index of each step's cheapest way."""
        return self.index[np.arange(len(self.cost)), self.cost.argmin(axis=1)]


class RouteFinder:
    """Finds routes for one set of fixes, whose `snaps` also tell which roads drivers prefer."""

    def __init__(
        self, network: Network, fixes: Lines, snaps: Snaps, check: Callable[[], object]
    ) -> None:
        """Make popular roads cheaper. `check` is called often, and may raise to stop the work."""
        self._network, self._fixes, self._snaps, self._check = network, fixes, snaps, check
        self._cost = network.seconds / _popularity(network, snaps)[:, None] ** _POPULARITY_POWER
        self._graph = network.weighted(self._cost)
        edge = np.where(np.isfinite(snaps.metres), snaps.edge, snaps.edge[:, :1])
        #: (fixes, ways): a way leads from a fix to the node at either end of each choice.
        self._way_nodes = network.ends[edge].reshape(len(edge), -1)

    def lots(self, steps: Array, metres: Array, margin: float) -> Iterator[list[Patch]]:
        """Group steps of these lengths into lots that `find` has room for.

        Roads are searched within `margin` metres round the fixes.
        """
        tiles = _by_tile(self._fixes, steps, metres)
        lot: list[Patch] = []
        taken = origins = width = 0
        for patch in chain.from_iterable(self._patches(tile, margin) for tile in tiles):
            cells = (origins + patch.origins) * max(width, len(patch.nodes))
            if lot and (cells > _LOT_CELLS or taken + len(patch.steps) > _LOT_STEPS):
                yield lot
                lot, taken, origins, width = [], 0, 0, 0
            lot.append(patch)
            taken, origins = taken + len(patch.steps), origins + patch.origins
            width = max(width, len(patch.nodes))
        if lot:
            yield lot

    def find(self, patches: Sequence[Patch]) -> Routes:
        """Return the cheapest route of each step in the patches. A step with none is left out."""
        steps = np.concatenate([patch.steps for patch in patches])
        roads = _PatchGraph(self._graph, patches)
        patch = spread(np.array([len(own.steps) for own in patches]))[0][:, None]
        start, end = self._snaps.take(steps), self._snaps.take(steps + 1)
        exits, entries = (roads.row(patch, self._way_nodes[fix]) for fix in (steps, steps + 1))
        origins, tree = np.unique(exits, return_inverse=True)
        out = _Ways(self._way_costs(start, leaving=True), tree.reshape(exits.shape))
        into = _Ways(self._way_costs(end, leaving=False), entries - roads.starts[patch])
        trees = self._trees(roads, origins, out, into)

        # (steps, ways out of the start, ways in to the end)
        between = trees.cost[out.index[:, :, None], into.index[:, None, :]]
        total = (out.cost[:, :, None] + between + into.cost[:, None, :]).reshape(len(steps), -1)
        best, direct = total.min(axis=1), self._along_one_edge(start, end)
        turns, stays = np.flatnonzero(best < direct), np.isfinite(direct) & (direct <= best)
        way_out, way_in = np.divmod(total.argmin(axis=1)[turns], entries.shape[1])
        route, lengths = trees.routes(out.index[turns, way_out], into.index[turns, way_in])
        nodes = roads.nodes[route + np.repeat(roads.starts[patch[turns, 0]], lengths)]
        found = np.append(steps[turns], steps[stays])
        return Routes(found, np.pad(lengths, (0, stays.sum())), nodes)

    def _trees(self, roads: _PatchGraph, origins: Array, out: _Ways, into: _Ways) -> Trees:
        """Grow a tree from each origin, only as far as it may give a step its cheapest route.

        The route to beat takes a step's cheapest way out and its cheapest way in. Another can only
        win by saving more in between than its way out costs extra.
        """
        to_beat = out.cheapest, into.cheapest
        # (ways, steps), since numpy is slow along short rows.
        extra_cost, tree = (out.cost.T - out.cost.min(axis=1)).copy(), out.index.T.copy()

        def wanted(cost: Array, final: float) -> Array:
            self._check()
            may_win = extra_cost < cost[to_beat] - final
            return np.bincount(tree.compress(may_win.ravel()), minlength=len(origins)) > 0

        first = roads.starts[roads.patch[origins]]
        return grow_trees(roads.graph, first, origins - first, roads.width, wanted)

    def _patches(self, steps: Array, margin: float) -> Iterator[Patch]:
        """Yield one patch for a tile's steps, or several if its trees would be too large."""
        self._check()
        fixes = np.append(steps, steps + 1)
        x, y = self._fixes.x[fixes], self._fixes.y[fixes]
        near = Extent.of(x, y).grown(margin).holds(self._network.x, self._network.y)
        near[self._way_nodes[fixes]] = True
        patch = Patch(steps, np.flatnonzero(near), len(np.unique(self._way_nodes[steps])))
        if patch.origins * len(patch.nodes) <= _TREE_CELLS or len(steps) == 1:
            yield patch
            return
        along = max(x[: len(steps)], y[: len(steps)], key=np.ptp)
        for half in np.array_split(steps[np.argsort(along)], 2):
            yield from self._patches(half, margin)

    def _way_costs(self, snaps: Snaps, leaving: bool) -> Array:
        """Return (fixes, ways) costs from each fix to each way's node, or from there to it."""
        share = np.stack([snaps.share, 1 - snaps.share], axis=-1).clip(1e-9)
        # Toward an edge's first node is against the edge, and away from it is along it.
        cost = self._cost[snaps.edge][..., ::-1] if leaving else self._cost[snaps.edge]
        total: Array = share * cost + _OFF_ROAD * snaps.metres[..., None]
        return total.reshape(len(total), -1)

    def _along_one_edge(self, start: Snaps, end: Snaps) -> Array:
        """Return the cost of each step that need pass no node, and infinity for the others."""
        edge, ahead = start.edge[:, :, None], end.share[:, None, :] - start.share[:, :, None]
        seconds = np.abs(ahead).clip(1e-9) * self._cost[edge, (ahead < 0).astype(np.int64)]
        total = seconds + _OFF_ROAD * (start.metres[:, :, None] + end.metres[:, None, :])
        return np.where(edge == end.edge[:, None, :], total, np.inf).min(axis=(1, 2))


class _PatchGraph:
    """One graph that holds a copy of each patch's roads. A row of it is a node of a patch."""

    def __init__(self, whole: sparse.csr_matrix, patches: Sequence[Patch]) -> None:
        sizes = np.array([len(patch.nodes) for patch in patches])
        #: The most rows of a patch, and the first row of each.
        self.width, self.starts = int(sizes.max()), offsets(sizes)
        #: For each row, its patch and its node in the network.
        self.patch, self.nodes = (
            spread(sizes)[0],
            np.concatenate([patch.nodes for patch in patches]),
        )
        self._span = whole.shape[0]
        self._keys = self.patch * self._span + self.nodes
        arcs = whole[self.nodes].tocoo()
        end = self.row(self.patch[arcs.row], arcs.col)
        inside = np.flatnonzero(end >= 0)
        self.graph = sparse.csr_matrix(
            (arcs.data[inside], (arcs.row[inside], end[inside])), (len(self.nodes),) * 2
        )

    def row(self, patch: Array, node: Array) -> Array:
        """Return the row of each node in its patch, or -1 if the patch lacks the node."""
        return locate(self._keys, patch * self._span + node)


def _by_tile(fixes: Lines, steps: Array, metres: Array) -> list[Array]:
    """Group the steps by their start's tile. Long ones go apart, so as not to widen the search."""
    keys = (np.floor(fixes.x[steps] / _TILE), np.floor(fixes.y[steps] / _TILE), metres > 6 * _TILE)
    order = np.lexsort(keys)
    return np.split(steps[order], np.flatnonzero(run_starts(*(key[order] for key in keys))))[1:]


def _popularity(network: Network, snaps: Snaps) -> Array:
    """Return, for each edge, 1 plus its fixes per metre as a multiple of the average."""

    def with_neighbours(values: Array) -> Array:  # one edge alone has too few fixes to tell
        return np.bincount(network.ends.ravel(), np.repeat(values, 2))[network.ends].sum(axis=1)

    seen = np.bincount(snaps.edge[np.isfinite(snaps.metres[:, 0]), 0], minlength=len(network.ends))
    usual = max(seen.sum() / network.metres.sum(), 1e-12)
    return 1 + with_neighbours(seen) / with_neighbours(network.metres) / usual
