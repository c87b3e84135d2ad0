"""The street that a unit stands on, or the streets of its junction."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..geo.name_field import names_in
from ..geo.vectors import nearest_on
from .segments import Roads, SegmentIndex

if TYPE_CHECKING:
    from .network import Network

#: Metres. A unit that is further from every road is on no street.
FURTHEST = 50.0
#: Metres. A junction is the unit's own if it is no more than this further than the nearest road.
JUNCTION = 20.0
#: Metres. Two roads whose distances differ by less than this are equally near.
_SAME = 0.01
_MOST_NAMES = 4
#: Metres within which a street helps to find a place.
_NEARBY = 500.0


def streets_at(roads: Roads | None, x: Array, y: Array) -> pd.Series:
    """Return each point's street name: "A / B" at a junction, and NULL with no named road."""
    if roads is None or roads.name_field is None:
        return pd.Series([None] * len(x), dtype=object)
    from .joining import join_roads  # slow to import

    places, which = np.unique(x + 1j * y, return_inverse=True)
    around = [roads.around(at.real, at.imag, FURTHEST + JUNCTION) for at in places.tolist()]
    segments = np.unique(np.concatenate([np.zeros(0, dtype=np.int64), *around]))
    if not len(segments):
        return pd.Series([None] * len(x), dtype=object)
    network = join_roads(roads, LOGGED.muted(), segments)
    index = SegmentIndex(network.x[network.ends], network.y[network.ends])
    streets = []
    for place in places.tolist():
        links = index.around(place.real, place.imag, FURTHEST + JUNCTION)
        names = names_in(roads.layer, roads.name_field, _roads_at(network, links, place))
        streets.append(" / ".join(sorted(list(dict.fromkeys(filter(None, names)))[:_MOST_NAMES])))
    return pd.Series([streets[row] or None for row in which], dtype=object)


def describe_nearest_street(roads: Roads | None, x: float, y: float) -> str | None:
    """Say how far a place is from the nearest named road. Return None if none is near."""
    if roads is None or roads.name_field is None:
        return None
    segments = roads.around(x, y, _NEARBY)
    metres = _metres_to(roads.ends[segments], complex(x, y)).tolist()
    names = names_in(roads.layer, roads.name_field, roads.feature[segments])
    named = ((name, away) for name, away in zip(names, metres) if name and away <= _NEARBY)
    name, away = min(named, key=lambda pair: pair[1], default=("", 0))
    words = tr("{metres:.0f} m from {street}", metres=max(round(away, -1), 10), street=name)
    return words if name else None


def log_name_field(roads: Roads | None, feedback: Feedback) -> None:
    """Log which field the street names come from."""
    if roads is not None:
        feedback.info(
            tr('Street names are taken from the field "{field}".', field=roads.name_field)
            if roads.name_field
            else tr(
                "No field of the roads seems to hold street names. If one does, set NAME_FIELD."
            )
        )


def _roads_at(network: Network, links: Array, place: complex) -> Array:
    """Return the features of the nearest of these links, and of those that join it close by."""
    metres = _metres_to(network.nodes[network.ends[links]], place)
    if metres.min(initial=np.inf) > FURTHEST:
        return links[:0]
    reach, order = metres.min() + JUNCTION, np.argsort(metres, kind="stable")
    links, joined = links[order], metres[order] <= metres.min() + _SAME
    ends = network.ends[links]
    is_close = np.abs(network.nodes[ends] - place) <= reach
    while True:
        grown = joined | np.isin(ends, ends[joined][is_close[joined]]).any(axis=1)
        if grown.sum() == joined.sum():
            return network.road[links[joined]].ravel()
        joined = grown


def _metres_to(ends: Array, place: complex) -> Array:
    """Return the distance from a place to each segment of (segments, 2)."""
    return np.asarray(np.abs(nearest_on(ends, np.array(place)) - place))
