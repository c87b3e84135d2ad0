import ast
import importlib
import re

import pytest
from in_qgis import RunError
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

import rsu_planner
from rsu_planner.processing.resources import ROOT
from rsu_planner.processing.sample import add_sample_layers
from rsu_plugin.base.strategy import Strategy
from scripts import reference

pytestmark = pytest.mark.usefixtures("qgis_app")

TRACES = (
    "TRACES TRACE_FILES ID_FIELD TIME_FIELD COLUMNS TRACE_CRS SUMO_NET TIME_FORMAT START END "
    "HOURS TIME_ZONE MAX_GAP MAX_SPEED SPLIT_TRIPS FILL SCHEDULER ROADS CELL_SIZE SITES GRID "
    "DIVISIONS CRS SITE_ID_FIELD RANGE RANGE_FIELD ONEWAY_FIELD SPEED_FIELD ENCODING MAX_STOP "
    "STUDY_AREA BUILDINGS LINK_BUDGET TEMP_FOLDER"
)
GOAL = (
    "UNITS STRATEGY EXISTING TARGET BUDGET COST_FIELD EXCLUDE TIME_LIMIT REQUIRED_FIELD MIN_SPACING"
)
LEVELS = "MIN_CONTACT MIN_SHARE MAX_WAIT"
SERVICE = f"{LEVELS} WEIGHT_FIELD WEIGHTS"
#: What saved models and scripts rely on. A name may be added here, and none may go.
RELEASED = {
    "buildgrid": "ROADS CELL_SIZE DIVISIONS CRS OUTPUT",
    "aggregate": f"{TRACES} MIN_COUNT COVERED_BY DENSITY MIGRATION SITE_COUNTS FLOWS VEHICLES",
    "place": f"DENSITY MIGRATION ROADS {GOAL} {LEVELS} NAME_FIELD OUTPUT FOOTPRINTS COVERAGE COVERAGE_FLOOR",
    "plan": f"{TRACES} {GOAL} {SERVICE} MIN_COUNT TITLE NAME_FIELD OUTPUT FOOTPRINTS DENSITY MIGRATION REPORT COVERAGE VEHICLES UPPER_BOUND",
    "planprivately": f"{TRACES} UNITS EPSILON EXISTING EXCLUDE {SERVICE} REQUIRED_FIELD MIN_SPACING NAME_FIELD OUTPUT",
    "evaluate": f"RSUS {TRACES} {SERVICE} NAME_FIELD OTHER TITLE OUTPUT PER_VEHICLE FOOTPRINTS ROAD_COVERAGE REPORT COVERAGE VEHICLES OTHER_COVERAGE BOTH ONLY_RSUS ONLY_OTHER NEITHER",
    "compare": f"{TRACES} UNITS EXISTING BUDGET COST_FIELD EXCLUDE TIME_LIMIT REQUIRED_FIELD MIN_SPACING STRATEGIES {SERVICE} NAME_FIELD OUTPUT CURVES REPORT VEHICLES UPPER_BOUND",
    "schedulemobile": f"{TRACES} UNITS STRATEGY EXISTING EXCLUDE TIME_LIMIT {SERVICE} REQUIRED_FIELD MIN_SPACING WINDOW AUTONOMY BASES NAME_FIELD OUTPUT MOVES WINDOWS REPORT COVERAGE FIXED_COVERAGE GAIN_OVER_FIXED",
    "placefromtable": f"SITES FLOWS TOTAL_VEHICLES {GOAL} {LEVELS} SITE_ID_FIELD COUNT_FIELD FROM_FIELD TO_FIELD FLOW_FIELD RANGE RANGE_FIELD ROADS NAME_FIELD OUTPUT FOOTPRINTS COVERAGE COVERAGE_FLOOR",
    "osmroads": "PLACE EXTENT OSM_FILE NOMINATIM_URL OVERPASS_URL TIMEOUT CACHE_FOLDER OUTPUT JUNCTIONS BUILDINGS",
    "export": "RSUS FORMAT SUMO_NET OUTPUT",
    "sitesheets": "RSUS ROADS BUILDINGS FOOTPRINTS TITLE NAME_FIELD OUTPUT",
    "makesites": "ROADS SPACING OUTPUT",
    "simulate": "ROADS VEHICLES DEMAND TRIPS_FIELD ONEWAY_FIELD SPEED_FIELD INTERVAL SEED OUTPUT",
}


def provider():
    return QgsApplication.processingRegistry().providerById("rsu")


@pytest.mark.parametrize("name", RELEASED)
def test_an_algorithm_keeps_its_names_and_explains_itself(name):
    algorithm = provider().algorithm(name)
    parameters = algorithm.parameterDefinitions()
    assert {it.name() for it in (*parameters, *algorithm.outputDefinitions())} == set(
        RELEASED[name].split()
    )
    assert all(it.help() for it in parameters)
    assert f"qgis_process run rsu:{name} --" in algorithm.shortHelpString()
    assert len(algorithm.tags()) > 5
    assert (ROOT / algorithm.svgIconPath()).exists()
    assert all(
        it.defaultValue() is None
        for it in parameters
        if it.name() in ("UNITS", "DIVISIONS", "RANGE")
    )
    shown = [
        it
        for it in algorithm.declared
        if not (it.advanced or it.hidden or it.type.name.endswith(("OUT", "FIGURE")))
    ]
    assert len(shown) <= 10


def test_the_enum_indexes_are_fixed():
    plan = provider().algorithm("plan")
    assert plan.parameterDefinition("STRATEGY").options() == [
        "FPF (full projection of the flow)",
        "FPF+",
        "Densest cells",
        "Greedy",
        "Greedy with swaps",
        "Exact",
        "Adjacent flows",
    ]
    assert plan.parameterDefinition("FILL").options() == [
        "Straight lines",
        "Nothing: the fixes alone",
        "Along roads",
    ]
    assert provider().algorithm("export").parameterDefinition("FORMAT").options() == [
        *("KML", "GPX", "SUMO / ms-van3t", "Veins", "Artery", "Eclipse MOSAIC")
    ]


@pytest.mark.parametrize("name", ["place", "placefromtable"])
def test_a_dialog_marks_the_strategies_that_need_traces(name):
    options = provider().algorithm(name).parameterDefinition("STRATEGY").options()
    assert ["needs the traces" in it for it in options] == [it.needs_visits for it in Strategy]


def test_a_message_names_a_parameter_by_its_label_and_leaves_the_users_text(qgis):
    with pytest.raises(RunError, match='"Trace files" is ".*MAX_GAP.csv"'):
        qgis.run("rsu:plan", TRACE_FILES="MAX_GAP.csv")


def test_the_temporary_folder_is_chosen_as_a_folder_and_is_tried(qgis, tmp_path):
    (tmp_path / "fixes.csv").write_text("id,time,lon,lat\n1,0,12,41\n")
    definition = provider().algorithm("plan").parameterDefinition("TEMP_FOLDER")
    assert definition.behavior() == type(definition).Behavior.Folder
    with pytest.raises(RunError, match='nowhere" cannot store.*Set "Temporary folder"'):
        qgis.run("rsu:plan", TRACE_FILES=tmp_path / "fixes.csv", TEMP_FOLDER=tmp_path / "nowhere")


def test_the_reference_page_is_current():
    assert reference.PAGE.read_text() == reference.page(provider()), "run `make docs`"


def test_the_plugin_unloads_and_loads_again(qgis_app):
    qgis_app.plugin.unload()
    assert provider() is None
    qgis_app.plugin = rsu_planner.classFactory(None)
    qgis_app.plugin.initProcessing()
    assert len(provider().algorithms()) == len(RELEASED)


def test_the_sample_town_is_ready_to_plan(qgis):
    layers = add_sample_layers(qgis.project)
    assert qgis.run("rsu:plan", TRACES=layers["fixes"], ROADS=layers["roads"])["COVERAGE"] > 75
    assert "Simulated" in layers["fixes"].metadata().abstract()


def qt_names(path):
    """Each dotted name that starts at an import from QGIS, with what its parts are."""
    tree, imported = ast.parse(path.read_text()), {}
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.ImportFrom)
            and (node.module or "").startswith("qgis")
            and node.names[0].name != "processing"
        ):
            module = importlib.__import__(node.module, fromlist=[it.name for it in node.names])
            imported.update({it.name: getattr(module, it.name) for it in node.names})
    for node in ast.walk(tree):
        first, *rest = ast.unparse(node).split(".") if isinstance(node, ast.Attribute) else [""]
        if first in imported and all(map(str.isidentifier, rest)):
            parts = [imported[first]]
            for name in rest:
                parts.append(getattr(parts[-1], name))
            yield ast.unparse(node), parts


def test_the_source_is_spelt_for_qt6_and_qgis_4():
    members = 0
    for path in (ROOT / "processing").rglob("*.py"):
        if path.name == "compat.py":
            continue
        assert not re.search(r"PyQt[56]|exec_\(|QVariant|QRegExp|resources_rc", path.read_text())
        for name, (*_, owner, value) in qt_names(path):
            if isinstance(value, int) and type(value) is not int:
                assert type(value) is owner, f"{name} is not scoped by its enum"
                members += 1
    assert members > 10


@pytest.mark.parametrize("name", ["plan_and_evaluate", "signals_budget"])
def test_a_model_that_was_saved_with_the_first_release_passes_its_check(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources" / "models" / f"{name}.model3"))
    # The native algorithms are not loaded in this process.
    assert [it for it in model.validate()[1] if "native:" not in it] == []
