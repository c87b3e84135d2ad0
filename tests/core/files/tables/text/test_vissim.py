"""Vissim's vehicle records, old and new."""

import pytest
from reading import Reading, read

from rsu_plugin.api import InputError
from rsu_plugin.files.tables.text import text_blocks

NEW = "$VISION\r\n* File: C:\\Straße; Süd.inpx\r\n*\r\n* SimSec;No\r\n*\r\n$VEHICLE:"
OLD = "Vehicle Record\n\nFile:     c:\\a.inp\nVISSIM:   5.40-08\n\nVehNr  : Number of the Vehicle\nx      : Link Coordinate [ft]\n\n"
EXPECTED = [("a.fzp#4", 0.5, -20.25, 31), ("a.fzp#4", 1.5, -10, 31), ("a.fzp#5", 1.5, 7, -8.5)]


@pytest.mark.parametrize(
    "content",
    [
        NEW + "SIMSEC;NO;LANE\\LINK\\NO;COORDREAR;COORDFRONT\r\n0.50;4;1;0 0 0;-20.250 31.000 0.000\r\n1.50;4;1;0 0 0;-10.000 31.000 0.000\r\n1.50;5;2;0 0 0;7.000 -8.500 0.000\r\n",
        NEW + "NO;COORDFRONTY;COORDFRONTX;SIMTMOFDAY\n4;31;-20.25;00:00:00.50\n4;31;-10;00:00:01.50\n5;-8.5;7;00:00:01.50\n",
        "$VISION\n$FAHRZEUG:SIMSEK;NR;KOORDVORN\n0,5;4;-20,25 31,0 0,0\n1,5;4;-10,0 31,0 0,0\n1,5;5;7,0 -8,5 0,0",
        OLD + "  VehNr;    x;    t;  WorldX; WorldY;\n      4;  1.0;  0.5;  -20.25;   31.0;\n      4;  2.0;  1.5;  -10.00;   31.0; \n      5;  1.0;  1.5;    7.00;   -8.5;\n",
        "Fahrzeugprotokoll\n\n t; FzNr; WeltX; WeltY;\n 0.5; 4; -20.25; 31;\n 1.5; 4; -10; 31;\n 1.5; 5; 7; -8.5;\n",
    ],
    ids=["new", "x and y", "German", "old", "old German"],
)  # fmt: skip
def test_every_layout_gives_the_same_fixes(tmp_path, content):
    reading = read(tmp_path, content.encode("cp1252"), "a.fzp")
    assert (reading.fixes, reading.skipped, reading.crs) == (EXPECTED, {}, None)


RUN = NEW + "SIMSEC;NO;COORDFRONT\n1;1;0 0 0\n2;1;9 0 0\n"


@pytest.mark.parametrize("block_bytes", [16, 2**20])
@pytest.mark.parametrize(
    "content",
    [
        RUN + RUN,
        RUN + "  \n1;1;0 0 0\n2;1;9 0 0\n",
        NEW + "SIMRUN;SIMSEC;NO;COORDFRONT\n1;1;1;0 0 0\n1;2;1;9 0 0\n2;3;1;0 0 0\n2;4;1;9 0 0\n",
    ],
    ids=["joined files", "time starts again", "column"],
)
def test_each_run_has_its_own_vehicles(tmp_path, monkeypatch, block_bytes, content):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", block_bytes)
    reading = read(tmp_path, content, "a")
    assert [fix[0] for fix in reading.fixes] == ["a#1", "a#1", "a#1/2", "a#1/2"]
    assert not reading.skipped


def test_each_file_has_its_own_vehicles(tmp_path):
    for name in ("a_001.fzp", "a_002.fzp"):
        (tmp_path / name).write_bytes(RUN.encode())
    assert len({fix[0] for fix in Reading(tmp_path).fixes}) == 2


def test_midnight_starts_no_new_run(tmp_path):
    content = NEW + "SIMTMOFDAY;NO;COORDFRONT\n23:59:59;1;0 0 0\n00:00:01;1;9 0 0\n"
    assert read(tmp_path, content, "a").fixes == [("a#1", 86_399, 0, 0), ("a#1", 86_401, 9, 0)]


def test_feet_in_the_legend_are_obeyed(tmp_path):
    content = RUN.replace("* SimSec;No", "* COORDFRONT: CoordFront, Coordinate front [ft]")
    assert read(tmp_path, content).fixes[1][2] == 2.7432


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (NEW + "SIMSEC;NO;POS;POSLAT\n1;1;5.0;0.5\n", "no coordinates.*Coordinate front"),
        (OLD + " VehNr; t; x; y;\n 1; 1.0; 5.0; 0.5;\n", "no coordinates"),
        (NEW + "NO;COORDFRONT\n1;0 0 0\n", "no times"),
        (RUN + RUN.replace("SIMSEC;NO", "NO;SIMSEC"), "different columns"),
        (RUN + "".join(f"{9 - at};1;0 0 0\n" for at in range(9)), "not in order of time"),
    ],
)
def test_a_record_that_cannot_give_paths_is_refused(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, content, "a.fzp")


@pytest.mark.parametrize(
    "content",
    [
        "SIMSEC;NO;LONGITUDEFRONT;LATITUDEFRONT\n1;4;8.4101;49.01\n2;4;8.4102;49.01\n",
        "SIMSEC;NO;LATITUDEREAR;LONGITUDEREAR\n1;4;49,01;8,4101\n2;4;49,01;8,4102\n",
        "SIMSEC;NO;COORDFRONT;LONGITUDEFRONT;LATITUDEFRONT\n1;4;0 0 0;8.4101;49.01\n2;4;7 0 0;8.4102;49.01\n",
    ],
    ids=["front", "rear", "beside metres"],
)  # fmt: skip
def test_longitudes_and_latitudes_put_a_record_on_the_map(tmp_path, content):
    reading = read(tmp_path, NEW + content, "a.fzp")
    assert reading.fixes == [("a.fzp#4", 1, 8.4101, 49.01), ("a.fzp#4", 2, 8.4102, 49.01)]
    assert (reading.crs, reading.log.warnings) == ("EPSG:4326", [])
    if "COORD" in content:
        metres = Reading(tmp_path / "a.fzp", columns="x=world_x,y=world_y")
        assert (metres.fixes[1][2:], metres.crs) == ((7, 0), None)
