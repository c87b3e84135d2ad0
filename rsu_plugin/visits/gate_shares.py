"""Which road of a cell its vehicles use, told from a sample of them."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..area.zones.gates import HALF_WIDTH, Gates
from ..area.zones.zones import Lines, Zones
from ..base.arrays import Array, locate
from ..base.feedback import Feedback
from ..paths.paths import Paths
from .road_traffic import distinct_pairs
from .study import Study

if TYPE_CHECKING:
    from ..area.zones.cell_roads import CellRoads

#: A cell's sample is about `_SAMPLE` vehicles. If it has under `_TOO_FEW`, all are taken.
_SAMPLE, _TOO_FEW = 40, 15
#: This many fixes are always looked at, which on small data is all of them.
_FIXES = 300_000
#: About this many points take the place of a step that is led along the roads.
_POINTS_IN_A_ROUTE = 25


def shares_at_gates(study: Study, roads: CellRoads, feedback: Feedback) -> Array:
    """Return for each gate the share of its cell's vehicles that go through it.

    A vehicle is in the sample if its key is low, so neither the row order nor the batches matter.
    """
    gates = roads.gates
    cells, cell = np.unique(roads.cell[gates.road], return_inverse=True)
    vehicles = np.maximum(study.visits.density[study.candidates.index_of(cells)], 1)

    def counted(part: Array) -> list[Array]:
        work = partial(_sampled, grid=roads.grid, gates=gates, cell=cell, cells=cells, part=part)
        return [np.sum(counts, axis=0) for counts in zip(*study.paths.store.map(work, feedback))]

    points = study.paths.counts.fixes + _POINTS_IN_A_ROUTE * study.paths.counts.routed
    part = np.maximum(_SAMPLE / vehicles, _FIXES / points)
    through, seen = counted(part)
    again = (seen < _TOO_FEW) & (part < 1)  # as when a few ids make all the trips
    if again.any():
        all_through, all_seen = counted(again.astype(float))
        through, seen = np.where(again[cell], all_through, through), np.where(again, all_seen, seen)
    return np.asarray(through / np.maximum(seen, 1)[cell])


def _sampled(
    paths: Paths, grid: Zones, gates: Gates, cell: Array, cells: Array, part: Array
) -> tuple[Array, Array]:
    """Count the vehicles through each gate and in each cell, of those in the sampled `part`."""
    # For each vehicle, a number from 0 to 1 that is as good as random.
    lot = (paths.keys >> np.uint64(11)) / 2.0**53
    if lot.min(initial=1) >= part.max():
        return np.zeros(len(cell), dtype=np.int64), np.zeros(len(cells), dtype=np.int64)
    fixes = np.flatnonzero((lot < part.max())[paths.vehicle])
    lines = Lines(paths.x[fixes], paths.y[fixes], paths.joined[fixes])
    vehicle = paths.vehicle[fixes]
    is_wanted = lot[vehicle] < _largest_part_near(lines, grid, cells, part)
    kept = is_wanted | np.roll(is_wanted & lines.joined, 1)
    lines = Lines(lines.x[kept], lines.y[kept], (lines.joined & is_wanted)[kept])
    vehicle = vehicle[kept]

    def in_sample(place: Array, at: Array, limit: Array) -> Array:
        wanted = lot[vehicle[at]] < limit[place]
        return np.bincount(
            distinct_pairs(vehicle[at][wanted], place[wanted])[1], minlength=len(limit)
        )

    passes = grid.passes(lines)
    found = locate(cells, passes.zone)
    seen = in_sample(found[found >= 0], passes.enter[found >= 0].astype(np.int64), part)
    return in_sample(*gates.crossings(lines), part[cell]), seen


def _largest_part_near(lines: Lines, grid: Zones, cells: Array, part: Array) -> Array:
    """Return at least the largest `part` of the cells that each vertex or its step comes near."""
    side, box = grid.across + 4 * HALF_WIDTH, grid.extent
    columns, rows = int((box.east - box.west) / side) + 1, int((box.north - box.south) / side) + 1

    def squares(x: Array, y: Array) -> tuple[Array, Array]:
        row, column = ((y - box.south) / side).clip(0, rows - 1), (x - box.west) / side
        return row.astype(np.int64), column.clip(0, columns - 1).astype(np.int64)

    # A cell with a gate's margin is as large as a square, so its corners tell which it touches.
    by_square, (x, y) = np.zeros((rows, columns)), grid.centres(cells)
    for east, north in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        np.maximum.at(by_square, squares(x + east * side / 2, y + north * side / 2), part)
    row, column = squares(lines.x, lines.y)
    is_long = np.abs(np.roll(row, -1) - row) + np.abs(np.roll(column, -1) - column) > 1
    here = by_square[row, column]
    onward = np.where(is_long, part.max(), np.roll(here, -1))
    return np.asarray(np.maximum(here, onward * lines.joined))
