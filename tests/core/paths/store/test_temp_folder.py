import shutil
from types import SimpleNamespace

import pytest

from rsu_plugin.api import Area, Goal, OutputError, Traces, aggregate, plan
from rsu_plugin.files.tables.binary import parquet
from rsu_plugin.paths.store import spill, store, temp_folder
from rsu_plugin.paths.store.temp_folder import TempFolder


def leave_free(monkeypatch, free):
    monkeypatch.setattr(shutil, "disk_usage", lambda _path: SimpleNamespace(free=free))


@pytest.fixture(autouse=True)
def mount_table(monkeypatch, tmp_path):
    """There is none at first, so that every folder is on a disk."""
    monkeypatch.setattr(temp_folder, "_MOUNTS", tmp_path / "mounts")
    return tmp_path / "mounts"


@pytest.fixture
def traces(monkeypatch, tmp_path, town):
    """Settings for 5,000 fixes, of which none may stay in memory."""
    pytest.importorskip("pyarrow")
    monkeypatch.setattr(spill, "MEMORY_BYTES", 0)
    monkeypatch.setattr(store, "_FORECAST_FIXES", 1000)
    monkeypatch.setattr(parquet, "PIECE_ROWS", 1000)
    table = town.fixes.table[["vehicle", "time"]]
    table = table.assign(x=town.fixes.shapes.x, y=town.fixes.shapes.y)
    table[:5000].to_parquet(tmp_path / "fixes.parquet")
    return {"trace_files": tmp_path / "fixes.parquet", "trace_crs": town.fixes.crs}


def test_traces_that_cannot_fit_are_refused_after_their_first_rows(traces, monkeypatch, log):
    leave_free(monkeypatch, 59_000)
    with pytest.raises(OutputError, match=r"about 5,000 fixes.*Set TEMP_FOLDER"):
        plan(Traces(**traces), Area(), Goal(1), feedback=log.feedback)
    assert max(log.shares) < 0.08  # reading takes a third of the bar


@pytest.mark.parametrize(
    ("free", "settings", "warned"),
    [(120_001, {}, False), (119_000, {}, True), (1, {"hours": "0-23:59"}, True)],
    ids=["room", "perhaps room", "a filter leaves the number open"],
)
def test_traces_that_may_fit_are_read(traces, monkeypatch, log, free, settings, warned):
    leave_free(monkeypatch, free)
    assert plan(Traces(**traces, **settings), Area(), Goal(1), feedback=log.feedback).coverage
    assert log.warned("TEMP_FOLDER") == warned


def test_a_folder_in_memory_has_no_more_room_than_the_memory(
    tmp_path, monkeypatch, mount_table, log
):
    (fast := tmp_path / "in memory").mkdir()
    (slow := fast / "disk").mkdir()
    mounts = {"/": "ext4", fast.resolve(): "tmpfs", slow.resolve(): "ext4"}
    spelt = {str(where).replace(" ", r"\040"): kind for where, kind in mounts.items()}
    mount_table.write_text("".join(f"a {at} {kind} rw 0 0\n" for at, kind in spelt.items()))
    (tmp_path / "meminfo").write_text("MemFree: 1 kB\nMemAvailable:    1953125 kB\n")
    monkeypatch.setattr(temp_folder, "_MEMORY", tmp_path / "meminfo")
    leave_free(monkeypatch, 1e11)
    TempFolder(slow).check_room(1e9, 0, log.feedback, sure=True)
    assert not log.warnings
    TempFolder(fast).check_room(1e6, 0, log.feedback, sure=True)
    assert log.warned("kept in memory")
    with pytest.raises(OutputError, match=r"12\.0 to 24\.0 GB.*has 2\.0 GB free.*in memory"):
        TempFolder(fast).check_room(1e9, 0, log.feedback, sure=True)


def test_a_named_folder_that_is_missing_is_refused_even_for_few_fixes(town, tmp_path):
    with pytest.raises(OutputError, match=r'nowhere" cannot store.*TEMP_FOLDER'):
        plan(Traces(traces=town.fixes, temp_folder=tmp_path / "nowhere"), Area(), Goal())


def test_an_output_in_the_named_folder_can_be_replaced(town, tmp_path):
    (tmp_path / "d.tif").write_text("old")
    aggregate(Traces(traces=town.fixes, temp_folder=tmp_path), Area(), density=tmp_path / "d.tif")
    assert (tmp_path / "d.tif").read_bytes().startswith(b"II")
