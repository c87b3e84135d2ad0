from dataclasses import replace

import numpy as np
import pytest
import toys
from shapely.geometry import box
from sight import layer_of

from rsu_plugin.api import Area, Fill, Goal, InputError, Traces, evaluate, plan, plan_privately

PAPER = Traces(traces=toys.fixes(toys.PAPER))
#: The paper's three cells, and seven more that no vehicle visits.
AREA = Area(roads=toys.lines([(10, 30), (990, 30)]), cell_size=100)
SITES = Area(sites=toys.points([toys.A, toys.B, toys.C, (900, 900)], count=[9] * 4), range=40)


def cells(area=AREA, traces=PAPER, epsilon=50, **goal):
    return (
        plan_privately(traces, area, Goal(**goal), epsilon=epsilon).output.table.iloc[:, 1].tolist()
    )


def test_with_a_large_epsilon_the_plan_is_greedys():
    # 150 vehicles at A leave it a chance of about 1 in 2 ** 50 that another cell comes first.
    traces = Traces(traces=toys.fixes(toys.PAPER + [(v + 500, 0, *toys.A) for v in range(50)]))
    assert cells(traces=traces, units=2) == [1, 0]


def test_with_a_tiny_epsilon_cells_without_traffic_are_chosen_too():
    assert {cell for _ in range(12) for cell in cells(epsilon=1e-12, units=2)} - {0, 1, 2}


def test_the_plan_is_as_random_as_its_epsilon_says():
    # Half of the sites have 20 vehicles each, and the others none. Half of all get a unit.
    busy, each, epsilon = 1000, 20, 0.1
    places = [(100 * (site % 50), 100 * (site // 50)) for site in range(2 * busy)]
    traces = Traces(traces=toys.fixes(toys.driving([[at] for at in places[:busy] * each])))
    area = Area(sites=toys.points(places), range=10)
    units = plan_privately(traces, area, Goal(busy), epsilon=epsilon).output.points()
    unvisited = np.count_nonzero(units.y - toys.NORTH > places[busy - 1][1] + 50)

    # The method of docs/privacy.md as a race, in which a site arrives at the rate of its weight.
    random = np.random.default_rng(1)
    kept = random.binomial([each] * busy + [0] * busy, 1 - np.exp(-epsilon), (200, 2 * busy))
    winners = random.exponential(0.5**kept).argsort(axis=1)[:, :busy]
    expected = (winners >= busy).sum(axis=1)
    # A right plan fails less than once in 100 million runs.
    assert abs(unvisited - expected.mean()) < 6 * expected.std()


@pytest.mark.parametrize(
    ("area", "fields"),
    [
        (AREA, "rank cell_id existing lon lat cell_m street rsu_grid"),
        (SITES, "rank site_id existing lon lat range_m street"),
    ],
)
def test_the_output_has_no_count_and_can_be_evaluated(area, fields):
    output = plan_privately(PAPER, area, Goal(4), epsilon=50).output
    assert list(output.table) == fields.split()
    assert evaluate(output, PAPER, area).coverage > 90


def test_only_the_limits_end_a_plan(log):
    output = plan_privately(PAPER, AREA, Goal(99), feedback=log.feedback).output
    assert sorted(output.table["cell_id"]) == list(range(10))
    assert log.warned("only 10 places")


def test_existing_units_come_first_and_excluded_cells_are_never_chosen():
    found = cells(
        units=99, existing=toys.points([(550, 50)]), exclude=layer_of([box(0, 0, 400, 99)])
    )
    assert (found[0], sorted(found[1:])) == (5, [4, 6, 7, 8, 9])
    assert sorted(cells(replace(AREA, study_area=layer_of([box(200, 0, 400, 99)])), units=9)) == [
        2,
        3,
    ]


@pytest.mark.parametrize(
    ("words", "changes"),
    [
        ("needs ROADS, GRID or SITES", {"area": Area()}),
        ("another option for FILL", {"traces": replace(PAPER, fill=Fill.ROADS)}),
        ("MAX_STOP", {"traces": replace(PAPER, split_trips=True, max_stop=60)}),
        ("no TARGET", {"target": 50}),
        ("EPSILON is 0", {"epsilon": 0}),
        ("EPSILON is nan", {"epsilon": float("nan")}),
    ],
)
def test_what_would_break_the_guarantee_is_refused(words, changes):
    with pytest.raises(InputError, match=words):
        cells(**changes)


def test_units_that_were_planned_on_traces_and_split_trips_are_warned_of(log):
    goal = Goal(1, existing=plan(PAPER, AREA, Goal(1)).output)
    plan_privately(replace(PAPER, split_trips=True), AREA, goal, feedback=log.feedback)
    assert log.warned("was made from traces")
    assert log.warned("protects one trip")
