"""Exact on a scipy before 1.9, as QGIS bundles on macOS up to 3.42."""

import pytest

from rsu_plugin.api import Area, Goal, Strategy, Traces, compare, plan, schedule_mobile


@pytest.fixture
def inputs(town, monkeypatch):
    monkeypatch.delattr("scipy.optimize.milp", raising=False)
    return Traces(traces=town.fixes), Area(town.roads, cell_size=400)


def says_why_once(log):
    return log.text.count("Exact needs the solver of scipy 1.9") == 1


def test_a_plan_is_that_of_swaps_with_its_bound(inputs, log):
    swaps = plan(*inputs, Goal(3, Strategy.SWAPS))
    exact = plan(*inputs, Goal(3, Strategy.EXACT), feedback=log.feedback)
    assert exact.output.table["cell_id"].tolist() == swaps.output.table["cell_id"].tolist()
    assert exact.upper_bound == swaps.upper_bound
    assert says_why_once(log)
    assert "TIME_LIMIT" not in log.text
    assert "proven" not in log.text


def test_a_comparison_says_why_its_last_two_plans_are_the_same(inputs, log):
    table = compare(*inputs, Goal(3), feedback=log.feedback).output.table
    cells = table.groupby("strategy")["cell_id"].apply(list)
    assert cells[Strategy.EXACT.title] == cells[Strategy.SWAPS.title]
    assert says_why_once(log)


def test_mobile_units_follow_swaps_and_no_longer_time_is_advised(inputs, log):
    swaps = schedule_mobile(*inputs, Goal(2, Strategy.SWAPS), window=1800)
    exact = schedule_mobile(*inputs, Goal(2, Strategy.EXACT), window=1800, feedback=log.feedback)
    assert exact.windows.table.equals(swaps.windows.table)
    assert says_why_once(log)
    assert "TIME_LIMIT" not in log.text
