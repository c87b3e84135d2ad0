"""What a release has stored must open in every later one. These files hold the paper's example.

Never write them again: add a folder for a new format.
"""

import re
from pathlib import Path

import pytest
import toys

from rsu_plugin.api import Area, Goal, Traces, export, place, place_from_table, plan
from rsu_plugin.flows.rounds import FORMAT


def test_every_format_has_its_files():
    assert len(list(Path(__file__).parent.glob("format-*"))) == FORMAT


def test_stored_rasters_tables_and_grids_give_a_then_c():
    folder = Path(__file__).with_name("format-1")
    for result in (
        place(folder / "density.tif", folder / "migration.tif", Goal(2)),
        place_from_table(Area(sites=folder / "counts.geojson"), folder / "flows.csv", Goal(2)),
        plan(Traces(traces=toys.fixes(toys.PAPER)), Area(grid=folder / "grid.geojson"), Goal(2)),
    ):
        assert result.output.table.iloc[:, 1:4].to_numpy().tolist() == [[1, 100, 100], [0, 70, 50]]
        assert result.output.shapes.x.tolist() == pytest.approx([toys.EAST + 150, toys.EAST + 50])
        assert result.coverage == pytest.approx(100 * 150 / 165)


def test_a_stored_round_goes_on_from_b_and_a_unit_far_away_to_c():
    folder = Path(__file__).with_name("format-2")
    goal = Goal(1, existing=folder / "units.geojson")
    for result in (
        place(folder / "density.tif", folder / "migration.tif", goal),
        place_from_table(Area(sites=folder / "counts.geojson"), folder / "flows.csv", goal),
    ):
        table = result.output.table
        assert table.iloc[:, 1].fillna(-1).tolist() == [2, -1, 0]
        assert table["cum_veh"].tolist()[1:] == [95, 165]
        assert result.coverage_floor == 100


@pytest.mark.parametrize(
    ("kind", "names"),
    [("cells", ["RSU 1", "RSU 2"]), ("sites", ["RSU 1: Market", "RSU 2: Church"])],
)
def test_plans_with_no_degrees_street_or_reach_are_exported(kind, names, tmp_path):
    stored = Path(__file__).with_name("first-plans") / f"{kind}.geojson"
    text = export(stored, tmp_path / "units.gpx").output.read_text()
    assert re.findall(r'<wpt lat="41\.88\d+" lon="12\.4\d+"><name>(.*?)<', text) == names
