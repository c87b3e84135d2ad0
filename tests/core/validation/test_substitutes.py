"""What a failed unit loses, and its best substitute, against trying every site in its place."""

from itertools import combinations

import pandas as pd
import pytest
import toys
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rsu_plugin import api
from rsu_plugin.api import Area, Goal, Strategy, Traces

SITES = range(6)


def some_of(items, **sizes):
    return st.lists(st.sampled_from(items), unique=True, **sizes)


def traces_of(routes, weights):
    """A vehicle stays 20 s at each site of its route. Its jumps between them are not joined."""
    rows = [
        (vehicle, 1000 * step + seconds, 100 * site, 0)
        for vehicle, route in enumerate(routes)
        for step, site in enumerate(route)
        for seconds in (0, 20)
    ]
    layer = toys.fixes(rows)
    layer.table["load"] = [weights[vehicle] for vehicle, *_ in rows]
    return Traces(traces=layer, weight_field="load")


@settings(max_examples=60)
@given(
    routes=st.lists(some_of(SITES, min_size=1, max_size=4), min_size=3, max_size=12),
    weights=st.lists(st.integers(1, 4), min_size=12, max_size=12),
    costs=st.lists(st.integers(1, 3), min_size=6, max_size=6),
    budget=st.sampled_from([None, 4, 6]),
    spacing=st.sampled_from([None, 150]),
    contacts=st.sampled_from([1, 2]),
    special=some_of(SITES, max_size=2),
)
def test_each_units_loss_and_substitute_agree_with_a_brute_force(
    routes, weights, costs, budget, spacing, contacts, special
):
    existing, required = special[:1], special[1:]
    assume(not (spacing and required and abs(existing[0] - required[0]) == 1))
    must = [int(site in required) for site in SITES]
    sites = toys.points([(100 * n, 0) for n in SITES], site_id=SITES, cost=costs, must=must)
    goal = Goal(
        2,
        Strategy.GREEDY,
        existing=toys.points([(100 * existing[0], 0)]) if existing else None,
        budget=budget,
        cost_field="cost",
        required_field="must",
        min_spacing=spacing,
        min_contact=40 if contacts == 2 else None,
    )
    area, quiet = Area(sites=sites, range=10), toys.Log().feedback
    table = api.plan(traces_of(routes, weights), area, goal, feedback=quiet).output.table
    chosen = set(table["site_id"])

    def covered(units, worth=(1,) * 12):
        return sum(w for w, route in zip(worth, routes) if len(units & set(route)) >= contacts)

    def is_allowed(units, site):
        paid = sum(costs[unit] for unit in units | {site} if unit not in existing)
        is_apart = not spacing or all(abs(unit - site) > 1 for unit in units)
        return site not in chosen and is_apart and paid <= (budget or paid)

    for unit in table.itertuples():
        others = chosen - {unit.site_id}
        assert unit.sole_veh == covered(chosen) - covered(others)
        allowed = [site for site in SITES if is_allowed(others, site)]
        if unit.site_id in required or not allowed:
            assert pd.isna([unit.alt_id, unit.alt_veh]).all()
            continue
        best = max(allowed, key=lambda n: (covered(others | {n}, weights), -abs(n - unit.site_id)))
        assert (unit.alt_id, unit.alt_veh) == (best, covered(chosen) - covered(others | {best}))


@pytest.mark.parametrize("pair", list(combinations((toys.A, toys.B, toys.C), 2)))
@pytest.mark.parametrize("on_sites", [False, True])
def test_evaluating_two_of_the_papers_zones_offers_the_third(pair, on_sites):
    routes = [[toys.A, toys.B]] * 80 + [[toys.A, toys.C]] * 20 + [[toys.B]] * 15 + [[toys.C]] * 50
    names = {toys.C: 0, toys.A: 1, toys.B: 2}
    area = toys.PAPER_AREA
    if on_sites:
        names = {toys.A: "A", toys.B: "B", toys.C: "C"}
        area = Area(sites=toys.points(list(names), site_id=list(names.values())), range=20)
    table = api.evaluate(
        toys.points(pair), Traces(traces=toys.fixes(toys.PAPER)), area
    ).output.table
    (third,) = set(names) - set(pair)
    both = toys.covered_by(routes, pair)
    assert table[["sole_veh", "alt_id", "alt_veh"]].to_numpy().tolist() == [
        [
            both - toys.covered_by(routes, [kept]),
            names[third],
            both - toys.covered_by(routes, [kept, third]),
        ]
        for kept in pair[::-1]
    ]


def test_two_units_in_one_cell_stand_in_for_each_other_and_the_report_names_the_third(tmp_path):
    units, report = toys.points([toys.A, toys.A, toys.C]), tmp_path / "r.html"
    traces = Traces(traces=toys.fixes(toys.PAPER))
    table = api.evaluate(units, traces, toys.PAPER_AREA, report=report).output.table
    assert table[["sole_veh", "alt_veh"]].to_numpy().tolist() == [[0, -15], [0, -15], [50, 35]]
    assert "The failure of unit 3 costs most: 50 vehicles" in report.read_text(encoding="utf-8")


def test_a_sites_own_field_of_the_same_name_stays():
    sites = toys.points([toys.A, toys.C], site_id=[1, 2], alt_id=["x", "y"])
    result = api.plan(Traces(traces=toys.fixes(toys.PAPER)), Area(sites=sites, range=20), Goal(1))
    assert result.output.table.loc[0, ["alt_id", "rsu_alt_id"]].tolist() == ["x", 2]


def test_sites_that_cannot_be_substitutes_do_not_stop_an_evaluation(log):
    area = Area(sites=toys.points([toys.B, toys.C], site_id=["x", "x"]), range=20)
    traces = Traces(traces=toys.fixes(toys.PAPER))
    result = api.evaluate(toys.points([toys.A]), traces, area, feedback=log.feedback)
    assert result.coverage == pytest.approx(100 * 100 / 165)
    assert log.warned("SITES gives no substitutes")
