import ast
import subprocess
import sys
from pathlib import Path

import rsu_plugin
from rsu_plugin import api

ROOT = Path(rsu_plugin.__file__).parent


def test_the_core_imports_no_qgis():
    program = (
        "import importlib, pkgutil, sys, rsu_plugin\n"
        "for module in pkgutil.walk_packages(rsu_plugin.__path__, 'rsu_plugin.'):\n"
        "    importlib.import_module(module.name)\n"
        "print([name for name in sys.modules if name.startswith(('qgis', 'PyQt'))])"
    )
    root = Path(rsu_plugin.__file__).parents[1]
    assert (
        subprocess.check_output([sys.executable, "-c", program], cwd=root, text=True).strip()
        == "[]"
    )


#: Each package may import only those before it.
ORDER = (
    *("base", "geo", "files", "area", "fixes", "paths"),
    *("visits", "flows", "plan", "outputs", "tools"),
)


def imports_of(path):
    """The modules of the core that a file imports, as the parts of their names."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom) and node.level:
            above = package[: len(package) - node.level + 1]
            yield (*above, *(node.module or node.names[0].name).split("."))


def test_imports_follow_the_data_flow():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} == set(ORDER)
    assert len(list(ROOT.glob("*.py"))) <= 6
    against = [
        f"{path.relative_to(ROOT)} imports {'.'.join(module)}"
        for place, package in enumerate(ORDER)
        for path in (ROOT / package).rglob("*.py")
        for module in imports_of(path)
        if module[0] not in (*ORDER[: place + 1], "__version__")
    ]
    assert against == []


def test_no_tool_imports_another():
    tools = {name for name in api.__all__ if (ROOT / "tools" / f"{name}.py").exists()}
    imported = {
        it[1] for path in ROOT.glob("tools/*.py") for it in imports_of(path) if it[0] == "tools"
    }
    assert (len(tools) >= 10, imported & tools) == (True, set())
