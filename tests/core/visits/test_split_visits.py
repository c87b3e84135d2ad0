import numpy as np
import pytest
import toys
from hypothesis import given
from hypothesis import strategies as st

from rsu_plugin.api import Area, CancelledError, Feedback, Goal, Strategy, Traces, plan
from rsu_plugin.flows.flows import Flows
from rsu_plugin.paths.store_held import HeldHere
from rsu_plugin.visits import split_visits, study
from rsu_plugin.visits.split_visits import SplitVisits, compact

ZONES = 5
ROUTE = st.lists(st.integers(0, ZONES - 1), unique=True)


def split(parts, feedback=Feedback()):  # noqa: B008
    held = HeldHere([compact(toys.visits_of(part, ZONES)) for part in parts])
    return SplitVisits(held, ZONES, feedback)


@given(st.lists(st.lists(ROUTE, min_size=1, max_size=4), min_size=1, max_size=3), ROUTE, ROUTE)
def test_weighted_sums_over_parts_are_those_of_brute_force(parts, plan, other):
    routes = [route for part in parts for route in part]
    visits = split(parts).weighted(np.arange(len(routes)) + 1)

    def weight(holds):
        return sum(number for number, route in enumerate(routes, 1) if holds(route))

    def covered(zones):
        return weight(lambda route: set(route) & set(zones))

    def flow(i, j):
        return weight(lambda route: i in route and j in route[route.index(i) + 1 :])

    every = range(ZONES)
    flows = np.array([[flow(i, j) for j in every] for i in every])
    block = Flows.from_visits(visits).published(3).block(np.arange(ZONES), Feedback())
    assert np.array_equal(
        block.toarray(), np.hstack([flows, flows.T]) * (np.hstack([flows, flows.T]) >= 3)
    )
    assert np.array_equal(visits.through(0), [flows[0], flows[:, 0]])
    for zones in (plan[:1], plan, other):  # which extend those before, and then do not
        left = [covered([*zones, zone]) - covered(zones) for zone in every]
        assert [visits.density_gained(zone, zones)[zone] for zone in every] == left
        assert visits.without(zones).density.tolist() == left
        assert visits.gains(zones).sum() == covered(zones)
        assert visits.covered_by(zones).tolist() == [bool(set(it) & set(zones)) for it in routes]
    assert [it.tolist() for it in np.split(visits.zone, visits.starts[1:-1])] == routes


def test_a_place_far_down_a_long_route_is_found():
    visits = toys.visits_of([list(range(200)), list(range(300))[::-1]])
    assert [it.tolist() for it in visits.visitors(0)] == [[0, 1], [0, 499]]


def test_any_question_to_the_parts_can_be_cancelled():
    stop = []
    visits = split([[[0]], [[1]]], Feedback(cancelled=lambda: bool(stop)))
    stop.append(True)
    with pytest.raises(CancelledError):
        visits.gains([0])


@pytest.mark.parametrize(
    ("goal", "gathers"),
    [
        (Goal(4), False),
        (Goal(4, Strategy.GREEDY, target=100), False),
        (Goal(4, Strategy.SWAPS), True),
    ],
)
def test_a_weighted_plan_from_parts_is_the_same_and_gathers_only_for_a_search(
    town, monkeypatch, goal, gathers
):
    def planned():
        log, traces = toys.Log(), Traces(traces=town.fixes, weight_field="vehicle")
        return plan(traces, Area(), goal, feedback=log.feedback).output.table.to_csv(), log.text

    expected, gathered, gather = planned(), [], split_visits._gathered
    monkeypatch.setattr("rsu_plugin.paths.store.BATCH_FIXES", 4000)
    monkeypatch.setattr(study, "_WHOLE_VISITS", 0)
    monkeypatch.setattr(study, "_PART_VISITS", 1500)
    monkeypatch.setattr(split_visits, "_gathered", lambda *it: gathered.append(1) or gather(*it))
    assert (planned(), len(gathered)) == (expected, gathers)
