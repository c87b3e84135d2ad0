"""A plan with fewer units than its limits allow names the true cause."""

import pytest
import toys
from toys import A, B, C

from rsu_plugin.api import Area, Goal, Strategy, Traces, plan
from rsu_plugin.geo.shapes import Kind

PAPER = Traces(traces=toys.fixes(toys.PAPER))
#: No vehicle passes here.
QUIET = (150, 900)
OVER_A, OVER_ALL = (
    toys.shaped(Kind.POLYGON, [toys.box(*box)]) for box in ((140, 0, 160, 99), (0, 0, 999, 999))
)
BESIDE_A = toys.points([(150, 100)])


def warnings_of(log, prices, strategy=Strategy.GREEDY, must=(0, 0, 0, 0), **goal):
    places = [A, B, C, QUIET][: len(prices)]
    area = Area(sites=toys.points(places, price=prices, must=must[: len(prices)]), range=40)
    goal = Goal(strategy=strategy, budget=5, cost_field="price", **goal)
    plan(PAPER, area, goal, feedback=log.feedback)
    return log.warnings


@pytest.mark.parametrize("strategy", [Strategy.FPF, Strategy.SWAPS])
@pytest.mark.parametrize(
    ("prices", "goal", "words"),
    [
        ([9, 8, 7, 6], {}, "Every available site costs more than the BUDGET. The cheapest"),
        ([1, 1, 1], {"existing": toys.points([A, B, C])}, "has a unit already"),
        ([1, 1, 1], {"exclude": OVER_ALL, "min_spacing": 10}, "EXCLUDE covers every zone"),
        ([1, 1, 1], {"exclude": OVER_ALL, "existing": BESIDE_A}, "lies inside EXCLUDE"),
        ([1, 1, 1], {"existing": BESIDE_A, "min_spacing": 200}, "MIN_SPACING leaves no room"),
        ([1, 1, 1, 1], {"existing": BESIDE_A, "min_spacing": 200}, "MIN_SPACING leaves no room"),
        ([9, 8, 7, 1], {}, "(adding no vehicle: 1). The cheapest site that can be used costs 7."),
        ([1, 8, 7], {"existing": toys.points([A])}, "(with a unit already: 1)"),
        ([1, 8, 7], {"exclude": OVER_A}, "(inside EXCLUDE or outside STUDY_AREA: 1)"),
        ([1, 8, 7], {"existing": BESIDE_A, "min_spacing": 60}, "than MIN_SPACING: 1)"),
    ],
)
def test_a_budget_that_buys_nothing_has_its_true_cause(log, prices, goal, words, strategy):
    (warning,) = warnings_of(log, prices, strategy, **goal)
    assert words in warning
    assert ("costs more" in warning) == (min(prices) > 5)


def test_an_excluded_zone_is_named_when_the_others_are_taken(log):
    area = Area(sites=toys.points([A, C]), range=40)
    plan(PAPER, area, Goal(2, exclude=OVER_A), feedback=log.feedback)
    assert log.warned("only 1. Every other zone that could add a vehicle lies inside EXCLUDE")


@pytest.mark.parametrize(
    ("prices", "goal"),
    [([4, 8, 7, 1], {}), ([9, 8, 7, 5], {"must": (0, 0, 0, 1), "required_field": "must"})],
)
def test_a_budget_that_is_used_up_is_no_warning(log, prices, goal):
    assert warnings_of(log, prices, **goal) == []
