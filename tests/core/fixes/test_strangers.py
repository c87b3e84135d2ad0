"""In every format that a private plan reads, one more vehicle changes no fix of the others."""

import json
import sqlite3
import struct
import zipfile
from contextlib import closing
from datetime import date, datetime
from itertools import count

import numpy as np
import pandas as pd
import pytest
import toys
from strangers import (
    EIGHT,
    FLEETS,
    MOMENTS,
    NANOSECONDS,
    Fleet,
    as_text,
    check_no_stranger_matters,
    fixes_of,
    refused,
    type_of,
    write_layer,
)

from rsu_plugin.api import Traces
from rsu_plugin.files.archives import find_files
from rsu_plugin.files.tables import fixed_rules, table
from rsu_plugin.files.tables.binary import parquet
from rsu_plugin.files.tables.byte_columns import keys_of
from rsu_plugin.files.tables.file_head import FileHead
from rsu_plugin.files.vector import save_layer
from rsu_plugin.fixes.decoding import gathered
from rsu_plugin.fixes.fixes import starts_a_line
from rsu_plugin.fixes.reader import Reader
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.shapes import Kind

COLUMNS = ["vehicle", "time", "lon", "lat"]
DEGREES = {"trace_crs": "EPSG:4326"}
BY_POSITION = {"columns": "id=1,time=2,x=3,y=4", **DEGREES}


def written(path, lines):
    path.write_text("\n".join(lines), encoding="utf-8")
    return {"trace_files": path}


def lines_of(rows, header=COLUMNS):
    return [",".join(map(as_text, row)) for row in [header, *rows]]


def text(path, rows):
    return written(path.with_suffix(".csv"), lines_of(rows))


def text_with_no_header(path, rows):
    return {**written(path.with_suffix(".csv"), lines_of(rows)[1:]), **BY_POSITION}


def zip_of_a_file_for_each_vehicle(path, rows):
    with zipfile.ZipFile(path.with_suffix(".zip"), "w") as archive:
        for number, vehicle in enumerate(dict.fromkeys(repr(row[0]) for row in rows)):
            own = [row for row in rows if repr(row[0]) == vehicle]
            archive.writestr(f"{number}.csv", "\n".join(lines_of(own)))
    return {"trace_files": archive.filename}


def sumo_text(path, rows):
    header = ["vehicle_id", "timestep_time", "vehicle_x", "vehicle_y"]
    return {**written(path.with_suffix(".csv"), lines_of(rows, header)), **DEGREES}


def sumo_xml(path, rows):
    lines, last = [], None
    for vehicle, time, x, y in (map(as_text, row) for row in rows):
        lines += [f'</timestep><timestep time="{time}">'] * (time != last)
        lines.append(f'<vehicle id="{vehicle}" x="{x}" y="{y}"/>')
        last = time
    lines = ["<fcd-export><timestep>", *lines, "</timestep></fcd-export>"]
    return {**written(path.with_suffix(".xml"), lines), **DEGREES}


def gpx(path, rows):
    track = (
        '<trk><name>{0}</name><trkseg><trkpt lon="{2}" lat="{3}"><time>{1}</time></trkpt>'
        "</trkseg></trk>"
    )
    lines = ["<gpx>", *(track.format(*map(as_text, row)) for row in rows), "</gpx>"]
    return {**written(path.with_suffix(".gpx"), lines), "columns": "id=name"}


def geopackage(path, rows):
    return {"trace_files": write_layer(path.with_suffix(".gpkg"), "GPKG", rows)}


def shapefile(path, rows):
    return {"trace_files": write_layer(path.with_suffix(".shp"), "ESRI Shapefile", rows)}


def flatgeobuf(path, rows):
    return {"trace_files": write_layer(path.with_suffix(".fgb"), "FlatGeobuf", rows)}


def parquet_file(path, rows):
    arrow, files = pytest.importorskip("pyarrow"), pytest.importorskip("pyarrow.parquet")
    kinds = {str: "string", int: "int64", float: "float64"}
    kinds[datetime] = arrow.timestamp("us", "Europe/Rome")
    columns = [arrow.array(own, kinds[type_of(rows, at)]) for at, own in enumerate(zip(*rows))]
    files.write_table(arrow.table(columns, COLUMNS), path.with_suffix(".parquet"))
    return {"trace_files": path.with_suffix(".parquet")}


def frame_of(rows):
    """A column has a type where all its values have the same, and otherwise holds objects."""
    frame = pd.DataFrame(rows, columns=COLUMNS, dtype=object)
    for name, values in zip(COLUMNS, zip(*rows)):
        if len({(type(value), getattr(value, "tzinfo", None)) for value in values}) == 1:
            frame[name] = pd.Series(values)
    return frame


def data_frame(_path, rows):
    return {"traces": frame_of(rows)}


def geodataframe(_path, rows):
    import geopandas
    from shapely.geometry import Point

    points = [None if x is None else Point(x, y) for *_, x, y in rows]
    geometry = geopandas.GeoSeries(geopandas.array.from_shapely(points))
    frame = geopandas.GeoDataFrame(frame_of(rows).iloc[:, :2], geometry=geometry, crs="EPSG:4326")
    return {"traces": frame}


def geometry_as_text(spell):
    def store(_path, rows):
        cells = [None if x is None else spell(x, y) for *_, x, y in rows]
        frame = frame_of(rows).iloc[:, :2].assign(at=cells)
        return {"traces": frame, "columns": "wkt=at", **DEGREES}

    return store


#: By the format's name in `fixed_rules.FORMATS`, or None for what is no file.
WAYS = {
    "text": [text, text_with_no_header, zip_of_a_file_for_each_vehicle, sumo_text],
    "<fcd-export>": [sumo_xml],
    "<gpx>": [gpx],
    "GeoPackage": [geopackage],
    ".shp": [shapefile],
    ".fgb": [flatgeobuf],
    "Parquet": [parquet_file],
    None: [data_frame, geodataframe],
}
TYPED = (geopackage, shapefile, flatgeobuf, parquet_file)


@pytest.fixture
def stored_by(tmp_path):
    numbers = count()
    return lambda store: lambda rows: store(tmp_path / str(next(numbers)), rows)


def test_every_format_that_a_private_plan_reads_is_tried_here():
    assert WAYS.keys() - {None} == fixed_rules.FORMATS.keys()


@pytest.mark.parametrize("name", fixed_rules.FORMATS)
def test_each_format_is_tried_with_a_file_of_that_format(name, stored_by, log):
    files = find_files(stored_by(WAYS[name][0])(FLEETS["digits"].rows)["trace_files"])
    assert fixed_rules.format_of(FileHead.of(files[0], log.feedback), has_header=True) == name


@pytest.mark.parametrize("fleet", FLEETS)
@pytest.mark.parametrize("store", [store for ways in WAYS.values() for store in ways])
def test_a_stranger_changes_no_fix_of_the_fleet(store, fleet, stored_by, monkeypatch):
    monkeypatch.setattr(fixed_rules, "BLOCK_BYTES", 600)
    for module in (parquet, table):
        monkeypatch.setattr(module, "PIECE_ROWS", 11)
    check_no_stranger_matters(FLEETS[fleet], stored_by(store), typed=store in TYPED)


@pytest.mark.parametrize(
    "spell",
    [
        "POINT({} {})".format,
        lambda *place: json.dumps({"type": "Point", "coordinates": place}),
        lambda *place: struct.pack("<BIdd", 1, 1, *place).hex(),
    ],
    ids=["WKT", "GeoJSON", "WKB"],
)
def test_a_stranger_changes_no_geometry_that_is_written_as_text(spell, stored_by):
    check_no_stranger_matters(FLEETS["digits"], stored_by(geometry_as_text(spell)))


def test_a_fraction_in_one_line_changes_no_whole_measure_of_another():
    vertices = ", ".join(f"12 41 {time + 1001 * step}" for time in NANOSECONDS for step in range(9))
    lines = {"vehicle": ["a", "b"], "at": [f"LINESTRING M({vertices})", "LINESTRING M(1 1 0.5)"]}
    frame, settings = pd.DataFrame(lines), {"columns": "wkt=at,time=m", **DEGREES}
    assert fixes_of("a", traces=frame, **settings) == fixes_of("a", traces=frame[:1], **settings)


def test_a_time_format_does_not_apply_to_the_times_of_a_data_frame_that_are_not_text(stored_by):
    fleet = Fleet(["a"], MOMENTS, {"time_format": "%d/%m/%Y"}, ["b"], ["soon", date(2026, 6, 1)])
    check_no_stranger_matters(fleet, stored_by(data_frame))


@pytest.mark.parametrize("store", [data_frame, parquet_file])
def test_a_longer_id_does_not_decide_where_ids_with_a_nul_are_cut(store, stored_by):
    fleet = Fleet(["a\0b", "a\0c"], MOMENTS, {}, ["stranger"], [EIGHT])
    check_no_stranger_matters(fleet, stored_by(store))


@pytest.mark.parametrize("store", [data_frame, parquet_file])
def test_a_time_that_begins_with_nuls_does_not_stand_for_the_same_time_without(store, stored_by):
    times = [as_text(moment) for moment in MOMENTS]
    fleet = Fleet(["a", "b"], times, {}, ["stranger"], ["\0" * 8 + time for time in times])
    check_no_stranger_matters(fleet, stored_by(store))


def test_times_that_are_made_up_to_share_a_key_under_any_salt_stand_for_no_other(tmp_path):
    time, flipped = b"2026-06-01T08:10:00", np.uint64(2**63 + 2**33 + 2**3)
    # These three bits change a key in few ways, which the next eight bytes can undo.
    salts = np.random.default_rng(0).integers(2**64, size=200_000, dtype=np.uint64)
    changes = keys_of(salts.view("S8")) ^ keys_of((salts ^ flipped).view("S8"))
    changes = pd.Series(changes).value_counts().index.to_numpy()[:20_000]
    first, second = np.frombuffer(time[:16], "<u8")
    made_up = [struct.pack("<QQ", first ^ flipped, second ^ change) for change in changes]
    lines = [b"z,%b:00,12,41" % word for word in made_up if not {*word} & {*b'\0\r\n,"'}]
    path = tmp_path / "a.csv"
    path.write_bytes(b"\n".join([b"vehicle,time,lon,lat", b"a,%b,12,41" % time, *lines]))
    assert fixes_of("a", trace_files=path) == [[[1780301400, 12, 41]]]


def test_a_fraction_of_a_second_does_not_change_how_other_categories_of_time_are_read():
    times = pd.Series([datetime(2026, 6, 1, 8, 10, 0, micro) for micro in (0, 500_000)])
    frame = pd.DataFrame({"vehicle": ["a", "z"], "time": times, "lon": 12, "lat": 41})
    for rows in (frame[:1], frame):
        traces = rows.astype({"time": "category"})
        assert fixes_of("a", traces=traces, time_format="%F %T") == [[[1780301400, 12, 41]]]


@pytest.mark.parametrize(
    "point", [struct.pack("<BIdd", 1, 1, 12, 41).hex(), '{"type":"Point","coordinates":[12,41]}']
)
def test_points_among_lines_of_another_spelling_are_refused_since_one_line_would_hide_them(point):
    frame = pd.DataFrame({"vehicle": ["a", "b"], "at": [point, "LINESTRING(12 41, 12.1 41)"]})
    assert "both kinds" in refused("a", traces=frame, columns="wkt=at,time=none", **DEGREES)


def test_a_geojson_point_is_one_fix_whatever_the_other_rows_hold():
    point = {"type": "Point", "coordinates": [12, 41]}
    cells = [json.dumps({**point, "geometries": [point]}), "{}"]
    frame = pd.DataFrame({"vehicle": ["a", "z"], "time": 5, "at": cells})
    for rows in (frame[:1], frame):
        assert fixes_of("a", traces=rows, columns="wkt=at", **DEGREES) == [[[5, 12, 41]]]


def test_a_track_with_no_segment_does_not_join_two_tracks_of_another_vehicle(tmp_path):
    point = '<trkpt lon="12" lat="41"/>'
    track = f"<trk><name>a</name><trkseg>{point}</trkseg></trk>"
    lines = ["<gpx>", track, f"<trk><name>z</name>{point}</trk>", track, "</gpx>"]
    (own,) = fixes_of("a", **written(tmp_path / "a.gpx", lines), columns="id=name,time=none")
    assert starts_a_line(np.array(own)[:, 0]).tolist() == [True, True]


def test_geometry_that_is_made_to_look_like_several_points_shifts_no_others(tmp_path):
    fleet = FLEETS["digits"]
    rows = [("z", 1, None, None), *fleet.rows, ("z", 1, 12.0, 41.0)]
    alone, among = geopackage(tmp_path / "a", fleet.rows), geopackage(tmp_path / "b", rows)
    with closing(sqlite3.connect(among["trace_files"])) as database, database:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            database.create_function(name, 1, bool)  # for the triggers of the spatial index
        last = (len(rows),)
        (point,) = database.execute("SELECT geom FROM fixes WHERE fid = ?", last).fetchone()
        database.execute("UPDATE fixes SET geom = ? WHERE fid = ?", (point + b" " + point, *last))
    assert fixes_of("ab", **among, **fleet.settings) == fixes_of("ab", **alone, **fleet.settings)


def test_with_no_header_rows_cannot_make_a_comment_of_the_others(tmp_path):
    fleet = FLEETS["digits"]
    lines = lines_of(fleet.rows)[1:]
    track = '<trk><trkpt lon="1" lat="1"/></trk>'
    alone, among = (
        fixes_of(fleet.ids, **written(tmp_path / "a.csv", own), **BY_POSITION, **fleet.settings)
        for own in (lines, ["<gpx><!--", *lines, f"-->{track}</gpx>"])
    )
    assert among == alone != [[], []]


@pytest.mark.parametrize(
    ("saved_as", "named"),
    [("utf-16", None), ("utf-32", None), ("utf-8-sig", "cp1252"), ("utf-8-sig", "gbk")],
)
def test_with_no_header_a_byte_order_mark_never_joins_the_first_id(tmp_path, saved_as, named):
    (path := tmp_path / "a.csv").write_text("a,1,12,41\na,2,12,41", encoding=saved_as)
    assert "byte-order mark" in refused("a", trace_files=path, encoding=named, **BY_POSITION)
    found = fixes_of("a", trace_files=path, encoding=saved_as.removesuffix("-sig"), **BY_POSITION)
    assert found == [[[1, 12, 41], [2, 12, 41]]]


def test_a_date_by_number_does_not_let_the_first_row_pass_for_a_header(tmp_path):
    stored = written(tmp_path / "a.csv", lines_of([("a", EIGHT, 12, 41)] * 2)[1:])
    assert "goes by the header" in refused("a", **stored, columns="id=1,date=2,x=3,y=4", **DEGREES)


def test_no_row_decides_whether_a_file_is_a_document(tmp_path):
    text(tmp_path / "a", [("a", EIGHT, 12, 41)])
    text(tmp_path / "notice", [('"FeatureCollection"', EIGHT, 12, 41), ("b", EIGHT, 12, 41)])
    assert [len(own) for own in fixes_of("ab", trace_files=tmp_path)] == [1, 0]


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_layer_with_no_geometry_is_skipped_only_if_it_has_no_position_either(tmp_path, ending):
    text(tmp_path / "a", [("a", EIGHT, 12, 41)])
    fields = {"vehicle": ["b"], "time": [as_text(EIGHT)], "lon": [12], "lat": [41]}
    save_layer(Layer("b", pd.DataFrame(fields)), tmp_path / f"b.{ending}")
    assert [len(own) for own in fixes_of("ab", trace_files=tmp_path)] == [1, 0]
    assert "no feature with a geometry" in refused(
        "ab", trace_files=tmp_path, columns="x=lon,y=lat"
    )


def test_the_formats_of_gdal_and_a_geopackage_agree_on_the_crs(tmp_path):
    for name, store in zip("abc", (geopackage, shapefile, flatgeobuf)):
        store(tmp_path / name, [(name, EIGHT, 12.5, 41.5)])
    assert fixes_of("abc", trace_files=tmp_path) == [[[EIGHT.timestamp(), 12.5, 41.5]]] * 3


def test_flatgeobuf_needs_times_since_its_index_orders_the_rows(tmp_path):
    save_layer(toys.shaped(Kind.LINE, [[toys.A, toys.B]], vehicle=["a"]), tmp_path / "a.fgb")
    assert "order of its rows" in refused("a", trace_files=tmp_path / "a.fgb", columns="time=none")


@pytest.mark.parametrize("store", [text, geopackage, flatgeobuf, data_frame, geodataframe])
def test_an_ordinary_plan_too_goes_by_the_local_hour_of_each_row(store, stored_by, log):
    fleet = FLEETS["local times"]
    abroad = [("z", time, 12.47, 41.88) for time in fleet.strange_times[:8]]
    traces = Traces(**stored_by(store)(abroad + fleet.rows), hours="8-9")
    fixes, tally = gathered(job.run() for job in Reader(traces, log.feedback).jobs())
    assert sorted(fixes.time) == sorted([moment.timestamp() for moment in MOMENTS] * 3)
    assert (tally.offsets, sum(tally.skipped.values())) == ({7200: 12}, 8)
