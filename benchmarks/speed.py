"""Time and peak memory of whole `qgis_process` runs, beside other tools: `make bench`.

Seconds differ from one machine and one minute to the next. Read the ratios, which come from one
run.
"""

from __future__ import annotations

import argparse
import os
import statistics
import sys
from collections.abc import Iterable
from pathlib import Path

from scripts.qgis_profile import Profile

from .rows import LONG, USUAL, Cancelling, Run
from .runs import Bench, Cost
from .workloads import FOLDER, Workload

_GROUPS = {**USUAL, **LONG}


def main() -> None:
    """Print a table in Markdown."""
    given = _arguments()
    # Installed plugins have their bytecode, and would otherwise be compiled in every run.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    workload = (
        Workload(given.fixes.resolve(), given.roads.resolve())
        if given.fixes
        else Workload.generated()
    )
    bench = Bench(Profile.fresh(FOLDER / "profile"), workload)
    rows = [row for group in given.only + given.also for row in _GROUPS[group](bench)]
    runs = _with_baselines(row for row in rows if isinstance(row, Run))
    cancellings = {row.run.name: row for row in rows if isinstance(row, Cancelling)}
    costs = _measured(runs, given.rounds)

    print("| | seconds | ratio | against | CPU seconds | peak MB |\n|---|--:|--:|---|--:|--:|")
    for run in runs:
        seconds, megabytes, cpu = costs[run.name]
        ratio = f"{seconds / costs[run.against.name].seconds:.2f}" if run.against else ""
        against = run.against.name if run.against else ""
        cells = run.name, f"{seconds:.2f}", ratio, against, f"{cpu:.1f}", f"{megabytes:,.0f}"
        print(f"| {' | '.join(cells)} |")
        if run.name in cancellings:
            wait = cancellings[run.name].measure(seconds).seconds
            print(f"| longest wait after cancelling that, at four moments | {wait:.2f} | | | | |")


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="groups:\n"
        + "\n".join(f"  {name:11}{group.__doc__}" for name, group in _GROUPS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("--fixes", type=Path, help="a CSV of vehicle,time,lon,lat; generated if not given")
    add("--roads", type=Path, help="the roads of those fixes")
    add("--rounds", type=int, default=3, help="of the quick runs, whose median is shown")
    for flag, default, meaning in (
        ("--only", list(USUAL), f"the groups to measure; by default {', '.join(USUAL)}"),
        ("--also", [], f"further groups; {', '.join(LONG)} take many minutes, and 5 GB of files"),
    ):
        add(flag, nargs="+", default=default, choices=_GROUPS, metavar="GROUP", help=meaning)
    given = parser.parse_args()
    if (given.fixes is None) != (given.roads is None):
        parser.error("give both --fixes and --roads, or neither")
    return given


def _with_baselines(runs: Iterable[Run]) -> list[Run]:
    """Return each run once, after the run that it is compared with."""
    found: dict[str, Run] = {}
    for run in runs:
        for needed in [*_with_baselines([run.against] if run.against else []), run]:
            found.setdefault(needed.name, needed)
    return list(found.values())


def _measured(runs: list[Run], rounds: int) -> dict[str, Cost]:
    """Return each run's median cost. Runs take turns, so that a slow minute affects them all."""
    costs: dict[str, list[Cost]] = {run.name: [] for run in runs}
    for turn in range(rounds):
        for run in (run for run in runs if not (turn and run.once)):
            costs[run.name].append(cost := run.measure())
            print(f"round {turn + 1}: {run.name}: {cost.seconds:.2f} s", file=sys.stderr)
    return {name: Cost(*map(statistics.median, zip(*own))) for name, own in costs.items()}


if __name__ == "__main__":
    main()
