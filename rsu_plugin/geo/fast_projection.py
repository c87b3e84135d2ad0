"""A polynomial that stands in for a projection over one city, many times faster than PROJ."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from .projection import Extent, Plane, transform

#: Metres. A polynomial that is further than this from PROJ at any test point is not used.
TOLERANCE = 0.0002
_BLOCK = 16_384  # points at a time, so that the powers stay in the processor's cache


@dataclass(frozen=True)
class Projector:
    """A projection from `crs` to the plane: by polynomial inside `box`, and by PROJ elsewhere."""

    crs: str | None
    plane: Plane
    box: Extent | None = None
    #: (terms, 2): the weights of `_terms` for east and for north.
    weights: Array | None = None
    degree: int = 0

    @classmethod
    def fitted(cls, crs: str | None, plane: Plane, area: Extent) -> Projector:
        """Fit the lowest degree that is accurate over `area` on the plane, or else use PROJ."""
        exact = cls(crs, plane)
        if crs is None or plane.crs is None or crs == plane.crs:
            return exact
        east, north = area.mesh(5)
        box = Extent.of(*transform(east / plane.scale, north / plane.scale, plane.crs, crs))
        if not np.isfinite(box).all():
            return exact
        nodes, tests = box.mesh(13), box.mesh(48)
        at_nodes, at_tests = np.array(exact(*nodes)), np.array(exact(*tests))
        if not np.isfinite(at_tests).all() or not np.isfinite(at_nodes).all():
            return exact
        for degree in range(3, 8):
            weights = np.linalg.lstsq(_terms(*nodes, box, degree).T, at_nodes.T, rcond=None)[0]
            fitted = cls(crs, plane, box, weights, degree)
            if np.hypot(*(np.array(fitted(*tests)) - at_tests)).max() < TOLERANCE:
                return fitted
        return exact

    def __call__(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Project the coordinates to metres east and north on the plane."""
        if self.box is None or self.weights is None:
            return self.plane.project(x, y, self.crs)
        projected = np.empty((2, len(x)))
        with np.errstate(all="ignore"):  # wild coordinates overflow, and are replaced below
            for start in range(0, len(x), _BLOCK):
                block = slice(start, start + _BLOCK)
                terms = _terms(x[block], y[block], self.box, self.degree)
                np.einsum("tk,tn->kn", self.weights, terms, out=projected[:, block])
        outside = np.flatnonzero(~self.box.holds(x, y))
        if len(outside):
            projected[:, outside] = self.plane.project(x[outside], y[outside], self.crs)
        return projected[0], projected[1]


def _terms(x: Array, y: Array, box: Extent, degree: int) -> Array:
    """Return 1, u, v, uu, uv, ... as (terms, points). u and v run from 0 to 1 across the box."""
    u = (x - box.west) / (box.east - box.west)
    v = (y - box.south) / (box.north - box.south)
    terms = np.empty(((degree + 1) * (degree + 2) // 2, len(x)))
    terms[0] = 1
    for power in range(1, degree + 1):
        start = power * (power + 1) // 2
        np.multiply(terms[start - power : start], u, out=terms[start : start + power])
        np.multiply(terms[start - 1], v, out=terms[start + power])
    return terms
