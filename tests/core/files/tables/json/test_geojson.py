"""GeoJSON as a file, as a sequence, and in a table's cell."""

import json
import struct

import numpy as np
import pandas as pd
import pytest
from reading import CLEAN, NOON, read

from rsu_plugin.base.errors import InputError
from rsu_plugin.files.tables.json import cursor as json_cursor
from rsu_plugin.files.tables.json import stream as json_stream
from rsu_plugin.files.tables.json.layout import DAMAGED, NO_LIST
from rsu_plugin.fixes.decoding import NO_POSITION, NO_TIME
from rsu_plugin.fixes.positions import wkt
from rsu_plugin.geo.shapes import Kind

A, B, C, D = [12.5, 41.9], [12.501, 41.9], [12.502, 41.9], [12.503, 41.9]
STAMPS = [f"2026-03-14T14:05:{second}+01:00" for second in ("00", "10", "20", "30")]
TIMED = [(NOON + 10 * n, *place) for n, place in enumerate((A, B, C, D))]


def feature(kind, coordinates, **properties):
    geometry = {"type": kind, "coordinates": coordinates} if kind else None
    return {"type": "Feature", "geometry": geometry, "properties": properties or None}


def collection(*features, **members):
    return json.dumps({"features": features, "type": "FeatureCollection", **members})


def crs(name):
    return {"type": "name", "properties": {"name": name}}


FEATURES = [feature("Point", [x, y, 20], vehicle=v, time=t) for v, t, x, y in CLEAN]


@pytest.mark.parametrize(
    "text",
    [
        collection(*FEATURES, name="fixes", bbox=[0, 0, 50, 50], timeStamp="2026-01-01T00:00:00Z"),
        collection(*FEATURES, crs=crs("urn:ogc:def:crs:OGC:1.3:CRS84")),
        json.dumps(FEATURES),
        "".join(f"\x1e{json.dumps(it)}\n" for it in FEATURES),
        "".join(f"\x1e{json.dumps(it, indent=1)}\n" for it in FEATURES),
        "\n".join([json.dumps(FEATURES[0]), collection(*FEATURES[1:])]),
        "\n".join([*map(json.dumps, FEATURES[:-1]), collection(FEATURES[-1])]),
    ],
    ids=["collection", "CRS84", "array", "RFC 8142", "indented", "mostly collected", "mostly not"],
)
def test_points_in_a_file_or_a_sequence(tmp_path, text):
    reading = read(tmp_path, text, "a.geojsons")
    assert (reading.fixes, reading.skipped, reading.crs) == (CLEAN, {}, "EPSG:4326")


def test_a_cut_text_of_a_sequence_and_a_feature_without_geometry_are_counted(tmp_path):
    texts = [*map(json.dumps, [*FEATURES, feature(None, None, vehicle=1)]), '{"type": "Fea']
    reading = read(tmp_path, "".join(f"\x1e{text}\n" for text in texts), "a.geojsons")
    assert (reading.fixes, reading.skipped) == (CLEAN, {DAMAGED: 1, NO_POSITION: 1})


@pytest.mark.parametrize("member", [crs("urn:ogc:def:crs:EPSG::32633"), {"type": "EPSG", "properties": {"code": 32633}}])  # fmt: skip
def test_a_crs_is_obeyed_even_after_more_features_than_memory_holds(tmp_path, monkeypatch, member):
    for module in (json_cursor, json_stream):
        monkeypatch.setattr(module, "BLOCK_BYTES", 400)
        monkeypatch.setattr(module, "MAX_RECORD", 5000)
    line = feature("LineString", [[3e5, 46e5, 0, NOON], [3e5 + 90, 46e5, 0, NOON + 9]])
    reading = read(tmp_path, collection(*[line] * 200, crs=member), "a.geojson")
    assert (reading.crs, len(reading.fixes), reading.skipped) == ("EPSG:32633", 400, {})
    assert {fix[0] for fix in reading.fixes} == {f"a.geojson#{n + 1}" for n in range(200)}


def test_two_crs_in_one_file_are_refused(tmp_path):
    text = "\n".join(collection(*FEATURES, crs=crs(name)) for name in ("EPSG:4326", "EPSG:3857"))
    with pytest.raises(InputError, match="more than one CRS"):
        read(tmp_path, text, "a.geojsonl")


@pytest.mark.parametrize(
    "track",
    [
        feature("LineString", [[x, y, 0, t * 1000] for t, x, y in TIMED]),
        feature("LineString", [[x, y, t] for t, x, y in TIMED]),
        feature("MultiPoint", [[x, y, 0, t] for t, x, y in TIMED]),
        feature("MultiLineString", [[[x, y, 0, t] for t, x, y in part] for part in (TIMED[:2], TIMED[2:])]),
        feature("LineString", [A, B, C, D], coordTimes=STAMPS, time=STAMPS[0]),
        feature("MultiLineString", [[A, B], [C, D]], coordTimes=[STAMPS[:2], STAMPS[2:]]),
        feature("MultiLineString", [[A, B], [C, D]], coordTimes=STAMPS),
        feature("LineString", [A, B, C, D], coordinateProperties={"heart": [1, 2, 3, 4], "times": STAMPS}),
        feature("MultiLineString", [[A], [B, C, D]], coordinateProperties={"times": [STAMPS[:1], STAMPS[1:]]}),
        {"path": [A, B, C, D], "timestamps": [it[0] for it in TIMED]},
    ],
)  # fmt: skip
@pytest.mark.parametrize("columns", [None, "id=row"])
def test_each_timed_feature_is_a_vehicle(tmp_path, track, columns):
    reading = read(tmp_path, json.dumps([track, track]), "a.json", columns=columns)
    assert reading.fixes == [(f"a.json#{n}", *fix) for n in (1, 2) for fix in TIMED]


def test_times_that_do_not_match_their_line_and_waypoints_are_counted(tmp_path):
    whole = feature("LineString", [A, B, C, D], vehicle="v", coordTimes=STAMPS)
    short = feature("LineString", [A, B, C], vehicle="w", coordTimes=STAMPS[:2])
    reading = read(tmp_path, collection(whole, short, feature("Point", A)), "a.geojson")
    assert reading.fixes == [("v", *fix) for fix in TIMED]
    assert reading.skipped == {NO_TIME: 3, NO_LIST: 1}


def test_lines_without_times_keep_their_order_and_their_breaks(tmp_path):
    text = collection(feature("MultiLineString", [[A, B], [C, D]]), feature("LineString", [D, A]))
    fixes = read(tmp_path, text, "a.geojson").fixes
    assert [(v, time % 2, [x, y]) for v, time, x, y in fixes] == [
        *(("1", 0, A), ("1", 1, B), ("1", 0, C), ("1", 1, D), ("2", 0, D), ("2", 1, A))
    ]


def test_a_multipoint_is_several_fixes(tmp_path):
    text = collection(feature("MultiPoint", [A, B], vehicle="v", time=NOON))
    assert read(tmp_path, text, "a.geojson").fixes == [("v", NOON, *A), ("v", NOON, *B)]


def test_polygons_are_refused(tmp_path):
    with pytest.raises(InputError, match="holds polygons"):
        read(tmp_path, collection(feature("Polygon", [[A, B, [12.5, 42], A]])), "a.geojson")


def test_a_record_may_hold_a_geometry_under_any_name(tmp_path):
    records = [{"vehicle": v, "time": t, "loc": {"type": "Point", "coordinates": [x, y]}} for v, t, x, y in CLEAN]  # fmt: skip
    assert read(tmp_path, json.dumps(records), "a.json").fixes == CLEAN


def ewkb(x, y):
    return struct.pack("<BIIdd", 1, 0x20000001, 4326, x, y).hex().upper()


@pytest.mark.parametrize("cell", [ewkb, lambda x, y: json.dumps({"type": "Point", "coordinates": [x, y]})])  # fmt: skip
def test_points_in_the_cells_of_a_table(tmp_path, cell):
    rows = [(v, t, cell(x, y)) for v, t, x, y in CLEAN] + [("v", NOON, "{")]
    text = pd.DataFrame(rows, columns=["vehicle", "time", "geom"]).to_csv(index=False)
    reading = read(tmp_path, text, columns="wkt=geom", trace_crs="EPSG:4326")
    assert (reading.fixes, reading.skipped) == (CLEAN, {NO_POSITION: 1})


def test_cells_of_any_form_give_their_measures_in_the_order_of_the_rows():
    cells = [
        json.dumps(feature("MultiLineString", [[[1, 2, 0, 10]], [[3, 4, 0, 20]]])),
        "LINESTRING M (5 6 30, 7 8 40)",
        None,
        "\\x" + struct.pack(">BII3d", 0, 2002, 1, 9, 10, 50).hex(),
    ]
    shapes = wkt.from_wkt(np.array(cells, dtype=object))
    assert (shapes.kind, shapes.x.tolist()) == (Kind.LINE, [1, 3, 5, 7, 9])
    assert (shapes.feature.tolist(), shapes.part.tolist()) == ([0, 0, 1, 1, 3], [0, 1, 2, 2, 3])
    assert shapes.m.tolist() == [10, 20, 30, 40, 50]


def test_a_cell_states_its_crs():
    point = {"type": "Point", "coordinates": A}
    cells = [ewkb(*A), json.dumps(point), json.dumps({**point, "crs": crs("EPSG:3857")}), "SRID=25832;POINT(1 2)", "POINT(1 2)"]  # fmt: skip
    assert list(map(wkt.crs_in, cells)) == ["EPSG:4326", "EPSG:4326", "EPSG:3857", "EPSG:25832", None]  # fmt: skip
