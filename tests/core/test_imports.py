import subprocess
import sys
from pathlib import Path

import rsu_plugin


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
