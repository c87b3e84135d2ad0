import numpy as np
import pytest
from shapely.ops import unary_union
from shapely.prepared import prep

from rsu_plugin import api
from rsu_plugin.demand.sample_town import sample_town


@pytest.fixture(scope="module")
def outlines(town):
    return town.buildings.to_geodataframe().geometry


def test_the_buildings_are_valid_and_do_not_overlap(outlines):
    assert outlines.is_valid.all()
    assert unary_union(list(outlines)).area == pytest.approx(outlines.area.sum())


def test_no_building_is_on_a_road(town, outlines):
    streets = prep(unary_union(list(town.roads.to_geodataframe().buffer(5, 2))))
    assert len(outlines) > 1000
    assert not any(map(streets.intersects, outlines))


def test_the_buildings_with_a_hole_are_those_called_courtyard(town, outlines):
    holes = [len(outline.interiors) for outline in outlines]
    assert holes == (town.buildings.table["building"] == "courtyard").astype(int).tolist()
    assert any(holes)


def test_some_signals_stand_in_the_open_and_most_are_hemmed_in(town):
    area = api.Area(sites=town.signals, buildings=town.buildings)
    scored = api.evaluate(town.signals, api.Traces(traces=town.fixes), area)
    shares = scored.footprints.to_geodataframe().area / (np.pi * 300**2)
    assert shares.max() > 0.7
    assert shares.median() < 0.3


def test_the_buildings_do_not_depend_on_the_traffic(town):
    assert np.array_equal(sample_town(vehicles=5).buildings.shapes.x, town.buildings.shapes.x)
