"""The building of the road network, by finding where lines meet, however they were drawn."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..base.arrays import Array, lowest_of_each, spread
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.neighbours import linked_groups, nearest_of, point_tree
from ..geo.vectors import as_columns, cross, share_along
from .attributes import directions_of, levels_of, speeds_of
from .network import CLOSED, Network
from .segments import Roads
from .stretches import Stretches

#: Metres within which vertices are one node.
TOLERANCE = 0.5
#: Metres. A dead end this near another road joins it. The end of a line that goes on as another
#: line must be nearer, since a bridge may be cut anywhere.
GAP, ON_THE_LINE = 3.0, 0.1
#: Metres of height from which one road passes over another.
HEADROOM = 2.5
#: The sine of the angle under which two lines that touch are one road drawn twice.
_PARALLEL = 0.05


def join_roads(roads: Roads, feedback: Feedback, segments: Array | None = None) -> Network:
    """Build the network in which each road is once, and has a node wherever it meets another.

    Given `segments`, build only their part of it, which is quicker.
    """
    part = roads
    if segments is not None:  # no route is found on a part
        roads = replace(roads, oneway_field=None, speed_field=None)
        part = roads.take(segments)
    network, first_vertex, is_line_end = _at_shared_vertices(part, feedback)
    if segments is None and not len(network.ends):
        raise InputError(
            tr(
                'All lines of "{name}" are shorter than a metre. Check its CRS.',
                name=roads.layer.name,
            )
        )
    feedback.step(0.2)
    near = _Touches.of(network)
    split = network.through(*_overlaps(network, near))
    network, near = split, near if split is network else _Touches.of(split)
    feedback.step(0.6)
    loose = _loose_ends(network, near, is_line_end, feedback)
    crossings = _Crossings.of(network, near.pairs, network.nodes[near.node[loose]])
    if segments is not None and crossings.are_in_doubt:  # a part is too little to tell
        joins_crossings = join_roads(roads, feedback.muted()).joins_crossings
    else:
        joins_crossings = crossings.are_junctions
        crossings.tell(feedback)
    network = _connect(replace(network, joins_crossings=joins_crossings), near, loose, crossings)
    # A simulation draws nodes by number, and gives the same trips only in this order.
    order = np.append(np.argsort(first_vertex), np.arange(len(first_vertex), len(network.nodes)))
    return replace(network, nodes=network.nodes[order], ends=np.argsort(order)[network.ends])


def _at_shared_vertices(roads: Roads, feedback: Feedback) -> tuple[Network, Array, Array]:
    """Join the segments at their vertices alone.

    Also return each node's first vertex, and whether a line of the layer ends at the node.
    """
    places = roads.ends.ravel()
    z = np.zeros(roads.x.shape) if roads.z is None else np.nan_to_num(roads.z)
    distinct, vertex = np.unique(places, return_inverse=True)
    node = _same_place(distinct)[vertex]
    node = 2 * node + _passes_over(node, z.ravel())
    _, first, node = np.unique(node, return_index=True, return_inverse=True)
    ends = node.reshape(-1, 2)
    goes_on = (ends[1:, 0] == ends[:-1, 1]) & (roads.feature[1:] == roads.feature[:-1])
    is_line_end = np.zeros(len(first), dtype=bool)
    is_line_end[ends[np.append(True, ~goes_on), 0]] = True
    is_line_end[ends[np.append(~goes_on, True), 1]] = True

    layer, feature = roads.layer, roads.feature[:, None]
    is_closed = directions_of(layer, roads.oneway_field)[feature] * np.array([1, -1]) < 0
    kmh, levels = speeds_of(layer, roads.speed_field, feedback), levels_of(layer, feedback)
    network = Network(places[first], ends, z, np.where(is_closed, CLOSED, feature), kmh, levels)
    return network.distinct(), first, is_line_end


def _same_place(places: Array) -> Array:
    """Label the points, so that points closer than the tolerance share a label."""
    pairs = point_tree(as_columns(places)).query_pairs(TOLERANCE, output_type="ndarray")
    group = linked_groups(pairs, len(places))
    # A line with a vertex every few centimetres must not shrink to one node.
    away = places - places[np.unique(group, return_index=True)[1]][group]
    squares = np.round(as_columns(away) / (4 * TOLERANCE)).astype(np.int64)
    return pd.DataFrame(squares).groupby([group, 0, 1]).ngroup().to_numpy(dtype=np.int64)


def _passes_over(node: Array, z: Array) -> Array:
    """Mark the ends of segments whose road goes on high above another that goes on."""
    if not z.any():
        return np.zeros(len(node), dtype=bool)
    is_high = z > z[lowest_of_each(node, z)][node] + HEADROOM
    both_go_on = (np.bincount(node, is_high) >= 2) & (np.bincount(node, ~is_high) >= 2)
    return is_high & both_go_on[node]


def _near_pairs(network: Network) -> Array:
    """Return every pair of links that come within GAP of each other, and some more."""
    metres = network.metres
    if not len(metres):
        return network.ends
    longest = float(np.clip(metres.mean(), GAP, 200))
    pieces = np.ceil(metres / longest).astype(np.int64).clip(1)
    link, piece = spread(pieces)
    middles = network.start[link] + network.step[link] * (piece + 0.5) / pieces[link]
    found = point_tree(as_columns(middles)).query_pairs(longest + GAP, output_type="ndarray")
    one, other = link[found].T
    keys = np.unique((one * len(metres) + other)[one != other])
    return np.column_stack(np.divmod(keys, len(metres)))


@dataclass(frozen=True)
class _Touches:
    """The nodes within GAP of another link at their height, with a row for each of their links."""

    node: Array
    own: Array
    link: Array
    #: How far along the link the node is nearest, and how near.
    share: Array
    metres: Array
    #: (pairs, 2): the links that were tried against each other.
    pairs: Array

    @classmethod
    def of(cls, network: Network) -> _Touches:
        found, pairs = [], _near_pairs(network)
        for own, link in (pairs.T, pairs.T[::-1]):
            for side in (0, 1):
                node, step = network.ends[own, side], network.step[link]
                away = network.nodes[node] - network.start[link]
                share = share_along(step, away)
                metres = np.abs(away - share * step)
                kept = (metres <= GAP) & (network.ends[link] != node[:, None]).all(axis=1)
                kept &= np.abs(network.z[own, side] - network.height(link, share)) <= HEADROOM
                found.append([column[kept] for column in (node, own, link, share, metres)])
        node, own, link, share, metres = map(np.concatenate, zip(*found))
        return cls(node, own, link, share, metres, pairs)


def _overlaps(network: Network, near: _Touches) -> tuple[Array, Array, Array]:
    """Find where a road is drawn twice with other vertices: the link, the share and the node."""
    own, other = network.step[near.own], network.step[near.link]
    lies_on = (
        (near.metres <= TOLERANCE)
        & (near.share > 0)
        & (near.share < 1)
        & (np.abs(cross(own, other)) <= _PARALLEL * np.abs(own * other))
        & (network.level[near.own] == network.level[near.link])
    )
    return near.link[lies_on], near.share[lies_on], near.node[lies_on]


def _loose_ends(network: Network, near: _Touches, is_line_end: Array, feedback: Feedback) -> Array:
    """Return the rows of `near` in which a line's end meets a road with no shared vertex."""
    stretches = Stretches.of(network)
    row = np.argsort(stretches.link)
    own, other = row[near.own], row[near.link]
    stretch = stretches.stretch[other]
    between = stretches.along[np.maximum(own, other)] - stretches.along[np.minimum(own, other) + 1]
    is_itself = (stretches.stretch[own] == stretch) & (between <= 2 * GAP)
    same_level = network.level[near.own] == network.level[near.link]
    # A bridge comes down to the ground at its end, but a dead end under a bridge stays there.
    is_dead_end = (network.arms[near.node] == 1) & (same_level | (network.level[near.link] == 0))
    is_dead_end &= stretches.metres[stretches.stretch[own]] > GAP
    is_on = is_line_end[near.node] & same_level & (near.metres <= ON_THE_LINE)
    rows = np.flatnonzero((is_dead_end | is_on) & ~is_itself)
    if len(rows):
        feedback.info(
            tr(
                "Line ends joined to a road within {gap:g} m, with no shared vertex: {count:,}.",
                gap=GAP,
                count=len(np.unique(near.node[rows])),
            )
        )
    key = near.node[rows].astype(np.int64) * len(row) + stretch[rows]
    return rows[lowest_of_each(key, near.metres[rows])]


@dataclass(frozen=True)
class _Crossings:
    """Links on one level that cross with no shared node. They are junctions in some layers."""

    #: (crossings, 2): the two links, and how far along each.
    links: Array
    shares: Array
    #: The number of places where links cross on one level, and on any levels.
    level: int
    total: int
    #: A weighted count of the junctions with a shared vertex. Many mean that crossings are bridges.
    shared: int

    @classmethod
    def of(cls, network: Network, pairs: Array, joined: Array) -> _Crossings:
        """Find which pairs of links cross. Skip overshooting ends, which are `joined` already."""
        (one, other), start, step = pairs.T, network.start, network.step
        away, turn = start[other] - start[one], cross(step[one], step[other])
        with np.errstate(all="ignore"):
            shares = cross(away[:, None], step[pairs[:, ::-1]]) / turn[:, None]
        meet = (np.abs(shares - 0.5) <= 0.5 + 1e-9).all(axis=1)
        pairs, shares = pairs[meet], shares[meet].clip(0, 1)
        ends = network.ends[pairs]
        is_new = (ends[:, 0, :, None] != ends[:, 1, None, :]).all(axis=(1, 2))
        places = start[pairs[:, 0]] + shares[:, 0] * step[pairs[:, 0]]
        if len(joined) and len(places):
            is_new &= nearest_of(as_columns(joined), as_columns(places))[0] > GAP
        is_level = is_new & (np.diff(network.level[pairs])[:, 0] == 0)
        is_level &= np.abs(np.diff(network.height(pairs, shares))[:, 0]) <= HEADROOM
        # A crossing at a vertex is found on the links before and after it.
        level, total = (len(np.unique(places[rows].round(2))) for rows in (is_level, is_new))
        # Lines are often snapped at their ends alone, so a shared crossroads says more than a T.
        shared = int((network.arms == 3).sum() + 4 * (network.arms > 3).sum())
        return cls(pairs[is_level], shares[is_level], level, total, shared)

    @property
    def are_junctions(self) -> bool:
        return self.level > self.shared

    @property
    def are_in_doubt(self) -> bool:
        return self.level > self.shared / 4

    def tell(self, feedback: Feedback) -> None:
        if self.are_junctions:
            feedback.info(
                tr(
                    "Most lines cross with no shared vertex. Crossings taken as junctions: "
                    "{level:,}; as bridges or tunnels, by the fields bridge, tunnel and layer, or "
                    "by Z: {others:,}.",
                    level=self.level,
                    others=self.total - self.level,
                )
            )
        elif self.total:
            say = feedback.warn if self.are_in_doubt else feedback.info
            say(
                tr(
                    "Crossings with no shared vertex, taken as bridges or tunnels: {count:,}. If "
                    "they are junctions, run Split with lines on the layer.",
                    count=self.total,
                )
            )


def _connect(network: Network, near: _Touches, loose: Array, crossings: _Crossings) -> Network:
    """Link each loose end to its road, and split the links at crossings that are junctions."""
    link, share, feature = near.link[loose], near.share[loose], network.feature[near.own[loose]]
    count = len(crossings.links) if network.joins_crossings else 0
    crossed, shares = crossings.links[:count], crossings.shares[:count]
    # A foot at the end of its link is that node, or a closed gap would be a branch.
    is_inner, foot = (share > 0) & (share < 1), network.ends[link, np.where(share > 0, 1, 0)]
    link, share = link[is_inner], share[is_inner]
    network, foot[is_inner] = network.with_nodes(network.start[link] + share * network.step[link])
    network, middle = network.with_nodes(
        network.start[crossed[:, 0]] + shares[:, 0] * network.step[crossed[:, 0]]
    )
    return network.through(
        np.append(link, crossed),
        np.append(share, shares),
        np.append(foot[is_inner], np.repeat(middle, 2)),
    ).with_links(np.column_stack([near.node[loose], foot]), feature)
