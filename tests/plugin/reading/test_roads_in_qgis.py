import pytest
import toys
from in_qgis import RunError
from toy_networks import GRAPHML, OSM, SUMO


@pytest.mark.parametrize(
    ("name", "text", "cells"),
    [("t.osm", OSM, 2), ("t.net.xml", SUMO, 1), ("t.graphml", GRAPHML, 1)],
)
def test_roads_may_be_a_network_file_which_no_output_replaces(qgis, tmp_path, name, text, cells):
    (path := tmp_path / name).write_text(text)
    grid = qgis.run("rsu:buildgrid", ROADS=path, CELL_SIZE=1000)["OUTPUT"]
    assert qgis.layer(grid).featureCount() == cells
    fixes = qgis.saved(toys.fixes(toys.PAPER), tmp_path / "fixes.gpkg")
    with pytest.raises(RunError, match="also an input"):
        qgis.run("rsu:plan", TRACES=fixes, ROADS=path, REPORT=path)
    assert path.read_text() == text


@pytest.mark.parametrize("kind", ["gpkg", "shp", "memory"])
def test_lines_that_are_not_for_cars_are_left_out_of_any_kind_of_layer(qgis, tmp_path, kind):
    lines = toys.lines([(10, 30), (90, 30)], [(210, 30), (290, 30)], modes=["car", "rail"])
    roads = qgis.saved(lines, tmp_path / f"roads.{kind.replace('memory', 'gpkg')}")
    roads = qgis.in_memory(roads) if kind == "memory" else roads
    for keep, cells in ((None, 1), ("rail", 2)):
        grid = qgis.run("rsu:buildgrid", ROADS=roads, CELL_SIZE=100, KEEP_CLASSES=keep)["OUTPUT"]
        assert qgis.layer(grid).featureCount() == cells


def test_the_lines_that_qgis_shows_of_an_osm_file_lose_their_footways(qgis, tmp_path):
    (tmp_path / "t.osm").write_text(OSM.replace("<osm>", '<osm version="0.6">'))
    roads = qgis.add(f"{tmp_path / 't.osm'}|layername=lines")
    assert qgis.layer(qgis.run("rsu:makesites", ROADS=roads)["OUTPUT"]).featureCount() == 1


def test_heights_tell_a_bridge_in_a_layer_that_is_read_straight_from_its_file(qgis, tmp_path):
    from qgis.core import QgsVectorFileWriter

    lines = "(0 0 0, 300 0 0, 500 0 0)", "(300 -90 6, 300 0 6, 300 90 6)", "(20 0 0, 20 50 0)"
    roads = qgis.from_wkt("LineStringZ?crs=EPSG:32633", *([f"LineStringZ {it}"] for it in lines))
    QgsVectorFileWriter.writeAsVectorFormat(roads, str(tmp_path / "r.gpkg"), "UTF-8")
    sites = qgis.run("rsu:makesites", ROADS=tmp_path / "r.gpkg")["OUTPUT"]
    assert qgis.layer(sites).featureCount() == 1
