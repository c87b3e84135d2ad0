import numpy as np
import pytest
import toys
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import LineString, Point, box

from rsu_plugin.api import Area, Traces
from rsu_plugin.flows.flows import Flows

SIDE = 4
AREA = Area(roads=toys.lines(*([(1, y), (399, y)] for y in (50, 150, 250, 350))), cell_size=100)
# Odd multiples of 25 m: never on a line, but many steps run through a corner.
place = st.tuples(*[st.integers(0, 7).map(lambda n: 25 + 50 * n)] * 2)
trip = st.lists(st.tuples(st.sampled_from([60, 60, 60, 400]), place), min_size=1, max_size=8)
fleet = st.lists(trip, min_size=1, max_size=6)


def rows_of(trips):
    return [
        (vehicle, seconds, *at)
        for vehicle, legs in enumerate(trips)
        for seconds, (_, at) in zip(np.cumsum([wait for wait, _ in legs]), legs)
    ]


def first_visits(legs):
    """Brute force, with shapely."""
    cells = {
        r * SIDE + c: box(c * 100, 300 - r * 100, c * 100 + 100, 400 - r * 100)
        for r in range(SIDE)
        for c in range(SIDE)
    }
    seen = []
    for (_, start), (wait, end) in zip([(0, legs[0][1]), *legs], legs):
        if wait <= 300 and start != end:
            pieces = {
                cell: LineString([start, end]).intersection(square)
                for cell, square in cells.items()
            }
            crossed = [cell for cell, piece in pieces.items() if piece.length > 1e-6]
            seen += sorted(crossed, key=lambda cell: pieces[cell].centroid.distance(Point(start)))
        seen += [cell for cell, square in cells.items() if square.contains(Point(end))]
    return list(dict.fromkeys(seen))


@settings(max_examples=2 * settings().max_examples // 5)
@given(fleet)
def test_density_and_flows_equal_a_brute_force_count(trips):
    density, flow = np.zeros(SIDE**2), np.zeros((SIDE**2, SIDE**2))
    for route in map(first_visits, trips):
        density[route] += 1
        for k, cell in enumerate(route):
            flow[cell, route[k + 1 :]] += 1

    routes = toys.routes_of(toys.fixes(rows_of(trips)), AREA).values()
    flows = Flows.from_visits(toys.visits_of(routes, SIDE**2))
    assert flows.density.tolist() == density.tolist()
    for cell in range(SIDE**2):
        onward, arriving = flows.through(cell)
        assert (onward.tolist(), arriving.tolist()) == (flow[cell].tolist(), flow[:, cell].tolist())


@pytest.mark.parametrize("crs", [toys.UTM, "EPSG:4326", "EPSG:3857", "EPSG:3035"])
def test_row_order_and_crs_change_nothing(crs):
    random = np.random.default_rng(1)
    # Whole seconds from a small range, so that many fixes of a vehicle share a time.
    rows = [
        (random.integers(20), 20 * random.integers(12), *random.uniform(0, 400, 2))
        for _ in range(400)
    ]
    expected = toys.routes_of(toys.fixes(rows), AREA)
    shuffled = [rows[k] for k in random.permutation(len(rows))]
    assert toys.routes_of(Traces(traces=toys.fixes(shuffled, crs)), AREA) == expected


def test_a_count_of_exactly_min_count_is_published():
    flows = Flows.from_visits(toys.visits_of([[0, 1]] * 3 + [[0, 2]] * 2)).published(3)
    assert flows.density.tolist() == [5, 3, 0]
    assert flows.through(0)[0].tolist() == [0, 3, 0]
