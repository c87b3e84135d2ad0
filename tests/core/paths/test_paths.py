import pytest
import toys

from rsu_plugin.api import Area, Fill, Goal, InputError, Traces, plan

#: One row of ten cells.
STREET = Area(roads=toys.lines([(1, 50), (999, 50)]), cell_size=100)


def cells(rows, log=None, area=STREET, **settings):
    traces = Traces(traces=toys.fixes([("v", *row) for row in rows]), **settings)
    return toys.routes_of(traces, area, log and log.feedback)["v"]


def test_neighbours_are_joined_through_the_cells_between():
    assert cells([(0, 50, 50), (60, 350, 50)]) == [0, 1, 2, 3]


def test_fill_none_counts_the_fixes_alone():
    assert cells([(0, 50, 50), (60, 350, 50)], fill=Fill.NONE) == [0, 3]


@pytest.mark.parametrize(("seconds", "expected"), [(300, [0, 1, 2]), (301, [0, 2])])
def test_a_gap_longer_than_max_gap_is_not_joined(seconds, expected):
    assert cells([(0, 50, 50), (seconds, 250, 50)]) == expected


@pytest.mark.parametrize(("speed", "expected"), [(73, [0, 1, 2]), (71, [0, 2])])
def test_a_step_faster_than_max_speed_is_not_joined(speed, expected):
    assert cells([(0, 50, 50), (10, 250, 50)], max_speed=speed) == expected  # 72 km/h


def test_a_lone_jump_is_dropped_and_its_neighbours_are_joined(log):
    assert cells([(0, 50, 50), (5, 950, 50), (10, 250, 50)], log) == [0, 1, 2]
    assert "Rows read: 3; used: 2; skipped: 1." in log.infos


def test_a_good_fix_between_two_jumps_is_kept():
    assert cells([(0, 50, 50), (2, 950, 50), (4, 150, 50), (6, 950, 50), (8, 250, 50)]) == [0, 1, 2]


def test_a_jump_that_stays_keeps_both_sides():
    assert cells([(0, 50, 50), (2, 950, 50), (4, 850, 50)]) == [0, 9, 8]


def test_repeats_are_counted_once(log):
    assert cells([(0, 50, 50), (0, 50, 50), (9, 150, 50)], log) == [0, 1]
    assert "Skipped 1: repeats another fix." in log.text


def test_fixes_of_one_instant_follow_on_from_the_one_before():
    westward = [(0, 410, 50), (1, 260, 50), (1, 310, 50), (1, 360, 50)]
    assert cells(westward) == cells(westward[::-1]) == [4, 3, 2]


@pytest.mark.parametrize("at", [0, 2, 4])
def test_a_jump_of_100_km_does_not_stretch_the_grid(log, at):
    rows = [(10 * k, 50 + 100 * k, 50) for k in range(4)]
    rows.append((10 * at - 5, 100_000, 50))
    assert cells(rows, log, Area(cell_size=100)) == [0, 1, 2, 3]
    assert "Grid: 4 x 1 cells" in log.text


def test_a_far_away_vehicle_is_a_stray(log):
    rows = [*toys.PAPER, *(("lab", 10 * k, 600_000, 900_000 + k) for k in range(5))]
    assert (
        plan(
            Traces(traces=toys.fixes(rows)), Area(cell_size=100), Goal(1), feedback=log.feedback
        ).vehicles
        == 165
    )
    assert "never in the study area: 1." in log.text


def test_split_trips_counts_each_trip_and_is_suggested_for_fleets(log):
    layer = toys.fixes([("bus", day * 86_400 + k, 50 + k, 50) for day in range(3) for k in (0, 60)])
    assert plan(Traces(traces=layer), STREET, Goal(1), feedback=log.feedback).vehicles == 1
    assert log.warned("SPLIT_TRIPS")
    assert plan(Traces(traces=layer, split_trips=True), STREET, Goal(1)).vehicles == 3


def test_an_id_that_only_numbers_the_rows_is_not_taken_for_the_vehicle():
    layer = toys.points(
        [(50, 50), (60, 50), (70, 50)], id=[1, 2, 3], kennung=["a"] * 3, time=[1, 2, 3]
    )
    with pytest.raises(InputError, match="just one fix"):
        toys.routes_of(layer, STREET)


@pytest.mark.parametrize(("seconds", "trips"), [(2, 1), (301, 2)], ids=["jump", "pause"])
def test_a_trip_ends_at_a_pause_but_not_at_a_jump(seconds, trips):
    rows = [(0, 50), (10, 60), (10 + seconds, 950), (20 + seconds, 940)]
    traces = Traces(traces=toys.fixes([("v", *row, 50) for row in rows]), split_trips=True)
    assert plan(traces, STREET, Goal(1)).vehicles == trips


@pytest.mark.parametrize(("km", "vehicles"), [(150, 166), (250, 165)])
def test_a_group_apart_needs_one_percent_of_the_fixes_for_every_100_km(km, vehicles):
    village = [(999, 10 * k, 1000 * km, 50 + k) for k in range(5)]  # 5 of 270 fixes: 1.85 %
    traces = Traces(traces=toys.fixes([*toys.PAPER, *village]))
    assert plan(traces, Area(cell_size=1000), Goal(1)).vehicles == vehicles
