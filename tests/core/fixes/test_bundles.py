"""Small files are read together. Each must come out as if it had been read on its own."""

import gzip
import random
import zipfile

import pytest
import toys
from reading import outcome

from rsu_plugin.api import Traces
from rsu_plugin.files.tables import file_head
from rsu_plugin.files.tables.text import sniffing
from rsu_plugin.fixes import reader
from rsu_plugin.fixes.readings import Readings

HEADER = "vehicle,time,lon,lat,load"


def track(vehicle, hour=13, day="2026-03-14"):
    rows = (f"{vehicle},{day} {hour:02}:05:{4 * at:02},12.{5000 + at},41.9{vehicle}01,{vehicle % 3}" for at in range(6))  # fmt: skip
    return "\n".join([HEADER, *rows, ""])


def reordered(text):
    return "\n".join(",".join(line.split(",")[::-1]) for line in text.split("\n"))


#: Ways in which a file holds the same fixes, and differs from its neighbours.
SAME = {
    "header": lambda it: it.replace("vehicle,time,lon", "car,timestamp,longitude").encode(),
    "column order": lambda it: reordered(it).encode(),
    "separator": lambda it: it.replace(",", "\t").encode(),
    "decimal sign": lambda it: it.replace(",", ";").replace(".", ",").encode(),
    "UTF-16": lambda it: it.encode("utf-16"),
    "byte-order mark": lambda it: it.encode("utf-8-sig"),
    "line ends": lambda it: it.replace("\n", "\r\n").encode(),
    "old line ends": lambda it: it.replace("\n", "\r").encode(),
    "no last line end": lambda it: it.rstrip().encode(),
    "date order": lambda it: it.replace("2026-03-14", "14/03/2026").encode(),
    "float ids": lambda it: it.replace(",2026", ".0,2026").encode(),
    "title": lambda it: f"Fleet report\n\n{it}".encode(),
    "quotes": lambda it: it.replace(",2026", ',"2026').replace(",12.", '",12.').encode(),
    "blank lines and zeros": lambda it: it.replace("\n", "\n\0\n").encode(),
    "packed": lambda it: gzip.compress(it.encode()),
}
OTHER = (
    lambda _: b"",
    lambda _: HEADER.encode(),
    lambda _: b"name,colour\nBus,red\n",
    lambda it: (it + '7,"2026-03-14 14:00:00,12.5,41.9,1\n').encode(),
    lambda it: (it + '7,2026-03-14 14:00:00",12.5,41.9,1\n').encode(),
    lambda it: (it + "7,never,12.5,41.9,1\n,2026-03-14 14:00:00,12.5,41.9,1\n7,1,2,3,4,5,6\n7\n").encode(),
    lambda it: (it + "7,0,12.5,41.9,1\n").encode(),
)  # fmt: skip


def write(folder, contents):
    for at, content in enumerate(contents):
        (folder / f"{at:02}.csv").write_bytes(content if isinstance(content, bytes) else content.encode())  # fmt: skip
    return folder


@pytest.fixture
def one_by_one(monkeypatch):
    """Reads with none of the short cuts."""

    def read(folder, **settings):
        monkeypatch.setattr(reader, "bundled", iter)
        monkeypatch.setattr(sniffing, "obvious_dialect", lambda _: None)
        monkeypatch.setattr(file_head, "_SMALL_BYTES", -1)
        return outcome(folder, **settings)

    return read


def test_files_that_are_alike_share_one_job(tmp_path):
    write(tmp_path, map(track, range(2, 14)))
    jobs = list(reader.Reader(Traces(tmp_path), toys.Log().feedback).jobs())
    assert [(len(job.run()[0]), job.done) for job in jobs] == [(12 * 6, 1)]


@pytest.mark.parametrize("difference", SAME)
def test_a_file_that_differs_from_its_neighbours_gives_its_own_fixes(tmp_path, difference):
    tracks = [track(vehicle) for vehicle in range(2, 9)]
    expected = outcome(write(tmp_path, tracks))["fixes"]
    tracks[5] = SAME[difference](tracks[5])
    assert (outcome(write(tmp_path, tracks))["fixes"], len(expected)) == (expected, 42)


@pytest.mark.parametrize("seed", range(20))
def test_any_folder_gives_the_same_together_and_one_by_one(tmp_path, one_by_one, seed):
    chance = random.Random(seed)
    tracks = [track(chance.randrange(2, 9), hour) for hour in range(14)]
    changes = chance.choices([*SAME.values(), *OTHER * 3], k=3)
    write(tmp_path, [chance.choice(changes)(it) if chance.random() < 0.4 else it for it in tracks])
    settings = (
        {},
        {"columns": "id=file"},
        {"columns": "id=file+1"},
        {"weight_field": "load"},
        {"hours": "3-9", "time_zone": "Europe/Rome"},
    )[seed % 5]
    assert outcome(tmp_path, **settings) == one_by_one(tmp_path, **settings)


def test_a_quote_that_one_file_opens_is_not_closed_by_the_next(tmp_path, one_by_one):
    header = "note,vehicle,time,lon,lat,remark\n"
    rows = "".join(f"a,7,{100 + at},12.500{at},41.9,b\n" for at in range(6))
    write(tmp_path, [header + rows[:-2] + '"b', header + 'a"' + rows[1:].replace(",7,", ",8,")])
    got = outcome(tmp_path)
    assert (got, len(got["fixes"])) == (one_by_one(tmp_path), 12)


def test_a_comma_stays_between_thousands_in_one_file_and_before_decimals_in_the_next(tmp_path):
    def file(vehicle, first):
        return f"vehicle;time;x;y\n{vehicle};1;{first};5\n{vehicle};2;1,250;5\n"

    fixes = outcome(write(tmp_path, [file(2, "1249.5"), file(3, "1,5")]))["fixes"]
    assert [x for _, _, x, _ in fixes] == [1249.5, 1250, 1.5, 1.25]


def test_one_file_with_dates_does_not_spoil_the_times_of_one_without(tmp_path):
    def file(vehicle, start, count):
        rows = (f"{vehicle},{start + at},12.500{at},41.9\n" for at in range(count))
        return "vehicle,time,lon,lat\n" + "".join(rows)

    write(tmp_path, [file(2, 7000, 5), file(3, 1_773_493_500, 9)])
    assert len(outcome(tmp_path)["fixes"]) == 14


def test_each_file_has_its_own_order_in_the_hour_that_autumn_has_twice(tmp_path):
    def file(vehicle, clocks):
        return "vehicle,time,lon,lat\n" + "".join(f"{vehicle},2026-10-25 {it}:00,12.5,41.9\n" for it in clocks)  # fmt: skip

    write(tmp_path, [file(2, ["02:40", "02:50", "02:55", "02:05", "02:10", "02:15"]), file(3, ["02:10", "02:05", "02:55", "02:50"])])  # fmt: skip
    fixes = outcome(tmp_path, time_zone="Europe/Rome")["fixes"]
    assert [time % 86_400 / 60 for vehicle, time, *_ in fixes if vehicle == "3"] == [70, 65, 55, 50]


def test_an_error_names_its_own_file(tmp_path):
    write(
        tmp_path, [*map(track, range(2, 8)), track(8) + "9.1E+18,2026-03-14 14:00:00,12.5,41.9,1"]
    )
    assert outcome(tmp_path).startswith('"06.csv" has the vehicle id 9.1E+18')


def test_ids_that_are_codes_do_not_make_each_file_a_case_of_its_own(tmp_path, monkeypatch):
    codes = ("1AB234", "9f8e7d6c-1b2a", "5XYZ9", "AB12CD")
    write(tmp_path, [track(2).replace("\n2,", f"\n{code},") for code in codes])
    settled, settle = [], Readings._settle
    monkeypatch.setattr(Readings, "_settle", lambda *it: settled.append(it) or settle(*it))
    assert ({it[0] for it in outcome(tmp_path)["fixes"]}, len(settled)) == ({*codes}, 1)


def test_a_zip_file_is_listed_once_for_all_its_members_and_again_when_it_changes(tmp_path, monkeypatch):  # fmt: skip
    listings, listing = [], zipfile.ZipFile._RealGetContents
    monkeypatch.setattr(zipfile.ZipFile, "_RealGetContents", lambda it: listings.append(it) or listing(it))  # fmt: skip
    for count, vehicles in enumerate(("2345", "6789"), 1):
        with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
            for vehicle in vehicles:
                archive.writestr(f"{vehicle}.csv", track(int(vehicle)))
        found = {it[0] for it in outcome(tmp_path / "a.zip")["fixes"]}
        assert (found, len(listings)) == ({*vehicles}, count)
