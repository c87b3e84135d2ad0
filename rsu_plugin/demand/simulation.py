"""Simulated traffic: trips routed over the network at free flow, and reported as timed fixes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Array, offsets, run_starts, spread
from ..base.errors import LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..geo.projection import WGS84, Plane, transform
from ..roads.network import CLOSED, Network
from ..roads.routing import Trees

#: Departures rise and fall over this many seconds from `MORNING`, peaking at two thirds.
MORNING, PERIOD = np.datetime64("2026-03-02T06:00:00", "ms"), 9000
#: Seconds. In the gravity model, a destination's pull falls by e for each `DECAY` of travel.
DECAY, SHORTEST_TRIP = 300, 60
#: Drivers disagree on how long a road takes, by up to this factor either way.
PERCEPTION = 1.25
#: Metres: the standard deviation of a fix's error along each axis.
NOISE = 3.0
MAX_ORIGINS, MAX_FIXES = 4000, 50_000_000
_ORIGINS_AT_ONCE = 16


@dataclass(frozen=True)
class Trips:
    """The first and last node of each trip. With no `destination`, the gravity model draws it."""

    origin: Array
    destination: Array | None = None


def gravity_trips(network: Network, vehicles: int, rng: np.random.Generator) -> Trips:
    """Draw the origins of trips, with a chance in proportion to the length of road at a node.

    The trips share at most `MAX_ORIGINS` origins, which keeps routing quick.
    """
    mass = _mass(network)
    origins = rng.choice(len(mass), min(vehicles, MAX_ORIGINS), p=mass / mass.sum())
    return Trips(origins[np.arange(vehicles) % len(origins)])


def simulate_fixes(
    network: Network,
    plane: Plane,
    trips: Trips,
    interval: float,
    rng: np.random.Generator,
    feedback: Feedback,
) -> Layer:
    """Drive the trips, and return a layer with one point for each fix, in order of time."""
    parts, count = [], 0
    for vehicle, nodes, lengths, seconds in _routes(network, trips, rng, feedback):
        first = offsets(lengths)[:-1]
        duration = seconds[first + lengths - 1] - seconds[first]
        fixes = (duration // interval).astype(np.int64) + 1
        count += int(fixes.sum())
        if count > MAX_FIXES:
            raise LimitError(
                tr(
                    "The simulation would make more than {limit:,} fixes. Use fewer trips, or a "
                    "longer INTERVAL.",
                    limit=MAX_FIXES,
                )
            )
        trip, number = spread(fixes)
        along = seconds[first][trip] + number * interval
        x, y = (
            np.interp(along, seconds, axis[nodes]) + rng.normal(0, NOISE, len(trip))
            for axis in (network.x, network.y)
        )
        departure = np.floor(rng.triangular(0, PERIOD * 2 / 3, PERIOD, len(lengths)))
        parts.append((vehicle[trip] + 1, departure[trip] + number * interval, x, y))
    vehicle, time, x, y = map(np.concatenate, zip(*parts))
    order = np.argsort(time, kind="stable")
    table = pd.DataFrame(
        {
            "vehicle": vehicle[order],
            "time": pd.to_datetime(
                MORNING + np.rint(time[order] * 1000).astype("timedelta64[ms]"), utc=True
            ),
            "source": pd.Categorical.from_codes(
                np.zeros(count, dtype=np.int8), pd.Index(["simulated"])
            ),
        }
    )
    shapes = plane.points(x[order], y[order])
    # The position is also put in fields, since a CSV file has no geometry.
    if plane.crs is None:
        table["x"], table["y"] = shapes.x.round(2), shapes.y.round(2)
    else:
        table["lon"], table["lat"] = np.round(transform(shapes.x, shapes.y, plane.crs, WGS84), 7)
    note = tr("Simulated traffic, made by RSU Planner. These are not observations.")
    return Layer(tr("Simulated fixes"), table, shapes, plane.crs, note)


def _mass(network: Network) -> Array:
    """Return each node's share of the road length, which stands for homes and jobs.

    It is zero off the main network. A road with a line for each direction counts twice.
    """
    along, against = network.road.T
    lines = 1 + ((along != against) & (np.minimum(along, against) != CLOSED))
    length = np.bincount(network.ends.ravel(), np.repeat(lines * network.metres, 2), len(network.x))
    return np.asarray(length * network.is_main)


def _routes(
    network: Network, trips: Trips, rng: np.random.Generator, feedback: Feedback
) -> Iterator[tuple[Array, Array, Array, Array]]:
    """Yield routes for a few origins at a time: trips, nodes, node counts and running seconds."""
    graph, mass = network.graph, _mass(network)
    order = np.argsort(trips.origin, kind="stable")
    groups = np.split(
        order, np.flatnonzero(run_starts(trips.origin[order]))[_ORIGINS_AT_ONCE::_ORIGINS_AT_ONCE]
    )
    for done, vehicle in enumerate(groups):
        feedback.step(done / len(groups))
        perceived = graph.copy()
        perceived.data *= PERCEPTION ** rng.uniform(-1, 1, graph.nnz)
        origins, tree = np.unique(trips.origin[vehicle], return_inverse=True)
        trees = Trees.grown(perceived, origins)
        destination = (
            _draw_destinations(trees, tree, mass, rng)
            if trips.destination is None
            else trips.destination[vehicle]
        )
        nodes, lengths = trees.routes(tree, destination)
        steps = np.asarray(graph[np.roll(nodes, 1), nodes]).ravel()
        steps[offsets(lengths)[:-1]] = 1  # the clock must rise from one trip to the next
        yield vehicle, nodes, lengths, np.cumsum(steps)


def _draw_destinations(trees: Trees, tree: Array, mass: Array, rng: np.random.Generator) -> Array:
    """Draw a destination for each trip, with a chance of `mass * exp(-seconds / DECAY)`."""
    seconds = np.where(mass > 0, trees.cost, 0)
    far_enough = seconds >= np.minimum(SHORTEST_TRIP, seconds.max(axis=1, keepdims=True) / 2)
    pull = np.cumsum(mass * np.exp(-np.minimum(seconds / DECAY, 500)) * far_enough, axis=1)
    # Row k runs from k to k + 1, so one search serves all the trees.
    cumulative = (pull / pull[:, -1:] + np.arange(len(pull))[:, None]).ravel()
    return np.searchsorted(cumulative, tree + rng.random(len(tree)), side="right") % len(mass)
