from dataclasses import replace

import numpy as np
import pytest
import toys

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Strategy,
    Traces,
    build_grid,
    compare,
    evaluate,
    plan,
)

pytestmark = pytest.mark.usefixtures("_solver_in_this_process")

PAPER = Traces(traces=toys.fixes(toys.PAPER))


def area_of(**fields):
    sites = toys.points([toys.A, toys.B, toys.C], **{"name": ["A", "B", "C"], **fields})
    return Area(sites=sites, site_id_field="name", range=40)


def chosen(area, goal, **more):
    return plan(PAPER, area, goal, **more).output.table


def test_chosen_sites_keep_their_fields_with_a_prefix_where_they_collide():
    table = chosen(
        area_of(fid=[7, 8, 9], Rank=["x", "y", "z"], src_fid=[0, 0, 1], owner=["city"] * 3), Goal(2)
    )
    assert table["site_id"].tolist() == ["A", "C"]
    assert table.iloc[1, 13:-7].to_dict() == {
        "name": "C",
        "src_src_fid": 9,
        "src_Rank": "z",
        "src_fid": 1,
        "owner": "city",
    }


def test_every_vehicle_counts_unless_a_grid_is_given():
    only_a = Area(sites=toys.points([toys.A]), range=40)
    west = build_grid(Area(toys.lines([(10, 30), (190, 30)]), cell_size=100)).output
    assert [
        plan(PAPER, area, Goal()).vehicles for area in (only_a, replace(only_a, grid=west))
    ] == [165, 150]


def test_the_range_is_300_m_unless_set_or_in_a_field(log):
    sites = toys.points([(150, 330), (150, 900)], reach=[None, 855])
    assert chosen(Area(sites=sites), Goal())["vehicles"].tolist() == [165]
    result = plan(
        PAPER, Area(sites=sites, range=10, range_field="reach"), Goal(), feedback=log.feedback
    )
    assert result.output.table[["site_id", "vehicles"]].to_numpy().tolist() == [[2, 100]]
    assert result.footprints.to_geodataframe().area[0] == pytest.approx(np.pi * 855**2, rel=0.002)
    assert log.warned("no range of their own: 1")


def test_an_existing_unit_covers_its_own_disc_and_costs_nothing():
    existing = toys.points([(200, 60), toys.C])
    table = chosen(
        area_of(cost=[5, 6, 7]), Goal(None, Strategy.GREEDY, existing, cost_field="cost")
    )
    assert table["site_id"].fillna("").tolist() == ["", "C", "B"]
    assert (table["new_veh"].tolist(), table["cum_cost"].tolist()) == ([80, 70, 15], [0, 0, 6])


@pytest.mark.parametrize("strategy", toys.USUAL)
def test_a_budget_alone_leaves_the_count_free_and_goes_by_gain_per_cost(strategy):
    table = chosen(area_of(price=[9, 5, 4]), Goal(strategy=strategy, budget=9, cost_field="price"))
    assert (sorted(table["site_id"]), table["cum_cost"].max(), table["cum_veh"].max()) == (
        ["B", "C"],
        9,
        165,
    )


@pytest.mark.parametrize("strategy", toys.USUAL)
def test_a_target_with_costs_looks_for_the_cheapest_plan(strategy):
    table = chosen(area_of(price=[9, 2, 4]), Goal(strategy=strategy, target=55, cost_field="price"))
    assert table["site_id"].tolist() == ["B"]


def test_a_free_site_is_taken_and_a_hopeless_budget_is_a_warning(log):
    assert chosen(area_of(price=[9, 9, 0]), Goal(budget=1, cost_field="price"))[
        "site_id"
    ].tolist() == ["C"]
    assert chosen(
        area_of(price=[9, 9, 9]), Goal(budget=1, cost_field="price"), feedback=log.feedback
    ).empty
    assert log.warned("site costs more than the BUDGET")


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"price": [1, None, 1]}, "missing or negative: 1. The first is site B"),
        ({"price": [1, 1, -1]}, "missing or negative"),
        ({"price": ["1", "12,000", "1"]}, '"12,000", which may be 12000 or 12'),
        ({"cost": [1, 1, 1]}, 'no field "price"'),
        ({"price": [1, 1, 1], "name": ["A", "A", "C"]}, "repeats a value in feature 2"),
    ],
)
def test_faulty_sites_are_refused_before_the_traces_are_read(fields, words):
    with pytest.raises(InputError, match=words):
        plan(Traces("absent.csv"), area_of(**fields), Goal(budget=5, cost_field="price"))


@pytest.mark.slow
def test_compare_doubles_the_budget_and_charts_the_cost(town, tmp_path):
    area, goal = Area(sites=town.signals, range=150), Goal(budget=40_000, cost_field="cost")
    result = compare(Traces(traces=town.fixes), area, goal, report=tmp_path / "report.html")
    assert (
        30_000
        < result.output.table["cum_cost"].max()
        <= 40_000
        < result.curves.table["cum_cost"].max()
        <= 80_000
    )
    assert result.curves.table["area_km2"][0] == pytest.approx(np.pi * 0.15**2)
    assert "Budget 80,000" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize(("place", "reach", "covered"), [(toys.A, 150, 165), ((250, 80), 35, 95)])
def test_an_existing_unit_keeps_its_own_range_also_when_evaluated(place, reach, covered):
    area = replace(area_of(r=[10, 10, 10]), range_field="r")
    units = plan(PAPER, area, Goal(1, existing=toys.points([place], r=[reach]))).output
    assert units.table["cum_veh"][0] == covered
    assert (
        evaluate(units, PAPER, area).output.table["cum_veh"].tolist()
        == units.table["cum_veh"].tolist()
    )
    assert evaluate(toys.points([toys.A]), PAPER, area).coverage == pytest.approx(100 * 100 / 165)


def test_a_range_without_sites_is_a_warning(log):
    plan(PAPER, Area(range=500), Goal(1), feedback=log.feedback)
    assert log.warned("range is not used")


def test_the_bound_for_a_target_with_costs_is_at_the_price_that_met_it():
    # B alone costs 2 and sees 95 vehicles. A sees 100, but costs more.
    goal = Goal(strategy=Strategy.SWAPS, target=55, cost_field="price")
    assert plan(PAPER, area_of(price=[9, 2, 4]), goal).upper_bound == pytest.approx(100 * 95 / 165)


def test_sites_may_be_a_plain_data_frame_with_lon_and_lat():
    sites = toys.degrees([("a", 0, *toys.B), ("b", 0, *toys.A)])[["lon", "lat"]]
    assert chosen(Area(sites=sites, range=40), Goal(1))["site_id"].tolist() == [2]
