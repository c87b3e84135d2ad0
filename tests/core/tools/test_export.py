"""Each format is read back as its own program reads it."""

import html
import json
import math
import re
import signal
from dataclasses import replace
from xml.etree import ElementTree as ET

import numpy as np
import pandas as pd
import pytest
import toys
from toys import EAST, NORTH, A, B, C

from rsu_plugin import api, command
from rsu_plugin.api import ExportFormat, Goal, InputError, Layer, Traces, export
from rsu_plugin.files.vector import save_layer
from rsu_plugin.geo.shapes import Shapes

KML, GPX = "{http://www.opengis.net/kml/2.2}", "{http://www.topografix.com/GPX/1/1}"
UTM = "+proj=utm +zone=33 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"
#: Stored in the wrong order. On the network below, rank 1 is at (1150, 2050).
UNITS = toys.points([C, A], rank=[2, 1], street=["Ash Lane", "Main Street"], new_veh=[50, 1000])
RUDE = "<b x=\"1\">poi_9</b> & ]]> --> $[id] 'y=2'\n*.x = 1\x00\x0b \u00e4\\"
RUDE_NAME = "RSU 1: <b x=\"1\">poi_9</b> & ]]> --> $[id] 'y=2' *.x = 1 \u00e4\\"


def in_degrees(lon, lat, **fields):
    shapes = Shapes.points(np.array([lon]), np.array([lat]))
    return Layer("poles", pd.DataFrame(fields, index=[0]), shapes, "EPSG:4326")


def plain(x, y):
    return replace(in_degrees(x, y), crs=None)


@pytest.fixture
def written(tmp_path, log):
    def write(
        units, name, *, projection=UTM, offset=(1000 - EAST, 2000 - NORTH), box="900,1800,1400,2300"
    ):
        chosen, net = ExportFormat[name], tmp_path / "town.net.xml"
        net.write_text(
            f'<net><location netOffset="{offset[0]},{offset[1]}" convBoundary="{box}" '
            f'projParameter="{projection}"/></net>'
        )
        net = net if projection and name in ("SUMO", "VEINS", "ARTERY") else None
        path = tmp_path / f"units{chosen.ending}"
        export(units, path, format=chosen, sumo_net=net, feedback=log.feedback)
        return path.read_text(encoding="utf-8")

    return write


def stations(text):
    """By the line, by first occurrence and by eight characters, as ms-van3t reads them."""

    def number(line, key):
        return float(re.match(r"[-\d.]+", line[line.index(key) + 3 :][:8])[0])

    lines = [it for it in text.split("\n") if "<!-- V2X:STATION -->" in it]
    return [(re.search(r"poi_\d+", it)[0], number(it, "x="), number(it, "y=")) for it in lines]


def test_a_sumo_position_is_the_projected_one_plus_the_offset(written):
    in_other_crs = toys.points([C, A], "EPSG:4326", rank=[2, 1])
    for units in (UNITS, in_other_crs):
        assert stations(written(units, "SUMO")) == [("poi_0", 1150, 2050), ("poi_1", 1050, 2050)]


def test_veins_counts_from_the_top_left_with_a_margin(written, log):
    lines = [it for it in written(UNITS, "VEINS").splitlines() if not it.startswith("#")]
    assert lines[:4] == [
        "*.rsu[0].mobility.x = 275.00",
        "*.rsu[0].mobility.y = 275.00",
        "*.rsu[0].mobility.z = 3",
        "*.rsu[1].mobility.x = 175.00",
    ]
    assert "rsu[2]" in log.text


def test_artery_counts_from_the_top_left_with_no_margin(written):
    root = ET.fromstring(written(UNITS, "ARTERY", box="900,1800,1400,2400"))
    found = [[it.get(key) for key in ("id", "positionX", "positionY")] for it in root.iter("rsu")]
    assert (root.tag, found) == ("RSUs", [["A0", "250.00", "350.00"], ["A1", "150.00", "350.00"]])


def test_mosaic_gets_degrees_and_the_name_of_a_prototype(written):
    mapping = json.loads(written(in_degrees(13.5, 52.25, name=[RUDE]), "MOSAIC"))
    assert mapping["rsus"] == [{"name": "RSU", "position": {"latitude": 52.25, "longitude": 13.5}}]
    assert [it["name"] for it in mapping["prototypes"]] == ["RSU"]


def test_gdal_reads_back_the_names_and_places_of_kml_and_gpx(written, tmp_path):
    ogr = pytest.importorskip("osgeo.ogr")
    for name in ("KML", "GPX"):
        if ogr.GetDriverByName(name) is None:
            pytest.skip(f"this GDAL has no {name} driver")
        written(in_degrees(190.5, -17.25, street=[RUDE], name=["Pole 7"]), name)
        dataset = ogr.Open(str(tmp_path / f"units.{name.lower()}"))
        (feature,) = dataset.GetLayer(0)
        assert feature["name"] == RUDE_NAME
        assert feature.GetGeometryRef().GetPoint_2D() == (-169.5, -17.25)


def test_a_placemark_has_its_fields_exactly_and_a_balloon_that_shows_them_as_text(written):
    fields = {"street": [RUDE], '<i a="': ["<script>"], "big": [2**40], "none": [None]}
    mark = next(ET.fromstring(written(in_degrees(1, 2, **fields), "KML")).iter(f"{KML}Placemark"))
    assert {it.get("name"): it.text for it in mark.iter(f"{KML}SimpleData")} == {
        "street": RUDE.replace("\x00\x0b", "\ufffd\ufffd"),
        '<i a="': "<script>",
        "big": "1099511627776",
    }
    balloon = mark.find(f"{KML}description").text
    assert set(re.findall(r"<(.*?)>", balloon)) == {
        f"{end}{it}" for it in ("b", "table", "tr", "td") for end in ("", "/")
    }
    assert "$[" not in balloon
    assert RUDE_NAME in html.unescape(balloon)


def test_a_name_cannot_disturb_a_simulators_file(written):
    units = toys.points([A], street=[RUDE])
    sumo = written(units, "SUMO")
    assert stations(sumo) == [("poi_0", 1150, 2050)]
    for text in (sumo, written(units, "ARTERY")):
        assert [it.get("name") for it in ET.fromstring(text)] == [RUDE_NAME]
    lines = written(units, "VEINS").splitlines()
    assert len([it for it in lines if not it.startswith("#")]) == 3
    assert not any(it.endswith("\\") for it in lines)


def test_sumos_simple_projection_is_followed(written):
    text = written(
        in_degrees(0.01, 60), "SUMO", projection="-", offset=(0, -60 * 111_136), box="0,0,999,9"
    )
    assert stations(text) == [("poi_0", pytest.approx(1113.2 * math.cos(math.pi / 3)), 0)]


def test_plain_metres_are_network_coordinates(written, log):
    for projection in (None, "!", UTM):
        text = written(plain(1000, 2000), "SUMO", projection=projection, offset=(5, 5))
        assert stations(text) == [("poi_0", 1000, 2000)]
    assert not log.warnings


@pytest.mark.parametrize("crs", [toys.UTM, None])
def test_with_no_projection_the_offset_alone_may_fit_and_that_is_said(written, log, crs):
    text = written(toys.points([A], crs), "SUMO", projection="!")
    assert stations(text) == [("poi_0", 1150, 2050)]
    assert log.warned("Check in SUMO")


def test_units_outside_the_network_are_counted_and_kept(written, log):
    assert len(stations(written(UNITS, "SUMO", box="1100,1800,1400,2300"))) == 2
    assert log.warned("outside SUMO_NET: 1. The first is unit 2")


@pytest.mark.parametrize(
    ("units", "name", "net", "words"),
    [
        (UNITS, "SUMO", {"projection": None}, "Set SUMO_NET"),
        (plain(1, 2), "VEINS", {"projection": None}, "Set SUMO_NET"),
        (UNITS, "ARTERY", {"box": ""}, "convBoundary"),
        (UNITS, "SUMO", {"offset": (0, 0)}, "No unit .* is on SUMO_NET"),
        (in_degrees(12, 41), "SUMO", {"projection": "!", "offset": (1000, 2000)}, "no projection"),
        (UNITS, "SUMO", {"projection": "!", "offset": (0, 0)}, "no projection"),
        (plain(1, 2), "KML", {}, "no known CRS"),
        (in_degrees(EAST, NORTH), "GPX", {}, "not on the earth"),
        (toys.lines([A, B]), "KML", {}, "holds lines"),
    ],
)
def test_what_cannot_be_placed_is_refused_and_nothing_is_written(
    written, tmp_path, units, name, net, words
):
    with pytest.raises(InputError, match=words):
        written(units, name, **net)
    assert [it.name for it in tmp_path.iterdir()] == ["town.net.xml"]


@pytest.mark.parametrize(
    ("name", "start"), [("a.KML", "<kml"), ("a.gpx", "<gpx"), ("a.json", '"rsus"')]
)
def test_with_no_format_the_ending_decides(tmp_path, name, start):
    assert start in export(UNITS, tmp_path / name).output.read_text()


@pytest.mark.parametrize(
    ("name", "chosen", "words"),
    [("a.kml", 1, r"End the name in \.gpx"), ("a.xml", None, "Set FORMAT")],
)
def test_an_ending_that_does_not_fit_is_refused(tmp_path, name, chosen, words):
    with pytest.raises(InputError, match=words):
        export(UNITS, tmp_path / name, format=chosen)


def test_several_strategies_get_a_folder_each_and_no_simulator_takes_them(written):
    units = toys.points([A, B, C], rank=[1, 1, 2], strategy=["FPF", "Exact", "FPF"])
    folders = ET.fromstring(written(units, "KML")).iter(f"{KML}Folder")
    assert [[name.text for name in it.iter(f"{KML}name")] for it in folders] == [
        ["FPF", "RSU 1 (FPF)", "RSU 2 (FPF)"],
        ["Exact", "RSU 1 (Exact)"],
    ]
    with pytest.raises(InputError, match='2 plans.*"strategy"'):
        written(units, "MOSAIC")


def test_a_mobile_unit_shows_in_its_windows(written):
    traces = Traces(traces=toys.fixes([(k, 1200 * k + 1, *A) for k in range(3)]))
    units = api.schedule_mobile(traces, toys.PAPER_AREA, Goal(1)).output
    root = ET.fromstring(written(units, "KML"))
    assert [it.text[:16] for it in root.iter(f"{KML}begin")] == [
        "2026-03-02T06:20",
        "2026-03-02T06:40",
    ]
    with pytest.raises(InputError, match='2 plans.*"window"'):
        written(units, "SUMO")


def test_units_with_no_clear_rank_follow_the_others(written, log):
    units = toys.points([A, B, C, A], rank=[None, 7, 7, "high"], name=list("abcd"))
    names = [it.text for it in ET.fromstring(written(units, "GPX")).iter(f"{GPX}name")]
    assert names[1:] == ["RSU 7: b", "RSU 8: a", "RSU 9: c", "RSU 10: d"]
    assert log.warned("no whole number: 3")


def test_a_unit_that_was_moved_is_exported_where_it_is_now(written, log):
    units = api.plan(Traces(traces=toys.fixes(toys.PAPER)), toys.PAPER_AREA, Goal(2)).output
    written(units, "SUMO")
    assert not log.warnings
    units.shapes.x[0] += 20
    assert stations(written(units, "SUMO"))[0] == ("poi_0", 1170, 2030)
    assert log.warned("moved after they were planned: 1")


def test_too_many_units_are_refused(tmp_path):
    with pytest.raises(api.LimitError, match="100,001 units"):
        export(Layer("fixes", pd.DataFrame(index=range(100_001))), tmp_path / "a.kml")


def test_the_command_takes_a_format_by_name(tmp_path, monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    save_layer(UNITS, tmp_path / "units.gpkg")
    monkeypatch.chdir(tmp_path)
    assert (
        command.main(["export", "--rsus", "units.gpkg", "--format", "mosaic", "--output", "m.json"])
        == 0
    )
    assert len(json.loads((tmp_path / "m.json").read_text())["rsus"]) == 2
