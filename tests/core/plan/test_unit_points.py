"""A cell's point goes on the road that carries its traffic, at a junction if there is one."""

from dataclasses import replace

import numpy as np
import pytest
import toys

from rsu_plugin.api import (
    Area,
    Goal,
    Traces,
    aggregate,
    compare,
    place,
    plan,
    plan_privately,
    schedule_mobile,
)
from rsu_plugin.roads.classes import road_ranks
from rsu_plugin.visits import gate_shares

#: In the cell from 0 to 200: the main road at y = 30, and a lane through the centre.
MAIN, LANE, SIDE = [(1, 30), (399, 30)], [(40, 100), (160, 100)], [(160, 100), (160, 30)]
TRACES = Traces(
    traces=toys.fixes(toys.driving([[(5, 33), (190, 27)]] * 5 + [[(45, 101), (155, 99)]] * 2))
)


def area(*roads, **fields):
    return Area(toys.lines(*roads, **fields), cell_size=200)


def places(units):
    return (
        np.column_stack([units.shapes.x - toys.EAST, units.shapes.y - toys.NORTH]).round(1).tolist()
    )


def polygon(*box):
    return toys.shaped(toys.Kind.POLYGON, [toys.box(*box)])


def test_the_point_leaves_the_side_street_for_the_main_road_and_its_junction():
    assert places(plan(TRACES, area(MAIN, LANE), Goal(1)).output) == [[100, 30]]
    roads = area(MAIN, LANE, SIDE, name=["High Street", "Lane", "Mill Way"])
    units = plan(TRACES, roads, Goal(1)).output
    assert (places(units), units.table["street"][0]) == ([[160, 30]], "High Street / Mill Way")
    assert places(compare(TRACES, roads, Goal(1), strategies=[0, 3]).output) == [[160, 30]] * 2


def test_a_service_road_beside_the_main_road_does_not_take_its_traffic():
    assert places(plan(TRACES, area(MAIN, [(1, 45), (199, 45)]), Goal(1)).output) == [[100, 30]]


@pytest.mark.parametrize("ids", ["one each", "one for all trips"])
def test_a_sample_of_the_vehicles_is_enough(ids, monkeypatch):
    monkeypatch.setattr(gate_shares, "_FIXES", 1)
    routes = [[(5, 33), (190, 27)]] * 400 + [[(45, 101), (155, 99)]] * 200
    rows = toys.driving(routes)
    if ids != "one each":
        rows = [("taxi", 1000 * trip + time, x, y) for trip, time, x, y in rows]
    traces = Traces(traces=toys.fixes(rows), split_trips=True)
    assert places(plan(traces, area(MAIN, LANE), Goal(1)).output) == [[100, 30]]


@pytest.mark.parametrize(
    ("goal", "district", "expected"),
    [
        ({"exclude": polygon(150, 0, 170, 40)}, None, [100, 30]),
        ({"exclude": polygon(0, 0, 200, 40)}, None, [100, 100]),
        ({}, polygon(0, 0, 120, 200), [100, 30]),
        ({"existing": toys.points([(210, 30)]), "min_spacing": 100}, None, [100, 30]),
    ],
)
def test_the_point_moves_only_where_every_limit_still_holds(goal, district, expected):
    roads = replace(area(MAIN, LANE, SIDE), study_area=district)
    assert places(plan(TRACES, roads, Goal(1, **goal)).output)[-1] == expected


def test_two_new_units_keep_their_spacing_when_they_move():
    rows = toys.driving([[(5, 30), (190, 30)]] * 2 + [[(210, 30), (390, 30)]])
    roads = area(MAIN, SIDE, [(240, 30), (240, 1)])
    free, spaced = (
        places(plan(Traces(traces=toys.fixes(rows)), roads, Goal(2, min_spacing=it)).output)
        for it in (None, 120)
    )
    assert (free, spaced) == ([[160, 30], [240, 30]], [[160, 30], [300, 30]])


def test_without_traces_the_class_of_the_road_decides(tmp_path):
    rasters = tmp_path / "d.tif", tmp_path / "m.tif"
    aggregate(TRACES, area(MAIN, LANE), density=rasters[0], migration=rasters[1])
    short = [(1, 30), (199, 30)]
    for classes, expected in (
        (["primary", "residential", "service"], [160, 30]),
        (["service", "secondary", "service"], [100, 100]),  # against the traffic
    ):
        roads = area(short, LANE, SIDE, highway=classes)
        assert places(place(*rasters, Goal(1), roads=roads.roads).output) == [expected]
        assert places(plan_privately(TRACES, roads, Goal(1)).output) == [expected]
    assert places(place(*rasters, Goal(1), roads=area(MAIN, LANE, SIDE).roads).output) == [
        [100, 100]
    ]


@pytest.mark.parametrize(
    "field",
    [
        {"fclass": ["motorway", "motorway_link", "primary", "living_street", None]},
        {
            "FUNC_CLASS": [
                "Interstate",
                "Principal Arterial",
                "Minor Arterial",
                "Major Collector",
                "Local",
            ]
        },
        {"FRC": [0, 1, 2, 5, 7]},
    ],
)
def test_classes_are_ranked_from_the_highest(field):
    assert (np.diff(road_ranks(toys.lines(*[MAIN] * 5, **field))) < 0).all()


def test_a_mobile_unit_moves_within_its_cell_only_if_its_moves_stay_short_enough():
    rows = [(1, 0, 5, 30), (1, 20, 190, 30), (2, 100, 5, 30), (2, 120, 190, 30)]
    given = Traces(traces=toys.fixes(rows)), area(MAIN, LANE), Goal(1)
    base = toys.points([(100, 250)])
    near, far = (schedule_mobile(*given, window=100, autonomy=it, bases=base) for it in (160, 500))
    assert (places(near.output), near.output.table["moved_m"].tolist()) == ([[100, 100]], [150])
    assert (places(far.output), far.output.table["moved_m"].tolist()) == ([[100, 30]], [220])


def test_the_main_road_goes_on_to_its_junction_where_fewer_vehicles_are_seen():
    ending_early = Traces(traces=toys.fixes(toys.driving([[(5, 30), (70, 30)]] * 5)))
    assert places(plan(ending_early, area(MAIN, LANE, SIDE), Goal(1)).output) == [[160, 30]]


def test_a_class_field_may_hold_lists_as_osmnx_gives_them():
    roads = toys.lines(MAIN, LANE, highway=[["primary", "secondary"], "service"])
    assert np.diff(road_ranks(roads)) < 0
