"""No output touches an input or another output, through the command and the Python interface."""

import sqlite3
from contextlib import closing

import clashes
import pytest
import toys
from windows import refuse_web_addresses

from rsu_plugin import api, command
from rsu_plugin.base.settings.parameter import FILES_OUT
from rsu_plugin.catalogue import TOOLS
from rsu_plugin.files.locations import Location
from rsu_plugin.files.vector import save_layer
from rsu_plugin.files.writing.atomic_write import staged
from rsu_plugin.files.writing.guard import Guard


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    clashes.write_inputs(folder)
    return folder


@pytest.mark.slow
@pytest.mark.parametrize("tool", clashes.TOOLS)
def test_the_command_writes_no_output_over_any_input(folder, tool, capsys, monkeypatch):
    monkeypatch.setattr("signal.signal", lambda *_: None)
    parser = command._parser()
    monkeypatch.setattr(command, "_parser", lambda: parser)  # which is slow to build
    name = TOOLS[tool].command
    before, runs = clashes.contents(folder), list(clashes.clashes(tool, folder))
    for values in runs:
        flags = [f"--{key.lower().replace('_', '-')}={value}" for key, value in values.items()]
        assert command.main([name, *flags]) == 1
        assert "also an input" in capsys.readouterr().err, values
    assert runs
    assert clashes.contents(folder) == before


@pytest.mark.slow
@pytest.mark.parametrize("tool", clashes.TOOLS)
def test_the_python_interface_writes_no_output_over_any_input(folder, tool, log):
    before = clashes.contents(folder)
    for values in clashes.clashes(tool, folder, FILES_OUT):
        with pytest.raises(api.InputError, match=clashes.REFUSAL):
            TOOLS[tool].call(values, log.feedback)
    assert clashes.contents(folder) == before


def refused(inputs, *outputs):
    try:
        with staged(*inputs) as staging:
            for output in outputs:
                staging.layer_at(Location.of(output))
    except api.InputError as error:
        return "also an input or another output" in str(error)
    return False


@pytest.mark.parametrize(
    ("first", "second", "clash"),
    [
        ("a.gpkg", "a.gpkg", True),
        ("a.gpkg", "a.gpkg|layername=A", True),
        ("a.gpkg|layername=b", "a.GPKG|layername=B", True),
        ("a.shp", "a.dbf", True),
        ("a.gpkg", "a.gpkg|layername=b", False),
        ("a.shp", "a.csv", False),
        ("a.gpkg", "b.gpkg", False),
    ],
)
def test_two_outputs_clash_only_if_they_share_a_file_or_a_table(tmp_path, first, second, clash):
    assert refused([], tmp_path / first, tmp_path / second) == clash


@pytest.mark.parametrize("any_case", [False, True])
def test_letter_case_counts_as_the_folder_has_it(tmp_path, any_case):
    guard = Guard([])
    guard.claim(Location(tmp_path / "Stra\u00dfe\u0301.tif"), any_case=any_case)
    try:
        guard.claim(Location(tmp_path / "STRA\u00df\u00c9.tif"), any_case=any_case)
        clash = False
    except api.InputError:
        clash = True
    assert clash == any_case


def test_what_an_input_only_points_to_is_guarded_too(tmp_path):
    city, roads = tmp_path / "city.gpkg", tmp_path / "roads.csv"
    save_layer(toys.PAPER_AREA.roads, f"{city}|layername=roads")
    with closing(sqlite3.connect(city)) as database:
        database.execute("CREATE VIEW main_roads AS SELECT * FROM roads")
    roads.write_text("a,b")
    (tmp_path / "roads.zip").write_text("packed")
    (tmp_path / "a.vrt").write_text('<SrcDataSource relativeToVRT="1">roads.csv</SrcDataSource>')
    assert refused([f"{city}|layername=main_roads"], f"{city}|layername=roads")
    assert refused([f"{city}|layername=x|subset=select * from Roads"], f"{city}|layername=roads")
    assert not refused([f"{city}|layername=main_roads"], f"{city}|layername=units")
    assert refused([tmp_path / "a.vrt"], roads)
    assert refused([f"/vsizip/{tmp_path}/roads.zip/roads.shp"], tmp_path / "roads.zip")


def test_a_prj_that_describes_an_input_is_not_replaced(tmp_path):
    (tmp_path / "fixes.csv").write_text("a,b")
    assert not refused([tmp_path / "fixes.csv"], tmp_path / "fixes.shp")
    (tmp_path / "fixes.prj").write_text("GEOGCS")
    assert refused([tmp_path / "fixes.csv"], tmp_path / "fixes.shp")


@pytest.mark.parametrize(
    "address",
    [
        "/vsicurl/https://example.org/a.gpkg|layername=roads",
        "/vsicurl/https://example.org/a.gdb",
        "/vsizip//vsicurl/https://example.org/a.zip/roads.shp",
        f"/vsicurl/https://example.org/a.fgb?signature={'0' * 5000}",
        "https://example.org/a.vrt",
    ],
    ids=lambda address: address[:50],
)
def test_a_web_address_blocks_no_output_and_hides_no_other_input(tmp_path, monkeypatch, address):
    fixes = tmp_path / "fixes.csv"
    fixes.write_text("a,b")
    refuse_web_addresses(monkeypatch)
    assert not refused([address, fixes], tmp_path / "units.gpkg")
    assert refused([address, fixes], fixes)
