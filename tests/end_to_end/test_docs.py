"""Every command that the manual shows is run, on the files of `make demo`."""

import contextlib
import gzip
import io
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from rsu_plugin import api, command
from rsu_plugin.files.vector import load_layer, save_layer
from scripts import demo

pytestmark = pytest.mark.slow

ROOT = Path(demo.__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    return [
        block
        for page in PAGES
        for block in re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.DOTALL)
    ]


LINES = [shlex.split(line, comments=True) for block in blocks("sh") for line in block.splitlines()]


def starting(program):
    """Lines with a scheduler are left to test_cluster.py, which starts one."""
    return [words[1:] for words in LINES if words[0] == program and "--scheduler" not in words]


def write_other_formats(folder):
    """The first vehicles of the demo, saved in each of the ways that docs/formats.md shows."""
    layer = load_layer(folder / "fixes.gpkg").to_geodataframe().query("vehicle <= 20")
    table = layer[["vehicle", "time", "lon", "lat"]].assign(time=layer["time"].astype(str))
    seconds = table.assign(
        time=layer.groupby("vehicle").cumcount() * 10, x=layer.geometry.x, y=layer.geometry.y
    )
    table.to_csv(folder / "taxis.txt", header=False, index=False)
    seconds[["time", "vehicle", "x", "y"]].to_csv(
        folder / "cologne.tr", sep=" ", header=False, index=False
    )
    table.iloc[:, :2].assign(position=layer.to_crs(4326).geometry.to_wkt()).to_csv(
        folder / "wkt.csv", index=False
    )
    table.to_parquet(folder / "fixes.parquet")
    table.to_excel(folder / "fixes.xlsx")
    save_layer(
        api.simulate(api.Area(folder / "roads.gpkg"), vehicles=20).output, folder / "fixes.geojson"
    )
    (folder / "days").mkdir()
    for day in range(2):
        table[day::2].to_csv(folder / "days" / f"{day}.csv.gz")
    trips = [trip for _, trip in table.groupby("vehicle")]
    with zipfile.ZipFile(folder / "vehicles.zip", "w") as archive:
        for number, trip in enumerate(trips):
            archive.writestr(f"{number}.csv", trip.iloc[:, 1:].to_csv(index=False))
    lists = (
        f'{number},"{trip[["lon", "lat"]].to_numpy().tolist()}"\n'
        for number, trip in enumerate(trips)
    )
    (folder / "trips.csv").write_text("TRIP_ID,POLYLINE\n" + "".join(lists))
    points = (
        "".join(f'<trkpt lon="{it.lon}" lat="{it.lat}"/>' for it in trip.itertuples())
        for trip in trips
    )
    (folder / "tracks.gpx").write_text(f"<gpx><trk>{'</trk><trk>'.join(points)}</trk></gpx>")
    steps = (
        f'<timestep time="{it.time}">'
        f'<vehicle id="{it.vehicle}" x="{it.x:.2f}" y="{it.y:.2f}"/></timestep>'
        for it in seconds.itertuples()
    )
    (folder / "fcd.xml.gz").write_bytes(
        gzip.compress(f"<fcd-export>{''.join(steps)}</fcd-export>".encode())
    )
    (folder / "town.net.xml").write_text(
        '<net><location netOffset="0,0" projParameter="EPSG:32631"/></net>'
    )


@pytest.fixture(scope="module")
def demo_run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        demo.main(folder)
    write_other_formats(folder)
    return folder, printed.getvalue()


@pytest.fixture
def _in_the_demo(demo_run, monkeypatch):
    monkeypatch.chdir(demo_run[0])
    monkeypatch.setattr(signal, "signal", lambda *_: None)


def test_the_demo_prints_the_plan_and_where_the_files_are(demo_run):
    folder, printed = demo_run
    assert len(re.findall(r"^ +\d+( +[\d.]+){4}$", printed, re.MULTILINE)) == 10
    assert printed.endswith(f"The files are in {folder}\n")


def test_no_page_shows_a_program_that_is_not_tried_or_a_link_that_is_broken():
    assert {words[0] for words in LINES} == {"make", "pip", "dask", "qgis_process", "rsu-planner"}
    targets = re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE)
    for page in PAGES:
        assert set(re.findall(r"(?:^|`)make ([\w-]+)", page.read_text(), re.MULTILINE)) <= set(
            targets
        )
        assert all(
            (page.parent / link).exists() for link in re.findall(r"\]\(([^)#]+)", page.read_text())
        )
    assert all(f"`{name}" in (ROOT / "docs" / "server.md").read_text() for name in api.__all__)


@pytest.mark.parametrize("words", starting("qgis_process"), ids=lambda words: words[1])
def test_a_qgis_process_example(profile, demo_run, server, words):
    ours = [f"NOMINATIM_URL={server.url}", f"OVERPASS_URL={server.url}"] * ("rsu:osmroads" in words)
    line = profile.command(*words[:2], "--json", *words[2:], *ours)
    done = subprocess.run(
        line, env=profile.environment, cwd=demo_run[0], capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    files = [
        value for value in json.loads(done.stdout)["results"].values() if isinstance(value, str)
    ]
    assert files
    assert all((demo_run[0] / file).stat().st_size for file in files)


#: The figures that each command must give, and what they must exceed.
FIGURES = {
    "grid": [],
    "aggregate": ["VEHICLES"],
    "place": ["COVERAGE"],
    "plan": ["COVERAGE", "VEHICLES"],
    "plan-privately": [],
    "export": [],
    "timetable": [],
    "simulate": ["GEH_SHARE"],
    "evaluate": ["COVERAGE", "VEHICLES"],
}
FLOORS = {"COVERAGE": 50, "VEHICLES": 19, "GEH_SHARE": 85}


@pytest.mark.usefixtures("_in_the_demo")
@pytest.mark.parametrize(
    "words", starting("rsu-planner"), ids=lambda words: f"{words[0]} {words[2]}"
)
def test_a_command_example(words, capsys):
    assert command.main([*words, "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert all(answer[name] > FLOORS[name] for name in FIGURES[words[0]]), answer
    assert Path(answer["DENSITY" if words[0] == "aggregate" else "OUTPUT"]).stat().st_size


@pytest.mark.usefixtures("_in_the_demo")
def test_the_python_example(capsys):
    (block,) = (block for block in blocks("python") if "osmnx" not in block)
    exec(block, {})
    assert "of 1500; no plan exceeds" in capsys.readouterr().out


def test_the_osmnx_example(server, monkeypatch, tmp_path, capsys):
    settings = pytest.importorskip("osmnx").settings
    # Osmnx 1.2 says `endpoint`, and 2 says `url`. It replaces `socket.getaddrinfo` too, which the
    # fixture `_loopback_only` puts back.
    for name in ("nominatim_endpoint", "nominatim_url", "overpass_endpoint", "overpass_url"):
        monkeypatch.setattr(settings, name, server.url, raising=False)
    monkeypatch.setattr(settings, "use_cache", False)
    monkeypatch.setattr(settings, "overpass_rate_limit", False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.chdir(tmp_path)
    (block,) = (block for block in blocks("python") if "osmnx" in block)
    exec(block, {})
    assert re.match("100.0 % of the vehicles pass: .*Rue <b>", capsys.readouterr().out)
    assert "Bad Hersfeld" in server.requests[0][0]
    assert not list(tmp_path.iterdir())


def test_pip_installs_a_typed_package_and_its_command(demo_run, tmp_path):
    source, target = tmp_path / "clone", tmp_path / "installed"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info")
    )
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--quiet", "--target", target]
    for words in starting("pip"):
        subprocess.run([sys.executable, "-m", "pip", *words, *offline], cwd=source, check=True)
    assert (target / "rsu_plugin" / "py.typed").exists()
    assert not (target / "processing").exists()
    line = [
        target / "bin" / "rsu-planner",
        "plan",
        "--trace-files",
        "fixes.csv",
        "--output",
        tmp_path / "units.csv",
    ]
    assert "VEHICLES: 1500" in subprocess.check_output(
        line, cwd=demo_run[0], env={**os.environ, "PYTHONPATH": str(target)}, text=True
    )
