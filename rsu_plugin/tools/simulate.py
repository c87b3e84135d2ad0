"""Simulate traffic."""

from __future__ import annotations

import numpy as np

from ..area.roads.loading import load_roads
from ..area.roads.routing import network_for_routes
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import (
    DEFAULT_INTERVAL,
    DEFAULT_TRIPS,
    Area,
    LayerInput,
)
from ..files.vector import load_layer
from ..fixes.simulated.demand import demand_trips
from ..fixes.simulated.simulation import gravity_trips, simulate_fixes
from .checks import check_simulation
from .results import SimulateResult


def simulate(
    area: Area,
    *,
    vehicles: int | None = None,
    demand: LayerInput | None = None,
    trips_field: str | None = None,
    interval: float = DEFAULT_INTERVAL,
    seed: int = 1,
    feedback: Feedback = LOGGED,
) -> SimulateResult:
    """Route trips over roads, and give the GPS fixes that they would report.

    Args:
        area: Its `roads` are required. Its `crs`, `oneway_field`, `speed_field` and
            `keep_classes` are used, and nothing else.
        vehicles: The number of trips. Default: as many as `demand` has, or else 5000.
        demand: Desire lines from origin to destination: a path, a GeoDataFrame or a `Layer`.
            Default: a gravity model makes the trips.
        trips_field: The field of `demand` with the trips of each line. Default: a field named
            `trips`, or else one trip for each line.
        interval: The time between two fixes of a vehicle, in seconds. Default: 10.
        seed: The random seed, 0 or more. The same seed gives the same traffic. Default: 1.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The simulated fixes, which can be given to other tools as `Traces.traces`.

    Raises:
        InputError: There are no roads, or an input or a setting cannot be used.
        LimitError: There would be too many fixes.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    check_simulation(vehicles, interval, seed)
    roads, rng = load_roads(area, feedback), np.random.default_rng(seed)
    if roads is None:
        raise InputError(tr("Traffic is simulated on roads. Give ROADS."))
    network = network_for_routes(roads, feedback.without_progress())
    if demand is None:
        trips = gravity_trips(network, vehicles or DEFAULT_TRIPS, rng)
    else:
        # Trips start and end at nodes, and a desire line may end halfway down a long road.
        network = network.cut_to(100)
        trips = demand_trips(
            load_layer(demand), trips_field, vehicles, network, roads.plane, rng, feedback
        )
    fixes = simulate_fixes(network, roads.plane, trips, interval, rng, feedback.part(0, 0.9))
    feedback.info(
        tr(
            "Simulated trips: {trips:,}; fixes: {fixes:,}. These are not observations.",
            trips=len(trips.origin),
            fixes=len(fixes),
        )
    )
    return SimulateResult(fixes)
