import pytest
import toys
from hypothesis import given, settings
from hypothesis import strategies as st
from traffic_contract import ZONES, check_traffic

from rsu_plugin.api import Area, CancelledError, Feedback, Goal, Strategy, Traces, plan
from rsu_plugin.paths.store.held import HeldHere
from rsu_plugin.visits import study
from rsu_plugin.visits.split_visits import SplitVisits
from rsu_plugin.visits.visits import Visits

ROUTE = st.lists(st.integers(0, ZONES - 1), unique=True)
PARTS = st.lists(st.lists(ROUTE, min_size=1, max_size=4), min_size=1, max_size=3)


def split(parts, feedback=Feedback()):  # noqa: B008
    held = HeldHere([toys.visits_of(part, ZONES).compact() for part in parts])
    return SplitVisits(held, feedback)


def whole(parts):
    return toys.visits_of([route for part in parts for route in part], ZONES)


@pytest.mark.parametrize("kind", [whole, split])
@settings(max_examples=8)
@given(PARTS, ROUTE, ROUTE, st.lists(st.integers(0, 11)))
def test_each_kind_keeps_the_contract_of_traffic(kind, parts, plan, other, kept):
    routes = [route for part in parts for route in part]
    kept = sorted(vehicle for vehicle in kept if vehicle < len(routes))
    # The plans extend those before, and then do not.
    check_traffic(kind(parts), routes, [plan[:1], plan, other], kept)


def test_a_place_far_down_a_long_route_is_found():
    onward, arriving = toys.visits_of([list(range(200)), list(range(300))[::-1]]).through(0)
    assert onward.tolist() == [0] + [1] * 199 + [0] * 100
    assert arriving.tolist() == [0] + [1] * 299


def test_any_question_to_the_parts_can_be_cancelled():
    stop = []
    visits = split([[[0]], [[1]]], Feedback(cancelled=lambda: bool(stop)))
    stop.append(True)
    with pytest.raises(CancelledError):
        visits.summed(Visits.gains, [0])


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
        units = plan(traces, Area(), goal, feedback=log.feedback, folds=0).output
        return units.table.to_csv(), log.text

    expected, gathered, gather = planned(), [], SplitVisits.gathered
    monkeypatch.setattr("rsu_plugin.paths.store.store.BATCH_FIXES", 4000)
    monkeypatch.setattr(study, "_WHOLE_VISITS", 0)
    monkeypatch.setattr(study, "_PART_VISITS", 1500)
    monkeypatch.setattr(
        SplitVisits, "gathered", lambda of: gathered.append(gather(of)) or gathered[-1]
    )
    assert (planned(), len(set(map(id, gathered)))) == (expected, gathers)
