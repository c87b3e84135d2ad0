"""In every kind of layer that a private plan reads, one more vehicle changes no fix of the rest."""

from itertools import count

import pytest
import toys
from in_qgis import RunError
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils
from strangers import FLEETS, as_text, check_no_stranger_matters, fixes_of, write_layer

from rsu_planner.processing.reading import layer_tables
from rsu_planner.processing.reading.features import InputFeatures
from rsu_planner.rsu_plugin.base.errors import InputError

ENDINGS = {
    "GPKG": "gpkg",
    "ESRI Shapefile": "shp",
    "FlatGeobuf": "fgb",
    "SQLite": "sqlite",
    "OpenFileGDB": "gdb",
    "Parquet": "parquet",
}
#: These need a server, or a database of their own. They are read as a memory layer is.
DATABASES = {"postgres", "spatialite", "mssql", "oracle", "hana"}


def test_every_kind_of_layer_that_a_private_plan_reads_is_tried_here():
    assert {*layer_tables.TYPED} == {*ENDINGS, "memory", *DATABASES}


@pytest.mark.parametrize("name", ["local times", "long numbers"])
@pytest.mark.parametrize("kind", [*ENDINGS, "memory", "delimitedtext", "CSV"])
def test_a_stranger_changes_no_fix_of_the_fleet(qgis, tmp_path, kind, name):
    if (kind, name) == ("OpenFileGDB", "long numbers"):
        pytest.skip("a file geodatabase holds long integers as real numbers")
    fleet, numbers = FLEETS[name], count()
    if kind in ("OpenFileGDB", "Parquet") and name == "local times":
        # GDAL writes such a column in one zone, so the offsets are lost before we read it.
        settings = {"time_zone": "Europe/Rome"}
        fleet = fleet._replace(settings=settings, strange_times=[*fleet.strange_times[:8], None])

    def stored(rows):
        path = tmp_path / f"{next(numbers)}.{ENDINGS.get(kind, 'csv')}"
        if kind in ENDINGS:
            layer = qgis.add(write_layer(path, kind, rows))
        elif kind == "memory":
            layer = qgis.in_memory(qgis.add(write_layer(path.with_suffix(".gpkg"), "GPKG", rows)))
        else:
            lines = (",".join(map(as_text, row)) for row in rows)
            path.write_text("\n".join(["vehicle,time,lon,lat", *lines]), encoding="utf-8")
            text = f"{path.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
            layer = qgis.add(path) if kind == "CSV" else qgis.add(text, kind)
        source = QgsProcessingUtils.variantToSource(layer, qgis.context)
        return {"traces": layer_tables.trace_source(InputFeatures(source, layer, layer))}

    check_no_stranger_matters(fleet, stored, core="rsu_planner.rsu_plugin")


def test_a_limit_on_the_features_is_refused(qgis, tmp_path):
    fixes = qgis.saved(toys.fixes(toys.PAPER), tmp_path / "fixes.gpkg")
    limited = QgsProcessingFeatureSourceDefinition(fixes.id(), featureLimit=100)
    roads = qgis.saved(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg")
    with pytest.raises(RunError, match="would push another out"):
        qgis.run("rsu:planprivately", TRACES=limited, ROADS=roads)


def test_a_file_of_curves_is_refused(qgis, tmp_path):
    from osgeo import gdal, ogr

    ogr.SetNonLinearGeometriesEnabledFlag(True)  # pyogrio, in earlier tests, turns it off for all
    roads = qgis.saved(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg")
    gdal.VectorTranslate(
        str(path := tmp_path / "a.gpkg"), roads.source(), geometryType="MULTICURVE"
    )
    with pytest.raises(RunError, match="cannot read the curves"):
        qgis.run("rsu:planprivately", TRACES=qgis.add(path), ROADS=roads)


def test_first_rows_with_no_geometry_do_not_move_the_others_to_their_columns(qgis, tmp_path):
    from osgeo import ogr

    dataset = ogr.GetDriverByName("SQLite").CreateDataSource(str(path := tmp_path / "a.sqlite"))
    for name, kind in (("undeclared", ogr.wkbUnknown), ("plain", ogr.wkbNone)):
        layer = dataset.CreateLayer(name, None, kind)
        for field in ("vehicle", "time", "lon", "lat"):
            layer.CreateField(ogr.FieldDefn(field, ogr.OFTInteger))
        for vehicle in [9] * 30 + [1]:
            feature = ogr.Feature(layer.GetLayerDefn())
            for at, value in enumerate((vehicle, 5, 13, 42)):
                feature.SetField(at, value)
            if vehicle == 1 and kind == ogr.wkbUnknown:
                feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT(12 41)"))
            layer.CreateFeature(feature)
    del feature, layer, dataset

    def read(name):
        layer = qgis.add(f"{path}|layername={name}")
        source = QgsProcessingUtils.variantToSource(layer, qgis.context)
        traces = layer_tables.trace_source(InputFeatures(source, layer, layer))
        return fixes_of([1], core="rsu_planner.rsu_plugin", traces=traces)

    assert read("plain") == [[[5, 13, 42]]]
    with pytest.raises(InputError, match="first features"):
        read("undeclared")


@pytest.mark.parametrize("kind", ["memory", "SQLite", "GPKG"])
@pytest.mark.parametrize("strangers", [0, 60])
def test_selected_features_keep_the_order_of_their_layer(qgis, tmp_path, kind, strangers):
    route = [("a", 0, 12 + step / 64, 41.0) for step in range(40)]
    rows, driver = [("z", 0, 13.0, 42.0)] * strangers + route, kind.replace("memory", "GPKG")
    layer = qgis.add(write_layer(tmp_path / f"a.{ENDINGS[driver]}", driver, rows))
    layer = qgis.in_memory(layer) if kind == "memory" else layer
    layer.selectAll()
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    source = QgsProcessingUtils.variantToSource(chosen, qgis.context)
    traces = layer_tables.trace_source(InputFeatures(source, layer, chosen))
    assert fixes_of("a", "rsu_planner.rsu_plugin", traces=traces) == [[[*it[1:]] for it in route]]
