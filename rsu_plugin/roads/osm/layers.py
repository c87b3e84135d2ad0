"""The two layers made from an extract: the roads, and one point for each intersection."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.osm_credit import OSM_NOTE
from ...geo.layer import Layer
from ...geo.name_field import names_in
from ...geo.neighbours import nearest_of
from ...geo.projection import WGS84, plane_of
from ...geo.shapes import Kind, Shapes
from ...geo.vectors import as_columns
from ..drivable import is_kept
from ..intersections import Intersections
from ..joining import join_roads
from ..segments import Roads
from ..stretches import Stretches
from .extract import Extract
from .ways import Way

#: Metres. A signal this near a junction belongs to its intersection.
SIGNAL_REACH = 30.0


def road_layer(extract: Extract, keep: str | None, feedback: Feedback) -> Layer:
    """Return the public roads for cars, and the ways of the classes to `keep`.

    Roads are drawn in their direction of travel, so `oneway` is 0 or 1.
    """
    wanted = (way for way in extract.ways if way.is_drivable or is_kept(way.tags["highway"], keep))
    # By id, so that the result does not depend on the order that a server chose.
    whole = sorted(wanted, key=lambda way: way.id)
    ways = [piece for way in whole for piece in _present_pieces(way, extract)]
    if not ways:
        raise InputError(
            tr("OpenStreetMap has no drivable road there. Choose another or a larger area.")
        )
    table = pd.DataFrame(
        {
            "osm_id": np.array([way.id for way in ways], dtype=np.int64),
            "class": [way.tags["highway"] for way in ways],
            "name": pd.Series([way.tags.get("name") for way in ways], dtype=object),
            "oneway": np.array([abs(way.direction) for way in ways], dtype=np.int64),
            "speed": [float(way.speed) for way in ways],
            "ref": pd.Series([way.tags.get("ref") for way in ways], dtype=object),
            "lanes": pd.array([way.lanes for way in ways], dtype="Int64"),
        }
    )
    feedback.info(
        tr(
            "Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: "
            "{clipped:,}.",
            roads=len(ways),
            others=len(extract.ways) - len(whole),
            clipped=sum(not extract.nodes.keys() >= set(way.nodes) for way in whole),
        )
    )
    feedback.info(OSM_NOTE)
    lines = Shapes.lines([[extract.nodes[node] for node in way.nodes] for way in ways])
    return Layer(tr("Roads"), table, lines, WGS84, OSM_NOTE)


def _present_pieces(way: Way, extract: Extract) -> list[Way]:
    nodes = way.nodes[:: way.direction or 1]
    present = [node in extract.nodes for node in nodes]
    return Way(way.id, nodes, way.tags).pieces(map(all, zip(present, present[1:])))


def junction_layer(layer: Layer, extract: Extract, feedback: Feedback) -> Layer:
    """Return the intersections that Make sites finds on these roads, with signals and names."""
    plane = plane_of(layer, Kind.LINE)
    network = join_roads(Roads.from_layer(layer, plane, feedback.muted()), feedback.muted())
    found = Intersections.of(Stretches.of(network))
    places, site = found.places, found.site_of_node
    is_junction = (site >= 0) & (network.arms >= 3)

    has_signal = np.zeros(len(places), dtype=np.int64)
    on_roads = extract.signals & {n for way in extract.ways if way.is_drivable for n in way.nodes}
    signals = np.array([extract.nodes[node] for node in on_roads & extract.nodes.keys()])
    if len(places) and len(signals):
        at = np.column_stack(plane.project(signals[:, 0], signals[:, 1], WGS84))
        metres, nearest = nearest_of(as_columns(network.nodes[is_junction]), at)
        has_signal[site[is_junction][nearest[metres <= SIGNAL_REACH]]] = 1

    link, side = np.nonzero(is_junction[network.ends])
    streets = pd.Series(names_in(layer, "name", network.feature[link]), dtype=object)
    names = streets[streets != ""].groupby(site[network.ends[link, side]][streets != ""])
    name = names.agg(lambda some: " / ".join(sorted(set(some)))).reindex(range(len(places)))
    table = pd.DataFrame(
        {
            "site_id": np.arange(1, len(places) + 1, dtype=np.int64),
            "signal": has_signal,
            "name": name.to_numpy(dtype=object),
        }
    )
    feedback.info(
        tr(
            "Intersections: {junctions:,}; with signals: {signals:,}.",
            junctions=len(places),
            signals=int(has_signal.sum()),
        )
    )
    points = Shapes.points(*plane.into(layer, places.real, places.imag))
    return Layer(tr("Junctions"), table, points, WGS84, OSM_NOTE)
