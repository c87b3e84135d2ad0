"""The public servers of OpenStreetMap."""

NOMINATIM = "https://nominatim.openstreetmap.org/"
OVERPASS = "https://overpass-api.de/api"
OSM_CREDIT = "\u00a9 OpenStreetMap contributors, openstreetmap.org/copyright"
