import ast
import importlib
import re

import pytest
from in_qgis import RunError
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

import rsu_planner
from rsu_planner.processing.desktop.sample import add_sample_layers
from rsu_planner.processing.resources import ROOT
from rsu_planner.rsu_plugin.base.settings.parameter import by_heading
from rsu_plugin.base.strategy import Strategy
from scripts import reference

pytestmark = pytest.mark.usefixtures("qgis_app")


def provider():
    return QgsApplication.processingRegistry().providerById("rsu")


def test_each_algorithm_explains_itself_and_shows_at_most_ten_inputs():
    algorithms = provider().algorithms()
    assert algorithms
    for algorithm in algorithms:
        name, parameters = algorithm.id(), algorithm.parameterDefinitions()
        assert [it.name() for it in parameters if not it.help()] == [], name
        assert f"qgis_process run {name} --" in algorithm.shortHelpString()
        assert len(algorithm.tags()) > 5, name
        assert (ROOT / algorithm.svgIconPath()).exists(), name
        assert len(by_heading(algorithm.tool.parameters)[None]) <= 10, name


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
    before = {it.id() for it in provider().algorithms()}
    qgis_app.plugin.unload()
    assert provider() is None
    qgis_app.plugin = rsu_planner.classFactory(None)
    qgis_app.plugin.initProcessing()
    assert {it.id() for it in provider().algorithms()} == before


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
