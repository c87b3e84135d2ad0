"""The figures in the tables of the comparison report."""

import re

import pytest
import toys

from rsu_plugin.api import Area, Goal, Strategy, Traces, compare
from rsu_plugin.outputs.reports import charts

#: Four cells in a row see 16, 12, 8 and 4 vehicles, and share none.
CELLS = [0] * 16 + [1] * 12 + [2] * 8 + [3] * 4
TRACES = Traces(traces=toys.fixes(toys.driving([[(50 + 100 * cell, 50)] * 2 for cell in CELLS])))
AREA = Area(toys.lines([(1, 50), (399, 50)]), cell_size=100)


@pytest.fixture(scope="module")
def compared(tmp_path_factory):
    """The result for two units, and by its first cell the other cells of each row in the report."""
    report = tmp_path_factory.mktemp("comparison") / "report.html"
    with pytest.MonkeyPatch.context() as patch:
        # Drawing and starting the solver take most of the time, and change no figure here.
        patch.setattr(charts, "png", lambda _: b"")
        patch.delattr("scipy.optimize.milp", raising=False)
        result = compare(TRACES, AREA, Goal(2), report=report)
    rows = {}
    for row in re.findall("<tr><td>(.*?)</td></tr>", report.read_text(encoding="utf-8")):
        first, *others = row.split("</td><td>")
        rows.setdefault(first, []).append(others)
    return result, rows


def test_each_strategy_has_its_two_coverages_and_the_expected_one(compared):
    """Every fold's plan has the two busiest cells. The interval is Wilson's, for 28 of 40."""
    for strategy in toys.USUAL:
        assert compared[1][strategy.label][0] == ["70.0", "100.0", "70.0", "50.2", "84.4"]


def test_the_bound_of_a_comparison_is_for_the_limit_that_was_set(compared):
    result, rows = compared
    assert result.upper_bound == pytest.approx(70)
    assert rows["Upper bound"][0][:2] == ["70.0", "100.0"]


def test_the_interval_of_the_vehicles_per_unit_is_students(compared):
    # 16 and 12 have a standard error of 2, and t is 12.706 for one degree of freedom.
    expected = ["14.0", "14.0", "-11.4 \u2013 39.4", "12", "16"]
    assert compared[1][Strategy.FPF.label][1] == expected
