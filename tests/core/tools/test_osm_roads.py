import socket
import sys

import osm_server
import pytest

from rsu_plugin.api import (
    CancelledError,
    Feedback,
    InputError,
    LimitError,
    MissingPackageError,
    osm_roads,
)


def check_the_crossroads(result):
    roads = result.output.to_geodataframe()
    assert roads[["osm_id", "class", "oneway", "speed"]].to_numpy().tolist() == [
        [100, "secondary", 0, 48.3],
        [101, "primary", 1, 70],
        [102, "primary", 1, 50],
        [103, "residential", 0, 30],
    ]
    assert [line.coords[0][1] for line in roads.geometry[1:3]] == [49.602, 49.598]
    assert result.junctions.table[["signal", "name"]].to_numpy().tolist() == [
        [1, "Avenue / Rue <b>"],
        [0, "Rue <b>"],
    ]
    assert result.junctions.shapes.x == pytest.approx([6.1, 6.102])
    assert "OpenStreetMap contributors" in result.output.note


def test_a_file_gives_drivable_roads_and_merged_junctions_without_osmnx(tmp_path, monkeypatch, log):
    monkeypatch.setitem(sys.modules, "osmnx", None)
    others = {
        200: ([1, 6], {"highway": "footway"}),
        201: ([5, 8], {"highway": "residential", "access": "private"}),
        103: ([4, 10, 999], {"highway": "residential"}),
    }
    (tmp_path / "town.osm").write_text(osm_server.as_xml({**osm_server.WAYS, **others}))
    check_the_crossroads(osm_roads(osm_file=tmp_path / "town.osm", feedback=log.feedback))
    assert "ways not for cars: 2; ways with missing nodes: 1." in log.text


@pytest.mark.parametrize(
    ("name", "content"), [("a.osm.pbf", "?"), ("a.osm", "<gpx/>"), ("a.osm", "<osm><node/></osm>")]
)
def test_other_files_are_refused(tmp_path, name, content):
    (tmp_path / name).write_text(content)
    with pytest.raises(InputError, match="XML"):
        osm_roads(osm_file=tmp_path / name)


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


@pytest.mark.parametrize(
    ("service", "answer", "words"),
    [
        ("search", (200, []), 'knows no area named "Testville"'),
        (
            "search",
            (200, [{**osm_server.PLACE, "geojson": {"type": "Point", "coordinates": [6, 49]}}]),
            "knows no area",
        ),
        ("search", (429, "slow down"), "limiting your requests"),
        ("search", (403, "<html>blocked</html>"), "failed: 403"),
        ("interpreter", (200, {"elements": []}), "no drivable road"),
        ("interpreter", (429, "rate_limited"), "limiting your requests"),
        ("interpreter", (504, "too busy"), "did not finish in time"),
        (
            "interpreter",
            (200, {"elements": osm_server.elements(), "remark": "runtime error: Query timed out"}),
            "did not finish in time",
        ),
        ("interpreter", (200, "<html>Log in to this hotspot</html>"), "not JSON"),
        ("interpreter", (None, ""), "did not finish in time"),
    ],
    ids=range(10),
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


def test_without_osmnx_the_message_says_how_to_install_it(server, monkeypatch):
    monkeypatch.setitem(sys.modules, "osmnx", None)
    with pytest.raises(MissingPackageError, match="install (python3-)?osmnx"):
        ask(server, place="Testville")
