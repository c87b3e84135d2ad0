"""Thousands of small trees of cheapest routes, grown side by side.

The costs are those of scipy's `dijkstra`. But that cannot stop a tree once it has reached its
destinations, and it holds the interpreter lock, so that a second core stays idle.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import sparse

from ...base.arrays import Array, offsets, spread
from ...roads.routing import Trees

#: In mean arcs, how far the trees grow in a round. Further saves rounds, but more work is redone.
_STRIDE = 1.5
#: The number of rounds between two checks of which trees are still wanted.
_ASK_EVERY = 3


def grow_trees(
    graph: sparse.csr_matrix,
    first: Array,
    origins: Array,
    width: int,
    wanted: Callable[[Array, float], Array],
) -> Trees:
    """Grow a tree of cheapest routes from each origin, as far as it is wanted.

    Args:
        graph: Parts that no arc leaves, each of at most `width` consecutive nodes.
        first: For each tree, the first node of its part. Its nodes are numbered from there.
        origins: For each tree, the node that it grows from.
        width: The nodes that a tree has room for.
        wanted: Takes the costs so far, and a cost up to which they are final. It tells which
            trees should grow further, and may raise to stop the work.
    """
    shape = len(origins), width
    trees = Trees(np.full(shape, np.inf), np.full(shape, -1, dtype=np.int32))
    # A place is a node of a tree, as an index into these two.
    cost, previous = trees.cost.ravel(), trees.previous.ravel()
    arcs_from = np.diff(graph.indptr)
    hop = graph.indices - spread(arcs_from)[0]
    stride = _STRIDE * graph.data.sum() / max(graph.nnz, 1)

    def branch(tips: Array, reached: Array) -> tuple[Array, Array]:
        """Follow every arc from these places. Return those that became cheaper, and their costs."""
        tree = tips // width
        node = tips - tree * width
        row = first[tree] + node
        arcs = arcs_from[row]
        tip = np.repeat(np.arange(len(tips)), arcs)
        arc = (graph.indptr[row] - offsets(arcs)[:-1])[tip] + np.arange(len(tip))
        place, offer = tips[tip] + hop[arc], reached[tip] + graph.data[arc]
        place, offer, tip = _where(offer < cost[place], place, offer, tip)
        via = node[tip]
        _keep_lowest(cost, previous, place, offer, via)
        place, offer = _where(previous[place] == via, place, offer)
        return place, offer

    tips, reached = np.arange(len(origins), dtype=np.int64) * width + origins, np.zeros(shape[0])
    cost[tips], rounds = 0, 0
    while len(tips):
        final = float(reached.min())
        due = reached <= final + stride
        now, at = _where(due, tips, reached)
        cheaper, offers = branch(*_where(at == cost[now], now, at))  # the others were overtaken
        tips, reached = _where(~due, tips, reached)
        tips, reached = np.append(tips, cheaper), np.append(reached, offers)
        if rounds % _ASK_EVERY == 0:
            tips, reached = _where(wanted(trees.cost, final)[tips // width], tips, reached)
        rounds += 1
    return trees


def _keep_lowest(cost: Array, previous: Array, place: Array, offer: Array, via: Array) -> None:
    """Write each place's lowest offer. Numpy keeps the last, so lower ones are written again."""
    while len(place):
        cost[place], previous[place] = offer, via
        place, offer, via = _where(offer < cost[place], place, offer, via)


def _where(kept: Array, *columns: Array) -> list[Array]:
    """Return the kept rows of each column. Row numbers find scattered rows quicker than flags."""
    rows = kept.nonzero()[0]
    return [column[rows] for column in columns]
