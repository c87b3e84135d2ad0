"""Damaged files give a plan or one of our own errors. RSU_FUZZ_ROUNDS makes the search longer."""

import gzip
import io
import os
import random
import zipfile

import pytest
from hypothesis import settings
from reading import frame, text

from rsu_plugin.api import Area, Feedback, Goal, PlannerError, Traces, plan

IS_BRIEF = settings().max_examples < settings.get_profile("seeded").max_examples
ROUNDS = int(os.environ.get("RSU_FUZZ_ROUNDS", "8" if IS_BRIEF else "40"))
TOKENS = [
    *(bytes([byte]) for byte in b"\0\r\n\t ,;|\"'<>&/[]()-+.:#%09eTZ\xff\xe9"),
    *(b"1e999", b"nan", b"-0", b"9" * 30, b"\xef\xbb\xbf", b"\xff\xfe", b"\n\n", b"EMPTY", b" M ", b"PM", "\u0663\u00b2".encode()),
]  # fmt: skip


def in_memory(write):
    write(buffer := io.BytesIO())
    return buffer.getvalue()


def zipped(name, content):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


TRACK = b"<kml><Folder><name>a</name><Placemark><gx:Track><when>2026-03-14T13:05:00Z</when><when>2026-03-14T13:05:30Z</when><gx:coord>12.5 41.9 0</gx:coord><gx:coord>12.501 41.9 0</gx:coord></gx:Track></Placemark></Folder></kml>"
POINT = b"<Placemark><name>%d</name><TimeStamp><when>2026-03-14T13:05:%d0Z</when></TimeStamp><Point><coordinates>12.50%d,41.9</coordinates></Point></Placemark>"


SEEDS = {
    "a.csv": text().encode(),
    "b.csv": frame("%I:%M:%S %p").assign(date="14/03/2026").to_csv(sep=";", decimal=",").encode(),
    "c.txt": b"vehicle time x y\n1 10 500.5 600\n1 20 590 610\n2 15 800 900\n",
    "d.csv": b'trip,wkt\n1,"LINESTRING M (500 600 1, 590 610 9)"\n2,"MULTILINESTRING M ((700 1 1, 720 2 5), (800 9 9, 900 9 20))"\n',
    "e.csv": b'trip,path\n1,"[[12.5,41.9],[12.501,41.9]]"\n2,[]\n3,"[[12.51, 41.9]]"\n',
    "f.xml": b'<?xml version="1.0" encoding="latin-1"?><fcd-export><timestep time="1"><vehicle id="v" x="500" y="50"/></timestep></fcd-export>',
    "g.gpx": b'<gpx><trk><name>a</name><trkseg><trkpt lat="41.9" lon="12.5"><time>2026-03-14T13:05:00Z</time></trkpt></trkseg></trk></gpx>',
    "h.csv": b"timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_lane;vehicle_edge\n0;;;;;\n1;v;6.950073;50.929986;a_0;\n1;p;6.95;50.92;;a\n",
    "i.csv.gz": gzip.compress(text().encode("utf-16"), mtime=0),
    "j.zip": zipped("a.csv", text()),
    "k.parquet": in_memory(frame(None).to_parquet),
    "l.xlsx": in_memory(frame().to_excel),
    "track.kml": TRACK,
    "track.kmz": zipped("doc.kml", TRACK),
    "points.kml": b"<kml>%b</kml>" % b"".join(POINT % (at % 2, at // 2, at) for at in range(6)),
    "line.kml": b"<kml><Placemark><TimeSpan><begin>2026-03-14T13:05:00Z</begin><end>2026-03-14T13:06:00Z</end></TimeSpan><LineString><coordinates>12.5,41.9 12.501,41.9,0 12.502,41.901</coordinates></LineString></Placemark></kml>",
    "log.nmea": b"$GPGGA,235959,4154.0,N,01230.0,E,1,08\n$GNRMC,235959,A,4154.0,N,01230.0,E,0,0,140326\n$GPZDA,000001,15,03,2026\n$GPGLL,4154.01,N,01230.0,E,000001,A\n$GNGNS,000002,4154.02,N,01230.0,E,AN*00\n$GNGNS,000003,4154.03,N,01230.0,E,AN\n",
    "nodes.tcl": b'$node_(0) set X_ 500\n$node_(0) set Y_ 300\n$ns_ at 1 "$node_(0) setdest 900 300 9.5"\n$ns_ at 9 "$node_(0) setdest 600 700 12"\n$ns_ at 99 "$node_(0) set X_ 650"\n',
    "new.fzp": b"$VISION\n* A comment\n$VEHICLE:SIMTMOFDAY;NO;COORDFRONT\n07:00:00.0;1;500.0 400.0 0.0\n07:00:09.5;1;600.0 400.0 0.0\n07:00:01.0;1;700.0 900.0 0.0\n",
    "old.fzp": b"Vehicle Record\n\n VehNr; SimRun; t; WorldX; WorldY;\n 1; 1; 0.5; 500.0; 400.0;\n 1; 1; 9.5; 600.0; 400.0;\n 1; 2; 0.5; 700.0; 900.0;\n",
    "pneuma.csv": b"track_id; type; traveled_d; avg_speed; lat; lon; speed; lon_acc; lat_acc; time\n1; Car; 9; 20; 37.983; 23.73; 20; 0; 0; 0.00; 37.983; 23.7301; 20; 0; 0; 1.04; \n2; Bus; 0; 0; 37.986; 23.73; 0; 0; 0; 5.00; \n",
}  # fmt: skip


def damaged(seed, chance):
    data = bytearray(seed)
    for _ in range(chance.choice([1, 1, 2, 3, 8])):
        at, other = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        data[at : at + chance.choice([0, 1, 1, 5, 40])] = chance.choice(
            [*TOKENS, b"", b"", data[other : other + 20]]
        )
    return bytes(data)


@pytest.mark.parametrize("name", SEEDS)
def test_only_our_own_errors_come_out(tmp_path, name):
    path, outcomes = tmp_path / name, []
    for number in range(ROUNDS):
        path.write_bytes(damaged(SEEDS[name], random.Random(number)) if number else SEEDS[name])
        try:
            outcomes.append(
                plan(Traces(path), Area(divisions=5), Goal(2), feedback=Feedback().muted()).coverage
            )
        except PlannerError:
            outcomes.append(None)
    assert outcomes[0] > 0
    assert all(0 < coverage <= 100 for coverage in outcomes if coverage is not None)
