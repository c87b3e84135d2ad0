import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from rsu_plugin.paths.matching.tree_growth import grow_trees

WIDTH = 7


@st.composite
def parts(draw):
    """A small directed graph. Whole costs make ties, and those of 0 are no arcs."""
    size = draw(st.integers(1, WIDTH))
    cost = st.one_of(st.just(0), st.integers(0, 3), st.floats(0.01, 500))
    costs = np.array(draw(st.lists(cost, min_size=size**2, max_size=size**2)), dtype=float)
    return sparse.csr_matrix(costs.reshape(size, size) * (1 - np.eye(size)))


def all_of(cost, _final):
    return np.ones(len(cost), dtype=bool)


def street(nodes):
    return sparse.diags([1.0, 1.0], [-1, 1], (nodes, nodes), format="csr")


@given(st.lists(parts(), min_size=1, max_size=3))
def test_costs_are_dijkstras_and_each_route_adds_up_to_its_cost(graphs):
    sizes = [graph.shape[0] for graph in graphs]
    first = np.repeat(np.cumsum(sizes) - sizes, sizes)
    whole = sparse.block_diag(graphs, format="csr")
    whole.eliminate_zeros()
    trees = grow_trees(whole, first, np.arange(len(first)) - first, WIDTH, all_of)
    for graph, start in zip(graphs, np.unique(first)):
        expected, arcs = dijkstra(graph), graph.toarray()
        assert (trees.cost[start : start + len(arcs), : len(arcs)] == expected).all()
        origin, destination = np.nonzero(np.isfinite(expected))
        nodes, lengths = trees.routes(start + origin, destination)
        for a, b, route in zip(origin, destination, np.split(nodes, np.cumsum(lengths)[:-1])):
            assert (route[0], route[-1]) == (a, b)
            assert sum(arcs[route[:-1], route[1:]]) == expected[a, b]


def test_equal_routes_through_a_lattice_do_not_multiply_the_work():
    # There are 10 ** 22 cheapest routes from one corner to the other.
    lattice = sparse.kronsum(street(40), street(40), format="csr")
    trees = grow_trees(lattice, np.array([0]), np.array([0]), 1600, all_of)
    assert (trees.cost.reshape(40, 40) == np.add.outer(np.arange(40), np.arange(40))).all()


def test_a_tree_stops_soon_after_it_is_no_longer_wanted():
    def wanted(_cost, final):
        return np.array([final < 20, True])

    trees = grow_trees(street(100), np.array([0, 0]), np.array([0, 0]), 100, wanted)
    stopped, grown = np.isfinite(trees.cost).sum(axis=1)
    assert 20 < stopped < 30
    assert grown == 100
