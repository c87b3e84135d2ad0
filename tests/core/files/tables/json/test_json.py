"""Records in JSON. All files are invented, in the layouts of their standards and writers."""

import gzip
import json
import pickle
import zipfile
from dataclasses import replace

import pytest
from reading import CLEAN, NOON, Reading, frame, read

from rsu_plugin.api import Feedback
from rsu_plugin.base.errors import CancelledError, InputError, LimitError
from rsu_plugin.files.archives import find_files
from rsu_plugin.files.tables.formats import open_file
from rsu_plugin.files.tables.json import cursor as json_cursor
from rsu_plugin.files.tables.json import records as json_records
from rsu_plugin.files.tables.json import stream as json_stream
from rsu_plugin.files.tables.json.layout import DAMAGED, NO_LIST
from rsu_plugin.files.tables.table import NoTraces, Read
from rsu_plugin.fixes.decoding import NO_POSITION

RECORDS = [{"vehicle": v, "time": t, "lon": x, "lat": y} for v, t, x, y in CLEAN]
POINTS = {
    vehicle: [{"time": t, "lon": x, "lat": y} for v, t, x, y in CLEAN if v == vehicle]
    for vehicle, *_ in CLEAN
}


def dumps(value, **options):
    return json.dumps(value, ensure_ascii=False, **options)


def lines(records):
    return "".join(dumps(record) + "\n" for record in records)


def opened(path, feedback=None):
    return open_file(find_files(path)[0], feedback or Feedback().muted())


@pytest.fixture
def small_blocks(monkeypatch):
    """Small files then take the ways of those that do not fit in memory."""
    for module in (json_cursor, json_stream, json_records):
        monkeypatch.setattr(module, "BLOCK_BYTES", 400)
    for module in (json_cursor, json_stream):
        monkeypatch.setattr(module, "MAX_RECORD", 5000)


LAYOUTS = {
    "array": dumps(RECORDS),
    "indented array": dumps(RECORDS, indent=2),
    "lines": lines(RECORDS),
    "lines of Windows": lines(RECORDS).replace("\n", "\r\n\r\n"),
    "arrays a line": lines([RECORDS[:3], [], RECORDS[3:]]),
    "concatenated": "".join(map(dumps, RECORDS)),
    "concatenated and indented": "\n".join(dumps(it, indent=1) for it in RECORDS),
    "wrapper": dumps({"timestamp": 5, "links": [{"rel": "next"}], "result": {"items": RECORDS}}),
    "pages": lines([{"page": 1, "data": RECORDS[:5]}, {"page": 2, "data": RECORDS[5:]}]),
    "own points": dumps([{"id": v, "time": 1, "start": {"lat": 1.5, "lon": 2.5}, "points": [{"id": n, **it} for n, it in enumerate(p)]} for v, p in POINTS.items()]),
    "snapshots": lines({"time": it["time"], "buses": [{k: it[k] for k in ("vehicle", "lon", "lat")}]} for it in RECORDS),
    "keyed by vehicle": dumps(POINTS),
    "keyed by number": frame().to_json(orient="index"),
    "columns of pandas": frame().to_json(),
    "parallel lists": lines({"vehicle": v, **{k: [it[k] for it in p] for k in p[0]}} for v, p in POINTS.items()),
    "MongoDB": lines({**it, "time": {"$date": {"$numberLong": str(it["time"] * 1000)}}} for it in RECORDS),
    "numbers in quotes": dumps([{k: str(v) for k, v in it.items()} for it in RECORDS]),
}  # fmt: skip


@pytest.mark.parametrize("layout", LAYOUTS)
def test_records_are_found_in_any_layout(tmp_path, layout):
    reading = read(tmp_path, LAYOUTS[layout], "a.json")
    assert (reading.fixes, reading.skipped, reading.crs) == (CLEAN, {}, "EPSG:4326")


@pytest.mark.parametrize("layout", ["indented array", "lines"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_any_encoding_packed_and_under_any_name(tmp_path, layout, encoding):
    assert (
        read(tmp_path, gzip.compress(LAYOUTS[layout].encode(encoding)), "a.txt.gz").fixes == CLEAN
    )


def test_a_named_code_page_in_a_zip_file(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("a.json", dumps([{**RECORDS[0], "vehicle": "\u4eac\u8846"}]).encode("gbk"))
    file = replace(find_files(tmp_path / "a.zip")[0], encoding="gbk")
    assert open_file(file, Feedback()).sample[0] == ["\u4eac\u8846"]


def test_nested_fields_have_dotted_names(tmp_path):
    records = [{"a": {"b": v}, "at": t, "p": {"en": [x, y]}} for v, t, x, y in CLEAN]
    settings = {"columns": "id=a.b,time=at,x=p.en.1,y=p.en.2", "trace_crs": "EPSG:4326"}
    assert read(tmp_path, lines(records), "a.jsonl", **settings).fixes == CLEAN


def test_long_integer_ids_keep_their_digits_beside_a_null(tmp_path):
    ids = [2**63 - 1, 2**63 - 2, 10**25 + 1, 10**25 + 2, None]
    reading = read(tmp_path, lines({**RECORDS[0], "vehicle": it} for it in ids), "a.json")
    assert {fix[0] for fix in reading.fixes} == set(map(str, ids[:4]))


def test_records_after_a_comment_are_refused_as_invalid_json(tmp_path):
    with pytest.raises(InputError, match="not valid JSON in line 1, near: // export"):
        read(tmp_path, "// exported\n" + dumps(RECORDS), "a.json")


def test_ids_that_were_rounded_are_refused(tmp_path):
    with pytest.raises(InputError, match="rounded"):
        read(tmp_path, lines([{**RECORDS[0], "vehicle": 9.1e18}, RECORDS[1]]), "a.json")


def test_damaged_lines_and_null_records_are_counted(tmp_path):
    text = (
        'lat": 3}\n' + lines(RECORDS[:4]) + 'null\n{"a": [1\n2]}\n' + lines(RECORDS[4:]) + '{"veh'
    )
    reading = read(tmp_path, text, "a.ndjson")
    assert (reading.fixes, reading.skipped) == (CLEAN, {DAMAGED: 4, NO_POSITION: 1})


@pytest.mark.parametrize("cut", [1, 2, 30])
def test_an_array_that_is_cut_short_is_refused_with_the_line(tmp_path, cut):
    text = LAYOUTS["indented array"][:-cut]
    with pytest.raises(InputError, match=f"not valid JSON in line {text.count(chr(10)) + 1},"):
        read(tmp_path, text, "a.json")


@pytest.mark.parametrize("write", [dumps, lines])
@pytest.mark.usefixtures("small_blocks")
def test_fields_that_first_appear_late(tmp_path, write):
    early = [{"status": "off"}] * 100 + [{"lon": 1.5, "lat": 2.5}] * 100
    reading = read(tmp_path, write(early + RECORDS), "a.json")
    assert (reading.fixes, sum(reading.skipped.values())) == (CLEAN, 200)


MANY = [{"time": NOON + n, "lon": 12 + n / 1000, "lat": 41.5, "tags": [{"time": "\u00e9}, {"}, {"time": 1}]} for n in range(300)]  # fmt: skip
LARGE = {
    "array on one line": dumps([{**it, "vehicle": "\u00e9"} for it in MANY]),
    "lines": lines({"vehicle": "\u00e9", **it} for it in MANY),
    "id after the list": dumps(
        {"data": {"other": [{"a": 1}], "points": MANY, "vehicle": "\u00e9"}}
    ),
    "two such": "".join(
        dumps({"points": it, "vehicle": "\u00e9"}) for it in (MANY[:150], MANY[150:])
    ),
}


@pytest.mark.parametrize("layout", LARGE)
@pytest.mark.usefixtures("small_blocks")
def test_large_files_come_in_pieces(tmp_path, layout):
    reading = read(tmp_path, LARGE[layout], "a.json")
    assert reading.fixes == [("\u00e9", it["time"], round(it["lon"], 6), 41.5) for it in MANY]
    pieces = list(opened(tmp_path / "a.json").pieces({}))
    assert len(pieces) > 10
    assert all(a.first_row + a.read().count <= b.first_row for a, b in zip(pieces, pieces[1:]))


@pytest.mark.usefixtures("small_blocks")
def test_no_later_list_of_a_large_document_is_lost_in_silence(tmp_path):
    reading = read(tmp_path, dumps({"ann": MANY, "bob": MANY}), "a.json")
    assert [fix[0] for fix in reading.fixes] == ["ann"] * 300 + ["bob"] * 300
    (tmp_path / "a.json").write_text(dumps({"id": 1, "day": MANY, "night": MANY}))
    assert opened(tmp_path / "a.json").notes == ('The positions in the list "night" are not read.',)


@pytest.mark.usefixtures("small_blocks")
def test_another_machine_reads_the_same_lines(tmp_path):
    (tmp_path / "a.json").write_text(LARGE["lines"], "utf-8-sig")
    pieces = opened(tmp_path / "a.json").pieces({1: Read.NUMBER})
    sent = [pickle.loads(pickle.dumps(piece.read_elsewhere)) for piece in pieces]
    assert [it for job in sent for it in job().values[1]] == [it["time"] for it in MANY]


@pytest.mark.parametrize("write", [dumps, lines])
def test_the_search_for_positions_can_be_cancelled(tmp_path, write):
    (tmp_path / "a.json").write_text(write([{"a": 1}] * 3))
    with pytest.raises(CancelledError):
        opened(tmp_path / "a.json", Feedback(cancelled=lambda: True))


@pytest.mark.parametrize(
    "text",
    [
        '{"a":' * 70 + "1" + "}" * 70,
        "[" * 100_000,
        dumps([{**RECORDS[0], **{f"f{n}": 1 for n in range(2001)}}]),
    ],
    ids=["levels", "endless", "fields"],
)
def test_nesting_and_columns_are_limited(tmp_path, text):
    with pytest.raises(LimitError, match="64 levels or 2,000 fields"):
        read(tmp_path, text, "a.json")


@pytest.mark.parametrize("before", ["", "[", lines(RECORDS)], ids=["alone", "array", "lines"])
@pytest.mark.usefixtures("small_blocks")
def test_a_record_is_limited_in_size(tmp_path, before):
    with pytest.raises(LimitError, match="JSON record of more than"):
        read(tmp_path, before + dumps({"note": "x" * 50_000}), "a.json")


@pytest.mark.parametrize("text", ["[]", "{}", "[1, 2]", '{"name": "x", "scale": 1.5, "files": [{"size": 3}]}'])  # fmt: skip
def test_json_without_positions_holds_no_traces(tmp_path, text):
    (tmp_path / "a.json").write_text(text)
    with pytest.raises(NoTraces, match="no positions"):
        opened(tmp_path / "a.json")


def test_another_list_of_positions_is_named(tmp_path):
    stops = [{"name": "A", "lon": 1.5, "lat": 2.5}] * 20
    reading = read(tmp_path, dumps({"stops": stops, "fixes": RECORDS}), "a.json")
    assert reading.fixes == CLEAN
    assert '"stops" are not read' in opened(tmp_path / "a.json").notes[0]


@pytest.mark.parametrize(
    "history",
    [
        {"locations": [{"accuracy": 5, "latitudeE7": 419000000, "longitudeE7": 125000000}]},
        {"timelineObjects": [{"placeVisit": {}}]},
        {"semanticSegments": [{"timelinePath": [{"point": "41.9\u00b0, 12.5\u00b0"}]}]},
        [{"endTime": "2026-03-14T13:05:00Z", "visit": {"topCandidate": {"placeLocation": "geo:41.9,12.5"}}}],
    ],
)  # fmt: skip
def test_google_takeout_is_refused_by_name(tmp_path, history):
    with pytest.raises(InputError, match="Google Takeout.*Convert it"):
        read(tmp_path, dumps(history, indent=2), "Records.json")


def message(core, **metadata):
    # The receiver's place, the acceleration and the path's history are all named like positions.
    received = {"locationData": {"latitude": 40.5, "longitude": -105.5}}
    history = [{"initialPosition": {"utcTime": 1, "lat": 1, "long": 2}}] * 2
    data = {"coreData": {"accelSet": {"long": "-162", "lat": "55"}, **core}, "partII": history}
    return {"metadata": {"receivedMessageDetails": received, **metadata}, "payload": {"data": data}}


def test_safety_messages_in_degrees_go_by_when_they_were_made(tmp_path):
    times = {"odeReceivedAt": "2026-03-15T01:00:00Z[UTC]", "recordGeneratedAt": "2026-03-14T13:05:00.1Z[UTC]"}  # fmt: skip
    places = [(-104.8, 41.1), (None, None), (180.0000001, 90.0000001)]
    cores = ({"id": "0E120000", "position": {"latitude": y, "longitude": x}} for x, y in places)
    reading = read(tmp_path, lines(message(core, **times) for core in cores), "a.json")
    assert reading.fixes == [("0E120000", NOON + 0.1, -104.8, 41.1)]
    assert (reading.skipped, reading.crs) == ({NO_POSITION: 2}, "EPSG:4326")


def test_safety_messages_of_tampa_have_integers_in_quotes(tmp_path):
    places = [("-824500000", "279400000"), ("1800000001", "279400000"), ("-824500000", "900000001")]
    time = "2026-03-14 13:05:00.250 [ET]"
    records = (
        message({"id": "A1", "lat": y, "long": x}, recordGeneratedAt=time) for x, y in places
    )
    reading = read(tmp_path, lines(records), "bsm")
    assert (reading.fixes, reading.skipped) == ([("A1", NOON + 0.25, -82.45, 27.94)], {NO_POSITION: 2})  # fmt: skip


@pytest.mark.parametrize("made", [["", ""], [None, ""], ["2026-03-14T13:05:00Z", ""]])
def test_a_safety_message_that_does_not_say_when_it_was_made_goes_by_its_receipt(tmp_path, made):
    core = {"id": "A1", "position": {"latitude": 41.1, "longitude": -104.8}}
    received = ["2026-03-14T13:05:01Z", "2026-03-14T13:05:02Z"]
    records = (message(core, recordGeneratedAt=a, odeReceivedAt=b) for a, b in zip(made, received))
    reading = read(tmp_path, lines(records), "a.json")
    assert [fix[1] for fix in reading.fixes] == [NOON + (not made[0]), NOON + 2]


@pytest.mark.parametrize(
    ("written", "degrees"),
    [([-900, 50, 300], [-9e-5, 5e-6, 3e-5]), (["10", "170"], [1e-6, 17e-6]), ([11, 11.5], [11, 11.5])],
)  # fmt: skip
def test_small_integers_in_safety_messages_are_no_degrees(tmp_path, written, degrees):
    cores = ({"id": "A1", "lat": 514_779_000, "long": long} for long in written)
    records = (message(core, recordGeneratedAt="2026-03-14T13:05:00Z") for core in cores)
    assert [fix[2] for fix in read(tmp_path, lines(records), "a.json").fixes] == degrees


@pytest.mark.parametrize("plate", ["license_plate", "licensePlate"])
def test_gtfs_realtime_takes_the_time_of_the_feed_where_a_vehicle_has_none(tmp_path, plate):
    def feed(time):
        at = {"position": {"latitude": 41.9, "longitude": 12.5}}
        entities = [
            {"id": "1", "vehicle": {**at, "vehicle": {"id": "bus", "label": "to Ostia"}, "timestamp": str(time - 7)}},
            {"id": "2", "vehicle": {**at, "vehicle": {plate: "AB 1"}, "timestamp": "0"}},
            {"id": "tram", "vehicle": at},
            {"id": "4", "tripUpdate": {"stopTimeUpdate": [{"arrival": {"time": "5"}}]}},
        ]  # fmt: skip
        return {"entity": entities, "header": {"timestamp": str(time)}}

    (tmp_path / "a.jsonl").write_text(lines([feed(NOON), {"header": {}}, feed(NOON + 30)]))
    (tmp_path / "b.json").write_text(dumps(feed(NOON + 60), indent=2))
    reading = Reading(tmp_path)
    ages = {"AB 1": 0, "bus": 7, "tram": 0}
    assert reading.fixes == [(v, NOON + t - ages[v], 12.5, 41.9) for v in ages for t in (0, 30, 60)]
    assert reading.skipped == {NO_POSITION: 3, NO_LIST: 1}


def test_mds_trips_are_their_routes(tmp_path):
    def trip(device, points):
        features = [
            {"type": "Feature", "properties": {"timestamp": it["time"] * 1000, "hdop": 1.5}, "geometry": {"type": "Point", "coordinates": [it["lon"], it["lat"]]}}
            for it in points
        ]  # fmt: skip
        route = {"type": "FeatureCollection", "features": features}
        return {"vehicle_id": "X", "device_id": device, "propulsion_types": ["electric"], "start_time": 1, "route": route}  # fmt: skip

    trips = [trip(*it) for it in (*POINTS.items(), ("parked", []))]
    reading = read(tmp_path, dumps({"version": "1.2.0", "data": {"trips": trips}}), "trips.json")
    assert (reading.fixes, reading.skipped) == (CLEAN, {NO_LIST: 1})


@pytest.mark.parametrize(("wrapper", "holder", "more"), [("data", "gps", {}), ("telemetry", "location", {"provider_id": "p", "trip_ids": ["t"]})])  # fmt: skip
def test_mds_telemetry(tmp_path, wrapper, holder, more):
    points = [{"device_id": v, "timestamp": t * 1000, holder: {"lat": y, "lng": x}, **more} for v, t, x, y in CLEAN]  # fmt: skip
    assert read(tmp_path, dumps({wrapper: points}), "a.json").fixes == CLEAN
