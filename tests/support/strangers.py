"""Adds one awkward vehicle to a fleet, and checks that the fleet's fixes stay the same."""

import random
from datetime import datetime, timedelta, timezone
from decimal import Decimal
from importlib import import_module
from typing import NamedTuple

import numpy as np
import pytest
import toys

from rsu_plugin.api import InputError, Traces
from rsu_plugin.base.dependencies import optional
from rsu_plugin.files.tables.byte_columns import keys_of
from rsu_plugin.fixes.decoding import gathered

EIGHT = datetime(2026, 6, 1, 8, 10, tzinfo=timezone(timedelta(hours=2)))
MOMENTS = [EIGHT + timedelta(seconds=20.125 * step) for step in range(4)]
NANOSECONDS = [int(1000 * moment.timestamp()) * 10**6 + 456_789 for moment in MOMENTS]
DIGITS = [int(f"{moment:%Y%m%d%H%M%S%f}"[:17]) for moment in MOMENTS]
#: Where a stranger can be, besides among the fleet. The far places stretch a spatial index.
ELSEWHERE = [(0.0, 0.0), (-170.0, 80.0), (170.0, -80.0), (None, None)]


class Fleet(NamedTuple):
    """Vehicles that have a fix at each of the same times, and what a stranger's rows can hold."""

    ids: list
    times: list
    settings: dict
    strange_ids: list
    strange_times: list

    @property
    def rows(self):
        return [
            (vehicle, time, 12.47 + 1e-3 * step / 3, 41.88 + 1e-3 * ((step + number) % 3) / 7)
            for step, time in enumerate(self.times)
            for number, vehicle in enumerate(self.ids)
        ]


_ABROAD = [
    *(
        moment.astimezone(timezone(timedelta(hours=hours)))
        for moment in MOMENTS
        for hours in (0, -5)
    ),
    *(EIGHT.replace(tzinfo=None), EIGHT.replace(year=1970), None),
]
_NAMES = ["stranger", "\u00e9" * 30, "7.0", " ", None]
_INTEGERS = [9, -1, 2**63 - 1, None]
FLEETS = {
    "local times": Fleet(["7", "007", "b"], MOMENTS, {"hours": "8-9"}, _NAMES, _ABROAD),
    "a time zone": Fleet([1, 2, 3], MOMENTS, {"time_zone": "Asia/Tokyo"}, _INTEGERS, _ABROAD),
    "long numbers": Fleet([2**60 + 1, 2**60 + 2], NANOSECONDS, {}, _INTEGERS, _INTEGERS),
    "digits": Fleet(["a", "b"], DIGITS, {"time_format": "%Y%m%d%H%M%S%f"}, _NAMES, _INTEGERS),
    "a date or not": Fleet(
        [1, 2], [20260601081000 + step for step in range(4)], {"time_format": "ns"}, [9], [None]
    ),
}
#: For the formats whose columns have no type. The first are equal to ids, but are spelt otherwise.
_ANY_ID = [Decimal("1.0"), True, np.float32(9), "x" * 100]
_ANY_TIME = [0.5, -1.5, "soon", "13/03/2026", "1e999", EIGHT.replace(year=9999), EIGHT.date()]


def with_strangers(fleet, typed):
    """Yield the fleet's rows with one more vehicle, for each value that its id or time can have."""
    draw = random.Random(1)
    ids = fleet.strange_ids + ([] if typed else _ANY_ID)
    times = fleet.strange_times + ([] if typed else _ANY_TIME)
    for number, vehicle in enumerate(ids):
        for start in (0, draw.randrange(1, len(fleet.rows) + 1)):
            # Some have every odd time at once, and some a single one.
            own = times if start == 0 and number % 2 == 0 else [draw.choice(times)]
            places = [*ELSEWHERE, *(row[2:] for row in fleet.rows[:2])]
            rows = fleet.rows
            rows[start:start] = [(vehicle, time, *draw.choice(places)) for time in own]
            yield rows


def fixes_of(ids, core="rsu_plugin", **settings):
    """Return each of these vehicles' fixes, to the last bit and in the order that they are read.

    The plugin has its own copy of the `core` package, which alone takes its layers.
    """
    read = import_module(f"{core}.fixes.private_reader").PrivateReader
    reader = read(Traces(**settings), toys.Log().feedback, needs_crs=True)
    fixes, _ = gathered(job.run() for job in reader.jobs())
    keys = keys_of(np.array([str(vehicle).encode() for vehicle in ids]))
    return [np.array(fixes.take(fixes.vehicle == key).columns[1:]).T.tolist() for key in keys]


def check_no_stranger_matters(fleet, stored, typed=True, **more):
    """Read the fleet alone, and with each stranger. `stored` turns rows into settings."""
    alone = fixes_of(fleet.ids, **stored(fleet.rows), **fleet.settings, **more)
    assert [len(own) for own in alone] == [len(fleet.times)] * len(fleet.ids)
    for rows in with_strangers(fleet, typed):
        strange = [row for row in rows if row not in fleet.rows]
        assert fixes_of(fleet.ids, **stored(rows), **fleet.settings, **more) == alone, strange


def refused(ids, **settings):
    """Return the message with which a private plan stops."""
    with pytest.raises(InputError) as error:
        fixes_of(ids, **settings)
    return str(error.value)


def as_text(value):
    return "" if value is None else value.isoformat() if isinstance(value, datetime) else str(value)


def type_of(rows, column):
    return next(type(row[column]) for row in rows if row[column] is not None)


def write_layer(path, driver, rows):
    """Write points with GDAL. A shapefile has no type for a time, or for 19 digits."""
    kinds = {str: "str", int: "int", datetime: "datetime"}
    fields = {name: kinds[type_of(rows, at)] for at, name in enumerate(("vehicle", "time"))}
    if driver == "ESRI Shapefile":
        short = [len(as_text(row[1])) < 19 for row in rows if row[1] not in _INTEGERS]
        fields = {"vehicle": "str", "time": fields["time"] if all(short) else "str"}
        rows = [row for row in rows if row[1] != 2**63 - 1]
    if driver == "FlatGeobuf":  # whose index has no place for a feature without geometry
        rows = [(*row[:2], row[2] or 0.0, row[3] or 0.0) for row in rows]
    records = [
        (
            {
                name: value if value is None or fields[name] == "int" else as_text(value)
                for name, value in zip(fields, row)
            },
            None if row[2] is None else row[2:],
        )
        for row in rows
    ]
    (_with_osgeo if optional("osgeo.ogr") else _with_fiona)(str(path), driver, fields, records)
    return path


def _with_osgeo(path, driver, fields, records):
    from osgeo import ogr, osr

    if ogr.GetDriverByName(driver) is None:
        pytest.skip(f"this GDAL has no driver for {driver}")
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    options = ["ENCODING=UTF-8"] if driver == "ESRI Shapefile" else []
    dataset = ogr.GetDriverByName(driver).CreateDataSource(path)
    layer = dataset.CreateLayer("fixes", crs, ogr.wkbPoint, options)
    kinds = {"str": ogr.OFTString, "int": ogr.OFTInteger64, "datetime": ogr.OFTDateTime}
    for name, kind in fields.items():
        layer.CreateField(ogr.FieldDefn(name, kinds[kind]))
    layer.StartTransaction()
    for values, place in records:
        feature = ogr.Feature(layer.GetLayerDefn())
        for name, value in values.items():
            feature.SetField(name, value)
        if place:
            feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT({!r} {!r})".format(*place)))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def _with_fiona(path, driver, fields, records):
    import fiona

    schema = {"geometry": "Point", "properties": fields}
    options = {"layer": "fixes"} if driver == "GPKG" else {"encoding": "utf-8"}
    with fiona.open(path, "w", driver, schema, "EPSG:4326", **options) as layer:
        layer.writerecords(
            {"properties": values, "geometry": place and {"type": "Point", "coordinates": place}}
            for values, place in records
        )
