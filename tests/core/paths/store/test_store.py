import os
import tempfile

import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin.api import Area, CancelledError, Feedback, Goal, OutputError, Traces, plan
from rsu_plugin.files.tables import table
from rsu_plugin.fixes.bundles import Job
from rsu_plugin.fixes.decoding import Tally
from rsu_plugin.fixes.fixes import Fixes
from rsu_plugin.paths.store import spill, store
from rsu_plugin.paths.store.temp_folder import TempFolder
from rsu_plugin.visits import study, visits


@pytest.fixture
def _tiny_memory(monkeypatch, tmp_path):
    monkeypatch.setattr(spill, "MEMORY_BYTES", 40_000)
    monkeypatch.setattr(table, "PIECE_ROWS", 500)
    monkeypatch.setattr(store, "_CHUNK_FIXES", 700)
    monkeypatch.setattr(store, "BATCH_FIXES", 300)
    monkeypatch.setattr(visits, "_BLOCK", 500)
    monkeypatch.setattr(study, "_WHOLE_VISITS", 0)
    monkeypatch.setattr(study, "_PART_VISITS", 5000)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


@pytest.fixture
def opened(monkeypatch):
    """Every temporary file that is made."""
    files, make = [], TempFolder.new_file
    monkeypatch.setattr(TempFolder, "new_file", lambda it: files.append(make(it)) or files[-1])
    return files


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


def test_the_work_on_a_tiny_file_does_not_grow_with_the_files_before_it(monkeypatch):
    monkeypatch.setattr(store, "_CHUNK_FIXES", 300)
    fix, looks, length = Fixes(np.ones(1, np.uint64), *np.zeros((3, 1))), [], Fixes.__len__
    monkeypatch.setattr(Fixes, "__len__", lambda fixes: looks.append(1) or length(fixes))
    kept = store.LocalStore(TempFolder(None))
    kept.load([Job(lambda: (fix, Tally()), 0)] * 700, Feedback())
    assert len(looks) < 5 * 700
    assert [len(fixes) for fixes, _ in kept._chunks] == [300, 300, 100]


def test_shards_that_are_dealt_again_keep_their_vehicles_whole_and_in_order(monkeypatch):
    routes = np.random.default_rng(0).uniform(0, 900, (60, 3, 2)).tolist()
    layer = toys.fixes(toys.driving(routes, step=60))
    expected = toys.routes_of(layer)
    monkeypatch.setattr(store, "BATCH_FIXES", 1)
    assert list(toys.routes_of(layer).items()) == list(expected.items())


def test_shuffled_fixes_with_every_digit_take_at_most_24_bytes_in_the_named_folder(
    tmp_path, monkeypatch, opened
):
    random, count = np.random.default_rng(0), 40_000
    fixes = pd.DataFrame(
        {
            "vehicle": random.integers(0, 500, count),
            "time": toys.MORNING + random.integers(0, 30 * 86_400, count),
            "lon": random.uniform(12.3, 12.6, count),
            "lat": random.uniform(41.8, 42.0, count),
        }
    )
    monkeypatch.setattr(spill, "MEMORY_BYTES", 0)
    monkeypatch.setattr(store, "BATCH_FIXES", 1000)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "nowhere"))
    used = []
    watching = Feedback(
        cancelled=lambda: used.append(
            sum(os.fstat(it.fileno()).st_size for it in opened if not it.closed)
        )
    )
    toys.routes_of(Traces(traces=fixes, temp_folder=tmp_path), Area(cell_size=5000), watching)
    assert 20 * count < max(used) <= 24 * count


@pytest.mark.usefixtures("_tiny_memory")
def test_a_cancel_while_fixes_are_on_disk_closes_every_file(town, opened):
    with pytest.raises(CancelledError):
        toys.routes_of(town.fixes, Area(), Feedback(cancelled=lambda: len(opened) > 3))
    assert opened
    assert all(file.closed for file in opened)
