"""Paths along roads: between two fixes, the vehicle is taken to drive the cheapest route."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy import sparse

from .arrays import Array, offsets, run_starts, spread
from .feedback import Feedback
from .fixes import Fixes
from .network import USUAL_SPEED, Network, Trees
from .paths import Joining, PathCounts, Paths, make_paths
from .projection import Extent
from .snapping import Snapper, Snaps
from .store import Store

#: Routing needs a search from every junction in each batch, so fewer and larger batches are
#: quicker.
BATCH_FIXES = 1_000_000
#: Metres. A shorter step is within the error of its fixes, and stays straight.
SHORTEST = 40.0
#: A route is plausible up to this many times the straight line, plus so many metres for going round
#: a block.
DETOUR, BLOCK = 2.5, 300.0
#: A fix at a junction or under a bridge may be on any of a few roads. Each metre off one costs this
#: many along it.
_CHOICES, _OFF_ROAD = 3, 5.0
#: Metres. Steps that start in one tile are routed together, on the roads round them alone.
_TILE, _MARGIN = 500.0, 400.0
#: A road with k times the usual fixes per metre seems quicker by this root of 1 + k.
_PULL = 1 / 3
_TREE_CELLS, _SNAPS_AT_ONCE = 4_000_000, 100_000


def join_along_roads(
    store: Store, network: Network, rules: Joining, fixes: int | None, feedback: Feedback
) -> list[PathCounts]:
    """As `store.join`.

    Given the number of fixes, progress is told from within the batches, which take long.
    """
    router, done = Router(network, Snapper(network), rules), 0.0
    if fixes is None:
        return store.join(router, feedback, BATCH_FIXES)

    def tick(more: float) -> None:
        nonlocal done
        done += more
        feedback.step(done / fixes)

    return store.join(replace(router, tick=tick), feedback.muted(), BATCH_FIXES)


@dataclass(frozen=True)
class Router:
    """Makes paths of fixes, and then leads them along the roads."""

    network: Network
    snapper: Snapper
    rules: Joining
    #: Is told each further number of fixes done, and may raise to stop the work.
    tick: Callable[[float], object] = float

    def __call__(self, fixes: Fixes) -> tuple[Paths, PathCounts]:
        """As `make_paths`."""
        paths, counts = make_paths(fixes, self.rules)
        straight = np.hypot(np.diff(paths.x), np.diff(paths.y))
        steps = np.flatnonzero(paths.joined[:-1] & (straight >= SHORTEST))
        if not len(steps):
            return paths, counts
        snaps = self._snap(paths)
        on_roads = steps[np.isfinite(snaps.metres[steps, 0] + snaps.metres[steps + 1, 0])]
        cost = self._costs(snaps)
        graph, found = self.network.graph(cost), [(steps[:0],) * 3]
        for group in _by_tile(paths, on_roads, straight[on_roads]):
            self.tick(len(fixes) * len(group) / len(on_roads))
            found.append(self._route(paths, group, snaps, cost, graph))
        step, nodes, lengths = map(np.concatenate, zip(*found))
        led, routed = self._lead(paths, step, nodes, lengths, straight[step])
        return led, replace(
            counts, totals=counts.totals + Counter(routed=routed, unrouted=len(steps) - routed)
        )

    def _snap(self, paths: Paths) -> Snaps:
        parts = []
        for start in range(0, len(paths.x), _SNAPS_AT_ONCE):
            self.tick(0)
            rows = slice(start, start + _SNAPS_AT_ONCE)
            parts.append(self.snapper.snap(paths.x[rows], paths.y[rows], _CHOICES))
        return Snaps(*map(np.concatenate, zip(*((it.edge, it.share, it.metres) for it in parts))))

    def _costs(self, snaps: Snaps) -> Array:
        """(edges, 2) seconds, less where many fixes lie: drivers keep to the main roads."""
        network = self.network
        seen = np.bincount(
            snaps.edge[np.isfinite(snaps.metres[:, 0]), 0], minlength=len(network.ends)
        )
        # Fixes per metre, over an edge and those that touch it, as one edge alone has too few to
        # tell.
        fixes, metres = (
            np.bincount(network.ends.ravel(), np.repeat(it, 2))[network.ends].sum(axis=1)
            for it in (seen, network.metres)
        )
        usual = seen.sum() / network.metres.sum()
        return network.seconds / (1 + fixes / metres / max(usual, 1e-12))[:, None] ** _PULL

    def _route(
        self, paths: Paths, steps: Array, snaps: Snaps, cost: Array, graph: sparse.csr_matrix
    ) -> tuple[Array, Array, Array]:
        """The steps that have a route, the nodes of the routes end to end, and their counts."""
        network, start, end = self.network, snaps.take(steps), snaps.take(steps + 1)
        (exit_node, exit_cost), (entry_node, entry_cost) = (
            self._ways(start, cost, True),
            self._ways(end, cost, False),
        )
        both = np.append(steps, steps + 1)
        box = Extent.of(paths.x[both], paths.y[both])
        near = box.grown(_MARGIN).holds(network.x, network.y)
        near[exit_node], near[entry_node] = True, True
        nodes = np.flatnonzero(near)
        local, target = graph[nodes][:, nodes], np.searchsorted(nodes, entry_node)

        origins, tree = np.unique(np.searchsorted(nodes, exit_node), return_inverse=True)
        tree = tree.reshape(exit_node.shape)
        if len(origins) * len(nodes) > _TREE_CELLS and len(steps) > 1:
            self.tick(0)
            order = steps[
                np.argsort(
                    paths.x[steps]
                    if np.ptp(paths.x[steps]) > np.ptp(paths.y[steps])
                    else paths.y[steps]
                )
            ]
            halves = (
                self._route(paths, half, snaps, cost, graph) for half in np.array_split(order, 2)
            )
            step, route, lengths = map(np.concatenate, zip(*halves))
            return step, route, lengths
        trees = Trees.grown(local, origins)

        # (steps, ways out of the start, ways in to the end)
        total = (
            exit_cost[:, :, None]
            + trees.cost[tree[:, :, None], target[:, None, :]]
            + entry_cost[:, None, :]
        )
        way_out, way_in = np.divmod(total.reshape(len(steps), -1).argmin(axis=1), target.shape[1])
        row = np.arange(len(steps))
        best, direct = total[row, way_out, way_in], self._along_one_edge(start, end, cost)
        by_nodes, stays = row[best < direct], row[np.isfinite(direct) & (direct <= best)]
        route, lengths = trees.routes(
            tree[by_nodes, way_out[by_nodes]], target[by_nodes, way_in[by_nodes]]
        )
        return steps[np.append(by_nodes, stays)], nodes[route], np.pad(lengths, (0, len(stays)))

    def _off_road(self, snaps: Snaps) -> Array:
        """What it costs to take a fix to be on each of its choices."""
        return _OFF_ROAD * snaps.metres / (USUAL_SPEED / 3.6)

    def _ways(self, snaps: Snaps, cost: Array, leaving: bool) -> tuple[Array, Array]:
        """(fixes, 2 * choices): the node at either end of each choice, and the cost of the way."""
        share = np.stack([snaps.share, 1 - snaps.share], axis=-1).clip(1e-9)
        # Leaving for an edge's first node is driving against it; arriving from that node is along
        # it.
        seconds = share * (cost[snaps.edge][..., ::-1] if leaving else cost[snaps.edge])
        edge = np.where(np.isfinite(snaps.metres), snaps.edge, snaps.edge[:, :1])
        total = seconds + self._off_road(snaps)[..., None]
        return self.network.ends[edge].reshape(len(edge), -1), total.reshape(len(edge), -1)

    def _along_one_edge(self, start: Snaps, end: Snaps, cost: Array) -> Array:
        """The cost of each step that need pass no node, and infinity for the others."""
        edge, ahead = start.edge[:, :, None], end.share[:, None, :] - start.share[:, :, None]
        seconds = np.abs(ahead).clip(1e-9) * cost[edge, (ahead < 0).astype(np.int64)]
        total = seconds + self._off_road(start)[:, :, None] + self._off_road(end)[:, None, :]
        return np.where(edge == end.edge[:, None, :], total, np.inf).min(axis=(1, 2))

    def _lead(
        self, paths: Paths, step: Array, nodes: Array, lengths: Array, straight: Array
    ) -> tuple[Paths, int]:
        """The paths with the plausible routes' nodes put in, at an even speed; and their number."""
        route, place = spread(lengths)
        x, y, fix = self.network.x[nodes], self.network.y[nodes], step[route]
        leg = np.hypot(
            *(
                np.where(place == 0, it[fix], np.roll(at, 1)) - at
                for it, at in ((paths.x, x), (paths.y, y))
            )
        )
        driven = np.cumsum(leg)
        driven -= (driven - leg)[offsets(lengths)[route]]
        last = place == lengths[route] - 1
        metres = straight.copy()
        metres[route[last]] = (driven + np.hypot(paths.x[fix + 1] - x, paths.y[fix + 1] - y))[last]

        seconds = paths.time[step + 1] - paths.time[step]
        in_time = metres <= self.rules.max_speed * (
            np.maximum(seconds, 1) if self.rules.timed else self.rules.max_gap
        )
        plausible = in_time & (metres <= DETOUR * straight + BLOCK)
        kept = np.flatnonzero(plausible[route])
        kept = kept[np.argsort(fix[kept], kind="stable")]
        time = paths.time[fix] + seconds[route] * driven / metres[route]
        added = {
            "x": x,
            "y": y,
            "time": time,
            "joined": paths.joined[fix],
            "vehicle": paths.vehicle[fix],
            "stray": paths.stray[fix],
        }
        columns = {
            name: np.insert(getattr(paths, name), fix[kept] + 1, new[kept])
            for name, new in added.items()
        }
        return replace(paths, **columns), int(plausible.sum())


def _by_tile(paths: Paths, steps: Array, metres: Array) -> Iterator[Array]:
    """The steps that start near one another.

    Very long ones go apart, so as not to widen the rest's search.
    """
    keys = (np.floor(paths.x[steps] / _TILE), np.floor(paths.y[steps] / _TILE), metres > 6 * _TILE)
    order = np.lexsort(keys)
    yield from np.split(steps[order], np.flatnonzero(run_starts(*(key[order] for key in keys))))[1:]
