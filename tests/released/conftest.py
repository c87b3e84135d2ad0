import shutil
from pathlib import Path

import pytest


@pytest.fixture
def stored(tmp_path):
    """Copy the files of version 1.0, since a program may write to a GeoPackage that it opens."""
    return shutil.copytree(Path(__file__).with_name("version-1.0"), tmp_path / "stored")
