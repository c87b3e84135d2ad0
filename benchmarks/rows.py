"""The rows of the speed benchmark in groups, and what each row is compared with."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Callable, Union

from .deliveries import FILES, Deliveries
from .runs import SYSTEM, Bench, Cost
from .workloads import FOLDER


@dataclass(frozen=True)
class Run:
    """A row that is timed. Rows of one name are one run, in whatever groups they are."""

    name: str
    measure: Callable[[], Cost]
    against: Run | None = None
    #: Whether it takes so long that it is measured in the first round only.
    once: bool = False


@dataclass(frozen=True)
class Cancelling:
    """The longest wait after cancelling a run, given how long the whole of it takes."""

    run: Run
    measure: Callable[[float], Cost]


Rows = Iterator[Union[Run, Cancelling]]


def _read_csv(bench: Bench) -> Run:
    return Run("`pandas.read_csv`, read only", partial(bench.peer, "pandas_read", python=SYSTEM))


def _plan(bench: Bench) -> Run:
    return Run("`rsu:plan`, FPF, 100 units", partial(bench.ours, "plan"), _read_csv(bench))


def _beside_plan(bench: Bench, name: str, tool: str = "plan", **changes: object) -> Run:
    """Return a long run that is compared with the plain plan."""
    return Run(name, partial(bench.ours, tool, **changes), _plan(bench), once=True)


def _cancelled(bench: Bench, name: str, tool: str = "plan", **changes: object) -> Rows:
    """Yield a long run, and a row for the wait after cancelling it."""
    yield (run := _beside_plan(bench, name, tool, **changes))
    yield Cancelling(run, lambda seconds: bench.cancelling(tool, seconds, **changes))


def city(bench: Bench) -> Rows:
    """Time the plain plan, and tools that do a part of it."""
    yield _plan(bench)
    sites = bench.workload.sites(2000)
    for name, measure in {
        "pyarrow, read only": partial(bench.peer, "pyarrow_read"),
        "DuckDB, density and pair counts only": partial(bench.peer, "duckdb_counts"),
        "`rsu:aggregate`, both rasters": partial(bench.ours, "aggregate"),
        "`rsu:plan`, 2,000 sites at 300 m": partial(bench.ours, "plan", SITES=sites),
        "of each run, starting QGIS": partial(bench.qgis, "native:raisewarning", MESSAGE="none"),
    }.items():
        yield Run(name, measure, _read_csv(bench))


def folders(bench: Bench) -> Rows:
    """Time a file for each vehicle, against the same rows in one file."""
    deliveries = Deliveries(bench.workload)
    for length in ("short", "long"):
        for ids in ("an id column", "the file as the id"):
            made = deliveries.folder(long=length == "long", with_ids=ids == "an id column")
            yield Run(
                f"{FILES:,} {length} files, with {ids}",
                partial(bench.ours, "plan", TRACE_FILES=made.files),
                Run(
                    f"the rows of the {length} files in one CSV",
                    partial(bench.ours, "plan", TRACE_FILES=made.csv),
                ),
            )


def formats(bench: Bench) -> Rows:
    """Time two million fixes as SUMO XML, and as JSON lines."""
    deliveries, plan = Deliveries(bench.workload), partial(bench.ours, "plan")
    xml, messages = deliveries.sumo_xml(), deliveries.safety_messages().files
    as_csv = Run("2 million fixes as CSV", partial(plan, TRACE_FILES=xml.csv))
    yield Run("2 million fixes as SUMO XML", partial(plan, TRACE_FILES=xml.files), as_csv)
    read_json = Run(
        "`pandas.read_json(lines=True)`, read only",
        partial(bench.peer, "pandas_read_json", messages, SYSTEM),
    )
    for name, measure in {
        "2 million Basic Safety Messages as JSON lines": partial(plan, TRACE_FILES=messages),
        "pyarrow, JSON lines, read only": partial(bench.peer, "pyarrow_read_json", messages),
        "DuckDB, JSON lines, read only": partial(bench.peer, "duckdb_read_json", messages),
    }.items():
        yield Run(name, measure, read_json)


def heavy(bench: Bench) -> Rows:
    """Time routing between sparse fixes, and rasters of a fine grid."""
    along_roads = {"TRACE_FILES": bench.workload.thinned(120), "FILL": 2, "STRATEGY": 3}
    yield _beside_plan(bench, "`rsu:plan`, a fix in 120 s, along roads", "plan", **along_roads)
    yield _beside_plan(bench, "`rsu:aggregate`, `DIVISIONS=316`", "aggregate", DIVISIONS=316)


def levels(bench: Bench) -> Rows:
    """Time plans for a level of service."""
    yield _beside_plan(bench, "100 units with `MIN_CONTACT=60`", MIN_CONTACT=60)
    yield _beside_plan(bench, "100 units with `MIN_SHARE=20`", MIN_SHARE=20)
    yield from _cancelled(bench, "100 units with `MAX_WAIT=120`", MAX_WAIT=120)


def variety(bench: Bench) -> Rows:
    """Time the other strategies, and a GeoPackage."""
    points = bench.workload.as_geopackage()
    yield _beside_plan(bench, "`rsu:plan`, greedy", STRATEGY=3)
    yield _beside_plan(bench, "`rsu:planprivately`", "planprivately")
    yield _beside_plan(bench, "`rsu:plan`, greedy with swaps and the bound", STRATEGY=4)
    yield _beside_plan(bench, "`rsu:plan`, exact, `TIME_LIMIT=20`", STRATEGY=5, TIME_LIMIT=20)
    yield _beside_plan(bench, "`rsu:plan` from a GeoPackage", TRACE_FILES=None, TRACES=points)
    name = "QGIS Create grid and Count points in polygon, density only"
    yield Run(name, bench.density_by_qgis, _plan(bench), once=True)


def scale(bench: Bench) -> Rows:
    """Time runs with more vehicles, and with more cells."""
    tenfold = bench.workload.tenfold()
    trips = {"ROADS": bench.workload.roads, "VEHICLES": 75_000, "OUTPUT": FOLDER / "simulated.gpkg"}
    yield from _cancelled(bench, "`rsu:plan`, ten times the vehicles", TRACE_FILES=tenfold)
    yield _beside_plan(bench, "`rsu:plan`, `DIVISIONS=316`", DIVISIONS=316)
    yield _beside_plan(bench, "`rsu:plan`, `DIVISIONS=2000`", DIVISIONS=2000)
    yield from _cancelled(bench, "`rsu:aggregate`, `DIVISIONS=316`", "aggregate", DIVISIONS=316)
    for name, measure in {
        "`rsu:simulate`, 75,000 trips": partial(bench.qgis, "rsu:simulate", **trips),
        "MovingPandas, trajectories of a million fixes": partial(bench.peer, "movingpandas_build"),
        "apricot, greedy from a ready matrix only": partial(bench.peer, "apricot_greedy"),
    }.items():
        yield Run(name, measure, _plan(bench), once=True)


def buildings(bench: Bench) -> Rows:
    """Time sites whose reach is cut by walls."""
    among = {"SITES": bench.workload.sites(2000), "BUILDINGS": bench.workload.buildings(200_000)}
    yield from _cancelled(bench, "`rsu:plan`, 2,000 sites among 200,000 buildings", "plan", **among)


USUAL = {group.__name__: group for group in (city, folders, formats, heavy, levels)}
#: The groups that take many minutes, and 5 GB of files.
LONG = {group.__name__: group for group in (variety, scale, buildings)}
