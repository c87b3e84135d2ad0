"""The geometry of a whole layer as flat arrays, so that no object is made for each fix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..base.arrays import Array, offsets, run_starts, spread


class Kind(IntEnum):
    """The kinds of geometry, numbered as in WKB."""

    POINT = 1
    LINE = 2
    POLYGON = 3


@dataclass(frozen=True)
class Shapes:
    """The vertices of a layer, one a row, in drawing order. An empty feature has no rows."""

    kind: Kind
    x: Array
    y: Array
    feature: Array
    #: The point, line or ring that the vertex belongs to, rising through the layer.
    part: Array
    m: Array | None = None
    #: For polygons: whether the vertex's ring is a hole in the outer ring before it.
    hole: Array | None = None
    #: For lines: the heights, if there are any. NaN in a line that has none.
    z: Array | None = None

    @classmethod
    def points(cls, x: Array, y: Array) -> Shapes:
        """Make one point for each feature."""
        return cls.regular(Kind.POINT, x[:, None], y[:, None])

    @classmethod
    def lines(cls, lines: Sequence[Sequence[Sequence[float]]]) -> Shapes:
        """Make one line a feature, from a list of (x, y) for each."""
        feature = spread(np.array([len(line) for line in lines], dtype=np.int64))[0]
        x, y = np.array([point for line in lines for point in line], dtype=float).reshape(-1, 2).T
        return cls(Kind.LINE, x, y, feature, feature)

    @classmethod
    def regular(cls, kind: Kind, x: Array, y: Array) -> Shapes:
        """Make shapes with equally many vertices, from arrays of (features, vertices)."""
        feature = np.arange(x.size) // x.shape[1] if x.shape[1] > 1 else np.arange(len(x))
        return cls(kind, x.ravel(), y.ravel(), feature, feature)

    @classmethod
    def concatenate(cls, parts: Sequence[Shapes], features: Sequence[int]) -> Shapes:
        """Join shapes end to end, given each one's number of features. M values are dropped."""
        part_counts = [int(shapes.part.max(initial=0)) + 1 for shapes in parts]
        numbered = [
            (shapes.x, shapes.y, shapes.feature + first_feature, shapes.part + first_part)
            for shapes, first_feature, first_part in zip(
                parts, offsets(np.array(features)), offsets(np.array(part_counts))
            )
        ]
        x, y, feature, part = map(np.concatenate, zip(*numbered))
        kind = max(shapes.kind for shapes in parts)
        hole = np.concatenate([shapes.holes for shapes in parts]) if kind == Kind.POLYGON else None
        z = None
        if any(shapes.z is not None for shapes in parts):
            z = np.concatenate([np.nan * run.x if run.z is None else run.z for run in parts])
        return cls(kind, x, y, feature, part, hole=hole, z=z)

    @property
    def holes(self) -> Array:
        """A flag for each vertex: whether it is on an inner ring of a polygon."""
        return np.zeros(len(self.x), dtype=bool) if self.hole is None else self.hole

    def take(self, rows: Array) -> Shapes:
        """Return the shapes with only these vertices."""
        m, hole, z = (None if axis is None else axis[rows] for axis in (self.m, self.hole, self.z))
        x, y, feature, part = (column[rows] for column in (self.x, self.y, self.feature, self.part))
        return Shapes(self.kind, x, y, feature, part, m, hole, z)

    def is_one_vertex_each(self, features: int) -> bool:
        """Tell whether each of this many features has exactly one vertex."""
        return len(self.x) == features and bool(run_starts(self.feature).all())


def cut_segments(x: Array, y: Array, longest: float) -> tuple[Array, Array, Array]:
    """Cut (segments, 2) into pieces of at most this length. Return x, y and each one's segment."""
    pieces = np.ceil(np.hypot(np.diff(x), np.diff(y))[:, 0] / longest).astype(np.int64).clip(1)
    segment, place = spread(pieces)
    share = (place[:, None] + np.arange(2)) / pieces[segment, None]
    x, y = (axis[segment, :1] * (1 - share) + axis[segment, 1:] * share for axis in (x, y))
    return x, y, segment


def feature_boxes(x: Array, y: Array, feature: Array) -> tuple[Array, Array, Array, Array]:
    """Return the west, south, east and north of each feature that has a vertex."""
    starts = np.flatnonzero(run_starts(feature))
    west, east = np.minimum.reduceat(x, starts), np.maximum.reduceat(x, starts)
    south, north = np.minimum.reduceat(y, starts), np.maximum.reduceat(y, starts)
    return west, south, east, north
