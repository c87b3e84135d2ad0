"""The area of a download, in degrees."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon, Polygon, box, shape

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.language import tr
from ...geo.geometries import inside
from ...geo.projection import Extent

_KM_A_DEGREE = 111.2


@dataclass(frozen=True)
class Outline:
    """The outline of an area, as shapely polygons of (longitude, latitude)."""

    polygons: list[Polygon]

    @classmethod
    def of_box(cls, extent: Extent) -> Outline:
        """Make the outline of a box."""
        return cls([box(*extent)])

    @classmethod
    def of_geojson(cls, geometry: dict[str, Any]) -> Outline:
        """Make the outline of a GeoJSON Polygon or MultiPolygon."""
        area = shape(geometry)
        return cls(list(getattr(area, "geoms", [area])))

    @cached_property
    def hull(self) -> Array:
        """The corners of the outline's convex hull."""
        hull = MultiPolygon(self.polygons).convex_hull
        return np.array(getattr(hull, "exterior", hull).coords)[:-1, :2]

    @property
    def square_km(self) -> float:
        """The area of the hull."""
        lon, lat = self.hull.T
        east, north = (lon - lon[0]) * np.cos(np.radians(lat)), lat - lat[0]
        twice = east @ np.roll(north, 1) - north @ np.roll(east, 1)
        return float(abs(twice) / 2 * _KM_A_DEGREE**2)

    def holds(self, lon: Array, lat: Array) -> Array:
        """Mark the points that are inside the outline."""
        return inside(self.polygons, lon, lat)


def parse_extent(extent: str) -> Extent:
    """Read `EXTENT`, which is written as west,east,south,north."""
    try:
        west, east, south, north = map(float, extent.split(","))
    except ValueError:
        west = east = south = north = 0
    if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
        raise InputError(
            tr(
                'EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in '
                "QGIS.",
                extent=extent,
            )
        )
    return Extent(west, south, east, north)
