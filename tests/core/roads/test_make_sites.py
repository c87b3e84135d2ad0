from dataclasses import replace

import numpy as np
import pytest
import toys
from shapely.geometry import LineString, Point
from toys import lines

from rsu_plugin.api import (
    Area,
    CancelledError,
    Feedback,
    Goal,
    InputError,
    LimitError,
    Traces,
    make_sites,
    plan,
)
from rsu_plugin.geo.neighbours import nearest_of
from rsu_plugin.geo.projection import transform


def sites(roads, spacing=None, **given):
    """The toy (x, y) of each, in order."""
    made = make_sites(roads, spacing=spacing, **given).output
    x, y = transform(made.shapes.x, made.shapes.y, made.crs or toys.UTM, toys.UTM)
    return sorted(zip((x - toys.EAST).round(1).tolist(), (y - toys.NORTH).round(1).tolist()))


def intersections(roads):
    return list(make_sites(roads, spacing=1e5).output.table["kind"]).count("intersection")


def grid(count, step):
    """Long streets that share their vertices, and run on past the outermost."""
    along = [-100, *(step * k for k in range(count)), step * count + 100]
    across = [[(at, step * k) for at in along] for k in range(count)]
    return across + [[(y, x) for x, y in street] for street in across]


def cut(streets):
    return [list(step) for street in streets for step in zip(street, street[1:])]


def short_by(metres, streets):
    def shortened(line):
        step = (np.array(line[1]) - line[0]) * metres / LineString(line).length
        return [line[0] + step, line[1] - step]

    return list(map(shortened, cut(streets)))


def ring(radius, corners=24):
    turns = np.exp(2j * np.pi * (np.arange(corners + 1) % corners) / corners) * radius
    return list(zip(turns.real, turns.imag))


GRID = grid(3, 200)
BARE = [[street[0], street[-1]] for street in GRID]
DRAWINGS = {
    "long lines": GRID,
    "cut at every vertex": cut(GRID),
    "no shared vertex": BARE,
    "twice": GRID + [street[::-1] for street in GRID],
    "twice, a little apart": GRID + [[(x + 0.2, y - 0.2) for x, y in it] for it in GRID],
    "twice, with other vertices": GRID + [np.linspace(*ends, 14) for ends in BARE],
    "side streets end on the line": BARE[:3] + cut(GRID[3:]),
    "side streets stop short": BARE[:3] + short_by(2, GRID[3:]),
    "all stop short": short_by(1, GRID),
    "all overshoot": short_by(-1, GRID),
    "a vertex every 40 cm": [np.linspace(*ends, 2001) for ends in BARE],
}


@pytest.mark.parametrize("drawing", DRAWINGS)
def test_every_drawing_of_a_grid_gives_its_nine_crossings(drawing):
    found = np.array(sites(lines(*DRAWINGS[drawing])))
    expected = np.array([(x, y) for x in (0, 200, 400) for y in (0, 200, 400)])
    assert len(found) == 9
    assert nearest_of(found, expected)[0].max() < 1.5


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:3004", None])
def test_sites_are_in_the_crs_of_the_roads_and_spaced_in_true_metres(crs):
    assert make_sites(lines(*GRID, crs=crs)).output.crs == crs
    assert sites(lines(*GRID, crs=crs), 90) == sites(lines(*GRID), 90)


def test_the_parts_of_a_line_are_not_joined_to_one_another():
    roads = lines(*GRID)
    shapes = replace(roads.shapes, feature=roads.shapes.feature * 0)
    assert sites(replace(roads, table=roads.table[:1], shapes=shapes), 90) == sites(roads, 90)


@pytest.mark.parametrize("end", [2, 0, -2])
def test_an_end_near_another_line_makes_a_junction(end):
    ((x, y),) = sites(lines([(-100, 0), (100, 0)], [(0, 100), (0, end)]))
    assert (x, y) == (0, 0)


@pytest.mark.parametrize(
    "roads",
    [
        [[(0, 0), (100, 0), (100, 100)]],
        [[(0, 0), (100, 0)], [(100, 0), (100, 100)]],
        [[(0, 0), (100, 0)], [(102, 0), (200, 0)]],
        [[(0, 0), (101, 0)], [(99, 1), (200, 1)]],
        [[(0, 0), (102, 0)], [(100, -2), (100, 100)]],
        [[(0, 0), (150, 0)], [(50, 0), (200, 0)]],
        [[(0, 0), (200, 0)], [(100, 10), (100, 100)]],
        [[(0, 0), (90, 0), (100, 3), (110, 0), (200, 0)], [(90, 0), (100, -3), (110, 0)]],
        [ring(200)],
    ],
    ids="bend split gap askew corner overlap dead-end island ring".split(),  # noqa: SIM905
)
def test_what_has_no_third_road_is_no_intersection(roads):
    with pytest.raises(InputError, match="no intersection. Set SPACING"):
        make_sites(lines(*roads))


BRIDGE = [(100, -100), (100, 100)]


def test_a_line_that_shares_no_vertex_where_others_do_is_a_bridge(log):
    assert sites(lines(*GRID, BRIDGE), feedback=log.feedback) == sites(lines(*GRID))
    assert "taken as bridges or tunnels: 1." in log.text
    assert intersections(lines(*BARE, BRIDGE)) == 10


@pytest.mark.parametrize(
    ("field", "ground", "above", "count"),
    [
        ("bridge", None, "viaduct", 9),
        ("BRIDGE", "F", "T", 9),
        ("tunnel", 0, 1, 9),
        ("layer", None, "-1", 9),
        ("bridge", None, "no", 10),
        ("layer", "streets", "lanes", 10),
    ],
)
def test_fields_tell_bridges_where_no_vertex_is_shared(field, ground, above, count):
    assert intersections(lines(*BARE, BRIDGE, **{field: [ground] * 6 + [above]})) == count


def test_a_bridge_joins_at_its_end_but_not_a_dead_end_under_it():
    roads = [(-100, 0), (100, 0)], [(0, 1), (0, 200)], [(-100, 100), (-1, 100)]
    assert sites(lines(*roads, bridge=["no", "yes", "no"])) == [(0, 0)]


@pytest.mark.parametrize("across", [12, 30, 60, 80])
@pytest.mark.parametrize("flared", [False, True])
def test_a_roundabout_is_one_site_at_its_middle(across, flared):
    circle, forks, far = (ring(across / 2 + out) for out in (0, 25, 200))
    arms = [[far[k], forks[k], circle[k + 1]] for k in (0, 6, 12, 18)]
    arms += [[forks[k], circle[k - 2]] for k in (0, 6, 12, 18) if flared]
    assert sites(lines(circle, *arms)) == sites(lines(*cut([circle, *arms]))) == [(0, 0)]


@pytest.mark.parametrize("apart", [10, 25, 40])
@pytest.mark.parametrize("slip_lanes", [False, True])
def test_a_crossing_of_dual_carriageways_is_one_site(apart, slip_lanes):
    near, fork = apart / 2, apart / 2 + 50
    road = [(at, near) for at in (-300, -fork, -near, near, fork, 300)]
    parts = [road, *[[(fork, near), (near + 15, near + 15), (near, fork)]] * slip_lanes]
    turned = [np.array(it) @ [1, 1j] * 1j**k for it in parts for k in range(4)]
    assert sites(lines(*(np.column_stack([it.real, it.imag]) for it in turned))) == [(0, 0)]


@pytest.mark.parametrize("step", [15, 25, 40, 60])
def test_a_dense_grid_keeps_a_site_at_every_crossing(step):
    assert intersections(lines(*grid(8, step))) == 64


def test_sites_along_a_road_are_even_and_the_fewest():
    road = [(0, 0), (600, 0), (600, 400)]
    assert sites(lines(road), 300) == [(125, 0), (375, 0), (600, 25), (600, 275)]
    assert sites(lines(*cut([np.linspace((0, 0), (900, 0), 50)])), 300) == [
        (150, 0),
        (450, 0),
        (750, 0),
    ]
    assert len(sites(lines(toys.box(0, 0, 250, 250)), 300)) == 4
    made = make_sites(lines(*GRID), spacing=100).output.table
    assert made["site_id"].tolist() == list(range(1, len(made) + 1))
    # One between two crossings, one on each 100 m dead end, and three on each 300 m one.
    assert made["kind"].tolist() == ["intersection"] * 9 + ["road"] * (12 + 6 + 18)


@pytest.mark.parametrize("seed", range(5))
def test_no_site_is_further_than_the_spacing_from_the_next(seed):
    rng = np.random.default_rng(seed)
    spacing, bend = rng.uniform(30, 400), rng.uniform(-60, 60, (8, 8, 2))
    corners = np.dstack(np.meshgrid(*[np.arange(8) * 300.0] * 2)) + bend
    streets = [*corners[1:-1:2], *corners.transpose(1, 0, 2)[1:-1:3]]
    found = list(map(Point, sites(lines(*streets), spacing)))
    for street in map(LineString, streets):
        along = sorted(street.project(it) for it in found if street.distance(it) < 0.2)
        assert np.diff(along).max() <= spacing + 0.2
        assert max(along[0], street.length - along[-1]) <= spacing / 2 + 0.2


@pytest.mark.parametrize(
    ("roads", "spacing", "error", "words"),
    [
        (lines(*GRID), 0, InputError, "SPACING is 0"),
        (lines(*GRID), 1e-4, LimitError, "Raise it"),
        (toys.points([(0, 0)]), None, InputError, "layer of lines"),
        (lines([(0, 0), (0.01, 0)], crs=None), 100, InputError, "Check its CRS"),
    ],
)
def test_what_cannot_give_sites_is_refused(roads, spacing, error, words):
    with pytest.raises(error, match=words):
        make_sites(roads, spacing=spacing)


def test_it_can_be_cancelled():
    with pytest.raises(CancelledError):
        make_sites(lines(*GRID), feedback=Feedback(cancelled=lambda: True))


def test_a_plan_is_made_on_the_sites():
    made = make_sites(lines(*GRID)).output
    traces = Traces(traces=toys.fixes(toys.driving([[(200, 100), (200, 300)]])))
    units = plan(traces, Area(sites=made, range=50), Goal(units=1)).output.table
    assert units[["site_id", "kind"]].to_numpy().tolist() == [[5, "intersection"]]
