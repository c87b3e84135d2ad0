"""Loads `ROADS`, in whatever form they come."""

from __future__ import annotations

from dataclasses import replace

from ...base.feedback import Feedback
from ...base.settings import Area
from ...files.network_files import NetworkFormat, network_file
from ...files.vector import load_layer
from ...geo.layer import Layer
from ...geo.projection import Plane, known_crs, plane_of
from ...geo.shapes import Kind
from .drivable import drivable
from .segments import Roads


def load_roads(area: Area, feedback: Feedback, plane: Plane | None = None) -> Roads | None:
    """Load the area's roads for cars onto a plane: this one, or else one that suits them."""
    if area.roads is None:
        return None
    layer, oneway_field, speed_field = _read_network(area, feedback), "oneway", "speed"
    if layer is None:
        layer, oneway_field, speed_field = load_layer(area.roads), "", ""
    layer.tell(feedback)
    layer = drivable(layer, area.keep_classes, feedback)
    plane = plane or plane_of(layer, Kind.LINE, known_crs(area.crs))
    return replace(
        Roads.from_layer(layer, plane, feedback).named_by(area.name_field),
        oneway_field=area.oneway_field or oneway_field,
        speed_field=area.speed_field or speed_field,
    )


def _read_network(area: Area, feedback: Feedback) -> Layer | None:
    """Read a file that is a road network and no layer. The result has `oneway` and `speed`."""
    found = network_file(area.roads)
    if found is None:
        return None
    # The readers are slow to import.
    from ..osm.layers import road_layer
    from ..osm.osm_file import read_osm_file
    from .sumo_edges import read_sumo_edges

    (file, kind), quiet = found, feedback.without_progress()
    if kind is NetworkFormat.SUMO:
        return read_sumo_edges(file, quiet)
    extract = read_osm_file(file.path, None, buildings=False, feedback=quiet)
    return replace(road_layer(extract, area.keep_classes, feedback), name=file.name)
