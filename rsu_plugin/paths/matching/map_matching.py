"""Paths along roads: between two fixes, the vehicle is taken to drive the cheapest route."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ...base.arrays import Array, offsets, ranges, run_starts
from ...base.feedback import Feedback
from ...base.threads import in_parallel
from ...fixes.fixes import Fixes
from ...roads.network import Network
from ..paths import JoinRules, PathCounts, Paths, make_paths
from ..store.store import Store
from .route_search import Patch, RouteFinder, Routes
from .snapping import Snapper

#: Each batch searches from every junction, so fewer and larger batches are quicker.
BATCH_FIXES = 1_000_000
#: Metres. A shorter step is within the error of its fixes, and stays straight.
SHORTEST = 40.0
#: A plausible route is at most this many times the straight line, plus the metres round a block.
DETOUR, BLOCK = 2.5, 300.0
#: A longer one, as over the only bridge, must fit the time at this many times the roads' speeds.
SPEEDING = 1.2
#: Metres round the fixes within which roads are searched: first for all steps, then for those left.
_MARGINS = (400.0, 1500.0, 5000.0)


def join_along_roads(
    store: Store, network: Network, rules: JoinRules, fixes: int | None, feedback: Feedback
) -> list[PathCounts]:
    """Join the stored fixes into paths that follow the roads, and return each batch's counts.

    If the number of fixes is given, progress is reported from within the batches, which take long.
    """
    router, done, lock = Router(network, Snapper(network), rules), 0.0, threading.Lock()
    if fixes is None:
        return store.join(router, feedback, BATCH_FIXES)

    def advance(more: float) -> None:
        nonlocal done
        with lock:
            done += more
            feedback.step(done / fixes)

    return store.join(replace(router, advance=advance), feedback.muted(), BATCH_FIXES)


@dataclass(frozen=True)
class _TimedRoutes:
    """Plausible routes, and the time at each of their nodes."""

    routes: Routes
    time: Array


@dataclass(frozen=True)
class Router:
    """Makes paths of fixes, and then routes their steps along the roads."""

    network: Network
    snapper: Snapper
    rules: JoinRules
    #: A callback that gets the number of fixes done since its last call. It may raise to cancel.
    advance: Callable[[float], object] = float

    def __call__(self, fixes: Fixes) -> tuple[Paths, PathCounts]:
        """Join the fixes of whole vehicles into paths along the roads, and count the steps."""
        paths, counts = make_paths(fixes, self.rules)
        straight = np.hypot(np.diff(paths.x), np.diff(paths.y))
        steps = np.flatnonzero(paths.joined[:-1] & (straight >= SHORTEST))
        if not len(steps):
            return paths, counts
        check = partial(self.advance, 0)
        snaps = self.snapper.snap(paths.x, paths.y, check)
        on_roads = steps[np.isfinite(snaps.metres[steps, 0] + snaps.metres[steps + 1, 0])]
        finder = RouteFinder(self.network, paths, snaps, check)

        def find_routes(patches: Sequence[Patch]) -> _TimedRoutes:
            timed = self._plausible(paths, finder.find(patches), straight)
            self.advance(len(fixes) * len(timed.routes.step) / len(on_roads))
            return timed

        found: list[_TimedRoutes] = []
        left = on_roads
        for margin in _MARGINS if self.rules.timed else _MARGINS[:1]:
            found += in_parallel(find_routes, finder.lots(left, straight[left], margin))
            left = np.setdiff1d(left, np.concatenate([[], *(lot.routes.step for lot in found)]))
            furthest = (paths.time[left + 1] - paths.time[left]) * self.network.kmh.max() / 3.6
            left = left[SPEEDING * furthest > 2 * margin]
        counts.routed = sum(len(timed.routes.step) for timed in found)
        counts.unrouted = len(steps) - counts.routed
        return self._with_routes(paths, found), counts

    def _plausible(self, paths: Paths, routes: Routes, straight: Array) -> _TimedRoutes:
        """Keep the plausible routes, and time their nodes as if driven at an even speed."""
        step, lengths = routes.step, routes.lengths
        x, y = self.network.x[routes.nodes], self.network.y[routes.nodes]
        turns, starts = np.flatnonzero(lengths), offsets(lengths)
        first, last, fix = starts[turns], starts[turns + 1] - 1, step[turns]
        leg = np.hypot(np.diff(x, prepend=0), np.diff(y, prepend=0))
        leg[first] = np.hypot(x[first] - paths.x[fix], y[first] - paths.y[fix])
        driven = np.cumsum(leg)
        driven -= np.repeat(driven[first] - leg[first], lengths[turns])
        last_leg = np.hypot(paths.x[fix + 1] - x[last], paths.y[fix + 1] - y[last])
        metres = straight[step]
        metres[turns] = driven[last] + last_leg

        seconds = paths.time[step + 1] - paths.time[step]
        available = np.maximum(seconds, 1) if self.rules.timed else self.rules.max_gap
        route = np.repeat(np.arange(len(step)), lengths)
        plausible = metres <= DETOUR * straight[step] + BLOCK
        if self.rules.timed:
            speed = self._mean_speeds(routes.nodes, route, leg, ~plausible)
            plausible |= metres <= SPEEDING * speed * seconds
        plausible &= metres <= self.rules.max_speed * available
        time = paths.time[step][route] + seconds[route] * driven / metres[route]
        kept = plausible[route]
        routes = Routes(step[plausible], lengths[plausible], routes.nodes[kept])
        return _TimedRoutes(routes, time[kept])

    def _mean_speeds(self, nodes: Array, route: Array, leg: Array, wanted: Array) -> Array:
        """Return the metres a second that the roads of each wanted route allow, and else 0."""
        inner = np.flatnonzero(wanted[route] & ~run_starts(route))
        if not len(inner):
            return np.zeros(len(wanted))
        seconds = np.asarray(self.network.graph[nodes[inner - 1], nodes[inner]]).ravel()
        metres = np.bincount(route[inner], leg[inner], len(wanted))
        return metres / np.bincount(route[inner], seconds, len(wanted)).clip(1e-9)

    def _with_routes(self, paths: Paths, found: Sequence[_TimedRoutes]) -> Paths:
        """Insert the routes' nodes into the paths, each as a moved copy of the fix before it."""
        copies = np.ones(len(paths.x), dtype=np.int64)
        for timed in found:
            copies[timed.routes.step] += timed.routes.lengths
        names = ("x", "y", "time", "joined", "vehicle", "stray")
        fix, starts = np.repeat(np.arange(len(copies)), copies), offsets(copies)
        routed = replace(paths, **{name: getattr(paths, name)[fix] for name in names})

        def move(timed: _TimedRoutes) -> None:
            self.advance(0)
            routes = timed.routes
            at = ranges(starts[routes.step] + 1, routes.lengths)
            routed.x[at], routed.y[at] = self.network.x[routes.nodes], self.network.y[routes.nodes]
            routed.time[at] = timed.time

        list(in_parallel(move, found))
        return routed
