"""GTFS feeds as traffic: the right runs, at the right places at the right times."""

import csv
import io
import zipfile

import feeds
import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin import api
from rsu_plugin.api import Area, Goal, InputError, Traces
from rsu_plugin.demand.gtfs.feed import is_feed
from rsu_plugin.files.vector import save_layer
from rsu_plugin.geo.shapes import Kind

STOPS = {"A": (0, 0), "B": (1000, 0), "C": (4000, 0)}
ONE = {"a": ["A 08:00:00", "C 08:08:00"]}


@pytest.fixture
def run(tmp_path, log):
    def made(stops=STOPS, trips=ONE, shape=None, files=None, area=None, **settings):
        path = feeds.write(
            tmp_path / "feed.zip", feeds.files_of(stops, trips, shape, **files or {})
        )
        area = area or Area(crs=toys.UTM)
        return api.timetable(path, area, feedback=log.feedback, **settings)

    return made


def where(result, *clocks, day="2026-03-02"):
    """The toy x and y of the only vehicle at these local times."""
    fixes = result.output
    seconds = (fixes.table["time"] - pd.Timestamp(day, tz="Europe/Rome")).dt.total_seconds()
    wanted = [pd.Timedelta(clock).total_seconds() for clock in clocks]
    axes = fixes.shapes.x - toys.EAST, fixes.shapes.y - toys.NORTH
    return np.array([np.interp(wanted, seconds, axis) for axis in axes]).T.round().tolist()


def test_a_blank_time_goes_by_distance_and_a_bus_waits_at_its_stop(run):
    result = run(trips={"a": ["A 07:50:00 08:00:00", "B", "C 08:08:00 08:18:00", "A 08:22:00"]})
    places = where(result, "08:02:00", "08:08:00", "08:17:00", "08:20:00")
    assert places == [[1000, 0], [4000, 0], [4000, 0], [2000, 0]]
    table = result.output.table
    assert table["time"].iloc[0].isoformat() == "2026-03-02T08:00:00+01:00"
    assert table[["vehicle", "line", "source"]].iloc[-1].tolist() == ["a", "a", "scheduled"]


@pytest.mark.parametrize("with_distances", [False, True])
def test_a_loop_that_passes_a_stop_twice_has_each_call_at_its_time(run, with_distances):
    """Out along a stem, round a block, and back along the same stem. The stops are beside it."""
    shape = [(0, 0, 0), (1000, 0, 1), (1000, 500, 1.5), (1500, 0, 2.2), (1000, 0, 2.7), (0, 0, 3.7)]
    stops = {"A": (0, 8), "B": (300, -8), "C": (600, 8), "D": (1000, 508)}
    calls = list(zip("ABCDCBA", (0, 3, 4, 9, 20, 21, 30), (0, 0.3, 0.6, 1.5, 3.1, 3.4, 3.7)))
    listed = [f"{stop} 08:{at:02}:00" + f"  {km}" * with_distances for stop, at, km in calls]
    result = run(stops, {"a": listed}, shape if with_distances else [at[:2] for at in shape])
    on_the_path = {"A": [0, 0], "B": [300, 0], "C": [600, 0], "D": [1000, 500]}
    assert where(result, *(f"08:{at:02}:00" for _, at, _ in calls)) == [
        on_the_path[stop] for stop, _, _ in calls
    ]
    assert result.output.shapes.x.max() - toys.EAST == pytest.approx(1500, abs=0.1)


def test_a_stop_that_is_passed_twice_and_served_once_goes_by_its_time(run):
    calls = ["A 08:00:00", "B 08:14:00", "A 08:16:00"]
    result = run(trips={"a": calls}, shape=[(0, 0), (4000, 0), (0, 0)])
    assert where(result, "08:08:00") == [[4000, 0]]


def test_distances_in_other_units_and_a_shape_of_another_line_are_not_believed(run, log):
    calls = ["A 08:00:00  0", "B 08:04:00  1000", "C 08:08:00  4000"]
    assert where(run(trips={"a": calls}, shape=[(0, 0, 0), (4000, 0, 4)]), "08:04:00") == [
        [1000, 0]
    ]
    assert where(run(shape=[(0, 900), (4000, 900)]), "08:04:00") == [[2000, 0]]
    assert log.warned("do not lead past their stops: 1")


def test_a_run_with_no_shape_follows_the_roads_or_is_warned_of(run, log):
    roads = toys.lines([(0, 5), (0, 1005), (4000, 1005), (4000, 5)])
    assert where(run(area=Area(roads)), "08:04:00") == [[2000, 1005]]
    assert not log.warnings
    run()
    assert log.warned("straight lines from stop to stop: 1.")


@pytest.mark.parametrize("late", ["24:08:00", "00:08:00"])
def test_times_past_midnight_belong_to_the_service_day(run, late):
    assert where(run(trips={"a": ["A 23:52:00", f"C {late}"]}), "24:00:00") == [[2000, 0]]


def test_when_the_clocks_change_times_count_from_noon_less_twelve_hours(run):
    dates = ["service_id,date,exception_type", "w,20260329,1"]
    result = run(
        trips={"a": ["A 01:00:00", "C 08:00:00"]},
        files={"calendar_dates": dates},
        date="2026-03-29",
    )
    first, last = (result.output.table["time"].iloc[at].isoformat() for at in (0, -1))
    assert (first, last) == ("2026-03-29T00:00:00+01:00", "2026-03-29T08:00:00+02:00")


@pytest.mark.parametrize("stored", [None, "runs.gpkg", "runs.csv"])
def test_no_run_is_cut_for_rounded_times_or_a_long_way_between_stops(run, stored, log, tmp_path):
    trips = {
        "a1": ["A 08:00:00", "B 08:00:00", "C 08:04:00"],
        "a2": ["A 08:00:00", "B 08:04:00", "C 08:04:00"],
        "a3": ["A 08:00:00", "B 08:00:00", "C 08:00:00"],
        "b": ["A 08:00:00", "B 08:00:01", "C 09:00:00 09:30:00", "A 11:00:00"],
    }
    result = run(trips=trips)
    path = tmp_path / (stored or "feed.zip")
    if stored:
        save_layer(result.output, path)
    made = api.plan(Traces(path, split_trips=True), Area(), Goal(1), feedback=log.feedback)
    assert "long gap: 0; not joined because the speed is too high: 0." in log.text
    assert (made.vehicles, made.output.table["basis"][0]) == (4, "scheduled")
    assert made.per_group.table[["group", "vehicles"]].to_numpy().tolist() == [["a", 3], ["b", 1]]


def test_a_feed_as_traces_is_of_the_day_of_start_by_the_agencys_clock(run, tmp_path):
    run(trips={**ONE, "b": ["A 09:00:00", "C 09:08:00"]})
    traces = Traces(tmp_path / "feed.zip", start="2026-03-03", hours="8-9")
    seconds = api.evaluate(toys.points([(500, 0)]), traces, Area(range=250)).per_vehicle.table
    assert seconds[["vehicle", "contact_s"]].to_numpy().tolist() == [
        ["a", pytest.approx(60, abs=0.1)]
    ]
    with pytest.raises(InputError, match="no service on 2026-03-07"):
        api.plan(Traces(tmp_path / "feed.zip", start="2026-03-07 08:00"), Area(), Goal())


def test_frequencies_start_a_run_at_each_headway_before_their_end(run):
    rows = [
        "trip_id,start_time,end_time,headway_secs",
        "a,6:00:00,7:00:00,1800",
        "a,7:00:00,7:20:01,600",
    ]
    starts = (
        run(files={"frequencies": rows})
        .output.table.groupby("vehicle", observed=True)["time"]
        .min()
    )
    assert starts.dt.strftime("%H:%M").tolist() == ["06:00", "06:30", "07:00", "07:10", "07:20"]


def test_exceptions_change_the_calendar_and_may_stand_alone(run, log):
    files = {
        "trips": ["route_id,service_id,trip_id", "ra,w,a", "rb,x,b", "rb,x,b2"],
        "calendar_dates": [
            "service_id,date,exception_type",
            "w,20260302,2",
            "x,20260305,1",
            "x,20260307,1",
        ],
    }
    trips = dict.fromkeys(("a", "b", "b2"), ONE["a"])
    runs = [
        run(trips=trips, files=files, date=day).trips for day in (None, "2026-03-03", "20260307")
    ]
    assert runs == [3, 1, 2]
    assert "busiest weekday is taken: 2026-03-05." in log.text
    with pytest.raises(
        InputError, match="from 2026-03-03 to 2026-03-31.*such as: 2026-03-03, 2026"
    ):
        run(trips=trips, files=files, date="2026-03-02")
    assert run(trips=trips, files={**files, "calendar": None}).trips == 2
    with pytest.raises(InputError, match="lacks calendar.txt / calendar_dates.txt"):
        run(files={"calendar": None})


def test_lines_and_route_types_are_chosen_and_subways_are_warned_of(run, log):
    routes = [
        "route_id,route_short_name,route_long_name,route_type",
        "ra,1,,700",
        "rb,1,,0",
        "rc,,Red,401",
    ]
    given = {"trips": dict.fromkeys("abc", ONE["a"]), "files": {"routes": routes}}

    def lines(**settings):
        return sorted(run(**given, **settings).output.table["line"].unique())

    assert lines(route_types="bus, 0") == lines(lines="1") == ["1 (ra)", "1 (rb)"]
    assert not log.warned("subways")
    assert lines(lines="red") == lines(lines="rc") == ["Red"]
    assert log.warned("under ground: Red.")
    with pytest.raises(InputError, match='LINES names "7", which is not in the feed'):
        lines(lines="1,7")


def test_the_runs_of_a_block_are_one_bus_unless_they_overlap(run):
    trips = {"a1": ONE["a"], "b": ["C 08:10:00", "A 08:18:00"], "a2": ONE["a"], "a3": ONE["a"]}
    rows = [
        "route_id,service_id,trip_id,block_id",
        "ra,w,a1,7",
        "rb,w,b,7",
        "ra,w,a2,8",
        "ra,w,a3,8",
    ]
    result = run(trips=trips, files={"trips": rows}, by_block=True)
    assert (result.trips, set(result.output.table["vehicle"])) == (4, {"block 7", "a2", "a3"})


def test_broken_references_and_runs_with_one_stop_are_counted(run, log):
    trips = {
        "a": ["A 08:00:00", "Z 08:01:00", "C 08:08:00"],
        "a1": ["A 08:00:00"],
        "a2": ONE["a"],
        "a3": ONE["a"],
    }
    rows = ["route_id,service_id,trip_id", "ra,w,a", "ra,w,a1", "gone,w,a2"]
    assert run(trips=trips, files={"trips": rows}).trips == 1
    for said in (
        "is repeated: 1",
        "unknown trip: 2",
        "position or sequence: 1",
        "two timed stops: 1",
    ):
        assert log.warned(said)


@pytest.mark.parametrize("form", ["subfolder", "folder", "untidy"])
def test_an_untidy_feed_gives_the_same_fixes(form, tmp_path):
    trips = {"a": ["A 8:00:00", "B", "C 8:08:00"], "b": ["C 9:00:00", "B 9:01:00", "A 9:08:00"]}
    files = feeds.files_of(STOPS, trips, [(0, 0), (2000, 9), (4000, 0), (0, 0)])
    tidy = api.timetable(feeds.write(tmp_path / "tidy.zip", files)).output.table
    if form == "untidy":
        for name, (header, *rows) in files.items():
            text = io.StringIO()
            cells = [[f" {cell} " for cell in row.split(",")] for row in rows[::-1]]
            csv.writer(text, quoting=csv.QUOTE_ALL).writerows(cells)
            files[name] = ["\ufeff" + header.replace(",", ", ") + "\r", text.getvalue()]
    path = feeds.write(tmp_path / "feed.zip", files, "gtfs/" * (form != "untidy"))
    if form == "folder":
        zipfile.ZipFile(path).extractall(path := tmp_path / "extracted")
    table = api.timetable(path).output.table.sort_values(["vehicle", "time"], ignore_index=True)
    assert table.equals(tidy)
    assert api.plan(Traces(path), Area(), Goal(1)).vehicles == 2


@pytest.mark.parametrize("by", ["roads", "study_area"])
def test_a_national_feed_is_cut_to_the_place(run, by, log):
    stops = {**STOPS, **{f"F{km}": (1000 * km, 0) for km in (10, 20, 30, 90)}}
    far = [f"F{km} 09:{km // 3:02}:00" for km in (10, 20, 30, 90)]
    place = {
        "roads": toys.lines([(0, 0), (4000, 0)]),
        "study_area": toys.shaped(Kind.POLYGON, [toys.box(0, -50, 4000, 50)]),
    }
    result = run(stops, {"a": [*ONE["a"], *far], "b": far[1:]}, area=Area(**{by: place[by]}))
    assert result.trips == 1
    assert result.output.shapes.x.max() - toys.EAST == pytest.approx(10_000, abs=1)
    assert "or the study area: 1." in log.text


@pytest.mark.parametrize(
    ("feed", "date", "runs", "lines", "hours"),
    [
        ("sample-feed-1", "2007-06-05", 140, 4, 58.07),
        ("sample-feed-1", "2007-06-09", 144, 5, 62.07),
        ("poa_eptc", "2019-05-13", 2374, 115, 1916.4),
        ("poa_eptc", "2019-05-01", 1053, 61, 807.93),
    ],
)
def test_real_feeds_have_the_runs_that_another_program_counts(data, feed, date, runs, lines, hours):
    result = api.timetable(data / "gtfs" / f"{feed}.zip", date=date)
    times = result.output.table.groupby("vehicle", observed=True)["time"]
    driven = (times.max() - times.min()).sum().total_seconds() / 3600
    assert (result.trips, result.line_count, round(driven, 2)) == (runs, lines, hours)


def test_a_service_that_the_calendar_has_twice_is_counted(run, log):
    rows = [f"w,1,1,1,1,1,0,0,2026{month}01,2026{month}30" for month in ("03", "04")]
    run(files={"calendar": [f"service_id,{feeds.WEEK},start_date,end_date", *rows]})
    assert log.warned("calendar rows that repeat an earlier one's service: 1")


def test_a_folder_of_traces_is_not_taken_for_the_feed_in_its_subfolder(tmp_path):
    with zipfile.ZipFile(feeds.write(io.BytesIO(), feeds.files_of(STOPS, ONE), "gtfs/")) as feed:
        feed.extractall(tmp_path)
    assert is_feed(tmp_path)
    (tmp_path / "monday.csv").touch()
    assert not is_feed(tmp_path)
