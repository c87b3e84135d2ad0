import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import rsu_plugin
from rsu_plugin.catalogue import TOOLS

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
    *("base", "geo", "files", "roads", "radio", "area", "demand", "fixes", "paths"),
    *("visits", "flows", "plan", "validation", "outputs", "tools"),
)
FILES = {
    ".".join(path.relative_to(ROOT.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for folder in (ROOT, ROOT.with_name("processing"))
    for path in folder.rglob("*.py")
}


def imports_of(path):
    """Our modules that a file imports: at its top, in a function, or only for their types."""
    package = path.relative_to(ROOT.parent).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom) and node.level:
            above = package[: len(package) - node.level + 1]
            source = ".".join(filter(None, (*above, node.module)))
            modules = (f"{source}.{alias.name}" for alias in node.names)
            yield from (module if module in FILES else source for module in modules)


IMPORTS = {module: set(imports_of(path)) for module, path in FILES.items()}


def test_imports_follow_the_data_flow():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} == set(ORDER)
    assert len(list(ROOT.glob("*.py"))) <= 6
    against = [
        f"{module} imports {other}"
        for place, package in enumerate(ORDER)
        for module in IMPORTS
        if module.split(".")[:2] == ["rsu_plugin", package]
        for other in IMPORTS[module] - {"rsu_plugin"}
        if other.split(".")[1] not in ORDER[: place + 1]
    ]
    assert against == []


def test_no_imports_go_in_a_circle():
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(FILES)


def test_no_tool_imports_another():
    tools = {tool.function.__module__ for tool in TOOLS.values()}
    assert tools < IMPORTS.keys()
    assert [tool for tool in tools if IMPORTS[tool] & tools] == []


def test_no_folder_has_over_twenty_modules():
    modules = Counter(path.parent for path in [*FILES.values(), *ROOT.parent.glob("tests/**/*.py")])
    assert [folder for folder, count in modules.items() if count > 20] == []
