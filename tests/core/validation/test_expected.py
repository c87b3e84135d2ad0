"""The expected coverage, on traffic whose true coverage is known."""

import html
import re
from dataclasses import replace

import numpy as np
import pytest
import toys

from rsu_plugin import api
from rsu_plugin.api import Area, Goal, Strategy, Traces
from rsu_plugin.tools.site_sheets import site_sheets
from rsu_plugin.validation import folds

pytestmark = pytest.mark.usefixtures("_pictures_not_drawn")
ROW = Area(roads=toys.lines([(10, 30), (29_990, 30)]), cell_size=100)


def standing(cells, **fields):
    """One vehicle for each cell number, which is seen there alone."""
    places = [(100 * cell + 50, 50) for cell in cells]
    fields = {"vehicle": range(len(cells)), "time": toys.MORNING, **fields}
    return toys.points(places, **fields)


#: Forty vehicles share one cell, and each of sixty has its own.
CROWD_AND_LONERS = [0] * 40 + list(range(1, 61))


def planned(cells, goal, feedback=None, **more):
    feedback = feedback or toys.Log().feedback
    return api.plan(Traces(traces=standing(cells)), ROW, goal, feedback=feedback, **more)


@pytest.mark.parametrize("strategy", Strategy)
@pytest.mark.usefixtures("_solver_in_this_process")
def test_units_that_serve_one_vehicle_each_are_expected_to_serve_no_other(strategy, log):
    """Of 90 vehicles the 20 units for loners cover 22.2 %, and of the other 10 nothing."""
    result = planned(CROWD_AND_LONERS, Goal(21, strategy), log.feedback)
    assert result.coverage == 60
    assert result.expected_coverage == pytest.approx(60 - 100 * 20 / 90 * 0.9**0.5)
    assert 25 < result.expected_low < 30 < 50 < result.expected_high < 55
    table = result.output.table
    assert (table["exp_pct"].iloc[-1], table["stable_pct"][0]) == (result.expected_coverage, 100)
    assert table["stable_pct"][1:].max() == 50
    assert log.warned("covers 60.0 % of the vehicles that it was made for, but only about 38.9 %")
    assert log.warned("Robust") == (strategy is not Strategy.ROBUST)


def test_a_plan_that_every_fold_repeats_keeps_its_coverage_and_is_not_warned_of(log):
    """Wilson's interval for 40 of 100, with 2.5 standard errors."""
    result = planned(CROWD_AND_LONERS, Goal(1), log.feedback)
    figures = result.expected_coverage, result.expected_low, result.expected_high
    assert figures == pytest.approx((40, 28.69, 52.48), abs=0.01)
    assert not log.warned("of others")


def test_the_log_the_report_and_the_sheets_lead_with_one_sentence(log, tmp_path):
    result = planned(CROWD_AND_LONERS, Goal(1), log.feedback, report=tmp_path / "r.html")
    lead = "Expect this plan to cover 40.0 % of vehicles like these: very likely between 28.7 and "
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert f'"answer">{lead}' in page
    assert "Would more data help?" in page
    assert "taxis are not commuters" in page
    assert next(line for line in log.infos if "40.0" in line).startswith(lead)
    booklet = site_sheets(result.output, "a.pdf")
    assert booklet.summary.startswith(lead)
    assert "taxis" in booklet.caveat
    assert ("Vehicles lost if it fails", "40") in booklet.sheets[0].facts


def test_the_order_of_the_rows_changes_no_figure():
    cells = np.random.default_rng(1).geometric(0.05, 200)
    order = np.random.default_rng(2).permutation(200)
    first, second = (
        api.plan(Traces(traces=standing(cells[rows], vehicle=rows)), ROW, Goal(15)).output.table
        for rows in (np.arange(200), order)
    )
    assert first.equals(second)


def test_the_trips_of_one_vehicle_stay_in_one_fold():
    """Each of 30 vehicles comes to its own cell five times. No other vehicle ever does."""
    vehicle, trip = np.divmod(np.arange(150), 5)
    traces = standing(vehicle, vehicle=vehicle, time=toys.MORNING + 1000 * trip)
    result = api.plan(Traces(traces=traces, split_trips=True), ROW, Goal(15))
    assert (result.vehicles, result.coverage, result.expected_coverage) == (150, 50, 0)


def test_a_few_heavy_vehicles_widen_the_interval():
    def width(weights):
        traces = Traces(traces=standing(CROWD_AND_LONERS, load=weights), weight_field="load")
        result = api.plan(traces, ROW, Goal(1))
        return result.expected_high - result.expected_low

    assert width([3] * 100) == pytest.approx(52.48 - 28.69, abs=0.02)
    assert width([30, 1, 1, 1, 1, 1, 1, 1, 1, 1] * 10) > 40


def test_a_level_of_service_is_what_the_other_vehicles_must_get():
    """Thirty vehicles stay a minute in one cell, and thirty more are there only ten seconds."""
    rows = [(n, seconds, 50, 50) for n in range(60) for seconds in (0, 60 if n < 30 else 10)]
    result = api.plan(Traces(traces=toys.fixes(rows)), ROW, Goal(1, min_contact=30))
    assert (result.coverage, result.expected_coverage) == (50, pytest.approx(50))


def test_a_large_fleet_is_judged_on_a_part_with_the_interval_of_the_whole(monkeypatch):
    cells = [0] * 1200 + [1 + n % 200 for n in range(1800)]
    whole = planned(cells, Goal(1))
    monkeypatch.setattr(folds, "_MOST_VEHICLES", 1000)
    part = planned(cells, Goal(1))
    assert part.expected_coverage == pytest.approx(40)
    assert part.expected_low == pytest.approx(whole.expected_low)


@pytest.mark.parametrize(
    ("cells", "target", "said"),
    [
        (CROWD_AND_LONERS, 30, "of 30 % is expected to hold."),
        (CROWD_AND_LONERS, 60, "of 60 % is not expected to hold. More units would not get there"),
        # Each of 20 cells has a twentieth of the traffic, so half of it takes 10.
        (np.random.default_rng(1).integers(20, size=200), 50, r"about 1[01] new units, and not 8"),
    ],
)
def test_a_target_is_said_to_hold_or_to_take_more_units(cells, target, said, log, tmp_path):
    planned(cells, Goal(target=target), log.feedback, report=tmp_path / "r.html")
    assert re.search(said, log.text)
    assert re.search(said, html.unescape((tmp_path / "r.html").read_text(encoding="utf-8")))


def test_too_few_vehicles_give_no_figure_and_say_so(log, tmp_path):
    result = planned([0] * 19, Goal(1), log.feedback, report=tmp_path / "r.html")
    assert (result.expected_coverage, result.expected_low, result.expected_high) == (None,) * 3
    assert "too few vehicles" in log.text
    assert "too few vehicles" in (tmp_path / "r.html").read_text().partition("<h2>")[0]


def test_no_folds_turn_it_off_and_one_fold_is_refused(log):
    result = planned(CROWD_AND_LONERS, Goal(21), log.feedback, folds=0)
    assert result.expected_coverage is None
    assert result.output.table["stable_pct"].isna().all()
    assert "too few" not in log.text
    halves = planned(CROWD_AND_LONERS, Goal(11), folds=2)
    assert halves.expected_coverage == pytest.approx(50 - 100 * 10 / 50 * 0.5**0.5)
    with pytest.raises(api.InputError, match="FOLDS is 1"):
        planned(CROWD_AND_LONERS, Goal(1), folds=1)


@pytest.mark.parametrize(("mark", "word"), [("simulated",) * 2, ("scheduled", "a timetable")])
def test_traffic_that_was_made_is_called_so_and_has_no_expected_coverage(mark, word, tmp_path):
    traces = Traces(traces=standing(CROWD_AND_LONERS, source=mark))
    result = api.plan(traces, ROW, Goal(2), report=tmp_path / "r.html")
    caveat = f"The traffic is {word}, and the figures hold for it only."
    assert (result.expected_coverage, set(result.output.table["basis"])) == (None, {mark})
    assert caveat in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert site_sheets(replace(result.output, note=""), "a.pdf").caveat == caveat
    assert set(api.evaluate(result.output, traces, Area()).output.table["basis"]) == {mark}


def test_strategies_are_ranked_by_what_they_cover_of_other_vehicles(log):
    """Greedy takes a cell for a loner, where Densest cells takes the crowd's second cell."""
    routes = [[(50, 50), (150, 50)]] * 40 + [[(100 * cell + 50, 50)] for cell in range(2, 62)]
    traces = Traces(traces=toys.fixes(toys.driving(routes)))
    strategies = [Strategy.DENSEST, Strategy.GREEDY]
    units = api.compare(traces, ROW, Goal(2), feedback=log.feedback, strategies=strategies).output
    last = units.table.groupby("strategy").last()
    assert last["cover_pct"].to_dict() == {"Densest cells": 40, "Greedy": 41}
    assert "other vehicles: Densest cells 40.00 %; Greedy 39.95 %." in log.text


def test_evaluated_units_do_not_keep_the_figures_of_their_plan_as_their_own():
    units = planned(CROWD_AND_LONERS, Goal(1)).output
    scored = api.evaluate(units, Traces(traces=standing([0, 1, 1, 1])), ROW).output
    assert scored.table.loc[0, ["sole_veh", "src_sole_veh", "alt_veh"]].tolist() == [1, 40, -2]
    assert site_sheets(scored, "a.pdf").summary.startswith("Units: 1. Together they cover 25.0 %")
