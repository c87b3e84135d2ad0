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


@pytest.mark.parametrize(
    ("kind", "z", "bridge", "shared", "count"),
    [
        ("LineStringZ", 51, "no", False, 2),
        ("LineStringZ", 51, "yes", False, 1),
        ("LineStringZ", 56, "no", False, 1),
        ("LineStringZ", 51, "no", True, 2),
        ("LineStringZ", 56, "no", True, 1),
        ("MultiLineStringZM", 51, "no", False, 2),
        ("MultiLineStringZM", 56, "no", False, 1),
    ],
)
def test_a_bridge_is_known_by_its_field_or_its_height(qgis, kind, z, bridge, shared, count):
    def line(height, *corners):
        is_multi = kind.startswith("Multi")
        text = ",".join(f"{29e4 + x} {464e4 + y} {height}{' 7' * is_multi}" for x, y in corners)
        return f"{kind}(({text}),({text}))" if is_multi else f"{kind}({text})"

    def street(x, height):
        return line(height, (x, -100), *[(x, 0)] * shared, (x, 100))

    main = line(50, (0, 0), *[(100, 0), (300, 0)] * shared, (400, 0))
    rows = [main, "no"], [street(100, 50), "no"], [street(300, z), bridge]
    roads = qgis.from_wkt(f"{kind}?crs=EPSG:32633&field=bridge:string", *rows)
    assert len(qgis.column(qgis.run("rsu:makesites", ROADS=roads)["OUTPUT"], "kind")) == count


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
