"""The geometry of a whole layer as flat arrays, and its way in from and out to WKB.

Shapely 1.8, which Debian 12 has, works one object at a time, and loses the M values that hold time.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..base.arrays import Array, at_any_byte, offsets, run_starts, spread
from ..base.errors import InputError
from ..base.language import tr


class Kind(IntEnum):
    """The kinds of geometry, numbered as in WKB."""

    POINT = 1
    LINE = 2
    POLYGON = 3


@dataclass(frozen=True)
class Shapes:
    """One row a vertex, in drawing order. A feature without geometry has no rows."""

    kind: Kind
    x: Array
    y: Array
    feature: Array
    #: The point, line or ring that the vertex belongs to, rising through the layer.
    part: Array
    m: Array | None = None

    @classmethod
    def points(cls, x: Array, y: Array) -> Shapes:
        """One point a feature."""
        return cls.regular(Kind.POINT, x[:, None], y[:, None])

    @classmethod
    def regular(cls, kind: Kind, x: Array, y: Array) -> Shapes:
        """Shapes from arrays of (features, vertices)."""
        feature = np.arange(x.size) // x.shape[1] if x.shape[1] > 1 else np.arange(len(x))
        return cls(kind, x.ravel(), y.ravel(), feature, feature)

    @classmethod
    def concatenate(cls, parts: Sequence[Shapes], features: Sequence[int]) -> Shapes:
        """The x and y of several runs of features, which have these many features each."""
        part_counts = [int(shapes.part.max(initial=0)) + 1 for shapes in parts]
        numbered = [
            (shapes.x, shapes.y, shapes.feature + first_feature, shapes.part + first_part)
            for shapes, first_feature, first_part in zip(
                parts, offsets(np.array(features)), offsets(np.array(part_counts))
            )
        ]
        return cls(max(shapes.kind for shapes in parts), *map(np.concatenate, zip(*numbered)))

    def take(self, rows: Array) -> Shapes:
        """These vertices alone."""
        m = None if self.m is None else self.m[rows]
        return Shapes(self.kind, self.x[rows], self.y[rows], self.feature[rows], self.part[rows], m)

    def to_wkb(self) -> Iterator[bytes]:
        """Each feature's geometry, for shapes that have one part a feature."""
        xy = np.column_stack([self.x, self.y]).astype("<f8").tobytes()
        bounds = [*np.flatnonzero(run_starts(self.feature)).tolist(), len(self.x)]
        for start, end in zip(bounds, bounds[1:]):
            counts = {Kind.POINT: (), Kind.LINE: (end - start,), Kind.POLYGON: (1, end - start)}
            head = struct.pack(f"<BI{self.kind - 1}I", 1, self.kind, *counts[self.kind])
            yield head + xy[16 * start : 16 * end]


def from_wkb(geometries: Sequence[bytes | None]) -> Shapes:
    """Decode straight-edged WKB.

    Empty geometries, and vertices that are not finite, give no rows.
    """
    blobs: Sequence[Any] = geometries if all(geometries) else [blob or b"" for blob in geometries]
    sizes = np.fromiter(map(len, blobs), dtype=np.int64, count=len(blobs))
    return from_wkb_buffer(b"".join(blobs), offsets(sizes)[:-1], sizes)


def from_wkb_buffer(data: bytes, starts: Array, sizes: Array) -> Shapes:
    """As `from_wkb`, for geometries that lie in one buffer."""
    features = np.flatnonzero(sizes)
    try:
        shapes = _decode_alike(data, starts[features], features) or _decode_each(
            data, starts[features], features
        )
    except (struct.error, ValueError, IndexError, RecursionError) as error:
        raise InputError(
            tr("A geometry is damaged or curved. Run Fix geometries or Segmentize on the layer.")
        ) from error
    finite = np.isfinite(shapes.x) & np.isfinite(shapes.y)
    return shapes if finite.all() else shapes.take(finite)


def _layout(code: int) -> tuple[int, int, bool]:
    """A type code's flat type, its numbers per vertex, and whether the last of them is M."""
    dimensions, flat = divmod(code & 0xFFFF, 1000)
    has_z = dimensions in (1, 3) or bool(code & 0x80000000)
    has_m = dimensions in (2, 3) or bool(code & 0x40000000)
    return flat, 2 + has_z + has_m, has_m


def _decode_alike(data: bytes, starts: Array, features: Array) -> Shapes | None:
    """Decode without a loop, if all are points or all are lines of one part."""
    if not len(starts) or (at_any_byte(data, "u1")[starts] != 1).any():
        return None
    integers, numbers = at_any_byte(data, "<u4"), at_any_byte(data, "<f8")
    codes = integers[starts + 1]
    flat, width, has_m = _layout(int(codes[0]))
    if (codes != codes[0]).any() or codes[0] & 0x20000000:
        return None
    if flat in (4, 5) and (integers[starts + 5] == 1).all():  # shapefiles call every line multi
        return _decode_alike(data, starts + 9, features)
    if flat == Kind.POINT:
        at, feature = starts + 5, features
    elif flat == Kind.LINE:
        counts = integers[starts + 5].astype(np.int64)
        if counts.sum() > len(data):
            raise ValueError(counts)
        line, vertex = spread(counts)
        at, feature = starts[line] + 9 + 8 * width * vertex, features[line]
    else:
        return None
    m = numbers[at + 8 * (width - 1)] if has_m else None
    return Shapes(Kind(flat), numbers[at], numbers[at + 8], feature, feature, m)


def _decode_each(data: bytes, starts: Array, features: Array) -> Shapes:
    parts: list[tuple[Kind, int, Array, bool]] = []

    def read(at: int, feature: int) -> int:
        order = "<" if data[at] else ">"
        (code,) = struct.unpack_from(order + "I", data, at + 1)
        flat, width, has_m = _layout(code)
        at += 9 if code & 0x20000000 else 5  # PostGIS puts a CRS number here

        def count() -> int:
            nonlocal at
            at += 4
            return int(struct.unpack_from(order + "I", data, at - 4)[0])

        if flat in (4, 5, 6, 7):
            for _ in range(count()):
                at = read(at, feature)
            return at
        for _ in range(count() if flat == Kind.POLYGON else 1):
            size = width * (1 if flat == Kind.POINT else count())
            vertices = np.frombuffer(data, order + "f8", size, at).reshape(-1, width)
            parts.append((Kind(flat), feature, vertices[:, [0, 1, -1]], has_m))
            at += 8 * size
        return at

    for start, number in zip(starts.tolist(), features.tolist()):
        read(start, number)
    kind = max((part[0] for part in parts), default=Kind.POINT)
    kept = [part for part in parts if part[0] == kind]
    sizes = np.array([len(part[2]) for part in kept], dtype=np.int64)
    x, y, m = np.concatenate([part[2] for part in kept] or [np.empty((0, 3))]).astype(float).T
    owner = np.repeat(np.array([part[1] for part in kept], dtype=np.int64), sizes)
    measured = bool(kept) and all(part[3] for part in kept)
    return Shapes(kind, x, y, owner, spread(sizes)[0], m if measured else None)
