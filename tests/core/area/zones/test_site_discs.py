import numpy as np
import pytest
import toys
from shapely.geometry import Point
from shapely.ops import unary_union

from rsu_plugin.api import Area, Feedback
from rsu_plugin.area.study_area import load_area


def test_each_site_keeps_its_range_when_the_ids_are_not_in_order():
    sites = toys.points([(0, 0), (1000, 0)], site_id=["b", "a"], reach=[200, 20])
    passing = toys.fixes([("v", 0, 0, 100), ("v", 99, 1000, 100)])
    assert toys.routes_of(passing, Area(sites=sites, range_field="reach")) == {"v": [1]}


def test_discs_of_different_ranges_add_the_area_that_shapely_finds():
    places, ranges = [(0, 0), (100, 0), (250, 0), (0, 250)], [200, 50, 120, 300]
    area = Area(sites=toys.points(places, reach=ranges), range_field="reach")
    added = load_area(area, Feedback().muted()).sites.added_areas(np.arange(4))
    discs = [Point(place).buffer(radius) for place, radius in zip(places, ranges)]
    covered = [unary_union(discs[: k + 1]).area for k in range(4)]
    assert np.cumsum(added) == pytest.approx(covered, rel=0.01)
