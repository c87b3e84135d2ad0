from dataclasses import replace

import pytest
import solids
import toys
from qgis.core import QgsProcessingFeatureSourceDefinition
from shapely.geometry import box
from sight import layer_of

from rsu_planner.processing.reading import layer_tables

#: The first block hides the four vehicles at y = 200 from a unit at (0, 0).
BLOCKS = layer_of([box(-500, 50, 500, 150), box(9000, 0, 9010, 10)])
ROUTES = [[(-400, 0), (400, 0)]] * 6 + [[(-400, 200), (400, 200)]] * 4


@pytest.fixture
def coverage(qgis, tmp_path):
    given = {
        "TRACES": qgis.saved(toys.fixes(toys.driving(ROUTES, step=80)), tmp_path / "fixes.gpkg"),
        "SITES": qgis.saved(toys.points([(0, 0)]), tmp_path / "sites.gpkg"),
    }
    return lambda buildings: qgis.run("rsu:plan", BUILDINGS=buildings, **given)["COVERAGE"]


@pytest.mark.parametrize("large", [False, True])
def test_buildings_shade_from_any_layer_and_obey_its_filter_and_selection(
    qgis, tmp_path, monkeypatch, coverage, large
):
    if large:
        monkeypatch.setattr(layer_tables, "_READ_WHOLE", 0)
        monkeypatch.setattr("rsu_planner.rsu_plugin.files.tables.whole.clipped.READ_WHOLE", 0)
    stored, shapefile = (qgis.saved(BLOCKS, tmp_path / name) for name in ("b.gpkg", "b.shp"))
    assert [coverage(it) for it in (stored, shapefile, qgis.in_memory(stored))] == [60] * 3
    stored.selectByIds([2])
    assert coverage(QgsProcessingFeatureSourceDefinition(stored.id(), True)) == 100
    stored.setSubsetString("fid = 2")
    assert coverage(stored) == 100


@pytest.mark.parametrize("fields", [{"type": ["roof", "house"]}, {"is_underground": [True, False]}])
def test_what_has_no_walls_casts_no_shade_from_any_layer(qgis, tmp_path, coverage, fields):
    blocks = replace(BLOCKS, table=BLOCKS.table.assign(**fields))
    layers = [qgis.saved(blocks, tmp_path / f"b.{ending}") for ending in ("gpkg", "shp", "geojson")]
    for layer in (*layers, qgis.in_memory(layers[0])):
        assert coverage(layer) == 100
        assert "underground or have no walls: 1 of 1." in qgis.log


@pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::RuntimeWarning")
@pytest.mark.parametrize("form", ["POLYHEDRALSURFACE", "TIN", "MULTIPOLYGON"])
def test_3d_buildings_shade_from_any_layer(qgis, tmp_path, coverage, form):
    from osgeo import gdal

    (tmp_path / "b.csv").write_text(f'id,WKT\n1,"{solids.written(form)}"\n')
    for name, options in (("b.gpkg", []), ("b.shp", ["SHPT=MULTIPATCH"])):
        path, source = str(tmp_path / name), str(tmp_path / "b.csv")
        given = {"dstSRS": toys.UTM, "reproject": False, "selectFields": ["id"]}
        gdal.VectorTranslate(
            path, source, geometryType=f"{form}Z", layerCreationOptions=options, **given
        )
        layer = qgis.add(path)
        for buildings in (layer, qgis.in_memory(layer)):
            assert coverage(buildings) == 60
            assert (
                "near the sites: 1; repaired: 0; skipped because they have no area: 0" in qgis.log
            )
