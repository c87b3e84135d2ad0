"""A layer read straight from its file gives the fixes that QGIS's own feature loop gives."""

import json
import sqlite3
from contextlib import closing
from functools import partial

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsApplication, QgsProcessingFeatureSourceDefinition

from rsu_planner.processing.reading import layer_tables
from rsu_planner.processing.reading.features import InputFeatures, feature_table, read_layer
from rsu_planner.rsu_plugin.api import Traces
from rsu_planner.rsu_plugin.base.feedback import Feedback
from rsu_planner.rsu_plugin.files.tables.table import Source
from rsu_planner.rsu_plugin.fixes.reader import Reader

NAMES = ["Émile", "émile", "Žižka", "bus", "bus", "tram"]
ROWS = [
    (name, f"2026-03-14T13:05:0{at}", 12.5 + at / 4, 41.25 + at / 4)
    for at, name in enumerate(NAMES)
]


def fixes_of(source, columns):
    fixes, names = [], {}
    traces = Traces(traces=source, columns=columns, trace_crs="EPSG:4326")
    for job in Reader(traces, Feedback(), keep_names=True).jobs():
        part, tally = job.run()
        names.update(tally.names)
        fixes += zip(*(column.tolist() for column in part.columns))
    return sorted((names[key].decode(), *rest) for key, *rest in fixes)


@pytest.fixture
def compare(qgis, monkeypatch):
    """Checks both ways, and gives the number of fixes and whether the file was read directly."""
    loops = []
    monkeypatch.setattr(
        layer_tables, "feature_table", lambda it: loops.append(1) or feature_table(it)
    )
    plan = QgsApplication.processingRegistry().createAlgorithmById("rsu:plan")

    def both_ways(layer, selected=None, columns="id=vehicle,time=time", **limits):
        if selected is not None:
            layer.selectByExpression(selected)
        value = QgsProcessingFeatureSourceDefinition(layer.id(), selected is not None, **limits)
        chosen = InputFeatures(
            plan.parameterAsSource({"TRACES": value}, "TRACES", qgis.context), layer, value
        )
        loops.clear()
        fixes = fixes_of(layer_tables.trace_source(chosen), columns)
        assert fixes == fixes_of(Source("loop", 1, partial(feature_table, chosen)), columns)
        if layer.isSpatial():
            ours = layer_tables.read_geometry(chosen, Feedback())
            assert sorted(ours.shapes.x) == sorted(read_layer(chosen, Feedback()).shapes.x)
        return len(fixes), not loops

    return both_ways


DRIVERS = {
    "gpkg": "GPKG", "shp": "ESRI Shapefile", "fgb": "FlatGeobuf", "geojson": "GeoJSON",
    "geojsonl": "GeoJSONSeq", "tab": "MapInfo File", "sqlite": "SQLite",
}  # fmt: skip


def written(path, more=(), options=(), rows=ROWS, name="fixes"):
    """The fields `more` count down, so that they differ from any fid."""
    driver = DRIVERS[path.suffix[1:]]
    dataset = (
        ogr.Open(str(path), 1)
        if path.exists()
        else ogr.GetDriverByName(driver).CreateDataSource(str(path))
    )
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    by_qgis = gdal.GetConfigOption("SHAPE_ENCODING")  # which would keep GDAL from recoding
    gdal.SetConfigOption("SHAPE_ENCODING", None)
    layer = dataset.CreateLayer(name, crs, ogr.wkbPoint, list(options))
    gdal.SetConfigOption("SHAPE_ENCODING", by_qgis)
    for field in ("vehicle", "time", *more):
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTInteger if field in more else ogr.OFTString))
    for at, (vehicle, stamp, x, y) in enumerate(rows):
        feature = ogr.Feature(layer.GetLayerDefn())
        for place, value in enumerate([vehicle, stamp, *[len(rows) - at] * len(more)]):
            feature.SetField(place, value)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
        layer.CreateFeature(feature)
    return path


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "fgb", "geojson", "geojsonl"])
@pytest.mark.parametrize(
    "fields",
    [["FID"], ["rowid", "oid", "_rowid_"], ["number", "c0", "c1", "ogc_fid"]],
    ids="-".join,
)
def test_no_field_is_taken_for_the_fid(qgis, tmp_path, compare, ending, fields):
    options = {"gpkg": ["FID=my key", "SPATIAL_INDEX=NO"], "shp": ["ENCODING=UTF-8"]}.get(
        ending, []
    )
    layer = qgis.add(written(tmp_path / f"fixes.{ending}", fields, options))
    assert compare(layer) == (6, True)
    assert compare(layer, "vehicle = 'bus'") == (2, True)
    assert layer.setSubsetString(f'"{fields[0]}" <= 2')
    assert compare(layer)[1]
    assert compare(layer, "vehicle = 'tram'") == (1, True)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "fgb", "geojson"])
@pytest.mark.parametrize(
    "subset", ["vehicle = 'Émile'", "vehicle LIKE 'é%'", "vehicle <> 'bus'", "fid > 2"]
)
def test_a_filter_means_what_it_means_to_qgis(qgis, tmp_path, compare, ending, subset):
    options = ["ENCODING=CP1250"] * (ending == "shp")
    layer = qgis.add(written(tmp_path / f"fixes.{ending}", options=options))
    assert layer.setSubsetString(subset)
    assert compare(layer) == (len(list(layer.getFeatures())), True)


def test_a_filter_may_use_gdals_own_functions(qgis, tmp_path, compare):
    layer = qgis.add(written(tmp_path / "fixes.gpkg"))
    assert layer.setSubsetString("ST_MinX(geom) > 13.3")
    assert compare(layer) == (2, True)


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1250", "IBM852"])
@pytest.mark.parametrize("declared", [True, False])
def test_a_shapefile_is_read_in_the_layers_encoding(qgis, tmp_path, compare, encoding, declared):
    path = written(tmp_path / "fixes.shp", ["číslo"], [f"ENCODING={encoding}"])
    if not declared:
        path.with_suffix(".cpg").write_text("ISO-8859-1")
    layer = qgis.add(path)
    layer.setProviderEncoding(encoding)
    assert compare(layer) == (6, True)
    assert layer.setSubsetString("vehicle = 'Žižka'")
    assert compare(layer, columns="id=číslo,time=time") == (1, True)


def test_what_only_qgis_knows_of_a_layer_goes_through_qgis(qgis, tmp_path, compare):
    path = written(written(tmp_path / "fixes.gpkg"), rows=ROWS[:2], name="others")
    assert compare(qgis.add(f"{path}|layername=others")) == (2, True)
    assert compare(qgis.add(f"{path}|layerid=1")) == (2, False)
    assert compare(qgis.add(path)) == (6, False)
    named = f"{path}|layername=fixes"
    assert compare(qgis.add(f"{named}|geometrytype=Point")) == (6, False)
    assert compare(qgis.add(f"{named}|option:LIST_ALL_TABLES=NO")) == (6, False)
    assert compare(qgis.add(f"{named}|subset=SELECT * FROM others")) == (2, False)
    assert compare(qgis.add(named), featureLimit=3) == (3, False)
    assert compare(qgis.add(written(tmp_path / "fixes.sqlite"))) == (6, False)
    layer = qgis.add(written(tmp_path / "fixes.fgb", ["OGC_FID"]))
    assert compare(layer, "vehicle = 'bus'") == (2, False)


def test_a_mapinfo_table(qgis, tmp_path, compare):
    layer = qgis.add(written(tmp_path / "fixes.tab", ["FID"], ["ENCODING=CP1250"]))
    assert compare(layer, "vehicle <> 'bus'") == (4, True)


def test_geojson_with_ids_of_its_own_and_names_that_differ_in_case(qgis, tmp_path, compare):
    path = written(tmp_path / "fixes.geojson")
    content = json.loads(path.read_text())
    for at, feature in enumerate(content["features"]):
        feature["id"] = 50 - 7 * at
    path.write_text(json.dumps(content))
    assert compare(qgis.add(path), "vehicle = 'bus'") == (2, True)
    for feature in content["features"]:
        feature["properties"] = {"VEHICLE": "one", **feature["properties"]}
    (tmp_path / "case.geojson").write_text(json.dumps(content))
    assert compare(qgis.add(tmp_path / "case.geojson")) == (6, False)


@pytest.mark.parametrize(
    ("definition", "direct"),
    [
        ("VIEW shown AS SELECT fid, geom, vehicle, time FROM fixes", False),
        ("TABLE shown (fid, {})", False),
        ("TABLE shown (n INTEGER, {})", False),
        ("TABLE shown (n INT PRIMARY KEY, {})", False),
        ("TABLE shown (n INTEGER PRIMARY KEY DESC, {})", True),
        (
            "TABLE shown (n INTEGER PRIMARY KEY, {}) WITHOUT ROWID",
            True,
        ),
    ],
)
# GDAL says this of a column with no type, and pyogrio, once it is imported, makes that a warning.
@pytest.mark.filterwarnings("ignore:Field format '' not supported")
def test_a_geopackage_layer_whose_fids_are_no_rowids(qgis, tmp_path, compare, definition, direct):
    path = written(tmp_path / "fixes.gpkg")
    filling = "INSERT INTO shown SELECT 7 - fid, geom, vehicle, time FROM fixes;"
    run_sql(
        path,
        f"""CREATE {definition.format("geom POINT, vehicle TEXT, time TEXT")};
        {filling * definition.startswith("TABLE")}
        INSERT INTO gpkg_contents (table_name, data_type) VALUES ('shown', 'features');
        INSERT INTO gpkg_geometry_columns VALUES ('shown', 'geom', 'POINT', 4326, 0, 0);""",
    )
    layer = qgis.add(f"{path}|layername=shown")
    assert compare(layer) == (6, direct)
    assert compare(layer, "vehicle = 'bus'") == (2, direct)


def test_edits_that_qgis_has_saved_to_an_open_geopackage_are_read(qgis, tmp_path, compare):
    layer = qgis.add(written(tmp_path / "fixes.gpkg"))
    for fid in (1, 2):
        layer.startEditing()
        layer.deleteFeature(fid)
        assert layer.commitChanges()
        assert compare(layer) == (6 - fid, True)


def text_of(mark=",", decimal=".", ids=NAMES, header=True):
    rows = [
        (name, stamp, str(x).replace(".", decimal), str(y).replace(".", decimal))
        for name, (_, stamp, x, y) in zip(ids, ROWS)
    ]
    return "".join(mark.join(row) + "\n" for row in [("vehicle", "time", "x", "y")] * header + rows)


XY, BY_PLACE = "xField=x&yField=y", "xField=field_3&yField=field_4"
DIALOG = "type=csv&maxFields=10000&detectTypes=yes&spatialIndex=no&subsetIndex=no&watchFile=no"
TEXTS = {
    "as the dialog writes it": (f"{DIALOG}&{XY}", text_of(), 6, True),
    "no geometry": (f"{DIALOG}&geomType=none", text_of(), 6, True),
    "tabs": (f"delimiter=%5Ct&{XY}", text_of("\t"), 6, True),
    "decimal commas": (f"delimiter=;&decimalPoint=,&{XY}", text_of(";", ","), 6, True),
    "commas that QGIS was not told of": (
        f"delimiter=;&{XY}", text_of(";").replace("12.5;", "12,5;"), 5, False,
    ),
    "two delimiters": (f"delimiter=;,&{XY}", text_of().replace("tram,", "tram;"), 6, False),
    "usual quotes": (XY, text_of(ids=['"a,b"', '"a""b"', '"c"', *"cde"]), 6, True),
    "other quotes": (f"quote='&{XY}", text_of(ids=["'a,b'", "'c'", *"cdef"]), 6, False),
    "no quotes": (f"quote=&escape=&{XY}", text_of(ids=['"c"', *"cdefg"]), 6, False),
    "escapes": (f"escape=%5C&{XY}", text_of(ids=["a\\,b", "\\c", *"cdef"]), 6, False),
    "plain": (f"type=plain&{XY}", text_of(ids=["'c'", *"cdefg"]), 6, False),
    "regexp": (f"type=regexp&delimiter=_?,&{XY}", text_of(ids=["c_", *"cdefg"]), 6, False),
    "whitespace": (f"type=whitespace&{XY}", text_of(" ", ids=['"c"', *"cdefg"]), 6, False),
    "trimmed": (f"trimFields=Yes&{XY}", text_of(ids=[" c ", *"cdefg"]), 6, True),
    "not trimmed": (XY, text_of(ids=[" c ", *"cdefg"]), 6, True),
    "empty fields skipped": (
        f"skipEmptyFields=Yes&{XY}", text_of().replace("tram,", "tram,,"), 6, False,
    ),
    "a long row": (XY, text_of().replace("42.5\n", "42.5,more\n"), 6, False),
    "a long row cut": (f"maxFields=4&{XY}", text_of().replace("42.5\n", "42.5,more\n"), 6, False),
    "a row with no number": (XY, text_of().replace("42.5\n", "north\n"), 5, True),
    "no header": (f"useHeader=No&{BY_PLACE}", text_of(header=False), 6, True),
    "a row taken for the header": (BY_PLACE, text_of(header=False), 5, False),
    "the header taken for a row": (f"useHeader=No&{BY_PLACE}", text_of(), 6, False),
    "lines skipped": (f"skipLines=2&useHeader=No&{BY_PLACE}", text_of(header=False), 4, False),
    "a title": (f"skipLines=1&{XY}", "Fleet\n" + text_of(), 6, False),
    "x and y the other way": ("xField=y&yField=x", text_of(), 6, True),
    "degrees and minutes": (
        f"xyDms=yes&{XY}", "vehicle,time,x,y\na,10,12 30 00,41 15 00\n", 1, False,
    ),
    "western": (f"encoding=windows-1252&{XY}", text_of().encode("cp1252"), 6, True),
    "UTF-16": (f"encoding=UTF-16&{XY}", text_of().encode("utf-16"), 6, True),
    "Czech": (f"encoding=windows-1250&{XY}", text_of(ids="čřěabc").encode("cp1250"), 6, False),
    "a letter that ends in the delimiter": (
        f"encoding=Shift_JIS&delimiter=|&{XY}",
        text_of("|", ids="ポaポbcd").encode("sjis"), 6, False,
    ),
    "WKT of two kinds": (
        "wktField=at&geomType=point",
        "vehicle,time,at\na,10,POINT (1 2)\nb,20,\"LINESTRING (1 2, 3 4)\"\n", 1, False,
    ),
}  # fmt: skip


@pytest.mark.parametrize("case", TEXTS)
def test_a_text_layer_is_read_as_its_options_say(qgis, tmp_path, compare, case):
    options, content, count, direct = TEXTS[case]
    path = tmp_path / "fixes.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    layer = qgis.add(f"{path.as_uri()}?{options}&crs=EPSG:4326", "delimitedtext")
    assert compare(layer, columns="id=1,time=2") == (count, direct)


def test_a_csv_file_that_gdal_opens_follows_its_options(qgis, tmp_path, compare):
    path, columns = tmp_path / "fixes.csv", "id=1,time=2,x=3,y=4"
    path.write_text(text_of(header=False))
    assert compare(qgis.add(f"{path}|option:HEADERS=YES"), columns=columns) == (5, False)
    assert compare(qgis.add(path), columns=columns) == (6, True)
    path = tmp_path / "czech.csv"
    path.write_bytes(text_of(ids="čřěabc").encode("cp1250"))
    layer = qgis.add(path)
    layer.setProviderEncoding("windows-1250")
    assert compare(layer, columns=columns)[0] == 6
