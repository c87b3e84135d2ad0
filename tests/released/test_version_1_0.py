"""What scripts and users of version 1.0 rely on, in Python and in the command.

That version wrote the files of `version-1.0`. Never write them again: add a folder for a later
version. Only public names are used here, so that these tests hold however the inside is built.

The traces are invented. Of 33 vehicles, 16 drive from Market to Station and 4 from Market to
Church, and 3 are seen only at Station and 10 only at Church. Each stored plan has Market and then
Church, and so misses 3.
"""

import dataclasses
import enum
import inspect
import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from rsu_plugin import api
from rsu_plugin.command import main

FOLDER = Path(__file__).with_name("version-1.0")
API, COMMANDS, RUNS = (
    json.loads((FOLDER / f"{name}.json").read_text()) for name in ("api", "commands", "runs")
)


def spelt(default):
    """Write a default as text. Of a function or an object, only the kind is kept."""
    if isinstance(default, enum.Enum):
        return f"{type(default).__name__}.{default.name}"
    if isinstance(default, (tuple, list)):
        return f"({', '.join(map(spelt, default))})"
    if default is None or isinstance(default, (bool, str)):
        return repr(default)
    if isinstance(default, (int, float)):
        return format(float(default), ".12g")
    return "<function>" if callable(default) else f"<{type(default).__name__}>"


def described(thing):
    """List the members of an enum, the bases of an error, or else the arguments, in order."""
    if isinstance(thing, enum.EnumMeta):
        return [f"{member.name}={member.value!r}" for member in thing]
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return [base.__name__ for base in thing.__mro__[1:]]
    return [
        "*" * (argument.kind is argument.KEYWORD_ONLY)
        + "/" * (argument.kind is argument.POSITIONAL_ONLY)
        + name
        + ("" if argument.default is argument.empty else f"={spelt(argument.default)}")
        for name, argument in inspect.signature(thing).parameters.items()
    ]


@pytest.mark.parametrize("name", API)
def test_a_python_name_keeps_its_arguments_or_members(name):
    """A star marks an argument that must be given by name."""
    assert name in api.__all__
    thing, released = getattr(api, name), API[name]
    today = described(thing)
    if name.endswith("Error"):
        assert set(today) >= set(released)
        return
    assert today[: len(released)] == released
    assert [added for added in today[len(released) :] if "=" not in added] == []
    if inspect.isclass(thing) and not isinstance(thing, enum.EnumMeta):
        fields = {field.name for field in dataclasses.fields(thing)}
        assert fields >= {argument.partition("=")[0] for argument in released}


def complaint(capsys, *words):
    """Return the last line that the command prints when it refuses its flags."""
    with pytest.raises(SystemExit, match="2"):
        main(words)
    return capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_takes_all_its_flags_and_needs_no_more_than_it_did(command, capsys):
    """An unknown flag keeps the tool from running. It must be all that the command objects to."""
    needed, others = (COMMANDS[command][part].split() for part in ("needed", "others"))
    choices = [
        f"{flag}={word}"
        for flag, names in COMMANDS[command]["choices"].items()
        for index, name in enumerate(names.split())
        for word in (index, name)
    ]
    for flags in (needed, needed + others + choices):
        said = complaint(capsys, command, *flags, "--unknown")
        assert said.endswith("unrecognized arguments: --unknown")


@pytest.mark.parametrize("command", [name for name in COMMANDS if COMMANDS[name]["choices"]])
def test_a_commands_choices_keep_their_indexes(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    text = "".join(capsys.readouterr().out.split())
    for names in COMMANDS[command]["choices"].values():
        assert ",".join(f"{index}{name}" for index, name in enumerate(names.split())) in text


def contents(path):
    """List a GeoPackage's fields with their types, or the names of a raster's metadata."""
    if path.suffix == ".tif":
        return sorted({name.decode() for name in re.findall(rb'"(RSU_\w+)"', path.read_bytes())})
    if path.suffix != ".gpkg":
        assert path.stat().st_size
        return []
    with closing(sqlite3.connect(path)) as database:
        columns = database.execute("SELECT name, type FROM pragma_table_info(?)", [path.stem])
        # The size of a whole number is the platform's own.
        return [f"{name}:{kind.replace('MEDIUMINT', 'INTEGER')}" for name, kind in columns]


def run_command(run, folder, capsys):
    """Return the results of a recorded run, whose files are named from this folder."""
    flags = [
        f"--{name.lower().replace('_', '-')}={folder / value if name in run['files'] else value}"
        for name, value in {**run["settings"], **run["files"]}.items()
    ]
    code = main([run["command"], *flags, "--json"])
    results = json.loads(capsys.readouterr().out)
    assert code == 0, results
    return results


@pytest.mark.parametrize("name", RUNS)
def test_an_output_of_the_command_keeps_its_fields_in_order(name, stored, capsys):
    run = RUNS[name]
    results = run_command(run, stored, capsys)
    assert set(results) >= {*run["figures"], *run["outputs"], "log", "warnings"}
    for output, fields in run["outputs"].items():
        today = contents(stored / run["files"][output])
        assert [field for field in today if field in fields.split()] == fields.split(), output


@pytest.mark.parametrize("kind", ["cells", "sites"])
def test_a_stored_plan_is_evaluated_on_its_own_cells_or_range(kind, stored):
    result = api.evaluate(stored / f"{kind}.gpkg", api.Traces(stored / "fixes.csv"), api.Area())
    assert result.output.table[["vehicles", "new_veh"]].to_numpy().tolist() == [[20, 20], [14, 10]]
    assert (result.vehicles, result.coverage) == (33, pytest.approx(100 * 30 / 33))
    areas = result.footprints.to_geodataframe().area
    assert list(areas) == pytest.approx([100**2 if kind == "cells" else 3.14 * 30**2] * 2, rel=0.02)


@pytest.mark.parametrize("kind", ["cells", "sites"])
def test_a_stored_plan_is_exported(kind, stored):
    text = api.export(stored / f"{kind}.gpkg", stored / "units.gpx").output.read_text()
    units = re.findall(r'<wpt lat="(41\.88)\d+" lon="(12\.\d{4})\d*"><name>(.*?)<', text)
    assert units == [
        ("41.88", "12.4707", "RSU 1: Main Street"),
        ("41.88", "12.4695", "RSU 2: Main Street"),
    ]


@pytest.mark.parametrize("kind", ["cells", "sites"])
def test_a_stored_plan_serves_as_the_existing_units(kind, stored):
    area = {
        "cells": api.Area(roads=stored / "roads.geojson", cell_size=100),
        "sites": api.Area(sites=stored / "signals.geojson", range=30),
    }
    goal = api.Goal(1, existing=stored / f"{kind}.gpkg")
    result = api.plan(api.Traces(stored / "fixes.csv"), area[kind], goal)
    table = result.output.table[["existing", "new_veh"]]
    assert (table.to_numpy().tolist(), result.coverage) == ([[1, 20], [1, 10], [0, 3]], 100)
