"""The roads as a directed graph, whose edges cost seconds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra

from ...base.arrays import Array, lowest_of_each, offsets
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.layer import Layer, lowercase_words
from ...geo.neighbours import linked_groups, point_tree
from .segments import Roads

#: Metres within which vertices are one node.
TOLERANCE = 0.5
#: km/h, where no speed is known.
USUAL_SPEED = 40.0
_WAYS = {
    **dict.fromkeys(("", "0", "no", "n", "false", "b", "both", "reversible", "alternating"), 0),
    **dict.fromkeys(("1", "yes", "y", "true", "f", "ft", "forward"), 1),
    **dict.fromkeys(("-1", "t", "tf", "reverse", "backward"), -1),
}


@dataclass(frozen=True)
class Network:
    """Nodes in metres, and the straight edges between them."""

    x: Array
    y: Array
    #: (edges, 2): the two nodes, in the direction that the road is drawn.
    ends: Array
    #: (edges, 2): the seconds along and against that direction; infinite the wrong way.
    seconds: Array

    @classmethod
    def from_roads(
        cls, roads: Roads, oneway_field: str | None, speed_field: str | None, feedback: Feedback
    ) -> Network:
        """Roads join where they share a vertex, so a bridge does not join the road below."""
        vertices = np.column_stack([roads.x.ravel(), roads.y.ravel()])
        node = linked_groups(
            point_tree(vertices).query_pairs(TOLERANCE, output_type="ndarray"), len(vertices)
        )
        x, y = vertices[np.unique(node, return_index=True)[1]].T
        ends = node.reshape(-1, 2)
        metres = np.hypot(np.diff(x[ends]), np.diff(y[ends]))
        way = _ways(roads.layer, oneway_field)[roads.feature, None]
        speed = _speeds(roads.layer, speed_field, feedback)[roads.feature, None] / 3.6
        seconds = np.where(way * np.array([1, -1]) < 0, np.inf, metres / speed)
        real = metres[:, 0] > 0
        network = cls(x, y, ends[real], seconds[real])
        if not real.any():
            raise InputError(
                tr(
                    'All lines of "{name}" are empty or have zero length. Choose another layer.',
                    name=roads.layer.name,
                )
            )
        share = (
            network.metres[np.isin(network.ends[:, 0], network.main_nodes())].sum()
            / network.metres.sum()
        )
        if share < 0.5:
            feedback.warn(
                tr(
                    "Only {share:.0%} of the roads can be reached from one another. Roads join "
                    "only at shared vertices: run Split with lines on the layer, and check the "
                    "one-way field.",
                    share=share,
                )
            )
        return network

    @property
    def metres(self) -> Array:
        """The length of each edge."""
        metres: Array = np.hypot(np.diff(self.x[self.ends]), np.diff(self.y[self.ends]))[:, 0]
        return metres

    def graph(self, cost: Array | None = None) -> sparse.csr_matrix:
        """(nodes, nodes): the least seconds, or `cost`, of the edges from one to the other."""
        flat = (self.seconds if cost is None else cost).ravel()
        start, end = self.ends.ravel(), self.ends[:, ::-1].ravel()
        arcs = lowest_of_each(start.astype(np.int64) * len(self.x) + end, flat)
        arcs = arcs[np.isfinite(flat[arcs])]
        return sparse.csr_matrix((flat[arcs], (start[arcs], end[arcs])), (len(self.x),) * 2)

    def main_nodes(self) -> Array:
        """The largest set of nodes that can all be reached from one another."""
        group = connected_components(self.graph(), connection="strong")[1]
        return np.flatnonzero(group == np.bincount(group).argmax())


@dataclass(frozen=True)
class Trees:
    """The cheapest routes from a few origins. Both arrays are (origins, nodes)."""

    cost: Array
    previous: Array

    @classmethod
    def grown(cls, graph: sparse.csr_matrix, origins: Array) -> Trees:
        """To every node that can be reached."""
        return cls(*dijkstra(graph, indices=origins, return_predecessors=True))

    def routes(self, tree: Array, destination: Array) -> tuple[Array, Array]:
        """The nodes from each tree's origin to a destination, end to end, and their counts."""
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


def _ways(layer: Layer, field: str | None) -> Array:
    """For each feature: 1 along the line only, -1 against it only, 0 both ways."""
    if not field:
        return np.zeros(len(layer))
    words = lowercase_words(layer, field).str.replace(r"\.0$", "", regex=True)
    ways = words.map(_WAYS)
    if ways.isna().any():
        raise InputError(
            tr(
                'Field "{field}" holds "{value}", which does not say which way a road runs. Use '
                "yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).",
                field=field,
                value=layer.column(field).astype(object)[ways.isna()].iloc[0],
            )
        )
    return np.asarray(ways, dtype=float)


def _speeds(layer: Layer, field: str | None, feedback: Feedback) -> Array:
    if not field:
        return np.full(len(layer), USUAL_SPEED)
    speeds = pd.Series(layer.numbers(field))
    unknown = ~(speeds > 0)
    if unknown.any():
        feedback.info(
            tr(
                "Roads with no speed: {count:,}. {speed:g} km/h is used for them.",
                count=int(unknown.sum()),
                speed=USUAL_SPEED,
            )
        )
    return np.asarray(speeds.mask(unknown, USUAL_SPEED))
