"""SUMO's routeSampler on the same roads and counts, if SUMO is installed."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pandas as pd

from rsu_plugin.api import Area, Feedback, Layer
from rsu_plugin.demand.counts.rows import Rows
from rsu_plugin.demand.counts.stations import Stations
from rsu_plugin.files.vector import load_layer
from rsu_plugin.geo.shapes import Shapes
from rsu_plugin.roads.joining import join_roads
from rsu_plugin.roads.loading import load_roads

HOME = Path(os.environ.get("SUMO_HOME", "/usr/share/sumo"))
#: The routes that routeSampler chooses among.
_CANDIDATES = 10_000


def is_installed() -> bool:
    """Tell whether SUMO's programs and tools are there."""
    return bool(shutil.which("netconvert")) and (HOME / "tools" / "routeSampler.py").exists()


def sampled(area: Area, counts: Path, seed: int) -> tuple[Layer, float]:
    """Return the routes as lines, and the seconds of randomTrips and routeSampler together.

    Each line of the roads must be one edge of SUMO, in metres, with `speed` and `lanes`.
    """
    quiet = Feedback().muted()
    roads = load_roads(area, quiet)
    if roads is None or (shapes := roads.layer.shapes) is None:
        raise ValueError("there are no roads")
    network, vertices = join_roads(roads, quiet), np.column_stack([shapes.x, shapes.y])
    lines = [vertices[shapes.feature == edge].tolist() for edge in range(len(roads.layer))]
    rows = Rows.of(load_layer(counts), roads.plane, (None, None), None, quiet)
    stations = Stations.of(rows, network, roads, None, quiet)
    counted = zip(network.road.ravel()[stations.arcs[:, 0]], stations.count)
    edges = "".join(f'<edge id="{edge}" entered="{count:.0f}"/>' for edge, count in counted)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _write_network(folder, lines, roads.layer.table)
        (folder / "counts.xml").write_text(
            f'<data><interval begin="0" end="3600">{edges}</interval></data>'
        )
        start = time.perf_counter()
        for tool, options in (
            ("randomTrips.py", f"-n net.xml -r all.xml -e {_CANDIDATES} -L --fringe-factor 10"),
            ("routeSampler.py", "-r all.xml -d counts.xml -o routes.xml"),
        ):
            _run(folder, sys.executable, HOME / "tools" / tool, *options.split(), "--seed", seed)
        seconds = time.perf_counter() - start
        found = ElementTree.parse(folder / "routes.xml").iter("route")  # noqa: S314
        routes = [route.get("edges", "").split() for route in found]
    paths = Shapes.lines([[at for edge in route for at in lines[int(edge)]] for route in routes])
    table = pd.DataFrame({"vehicle": range(len(routes))})
    return Layer("routeSampler", table, paths, roads.layer.crs), seconds


def _write_network(folder: Path, lines: list[list[list[float]]], table: pd.DataFrame) -> None:
    ends = {f"{x:.0f}_{y:.0f}": (x, y) for line in lines for x, y in (line[0], line[-1])}
    nodes = "".join(f'<node id="{name}" x="{x}" y="{y}"/>' for name, (x, y) in ends.items())
    edges = "".join(
        '<edge id="{}" from="{:.0f}_{:.0f}" to="{:.0f}_{:.0f}" '.format(edge, *line[0], *line[-1])
        + f'speed="{kmh / 3.6}" numLanes="{lanes}" '
        + 'shape="{}"/>'.format(" ".join(f"{x},{y}" for x, y in line))
        for edge, (line, kmh, lanes) in enumerate(zip(lines, table["speed"], table["lanes"]))
    )
    (folder / "nodes.xml").write_text(f"<nodes>{nodes}</nodes>")
    (folder / "edges.xml").write_text(f"<edges>{edges}</edges>")
    _run(folder, "netconvert", "-n", "nodes.xml", "-e", "edges.xml", "-o", "net.xml", "-X", "never")


def _run(folder: Path, *words: object) -> None:
    environment = {**os.environ, "SUMO_HOME": str(HOME)}
    subprocess.run(
        list(map(str, words)), cwd=folder, env=environment, check=True, capture_output=True
    )
