import gzip
import json
import sys
import zipfile

import geopandas
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import toys
from reading import CLEAN, NOON, Reading, frame, read

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    MissingPackageError,
    Traces,
    evaluate,
    plan,
    schedule_mobile,
)
from rsu_plugin.base.dependencies import optional

STREET = Area(roads=toys.lines([(1, 50), (999, 50)]), cell_size=100)


def geo_frame(time_format="%Y-%m-%dT%H:%M:%SZ"):
    table = frame(time_format)
    return geopandas.GeoDataFrame(
        table[["vehicle", "time"]],
        geometry=geopandas.points_from_xy(table["lon"], table["lat"]),
        crs=4326,
    )


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "zip"])
def test_vector_files(tmp_path, ending):
    if gdal := optional("osgeo.gdal"):
        gdal.SetConfigOption("SHAPE_ENCODING", None)  # which a QGIS started by another test has set
    geo_frame().to_file(tmp_path / f"fixes.{ending.replace('zip', 'shp')}", encoding="utf-8")
    where = tmp_path
    if ending == "zip":
        parts, where = list(tmp_path.iterdir()), tmp_path / "all.zip"
        with zipfile.ZipFile(where, "w") as archive:
            for part in parts:
                archive.write(part, part.name)
    reading = Reading(where)
    assert (reading.fixes, reading.crs, reading.log.warnings) == (CLEAN, "EPSG:4326", [])


def test_a_data_frame_with_a_time_zone():
    table = geo_frame(None)
    table["time"] = table["time"].dt.tz_convert("Europe/Rome")
    assert Reading(None, traces=table, hours="14-15").fixes == CLEAN


@pytest.mark.parametrize("kind", ["text times", "timestamps", "categories", "geoparquet"])
def test_parquet(tmp_path, kind):
    table = frame() if kind == "text times" else frame(None)
    table = pa.Table.from_pandas(
        table.astype({"vehicle": "category"}) if kind == "categories" else table
    )
    if kind == "geoparquet":
        geo = {
            "version": "1.0.0",
            "primary_column": "shape",
            "columns": {"shape": {"encoding": "WKB"}},
        }
        table = table.drop(["lon", "lat"]).append_column(
            "shape", pa.array([point.wkb for point in geo_frame().geometry])
        )
        table = table.replace_schema_metadata({"geo": json.dumps(geo)})
    pq.write_table(table, tmp_path / "fixes.parquet")
    reading = Reading(tmp_path / "fixes.parquet")
    assert (reading.fixes, reading.crs) == (CLEAN, "EPSG:4326")


def test_parquet_integers_with_nulls_keep_19_digits(tmp_path):
    ids = [9100000000000000001, None, 9100000000000000002]
    pq.write_table(
        pa.table({"vehicle": ids, "time": [1, 2, 3], "x": [1, 2, 3], "y": [1, 2, 3]}),
        tmp_path / "a.parquet",
    )
    assert [fix[0] for fix in Reading(tmp_path).fixes] == [
        "9100000000000000001",
        "9100000000000000002",
    ]


@pytest.mark.parametrize("separate", [False, True])
def test_xlsx_with_a_title_and_a_sheet_of_notes(tmp_path, separate):
    table = frame(None)
    stamps = table["time"].dt.tz_localize(None)
    table = (
        table.assign(time=stamps.dt.time, date=stamps.dt.date)
        if separate
        else table.assign(time=stamps)
    )
    with pd.ExcelWriter(tmp_path / "fixes.xlsx") as book:
        pd.DataFrame({"About": ["Exported in March"]}).to_excel(book, sheet_name="Notes")
        table.to_excel(book, sheet_name="Fixes", startrow=2)
        book.sheets["Fixes"]["A1"] = "Fleet export"
    reading = Reading(tmp_path / "fixes.xlsx")
    assert reading.fixes == CLEAN
    assert reading.log.warned('only "Fixes" is read')


@pytest.mark.parametrize(("name", "package"), [("a.parquet", "pyarrow"), ("a.xlsx", "openpyxl")])
def test_a_missing_package_is_named(tmp_path, monkeypatch, name, package):
    for module in [
        package,
        *(loaded for loaded in sys.modules if loaded.startswith(f"{package}.")),
    ]:
        monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(MissingPackageError, match=f"needs the Python package {package}"):
        read(tmp_path, b"PAR1" if package == "pyarrow" else b"PK", name)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "gbk"])
def test_gpx_tracks_are_vehicles_and_waypoints_are_not_fixes(tmp_path, encoding):
    point = '<trkpt lat="41.9" lon="{}"><ele>9</ele><time>2026-03-14T13:05:{}Z</time><name>p</name></trkpt>'
    content = (
        f'<?xml version="1.0" encoding="{encoding}"?><gpx xmlns="http://www.topografix.com/GPX/1/1">'
        '<metadata><time>2020-01-01T00:00:00Z</time></metadata><wpt lat="1" lon="1"/>'
        f"<trk><name>车</name><trkseg>{point.format(12.5, '00')}{point.format(12.6, 30)}</trkseg></trk>"
        f"<trk><name>b</name><trkseg>{point.format(12.7, 10)}</trkseg></trk></gpx>"
    ).encode(encoding)
    reading = read(tmp_path, content, "day.gpx")
    assert reading.fixes == [
        ("day.gpx#1", NOON, 12.5, 41.9),
        ("day.gpx#1", NOON + 30, 12.6, 41.9),
        ("day.gpx#2", NOON + 10, 12.7, 41.9),
    ]
    assert (reading.crs, reading.skipped) == (
        "EPSG:4326",
        {"waypoint or route point, not part of a track": 1},
    )
    assert read(tmp_path, content, "day.gpx", columns="id=name").fixes[-1][0] == "车"


FCD = """<?xml version="1.0"?>
<fcd-export><timestep time="0.00"/>
<timestep time="1.00"><vehicle id="v" x="50.00" y="50.00"/><person id="p" x="90.00" y="50.00"/></timestep>
<timestep time="9.00"><vehicle id="v" x="170.00" y="50.00"/></timestep></fcd-export>"""
FCD_CSV = """time;id;x;y;angle;type;speed;pos;lane;edge;slope
0.00;;;;;;;;;;
1.00;v;50.00;50.00;90;car;0;0;e_0;;0
1.00;p;90.00;50.00;90;walker;0;0;;e;0
9.00;v;170.00;50.00;90;car;0;0;e_0;;0
"""


@pytest.mark.parametrize(
    ("name", "content"), [("fcd.xml.gz", FCD), ("fcd.csv.gz", FCD_CSV)], ids=["xml", "csv"]
)
def test_sumo_network_coordinates_are_placed_by_the_network(tmp_path, name, content, log):
    path, net = tmp_path / name, tmp_path / "town.net.xml"
    path.write_bytes(gzip.compress(content.encode()))
    net.write_text(
        f'<net><location netOffset="-{toys.EAST},-{toys.NORTH}" projParameter="+proj=utm +zone=33 +datum=WGS84"/></net>'
    )
    assert toys.routes_of(Traces(path, sumo_net=net), STREET, log.feedback) == {"v": [0, 1]}
    assert "Skipped 1: pedestrian" in log.text
    with pytest.raises(InputError, match="SUMO_NET"):
        toys.routes_of(Traces(path), STREET)

    units = plan(Traces(path), Area(cell_size=100), Goal(1)).output
    assert (units.crs, units.shapes.x.tolist()) == (None, [50])
    assert evaluate(units, Traces(path), Area(range=10)).coverage == 100


@pytest.mark.parametrize("name", ["fcd.csv", "fcd.parquet"])
def test_sumos_own_tables_are_read_in_degrees_without_pedestrians(data, name):
    reading = Reading(data / "sumo_csv" / name)
    assert [fix[:2] for fix in reading.fixes] == [("v0", 2), ("v0", 3), ("v0", 4)]
    assert reading.crs == "EPSG:4326"


def street_wkt(*vertices):
    return ", ".join(
        f"{toys.EAST + x} {toys.NORTH + 50}" + "".join(f" {m}" for m in rest)
        for x, *rest in vertices
    )


@pytest.mark.parametrize("through", ["csv", "gpkg"])
@pytest.mark.parametrize(
    ("wkt", "expected"),
    [
        (f"LINESTRING ({street_wkt([350], [50])})", [3, 2, 1, 0]),
        (
            f"MULTILINESTRING (({street_wkt([50], [150])}), ({street_wkt([450], [550])}))",
            [0, 1, 4, 5],
        ),
        (f"LINESTRING M ({street_wkt([50, 10], [250, 40], [550, 900])})", [0, 1, 2, 5]),
        (f"LINESTRING ZM ({street_wkt([50, 7, 40], [250, 7, 10])})", [2, 1, 0]),
        (f"MULTIPOINT M (({street_wkt([50, 10])}), ({street_wkt([250, 40])}))", [0, 1, 2]),
    ],
    ids=["order alone", "parts stay apart", "time in M", "Z and M", "multipoint"],
)
def test_a_row_may_be_a_whole_path(tmp_path, through, wkt, expected):
    path = tmp_path / "trips.csv"
    path.write_text(f'trip,WKT\nt1,"{wkt}"\n')
    if through == "gpkg":
        path = tmp_path / "trips.gpkg"
        gdal = pytest.importorskip("osgeo.gdal")
        if gdal.GetDriverByName("CSV") is None:
            pytest.skip("this GDAL has no CSV driver")
        gdal.VectorTranslate(str(path), str(tmp_path / "trips.csv"), selectFields=["trip"])
    assert toys.routes_of(Traces(path, trace_crs=toys.UTM), STREET) == {"t1": expected}


@pytest.fixture
def pair_lists(tmp_path):
    places = (
        toys.degrees([(0, 0, x, 50) for x in (50, 250, 850)])[["lon", "lat"]].to_numpy().tolist()
    )
    lists = [places[:2], [], [places[2]], [places[0], [0, 0], places[1]]]
    pd.DataFrame({"route": map(json.dumps, lists), "timestamp": 1}).to_csv(
        tmp_path / "trips.csv", index=False
    )
    return Traces(tmp_path / "trips.csv", columns="path=route")


def test_json_lists_of_pairs_are_paths_and_empty_ones_are_counted(pair_lists, log):
    assert toys.routes_of(pair_lists, STREET, log.feedback) == {
        "1": [0, 1, 2],
        "3": [8],
        "4": [0, 1, 2],
    }
    assert "Rows read: 7; used: 5; skipped: 2." in log.infos


def test_whatever_needs_times_says_so(pair_lists, log):
    for settings in ({"hours": "7-9"}, {"split_trips": True}):
        with pytest.raises(InputError, match="have no times"):
            plan(Traces(pair_lists.trace_files, **settings), STREET, Goal())
    with pytest.raises(InputError, match="have no times"):
        schedule_mobile(pair_lists, STREET, Goal())
    scored = evaluate(toys.points([(150, 50)]), pair_lists, STREET, feedback=log.feedback)
    assert (scored.output.table["contacts"][0], scored.output.table["contact_s"].isna().all()) == (
        2,
        True,
    )
    assert log.warned("every duration is NULL")


def test_the_segments_of_a_gpx_track_without_times_stay_apart(tmp_path):
    places = toys.degrees([(0, 0, x, 50) for x in (50, 150, 750, 850)]).itertuples()
    a, b, c, d = (f'<trkpt lon="{it.lon}" lat="{it.lat}"/>' for it in places)
    (tmp_path / "a.gpx").write_text(
        f"<gpx><trk><trkseg>{a}{b}</trkseg><trkseg>{c}{d}</trkseg></trk></gpx>"
    )
    assert toys.routes_of(Traces(tmp_path / "a.gpx"), STREET) == {"a.gpx#1": [0, 1, 7, 8]}
