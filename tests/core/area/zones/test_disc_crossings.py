import numpy as np
import pytest
import toys
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import cKDTree
from shapely.geometry import LineString, MultiLineString, Point

from rsu_plugin.api import Area, Traces
from rsu_plugin.area.zones import disc_crossings
from rsu_plugin.area.zones.disc_crossings import Discs
from rsu_plugin.area.zones.zones import Lines
from rsu_plugin.files.vector import load_layer

coordinate = st.integers(-900, 900).map(lambda n: n * 1.0007)
# The odd fraction keeps any path from just touching a disc, which is a matter of rounding.
site = st.tuples(coordinate, coordinate, st.integers(5, 700).map(lambda n: n + 0.318))
vertex = st.tuples(coordinate, coordinate, st.sampled_from([True, True, True, False]))


@given(
    st.lists(site, min_size=1, max_size=6),
    st.lists(vertex, min_size=1, max_size=8),
    st.sampled_from([2, 500_000]),
)
def test_passes_are_where_shapely_finds_the_path_within_range(sites, path, block):
    x, y, joined = map(np.array, zip(*path))
    joined[-1] = False
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(disc_crossings, "_BLOCK", block)
        passes = Discs.indexed(*map(np.array, zip(*sites))).passes(Lines(x, y, joined))
    assert list(zip(passes.enter, passes.zone)) == sorted(zip(passes.enter, passes.zone))

    def distance(at, centre):
        return Point(
            np.interp(at, np.arange(len(x)), x), np.interp(at, np.arange(len(y)), y)
        ).distance(centre)

    for zone, (*centre, radius) in enumerate(sites):
        own = passes.take(passes.zone == zone)
        for k in range(len(x)):
            step = (
                LineString(zip(x[k : k + 2], y[k : k + 2]))
                if joined[k] and path[k][:2] != path[k + 1][:2]
                else Point(x[k], y[k])
            )
            listed = ((own.enter <= k + joined[k]) & (own.leave >= k)).any()
            assert listed == (step.distance(Point(centre)) <= radius)
        for edge in (at for at in (*own.enter, *own.leave) if at % 1):
            assert distance(edge, Point(centre)) == pytest.approx(radius)


def test_a_path_that_starts_inside_two_discs_visits_them_in_order_of_id():
    sites = toys.points([(0, 0), (40, 0), (900, 40), (900, 400)], name=["b", "a", "c", "d"])
    area = Area(sites=sites, site_id_field="name", range=50)
    assert toys.routes_of(toys.fixes([("v", 0, 10, 0), ("v", 99, 2000, 0)]), area) == {
        "v": [0, 1, 2]
    }


@pytest.mark.slow
def test_visits_to_chicagos_junctions_equal_shapelys(data):
    roads = load_layer(data / "chicago" / "roads.gpkg").shapes
    places, arms = np.unique(np.column_stack([roads.x, roads.y]), axis=0, return_counts=True)
    junctions = places[arms >= 3]
    area = Area(sites=toys.points(junctions - [toys.EAST, toys.NORTH]), range=120)
    folder = data / "chicago" / "trips"
    # The toy layer only carries the numbers; both sides are in one CRS.
    routes = toys.routes_of(Traces(folder, columns="x=1,y=2,time=3", trace_crs=toys.UTM), area)
    points = [Point(place) for place in junctions]
    assert len(routes) == 889
    for name, route in routes.items():
        xy = np.loadtxt(folder / name)[:, :2]
        # No point of a step is further than half its length from one of its ends.
        slack = np.hypot(*np.diff(xy, axis=0).T).max() / 2
        path, near = MultiLineString([xy]), cKDTree(xy).query(junctions)[0] < 121 + slack
        assert sorted(route) == [
            zone for zone in np.flatnonzero(near) if path.distance(points[zone]) <= 120
        ]
