import pytest
import toys
from in_qgis import RunError
from qgis.core import QgsProcessingFeedback, QgsProcessingOutputLayerDefinition, QgsVectorLayer
from qgis.PyQt.QtCore import QDate


@pytest.fixture
def paper(qgis, tmp_path):
    (tmp_path / "in").mkdir()
    layer = qgis.saved(toys.fixes(toys.PAPER), tmp_path / "in" / "fixes.gpkg")
    return {"TRACES": layer, "CELL_SIZE": 100, "UNITS": 2}


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "csv"])
def test_units_keep_their_fields_in_every_format(qgis, tmp_path, paper, ending):
    output = qgis.run("rsu:plan", **paper, OUTPUT=tmp_path / f"units.{ending}")["OUTPUT"]
    names = [name for name in qgis.layer(output).fields().names() if name != "fid"]
    assert names == [
        "rank",
        "cell_id",
        "vehicles",
        "new_veh",
        "cum_veh",
        "cover_pct",
        "basis",
        "strategy",
        "existing",
        "lon",
        "lat",
        "cell_m",
        "street",
        "rsu_grid",
        *("exp_pct", "exp_low", "exp_high", "stable_pct", "sole_veh", "alt_id", "alt_veh"),
    ]
    assert list(map(int, qgis.column(output, "new_veh"))) == [100, 50]
    assert not list(tmp_path.glob(".rsu*"))


def test_a_table_can_be_added_to_a_geopackage(qgis, tmp_path, paper):
    path = tmp_path / "all.gpkg"
    for table in ("first", "second"):
        qgis.run("rsu:plan", **paper, OUTPUT=f"ogr:dbname='{path}' table=\"{table}\" (geom)")
    assert [
        QgsVectorLayer(f"{path}|layername={table}").featureCount() for table in ("first", "second")
    ] == [2, 2]


def test_no_raster_is_written_unless_asked_for(qgis, paper):
    assert not {"DENSITY", "MIGRATION"} & set(qgis.run("rsu:plan", **paper))


def test_an_input_is_never_overwritten(qgis, tmp_path, paper):
    before = (tmp_path / "in" / "fixes.gpkg").read_bytes()
    with pytest.raises(RunError, match="also an input"):
        qgis.run("rsu:plan", **paper, OUTPUT=tmp_path / "in" / "fixes.gpkg")
    assert (tmp_path / "in" / "fixes.gpkg").read_bytes() == before


def test_cancelling_leaves_the_earlier_outputs(qgis, tmp_path, paper):
    outputs = {"OUTPUT": tmp_path / "units.gpkg", "DENSITY": tmp_path / "density.tif"}
    for path in outputs.values():
        path.write_text("earlier")
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 80 and feedback.cancel())
    with pytest.raises(RunError, match="Cancelled"):
        qgis.run("rsu:plan", feedback, **paper, **outputs)
    assert [path.read_text() for path in tmp_path.iterdir() if path.name != "in"] == ["earlier"] * 2


def test_outputs_arrive_styled(qgis, paper):
    loaded = {
        name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", qgis.project)
        for name in ("OUTPUT", "DENSITY", "MIGRATION")
    }
    results = qgis.run("rsu:plan", **paper, **loaded)
    units, density, migration = layers = [qgis.layer(results[name]) for name in loaded]
    for name, layer in zip(loaded, layers):
        qgis.project.addMapLayer(qgis.context.takeResultLayer(layer.id()))
        details = qgis.context.layerToLoadOnCompletionDetails(results[name])
        details.postProcessor().postProcessLayer(layer, qgis.context, None)

    order = [node.layer() for node in qgis.project.layerTreeRoot().findLayers()]
    assert [layer for layer in order if layer in layers] == [units, migration, density]
    assert units.labeling().settings().fieldName == "rank"
    category = units.renderer().categories()[0]
    assert "new_veh" in category.symbol().dataDefinedSize().asExpression()
    assert units.attributeDisplayName(3) == "New vehicles"
    assert (density.renderer().classificationMax(), migration.renderer().classificationMax()) == (
        100,
        1,
    )
    assert migration.hasScaleBasedVisibility()
    drawn = migration.renderer().block(1, migration.extent(), 9, 1)
    assert [drawn.color(0, column) >> 24 for column in range(9)] == [0, 0, 0, 255, 0, 255, 0, 0, 0]


# A shapefile shortens `src_vehicles`. Once pyogrio is imported, GDAL says so in a Python warning.
@pytest.mark.filterwarnings("ignore:Normalized/laundered field name:RuntimeWarning")
def test_a_sites_fields_keep_their_types_and_nulls(qgis, tmp_path, paper):
    fields = "field=year:integer&field=height:double&field=since:date&field=note:string"
    sites = qgis.from_wkt(
        f"Point?crs={toys.UTM}&{fields}",
        ("POINT (290150 4640050)", 2001, 4.5, QDate(2001, 2, 3), "pole"),
        ("POINT (290050 4640050)", None, None, None, None),
    )
    for ending in ("gpkg", "shp"):
        sites = qgis.run(
            "rsu:plan", **paper, SITES=sites, RANGE=40, OUTPUT=tmp_path / f"units.{ending}"
        )["OUTPUT"]
        first, second = (
            [it[name] for name in ("year", "height", "since", "note")]
            for it in qgis.layer(sites).getFeatures()
        )
        assert (first, type(first[0])) == ([2001, 4.5, QDate(2001, 2, 3), "pole"], int)
        assert not any(second)


def test_text_is_not_taken_for_the_number_0(qgis, paper):
    with pytest.raises(RunError, match='"Maximum move" is "5km"'):
        qgis.run("rsu:schedulemobile", **paper, AUTONOMY="5km")


def test_aggregate_makes_what_its_zones_allow_and_says_what_it_cannot(qgis, tmp_path, paper):
    as_a_dialog = dict.fromkeys(
        ("DENSITY", "MIGRATION", "SITE_COUNTS", "FLOWS"), "TEMPORARY_OUTPUT"
    )
    sites = qgis.saved(toys.points([toys.A]), tmp_path / "sites.gpkg")
    assert set(qgis.run("rsu:aggregate", **paper, **as_a_dialog)) == {
        "DENSITY",
        "MIGRATION",
        "VEHICLES",
    }
    assert set(qgis.run("rsu:aggregate", **paper, **as_a_dialog, SITES=sites)) == {
        "SITE_COUNTS",
        "FLOWS",
        "VEHICLES",
    }
    qgis.run("rsu:aggregate", **paper, FLOWS=tmp_path / "flows.csv")
    assert '"Flows" is not written' in qgis.log


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_many_fixes_are_written_in_bulk_and_can_be_planned_on(qgis, tmp_path, monkeypatch, ending):
    monkeypatch.setattr("rsu_planner.rsu_plugin.files.writing.vector_bulk.MANY_ROWS", 10)
    roads = qgis.saved(toys.lines([(0, 0), (900, 0), (1800, 0)]), tmp_path / "roads.gpkg")
    fixes = qgis.run("rsu:simulate", ROADS=roads, VEHICLES=30, OUTPUT=tmp_path / f"fixes.{ending}")[
        "OUTPUT"
    ]
    assert f"fixes: {qgis.layer(fixes).featureCount()}." in qgis.log
    assert qgis.run("rsu:plan", TRACES=qgis.in_memory(qgis.layer(fixes)))["VEHICLES"] == 30
