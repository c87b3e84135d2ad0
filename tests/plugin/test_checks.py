"""What is said before a run starts."""

import pytest
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProperty

from rsu_plugin import api

#: The words that `inputs` turns into layers and files.
FILES, POINTS, LINES, POLYGONS = "<files>", "<points>", "<lines>", "<polygons>"
TRACES = {"TRACE_FILES": FILES}
SITES = {**TRACES, "SITES": POINTS}
TABLES = {"SITES": "<counts>", "FLOWS": "<flows>"}
RASTERS = {"DENSITY": "<density>", "MIGRATION": "<migration>"}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("checks")
    texts = {
        FILES: "id,time,lon,lat\na,0,6.1,49.6\na,60,6.11,49.6\n",
        "<counts>": "site_id,lon,lat,vehicles\n1,6.1,49.6,5\n2,6.11,49.6,4\n",
        "<flows>": "from_id,to_id,vehicles\n1,2,3\n",
    }
    shapes = {
        POINTS: '"Point", "coordinates": [6.1, 49.6]',
        LINES: '"LineString", "coordinates": [[6.1, 49.6], [6.11, 49.6]]',
        POLYGONS: '"Polygon", "coordinates": [[[6, 49], [6.1, 49], [6, 49.1], [6, 49]]]',
    }
    paths = {word: folder / f"{word[1:-1]}.csv" for word in texts}
    for word, shape in shapes.items():
        paths[word] = folder / f"{word[1:-1]}.geojson"
        texts[word] = f'{{"type": "Feature", "properties": {{}}, "geometry": {{"type": {shape}}}}}'
    for word, text in texts.items():
        paths[word].write_text(text)
    rasters = {name: folder / f"{name}.tif" for name in ("density", "migration")}
    api.aggregate(api.Traces(paths[FILES]), api.Area(), **rasters)
    paths.update({f"<{name}>": path for name, path in rasters.items()})
    paths.update({"<new.tif>": folder / "new.tif", "<new.gpx>": folder / "new.gpx"})
    return {word: str(path) for word, path in paths.items()}


def prepared(name, values, inputs):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"rsu:{name}")
    given = {key: inputs.get(str(it), it) for key, it in values.items()}
    return algorithm, {"OUTPUT": "TEMPORARY_OUTPUT", **given}


@pytest.mark.parametrize(
    ("name", "values", "words"),
    [
        ("plan", {}, "either as a layer"),
        ("plan", {**TRACES, "TRACES": POINTS}, "either as a layer"),
        ("plan", {"TRACE_FILES": "absent.csv"}, "names no file"),
        ("plan", {"TRACE_FILES": "absent/*.csv"}, "names no file"),
        ("plan", {**TRACES, "BUDGET": 5}, "needs costs"),
        ("plan", {**TRACES, "COST_FIELD": "cost"}, "cells have no costs"),
        ("plan", {**TRACES, "REQUIRED_FIELD": "must"}, '"Required sites field" is a field of'),
        ("plan", {**TRACES, "BUILDINGS": POLYGONS}, "grid cells have none"),
        ("plan", {**TRACES, "MAX_STOP": 600}, "where a trip ends"),
        ("plan", {**TRACES, "WEIGHTS": "bus=5"}, "needs the column"),
        ("plan", {**TRACES, "WEIGHTS": "bus", "COLUMNS": "weight=id"}, "Write it as bus=5"),
        ("plan", {**TRACES, "CELL_SIZE": 0}, "Give a number above 0"),
        ("plan", {**TRACES, "HOURS": "morning"}, "not a stretch of the day"),
        ("plan", {**TRACES, "START": "soon"}, "not a clear time"),
        ("plan", {**TRACES, "START": "2026-03-02", "END": "2026-03-01"}, "must come before"),
        ("plan", {**TRACES, "TIME_ZONE": "Rome"}, "IANA name"),
        ("plan", {**TRACES, "COLUMNS": "taxi"}, "Write it as id=taxi"),
        ("plan", {**TRACES, "ENCODING": "morse"}, "such as gbk"),
        ("plan", {**TRACES, "FILL": 2}, "need a road layer"),
        ("plan", {**SITES, "STRATEGY": 6}, "no neighbours"),
        ("plan", {**SITES, "DENSITY": "<new.tif>"}, "Rasters need grid cells"),
        ("aggregate", {**SITES, "MIGRATION": "<new.tif>"}, "Rasters need grid cells"),
        ("compare", {**SITES, "STRATEGIES": [0, 6]}, "no neighbours"),
        ("evaluate", {**TRACES, "RSUS": POINTS, "ROAD_COVERAGE": "memory:"}, "needs the roads"),
        ("evaluate", {**TRACES, "RSUS": POINTS, "MIN_CONTACT": 0}, "Give a number above 0"),
        ("planprivately", TRACES, "would show where they end"),
        ("planprivately", {**SITES, "EPSILON": 0}, "Give a number above 0"),
        ("schedulemobile", {**TRACES, "WINDOW": 0}, "Give a number above 0"),
        ("place", {**RASTERS, "STRATEGY": 3}, "needs the path of each vehicle"),
        ("place", {**RASTERS, "MAX_WAIT": 60}, "need the path of each vehicle"),
        ("placefromtable", {**TABLES, "STRATEGY": 5}, "needs the path of each vehicle"),
        ("placefromtable", {**TABLES, "STRATEGY": 6}, "no neighbours"),
        ("buildgrid", {"ROADS": LINES, "CELL_SIZE": 0}, "Give a number above 0"),
        ("makesites", {"ROADS": LINES, "SPACING": 0}, "Give a number above 0"),
        ("simulate", {"ROADS": LINES, "INTERVAL": 0}, "Give a number above 0"),
        ("osmroads", {}, "Give one of"),
        ("export", {"RSUS": POINTS, "FORMAT": 3}, "coordinates of a road network"),
        ("export", {"RSUS": POINTS, "FORMAT": 0, "OUTPUT": "<new.gpx>"}, "End the name in .kml"),
    ],
)
def test_wrong_settings_are_refused_first_in_the_words_of_the_run(
    qgis, inputs, name, values, words
):
    algorithm, given = prepared(name, values, inputs)
    is_valid, message = algorithm.checkParameterValues(given, qgis.context)
    assert (is_valid, words in message) == (False, True), message
    feedback = QgsProcessingFeedback()  # a model runs its steps without the check
    assert not algorithm.run(given, qgis.context, feedback)[1]
    assert message in feedback.textLog()


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("aggregate", {**SITES, "DENSITY": "TEMPORARY_OUTPUT", "FLOWS": "memory:"}),
        ("evaluate", {**TRACES, "RSUS": POINTS, "RANGE": 300, "BUILDINGS": POLYGONS}),
        ("plan", {**SITES, "STRATEGY": 6, "MIN_CONTACT": 1}),
        ("plan", {**TRACES, "CELL_SIZE": QgsProperty.fromExpression("100 * 2"), "HOURS": " "}),
        ("export", {"RSUS": POINTS, "FORMAT": 1}),
    ],
)
def test_settings_that_only_look_wrong_pass_and_run(qgis, inputs, name, values):
    assert qgis.run(f"rsu:{name}", **prepared(name, values, inputs)[1])


@pytest.mark.parametrize("where", ["broken.zip", "*.zip", "."])
def test_the_check_opens_no_trace_file(qgis, inputs, tmp_path, where):
    (tmp_path / "broken.zip").write_bytes(b"PK\x03\x04 and no more")
    algorithm, given = prepared("plan", {"TRACE_FILES": str(tmp_path / where)}, inputs)
    assert algorithm.checkParameterValues(given, qgis.context) == (True, "")
    assert not algorithm.run(given, qgis.context, QgsProcessingFeedback())[1]
