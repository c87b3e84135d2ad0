import re

import pytest
import toys

from rsu_plugin.api import Area, Goal, Traces, compare, evaluate, plan

ONE_VEHICLE = toys.PAPER[:2]


@pytest.mark.usefixtures("_solver_in_this_process")
def test_every_strategy_gives_what_plan_gives_and_the_report_has_every_analysis(
    town, tmp_path, log
):
    traces, area = Traces(traces=town.fixes), Area(town.roads, cell_size=400)
    result = compare(traces, area, Goal(3), report=tmp_path / "report.html", feedback=log.feedback)
    for strategy in toys.USUAL:
        units, curve = (
            it.table[it.table["strategy"] == strategy.title]
            for it in (result.output, result.curves)
        )
        assert (
            units["cell_id"].tolist()
            == plan(traces, area, Goal(3, strategy)).output.table["cell_id"].tolist()
        )
        assert curve["units"].tolist() == [1, 2, 3, 4, 5, 6]
        assert curve["cover_pct"].iloc[2] == units["cover_pct"].iloc[2] <= result.upper_bound
        assert curve["area_km2"].iloc[-1] == pytest.approx(6 * 0.16)
    assert log.text.count("Rows read") == 1

    page = (tmp_path / "report.html").read_text()
    assert re.search(r"expected to cover the most.*\n.*\n.* % of the 300 simulated vehicles", page)
    assert page.count('src="data:image/png') == page.count("src=") == 6
    for words in (
        "3 units",
        "6 units",
        "Expected",
        "95 % interval",
        "Improvement",
        "<td>Cell size (m)</td><td>400</td>",
    ):
        assert words in page


def test_a_users_text_stays_text_in_a_report(tmp_path):
    sites = toys.points([toys.A, toys.C], name=["<script>a</script>", "$\\bad{$"])
    traces, area = (
        Traces(traces=toys.fixes(toys.PAPER)),
        Area(sites=sites, site_id_field="name", range=40),
    )
    units = plan(traces, area, Goal(2), report=tmp_path / "plan.html").output
    evaluate(units, traces, Area(range=40), report=tmp_path / "evaluation.html")
    for path in tmp_path.iterdir():
        assert "<script>" not in path.read_text()
        assert "&lt;script&gt;a" in path.read_text()
        assert "2 units cover 90.9 % of 165 vehicles." in path.read_text()


@pytest.mark.parametrize("rows", [toys.PAPER, ONE_VEHICLE], ids=["paper", "one vehicle"])
def test_a_report_is_written_when_nothing_can_be_placed(tmp_path, rows, request):
    if rows is toys.PAPER:  # its pictures are as empty as those of one vehicle
        request.getfixturevalue("_pictures_not_drawn")
    goal = Goal(exclude=toys.shaped(3, [toys.box(-500, -500, 900, 900)]))
    traces = Traces(traces=toys.fixes(rows))
    assert not len(compare(traces, toys.PAPER_AREA, goal, report=tmp_path / "a.html").output)
    assert not len(plan(traces, toys.PAPER_AREA, goal, report=tmp_path / "b.html").output)
    assert "0 units cover 0.0 %" in (tmp_path / "b.html").read_text()


@pytest.mark.usefixtures("_solver_in_this_process")
@pytest.mark.parametrize("rows", [toys.PAPER, ONE_VEHICLE], ids=["paper", "none to hold out"])
def test_a_report_is_written_for_one_unit(tmp_path, rows, request):
    if rows is toys.PAPER:  # one unit is drawn in the other case
        request.getfixturevalue("_pictures_not_drawn")
    traces = Traces(traces=toys.fixes(rows))
    assert len(compare(traces, toys.PAPER_AREA, Goal(1), report=tmp_path / "c.html").output) == 6
