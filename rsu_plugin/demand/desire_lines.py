"""Trips from desire lines, as transport models export them: origin to destination, with a count."""

from __future__ import annotations

import numpy as np

from ..base.arrays import run_starts, same_as_next
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings.traces import MAX_TRIPS
from ..geo.layer import Layer
from ..geo.neighbours import nearest_of
from ..geo.projection import Plane
from ..geo.shapes import Kind
from ..roads.network import Network
from .route_pool import whole_numbers
from .simulation import Trips

#: Metres from a line's end to the nearest road, past which the line is not of this place.
MAX_WALK = 2000


def demand_trips(
    layer: Layer,
    field: str | None,
    total: int | None,
    network: Network,
    plane: Plane,
    rng: np.random.Generator,
    feedback: Feedback,
) -> Trips:
    """Turn desire lines into trips between nodes, and scale them to `total` if it is given.

    Fractions of trips are rounded at random, so that their sum is kept.
    """
    shapes = layer.geometry(Kind.LINE)
    points = np.column_stack(plane.place(layer, shapes))
    first, last = run_starts(shapes.feature), ~same_as_next(shapes.feature)
    nodes = np.flatnonzero(network.is_main)
    walk, nearest = nearest_of(
        np.column_stack([network.x[nodes], network.y[nodes]]),
        np.stack([points[first], points[last]]),
    )
    origin, destination = nodes[nearest]

    if not field and not layer.has("trips"):
        feedback.warn(tr("No TRIPS_FIELD is set, so each line is one trip."))
    counts = layer.numbers(field or "trips") if field or layer.has("trips") else np.ones(len(layer))
    counts = counts[shapes.feature[first]]
    used = (counts > 0) & (origin != destination) & (walk <= MAX_WALK).all(axis=0)
    (feedback.info if used.sum() == len(layer) else feedback.warn)(
        tr(
            "Demand lines used: {used:,} of {count:,}. The others have no trips, end where they "
            "start, or end over {metres:,} m from a road.",
            used=int(used.sum()),
            count=len(layer),
            metres=MAX_WALK,
        )
    )
    counts = counts[used] * (total / counts[used].sum() if total and used.any() else 1)
    if not 1 <= round(counts.sum(), 6) <= MAX_TRIPS:
        raise InputError(
            tr(
                '"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to '
                "{limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to scale the number of "
                "trips.",
                name=layer.name,
                count=counts.sum(),
                limit=MAX_TRIPS,
            )
        )
    whole = whole_numbers(counts, counts.sum(), rng)
    return Trips(np.repeat(origin[used], whole), np.repeat(destination[used], whole))
