"""The strategies against the formulas, and against brute force."""

from dataclasses import replace
from itertools import combinations, permutations

import numpy as np
import pytest
import toys
from hypothesis import given, settings
from hypothesis import strategies as st

from rsu_plugin.api import CancelledError, Feedback, Strategy
from rsu_plugin.flows.coverage import coverage_after_each, estimated, floor
from rsu_plugin.flows.flows import Flows
from rsu_plugin.plan.plan import bound_for, make_plan
from rsu_plugin.plan.strategies import exact
from rsu_plugin.plan.strategies.assignment import still_reachable
from rsu_plugin.plan.strategies.limits import Limits
from rsu_plugin.plan.strategies.problem import Problem
from rsu_plugin.plan.strategies.spacing import Spacing

needs_solver = pytest.mark.skipif(bool(exact.why_no_solver()), reason="scipy has no milp")

ZONES = 8
QUIET = Feedback().muted()
ANYWHERE = Limits(np.ones(ZONES, dtype=bool))
fleets = st.lists(
    st.lists(st.integers(0, ZONES - 1), min_size=1, max_size=4, unique=True),
    min_size=2,
    max_size=30,
)
flags = st.lists(st.booleans(), min_size=ZONES, max_size=ZONES).map(np.array)


@st.composite
def limits(draw):
    cost = draw(
        st.none()
        | st.lists(st.integers(0, 9), min_size=ZONES, max_size=ZONES).map(
            lambda c: np.array(c) / 10
        )
    )
    return Limits(
        draw(flags) | draw(flags),
        tuple(draw(st.lists(st.integers(0, ZONES - 1), max_size=2, unique=True))),
        draw(st.integers(1, 4) | st.none()),
        draw(st.none() | st.integers(1, 25)),
        None if cost is None else draw(st.none() | st.integers(1, 15).map(lambda n: n / 10)),
        cost,
    )


@st.composite
def limits_on_places(draw):
    """The zones lie along a line, and some that can have a unit must have one."""
    x = np.array(draw(st.lists(st.integers(0, 12), min_size=ZONES, max_size=ZONES)), dtype=float)
    within = replace(draw(limits()), spacing=draw(st.sampled_from([None, Spacing(x, 0 * x, 3)])))
    required = []
    for zone in draw(st.lists(st.integers(0, ZONES - 1), max_size=2)):
        required += [zone] * is_allowed([*required, zone], within)
    return replace(within, required=tuple(required))


def planned(strategy, routes, within, weight=None):
    visits = toys.visits_of(routes, len(within.allowed)).weighted(weight)
    return make_plan(strategy, Problem.of_visits(visits, within, 60), QUIET)


def can_be_served(reach, zones):
    return reach is None or any(
        all(reach[unit, zone] for unit, zone in zip(units, zones))
        for units in permutations(range(len(reach)), len(zones))
    )


def is_allowed(zones, within):
    return (
        len(set(zones)) == len(zones) <= (within.units or ZONES)
        and all(within.allowed[zone] and zone not in within.existing for zone in zones)
        and round(within.spent(zones), 9) <= (within.budget or np.inf)
        and can_be_served(within.reach, zones)
        and set(within.required) <= set(zones)
        and not (within.spacing and (np.diff(np.sort(within.spacing.x[list(zones)])) < 3).any())
    )


def merit(routes, zones, within):
    """Meeting the target, then the price if it is met and the coverage if not."""
    covered = toys.covered_by(routes, [*within.existing, *zones])
    return (True, -round(within.spent(zones), 9)) if within.reached(covered) else (False, covered)


def brute_force(routes, within):
    free = [zone for zone in range(ZONES) if within.allowed[zone] and zone not in within.existing]
    sizes = range((within.units or ZONES) + 1)
    plans = (zones for size in sizes for zones in combinations(free, size))
    return max(merit(routes, zones, within) for zones in plans if is_allowed(zones, within))


@given(fleets)
def test_fpf_follows_its_formula(routes):
    density, flow = np.zeros(ZONES), np.zeros((ZONES, ZONES))
    for route in routes:
        density[route] += 1
        for i, j in combinations(route, 2):
            flow[i, j] += 1
    ratio, residual, expected = flow / np.maximum(density, 1)[:, None], density.copy(), []
    while residual.max() > 1e-6:
        x = int(residual.argmax())
        noted = residual[x]
        for i in range(ZONES):
            residual[i] = max(0, residual[i] * (1 - ratio[i, x]) - noted * ratio[x, i])
        residual[x] = 0
        expected.append(x)
    assert planned(Strategy.FPF, routes, ANYWHERE).zones == expected


@given(fleets)
def test_fpf_plus_follows_its_formula(routes):
    visited = toys.visits_of(routes, ZONES).matrix().toarray()
    shared, density = visited.T @ visited, visited.sum(axis=0)
    chosen = planned(Strategy.FPF_PLUS, routes, ANYWHERE).zones
    for k, zone in enumerate(chosen):
        before = chosen[:k]
        independent = density * (1 - shared[:, before] / np.maximum(density, 1)[:, None]).prod(
            axis=1
        )
        least_squares = density - shared[:, before] @ np.linalg.solve(
            shared[np.ix_(before, before)], density[before]
        )
        assert (independent * least_squares)[zone] == pytest.approx(
            (independent * least_squares).max()
        )


def test_with_many_units_fpf_plus_follows_its_formula_and_takes_the_first_of_equal_zones():
    visited = np.tile(np.random.default_rng(0).random((600, 67)) < 0.03, 2)
    routes = [np.flatnonzero(row) for row in visited]
    chosen = planned(Strategy.FPF_PLUS, routes, Limits(np.ones(134, dtype=bool), units=60)).zones
    assert (len(chosen), max(chosen) < 67) == (60, True)
    shared, density, before = visited.T @ (1.0 * visited), visited.sum(axis=0), chosen[:-1]
    independent = density * (1 - shared[:, before] / density[:, None]).prod(axis=1)
    explained = shared[:, before] @ np.linalg.solve(shared[np.ix_(before, before)], density[before])
    assert chosen[-1] == (independent * (density - explained))[:67].argmax()


@pytest.mark.parametrize("kind", ["units", "budget", "target", "dear target", "spacing", "given"])
def test_swaps_are_never_worse_than_a_simpler_strategy(kind):
    x, beaten = np.arange(12.0), 0
    for seed in range(100):
        random = np.random.default_rng(seed)
        routes = [np.flatnonzero(row) for row in random.random((40, 12)) < 0.25]
        cost, weight = 1.0 * random.integers(1, 6, 12), random.integers(1, 2 + seed % 3, 40)
        given = {
            "units": {"units": 4},
            "budget": {"budget": 10, "cost": cost},
            "target": {"target": 0.8 * weight.sum()},
            "dear target": {"target": 0.8 * weight.sum(), "cost": cost},
            "spacing": {"units": 4, "spacing": Spacing(x, 0 * x, 3)},
            "given": {"units": 5, "required": (0,), "existing": (1,)},
        }
        within = Limits(np.ones(12, dtype=bool), **given[kind])
        problem = Problem.of_visits(toys.visits_of(routes, 12).weighted(weight), within)
        problem = replace(problem, neighbours=lambda zone: np.array([zone - 1, zone + 1]))
        repeated = [route for route, count in zip(routes, weight) for _ in range(count)]
        plans = {it: make_plan(it, problem, QUIET).zones for it in {*Strategy} - {Strategy.EXACT}}
        merits = {strategy: merit(repeated, zones, within) for strategy, zones in plans.items()}
        assert merits.pop(Strategy.SWAPS) >= max(merits.values())
        beaten += merits[Strategy.GREEDY] < max(merits.values())
    assert beaten


@given(fleets)
def test_greedy_takes_the_most_uncovered_vehicles_and_ties_go_to_the_lowest(routes):
    expected = []
    while toys.covered_by(routes, expected) < len(routes):
        expected.append(
            max(range(ZONES), key=lambda zone: toys.covered_by(routes, [*expected, zone]))
        )
    assert planned(Strategy.GREEDY, routes, ANYWHERE).zones == expected


@needs_solver
@pytest.mark.usefixtures("_solver_in_this_process")
@settings(max_examples=2 * settings().max_examples)
@given(fleets, limits())
def test_exact_equals_brute_force_and_every_strategy_keeps_to_the_limits(routes, within):
    plans = [planned(strategy, routes, within) for strategy in toys.USUAL]
    assert all(is_allowed(plan.zones, within) for plan in plans)
    greedy, swaps, best = (merit(routes, plan.zones, within) for plan in plans[Strategy.GREEDY :])
    assert greedy <= swaps <= best == brute_force(routes, within)
    assert plans[Strategy.EXACT].proven


@needs_solver
@pytest.mark.usefixtures("_solver_in_this_process")
@given(fleets, limits_on_places(), st.data())
def test_whole_weights_equal_repeated_vehicles_with_required_zones_and_spacing(
    routes, within, data
):
    times = [1, *(data.draw(st.integers(0, 4)) for _ in routes[1:])]
    repeated = [route for route, count in zip(routes, times) for _ in range(count)]
    *others, best = (planned(it, routes, within, np.array(times)) for it in toys.USUAL)
    for plan in others:
        assert plan.zones == planned(plan.strategy, repeated, within).zones
    assert all(is_allowed(plan.zones, within) for plan in (*others, best))
    assert merit(repeated, best.zones, within) == brute_force(repeated, within)
    untargeted = replace(within, target=None)
    bound = bound_for(planned(Strategy.DENSEST, routes, untargeted, np.array(times)), QUIET)
    assert brute_force(repeated, untargeted)[1] <= bound * len(repeated) / 100 + 1e-9


@given(fleets, limits())
def test_without_a_solver_exact_gives_the_plan_of_swaps_and_proves_only_the_best(routes, within):
    with pytest.MonkeyPatch.context() as patch:
        patch.delattr("scipy.optimize.milp", raising=False)
        plan = planned(Strategy.EXACT, routes, within)
    assert plan.zones == planned(Strategy.SWAPS, routes, within).zones
    assert is_allowed(plan.zones, within)
    assert not plan.proven or merit(routes, plan.zones, within) == brute_force(routes, within)


@given(fleets, limits(), st.sampled_from(list(Strategy)[:5]))
def test_floor_and_bound_enclose_the_measured_coverage(routes, within, strategy):
    within, visits = replace(within, target=None), toys.visits_of(routes, ZONES)
    plan = planned(strategy, routes, within)
    zones = [*within.existing, *plan.zones]
    measured = np.array([toys.covered_by(routes, zones[: k + 1]) for k in range(len(zones))])
    certain, estimate = (
        coverage_after_each(gauge(Flows.from_visits(visits)), zones) for gauge in (floor, estimated)
    )
    assert (certain <= measured + 1e-6).all()
    assert ((certain <= estimate + 1e-6) & (estimate <= len(routes))).all()
    assert (np.diff(estimate) >= 0).all()
    assert estimate[:2] == pytest.approx(measured[:2])
    assert brute_force(routes, within)[1] <= bound_for(plan, QUIET) * len(routes) / 100 + 1e-9


@given(st.lists(flags, min_size=1, max_size=4).map(np.array), st.permutations(range(ZONES)))
def test_a_zone_is_reachable_while_every_pick_can_have_its_own_unit(reach, order):
    chosen = []
    for zone in order:
        assert still_reachable(reach, chosen)[zone] == can_be_served(reach, [*chosen, zone])
        chosen += [zone] * can_be_served(reach, [*chosen, zone])


@needs_solver
@pytest.mark.usefixtures("_solver_in_this_process")
@given(fleets, st.lists(flags, min_size=1, max_size=3).map(np.array))
def test_exact_equals_brute_force_for_mobile_units(routes, reach):
    within = replace(ANYWHERE, units=len(reach), reach=reach)
    assert merit(routes, planned(Strategy.EXACT, routes, within).zones, within) == brute_force(
        routes, within
    )


def test_one_dear_site_beats_a_cheap_one_that_would_use_up_the_budget():
    within = Limits(np.ones(2, dtype=bool), budget=10, cost=np.array([1.0, 10.0]))
    assert [planned(strategy, [[0]] * 2 + [[1]] * 10, within).zones for strategy in toys.USUAL] == [
        [1]
    ] * 6


#: Greedy takes the middle zone first, and no single swap mends that.
TRAP = [[0, 4]] * 3 + [[1, 4]] * 3 + [[0, 3], [1, 3]] * 2 + [[3], [4], [0], [0], [1], [1], [2]]


@needs_solver
def test_the_solver_runs_in_a_process_of_its_own_and_its_plan_is_ranked():
    plan = planned(Strategy.EXACT, TRAP, replace(ANYWHERE, units=2))
    assert (plan.zones, plan.proven) == ([0, 1], True)


@pytest.fixture
def hard():
    random = np.random.default_rng(0)
    visits = toys.visits_of([random.choice(400, 6, replace=False) for _ in range(6000)])
    return visits, Limits(np.ones(400, dtype=bool), units=40)


@needs_solver
def test_when_time_runs_out_the_best_plan_is_kept_and_called_unproven(hard, log):
    plan, swaps = (
        make_plan(strategy, Problem.of_visits(*hard, 1), log.feedback)
        for strategy in (Strategy.EXACT, Strategy.SWAPS)
    )
    covered = [np.count_nonzero(hard[0].matrix()[:, it.zones].sum(axis=1)) for it in (plan, swaps)]
    assert covered[0] >= covered[1]
    assert not plan.proven
    assert log.warned("not proven")


@needs_solver
def test_cancelling_kills_the_solver(hard, monkeypatch):
    started, start = [], exact.subprocess.Popen
    monkeypatch.setattr(
        exact.subprocess, "Popen", lambda *a, **k: started.append(start(*a, **k)) or started[0]
    )
    with pytest.raises(CancelledError):
        exact.exact(Problem.of_visits(*hard, 3600), Feedback(cancelled=lambda: bool(started)))
    assert started[0].returncode < 0
