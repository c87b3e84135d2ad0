import numpy as np
import pytest

from rsu_plugin.fixes.fixes import Fixes
from rsu_plugin.geo.fast_projection import Projector
from rsu_plugin.geo.projection import Plane
from rsu_plugin.paths.paths import REPEATED, JoinRules, make_paths

RULES = JoinRules(Projector(None, Plane(None)), 300, 250 / 3.6)
ROUTES = {
    "west": lambda t: -15.0 * t + 0j,
    "corner": lambda t: np.where(t < 100, -15j * t, -1500j - 15 * (t - 100)),
    "bend": lambda t: 200 * np.exp(1j * t / 15),
}
ORDERS = {
    "oldest first": lambda count: np.arange(count),
    "newest first": lambda count: np.arange(count)[::-1],
    "shuffled": np.random.default_rng(3).permutation,
}


def joined(time, places, order=slice(None), vehicle=None):
    vehicle = np.zeros(len(time), dtype=np.uint64) if vehicle is None else vehicle
    fixes = Fixes(vehicle, time.astype(float), places.real, places.imag)
    return make_paths(fixes.take(order), RULES)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize(
    ("route", "interval"),
    [("west", 10), ("west", 30), ("west", 0.25), ("corner", 10), ("corner", 1), ("bend", 2)],
)
def test_the_fixes_of_a_minute_are_joined_in_their_true_order(route, interval, order):
    time = np.arange(30, 270, interval)
    places = ROUTES[route](time)
    paths, _ = joined(time // 60 * 60, places, ORDERS[order](len(time)))
    assert (paths.x + 1j * paths.y).tolist() == places.tolist()
    assert paths.joined[:-1].all()
    assert paths.time == pytest.approx(time, abs=0.01)


@pytest.mark.parametrize("order", ["oldest first", "newest first"])
def test_a_u_turn_within_a_minute_keeps_the_order_of_the_rows(order):
    time = np.arange(0, 300, 10)
    places = -10 * np.abs(time - 150) + 8j * (time > 150)
    paths, _ = joined(time // 60 * 60, places, ORDERS[order](len(time)))
    assert paths.x.tolist() == places.real.tolist()


def test_a_long_step_gets_the_time_that_it_needs():
    time = np.array([0, 1, 2, 3, 4, 5, 55, 56, 57, 60, 90])
    assert joined(time // 60 * 60, 15 * time + 0j)[0].joined[:-1].all()


def test_repeats_are_counted_and_a_jump_is_dropped():
    time = np.arange(0, 180, 10)
    places = -15 * time + 9000j * (time == 80)
    paths, counts = joined(np.tile(time // 60 * 60, 2), np.tile(places, 2))
    assert counts.skipped[REPEATED] == 18
    assert paths.x.tolist() == np.delete(places.real, 8).tolist()
    assert paths.joined[:-1].all()


def test_each_vehicle_is_judged_by_its_own_times():
    time, vehicle = np.array([0, 0, 60, 60, 0, 0, 61]), np.array([1, 1, 1, 1, 2, 2, 2], np.uint64)
    paths, _ = joined(time, 10 * np.arange(7) + 0j, vehicle=vehicle)
    assert paths.time.tolist() == [0, 30, 60, 90, 0, 0, 61]
