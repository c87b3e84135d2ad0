import pytest
import toys
from qgis.core import QgsProcessingFeatureSourceDefinition
from shapely.geometry import box
from sight import layer_of

from rsu_planner.processing import layer_tables

#: The first block hides the four vehicles at y = 200 from a unit at (0, 0).
BLOCKS = layer_of([box(-500, 50, 500, 150), box(9000, 0, 9010, 10)])
ROUTES = [[(-400, 0), (400, 0)]] * 6 + [[(-400, 200), (400, 200)]] * 4


@pytest.mark.parametrize("large", [False, True])
def test_buildings_shade_from_any_layer_and_obey_its_filter_and_selection(
    qgis, tmp_path, monkeypatch, large
):
    if large:
        monkeypatch.setattr(layer_tables, "_READ_WHOLE", 0)
        monkeypatch.setattr("rsu_planner.rsu_plugin.files.tables.clipped.READ_WHOLE", 0)
    given = {
        "TRACES": qgis.saved(toys.fixes(toys.driving(ROUTES, step=80)), tmp_path / "fixes.gpkg"),
        "SITES": qgis.saved(toys.points([(0, 0)]), tmp_path / "sites.gpkg"),
    }

    def coverage(buildings):
        return qgis.run("rsu:plan", BUILDINGS=buildings, **given)["COVERAGE"]

    stored, shapefile = (qgis.saved(BLOCKS, tmp_path / name) for name in ("b.gpkg", "b.shp"))
    assert [coverage(it) for it in (stored, shapefile, qgis.in_memory(stored))] == [60] * 3
    stored.selectByIds([2])
    assert coverage(QgsProcessingFeatureSourceDefinition(stored.id(), True)) == 100
    stored.setSubsetString("fid = 2")
    assert coverage(stored) == 100
