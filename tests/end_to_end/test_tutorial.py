"""Every figure that the tutorial quotes is read from the page, and held against a real run."""

import re
from pathlib import Path

import pytest

from rsu_plugin import api
from rsu_plugin.fixes.simulated.sample_town import sample_town

PAGE = " ".join((Path(__file__).parents[2] / "docs" / "tutorial.md").read_text("utf-8").split())
WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]


def quoted(sentence):
    """The numbers, in digits or in words, that stand on the page where the sentence has a #."""
    found = re.search(re.escape(sentence).replace(r"\#", r"([\d,.]*\d|[a-z]+)"), PAGE)
    assert found, f"the tutorial no longer says: {sentence}"
    return [WORDS.index(it) if it in WORDS else float(it.replace(",", "")) for it in found.groups()]


@pytest.fixture(scope="module")
def sample():
    return sample_town()


@pytest.fixture(scope="module")
def inputs(sample):
    return api.Traces(traces=sample.fixes), api.Area(sample.roads)


@pytest.fixture(scope="module")
def planned(inputs):
    return api.plan(*inputs, api.Goal())


def test_the_first_plan(planned):
    answer = [len(planned.output), round(planned.coverage, 2), planned.vehicles]
    assert quoted("# units cover # % of # vehicles") == answer
    (first,) = quoted("The first # already cover more than half")
    assert planned.output.table["cover_pct"][first - 1] > 50


def within_the_budget(sample, buildings=None, **options):
    (budget,) = quoted("**Budget** to #")
    area = api.Area(sites=sample.signals, buildings=buildings)
    goal = api.Goal(budget=budget, cost_field="cost")
    return api.plan(api.Traces(traces=sample.fixes), area, goal, **options)


def test_the_plan_within_a_budget(sample):
    (reach,), result = quoted("Each reaches # m"), within_the_budget(sample)
    assert quoted("The budget buys # signals") == [len(result.output)]
    assert quoted("together they cover # %") == [round(result.coverage, 1)]
    west, _, east, _ = result.footprints.to_geodataframe().geometry[0].bounds
    assert east - west == pytest.approx(2 * reach)


def test_the_plan_among_the_buildings(sample, inputs, log):
    by_discs = within_the_budget(sample).output
    scored = api.evaluate(by_discs, inputs[0], api.Area(buildings=sample.buildings))
    assert quoted("step 3 cover only # %") == [round(scored.coverage, 1)]
    result = within_the_budget(sample, sample.buildings, feedback=log.feedback)
    (share,) = quoted("the median site reaches # % of its disc")
    assert f"the median site reaches {share:.0f}% of its disc" in log.text
    kept = result.output.table["site_id"].isin(by_discs.table["site_id"])
    answer = [kept.sum(), round(result.coverage, 1)]
    assert quoted("keeps # of the signals, exchanges the other, and covers # %") == answer
    assert len(kept) == len(by_discs) == kept.sum() + 1


def test_how_good_the_plan_is(inputs, planned):
    swaps, densest = (
        api.plan(*inputs, api.Goal(strategy=it))
        for it in (api.Strategy.SWAPS, api.Strategy.DENSEST)
    )
    (points,) = quoted("within # points of the best possible plan")
    # The best plan lies between that of swaps and the bound.
    assert swaps.upper_bound - planned.coverage <= points
    assert planned.coverage - densest.coverage > 10 * points


def test_the_plan_without_the_traces(inputs, planned, tmp_path):
    rasters = {"density": tmp_path / "density.tif", "migration": tmp_path / "migration.tif"}
    api.aggregate(*inputs, **rasters)
    placed = api.place(**rasters, goal=api.Goal())
    assert placed.output.table["cell_id"].tolist() == planned.output.table["cell_id"].tolist()
    assert quoted("estimate their coverage, at # %") == [round(placed.coverage, 1)]
    scored = api.evaluate(placed.output, inputs[0], api.Area())
    assert quoted("it measures # %") == [round(scored.coverage, 2)]
