"""Makes the checkout importable without putting its root on the path, and finds outside data."""

import gc
import importlib.util
import os
import site
import socket
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.scrutineer import SITE_PACKAGES_DIRS

ROOT = Path(__file__).parents[1]

# Idle threads of OpenBLAS spin, in this process and in every one that it starts.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(50_000)

for name, folder in (
    ("rsu_plugin", ROOT / "rsu_plugin"),
    ("scripts", ROOT / "scripts"),
    ("rsu_planner", ROOT),
):
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])

# Hypothesis draws on the constants in our source. It would take Debian's packages for ours, and
# parse over a thousand of their files.
SITE_PACKAGES_DIRS.update(map(Path, site.getsitepackages()))
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("brief", settings.get_profile("seeded"), max_examples=25)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.collect()
    gc.freeze()  # the libraries stay, so no later collection need go through them


def pytest_addoption(parser):
    parser.addoption(
        "--narrow-integers",
        action="store_true",
        help="give the core the 32-bit default integers of numpy 1 on Windows",
    )


@pytest.fixture(scope="session", autouse=True)
def _integers(pytestconfig):
    with pytest.MonkeyPatch.context() as patch:
        if pytestconfig.getoption("--narrow-integers"):
            from narrow_integers import narrow

            narrow(patch)
        yield


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("RSU_TEST_DATA")
    if not folder:
        pytest.skip("RSU_TEST_DATA does not name the folder of outside data")
    return Path(folder)


@pytest.fixture
def log():
    from toys import Log

    return Log()


@pytest.fixture(scope="session")
def town():
    from rsu_plugin.demand.sample_town import sample_town

    return sample_town(vehicles=300)


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A clean QGIS profile with the plugin installed from the built zip."""
    from scripts.qgis_profile import Profile

    return Profile.fresh(tmp_path_factory.mktemp("qgis") / "profile")


@pytest.fixture
def server():
    """Nominatim and Overpass, on loopback."""
    import osm_server

    with osm_server.serving() as running:
        yield running


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    """No test may so much as look up another host."""
    for name in ("getaddrinfo", "gethostbyname"):

        def guarded(host, *more, resolve=getattr(socket, name), **options):  # noqa: B008
            assert host in ("127.0.0.1", "localhost", "::1", None), f"a test tried to reach {host}"
            return resolve(host, *more, **options)

        monkeypatch.setattr(socket, name, guarded)


#: Qt objects that outlive their application crash Python, so the application is never let go.
_alive = []


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    """A real QGIS in this process, with the plugin loaded."""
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
    """Runs algorithms without the seconds that `profile` takes to start `qgis_process`."""
    from in_qgis import Workbench

    bench = Workbench()
    yield bench
    bench.project.clear()
