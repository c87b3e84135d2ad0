"""Paths along roads: between two fixes, the vehicle is taken to drive the cheapest route."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ..area.roads.graph import Network
from ..base.arrays import Array, offsets, run_starts, spread
from ..base.feedback import Feedback
from ..fixes.fixes import Fixes
from .paths import Joining, PathCounts, Paths, make_paths
from .route_search import RouteFinder, Routes
from .snapping import Snapper
from .store import Store

#: Each batch searches from every junction, so fewer and larger batches are quicker.
BATCH_FIXES = 1_000_000
#: Metres. A shorter step is within the error of its fixes, and stays straight.
SHORTEST = 40.0
#: A plausible route is at most this many times the straight line, plus the metres round a block.
DETOUR, BLOCK = 2.5, 300.0
#: Metres. Steps that start in one tile are routed together.
_TILE = 500.0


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
        check = partial(self.tick, 0)
        snaps = self.snapper.snap(paths.x, paths.y, check)
        on_roads = steps[np.isfinite(snaps.metres[steps, 0] + snaps.metres[steps + 1, 0])]
        finder, found = RouteFinder(self.network, paths, snaps, check), []
        for group in _by_tile(paths, on_roads, straight[on_roads]):
            found.append(finder.find(group))
            self.tick(len(fixes) * len(group) / len(on_roads))
        led, routed = self._lead(paths, Routes.concatenate(found), straight)
        totals = counts.totals + Counter(routed=routed, unrouted=len(steps) - routed)
        return led, replace(counts, totals=totals)

    def _lead(self, paths: Paths, routes: Routes, straight: Array) -> tuple[Paths, int]:
        """The paths with the plausible routes' nodes put in, at an even speed; and their number."""
        route, place = spread(routes.lengths)
        x, y, fix = self.network.x[routes.nodes], self.network.y[routes.nodes], routes.step[route]
        from_x = np.where(place == 0, paths.x[fix], np.roll(x, 1))
        from_y = np.where(place == 0, paths.y[fix], np.roll(y, 1))
        leg = np.hypot(x - from_x, y - from_y)
        driven = np.cumsum(leg)
        driven -= (driven - leg)[offsets(routes.lengths)[route]]
        last, metres = place == routes.lengths[route] - 1, straight[routes.step]
        metres[route[last]] = (driven + np.hypot(paths.x[fix + 1] - x, paths.y[fix + 1] - y))[last]

        seconds = np.diff(paths.time)[routes.step]
        available = np.maximum(seconds, 1) if self.rules.timed else self.rules.max_gap
        plausible = metres <= np.minimum(
            self.rules.max_speed * available, DETOUR * straight[routes.step] + BLOCK
        )
        kept = np.flatnonzero(plausible[route])
        kept = kept[np.argsort(fix[kept], kind="stable")]
        added = {"x": x, "y": y, "time": paths.time[fix] + seconds[route] * driven / metres[route]}
        added.update({name: getattr(paths, name)[fix] for name in ("joined", "vehicle", "stray")})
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
