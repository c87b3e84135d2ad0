"""What saved models and users of version 1.0 rely on in QGIS's toolbox.

`test_version_1_0.py` describes the stored files. Only QGIS's own registry is used here.
"""

import json
import subprocess
from pathlib import Path

import pytest

core = pytest.importorskip("qgis.core")
pytestmark = pytest.mark.usefixtures("qgis_app")

FOLDER = Path(__file__).with_name("version-1.0")
TOOLBOX, RUNS = (json.loads((FOLDER / f"{name}.json").read_text()) for name in ("toolbox", "runs"))
#: QGIS's methods that tell what a parameter takes. A parameter has only some of them.
TRAITS = (
    *("type", "defaultValue", "dataType", "dataTypes", "minimum", "maximum", "options"),
    *("allowMultiple", "behavior", "parentLayerParameterName", "createByDefault"),
)


def algorithm(name):
    return core.QgsApplication.processingRegistry().createAlgorithmById(name)


def plain(value):
    """Return a value as JSON holds it, whatever the version of QGIS."""
    if isinstance(value, list):
        return [plain(member) for member in value]
    if value is None or isinstance(value, (bool, str, float)):
        return value
    return None if value == core.NULL else int(value)


def described(parameter):
    """Return a parameter's traits, but for those that are not set."""
    traits = {
        name: plain(getattr(parameter, name)()) for name in TRAITS if hasattr(parameter, name)
    }
    optional = core.QgsProcessingParameterDefinition.Flag.FlagOptional
    traits["optional"] = bool(parameter.flags() & optional)
    return {
        name: value
        for name, value in traits.items()
        if value is not None and not (isinstance(value, float) and abs(value) > 1e300)
    }


def still_takes(trait, today, released):
    """Tell whether all that a parameter took is still taken, and means the same."""
    if today is None or released is None:
        return today == released or (today is None and trait in ("minimum", "maximum"))
    if trait == "options":
        return today[: len(released)] == released
    if trait == "dataTypes":
        return set(today) >= set(released)
    if trait == "minimum":
        return today <= released
    return today >= released if trait in ("maximum", "optional") else today == released


@pytest.mark.parametrize("name", TOOLBOX)
def test_an_algorithm_keeps_its_parameters_and_outputs(name):
    tool, released = algorithm(name), TOOLBOX[name]
    today = {parameter.name(): described(parameter) for parameter in tool.parameterDefinitions()}
    assert set(today) >= set(released["parameters"])
    changed = [
        (parameter, trait)
        for parameter, traits in released["parameters"].items()
        for trait in (*TRAITS, "optional")
        if not still_takes(trait, today[parameter].get(trait), traits.get(trait))
    ]
    assert changed == []
    added = set(today) - set(released["parameters"])
    assert [parameter for parameter in added if not today[parameter]["optional"]] == []
    outputs = {output.name(): output.type() for output in tool.outputDefinitions()}
    assert outputs.items() >= released["outputs"].items()


def results_of(tool, values):
    """Check the values and run the tool, as a dialog does."""
    context, feedback = core.QgsProcessingContext(), core.QgsProcessingFeedback()
    values = {name: str(v) if isinstance(v, Path) else v for name, v in values.items()}
    is_valid, message = tool.checkParameterValues(values, context)
    assert is_valid, message
    results, has_run = tool.run(values, context, feedback)
    assert has_run, feedback.textLog()
    return results


@pytest.mark.parametrize("name", RUNS)
def test_an_output_of_the_toolbox_keeps_its_fields_in_order(name, stored):
    run = RUNS[name]
    files = {parameter: stored / file for parameter, file in run["files"].items()}
    results = results_of(algorithm(run["algorithm"]), {**run["settings"], **files})
    assert set(results) >= {*run["figures"], *run["outputs"]}
    for output, fields in run["outputs"].items():
        assert files[output].stat().st_size
        if files[output].suffix == ".gpkg":
            released = [field.partition(":")[0] for field in fields.split()]
            released = [field for field in released if field != "geom"]
            today = core.QgsVectorLayer(results[output]).fields().names()
            assert [field for field in today if field in released] == released, output


@pytest.mark.parametrize("kind", ["cells", "sites"])
def test_a_stored_plan_is_evaluated_extended_and_printed(kind, stored):
    plan, traces = stored / f"{kind}.gpkg", {"TRACE_FILES": stored / "fixes.csv"}
    scored = results_of(algorithm("rsu:evaluate"), {"RSUS": plan, **traces, "OUTPUT": "memory:"})
    assert scored["COVERAGE"] == pytest.approx(100 * 30 / 33)

    more = {"EXISTING": plan, "UNITS": 1, "SITES": stored / "signals.geojson", "RANGE": 30}
    extended = results_of(algorithm("rsu:plan"), {**traces, **more, "OUTPUT": "memory:"})
    assert extended["COVERAGE"] == 100

    results_of(algorithm("rsu:sitesheets"), {"RSUS": plan, "OUTPUT": stored / "sheets.pdf"})
    text = subprocess.check_output(["pdftotext", stored / "sheets.pdf", "-"], text=True)
    overview, *sheets = (" ".join(page.split()) for page in text.split("\f")[:-1])
    assert "90.9 %" in overview
    assert len(sheets) == 2
    for number, (sheet, lon) in enumerate(zip(sheets, ("12.4707", "12.4695")), 1):
        assert [word for word in (f"Unit {number}", "Main Street", lon) if word not in sheet] == []


def test_a_stored_model_passes_its_check_and_runs(stored):
    """It holds every default as the modeler saves it. It plans in two ways, and scores both."""
    model = core.QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "two_plans.model3"))
    assert model.validate() == (True, [])
    (output,) = model.destinationParameterDefinitions()
    values = {"traces": stored / "fixes.csv", "roads": stored / "roads.geojson"}
    steps = results_of(model, {**values, output.name(): stored / "units.gpx"})["CHILD_RESULTS"]
    scored = steps["evaluate"]
    # Greedy takes Market and Church, and the two densest cells are Market and Station.
    assert scored["COVERAGE"] == pytest.approx(100 * 30 / 33)
    assert scored["OTHER_COVERAGE"] == pytest.approx(100 * 23 / 33)
    assert (stored / "units.gpx").read_text().count("<wpt ") == 2
