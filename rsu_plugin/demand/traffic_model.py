"""Traffic from counts, a table of trips or a share of through traffic, as weighted routes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import LayerInput
from ..files.vector import load_layer
from ..roads.attributes import directions_of, speeds_of
from ..roads.classes import usual_speeds
from ..roads.contraction import Routes
from ..roads.gateways import Gateways
from ..roads.network import Network
from ..roads.routing import network_for_routes
from ..roads.segments import Roads
from .counts.balancing import with_through
from .counts.fit import Fit, passes_of
from .counts.rows import Rows
from .counts.stations import USED, Stations
from .desire_lines import demand_trips
from .gravity_pool import gravity_pool, with_routes_along
from .od_pool import ROUTES, od_pool
from .route_pool import INWARD, USUAL_SHARES, Drivers, Pool, whole_numbers
from .simulation import LONGEST_LINK, no_routes

#: A count that fewer routes pass gets some of its own.
_FEW_ROUTES = 10


@dataclass(frozen=True)
class Demand:
    """All that is known of the traffic, as `rsu:simulate` takes it."""

    counts: LayerInput | None = None
    count_field: str | None = None
    bearing_field: str | None = None
    count_hours: float | None = None
    #: Whether several rows of one lane are averaged or added up. With None, they are refused.
    average: bool | None = None
    od_table: LayerInput | None = None
    zones: LayerInput | None = None
    zone_field: str | None = None
    desire_lines: LayerInput | None = None
    trips_field: str | None = None
    through: float | None = None


@dataclass(frozen=True)
class TrafficModel:
    """Routes, with their shares of the trips. If there are counts, those are the real trips."""

    network: Network
    pool: Pool
    weight: Array
    fit: Fit | None

    @classmethod
    def of(
        cls, roads: Roads, demand: Demand, rng: np.random.Generator, feedback: Feedback
    ) -> TrafficModel:
        """Find likely routes, and weigh them by the counts, the table or the through traffic."""
        quiet = feedback.without_progress()
        network, stations = _network_as_driven(roads, quiet), None
        if demand.od_table is not None or demand.desire_lines is not None:
            network = network.cut_to(LONGEST_LINK)
        if demand.counts is not None:
            fields = demand.count_field, demand.bearing_field
            rows = Rows.of(
                load_layer(demand.counts), roads.plane, fields, demand.count_hours, quiet
            )
            stations = Stations.of(rows, network, roads, demand.average, quiet)
        pool = _pool(Drivers(network, roads, rng), demand, stations, feedback.part(0, 0.7))
        through = None if demand.through is None else demand.through / 100
        shares = pool.mixed(with_through(USUAL_SHARES, through))
        if not shares.any():
            raise no_routes()
        fit = None if stations is None else Fit.of(stations, pool, through, feedback.part(0.7, 1))
        return cls(network, pool, shares if fit is None else fit.weight, fit)

    @property
    def table_trips(self) -> float | None:
        """The trips of the origin-destination table that have a route, if there is a table."""
        return None if self.pool.trips is None else float(self.pool.trips.sum())

    @property
    def through(self) -> float:
        """The percent of the trips that begin or end at a gateway."""
        return 100 * float(self.weight[self.pool.kind >= INWARD].sum() / self.weight.sum())

    @property
    def flows(self) -> Array:
        """The vehicles on each link, in both directions together."""
        routes = self.pool.routes
        weight = np.repeat(self.weight, routes.lengths)
        return np.bincount(routes.arcs // 2, weight, len(self.network.ends))

    def drawn(
        self, vehicles: int, rng: np.random.Generator, feedback: Feedback
    ) -> Iterator[tuple[Array, Routes]]:
        """Draw trips that each stand for as many real ones. Like routes are rounded together."""
        pool = self.pool
        order = np.argsort(pool.kind if pool.row is None else pool.row, kind="stable")
        order = order if self.fit is None else self.fit.order
        times = whole_numbers(self.weight[order], vehicles, rng)
        return pool.batches(np.repeat(order, times), feedback)


def _network_as_driven(roads: Roads, feedback: Feedback) -> Network:
    """Build the network. Without fields for direction and speed, take usual ones, or the class."""
    layer, found = roads.layer, {}
    for setting, names in (("oneway_field", ("oneway",)), ("speed_field", ("speed", "maxspeed"))):
        for name in [] if getattr(roads, setting) else filter(layer.has, names):
            with suppress(InputError):
                if setting == "oneway_field":
                    directions_of(layer, name)
                else:
                    speeds_of(layer, name, feedback.muted())
                found[setting] = name
    if found:
        fields = ", ".join(found.values())
        feedback.info(tr("The routes follow these fields of the roads: {fields}.", fields=fields))
    roads = replace(
        roads,
        oneway_field=found.get("oneway_field", roads.oneway_field),
        speed_field=found.get("speed_field", roads.speed_field),
    )
    network = network_for_routes(roads, feedback)
    if roads.speed_field:
        return network
    by_class = usual_speeds(layer)
    return replace(network, kmh=np.where(np.isnan(by_class), network.kmh, by_class))


def _pool(drivers: Drivers, demand: Demand, stations: Stations | None, feedback: Feedback) -> Pool:
    """Return the routes of the table or the desire lines, or else of the gravity model."""
    network, plane, rng = drivers.network, drivers.roads.plane, drivers.rng
    if demand.desire_lines is not None:
        lines = load_layer(demand.desire_lines)
        trips = demand_trips(lines, demand.trips_field, ROUTES, network, plane, rng, feedback)
        same = np.zeros(len(trips.origin), dtype=np.int64)  # all are of one kind, and of one row
        return drivers.between(trips.origin, np.asarray(trips.destination), same, same, feedback)
    gateways = Gateways.of(network, drivers.roads)
    if demand.od_table is not None and demand.zones is not None:
        zones = demand.od_table, load_layer(demand.zones), demand.zone_field
        has_share = stations is not None or demand.through is not None
        return od_pool(*zones, drivers, gateways, feedback, with_gateways=has_share)
    pool = gravity_pool(drivers, gateways, feedback.part(0, 0.9))
    if demand.through and not (pool.kind >= INWARD).any():
        raise InputError(
            tr(
                "THROUGH needs roads that leave the layer, and no dead end at its edge leads "
                "anywhere. Leave THROUGH empty, or keep the roads into and out of the area."
            )
        )
    if stations is None:
        return pool
    arcs: Array = stations.arcs[stations.status == USED]
    few = arcs[np.diff(passes_of(arcs, pool).indptr) < _FEW_ROUTES]
    few = np.unique(few[few >= 0])
    return with_routes_along(pool, few, drivers, feedback.part(0.9, 1)) if len(few) else pool
