"""pNEUMA, the formats that are only named, and what all formats of lines have in common."""

import gzip

import pytest
from reading import Reading, read, text

from rsu_plugin.api import Feedback, InputError
from rsu_plugin.base.errors import CancelledError, LimitError
from rsu_plugin.files.archives import find_files
from rsu_plugin.files.tables.formats import open_file
from rsu_plugin.files.tables.text import pneuma, text_blocks

HEADER = "track_id; type; traveled_d; avg_speed; lat; lon; speed; lon_acc; lat_acc; time\n"
FIX = "37.9; 23.7; 4.9; 0.1; -0.2; 8.04"
SAMPLES = {
    "nmea": "$GPGLL,4154.0,N,01230.0,E,130500,A\n$GPGLL,4154.1,N,01230.0,E,130510,A\n",
    "ns-2": '$node_(0) set X_ 5\n$node_(0) set Y_ 3\n$ns_ at 1 "$node_(0) setdest 9 3 2"\n',
    "vissim": "$VISION\n$VEHICLE:SIMSEC;NO;COORDFRONT\n1;1;0 0 0\n2;1;9 0 0\n",
    "pneuma": f"{HEADER}1; Taxi; 9; 2; {FIX}; {FIX}1; \n",
}


def test_a_wide_row_of_pneuma_is_a_vehicle(tmp_path):
    rows = f"7; Medium Vehicle; 9; 2; {FIX}; 37.91; 23.71; 5; 0; 0; 8.08; \n8; Bus; 1; 1; {FIX}; 37"
    reading = read(tmp_path, HEADER + rows, "d")
    assert reading.fixes == [("d#7", 8.04, 23.7, 37.9), ("d#7", 8.08, 23.71, 37.91), ("d#8", 8.04, 23.7, 37.9)]  # fmt: skip
    assert reading.skipped == {pneuma.CUT_SHORT: 1}


@pytest.mark.parametrize("kind", SAMPLES)
def test_the_way_of_saving_changes_nothing(tmp_path, kind):
    content = SAMPLES[kind]
    expected = read(tmp_path, content).fixes
    assert len(expected) == 2
    for saved in (
        content.encode("utf-8-sig"),
        content.encode("utf-16-be"),
        gzip.compress(content.replace("\n", "\r\n").encode("utf-16")),
        content.replace("\n", "\r").rstrip(),
        content + "\0" * 99,
    ):
        assert read(tmp_path, saved).fixes == expected


@pytest.mark.parametrize("kind", SAMPLES)
def test_reading_can_be_cancelled(tmp_path, kind):
    (tmp_path / "a").write_text(SAMPLES[kind])
    with pytest.raises(CancelledError):
        open_file(find_files(tmp_path)[0], Feedback(cancelled=lambda: True))


def test_an_endless_line_is_refused(tmp_path):
    with pytest.raises(LimitError, match="line of more than"):
        read(tmp_path, SAMPLES["nmea"] + "x" * (text_blocks.MAX_LINE + 1))


@pytest.mark.parametrize(
    ("name", "content", "named"),
    [
        ("output_events.xml.gz", gzip.compress(b'<?xml version="1.0"?>\n<events version="1.0">\n<event time="21600.0" type="entered link" link="1" vehicle="1"/></events>'), "MATSim.*CSV"),
        ("VehiclePositions", b"\n\r\n\x032.0\x10\x00\x18\xac\xbd\xd5\xcd\x06\x12\x03\n\x011", "GTFS-realtime.*JSON"),
        ("a.movements.gz", gzip.compress(b"#3D\n0.0 1.5 2.5 0.0\n"), "BonnMotion.*NSFile"),
        ("nodes.txt", b"0.0 1.5 2.5 9.25 40.0 2.5 60.0 7.0 8.0\n0.0 3.5 4.5 60.0 9.0 9.0\n", "BonnMotion"),
    ],
    ids=["MATSim", "GTFS", "BonnMotion", "BonnMotion renamed"],
)  # fmt: skip
def test_traces_that_are_not_read_stop_the_run_even_among_others(tmp_path, name, content, named):
    (tmp_path / "fixes.csv").write_bytes(text().encode())
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=named):
        Reading(tmp_path)
