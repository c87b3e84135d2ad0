"""Work is done in metres, also where the grid's CRS has another unit."""

import pytest
import toys

from rsu_plugin.api import Area, Goal, Traces, plan
from rsu_plugin.geo.shapes import Kind

PAPER = Traces(traces=toys.fixes(toys.PAPER))
IN_FEET = Area(
    toys.PAPER_AREA.roads, cell_size=100, crs="+proj=utm +zone=33 +datum=WGS84 +units=ft"
)


def test_units_are_written_in_the_unit_of_their_crs():
    unit = plan(PAPER, IN_FEET, Goal(1)).output.shapes
    metres = unit.x[0] * 0.3048 - toys.EAST, unit.y[0] * 0.3048 - toys.NORTH
    assert metres == pytest.approx((150, 30))


def test_an_excluded_area_bars_its_cells_on_a_grid_in_feet():
    round_a = toys.shaped(Kind.POLYGON, [toys.box(110, 0, 190, 100)])
    assert plan(PAPER, IN_FEET, Goal(1, exclude=round_a)).output.table["vehicles"].tolist() == [95]
