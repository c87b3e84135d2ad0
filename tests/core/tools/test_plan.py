from dataclasses import replace

import pytest
import toys

from rsu_plugin.api import Area, CancelledError, Feedback, Goal, InputError, Strategy, Traces, plan
from rsu_plugin.geo.shapes import Shapes

PAPER = Traces(traces=toys.fixes(toys.PAPER))


def test_the_papers_example_gives_a_then_c():
    result = plan(PAPER, toys.PAPER_AREA, Goal(2))
    table = result.output.table
    assert table[["rank", "cell_id", "vehicles", "new_veh", "cum_veh"]].to_numpy().tolist() == [
        [1, 1, 100, 100, 100],
        [2, 0, 70, 50, 150],
    ]
    assert (result.vehicles, result.coverage) == (165, pytest.approx(100 * 150 / 165))


def test_densest_cells_gives_a_then_b():
    table = plan(PAPER, toys.PAPER_AREA, Goal(2, Strategy.DENSEST)).output.table
    assert (table["cell_id"].tolist(), table["new_veh"].tolist()) == ([1, 2], [100, 15])


def test_a_unit_stands_on_a_road_or_else_at_the_centre():
    on_road, central = (
        plan(PAPER, area, Goal(1)).output.shapes for area in (toys.PAPER_AREA, Area(cell_size=100))
    )
    assert (on_road.x[0] - toys.EAST, on_road.y[0] - toys.NORTH) == pytest.approx((150, 30))
    assert (central.x[0] - toys.EAST, central.y[0] - toys.NORTH) == pytest.approx((150, 50))


def test_more_units_than_useful_zones_places_those_and_warns(log):
    assert len(plan(PAPER, toys.PAPER_AREA, Goal(), feedback=log.feedback).output) == 3
    assert log.warned("only 3")


def test_ten_units_are_placed_when_no_limit_is_set(town):
    assert len(plan(Traces(traces=town.fixes), Area(), Goal()).output) == 10


def test_traces_that_miss_the_grid_get_both_extents():
    elsewhere = toys.fixes([("v", 0, 5000, 7000), ("v", 9, 5100, 7050)])
    with pytest.raises(
        InputError, match=r"traces lie at x 295000 .* 295100.* area at x 290000 .* 290300"
    ):
        plan(Traces(traces=elsewhere), toys.PAPER_AREA, Goal())


def test_swapped_coordinates_are_named_as_the_likely_cause():
    layer = toys.fixes(toys.PAPER, "EPSG:4326")
    swapped = replace(layer, shapes=Shapes.points(layer.shapes.y, layer.shapes.x))
    with pytest.raises(InputError, match="probably swapped"):
        plan(Traces(traces=swapped), toys.PAPER_AREA, Goal())


def test_progress_rises_and_cancelling_at_any_step_leaves_the_earlier_output(tmp_path, log):
    outputs = {"density": tmp_path / "d.tif", "migration": tmp_path / "m.tif"}
    plan(PAPER, toys.PAPER_AREA, Goal(2), **outputs, feedback=log.feedback)
    assert log.shares == sorted(log.shares)
    for path in outputs.values():
        path.write_text("earlier")
    for steps in range(len(log.shares)):
        shares = []
        feedback = Feedback(progress=shares.append, cancelled=lambda s=shares, n=steps: len(s) >= n)
        with pytest.raises(CancelledError):
            plan(PAPER, toys.PAPER_AREA, Goal(2), **outputs, feedback=feedback)
        assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"] * 2
