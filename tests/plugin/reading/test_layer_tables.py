"""Every way of reading a layer gives the same plan."""

import pytest
import toys
from in_qgis import RunError
from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition

from rsu_planner.processing.reading import layer_tables

ROWS = toys.degrees(toys.PAPER).sample(frac=1, random_state=0)


@pytest.fixture
def roads(qgis, tmp_path):
    return qgis.saved(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg")


def traces(qgis, folder, kind, rows=ROWS):
    text = folder / "fixes é.csv"
    rows.to_csv(text, index=False)
    if kind == "text":
        return qgis.add(
            f"{text.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326", "delimitedtext"
        )
    path = folder / f"fixes é.{'gpkg' if kind == 'memory' else kind}"
    options = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", f"AUTODETECT_TYPE={kind != 'shp'}"]
    source = gdal.OpenEx(str(text), open_options=options)
    gdal.VectorTranslate(
        str(path), source, dstSRS="EPSG:4326", reproject=False, geometryType="POINT"
    )
    return qgis.in_memory(qgis.add(path)) if kind == "memory" else qgis.add(path)


def outcome(qgis, roads, source, **more):
    results = qgis.run("rsu:plan", TRACES=source, ROADS=roads, CELL_SIZE=100, UNITS=2, **more)
    return (
        results["VEHICLES"],
        qgis.column(results["OUTPUT"], "cell_id"),
        qgis.column(results["OUTPUT"], "new_veh"),
    )


@pytest.fixture
def loops(monkeypatch):
    """The layers that were read feature by feature."""
    seen, original = [], layer_tables.feature_table
    monkeypatch.setattr(
        layer_tables, "feature_table", lambda chosen: seen.append(chosen) or original(chosen)
    )
    return seen


KINDS = ["gpkg", "shp", "fgb", "geojson", "text", "memory"]


@pytest.mark.parametrize("kind", KINDS)
def test_a_whole_layer_is_read_in_columns_where_it_has_a_file(qgis, tmp_path, roads, loops, kind):
    assert outcome(qgis, roads, traces(qgis, tmp_path, kind)) == (165, [1, 0], [100, 50])
    assert "Rows read: 265; used: 265; skipped: 0." in qgis.log
    assert bool(loops) == (kind == "memory")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("how", ["filter", "selection"])
def test_a_filter_or_a_selection_narrows_the_traces(qgis, tmp_path, roads, loops, kind, how):
    rows = ROWS.assign(kept=(ROWS["vehicle"] >= 80).map({True: "a", False: "b"}))
    source = layer = traces(qgis, tmp_path, kind, rows)
    if how == "filter":
        assert layer.setSubsetString("\"kept\" = 'a'")
    else:
        layer.selectByExpression("\"kept\" = 'a'")
        source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert outcome(qgis, roads, source) == (85, [0, 2], [70, 15])
    assert bool(loops) == (kind in ("memory", "text"))


def test_unsaved_edits_count(qgis, tmp_path, roads):
    layer = traces(qgis, tmp_path, "gpkg")
    layer.startEditing()
    layer.deleteFeatures([feature.id() for feature in layer.getFeatures('"vehicle" < 80')])
    assert outcome(qgis, roads, layer) == (85, [0, 2], [70, 15])
    layer.rollBack()


@pytest.mark.parametrize("kind", KINDS)
def test_nulls_are_counted_and_long_ids_stay_apart(qgis, tmp_path, roads, kind):
    rows = ROWS.assign(vehicle=(ROWS["vehicle"] + 9_100_000_000_000_000_000).astype(str))
    lone = rows.index[ROWS["vehicle"] >= 115]
    rows.loc[lone[:2], "vehicle"], rows.loc[lone[2], "time"] = None, None
    assert outcome(qgis, roads, traces(qgis, tmp_path, kind, rows)) == (162, [1, 0], [100, 47])
    assert "Skipped 2: vehicle id is missing" in qgis.log


@pytest.mark.parametrize("kind", ["gpkg", "shp", "geojson", "text"])
def test_times_keep_their_offsets(qgis, tmp_path, roads, kind):
    layer = traces(qgis, tmp_path, kind, ROWS.assign(time=ROWS["time"].str.replace("Z", "-06:00")))
    assert outcome(qgis, roads, layer, HOURS="6-7")[0] == 165
    assert outcome(qgis, roads, layer, HOURS="13-14", TIME_ZONE="Europe/Rome")[0] == 165


def test_multi_part_curved_empty_and_invalid_roads_are_read(qgis):
    roads = qgis.from_wkt(
        f"MultiCurve?crs={toys.UTM}",
        ("MULTICURVE ((290010 4640010, 290110 4640010), (290510 4640010, 290610 4640010))",),
        ("MULTICURVE (CIRCULARSTRING (290010 4640210, 290110 4640310, 290210 4640210))",),
        ("MULTICURVE ((290010 4640010, 290010 4640010))",),
        ("",),
    )
    grid = qgis.run("rsu:buildgrid", ROADS=roads, CELL_SIZE=100)["OUTPUT"]
    assert sum(qgis.column(grid, "road_m")) == pytest.approx(200 + 314.16, abs=0.1)
    assert "used: 2; empty or of zero length: 2." in qgis.log


def test_a_shapefile_without_its_dbf_serves_as_roads(qgis, tmp_path):
    toys.PAPER_AREA.roads.to_geodataframe().to_file(tmp_path / "roads.shp")
    (tmp_path / "roads.dbf").unlink()
    grid = qgis.run("rsu:buildgrid", ROADS=tmp_path / "roads.shp", CELL_SIZE=100)["OUTPUT"]
    assert qgis.column(grid, "cell_id") == [0, 1, 2]


def test_an_empty_layer_is_refused_without_a_traceback(qgis):
    with pytest.raises(RunError, match="holds no traces: it is empty"):
        qgis.run("rsu:plan", TRACES=qgis.from_wkt("Point?crs=EPSG:4326&field=id:integer"))
    assert "Traceback" not in qgis.log


@pytest.mark.parametrize("in_memory", [False, True])
def test_a_table_without_geometry_is_read_by_its_columns(qgis, tmp_path, roads, in_memory):
    ROWS.to_csv(tmp_path / "fixes.csv", index=False)
    layer = qgis.add(tmp_path / "fixes.csv")
    assert outcome(qgis, roads, qgis.in_memory(layer) if in_memory else layer) == (
        165,
        [1, 0],
        [100, 50],
    )
