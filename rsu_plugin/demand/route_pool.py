"""A pool of likely routes, from which trips are drawn once each route has its weight."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, offsets, ranges, run_starts
from ..base.feedback import Feedback
from ..roads.classes import road_ranks
from ..roads.contraction import Router, Routes
from ..roads.gateways import arc_lanes
from ..roads.network import Network
from ..roads.segments import Roads
from ..roads.stretches import Stretches
from .simulation import ORIGINS_AT_ONCE

#: The kinds of trip: two that stay among the roads, and three that begin or end beyond them.
SHORT, LONG, INWARD, OUTWARD, THROUGH = range(5)
USUAL_SHARES = np.array([0.3, 0.3, 0.14, 0.14, 0.12])
#: Drivers misjudge the time on each stretch of road by about this share.
_MISJUDGED = 0.3
#: A road seems this share longer for each class below a motorway, or for half the lanes.
_DISLIKE = 0.05
_TRIPS_AT_ONCE = 5000


@dataclass(frozen=True)
class Pool:
    """Routes, each with its kind and with its chance among the routes of that kind."""

    routes: Routes
    kind: Array
    chance: Array
    #: With a table of trips: the row of the table that each route serves, and the rows' trips.
    row: Array | None = None
    trips: Array | None = None

    @classmethod
    def joined(cls, parts: Sequence[Pool]) -> Pool:
        """Join pools end to end, without their routes of no length or no chance."""
        columns = ((p.routes.arcs, p.routes.lengths, p.kind, p.chance) for p in parts)
        arcs, lengths, kind, chance = map(np.concatenate, zip(*columns))
        kept = np.flatnonzero((lengths > 0) & (chance > 0))
        row = [part.row for part in parts if part.row is not None]
        routes = _taken(Routes(arcs, lengths), kept)
        return cls(routes, kind[kept], chance[kept], np.concatenate(row)[kept] if row else None)

    def mixed(self, shares: Array) -> Array:
        """Return each route's share of the trips, from the kinds'. A table's rows keep theirs."""
        row = np.zeros(len(self.kind), dtype=np.int64) if self.row is None else self.row
        group = row * len(shares) + self.kind
        weight = shares[self.kind] * self.chance / np.bincount(group, self.chance)[group]
        weight /= np.bincount(row, weight)[row].clip(1e-300)
        weight *= 1 if self.trips is None else self.trips[row]
        return np.asarray(weight / weight.sum().clip(1e-300))

    def batches(self, route: Array, feedback: Feedback) -> Iterator[tuple[Array, Routes]]:
        """Yield the numbers and the routes of trips that take these routes, some at a time."""
        for first in range(0, len(route), _TRIPS_AT_ONCE):
            feedback.step(first / len(route))
            some = route[first : first + _TRIPS_AT_ONCE]
            yield first + np.arange(len(some), dtype=np.int64), _taken(self.routes, some)


def _taken(routes: Routes, rows: Array) -> Routes:
    lengths = routes.lengths[rows]
    return Routes(routes.arcs[ranges(offsets(routes.lengths)[rows], lengths)], lengths)


def whole_numbers(weights: Array, total: float, rng: np.random.Generator) -> Array:
    """Share out a total by weight. Each gets its share, rounded up or down at random."""
    cumulative = np.cumsum(weights) * (total / weights.sum())
    return np.diff(np.floor(cumulative + rng.random()), prepend=0).astype(np.int64)


@dataclass(frozen=True)
class Drivers:
    """Drivers who prefer main roads, and disagree on which way is quickest."""

    network: Network
    roads: Roads
    rng: np.random.Generator

    def searches(
        self, origins: Array, feedback: Feedback
    ) -> Iterator[tuple[Array, Router, Array, Array]]:
        """Search from a few of these nodes at a time, each time as another driver sees the roads.

        Yield their rows in `origins`, the router, the costs of the arcs, and the least costs.
        """
        router, stretches = Router(self.network, origins), Stretches.of(self.network)
        stretch, usual = np.repeat(stretches.stretch[np.argsort(stretches.link)], 2), self._costs()
        order = self.rng.permutation(len(origins))
        for first in range(0, len(order), ORIGINS_AT_ONCE):
            feedback.step(first / len(order))
            rows = order[first : first + ORIGINS_AT_ONCE]
            cost = usual * self.rng.lognormal(0, _MISJUDGED, stretch.max() + 1)[stretch]
            yield rows, router, cost, router.costs(cost, origins[rows])

    def between(
        self, origin: Array, destination: Array, kind: Array, row: Array, feedback: Feedback
    ) -> Pool:
        """Route trips between these nodes. Each has a kind, and serves a row of a table."""
        order = np.lexsort((self.rng.random(len(origin)), origin))
        # The trips of a busy origin are shared among several drivers.
        place = np.arange(len(order)) - np.searchsorted(origin[order], origin[order])
        opens = run_starts(origin[order], place // max(len(order) // 1000, 20))
        starts, parts = np.append(np.flatnonzero(opens), len(order)), []
        for rows, router, cost, least in self.searches(origin[order][opens], feedback):
            sizes = np.diff(starts)[rows]
            trip, tree = order[ranges(starts[rows], sizes)], np.repeat(np.arange(len(rows)), sizes)
            routes = router.routes(cost, least, tree, destination[trip])
            parts.append(Pool(routes, kind[trip], np.ones(len(trip)), row[trip]))
        return Pool.joined(parts)

    def _costs(self) -> Array:
        ranks, lanes = road_ranks(self.roads.layer), arc_lanes(self.network, self.roads)
        below = np.log2(lanes.max() / lanes)
        if ranks is not None:
            below = -np.repeat(ranks.clip(-6)[self.network.feature], 2)
        return np.asarray(self.network.seconds.ravel() * (1 + _DISLIKE * below))
