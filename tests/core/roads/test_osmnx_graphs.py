import gzip
import sys

import numpy as np
import osm_server
import pytest
import toys
from toy_networks import GRAPHML

from rsu_plugin import api
from rsu_plugin.api import Area, Goal, InputError, Traces
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.roads.joining import join_roads
from rsu_plugin.roads.loading import load_roads

WAYS = {
    **osm_server.WAYS,
    103: ([4, 10], {"highway": "residential", "ref": "N 1", "lanes": "2"}),
    104: ([10, 8], {"highway": "footway"}),
    105: ([5, 9], {"building": "yes"}),
}


@pytest.mark.parametrize("name", ["town.graphml", "TOWN.GraphML.gz", "town.xml"])
def test_graphml_gives_each_street_once_with_no_osmnx(name, tmp_path, log, monkeypatch):
    for package in ("osmnx", "networkx"):
        monkeypatch.setitem(sys.modules, package, None)
    (tmp_path / name).write_bytes((gzip.compress if ".gz" in name else bytes)(GRAPHML.encode()))
    roads = load_roads(Area(tmp_path / name), log.feedback)
    assert roads.layer.table[["name", "oneway", "osmid"]].fillna("").to_numpy().tolist() == [
        ["King's Road / Süd", 0, "7;8"],
        ["", 1, "9"],
    ]
    assert (roads.ends - (500100 + 5000100j)).round(3).tolist() == [
        [0, 200 + 50j],
        [200 + 50j, 400],
        [400 + 300j, 400],
    ]
    # The mean of the limits, and the mean of the usual speeds of the classes.
    assert join_roads(roads, log.feedback).kmh.tolist() == [40, 20]
    assert "Edges: 4; streets: 3." in log.text
    assert "path;steps (1)" in log.text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (GRAPHML[:900], "not well-formed"),
        ("", "not well-formed"),
        (GRAPHML.replace('key="d5"', 'key="d9"'), "not well-formed"),
        ("<html/>", "no edges, or no crs"),
        (GRAPHML.replace('"crs"', '"title"'), "no edges, or no crs"),
        (GRAPHML.replace("epsg:32633", "flat"), "not a known CRS"),
        (GRAPHML.replace('"x"', '"label"'), "from 1 to 2 .* no x and y"),
        (GRAPHML.replace(">5000400<", ">nan<"), "from 3 to 2 .* no x and y"),
        (GRAPHML.replace('node id="3"', 'node id="4"'), "from 3 to 2 .* no x and y"),
        (GRAPHML.replace("LINESTRING (500500", "LINE (500500"), "from 2 to 1 .* no line"),
    ],
    ids=range(10),
)
def test_a_damaged_or_foreign_graphml_is_refused(text, cause, tmp_path):
    (tmp_path / "t.graphml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        api.make_sites(tmp_path / "t.graphml")


@pytest.fixture
def ox():
    return pytest.importorskip("osmnx")


@pytest.fixture
def osm(tmp_path):
    (tmp_path / "t.osm").write_text(osm_server.as_xml(WAYS))
    return tmp_path / "t.osm"


@pytest.fixture
def graph(ox, osm):
    return ox.graph_from_xml(osm, simplify=False)


def driven(roads, **settings):
    """Return the start, the end and the speed of each step that may be driven."""
    quiet = toys.Log().feedback
    net = join_roads(load_roads(Area(roads, crs="EPSG:32632", **settings), quiet), quiet)
    link, side = np.nonzero(np.isfinite(net.seconds))
    start, end = (net.nodes[net.ends[link, which]].round(1).tolist() for which in (side, 1 - side))
    return set(zip(start, end, net.kmh[net.road[link, side]].round().tolist()))


def undirected(ox, graph):
    return (getattr(ox, "get_undirected", None) or ox.convert.to_undirected)(graph)


FORMS = {
    "plain": lambda _, graph: graph,
    "simplified": lambda ox, graph: ox.simplify_graph(graph),
    "projected": lambda ox, graph: ox.project_graph(ox.simplify_graph(graph)),
    "undirected": undirected,
    "undirected, then projected": lambda ox, graph: ox.project_graph(undirected(ox, graph)),
    "from frames": lambda ox, graph: ox.graph_from_gdfs(*ox.graph_to_gdfs(graph)),
}


@pytest.mark.parametrize("form", FORMS)
def test_any_form_of_a_graph_is_driven_as_its_osm_file_is(form, ox, graph, osm, tmp_path):
    # Without the footway and the building, which simplifying would merge into the streets.
    if form in ("simplified", "projected"):
        graph.remove_edges_from([(10, 8), (8, 10), (5, 9), (9, 5)])
    graph = FORMS[form](ox, graph)
    before = repr(list(graph.edges(data=True)))
    ox.save_graphml(graph, tmp_path / "t.graphml")
    assert driven(graph) == driven(tmp_path / "t.graphml") == driven(osm)
    assert repr(list(graph.edges(data=True))) == before
    table = load_roads(Area(graph), toys.Log().feedback).layer.table
    assert table.query("osmid == 103")[["ref", "lanes", "oneway"]].to_numpy().tolist() == [
        ["N 1", 2, 0]
    ]


def test_a_graph_made_with_all_oneway_keeps_its_two_way_streets(ox, osm, monkeypatch):
    monkeypatch.setattr(ox.settings, "all_oneway", True)
    assert driven(ox.graph_from_xml(osm, simplify=False)) == driven(osm)


def test_directions_that_networkx_has_lost_are_warned_of(graph, log):
    assert not load_roads(Area(graph.to_undirected()), log.feedback).layer.table["oneway"].any()
    assert "the undirected graph has lost: 4." in log.text


def test_a_consolidated_graph_is_driven_as_before(ox, graph):
    merged = ox.consolidate_intersections(ox.project_graph(graph), tolerance=8, dead_ends=True)
    # Three nodes in a row become the middle one, and the edges are drawn on to it.
    assert len(merged) == len(graph) - 2
    assert {step[:2] for step in driven(merged)} == {step[:2] for step in driven(graph)}
    assert len(api.make_sites(merged).output) == 2


def test_the_users_own_attributes_give_speeds_and_names(graph, log):
    for u, v, edge in graph.edges(data=True):
        edge.update(speed_kph=33.0, peak=10 if (u, v) == (4, 5) else 20, label=["B", "A"])
    assert {kmh for _, _, kmh in driven(graph)} == {33}
    # The street from 4 to 5 is slower in one direction, and so it is two lines.
    assert sorted(kmh for _, _, kmh in driven(graph, speed_field="peak"))[:2] == [10, 20]
    roads = load_roads(Area(graph, name_field="label"), log.feedback)
    assert set(roads.layer.table[roads.name_field]) == {"A / B"}


def test_the_tools_take_a_graph_and_credit_openstreetmap(graph, tmp_path):
    area = Area(graph, cell_size=100)
    traces = Traces(traces=api.simulate(area, vehicles=20).output)
    units = api.plan(traces, area, Goal(units=1), report=tmp_path / "r.html").output
    assert "Roads: osmnx graph" in units.settings
    assert "OpenStreetMap contributors" in (tmp_path / "r.html").read_text(encoding="utf-8")
    roads = api.evaluate(units, traces, area, road_coverage=True).road_coverage
    save_layer(roads, tmp_path / "roads.gpkg")
    assert "OpenStreetMap" in roads.note
    assert set(load_layer(tmp_path / "roads.gpkg").table["osmid"]) == {100, 101, 102, 103}
    rasters = {"density": tmp_path / "d.tif", "migration": tmp_path / "m.tif"}
    api.aggregate(traces, area, **rasters)
    assert api.place(**rasters, goal=Goal(units=1), roads=graph).output.table["street"][0]
