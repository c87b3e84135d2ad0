"""How good the plans and the estimates are: `make quality DATA=folder`. Prints tables in Markdown.

The folder holds the outside data that docs/architecture.md lists.
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from rsu_plugin.api import Area, Feedback, Fill, Goal, Strategy, Traces, evaluate, plan
from rsu_plugin.area.study_area import load_area
from rsu_plugin.base.level import Level
from rsu_plugin.files.vector import load_layer
from rsu_plugin.flows.coverage import coverage_after_each, estimated, floor, measured
from rsu_plugin.flows.flows import Flows
from rsu_plugin.flows.rounds import without_covered
from rsu_plugin.plan.goal import Task
from rsu_plugin.plan.plan import bound_for, make_plan
from rsu_plugin.plan.private import private_plan, with_every_zone
from rsu_plugin.plan.strategies.limits import Limits
from rsu_plugin.plan.strategies.problem import Problem
from rsu_plugin.visits.service import Service
from rsu_plugin.visits.stays import find_stays
from rsu_plugin.visits.study import Study, open_study
from rsu_plugin.visits.traffic import Traffic

from .samples import Fleet, summaries, trials
from .workloads import Workload

QUIET = Feedback().muted()
Case = tuple[Traces, Area, Sequence[int]]
_LEVELS = {
    "`MIN_CONTACT=60`": Level(min_contact=60),
    "`MIN_SHARE=20`": Level(min_share=20),
    "`MAX_WAIT=120`": Level(max_wait=120),
}
#: The vehicles in a sample, and its units. At least half of each fleet is left to score on.
_SAMPLES = {
    "Chicago, 100 m": [(200, 10), (300, 5)],
    "Austin, trips": [(200, 100), (300, 25), (1000, 25)],
    "City, 100 x 100": [(200, 100), (300, 30), (500, 30), (2000, 30), (2000, 100), (5000, 100)],
}


def _study(traces: Traces, area: Area) -> Study:
    with open_study(traces, load_area(area, QUIET), QUIET) as study:
        return study


def print_table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a table in Markdown."""
    print("", "| " + " | ".join(head) + " |", "|---" + "|--:" * (len(head) - 1) + "|", sep="\n")
    for row in rows:
        cells = (f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)


def strategies(cases: dict[str, tuple[Traffic, Sequence[int]]]) -> None:
    """Print each strategy's coverage, and the errors of the estimate and the floor in points."""
    order = (Strategy.DENSEST, Strategy.FPF, Strategy.FPF_PLUS, Strategy.GREEDY, Strategy.SWAPS)
    coverages: list[list[object]] = []
    errors = []
    for name, (visits, counts) in cases.items():
        flows, percent = Flows.from_visits(visits), 100 / visits.vehicles
        for units in counts:
            limits = Limits(np.ones(len(visits.density), dtype=bool), units=units)
            plans = [
                make_plan(strategy, Problem.of_visits(visits, limits), QUIET) for strategy in order
            ]
            truth = [
                percent * coverage_after_each(measured(visits), made.zones)[-1] for made in plans
            ]
            coverages.append([name, units, *truth, bound_for(plans[-1], QUIET)])
            off = [
                percent * coverage_after_each(estimated(flows), made.zones)[-1] - real
                for made, real in zip(plans[:3], truth)
            ]
            errors.append(
                [
                    name,
                    units,
                    *off,
                    percent * coverage_after_each(floor(flows), plans[1].zones)[-1] - truth[1],
                ]
            )
    titles = [strategy.title for strategy in order]
    real = np.array(
        [row[2:] for row in coverages if not str(row[0]).startswith("City")], dtype=float
    )
    print_table(
        ["traces", "units", *titles, "bound"],
        [*coverages, ["mean, without City", "", *real.mean(axis=0)]],
    )
    size = np.abs(np.array([row[2:] for row in errors], dtype=float)).mean(axis=0)
    print_table(
        ["traces", "units", *titles[:3], "floor, for FPF"], [*errors, ["mean size", "", *size]]
    )


def adjacent(cases: dict[str, Case]) -> None:
    """Print the coverage with the ratios between all pairs, and between neighbours only."""
    order, rows = (Strategy.DENSEST, Strategy.ADJACENT, Strategy.FPF), []
    for name, (traces, area, (_, units, _)) in cases.items():
        problem = Task.of_study(Goal(units), _study(traces, area), QUIET).problem
        covered = (problem.covered(make_plan(strategy, problem, QUIET).zones) for strategy in order)
        rows.append([name, units, *(100 * count / problem.visits.vehicles for count in covered)])
    print_table(["traces", "units", *(strategy.title for strategy in order)], rows)


def levels(cases: dict[str, Case]) -> None:
    """Print the share that gets each level of service, from plans with and without that goal."""
    rows = []
    for name, (traces, area, (_, middle, most)) in cases.items():
        units = middle if name.startswith("City") else most
        with open_study(traces, load_area(area, QUIET), QUIET) as study:
            plain = Task.of_study(Goal(units), study, QUIET).problem
            stays = find_stays(study, QUIET)
        for label, level in _LEVELS.items():
            aimed = replace(plain, service=Service(level, stays))
            runs = ((Strategy.GREEDY, plain), (Strategy.GREEDY, aimed), (Strategy.SWAPS, aimed))
            covered = (aimed.covered(make_plan(*run, QUIET).zones) for run in runs)
            shares = (100 * count / plain.visits.vehicles for count in covered)
            rows.append([name, units, label, *shares])
    print_table(
        ["traces", "units", "level", "for one contact", "Greedy", "Greedy with swaps"], rows
    )


def in_rounds(visits: Traffic, units: int, count: int) -> float:
    """Return the percent that FPF+ covers in `count` even rounds, the larger rounds first."""
    left = visits
    for share in np.array_split(np.arange(units), count):
        limits = Limits(np.ones(len(visits.density), dtype=bool), units=len(share))
        chosen = make_plan(Strategy.FPF_PLUS, Problem(Flows.from_visits(left), limits), QUIET)
        left = without_covered(left, np.array(chosen.zones, dtype=np.int64))
    return 100 * (1 - left.vehicles / visits.vehicles)


def rounds(cases: dict[str, tuple[Traffic, Sequence[int]]]) -> None:
    """Print the measured coverage for each number of rounds, and that of Greedy."""
    rows = []
    for name, (visits, counts) in cases.items():
        for units in counts:
            limits = Limits(np.ones(len(visits.density), dtype=bool), units=units)
            problem = Problem.of_visits(visits, limits)
            greedy = problem.covered(make_plan(Strategy.GREEDY, problem, QUIET).zones)
            reached = [in_rounds(visits, units, count) for count in (1, 2, 3)]
            rows.append([name, units, *reached, 100 * greedy / visits.vehicles])
    print_table(["traces", "units", "1 round", "2 rounds", "3 rounds", "Greedy"], rows)


def private_plans(cases: dict[str, Case]) -> None:
    """Print the mean coverage of 20 private plans, beside that of FPF and Greedy."""
    rows = []
    for name, (traces, area, (_, units, _)) in cases.items():
        study = with_every_zone(_study(traces, area), load_area(area, QUIET))
        problem, visits = Task.of_study(Goal(units), study, QUIET).problem, study.visits
        plans = [
            [private_plan(visits, problem.limits, epsilon, QUIET) for _ in range(20)]
            for epsilon in (0.1, 1)
        ]
        public = (Strategy.FPF, Strategy.GREEDY)
        plans += [[make_plan(strategy, problem, QUIET).zones] for strategy in public]
        means = (np.mean([*map(problem.covered, draws)]) for draws in plans)
        rows.append([name, visits.vehicles, units, *(100 * n / visits.vehicles for n in means)])
    print_table(["traces", "vehicles", "units", "epsilon 0.1", "epsilon 1", "FPF", "Greedy"], rows)


def small_samples(cases: dict[str, Case]) -> None:
    """Print how well the expected coverage holds on samples, and how Robust compares."""
    fleets = [Fleet(name, _study(*cases[name][:2]), sizes) for name, sizes in _SAMPLES.items()]
    for table in summaries(trials(fleets, 25)):
        print_table(list(table.columns), table.itertuples(index=False))


def sparse_city(workload: Workload) -> None:
    """Print the reported and the true coverage of Greedy, planned on one fix in 120 s."""
    area, rows = Area(load_layer(workload.roads), divisions=100), []
    thinned = workload.thinned(120)
    for name, fixes, fill in (
        ("straight lines", thinned, Fill.STRAIGHT),
        ("along roads", thinned, Fill.ROADS),
        ("all fixes", workload.fixes, Fill.STRAIGHT),
    ):
        start = time.perf_counter()
        planned = plan(Traces(fixes, fill=fill), area, Goal(100, Strategy.GREEDY), feedback=QUIET)
        seconds = round(time.perf_counter() - start)
        scored = evaluate(planned.output, Traces(workload.fixes), area, feedback=QUIET)
        rows.append((name, planned.coverage, scored.coverage, seconds))
    print_table(["planned from", "reported coverage", "true coverage", "seconds"], rows)


def sparse_chicago(folder: Path) -> None:
    """Print how far the density from one fix in 60 s is from the density from all fixes."""
    workload = Workload(folder / "fixes.csv", folder / "roads.gpkg")
    area = Area(load_layer(workload.roads), cell_size=100)

    def density(traces: Traces) -> pd.Series:
        study = _study(traces, area)
        return pd.Series(study.visits.density, study.candidates.numbers)

    full, rows = density(Traces(workload.fixes)), []
    for name, fill in (
        ("the fixes alone", Fill.NONE),
        ("straight lines", Fill.STRAIGHT),
        ("along roads", Fill.ROADS),
    ):
        off = density(Traces(workload.thinned(60), fill=fill)).sub(full, fill_value=0)
        rows.append((name, 100 * off.abs().sum() / full.sum()))
    print_table(["between fixes", "error of the density, % of all visits"], rows)


def main() -> None:
    """Print all the tables."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument(
        "--fixes", type=Path, help="a city's CSV of vehicle,time,lon,lat; generated if not given"
    )
    parser.add_argument("--roads", type=Path, help="the roads of those fixes")
    parser.add_argument("--samples", action="store_true", help="print only the tables of samples")
    given = parser.parse_args()
    data = given.data
    city = Workload(given.fixes, given.roads) if given.fixes else Workload.generated()
    chicago = data / "chicago"
    cases: dict[str, Case] = {
        "Chicago, 100 m": (
            Traces(chicago / "fixes.csv"),
            Area(chicago / "roads.gpkg", cell_size=100),
            (3, 5, 10),
        ),
        "Austin, buses": (Traces(data / "austin"), Area(), (3, 5, 10)),
        "Austin, trips": (Traces(data / "austin", id_field="trip_id"), Area(), (10, 25, 50)),
        "Wildau, 100 m": (
            Traces(data / "wildau" / "fcd_geo.xml.gz"),
            Area(cell_size=100),
            (3, 5, 10),
        ),
        "City, 100 x 100": (Traces(city.fixes), Area(city.roads, divisions=100), (50, 100, 200)),
    }
    small_samples(cases)
    if given.samples:
        return
    read = {
        name: (_study(traces, area).visits, counts)
        for name, (traces, area, counts) in cases.items()
    }
    strategies(read)
    rounds(read)
    adjacent(cases)
    levels({name: case for name, case in cases.items() if not name.startswith("Austin")})
    private_plans({name: cases[name] for name in ("Chicago, 100 m", "City, 100 x 100")})
    sparse_chicago(chicago)
    sparse_city(city)


if __name__ == "__main__":
    main()
