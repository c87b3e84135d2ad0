"""Damaged files give a plan or one of our own errors. RSU_FUZZ_ROUNDS makes the search longer."""

import gzip
import io
import os
import random
import zipfile

import pytest
from reading import frame, text

from rsu_plugin.api import Area, Feedback, Goal, PlannerError, Traces, plan

ROUNDS = int(os.environ.get("RSU_FUZZ_ROUNDS", "40"))
TOKENS = [
    *(bytes([byte]) for byte in b"\0\r\n\t ,;|\"'<>&/[]()-+.:#%09eTZ\xff\xe9"),
    *(b"1e999", b"nan", b"-0", b"9" * 30, b"\xef\xbb\xbf", b"\xff\xfe", b"\n\n", b"EMPTY", b" M ", b"PM", "\u0663\u00b2".encode()),
]  # fmt: skip


def in_memory(write):
    write(buffer := io.BytesIO())
    return buffer.getvalue()


def zipped(buffer):
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("a.csv", text())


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
    "j.zip": in_memory(zipped),
    "k.parquet": in_memory(frame(None).to_parquet),
    "l.xlsx": in_memory(frame().to_excel),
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
