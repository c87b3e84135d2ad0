"""Likely routes where no table says where trips go: local ones, and those in, out and through."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, offsets
from ..base.feedback import Feedback
from ..roads.classes import HIGHWAY, road_ranks
from ..roads.contraction import Routes
from ..roads.gateways import Gateways
from .route_pool import INWARD, LONG, OUTWARD, SHORT, THROUGH, Drivers, Pool, whole_numbers
from .simulation import DECAY, draw_columns, gravity, mass_of

#: The seconds over which a place's pull falls by e, for all trips but the short ones.
_LONG_DECAY = 3 * DECAY
#: The fewest and the most origins among the roads. There are half as many at gateways.
_ORIGINS = (200, 2000)
#: The routes of each kind: at least so many in all, and from each origin.
_ROUTES, _FROM_EACH = 8000, 12


def homes_and_jobs(drivers: Drivers) -> Array:
    """Return how many local trips begin or end at each node. None do on a motorway."""
    network, ranks = drivers.network, road_ranks(drivers.roads.layer)
    mass = mass_of(network) * (network.is_main.sum() > 1)
    if ranks is None:
        return mass
    on_street = np.isin(np.arange(len(mass)), network.ends[ranks[network.feature] < HIGHWAY])
    return mass * on_street if (mass * on_street).any() else mass


def gravity_pool(drivers: Drivers, gateways: Gateways, feedback: Feedback) -> Pool:
    """Draw routes of all five kinds. Nearer places, and those with more roads, attract more."""
    network, rng, mass = drivers.network, drivers.rng, homes_and_jobs(drivers)
    count, nodes = int(np.clip(len(mass) // 6, *_ORIGINS)), np.arange(len(mass))
    # By the root, so that a small road in gets some routes too. Their chances make up for that.
    width = np.sqrt(gateways.entering)
    local, outer = (
        np.repeat(nodes, whole_numbers(weight, wanted, rng)) if weight.any() else nodes[:0]
        for weight, wanted in ((mass, count), (width, count // 2))
    )
    parts = [Pool(Routes(nodes[:0], nodes[:0]), nodes[:0], mass[:0])]

    def add(origins: Array, kinds: tuple[int, ...], progress: Feedback) -> None:
        each = max(_ROUTES // len(origins), _FROM_EACH)
        for rows, router, cost, least in drivers.searches(origins, progress):
            tree, kind_of, ends, chances = np.repeat(np.arange(len(rows)), each), [], [], []
            for kind in kinds:
                goals = gateways.leaving if kind in (OUTWARD, THROUGH) else mass
                pull = gravity(least, goals, DECAY if kind == SHORT else _LONG_DECAY)
                if kind == THROUGH:  # it does not turn round and leave beside its way in
                    apart = np.abs(network.nodes - network.nodes[origins[rows], None])
                    pull *= np.minimum(2 * apart / network.across, 1) ** 2
                chance = pull.sum(axis=1)
                chance = width[origins[rows]] * chance if kind in (INWARD, THROUGH) else chance > 0
                ends.append(draw_columns(pull, tree, rng))
                kind_of.append(np.full(len(tree), kind))
                chances.append(1.0 * chance[tree])
            routes = router.routes(cost, least, np.tile(tree, len(kinds)), np.concatenate(ends))
            parts.append(Pool(routes, np.concatenate(kind_of), np.concatenate(chances)))

    if len(local):
        add(local, (SHORT, LONG, OUTWARD), feedback.part(0, 0.7))
    if len(outer):
        add(outer, (INWARD, THROUGH), feedback.part(0.7, 1))
    return Pool.joined(parts)


def with_routes_along(pool: Pool, arcs: Array, drivers: Drivers, feedback: Feedback) -> Pool:
    """Add unlikely short trips that begin with these arcs, for counts that few routes pass."""
    network, mass, parts = drivers.network, homes_and_jobs(drivers), [pool]
    for rows, router, cost, least in drivers.searches(network.heads[arcs], feedback):
        tree = np.repeat(np.arange(len(rows)), _FROM_EACH)
        ends = draw_columns(gravity(least, mass, DECAY), tree, drivers.rng)
        rest = router.routes(cost, least, tree, ends)
        routes = Routes(
            np.insert(rest.arcs, offsets(rest.lengths)[:-1], arcs[rows][tree]), rest.lengths + 1
        )
        parts.append(Pool(routes, np.full(len(tree), SHORT), np.full(len(tree), 0.1)))
    return Pool.joined(parts)
