"""Levels of service, against vehicles that are followed second by second."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import toys
from hypothesis import settings
from seconds import Town, some_level, zones_of
from shapely.geometry import box
from sight import layer_of

from rsu_plugin.api import (
    Area,
    CancelledError,
    Feedback,
    Goal,
    InputError,
    LimitError,
    Strategy,
    Traces,
    aggregate,
    compare,
    evaluate,
    place,
    plan,
    plan_privately,
)
from rsu_plugin.area.study_area import load_area
from rsu_plugin.base.level import Level
from rsu_plugin.outputs.reports import charts
from rsu_plugin.plan.strategies.service.level_cover import LevelCover
from rsu_plugin.visits.service import Service
from rsu_plugin.visits.stays import find_stays
from rsu_plugin.visits.study import open_study

QUIET = Feedback().muted()
SEEDS = range(settings().max_examples // 6)
#: Three vehicles cross five cells at 10 s each, and four others stay for 10 s in a sixth.
STREET = Area(toys.lines([(1, 50), (599, 50)]), cell_size=100)
ROWS = toys.driving([[(0, 50), (250, 50), (499.99999, 50)]] * 3, step=25) + [
    (vehicle, second, 550, 50) for vehicle in range(3, 7) for second in (0, 10)
]
TRACES = Traces(traces=toys.fixes(ROWS))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_claim_equals_a_second_by_second_simulation(seed):
    random = np.random.default_rng(seed)
    town = Town.drawn(random, discs=seed % 2, weighted=seed % 3 == 0)
    level, units = some_level(random), int(random.integers(2, 5))
    greedy, swaps = (
        plan(town.traces, town.area, Goal(units, it, **level))
        for it in (Strategy.GREEDY, Strategy.SWAPS)
    )
    assert greedy.coverage <= swaps.coverage <= town.optimum(units, **level) + 1e-9
    for result in (greedy, swaps):
        zones, table = zones_of(result.output), result.output.table
        so_far = [zones[: k + 1] for k in range(len(zones))]
        assert table["cum_veh"].tolist() == [sum(town.served(it, **level)) for it in so_far]
        assert table["cover_pct"].tolist() == pytest.approx(
            [town.coverage(it, **level) for it in so_far]
        )
        assert result.coverage == pytest.approx(town.coverage(zones, **level))
        for others in combinations(zones, max(len(zones) - 1, 0)):
            assert not zones or town.coverage(others, **level) < result.coverage - 1e-9
    if zones:
        scored = evaluate(swaps.output, town.traces, replace(town.area, sites=None), **level)
        assert scored.coverage == swaps.coverage
        assert scored.per_vehicle.table["covered"].tolist() == town.served(zones, **level)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_search_knows_what_each_zone_would_add_as_units_come_and_go(seed, monkeypatch):
    monkeypatch.setattr("rsu_plugin.visits.service._BLOCK", 40)
    random = np.random.default_rng(seed)
    town, level = Town.drawn(random, discs=seed % 2, weighted=True), some_level(random)
    with open_study(town.traces, load_area(town.area, QUIET), QUIET) as study:
        service, numbers = (
            Service(Level(**level), find_stays(study, QUIET)),
            study.candidates.numbers,
        )
    cover = LevelCover(service, study.weights.whole, np.zeros(len(numbers), dtype=bool), QUIET)
    for _ in range(5):
        cover.move_to(random.permutation(len(numbers))[: random.integers(0, 5)].tolist())
        zones = numbers[cover.zones].tolist()
        now, *then = (
            np.dot(town.served(it, **level), town.weights)
            for it in (zones, *([*zones, zone] for zone in numbers))
        )
        assert (cover.covered, cover.gains.covered.tolist()) == (now, [it - now for it in then])


@pytest.mark.parametrize("seed", SEEDS[:8])
def test_a_target_is_met_with_existing_units_costs_and_spacing_or_it_is_said(seed, log):
    random = np.random.default_rng(seed)
    town, level = Town.drawn(random, discs=True), some_level(random)
    sites = town.area.sites
    existing = toys.points([(sites.shapes.x[0] - toys.EAST, 50)], r=sites.table["r"][:1])
    goal = Goal(None, 4, existing, 60, 7, "price", min_spacing=150, **level)
    result = plan(town.traces, town.area, goal, feedback=log.feedback)
    zones = zones_of(result.output)
    assert result.coverage == pytest.approx(town.coverage(zones, **level))
    assert log.warned("TARGET of 60 % is not reached") == (result.coverage < 60)
    assert sites.table["price"][zones[1:]].sum() <= 7
    assert (np.diff(np.sort(sites.shapes.x[zones])) >= 150).all()


def test_whole_weights_give_the_plan_of_repeated_vehicles():
    town = Town.drawn(np.random.default_rng(1), discs=False, weighted=True)
    fixes = town.traces.traces
    rows = zip(
        fixes.table["vehicle"], fixes.table["time"] - toys.MORNING, fixes.shapes.x, fixes.shapes.y
    )
    repeated = [
        (f"{vehicle}-{copy}", time, x - toys.EAST, y - toys.NORTH)
        for vehicle, time, x, y in rows
        for copy in range(town.weights[vehicle])
    ]
    weighted, plain = (
        plan(it, town.area, Goal(3, min_contact=20)).output.table[["cell_id", "cover_pct"]]
        for it in (town.traces, Traces(traces=toys.fixes(repeated)))
    )
    assert len(plain) == 3
    assert weighted.equals(plain)


def test_the_fewest_units_for_a_longest_wait_are_found_in_one_run(log):
    # 50 s of driving, with waits of at most 10 s: the second and the fourth cell.
    result = plan(TRACES, STREET, Goal(target=100, max_wait=10), feedback=log.feedback)
    assert sorted(zones_of(result.output)) == [1, 3, 5]
    assert (result.coverage, result.upper_bound) == (100, None)
    assert set(result.output.table["strategy"]) == {"Greedy with swaps"}
    assert '"FPF" cannot plan for a level of service, so Greedy with swaps is used' in log.text
    assert not log.warnings


def test_a_target_that_cannot_be_met_gives_the_best_plan_and_says_what_can_be(log):
    goal = Goal(None, Strategy.EXACT, target=80, min_contact=30)
    result = plan(TRACES, STREET, goal, feedback=log.feedback)
    assert (len(result.output), result.coverage) == (3, pytest.approx(300 / 7))
    assert log.warned("not reached. A unit at every possible place would cover 42.86 %.")
    assert log.warned('"Exact" cannot plan for a level')
    assert result.upper_bound is None
    assert "No upper bound is known" in log.text


@pytest.mark.usefixtures("_pictures_not_drawn")
def test_a_level_that_nobody_can_get_places_no_unit(tmp_path, log):
    goal = Goal(3, min_contact=1000)
    result = plan(TRACES, STREET, goal, report=tmp_path / "r.html", feedback=log.feedback)
    assert (len(result.output), result.coverage) == (0, 0)
    assert log.warned("every possible place would cover 0.00 %")


def test_a_pause_is_a_wait_and_no_contact_even_inside_a_zone():
    rows = [(1, 0, 50, 50), (1, 10, 50, 50), (1, 1010, 50, 50), (1, 1020, 50, 50), (2, 0, 50, 50)]
    given = toys.points([(50, 50)]), Traces(traces=toys.fixes(rows)), STREET
    levels = [
        {"min_contact": 20},
        {"min_contact": 21},
        {"max_wait": 1000},
        {"max_wait": 999},
        {"min_share": 1},
    ]
    covered = [evaluate(*given, **it).per_vehicle.table["covered"].tolist() for it in levels]
    assert covered == [[1, 0], [0, 0], [1, 1], [0, 1], [1, 0]]


def test_among_buildings_the_claim_is_what_evaluate_measures_for_each_vehicle(log):
    town = Town.drawn(np.random.default_rng(3), discs=True, vehicles=30)
    walls = layer_of([box(x, 30, x + 30, 70) for x in (220, 520, 820)])
    area, level = replace(town.area, buildings=walls), {"min_share": 40, "max_wait": 25}
    result = plan(town.traces, area, Goal(3, **level), feedback=log.feedback)
    each = evaluate(result.output, town.traces, replace(area, sites=None)).per_vehicle.table
    meets = (each["share_pct"] > 40 - 1e-6) & (each["max_gap_s"] < 25 + 1e-6)
    as_discs = town.coverage(zones_of(result.output), **level)
    assert 0 < result.coverage == pytest.approx(100 * meets.mean())
    assert result.coverage < as_discs
    assert f"the same units would claim {as_discs:.1f} %" in log.text


def test_a_comparison_measures_every_strategy_at_the_level_and_draws_it(tmp_path, monkeypatch, log):
    figures = []
    monkeypatch.setattr(charts, "png", lambda figure: figures.append(figure) or b"")
    goal = Goal(2, min_contact=20)
    result = compare(TRACES, STREET, goal, report=tmp_path / "r.html", feedback=log.feedback)
    assert result.output.table.groupby("strategy")["cum_veh"].max().to_dict() == {
        "Densest cells": 0, "FPF": 0, "FPF+": 0, "Greedy": 3, "Greedy with swaps": 3,
    }  # fmt: skip
    assert result.upper_bound is None
    assert "Upper bound" not in (tmp_path / "r.html").read_text(encoding="utf-8")
    *_, swaps, mark = figures[0].axes[0].lines
    assert list(mark.get_xdata()) == [20, 20]
    assert np.interp([20, 21], *swaps.get_data()) == pytest.approx([300 / 7, 0])


def test_what_cannot_serve_a_level_refuses_it(tmp_path, monkeypatch):
    goal, rasters = Goal(max_wait=60), (tmp_path / "d.tif", tmp_path / "m.tif")
    with pytest.raises(
        InputError, match="MAX_WAIT cannot work on these traces, which have no times"
    ):
        plan(replace(TRACES, columns="time=none"), STREET, goal)
    with pytest.raises(InputError, match="takes no weights and no level"):
        plan_privately(TRACES, STREET, goal)
    aggregate(TRACES, STREET, density=rasters[0], migration=rasters[1])
    with pytest.raises(InputError, match="aggregates hold only counts"):
        place(*rasters, goal)
    with pytest.raises(InputError, match="MIN_SHARE is 101"):
        Goal(min_share=101)
    monkeypatch.setattr("rsu_plugin.visits.stays.MAX_VISITS", 18)
    with pytest.raises(LimitError, match="19 visits"):
        plan(TRACES, STREET, goal)


def test_the_search_shows_progress_and_can_be_cancelled():
    shares = []
    watch = Feedback(progress=shares.append, cancelled=lambda: max(shares, default=0) > 0.4)
    with pytest.raises(CancelledError):
        plan(TRACES, STREET, Goal(2, min_contact=20), feedback=watch)
    assert 0.4 < shares[-1] < 0.9


def test_greedy_does_not_leave_a_unit_unused_that_could_serve_a_vehicle():
    rows = [(vehicle, second, 50, 50) for vehicle in range(10) for second in (0, 55)]
    rows += [(vehicle, 65, 150, 50) for vehicle in range(10)] + [
        (10, 0, 550, 50),
        (10, 70, 550, 50),
    ]
    goal = Goal(1, Strategy.GREEDY, min_contact=62)
    assert zones_of(plan(Traces(traces=toys.fixes(rows)), STREET, goal).output) == [5]
