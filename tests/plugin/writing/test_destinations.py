"""Every way of naming an output in QGIS: nothing is lost, and it lies where it is said to."""

import sqlite3
from contextlib import closing
from pathlib import Path

import clashes
import pytest
import toys
from in_qgis import RunError
from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from rsu_plugin.files.vector import save_layer


@pytest.fixture
def paper(tmp_path):
    toys.degrees(toys.PAPER).to_csv(tmp_path / "fixes.csv", index=False)
    return {"TRACE_FILES": tmp_path / "fixes.csv", "CELL_SIZE": 100, "UNITS": 2}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    clashes.write_inputs(folder)
    return folder


@pytest.mark.parametrize("tool", clashes.TOOLS + clashes.ONLY_IN_QGIS)
def test_no_output_is_written_over_any_input(qgis, folder, tool):
    before = clashes.contents(folder)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        f"rsu:{tool.replace('_', '')}"
    )
    for values in clashes.clashes(tool, folder, in_qgis=True):
        with pytest.raises(QgsProcessingException, match="also an input"):
            algorithm.processAlgorithm(values, qgis.context, None)
    assert clashes.contents(folder) == before


def test_joined_queried_and_database_layers_are_inputs_too(qgis, tmp_path, paper):
    roads = qgis.saved(toys.lines([(10, 30), (290, 30)], n=[1]), tmp_path / "roads.gpkg")
    names = qgis.saved(toys.points([toys.A], n=[1]), tmp_path / "names.gpkg")
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(names)
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    roads.addJoin(join)
    roads.setName("streets")
    virtual = qgis.add("?query=select * from streets", "virtual")
    how = QgsVectorFileWriter.SaveVectorOptions()
    how.driverName, how.datasourceOptions = "SQLite", ["SPATIALITE=YES"]
    database = tmp_path / "db.sqlite"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        roads, str(database), qgis.context.transformContext(), how
    )
    stored = qgis.add(f"dbname='{database}' table=\"db\" (geometry)", "spatialite")
    for layer, output in (
        (roads, tmp_path / "names.gpkg"),
        (virtual, tmp_path / "roads.gpkg"),
        (stored, database),
        (stored, f"spatialite://dbname='{database}' table=\"db\" (geometry)"),
        (stored, f"ogr:dbname='{database}' table=\"DB\" (geometry)"),
    ):
        with pytest.raises(RunError, match="also an input"):
            qgis.run("rsu:plan", **paper, ROADS=layer, OUTPUT=output)


@pytest.mark.parametrize("spelling", ["ogr:dbname='{}' table=\"{}\" (geom)", "{}|layername={}"])
def test_new_tables_go_beside_a_loaded_input_and_each_other(qgis, tmp_path, paper, spelling):
    city = tmp_path / "city.gpkg"
    save_layer(toys.PAPER_AREA.roads, f"{city}|layername=roads")
    roads = qgis.add(city)
    outputs = {name: spelling.format(city, name.lower()) for name in ("OUTPUT", "FOOTPRINTS")}
    for units in (1, 2):
        results = qgis.run("rsu:plan", **{**paper, "UNITS": units}, ROADS=roads, **outputs)
        for name in outputs:
            assert results[name] == f"{city}|layername={name.lower()}"
            layer = QgsVectorLayer(results[name])
            assert len(list(layer.getFeatures())) == units
    assert len(list(roads.getFeatures())) == 1


def test_a_geopackage_keeps_its_layers_and_qgis_loads_the_new_one(qgis, tmp_path, paper):
    city = tmp_path / "city.gpkg"
    save_layer(toys.PAPER_AREA.roads, f"{city}|layername=roads")
    loaded = QgsProcessingOutputLayerDefinition(str(city), qgis.project)
    loaded.createOptions = {"fileEncoding": NULL}  # as a dialog leaves it
    output = qgis.run("rsu:plan", **paper, OUTPUT=loaded)["OUTPUT"]
    assert list(qgis.context.layersToLoadOnCompletion()) == [output]
    assert qgis.column(output, "new_veh") == [100, 50]
    assert QgsVectorLayer(f"{city}|layername=roads").featureCount() == 1
    assert "has other layers, and they stay" in qgis.log


def test_a_geopackage_that_another_run_makes_meanwhile_keeps_both_layers(qgis, tmp_path, paper):
    city = tmp_path / "city.gpkg"

    class AnotherRunEnds(QgsProcessingFeedback):
        def pushInfo(self, text):  # noqa: N802
            if text.startswith("Rows read"):
                save_layer(toys.PAPER_AREA.roads, f"{city}|layername=roads")

    output = qgis.run("rsu:plan", AnotherRunEnds(), **paper, OUTPUT=city)["OUTPUT"]
    assert (output, qgis.column(output, "new_veh")) == (f"{city}|layername=city", [100, 50])
    assert QgsVectorLayer(f"{city}|layername=roads").featureCount() == 1


def test_each_table_of_a_geopackage_keeps_its_own_metadata(qgis, tmp_path):
    roads = qgis.saved(toys.lines([(0, 0), (900, 0), (1800, 0)]), tmp_path / "roads.gpkg")
    outputs = [f"{tmp_path}/all.gpkg|layername={name}" for name in "ab"]
    for output in outputs:
        qgis.run("rsu:simulate", ROADS=roads, VEHICLES=2, OUTPUT=output)
    assert all("Simulated" in QgsVectorLayer(it).metadata().abstract() for it in outputs)


@pytest.mark.parametrize(
    ("given", "made"),
    [("plan.v2.gpkg", "plan.v2.gpkg"), ("plan", "plan.gpkg"), ("plan.v2", "plan.v2.gpkg")],
)
def test_the_output_is_where_it_is_reported(qgis, tmp_path, paper, given, made):
    output = qgis.run("rsu:plan", **paper, OUTPUT=tmp_path / given)["OUTPUT"]
    assert (output, qgis.column(output, "new_veh")) == (str(tmp_path / made), [100, 50])


# Once pyogrio is imported, what GDAL says of a format becomes a Python warning.
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_every_format_is_written_or_refused_as_a_format_before_the_work(qgis, tmp_path, paper):
    written = set()
    for ending in {*QgsVectorFileWriter.supportedFormatExtensions(), "gdb", "shp.ZIP", "csv.gz"}:
        for _ in range(2):  # the second time over the first
            try:
                output = qgis.run("rsu:plan", **paper, OUTPUT=tmp_path / f"u.{ending}")["OUTPUT"]
            except RunError:
                assert "Choose another, such as .gpkg" in qgis.log
                assert "Rows read" not in qgis.log
            else:
                assert Path(output).exists()
                written.add(ending)
    assert written >= {"gpx", "kml", "json", "xlsx", "tab", "sqlite"}
    assert "dxf" not in written
    if "gdb" in QgsVectorFileWriter.supportedFormatExtensions():
        assert qgis.column(str(tmp_path / "u.gdb"), "new_veh") == [100, 50]
    first = next(QgsVectorLayer(f"{tmp_path}/u.gpx|layername=waypoints").getFeatures())
    assert first.geometry().asPoint().y() == pytest.approx(41.884, abs=0.01)
    with pytest.raises(RunError, match="cannot hold this output"):
        qgis.run("rsu:plan", **paper, FOOTPRINTS=tmp_path / "f.gpx")


def test_times_are_written_in_utc_with_three_decimals(qgis, tmp_path, paper):
    when = QDateTime.fromString("2026-03-02T08:00:00.5+02:00", Qt.DateFormat.ISODateWithMs)
    sites = qgis.from_wkt(
        f"Point?crs={toys.UTM}&field=since:datetime", ("POINT (290150 4640050)", when)
    )
    for ending in ("gpkg", "csv"):
        qgis.run("rsu:plan", **paper, SITES=sites, OUTPUT=tmp_path / f"u.{ending}")
    with closing(sqlite3.connect(tmp_path / "u.gpkg")) as database:
        assert database.execute("SELECT since FROM u").fetchall() == [("2026-03-02T06:00:00.500Z",)]
    text = (tmp_path / "u.csv").read_text()
    assert "06:00:00.500Z" in text or "08:00:00.500+02" in text
