import json
import math
from statistics import median

import numpy as np
import pytest
import toys
from hypothesis import given
from hypothesis import strategies as st

from rsu_plugin.api import Area, Goal, InputError, Traces, evaluate, plan
from rsu_plugin.fixes.fixes import Fixes
from rsu_plugin.paths.stops import standing_steps


def steadied(rows):
    places = [row[1:] for row in rows]
    result = list(places)
    for k in range(1, len(rows) - 1):
        middle = tuple(map(median, zip(*places[k - 1 : k + 2])))
        result[k] = middle if math.dist(middle, places[k]) <= 200 else places[k]
    return result


def standing_by_loop(rows, seconds):
    """For one vehicle's (time, x, y)."""
    places, standing = steadied(rows), [False] * len(rows)
    for first, (start, *_) in enumerate(rows):
        last = next((k for k, row in enumerate(rows) if row[0] - start > seconds), None)
        if last is not None and math.dist(places[first], places[last]) <= 50:
            sides = [max(it) - min(it) for it in zip(*places[first : last + 1])]
            if math.hypot(*sides) <= 100:
                standing[first:last] = [True] * (last - first)
    return standing


MOVES = st.sampled_from([0, 0, 0, 7, -7, 31, -31, 90, -90, 400, -400])
STEPS = st.lists(
    st.tuples(st.sampled_from([0, 1, 10, 10, 60, 400]), MOVES, MOVES), min_size=1, max_size=40
)


@given(st.lists(STEPS, min_size=1, max_size=4), st.sampled_from([5, 60, 130, 600]))
def test_stops_are_those_of_a_loop_over_each_vehicle_alone(vehicles, seconds):
    each = [np.cumsum(steps, axis=0).astype(float) for steps in vehicles]
    vehicle = np.repeat(np.arange(len(each)), [len(rows) for rows in each])
    found = standing_steps(Fixes(vehicle, *np.concatenate(each).T), seconds)
    assert found.tolist() == [
        it for rows in each for it in standing_by_loop(rows.tolist(), seconds)
    ]


def with_stop(seconds, interval=10, noise=0.0):
    """Two minutes east, a stop, and two minutes east again."""
    parked = np.arange(120 + interval, 120 + seconds, interval)
    off = np.random.default_rng(1).normal(0, noise, (len(parked), 2))
    if noise:
        off[5::37] += 110  # reflections
    return [
        *(("v", t, 10 * t, 0) for t in range(0, 121, 10)),
        *(("v", t, 1200 + dx, dy) for t, (dx, dy) in zip(parked, off)),
        *(("v", 120 + seconds + t, 1200 + 10 * t, 0) for t in range(0, 121, 10)),
    ]


def trips(rows, log, max_stop=600):
    """The seconds of each."""
    traces = Traces(traces=toys.fixes(rows), split_trips=True, max_stop=max_stop)
    scored = evaluate(toys.points([(50, 0)]), traces, Area(range=100), feedback=log.feedback)
    return scored.per_vehicle.table["trip_s"].tolist()


@pytest.mark.parametrize(("seconds", "expected"), [(600, [840]), (610, [120, 120])])
def test_only_a_stop_longer_than_max_stop_ends_a_trip(log, seconds, expected):
    assert trips(with_stop(seconds), log) == expected


def test_the_standing_is_counted_in_the_log_and_is_no_fault(log):
    trips(with_stop(3600), log)
    assert "Skipped 359: the vehicle stands for longer than MAX_STOP." in log.infos
    assert not log.warnings


@pytest.mark.parametrize(("interval", "noise"), [(1, 12), (10, 15), (120, 10), (900, 5)])
def test_noise_round_a_parked_vehicle_makes_no_trips(log, interval, noise):
    assert trips(with_stop(7200, interval, noise), log) == pytest.approx([120, 120], abs=20)


def test_a_slow_crawl_is_one_trip(log):
    assert trips([("v", t, t / 10, 0) for t in range(0, 3601, 10)], log) == [3600]


def test_a_drive_round_the_block_is_not_standing(log):
    rows = [("v", t, 100 * math.cos(t / 20), 100 * math.sin(t / 20)) for t in range(0, 1801, 10)]
    assert trips(rows, log) == [1800]


def test_a_vehicle_that_only_stands_is_no_trip(log):
    parked = [("p", t, 300, 0) for t in range(0, 1000, 100)]
    assert trips([*parked, *with_stop(60)], log) == [300]
    with pytest.raises(InputError, match="Skipped 10: the vehicle stands"):
        trips(parked, log)


def test_max_stop_needs_split_trips():
    with pytest.raises(InputError, match="Turn on SPLIT_TRIPS"):
        Traces("a.csv", max_stop=600)


@pytest.mark.parametrize("max_stop", [None, 600])
def test_the_rasters_record_max_stop_only_when_it_is_set(tmp_path, max_stop):
    traces = Traces(traces=toys.fixes(with_stop(60)), split_trips=True, max_stop=max_stop)
    plan(traces, Area(), Goal(1), density=tmp_path / "d.tif")
    settings = json.loads(
        pytest.importorskip("osgeo.gdal")
        .Open(str(tmp_path / "d.tif"))
        .GetMetadataItem("RSU_SETTINGS")
    )
    assert settings.get("max_stop", "absent") == (max_stop or "absent")
