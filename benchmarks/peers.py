"""What other tools take for part of the job: `python peers.py NAME FILE` prints the seconds.

Each runs in a process of its own, and its imports are not timed.
"""

from __future__ import annotations

import importlib
import sys
import time
from typing import Any, Callable

_Timed = Callable[[], object]
_MILLION = 1_000_000


def pandas_read(path: str) -> _Timed:
    """Prepare to read a CSV file with pandas."""
    pandas = importlib.import_module("pandas")
    return lambda: pandas.read_csv(path)


def pandas_read_json(path: str) -> _Timed:
    """Prepare to read JSON lines with pandas, which leaves nested values in dictionaries."""
    pandas = importlib.import_module("pandas")
    return lambda: pandas.read_json(path, lines=True)


def pyarrow_read_json(path: str) -> _Timed:
    """Prepare to read JSON lines with pyarrow."""
    json = importlib.import_module("pyarrow.json")
    return lambda: json.read_json(path)


def duckdb_read_json(path: str) -> _Timed:
    """Prepare to read JSON lines into a table of DuckDB."""
    database = importlib.import_module("duckdb").connect()
    database.execute("SET enable_progress_bar = false")
    return lambda: database.execute("CREATE TABLE fixes AS SELECT * FROM read_json(?)", [path])


def pyarrow_read(path: str) -> _Timed:
    """Prepare to read a CSV file with pyarrow."""
    csv = importlib.import_module("pyarrow.csv")
    return lambda: csv.read_csv(path)


def duckdb_counts(path: str) -> _Timed:
    """Prepare to count density and pairs on 100 x 100 cells in degrees, with DuckDB."""
    # It does not project, join fixes into paths, or write rasters.
    database = importlib.import_module("duckdb").connect()
    database.execute("SET enable_progress_bar = false")
    visits = """
        CREATE TABLE visits AS
        WITH fixes AS MATERIALIZED (SELECT * FROM read_csv(?)),
        box AS (SELECT min(lon) w, max(lon) e, min(lat) s, max(lat) n FROM fixes)
        SELECT vehicle, min(time) AS first,
            (floor((n - lat) / (n - s) * 100) * 100 + floor((lon - w) / (e - w) * 100))::INT AS cell
        FROM fixes, box GROUP BY vehicle, cell"""
    pairs = """
        CREATE TABLE pairs AS SELECT a.cell AS i, b.cell AS j, count(*) FROM visits a
        JOIN visits b ON a.vehicle = b.vehicle AND a.first <= b.first GROUP BY i, j"""
    return lambda: database.execute(visits, [path]).execute(pairs)


def movingpandas_build(path: str) -> _Timed:
    """Prepare to build the trajectories of the first million fixes with MovingPandas."""
    moving, pandas = map(importlib.import_module, ("movingpandas", "pandas"))
    table = pandas.read_csv(path, nrows=_MILLION, parse_dates=["time"])
    table["time"] = table["time"].dt.tz_localize(None)
    return lambda: moving.TrajectoryCollection(table, "vehicle", t="time", x="lon", y="lat")


def apricot_greedy(path: str) -> _Timed:
    """Prepare apricot's Greedy for 100 units, compiled and on a matrix of cells by vehicles."""
    apricot, pandas, sparse = map(importlib.import_module, ("apricot", "pandas", "scipy.sparse"))
    table = pandas.read_csv(path)
    row, column = (pandas.cut(table[axis], 100, labels=False) for axis in ("lat", "lon"))
    index = (row * 100 + column, pandas.factorize(table["vehicle"])[0])
    matrix = (sparse.csr_matrix((row * 0 + 1.0, index)) > 0).astype(float)
    apricot.MaxCoverageSelection(2, optimizer="lazy").fit(matrix)
    return lambda: apricot.MaxCoverageSelection(100, optimizer="lazy").fit(matrix)


if __name__ == "__main__":
    peer: Any = globals()[sys.argv[1]](sys.argv[2])
    start = time.perf_counter()
    peer()
    print(time.perf_counter() - start)
