from dataclasses import replace

import pytest
import toys
from shapely.geometry import Point, box
from sight import layer_of

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Traces,
    aggregate,
    compare,
    evaluate,
    place_from_table,
    plan,
    schedule_mobile,
)

pytestmark = pytest.mark.usefixtures("_solver_in_this_process", "_pictures_not_drawn")

#: Six vehicles drive on a street at y = 0, and four on one at y = 200, at 10 m/s.
ROUTES = [[(-400, 0), (400, 0)]] * 6 + [[(-400, 200), (400, 200)]] * 4
TRACES = Traces(traces=toys.fixes(toys.driving(ROUTES, step=80)))
#: A long block lies between the streets. The disc of each site holds both.
WALL = layer_of([box(-500, 50, 500, 150)])
DISCS = Area(sites=toys.points([(0, 190), (0, 0)], price=[1, 5]))
AREA = replace(DISCS, buildings=WALL)
CLAIM = (
    "Among the buildings, the units cover 60.0 %. As plain discs, the same units would claim "
    "100.0 %."
)


@pytest.mark.parametrize("strategy", toys.USUAL)
def test_every_strategy_plans_with_the_buildings_in_mind(strategy):
    assert plan(TRACES, DISCS, Goal(1, strategy)).coverage == 100
    table = plan(TRACES, AREA, Goal(2, strategy)).output.table
    assert table[["site_id", "new_veh"]].to_numpy().tolist() == [[2, 6], [1, 4]]


def test_a_target_and_a_budget_count_what_is_reached():
    assert len(plan(TRACES, AREA, Goal(target=90)).output) == 2
    assert plan(TRACES, AREA, Goal(budget=2, cost_field="price")).coverage == 40


def test_an_existing_unit_is_shaded_too():
    table = plan(TRACES, AREA, Goal(1, existing=toys.points([(90, -10)]))).output.table
    assert table["new_veh"].tolist() == [6, 4]


def test_contact_times_follow_the_footprint():
    # From (0, 100), the street is seen through a gap that is 20 m wide at 50 m: 40 m, or 4 s.
    gap = layer_of([box(-500, 50, -10, 90), box(10, 50, 500, 90)])
    area = Area(buildings=gap, range=300, link_budget=92)
    seen = evaluate(toys.points([(0, 100)]), TRACES, area).per_vehicle.table
    assert seen["contact_s"].sort_values().iloc[0] == pytest.approx(4, abs=0.05)


def test_footprints_have_their_real_shape():
    (shape,) = plan(TRACES, AREA, Goal(1)).footprints.to_geodataframe().geometry
    holds = [shape.contains(Point(toys.EAST, toys.NORTH + y)) for y in (-299, 60, 100)]
    assert (shape.is_valid, holds) == (True, [True, True, False])


def test_the_log_and_the_reports_set_the_coverage_beside_the_claim_of_discs(log, tmp_path):
    report = tmp_path / "report.html"
    later = toys.driving(ROUTES, step=80)
    twice = Traces(traces=toys.fixes(later + [(v + 50, t + 1200, x, y) for v, t, x, y in later]))
    for run in (
        lambda **more: plan(TRACES, AREA, Goal(1), **more),
        lambda **more: compare(TRACES, AREA, Goal(1), **more),
        lambda **more: evaluate(toys.points([(0, 0)]), TRACES, AREA, **more),
        lambda **more: schedule_mobile(twice, AREA, Goal(1), **more),
    ):
        log.infos.clear()
        run(report=report, feedback=log.feedback)
        assert CLAIM in log.text
        assert CLAIM in report.read_text().partition("<h2>")[0]


def test_the_site_tables_count_what_is_reached():
    tables = aggregate(TRACES, AREA)
    assert tables.site_counts.table["vehicles"].tolist() == [4, 6]
    placed = place_from_table(Area(sites=tables.site_counts), tables.flows, Goal(1))
    assert placed.coverage == pytest.approx(60)


def test_buildings_with_cells_are_refused_with_the_remedy():
    with pytest.raises(InputError, match="Give SITES.*rsu:makesites"):
        plan(TRACES, Area(buildings=WALL), Goal())


def test_other_shapes_and_impossible_budgets_are_refused():
    with pytest.raises(InputError, match="Choose a layer of polygons"):
        plan(TRACES, replace(AREA, buildings=toys.points([(0, 0)])), Goal())
    with pytest.raises(InputError, match="LINK_BUDGET is -85"):
        Area(link_budget=-85)
