import struct
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import toys
from hypothesis import given, settings
from hypothesis import strategies as st

from rsu_plugin.api import Area, InputError, Traces
from rsu_plugin.area.study_area import load_area
from rsu_plugin.files.tables import fixed_rules
from rsu_plugin.files.tables.byte_columns import keys_of
from rsu_plugin.files.vector import save_layer
from rsu_plugin.geo.shapes import Kind
from rsu_plugin.visits.study import open_study

AREA = load_area(Area(toys.PAPER_AREA.roads, cell_size=100), toys.Log().feedback)
ROUTES = {"7": [toys.C, toys.A], "7.0": [toys.B], "007": [toys.B, toys.A, toys.C]}
WANTED = {"7": [0, 1], "7.0": [2], "007": [2, 1, 0]}
TABLE = toys.degrees(
    [(name, 30 * k, *at) for name, route in ROUTES.items() for k, at in enumerate(route)]
)
LINES = TABLE.to_csv(index=False).splitlines()


def routes(source, names=tuple(ROUTES), log=None, **settings):
    """The cells of the vehicles with these ids."""
    where = {"trace_files" if isinstance(source, Path) else "traces": source}
    feedback = (log or toys.Log()).feedback
    with open_study(Traces(**where, **settings), AREA, feedback, private=True) as study:
        zones = np.split(study.candidates.numbers[study.visits.zone], study.visits.starts[1:-1])
        found = dict(zip(study.keys.tolist(), zones))
    keys = keys_of(np.array(names, dtype="S")).tolist()
    return {name: found[key].tolist() for name, key in zip(names, keys) if key in found}


def written(folder, lines, name="a.csv", encoding="utf-8"):
    (Path(folder) / name).write_bytes("\n".join(lines).encode(encoding))
    return Path(folder) / name


BY_POSITION = {"columns": "id=1,time=2,x=3,y=4", "trace_crs": "EPSG:4326"}
ODD = ["", " ", '"', '""', '"a,b"', "a;b;c;d;e", "a\tb", "\0", "x" * 600, "\u00e9", "NaN", "1e999"]
PLACES = ["0", "1,234", '"12,47"', "12.47", "41.88", "-12.5", "124700000", "12\u00b028'", "1.2.3"]
TIMES = [
    "0",
    "5",
    "1772431200000",
    "13/03/2026 06:00",
    "03/13/2026",
    "2026-03-02 06:00",
    "17/03/26",
]
ROWS = st.tuples(
    st.sampled_from(["8.0", "9", '"9', "vehicle", "#9", "9;9", ""]),
    st.sampled_from([*TIMES, *ODD, "time"]),
    *(st.sampled_from([*PLACES, *ODD, *TABLE[it].astype(str), it]) for it in ("lon", "lat")),
    st.sampled_from(["", "", ",more", '"', "\r"]),
).map(lambda row: ",".join(row[:4]) + row[4])


@settings(max_examples=40)
@given(
    st.lists(st.tuples(ROWS, st.integers(1, len(LINES)), st.sampled_from([1, 300])), max_size=4),
    st.sampled_from([{}, {"time_zone": "Europe/Rome"}, BY_POSITION]),
    st.booleans(),
)
def test_no_added_row_changes_another_vehicles_visits(added, chosen, own_file):
    lines = [LINES[0]] if own_file else list(LINES)
    for row, place, copies in added:
        lines[place:place] = [row] * copies
    with tempfile.TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        patch.setattr(fixed_rules, "BLOCK_BYTES", 4000)
        written(folder, lines)
        if own_file:
            written(folder, LINES, "b.csv")
        assert routes(Path(folder), **chosen) == WANTED


@pytest.mark.parametrize(
    "options",
    [
        {"sep": ";", "decimal": ","},
        {"sep": "\t", "encoding": "utf-16"},
        {"sep": " "},
        {"quoting": 1, "encoding": "utf-8-sig"},
        {"index": True},
    ],
)
def test_a_clean_file_needs_no_setting(tmp_path, log, options):
    TABLE.to_csv(tmp_path / "a.csv.gz", **{"index": False, **options})
    assert routes(tmp_path / "a.csv.gz", log=log) == WANTED
    assert not log.warnings


@pytest.mark.parametrize("options", [{}, {"sep": ";", "decimal": ","}])
def test_with_no_header_the_columns_are_given_by_position(tmp_path, options):
    TABLE.to_csv(path := tmp_path / "a.csv", index=False, header=False, **options)
    with pytest.raises(InputError, match="goes by the header"):
        routes(path)
    with pytest.raises(InputError, match="Set TRACE_CRS"):
        routes(path, columns="id=1,time=2,x=3,y=4")
    assert routes(path, **BY_POSITION) == WANTED


def test_a_date_column_serves_only_the_times_that_have_no_date():
    time = TABLE["time"].where(TABLE.index % 2 == 0, TABLE["time"].str[11:])
    assert routes(TABLE.assign(date="2026-03-02", time=time)) == WANTED


def test_the_order_of_day_and_month_is_never_taken_from_the_dates():
    table = TABLE.assign(time="13/03/2026 " + TABLE["time"].str[11:19])
    with pytest.raises(InputError, match="Set TIME_FORMAT"):
        routes(table)
    assert routes(table, time_format="%d/%m/%Y") == WANTED


def test_the_log_says_when_the_rows_suggest_other_columns(log):
    rows = toys.driving([[(x, 50) for x in range(0, 300, 30)]] * 3, step=3)
    table = toys.degrees(rows).rename(columns={"vehicle": "vin"}).assign(vehicle=range(30))
    assert len(routes(table, ("0", "29"), log)) == 2
    assert log.warned("The rows suggest id=vin")


def test_typed_files_are_read_and_guessed_ones_refused(tmp_path):
    layer = toys.fixes(
        [(name, 30 * k, *at) for name, it in ROUTES.items() for k, at in enumerate(it)]
    )
    for ending in ("gpkg", "shp", "geojson"):
        save_layer(layer, tmp_path / f"a.{ending}")
    assert routes(tmp_path / "a.gpkg") == routes(tmp_path / "a.shp") == WANTED
    with pytest.raises(InputError, match="A private plan cannot read"):
        routes(tmp_path / "a.geojson")


def test_a_line_among_points_stops_the_run():
    wkt = [f"POINT({x} {y})" for x, y in zip(TABLE["lon"], TABLE["lat"])]
    table, chosen = (
        TABLE.iloc[:, :2].assign(at=wkt),
        {"columns": "wkt=at", "trace_crs": "EPSG:4326"},
    )
    assert routes(table, **chosen) == WANTED
    table.loc[9] = "9", "0", "LINESTRING(1 1, 2 2)"
    with pytest.raises(InputError, match="both kinds"):
        routes(table, **chosen)


def test_sumo_rows_decide_neither_degrees_nor_pedestrians(tmp_path):
    header = "timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_lane;vehicle_edge"
    rows = [f"{30 * it.Index};{it.vehicle};{it.lon};{it.lat};a_0;" for it in TABLE.itertuples()]
    walking = [f"0;p;{TABLE['lon'][0]};{TABLE['lat'][0]};;a"] * 300
    path = written(tmp_path, [header, *walking, "0;9;5000.25;100.5;a_0;", *rows])
    with pytest.raises(InputError, match="Set TRACE_CRS"):
        routes(path)
    assert routes(path, (*ROUTES, "p"), trace_crs="EPSG:4326") == WANTED


def test_a_geometry_without_times_or_vertices_takes_no_other_with_it():
    def hexed(code, *numbers, count=None):
        size = b"" if count is None else struct.pack("<I", count)
        return (
            struct.pack("<BI", 1, code) + size + struct.pack(f"<{len(numbers)}d", *numbers)
        ).hex()

    (x, y), chosen = TABLE[["lon", "lat"]].iloc[2], {"trace_crs": "EPSG:4326"}
    lines = [hexed(2002, x, y, 1, x, y, 2, count=2), hexed(2, x, y, x, y, count=2)]
    table = pd.DataFrame({"vehicle": ["7", "9"], "time": 1, "at": lines})
    assert routes(table, columns="wkt=at,time=m", **chosen) == {"7": [2]}
    table["at"] = [hexed(1, x, y), hexed(2, count=0)]
    assert routes(table, columns="wkt=at", **chosen) == {"7": [2]}


def test_a_file_with_a_polygon_stops_the_run_and_is_not_skipped(tmp_path):
    written(tmp_path, LINES)
    save_layer(toys.shaped(Kind.POLYGON, [toys.box(0, 0, 9, 9)], vehicle=[9]), tmp_path / "b.gpkg")
    with pytest.raises(InputError, match="other geometry"):
        routes(tmp_path)


def test_a_value_with_a_nul_does_not_stand_for_the_others():
    first = TABLE.iloc[:1].assign(vehicle="9", time=TABLE["time"][0] + "\0z")
    for kind in (object, "string"):
        assert routes(pd.concat([first, TABLE]).astype({"time": kind})) == WANTED


def test_a_value_made_up_to_have_the_key_of_a_time_does_not_stand_for_it(tmp_path):
    made_up = "ddvzrgik^ZZEYFFe"
    assert len(set(keys_of(np.array([made_up, "0000-00-00 00:00:00"], dtype="S")))) == 1
    lines = [it.replace("T", " ").replace("Z", "") for it in LINES]
    assert routes(written(tmp_path, [lines[0], f"9,{made_up},0,0", *lines[1:]])) == WANTED


@pytest.mark.parametrize("start", ["\xef\xbb\xbf", " " * 600])
def test_with_no_header_the_first_bytes_decide_nothing(tmp_path, start):
    path = written(tmp_path, [f"{start}9,0,0,0", *LINES[1:]], encoding="latin-1")
    assert routes(path, **BY_POSITION) == WANTED


def test_with_split_trips_no_trip_changes_another():
    # To the minute, and against the rows. One time with seconds would end that reading of the id.
    rows = [("7", 0, *toys.B), ("7", 0, *toys.A), ("7", 60, *toys.C)]
    found = []
    for more in ([], [("7", 7207, 900, 900)]):
        traces, feedback = (
            Traces(traces=toys.fixes(rows + more), split_trips=True),
            toys.Log().feedback,
        )
        with open_study(traces, AREA, feedback, private=True) as study:
            found.append(study.candidates.numbers[study.visits.zone].tolist())
    assert found == [[2, 1, 0]] * 2
