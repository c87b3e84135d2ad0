"""The vehicles on the roads: a sample of them within some cells, or all of them on every road."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Callable

import numpy as np
import pandas as pd

from ..area.roads.segments import Roads
from ..area.zones.gates import HALF_WIDTH, Gates
from ..area.zones.grid import Grid
from ..area.zones.zones import Lines
from ..base.arrays import Array, locate
from ..base.feedback import Feedback
from ..paths.paths import Paths
from .study import Study

if TYPE_CHECKING:
    from ..area.zones.cell_roads import CellRoads

#: A cell's main road is told from about so many of its vehicles, and from no fewer than the second.
_SAMPLE, _TOO_FEW = 40, 15
#: So many fixes are always looked at, which on small data is all of them.
_FIXES = 300_000


def shares_at_gates(study: Study, roads: CellRoads, feedback: Feedback) -> Array:
    """For each gate, the share of its cell's vehicles that go through it.

    A vehicle is in the sample if its key is low, so neither the row order nor the batches matter.
    """
    gates = roads.gates
    cells, cell = np.unique(roads.cell[gates.road], return_inverse=True)
    vehicles = np.maximum(study.visits.density[study.candidates.index_of(cells)], 1)

    def counted(part: Array) -> list[Array]:
        work = partial(_sampled, grid=roads.grid, gates=gates, cell=cell, cells=cells, part=part)
        return [np.sum(counts, axis=0) for counts in zip(*study.paths.store.map(work, feedback))]

    part = np.maximum(_SAMPLE / vehicles, _FIXES / study.paths.counts.totals["fixes"])
    through, seen = counted(part)
    again = (seen < _TOO_FEW) & (part < 1)  # as when a few ids make all the trips
    if again.any():
        all_through, all_seen = counted(again * 1.0)
        through, seen = np.where(again[cell], all_through, through), np.where(again, all_seen, seen)
    return np.asarray(through / np.maximum(seen, 1)[cell])


def _sampled(
    paths: Paths, grid: Grid, gates: Gates, cell: Array, cells: Array, part: Array
) -> tuple[Array, Array]:
    """The vehicles through each gate and in each cell, of those with a key within its `part`."""
    lot = (paths.keys >> np.uint64(11)) / 2.0**53
    if lot.min(initial=1) >= part.max():
        return np.zeros(len(cell), dtype=np.int64), np.zeros(len(cells), dtype=np.int64)
    is_near = _steps_near(paths, grid, cells[part > lot.min()])
    is_near &= (lot < part.max())[paths.vehicle]
    fixes = np.flatnonzero(is_near | (np.roll(is_near & paths.joined, 1)))
    lines, vehicle = (
        Lines(paths.x[fixes], paths.y[fixes], (paths.joined & is_near)[fixes]),
        paths.vehicle[fixes],
    )

    def in_sample(place: Array, at: Array, limit: Array) -> Array:
        wanted = lot[vehicle[at]] < limit[place]
        return np.bincount(_distinct(vehicle[at][wanted], place[wanted])[1], minlength=len(limit))

    passes = grid.passes(lines)
    found = locate(cells, passes.zone)
    seen = in_sample(found[found >= 0], passes.enter[found >= 0].astype(np.int64), part)
    return in_sample(*gates.crossings(lines), part[cell]), seen


def _steps_near(lines: Lines, grid: Grid, cells: Array) -> Array:
    """For each vertex, whether it or its step may come near these cells. It errs to yes."""
    side, box = grid.across + 4 * HALF_WIDTH, grid.extent
    columns, rows = int((box.east - box.west) / side) + 1, int((box.north - box.south) / side) + 1

    def squares(x: Array, y: Array) -> tuple[Array, Array]:
        row, column = ((y - box.south) / side).clip(0, rows - 1), (x - box.west) / side
        return row.astype(np.int64), column.clip(0, columns - 1).astype(np.int64)

    # A cell with a gate's margin is as large as a square, so its corners tell which it touches.
    is_marked, (x, y) = np.zeros((rows, columns), dtype=bool), grid.centres(cells)
    for east, north in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        is_marked[squares(x + east * side / 2, y + north * side / 2)] = True
    row, column = squares(lines.x, lines.y)
    is_long = np.abs(np.roll(row, -1) - row) + np.abs(np.roll(column, -1) - column) > 1
    is_near = is_marked[row, column]
    return np.asarray(is_near | (lines.joined & (is_long | np.roll(is_near, -1))))


def traffic_by_road(
    study: Study, roads: Roads, judge: Callable[[Paths], tuple[Array, Array]], feedback: Feedback
) -> tuple[Array, Array, int]:
    """For each feature its vehicles and those not covered; and the vehicles that are on any road.

    `judge` gives a batch's counted vehicles, and which of them are covered.
    """
    gates, features = Gates.across(roads.ends, roads.feature, roads), len(roads.layer)
    work = partial(_by_road, gates=gates, judge=judge)
    vehicles, missed = np.zeros((2, features), dtype=np.int64)
    on_a_road = 0
    for counts, matched in study.paths.store.map(work, feedback):
        vehicles[counts.index] += counts["size"].to_numpy()
        missed[counts.index] += counts["sum"].to_numpy()
        on_a_road += matched
    return vehicles, missed, on_a_road


def _by_road(
    paths: Paths, gates: Gates, judge: Callable[[Paths], tuple[Array, Array]]
) -> tuple[pd.DataFrame, int]:
    counted, covered = judge(paths)
    gate, at = gates.crossings(paths)
    vehicle = locate(counted, paths.vehicle[at])
    vehicle, road = _distinct(vehicle[vehicle >= 0], gates.road[gate[vehicle >= 0]])
    missed = pd.Series(~covered[vehicle], dtype=np.int64)
    return missed.groupby(road).agg(["size", "sum"]), len(np.unique(vehicle))


def _distinct(vehicle: Array, place: Array) -> tuple[Array, Array]:
    pair = pd.unique((vehicle.astype(np.int64) << 32) + place)
    return pair >> 32, pair & 0xFFFFFFFF
