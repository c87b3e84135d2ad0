"""A real QGIS in this process, with the plugin loaded."""

import os

import pytest

#: Qt objects that outlive their application crash Python, so the application is never let go.
_alive = []


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from qgis.core import QgsApplication

    import rsu_planner

    app = QgsApplication([], False, str(tmp_path_factory.mktemp("profile")))
    app.initQgis()
    app.plugin = rsu_planner.classFactory(None)
    app.plugin.initProcessing()
    _alive.append(app)
    return app


@pytest.fixture
def qgis(qgis_app):  # noqa: ARG001
    from in_qgis import Workbench

    bench = Workbench()
    yield bench
    bench.project.clear()
