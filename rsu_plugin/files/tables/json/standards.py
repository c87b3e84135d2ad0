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
#: When the message was made, or else when the pilot's server got it.
_BSM_TIMES = ("recordGeneratedAt", "generatedAt", "odeReceivedAt", "receivedAt")
#: Every one of them is optional but the entity's own id, which may only count the entities.
_GTFS_IDS = (
    *("vehicle.vehicle.id", "vehicle.vehicle.label", "vehicle.vehicle.license_plate"),
    *("vehicle.vehicle.licensePlate", "vehicle.trip.trip_id", "vehicle.trip.tripId", "id"),
)


def refuse_takeout(name: str, head: str) -> None:
    """Google has changed its layout several times, and it holds one person's visits."""
    if _TAKEOUT.search(head):
        raise InputError(
            tr(
                'File "{name}" is a location history from Google Takeout or Timeline, which is '
                "not read. Convert it to GPX, or to a CSV file with a time, a longitude and a "
                "latitude in each row. For Records.json, location-history-json-converter does so.",
                name=name,
            )
        )


def by_standard(reading: JsonReading) -> JsonReading:
    """With the roles fixed, if the records follow a standard."""
    return _safety_messages(reading) or _gtfs_realtime(reading) or _mds(reading) or reading


def _ending(reading: JsonReading, *endings: str) -> list[Column]:
    """The columns whose names end so, in the order of the endings."""
    return [
        column
        for ending in endings
        for column in reading.layout.columns
        if f".{column.name}".lower().endswith(f".{ending}".lower()) and column.places
    ]


def _fixed(reading: JsonReading, note: str, **columns: Column) -> JsonReading:
    made = [column for column in columns.values() if column not in reading.layout.columns]
    roles = {role: column.name for role, column in columns.items()}
    return replace(reading.with_columns(*made), crs=WGS84, roles=roles, offers={}, notes=(note,))


def _places(columns: list[Column]) -> tuple[Place, ...]:
    return tuple(column.places[0] for column in columns)


def _safety_messages(reading: JsonReading) -> JsonReading | None:
    """SAE J2735, in its own units or in degrees."""
    ids = _ending(reading, "coreData.id")
    x = _ending(reading, "coreData.position.longitude", "coreData.long")
    y = _ending(reading, "coreData.position.latitude", "coreData.lat")
    if not (ids and x and y):
        return None
    columns = {
        "id": ids[0] if len(ids) == 1 else Column("vehicle_id", _places(ids)),
        "x": Column("longitude", _places(x), partial(_degrees, limit=180)),
        "y": Column("latitude", _places(y), partial(_degrees, limit=90)),
    }
    # A log arrives hours late, and says when it was made. A message heard live may not say so.
    if times := _ending(reading, *_BSM_TIMES):
        columns["time"] = Column("time", _places(times), _without_zone_names)
    note = tr(
        "The records are Basic Safety Messages. A vehicle may change its id in them, and then "
        "counts as several."
    )
    if times:
        note += " " + tr('The time is that of "{name}".', name=times[0].name)
    if times[1:]:
        note += " " + tr('Where that is empty, "{name}" is used.', name=times[1].name)
    return _fixed(reading, note, **columns)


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
    """Java writes `Z[UTC]` after a time, and the Tampa pilot `[ET]`."""
    return [it.partition("[")[0].rstrip() if isinstance(it, str) else it for it in values]


def _gtfs_realtime(reading: JsonReading) -> JsonReading | None:
    """Fields that the first feeds lack are looked for too."""
    x = _ending(reading, "vehicle.position.longitude")
    y = _ending(reading, "vehicle.position.latitude")
    if not (x and y) or len(x[0].places[0].path) != 3:
        return None
    level, path = x[0].places[0]
    steps = reading.layout.steps
    in_feed = bool(steps) and str(steps[-1].path[-1:]).lower() in ("('entity',)", "('entities',)")
    if not in_feed and not _ending(reading, "vehicle.timestamp"):
        return None

    def keys(name: str) -> tuple[str, ...]:  # .NET writes each with a capital
        return tuple(
            it[0].upper() + it[1:] if path[0] == "Vehicle" else it for it in name.split(".")
        )

    times = [Place(level, keys("vehicle.timestamp"))]
    if in_feed:
        times.append(Place(level - 1, (*steps[-1].path[:-1], *keys("header.timestamp"))))
    return _fixed(
        reading,
        tr("The records are GTFS-realtime. A vehicle with no time has that of its feed."),
        id=Column("vehicle_id", tuple(Place(level, keys(name)) for name in _GTFS_IDS)),
        time=Column("time", tuple(times), _protobuf_times),
        x=x[0],
        y=y[0],
    )


def _protobuf_times(values: Values) -> Values:
    """Zero is the default of a time that is not set. JavaScript splits 64 bits in two."""
    times = (it.get("low") if isinstance(it, dict) else it for it in values)
    return [None if it in (0, "0") else it for it in times]


def _mds(reading: JsonReading) -> JsonReading | None:
    """Trips with their routes, and telemetry."""
    named = {column.name: column for column in reading.layout.columns}
    if not {"device_id", "timestamp"} <= named.keys():
        return None
    columns = {"id": named["device_id"], "time": named["timestamp"]}
    if reading.layout.geometry and reading.layout.steps[-1:]:
        if reading.layout.steps[-1].path != ("route", "features"):
            return None
        return replace(
            _fixed(reading, tr("The records are MDS trips."), **columns), crs=reading.crs
        )
    for holder in ("gps", "location") if {"provider_id", "telemetry_id"} & named.keys() else ():
        if {f"{holder}.lng", f"{holder}.lat"} <= named.keys():
            x, y = named[f"{holder}.lng"], named[f"{holder}.lat"]
            return _fixed(reading, tr("The records are MDS telemetry."), **columns, x=x, y=y)
    return None
