"""How quickly a large feed becomes a plan: `python -m benchmarks.timetable`. Prints Markdown."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .quality import print_table
from .runs import timed
from .workloads import FOLDER

_LINES, _STOPS, _SIDE = 500, 50, 100


def write_feed(folder: Path, stop_times: int) -> None:
    """Write lines that wander over a grid of stops 400 m apart. Each run has times of its own."""
    rng, trips = np.random.default_rng(1), stop_times // _STOPS
    steps = np.array([[1, 0], [0, 1]])[rng.integers(0, 2, (_LINES, _STOPS))]
    place = rng.integers(0, _SIDE - _STOPS, (_LINES, 1, 2)) + steps.cumsum(axis=1)
    place = np.where(rng.random((_LINES, 1, 2)) < 0.5, place, _SIDE - 1 - place)
    stop, line = place @ [_SIDE, 1], np.arange(trips) % _LINES
    row, column = np.divmod(np.arange(_SIDE**2), _SIDE)
    lat, lon = 45 + 0.0036 * row, 9 + 0.005 * column
    second = rng.integers(5 * 3600, 22 * 3600, (trips, 1))
    second = second + rng.integers(50, 90, (trips, _STOPS)).cumsum(axis=1)
    clock = np.array([f"{s // 3600:02}:{s // 60 % 60:02}:{s % 60:02}" for s in range(86_400)], "O")
    lines, order = np.arange(_LINES), np.arange(_STOPS)
    files: dict[str, dict[str, Any]] = {
        "agency": {"agency_name": ["Generated"], "agency_timezone": "Europe/Rome"},
        "calendar_dates": {"service_id": [1], "date": 20260302, "exception_type": 1},
        "routes": {"route_id": lines, "route_short_name": lines, "route_type": 3},
        "trips": {"route_id": line, "service_id": 1, "trip_id": range(trips), "shape_id": line},
        "stops": {"stop_id": range(_SIDE**2), "stop_lat": lat, "stop_lon": lon},
        "shapes": {
            "shape_id": lines.repeat(_STOPS),
            "shape_pt_sequence": np.tile(order, _LINES),
            "shape_pt_lat": lat[stop].ravel(),
            "shape_pt_lon": lon[stop].ravel(),
        },
        "stop_times": {
            "trip_id": np.arange(trips).repeat(_STOPS),
            "arrival_time": clock[second].ravel(),
            "departure_time": clock[second].ravel(),
            "stop_id": stop[line].ravel(),
            "stop_sequence": np.tile(order, trips),
        },
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, columns in files.items():
        pd.DataFrame(columns).to_csv(folder / f"{name}.txt", index=False)


def main() -> None:
    """Time whole runs of `read_csv` on the stop times, and of a plan from the feed, in turns."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stop-times", type=int, default=5_000_000)
    count = parser.parse_args().stop_times
    feed = FOLDER / f"feed-{count}"
    if not (feed / "stop_times.txt").exists():
        write_feed(feed, count)
    read = "import sys, pandas; pandas.read_csv(sys.argv[1])"
    plan = "import sys, rsu_plugin.api as r; r.plan(r.Traces(sys.argv[1]), r.Area(), r.Goal(100))"
    commands = ["-c", read, str(feed / "stop_times.txt")], ["-c", plan, str(feed)]
    costs = np.median([[timed([sys.executable, *one]) for one in commands] for _ in range(3)], 0)
    rows = (
        [name, seconds, seconds / costs[0, 0], round(megabytes)]
        for name, (seconds, megabytes, _) in zip(("read_csv", "plan"), costs)
    )
    print_table(["", "seconds", "ratio", "MB"], rows)


if __name__ == "__main__":
    main()
