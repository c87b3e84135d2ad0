"""The street that a unit is given."""

import numpy as np
import pytest
import toys
from toys import EAST, NORTH, UTM, A, B, C

from rsu_plugin import api
from rsu_plugin.api import Area, Goal, InputError, Traces
from rsu_plugin.geo.projection import Plane
from rsu_plugin.roads.segments import Roads
from rsu_plugin.roads.streets import streets_at

PAPER = Traces(traces=toys.fixes(toys.PAPER))
#: Ash Lane leaves Main Street at the point of cell A.
TOWN = [(10, 30), (150, 30), (290, 30)], [(150, 30), (150, 5)]
ROADS = toys.lines(*TOWN, name=["Main Street", "Ash Lane"], title=["M", "A"])
SITES = toys.points([A, B, C])


def street(place, *lines, field=None, **fields):
    roads = Roads.from_layer(toys.lines(*lines, **fields), Plane(UTM), toys.Log().feedback)
    x, y = np.array([place], dtype=float).T
    return streets_at(roads.named_by(field), x + EAST, y + NORTH)[0]


MAIN = [(-900, 0), (0, 0), (900, 0)]
RING = [(15, 0), (0, 15), (-15, 0), (0, -15), (15, 0)]


@pytest.mark.parametrize(
    ("place", "other", "expected"),
    [
        pytest.param((0, 0), [(0, 0), (0, 99)], "Ash / Main", id="at a junction"),
        pytest.param((19, 0), [(0, 0), (0, 99)], "Ash / Main", id="near it"),
        pytest.param((21, 0), [(0, 0), (0, 99)], "Main", id="past it"),
        pytest.param((305, 0), [(300, 0.6), (300, 99)], "Ash / Main", id="a line that stops short"),
        pytest.param((300, 0), [(300, -99), (300, 99)], "Ash / Main", id="on a crossing"),
        pytest.param((300, 2), [(0, 0), (100, 9), (900, 9)], "Main", id="a parallel street"),
        pytest.param((449, -49), [(0, 0), (0, 99)], "Main", id="beside the road"),
        pytest.param((449, -51), [(0, 0), (0, 99)], None, id="far from any"),
    ],
)
def test_a_place_has_its_road_and_those_that_join_it_there(place, other, expected):
    assert street(place, MAIN, other, name=["Main", "Ash"]) == expected


def test_a_bridge_is_not_named_where_the_other_junctions_have_shared_vertices():
    bridge, far_junction = [(300, -99), (300, 0.4), (300, 99)], [(0, 0), (0, 99)]
    assert street((305, 0), MAIN, bridge, far_junction, name=["Main", "Ash", "Elm"]) == "Main"
    assert street((305, 0), MAIN, bridge, name=["Main", "Ash"], bridge=["no", "yes"]) == "Main"


def test_the_middle_of_a_nameless_roundabout_has_the_names_of_its_arms():
    arms = [(15, 0), (99, 0)], [(0, 15), (0, 99)], [(-15, 0), (-99, 0)]
    assert street((0, 0), RING, *arms, name=[None, "Main", " Ash\n", "Main"]) == "Ash / Main"


def test_a_nameless_road_does_not_borrow_the_name_of_its_neighbour():
    assert street((300, 0), MAIN, [(0, 9), (900, 9)], name=["", "Ash"]) is None


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"NAME": ["Main"], "FULL_NAME": ["N Main St"]}, "N Main St"),
        ({"STRASSENNA": ["Hauptweg"]}, "Hauptweg"),
        ({"street": ["4711"], "road_name": [None], "name": ["Main"]}, "Main"),
        ({"names": [{"primary": "Main", "common": None}]}, "Main"),
        ({"names": ['{"primary": "Main"}']}, "Main"),
        ({"name": [None], "ref": ["A 7"]}, "A 7"),
        ({"owner": ["Smith"]}, None),
    ],
)
def test_the_field_is_guessed_by_its_name_and_must_hold_words(fields, expected):
    assert street((300, 0), MAIN, **fields) == expected


def test_a_chosen_field_may_hold_numbers():
    assert street((300, 0), MAIN, field="route", route=[66.0], name=["Main"]) == "66"


def from_rasters(area, folder):
    rasters = {name: folder / f"{name}.tif" for name in ("density", "migration")}
    api.aggregate(PAPER, area, **rasters)
    return api.place(**rasters, goal=Goal(1), roads=area.roads, name_field=area.name_field)


def from_table(area, _folder):
    tables = api.aggregate(PAPER, Area(sites=SITES, range=30))
    counted = Area(area.roads, sites=tables.site_counts, name_field=area.name_field)
    return api.place_from_table(counted, tables.flows, Goal(1))


AT_A = Traces(traces=toys.fixes([(0, 0, *A), (1, 1300, *A)]))
TOOLS = {
    "plan": lambda area, _: api.plan(PAPER, area, Goal(1)),
    "place": from_rasters,
    "place_from_table": from_table,
    "evaluate": lambda area, _: api.evaluate(toys.points([A]), PAPER, area),
    "compare": lambda area, _: api.compare(PAPER, area, Goal(1)),
    "schedule_mobile": lambda area, _: api.schedule_mobile(AT_A, area, Goal(1)),
    "plan_privately": lambda area, _: api.plan_privately(
        PAPER, area, Goal(1, existing=toys.points([A]))
    ),
}


@pytest.mark.usefixtures("_solver_in_this_process")
@pytest.mark.parametrize("tool", TOOLS)
def test_every_tool_gives_its_units_a_street_and_a_reach(tool, tmp_path):
    area = Area(ROADS, cell_size=100, name_field="title")
    first = TOOLS[tool](area, tmp_path).output.table.iloc[0]
    assert first["street"] == "A / M"
    if tool == "place_from_table":
        assert (first["range_m"], "rsu_grid" in first) == (30, False)
    else:
        assert first["cell_m"] == 100
        assert " west=290000 north=4640100 width=100 height=100 columns=3 " in first["rsu_grid"]


def test_the_guess_is_in_the_log_and_a_wrong_field_is_refused(log):
    api.plan(PAPER, Area(ROADS), Goal(1), feedback=log.feedback)
    assert 'Street names are taken from the field "name"' in log.text
    with pytest.raises(InputError, match='no field "nmae"'):
        api.plan(PAPER, Area(ROADS, name_field="nmae"), Goal(1))


def test_a_sites_own_street_stays_through_a_plan_and_its_evaluation():
    sites = toys.points([A, B, C], Street=["1 Main", "2 Main", "3 Main"])
    units = api.plan(PAPER, Area(ROADS, sites=sites, range=30), Goal(1)).output
    for layer in (units, *(api.evaluate(units, PAPER, Area(it)).output for it in (ROADS, None))):
        streets = layer.table.filter(regex="(?i)street").iloc[0].to_dict()
        assert streets == {"rsu_street": "Ash Lane / Main Street", "Street": "1 Main"}


def test_units_on_cells_that_are_given_a_range_keep_their_street_and_lose_their_grid():
    units = api.plan(PAPER, Area(ROADS, cell_size=100), Goal(1)).output
    table = api.evaluate(units, PAPER, Area(range=40)).output.table
    assert table.filter(regex="street|_m$|grid").iloc[0].to_dict() == {
        "range_m": 40,
        "street": "Ash Lane / Main Street",
        "src_cell_m": 100,
    }
