"""The credit that OpenStreetMap's licence asks for, and which layers need it."""

from __future__ import annotations

from .language import tr

#: For the log, and for the metadata of a layer.
OSM_NOTE = "\u00a9 OpenStreetMap contributors, ODbL 1.0: https://www.openstreetmap.org/copyright"
#: A layer may have lost its note, and still have this field.
OSM_ID = "osm_id"
#: Short enough to stand under a map.
OSM_CREDIT = "\u00a9 OpenStreetMap contributors, openstreetmap.org/copyright"


def credits_osm(note: str) -> bool:
    """Whether a layer's note says that it is from OpenStreetMap."""
    return "openstreetmap" in note.lower()


def map_credit() -> str:
    """The line under a map."""
    return tr("Map data: {credit}", credit=OSM_CREDIT)
