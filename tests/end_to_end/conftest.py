import osm_server
import pytest

from scripts.demo import write_sample


@pytest.fixture(scope="session")
def sample(town, tmp_path_factory):
    """The sample town's files, and a small OpenStreetMap file."""
    folder = tmp_path_factory.mktemp("sample")
    write_sample(town, folder)
    (folder / "town.osm").write_text(osm_server.as_xml())
    return folder
