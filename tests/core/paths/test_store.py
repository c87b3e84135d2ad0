import tempfile

import pytest
import toys

from rsu_plugin.api import Area, Goal, OutputError, Traces, plan
from rsu_plugin.files.tables import table
from rsu_plugin.paths import store, store_spill
from rsu_plugin.visits import study, visits


@pytest.fixture
def _tiny_memory(monkeypatch, tmp_path):
    monkeypatch.setattr(store_spill, "MEMORY_BYTES", 40_000)
    monkeypatch.setattr(table, "PIECE_ROWS", 500)
    monkeypatch.setattr(store, "_CHUNK_FIXES", 700)
    monkeypatch.setattr(store, "BATCH_FIXES", 300)
    monkeypatch.setattr(visits, "_BLOCK", 500)
    monkeypatch.setattr(study, "_WHOLE_VISITS", 0)
    monkeypatch.setattr(study, "_PART_VISITS", 5000)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


def test_spilling_and_small_batches_change_nothing_and_leave_no_file(town, tmp_path, request):
    expected = toys.routes_of(town.fixes, Area())
    planned = plan(Traces(traces=town.fixes), Area(), Goal()).output.table
    request.getfixturevalue("_tiny_memory")
    shuffled = town.fixes.to_geodataframe().sample(frac=1, random_state=0)
    assert list(toys.routes_of(shuffled, Area()).items()) == list(expected.items())
    assert plan(Traces(traces=shuffled), Area(), Goal()).output.table.equals(planned)
    assert not list(tmp_path.iterdir())


@pytest.mark.usefixtures("_tiny_memory")
def test_a_temporary_folder_that_cannot_be_written_is_named(town, tmp_path):
    tmp_path.rmdir()
    with pytest.raises(OutputError, match="TEMP_FOLDER"):
        toys.routes_of(town.fixes)
