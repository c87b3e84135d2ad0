import random

import pytest
import toys
from toys import A, B, C

from rsu_plugin.api import Area, Goal, Strategy, Traces, aggregate, evaluate, place_from_table, plan

pytestmark = pytest.mark.usefixtures("_pictures_not_drawn")

PAPER = Traces(traces=toys.fixes(toys.PAPER))


def long_and_short_trips(seed):
    """Ten vehicles that pass most of twelve sites, and sixty that are seen at only one."""
    draw = random.Random(seed).random
    routes = [[site for site in range(12) if draw() < 0.7] for _ in range(10)]
    routes += [[int(12 * draw() ** 2)] for _ in range(60)]
    places = [(100 * site, site**2 * 30) for site in range(12)]
    rows = toys.driving([[places[site] for site in route] for route in routes], step=400)
    return Traces(traces=toys.fixes(rows)), Area(sites=toys.points(places), range=10)


def rivalry(texts):
    return [it for it in texts if "set STRATEGY" in it]


def test_both_flow_strategies_can_lose_to_the_densest_cells_and_rounds_mend_it():
    traces, area = long_and_short_trips(20)
    plans = [plan(traces, area, Goal(6, strategy)).output for strategy in list(Strategy)[:4]]
    assert [it.table["cum_veh"].iloc[-1] for it in plans] == [48, 52, 56, 56]
    units = None
    for _ in range(3):
        counted = aggregate(traces, area, covered_by=units)
        goal = Goal(2, Strategy.FPF_PLUS, units)
        units = place_from_table(Area(sites=counted.site_counts), counted.flows, goal).output
    assert evaluate(units, traces, Area()).coverage == pytest.approx(100 * 56 / 70)


def test_it_is_a_warning_when_the_densest_cells_do_better(log):
    plan(*long_and_short_trips(4), Goal(6), feedback=log.feedback)
    (warning,), (info,) = rivalry(log.warnings), rivalry(log.infos)
    assert '"Densest cells" would cover 81.43 %, and "FPF" covers 78.57 %' in warning
    assert '"Greedy" would cover 81.43 %' in info


@pytest.mark.parametrize(("ahead", "warns"), [(5, False), (6, True)])
def test_greedy_is_a_warning_when_it_is_over_five_points_ahead(ahead, warns, log, tmp_path):
    routes = [[A, B]] * (100 - ahead) + [[C]] * ahead
    traces, report = Traces(traces=toys.fixes(toys.driving(routes))), tmp_path / "report.html"
    plan(traces, toys.PAPER_AREA, Goal(2, Strategy.DENSEST), report=report, feedback=log.feedback)
    figures = f"covers {100 - ahead}.00 %"
    assert (log.warned(figures), figures in log.text) == (warns, True)
    summary = report.read_text(encoding="utf-8").partition("Inputs and settings")[0]
    assert summary.count("would cover 100.00 %") == 1
    assert ("Read the warnings" in summary.partition("<h2>")[0]) == warns


@pytest.mark.parametrize("strategy", [Strategy.FPF, Strategy.GREEDY])
def test_nothing_is_said_when_no_rival_is_better(strategy, log):
    plan(PAPER, toys.PAPER_AREA, Goal(2, strategy), feedback=log.feedback)
    assert not rivalry(log.infos + log.warnings)


def test_rivals_keep_to_the_same_limits(log):
    no_c = toys.shaped(toys.Kind.POLYGON, [toys.box(0, 0, 100, 100)])
    plan(PAPER, toys.PAPER_AREA, Goal(2, Strategy.DENSEST, exclude=no_c), feedback=log.feedback)
    assert not rivalry(log.infos + log.warnings)


def test_with_a_target_the_units_or_the_cost_are_compared(log):
    goal = {"strategy": Strategy.DENSEST, "target": 90}
    plan(PAPER, toys.PAPER_AREA, Goal(**goal), feedback=log.feedback)
    assert log.warned('TARGET: 2 with "Greedy", and 3 with "Densest cells"')
    area = Area(sites=toys.points([A, B, C], price=[10, 10, 20]), range=30)
    plan(PAPER, area, Goal(**goal, cost_field="price"), feedback=log.feedback)
    assert log.warned('TARGET: 30 with "Greedy", and 40 with "Densest cells"')


def test_covering_more_beyond_the_target_at_the_same_price_is_not_better(log):
    plan(PAPER, toys.PAPER_AREA, Goal(strategy=Strategy.DENSEST, target=65), feedback=log.feedback)
    assert not rivalry(log.infos + log.warnings)
