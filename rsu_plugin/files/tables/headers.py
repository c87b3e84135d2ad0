"""What headers are called, and what values look like."""

from __future__ import annotations

import re
import unicodedata

_THINGS = "vehicle veh car taxi cab bus truck driver device tracker unit probe user object"
_JOURNEYS = "trip trajectory traj track trace journey"
_LONGITUDE = ("lon", "lng", "long", "longitude", "langengrad", "laengengrad")
_LATITUDE = ("lat", "latitude", "breitengrad")
#: By role, in order of preference, as `plain` spells them.
NAMES = {
    "id": (
        *(thing + suffix for thing in _THINGS.split() for suffix in ("id", "", "no", "number")
          if thing + suffix not in ("objectid", "unit", "object")),
        *("idvehicle", "vid", "vin", "imei", "plate"),
        *("fahrzeug", "fahrzeugid", "veiculo", "idveiculo"),
        *(journey + suffix for journey in _JOURNEYS.split() for suffix in ("id", "fid")),
        *("trip", "trajectory", "journey", "id"),
    ),
    "time": (
        *("timestamp", "datetime", "time", "ts", "t", "gpstime", "recordedat", "recordedattime"),
        *("capturedate", "epoch", "unixtime", "utc", "timesteptime", "timeofday", "seconds"),
        *("zeit", "zeitstempel", "uhrzeit", "datahora", "hora"),
    ),
    "date": ("date", "day", "gpsdate", "datum", "data"),
    "x": (*_LONGITUDE, "x", "easting", "east", "xcoord", "posx", "vehiclex"),
    "y": (*_LATITUDE, "y", "northing", "north", "ycoord", "posy", "vehicley"),
    "wkt": (),
    "path": (),
}  # fmt: skip
#: Words round a name that do not change what it is: `gps_lat`, `Time (UTC)`, `x [m]`.
_PREFIX = re.compile(r"^(gps|position|location|pos|event|utc|local)")
_SUFFIX = re.compile(r"(utc|local|wgs84|degrees|deg|dd|ms|s|m)$")
MEASUREMENT = re.compile(
    r"(gps)?(speed|velocity|heading|bearing|course|angle|direction"
    r"|alt(itude)?|ele(vation)?|height|z|accuracy"
    r"|[hvp]dop|sat(ellite)?s?|occupancy|occupied|unnamed\d*|fid|index)(kmh|kph|mph|ms|m|ft|deg)?"
)
WKT = re.compile(r"(srid=\d+;)?\s*(multi)?(point|linestring)\s*[zm]*\s*(\(|empty)", re.IGNORECASE)


def plain(name: str) -> str:
    """A name without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name).casefold())


def is_known_name(name: str) -> bool:
    """Whether a header names any role."""
    return any(rank(name, names) is not None for names in NAMES.values())


def is_geometry(value: str) -> bool:
    """Whether a value is WKT or a list of pairs."""
    return bool(WKT.match(value) or re.match(r"\[\s*[\[\]]", value))


def is_degrees(name: str) -> bool:
    """Whether a header names a longitude or a latitude."""
    return rank(name, _LONGITUDE + _LATITUDE) is not None


def rank(name: str, names: tuple[str, ...]) -> int | None:
    """How well a header fits: lower is better, None not at all."""
    whole = plain(name)
    bare = plain(re.sub(r"[(\[].*", "", name))
    for penalty, spelling in enumerate((whole, bare, _SUFFIX.sub("", bare), _PREFIX.sub("", bare))):
        if spelling in names and (penalty < 2 or len(spelling) > 1 or "_" in name):
            return names.index(spelling) * 4 + penalty
    return None
