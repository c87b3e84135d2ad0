"""Where the lines of a road layer meet, however they were drawn."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Array, lowest_of_each, spread
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.neighbours import linked_groups, nearest_of, point_tree
from ...geo.vectors import as_columns, cross, share_along
from .graph import TOLERANCE
from .levels import levels_of
from .links import Links, Stretches
from .segments import Roads

#: Metres. A dead end this near another road joins it. The end of a line that goes on as another
#: line must be nearer, since a bridge may be cut anywhere.
GAP, ON_THE_LINE = 3.0, 0.1
#: Metres of height from which one road passes over another.
HEADROOM = 2.5
#: The sine of the angle under which two lines that touch are one road drawn twice.
_PARALLEL = 0.05


def join_roads(roads: Roads, feedback: Feedback) -> Links:
    """The graph in which each road is once, and has a node wherever it meets another."""
    links, is_line_end = _at_shared_vertices(roads, levels_of(roads.layer, feedback))
    feedback.step(0.2)
    links = _without_overlaps(links)
    feedback.step(0.5)
    pairs = _near_pairs(links)
    end, link, share = _loose_ends(links, _Touches.of(links, pairs), is_line_end)
    feedback.step(0.8)
    crossed, shares = _level_crossings(links, pairs, links.nodes[end], feedback)
    if len(end):
        feedback.info(
            tr(
                "Line ends joined to a road within {gap:g} m, with no shared vertex: {count:,}.",
                gap=GAP,
                count=len(np.unique(end)),
            )
        )
    links, foot = links.with_nodes(links.start[link] + share * links.step[link])
    links, middle = links.with_nodes(
        links.start[crossed[:, 0]] + shares[:, 0] * links.step[crossed[:, 0]]
    )
    # A foot at the end of its link is that node, or a mended gap would be a branch.
    is_inner = (share > 0) & (share < 1)
    foot = np.where(is_inner, foot, links.ends[link, np.where(share > 0, 1, 0)])
    return links.through(
        np.append(link[is_inner], crossed),
        np.append(share[is_inner], shares),
        np.append(foot[is_inner], np.repeat(middle, 2)),
    ).with_links(np.column_stack([end, foot]))


def _at_shared_vertices(roads: Roads, level: Array) -> tuple[Links, Array]:
    """The links, and at which nodes a line of the layer ends."""
    places = (roads.x + 1j * roads.y).ravel()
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
    return Links(places[first], ends, z, level[roads.feature]).distinct(), is_line_end


def _same_place(places: Array) -> Array:
    """A number for each, shared by those within the tolerance."""
    pairs = point_tree(as_columns(places)).query_pairs(TOLERANCE, output_type="ndarray")
    group = linked_groups(pairs, len(places))
    # A line with a vertex every few centimetres must not shrink to one node.
    away = places - places[np.unique(group, return_index=True)[1]][group]
    squares = np.round(as_columns(away) / (4 * TOLERANCE)).astype(np.int64)
    return pd.DataFrame(squares).groupby([group, 0, 1]).ngroup().to_numpy(dtype=np.int64)


def _passes_over(node: Array, z: Array) -> Array:
    """Which ends of segments are on a road that goes on high above another that goes on."""
    if not z.any():
        return np.zeros(len(node), dtype=bool)
    is_high = z > z[lowest_of_each(node, z)][node] + HEADROOM
    both_go_on = (np.bincount(node, is_high) >= 2) & (np.bincount(node, ~is_high) >= 2)
    return is_high & both_go_on[node]


def _near_pairs(links: Links) -> Array:
    """(pairs, 2): all links that come within GAP of each other, and some more."""
    metres = np.abs(links.step)
    if not len(metres):
        return links.ends
    longest = float(np.clip(metres.mean(), GAP, 200))
    pieces = np.ceil(metres / longest).astype(np.int64).clip(1)
    link, piece = spread(pieces)
    middles = links.start[link] + links.step[link] * (piece + 0.5) / pieces[link]
    found = point_tree(as_columns(middles)).query_pairs(longest + GAP, output_type="ndarray")
    one, other = link[found].T
    keys = np.unique((one * len(metres) + other)[one != other])
    return np.column_stack(np.divmod(keys, len(metres)))


@dataclass(frozen=True)
class _Touches:
    """Nodes within GAP of a link that is not theirs, and at its height. A row for each own link."""

    node: Array
    own: Array
    link: Array
    #: How far along the link the node is nearest, and how near.
    share: Array
    metres: Array

    @classmethod
    def of(cls, links: Links, pairs: Array) -> _Touches:
        found = []
        for own, link in (pairs.T, pairs.T[::-1]):
            for side in (0, 1):
                node, step = links.ends[own, side], links.step[link]
                away = links.nodes[node] - links.start[link]
                share = share_along(step, away)
                metres = np.abs(away - share * step)
                kept = (metres <= GAP) & (links.ends[link] != node[:, None]).all(axis=1)
                kept &= np.abs(links.z[own, side] - links.height(link, share)) <= HEADROOM
                found.append([it[kept] for it in (node, own, link, share, metres)])
        return cls(*map(np.concatenate, zip(*found)))


def _without_overlaps(links: Links) -> Links:
    """A road that is drawn twice, with other vertices, gets those of both and so is one."""
    near = _Touches.of(links, _near_pairs(links))
    own, other = links.step[near.own], links.step[near.link]
    lies_on = (
        (near.metres <= TOLERANCE)
        & (near.share > 0)
        & (near.share < 1)
        & (np.abs(cross(own, other)) <= _PARALLEL * np.abs(own * other))
        & (links.level[near.own] == links.level[near.link])
    )
    return links.through(near.link[lies_on], near.share[lies_on], near.node[lies_on])


def _loose_ends(links: Links, near: _Touches, is_line_end: Array) -> tuple[Array, Array, Array]:
    """The ends that meet a road with no shared vertex: the node, the link, and how far along it."""
    stretches = Stretches.of(links)
    row = np.argsort(stretches.link)
    own, other = row[near.own], row[near.link]
    stretch = stretches.stretch[other]
    between = stretches.along[np.maximum(own, other)] - stretches.along[np.minimum(own, other) + 1]
    is_itself = (stretches.stretch[own] == stretch) & (between <= 2 * GAP)
    same_level = links.level[near.own] == links.level[near.link]
    # A bridge comes down to the ground at its end, but a dead end under a bridge stays there.
    is_dead_end = (links.arms[near.node] == 1) & (same_level | (links.level[near.link] == 0))
    is_dead_end &= stretches.metres[stretches.stretch[own]] > GAP
    is_on = is_line_end[near.node] & same_level & (near.metres <= ON_THE_LINE)
    rows = np.flatnonzero((is_dead_end | is_on) & ~is_itself)
    key = near.node[rows].astype(np.int64) * len(row) + stretch[rows]
    rows = rows[lowest_of_each(key, near.metres[rows])]
    return near.node[rows], near.link[rows], near.share[rows]


def _crossings(links: Links, pairs: Array) -> tuple[Array, Array]:
    """The pairs of links that cross with no shared node, and how far along each."""
    one, other = pairs.T
    away, turn = links.start[other] - links.start[one], cross(links.step[one], links.step[other])
    with np.errstate(all="ignore"):
        shares = cross(away[:, None], links.step[pairs[:, ::-1]]) / turn[:, None]
    meet = (np.abs(shares - 0.5) <= 0.5 + 1e-9).all(axis=1)
    pairs, shares = pairs[meet], shares[meet].clip(0, 1)
    apart = (links.ends[pairs[:, 0], :, None] != links.ends[pairs[:, 1], None, :]).all(axis=(1, 2))
    return pairs[apart], shares[apart]


def _level_crossings(
    links: Links, pairs: Array, joined: Array, feedback: Feedback
) -> tuple[Array, Array]:
    """Those crossings that are junctions. Ends that overshoot are `joined` already."""
    pairs, shares = _crossings(links, pairs)
    places = links.start[pairs[:, 0]] + shares[:, 0] * links.step[pairs[:, 0]]
    is_new = np.ones(len(places), dtype=bool)
    if len(joined) and len(places):
        is_new = nearest_of(as_columns(joined), as_columns(places))[0] > GAP
    is_level = is_new & (np.diff(links.level[pairs])[:, 0] == 0)
    is_level &= np.abs(np.diff(links.height(pairs, shares))[:, 0]) <= HEADROOM
    # A crossing at a vertex is found on the links before and after it.
    total, level = (len(np.unique(places[it].round(2))) for it in (is_new, is_level))
    # Lines are often snapped at their ends alone, so a shared crossroads says more than a T.
    shared = int((links.arms == 3).sum() + 4 * (links.arms > 3).sum())
    are_junctions = level > shared
    if are_junctions:
        feedback.info(
            tr(
                "Most lines cross with no shared vertex. Crossings taken as junctions: {level:,}; "
                "as bridges or tunnels, by the fields bridge, tunnel and layer, or by Z: "
                "{others:,}.",
                level=level,
                others=total - level,
            )
        )
    elif total:
        say = feedback.warn if level > shared / 4 else feedback.info
        say(
            tr(
                "Crossings with no shared vertex, taken as bridges or tunnels: {count:,}. If they "
                "are junctions, run Split with lines on the layer.",
                count=total,
            )
        )
    return pairs[is_level & are_junctions], shares[is_level & are_junctions]
