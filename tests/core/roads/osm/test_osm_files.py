"""Buildings, PBF files, and clipping a file."""

import gzip
import sys
import tracemalloc

import osm_server
import pytest
from osm_maps import Map
from toys import box

from rsu_plugin.api import (
    CancelledError,
    Feedback,
    InputError,
    LimitError,
    MissingPackageError,
    make_sites,
    osm_roads,
)
from rsu_plugin.command import main
from rsu_plugin.files.vector import load_layer
from rsu_plugin.geo.geometries import geometries_of
from rsu_plugin.geo.wall_fields import walled_rows


def use(reader, monkeypatch):
    if reader != "xml":
        pytest.importorskip(reader)
    if reader == "osgeo.gdal":
        if not sys.modules[reader].GetDriverByName("OSM"):
            pytest.skip("this GDAL has no OSM driver")
        monkeypatch.setitem(sys.modules, "osmium", None)


@pytest.fixture(params=["xml", "osgeo.gdal", "osmium"])
def reader(request, monkeypatch):
    use(request.param, monkeypatch)
    return request.param


@pytest.fixture(params=["osgeo.gdal", "osmium"])
def pbf_reader(request, monkeypatch):
    use(request.param, monkeypatch)
    return request.param


@pytest.fixture
def read(tmp_path, log):
    def read(town, reader, **given):
        path = tmp_path / ("town.osm" if reader == "xml" else "town.osm.pbf")
        path.write_bytes(town.xml() if reader == "xml" else town.pbf())
        return osm_roads(**{"osm_file": path, "buildings": True, "feedback": log.feedback, **given})

    return read


def built_up():
    town = Map()
    town.way(box(2, 2, 4, 5), building="house")
    town.way(box(5, 2, 6, 3), building="garage", area="yes")
    town.way(box(7, 2, 8, 3), building="no")
    # The outer ring is in three ways, out of order and one backwards. Two courtyards share a wall.
    walls = [(10, 10), (20, 10)], [(10, 10), (10, 20), (20, 20)], [(20, 10), (20, 20)]
    yards = box(11, 11, 13, 13), box(13, 11, 15, 13), box(16, 16, 19, 19)
    pavilion = town.way(box(17, 17, 18, 18))
    town.relation([*map(town.way, walls), pavilion], map(town.way, yards), building="school")
    # The outer way is tagged too, and must not fill the courtyard.
    outer = town.way(box(30, 10, 34, 14), building="yes")
    town.relation([outer], [town.way(box(31, 11, 32, 12))], building="flats")
    town.relation([town.way(box(40, 10, 50, 20))], landuse="forest")
    return town


#: The type, id and kind of each polygon of `built_up`, with its area and its holes.
BUILT = [
    ("relation", 1, "school", 100 - 8 - 9, 2),
    ("relation", 1, "school", 1, 0),
    ("relation", 2, "flats", 15, 1),
    ("way", 104, "house", 6, 0),
    ("way", 105, "garage", 1, 0),
]


def described(layer):
    rows = layer.table[["osm_type", "osm_id", "building"]].to_numpy().tolist()
    polygons = geometries_of(layer.shapes, len(layer))
    assert all(it.is_valid for it in polygons)
    return [(*row, round(it.area * 1e8, 3), len(it.interiors)) for row, it in zip(rows, polygons)]


def assert_same(ours, theirs):
    for name in ("output", "junctions", "buildings"):
        one, other = getattr(ours, name), getattr(theirs, name)
        assert one.table.equals(other.table)
        assert geometries_of(one.shapes, len(one)) == geometries_of(other.shapes, len(other))


def test_buildings_without_walls_are_marked_so_that_they_cast_no_shade(read, reader, log):
    town, below = Map(), {"building:levels": "0", "building:levels:underground": "2"}
    town.relation([town.way(box(2, 8, 4, 9))], building="yes", location="underground")
    town.way(box(2, 2, 4, 5), building="house", layer="-1")
    town.way(box(5, 2, 6, 3), building="roof")
    town.way(box(7, 2, 8, 3), building="yes", wall="no")
    town.way(box(9, 2, 10, 3), building="yes", **below)
    table = read(town, reader).buildings.table
    assert table["wall"].tolist() == ["no", "yes", "no", "no", "no"]
    assert walled_rows(table).tolist() == [False, True, False, False, False]
    assert "underground or have no walls: 4." in log.text


def test_ways_and_relations_become_polygons_with_their_courtyards(read, reader, log):
    assert described(read(built_up(), reader).buildings) == BUILT
    assert "Buildings: 4, in 5 polygons." in log.text
    assert "drawn twice: 1." in log.text


def test_buildings_that_lack_a_part_are_left_out_and_counted(read, reader, log):
    town = built_up()
    town.relation([town.way(box(60, 0, 64, 4))], [999], building="lacks a member")
    short = town.way([(70, 0), (72, -1), (74, 0), (74, 4), (70, 4), (70, 0)], building="lacks one")
    del town.nodes[town.ways[short][0][1]]
    town.way(box(80, 0, 84, 4)[:-1], building="open")
    assert described(read(town, reader).buildings) == BUILT
    by_gdal = reader == "osgeo.gdal"
    assert f"missing nodes or members: {2 - by_gdal}; not closed: 1;" in log.text
    assert ("left out for missing members: 1." in log.text) == by_gdal


def test_a_relation_whose_walls_do_not_close_is_counted(read, log):
    town = built_up()
    town.relation([town.way(box(60, 0, 64, 4)[:-1])], building="open")
    assert described(read(town, "xml").buildings) == BUILT
    assert "not closed: 1;" in log.text


def test_the_walls_that_overpass_prints_inside_a_relation_are_read(tmp_path):
    def member(ref, corners):
        nodes = "".join(f'<nd lon="{6.1 + x / 1e4}" lat="{49.6 + y / 1e4}"/>' for x, y in corners)
        return f'<member type="way" ref="{ref}" role="">{nodes}</member>'

    relation = f'<relation id="1">{member(7, box(0, 0, 4, 4))}{member(8, box(1, 1, 2, 2))}'
    relation += '<tag k="type" v="multipolygon"/><tag k="building" v="yes"/></relation></osm>'
    (tmp_path / "a.osm").write_text(osm_server.as_xml().replace("</osm>", relation))
    found = osm_roads(osm_file=tmp_path / "a.osm", buildings=True).buildings
    assert described(found) == [("relation", 1, "yes", 15, 1)]


@pytest.mark.parametrize("extent", [None, "6.0995,6.1012,49.5995,49.6012"])
def test_a_pbf_file_gives_what_its_xml_gives(read, pbf_reader, extent):
    town = built_up()
    # Its junction is the furthest west, and has the highest id.
    town.way([(-30, 5), (-20, 0), (-30, -5)], highway="primary", name="Stra\u00dfe", oneway="-1")
    town.way([(-5, -9), (-9, -9), (-9, -5), (-5, -9)], highway="primary", junction="roundabout")
    town.way([(0, 1), (0, 9)], highway="residential", motor_vehicle="private")
    assert_same(read(town, pbf_reader, extent=extent), read(town, "xml", extent=extent))


def test_a_road_that_lacks_nodes_is_counted_and_cut_or_warned_of(read, reader, log):
    town = Map()
    way = town.way([(0, 30), (1, 30), (2, 40), (3, 30), (4, 30)], highway="primary")
    del town.nodes[town.ways[way][0][2]]
    pieces = read(town, reader, buildings=False).output.table["osm_id"].tolist().count(way)
    assert "ways with missing nodes: 1." in log.text
    assert (pieces, log.warned("straight line")) == (
        (1, True) if reader == "osgeo.gdal" else (2, False)
    )


def test_an_extent_keeps_steps_with_an_end_in_it_and_whole_buildings(read, reader):
    found = read(built_up(), reader, extent="6.1015,6.1025,49.5995,49.6012")
    assert found.output.table["osm_id"].tolist() == [100, 103]
    assert found.output.shapes.x.tolist() == [6.1001, 6.102, 6.104, 6.102, 6.102]
    assert described(found.buildings) == BUILT[:2]
    with pytest.raises(InputError, match="no road in EXTENT"):
        read(built_up(), reader, extent="49.5,49.7,6,6.2")


def test_what_is_outside_the_extent_is_not_held(read, pbf_reader, tmp_path):
    town = Map()
    town.nodes.update({n: (7 + n / 1e6, 50 + n**3 % 9973 / 1e5) for n in range(1000, 21_000)})
    town.ways.update(
        {n: (list(range(n, n + 50)), {"highway": "primary"}) for n in range(1000, 21_000, 50)}
    )
    read(town, pbf_reader, extent=osm_server.EXTENT)  # loads the libraries
    tracemalloc.start()
    found = osm_roads(osm_file=tmp_path / "town.osm.pbf", extent=osm_server.EXTENT, buildings=True)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (len(found.output), peak < 1e6) == (4, True)


def test_nodes_out_of_order_are_read(read, pbf_reader):
    town = built_up()
    town.nodes = dict(reversed(town.nodes.items()))
    assert_same(read(town, pbf_reader), read(town, "xml"))


def test_an_editors_negative_ids_are_read_or_refused(read, pbf_reader):
    town = Map()
    town.nodes[-1] = town.nodes.pop(10)
    town.ways[103] = [4, -1], town.ways[103][1]
    if pbf_reader == "osmium":
        with pytest.raises(InputError, match="osmium renumber"):
            read(town, pbf_reader)
    else:
        assert_same(read(town, pbf_reader), read(town, "xml"))


def test_buildings_are_downloaded_only_when_asked_for(server, read):
    server.answers["interpreter"] = (200, {"elements": built_up().elements()})
    given = {"extent": osm_server.EXTENT, "overpass_url": server.url, "nominatim_url": server.url}
    assert osm_roads(**given).buildings is None
    assert ["building" in query for query, _ in server.requests] == [False]
    assert_same(osm_roads(**given, buildings=True), read(built_up(), "xml"))
    assert 'relation["type"="multipolygon"]["building"](49.59' in server.requests[-1][0]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
@pytest.mark.parametrize("town", [built_up, Map])
def test_the_command_writes_buildings_or_says_that_there_are_none(
    tmp_path, monkeypatch, capsys, town, ending
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("signal.signal", lambda *_: None)
    (tmp_path / "a.osm").write_bytes(town().xml())
    assert main(f"osm-roads --osm-file a.osm --output r.gpkg --buildings b.{ending}".split()) == 0
    written = load_layer(f"b.{ending}")
    assert (described(written) if len(written) else []) == (BUILT if town is built_up else [])
    assert ("No building was found" in capsys.readouterr().err) == (town is Map)


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("a.osm.pbf", lambda data: data[:-20], "cannot be read.*cut short"),
        ("a.osm.pbf", lambda data: data[:-40] + bytes(40), "cannot be read.*damaged"),
        ("a.osm.pbf.gz", gzip.compress, "Extract it"),
        ("a.osm", bytes, "end its name in"),
    ],
    ids=["cut", "damaged", "packed", "misnamed"],
)
@pytest.mark.usefixtures("pbf_reader")
def test_a_pbf_file_that_cannot_be_read_is_refused(tmp_path, name, change, words):
    (tmp_path / name).write_bytes(change(built_up().pbf()))
    with pytest.raises(InputError, match=words):
        osm_roads(osm_file=tmp_path / name, buildings=True)


def test_too_much_is_refused_with_the_remedy(read, pbf_reader, monkeypatch):
    monkeypatch.setattr("rsu_plugin.roads.osm.osm_file.MAX_WHOLE_MB", 0)
    with pytest.raises(LimitError, match="Set EXTENT"):
        read(Map(), pbf_reader)
    monkeypatch.setattr("rsu_plugin.roads.osm.extract.MAX_NODES", 5)
    with pytest.raises(LimitError, match="smaller EXTENT"):
        read(Map(), pbf_reader, extent=osm_server.EXTENT)


def test_reading_a_file_can_be_cancelled(read, reader):
    with pytest.raises(CancelledError):
        read(Map(), reader, buildings=False, feedback=Feedback(cancelled=lambda: True))


def test_without_a_reader_of_pbf_the_message_says_what_to_install(read, monkeypatch):
    for name in ("osmium", "osgeo.gdal"):
        monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(MissingPackageError, match="pip install osmium.*python3-pyosmium"):
        read(Map(), "pbf")


@pytest.mark.slow
def test_a_real_town_has_the_buildings_of_the_reference(data):
    folder = data / "bad_hersfeld"
    found = osm_roads(osm_file=folder / "town.osm.xml.gz", buildings=True).buildings
    ours, theirs = (
        [polygon.area for polygon in geometries_of(it.shapes, len(it))]
        for it in (found, load_layer(folder / "buildings.gpkg"))
    )
    assert (len(ours), sum(ours)) == pytest.approx((len(theirs), sum(theirs)), rel=0.005)


@pytest.mark.usefixtures("pbf_reader")
def test_a_pbf_file_can_be_the_roads_of_any_tool(tmp_path):
    town = Map()
    town.way([(0, 0), (90, 90)], highway="motorway", ref="A 7", lanes="3")
    (path := tmp_path / "town.osm.pbf").write_bytes(town.pbf())
    made = osm_roads(osm_file=path)
    assert made.output.table[["ref", "lanes"]].iloc[-1].tolist() == ["A 7", 3]
    assert make_sites(path).output.shapes.x.tolist() == made.junctions.shapes.x.tolist()
