"""How good traffic from counts is, and how quick: `make counts DATA=folder`. Prints Markdown."""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from rsu_plugin.api import Area, Goal, Layer, Strategy, Traces, evaluate, plan, simulate
from rsu_plugin.demand.counts.fit import passes_of
from rsu_plugin.demand.counts.rows import Rows
from rsu_plugin.demand.counts.stations import Stations
from rsu_plugin.demand.traffic_model import Demand, TrafficModel
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.roads.loading import load_roads

from . import route_sampler
from .quality import QUIET, print_table
from .runs import timed
from .workloads import FOLDER, Workload

_SEEDS = range(1, 6)


def _scored(fixes: Layer | Path, truth: Path, area: Area, *sizes: int) -> list[float]:
    """Return what Greedy's plan claims, and what it covers of the true trips, for each size."""
    traces = Traces(fixes) if isinstance(fixes, Path) else Traces(traces=fixes)
    units = plan(traces, area, Goal(sizes[-1], Strategy.GREEDY), feedback=QUIET, folds=0).output
    true = evaluate(units, Traces(truth), Area(area.roads), feedback=QUIET).output
    return [float(one.table["cover_pct"][:size].max()) for size in sizes for one in (units, true)]


def bologna(folder: Path) -> Iterator[list[object]]:
    """Yield the mean coverages of plans from each kind of evidence, and the seconds it takes."""
    roads, truth = load_layer(folder / "roads.gpkg"), folder / "truth.csv.gz"
    driven, cells = (
        Area(roads, oneway_field="oneway", speed_field="speed"),
        Area(roads, cell_size=100),
    )
    counts, table = (
        folder / "counts.csv",
        {"od_table": folder / "od.csv", "zones": folder / "zones.gpkg"},
    )
    cases: dict[str, dict[str, Any]] = {
        "the roads alone": {},
        "the table alone": table,
        "40 counts": {"counts": counts},
        "40 counts and the table": {"counts": counts, **table},
    }
    for name, given in cases.items():
        rows = []
        for seed in _SEEDS:
            start = time.perf_counter()
            fixes = simulate(driven, seed=seed, feedback=QUIET, **given).output
            rows.append([time.perf_counter() - start, *_scored(fixes, truth, cells, 3, 6)])
        yield [name, *np.mean(rows, axis=0)]
    if route_sampler.is_installed():
        runs = (route_sampler.sampled(driven, counts, seed) for seed in _SEEDS)
        rows = [[seconds, *_scored(paths, truth, cells, 3, 6)] for paths, seconds in runs]
        yield ["40 counts, by SUMO's routeSampler", *np.mean(rows, axis=0)]
    yield ["the true trips", "", *_scored(truth, truth, cells, 3, 6)]


def unseen_counts(folder: Path, fitted: str, others: str | None) -> list[float]:
    """Return the percent of counts that are met, and by what percent unseen ones are missed."""
    roads, rows = load_roads(Area(folder / "roads.gpkg"), QUIET), []
    for seed in _SEEDS if roads else ():
        assert roads is not None  # noqa: S101
        model = TrafficModel.of(roads, Demand(folder / fitted), np.random.default_rng(seed), QUIET)
        assert model.fit is not None  # noqa: S101
        fit, flows = model.fit, model.fit.held_out
        met = fit.share_met(fit.modelled)
        if others:
            read = Rows.of(load_layer(folder / others), roads.plane, (None, None), None, QUIET)
            fit = replace(fit, stations=Stations.of(read, model.network, roads, None, QUIET))
            flows = passes_of(fit.stations.arcs, model.pool) @ model.weight
        count = fit.stations.count
        rows.append([met, fit.share_met(flows), 100 * np.abs(flows - count).sum() / count.sum()])
    return list(np.mean(np.array(rows, dtype=float), axis=0))


def city(workload: Workload) -> Iterator[list[object]]:
    """Yield the cost of 20,000 trips with and without 1,000 counts, and their plans' coverage."""

    def write_counts(path: Path) -> None:
        area, traces = Area(workload.roads, divisions=100), Traces(workload.fixes)
        unit = plan(traces, area, Goal(1), feedback=QUIET, folds=0).output
        roads = evaluate(unit, traces, area, road_coverage=True, feedback=QUIET).road_coverage
        assert roads is not None  # noqa: S101
        # As cities do, count the busy roads more often.
        counted = roads.table["vehicles"].sample(
            1000, weights=roads.table["vehicles"] ** 0.5, random_state=1
        )
        save_layer(replace(roads, table=pd.DataFrame({"count": counted}, roads.table.index)), path)

    counts = ("--counts", workload.made("-counts.gpkg", write_counts), "--count-hours", 2)
    area, fixes = Area(workload.roads, divisions=100), FOLDER / "simulated.csv"
    for name, given in (("the roads alone", ()), ("1,000 counts", counts)):
        settings = ("--roads", workload.roads, "--vehicles", 20_000, "--output", fixes, *given)
        cost = timed([sys.executable, "-m", "rsu_plugin", "simulate", *map(str, settings)])
        fit = pd.read_csv(fixes, nrows=1).get("fit_met", [""])[0]
        yield [name, *cost[:2], fit, *_scored(fixes, workload.fixes, area, 30, 100)]


def main() -> None:
    """Print the tables."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--fixes", type=Path, help="a city's CSV of vehicle,time,lon,lat")
    parser.add_argument("--roads", type=Path, help="the roads of those fixes")
    given = parser.parse_args()
    sizes = [f"{size} units {what}" for size in (3, 6) for what in ("claim", "cover")]
    print_table(["Bologna, from", "seconds", *sizes], bologna(given.data / "bologna"))
    fits = (
        [
            "Bologna, 40 others",
            *unseen_counts(given.data / "bologna", "counts.csv", "counts_held_out.csv"),
        ],
        ["Wildau, each in turn", *unseen_counts(given.data / "wildau", "counts.csv", None)],
    )
    print_table(["unseen counts", "fitted ones met", "unseen ones met", "missed by"], fits)
    sizes = [f"{size} units {what}" for size in (30, 100) for what in ("claim", "cover")]
    workload = Workload(given.fixes, given.roads) if given.fixes else Workload.generated()
    print_table(["city, from", "seconds", "peak MB", "met", *sizes], city(workload))


if __name__ == "__main__":
    main()
