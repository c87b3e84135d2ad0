"""The area of a download, in degrees."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import ConvexHull

from ...base.arrays import Array, spread
from ...geo.projection import Extent

_KM_A_DEGREE = 111.2


@dataclass(frozen=True)
class Outline:
    """Closed rings of (longitude, latitude). A ring inside another is a hole."""

    rings: list[Array]

    @classmethod
    def of_box(cls, box: Extent) -> Outline:
        """The four sides of an extent."""
        corners = [(box.west, box.south), (box.east, box.south), (box.east, box.north)]
        return cls([np.array([*corners, (box.west, box.north), corners[0]])])

    @classmethod
    def of_geojson(cls, geometry: dict[str, Any]) -> Outline:
        """From a Polygon or a MultiPolygon."""
        given = geometry["coordinates"]
        polygons = [given] if geometry["type"] == "Polygon" else given
        return cls([np.array(ring, dtype=float)[:, :2] for rings in polygons for ring in rings])

    @cached_property
    def hull(self) -> Array:
        """The corners of the smallest convex shape round it."""
        points = np.concatenate(self.rings)
        # QJ moves the points by a rounding error, so that a flat outline is no failure.
        corners: Array = points[ConvexHull(points, qhull_options="QJ").vertices]
        return corners

    @property
    def square_km(self) -> float:
        """The area of the hull."""
        lon, lat = self.hull.T
        east, north = (lon - lon[0]) * np.cos(np.radians(lat)), lat - lat[0]
        twice = east @ np.roll(north, 1) - north @ np.roll(east, 1)
        return float(abs(twice) / 2 * _KM_A_DEGREE**2)

    def holds(self, lon: Array, lat: Array) -> Array:
        """Which points are inside: from those, a line due east crosses an odd number of sides."""
        starts = np.concatenate([ring[:-1] for ring in self.rings])
        ends = np.concatenate([ring[1:] for ring in self.rings])
        order = np.argsort(lat)
        # Each side is paired only with the points that lie between its two latitudes.
        first, last = np.searchsorted(lat[order], np.sort([starts[:, 1], ends[:, 1]], axis=0))
        side, place = spread(last - first)
        point = order[first[side] + place]
        (x, y), (east, north) = starts[side].T, (ends - starts)[side].T
        crosses = lon[point] < x + (lat[point] - y) * east / north
        inside: Array = np.bincount(point[crosses], minlength=len(lon)) % 2 == 1
        return inside
