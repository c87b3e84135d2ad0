"""NMEA as receivers and loggers write it."""

from functools import reduce
from operator import xor

import pytest
from reading import NOON, read

from rsu_plugin.api import InputError
from rsu_plugin.files.tables.table import REPEATED
from rsu_plugin.files.tables.text import nmea, text_blocks

MIDNIGHT = NOON - (13 * 60 + 5) * 60 + 86_400  # at the start of 15 March 2026
PLACE = "3351.6000,S,07030.3000,W"


def log(*bodies, prefix=""):
    return "".join(f"{prefix}${it}*{reduce(xor, it.encode()):02X}\r\n" for it in bodies)


def gga(clock, place=PLACE, quality=1):
    return f"GNGGA,{clock},{place},{quality},07,1.4,11.7,M,7.2,M,,"


def rmc(clock, date, place=PLACE):
    return f"GPRMC,{clock},A,{place},0.4,90.0,{date},,,A"


def times(reading):
    return [fix[1] for fix in reading.fixes]


@pytest.mark.parametrize("prefix", ["", "NMEA,", "2026-03-14 10:05:00.123 [gps] "])
def test_the_sentences_of_one_instant_are_one_fix(tmp_path, prefix):
    sentences = gga("130500.25"), "GPGSV,1,1,01,03,,,15", rmc("130500.25", "140326"), f"BDGLL,{PLACE},130500.25,A,A", "PGRMC,A,218.8,100", f"GNGNS,130501,{PLACE},NA,07"  # fmt: skip
    reading = read(tmp_path, log(*sentences, prefix=prefix), "car.log")
    assert reading.fixes == [("car.log", NOON + at, -70.505, -33.86) for at in (0.25, 1)]
    assert reading.skipped == {REPEATED: 2}


def test_void_damaged_and_cut_sentences_are_counted(tmp_path):
    void = "GPRMC,000012,V,,,,,,,060180,,,N", gga("130459", quality=0), f"GNGNS,130459,{PLACE},NN"
    changed = log(gga("130501")).replace("3351", "3352")
    unchecked = f"${gga('130502')}\n$GPGGA,130503,3351.6000,S,070"
    reading = read(tmp_path, log(*void, rmc("130500", "140326")) + changed + unchecked)
    assert times(reading) == [NOON, NOON + 2]
    assert reading.skipped == {nmea.VOID: 3, nmea.BAD_CHECKSUM: 1, nmea.DAMAGED: 1}


def test_a_log_without_a_fix_is_counted_too(tmp_path):
    assert read(tmp_path, log(gga("130500", ",,,", 0))).skipped == {nmea.VOID: 1}


@pytest.mark.parametrize("block_bytes", [50, 2**20])
@pytest.mark.parametrize(
    ("sentences", "expected"),
    [
        ((rmc("235959", "140326"), gga("000001"), gga("000002")), [-1, 1, 2]),
        (("GPZDA,235958,14,03,2026,00,00", gga("235958"), gga("000001")), [-2, 1]),
        ((rmc("235959", "140326"), gga("080000"), rmc("080000", "170326")), [-1, 56 * 3600]),
        ((gga("235959"), gga("000001")), [86_399 - MIDNIGHT, 86_401 - MIDNIGHT]),
    ],
)
def test_the_date_moves_on_at_midnight(tmp_path, monkeypatch, block_bytes, sentences, expected):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", block_bytes)
    assert times(read(tmp_path, log(*sentences))) == [MIDNIGHT + it for it in expected]


def test_fixes_before_the_first_date_count_back_from_it(tmp_path):
    content = log(gga("235959"), rmc("000001", "150326"))
    assert times(read(tmp_path, content)) == [MIDNIGHT - 1, MIDNIGHT + 1]


def test_binary_messages_between_sentences_do_no_harm(tmp_path):
    content = b"\xb5b\x01\x07\0\0\0\0\0\0$\xff" + log(rmc("130500", "140326")).encode()
    assert times(read(tmp_path, content, "a.ubx")) == [NOON]


def test_a_table_with_a_column_of_sentences_stays_a_table(tmp_path):
    content = f'vehicle,time,lon,lat,raw\nbus,{NOON},12.5,41.9,"${gga(130500)}"'
    assert read(tmp_path, content).fixes == [("bus", NOON, 12.5, 41.9)]


def test_several_vehicles_in_one_log_are_refused(tmp_path):
    places = PLACE, PLACE.replace("3351", "3355")
    with pytest.raises(InputError, match="several vehicles"):
        read(tmp_path, log(*(gga(f"13050{at}", place) for at in range(9) for place in places)))


@pytest.mark.parametrize(
    "sentence",
    [
        *(gga("130501", quality=quality) for quality in (6, 7, 8)),
        *(rmc("130501", "140326")[:-1] + mode for mode in "EMS"),
        f"GPGLL,{PLACE},130501,A,E",
        f"GNGNS,130501,{PLACE},EN,07",
    ],
)
def test_a_position_that_was_not_measured_is_counted_and_skipped(tmp_path, sentence):
    measured = gga("130502", quality=5), f"GNGNS,130503,{PLACE},EA,07"
    reading = read(tmp_path, log(rmc("130500", "140326"), sentence, *measured))
    assert times(reading) == [NOON, NOON + 2, NOON + 3]
    assert reading.skipped == {nmea.NOT_MEASURED: 1}


@pytest.mark.parametrize("block_bytes", [50, 2**20])
@pytest.mark.parametrize("order", [1, -1])
def test_a_void_rmc_voids_its_whole_instant(tmp_path, monkeypatch, block_bytes, order):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", block_bytes)
    void = [gga("130501"), f"GPRMC,130501,V,{PLACE},,,060180,,"][::order]
    reading = read(tmp_path, log(rmc("130500", "140326"), *void, gga("130502")))
    assert (times(reading), reading.skipped) == ([NOON, NOON + 2], {nmea.VOID: 2})
