"""Each warning on simulated traces of its kind, with its remedy, and on a near miss."""

import re

import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin.api import Area, Fill, Goal, Traces, compare, plan
from rsu_plugin.outputs.reports.page import Report

AREA = Area(cell_size=1000)


def said(rows, area=AREA, **settings):
    """The warnings but that of long steps, and the vehicles."""
    log, layer = toys.Log(), toys.fixes(rows) if isinstance(rows, list) else rows
    result = plan(Traces(traces=layer, **settings), area, Goal(1), feedback=log.feedback)
    return " ".join(it for it in log.warnings if "typical step" not in it), result.vehicles


def suggested(name, text):
    return int(re.search(rf"{name}(?:, for example)? to (\d+)", text)[1])


def fleet(times, metres=lambda t: 8 * t, count=5):
    """Vehicles that drive east, each on its own road."""
    return [(v, t, metres(t), 500 + 1000 * v) for v in range(count) for t in times]


@pytest.mark.parametrize(
    "times",
    [
        [t for t in range(0, 3600, 120) if t % 1080 not in (360, 480, 600)],
        range(0, 4000, 610),
        [t for t in range(0, 1500, 10) if not 500 < t < 930],
    ],
    ids=["missed reports", "slow feed", "tunnel"],
)
def test_trips_cut_into_pieces_are_mended_by_the_suggested_gap(times):
    text, _ = said(fleet(times), split_trips=True)
    assert "cut trips into pieces" in text
    assert said(fleet(times), split_trips=True, max_gap=suggested("MAX_GAP", text)) == ("", 5)


@pytest.mark.parametrize(("pause", "moved"), [(400, 20), (5000, 3000)])
def test_real_pauses_between_trips_are_quiet(pause, moved):
    times = [*range(0, 601, 30), *range(600 + pause, 1200 + pause, 30)]
    rows = fleet(times, lambda t: 8 * t if t <= 600 else 8 * (t - pause) + moved)
    assert said(rows, split_trips=True) == ("", 10)


def test_the_suggested_gap_mends_the_real_buses(data):
    def run(**settings):
        log = toys.Log()
        traces = Traces(data / "austin" / "2016-11-25.csv", split_trips=True, **settings)
        plan(traces, Area(), Goal(1), feedback=log.feedback)
        return log.text

    assert "into pieces" not in run(max_gap=suggested("MAX_GAP", run()))


def test_following_the_depot_warning_keeps_the_trips_of_real_buses_whole(data):
    def run(**settings):
        log = toys.Log()
        result = plan(Traces(data / "austin", **settings), Area(), Goal(), feedback=log.feedback)
        return [text for text in log.warnings if "MAX_" in text], result.coverage

    gaps, days, depot = run()[0]
    assert "not joined: 25 %" in gaps
    gap, stop = suggested("MAX_GAP", depot), suggested("MAX_STOP", depot)
    assert suggested("MAX_GAP", gaps) == suggested("MAX_GAP", days) == gap
    warnings, coverage = run(split_trips=True, max_gap=gap, max_stop=stop)
    assert (warnings, coverage > 90) == ([], True)


def every(count, pause, interval=120, metres=500):
    """Five vehicles that go equally far in each step. One step in `count` is a pause."""
    steps = range(4 * count + 1)
    times = [interval * step + (pause - interval) * (step // count) for step in steps]
    return fleet(times, lambda t: metres * times.index(t))


@pytest.mark.parametrize(
    ("rows", "percent"),
    [(every(4, 360), 25), (every(4, 360, metres=70), 25), (every(8, 1500, 10, 120), 12)],
    ids=["missed reports", "crawling", "bursts"],
)
def test_many_gaps_are_mended_by_the_suggested_gap(rows, percent):
    text, _ = said(rows)
    assert f"longer than MAX_GAP, and are not joined: {percent} %" in text
    assert said(rows, max_gap=suggested("MAX_GAP", text)) == ("", 5)


def test_gaps_that_are_few_or_hide_no_driving_are_quiet():
    for rows in (every(20, 360), every(4, 7200), every(4, 360, metres=5)):
        assert "not joined" not in said(rows)[0]
    assert said(every(4, 360), fill=Fill.NONE) == ("", 5)


def test_many_steps_that_are_too_fast_are_pointed_out():
    rows = fleet(range(0, 130, 10), lambda t: 8 * t + 700 * (t // 40))
    assert "faster than MAX_SPEED, and are not joined: 25 %" in said(rows)[0]
    assert said(rows, max_speed=300) == ("", 5)


def test_advice_to_split_trips_names_the_gap_that_keeps_them_whole():
    day = every(4, 360)
    rows = day + [(v, t + 90_000, x, y) for v, t, x, y in day]
    advice = said(rows)[0].partition("more than a day")[2]
    assert said(rows, split_trips=True, max_gap=suggested("MAX_GAP", advice)) == ("", 10)
    assert "MAX_GAP" not in said(rows, max_gap=400)[0]


def test_advice_at_a_depot_names_the_gap_that_keeps_trips_whole():
    rows = yard(range(0, 400, 5)) + [(v, t, x, y + 3000) for v, t, x, y in every(4, 360)]
    advice = said(rows)[0].partition("as at a depot")[2]
    gap, stop = suggested("MAX_GAP", advice), suggested("MAX_STOP", advice)
    assert said(rows, split_trips=True, max_gap=gap, max_stop=stop) == ("", 11)


def with_stop(seconds):
    return fleet(range(0, 1200 + seconds, 30), lambda t: 8 * (t - np.clip(t - 600, 0, seconds)))


def test_parked_vehicles_are_mended_by_the_suggested_stop():
    text, vehicles = said(with_stop(2400), split_trips=True)
    assert ("never split" in text, vehicles) == (True, 5)
    assert said(with_stop(2400), split_trips=True, max_stop=suggested("MAX_STOP", text)) == ("", 10)


def test_a_wait_at_a_red_light_is_quiet():
    assert said(with_stop(150), split_trips=True) == ("", 5)


def yard(times, passing=0):
    """Six vehicles stand in a yard, and then leave it. Others drive past."""
    rng = np.random.default_rng(0)
    rows = [(f"s{v}", t, *rng.normal(500, 5, 2)) for v in range(6) for t in times]
    for v in range(6):
        way = 10 * np.exp(1j * v)
        rows += [
            (f"s{v}", times[-1] + t, 500 + t * way.real, 500 + t * way.imag) for t in (60, 120)
        ]
    return rows + [(f"p{v}", t, 9 * t, 700) for v in range(passing) for t in (0, 60, 120)]


@pytest.mark.parametrize(
    ("times", "split"),
    [(range(0, 400, 5), False), (range(0, 800, 60), True), (range(0, 4000, 600), True)],
)
def test_a_unit_at_a_depot_is_mended_by_the_suggested_stop(times, split):
    text, _ = said(yard(times), split_trips=split)
    assert "standing vehicles, as at a depot: rank 1." in text
    assert said(yard(times), split_trips=True, max_stop=suggested("MAX_STOP", text)) == ("", 6)


def test_a_depot_is_seen_from_a_site_too():
    assert "depot" in said(yard(range(0, 400, 5)), Area(sites=toys.points([(600, 500)])))[0]


def test_a_depot_beside_a_busier_road_is_quiet():
    assert said(yard(range(0, 400, 5), passing=7)) == ("", 13)


def test_a_car_park_where_trackers_are_switched_off_is_quiet():
    assert said(yard([0, 10, 7200, 7210]), split_trips=True) == ("", 12)


@pytest.mark.usefixtures("_solver_in_this_process")
def test_compare_names_the_strategies_that_choose_a_depot(log):
    compare(Traces(traces=toys.fixes(yard(range(0, 400, 5)))), AREA, Goal(1), feedback=log.feedback)
    assert log.warned("Greedy. Units that see mostly standing")


@pytest.mark.parametrize(
    ("east", "suffix", "settings", "hours"),
    [
        (127, "Z", {"hours": "6-7"}, "UTC+9"),
        (-87, "+00:00", {"start": "2026-03-02 05:00"}, "UTC-5"),
        (127, "Z", {}, None),
        (127, "Z", {"hours": "15-16", "time_zone": "Asia/Tokyo"}, None),
        (127, "Z", {"end": "2026-03-02T18:00+09:00"}, None),
        (127, "+09:00", {"hours": "6-7"}, None),
        (127, "", {"hours": "6-7"}, None),
        (-21, "Z", {"hours": "6-7"}, None),
    ],
)
def test_hours_that_go_by_utc_far_from_greenwich(east, suffix, settings, hours):
    table = toys.degrees(fleet(range(0, 100, 10)))
    table = table.assign(lon=table["lon"] + east, time=table["time"].str[:-1] + suffix)
    text, _ = said(table, **settings)
    assert (hours in text and "TIME_ZONE" in text) if hours else not text


def mixed(sparse, times=(0, 450, 900)):
    rows = [(f"lorry{v}", t, 20 * t, 300 * v) for v in range(sparse) for t in times]
    return rows + fleet(range(0, 600, 10))


def test_most_vehicles_unjoined_is_mended_by_the_suggested_gap():
    text, _ = said(mixed(6))
    assert "no joined step: 6 of 11" in text
    assert said(mixed(6), max_gap=suggested("MAX_GAP", text)) == ("", 11)


def test_unjoined_vehicles_get_the_remedy_for_their_cause():
    assert "check ID_FIELD" in said(mixed(12, [0]))[0]
    assert "raise MAX_SPEED" in said(mixed(6, [0, 60]), max_speed=50)[0]


def test_a_few_unjoined_vehicles_or_no_joining_at_all_are_quiet():
    assert said(mixed(4)) == ("", 9)
    assert said(mixed(6), fill=Fill.NONE) == ("", 11)


@pytest.mark.parametrize("seconds", [120, 300])
def test_ids_that_change_on_a_timer_are_seen_in_a_town(town, seconds):
    fixes = town.fixes.to_geodataframe()
    assert said(fixes)[0] == ""
    vehicle, time = (fixes[name] for name in fixes.columns[:2])
    period = pd.to_datetime(time).dt.floor(f"{seconds}s").astype(str)
    text, _ = said(fixes.assign(**{vehicle.name: vehicle.astype(str) + "-" + period}))
    assert "ids seem to change" in text


def test_signs_in_many_parts_give_the_same_warnings(town, monkeypatch):
    fixes = town.fixes.to_geodataframe()[:3000]
    period = pd.to_datetime(fixes["time"]).dt.floor("120s").astype(str)
    rotated = fixes.assign(vehicle=fixes["vehicle"].astype(str) + "-" + period)
    spring = by_the_clock("2026-03-08 07:50:07", "America/Chicago")
    cases = (rotated, mixed(6), spring)
    expected = [said(it, split_trips=it is spring) for it in cases]
    assert all(text for text, _ in expected)
    monkeypatch.setattr("rsu_plugin.paths.store.store.BATCH_FIXES", 100)
    monkeypatch.setattr("rsu_plugin.paths.warnings.fleet_evidence._IDS_IN_PART", 1)
    assert [said(it, split_trips=it is spring) for it in cases] == expected


def test_heavy_traffic_that_ends_where_other_traffic_starts_is_quiet():
    starts = np.random.default_rng(2).uniform(0, 1800, 800)
    rows = [
        (v, at + t, 10 * (t + v % 2 * 70), 0)
        for v, at in enumerate(starts)
        for t in range(0, 61, 10)
    ]
    assert said(rows) == ("", 800)


def test_a_trip_that_starts_back_from_the_end_of_another_is_quiet():
    rows = fleet(range(0, 301, 10), lambda t: 8 * (150 - abs(t - 150)))
    assert said([(f"{v}-{t > 150}", t, x, y) for v, t, x, y in rows]) == ("", 10)


def by_the_clock(start, zone, times=range(0, 1200, 20), **fleet_settings):
    """Times as a clock in that zone shows them, from an instant in UTC."""
    rows = fleet(times, **fleet_settings)
    time = pd.Timestamp(start, tz="UTC") + pd.to_timedelta([row[1] for row in rows], unit="s")
    return toys.degrees(rows).assign(time=time.tz_convert(zone).strftime("%Y-%m-%d %H:%M:%S"))


@pytest.mark.parametrize("step", [1, -1], ids=["oldest first", "newest first"])
@pytest.mark.parametrize("start", ["2026-03-08 07:50:07", "2026-11-01 06:50:07"])
def test_a_change_of_the_clock_is_mended_by_the_time_zone(start, step):
    table = by_the_clock(start, "America/Chicago")[::step]
    assert f"jump by an hour in the night of {start[:10]}" in said(table, split_trips=True)[0]
    assert said(table, split_trips=True, time_zone="America/Chicago") == ("", 5)


def test_an_hour_without_fixes_is_no_change_of_the_clock():
    times = [t for t in range(0, 4800, 20) if not 600 <= t < 4200]

    def resting(t):
        return 8 * (t - 3600 * (t > 600))

    outage = by_the_clock("2026-03-03 01:50", "UTC", times)
    lunch = by_the_clock("2026-03-03 11:50", "UTC", times, metres=resting)
    rest = by_the_clock("2026-03-03 01:50", "UTC", times, metres=resting)
    other = by_the_clock("2026-03-03 02:20", "UTC", count=1).assign(vehicle=9)
    for table in (outage, lunch, pd.concat([rest, other])):
        assert said(table)[0] == ""


def test_a_late_warning_is_at_the_top_of_the_report(tmp_path, log):
    page = Report(tmp_path / "r.html", {})
    feedback = page.listening(log.feedback)
    for number in range(100):
        feedback.warn(f"file {number}")
    feedback.warn("a depot")
    page.write("title", "answer")
    top = page.path.read_text().split("<h2>")[0]
    assert ("file 0" in top, "file 50" in top, "a depot" in top) == (True, False, True)
