"""The usual names of each kind of column, and the tests for a value that is a geometry."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_VEHICLES = "vehicle veh car taxi cab bus truck"
_CARRIED = "device tracker unit probe asset object driver user"
_JOURNEYS = "trip trajectory traj track trace journey"
LONGITUDE = (
    *("lon", "lng", "long", "longitude", "longitud", "longitudine"),
    *("langengrad", "laengengrad", "\u7ecf\u5ea6"),
)
LATITUDE = ("lat", "latitude", "latitud", "latitudine", "breitengrad", "\u7eac\u5ea6")


def _with_suffixes(things: str) -> tuple[str, ...]:
    names = (thing + suffix for thing in things.split() for suffix in ("id", "", "no", "number"))
    return tuple(name for name in names if name not in ("objectid", "unit", "object"))


#: The names of ids whose numbering may start again in every file.
JOURNEY_IDS = (
    *(journey + suffix for journey in _JOURNEYS.split() for suffix in ("id", "fid")),
    *("trip", "trajectory", "journey", "id"),
)
#: The name of the vehicle's id in ETSI's messages. Elsewhere it may be a stop's, so it comes last.
STATION_ID = "stationid"
#: Each role's names, best first, as `plain` spells them. A vehicle comes before what it carries.
NAMES = {
    "id": (
        *_with_suffixes(_VEHICLES),
        *("idvehicle", "vin", "plate", "licenseplate", "\u8f66\u724c\u53f7"),
        *("fahrzeug", "fahrzeugid", "veiculo", "idveiculo", "vid", "vehicleref", "imei"),
        *_with_suffixes(_CARRIED),
        *("obuid", "coredataid", "temporaryid", "tempid", "bsmid", "pseudonym"),
        *JOURNEY_IDS,
        STATION_ID,
    ),
    "time": (
        *("timestamp", "datetime", "time", "ts", "t", "gpstime", "recordedat", "recordedattime"),
        *("capturedate", "epoch", "unixtime", "utc", "timesteptime", "timeofday", "seconds"),
        *("zeit", "zeitstempel", "uhrzeit", "datahora", "hora", "\u65f6\u95f4"),
        *("\u5b9a\u4f4d\u65f6\u95f4", "fixtime", "recordgeneratedat", "generatedat", "globaltime"),
    ),
    "date": ("date", "day", "gpsdate", "datum", "data"),
    "x": (*LONGITUDE, "x", "easting", "east", "xcoord", "posx", "vehiclex"),
    "y": (*LATITUDE, "y", "northing", "north", "ycoord", "posy", "vehicley"),
    "wkt": (),
    "path": (),
}
#: Words round a name that do not change what it is: `gps_lat`, `Time (UTC)`, `x [m]`.
_PREFIX = re.compile(r"^(gps|position|location|pos|event|utc|local)")
_SUFFIX = re.compile(r"(utc|local|wgs84|degrees|deg|dd|e[67]|ms|s|m)$")
#: What a flattened message has before its id: `payload_data_coreData_id`, `header_stationID`.
_ENVELOPE = re.compile(rf"^.*(?=coredataid$)|^.*(header|cam|its)(?={STATION_ID}$)")
MEASUREMENT = re.compile(
    r"(gps)?(speed|velocity|heading|bearing|course|angle|direction"
    r"|alt(itude)?|ele(vation)?|height|z|accuracy"
    r"|[hvp]dop|sat(ellite)?s?|occupancy|occupied|unnamed\d*|fid|index)(kmh|kph|mph|ms|m|ft|deg)?"
)
WKT = re.compile(r"(srid=\d+;)?\s*(multi)?(point|linestring)\s*[zm]*\s*(\(|empty)", re.IGNORECASE)
_OTHER_GEOMETRY = re.compile(r'(?s)\{.*"coordinates"|010[1245]0000[0-9a-fA-F]{34,}$')


@lru_cache(4096)
def plain(name: str) -> str:
    """Return a name without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name).casefold())


def words_in(name: str) -> list[str]:
    """Return the words of a column's name in lower case: `xCenter [m]` has x, center and m."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", name)
    return [plain(word) for word in re.findall(r"[^\W_]+", unicodedata.normalize("NFC", spaced))]


def is_known_name(name: str) -> bool:
    """Tell whether a column's name is a usual one for any role."""
    return any(rank(name, names) is not None for names in NAMES.values())


def is_geometry(value: str) -> bool:
    """Tell whether a value is WKT, GeoJSON, hexadecimal WKB or a list of pairs."""
    return bool(WKT.match(value) or _OTHER_GEOMETRY.match(value) or is_pair_list(value))


def is_pair_list(value: str) -> bool:
    """Tell whether a value starts like `[[x, y], [x, y]]`."""
    return bool(re.match(r"\[\s*[\[\]]", value))


@lru_cache(4096)
def is_degrees(name: str) -> bool:
    """Tell whether a column's name means a longitude or a latitude."""
    return rank(name, LONGITUDE + LATITUDE) is not None or not {*LONGITUDE, *LATITUDE}.isdisjoint(
        words_in(name)
    )


@lru_cache(4096)
def rank(name: str, names: tuple[str, ...]) -> int | None:
    """Return how well a column's name fits one of `names`: lower is better, and None is no fit.

    Of a dotted name, such as `vehicle.vehicle.id`, the last two parts or the last may fit.
    """
    bare = plain(re.sub(r"[(\[].*", "", name))
    parts = name.split(".")
    spellings = [plain(name), bare, _SUFFIX.sub("", bare), _PREFIX.sub("", bare)]
    spellings += [plain("".join(parts[-count:])) for count in (2, 1) if len(parts) > count]
    spellings.append(_ENVELOPE.sub("", bare))
    for penalty, spelling in enumerate(spellings):
        if spelling in names and (penalty < 2 or len(spelling) > 1 or "_" in name or parts[1:]):
            return names.index(spelling) * 8 + penalty
    return None
