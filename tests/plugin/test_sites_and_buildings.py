import pytest
from osm_maps import Map
from toys import box


def test_sites_are_made_from_a_layer_of_multi_part_lines(qgis):
    roads = qgis.from_wkt(
        "MultiLineString?crs=EPSG:32633",
        ["MultiLineString((290000 4640000, 290400 4640000), (290200 4640001, 290200 4640100))"],
    )
    made = qgis.run("rsu:makesites", ROADS=roads, SPACING=250)["OUTPUT"]
    assert qgis.column(made, "kind") == ["intersection", "road", "road"]
    assert qgis.layer(made).crs().authid() == "EPSG:32633"


@pytest.mark.parametrize("ending", ["gpkg", "shp", None])
def test_buildings_of_a_pbf_file_keep_their_courtyards_and_parts(qgis, tmp_path, ending):
    town = Map()
    outer = [town.way(box(0, 0, 4, 4)), town.way(box(6, 0, 7, 2))]
    town.relation(outer, [town.way(box(1, 1, 2, 2))], building="yes")
    (tmp_path / "a.osm.pbf").write_bytes(town.pbf())
    made = qgis.run(
        "rsu:osmroads",
        OSM_FILE=tmp_path / "a.osm.pbf",
        EXTENT="678000,680000,6376000,6379000 [EPSG:3857]",
        BUILDINGS=tmp_path / f"b.{ending}" if ending else "memory:",
    )
    areas = [it.geometry().area() * 1e8 for it in qgis.layer(made["BUILDINGS"]).getFeatures()]
    assert areas == pytest.approx([15, 2])


def test_buildings_are_not_built_unless_they_are_asked_for(qgis, tmp_path):
    (tmp_path / "a.osm").write_bytes(Map().xml())
    assert "BUILDINGS" not in qgis.run("rsu:osmroads", OSM_FILE=tmp_path / "a.osm")
    assert "Buildings:" not in qgis.log
