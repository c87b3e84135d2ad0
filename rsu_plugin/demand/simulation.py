"""Simulated traffic: trips routed over the network at free flow, and reported as timed fixes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..base.arrays import Array, offsets, run_starts, spread
from ..base.basis import Basis
from ..base.errors import InputError, LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..geo.projection import WGS84, Plane, transform
from ..roads.contraction import Router, Routes
from ..roads.network import CLOSED, Network

#: Departures rise and fall over this many seconds from `MORNING`, peaking at two thirds.
MORNING, PERIOD = np.datetime64("2026-03-02T06:00:00", "ms"), 9000
#: Seconds. In the gravity model, a destination's pull falls by e for each `DECAY` of travel.
DECAY, SHORTEST_TRIP = 300, 60
#: Drivers disagree on how long a road takes, by up to this factor either way.
PERCEPTION = 1.25
#: Metres: the standard deviation of a fix's error along each axis.
NOISE = 3.0
#: Trips begin and end at nodes. Where the user says where, no link is longer than so many metres.
LONGEST_LINK = 100
MAX_ORIGINS, MAX_FIXES = 4000, 50_000_000
ORIGINS_AT_ONCE = 16


@dataclass(frozen=True)
class Trips:
    """The first and last node of each trip. With no `destination`, the gravity model draws it."""

    origin: Array
    destination: Array | None = None


def gravity_trips(network: Network, vehicles: int, rng: np.random.Generator) -> Trips:
    """Draw the origins of trips, with a chance in proportion to the length of road at a node.

    The trips share at most `MAX_ORIGINS` origins, which keeps routing quick.
    """
    if network.is_main.sum() < 2:
        raise no_routes()
    mass = mass_of(network)
    origins = rng.choice(len(mass), min(vehicles, MAX_ORIGINS), p=mass / mass.sum())
    return Trips(origins[np.arange(vehicles) % len(origins)])


def no_routes() -> InputError:
    """Return the error for roads on which none of the trips can be driven."""
    return InputError(
        tr(
            "No trip can be driven on these roads. Check ONEWAY_FIELD, and that the lines meet. "
            "For trips that only cross the roads, set THROUGH to 100."
        )
    )


def simulate_fixes(
    network: Network,
    plane: Plane,
    routed: Iterable[tuple[Array, Routes]],
    interval: float,
    rng: np.random.Generator,
) -> Layer:
    """Drive batches of vehicles along their routes, and return their fixes in order of time."""
    parts, count = [], 0
    for vehicle, routes in routed:
        # Each route as its nodes, on one clock that rises from one trip to the next.
        starts, lengths = offsets(routes.lengths)[:-1], routes.lengths + 1
        nodes = np.insert(network.heads[routes.arcs], starts, network.tails[routes.arcs[starts]])
        seconds = np.cumsum(np.insert(network.seconds.ravel()[routes.arcs], starts, 1))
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
        }
    )
    layer = layer_of_fixes(table, Basis.SIMULATED, x[order], y[order], plane)
    return replace(
        layer, note=tr("Simulated traffic, made by RSU Planner. These are not observations.")
    )


def layer_of_fixes(table: pd.DataFrame, basis: Basis, x: Array, y: Array, plane: Plane) -> Layer:
    """Make a layer of made fixes. The position is also put in fields, as a CSV has no geometry."""
    shapes = plane.points(x, y)
    table["source"] = pd.Categorical.from_codes(
        np.zeros(len(x), dtype=np.int8), pd.Index([basis.value])
    )
    if plane.crs is None:
        table["x"], table["y"] = shapes.x.round(2), shapes.y.round(2)
    else:
        table["lon"], table["lat"] = np.round(transform(shapes.x, shapes.y, plane.crs, WGS84), 7)
    return Layer(tr("Simulated fixes"), table, shapes, plane.crs)


def mass_of(network: Network) -> Array:
    """Return each node's share of the road length, which stands for homes and jobs.

    It is zero off the main network. A road with a line for each direction counts twice.
    """
    along, against = network.road.T
    lines = 1 + ((along != against) & (np.minimum(along, against) != CLOSED))
    length = np.bincount(network.ends.ravel(), np.repeat(lines * network.metres, 2), len(network.x))
    return np.asarray(length * network.is_main)


def route_trips(
    network: Network, trips: Trips, rng: np.random.Generator, feedback: Feedback
) -> Iterator[tuple[Array, Routes]]:
    """Yield the numbers and the routes of the trips, for a few origins at a time."""
    router, mass, seconds = Router(network, trips.origin), mass_of(network), network.seconds.ravel()
    open_arcs = np.flatnonzero(np.isfinite(seconds))
    open_arcs = open_arcs[np.lexsort((network.heads[open_arcs], network.tails[open_arcs]))]
    order = np.argsort(trips.origin, kind="stable")
    groups = np.split(
        order, np.flatnonzero(run_starts(trips.origin[order]))[ORIGINS_AT_ONCE::ORIGINS_AT_ONCE]
    )
    for done, vehicle in enumerate(groups):
        feedback.step(done / len(groups))
        perceived = seconds.copy()
        perceived[open_arcs] *= PERCEPTION ** rng.uniform(-1, 1, len(open_arcs))
        origins, tree = np.unique(trips.origin[vehicle], return_inverse=True)
        least = router.costs(perceived, origins)
        if trips.destination is None:
            destination = draw_columns(gravity(least, mass, DECAY), tree, rng)
        else:
            destination = trips.destination[vehicle]
        yield vehicle, router.routes(perceived, least, tree, destination)


def gravity(least: Array, mass: Array, decay: float) -> Array:
    """Return the pull of each node, `mass * exp(-seconds / decay)`, as (origins, nodes).

    `least` has the seconds as (nodes, origins). Nodes that are too near or out of reach have none.
    """
    seconds = least.T.copy()
    seconds[:, mass == 0] = 0
    seconds[seconds == np.inf] = 0
    far_enough = seconds >= (seconds.max(axis=1, keepdims=True) / 2).clip(1e-9, SHORTEST_TRIP)
    seconds /= -decay
    pull = np.exp(np.maximum(seconds, -500, out=seconds), out=seconds)  # in place, for speed
    pull *= mass
    pull *= far_enough
    return pull


def draw_columns(chances: Array, rows: Array, rng: np.random.Generator) -> Array:
    """Draw a column for each of these rows, in proportion to the chances in that row."""
    cumulative = np.cumsum(chances, axis=1)
    # Row k runs from k to k + 1, so one search serves all the rows.
    cumulative /= cumulative[:, -1:].clip(1e-300)
    cumulative += np.arange(len(chances))[:, None]
    drawn = np.searchsorted(cumulative.ravel(), rows + rng.random(len(rows)), side="right")
    return np.asarray(drawn % chances.shape[1])
