"""Osmnx is the outside check of the road network. Each difference is taken out by name."""

import gzip
from types import SimpleNamespace
from xml.etree import ElementTree

import numpy as np
import pyproj
import pytest
import toys
from scipy.sparse import csgraph
from scipy.spatial import cKDTree

from rsu_plugin.api import Area
from rsu_plugin.geo.vectors import as_columns
from rsu_plugin.roads.intersections import Intersections
from rsu_plugin.roads.joining import join_roads
from rsu_plugin.roads.loading import load_roads
from rsu_plugin.roads.routing import Trees
from rsu_plugin.roads.stretches import Stretches

ox, nx = pytest.importorskip("osmnx"), pytest.importorskip("networkx")

CRS = "EPSG:32632"
#: The file, and how many nodes we merge, streets we split, and links we add.
TOWNS = {
    "bad_hersfeld": ("town.osm.xml.gz", 2, 1, 2),
    "luxembourg": ("roads.osm", 1, 1, 0),
}
CLASSES = "motorway trunk primary secondary tertiary unclassified residential living_street road"
PUBLIC = ("yes", "permissive", "designated", "official", "destination", "customers")


def write_public_roads(source, target):
    """Osmnx takes every way of a file, even a building. We take the roads that anybody may use."""
    with (gzip.open if source.suffix == ".gz" else open)(source, "rb") as stream:
        root = ElementTree.parse(stream).getroot()
    ways = []
    for way in root.iter("way"):
        tags = {tag.get("k"): tag.get("v") for tag in way.iter("tag")}
        said = [
            tags[key] for key in ("motorcar", "motor_vehicle", "vehicle", "access") if key in tags
        ]
        is_road = tags.get("highway", "").replace("_link", "") in CLASSES.split()
        if is_road and tags.get("area") != "yes" and [*said, "yes"][0] in PUBLIC:
            ways.append(way)
    used = {node.get("ref") for way in ways for node in way.iter("nd")}
    root[:] = [node for node in root.iter("node") if node.get("id") in used] + ways
    ElementTree.ElementTree(root).write(target)


def nearest(among, places):
    return cKDTree(as_columns(among)).query(as_columns(places))


def network_of(roads):
    quiet = toys.Log().feedback
    return join_roads(load_roads(Area(roads, crs=CRS), quiet), quiet)


@pytest.fixture(scope="module", params=TOWNS)
def town(request, data, tmp_path_factory):
    """Our network, osmnx's graph, and its streets on our plane and between our nodes."""
    name, merged, split, added = TOWNS[request.param]
    source, public = data / request.param / name, tmp_path_factory.mktemp("osm") / "roads.osm"
    write_public_roads(source, public)
    graph, ours = ox.graph_from_xml(public, simplify=False, retain_all=True), network_of(source)

    lon, lat = np.array([(node["x"], node["y"]) for node in graph.nodes.values()]).T
    x, y = pyproj.Transformer.from_crs(4326, CRS, always_xy=True).transform(lon, lat)
    away, node = nearest(ours.nodes, x + 1j * y)
    # Nodes within half a metre are one to us. All others are in the very same place.
    assert away.max() <= 0.5
    assert (away > 1e-3).sum() == merged
    number, streets = dict(zip(graph, node.tolist())), nx.DiGraph()
    # A street that is mapped twice is once in a DiGraph, as it is in our network.
    streets.add_edges_from((number[u], number[v]) for u, v in graph.edges())
    streets.remove_edges_from(list(nx.selfloop_edges(streets)))
    as_mapped = streets.to_undirected()
    assert apply_our_joins(streets, ours) == (split, added)
    for u, v, edge in streets.edges(data=True):
        edge["metres"] = abs(ours.nodes[u] - ours.nodes[v])
    place = dict(zip(graph, x + 1j * y))
    return SimpleNamespace(
        ours=ours,
        graph=graph,
        place=place,
        number=number,
        streets=streets,
        as_mapped=as_mapped,
        merged=merged,
    )


def apply_our_joins(streets, ours):
    """Join the streets where we do and osmnx does not. Return how many were split, and added."""
    mapped, links = streets.to_undirected(), nx.Graph(ours.ends.tolist())
    # A street is split where another is drawn on top of it, or where a dead end joins it.
    split = [street for street in mapped.edges if not links.has_edge(*street)]
    for a, b in split:
        on_the_way = list(nx.common_neighbors(links, a, b))
        node = on_the_way[np.abs(ours.nodes[on_the_way, None] - ours.nodes[[a, b]]).sum(1).argmin()]
        start, middle, end = ours.nodes[[a, node, b]]
        assert abs(((middle - start) / (end - start)).imag * abs(end - start)) <= 0.5
        for u, v in [step for step in ((a, b), (b, a)) if streets.has_edge(*step)]:
            streets.remove_edge(u, v)
            nx.add_path(streets, [u, node, v])
    # A dead end joins a road within 3 m.
    added = [
        (a, b) for a, b in links.edges if not (streets.has_edge(a, b) or streets.has_edge(b, a))
    ]
    for a, b in added:
        assert 1 in dict(mapped.degree([a, b])).values()
        assert abs(ours.nodes[a] - ours.nodes[b]) <= 3
        nx.add_path(streets, [a, b, a])
    return len(split), len(added)


def test_osmnx_measures_on_a_sphere_what_we_measure_on_the_plane(town):
    u, v, on_sphere = zip(*town.graph.edges(data="length"))
    lon, lat = np.array([[town.graph.nodes[n][axis] for n in u] for axis in "xy"])
    step = np.array([town.place[end] - town.place[start] for start, end in zip(u, v)])
    factors = pyproj.Proj(CRS).get_factors(lon, lat)
    step = step * np.exp(-1j * np.radians(factors.meridian_convergence)) / factors.meridional_scale
    # The earth's radii of curvature to the east and to the north, against osmnx's one radius.
    earth = pyproj.Geod(ellps="WGS84")
    flat = 1 - earth.es * np.sin(np.radians(lat)) ** 2
    east, north = earth.a / flat**0.5, earth.a * (1 - earth.es) / flat**1.5
    expected = 6_371_009 * np.hypot(step.real / east, step.imag / north)
    assert on_sphere == pytest.approx(expected, abs=1e-3)  # osmnx 1.2 rounds to millimetres


def test_the_same_streets_are_driven_in_the_same_directions_and_are_as_long(town):
    assert set(zip(*town.ours.graph.nonzero())) == set(town.streets.edges)
    metres = town.streets.to_undirected().size(weight="metres")
    assert town.ours.metres.sum() == pytest.approx(metres, abs=1e-3)


def test_the_junctions_are_the_same(town):
    counted = ox.stats.count_streets_per_node(town.graph)
    theirs = {town.number[node] for node, arms in counted.items() if arms >= 3}
    ours = set(np.flatnonzero(town.ours.arms >= 3).tolist())
    arms, mapped = town.streets.to_undirected().degree, town.as_mapped
    assert len(theirs) > 700
    # Ours alone: where we joined two streets. Osmnx has none that we lack.
    assert all(node not in mapped or arms[node] > mapped.degree[node] for node in ours - theirs)
    assert theirs <= ours
    assert ours == {node for node, count in arms if count >= 3}


def test_routes_are_as_long(town):
    ours = town.ours
    origins = np.random.default_rng(1).choice(np.flatnonzero(ours.is_main), 5, replace=False)
    assert set(np.flatnonzero(ours.is_main)) == max(
        nx.strongly_connected_components(town.streets), key=len
    )
    cost = np.where(np.isfinite(ours.seconds), ours.metres[:, None], np.inf)
    trees = Trees(*csgraph.dijkstra(ours.weighted(cost), indices=origins, return_predecessors=True))
    for tree, origin in enumerate(origins.tolist()):
        theirs = nx.single_source_dijkstra_path_length(town.streets, origin, weight="metres")
        assert set(np.flatnonzero(np.isfinite(trees.cost[tree]))) == set(theirs)
        assert np.abs(trees.cost[tree, list(theirs)] - list(theirs.values())).max() < 1e-6
        furthest = max(theirs, key=theirs.get)
        route = trees.routes(np.array([tree]), np.array([furthest]))[0]
        assert np.abs(np.diff(ours.nodes[route])).sum() == pytest.approx(theirs[furthest])


def test_the_simplified_graph_gives_the_network_and_intersections_of_the_file(town, tmp_path):
    simple = ox.simplify_graph(town.graph, remove_rings=False)
    ox.save_graphml(simple, tmp_path / "town.graphml")
    network = network_of(tmp_path / "town.graphml")
    # Of two nodes that are merged, the one that comes first gives the position.
    away, node = nearest(town.ours.nodes, network.nodes)
    assert away.max() <= 0.5
    assert (away > 1e-3).sum() <= town.merged
    assert set(zip(*node[np.array(network.graph.nonzero())])) == set(town.streets.edges)
    sites = [Intersections.of(Stretches.of(net)).places for net in (town.ours, network)]
    away, site = nearest(*sites)
    assert sorted(site) == list(range(len(sites[0])))
    assert away.max() <= 0.5
