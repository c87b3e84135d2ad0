from itertools import combinations

import numpy as np
import pytest
import toys

from rsu_plugin.api import Area, Goal, InputError, Strategy, Traces, schedule_mobile
from rsu_plugin.geo.shapes import Kind
from rsu_plugin.plan.strategies.exact import why_no_solver

pytestmark = pytest.mark.usefixtures("_solver_in_this_process")

SOUTH, NORTH = 50, 950
AREA = Area(cell_size=100)


def corridors(*windows):
    """In each window of 1200 s, so many vehicles drive the southern and the northern corridor."""
    return Traces(
        traces=toys.fixes(
            (f"{window}-{y}-{k}", 1200 * window + 10 * k + seconds, x, y)
            for window, counts in enumerate(windows)
            for y, count in zip((SOUTH, NORTH), counts)
            for k in range(count)
            for seconds, x in ((0, 10), (60, 490))
        )
    )


SHIFT = corridors((9, 1), (9, 1), (1, 9), (1, 9), (1, 9))


def northings(result):
    return (result.output.shapes.y - toys.NORTH).tolist()


@pytest.mark.parametrize("strategy", Strategy)
def test_a_unit_follows_the_traffic_one_window_late(strategy):
    result = schedule_mobile(SHIFT, AREA, Goal(1, strategy), autonomy=1000)
    windows = result.windows.table
    assert northings(result) == [SOUTH, SOUTH, NORTH, NORTH]
    assert windows["cover_pct"].tolist() == [90, 10, 90, 90]
    assert windows["gain_pct"].tolist()[1:] == [0, 80, 0]
    assert windows["moved_pct"].tolist()[1:] == [0, 100, 0]
    assert str(windows["start_time"][0]) == "2026-03-02 06:20:00+00:00"
    assert (result.moves.shapes.y - toys.NORTH).tolist() == [SOUTH, NORTH]


def test_a_unit_that_cannot_get_there_stays():
    assert northings(schedule_mobile(SHIFT, AREA, Goal(1), autonomy=800)) == [SOUTH] * 4


def test_stationary_units_are_projected_out():
    result = schedule_mobile(SHIFT, AREA, Goal(1, existing=toys.points([(250, SOUTH)])))
    assert northings(result) == [NORTH] * 4
    assert result.coverage == 100


def test_each_pick_gets_a_unit_of_its_own_with_the_least_travel():
    # The first unit could serve either corridor, and is nearer the busy one; the second reaches
    # only that.
    bases = toys.points([(50, 400), (50, -400)])
    result = schedule_mobile(corridors((9, 1), (9, 1)), AREA, Goal(), autonomy=560, bases=bases)
    assert northings(result) == [NORTH, SOUTH]
    assert result.output.table["moved_m"].tolist() == [550, 450]


def test_units_left_over_stay_at_their_base():
    result = schedule_mobile(
        corridors((9, 0), (9, 0)), AREA, Goal(2), bases=toys.points([(50, 60), (50, 500)])
    )
    assert northings(result) == [60, 500]


@pytest.mark.parametrize("zones", ["cells", "sites"])
def test_no_unit_ever_moves_further_than_its_autonomy(town, tmp_path, zones):
    area = Area(town.roads, sites=town.signals if zones == "sites" else None)
    bases = town.signals.to_geodataframe()[:2]
    result = schedule_mobile(
        Traces(traces=town.fixes),
        area,
        Goal(5),
        window=600,
        autonomy=700,
        bases=bases,
        report=tmp_path / "report.html",
    )
    x, y = (axis.reshape(-1, 5) for axis in (result.output.shapes.x, result.output.shapes.y))
    steps = np.hypot(np.diff(x, axis=0), np.diff(y, axis=0))
    assert 400 < steps.max() <= 700
    assert result.moves.table["moved_m"].max() <= 700
    assert f"cover {result.coverage:.1f} %" in (tmp_path / "report.html").read_text()


def test_traces_within_one_window_are_refused():
    with pytest.raises(InputError, match="shorter WINDOW"):
        schedule_mobile(corridors((3, 3)), AREA, Goal(1))


@pytest.mark.parametrize(
    "area", [AREA, Area(sites=toys.points([(50, NORTH)]), range=60)], ids=["cells", "sites"]
)
def test_a_unit_in_the_best_zone_keeps_its_place(area):
    result = schedule_mobile(
        corridors((9, 1), (9, 1)), area, Goal(), autonomy=2000, bases=toys.points([(5, 95)])
    )
    assert (northings(result), result.coverage) == ([95], 90)


@pytest.mark.usefixtures("_pictures_not_drawn")
@pytest.mark.parametrize(("zone", "start"), [("-05:00", "11:20:00+00:00"), ("", "06:20:00")])
def test_times_are_true_utc_where_the_offset_is_known(tmp_path, zone, start):
    rows = toys.degrees([(0, 0, *toys.A), (1, 1300, *toys.A)])
    rows.assign(time=rows["time"].str.replace("Z", zone)).to_csv(tmp_path / "a.csv")
    result = schedule_mobile(
        Traces(tmp_path / "a.csv"), Area(), Goal(1), report=tmp_path / "r.html"
    )
    assert str(result.output.table["start_time"][0]) == f"2026-03-02 {start}"
    assert "2026-03-02 06:20:00" in (tmp_path / "r.html").read_text()


def test_coverage_weighs_each_window_by_its_vehicles():
    result = schedule_mobile(corridors((9, 1), (9, 1), (1, 4), (1, 4)), AREA, Goal(1))
    assert result.windows.table["cover_pct"].tolist() == [90, 20, 80]
    assert result.coverage == pytest.approx(100 * (9 + 1 + 4) / (10 + 5 + 5))


def test_staying_is_scored_where_the_units_stood_a_window_earlier():
    stay = schedule_mobile(SHIFT, AREA, Goal(1)).windows.table["stay_pct"]
    assert stay.tolist() == pytest.approx([np.nan, 10, 10, 90], nan_ok=True)


@pytest.mark.parametrize("strategy", Strategy)
def test_no_unit_moves_along_a_corridor_that_it_covers_already(strategy):
    bases = toys.points([(450, SOUTH), (350, NORTH)])
    result = schedule_mobile(corridors((9, 1), (9, 1)), AREA, Goal(2, strategy), bases=bases)
    assert (len(result.moves), result.coverage) == (0, 100)


@pytest.mark.parametrize("strategy", [Strategy.FPF, Strategy.GREEDY])
@pytest.mark.parametrize("idle", [(50, 500), (50, -300)], ids=["between", "beyond"])
def test_only_the_move_that_gains_is_made(strategy, idle):
    bases = toys.points([(450, SOUTH), idle])
    result = schedule_mobile(corridors((9, 1), (9, 1)), AREA, Goal(2, strategy), bases=bases)
    assert (len(result.moves), result.coverage, northings(result)) == (1, 100, [SOUTH, NORTH])


@pytest.mark.usefixtures("_pictures_not_drawn")
def test_the_fixed_plan_is_made_with_hindsight_on_the_measured_windows(tmp_path, log):
    # The south is busier only if the first window counts, and that one is not measured.
    traces = corridors((30, 1), (9, 1), (1, 9), (1, 9))
    result = schedule_mobile(
        traces, AREA, Goal(1), report=tmp_path / "r.html", feedback=log.feedback
    )
    assert result.windows.table["fixed_pct"].tolist() == [10, 90, 90]
    assert result.windows.table["over_pct"].tolist() == [80, -80, 0]
    assert (result.fixed_coverage, result.gain_over_fixed) == pytest.approx((100 * 19 / 30, 0))
    for text in (log.text, (tmp_path / "r.html").read_text()):
        assert "as many units covers 63.33 %" in text
        assert "not proven to be the best" in text


@pytest.mark.parametrize("seed", range(3))
def test_the_exact_fixed_plan_is_the_best_of_all_within_the_limits(seed, log):
    random, places = np.random.default_rng(seed), [(1000 * site, 0) for site in range(8)]
    # The same twelve vehicles in each of four windows. Site 0 has a unit, and site 1 is excluded.
    # Site 1 is the busiest, and site 7 has traffic only in the window that is not measured.
    chances = np.array([2, 4, 1, 1, 1, 1, 1]) / 11
    later = [[random.choice(7, 2, False, chances) for _ in range(12)] for _ in range(3)]
    routes = [[(7,)] * 12, *later]
    rows = [
        (vehicle, 1200 * window + 500 * step, *places[site])
        for window in range(4)
        for vehicle, route in enumerate(routes[window])
        for step, site in enumerate(route)
    ]
    exclude = toys.shaped(Kind.POLYGON, [toys.box(900, -50, 1100, 50)])
    result = schedule_mobile(
        Traces(traces=toys.fixes(rows), max_gap=60),
        Area(sites=toys.points(places), range=50),
        Goal(2, Strategy.EXACT, existing=toys.points(places[:1]), exclude=exclude),
        autonomy=1500,
        feedback=log.feedback,
    )
    scored = [route for window in later for route in window]
    best = max(toys.covered_by(scored, (0, *pair)) for pair in combinations(range(2, 8), 2))
    assert result.fixed_coverage == pytest.approx(100 * best / 36)
    assert result.gain_over_fixed == pytest.approx(result.coverage - 100 * best / 36)
    assert ("It is proven to be the best fixed plan" in log.text) == (why_no_solver() is None)
