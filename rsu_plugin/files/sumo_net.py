"""Where a SUMO network lies on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.language import tr
from ..base.settings import FilePath
from ..geo.projection import WGS84, Extent, known_crs
from .archives import find_files
from .tables.byte_columns import numbers_of
from .tables.xml import xml_stream

#: Metres in a degree, at the equator, in SUMO's simple projection.
_SIMPLE_EAST, _SIMPLE_NORTH = 111_320.0, 111_136.0


@dataclass(frozen=True)
class Net:
    """Where a SUMO network lies: its coordinates plus `shift` are in `crs`."""

    shift: tuple[float, float]
    crs: str | None
    #: The network's extent, in network coordinates.
    bounds: Extent | None
    #: Whether they are in SUMO's simple projection, which no CRS describes. `crs` is then WGS 84.
    is_simple: bool

    def on_the_map(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Convert network coordinates to `crs`. With no CRS they stay as they are."""
        if self.crs is not None:
            x, y = x + self.shift[0], y + self.shift[1]
        return simple_in_degrees(x, y) if self.is_simple else (x, y)


def read_net(path: FilePath) -> Net:
    """Read the `location` element of a .net.xml file."""
    file = find_files(path)[0]
    location = dict(xml_stream.first_elements(file, "location")).get("location", {})
    try:
        east, north = map(float, location["netOffset"].split(",")[:2])
        projection = location["projParameter"]
    except (KeyError, ValueError) as error:
        raise InputError(
            tr('SUMO_NET "{name}" has no location element. Give the .net.xml file.', name=file.name)
        ) from error
    try:
        crs = known_crs(_projection_crs(projection, _box(location.get("origBoundary", ""))))
    except InputError as error:
        raise InputError(
            tr(
                'SUMO_NET "{name}" has the projection "{projection}", which cannot be used. Run '
                "SUMO with --fcd-output.geo, and leave SUMO_NET empty.",
                name=file.name,
                projection=projection[:80],
            )
        ) from error
    return Net((-east, -north), crs, _box(location.get("convBoundary", "")), projection == "-")


def _box(text: str) -> Extent | None:
    numbers = numbers_of(np.array(text.split(","), dtype=object))
    return Extent(*numbers.tolist()) if len(numbers) == 4 and np.isfinite(numbers).all() else None


def _projection_crs(projection: str, original: Extent | None) -> str | None:
    """Turn SUMO's name of a projection into a CRS, in the zone of the original data's middle."""
    if projection in ("!", "-"):
        return None if projection == "!" else WGS84
    if original is None or projection not in ("UTM", "DHDN", "DHDN_UTM"):
        return projection
    middle = (original.west + original.east) / 2
    if projection == "DHDN":
        zone = int(middle / 3)
        return f"+proj=tmerc +lon_0={3 * zone} +x_0={zone * 10**6 + 500_000} +datum=potsdam"
    lon = (middle - 500_000) / 10**6 * 3 if projection == "DHDN_UTM" else middle
    # Always the northern zone, with negative northings south of the equator.
    return f"+proj=utm +zone={int(lon + 180) // 6 + 1} +datum=WGS84"


def simply_projected(lon: Array, lat: Array) -> tuple[Array, Array]:
    """Convert degrees to SUMO's simple projection, before the network's offset."""
    return lon * _SIMPLE_EAST * np.cos(np.radians(lat)), lat * _SIMPLE_NORTH


def simple_in_degrees(x: Array, y: Array) -> tuple[Array, Array]:
    """Convert SUMO's simple projection, without the network's offset, to degrees."""
    lat = y / _SIMPLE_NORTH
    return x / _SIMPLE_EAST / np.cos(np.radians(lat)), lat
