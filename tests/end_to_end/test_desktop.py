"""What differs in the desktop, and on systems with fewer packages."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from scripts.qgis_profile import RunError


def test_every_algorithm_survives_background_runs_and_reloading(profile, sample, tmp_path):
    traces = {"TRACE_FILES": sample / "fixes.csv", "ROADS": sample / "roads.gpkg", "UNITS": 2}
    rasters = {"DENSITY": tmp_path / "d.tif", "MIGRATION": tmp_path / "m.tif"}
    counts, flows, units = (tmp_path / f"{name}.gpkg" for name in ("counts", "flows", "units"))
    runs = [
        ("rsu:buildgrid", {"ROADS": sample / "roads.gpkg"}),
        ("rsu:aggregate", {**traces, **rasters}),
        (
            "rsu:aggregate",
            {
                "TRACES": sample / "fixes.gpkg",
                "SITES": sample / "signals.gpkg",
                "SITE_COUNTS": counts,
                "FLOWS": flows,
            },
        ),
        ("rsu:place", rasters),
        ("rsu:placefromtable", {"SITES": counts, "FLOWS": flows}),
        ("rsu:plan", {**traces, "FILL": 2, "OUTPUT": units}),
        ("rsu:evaluate", {**traces, "RSUS": units, "REPORT": tmp_path / "report.html"}),
        ("rsu:export", {"RSUS": units, "OUTPUT": tmp_path / "units.kml"}),
        ("rsu:sitesheets", {"RSUS": units, "ROADS": traces["ROADS"], "OUTPUT": tmp_path / "s.pdf"}),
        ("rsu:compare", {**traces, "CELL_SIZE": 900}),
        ("rsu:schedulemobile", traces),
        ("rsu:planprivately", {**traces, "ROADS": sample / "roads.gpkg"}),
        ("rsu:osmroads", {"OSM_FILE": sample / "town.osm", "OUTPUT": tmp_path / "osm.gpkg"}),
        ("rsu:makesites", {"ROADS": tmp_path / "osm.gpkg", "SPACING": 200}),
        ("rsu:simulate", {"ROADS": tmp_path / "osm.gpkg", "VEHICLES": 20}),
        ("rsu:timetable", {"GTFS": sample / "timetable.zip", "LINES": "10"}),
    ] * 3
    listed = json.loads(profile.call("list", "--json"))["providers"]["rsu"]["algorithms"]
    assert {name for name, _ in runs} == set(listed)
    (tmp_path / "runs.json").write_text(
        json.dumps([(name, {"OUTPUT": "memory:", **it}) for name, it in runs], default=str)
    )
    program = Path(__file__).parents[1] / "support" / "background_runs.py"
    command = [
        sys.executable,
        "-W",
        "always::DeprecationWarning",
        program,
        profile.plugins,
        tmp_path / "runs.json",
    ]
    done = subprocess.run(
        command, env=profile.environment, capture_output=True, text=True, check=False, timeout=400
    )
    assert (done.returncode, done.stdout.splitlines()) == (0, [name for name, _ in runs])
    assert not [
        line for line in done.stderr.splitlines() if "rsu_planner" in line and "Warning" in line
    ]


def without(folder, *packages):
    """The variables under which these packages cannot be imported."""
    (folder / "sitecustomize.py").write_text(
        f"import sys\nsys.modules.update(dict.fromkeys({packages!r}))\n"
    )
    return {"PYTHONPATH": str(folder)}


def test_the_main_job_needs_only_what_the_windows_installer_bundles(profile, sample, tmp_path):
    variables = without(
        tmp_path,
        "rasterio",
        "pyarrow",
        "dask",
        "distributed",
        "geopandas",
        "fiona",
        "pyogrio",
    )
    rasters = [f"DENSITY={tmp_path / 'd.tif'}", f"MIGRATION={tmp_path / 'm.tif'}"]
    traces = [
        f"TRACES={sample / 'fixes.gpkg'}",
        f"ROADS={sample / 'roads.gpkg'}",
        f"REPORT={tmp_path / 'report.html'}",
    ]
    profile.call(
        "run",
        "rsu:plan",
        "--",
        *traces,
        *rasters,
        f"OUTPUT={tmp_path / 'planned.csv'}",
        **variables,
    )
    profile.call(
        "run", "rsu:place", "--", *rasters, f"OUTPUT={tmp_path / 'placed.csv'}", **variables
    )
    planned, placed = (
        [line.split(",")[1] for line in (tmp_path / name).read_text().splitlines()]
        for name in ("planned.csv", "placed.csv")
    )
    assert (planned, len(planned)) == (placed, 11)


@pytest.mark.parametrize("package", ["requests", "pandas"])
def test_with_a_package_missing_the_plugin_loads_and_says_what_to_install(
    profile, server, tmp_path, package
):
    servers = (f"NOMINATIM_URL={server.url}", f"OVERPASS_URL={server.url}")
    with pytest.raises(RunError, match=f"sudo apt install python3-{package}"):
        profile.call(
            "run",
            "rsu:osmroads",
            "--",
            "PLACE=Testville",
            *servers,
            "OUTPUT=memory:",
            **without(tmp_path, package),
        )
