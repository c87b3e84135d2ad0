"""The credit that OpenStreetMap's licence asks for, and which layers need it."""

from __future__ import annotations

from .language import tr

#: The full credit, for the log and for the metadata of a layer.
OSM_NOTE = "\u00a9 OpenStreetMap contributors, ODbL 1.0: https://www.openstreetmap.org/copyright"
#: The field that shows a layer to be from OpenStreetMap, even if it has lost its note.
OSM_ID = "osm_id"
#: The short credit that stands under a map.
OSM_CREDIT = "\u00a9 OpenStreetMap contributors, openstreetmap.org/copyright"


def credits_osm(note: str) -> bool:
    """Tell whether a layer's note says that it is from OpenStreetMap."""
    return "openstreetmap" in note.lower()


def map_credit() -> str:
    """Return the line under a map that credits OpenStreetMap."""
    return tr("Map data: {credit}", credit=OSM_CREDIT)
