"""A GeoDataFrame goes in wherever a layer does, and every layer of a result converts to one."""

import dataclasses

import feeds
import geopandas
import osm_server
import pandas as pd
import pytest
import toys
from shapely.geometry import MultiLineString, MultiPoint, MultiPolygon, Point, box
from toys import EAST, NORTH, UTM, A, B, C

from rsu_plugin import api
from rsu_plugin.api import Area, Goal, Layer, Traces
from rsu_plugin.files.vector import load_layer
from rsu_plugin.geo.shapes import Kind

FIXES = toys.fixes(toys.PAPER)
ROADS = toys.lines([(10, 30), (150, 30)], [(150, 30), (290, 30)])
SITES = toys.points([A, B, C], site_id=["a", "b", "c"])
AT_A = toys.points([A])
OVER_B = toys.shaped(Kind.POLYGON, [toys.box(200, 0, 300, 100)])
#: Tables, which have no geometry.
TABLES = ("flows", "curves", "windows", "per_vehicle")


def cells(given):
    return Area(roads=given(ROADS), cell_size=100)


def goal(given):
    return Goal(units=1, existing=given(AT_A), exclude=given(OVER_B))


def plan_on_a_grid(given, _folder):
    grid = api.build_grid(cells(given)).output
    return api.plan(Traces(traces=given(FIXES)), Area(grid=given(grid)), goal(given))


def aggregate(given, _folder):
    return api.aggregate(Traces(traces=given(FIXES)), Area(sites=given(SITES), range=30))


def place(given, folder):
    rasters = {name: folder / f"{name}.tif" for name in ("density", "migration")}
    api.aggregate(Traces(traces=given(FIXES)), cells(given), **rasters)
    return api.place(**rasters, goal=goal(given), roads=given(ROADS))


def place_from_table(given, folder):
    tables = aggregate(given, folder)
    return api.place_from_table(
        Area(sites=given(tables.site_counts)), given(tables.flows), goal(given)
    )


def schedule_mobile(given, _folder):
    traces, bases = Traces(traces=given(FIXES)), given(toys.points([C]))
    return api.schedule_mobile(traces, cells(given), Goal(), window=20, bases=bases)


def simulate(given, _folder):
    demand = toys.lines([(10, 30), (290, 30)], trips=[3])
    return api.simulate(cells(given), demand=given(demand))


def timetable(given, folder):
    files = feeds.files_of({"A": toys.A, "B": toys.B}, {"x1": ["A 08:00:00", "B 08:01:00"]})
    return api.timetable(feeds.write(folder / "feed.zip", files), Area(given(ROADS)))


def osm_roads(_given, folder):
    (folder / "town.osm").write_text(osm_server.as_xml(osm_server.WAYS))
    return api.osm_roads(osm_file=folder / "town.osm")


def make_sites(given, _folder):
    return api.make_sites(given(ROADS), spacing=100)


def plan_privately(given, _folder):
    """Only one cell is left to draw."""
    return api.plan_privately(Traces(traces=given(FIXES)), cells(given), goal(given))


RUNS = {
    "build_grid": lambda given, _: api.build_grid(cells(given)),
    "plan": plan_on_a_grid,
    "aggregate": aggregate,
    "place": place,
    "place_from_table": place_from_table,
    "evaluate": lambda given, _: api.evaluate(
        given(SITES), Traces(traces=given(FIXES)), cells(given)
    ),
    "compare": lambda given, _: api.compare(Traces(traces=given(FIXES)), cells(given), goal(given)),
    "schedule_mobile": schedule_mobile,
    "simulate": simulate,
    "timetable": timetable,
    "osm_roads": osm_roads,
    "make_sites": make_sites,
    "plan_privately": plan_privately,
    "export": lambda given, folder: api.export(given(SITES), folder / "units.kml"),
}


def filtered_frame(layer):
    """With an index that is not 0, 1, 2, as after a filter or a sort."""
    frame = layer.to_geodataframe()
    frame.index = range(2 * len(frame), 0, -2)
    return frame


def test_every_tool_is_tried():
    assert set(RUNS) == {name for name in api.__all__ if name.islower()}


@pytest.mark.parametrize("tool", RUNS)
def test_frames_give_the_same_result_as_layers_and_each_layer_converts(tool, tmp_path):
    expected, result = (RUNS[tool](given, tmp_path) for given in (lambda it: it, filtered_frame))
    for field in dataclasses.fields(result):
        value, wanted = getattr(result, field.name), getattr(expected, field.name)
        if not isinstance(value, Layer):
            assert value == wanted
            continue
        frame = value.to_geodataframe()
        assert len(frame) == len(value) > 0
        pd.testing.assert_frame_equal(pd.DataFrame(frame[value.table.columns]), wanted.table)
        assert isinstance(frame, geopandas.GeoDataFrame) == (field.name not in TABLES)
        if field.name not in TABLES:
            assert frame.crs is not None
            assert frame.is_valid.all()
            assert frame.geom_equals(wanted.to_geodataframe()).all()


def test_a_plan_comes_out_at_the_right_place():
    result = plan_on_a_grid(filtered_frame, None)
    units, footprints = result.output.to_geodataframe(), result.footprints.to_geodataframe()
    assert units.crs == UTM
    assert list(units.geometry) == [Point(EAST + x, NORTH + y) for x, y in (A, C)]
    assert list(footprints.area) == [10_000, 10_000]


def test_empty_layers_convert_with_their_fields_and_crs():
    traces, area = Traces(traces=FIXES), toys.PAPER_AREA
    everywhere = toys.shaped(Kind.POLYGON, [toys.box(0, 0, 300, 100)])
    barred = api.plan(traces, area, Goal(exclude=everywhere))
    still = api.schedule_mobile(traces, area, Goal(), window=20, bases=AT_A, autonomy=0)
    for layer in (barred.output, barred.footprints, still.moves):
        frame = layer.to_geodataframe()
        assert isinstance(frame, geopandas.GeoDataFrame)
        assert (len(frame), frame.crs) == (0, UTM)
        assert list(frame.columns) == [*layer.table.columns, "geometry"]


def frame_of(geometry):
    return geopandas.GeoDataFrame(geometry=geopandas.GeoSeries([geometry]), crs=UTM)


def test_the_parts_of_a_road_are_not_joined():
    parts = [[(EAST + x, NORTH + 30) for x in ends] for ends in ((10, 90), (210, 290))]
    grid = api.build_grid(Area(roads=frame_of(MultiLineString(parts)), cell_size=100)).output
    assert grid.table[["cell_id", "road_m"]].to_numpy().tolist() == [[0, 80], [2, 80]]


def test_every_part_of_an_excluded_area_counts():
    over_c_and_b = MultiPolygon([box(EAST + x, NORTH, EAST + x + 99, NORTH + 99) for x in (0, 201)])
    barred = Goal(units=3, exclude=frame_of(over_c_and_b))
    result = api.plan(Traces(traces=FIXES), toys.PAPER_AREA, barred)
    assert result.output.table["cell_id"].tolist() == [1]


WITH_A_HOLE = box(0, 0, 9, 9).difference(box(3, 3, 6, 6))


@pytest.mark.parametrize(
    "geometry",
    [
        MultiPoint([(0, 0), (1, 2)]),
        MultiLineString([[(0, 0), (1, 2)], [(5, 5), (6, 5), (6, 7)]]),
        MultiPolygon([WITH_A_HOLE, box(20, 0, 29, 9)]),
    ],
    ids=lambda it: it.geom_type,
)
def test_a_geometry_of_several_parts_comes_back_as_it_went_in(geometry):
    (back,) = load_layer(frame_of(geometry)).to_geodataframe().geometry
    assert back.geom_type == geometry.geom_type
    assert back.equals(geometry)
