import pytest
import toys
from in_qgis import RunError
from qgis.core import QgsProcessingOutputLayerDefinition

#: As numbers, these ids would be one vehicle.
ROWS = [("7", 0, *toys.A), ("007", 0, *toys.B)]


def test_a_text_layer_is_read_by_its_header_and_a_guessed_layer_is_refused(qgis, tmp_path):
    roads = qgis.saved(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg")
    toys.degrees(ROWS).to_csv(path := tmp_path / "a.csv", index=False)
    text = f"{path.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
    stored = qgis.saved(toys.fixes(ROWS), tmp_path / "a.gpkg")
    for layer in (qgis.add(text, "delimitedtext"), qgis.add(path), stored, qgis.in_memory(stored)):
        loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", qgis.project)
        units = qgis.run("rsu:planprivately", TRACES=layer, ROADS=roads, UNITS=1, OUTPUT=loaded)
        assert "Vehicles counted: 2;" in qgis.log
        assert qgis.column(units["OUTPUT"], "rank") == [1]
    filtered = qgis.add(text, "delimitedtext")
    filtered.setSubsetString("lon > 0")
    for layer in (filtered, qgis.saved(toys.fixes(ROWS), tmp_path / "a.geojson")):
        with pytest.raises(RunError, match="A private plan cannot read"):
            qgis.run("rsu:planprivately", TRACES=layer, ROADS=roads)


def test_a_text_layer_with_no_header_loses_no_row(qgis, tmp_path):
    toys.degrees(ROWS).to_csv(path := tmp_path / "a.csv", index=False, header=False)
    qgis.run(
        "rsu:planprivately",
        TRACES=qgis.add(f"{path.as_uri()}?type=csv&useHeader=no&geomType=none", "delimitedtext"),
        ROADS=qgis.saved(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg"),
        COLUMNS="id=1,time=2,x=3,y=4",
        TRACE_CRS="EPSG:4326",
    )
    assert "Vehicles counted: 2;" in qgis.log
