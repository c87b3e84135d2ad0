"""Counts and tables of trips, through QGIS's own readers and writers."""

import importlib

import pytest
import toys

from rsu_plugin.geo.shapes import Kind

ROADS = toys.lines(
    *([(x, 0), (x + 1000, 0)] for x in (0, 1000, 2000)), aadt=[2400, None, 4800], status="open"
)
ZONES = toys.shaped(
    Kind.POLYGON, [toys.box(x, -200, x + 900, 200) for x in (0, 1000, 2000)], zone=[1, 2, 3]
)


@pytest.fixture
def roads(qgis, tmp_path, monkeypatch):
    """The roads in the project. Small pools keep the runs short."""
    for module, name, value in (
        ("gravity_pool", "_ORIGINS", (32, 32)),
        ("gravity_pool", "_ROUTES", 500),
        ("od_pool", "ROUTES", 400),
    ):
        monkeypatch.setattr(
            importlib.import_module(f"rsu_planner.rsu_plugin.demand.{module}"), name, value
        )
    return qgis.saved(ROADS, tmp_path / "roads.gpkg")


def fit_of(qgis, roads, counts, output="memory:"):
    return qgis.run("rsu:simulate", ROADS=roads, COUNTS=counts, VEHICLES=20, COUNT_FIT=output)[
        "COUNT_FIT"
    ]


def text_layer(qgis, path, delimiter=","):
    options = f"type=csv&detectTypes=yes&geomType=none&delimiter={delimiter}"
    return qgis.add(f"{path.as_uri()}?{options}", "delimitedtext")


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv"])
def test_the_road_layer_may_hold_the_counts(qgis, roads, tmp_path, ending):
    fit = fit_of(qgis, roads, roads, tmp_path / f"fit.{ending}")
    assert list(map(float, qgis.column(fit, "count"))) == [2400, 4800]
    assert qgis.column(fit, "status") == ["open"] * 2
    assert qgis.column(fit, "rsu_status") == ["used"] * 2


def test_counts_with_no_geometry_do_not_move_the_others(qgis, roads):
    rows = ("", 60), ("POINT (290500 4640000)", 50), ("", 70), ("POINT (291500 4640000)", 40)
    fit = fit_of(qgis, roads, qgis.from_wkt("Point?crs=EPSG:32633&field=count:integer", *rows))
    assert "is within 50 m: 2." in qgis.log
    found = [(it["count"], it.geometry().asPoint().x()) for it in qgis.layer(fit).getFeatures()]
    assert found == [(50, 290_500), (40, 291_500)]


def test_a_table_of_counts_keeps_its_thousands(qgis, roads, tmp_path):
    shapes = toys.points([(500, 0)], "EPSG:4326").shapes
    (path := tmp_path / "counts.csv").write_text(
        f"lon;lat;DTV\n{shapes.x[0]};{shapes.y[0]};9.800\n"
    )
    for counts in (path, qgis.add(path), text_layer(qgis, path, ";")):
        assert qgis.column(fit_of(qgis, roads, counts), "count") == [9800]


@pytest.mark.parametrize(
    "text", [",1,2,3\n1,0,30,10\n2,6,0,0\n", "origin,destination,trips\n1,2,40\n2,1,6\n"]
)
def test_a_table_of_trips_may_be_a_path_or_a_layer(qgis, roads, tmp_path, text):
    (path := tmp_path / "od.csv").write_text(text)
    zones = qgis.saved(ZONES, tmp_path / "zones.gpkg")
    for table in (path, qgis.add(path), text_layer(qgis, path)):
        assert qgis.run("rsu:simulate", ROADS=roads, OD_TABLE=table, ZONES=zones)["TRIPS"] == 46
