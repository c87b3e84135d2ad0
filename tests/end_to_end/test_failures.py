"""A run that fails changes no file, and a user's text stays text."""

import resource
import signal
import subprocess

import pandas as pd
import pytest
import toys

from rsu_plugin.files.vector import save_layer
from scripts.qgis_profile import RunError


def fill_the_disk():
    """No file may grow past 150 kB, which to the writer is a full disk."""
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000))


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("MIGRATION", "big.tif"),
        ("OUTPUT", "big.gpkg"),
        ("OUTPUT", "big.geojson"),
        ("OUTPUT", "big.shp"),
        ("REPORT", "big.html"),
    ],
)
@pytest.mark.slow
def test_a_full_disk_leaves_no_partial_output_and_destroys_no_earlier_one(
    profile, sample, tmp_path, name, file
):
    outputs = {
        "DENSITY": tmp_path / "small.tif",
        "OUTPUT": tmp_path / "small.csv",
        name: tmp_path / file,
    }
    for path in outputs.values():
        path.write_text("earlier")
    settings = {
        "TRACE_FILES": sample / "fixes.gpkg",
        "CELL_SIZE": 50,
        "STRATEGY": 2,
        "UNITS": 1500 if name == "OUTPUT" else 3,
        **outputs,
    }
    command = profile.command(
        "run", "rsu:plan", "--", *(f"{key}={value}" for key, value in settings.items())
    )
    done = subprocess.run(
        command,
        env=profile.environment,
        preexec_fn=fill_the_disk,
        capture_output=True,
        text=True,
        check=False,
    )
    assert f'Cannot write "{file}"' in done.stderr
    assert done.returncode
    assert {path: path.read_text() for path in tmp_path.iterdir()} == dict.fromkeys(
        outputs.values(), "earlier"
    )


def test_an_unwritable_folder_is_refused_before_the_traces_are_read(profile, tmp_path):
    (tmp_path / "no traces.csv").write_text("which reading would refuse")
    with pytest.raises(RunError, match='Cannot write "units.gpkg"'):
        profile.run("rsu:plan", TRACE_FILES=tmp_path / "no traces.csv", OUTPUT="/proc/units.gpkg")


def test_ids_that_look_like_formulas_stay_text_in_csv(qgis, tmp_path):
    ids = ["=1+1", "@SUM(A1)", "-2+3", "-7", "bus"]
    toys.degrees([(name, 0, 50, 50) for name in ids]).to_csv(tmp_path / "fixes.csv", index=False)
    save_layer(toys.points([(50, 50)], **{"=name": ["+cmd"]}), tmp_path / "units.gpkg")
    outputs = {"OUTPUT": tmp_path / "scored.csv", "PER_VEHICLE": tmp_path / "each.csv"}
    qgis.run(
        "rsu:evaluate", RSUS=tmp_path / "units.gpkg", TRACE_FILES=tmp_path / "fixes.csv", **outputs
    )
    assert set(pd.read_csv(outputs["PER_VEHICLE"])["vehicle"]) == {
        "'=1+1",
        "'@SUM(A1)",
        "'-2+3",
        "-7",
        "bus",
    }
    assert pd.read_csv(outputs["OUTPUT"])["'=name"].tolist() == ["'+cmd"]
