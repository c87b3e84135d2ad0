"""KML and KMZ, as loggers, fleet portals and GIS programs write them."""

import gzip
import io
import zipfile
from collections import Counter

import pytest
from reading import NOON, read

from rsu_plugin.api import InputError
from rsu_plugin.base.errors import LimitError
from rsu_plugin.files.tables.xml import kml, kml_placemarks


def document(*parts):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns:gx="x"><Document><name>All</name>{"".join(parts)}</Document></kml>'


def folder(name, *parts):
    return f"<Folder><name>{name}</name>{''.join(parts)}</Folder>"


def mark(name, *parts):
    return f"<Placemark><name>{name}</name>{''.join(parts)}</Placemark>"


def when(second):
    return f"2026-03-14T{14 + (300 + second) // 3600}:{(5 + second // 60) % 60:02}:{second % 60:02}+01:00"


def lon(second):
    return round(12.5 + second % 600 / 10_000, 6)


def place(second, lat=41.9):
    return f"<Point><coordinates>\n {lon(second)}, {lat},0 </coordinates></Point>"


def stamp(second):
    return f"<TimeStamp><when>{when(second)}</when></TimeStamp>"


def point(name, second, lat=41.9, more=""):
    return mark(name, stamp(second), more, place(second, lat))


def line(*seconds, lat=41.9):
    return f"<LineString><coordinates>{' '.join(f'{lon(it)},{lat}' for it in seconds)}</coordinates></LineString>"


def track(*seconds, lat=41.9):
    pairs = (f"<when>{when(it)}</when><gx:coord>{lon(it)} {lat} 9</gx:coord>" for it in seconds)
    return f"<gx:Track>{''.join(pairs)}</gx:Track>"


def sizes(reading):
    return sorted(Counter(fix[0] for fix in reading.fixes).values())


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


TIMES, LATS = (0, 10, 20, 30), (41.9, 41.91)
TWO_OF_FOUR = {
    "a folder each": [folder("Fleet", *(folder(lat, *(point(it, it, lat) for it in TIMES)) for lat in LATS))],
    "folders of one name": [folder("Car", folder("Points", *(point("", it, lat) for it in TIMES))) for lat in LATS],
    "names": [point(lat, it, lat) for it in TIMES for lat in LATS],
    "a folder for each time": [folder(it, stamp(it), *(mark(lat, place(it, lat)) for lat in LATS)) for it in TIMES],
    "labels in folders": [folder(lat, *(point(it % 20, it, lat) for it in TIMES)) for lat in LATS],
    "Data": [point("", it, lat, f'<ExtendedData><Data name="IMEI"><value>{lat}</value></Data></ExtendedData>') for it in TIMES for lat in LATS],
    "SchemaData": [mark("", f'<ExtendedData><SchemaData><SimpleData name="vehicle">{lat}</SimpleData><SimpleData name="timestamp">{when(it)}</SimpleData></SchemaData></ExtendedData>', place(it, lat)) for it in TIMES for lat in LATS],
    "TimeSpan": [mark(lat, f"<TimeSpan><begin>{when(it)}</begin><end>{when(it + 9)}</end></TimeSpan>", place(it, lat)) for it in TIMES for lat in LATS],
    "tracks of one name": [folder("Fleet", *(mark("Bus", track(*TIMES, lat=lat)) for lat in LATS))],
    "MultiTrack": [mark("", "<gx:MultiTrack>", track(0, 10, lat=lat), track(20, 30, lat=lat), "</gx:MultiTrack>") for lat in LATS],
    "trips in folders": [folder(lat, mark("out", track(0, 10, lat=lat)), mark("back", track(20, 30, lat=lat))) for lat in LATS],
    "lines with a span": [mark("", f"<TimeSpan><begin>{when(0)}</begin><end>{when(30)}</end></TimeSpan>", line(*TIMES, lat=lat)) for lat in LATS],
}  # fmt: skip


@pytest.mark.parametrize("layout", TWO_OF_FOUR)
def test_vehicles_are_told_apart_in_every_layout(tmp_path, layout):
    reading = read(tmp_path, document(*TWO_OF_FOUR[layout]), "a.kml")
    assert sorted(fix[1:] for fix in reading.fixes) == [(NOON + it, lon(it), lat) for it in TIMES for lat in LATS]  # fmt: skip
    assert len({(fix[0], fix[3]) for fix in reading.fixes}) == 2
    assert (sizes(reading), reading.skipped) == ([4, 4], {})


def test_names_that_change_with_a_pause_are_vehicles_and_others_are_labels(tmp_path):
    for later, expected in ((40, [8]), (1200, [4, 4])):
        points = [point(at, at + it) for at in (0, later) for it in TIMES]
        assert sizes(read(tmp_path, document(*points), "a.kml")) == expected


def test_a_logger_s_line_and_waypoints_are_no_further_vehicles(tmp_path):
    camera = f"<LookAt><gx:TimeStamp><when>{when(500)}</when></gx:TimeStamp></LookAt>"
    points = folder("Points", *(point(f"Drive-{it}", it, more=camera) for it in TIMES))
    drive = folder("Tracks", folder("Drive", points, mark("Path", line(*TIMES))))
    reading = read(tmp_path, document(folder("Waypoints", point("Home", 0)), drive), "a.kml")
    assert reading.fixes == [("a.kml#Drive", NOON + it, lon(it), 41.9) for it in TIMES]
    assert reading.skipped == {kml.DRAWING: 1, kml.WAYPOINT: 1}


def test_a_folder_of_points_is_left_out_only_if_it_repeats_a_track(tmp_path):
    folders = (folder(lat, *(point(it, it, lat) for it in TIMES)) for lat in LATS)
    reading = read(tmp_path, document(mark("", track(*TIMES)), *folders), "a.kml")
    assert (sizes(reading), reading.skipped) == ([4, 4], {kml.DRAWING: 4})


@pytest.mark.parametrize("path", [track(*range(9)), line(*range(9))])
def test_markers_at_the_ends_of_a_path_are_not_the_trace(tmp_path, path):
    reading = read(tmp_path, document(point("Start", 0), mark("", path), point("End", 8)), "a.kml")
    assert (sizes(reading), reading.skipped) == ([9], {kml.DRAWING: 2})


def test_a_line_is_a_vehicle_unless_it_is_one_step_of_a_path(tmp_path):
    parts = mark("a", "<MultiGeometry>", place(0), line(0, 1, 2), line(5, 6), "</MultiGeometry>")
    steps = [mark(f"{it} km/h", line(it, it + 1, lat=42)) for it in range(3)]
    content = document(parts, mark("a", line(0, 1, 2)), *steps)
    assert sizes(read(tmp_path, content, "a.kml")) == [3, 5, 6]
    assert sizes(read(tmp_path, content, "a.kml", columns="id=Name")) == [2, 2, 2, 8]


def test_what_is_left_out_is_counted(tmp_path):
    uneven = track(0, 1).replace("<when>", f"<when>{when(0)}</when><when>", 1)
    area = "<Polygon><outerBoundaryIs><LinearRing><coordinates>1,1 2,2 1,2</coordinates></LinearRing></outerBoundaryIs></Polygon>"
    others = mark("", uneven), mark("", area), folder("Other", mark("", line(0, 1))), "<NetworkLink/>"  # fmt: skip
    reading = read(tmp_path, document(mark("", track(0, 1)), *others), "a.kml")
    assert reading.skipped == {kml.UNPAIRED: 3, kml.NO_PATH: 1, kml.UNTIMED: 2, kml.LINK: 1}


@pytest.mark.parametrize(
    ("name", "wrap"),
    [("a.kmz", bytes), ("a.kmz.gz", gzip.compress), ("a.zip", lambda it: zipped({"a.kmz": it}))],
)
def test_every_document_of_a_kmz_file_is_read(tmp_path, name, wrap):
    parts = {f"files/{lat}.kml": document(*(point("", it, lat) for it in TIMES)) for lat in LATS}
    content = zipped({"doc.kml": document("<NetworkLink/>"), "files/icon.png": "x", **parts})
    reading = read(tmp_path, wrap(content), name)
    assert (sizes(reading), reading.skipped) == ([4, 4], {})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "gbk"])
def test_names_survive_any_encoding(tmp_path, encoding):
    content = document(mark("公交", track(0)))
    content = content.partition("\n")[2] if encoding == "gbk" else content
    reading = read(tmp_path, content.encode(encoding), "a.kml", columns="id=name", encoding="gbk")
    assert reading.fixes == [("公交", NOON, 12.5, 41.9)]


def test_a_file_of_links_is_refused(tmp_path):
    with pytest.raises(InputError, match="links are not followed"):
        read(tmp_path, document("<NetworkLink/>"), "a.kml")


def test_endless_folders_and_placemarks_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(kml_placemarks, "MAX_PLACEMARK", 1000)
    for content in ("<Folder>" * 101 + "</Folder>" * 101, mark("", line(*range(200)))):
        with pytest.raises(LimitError, match="smaller parts"):
            read(tmp_path, document(content), "a.kml")
