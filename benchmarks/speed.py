"""Time and peak memory of whole `qgis_process` runs, beside other tools: `make bench`.

Seconds differ from one machine and one minute to the next. Read the ratios, which come from one
run.
"""

from __future__ import annotations

import argparse
import os
import signal
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from osgeo import gdal

from scripts.plugin_zip import ROOT
from scripts.qgis_profile import Profile

from .workloads import FOLDER, Workload

#: Seconds, and peak megabytes.
Cost = tuple[float, float]
_BASE = "pandas.read_csv, read only"


@dataclass(frozen=True)
class Bench:
    """Ways to time one workload."""

    profile: Profile
    workload: Workload

    def qgis(self, algorithm: str, **parameters: object) -> Cost:
        """A whole run, with the start of QGIS."""
        return self._wait(time.perf_counter(), self._start_qgis(algorithm, parameters))[0]

    def ours(self, tool: str, **changes: object) -> Cost:
        """A plan or `aggregate` on the workload: 100 x 100 cells, and 100 units or both rasters."""
        return self.qgis(f"rsu:{tool}", **self._parameters(tool, changes))

    def peer(self, name: str, python: Path = ROOT / "build" / "peers" / "bin" / "python") -> Cost:
        """One of `peers.py`, by its own clock."""
        command = [
            str(python),
            str(Path(__file__).with_name("peers.py")),
            name,
            str(self.workload.fixes),
        ]
        (_, memory), printed = self._wait(0, _start(command))
        return float(printed.split()[-1]), memory

    def density_by_qgis(self) -> Cost:
        """Create grid, then Count points in polygon: distinct vehicles on about 100 x 100 cells."""
        points, grid = self.workload.as_geopackage(), FOLDER / "cells.gpkg"
        dataset = gdal.OpenEx(str(points))
        west, east, south, north = dataset.GetLayer(0).GetExtent()
        spacing = {"HSPACING": (east - west) / 100, "VSPACING": (north - south) / 100}
        first = self.qgis(
            "native:creategrid",
            TYPE=2,
            EXTENT=f"{west},{east},{south},{north}",
            **spacing,
            CRS="EPSG:4326",
            OUTPUT=grid,
        )
        second = self.qgis(
            "native:countpointsinpolygon",
            POLYGONS=grid,
            POINTS=points,
            CLASSFIELD="vehicle",
            OUTPUT=FOLDER / "counts.gpkg",
        )
        return first[0] + second[0], max(first[1], second[1])

    def cancelling(self, tool: str, duration: float, **changes: object) -> Cost:
        """The longest wait from Ctrl-C to the end, at four moments of a run that lasts so long."""
        waits = []
        for share in (0.15, 0.35, 0.55, 0.75):
            process = self._start_qgis(f"rsu:{tool}", self._parameters(tool, changes))
            time.sleep(share * duration)
            os.kill(process.pid, signal.SIGINT)
            waits.append(self._wait(time.perf_counter(), process, check=False)[0])
        return max(waits)

    def _parameters(self, tool: str, changes: dict[str, object]) -> dict[str, object]:
        rasters = {"DENSITY": FOLDER / "density.tif", "MIGRATION": FOLDER / "migration.tif"}
        own = {"UNITS": 100, "OUTPUT": FOLDER / "units.gpkg"} if "plan" in tool else rasters
        return {
            "TRACE_FILES": self.workload.fixes,
            "ROADS": self.workload.roads,
            "DIVISIONS": 100,
            **own,
            **changes,
        }

    def _start_qgis(self, algorithm: str, parameters: dict[str, object]) -> subprocess.Popen[str]:
        settings = (f"{name}={value}" for name, value in parameters.items() if value is not None)
        command = self.profile.command("run", algorithm, "--", *settings)
        return _start(command, self.profile.environment)

    @staticmethod
    def _wait(start: float, process: subprocess.Popen[str], check: bool = True) -> tuple[Cost, str]:
        printed = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
        if check and status:
            raise SystemExit(printed)
        return (time.perf_counter() - start, usage.ru_maxrss / 1024), printed


def _start(command: list[str], environment: dict[str, str] | None = None) -> subprocess.Popen[str]:
    # A child inherits our peak memory, which is high after making a workload. This resets it.
    Path("/proc/self/clear_refs").write_text("5")
    return subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )


def main() -> None:
    """Print a table in Markdown."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--fixes", type=Path, help="a CSV of vehicle,time,lon,lat; generated if not given"
    )
    parser.add_argument("--roads", type=Path, help="the roads of those fixes")
    parser.add_argument(
        "--rounds", type=int, default=3, help="of the quick runs, whose median is shown"
    )
    parser.add_argument(
        "--also",
        nargs="*",
        default=[],
        choices=_LONG,
        help="add runs that take minutes, and 5 GB of files",
    )
    given = parser.parse_args()
    if (given.fixes is None) != (given.roads is None):
        parser.error("give both --fixes and --roads, or neither")
    workload = (
        Workload(given.fixes.resolve(), given.roads.resolve())
        if given.fixes
        else Workload.generated()
    )
    bench, sites = Bench(Profile.fresh(FOLDER / "profile"), workload), workload.sites(2000)

    quick: dict[str, Callable[[], Cost]] = {
        _BASE: lambda: bench.peer("pandas_read", Path("/usr/bin/python3")),
        "pyarrow, read only": lambda: bench.peer("pyarrow_read"),
        "DuckDB, density and pair counts only": lambda: bench.peer("duckdb_counts"),
        "`rsu:plan`, FPF, 100 units": lambda: bench.ours("plan"),
        "`rsu:aggregate`, both rasters": lambda: bench.ours("aggregate"),
        "`rsu:plan`, 2,000 sites at 300 m": lambda: bench.ours("plan", SITES=sites),
        "of each run, starting QGIS": lambda: bench.qgis("native:raisewarning", MESSAGE="none"),
    }
    rounds = [{name: run() for name, run in quick.items()} for _ in range(given.rounds)]
    costs = {
        name: (statistics.median(it[name][0] for it in rounds), rounds[0][name][1])
        for name in quick
    }

    def show(name: str, cost: Cost) -> Cost:
        print(
            f"| {name} | {cost[0]:.1f} | {cost[0] / costs[_BASE][0]:.2f} | {cost[1]:,.0f} |",
            flush=True,
        )
        return cost

    print("| | seconds | times `read_csv` | peak MB |\n|---|--:|--:|--:|")
    for name, cost in costs.items():
        show(name, cost)
    for name in given.also:
        _LONG[name](bench, show)


def _variety(bench: Bench, show: Callable[[str, Cost], Cost]) -> None:
    points = bench.workload.as_geopackage()
    show("`rsu:plan`, greedy", bench.ours("plan", STRATEGY=3))
    show("`rsu:planprivately`", bench.ours("planprivately"))
    show("`rsu:plan`, greedy with swaps and the bound", bench.ours("plan", STRATEGY=4))
    show("`rsu:plan`, exact, `TIME_LIMIT=20`", bench.ours("plan", STRATEGY=5, TIME_LIMIT=20))
    show("`rsu:plan` from a GeoPackage", bench.ours("plan", TRACE_FILES=None, TRACES=points))
    show("QGIS Create grid and Count points in polygon, density only", bench.density_by_qgis())
    thinned = bench.workload.thinned(120)
    show(
        "`rsu:plan`, a fix in 120 s, along roads",
        bench.ours("plan", TRACE_FILES=thinned, FILL=2, STRATEGY=3),
    )


def _scale(bench: Bench, show: Callable[[str, Cost], Cost]) -> None:
    tenfold = bench.workload.tenfold()
    trips = {"ROADS": bench.workload.roads, "VEHICLES": 75_000, "OUTPUT": FOLDER / "simulated.gpkg"}
    show("`rsu:simulate`, 75,000 trips", bench.qgis("rsu:simulate", **trips))
    long, _ = show("`rsu:plan`, ten times the vehicles", bench.ours("plan", TRACE_FILES=tenfold))
    show("longest wait after cancelling that", bench.cancelling("plan", long, TRACE_FILES=tenfold))
    show("`rsu:plan`, `DIVISIONS=316`", bench.ours("plan", DIVISIONS=316))
    long, _ = show("`rsu:aggregate`, `DIVISIONS=316`", bench.ours("aggregate", DIVISIONS=316))
    show(
        "longest wait after cancelling that", bench.cancelling("aggregate", long / 2, DIVISIONS=316)
    )
    show("`rsu:plan`, `DIVISIONS=2000`", bench.ours("plan", DIVISIONS=2000))
    show("MovingPandas, trajectories of a million fixes only", bench.peer("movingpandas_build"))
    show("apricot, greedy from a ready matrix only", bench.peer("apricot_greedy"))


def _buildings(bench: Bench, show: Callable[[str, Cost], Cost]) -> None:
    among = {"SITES": bench.workload.sites(2000), "BUILDINGS": bench.workload.buildings(200_000)}
    long, _ = show("`rsu:plan`, 2,000 sites among 200,000 buildings", bench.ours("plan", **among))
    show("longest wait after cancelling that", bench.cancelling("plan", long, **among))


_LONG = {"buildings": _buildings, "variety": _variety, "scale": _scale}

if __name__ == "__main__":
    main()
