"""A plan is scored on its own cells or range, beside another plan, and road by road."""

import re
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
import toys
from shapely.geometry import box
from sight import layer_of

from rsu_plugin.api import (
    Area,
    Fill,
    Goal,
    InputError,
    Strategy,
    Traces,
    evaluate,
    plan,
    plan_privately,
)
from rsu_plugin.files.vector import save_layer
from rsu_plugin.outputs.reports import charts

pytestmark = pytest.mark.usefixtures("_pictures_not_drawn")


@pytest.mark.parametrize(
    ("cells", "with_roads", "ending"),
    [
        ({"cell_size": 130}, True, ".csv"),
        ({"divisions": 17}, True, ".shp"),
        ({"divisions": 17}, False, ".gpkg"),
        ({"cell_size": 170, "crs": "EPSG:3857"}, True, ".geojson"),
    ],
)
def test_a_plan_on_cells_scores_what_it_claimed_with_no_size_given(
    town, cells, with_roads, ending, tmp_path, log
):
    traces, roads = Traces(traces=town.fixes), town.roads if with_roads else None
    planned = plan(traces, Area(roads, **cells), Goal(5))
    save_layer(planned.output, tmp_path / f"units{ending}")
    scored = evaluate(tmp_path / f"units{ending}", traces, Area(roads), feedback=log.feedback)
    columns = ["cell_id", "vehicles", "cum_veh", "cover_pct", "cell_m"]
    assert scored.output.table[columns].equals(planned.output.table[columns])
    assert not log.warnings


#: Three vehicles on the main road, which has two parts; two on a side street; one on a back lane.
ROADS = toys.lines(
    [(1, 50), (200, 50)],
    [(200, 50), (399, 50)],
    [(200, 50), (200, 299)],
    [(1, 68), (150, 68)],
    [(300, 250), (390, 250)],
    name=["Main", "Main", "<Side>", "Back", "Empty"],
    vehicles=[9] * 5,
)
ROUTES = (
    [[(5, 52), (395, 47)]] * 3 + [[(203, 290), (198, 52), (10, 49)]] * 2 + [[(5, 66), (90, 69)]]
)
TRACES, AREA = Traces(traces=toys.fixes(toys.driving(ROUTES))), Area(ROADS, cell_size=100)
EAST_END, NORTH_END = toys.points([(350, 50)]), toys.points([(200, 250)], range_m=[30])
NORTH_ONLY = toys.shaped(toys.Kind.POLYGON, [toys.box(-99, -99, 499, 200)])


def test_cells_that_the_user_gives_come_before_those_of_the_plan(log):
    planned = plan(
        TRACES, Area(ROADS, cell_size=60), Goal(1, existing=toys.points([(100, 50)]), target=1)
    )
    assert evaluate(planned.output, TRACES, Area(ROADS)).output.table["cell_m"][0] == 60
    other = evaluate(planned.output, TRACES, Area(ROADS, cell_size=250), feedback=log.feedback)
    assert other.output.table["cell_m"][0] == 250
    assert log.warned("measured on other cells than it was planned for")
    assert evaluate(EAST_END, TRACES, Area(ROADS)).output.table["cell_m"][0] == 250
    sizes = [
        evaluate(NORTH_END, TRACES, Area(ROADS, cell_size=it)).output.table for it in (250, 100)
    ]
    assert ["cell_m" in it for it in sizes] == [False, True]


def test_on_another_day_the_plans_cells_go_on_to_cover_its_traffic():
    planned = plan(TRACES, Area(divisions=3), Goal(1))
    later = Traces(traces=toys.fixes(toys.driving([*ROUTES, *[[(-900, 900), (-800, 900)]] * 6])))
    scored = evaluate(planned.output, later, Area())
    assert (scored.vehicles, scored.coverage) == (12, pytest.approx(planned.coverage / 2))
    assert scored.footprints.shapes.x == pytest.approx(planned.footprints.shapes.x)


def test_a_plan_among_buildings_keeps_its_link_budget_and_warns_without_them(log):
    walls, sites = layer_of([box(-50, 100, 450, 120)]), toys.points([(100, 150)])
    planned = plan(TRACES, Area(sites=sites, buildings=walls, link_budget=95), Goal(1))
    scored = [
        evaluate(
            planned.output, TRACES, Area(buildings=walls, **it), feedback=log.feedback
        ).coverage
        for it in ({}, {"link_budget": 130})
    ]
    assert (scored, log.warnings) == ([planned.coverage, 100], [])
    assert planned.coverage == pytest.approx(100 / 3)
    evaluate(planned.output, TRACES, Area(), feedback=log.feedback)
    assert log.warned("was planned among buildings, and none are given")


def test_each_road_has_its_own_vehicles_and_those_that_no_unit_covers(log):
    roads = evaluate(
        EAST_END, TRACES, AREA, road_coverage=True, feedback=log.feedback
    ).road_coverage
    table = roads.table
    assert table[["vehicles", "missed"]].to_numpy().tolist() == [
        [5, 2],
        [3, 0],
        [2, 2],
        [1, 1],
        [0, 0],
    ]
    assert table["missed_pct"].tolist() == pytest.approx([40, 0, 100, 100, np.nan], nan_ok=True)
    assert (table["src_vehicles"][0], roads.shapes) == (9, ROADS.shapes)
    assert "Vehicles seen on a road: 6 of 6." in log.infos
    assert evaluate(EAST_END, TRACES, AREA).road_coverage is None


def test_missed_means_below_the_level_and_only_counted_vehicles_are_on_the_roads():
    strict = evaluate(EAST_END, TRACES, AREA, road_coverage=True, min_contact=20)
    assert strict.road_coverage.table["missed"].tolist() == [5, 3, 2, 1, 0]
    north = replace(AREA, study_area=toys.shaped(toys.Kind.POLYGON, [toys.box(0, 200, 400, 300)]))
    table = evaluate(EAST_END, TRACES, north, road_coverage=True).road_coverage.table
    assert table["vehicles"].tolist() == [2, 0, 2, 0, 0]


def test_road_coverage_says_when_the_paths_miss_the_roads_and_needs_roads(log):
    across = Traces(traces=toys.fixes(toys.driving([[(200, 290), (10, 50)]])))
    off_road = Traces(traces=toys.fixes(toys.driving([[(150, 180), (290, 180)]])))
    evaluate(EAST_END, off_road, AREA, road_coverage=True, feedback=log.feedback)
    assert log.warned("Vehicles seen on a road: 0 of 1")
    along = evaluate(EAST_END, replace(across, fill=Fill.ROADS), AREA, road_coverage=True)
    assert along.road_coverage.table["vehicles"].tolist() == [1, 0, 1, 0, 0]
    with pytest.raises(InputError, match="ROAD_COVERAGE needs the roads"):
        evaluate(EAST_END, TRACES, Area(), road_coverage=True)


@pytest.mark.parametrize("crs", [None, "EPSG:3857"])
def test_two_plans_are_compared_on_the_same_vehicles_each_with_its_own_reach(crs):
    west = plan(
        TRACES, Area(cell_size=40, crs=crs), Goal(existing=toys.points([(140, 50)]), target=1)
    )
    result = evaluate(NORTH_END, TRACES, Area(), other=west.output)
    assert (result.both, result.only_rsus, result.only_other, result.neither) == (2, 0, 3, 1)
    assert (result.coverage, result.other_coverage) == pytest.approx((100 / 3, west.coverage))
    back = evaluate(west.output, TRACES, Area(), other=NORTH_END)
    assert (back.both, back.only_rsus, back.only_other, back.neither) == (2, 3, 0, 1)
    each = back.per_vehicle.table
    assert each[["covered", "by_other"]].to_numpy().tolist() == [[1, 0]] * 3 + [[1, 1]] * 2 + [
        [0, 0]
    ]


@pytest.mark.parametrize(
    ("column", "weights"),
    [([7, 1, 1, 2.5, 0.5], None), (["bus", "car", "car", "van", "bike"], "bus=7,van=2.5,bike=0.5")],
)
def test_the_other_plan_is_scored_by_weight_and_its_vehicles_are_counted(column, weights, log):
    """Of a weight of 12, the unit at A sees 7 + 1 and the one at B sees 1 + 2.5."""
    a, b, c = toys.A, toys.B, toys.C
    fixes = toys.fixes(toys.driving([[a, a], [a, b], [c, c], [b, b], [c, c]]))
    fixes = replace(fixes, table=fixes.table.assign(load=np.repeat(column, 2)))
    traces = Traces(traces=fixes, weight_field="load", weights=weights)
    ours, other = toys.points([a]), toys.points([b])
    result = evaluate(ours, traces, Area(range=30), other=other, feedback=log.feedback)
    assert (result.coverage, result.other_coverage) == pytest.approx((800 / 12, 350 / 12))
    assert (result.both, result.only_rsus, result.only_other, result.neither) == (1, 1, 1, 2)
    assert "The other plan covers 29.17 %" in log.text


def test_a_report_reads_in_a_managers_order(tmp_path, monkeypatch):
    figures = []
    monkeypatch.setattr(charts, "png", lambda figure: figures.append(figure) or b"")
    units = toys.points([(350, 50), (352, 50), (9000, 9000)])
    more = {"other": NORTH_END, "road_coverage": True, "title": "North <side>"}
    evaluate(units, TRACES, Area(ROADS), report=tmp_path / "r.html", **more)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    in_order = [
        "<h1>North &lt;side&gt;</h1>",
        date.today().isoformat(),
        "3 units cover 50.0 % of 6 vehicles.",
        "Map of the units",
        "<td>1</td><td>Main</td>",
        "<td>Only the other plan</td><td>2</td><td>33.3</td>",
        "<td>&lt;Side&gt;</td><td>2</td><td>2</td><td>100.0</td>",
        "They are listed, and cover nothing",
        "<td>Longest gap to join (s)</td><td>300</td>",
        "Coverage as units are added",
    ]
    assert sorted(in_order, key=page.index) == in_order
    assert "simulated" not in page
    axis = figures[0].axes[0]
    assert [it.get_text() for it in axis.texts] == ["1", "2", "3", "100 m"]
    first, second = (complex(*it.get_position()) for it in axis.texts[:2])
    assert abs(first - second) > 20
    assert len(axis.lines[0].get_xdata()) == 3 * len(ROADS)


def test_layers_carry_the_strategy_the_limit_and_the_settings(town, tmp_path):
    save_layer(replace(town.fixes, shapes=None), tmp_path / "monday.csv")
    traces, area = Traces(tmp_path / "monday.csv", hours="6-9"), Area(town.roads, cell_size=400)
    result = plan(traces, area, Goal(3, Strategy.GREEDY, target=95), report=tmp_path / "r.html")
    assert result.output.name == "Roadside units (Greedy, 3 units, target 95 %)"
    assert result.footprints.name == "Footprints (Greedy, 3 units, target 95 %)"
    assert result.output.note == "The traffic is simulated, and the figures hold for it only."
    assert "% of 300 simulated vehicles." in (tmp_path / "r.html").read_text(encoding="utf-8")
    for line in ("pattern\\): monday.csv", r"Cell size \(m\): 400", "Strategy: Greedy", "day: 6-9"):
        assert re.search(f"{line}$", result.output.settings, re.MULTILINE)
    private = plan_privately(traces, area, Goal(3), epsilon=0.5).output
    assert private.name == "Roadside units (private, 3 units)"
    assert "Privacy (epsilon): 0.5" in private.settings
    assert not re.search("monday|6-9|simulated", private.settings + private.note)


def test_a_short_link_between_two_turns_has_its_vehicles():
    roads = toys.lines([(0, 50), (100, 50)], [(100, 50), (100, 70)], [(100, 70), (200, 70)])
    way = [(x, 50) for x in range(0, 100, 5)] + [(100, y) for y in range(50, 70, 5)]
    way += [(x, 70) for x in range(100, 200, 5)]
    traces = Traces(traces=toys.fixes(toys.driving([way], step=1)))
    scored = evaluate(toys.points([(50, 50)]), traces, Area(roads), road_coverage=True)
    assert scored.road_coverage.table["vehicles"].tolist() == [1, 1, 1]


def test_a_plan_beside_itself_differs_in_no_vehicle_and_other_divisions_are_a_warning(log):
    off_road = toys.points([(50, 150)])
    traces = Traces(traces=toys.fixes(toys.driving([*ROUTES, [(50, 60), (50, 150)]])))
    planned = plan(traces, Area(ROADS, divisions=4), Goal(1, existing=off_road, exclude=NORTH_ONLY))
    result = evaluate(planned.output, traces, Area(ROADS), other=planned.output)
    assert (result.other_coverage, result.only_other) == (result.coverage, 0)
    evaluate(planned.output, traces, Area(ROADS, divisions=5), feedback=log.feedback)
    assert log.warned("measured on other cells")


def test_a_plan_on_cells_can_be_set_beside_one_among_buildings():
    walls = layer_of([box(-50, 100, 450, 120)])
    sites = toys.points([(100, 150)], rsu_range_m=[1])
    among = plan(TRACES, Area(sites=sites, buildings=walls, link_budget=95), Goal(1))
    result = evaluate(EAST_END, TRACES, Area(buildings=walls), other=among.output)
    assert (result.coverage, result.other_coverage) == pytest.approx((50, among.coverage))
    again = plan(TRACES, Area(sites=among.output), Goal(1)).output
    assert not again.has("link_db")
