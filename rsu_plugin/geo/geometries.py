"""Shapes as shapely's objects, in the spelling that its versions 1.7 to 2 share."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from importlib import import_module
from typing import Any, Callable

import numpy as np
import shapely
from shapely import geometry, ops
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Array, run_starts
from .shapes import Kind, Shapes

_MULTI: dict[Kind, Callable[[list[Any]], BaseGeometry]] = {
    Kind.POINT: geometry.MultiPoint,
    Kind.LINE: geometry.MultiLineString,
    Kind.POLYGON: geometry.MultiPolygon,
}


#: A prepared geometry builds its index on first use, which two threads must not do at once.
_ONE_THREAD = threading.Lock()


def parts_of(shapes: Shapes) -> list[tuple[int, BaseGeometry]]:
    """Every point, line or polygon that has enough vertices, with the number of its feature."""
    starts = np.flatnonzero(run_starts(shapes.part))
    runs = np.split(np.column_stack([shapes.x, shapes.y]), starts)[1:]
    features = shapes.feature[starts].tolist()
    if shapes.kind == Kind.POINT:
        return [(feature, geometry.Point(run[0])) for feature, run in zip(features, runs)]
    if shapes.kind == Kind.LINE:
        return [(at, geometry.LineString(run)) for at, run in zip(features, runs) if len(run) > 1]
    is_hole = np.zeros(len(starts), dtype=bool) if shapes.hole is None else shapes.hole[starts]
    shells = np.flatnonzero(~is_hole).tolist()
    return [
        (features[at], geometry.Polygon(runs[at], [it for it in runs[at + 1 : end] if len(it) > 3]))
        for at, end in zip(shells, [*shells[1:], len(runs)])
        if len(runs[at]) > 3
    ]


def geometries_of(shapes: Shapes, features: int) -> list[BaseGeometry | None]:
    """One geometry for each of so many features; None where it has none."""
    parts: list[list[BaseGeometry]] = [[] for _ in range(features)]
    for feature, part in parts_of(shapes):
        parts[feature].append(part)
    return [_MULTI[shapes.kind](own) if own[1:] else next(iter(own), None) for own in parts]


def mended(polygon: Any) -> list[Any]:
    """The valid polygons that one with crossing or touching rings stands for."""

    def enclosed(ring: Any) -> Any:
        return ops.unary_union(list(ops.polygonize(ops.unary_union(geometry.LineString(ring)))))

    area = enclosed(polygon.exterior.coords)
    for hole in polygon.interiors:
        area = area if area.is_empty else area.difference(enclosed(hole.coords))
    return [it for it in getattr(area, "geoms", [area]) if it.area > 0]


def inside(polygons: Iterable[Any], x: Array, y: Array) -> Array:
    """Which points lie in any of the polygons, which may overlap."""
    found = np.zeros(len(x), dtype=bool)
    for polygon in polygons:
        near = np.flatnonzero(_within(polygon.bounds, x, y) & ~found)
        if len(near):
            with _ONE_THREAD:
                found[near] = _contains(polygon, x[near], y[near])
    return found


def _within(bounds: tuple[float, ...], x: Array, y: Array) -> Array:
    west, south, east, north = bounds
    return (x >= west) & (x <= east) & (y >= south) & (y <= north)


def _contains(polygon: Any, x: Array, y: Array) -> Array:
    if not hasattr(shapely, "contains_xy"):
        return import_module("shapely.vectorized").contains(polygon, x, y)
    shapely.prepare(polygon)
    return np.asarray(shapely.contains_xy(polygon, x, y))
