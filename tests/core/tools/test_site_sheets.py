"""What the site sheets hold, before QGIS lays them out."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import toys
from toys import EAST, NORTH, A, B, C

from rsu_plugin.api import Area, Goal, InputError, LimitError, Traces, plan
from rsu_plugin.geo.shapes import Kind, Shapes
from rsu_plugin.outputs.handing_on.pages import View, pushed_apart
from rsu_plugin.tools.site_sheets import site_sheets

PAPER = Traces(traces=toys.fixes(toys.PAPER))
ROADS = toys.lines([(10, 30), (290, 30)], name=["Main Street"])
FIRST = Path(__file__).parents[2] / "released" / "first-plans"


def toy_bounds(sheet):
    return (np.array(sheet.footprint.bounds) - [EAST, NORTH] * 2).round(3).tolist()


@pytest.fixture(scope="module")
def units():
    return plan(PAPER, Area(ROADS, cell_size=100), Goal(2), folds=0).output


def test_a_sheet_has_the_recorded_cell_the_street_and_the_figures(units):
    booklet = site_sheets(units, "a.pdf")
    assert booklet.summary == "Units: 2. Together they cover 90.9 % of the vehicles."
    assert [row[:2] + row[3:] for row in booklet.table[1:]] == [
        ["1", "Main Street", "100", "60.6 %"],
        ["2", "Main Street", "50", "90.9 %"],
    ]
    second = booklet.sheets[1]
    assert (second.heading, second.place) == ("Unit 2", "Main Street")
    assert toy_bounds(second) == [0, 0, 100, 100]
    facts = dict(second.facts)
    assert facts["x, y (EPSG:32633)"] == "290050.0, 4640030.0"
    assert (facts["Vehicles that pass"], facts["Not covered by an earlier unit"]) == ("70", "50")


def test_north_is_true_north(units):
    lon, lat = units.table.loc[0, ["lon", "lat"]]
    convergence = (15 - lon) * math.sin(math.radians(lat))
    assert site_sheets(units, "a.pdf").sheets[0].north == pytest.approx(convergence, abs=0.01)
    assert site_sheets(toys.points([A], None), "a.pdf").sheets[0].north is None


def test_a_part_of_a_plan_does_not_claim_the_coverage_of_the_whole(units):
    last = Shapes.points(units.shapes.x[1:], units.shapes.y[1:])
    assert (
        site_sheets(replace(units, table=units.table[1:], shapes=last), "a.pdf").summary
        == "Units: 1."
    )


def test_a_coverage_by_weight_is_not_called_a_share_of_the_vehicles(units):
    weighted = replace(units, table=units.table.assign(cover_pct=[50.0, 96.0]))
    assert site_sheets(weighted, "a.pdf").summary.endswith("reach a coverage of 96.0 %.")


def test_a_footprint_must_have_the_units_rank_and_hold_it_or_else_the_range_is_drawn(log):
    units = toys.points([A, B, C], rank=[1, 2, 3], range_m=[40] * 3)
    boxes = [toys.box(0, 0, 300, 99), toys.box(0, 0, 400, 99), toys.box(200, 0, 300, 99)]
    footprints = toys.shaped(Kind.POLYGON, boxes, "EPSG:4326", rank=[2, 1, 3])
    sheets = site_sheets(units, "a.pdf", footprints=footprints, feedback=log.feedback).sheets
    assert list(map(toy_bounds, sheets)) == [[0, 0, 400, 99], [0, 0, 300, 99], [10, 10, 90, 90]]
    assert log.warned('no footprint in "toy": 1')


def test_a_map_holds_the_whole_footprint_at_a_round_scale():
    (sheet,) = site_sheets(toys.points([A], range_m=[300]), "a.pdf").sheets
    assert sheet.view.scale == 5000  # 600 m on 140 mm is 1:4,286
    assert sheet.view.extent == (EAST - 300, NORTH - 300, EAST + 600, NORTH + 400)


@pytest.mark.parametrize("kind", ["cells", "sites"])
def test_a_plan_of_the_first_release_gets_streets_from_the_roads(kind, log):
    booklet = site_sheets(FIRST / f"{kind}.geojson", "a.pdf", roads=ROADS, feedback=log.feedback)
    assert [(it.place, it.footprint) for it in booklet.sheets] == [("Main Street", None)] * 2
    assert log.warned("no range and no cell: 2")


def test_a_unit_on_no_street_is_placed_by_the_nearest():
    (sheet,) = site_sheets(toys.points([(100, 152)]), "a.pdf", roads=ROADS).sheets
    assert sheet.place == "120 m from Main Street"


def test_layers_of_another_town_are_noticed(log):
    far = toys.shaped(Kind.POLYGON, [toys.box(9000, 0, 9010, 10)])
    site_sheets(toys.points([A]), "a.pdf", roads=ROADS, buildings=far, feedback=log.feedback)
    assert (log.warned("No feature of BUILDINGS"), log.warned("No feature of ROADS")) == (
        True,
        False,
    )


def test_discs_on_one_spot_stand_aside_and_the_first_stays():
    spots = pushed_apart(np.zeros(50, dtype=complex), 5, View(0, 0, 180, 140, 1000))
    assert spots[0] == 0
    assert np.abs(spots[:, None] - spots)[np.triu_indices(50, 1)].min() >= 5
    assert np.abs(spots).max() < 30


def test_too_many_pages_several_plans_and_another_ending_are_refused():
    with pytest.raises(LimitError, match="501 units, and the limit is 500"):
        site_sheets(toys.points([A] * 501), "a.pdf")
    with pytest.raises(InputError, match="2 plans"):
        site_sheets(toys.points([A, B], rank=[1, 1], strategy=["FPF", "Exact"]), "a.pdf")
    with pytest.raises(InputError, match=r"in \.pdf"):
        site_sheets(toys.points([A]), "a.png")


def test_a_plan_among_buildings_has_its_footprints_drawn_from_the_buildings_alone():
    wall = toys.shaped(Kind.POLYGON, [toys.box(100, 100, 200, 120)])
    planned = plan(PAPER, Area(sites=toys.points([A]), buildings=wall, link_budget=100), Goal(1))
    drawn, given = (
        site_sheets(planned.output, "a.pdf", buildings=wall, footprints=it).sheets[0].footprint.area
        for it in (None, planned.footprints)
    )
    assert drawn == pytest.approx(given)
    assert drawn < 0.9 * math.pi * 300**2
