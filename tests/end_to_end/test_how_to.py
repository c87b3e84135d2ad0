"""Every figure that a how-to page quotes is read from the page, and held against a real run."""

import math
import re
from pathlib import Path

import pytest

from rsu_plugin import api
from rsu_plugin.demand.sample_town import sample_town

DOCS = Path(__file__).parents[2] / "docs"
WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]


def quoted(page, sentence):
    """The numbers, in digits or in words, that stand on the page where the sentence has a #."""
    text = " ".join((DOCS / f"how-to-{page}.md").read_text("utf-8").split())
    found = re.search(re.escape(sentence).replace(r"\#", r"([\d,.]*\d|[a-z]+)"), text)
    assert found, f"how-to-{page}.md no longer says: {sentence}"
    return [WORDS.index(it) if it in WORDS else float(it.replace(",", "")) for it in found.groups()]


def outcome(result):
    return [len(result.output), round(result.coverage, 2)]


@pytest.fixture(scope="module")
def sample():
    return sample_town()


@pytest.fixture(scope="module")
def traces(sample):
    return api.Traces(traces=sample.fixes)


@pytest.fixture(scope="module")
def planned(sample, traces):
    return api.plan(traces, api.Area(sample.roads), api.Goal())


def test_the_first_plan_and_how_good_it_is(sample, traces, planned):
    answer = [*outcome(planned), planned.vehicles]
    assert quoted("traces", "# units cover # % of # vehicles") == answer
    (first,) = quoted("traces", "The first # already cover more than half")
    assert planned.output.table["cover_pct"][first - 1] > 50
    swaps = api.plan(traces, api.Area(sample.roads), api.Goal(strategy=api.Strategy.SWAPS))
    answer = [round(swaps.coverage, 2), math.ceil(100 * swaps.upper_bound) / 100]  # as the log
    bound = quoted("traces", "no plan covers more than # %")
    assert quoted("traces", "covers # %. Exact") + bound == answer


def test_the_plans_within_a_budget(sample, traces):
    (budget,), (reach,) = quoted("budget", "**Budget** to #"), quoted("budget", "reaches # m")
    goal = api.Goal(budget=budget, cost_field="cost")
    discs, shaded = (
        api.plan(traces, api.Area(sites=sample.signals, buildings=it), goal)
        for it in (None, sample.buildings)
    )
    assert quoted("budget", "buys # signals, which cover # %") == outcome(discs)
    assert set(discs.output.table["range_m"]) == {reach}
    kept = shaded.output.table["site_id"].isin(discs.output.table["site_id"])
    answer = [kept.sum(), round(shaded.coverage, 2)]
    assert quoted("budget", "keeps # of the signals, exchanges the other, and covers # %") == answer
    assert len(kept) == len(discs.output) == kept.sum() + 1


def test_the_plan_from_the_roads_alone(sample):
    (trips,) = quoted("no-data", "**Number of trips** to #")
    fixes = api.simulate(api.Area(sample.roads, speed_field="speed"), vehicles=int(trips)).output
    sites = api.make_sites(sample.roads).output
    assert quoted("no-data", "has # intersections") == [len(sites)]
    result = api.plan(api.Traces(traces=fixes), api.Area(sites=sites), api.Goal())
    assert quoted("no-data", "# units cover # %") == outcome(result)


def test_the_plan_without_the_traces(sample, traces, planned, tmp_path):
    (least,) = quoted("no-sharing", "**Smallest count to publish** to #")
    rasters = {"density": tmp_path / "density.tif", "migration": tmp_path / "migration.tif"}
    api.aggregate(traces, api.Area(sample.roads), min_count=int(least), **rasters)
    placed = api.place(**rasters, goal=api.Goal(strategy=api.Strategy.FPF_PLUS))
    scored = api.evaluate(placed.output, traces, api.Area())
    for sentence, result in (
        ("estimate the coverage, at # %", placed),
        ("the true coverage, # %", scored),
        ("themselves covers # %", planned),
    ):
        assert quoted("no-sharing", sentence) == [round(result.coverage, 2)]


def test_the_plans_for_one_contact_and_for_a_level(sample, traces):
    (target,) = quoted("service", "**Target coverage (%)** to #")
    (wait,) = quoted("service", "**Longest wait (s)** to #")
    for sentence, level in (("# units give # %", None), ("takes # units, and that # %", wait)):
        goal = api.Goal(target=target, max_wait=level, strategy=api.Strategy.SWAPS)
        result = api.plan(traces, api.Area(sites=sample.signals), goal)
        assert quoted("service", sentence) == outcome(result)


def test_the_plan_from_counts(sample, traces):
    assert quoted("counts", "one hour at # places") == [len(sample.counts)]
    fitted = api.simulate(api.Area(sample.roads), counts=sample.counts)
    assert quoted("counts", "says that # % of the counts") == [round(fitted.geh_share)]
    goal = api.Goal(strategy=api.Strategy.SWAPS)
    result = api.plan(api.Traces(traces=fitted.output), api.Area(sample.roads), goal)
    true = api.evaluate(result.output, traces, api.Area()).coverage
    # The fit ends within a tolerance, so other libraries may draw slightly other trips.
    assert quoted("counts", "cover about # %") == [pytest.approx(result.coverage, abs=1.5)]
    assert quoted("counts", "finds about # %") == [pytest.approx(true, abs=2.5)]


def test_the_plan_for_every_line(sample, tmp_path):
    (tmp_path / "timetable.zip").write_bytes(sample.feed)
    day = api.timetable(tmp_path / "timetable.zip")
    assert quoted("timetable", "with # runs of # lines") == [day.trips, day.line_count]
    runs, area = api.Traces(traces=day.output), api.Area(sites=sample.signals)
    every = api.plan(runs, area, api.Goal(strategy=api.Strategy.SWAPS, group_target=100), folds=0)
    assert [*quoted("timetable", "that # units cover"), 100] == [
        len(every.output),
        every.worst_group,
    ]
    most = api.plan(runs, area, api.Goal(3, api.Strategy.SWAPS), folds=0)
    assert quoted("timetable", "best # units cover # %") == outcome(most)
    assert quoted("timetable", "leave # line") == [sum(most.per_group.table["covered"] == 0)]
