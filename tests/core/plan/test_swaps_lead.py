"""Greedy with swaps is never behind a simpler strategy."""

import numpy as np
import pytest
import seconds

from rsu_plugin.api import Area, Goal, Strategy, Traces, plan
from rsu_plugin.demand.sample_town import sample_town
from rsu_plugin.plan.strategies.service import levels


@pytest.mark.slow
def test_on_the_sample_signals_within_a_budget():
    town, goal = sample_town(), Goal(strategy=Strategy.SWAPS, budget=80_000, cost_field="cost")
    result = plan(Traces(traces=town.fixes), Area(sites=town.signals), goal)
    assert result.coverage == pytest.approx(87.60, abs=0.005)  # as FPF and Exact do


@pytest.mark.parametrize("seed", range(3))
def test_at_a_level_of_service_when_the_search_is_as_short_as_on_large_data(monkeypatch, seed):
    monkeypatch.setattr(levels, "_LEAST_WORK", 0)
    random = np.random.default_rng(seed)
    town, level = seconds.Town.drawn(random, discs=True, vehicles=25), seconds.some_level(random)

    def coverage(strategy):
        aim = level if strategy.needs_visits else {}
        goal = Goal(strategy=strategy, budget=6, cost_field="price", **aim)
        return town.coverage(seconds.zones_of(plan(town.traces, town.area, goal).output), **level)

    assert coverage(Strategy.SWAPS) >= max(map(coverage, list(Strategy)[: Strategy.SWAPS]))
