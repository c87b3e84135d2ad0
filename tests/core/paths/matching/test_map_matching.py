import numpy as np
import pytest
import toys
from scipy.sparse import csgraph

from rsu_plugin.api import Area, CancelledError, Feedback, Fill, InputError, Traces, evaluate
from rsu_plugin.paths.matching import route_search
from rsu_plugin.roads.routing import Trees

#: A block of 3 x 3 cells, with a road round it: west and north side, then south and east side.
RING = ([(50, 50), (50, 250), (250, 250)], [(50, 50), (250, 50), (250, 250)])
ACROSS = [(0, 52, 70), (60, 230, 248)]
BY_NORTH, BY_SOUTH = [6, 3, 0, 1, 2], [6, 7, 8, 5, 2]


def cells(rows, roads=RING, log=None, fields=None, **area):
    traces = Traces(traces=toys.fixes([("v", *row) for row in rows]), fill=Fill.ROADS)
    layer = toys.lines(*roads, **fields or {})
    return toys.routes_of(traces, Area(layer, cell_size=100, **area), log and log.feedback)["v"]


def test_a_step_follows_the_shortest_roads(log):
    assert cells(ACROSS, log=log) == BY_NORTH
    assert "along roads: 1; left as straight lines because no route was found: 0." in log.text


def test_one_way_streets_and_speeds_change_the_route():
    corners = [(0, 50, 50), (60, 250, 250)]
    assert cells(corners, fields={"way": ["-1", "yes"]}, oneway_field="way") == BY_SOUTH
    assert cells(corners, fields={"way": [0, -1]}, oneway_field="way") == BY_NORTH
    assert cells(corners, fields={"kmh": [10, 50]}, speed_field="kmh") == BY_SOUTH
    assert cells(corners, fields={"kmh": [50, 10]}, speed_field="kmh") == BY_NORTH
    with pytest.raises(InputError, match='holds "sometimes"'):
        cells(corners, fields={"way": ["sometimes", None]}, oneway_field="way")


def test_roads_join_at_vertices_within_the_tolerance():
    assert cells(ACROSS, [[(50, 50), (50, 250)], [(50.3, 250), (250, 250)]]) == BY_NORTH


@pytest.mark.parametrize(
    ("rows", "roads"),
    [
        (ACROSS, [[(50, 50), (50, 240)], [(60, 250), (250, 250)]]),
        ([(0, 50, 50), (60, 150, 150)], RING),
        ([(0, 52, 70), (4, 230, 248)], RING),
        ([(0, 50, 50), (140, 250, 50)], [[(50, 50), (50, 950), (250, 950), (250, 50)]]),
    ],
    ids=["not connected", "off the road", "too fast by road", "too long a way round"],
)
def test_with_no_plausible_route_the_step_stays_straight_and_is_counted(rows, roads, log):
    straight = toys.routes_of(
        toys.fixes([("v", *row) for row in rows]), Area(toys.lines(*roads), cell_size=100)
    )
    assert cells(rows, roads, log) == straight["v"]
    assert log.warned("along roads: 0; left as straight lines because no route was found: 1.")


@pytest.mark.parametrize(("north", "seconds"), [(950, 160), (3050, 500)])
def test_a_long_way_round_is_taken_if_there_was_time_for_it(north, seconds):
    # At 40 km/h the two ways take 180 and 558 s, and a driver may be a fifth quicker.
    roads = toys.lines([(50, 50), (50, north), (250, north), (250, 50)])
    rows = [("v", 0, 50, 50), ("v", seconds, 250, 50)]
    traces = Traces(traces=toys.fixes(rows), fill=Fill.ROADS, max_gap=600)
    assert evaluate(toys.points([(150, north)]), traces, Area(roads, range=50)).coverage == 100


def test_time_runs_evenly_along_the_route():
    traces = Traces(traces=toys.fixes([("v", 0, 50, 100), ("v", 60, 200, 250)]), fill=Fill.ROADS)
    scored = evaluate(toys.points([(50, 250)]), traces, Area(toys.lines(*RING), cell_size=100))
    assert scored.output.table["contact_s"][0] == pytest.approx(20)  # 100 of 300 m


def test_filling_along_roads_needs_roads_and_long_straight_steps_suggest_it(log):
    layer = toys.fixes([("v", 0, 50, 50), ("v", 120, 1500, 50)])
    with pytest.raises(InputError, match="Set ROADS"):
        evaluate(layer, Traces(traces=layer, fill=Fill.ROADS), Area())
    toys.routes_of(layer, feedback=log.feedback)
    assert log.warned("A typical step is 1,450 m, or 6 zones")


def test_sparse_fixes_along_roads_come_closer_to_the_full_paths(town):
    every = town.fixes.to_geodataframe()
    sparse = every[every.groupby("vehicle").cumcount() % 9 == 0]
    area = Area(town.roads, speed_field="speed", cell_size=150)
    full, straight, routed = (
        {
            (vehicle, cell)
            for vehicle, route in toys.routes_of(traces, area).items()
            for cell in route
        }
        for traces in (every, sparse, Traces(traces=sparse, fill=Fill.ROADS))
    )
    assert len(routed ^ full) < 0.6 * len(straight ^ full)


@pytest.mark.parametrize(("kmh", "expected"), [(45, BY_SOUTH), (40, BY_NORTH)])
def test_a_step_prefers_the_roads_that_others_drive_unless_they_are_much_slower(kmh, expected):
    # All other fixes lie on the south and east side. Averaged with its neighbours, each of these
    # has 1.5 times the usual fixes per metre, and each other side 0.5 times. So the way by the
    # south seems (2.5 / 1.5) ** (1 / 3) = 1.19 times as quick: between 50 / 45 and 50 / 40.
    others = toys.driving([[(150, 50), (250, 150)]] * 30)
    rows = [*others, (99, 0, 50, 50), (99, 60, 250, 250)]
    area = Area(toys.lines(*RING, kmh=[50, kmh]), cell_size=100, speed_field="kmh")
    assert toys.routes_of(Traces(traces=toys.fixes(rows), fill=Fill.ROADS), area)["99"] == expected


def test_a_step_back_along_a_one_way_street_goes_round_the_block():
    southward, clockwise = [(0, 50, 230), (90, 50, 70)], {"way": [1, -1]}
    assert cells(southward, fields=clockwise, oneway_field="way") == [0, 1, 2, 5, 8, 7, 6]
    assert cells(southward) == [0, 3, 6]


def by_dijkstra(graph, first, origins, width, _wanted):
    """Every tree in full, by scipy."""
    whole = Trees(*csgraph.dijkstra(graph, indices=first + origins, return_predecessors=True))
    rows = np.minimum(first[:, None] + np.arange(width), graph.shape[0] - 1)
    cost, previous = (np.take_along_axis(it, rows, axis=1) for it in (whole.cost, whole.previous))
    return Trees(cost, previous - first[:, None])


def test_routes_are_those_of_full_searches_one_patch_at_a_time(monkeypatch):
    random = np.random.default_rng(0)
    corner = 90.0 * np.indices((14, 14)).T + random.uniform(0, 50, (14, 14, 2))
    streets = [*corner.reshape(-1, 2, 2), *corner.swapaxes(0, 1), *corner[::3]]
    way, kmh = random.integers(-1, 2, len(streets)), random.uniform(15, 70, len(streets))
    roads = toys.lines(*(it.tolist() for it in streets), way=way, kmh=kmh)
    area = Area(roads, cell_size=40, oneway_field="way", speed_field="kmh")
    starts = random.uniform(200, 1000, (150, 1, 2))
    ends = starts + random.uniform(-250, 250, (150, 2, 2))
    rows = [(v, 100 * k, *ends[v, k]) for v in range(150) for k in range(2)]
    traces = Traces(traces=toys.fixes(rows), fill=Fill.ROADS)
    found = toys.routes_of(traces, area)
    monkeypatch.setattr(route_search, "grow_trees", by_dijkstra)
    monkeypatch.setattr(route_search, "_LOT_CELLS", 1)
    assert found == toys.routes_of(traces, area)


def test_a_cancel_is_heard_while_the_trees_grow(monkeypatch):
    grow, calls = route_search.grow_trees, []

    def noted(*given):
        calls.append("began")
        trees = grow(*given)
        calls.append("ended")
        return trees

    monkeypatch.setattr(route_search, "grow_trees", noted)
    traces = Traces(traces=toys.fixes([("v", *row) for row in ACROSS]), fill=Fill.ROADS)
    with pytest.raises(CancelledError):
        toys.routes_of(traces, Area(toys.lines(*RING)), Feedback(cancelled=lambda: bool(calls)))
    assert calls == ["began"]
