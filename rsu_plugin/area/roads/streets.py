"""The street that a unit stands on, or the streets of its junction."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array, nearest_share
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.name_field import names_in
from .segments import Roads

#: Metres. A unit that is further from every road is on no street.
FURTHEST = 50.0
#: Metres. A junction is the unit's own if it is no more than this further than the nearest road.
JUNCTION = 20.0
#: Metres by which a line may end short of the road that it joins, and two vertices are one.
_GAP, _SAME = 1.0, 0.01
_MOST_NAMES = 4
#: Metres within which a street helps to find a place.
_NEARBY = 500.0


def streets_at(roads: Roads | None, x: Array, y: Array) -> pd.Series:
    """For each point a name, or "A / B" at a junction. NULL where no named road is there."""
    if roads is None or roads.name_field is None:
        return pd.Series([None] * len(x), dtype=object)
    places = (x + 1j * y).tolist()
    street = {it: _street_at(roads, roads.name_field, it) for it in set(places)}
    return pd.Series([street[it] for it in places], dtype=object)


def by_a_street(roads: Roads | None, x: float, y: float) -> str | None:
    """For a place on no named road: how far it is from the nearest one, in words."""
    if roads is None or roads.name_field is None:
        return None
    segments = roads.around(x, y, _NEARBY)
    ends = roads.x[segments] - x + 1j * (roads.y[segments] - y)
    metres = _metres_to(ends, np.zeros(1, dtype=complex))[0].tolist()
    names = names_in(roads.layer, roads.name_field, roads.feature[segments])
    named = ((name, it) for name, it in zip(names, metres) if name and it <= _NEARBY)
    name, away = min(named, key=lambda it: it[1], default=("", 0))
    words = tr("{metres:.0f} m from {street}", metres=max(round(away, -1), 10), street=name)
    return words if name else None


def tell_of_names(roads: Roads | None, feedback: Feedback) -> None:
    """Put in the log where the units' streets come from."""
    if roads is not None:
        feedback.info(
            tr('Street names are taken from the field "{field}".', field=roads.name_field)
            if roads.name_field
            else tr(
                "No field of the roads seems to hold street names. If one does, set NAME_FIELD."
            )
        )


def _street_at(roads: Roads, field: str, place: complex) -> str | None:
    segments = roads.around(place.real, place.imag, FURTHEST + JUNCTION)
    # (segments, 2), with the unit at 0.
    ends = roads.x[segments] + 1j * roads.y[segments] - place
    metres = _metres_to(ends, np.zeros(1, dtype=complex))[0]
    if metres.min(initial=np.inf) > FURTHEST:
        return None
    reach = metres.min() + JUNCTION
    near = np.argsort(metres, kind="stable")[: np.count_nonzero(metres <= reach)]
    meet = _meetings(ends[near], _ends_a_line(roads, segments[near]), reach)
    # Lines that cross with no vertex are a junction only for a unit on the crossing itself.
    joined = metres[near] <= metres.min() + _SAME
    while (grown := joined | meet[joined].any(axis=0)).sum() > joined.sum():
        joined = grown
    names = names_in(roads.layer, field, roads.feature[segments[near[joined]]])
    nearest = list(dict.fromkeys(filter(None, names)))[:_MOST_NAMES]
    return " / ".join(sorted(nearest)) or None


def _metres_to(ends: Array, points: Array) -> Array:
    """(points, segments): the distance between them."""
    offset, along = points[:, None] - ends[:, 0], ends[:, 1] - ends[:, 0]
    share = nearest_share(offset.real, offset.imag, along.real, along.imag)
    return np.asarray(np.abs(offset - share * along))


def _ends_a_line(roads: Roads, segments: Array) -> Array:
    """(segments, 2): whether a feature begins at its start, and ends at its end."""
    beside = segments[:, None] + np.array([-1, 1])
    is_last = (beside < 0) | (beside >= len(roads.feature))
    is_other = roads.feature.take(beside, mode="clip") != roads.feature[segments, None]
    return np.asarray(is_last | is_other)


def _meetings(ends: Array, ends_a_line: Array, reach: float) -> Array:
    """(segments, segments): which two meet within reach. A bridge meets nothing below it."""
    vertex = ends.ravel()
    shared = (np.abs(vertex[:, None, None] - ends) <= _SAME).any(axis=2)
    abuts = ends_a_line.ravel()[:, None] & (_metres_to(ends, vertex) <= _GAP)
    touches = (shared | abuts) & (np.abs(vertex) <= reach)[:, None]
    meet = touches.reshape(len(ends), 2, len(ends)).any(axis=1)
    return np.asarray(meet | meet.T)
