"""A small invented town with simulated traffic, to try the tools on.

It is put in the open North Sea, so that nobody takes it for a real place.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..geo.projection import Plane
from ..geo.shapes import Kind
from ..roads.contraction import Routes
from ..roads.joining import join_roads
from ..roads.segments import Roads
from .sample_buildings import block_buildings
from .sample_feed import sample_feed
from .simulation import gravity_trips, route_trips, simulate_fixes

_PLANE, _CENTRE = Plane("EPSG:32631"), (500_000, 6_100_000)
#: Metres between junctions.
_BLOCK = 150
#: The columns and the rows of junctions that are main roads: the first, and the step to the next.
_AVENUES, _BOULEVARDS = (6, 8), (4, 6)
#: One in so many blocks of main road has a count, of this many vehicles for each that is tracked.
_COUNTED, _FLEET = 5, 4


@dataclass(frozen=True)
class Town:
    """Roads with speeds, signals with costs, a morning's fixes, buildings, counts, and buses."""

    roads: Layer
    signals: Layer
    fixes: Layer
    buildings: Layer
    counts: Layer
    #: The zip file of a GTFS timetable.
    feed: bytes


def sample_town(
    vehicles: int = 1500,
    columns: int = 37,
    rows: int = 27,
    interval: float = 10,
    feedback: Feedback = LOGGED,
) -> Town:
    """Make the sample town, with `columns` by `rows` junctions. It is the same every time."""
    rng, note = np.random.default_rng(7), tr("An invented town, made by RSU Planner.")
    junction = np.arange(rows * columns)
    row, column = np.divmod(junction, columns)
    on_avenue, on_boulevard = (
        (line - first) % every == 0
        for line, (first, every) in ((column, _AVENUES), (row, _BOULEVARDS))
    )
    river = rows // 2 - 1  # it runs north of this row, and every fourth avenue ends at its bank
    bridged = on_avenue & (column // _AVENUES[1] % 4 != 2)
    x, y, in_town = _junctions(row, column, river, rng)

    eastward = junction[column < columns - 1]
    northward = junction[(row < rows - 1) & ((row != river) | bridged)]
    ends = np.concatenate([np.c_[eastward, eastward + 1], np.c_[northward, northward + columns]])
    main = np.concatenate([on_boulevard[eastward], on_avenue[northward]])
    built = main | (in_town[ends].all(axis=1) & (rng.random(len(ends)) < 0.86))
    ends, main = ends[built], main[built]
    streets = pd.DataFrame(
        {"class": np.where(main, "main", "local"), "speed": np.where(main, 55, 30)}
    )
    roads = Layer(
        tr("Sample roads"), streets, _PLANE.shapes(Kind.LINE, x[ends], y[ends]), _PLANE.crs, note
    )

    lit = np.flatnonzero(
        in_town & ((on_avenue & (row % 2 == 0)) | (on_boulevard & (column % 4 == 2)))
    )
    cost = 1000 * (rng.integers(7, 16, len(lit)) + 20 * (rng.random(len(lit)) < 0.3))
    sites = pd.DataFrame({"site_id": np.arange(1, len(lit) + 1), "cost": cost})
    signals = Layer(tr("Sample signals"), sites, _PLANE.points(x[lit], y[lit]), _PLANE.crs, note)

    south_west = junction[(column < columns - 1) & (row < rows - 1) & (row != river)]
    corners = south_west[:, None] + [0, 1, columns + 1, columns]
    table, outlines = block_buildings(x, y, corners[in_town[corners].all(axis=1)])
    buildings = Layer(tr("Sample buildings"), table, outlines, _PLANE.crs, note)

    quiet = feedback.muted()
    lines = replace(Roads.from_layer(roads, _PLANE, quiet), speed_field="speed")
    network = join_roads(lines, quiet)
    flow = np.zeros(len(network.ends))

    def routed() -> Iterator[tuple[Array, Routes]]:
        for batch in route_trips(network, gravity_trips(network, vehicles, rng), rng, feedback):
            flow[:] += np.bincount(batch[1].arcs // 2, minlength=len(flow))
            yield batch

    fixes = simulate_fixes(network, _PLANE, routed(), interval, rng)
    counted = np.flatnonzero(main[network.feature] & (flow > 0))[::_COUNTED]
    at = network.start[counted] + network.step[counted] / 2
    hourly = pd.DataFrame({"count": (_FLEET * flow[counted]).astype(np.int64)})
    counts = Layer(tr("Sample counts"), hourly, _PLANE.points(at.real, at.imag), _PLANE.crs, note)
    return Town(roads, signals, fixes, buildings, counts, sample_feed(network, _PLANE))


def _junctions(
    row: Array, column: Array, river: int, rng: np.random.Generator
) -> tuple[Array, Array, Array]:
    """Return x and y of a bent street lattice that a river parts, and which are in town."""
    u, v = (column - column.max() / 2) * _BLOCK, (row - row.max() / 2) * _BLOCK
    edge = 1 + 0.12 * np.sin(5 * np.arctan2(v, u))
    in_town = np.hypot(u / u.max(), v / v.max()) < edge
    x = u + 170 * np.sin(v / 900) + 0.12 * v + rng.normal(0, 9, len(u))
    y = v + 240 * np.sin(u / 1000 + 0.6) + 170 * (row > river) + rng.normal(0, 9, len(u))
    return x + _CENTRE[0], y + _CENTRE[1], in_town
