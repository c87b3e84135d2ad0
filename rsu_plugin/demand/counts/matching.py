"""Which road a count is on: the nearest that fits its direction, its name and its size."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, lowest_of_each
from ...base.feedback import Feedback
from ...files.tables.headers import plain
from ...geo.name_field import likely_name_fields, names_in
from ...geo.vectors import nearest_on
from ...roads.classes import road_ranks
from ...roads.gateways import arc_lanes
from ...roads.network import CLOSED, Network
from ...roads.segments import Roads, SegmentIndex
from .rows import Rows

#: Metres: the furthest that a count may be from its road, and one carriageway from the other.
MAX_AWAY, _MEDIAN = 50.0, 45.0
#: A road counts as so many metres further: if it has another name or is too small for the count,
#: for each degree that it is turned, and for half the lanes.
_UNLIKELY, _A_DEGREE, _NARROW = 40.0, 0.2, 3.0
#: The most vehicles that a lane carries in an hour.
_CAPACITY = 2200


def match_rows(
    rows: Rows, which: Array, network: Network, roads: Roads, feedback: Feedback
) -> tuple[Array, Array]:
    """Return the arcs that these rows count, as (rows, 2) with -1 for none, and the metres away."""
    row, arc = _arcs_near(rows.place[which], network, feedback)
    given, link = which[row], arc // 2
    foot = nearest_on(network.nodes[network.ends[link]], rows.place[given])
    away, direction = np.abs(foot - rows.place[given]), network.step[link] * (1 - 2 * (arc % 2))
    turn = np.abs(np.angle(direction * np.conj(rows.heading[given]), deg=True))
    is_both, slack, lanes = rows.is_both[given], rows.slack[given], arc_lanes(network, roads)[arc]
    off = np.where(is_both, np.minimum(turn, 180 - turn), turn) * (slack < 180)
    name = _street_names(roads, network.road.ravel()[arc])
    score = away + _A_DEGREE * off + 1e-3 * turn - _NARROW * np.log2(lanes)
    score += _UNLIKELY * ~_is_named(rows, given, name)
    score += _UNLIKELY * (rows.count[given] / rows.hours > _CAPACITY * lanes * (1 + is_both))
    fits = np.flatnonzero((away <= MAX_AWAY) & (off <= slack))
    best = fits[lowest_of_each(row[fits], score[fits])]
    arcs, metres = np.full((len(which), 2), -1), np.full(len(which), np.nan)
    arcs[row[best], 0], metres[row[best]] = arc[best], away[best]

    # The other direction is the same link, or else the carriageway beside it.
    chosen = np.full(len(which), -1)
    chosen[row[best]] = best
    own, ranks = chosen[row], road_ranks(roads.layer)
    is_one_way = (network.road[link] == CLOSED).any(axis=1)
    is_beside = is_one_way & is_one_way[own] & (np.abs(foot - foot[own]) <= _MEDIAN)
    is_beside &= np.abs(np.angle(-direction * np.conj(direction[own]), deg=True)) < 30
    is_beside &= (name == name[own]) | (name == "") | (name[own] == "")
    if ranks is not None:
        is_beside &= ranks[network.feature[link]] == ranks[network.feature[link[own]]]
    # A line of the roads has only its own traffic, though another be drawn on it or beside it.
    is_itself = rows.is_own_line[given] & (away[own] < 1)
    is_same_line = network.road[link, 0] == network.road[link, 1]
    is_other = np.where(arc == arc[own] ^ 1, is_same_line | ~is_itself, is_beside & ~is_itself)
    others = np.flatnonzero(is_other & is_both & (own >= 0))
    others = others[lowest_of_each(row[others], away[others])]
    arcs[row[others], 1] = arc[others]
    return arcs, metres


def _arcs_near(places: Array, network: Network, feedback: Feedback) -> tuple[Array, Array]:
    """Return pairs of a place's row and an open arc that may be its road, or lie beside that."""
    index, found = SegmentIndex(network.x[network.ends], network.y[network.ends]), []
    for place in places:
        feedback.check()
        found.append(index.around(place.real, place.imag, MAX_AWAY + _MEDIAN))
    row = np.repeat(np.arange(len(places)), [2 * len(links) for links in found])
    arc = (2 * np.concatenate([row[:0], *found])[:, None] + np.arange(2)).ravel()
    is_open = network.road.ravel()[arc] != CLOSED
    return row[is_open], arc[is_open]


def _street_names(roads: Roads, features: Array) -> Array:
    """Return the names of these roads in plain letters, with no text for a road that has none."""
    distinct, which = np.unique(features, return_inverse=True)
    names = [""] * len(distinct)
    if roads.name_field:
        names = list(map(plain, names_in(roads.layer, roads.name_field, distinct)))
    return np.array(names, dtype=object)[which]


def _is_named(rows: Rows, given: Array, streets: Array) -> Array:
    """Tell for each pair whether the count's own name holds that of the street."""
    fields = likely_name_fields(rows.layer.table.columns)
    texts = zip(streets, *(names_in(rows.layer, field, given) for field in fields))
    return np.array(
        [bool(street) and street in plain("".join(own)) for street, *own in texts], bool
    )
