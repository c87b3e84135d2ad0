"""A run into a file that the project shows."""

import contextlib
from pathlib import Path

import pytest
import toys
from in_qgis import RunError
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerCache,
)
from windows import refuse_web_addresses

from rsu_plugin.files.vector import save_layer

ATOMIC_WRITE = "rsu_planner.rsu_plugin.files.writing.atomic_write"


@pytest.fixture
def runs(tmp_path):
    """The first gives one unit with 3 vehicles. The second, on sites, gives 100, 50 and 15."""
    toys.degrees(toys.driving([[toys.A]] * 3)).to_csv(tmp_path / "few.csv", index=False)
    toys.degrees(toys.PAPER).to_csv(tmp_path / "many.csv", index=False)
    save_layer(toys.points([toys.A, toys.B, toys.C], pole=[*"abc"]), tmp_path / "sites.geojson")
    return (
        {"TRACE_FILES": tmp_path / "few.csv", "CELL_SIZE": 100},
        {"TRACE_FILES": tmp_path / "many.csv", "SITES": tmp_path / "sites.geojson", "RANGE": 40},
    )


@pytest.fixture(autouse=True)
def _as_on_windows(monkeypatch):
    """There, no file that is open can be renamed."""

    def refusing(move):
        def checked(path, target):
            for handle in Path("/proc/self/fd").iterdir():
                with contextlib.suppress(FileNotFoundError):
                    if handle.readlink() == path:
                        raise PermissionError(13, "in use")
            return move(path, target)

        return checked

    for name in ("rename", "replace"):
        monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))


def plan_and_load(qgis, inputs, **outputs):
    """As a dialog does it."""
    loaded = {
        name: QgsProcessingOutputLayerDefinition(str(it), qgis.project)
        for name, it in outputs.items()
    }
    qgis.run("rsu:plan", **inputs, **loaded)
    for name, details in qgis.context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(name, qgis.context)
        if qgis.context.temporaryLayerStore().takeMapLayer(layer):
            qgis.project.addMapLayer(layer)
        details.postProcessor().postProcessLayer(layer, qgis.context, None)
    qgis.context.setLayersToLoadOnCompletion({})
    return list(qgis.project.mapLayers().values())


def new_vehicles(layer):
    return [int(feature["new_veh"]) for feature in layer.getFeatures()]


@pytest.mark.parametrize("name", ["u.gpkg", "u.shp", "u.csv", "u.geojson"])
def test_the_layer_shows_the_new_rows_fields_and_extent(qgis, tmp_path, runs, name):
    (layer,) = plan_and_load(qgis, runs[0], OUTPUT=tmp_path / name)
    layer.selectAll()
    assert (new_vehicles(layer), layer.featureCount()) == ([3], 1)
    assert plan_and_load(qgis, runs[1], OUTPUT=tmp_path / name) == [layer]
    assert (new_vehicles(layer), layer.featureCount()) == ([100, 50, 15], 3)
    assert [feature["pole"] for feature in layer.getFeatures()] == [*"acb"]
    assert not layer.selectedFeatureIds()
    assert name == "u.csv" or layer.extent().width() == pytest.approx(200)


def test_an_open_attribute_table_gets_the_new_rows(qgis, tmp_path, runs):
    (layer,) = plan_and_load(qgis, runs[0], OUTPUT=tmp_path / "u.gpkg")
    cache, seen = QgsVectorLayerCache(layer, 100), []
    assert new_vehicles(cache) == [3]
    cache.invalidated.connect(lambda: seen.append(new_vehicles(cache)))  # as the table does
    qgis.run("rsu:plan", **runs[1], OUTPUT=tmp_path / "u.gpkg")
    assert seen[-1] == [100, 50, 15]


def test_the_sizes_follow_even_if_the_output_is_not_to_be_loaded(qgis, tmp_path, runs):
    (layer,) = plan_and_load(qgis, runs[0], OUTPUT=tmp_path / "u.gpkg")
    qgis.run("rsu:plan", **runs[1], OUTPUT=tmp_path / "u.gpkg")
    category = layer.renderer().categories()[0]
    assert '"new_veh" / 100' in category.symbol().dataDefinedSize().asExpression()


def test_the_users_own_layers_keep_their_style_and_filter(qgis, tmp_path, runs):
    path = qgis.run("rsu:plan", **runs[0], OUTPUT=tmp_path / "u.csv")["OUTPUT"]
    text = qgis.add(f"file://{path}?xField=lon&yField=lat&crs=EPSG:4326", "delimitedtext")
    text.setSubsetString('"rank" < 3')
    style = text.renderer().dump()
    qgis.run("rsu:plan", **runs[1], OUTPUT=path)
    assert (new_vehicles(text), text.renderer().dump()) == ([100, 50], style)


@pytest.mark.parametrize("spelling", ["", "|layerid=0", "|layername=units"])
def test_one_table_of_a_geopackage_is_renewed_and_not_loaded_twice(qgis, tmp_path, runs, spelling):
    units, other = (f"{tmp_path}/city.gpkg|layername={name}" for name in ("units", "other"))
    for table in (units, other):
        qgis.run("rsu:plan", **runs[0], OUTPUT=table)
    layer, neighbour = qgis.add(f"{tmp_path}/city.gpkg{spelling}"), qgis.add(other)
    neighbour.selectAll()
    assert new_vehicles(layer) == new_vehicles(neighbour) == [3]
    assert len(plan_and_load(qgis, runs[1], OUTPUT=units)) == 2
    assert (new_vehicles(layer), new_vehicles(neighbour)) == ([100, 50, 15], [3])
    assert ("pole" in layer.fields().names(), neighbour.selectedFeatureCount()) == (True, 1)


def test_a_raster_shows_the_new_cells_on_a_new_ramp(qgis, tmp_path, runs):
    (layer,) = plan_and_load(qgis, runs[0], DENSITY=tmp_path / "d.tif")
    many = {**runs[0], "TRACE_FILES": runs[1]["TRACE_FILES"]}
    assert plan_and_load(qgis, many, DENSITY=tmp_path / "d.tif") == [layer]
    assert (layer.width(), layer.extent().width()) == (3, 300)
    assert layer.renderer().classificationMax() == 100
    # The old statistics must not end up beside the new file.
    assert QgsRasterLayer(layer.source()).dataProvider().bandStatistics(1).maximumValue == 100


def test_a_layer_that_is_being_edited_is_refused_before_the_work(qgis, tmp_path, runs):
    (layer,) = plan_and_load(qgis, runs[0], OUTPUT=tmp_path / "u.gpkg")
    layer.startEditing()
    with pytest.raises(RunError, match="is being edited"):
        qgis.run("rsu:plan", **runs[1], OUTPUT=tmp_path / "u.gpkg")
    assert "Rows read" not in qgis.log
    layer.rollBack()


def test_if_the_file_cannot_be_replaced_the_layer_shows_the_old_one(
    qgis, tmp_path, runs, monkeypatch
):
    monkeypatch.setattr(f"{ATOMIC_WRITE}._TIME_TO_CLOSE", 0)
    (layer,) = plan_and_load(qgis, runs[0], OUTPUT=tmp_path / "u.shp")
    with (tmp_path / "u.dbf").open(), pytest.raises(RunError, match='Cannot write "u.shp"'):
        qgis.run("rsu:plan", **runs[1], OUTPUT=tmp_path / "u.shp")
    assert new_vehicles(layer) == new_vehicles(QgsVectorLayer(layer.source())) == [3]


def test_a_layer_whose_source_is_no_file_name_blocks_no_output(qgis, tmp_path, runs, monkeypatch):
    # GDAL's memory stands in for the web, so that nothing is fetched.
    web = QgsVectorLayer("/vsimem/https://example.org/roads.geojson", "web", "ogr")
    qgis.project.addMapLayer(web)
    refuse_web_addresses(monkeypatch)
    output = qgis.run("rsu:plan", **runs[0], OUTPUT=tmp_path / "u.gpkg")["OUTPUT"]
    assert qgis.column(output, "new_veh") == [3]
