"""Headers propose, and the data decides. Each file here is unlike the one in tests/cases."""

import numpy as np
import pandas as pd
import pytest
import toys
from reading import NOON, Reading, read

from rsu_plugin.api import Area, Goal, InputError, Traces, plan


def fleet(vehicles=3, fixes=8, seconds=10):
    """Vehicles that drive east at about 12 m/s, a kilometre apart and at the same time."""
    vehicle, step = np.divmod(np.arange(vehicles * fixes), fixes)
    return pd.DataFrame(
        {
            "vehicle": [f"v{it}" for it in vehicle],
            "time": NOON + seconds * step,
            "lon": (-58.4 + 0.00013 * seconds * step).round(6),
            "lat": (-34.6 - 0.01 * vehicle).round(6),
        }
    )


FLEET = fleet()
RIGHT = sorted(FLEET.itertuples(index=False, name=None))
STEP, LANE = np.tile(np.arange(8), 3), np.repeat(np.arange(3), 8)
PLAIN = pd.DataFrame(
    {"vehicle": FLEET["vehicle"], "t": 2 * STEP, "x": 900 + 24 * STEP, "y": 500 * LANE + 700}
)


def reading(folder, table, **settings):
    return read(folder, table.to_csv(index=False), **settings)


@pytest.mark.parametrize(
    "table",
    [
        FLEET.rename(columns={"vehicle": "trip_id"}).assign(bus="line 7"),
        FLEET.rename(columns={"vehicle": "id"}).assign(vehicle_id=[None, "a", None] * 8),
        FLEET.rename(columns={"vehicle": "id"}).assign(device_id=range(24)),
        FLEET.rename(columns={"time": "gps_time"}).assign(timestamp=NOON + 999),
    ],
    ids=["a route", "mostly empty", "row numbers", "time of upload"],
)
def test_a_likelier_header_gives_way_to_a_column_that_can_be_driven(tmp_path, table):
    found = reading(tmp_path, table)
    assert found.fixes == RIGHT
    assert "make no path that a vehicle could drive" in found.log.text


def test_an_id_that_cannot_be_driven_is_questioned_and_the_right_one_offered(tmp_path):
    with pytest.raises(InputError, match="for example id=wagen"):
        reading(tmp_path, FLEET.rename(columns={"vehicle": "wagen"}).assign(id="east"))


@pytest.mark.parametrize(
    "header",
    ["stationID", "station_id", "cam_header_stationID", "payload_data_coreData_id", "TemporaryID"],
)
@pytest.mark.parametrize("others", [{}, {"id": range(24), "messageID": 2, "stationType": LANE % 2}])
def test_the_ids_of_radio_messages_name_the_vehicle(tmp_path, header, others):
    table = FLEET.rename(columns={"vehicle": header}).assign(**others)
    assert reading(tmp_path, table).fixes == RIGHT


def test_a_station_that_may_be_a_stop_is_not_taken_for_the_vehicle(tmp_path):
    table = FLEET.assign(station_id=10 * LANE + STEP // 4)
    assert reading(tmp_path, table.rename(columns={"vehicle": "id"})).fixes == RIGHT
    with pytest.raises(InputError, match="for example id=wagen"):
        reading(tmp_path, table.rename(columns={"vehicle": "wagen"}))


#: The vehicles drive an hour apart, so that any two of them could be one.
IN_TURN = FLEET.assign(time=FLEET["time"] + 3600 * LANE)


def vehicles_in(found):
    return len({fix[0] for fix in found.fixes})


@pytest.mark.parametrize(
    ("header", "classes"),
    [("ID", ["Heavy truck", "PKW"]), ("trip_id", ["bus", "bus"]), ("id", ["Sprinter", "Actros"])],
)
def test_a_column_of_classes_gives_way_to_an_id(tmp_path, header, classes):
    table = IN_TURN.rename(columns={"vehicle": header}).assign(vehicle=np.take(classes, LANE % 2))
    found = reading(tmp_path, table)
    assert (vehicles_in(found), found.log.warned("seems to hold classes")) == (3, True)
    assert vehicles_in(reading(tmp_path, table, columns="id=vehicle")) == len(set(classes))


def test_classes_beside_an_unknown_column_are_pointed_out(tmp_path):
    table = IN_TURN.rename(columns={"vehicle": "wagen"}).assign(vehicle="van")
    assert reading(tmp_path, table).log.warned("seems to hold classes")


@pytest.mark.parametrize("other", [{"trip_id": LANE}, {"id": range(24)}])
def test_vehicles_with_names_are_no_classes(tmp_path, other):
    found = reading(tmp_path, IN_TURN.assign(vehicle=np.take(["Berta", "Emil"], LANE % 2), **other))
    assert (vehicles_in(found), found.log.warnings) == (2, [])


@pytest.mark.parametrize(
    "counter",
    [{"ID": STEP + 1}, {"id": range(24)}, {"id": [f"k{7 * at}" for at in range(24)]}, {"No": STEP}],
    ids=["in each file", "through all", "a key", "unknown header"],
)
def test_a_column_that_numbers_the_rows_leaves_each_file_a_vehicle(tmp_path, counter):
    for name, rows in IN_TURN.assign(**counter).groupby("vehicle"):
        rows.drop(columns="vehicle").to_csv(tmp_path / f"{name}.csv", index=False)
    assert {fix[0] for fix in Reading(tmp_path).fixes} == {"v0.csv", "v1.csv", "v2.csv"}


def test_an_id_that_numbers_each_vehicles_rows_in_one_file_is_questioned(tmp_path):
    with pytest.raises(InputError, match="for example id=wagen"):
        reading(tmp_path, IN_TURN.rename(columns={"vehicle": "wagen"}).assign(id=STEP))


@pytest.mark.parametrize("lag", [0, 1])
def test_snapshots_of_numbered_vehicles_keep_their_ids(tmp_path, lag):
    number = np.repeat(np.arange(6), 3)
    for time, rows in fleet(6, 3).assign(id=number).groupby("time"):
        snapshot = rows.drop(columns="vehicle").assign(time=time + lag * rows["id"])
        snapshot.to_csv(tmp_path / f"{time}.csv", index=False)
    assert vehicles_in(Reading(tmp_path)) == 6


def days(folder, column, shift, ids=None):
    for day in range(3):
        table = FLEET.assign(time=FLEET["time"] + shift[0] * day, lon=FLEET["lon"] + shift[1] * day)
        table = table.assign(vehicle=ids or LANE + 1).rename(columns={"vehicle": column})
        table.to_csv(folder / f"{day}.csv", index=False)
    return folder


@pytest.mark.parametrize(
    ("column", "shift", "vehicles"),
    [
        ("vehicle", (0, 0.3), 9),  # in two places at once
        ("vehicle", (86_400, 0.3), 3),
        ("track_id", (86_400, 0.3), 9),  # counted from 1 in each recording
        ("track_id", (80, 0.0104), 3),  # one recording, cut into files
    ],
)
def test_ids_go_on_across_files_unless_they_start_again(tmp_path, column, shift, vehicles):
    found = Reading(days(tmp_path, column, shift))
    assert len({fix[0] for fix in found.fixes}) == vehicles
    assert found.log.warned("start again") == (vehicles == 9)


def test_the_user_settles_whether_ids_go_on(tmp_path):
    named = Reading(days(tmp_path, "vehicle", (0, 0.3)), columns="id=vehicle")
    assert (len({fix[0] for fix in named.fixes}), named.log.warned("id=file+vehicle")) == (3, True)
    assert len({fix[0] for fix in Reading(tmp_path, columns="id=file+vehicle").fixes}) == 9


@pytest.mark.parametrize(
    ("header", "factor", "warns"),
    [
        ("Time [ms]", 1000, False),
        ("timeMicros", 10**6, False),
        ("time (min)", 1 / 60, False),
        ("t", 1000, True),
    ],
)
def test_the_unit_of_times_is_stated_or_shown_by_the_speeds(tmp_path, header, factor, warns):
    found = reading(tmp_path, PLAIN.assign(t=PLAIN["t"] * factor).rename(columns={"t": header}))
    assert ([fix[1] for fix in found.fixes], bool(found.log.warnings)) == (list(2 * STEP), warns)


def test_the_noise_of_parked_vehicles_is_not_taken_for_milliseconds(tmp_path):
    noise = np.random.default_rng(0).normal(0, 2, (2, 24))
    found = reading(tmp_path, PLAIN.assign(t=300 * STEP, x=900 + noise[0], y=PLAIN["y"] + noise[1]))
    assert [fix[1] for fix in found.fixes] == list(300 * STEP)


@pytest.mark.parametrize(
    ("names", "metres", "columns"),
    [
        (("X_ft", "Y_ft"), 0.3048, None),
        (("x [km]", "y [km]"), 1000, None),
        (("x", "y"), 1200 / 3937, "unit=us-ft"),
    ],
)
def test_plain_coordinates_become_metres(tmp_path, names, metres, columns):
    table = PLAIN.assign(x=PLAIN["x"] / metres, y=PLAIN["y"] / metres)
    found = reading(tmp_path, table.rename(columns=dict(zip("xy", names))), columns=columns)
    assert [fix[2] for fix in found.fixes] == pytest.approx(list(PLAIN["x"]))


@pytest.mark.parametrize(
    ("step", "first", "words"),
    [(100, 900, "If the coordinates are feet"), (180, 274.32, "read as feet")],
)
def test_speeds_that_suit_feet_are_pointed_out(tmp_path, step, first, words):
    found = reading(tmp_path, PLAIN.assign(x=900 + step * STEP))
    assert (found.fixes[0][2], found.log.warned(words)) == (first, True)


def test_feet_in_the_header_leave_a_crs_in_feet_alone(tmp_path):
    table = PLAIN.assign(x=PLAIN["x"] + 6_451_000).rename(columns={"x": "x_ft", "y": "y_ft"})
    assert reading(tmp_path, table, trace_crs="EPSG:2229").fixes[0][2] == 6_451_900


def test_world_coordinates_are_taken_before_local_ones_and_velocities(tmp_path):
    table = PLAIN.rename(columns={"x": "xRel", "y": "yRel"}).assign(
        lonVelocity=12.5, latVelocity=0.1, worldX=PLAIN["x"] + 5000, worldY=PLAIN["y"]
    )
    assert reading(tmp_path, table).fixes[0][2] == 5900


def test_two_positions_that_both_make_sense_are_asked_about(tmp_path):
    table = FLEET.rename(columns={"lon": "raw_lon", "lat": "raw_lat"})
    with pytest.raises(InputError, match="raw_lon, raw_lat or snapped_lon, snapped_lat"):
        reading(tmp_path, table.assign(snapped_lon=FLEET["lon"], snapped_lat=FLEET["lat"]))


def spelt(pattern):
    def of(degrees, letter):
        minutes = -degrees % 1 * 60
        parts = {"d": int(-degrees), "m": int(minutes), "dm": minutes, "s": minutes % 1 * 60}
        return pattern.format(**parts, a=-degrees, h=letter)

    return FLEET.assign(
        lon=[of(it, "W") for it in FLEET["lon"]], lat=[of(it, "S") for it in FLEET["lat"]]
    )


@pytest.mark.parametrize(
    "table",
    [
        spelt("{h} {d}° {dm:.5f}'"),
        spelt("-{d}º{m}\u2032{s:.4f}\u2033"),
        spelt("{d}:{m:02}:{s:.4f}{h}"),
        spelt("{d}d{m}m{s:.4f}s {h}"),
        spelt("{a:.6f} {h}"),
        spelt("{d}{dm:08.5f}").assign(NS="S", EW="W"),
        spelt("{a:.6f}").assign(LatitudeRef="South", LongitudeRef="West", direction="N"),
        FLEET.assign(
            lon=(FLEET["lon"] * 1e6).round().astype(int),
            lat=(FLEET["lat"] * 1e6).round().astype(int),
        ),
        FLEET.assign(
            lon=(FLEET["lon"] * 1e7).round().astype(int),
            lat=(FLEET["lat"] * 1e7).round().astype(int),
        ).rename(columns={"lon": "longitudeE7", "lat": "latitudeE7"}),
        FLEET.assign(
            lon=(FLEET["lon"] / 180 * 2**31).round().astype(int),
            lat=(FLEET["lat"] / 180 * 2**31).round().astype(int),
        ).rename(columns={"lon": "position_long", "lat": "position_lat"}),
    ],
    ids=range(10),
)
def test_degrees_however_they_are_written(tmp_path, table):
    found = reading(tmp_path, table)
    assert (found.fixes, found.crs, found.log.warnings) == (RIGHT, "EPSG:4326", [])


def test_a_heading_beside_a_coordinate_is_no_hemisphere(tmp_path):
    table = FLEET.assign(lon=-FLEET["lon"]).iloc[:, [0, 1, 3, 2]].assign(direction="W")
    assert reading(tmp_path, table).fixes[0][2] == 58.4


@pytest.mark.parametrize(("thousands", "decimal", "delimiter"), [",.,", ".,;", "'.;", " ,;"])
def test_thousands_are_told_from_decimals_column_by_column(tmp_path, thousands, decimal, delimiter):
    signs = str.maketrans(",.", thousands + decimal)
    table = PLAIN.assign(t=PLAIN["t"] + 994, x=PLAIN["x"] + 0.5, y=PLAIN["y"] + 4_640_000)
    table = pd.concat([table[:1]] * 20 + [table])  # times of three digits come first
    written = table.assign(
        **{it: table[it].map("{:,}".format).str.translate(signs) for it in "txy"}
    )
    found = read(tmp_path, written.to_csv(index=False, sep=delimiter))
    assert found.fixes == sorted(table.itertuples(index=False, name=None))


@pytest.mark.parametrize("encoding", ["shift_jis", "cp1251", "big5"])
def test_a_named_code_page_is_obeyed_unless_the_file_is_unicode(tmp_path, encoding):
    name = (
        "\u0411\u0443\u0441" if encoding == "cp1251" else "\u8868\u80fd"
    )  # whose second bytes are \ or ASCII
    text = FLEET.assign(vehicle=name + FLEET["vehicle"]).to_csv(index=False, sep="|")
    for stored in (encoding, "utf-8", "utf-16"):
        assert read(tmp_path, text.encode(stored), encoding=encoding).fixes[0][0] == f"{name}v0"
    with pytest.raises(InputError, match='ENCODING is "zip"'):
        read(tmp_path, text, encoding="zip")


def test_a_file_that_a_logger_has_padded(tmp_path):
    text = FLEET.to_csv(index=False).replace(",", "\0\0\0,") + "\0" * 5000
    assert read(tmp_path, text).fixes == RIGHT


def timed(*times):
    lon = 11.3 + 0.001 * np.arange(len(times))
    return pd.DataFrame({"vehicle": "a", "time": times, "lon": lon, "lat": 48.1})


@pytest.mark.parametrize(
    ("times", "first", "warns"),
    [
        (["03/14/26 13:05", "03/14/26 13:06"], NOON, False),
        (["14/03/26 13:05", "15/03/26 13:05"], NOON, False),
        (["26-03-14 13:05", "26-03-15 13:05"], NOON, False),
        (["14.03.26 13:05", "14.03.26 13:06"], NOON, False),
        (["14-MAR-26 13:05", "14-MAR-26 13:06"], NOON, False),
        (["14/03/26 13:05", "14/03/26 13:06"], NOON, True),
    ],
)
def test_two_digit_years(tmp_path, times, first, warns):
    found = reading(tmp_path, timed(*times))
    assert (found.fixes[0][1], bool(found.log.warnings)) == (first, warns)


def test_a_short_date_that_can_be_read_in_any_order_is_asked_about(tmp_path):
    with pytest.raises(InputError, match="%d/%m/%y / %m/%d/%y"):
        reading(tmp_path, timed("03/04/26 13:05", "03/04/26 13:06"))


def test_the_dates_that_loggers_write_for_unknown_are_no_times(tmp_path):
    unknown = ["1970-01-01 01:00:00", "1899-12-30 00:00:00", "0001-01-01 00:00:00"]
    found = reading(tmp_path, timed(*unknown, "2026-03-14 13:05:00", "2026-03-14 13:05:10"))
    assert (len(found.fixes), found.skipped) == (2, {"time is missing or unreadable": 3})


@pytest.mark.parametrize(
    "clocks",
    [
        ["01:50", "02:20", "02:50", "02:20", "02:50", "03:20"],
        ["02:20", "02:50", "03:20"],
        ["01:50", "02:20", "02:50"],
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_hour_that_autumn_has_twice(tmp_path, clocks, order):
    found = reading(
        tmp_path, timed(*(f"2026-10-25 {it}" for it in clocks))[::order], time_zone="Europe/Berlin"
    )
    assert [fix[2] for fix in found.fixes] == sorted(fix[2] for fix in found.fixes)
    assert set(np.diff([fix[1] for fix in found.fixes])) == {1800}


@pytest.mark.parametrize("times", [[0] * 6, ["2026-03-14"] * 3 + ["2026-03-15"] * 3])
def test_times_that_stand_still_give_way_to_row_order(tmp_path, times, log):
    timed(*times).to_csv(tmp_path / "a.csv", index=False)
    plan(Traces(tmp_path / "a.csv"), Area(), Goal(1), feedback=log.feedback)
    assert (log.warned("row order"), len(log.warnings)) == (True, 1)


def test_a_snapshot_of_many_vehicles_keeps_its_time(tmp_path):
    assert {fix[1] for fix in reading(tmp_path, fleet(9, 1)).fixes} == {NOON}


def test_a_road_layer_is_not_taken_for_trips(town):
    with pytest.raises(InputError, match="looks like a road network"):
        plan(Traces(traces=town.roads), Area(), Goal(1))
    assert plan(Traces(traces=town.roads, columns="id=row"), Area(), Goal(1)).vehicles == len(
        town.roads
    )
    trips = toys.lines(*([(0, 0), (300, 0), (300, 100 * it)] for it in range(1, 30)))
    assert plan(Traces(traces=trips), Area(), Goal(1)).vehicles == 29


@pytest.mark.parametrize(
    ("other", "skipped"),
    [
        ("vehicle,make,year,seats\nv0,Volvo,2019,40\nv1,MAN,2021,52\n", True),
        (
            "stop_id,stop_name,stop_lat,stop_lon\n1,Plaza,-34.6012,-58.4011\n2,Sur,-34.61,-58.41\n",
            True,
        ),
        (
            "wagen,wann,b,l\nv7,1773493500,-34.6012,-58.4011\nv7,1773493510,-34.6013,-58.4021\n",
            False,
        ),
    ],
)
def test_a_table_among_the_traces_is_skipped_only_if_it_cannot_be_traces(tmp_path, other, skipped):
    (tmp_path / "a.csv").write_text(other)
    FLEET.to_csv(tmp_path / "b.csv", index=False)
    if skipped:
        found = Reading(tmp_path)
        assert (found.fixes, found.log.warned('Skipped "a.csv"')) == (RIGHT, True)
    else:
        with pytest.raises(InputError, match='not clear in "a.csv"'):
            Reading(tmp_path)


@pytest.mark.parametrize(
    ("name", "code_page", "warns"),
    [("\u0442\u0430\u043a\u0441\u0438", "cp1251", True), ("Gr\u00f6\u00dfe", "cp1252", False)],
)
def test_ids_that_look_garbled_are_pointed_out(tmp_path, log, name, code_page, warns):
    table = toys.degrees(toys.driving([[toys.A, toys.B]])).assign(vehicle=name)
    table.to_csv(tmp_path / "a.csv", index=False, encoding=code_page)
    plan(Traces(tmp_path / "a.csv"), Area(), Goal(1), feedback=log.feedback)
    assert log.warned("set ENCODING") == warns


def test_a_line_with_an_unreadable_vertex_is_skipped(tmp_path):
    good = '"[[12.5,41.9],[12.501,41.9]]"\n'
    (tmp_path / "a.csv").write_text('path\n"[[12.5,41.9],[NaN,NaN],[12.501,41.9]]"\n' + good)
    assert plan(Traces(tmp_path / "a.csv", trace_crs="EPSG:4326"), Area(), Goal(1)).vehicles == 1


def test_a_short_date_in_a_skipped_row_decides_nothing(tmp_path):
    text = toys.degrees(toys.driving([[toys.A, toys.B]] * 3)).to_csv(index=False)
    (tmp_path / "a.csv").write_text(text + "9,17/03/26,0,0,more\n")
    assert plan(Traces(tmp_path / "a.csv"), Area(), Goal(1)).vehicles == 3
