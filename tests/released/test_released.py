"""What a release has stored must open in every later one. These files hold the paper's example.

Never write them again: add a folder for a new format.
"""

from pathlib import Path

import pytest
import toys

from rsu_plugin.api import Area, Goal, Traces, place, place_from_table, plan
from rsu_plugin.flows.rasters import FORMAT


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_stored_rasters_tables_and_grids_give_a_then_c(version):
    folder = Path(__file__).with_name(f"format-{version}")
    for result in (
        place(folder / "density.tif", folder / "migration.tif", Goal(2)),
        place_from_table(Area(sites=folder / "counts.geojson"), folder / "flows.csv", Goal(2)),
        plan(Traces(traces=toys.fixes(toys.PAPER)), Area(grid=folder / "grid.geojson"), Goal(2)),
    ):
        assert result.output.table.iloc[:, 1:4].to_numpy().tolist() == [[1, 100, 100], [0, 70, 50]]
        assert result.output.shapes.x.tolist() == pytest.approx([toys.EAST + 150, toys.EAST + 50])
        assert result.coverage == pytest.approx(100 * 150 / 165)
