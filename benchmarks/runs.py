"""Time and peak memory of one run: of `qgis_process`, or of another tool."""

from __future__ import annotations

import os
import signal
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from scripts.plugin_zip import ROOT
from scripts.qgis_profile import Profile

from .workloads import FOLDER, Workload

#: The Python of QGIS, so that pandas is the one that we use; and that of the other tools.
SYSTEM, PEERS = Path("/usr/bin/python3"), ROOT / "build" / "peers" / "bin" / "python"


class Cost(NamedTuple):
    """The time and memory of one run. `cpu` is the seconds of all its threads together."""

    seconds: float
    megabytes: float
    cpu: float


@dataclass(frozen=True)
class Bench:
    """Ways to time one workload."""

    profile: Profile
    workload: Workload

    def qgis(self, algorithm: str, **parameters: object) -> Cost:
        """Time a whole run of an algorithm, including the start of QGIS."""
        return self._wait(time.perf_counter(), self._start_qgis(algorithm, parameters))[0]

    def ours(self, tool: str, **changes: object) -> Cost:
        """Time a plan or `aggregate` on 100 x 100 cells, for 100 units or both rasters."""
        return self.qgis(f"rsu:{tool}", **self._parameters(tool, changes))

    def peer(self, name: str, file: Path | None = None, python: Path = PEERS) -> Cost:
        """Time a function of `peers.py`, by its own clock."""
        script = Path(__file__).with_name("peers.py")
        command = [str(python), str(script), name, str(file or self.workload.fixes)]
        cost, printed = self._wait(0, _start(command))
        return cost._replace(seconds=float(printed.split()[-1]))

    def density_by_qgis(self) -> Cost:
        """Time Create grid and Count points in polygon, on about 100 x 100 cells."""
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
        megabytes = max(first.megabytes, second.megabytes)
        return Cost(first.seconds + second.seconds, megabytes, first.cpu + second.cpu)

    def cancelling(self, tool: str, duration: float, **changes: object) -> Cost:
        """Time the longest wait after Ctrl-C, at four moments of a run of this duration."""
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
        seconds = time.perf_counter() - start
        return Cost(seconds, usage.ru_maxrss / 1024, usage.ru_utime + usage.ru_stime), printed


def timed(command: list[str]) -> Cost:
    """Time a whole run of any program."""
    return Bench._wait(time.perf_counter(), _start(command))[0]


def _start(command: list[str], environment: dict[str, str] | None = None) -> subprocess.Popen[str]:
    # A child inherits our peak memory, which is high after making a workload. This resets it.
    Path("/proc/self/clear_refs").write_text("5")
    return subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
