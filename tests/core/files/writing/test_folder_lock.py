"""Runs that write into one folder at the same time lose nothing of each other's."""

import sqlite3
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import toys

from rsu_plugin.api import OutputError
from rsu_plugin.files.geopackage_tables import tables_of
from rsu_plugin.files.locations import Location
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.files.writing import folder_lock
from rsu_plugin.files.writing.atomic_write import staged


def at_once(monkeypatch, addresses):
    """Write 1 point to the first address, 2 to the next and so on, and finish all together."""
    ready, writing, move = (
        threading.Barrier(len(addresses), timeout=60),
        threading.Lock(),
        Path.replace,
    )
    monkeypatch.setattr(Path, "replace", lambda *ends: time.sleep(0.02) or move(*ends))

    def run(count, address):
        with staged() as staging:
            aside = staging.layer_at(Location.of(address)).aside
            with writing:
                save_layer(toys.points([toys.A] * count, of=[count] * count), str(aside))
            ready.wait()

    with ThreadPoolExecutor(len(addresses)) as pool:
        list(pool.map(run, range(1, len(addresses) + 1), addresses))


@pytest.mark.parametrize("earlier", [[], ["a"], ["other"]])
def test_every_run_has_its_layer_in_a_shared_geopackage(tmp_path, monkeypatch, earlier):
    path = tmp_path / "all.gpkg"
    for name in earlier:
        save_layer(toys.points([toys.A] * 9), f"{path}|layername={name}")
    addresses = [f"{path}|layername={name}" for name in "abcd"]
    at_once(monkeypatch, addresses)
    assert set(tables_of(path)) == {*"abcd", *earlier}
    assert [len(load_layer(address)) for address in addresses] == [1, 2, 3, 4]
    assert list(tmp_path.iterdir()) == [path]


def test_a_shapefile_that_several_runs_write_is_wholly_of_one(tmp_path, monkeypatch):
    at_once(monkeypatch, [tmp_path / "a.shp"] * 4)
    layer = load_layer(tmp_path / "a.shp")
    assert layer.table["of"].tolist() == [len(layer)] * len(layer.shapes.x)


def test_the_address_names_the_layer_if_another_run_has_added_one_meanwhile(tmp_path):
    path = tmp_path / "all.gpkg"
    with staged() as staging:
        output = staging.layer_at(Location(path))
        save_layer(toys.points([toys.A]), f"{path}|layername=other")
        save_layer(toys.points([toys.A] * 2), str(output.aside))
        address = output.address
    assert (address, len(load_layer(address))) == (f"{path}|layername=all", 2)


def write(*paths):
    with staged() as staging:
        for path in paths:
            staging.path_for(path).write_text("new")


def test_another_process_keeps_a_run_out_until_it_is_killed(tmp_path, monkeypatch):
    program = (
        "import pathlib, sys\nfrom rsu_plugin.files.writing.folder_lock import locked\n"
        "with locked([pathlib.Path(sys.argv[1])]): print(flush=True); sys.stdin.read()"
    )
    command, root = [sys.executable, "-c", program, tmp_path], Path(folder_lock.__file__).parents[3]
    with subprocess.Popen(
        command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        with monkeypatch.context() as impatient:
            impatient.setattr(folder_lock, "_PATIENCE", 0.2)
            with pytest.raises(OutputError, match="another run is still writing"):
                write(tmp_path / "a.tif")
        other.kill()
    write(tmp_path / "a.tif")
    assert list(tmp_path.iterdir()) == [tmp_path / "a.tif"]


def test_a_folder_with_two_names_does_not_wait_for_itself(tmp_path, monkeypatch):
    monkeypatch.setattr(folder_lock, "_PATIENCE", 5)
    (tmp_path / "same").symlink_to(tmp_path)
    with folder_lock.locked([tmp_path, tmp_path / "same"]):
        assert len(list(tmp_path.glob("*.lock"))) == 1


def test_a_drive_that_has_no_locks_can_be_written(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise sqlite3.OperationalError("disk I/O error")

    monkeypatch.setattr(sqlite3, "connect", refuse)
    write(tmp_path / "a.tif")
    assert list(tmp_path.iterdir()) == [tmp_path / "a.tif"]
