"""An extract as two layers: the roads, and one point for each intersection."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array, same_as_next, spread
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.osm_credit import OSM_NOTE
from ...geo.layer import Layer
from ...geo.neighbours import linked_groups, nearest_of
from ...geo.projection import WGS84, choose_plane, transform
from ...geo.shapes import Kind, Shapes
from .extract import Extract
from .ways import Way

#: Metres. Junctions this near along a road are one intersection, and a signal this near one belongs
#: to it.
SAME_INTERSECTION, SIGNAL_REACH = 25.0, 30.0


def to_layers(extract: Extract, feedback: Feedback) -> tuple[Layer, Layer]:
    """Roads are drawn in their direction of travel, so `oneway` is 0 or 1."""
    # By id, so that the result does not depend on the order that a server chose.
    drivable = sorted((way for way in extract.ways if way.is_drivable), key=lambda way: way.id)
    ways = [piece for way in drivable for piece in _present_pieces(way, extract)]
    if not ways:
        raise InputError(
            tr("OpenStreetMap has no drivable road there. Choose another or a larger area.")
        )
    way, _ = spread(np.array([len(it.nodes) for it in ways]))
    node = np.array([node for it in ways for node in it.nodes])
    lon, lat = np.array([extract.nodes[it] for it in node.tolist()]).T
    table = pd.DataFrame(
        [
            (it.id, it.tags["highway"], it.tags.get("name"), abs(it.direction), float(it.speed))
            for it in ways
        ],
        columns=["osm_id", "class", "name", "oneway", "speed"],
    )
    roads = Layer(tr("Roads"), table, Shapes(Kind.LINE, lon, lat, way, way), WGS84, OSM_NOTE)
    junctions = _junctions(roads, node, np.isin(node, list(extract.signals)))
    feedback.info(
        tr(
            "Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: "
            "{clipped:,}. Intersections: {junctions:,}; with signals: {signals:,}.",
            roads=len(roads),
            others=len(extract.ways) - len(drivable),
            clipped=sum(not extract.nodes.keys() >= set(it.nodes) for it in drivable),
            junctions=len(junctions),
            signals=int(junctions.table["signal"].sum()),
        )
    )
    feedback.info(OSM_NOTE)
    return roads, junctions


def _present_pieces(way: Way, extract: Extract) -> list[Way]:
    nodes = way.nodes[:: way.direction or 1]
    present = [node in extract.nodes for node in nodes]
    return Way(way.id, nodes, way.tags).pieces(map(all, zip(present, present[1:])))


def _junctions(roads: Layer, node: Array, is_signal: Array) -> Layer:
    """`node` and `is_signal` go with the roads' vertices."""
    shapes = roads.geometry(Kind.LINE)
    plane = choose_plane(roads.name, shapes.x, shapes.y, WGS84)
    xy = np.column_stack(plane.place(roads, shapes))
    _, first_vertex, node = np.unique(node, return_index=True, return_inverse=True)
    follows = same_as_next(shapes.part)
    # A vertex gives its node an arm for the step after it, and one for the step before.
    arms = np.bincount(node, follows.astype(np.int64) + np.roll(follows, 1))
    is_junction = arms >= 3

    # Near along a road, so that a bridge is not merged with the crossing below it.
    along = np.cumsum(np.hypot(*np.diff(xy, axis=0, prepend=xy[:1]).T))
    at = np.flatnonzero(is_junction[node])
    short = np.flatnonzero(
        same_as_next(shapes.part[at])[:-1] & (np.diff(along[at]) <= SAME_INTERSECTION)
    )
    group = linked_groups(node[np.column_stack([at[short], at[short + 1]])], len(arms))

    members = pd.DataFrame(xy[first_vertex], columns=["x", "y"]).assign(signal=0)[is_junction]
    if len(members) and is_signal.any():
        metres, nearest = nearest_of(members[["x", "y"]].to_numpy(), xy[is_signal])
        members.iloc[np.unique(nearest[metres <= SIGNAL_REACH]).tolist(), 2] = 1
    merged = members.groupby(group[is_junction]).agg({"x": "mean", "y": "mean", "signal": "max"})

    streets = pd.DataFrame(
        {"group": group[node[at]], "name": roads.table["name"].to_numpy()[shapes.feature[at]]}
    )
    names = (
        streets.dropna()
        .drop_duplicates()
        .sort_values("name")
        .groupby("group")["name"]
        .agg(" / ".join)
    )
    table = pd.DataFrame(
        {
            "site_id": np.arange(1, len(merged) + 1),
            "signal": merged["signal"].to_numpy(dtype=np.int64),
            "name": names.reindex(merged.index).to_numpy(dtype=object),
        }
    )
    points = Shapes.points(
        *transform(merged["x"].to_numpy(), merged["y"].to_numpy(), str(plane.crs), WGS84)
    )
    return Layer(tr("Junctions"), table, points, WGS84, OSM_NOTE)
