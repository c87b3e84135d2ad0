from dataclasses import replace

import numpy as np
import pytest
import toys
from shapely.geometry import LineString, Polygon, box
from shapely.ops import unary_union
from sight import layer_of

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Traces,
    aggregate,
    evaluate,
    place,
    place_from_table,
    plan,
    schedule_mobile,
)
from rsu_plugin.area.district import District
from rsu_plugin.area.zones.zones import Lines
from rsu_plugin.geo.projection import Plane
from rsu_plugin.geo.shapes import Kind

pytestmark = pytest.mark.usefixtures("_solver_in_this_process")

PAPER = Traces(traces=toys.fixes(toys.PAPER))
#: Round B, which 95 vehicles enter. 80 of them come from A.
DISTRICT = layer_of([box(210, 0, 300, 100)])
CELLS = replace(toys.PAPER_AREA, study_area=DISTRICT)
SITES = Area(sites=toys.points([toys.A, toys.B, toys.C]), range=40, study_area=DISTRICT)


@pytest.mark.parametrize("area", [CELLS, SITES, Area(cell_size=100, study_area=DISTRICT)])
def test_cells_and_sites_count_the_vehicles_that_enter_it(area):
    result = plan(PAPER, area, Goal(3))
    assert (result.vehicles, result.output.table["vehicles"].tolist()) == (95, [95])


def test_a_vehicle_counts_that_crosses_it_between_two_fixes():
    strip = layer_of([box(190, 0, 191, 100)])
    measured = evaluate(toys.points([toys.C, toys.A]), PAPER, Area(range=40, study_area=strip))
    assert (measured.vehicles, measured.output.table["new_veh"].tolist()) == (80, [0, 80])


#: A sees all three vehicles, but lies outside. The district holds B and C.
TWO_PARTS = layer_of([box(210, 0, 300, 100), box(0, 0, 90, 100)])
THROUGH_A = Traces(traces=toys.fixes(toys.driving([[toys.A, toys.B]] * 2 + [[toys.A, toys.C]])))


@pytest.mark.parametrize("area", [CELLS, SITES])
@pytest.mark.parametrize("strategy", toys.USUAL)
def test_only_zones_inside_are_chosen(area, strategy):
    result = plan(THROUGH_A, replace(area, study_area=TWO_PARTS), Goal(1, strategy))
    assert result.output.shapes.x - toys.EAST == pytest.approx([250], abs=1)


@pytest.mark.parametrize("area", [CELLS, SITES])
def test_an_existing_unit_outside_still_covers(area):
    table = plan(PAPER, area, Goal(1, existing=toys.points([toys.A]))).output.table
    assert table["new_veh"].tolist() == [80, 15]


def test_aggregates_remember_which_zones_are_inside(tmp_path):
    rasters = {"density": tmp_path / "d.tif", "migration": tmp_path / "m.tif"}
    aggregate(THROUGH_A, replace(CELLS, study_area=TWO_PARTS), **rasters)
    assert place(*rasters.values(), Goal(1)).output.table["cell_id"].tolist() == [2]
    tables = aggregate(THROUGH_A, replace(SITES, study_area=TWO_PARTS))
    placed = place_from_table(Area(sites=tables.site_counts), tables.flows, Goal(1))
    assert placed.output.table["site_id"].tolist() == [2]


def test_mobile_units_stay_inside():
    rows = toys.driving([[toys.A, toys.B]] * 2 + [[toys.A, toys.C], [toys.A]])
    twice = Traces(traces=toys.fixes(rows + [(v + 9, t + 1200, x, y) for v, t, x, y in rows]))
    result = schedule_mobile(twice, replace(SITES, study_area=TWO_PARTS), Goal(1))
    assert result.coverage == pytest.approx(200 / 3)


@pytest.mark.parametrize(
    ("polygon", "words"),
    [
        (box(190, 0, 191, 100), "No place for a unit lies inside STUDY_AREA"),
        (box(9000, 0, 9100, 100), "No vehicle visits the study area"),
        (Polygon([(0, 0), (1, 1), (2, 2)]), "has an area"),
    ],
)
def test_an_area_that_cannot_work_is_refused(polygon, words):
    with pytest.raises(InputError, match=words):
        plan(PAPER, replace(SITES, study_area=layer_of([polygon])), Goal())


SQUARE = toys.box(0, 0, 600, 600)
#: By name: rings that are not valid, places that they enclose, and places that they do not.
INVALID = {
    "bow tie": (
        [[(0, 0), (600, 600), (600, 0), (0, 600)]],
        [(100, 300), (500, 300)],
        [(300, 100), (300, 500)],
    ),
    "ring that goes round a part twice": (
        [[(0, 0), (400, 0), (400, 400), (200, 400), (200, 200), (600, 200), (600, 600), (0, 600)]],
        [(100, 100), (300, 300), (500, 500)],
        [(500, 100)],
    ),
    "hole that sticks out": (
        [toys.box(0, 0, 400, 600), toys.box(200, 200, 600, 400)],
        [(100, 300)],
        [(300, 300), (500, 300)],
    ),
    "holes that overlap": (
        [SQUARE, toys.box(50, 200, 400, 400), toys.box(200, 150, 550, 450)],
        [(300, 100)],
        [(100, 300), (300, 300), (500, 300)],
    ),
    "hole that cuts it in two": (
        [SQUARE, toys.box(200, -50, 400, 650)],
        [(100, 300), (500, 300)],
        [(300, 300), (300, 625)],
    ),
}


@pytest.mark.parametrize("name", INVALID)
def test_an_invalid_polygon_holds_what_its_outline_encloses_less_its_holes(name):
    (shell, *holes), inside, outside = INVALID[name]
    # Beside it is a valid one, whose box reaches round all the places.
    district = layer_of([Polygon(shell, holes), box(700, 700, 800, 800)])
    places = [(750, 750), *inside, *outside]
    # 1, 2, 4 and so on vehicles, so that their sum tells which places count.
    routes = [[(x - 5, y), (x + 5, y)] for row, (x, y) in enumerate(places) for _ in range(2**row)]
    area = Area(sites=toys.points(places), range=20, study_area=district)
    result = plan(Traces(traces=toys.fixes(toys.driving(routes))), area, Goal(len(places)))
    expected = [2**row for row in range(len(inside), -1, -1)]
    assert (result.vehicles, result.output.table["vehicles"].tolist()) == (sum(expected), expected)


def test_lines_are_inside_for_as_long_as_shapely_says():
    random = np.random.default_rng(0)
    star = random.uniform(100, 500, 40) * np.exp(2j * np.pi * np.arange(40) / 40)
    parts = [
        Polygon(zip(star.real, star.imag)).difference(box(-50, -50, 50, 50)),
        box(0, 90, 700, 200),
    ]
    district = District.of(layer_of(parts), Plane(toys.UTM), toys.Log().feedback)
    x, y = random.uniform(-800, 800, (2, 400))
    passes = district.passes(Lines(x + toys.EAST, y + toys.NORTH, np.arange(400) % 2 == 0))
    shares = np.bincount(passes.enter.astype(int) // 2, passes.leave - passes.enter, 200)
    steps = [LineString(it) for it in np.column_stack([x, y]).reshape(-1, 2, 2)]
    whole = unary_union(parts)
    assert shares == pytest.approx(
        [it.intersection(whole).length / it.length for it in steps], abs=1e-6
    )


def test_a_polygon_with_no_area_is_counted(log):
    outlines = toys.shaped(Kind.POLYGON, [toys.box(0, 0, 300, 99), toys.box(0, 0, 50, 0)])
    area = Area(toys.PAPER_AREA.roads, study_area=outlines)
    plan(Traces(traces=toys.fixes(toys.PAPER)), area, Goal(1), feedback=log.feedback)
    assert "not valid: 1; features skipped because they have no area: 1." in log.text
