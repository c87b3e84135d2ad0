import bz2
import gzip
import lzma

import pytest
from reading import CLEAN, NOON, frame, read, text

from rsu_plugin.api import InputError
from rsu_plugin.files.tables.text import delimited

HEADER, *LINES = text().splitlines()
BY_POSITION = {"columns": "id=1,time=2,x=3,y=4", "trace_crs": "EPSG:4326"}


def lines(*rows):
    return "\n".join(rows) + "\n"


SAVED = {
    "plain": text(),
    "semicolons and decimal commas": text(sep=";", decimal=","),
    "quoted decimal commas": text(decimal=","),
    "tabs": text(sep="\t"),
    "pipes": text(sep="|"),
    "runs of spaces": text(sep="|").replace("|", "   "),
    "space after the comma": text().replace(",", ", "),
    "space round the values": text().replace(",", " , "),
    "everything quoted": text(quoting=1),
    "byte order mark": text().encode("utf-8-sig"),
    "utf-16": text(sep="\t").replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": text().encode("utf-16-le"),
    "windows code page": text().encode("cp1252"),
    "decomposed accents": text().replace("ü", "u\u0308"),
    "windows line ends": text().replace("\n", "\r\n"),
    "doubled returns": text().replace("\n", "\r\r\n"),
    "old mac line ends": text().replace("\n", "\r"),
    "no last line end": text().strip(),
    "titles": lines("Fleet export, March", "Made,2026-03-15,10:00,v2", "", HEADER, *LINES),
    "excel's sep line": "sep=;\n" + text(sep=";"),
    "commented header": "# " + text(sep=" "),
    "blank rows": lines("", HEADER, "", *LINES[:3], "", "", *LINES[3:], ""),
    "unnamed index": text(index=True),
    "row names as R writes them": text(index=True, index_label=False),
    "trailing commas": lines(HEADER, *(line + "," for line in LINES)),
    "other spellings": lines(" Vehicle ID ,Time (UTC),GPS_Longitude,LATITUDE [deg]", *LINES),
    "columns in another order": frame()[["lat", "time", "lon", "vehicle"]].to_csv(index=False),
    "a row number named id": frame().rename_axis("id").to_csv(),
    "a note over two lines": frame().assign(note='stop,\n"late"').to_csv(index=False),
    "a stray quote": lines(HEADER + ",note", *(line + ',5" wheel' for line in LINES)),
    "a quote never closed": lines(HEADER + ",note", *(line + ',"late' for line in LINES)),
    "two stray quotes": frame()
    .assign(note=["", "Q Main St", "", "", "", "17Q", "", ""])
    .to_csv(index=False)
    .replace("Q", '"'),
    "dates in a column of another name": frame("%T")
    .assign(service=frame("%F")["time"], day="Saturday")
    .to_csv(index=False),
    "prefixed date and time": frame("%T")
    .assign(UTC_DATE=frame("%F")["time"])
    .to_csv(index=False)
    .replace("time", "UTC_TIME"),
    "gzip": gzip.compress(text().encode()),
    "bzip2": bz2.compress(text().encode()),
    "xz": lzma.compress(text().encode("utf-16")),
}


@pytest.fixture(params=[delimited.BLOCK_BYTES, 150], ids=["whole", "in blocks"])
def _blocks(request, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", request.param)


@pytest.mark.usefixtures("_blocks")
@pytest.mark.parametrize("way", SAVED)
def test_an_ordinary_file_reads_as_its_clean_twin(tmp_path, way):
    reading = read(tmp_path, SAVED[way], "mes données é.csv")
    assert (reading.fixes, reading.skipped, reading.crs) == (CLEAN, {}, "EPSG:4326")


@pytest.mark.parametrize("separator", [",", " ", "\t"])
def test_a_file_with_no_header_is_mapped_by_position(tmp_path, separator):
    assert read(tmp_path, text(header=False, sep=separator), **BY_POSITION).fixes == CLEAN
    with pytest.raises(InputError, match=r"Set COLUMNS.* 3 \(12.5\)"):
        read(tmp_path, text(header=False, sep=separator))


@pytest.mark.usefixtures("_blocks")
def test_faulty_rows_are_counted_by_reason_and_the_rest_is_kept(tmp_path):
    faulty = (
        "8,2026-03-14T13:05:00Z,n/a,41.9",
        "8,2026-03-14T13:05:00Z",
        HEADER,
        "8,2026-02-30T13:05:00Z,12.5,41.9",
        " ,2026-03-14T13:05:00Z,12.5,41.9",
        "Rossi, M.,2026-03-14T13:05:00Z,12.5,41.9",
    )
    reading = read(tmp_path, lines(HEADER, faulty[-1], *LINES[:4], *faulty, *LINES[4:]))
    assert reading.fixes == CLEAN
    assert reading.skipped == {
        "position is missing or unreadable": 3,
        "time is missing or unreadable": 1,
        "vehicle id is missing": 1,
        "more fields than the header has": 2,
    }


@pytest.mark.usefixtures("_blocks")
def test_a_stray_byte_does_not_change_the_ids_beside_it(tmp_path):
    content = lines(HEADER + ",note", *(LINES * 4)).encode() + b"x,1773493500,1,1,caf\xe9\n"
    assert {fix[0] for fix in read(tmp_path, content).fixes} == {"x", *(fix[0] for fix in CLEAN)}


def test_ids_longer_than_those_of_the_first_rows_are_not_cut(tmp_path):
    late = [f"{'x' * length}{end}" for length in (7, 15, 63, 300) for end in "ab"]
    content = lines(HEADER, *(f"{name},{NOON},12.5,41.9" for name in ["a"] * 400 + late))
    assert {fix[0] for fix in read(tmp_path, content).fixes} == {"a", *late}


@pytest.mark.parametrize(
    "wkt", ["POINT ({} {})", "point({} {})", "SRID=4326;POINT Z ({} {} 20)", "MULTIPOINT (({} {}))"]
)
def test_positions_may_be_wkt(tmp_path, wkt):
    table = (
        frame()
        .assign(where=[wkt.format(x, y) for _, _, x, y in CLEAN])
        .drop(columns=["lon", "lat"])
    )
    assert read(tmp_path, table.to_csv(index=False)).fixes == CLEAN


def test_wkt_may_have_latitude_first_and_say_its_crs(tmp_path):
    table = frame()[["vehicle", "time"]].assign(
        at=[f"SRID=4326;POINT({y} {x})" for _, _, x, y in CLEAN]
    )
    reading = read(tmp_path, table.to_csv(index=False), columns="swap=yes")
    assert (reading.fixes, reading.crs) == (CLEAN, "EPSG:4326")


def test_unquoted_lines_of_equal_length_are_not_cut_at_their_commas(tmp_path):
    content = "trip;wkt\n" + "".join(
        f"{trip};LINESTRING (1 2, 3 4, 5 6, 7 8, 9 9, 9 1)\n" for trip in range(3)
    )
    assert len(read(tmp_path, content).fixes) == 18


def test_metres_may_have_thousands_separators(tmp_path):
    content = 'vehicle;time;x;y\na;1;"290.100,5";4 640 000,25\na;2;290,100.5;\u22124\n'
    assert read(tmp_path, content).fixes == [
        ("a", 1, 290_100.5, 4_640_000.25),
        ("a", 2, 290_100.5, -4),
    ]


@pytest.mark.parametrize(
    ("content", "settings", "words"),
    [
        (text().replace("vehicle", "kennung"), {}, "names the vehicle is not clear.*kennung"),
        (
            frame("%H%M").to_csv(index=False).replace("time", "wann"),
            {},
            "holds the time is not clear",
        ),
        (text(), {"columns": "id=taxi"}, 'no single column "taxi".*1 vehicle'),
        (text(), {"columns": "vehicle=1"}, "COLUMNS holds"),
        (text(), {"columns": "x=3,y=3"}, "two roles"),
        (frame().assign(Lat=0).to_csv(index=False), {}, "Two columns are named"),
        (text().replace(".", ","), {}, "decimal commas"),
        (text().replace("9100000000000000001", "9.1E+18"), {}, "has been rounded"),
        (text(), {"columns": "unit=yd"}, "The unit is one of"),
        (HEADER, {}, "a header and no rows"),
        (gzip.compress(text().encode())[:-20], {}, "cut short"),
    ],
    ids=range(11),
)
def test_an_unclear_file_gets_a_message_with_the_cause(tmp_path, content, settings, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, content, **settings)


def test_ids_in_another_code_page_stay_distinct(tmp_path):
    ids = ("\u4e01", "\u4e02", "\u5f90", "\u66b4")
    content = lines(HEADER, *(f"{name},{NOON},12.5,41.9" for name in ids)).encode("gbk")
    assert (
        len(
            {
                fix[0]
                for fix in read(
                    tmp_path, content + b"a\xb2,1773493500,1,1\na2,1773493500,1,1\n"
                ).fixes
            }
        )
        == 6
    )


@pytest.mark.parametrize("above", ["", "Fleet report\n\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_long_path_is_read_in_the_first_row_as_in_any_other(tmp_path, above, encoding):
    points = ",".join(f"{11.5 + n / 1e6:.6f} 48.100000" for n in range(14_000))
    rows = [f'a,"LINESTRING ({points})"', 'b,"LINESTRING (11.5 48.1,11.51 48.1)"']
    for order in (rows, rows[::-1]):
        content = "\n".join([f"{above}vehicle,wkt", *order]).encode(encoding)
        vehicles = [fix[0] for fix in read(tmp_path, content, trace_crs="EPSG:4326").fixes]
        assert (vehicles.count("a"), vehicles.count("b")) == (14_000, 2)
