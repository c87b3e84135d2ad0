"""The router, against scipy's search of the whole network."""

import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra

from rsu_plugin.roads.contraction import Router
from rsu_plugin.roads.network import CLOSED, Network


@pytest.mark.parametrize("seed", range(12))
def test_costs_and_routes_are_those_of_a_plain_search(seed):
    rng, size = np.random.default_rng(seed), 60
    ends = rng.integers(size, size=(30 + 10 * seed, 2))
    road = np.where(rng.random(ends.shape) < [0, 0.3], CLOSED, 0)
    nodes = rng.random(size) + 1j * rng.random(size)
    network = Network(nodes, ends, 0.0 * ends, road, np.ones(1), np.zeros(1)).distinct()
    cost, origins = network.seconds * rng.uniform(1, 9, network.ends.shape), np.array([3, 7, 7, 40])
    router = Router(network, origins)
    least = router.costs(cost.ravel(), origins)
    assert pytest.approx(dijkstra(network.weighted(cost), indices=origins)) == least.T

    tree, destination = np.divmod(np.arange(len(origins) * size), size)
    routes = router.routes(cost.ravel(), least, tree, destination)
    for column, end, arcs in zip(
        tree, destination, np.split(routes.arcs, np.cumsum(routes.lengths))
    ):
        assert cost.ravel()[arcs].sum() == pytest.approx(
            np.nan_to_num(least[end, column], posinf=0)
        )
        if len(arcs):
            assert [*network.tails[arcs], end] == [origins[column], *network.heads[arcs]]
