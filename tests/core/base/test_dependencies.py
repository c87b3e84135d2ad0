import re
import subprocess
import sys
from pathlib import Path
from types import ModuleType

import pytest
import toys
from scipy import optimize

from rsu_plugin.api import Goal, MissingPackageError, Strategy, Traces, plan
from rsu_plugin.base.dependencies import require


@pytest.mark.parametrize(("package", "bundled"), [("pandas", True), ("distributed", False)])
def test_on_macos_a_newer_qgis_is_advised_only_for_what_it_bundles(monkeypatch, package, bundled):
    with monkeypatch.context() as patch:
        # Only the name is looked for, to tell a run in QGIS from the command.
        patch.setitem(sys.modules, "qgis", sys.modules.get("qgis") or ModuleType("qgis"))
        patch.setitem(sys.modules, package, None)
        patch.setattr(sys, "platform", "darwin")
        with pytest.raises(MissingPackageError, match=f"-m pip install {package}$") as raised:
            require(package, "RSU Planner")
    assert ("Install the newest QGIS" in str(raised.value)) == bundled


@pytest.fixture
def app(tmp_path, monkeypatch):
    """Lay out QGIS's app for macOS, whose Python was built for a folder that is not there."""
    contents = tmp_path / "QGIS 3.44.app" / "Contents"
    programs, home = contents / "MacOS", contents / "Frameworks"
    programs.mkdir(parents=True)
    home.mkdir()
    (home / "lib").symlink_to(Path(sys.base_prefix) / "lib")
    versioned = "python{}.{}".format(*sys.version_info)
    scripts = {
        versioned: f'PYTHONHOME="${{PYTHONHOME:-/not/there}}" exec "{sys.executable}" "$@"',
        "python": f'PYTHONHOME="{home}" exec {programs}/{versioned} "$@"',
    }
    for name, line in scripts.items():
        (programs / name).write_text(f"#!/bin/sh\n{line}\n")
        (programs / name).chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(programs / "QGIS"))
    monkeypatch.setattr(sys, "exec_prefix", str(home))
    return contents


@pytest.mark.skipif(not hasattr(optimize, "milp"), reason="this scipy has no solver")
@pytest.mark.usefixtures("app")
def test_exact_starts_its_solver_from_an_app_with_a_space_in_its_name(log):
    # One unit leaves vehicles out, so the solver is asked whether another place does better.
    traces = Traces(traces=toys.fixes(toys.PAPER))
    result = plan(traces, toys.PAPER_AREA, Goal(1, Strategy.EXACT), feedback=log.feedback)
    assert (result.coverage, log.warnings) == (pytest.approx(100 * 100 / 165), [])


def test_the_command_that_is_advised_on_macos_starts_the_python_of_such_an_app(app, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "qgis", sys.modules.get("qgis") or ModuleType("qgis"))
        patch.setitem(sys.modules, "distributed", None)
        patch.setattr(sys, "platform", "darwin")
        with pytest.raises(MissingPackageError) as raised:
            require("distributed", "RSU Planner")
    python = re.search("restart QGIS: (.+) -m pip install", str(raised.value))[1]
    command = f"{python} -S -c 'import sys; print(sys.prefix)'"
    assert subprocess.check_output(command, shell=True, text=True) == f"{app / 'Frameworks'}\n"
