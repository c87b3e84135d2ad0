import math
import random
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import compress, product

import numpy as np
import pytest
import toys

from rsu_plugin.api import Feedback
from rsu_plugin.plan import private
from rsu_plugin.plan.strategies.limits import Limits

ZONES = 3


def as_limits(units, existing=()):
    return Limits(np.ones(ZONES, dtype=bool), existing, units)


class UndecidedError(Exception):
    """The draws that were given have run out. The argument is the size of the next."""


@cache
def outcomes(routes, limits, given=()):
    """Every plan of these kept vehicles with its probability, by trying every result of a draw."""
    waiting = list(given)

    def draw(size):
        if not waiting:
            raise UndecidedError(size)
        return waiting.pop(0)

    try:
        plan = private.drawn(toys.visits_of(routes, ZONES), as_limits(*limits), draw, Feedback())
    except UndecidedError as undecided:
        (size,), found = undecided.args, Counter()
        for result in range(size):
            for plan, chance in outcomes(routes, limits, (*given, result)).items():
                found[plan] += chance / size
        return found
    return Counter({tuple(plan): Fraction(1)})


def chances(routes, limits, keep):
    found = Counter()
    for kept in product([False, True], repeat=len(routes)):
        weight = keep ** sum(kept) * (1 - keep) ** (len(kept) - sum(kept))
        for plan, chance in outcomes(tuple(compress(routes, kept)), limits).items():
            found[plan] += weight * chance
    assert sum(found.values()) == 1
    return +found


def widest_ratio(routes, added, limits, keep):
    before, after = (chances(it, limits, keep) for it in (routes, [*routes, added]))
    assert before.keys() == after.keys()
    return max(max(after[it] / before[it], before[it] / after[it]) for it in before)


def exp_from_below(epsilon):
    return sum(Fraction(epsilon) ** k / math.factorial(k) for k in range(80))


@pytest.mark.parametrize("limits", [(1,), (2,), (2, (1,))])
def test_one_vehicle_changes_the_chance_of_no_plan_by_more_than_exp_epsilon(limits):
    fleets, additions = [(), ((0,), (0, 1))], [(2,), (0,), (1, 2), (0, 1, 2), ()]
    for epsilon, routes, added in product([0.1, 1.0, 3.0], fleets, additions):
        keep = private.chance_to_keep(epsilon)
        assert widest_ratio(routes, added, limits, keep) <= exp_from_below(epsilon)


def test_without_the_sampling_that_bound_is_broken():
    assert widest_ratio([(0,)], (2,), (2,), keep=Fraction(1)) > math.exp(0.1)


def test_a_zone_weighs_two_to_the_power_of_its_uncovered_vehicles():
    found = outcomes(((0,), (0, 1)), (2,))
    # The weights are 4, 2 and 1. After zone 1 they are 2 for zone 0, and 1 for zone 2.
    assert found[1, 0] == Fraction(2, 7) * Fraction(2, 3)
    assert found[0, 1] == found[0, 2] == Fraction(4, 7) / 2


@pytest.mark.parametrize("epsilon", [1e-30, 1e-9, 0.1, 1.0, 7.5])
def test_the_chance_to_keep_a_vehicle_is_rounded_down(epsilon):
    gap = (1 - 1 / exp_from_below(epsilon)) - private.chance_to_keep(epsilon)
    assert 0 <= gap < Fraction(1, 2**63)


def test_the_whole_method_draws_plans_as_often_as_their_chances_say(monkeypatch):
    seeded = random.Random(0)
    monkeypatch.setattr(private.secrets, "token_bytes", seeded.randbytes)
    monkeypatch.setattr(private.secrets, "randbelow", seeded.randrange)
    routes, limits, runs = [(0,), (0,), (0, 1), (0,)], as_limits(1), 1500
    visits = toys.visits_of(routes, ZONES)
    seen = Counter(
        tuple(private.private_plan(visits, limits, 0.5, Feedback())) for _ in range(runs)
    )
    for plan, chance in chances(routes, (1,), private.chance_to_keep(0.5)).items():
        assert seen[plan] / runs == pytest.approx(float(chance), abs=0.035)


def test_weights_far_past_any_float_are_still_exact():
    sizes = []
    visits = toys.visits_of([[0]] * 5000, ZONES)
    plan = private.drawn(visits, as_limits(1), lambda size: sizes.append(size) or 0, Feedback())
    assert (plan, sizes) == ([1], [2**5000 + 2, 2])
