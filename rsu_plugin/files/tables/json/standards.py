"""Kinds of JSON record whose standard says which field is what."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

import numpy as np

from ....base.errors import InputError
from ....base.language import tr
from ....geo.projection import WGS84
from .columns import JsonReading
from .layout import Column, Place
from .values import Values, numbers_in

_TAKEOUT = re.compile(
    r'"(timelineObjects|semanticSegments|timelineEdits|timelinePath|topCandidate)"\s*:'
    r'|"locations"\s*:\s*\[\s*\{(?=.{0,4000}?"latitudeE7")',
    re.DOTALL,
)
#: The fields that say when a message was made, or else when a server got it.
_BSM_TIMES = ("recordGeneratedAt", "generatedAt", "odeReceivedAt", "receivedAt")
#: The ids of a vehicle, best first. All are optional but the entity's, which may be a mere count.
_GTFS_IDS = (
    *("vehicle.vehicle.id", "vehicle.vehicle.label", "vehicle.vehicle.license_plate"),
    *("vehicle.vehicle.licensePlate", "vehicle.trip.trip_id", "vehicle.trip.tripId", "id"),
)


def refuse_takeout(name: str, head: str) -> None:
    """Refuse Google's location history, whose layout often changes and which is one person's."""
    if _TAKEOUT.search(head):
        raise InputError(
            tr(
                'File "{name}" is a location history from Google Takeout or Timeline, which is '
                "not read. Convert it to GPX, or to a CSV file with a time, a longitude and a "
                "latitude in each row. For Records.json, location-history-json-converter does so.",
                name=name,
            )
        )


def with_standard_roles(reading: JsonReading) -> JsonReading:
    """Return the reading with its roles fixed, if the records follow a known standard."""
    return _safety_messages(reading) or _gtfs_realtime(reading) or _mds(reading) or reading


def _ending_in(reading: JsonReading, *endings: str) -> list[Column]:
    """Return the columns whose names have these endings, in the order of the endings."""
    return [
        column
        for ending in endings
        for column in reading.layout.columns
        if f".{column.name}".lower().endswith(f".{ending}".lower()) and column.places
    ]


def _with_roles(reading: JsonReading, note: str, **columns: Column) -> JsonReading:
    made = [column for column in columns.values() if column not in reading.layout.columns]
    roles = {role: column.name for role, column in columns.items()}
    return replace(reading.with_columns(*made), crs=WGS84, roles=roles, offers={}, notes=(note,))


def _places(columns: list[Column]) -> tuple[Place, ...]:
    return tuple(column.places[0] for column in columns)


def _safety_messages(reading: JsonReading) -> JsonReading | None:
    """Fix the roles of SAE J2735 messages, in its own units or in degrees. Else return None."""
    ids = _ending_in(reading, "coreData.id")
    x = _ending_in(reading, "coreData.position.longitude", "coreData.long")
    y = _ending_in(reading, "coreData.position.latitude", "coreData.lat")
    if not (ids and x and y):
        return None
    columns = {
        "id": ids[0] if len(ids) == 1 else Column("vehicle_id", _places(ids)),
        "x": Column("longitude", _places(x), partial(_degrees, limit=180)),
        "y": Column("latitude", _places(y), partial(_degrees, limit=90)),
    }
    # A log arrives hours late, and says when it was made. A message heard live may not say so.
    if times := _ending_in(reading, *_BSM_TIMES):
        columns["time"] = Column("time", _places(times), _without_zone_names)
    note = tr(
        "The records are Basic Safety Messages. A vehicle may change its id in them, and then "
        "counts as several."
    )
    if times:
        note += " " + tr('The time is that of "{name}".', name=times[0].name)
    if times[1:]:
        note += " " + tr('Where that is empty, "{name}" is used.', name=times[1].name)
    return _with_roles(reading, note, **columns)


def _degrees(values: Values, limit: int) -> Values:
    """Return degrees, or None for the value past the limit that means unavailable.

    Integers are tenths of a microdegree, unless they are small and stand among decimals.
    """
    numbers = numbers_in(values)
    small = np.abs(numbers) <= 360
    has_decimals = any("." in str(values[at]) for at in np.flatnonzero(small))
    degrees = np.where(small & has_decimals, numbers, numbers / 1e7)
    known = degrees.astype(object)
    known[~(np.abs(degrees) <= limit)] = None
    degrees_or_none: Values = known.tolist()
    return degrees_or_none


def _without_zone_names(values: Values) -> Values:
    """Cut the zone's name off each time: Java writes `Z[UTC]`, and the Tampa pilot `[ET]`."""
    return [time.partition("[")[0].rstrip() if isinstance(time, str) else time for time in values]


def _gtfs_realtime(reading: JsonReading) -> JsonReading | None:
    """Fix the roles of GTFS-realtime, also in fields the first feeds lack. Else return None."""
    x = _ending_in(reading, "vehicle.position.longitude")
    y = _ending_in(reading, "vehicle.position.latitude")
    if not (x and y) or len(x[0].places[0].path) != 3:
        return None
    level, path = x[0].places[0]
    steps = reading.layout.steps
    in_feed = bool(steps) and str(steps[-1].path[-1:]).lower() in ("('entity',)", "('entities',)")
    if not in_feed and not _ending_in(reading, "vehicle.timestamp"):
        return None

    def keys(name: str) -> tuple[str, ...]:  # .NET writes each with a capital
        parts = name.split(".")
        return tuple(key[0].upper() + key[1:] if path[0] == "Vehicle" else key for key in parts)

    times = [Place(level, keys("vehicle.timestamp"))]
    if in_feed:
        times.append(Place(level - 1, (*steps[-1].path[:-1], *keys("header.timestamp"))))
    return _with_roles(
        reading,
        tr("The records are GTFS-realtime. A vehicle with no time has that of its feed."),
        id=Column("vehicle_id", tuple(Place(level, keys(name)) for name in _GTFS_IDS)),
        time=Column("time", tuple(times), _protobuf_times),
        x=x[0],
        y=y[0],
    )


def _protobuf_times(values: Values) -> Values:
    """Return the times, with None for 0, which means unset. JavaScript splits 64 bits in two."""
    times = (value.get("low") if isinstance(value, dict) else value for value in values)
    return [None if time in (0, "0") else time for time in times]


def _mds(reading: JsonReading) -> JsonReading | None:
    """Fix the roles of MDS trips with their routes, or of MDS telemetry. Else return None."""
    named = {column.name: column for column in reading.layout.columns}
    if not {"device_id", "timestamp"} <= named.keys():
        return None
    columns = {"id": named["device_id"], "time": named["timestamp"]}
    if reading.layout.geometry and reading.layout.steps[-1:]:
        if reading.layout.steps[-1].path != ("route", "features"):
            return None
        trips = _with_roles(reading, tr("The records are MDS trips."), **columns)
        return replace(trips, crs=reading.crs)
    for holder in ("gps", "location") if {"provider_id", "telemetry_id"} & named.keys() else ():
        if {f"{holder}.lng", f"{holder}.lat"} <= named.keys():
            x, y = named[f"{holder}.lng"], named[f"{holder}.lat"]
            return _with_roles(reading, tr("The records are MDS telemetry."), **columns, x=x, y=y)
    return None
