import numpy as np
import pytest
import toys

from rsu_plugin.api import Goal, InputError, Strategy, Traces, aggregate, place, plan
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.shapes import Kind, Shapes

pytestmark = pytest.mark.usefixtures("_solver_in_this_process")

PAPER = Traces(traces=toys.fixes(toys.PAPER))


@pytest.mark.parametrize("strategy", Strategy)
def test_existing_units_come_first_and_count(strategy, log):
    existing = toys.points([(160, 70), (9000, 0), (170, 20)], "EPSG:4326")
    result = plan(PAPER, toys.PAPER_AREA, Goal(1, strategy, existing), feedback=log.feedback)
    table = result.output.table
    last = (2, 15) if strategy == Strategy.DENSEST else (0, 50)
    assert list(zip(table["cell_id"].fillna(-1), table["new_veh"])) == [
        (1, 100),
        (-1, 0),
        (1, 0),
        last,
    ]
    assert table["existing"].tolist() == [1, 1, 1, 0]
    assert result.output.shapes.x[0] == pytest.approx(toys.EAST + 160)
    assert log.warned("cover nothing")


@pytest.mark.parametrize(("target", "units"), [(60, 1), (61, 2), (100, 3)])
def test_a_target_takes_the_fewest_units(target, units):
    assert len(plan(PAPER, toys.PAPER_AREA, Goal(target=target)).output) == units


def test_swaps_meet_a_target_with_fewer_units_than_greedy():
    counts = [
        len(plan(PAPER, toys.PAPER_AREA, Goal(None, it, target=100)).output) for it in (3, 4, 5)
    ]
    assert counts == [3, 2, 2]


def test_a_missed_target_is_a_warning(log):
    assert len(plan(PAPER, toys.PAPER_AREA, Goal(1, target=99), feedback=log.feedback).output) == 1
    assert log.warned("TARGET of 99 % is not reached")


def test_exclude_bars_a_zone_by_its_point_and_leaves_the_total():
    # A ring round all three cells' points, with a hole for B's.
    rings = toys.shaped(Kind.POLYGON, [toys.box(0, 0, 300, 40), toys.box(240, 20, 260, 35)]).shapes
    holed = Shapes(
        Kind.POLYGON, rings.x, rings.y, np.zeros(10, dtype=int), rings.part, hole=rings.part == 1
    )
    exclude = Layer("park", toys.points([(0, 0)]).table, holed, toys.UTM)
    result = plan(PAPER, toys.PAPER_AREA, Goal(3, exclude=exclude))
    assert (result.output.table["cell_id"].tolist(), result.vehicles) == ([2], 165)


def test_the_bound_is_given_for_swaps_and_exact_only(log):
    bounds = [
        plan(PAPER, toys.PAPER_AREA, Goal(1, it), feedback=log.feedback).upper_bound
        for it in Strategy
    ]
    assert bounds == [None] * 4 + [pytest.approx(100 * 100 / 165)] * 2 + [None] * 2
    assert "covers more than 60.61 %." in log.text


def test_rasters_refuse_what_needs_traces_and_warn_of_an_estimated_target(tmp_path, log):
    rasters = {"density": tmp_path / "d.tif", "migration": tmp_path / "m.tif"}
    aggregate(PAPER, toys.PAPER_AREA, **rasters)
    with pytest.raises(InputError, match="rsu:plan"):
        place(**rasters, goal=Goal(2, Strategy.GREEDY))
    result = place(
        **rasters, goal=Goal(target=90, existing=toys.points([toys.A])), feedback=log.feedback
    )
    assert result.output.table["new_veh"].tolist() == [100, 50]
    assert log.warned("compared with an estimate")


def test_a_long_edge_of_an_excluded_area_is_straight_in_its_own_crs(log):
    south = toys.points([(150, -60)], "EPSG:4326").shapes.y[0]
    box = Shapes.regular(
        Kind.POLYGON, np.array([[11.0, 14, 14, 11, 11]]), south + np.array([[0, 0, 1, 1, 0]])
    )
    exclude = Layer("north", toys.points([(0, 0)]).table, box, "EPSG:4326")
    assert not len(
        plan(PAPER, toys.PAPER_AREA, Goal(exclude=exclude), feedback=log.feedback).output
    )
    assert log.warned("EXCLUDE covers every zone")


def test_the_bound_in_the_log_is_rounded_up_and_so_stays_true(log):
    apart = toys.fixes(toys.driving([[place] * 2 for place in (toys.A, toys.B, toys.C)]))
    plan(Traces(traces=apart), toys.PAPER_AREA, Goal(1, Strategy.SWAPS), feedback=log.feedback)
    assert " 33.34 %" in log.text
