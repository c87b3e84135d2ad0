"""Real traces through the core alone, against figures from an independent implementation."""

import base64
import io
import re

import pytest
import toys
from matplotlib.image import imread

from rsu_plugin.api import Area, Goal, Strategy, Traces, compare, evaluate, plan
from rsu_plugin.plan.strategies.exact import why_no_solver

#: Percent, with five units.
REFERENCE = {Strategy.DENSEST: 85.15, Strategy.FPF: 95.95, Strategy.GREEDY: 98.65}
OPTIMUM = 99.33


@pytest.fixture
def chicago(data):
    folder = data / "chicago"
    return Traces(folder / "fixes.csv"), Area(folder / "roads.gpkg", cell_size=100)


def drawn_pictures(report):
    """How many pictures of the report are more than a blank."""
    encoded = re.findall(r'base64,([^"]+)', report.read_text(encoding="utf-8"))
    return sum(imread(io.BytesIO(base64.b64decode(it)))[..., :3].std() > 0.02 for it in encoded)


def test_all_six_strategies_plan_chicago_and_are_reported(chicago, tmp_path, log):
    result = compare(*chicago, Goal(5), report=tmp_path / "report.html", feedback=log.feedback)
    table = result.output.table
    units = {it: table[table["strategy"] == it.title] for it in toys.USUAL}
    coverage = {it: round(units[it]["cover_pct"].iloc[4], 2) for it in toys.USUAL}
    assert result.vehicles == 889
    assert units[Strategy.FPF]["cell_id"].tolist() == [1784, 1375, 1935, 1733, 1787]
    assert {it: coverage[it] for it in REFERENCE} == REFERENCE
    assert coverage[Strategy.FPF] < coverage[Strategy.FPF_PLUS] <= OPTIMUM
    assert coverage[Strategy.GREEDY] <= coverage[Strategy.SWAPS] <= OPTIMUM
    assert coverage[Strategy.EXACT] == (coverage[Strategy.SWAPS] if why_no_solver() else OPTIMUM)
    assert round(result.upper_bound, 2) >= OPTIMUM
    assert log.warned("Exact needs the solver") == bool(why_no_solver())
    assert drawn_pictures(tmp_path / "report.html") == 6


def test_a_plan_for_chicago_is_reported(chicago, tmp_path):
    plan(*chicago, Goal(5, Strategy.FPF), report=tmp_path / "report.html")
    assert "5 units cover 96.0 % of 889" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert drawn_pictures(tmp_path / "report.html") == 4


@pytest.mark.parametrize(
    ("level", "by_a_prototype"),
    [
        ({"min_contact": 60}, 69.4),
        ({"min_share": 20}, 39.4),
        ({"max_wait": 120}, 36.2),
    ],
)
def test_a_plan_for_a_level_beats_the_reference(data, level, by_a_prototype):
    given = Traces(data / "chicago" / "fixes.csv"), Area(cell_size=100)
    aimed = plan(*given, Goal(10, **level), folds=0)
    assert evaluate(aimed.output, *given, **level).coverage == aimed.coverage > by_a_prototype
