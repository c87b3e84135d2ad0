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
    """Return each point, line or polygon that has enough vertices, after its feature's number."""
    starts = np.flatnonzero(run_starts(shapes.part))
    runs = np.split(np.column_stack([shapes.x, shapes.y]), starts)[1:]
    features = shapes.feature[starts].tolist()
    if shapes.kind == Kind.POINT:
        return [(feature, geometry.Point(run[0])) for feature, run in zip(features, runs)]
    if shapes.kind == Kind.LINE:
        return [(at, geometry.LineString(run)) for at, run in zip(features, runs) if len(run) > 1]
    is_hole = np.zeros(len(starts), dtype=bool) if shapes.hole is None else shapes.hole[starts]
    shells = np.flatnonzero(~is_hole).tolist()
    polygons: list[tuple[int, BaseGeometry]] = []
    for at, end in zip(shells, [*shells[1:], len(runs)]):
        if len(runs[at]) > 3:
            holes = [ring for ring in runs[at + 1 : end] if len(ring) > 3]
            polygons.append((features[at], geometry.Polygon(runs[at], holes)))
    return polygons


def geometries_of(shapes: Shapes, features: int) -> list[BaseGeometry | None]:
    """Return one shapely geometry for each feature, or None for a feature that has none."""
    parts: list[list[BaseGeometry]] = [[] for _ in range(features)]
    for feature, part in parts_of(shapes):
        parts[feature].append(part)
    return [_MULTI[shapes.kind](own) if own[1:] else next(iter(own), None) for own in parts]


def repair_polygon(polygon: Any) -> list[Any]:
    """Return the valid polygons that cover a polygon whose rings cross or touch."""

    def enclosed(ring: Any) -> Any:
        return ops.unary_union(list(ops.polygonize(ops.unary_union(geometry.LineString(ring)))))

    area = enclosed(polygon.exterior.coords)
    for hole in polygon.interiors:
        area = area if area.is_empty else area.difference(enclosed(hole.coords))
    return [part for part in getattr(area, "geoms", [area]) if part.area > 0]


def inside(polygons: Iterable[Any], x: Array, y: Array) -> Array:
    """Mark the points that lie in any of the polygons, which may overlap."""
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
