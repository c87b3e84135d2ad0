"""Gateways: the dead ends at which a road leaves the layer, and so traffic enters and leaves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import MultiPoint

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.geometries import inside
from ..geo.vectors import as_columns
from .attributes import lanes_of
from .classes import MAIN_ROAD, road_ranks
from .network import CLOSED, Network
from .segments import Roads

#: The edge is a band round the roads: this share of their size wide, but at most so many metres.
_EDGE, _WIDEST_EDGE = 0.08, 500.0
#: The km/h from which a road with no class is a main road.
_FAST = 70


@dataclass(frozen=True)
class Gateways:
    """For each node, how much traffic enters the roads there, and how much leaves. Most have 0."""

    entering: Array
    leaving: Array
    #: The places where a main road crosses the edge.
    main_roads: int

    @classmethod
    def of(cls, network: Network, roads: Roads) -> Gateways:
        """Find the dead ends at the edge, and anywhere those of one-way and main roads.

        Their traffic grows with the square of the lanes.
        """
        lanes, is_open = arc_lanes(network, roads), network.road.ravel() != CLOSED
        outward, inward = (
            np.bincount(nodes, lanes * is_open, len(network.nodes))
            for nodes in (network.tails, network.heads)
        )
        ranks, feature = road_ranks(roads.layer), np.repeat(network.feature, 2)
        is_major = (lanes > 1.5) | (network.kmh[feature] >= _FAST)
        is_major = is_major if ranks is None else ranks[feature] >= MAIN_ROAD
        on_major = np.bincount(network.tails, is_major, len(network.nodes)) > 0
        # No car could get to such an end, or away from it, unless the road goes on.
        is_one_way_end = (outward == 0) | (inward == 0)
        is_end, at_edge = is_one_way_end | (network.arms == 1), ~within_hull(network, network.nodes)
        is_gateway = is_end & (at_edge | on_major | is_one_way_end)
        count = int((is_end & at_edge & on_major).sum())
        return cls(is_gateway * outward**2, is_gateway * inward**2, count)


def warn_of_main_roads(network: Network, roads: Roads, feedback: Feedback) -> None:
    """Warn if main roads leave the layer, for traffic that only begins and ends inside it."""
    if count := Gateways.of(network, roads).main_roads:
        feedback.warn(
            tr(
                "Places where a main road leaves the layer: {count:,}. No trip comes in or goes "
                "out there, so a plan will miss that traffic and claim too much. Give COUNTS, or "
                "set THROUGH.",
                count=count,
            )
        )


def within_hull(network: Network, places: Array, edge: float = _EDGE) -> Array:
    """Flag the places that lie among the roads, further in than the band at their edge."""
    from scipy.spatial import ConvexHull  # slow to import

    # The jiggle gives even a straight road a hull.
    corners = ConvexHull(as_columns(np.tile(network.nodes, 2)), qhull_options="QJ").vertices
    hull = MultiPoint(as_columns(network.nodes[corners % len(network.nodes)])).convex_hull
    core = hull.buffer(-min(edge * hull.area**0.5, _WIDEST_EDGE))
    return inside([] if core.is_empty else [core], places.real, places.imag)


def arc_lanes(network: Network, roads: Roads) -> Array:
    """Return the lanes of each arc. A line that is driven both ways has half each way."""
    road = network.road.ravel()
    is_shared = np.repeat(network.road[:, 0] == network.road[:, 1], 2)
    lanes, usual = lanes_of(roads.layer)
    return np.where(np.isnan(lanes[road]), usual[road], (lanes[road] / (1 + is_shared)).clip(1))
