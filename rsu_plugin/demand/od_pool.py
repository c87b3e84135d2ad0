"""Likely routes for the trips of a table: from the roads of one zone to those of another."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import LayerInput
from ..files.tables.headers import words_in
from ..files.tables.whole.table_geometry import with_geometry
from ..geo.geometries import inside, parts_of
from ..geo.layer import Layer
from ..geo.neighbours import nearest_of
from ..geo.shapes import Kind
from ..geo.vectors import as_columns, group_sums
from ..roads.gateways import Gateways, within_hull
from .gravity_pool import homes_and_jobs
from .od_table import read_od_table, zone_names
from .route_pool import INWARD, OUTWARD, SHORT, THROUGH, Drivers, Pool, whole_numbers
from .simulation import no_routes

#: About how many routes and origins the pool has.
ROUTES, _ORIGINS = 60_000, 2000
_ID_WORDS = {"zone", "taz", "id", "no", "nr", "code", "zona", "bezirk"}
#: A zone beyond the roads also uses gateways that are this share further than its nearest.
_DETOUR = 0.15


def od_pool(
    table: LayerInput,
    zones: Layer,
    field: str | None,
    drivers: Drivers,
    gateways: Gateways,
    feedback: Feedback,
    *,
    with_gateways: bool,
) -> Pool:
    """Route the table's trips. `with_gateways` adds routes from and to those inside each zone."""
    zones = with_geometry(zones)
    zones.tell(feedback)
    of_feature, ids = pd.factorize(zone_names(zones.column(field or _id_field(zones, feedback))))
    pairs = read_od_table(table, np.asarray(ids), feedback)
    trips, rng = pairs["trips"].to_numpy(), drivers.rng
    ends = _Ends(zones, of_feature, drivers, gateways)
    kinds = (SHORT, INWARD, OUTWARD, THROUGH) if with_gateways else (SHORT,)
    # Every pair gets a route, unless there are too many pairs for that.
    times = whole_numbers(trips, ROUTES // len(kinds), rng).clip(len(trips) <= ROUTES)
    row = np.repeat(np.arange(len(trips)), times)
    start, end = (pairs[side].to_numpy()[row] for side in ("origin", "destination"))
    origin = np.concatenate(
        [ends.draw(start, kind in (INWARD, THROUGH), _ORIGINS // len(kinds)) for kind in kinds]
    )
    destination = np.concatenate(
        [ends.draw(end, kind in (OUTWARD, THROUGH), None) for kind in kinds]
    )
    kind, row = np.repeat(kinds, len(row)), np.tile(row, len(kinds))
    known = (origin >= 0) & (destination >= 0)
    if not known.any():
        raise no_routes()
    pool = drivers.between(origin[known], destination[known], kind[known], row[known], feedback)
    has_route = np.isin(np.arange(len(trips)), np.asarray(pool.row))
    lost = trips[(times > 0) & ~has_route].sum()
    (feedback.warn if lost > 0.05 * trips.sum() else feedback.info)(
        tr(
            "Trips in the table: {trips:,.0f}; left out because no route on these roads serves "
            "them: {lost:,.0f}. Zones beyond the roads, whose trips enter at the edge: {beyond:,}.",
            trips=trips.sum(),
            lost=lost,
            beyond=ends.beyond,
        )
    )
    # Of too many pairs, those that were drawn stand for the others.
    shares = trips if len(trips) <= ROUTES else times * trips.sum() / times.sum()
    return replace(pool, trips=shares * has_route)


def _id_field(zones: Layer, feedback: Feedback) -> str:
    names = [str(name) for name in zones.table.columns if name != "fid"]
    found = [name for name in names if _ID_WORDS & set(words_in(name))] or names
    if len(found) != 1:
        raise InputError(
            tr(
                'Which field of "{name}" holds the ids of the zones? Set ZONE_FIELD to one of: '
                "{fields}.",
                name=zones.name,
                fields=", ".join(map(str, zones.table.columns[:30])),
            )
        )
    feedback.info(tr('The ids of the zones are read from "{field}".', field=found[0]))
    return found[0]


class _Ends:
    """The nodes at which the trips of each zone begin and end."""

    def __init__(self, zones: Layer, zone: Array, drivers: Drivers, gateways: Gateways) -> None:
        """Find the nodes in each polygon, or those nearest to each point. `zone` is by feature."""
        self._drivers, self._gateways, self._mass = drivers, gateways, homes_and_jobs(drivers)
        network, count = drivers.network, zone.max() + 1
        is_points = zones.shapes is not None and zones.shapes.kind == Kind.POINT
        shapes = zones.geometry(Kind.POINT if is_points else Kind.POLYGON)
        x, y = drivers.roads.plane.place(zones, shapes)
        vertices = np.bincount(zone[shapes.feature], minlength=count)
        sums = group_sums(np.append(zone[shapes.feature], count - 1), np.append(x + 1j * y, 0))
        self._centre = np.where(vertices, sums / vertices.clip(1), np.nan)
        self._is_among = within_hull(network, self._centre, edge=0)
        self._nodes = [np.empty(0, dtype=np.int64) for _ in range(count)]
        if is_points and (among := np.flatnonzero(self._is_among)).size:
            _, nearest = nearest_of(as_columns(self._centre[among]), as_columns(network.nodes))
            for place, number in enumerate(among):
                self._nodes[number] = np.flatnonzero(nearest == place)
        for feature, polygon in [] if is_points else parts_of(replace(shapes, x=x, y=y)):
            found = np.flatnonzero(inside([polygon], network.x, network.y))
            self._nodes[zone[feature]] = np.union1d(self._nodes[zone[feature]], found)
        has_roads = np.array([self._mass[nodes].any() for nodes in self._nodes])
        #: The number of zones that have no road and lie outside the others.
        self.beyond = int((~has_roads & ~self._is_among).sum())

    def draw(self, zones: Array, at_gateways: bool, origins: int | None) -> Array:
        """Draw a node in each of these zones, or -1. Origins are few, which keeps routing quick."""
        rng, drawn = self._drivers.rng, np.full(len(zones), -1)
        gateways = self._gateways.leaving if origins is None else self._gateways.entering
        for rows in pd.Series(zones).groupby(zones).indices.values():
            nodes, weight = self._choices(zones[rows[0]], gateways, at_gateways)
            if weight.any():
                count = len(rows) if origins is None else -(-origins * len(rows) // len(zones))
                some = np.repeat(nodes, whole_numbers(weight, count, rng))
                drawn[rows] = rng.permutation(np.resize(rng.permutation(some), len(rows)))
        return drawn

    def _choices(self, zone: int, gateways: Array, at_gateways: bool) -> tuple[Array, Array]:
        """Return a zone's nodes and their weights. One with no road takes the nearest."""
        own, network = self._nodes[zone], self._drivers.network
        for weight in (gateways, self._mass) if at_gateways else (self._mass, gateways):
            if weight[own].any():
                return own, weight[own]
        weight = self._mass if self._is_among[zone] or not gateways.any() else gateways
        nodes = np.flatnonzero(weight)
        apart = np.abs(network.nodes[nodes] - self._centre[zone])
        nearest = apart.min(initial=np.inf)
        nodes = nodes[apart <= nearest + _DETOUR * min(nearest, network.across)]
        return nodes, weight[nodes]
