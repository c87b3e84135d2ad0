"""The tool that simulates traffic on roads."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, LayerInput
from ..base.settings.parameter import Heading, Parameter, Type
from ..base.settings.traces import MAX_TRIPS
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


DEFAULT_TRIPS = 5000

TOOL = Tool(
    id="simulate",
    command="simulate",
    group=Group.PREPARE,
    title=tr("Simulate traffic"),
    about=(
        tr(
            "Routes trips over the roads and writes simulated GPS fixes, for a town that has no "
            "GPS traces."
        ),
        tr(
            "Trips come from desire lines if you have them, or else from a gravity model in which "
            "places that are nearer and have more roads attract more trips. Vehicles drive during "
            "one morning, without congestion. The same seed gives the same traffic."
        ),
        tr(
            "Simulated trips can differ much from real ones. Check the plan on real traces when "
            "you have some."
        ),
    ),
    example="ROADS=roads.gpkg SPEED_FIELD=speed VEHICLES=1000 OUTPUT=simulated.gpkg",
    keywords=tr_later(
        "simulation, synthetic, gps, trips, gravity model, origin-destination, demand"
    ),
    declared=(
        shared.ROADS.but(
            required=True, help=tr("Any line layer. Its lines need not be split at junctions.")
        ),
        Parameter(
            "VEHICLES",
            Type.INTEGER,
            tr("Number of trips"),
            tr(
                "5,000 when empty. With desire lines, their trips are rescaled to this if it is "
                "set."
            ),
            minimum=1,
        ),
        Parameter(
            "DEMAND",
            Type.LINES,
            tr("Desire lines"),
            tr("Lines from origin to destination, in place of the gravity model."),
        ),
        Parameter(
            "TRIPS_FIELD",
            Type.FIELD,
            tr("Trips field"),
            tr(
                "The trips of each desire line. When empty: a field named trips, or else one trip "
                "for each line."
            ),
            parent="DEMAND",
        ),
        *(field.but(under=None) for field in settings("ONEWAY_FIELD", "SPEED_FIELD")),
        SETTINGS["KEEP_CLASSES"],
        SETTINGS["CRS"].but(label=tr("CRS of the fixes"), under=Heading.OTHER),
        Parameter(
            "INTERVAL",
            Type.NUMBER,
            tr("Time between fixes (s)"),
            tr("How often each vehicle reports its position."),
            default=10.0,
            minimum=0,
            under=Heading.OTHER,
        ),
        Parameter(
            "SEED",
            Type.INTEGER,
            tr("Random seed"),
            tr("The same seed gives the same traffic."),
            default=1,
            minimum=0,
            under=Heading.OTHER,
        ),
        Parameter(
            "OUTPUT",
            Type.POINTS_OUT,
            tr("Simulated fixes"),
            tr("One point for each fix, with the vehicle, the time, and source = simulated."),
            required=True,
            style="fixes",
        ),
    ),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class SimulateResult:
    """What `simulate` returns."""

    output: Layer


@TOOL.runs
def simulate(
    area: Area,
    *,
    vehicles: int | None = None,
    demand: LayerInput | None = None,
    trips_field: str | None = None,
    interval: float = TOOL.takes["INTERVAL"].default,
    seed: int = TOOL.takes["SEED"].default,
    feedback: Feedback = LOGGED,
) -> SimulateResult:
    """Route trips over roads, and give the GPS fixes that they would report."""
    import numpy as np

    from ..demand.desire_lines import demand_trips
    from ..demand.simulation import gravity_trips, simulate_fixes
    from ..files.vector import load_layer
    from ..roads.loading import load_roads
    from ..roads.routing import network_for_routes

    TOOL.takes["VEHICLES"].but(maximum=MAX_TRIPS).check(vehicles)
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
