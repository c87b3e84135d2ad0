"""3D buildings, seen from above: floors and roofs are areas, and upright faces are lines."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from shapely import ops
from shapely.geometry.base import BaseGeometry

from ..base.arrays import run_starts, same_as_next
from ..base.feedback import Feedback
from ..geo.geometries import parts_of
from ..geo.shapes import Kind, Shapes
from ..geo.wkb import from_wkb

#: Metres. A face that lies this near a straight line is upright, but for rounding.
_UPRIGHT = 0.002


def ground_plans(faces: Shapes, feedback: Feedback) -> Shapes:
    """Leave out the faces that have no area. Fill in a building that has only upright faces.

    The rings are closed, and in metres. Faces that overlap or touch shade as one block later.
    """
    if not len(faces.x):
        return faces
    opens = run_starts(faces.part) & ~faces.holes
    starts, face = np.flatnonzero(opens), np.cumsum(opens) - 1
    # Each corner is seen from its face's first one, so the triangles of a line have no area.
    corner = faces.x - faces.x[starts][face] + 1j * (faces.y - faces.y[starts][face])
    triangles = np.abs((np.conj(corner) * np.roll(corner, -1)).imag) * same_as_next(faces.part)
    length = np.maximum.reduceat(np.abs(corner), starts)
    is_upright = np.bincount(face, triangles) <= 2 * _UPRIGHT * length
    kept = faces.take(~is_upright[face])
    has_several = np.bincount(faces.feature[starts])[faces.feature] > 2
    is_hollow = has_several & ~np.isin(faces.feature, kept.feature)
    if not is_hollow.any():
        return kept
    walls: list[list[BaseGeometry]] = [[] for _ in range(int(faces.feature.max()) + 1)]
    for feature, line in parts_of(replace(faces.take(is_hollow), kind=Kind.LINE)):
        walls[feature].append(line)
    return Shapes.concatenate([kept, from_wkb([_enclosed(own, feedback) for own in walls])], [0, 0])


def _enclosed(walls: list[BaseGeometry], feedback: Feedback) -> bytes | None:
    """Return the WKB of the area that these lines enclose."""
    if not walls:
        return None
    feedback.check()
    return bytes(ops.unary_union(list(ops.polygonize(ops.unary_union(walls)))).wkb)
