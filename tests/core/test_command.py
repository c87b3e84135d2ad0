import json
import os
import pty
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import toys

import rsu_plugin
from rsu_plugin.catalogue import TOOLS
from rsu_plugin.command import main
from rsu_plugin.files.vector import load_layer, save_layer


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    toys.degrees(toys.PAPER).to_csv("fixes.csv", index=False)
    save_layer(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg")

    def run(line):
        code = main([*line.split(), "--json"])
        return code, json.loads(capsys.readouterr().out)

    return run


def test_the_whole_chain(run):
    assert run("grid --roads roads.gpkg --cell-size 100 --output grid.shp")[0] == 0
    assert (
        run("aggregate --trace-files fixes.csv --grid grid.shp --density d.tif --migration m.tif")[
            1
        ]["VEHICLES"]
        == 165
    )
    placed = run(
        "place --density d.tif --migration m.tif --units 2 --strategy fpf+ --output units.gpkg"
    )[1]
    assert load_layer(placed["OUTPUT"]).table["new_veh"].tolist() == [100, 50]
    scored = run(
        "evaluate --rsus units.gpkg --trace-files fixes.csv --grid grid.shp --output e.csv "
        "--per-vehicle v.gpkg"
    )[1]
    planned = run(
        "plan --trace-files fixes.csv --grid grid.shp --units 2 --strategy 4 --output p.geojson"
    )[1]
    assert (scored["COVERAGE"], planned["COVERAGE"]) == (pytest.approx(100 * 150 / 165), 100)
    assert len(load_layer("v.gpkg")) == 165


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--output roads.gpkg", "also an input"),
        ("--output u.dxf", "End the name in"),
        ("--units 0 --output u.gpkg", "--units is 0"),
        ("--temp-folder nowhere --output u.gpkg", "Set --temp-folder to"),
    ],
)
def test_a_refusal_is_exit_code_1_and_writes_nothing(run, tmp_path, flags, words):
    code, answer = run(f"plan --trace-files fixes.csv --roads roads.gpkg {flags}")
    assert (code, words in answer["error"]) == (1, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fixes.csv", "roads.gpkg"]


@pytest.mark.parametrize("command", [tool.command for tool in TOOLS.values() if tool.command])
def test_every_command_has_help_and_refuses_a_wrong_flag(command, capsys):
    for flag, code in (("--help", 0), ("--no-such-flag", 2)):
        with pytest.raises(SystemExit, match=str(code)):
            main([command, flag])
    assert "--json" in capsys.readouterr().out


def test_a_terminal_gets_a_progress_bar_and_an_interrupt_writes_nothing(town, tmp_path):
    town.fixes.table.to_csv(tmp_path / "fixes.csv")
    ours, theirs = pty.openpty()
    flags = [
        "--trace-files",
        tmp_path / "fixes.csv",
        "--cell-size",
        "20",
        "--migration",
        tmp_path / "m.tif",
    ]
    root = Path(rsu_plugin.__file__).parents[1]
    process = subprocess.Popen(
        [sys.executable, "-m", "rsu_plugin", "aggregate", *flags], cwd=root, stderr=theirs
    )
    os.close(theirs)
    shown = b""
    while b"[####" not in shown:
        shown += os.read(ours, 4096)
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 130
    assert [path.name for path in tmp_path.iterdir()] == ["fixes.csv"]


def test_outputs_are_printed_in_the_order_of_the_help(run):
    answer = run("plan --trace-files fixes.csv --roads roads.gpkg --density d.tif --output u.gpkg")[
        1
    ]
    assert list(answer)[:3] == ["OUTPUT", "DENSITY", "COVERAGE"]
