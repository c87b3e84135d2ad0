import toys
from qgis.core import QgsProcessingOutputLayerDefinition, QgsVectorLayer

ROWS = toys.driving([[(5, 50), (395, 50)]] * 2 + [[(5, 250), (95, 250)]])


def at(*places):
    return ", ".join(f"{toys.EAST + x} {toys.NORTH + y}" for x, y in places)


def test_road_coverage_keeps_the_roads_fields_and_parts_and_arrives_styled_and_named(
    qgis, tmp_path
):
    roads = qgis.from_wkt(
        f"MultiLineString?crs={toys.UTM}&field=owner:string",
        (f"MULTILINESTRING (({at((1, 50), (150, 50))}), ({at((250, 50), (399, 50))}))", "state"),
        (f"MULTILINESTRING (({at((1, 250), (99, 250))}))", "town"),
    )
    output = qgis.run(
        "rsu:evaluate",
        RSUS=qgis.saved(toys.points([(350, 50)]), tmp_path / "units.gpkg"),
        TRACES=qgis.saved(toys.fixes(ROWS), tmp_path / "fixes.gpkg"),
        ROADS=roads,
        ROAD_COVERAGE=QgsProcessingOutputLayerDefinition(str(tmp_path / "r.gpkg"), qgis.project),
    )["ROAD_COVERAGE"]
    layer = QgsVectorLayer(output, "Road coverage")
    rows = [
        (it["owner"], it["vehicles"], it["missed"], it.geometry().length())
        for it in layer.getFeatures()
    ]
    assert rows == [("state", 2, 0, 298), ("town", 1, 1, 98)]
    assert "Longest gap to join (s): 300" in layer.metadata().abstract()

    processor = qgis.context.layerToLoadOnCompletionDetails(output).postProcessor()
    for _ in range(2):
        processor.postProcessLayer(layer, qgis.context, None)
    assert layer.name() == "Road coverage (1 unit)"
    labels = [rule.label() for rule in layer.renderer().rootRule().children()]
    assert labels == ["No traffic", "All covered", "Missed: 1"]
