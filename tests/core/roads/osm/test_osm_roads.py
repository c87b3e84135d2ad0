import itertools
import re
import socket
import sys

import numpy as np
import osm_server
import pytest
from osm_server import NODES, WAYS, xml_nodes, xml_ways
from shapely.geometry import Point, shape

from rsu_plugin.api import (
    CancelledError,
    Feedback,
    InputError,
    LimitError,
    MissingPackageError,
    osm_roads,
)
from rsu_plugin.geo.geometries import geometries_of


def lines_of(layer):
    return geometries_of(layer.shapes, len(layer))


def check_the_crossroads(result):
    roads = result.output.table
    assert roads[["osm_id", "class", "oneway", "speed"]].to_numpy().tolist() == [
        [100, "secondary", 0, 48.3],
        [101, "primary", 1, 70],
        [102, "primary", 1, 50],
        [103, "residential", 0, 30],
    ]
    assert [line.coords[0][1] for line in lines_of(result.output)[1:3]] == [49.602, 49.598]
    assert result.junctions.table[["signal", "name"]].to_numpy().tolist() == [
        [1, "Avenue / Rue <b>"],
        [0, "Rue <b>"],
    ]
    assert result.junctions.shapes.x == pytest.approx([6.1, 6.102])
    assert "OpenStreetMap contributors" in result.output.note


def test_a_file_gives_drivable_roads_and_merged_junctions(tmp_path, monkeypatch, log):
    monkeypatch.setitem(sys.modules, "requests", None)
    others = {
        200: ([1, 6], {"highway": "footway"}),
        201: ([5, 8], {"highway": "residential", "access": "private"}),
        103: ([4, 10, 999], {"highway": "residential"}),
    }
    (tmp_path / "town.osm").write_text(osm_server.as_xml({**osm_server.WAYS, **others}))
    check_the_crossroads(osm_roads(osm_file=tmp_path / "town.osm", feedback=log.feedback))
    assert "ways not for cars: 2; ways with missing nodes: 1." in log.text


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.osm.pbf", "?"), ("a.osm", "<gpx/>"), ("a.osm", "<osm><node/></osm>")],
)
def test_other_files_are_refused(tmp_path, name, content):
    (tmp_path / name).write_text(content)
    with pytest.raises(InputError, match="XML"):
        osm_roads(osm_file=tmp_path / name)


def from_overpass(folder, body, **given):
    (folder / "export.osm").write_text(
        '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6" generator="Overpass API">'
        f'<note>From OpenStreetMap.</note><meta osm_base="2026-03-02T07:00:00Z"/>{body}</osm>'
    )
    return osm_roads(osm_file=folder / "export.osm", **given)


GEOM = '<nd ref="{n}" lat="{at[1]}" lon="{at[0]}"/>'
SIGNAL = xml_nodes({11: NODES[11]})
UNTAGGED = {n: (nodes, {}) for n, (nodes, _) in WAYS.items()}
OVERPASS_FORMS = {
    "body": xml_nodes() + xml_ways(),
    "body in any order": xml_ways(dict(reversed(WAYS.items()))) + xml_nodes(),
    "skel after the ways": SIGNAL + xml_ways() + xml_nodes(signals=()) + xml_ways(UNTAGGED),
    "printed twice": (xml_nodes() + xml_ways()) * 2,
    "geom": SIGNAL + xml_ways(nd=GEOM),
    "tags geom": xml_ways(nd='<nd lat="{at[1]}" lon="{at[0]}"/>') + SIGNAL,
    "geom with a relation": SIGNAL
    + xml_ways(nd=GEOM)
    + '<relation id="1"><member type="way" ref="100" role=""><nd lat="1" lon="1"/></member>'
    '<tag k="highway" v="primary"/></relation>',
    "signals without positions": xml_ways(nd=GEOM) + re.sub(' l..="[^"]*"', "", SIGNAL),
    "an area after the ways": xml_nodes()
    + xml_ways()
    + '<area id="3600000007"><tag k="access" v="no"/></area>',
    "a harmless remark": "<remark> runtime remark: Timeout is 25. </remark>"
    + xml_nodes()
    + xml_ways(),
}


@pytest.mark.parametrize("form", OVERPASS_FORMS)
def test_every_form_of_overpass_output_gives_the_same_roads(tmp_path, form, log):
    check_the_crossroads(from_overpass(tmp_path, OVERPASS_FORMS[form], feedback=log.feedback))
    assert "signals are not known" not in log.text


@pytest.mark.parametrize("clipped", ['<nd ref="5"/>', "<nd/>"])
def test_geometry_that_overpass_clipped_to_a_box_ends_there(tmp_path, clipped, log):
    body = xml_ways(nd=GEOM).replace(GEOM.format(n=5, at=NODES[5]), clipped)
    roads = from_overpass(tmp_path, body, feedback=log.feedback).output
    assert roads.shapes.x.max() == 6.102
    assert "ways with missing nodes: 1." in log.text


@pytest.mark.parametrize("body", [xml_ways(nd=GEOM), xml_ways() + xml_nodes(signals=())])
def test_a_file_without_the_tags_of_nodes_is_said_to_lack_signals(tmp_path, body, log):
    assert len(from_overpass(tmp_path, body, feedback=log.feedback).junctions) == 2
    assert "signals are not known" in log.text


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (
            OVERPASS_FORMS["body"] + "<remark> runtime error: Query timed out in "
            "&quot;print&quot; at line 4 after 26 seconds. </remark>",
            'incomplete.*timed out in "print"',
        ),
        ("<remark> runtime error: Query run out of memory. </remark>", "incomplete.*memory"),
        (xml_ways(), "not the positions"),
        (SIGNAL + xml_ways(nd=""), "not the positions"),
        (xml_nodes() + xml_ways(UNTAGGED), "no way with a highway tag"),
    ],
    ids=["timeout", "memory", "ways alone", "tags", "skel"],
)
def test_overpass_output_that_lacks_part_of_the_roads_is_refused(tmp_path, body, words):
    with pytest.raises(InputError, match=words):
        from_overpass(tmp_path, body)


def test_overpass_json_is_refused_with_the_setting_that_gives_xml(tmp_path):
    (tmp_path / "export.json").write_text('{"elements": []}')
    with pytest.raises(InputError, match="out:xml"):
        osm_roads(osm_file=tmp_path / "export.json")


def streets(tag_sets):
    """A short street of its own for each set of tags, numbered from 100: the ways and the nodes."""
    ways, nodes = {}, {}
    for at, tags in enumerate(tag_sets):
        own = [1000 + 3 * at + step for step in range(3)]
        nodes.update({n: (6.095 + 0.001 * (n - own[0]), 49.595 + at / 1e5) for n in own})
        ways[100 + at] = own, {key: value for key, value in tags.items() if value}
    return ways, nodes


def test_only_ways_that_admit_the_public_by_car_are_roads(tmp_path):
    barred = "no private agricultural forestry agricultural;forestry emergency psv bus taxi "
    barred += "delivery permit military residents restricted"
    admitted = "yes permissive designated destination customers unknown delivery;destination"
    cases = [
        ({key: value}, value in admitted.split())
        for key in ("access", "vehicle", "motor_vehicle", "motorcar")
        for value in (*barred.split(), *admitted.split())
    ] + [
        ({"access": "no", "motorcar": "yes"}, True),
        ({"access": "no", "psv": "yes"}, False),
        ({"access": "yes", "motor_vehicle": "forestry"}, False),
        ({"access": "private", "motorcar": "unknown"}, False),
        ({"access": "agricultural; destination"}, True),
    ]
    ways, nodes = streets({"highway": "residential", **tags} for tags, _ in cases)
    roads = from_overpass(tmp_path, xml_nodes(nodes) + xml_ways(ways)).output
    kept = [cases[n - 100][0] for n in roads.table["osm_id"]]
    assert kept == [tags for tags, is_public in cases if is_public]


def ask(server, **given):
    return osm_roads(
        **{"nominatim_url": server.url, "overpass_url": f"{server.url}/api", "timeout": 20, **given}
    )


def test_a_place_is_downloaded_once_and_then_comes_from_the_cache(
    server, tmp_path, log, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    resolver = socket.getaddrinfo
    for _ in range(2):
        check_the_crossroads(
            ask(server, place="Testville", cache_folder=tmp_path / "kept", feedback=log.feedback)
        )
    (search, headers), (query, _) = server.requests
    assert (
        "q=Testville" in search,
        "RSU Planner" in headers["User-Agent"],
        "motorway" in query,
    ) == (True,) * 3
    assert "Found: Testville, Nowhere" in log.infos
    assert [path.name for path in tmp_path.iterdir()] == ["kept"]
    assert socket.getaddrinfo is resolver


def test_an_extent(server):
    check_the_crossroads(ask(server, extent=osm_server.EXTENT))


def test_a_download_and_a_file_of_the_same_data_give_the_same_roads(server, tmp_path):
    values = {
        "highway": ("motorway", "motorway_link", "primary", "footway"),
        "oneway": (None, "yes", "true", "1", "no", "-1", "reverse", "reversible", "T", "F"),
        "junction": (None, "roundabout", "circular"),
        "motor_vehicle": (None, "destination", "psv"),
        "maxspeed": (None, "20 mph"),
    }
    ways, nodes = streets(dict(zip(values, it)) for it in itertools.product(*values.values()))
    # A ring, and a way that crosses itself.
    ways[1] = [1000, 1004, 1006, 1000], {"highway": "primary", "junction": "circular"}
    ways[2] = [1009, 1013, 1017, 1019, 1013, 1015], {"highway": "primary"}
    server.answers["interpreter"] = (200, {"elements": osm_server.elements(ways, nodes)})
    downloaded = ask(server, extent=osm_server.EXTENT)
    read = from_overpass(tmp_path, xml_nodes(nodes) + xml_ways(ways))
    for ours, theirs in ((downloaded.output, read.output), (downloaded.junctions, read.junctions)):
        assert ours.table.equals(theirs.table)
        assert geometries_of(ours.shapes, len(ours)) == geometries_of(theirs.shapes, len(theirs))

    table = downloaded.output.table
    oneway = {
        tuple(map(ways[n][1].get, ("highway", "oneway", "junction"))): it
        for n, it in zip(table["osm_id"], table["oneway"])
    }
    assert oneway["motorway", None, None] == oneway["primary", None, "circular"] == 1
    assert oneway["motorway", "no", None] == oneway["primary", "no", "roundabout"] == 0


def test_a_download_keeps_the_steps_that_have_an_end_in_the_place(server):
    def ring(*corners):
        return [[6 + x / 100, 49 + y / 100] for x, y in (*corners, corners[0])]

    notched = [ring((0, 0), (6, 0), (6, 8), (3, 4), (0, 8)), ring((1, 1), (5, 1), (3, 3))]
    outline = {"type": "MultiPolygon", "coordinates": [notched, [ring((7, 1), (9, 2), (8, 7))]]}
    points = np.random.default_rng(0).uniform((5.99, 48.99), (6.1, 49.09), (300, 2)).round(7)
    nodes = dict(enumerate(map(tuple, points.tolist()), 100))
    ways = {n: (list(range(n, n + 10)), {"highway": "primary"}) for n in range(100, 400, 10)}
    server.answers["search"] = (200, [{**osm_server.PLACE, "geojson": outline}])
    server.answers["interpreter"] = (200, {"elements": osm_server.elements(ways, nodes)})

    lines = lines_of(ask(server, place="Testville").output)
    steps = [(nodes[a], nodes[b]) for way, _ in ways.values() for a, b in zip(way, way[1:])]
    expected = [step for step in steps if any(shape(outline).contains(Point(it)) for it in step)]
    assert [step for line in lines for step in zip(line.coords, line.coords[1:])] == expected
    assert 50 < len(expected) < len(steps) - 50


def test_a_large_area_is_asked_for_in_strips_and_no_road_comes_twice(server):
    check_the_crossroads(ask(server, extent="5.5,6.7,49.2,50"))
    boxes = [re.search(r"\(([\d.,]+)\)", query)[1] for query, _ in server.requests]
    assert [tuple(map(float, box.split(","))) for box in boxes] == [
        (south, 5.5, north, 6.7)
        for south, north in ((49.2, 49.4), (49.4, 49.6), (49.6, 49.8), (49.8, 50))
    ]


def test_the_cache_keeps_no_failure_and_bears_damage(server, tmp_path, log):
    given = {"extent": osm_server.EXTENT, "cache_folder": tmp_path / "kept"}
    whole = server.answers["interpreter"]
    server.answers["interpreter"] = (200, {**whole[1], "remark": "runtime error: out of memory"})
    with pytest.raises(InputError):
        ask(server, **given)
    server.answers["interpreter"] = whole
    ask(server, **given)
    ask(server, **given, timeout=30)
    assert len(server.requests) == 2

    (kept,) = (tmp_path / "kept").iterdir()
    kept.write_text('{"elem')
    check_the_crossroads(ask(server, **given))
    check_the_crossroads(ask(server, **{**given, "cache_folder": kept}, feedback=log.feedback))
    assert "cannot be saved" in log.text


@pytest.mark.parametrize("no_proxy", ["", "127.0.0.1"])
def test_a_given_proxy_or_none_wins_over_the_environments(server, monkeypatch, no_proxy):
    with osm_server.serving() as ours, osm_server.serving() as systems:
        for name, value in {"http": systems.url, "all": systems.url, "no": no_proxy}.items():
            monkeypatch.setenv(f"{name}_proxy", value)
            monkeypatch.setenv(f"{name.upper()}_PROXY", value)
        for proxy, asked in (
            (ours.url, ours),
            ("", server),
            (None, server if no_proxy else systems),
        ):
            ask(server, place="Testville", proxy_for=lambda _address, proxy=proxy: proxy)
            assert len(asked.requests) == 2
            asked.requests.clear()


def test_a_proxys_password_is_in_no_message(server):
    with pytest.raises(InputError, match="proxy") as refusal:
        ask(server, place="Testville", proxy_for=lambda _: "http://me:hush@127.0.0.1:port")
    assert "hush" not in str(refusal.value)


@pytest.mark.parametrize(
    ("service", "answer", "words"),
    [
        ("search", (200, []), 'has no area named "Testville"'),
        (
            "search",
            (200, [{**osm_server.PLACE, "geojson": {"type": "Point", "coordinates": [6, 49]}}]),
            "has no area",
        ),
        ("search", (429, "slow down"), "limiting your requests"),
        ("search", (403, "<html>blocked</html>"), "failed: 403"),
        ("interpreter", (200, {"elements": []}), "no drivable road"),
        ("interpreter", (429, "rate_limited"), "limiting your requests"),
        ("interpreter", (504, "too busy"), "is busy"),
        (
            "interpreter",
            (200, {"elements": osm_server.elements(), "remark": "runtime error: Query timed out"}),
            "did not finish in time",
        ),
        ("interpreter", (200, "<html>Log in to this hotspot</html>"), "not JSON"),
        ("interpreter", (None, ""), "did not finish in time"),
        ("interpreter", (200, '{"elements": [{"type": "no'), "not JSON"),
        ("interpreter", (200, {"elements": [{"type": "node"}]}), "another kind"),
        ("search", (200, {"error": "no"}), "another kind"),
    ],
    ids=range(13),
)
def test_each_failure_has_its_message_and_is_not_retried(server, service, answer, words):
    server.answers[service] = answer
    where = {"place": "Testville"} if service == "search" else {"extent": osm_server.EXTENT}
    with pytest.raises(InputError, match=words):
        ask(server, **where, timeout=20 if answer[0] else 2)
    assert len(server.requests) == 1


def test_no_network(server):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # and never listens
        with pytest.raises(InputError, match="cannot be reached"):
            ask(
                server,
                extent=osm_server.EXTENT,
                overpass_url=f"http://127.0.0.1:{ours.getsockname()[1]}",
            )


def test_cancelling_does_not_wait_for_the_server(server):
    server.answers["interpreter"] = (None, "")
    with pytest.raises(CancelledError):
        ask(
            server,
            extent=osm_server.EXTENT,
            feedback=Feedback(cancelled=lambda: bool(server.requests)),
        )


@pytest.mark.parametrize(
    ("given", "error"),
    [
        ({}, InputError),
        ({"place": "a", "extent": "1,2,3,4"}, InputError),
        ({"extent": "2,1,3,4"}, InputError),
        ({"extent": "0,9,40,49"}, LimitError),
    ],
)
def test_nothing_is_asked_for_an_impossible_area(server, given, error):
    with pytest.raises(error):
        ask(server, **given)
    assert not server.requests


def test_a_download_needs_requests_and_no_other_package(server, monkeypatch):
    for name in ("osmnx", "geopandas"):
        monkeypatch.setitem(sys.modules, name, None)
    assert len(ask(server, place="Testville").output) == 4
    monkeypatch.setitem(sys.modules, "requests", None)
    with pytest.raises(MissingPackageError, match="install (python3-)?requests"):
        ask(server, place="Testville")
