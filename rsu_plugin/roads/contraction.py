"""The quickest routes from many origins, on a network whose costs change from search to search.

Most nodes have few neighbours. They are taken out in rounds, and shortcuts keep the costs between
the others. Dijkstra's search runs on the small core that is left, and the nodes are then put back
in reverse, each at the least cost over its neighbours.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array, offsets, run_starts, spread
from .network import Network

#: For each round, the most neighbours that a node may have to be taken out.
_ROUNDS = (2, 3, 3, 4, 4, 5, 5, 6, 6, 6, 7, 7, 7)


class _Round(NamedTuple):
    """Nodes that are taken out together. No two of them are neighbours."""

    nodes: Array
    #: (nodes, neighbours): each neighbour, and the arc from it. A short row repeats its last.
    neighbour: Array
    arriving: Array
    #: Each way from one neighbour to another: its two arcs, and the shortcut that it may improve.
    first: Array
    second: Array
    shortcut: Array


@dataclass(frozen=True)
class Routes:
    """Routes as arcs of the network, end to end. Route r has the next `lengths[r]` of them."""

    arcs: Array
    lengths: Array


class Router:
    """A network that is prepared for searches from some of its nodes."""

    def __init__(self, network: Network, origins: Array) -> None:
        """Contract the network. The origins stay in the core."""
        size = len(network.nodes)
        self._tail, head = network.tails.astype(np.int64), network.heads.astype(np.int64)
        self._arriving = _padded(head, np.arange(len(head)), np.arange(size))
        # The arcs that are left, and their numbers: the network's own, and then the shortcuts.
        tail, arc, self._arcs = self._tail, np.arange(len(head)), len(head)
        self._rounds: list[_Round] = []
        can_go = ~np.isin(np.arange(size), origins) & (network.arms > 0)
        for most in _ROUNDS:
            goes = _apart(can_go & (np.bincount(head, minlength=size) <= most), tail, head)
            if not goes.any():
                continue
            can_go &= ~goes
            tail, head, arc = self._take_out(goes, tail, head, arc)
        self._core = np.union1d(tail, origins)
        self._core_arcs = arc, tuple(np.searchsorted(self._core, ends) for ends in (tail, head))

    def _take_out(
        self, goes: Array, tail: Array, head: Array, arc: Array
    ) -> tuple[Array, Array, Array]:
        """Record a round, and return the arcs that are left, with the new shortcuts."""
        size = len(goes)
        into, out = (np.flatnonzero(goes[ends]) for ends in (head, tail))
        out = out[np.argsort(tail[out], kind="stable")]
        leaving = np.bincount(tail[out], minlength=size)
        way, place = spread(leaving[head[into]])
        first, second = into[way], out[offsets(leaving)[head[into]][way] + place]
        first, second = (rows[tail[first] != head[second]] for rows in (first, second))
        stays = ~(goes[tail] | goes[head])
        keys = np.append(tail[stays] * size + head[stays], tail[first] * size + head[second])
        distinct, which = np.unique(keys, return_inverse=True)
        numbers = np.full(len(distinct), -1)
        numbers[which[: stays.sum()]] = arc[stays]
        new = np.flatnonzero(numbers < 0)
        numbers[new], self._arcs = self._arcs + np.arange(len(new)), self._arcs + len(new)
        nodes, shortcut = np.unique(head[into]), numbers[which[stays.sum() :]]
        rows, order = _padded(head[into], into, nodes), np.argsort(shortcut, kind="stable")
        ways = arc[first[order]], arc[second[order]], shortcut[order]
        self._rounds.append(_Round(nodes, tail[rows], arc[rows], *ways))
        return distinct // size, distinct % size, numbers

    def costs(self, of_arcs: Array, origins: Array) -> Array:
        """Return the least cost from each origin to each node, as (nodes, origins)."""
        cost = np.append(of_arcs, np.full(self._arcs - len(of_arcs), np.inf))
        for taken in self._rounds:
            starts = np.flatnonzero(run_starts(taken.shortcut))
            through = np.minimum.reduceat(cost[taken.first] + cost[taken.second], starts)
            cost[taken.shortcut[starts]] = np.minimum(cost[taken.shortcut[starts]], through)
        (arc, (tail, head)), size = self._core_arcs, len(self._core)
        is_open = np.isfinite(cost[arc])
        core = sparse.csr_matrix((cost[arc][is_open], (tail[is_open], head[is_open])), (size, size))
        least = np.full((len(self._arriving), len(origins)), np.inf)
        least[self._core] = dijkstra(core, indices=np.searchsorted(self._core, origins)).T
        for taken in reversed(self._rounds):
            best = np.full((len(taken.nodes), len(origins)), np.inf)
            for neighbour, arriving in zip(taken.neighbour.T, taken.arriving.T):
                np.minimum(best, least.take(neighbour, 0) + cost[arriving, None], out=best)
            least[taken.nodes] = best
        return least

    def routes(self, of_arcs: Array, least: Array, tree: Array, destination: Array) -> Routes:
        """Trace the routes to these nodes, each by its column `tree` of the `costs`.

        A destination that cannot be reached, or is the origin, gets a route of no arc.
        """
        width, flat = least.shape[1], least.ravel()
        left = least[destination, tree]
        route = np.flatnonzero((left > 0) & (left < np.inf))
        node, tree = destination[route], tree[route]
        lengths, levels = np.zeros(len(destination), dtype=np.int64), []
        while len(route):  # all routes at once, one arc back at a time
            arcs = self._arriving.take(node, 0)
            before = flat.take(self._tail.take(arcs) * width + tree[:, None])
            best = np.arange(len(route)), (before + of_arcs.take(arcs)).argmin(axis=1)
            levels.append((route, arcs[best]))
            lengths[route] += 1
            goes_on = before[best] > 0
            route, tree, node = route[goes_on], tree[goes_on], self._tail[arcs[best][goes_on]]
        ends, found = offsets(lengths)[1:], np.empty(lengths.sum(), dtype=np.int32)
        for back, (route, arcs) in enumerate(levels, 1):
            found[ends[route] - back] = arcs
        return Routes(found, lengths)


def _apart(wanted: Array, tail: Array, head: Array) -> Array:
    """Choose many of the wanted nodes, but no two neighbours."""
    chosen, wanted = np.zeros_like(wanted), wanted.copy()
    priority = np.random.default_rng(0).permutation(len(wanted))
    for _ in range(3):
        wins = wanted.copy()
        wins[head[wanted[tail] & (priority[tail] < priority[head])]] = False
        chosen |= wins
        wanted &= ~wins
        wanted[head[wins[tail]]] = False
    return chosen


def _padded(group: Array, values: Array, wanted: Array) -> Array:
    """Return a row of values for each wanted group. A short row repeats its last value."""
    order = np.argsort(group, kind="stable")
    first, past = (np.searchsorted(group[order], wanted, side) for side in ("left", "right"))
    places = first[:, None] + np.arange((past - first).max(initial=1))
    return values[order][np.minimum(places, past[:, None] - 1)]
