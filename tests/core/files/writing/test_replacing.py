"""What a run leaves if it is killed, or fails, between any two of its renames."""

import errno
import os
from itertools import count
from pathlib import Path

import pytest

from rsu_plugin.api import OutputError
from rsu_plugin.files.writing.atomic_write import staged

SHAPEFILE = ("a.shp", "a.shx", "a.dbf", "a.prj")


@pytest.fixture(params=["hard links", "no hard links"], autouse=True)
def _file_system(request, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    if request.param == "no hard links":
        monkeypatch.setattr(os, "link", refuse)


def shown(folder):
    return {file.name: file.read_text() for file in folder.glob("[!.]*")}


def run(folder, earlier, *outputs):
    """Each output is its files' contents by name, with the main file first."""
    for name, content in earlier.items():
        (folder / name).write_text(content)
    with staged() as staging:
        for files in outputs:
            aside = staging.path_for(folder / next(iter(files)))
            for name, content in files.items():
                aside.with_name(name).write_text(content)


def left_by_a_kill(monkeypatch, folder, earlier, *outputs):
    """Return what the folder holds before each rename."""
    states, move = [], Path.replace
    monkeypatch.setattr(Path, "replace", lambda *ends: states.append(shown(folder)) or move(*ends))
    run(folder, earlier, *outputs)
    assert states
    assert shown(folder) == {name: text for files in outputs for name, text in files.items()}
    return states


def test_each_output_is_always_there_and_has_only_its_own_companions(tmp_path, monkeypatch):
    names = ("a.tif", "a.tif.aux.xml", "a.tif.ovr", "b.csv", "b.qmd", "c.html")
    outputs = (
        dict.fromkeys(files, "new")
        for files in (["a.tif", "a.tif.aux.xml"], ["b.csv", "b.qmd"], ["c.html"])
    )
    for state in left_by_a_kill(monkeypatch, tmp_path, dict.fromkeys(names, "old"), *outputs):
        assert {"a.tif", "b.csv", "c.html"} <= state.keys()
        assert len({(name[0], text) for name, text in state.items()}) == 3


def test_a_shapefile_never_has_new_shapes_and_earlier_fields(tmp_path, monkeypatch):
    earlier, new = dict.fromkeys((*SHAPEFILE, "a.qix"), "old"), dict.fromkeys(SHAPEFILE, "new")
    for state in left_by_a_kill(monkeypatch, tmp_path, earlier, new):
        assert state in (earlier, new) or "a.shp" not in state


@pytest.mark.parametrize("changed", ["a.shp", "a.dbf"])
def test_a_shapefile_of_which_one_part_changes_is_always_there(tmp_path, monkeypatch, changed):
    earlier = dict.fromkeys(SHAPEFILE, "old")
    new = {**earlier, changed: "new"}
    for state in left_by_a_kill(monkeypatch, tmp_path, earlier, new):
        assert state in (earlier, new)


@pytest.mark.parametrize("failing", range(11))
def test_a_failure_at_any_rename_brings_every_earlier_file_back(tmp_path, monkeypatch, failing):
    earlier = dict.fromkeys(("b.tif", "b.tif.ovr", *SHAPEFILE), "old")
    numbers, move = count(), Path.replace

    def move_or_fail(source, target):
        if next(numbers) == failing:
            raise OSError("no way")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", move_or_fail)
    with pytest.raises(OutputError, match="no way"):
        run(tmp_path, earlier, {"b.tif": "new"}, {"c.csv": "new"}, dict.fromkeys(SHAPEFILE, "new"))
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == earlier
