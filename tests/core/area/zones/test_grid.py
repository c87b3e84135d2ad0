from dataclasses import replace

import numpy as np
import pytest
import toys

from rsu_plugin.api import Area, InputError, LimitError, build_grid
from rsu_plugin.area.zones.grid_layer import grid_from_layer
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.shapes import Kind, Shapes

ELL = [(30, 20), (30, 270), (380, 270)]


def grid_of(**area):
    return build_grid(Area(**{"roads": toys.lines(ELL), "cell_size": 100, **area})).output


def keep(layer, rows):
    shapes = layer.shapes.take(np.isin(layer.shapes.feature, rows))
    shapes.feature[:] = np.searchsorted(rows, shapes.feature)
    return replace(layer, table=layer.table.iloc[rows], shapes=shapes)


def test_only_cells_that_a_road_crosses_are_kept_and_row_0_is_north():
    grid = grid_of()
    assert grid.table["cell_id"].tolist() == [0, 1, 2, 3, 4, 8]
    assert grid.table["grid_row"].tolist() == [0, 0, 0, 0, 1, 2]
    assert grid.table["road_m"].tolist() == pytest.approx([140, 100, 100, 80, 100, 80])
    assert (grid.shapes.x.min(), grid.shapes.y.max()) == (toys.EAST, toys.NORTH + 300)


def test_divisions_cut_the_bounding_box_and_its_edge_is_inside():
    grid = grid_of(roads=toys.lines([(0, 0), (300, 0), (300, 200)]), divisions=2)
    assert grid.table["cell_id"].tolist() == [1, 2, 3]
    assert grid.table["road_m"].tolist() == pytest.approx([100, 150, 250])


@pytest.mark.parametrize(
    ("crs", "expected"),
    [
        ("EPSG:4326", toys.UTM),
        ("EPSG:3857", toys.UTM),
        ("EPSG:25833", "EPSG:25833"),
        ("EPSG:3004", "EPSG:3004"),
    ],
)
def test_the_roads_own_crs_is_used_only_if_it_is_in_true_metres(crs, expected):
    grid = grid_of(roads=toys.lines(ELL, crs=crs))
    assert grid.crs == expected
    assert grid.table["road_m"].sum() == pytest.approx(600, rel=0.002)


@pytest.mark.parametrize(
    ("x", "y", "crs", "zone", "metres"),
    [
        ([151.2, 151.2], [-33.87, -33.86], "EPSG:4326", "EPSG:32756", 1109),
        ([179.99, -179.995], [-16.8, -16.8], "EPSG:4326", "EPSG:32760", 1599),
        ([990_000, 993_280.83], [200_000, 200_000], "EPSG:2263", "EPSG:32618", 1000),
        ([0, 1000], [1, 1], "EPSG:3857", "EPSG:32631", 1000),
    ],
    ids=["southern", "across 180", "feet", "mercator at the equator"],
)
def test_awkward_places_get_their_utm_zone(x, y, crs, zone, metres):
    roads = replace(
        toys.lines(ELL),
        shapes=Shapes.regular(Kind.LINE, np.array([x]) * 1.0, np.array([y]) * 1.0),
        crs=crs,
    )
    grid = grid_of(roads=roads)
    assert grid.crs == zone
    assert grid.table["road_m"].sum() == pytest.approx(metres, rel=0.002)


@pytest.mark.parametrize("crs", ["EPSG:3857", "+proj=utm +zone=33 +datum=WGS84 +units=ft"])
def test_cell_size_is_metres_on_the_ground_in_any_chosen_crs(crs):
    grid = grid_of(crs=crs)
    width = grid.to_geodataframe().to_crs(toys.UTM).area.mean() ** 0.5
    assert width == pytest.approx(100, rel=0.005)
    assert grid_from_layer(grid).cells.tolist() == grid.table["cell_id"].tolist()


def test_our_grid_keeps_its_numbering_when_cells_are_deleted():
    grid = grid_of(roads=toys.lines(ELL, [(30, 120), (380, 120)]))
    assert grid_from_layer(keep(grid, [5, 6])).cells.tolist() == [5, 6]


def test_a_foreign_grid_is_numbered_anew():
    cells = [toys.box(7, 0, 57, 30), toys.box(107, 30, 157, 60)]
    grid = grid_from_layer(toys.shaped(Kind.POLYGON, cells, id=[1, 2]))
    assert (grid.columns, grid.rows, grid.cells.tolist()) == (3, 2, [2, 3])


@pytest.mark.parametrize(
    "cell",
    [toys.box(100, 0, 170, 100), [(100, 0), (200, 0), (200, 100), (100, 0)]],
    ids=["narrow", "triangle"],
)
def test_other_polygons_are_no_grid(cell):
    with pytest.raises(InputError, match="not a grid of equal upright rectangles"):
        grid_from_layer(toys.shaped(Kind.POLYGON, [toys.box(0, 0, 100, 100), cell]))


@pytest.mark.parametrize(
    ("area", "error", "words"),
    [
        ({"roads": toys.lines()}, InputError, "is empty"),
        ({"roads": toys.lines(ELL, crs=None)}, InputError, "no known CRS"),
        ({"roads": toys.points(ELL)}, InputError, "Choose a layer of lines"),
        (
            {"roads": Layer("toy", toys.lines(ELL).table, toys.lines(ELL).shapes, "EPSG:4326")},
            InputError,
            "not possible in",
        ),
        ({"cell_size": 0.01}, LimitError, "25,000,000"),
        ({"cell_size": 0}, InputError, "CELL_SIZE"),
        ({"crs": "EPSG:4326"}, InputError, "in degrees"),
    ],
)
def test_what_cannot_work_is_refused_with_its_cause(area, error, words):
    with pytest.raises(error, match=words):
        grid_of(**area)
