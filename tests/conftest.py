"""Makes the checkout importable without putting its root on the path, and finds outside data."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).parents[1]

for name, folder in (
    ("rsu_plugin", ROOT / "rsu_plugin"),
    ("scripts", ROOT / "scripts"),
    ("rsu_planner", ROOT),
):
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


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
    from rsu_plugin.sample_town import sample_town

    return sample_town(vehicles=300)


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A clean QGIS profile with the plugin installed from the built zip."""
    from scripts.qgis_profile import Profile

    return Profile.fresh(tmp_path_factory.mktemp("qgis") / "profile")
