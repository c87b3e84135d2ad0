import numpy as np
import pytest
import toys

from rsu_plugin.api import Area, Goal, InputError, Traces, build_grid, make_sites, plan, simulate

#: Two lines of 80 m, in the cells 0 and 2 of a row of three.
WEST, EAST = [(10, 30), (90, 30)], [(210, 30), (290, 30)]


def cells(log, keep=None, **fields):
    area = Area(toys.lines(WEST, EAST, **fields), cell_size=100, keep_classes=keep)
    return len(build_grid(area, feedback=log.feedback).output)


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"highway": ["service", "Footway "]}, "footway"),
        ({"highway": [["residential", "path"], ["path", "steps"]]}, "['path', 'steps']"),
        ({"highway": ["primary", None], "waterway": [None, "river"]}, "waterway"),
        ({"highway": ["primary", None], "other_tags": [None, '"railway"=>"rail"']}, "other"),
        (
            {"highway": ["primary"] * 2, "access": ["no"] * 2, "motor_vehicle": ["yes", None]},
            "no_access",
        ),
        ({"FCLASS": ["unknown", "track_grade4"]}, "track_grade4"),
        ({"subtype": ["road", "rail"], "class": ["unknown", "unknown"]}, "rail"),
        ({"subtype": ["road", "rail"], "class": ["primary", "tram"]}, "tram"),
        ({"subtype": ["road", "water"], "class": ["primary", None]}, "water"),
        ({"modes": ["bus,car", "artificial,stopFacilityLink"]}, "artificial,stopfacilitylink"),
        ({"modes": ["", "pt"]}, "pt"),
        ({"allowed_uses": ["auto;bike", "walk;bike"]}, "walk;bike"),
        ({"link_type": ["arterial", "Connector"], "modes": ["car", "car"]}, "connector"),
        ({"type": ["collector", "Centroid connector"]}, "centroid connector"),
        ({"type": ["highway.primary|railway.tram", "railway.tram"]}, "railway.tram"),
        ({"MTFCC": ["S1400", "S1710"]}, "s1710"),
        *(
            ({"fclass": ["primary", name]}, name)
            for name in ("miniature_railway", "rack", "chair_lift", "cable_car", "gondola")
        ),
        *(
            ({"modes": ["car", name]}, name)
            for name in ("train", "funicular", "gondola", "cable car", "emergency,authority")
        ),
        ({"modes": ["car bus", "walk bike"]}, "walk,bike"),
        ({"modes": ["car_passenger,bus", "bus"]}, "bus"),
        ({"highway": ["primary", None], "route": [None, "ferry"]}, "route"),
        ({"highway": ["primary", None], "boundary": [None, "administrative"]}, "boundary"),
    ],
)
def test_a_line_that_is_not_for_cars_is_left_out_counted_and_can_be_kept(fields, named, log):
    assert cells(log, **fields) == 1
    assert f"no car drives on them: 1. They are: {named} (1)." in log.text
    assert cells(log, named, **fields) == cells(log, "All", **fields) == 2
    assert cells(log, "cycleway", **fields) == 1


@pytest.mark.parametrize(
    "fields",
    [
        pytest.param({"type": ["ST", "PATH"]}, id="the ends of street names"),
        pytest.param({"class": ["Local", "Connector"]}, id="a ramp"),
        pytest.param({"highway": ["A 7", None], "barrier": ["N", "N"]}, id="a road number"),
        pytest.param({"highway": ["primary", None], "waterway": [None, None]}, id="drawn by hand"),
        pytest.param({"modes": ["car", "c"]}, id="an unknown mode"),
        pytest.param({"type": ["primary", "track"], "modes": ["car"] * 2}, id="opened to cars"),
        pytest.param({"class": [1, 5]}, id="numbers"),
    ],
)
def test_a_line_of_an_unknown_class_is_a_road(fields, log):
    assert cells(log, **fields) == 2
    assert "no car" not in log.text


def test_a_layer_with_no_road_at_all_is_used_with_a_warning(log):
    assert cells(log, highway=["cycleway", "cycleway"]) == 2
    assert log.warned("is a road for cars: cycleway (2)")


def test_a_footway_makes_no_intersection_and_gives_no_unit_its_street():
    street, across = [(0, 0), (100, 0), (200, 0)], [(100, -90), (100, 0), (100, 90)]
    roads = toys.lines(across, street, fclass=["path", "primary"], name=["Walk", "Main"])
    with pytest.raises(InputError, match="no intersection"):
        make_sites(roads)
    assert len(make_sites(roads, keep_classes="path").output) == 1
    traces = Traces(traces=toys.fixes(toys.driving([street])))
    units = plan(traces, Area(roads, sites=toys.points([(100, 0)])), Goal(1)).output
    assert units.table["street"].tolist() == ["Main"]


def simulated_kmh(field, value, log, **fields):
    roads = toys.lines(
        [(0, 0), (3000, 0)], [(3000, 0), (3000, 99)], **{field: [value, "9"]}, **fields
    )
    demand = toys.lines([(0, 0), (3000, 0)], trips=[1])
    area = Area(roads, speed_field=field)
    fixes = simulate(area, demand=demand, interval=0.5, feedback=log.feedback).output
    return 3.6 * 3000 / (0.5 * len(fixes))


@pytest.mark.parametrize(
    ("field", "value", "kmh"),
    [
        ("maxspeed", "30 mph", 48.3),
        ("maxspeed", "70 km/h", 70),
        ("maxspeed", "DE:urban", 50),
        ("maxspeed", "DE:zone30", 30),
        ("maxspeed", "DE:zone:20", 20),
        ("maxspeed", "60;80", 60),
        ("maxspeed", ["60", "80"], 60),
        ("maxspeed", "walk", 7),
        ("maxspeed", "52,5", 52.5),
        ("maxspeed", "none", 100),
        ("maxspeed", 0, 100),
        ("speed_mph", 25, 40.2),
        ("freespeed", 13.89, 50),
    ],
)
def test_speeds_are_read_as_they_are_written(field, value, kmh, log):
    classes = ["motorway", "residential"]
    assert simulated_kmh(field, value, log, highway=classes) == pytest.approx(kmh, rel=0.006)
    assert not log.warnings


def test_a_word_that_is_no_speed_is_named_and_a_field_of_words_is_refused(log):
    assert simulated_kmh("maxspeed", "fast", log) == pytest.approx(40, rel=0.006)
    assert log.warned('holds "fast", which is not a speed')
    with pytest.raises(InputError, match='holds "main", which is not a speed'):
        simulate(Area(toys.lines(WEST, name=["Main"]), speed_field="name"))


@pytest.mark.parametrize(
    "side_street",
    [[(500, -500), (500, 500)], [(500, 2), (500, 500)], [(500, -2), (500, 500)]],
    ids=["crosses", "stops short", "overshoots"],
)
def test_traffic_turns_wherever_make_sites_finds_a_junction(side_street, log):
    roads = toys.lines([(0, 0), (1000, 0)], side_street)
    assert len(make_sites(roads).output) == 1
    demand = toys.lines([(0, 0), (500, 500)], trips=[1])
    fixes = simulate(Area(roads), demand=demand, interval=1, feedback=log.feedback).output.shapes
    assert (fixes.x[-1] - toys.EAST, fixes.y[-1] - toys.NORTH) == pytest.approx((500, 500), abs=20)
    assert not log.warnings


def test_a_road_with_a_line_for_each_direction_has_a_speed_for_each():
    roads = toys.lines([(0, 0), (1000, 0)], [(1000, 0), (400, 0), (0, 0)], way=[1, 1], kmh=[36, 72])
    demand = toys.lines([(0, 0), (1000, 0)], [(1000, 0), (0, 0)], trips=[1, 1])
    area = Area(roads, oneway_field="way", speed_field="kmh")
    fixes = simulate(area, demand=demand, interval=3).output
    assert np.bincount(fixes.table["vehicle"]).tolist() == [0, 100 // 3 + 1, 50 // 3 + 1]
