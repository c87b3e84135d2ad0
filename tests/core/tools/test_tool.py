"""What every tool gets from its declaration."""

import shutil
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest
import toys

import rsu_plugin
from rsu_plugin import api
from rsu_plugin.api import Area, Goal, InputError, Traces
from rsu_plugin.base.settings.parameter import Type
from rsu_plugin.catalogue import TOOLS

NEW_TOOL = """
from types import SimpleNamespace
from ..base.settings.parameter import Parameter, Type
from .common.tool import Group, Tool

SIDE = Parameter("SIDE", Type.NUMBER, "Side", "Of the square.", default=2.0, minimum=0)
AREA = Parameter("AREA", Type.FIGURE, "Area", "Of the square.")
TOOL = Tool("square", "square", Group.CHECK, "Square", ("Squares.",), "", "", (SIDE, AREA))

@TOOL.runs
def square(side=SIDE.default, feedback=None):
    return SimpleNamespace(area=side**2)
"""


def python(folder, *words):
    done = subprocess.run(
        [sys.executable, *words], cwd=folder, capture_output=True, text=True, check=False
    )
    return done.stdout + done.stderr


def test_a_new_file_is_a_new_command_with_its_default_and_its_limits(tmp_path):
    shutil.copytree(Path(rsu_plugin.__file__).parent, tmp_path / "rsu_plugin")
    (tmp_path / "rsu_plugin" / "tools" / "square.py").write_text(NEW_TOOL)
    assert python(tmp_path, "-m", "rsu_plugin", "square") == "AREA: 4.0\n"
    said = python(tmp_path, "-m", "rsu_plugin", "square", "--side", "0")
    assert said == "error: --side is 0.0. Give a number above 0.\n"


def test_the_tools_are_declared_without_any_library():
    """Else QGIS would start slowly, and show no tool where a library is missing."""
    program = "import sys, rsu_plugin.catalogue; print({'numpy', 'pyproj'} & set(sys.modules))"
    assert python(Path(rsu_plugin.__file__).parents[1], "-c", program) == "set()\n"


@pytest.mark.parametrize(
    "tool", [tool for tool in TOOLS.values() if tool.command], ids=lambda t: t.id
)
def test_every_command_is_in_python_with_a_field_for_each_figure(tool):
    assert getattr(api, tool.function.__name__) is tool.function
    result = getattr(api, tool.function.__annotations__["return"])
    figures = {name.lower() for name, output in tool.takes.items() if output.type is Type.FIGURE}
    assert figures <= {field.name for field in fields(result)}


def test_a_setting_that_a_tool_does_not_take_is_named_and_changes_nothing(log):
    roads, sites = toys.PAPER_AREA.roads, toys.points([toys.A])
    area = Area(roads, cell_size=100, sites=sites, range=50)
    assert len(api.build_grid(area, feedback=log.feedback).output) == 3
    assert log.warnings == [
        f"{name} is not used: this tool does not take it." for name in ("SITES", "RANGE")
    ]


def test_a_weight_that_is_named_among_the_columns_falls_under_the_same_rule(log):
    rows = toys.fixes(toys.PAPER)
    rows.table["load"] = 2
    traces = Traces(traces=rows, columns="weight=load")
    api.aggregate(traces, toys.PAPER_AREA, feedback=log.feedback)
    assert log.warned("WEIGHT_FIELD is not used")
    with pytest.raises(InputError, match="A private plan takes no weights"):
        api.plan_privately(traces, toys.PAPER_AREA, Goal(1))
