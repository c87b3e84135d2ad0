"""What a user meets first: the toolbox, and the dialogs."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtWidgets import QDialog

from rsu_planner.processing.desktop.dialog import add_headings
from rsu_planner.rsu_plugin.base import language
from rsu_plugin.base.settings.parameter import by_heading
from rsu_plugin.catalogue import TOOLS
from rsu_plugin.command import main
from scripts import reference, translations

pytestmark = pytest.mark.usefixtures("qgis_app")

#: The headings of the plan's dialog, in order, with what a user looks for under each.
HEADINGS = {
    "Goal and limits": "TARGET BUDGET COST_FIELD EXISTING REQUIRED_FIELD EXCLUDE MIN_SPACING "
    "TIME_LIMIT BASES STRATEGY",
    "Level of service and weights": "MIN_CONTACT MIN_SHARE MAX_WAIT WEIGHT_FIELD WEIGHTS",
    "Sites and radio": "SITES SITE_ID_FIELD RANGE RANGE_FIELD BUILDINGS LINK_BUDGET",
    "Area and grid": "STUDY_AREA GRID DIVISIONS CRS",
    "Roads": "ROADS NAME_FIELD ONEWAY_FIELD SPEED_FIELD KEEP_CLASSES",
    "Time period": "START END HOURS TIME_ZONE",
    "Reading traces": "ID_FIELD TIME_FIELD COLUMNS TRACE_CRS SUMO_NET TIME_FORMAT ENCODING",
    "Paths and trips": "MAX_GAP MAX_SPEED SPLIT_TRIPS MAX_STOP FILL",
    "Very large traces": "SCHEDULER TEMP_FOLDER",
    "Other settings": "TITLE MIN_COUNT",
}
#: The headings that only one tool has.
OWN_HEADINGS = {
    "aggregate": {"Planning in rounds": "COVERED_BY"},
    "placefromtable": {
        "Fields of the tables": "SITE_ID_FIELD COUNT_FIELD FROM_FIELD TO_FIELD FLOW_FIELD"
    },
}


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dialogs")
    fixes = folder / "fixes.csv"
    fixes.write_text("id,time,lon,lat\na,0,6.1,49.6\na,60,6.11,49.6\n")
    program = Path(__file__).parents[2] / "support" / "open_dialogs.py"
    variables = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(folder)}
    command = [sys.executable, program, fixes]
    return json.loads(subprocess.check_output(command, env=variables, timeout=120))


def test_a_run_without_a_desktop_imports_nothing_of_it(seen):
    assert (seen["ran"], seen["imported"]) == (True, [])


def test_the_plan_has_its_headings_and_their_parameters_in_order(seen):
    lines = seen["lines"]["plan"]
    assert [line[2:] for line in lines if line.startswith("#")] == list(HEADINGS)
    text = " ".join(dict.fromkeys(lines))
    assert text.startswith("# Goal and limits EXISTING TARGET BUDGET COST_FIELD ")
    assert "# Time period START END HOURS TIME_ZONE # Reading traces ID_FIELD" in text


@pytest.mark.parametrize(
    "tool",
    [
        *("plan", "planprivately", "schedulemobile", "aggregate"),
        *("place", "placefromtable", "compare", "evaluate"),
    ],
)
def test_each_label_and_widget_stands_under_its_own_heading(seen, tool):
    headings = {**HEADINGS, **OWN_HEADINGS.get(tool, {})}
    expected = {name: heading for heading, names in headings.items() for name in names.split()}
    above, *sections = " ".join(f"{line}," for line in seen["lines"][tool]).split("# ")
    assert (above, len(sections) > 1) == ("", True)
    for section in sections:
        heading, *names = section.strip(", ").split(", ")
        assert {expected.get(name, heading) for name in names} == {heading}, names
        assert heading in headings


@pytest.mark.parametrize("tool", ["makesites", "sitesheets"])
def test_a_single_heading_is_left_out(seen, tool):
    assert {line.startswith("#") for line in seen["lines"][tool]} == {False}


def test_the_dialog_is_found_under_the_name_that_qgis_4_2_gives_it(seen):
    assert seen["lines_after_the_move"] == seen["lines"]["plan"]


def test_a_number_that_is_typed_behind_not_set_is_not_lost(seen):
    assert seen["typed"] == 25


def test_qgis_makes_the_dialog_itself_if_its_class_is_not_found(seen):
    assert seen["without_processing"] is None


def test_a_dialog_that_is_built_in_another_way_stays_as_it_is():
    dialog = QDialog()
    add_headings(dialog, by_heading(TOOLS["plan"].parameters))
    assert dialog.children() == []


def test_pressing_run_without_traces_says_so_in_a_message_box(seen):
    assert seen["warning"] == [
        'Give the traces either as a layer ("GPS traces") or as files ("Trace files").'
    ]


def test_what_is_left_empty_in_a_dialog_is_not_set(seen):
    assert seen["untouched"] == {
        "STRATEGIES": [],
        "CELL_SIZE": 250,
        "TIME_LIMIT": 60,
        "PASS_SUCCESS": 80,
        "LINK_BUDGET": 108,
        "MAX_GAP": 300,
        "MAX_SPEED": 250,
        "SPLIT_TRIPS": False,
        "FILL": 0,
    }


def test_the_plan_shows_nine_inputs_at_first():
    plan = QgsApplication.processingRegistry().algorithmById("rsu:plan")
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    shown = (it for it in plan.parameterDefinitions() if not it.flags() & advanced)
    assert [it.name() for it in shown if not it.isDestination()] == [
        *("TRACES", "TRACE_FILES", "UNITS", "STRATEGY", "ROADS"),
        *("CELL_SIZE", "SITES", "RANGE", "BUILDINGS"),
    ]


def test_the_command_and_the_reference_have_the_headings_of_the_dialog(capsys):
    with pytest.raises(SystemExit):
        main(["plan", "--help"])
    titles = [
        it[:-1] for it in capsys.readouterr().out.splitlines() if it[:1].isalpha() and it[-1] == ":"
    ]
    assert titles[1:] == ["inputs", *map(str.lower, HEADINGS), "outputs"]
    page = reference.page(QgsApplication.processingRegistry().providerById("rsu"))
    assert [it for it in HEADINGS if f"| **{it}** |" not in page] == []


def toolbox(search=""):
    """By group, the ids of our tools, in the order in which QGIS shows them."""
    model = QgsProcessingToolboxProxyModel(None, QgsApplication.processingRegistry())
    model.setFilterString(search)

    def below(*parent):
        return [model.index(row, 0, *parent) for row in range(model.rowCount(*parent))]

    def name(index):
        return model.toolboxModel().algorithmForIndex(model.mapToSource(index)).name()

    groups = [group for it in below() if it.data() == "RSU Planner" for group in below(it)]
    return {group.data(): [name(it) for it in below(group)] for group in groups}


def test_the_toolbox_is_in_the_order_of_the_work():
    assert list(toolbox().items()) == [
        ("1. Prepare data", ["buildgrid", "makesites", "osmroads", "simulate", "timetable"]),
        ("2. Plan", ["plan", "planprivately", "schedulemobile"]),
        ("3. Plan from aggregates", ["aggregate", "placefromtable", "place"]),
        ("4. Check a plan", ["compare", "evaluate"]),
        ("5. Hand on", ["export", "sitesheets"]),
    ]


COVERAGE = "plan planprivately schedulemobile place placefromtable compare evaluate"
SIGNALS = "osmroads plan placefromtable"


@pytest.mark.parametrize(
    ("locale", "words", "expected"),
    [
        ("en", "RSU,V2X,C-ITS,ITS-G5,roadside unit", None),
        ("en", "coverage", COVERAGE),
        ("en", "signals,traffic lights", SIGNALS),
        ("en", "budget", "plan placefromtable"),
        ("de", "Car2X,C-ITS,vernetzte Fahrzeuge", None),
        ("de", "Abdeckung,coverage", COVERAGE),
        ("de", "Ampel,Lichtsignalanlage,signals", SIGNALS),
        ("pt_BR", "V2X,beira de via,veículos conectados", None),
        ("pt_BR", "cobertura", COVERAGE),
        ("pt_BR", "semáforo", SIGNALS),
    ],
)
def test_the_search_finds_the_tools_by_an_analysts_words(monkeypatch, locale, words, expected):
    known = translations.translated(locale)
    monkeypatch.setattr(language, "_translate", lambda text: known.get(text) or text)
    wanted = expected.split() if expected else [it for group in toolbox().values() for it in group]
    for word in words.split(","):
        assert {it for group in toolbox(word).values() for it in group} == set(wanted), word
