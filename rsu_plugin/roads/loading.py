"""The loading of `ROADS` from a layer, a network file or a graph."""

from __future__ import annotations

from dataclasses import replace

from ..base.feedback import Feedback
from ..base.settings import Area, GraphLike, RoadsInput
from ..files.network_files import NetworkFormat, network_file
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..geo.projection import Plane, known_crs, plane_of
from ..geo.shapes import Kind
from .drivable import drivable
from .osmnx_graph import Graph
from .segments import Roads


def load_roads(area: Area, feedback: Feedback, plane: Plane | None = None) -> Roads | None:
    """Load the area's roads for cars onto a plane: this one, or else one that suits them."""
    if area.roads is None:
        return None
    layer, oneway_field, speed_field = _read(area.roads, area, feedback)
    layer.tell(feedback)
    layer = drivable(layer, area.keep_classes, feedback)
    plane = plane or plane_of(layer, Kind.LINE, known_crs(area.crs))
    return replace(
        Roads.from_layer(layer, plane, feedback).named_by(area.name_field),
        oneway_field=area.oneway_field or oneway_field,
        speed_field=area.speed_field or speed_field,
    )


def _read(source: RoadsInput, area: Area, feedback: Feedback) -> tuple[Layer, str, str]:
    """Return the roads as a layer, and the fields in which a network has direction and speed."""
    quiet = feedback.without_progress()
    if isinstance(source, GraphLike):
        return Graph(source, quiet).road_layer(area, quiet), "oneway", "speed_kph"
    found = network_file(source)
    if found is None:
        return load_layer(source), "", ""
    # The readers are slow to import.
    from .osm.layers import road_layer
    from .osm.osm_file import read_osm_file
    from .sumo_edges import read_sumo_edges

    file, kind = found
    if kind is NetworkFormat.GRAPHML:
        return Graph(file, quiet).road_layer(area, quiet), "oneway", "speed_kph"
    if kind is NetworkFormat.SUMO:
        return read_sumo_edges(file, quiet), "oneway", "speed"
    extract = read_osm_file(file.path, None, buildings=False, feedback=quiet, signals=False)
    layer = road_layer(extract, area.keep_classes, feedback)
    return replace(layer, name=file.name), "oneway", "speed"
