"""The robust strategy, against its formula in exact fractions."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import toys
from hypothesis import given
from hypothesis import strategies as st

from rsu_plugin import api
from rsu_plugin.api import Area, Feedback, Goal, Strategy, Traces
from rsu_plugin.plan.plan import make_plan
from rsu_plugin.plan.strategies.limits import Limits
from rsu_plugin.plan.strategies.problem import Problem

ZONES = range(7)
ROUTES = st.lists(
    st.lists(st.sampled_from(ZONES), unique=True, min_size=1), min_size=1, max_size=15
)


@given(
    routes=ROUTES,
    weights=st.lists(st.integers(1, 9), min_size=15, max_size=15),
    success=st.sampled_from([0.5, 0.75, 1]),
    existing=st.lists(st.sampled_from(ZONES), unique=True, max_size=2),
)
def test_each_unit_adds_the_most_expected_vehicles(routes, weights, success, existing):
    def reached(zones):
        missed = (Fraction(1 - success) ** len(set(zones) & set(route)) for route in routes)
        return sum(weight * (1 - chance) for weight, chance in zip(weights, missed))

    visits = toys.visits_of(routes, len(ZONES)).weighted(np.array(weights[: len(routes)]))
    limits = Limits(np.ones(len(ZONES), dtype=bool), tuple(existing), units=4)
    problem = replace(Problem.of_visits(visits, limits), pass_success=success)
    chosen = list(existing)
    for _ in range(4):
        best = max(set(ZONES) - set(chosen), key=lambda zone: (reached([*chosen, zone]), -zone))
        chosen += [best] * (reached([*chosen, best]) > reached(chosen))
    assert make_plan(Strategy.ROBUST, problem, Feedback()).zones == chosen[len(existing) :]


def chosen_sites(goal, **fields):
    """After A, B is worth 80 * 0.2 + 15 = 31 vehicles, and C 20 * 0.2 + 50 = 54."""
    sites = toys.points([toys.A, toys.B, toys.C], site_id=list("ABC"), **fields)
    result = api.plan(Traces(traces=toys.fixes(toys.PAPER)), Area(sites=sites, range=20), goal)
    return "".join(result.output.table["site_id"])


def test_the_less_a_pass_works_the_more_a_second_pass_is_worth():
    """At 30 %, B is worth 80 * 0.7 + 15 = 71, and C 20 * 0.7 + 50 = 64."""
    assert chosen_sites(Goal(2, Strategy.ROBUST)) == "AC"
    assert chosen_sites(Goal(2, Strategy.ROBUST, pass_success=30)) == "AB"


def test_it_goes_on_when_every_vehicle_is_covered_and_keeps_to_the_limits():
    robust = Goal(3, Strategy.ROBUST, required_field="must")
    assert chosen_sites(robust, must=[0, 1, 1]) == "BCA"
    assert chosen_sites(replace(robust, min_spacing=150), must=[0, 1, 0]) == "BC"
    assert chosen_sites(replace(robust, target=100), must=[0, 1, 0]) == "BC"
    on_a_budget = Goal(None, Strategy.ROBUST, budget=4, cost_field="cost")
    assert chosen_sites(on_a_budget, cost=[4, 2, 2]) == "BC"
