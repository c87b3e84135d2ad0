import sys
from types import ModuleType

import pytest

from rsu_plugin.api import MissingPackageError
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
