"""Decoding WKB into shapes.

Not by shapely, which in 1.8 makes an object for each fix, and loses the M values that hold time.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Array, at_any_byte, offsets, spread
from ..base.errors import InputError
from ..base.language import tr
from .shapes import Kind, Shapes

#: WKB's types besides those of `Kind`.
_MULTI_POINT, _MULTI_LINE, _COLLECTION, _MULTI_CURVE, _TRIANGLE = 4, 5, 7, 11, 17
#: MultiPolygon, MultiSurface, PolyhedralSurface and TIN, which are all lists of faces.
_SURFACES = (6, 12, 15, 16)
#: The flags that PostGIS adds to a type.
_HAS_Z, _HAS_M, _HAS_SRID = 0x80000000, 0x40000000, 0x20000000


def from_wkb(geometries: Sequence[bytes | None]) -> Shapes:
    """Decode straight-edged WKB.

    A 3D surface gives each of its faces as a polygon. Empty geometries, and vertices that are not
    finite, give no rows.
    """
    blobs: Sequence[Any] = geometries if all(geometries) else [blob or b"" for blob in geometries]
    sizes = np.fromiter(map(len, blobs), dtype=np.int64, count=len(blobs))
    return from_wkb_buffer(b"".join(blobs), offsets(sizes)[:-1], sizes)


def from_wkb_buffer(data: bytes, starts: Array, sizes: Array) -> Shapes:
    """Decode straight-edged WKB geometries that lie in one buffer, at these starts and sizes."""
    features = np.flatnonzero(sizes)
    try:
        given = data, starts[features], features
        shapes = _decode_simple(*given) or _decode_polygons(*given) or _decode_each(*given)
    except (struct.error, ValueError, IndexError, RecursionError) as error:
        raise InputError(
            tr(
                "A geometry is damaged or curved. Run Fix geometries or Segmentize by maximum "
                "angle on the layer."
            )
        ) from error
    finite = np.isfinite(shapes.x) & np.isfinite(shapes.y)
    return shapes if finite.all() else shapes.take(finite)


def srid_of(blob: bytes) -> int:
    """Return the number of the CRS that PostGIS has put in a geometry, or 0."""
    code, number = struct.unpack_from("<II" if blob[0] else ">II", blob, 1)
    return int(number) if code & _HAS_SRID else 0


def _parse_type(code: int) -> tuple[int, int, bool]:
    """Return a type code's 2D type, its numbers per vertex, and whether the last of them is M."""
    dimensions, flat = divmod(code & 0xFFFF, 1000)
    has_z = dimensions in (1, 3) or bool(code & _HAS_Z)
    has_m = dimensions in (2, 3) or bool(code & _HAS_M)
    return Kind.POLYGON if flat == _TRIANGLE else flat, 2 + has_z + has_m, has_m


def _decode_simple(data: bytes, starts: Array, features: Array) -> Shapes | None:
    """Decode without a loop, if all are points or all are lines of one part."""
    if not len(starts) or (at_any_byte(data, "u1")[starts] != 1).any():
        return None
    integers, numbers = at_any_byte(data, "<u4"), at_any_byte(data, "<f8")
    codes = integers[starts + 1]
    flat, width, has_m = _parse_type(int(codes[0]))
    if (codes != codes[0]).any() or codes[0] & _HAS_SRID:
        return None
    if flat in (_MULTI_POINT, _MULTI_LINE) and (integers[starts + 5] == 1).all():
        # Shapefiles call every line multi.
        return _decode_simple(data, starts + 9, features)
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
    z = numbers[at + 16] if flat == Kind.LINE and width - has_m > 2 else None
    return Shapes(Kind(flat), numbers[at], numbers[at + 8], feature, feature, m, z=z)


def _decode_polygons(data: bytes, starts: Array, features: Array) -> Shapes | None:
    """Decode a ring of every feature at a time, if all are polygons with the same dimensions."""
    if not len(starts) or (at_any_byte(data, "u1")[starts] != 1).any():
        return None
    integers, numbers = at_any_byte(data, "<u4"), at_any_byte(data, "<f8")
    codes = integers[starts + 1]
    types = {code: _parse_type(code) for code in np.unique(codes).tolist()}
    widths = {width for _, width, _ in types.values()}
    flat_types = {flat for flat, _, _ in types.values()}
    has_srid = any(code & _HAS_SRID for code in types)
    if len(widths) > 1 or flat_types - {Kind.POLYGON, *_SURFACES} or has_srid:
        return None
    multi_codes = [code for code, (flat, _, _) in types.items() if flat in _SURFACES]
    size, several = 8 * widths.pop(), np.isin(codes, multi_codes)
    polygons_left = np.where(several, integers[starts + 5].astype(np.int64), 1)
    at, rings_left = starts + 9 * several, np.zeros(len(starts), dtype=np.int64)
    rings = [(at[:0], at[:0], at[:0], several[:0])]  # the start, vertices, feature, and if a hole
    active = np.flatnonzero(polygons_left)
    while len(active):
        is_hole = rings_left[active] > 0
        opening = active[~is_hole]
        if not np.isin(
            (integers[at[opening] + 1] & 0xFFFF) % 1000, (Kind.POLYGON, _TRIANGLE)
        ).all():
            return None  # a MultiSurface may hold curves
        rings_left[opening] = integers[at[opening] + 5]
        at[opening], polygons_left[opening] = at[opening] + 9, polygons_left[opening] - 1
        ring, is_hole = active[rings_left[active] > 0], is_hole[rings_left[active] > 0]
        vertices = integers[at[ring]].astype(np.int64)
        rings.append((at[ring] + 4, vertices, features[ring], is_hole))
        at[ring], rings_left[ring] = at[ring] + 4 + size * vertices, rings_left[ring] - 1
        active = active[polygons_left[active] + rings_left[active] > 0]
    first, counts, owner, hole = map(np.concatenate, zip(*rings))
    if counts.sum() > len(data):
        raise ValueError(counts)
    order = np.lexsort((first, owner))
    part, vertex = spread(counts[order])
    where = first[order][part] + size * vertex
    x, y = numbers[where], numbers[where + 8]
    return Shapes(Kind.POLYGON, x, y, owner[order][part], part, None, hole[order][part])


class _Part(NamedTuple):
    """A point, a line or a ring."""

    kind: Kind
    feature: int
    #: (vertices, 4): x, y, m and z.
    columns: Array
    has_m: bool
    is_hole: bool
    has_z: bool


def _decode_each(data: bytes, starts: Array, features: Array) -> Shapes:
    parts: list[_Part] = []

    def read(at: int, feature: int) -> int:
        order = "<" if data[at] else ">"
        (code,) = struct.unpack_from(order + "I", data, at + 1)
        flat, width, has_m = _parse_type(code)
        at += 9 if code & _HAS_SRID else 5  # PostGIS puts a CRS number here

        def count() -> int:
            nonlocal at
            at += 4
            return int(struct.unpack_from(order + "I", data, at - 4)[0])

        if flat in (_MULTI_POINT, _MULTI_LINE, _MULTI_CURVE, _COLLECTION, *_SURFACES):
            for _ in range(count()):
                at = read(at, feature)
            return at
        for ring in range(count() if flat == Kind.POLYGON else 1):
            size = width * (1 if flat == Kind.POINT else count())
            vertices = np.frombuffer(data, order + "f8", size, at).reshape(-1, width)
            columns = vertices[:, [0, 1, -1, min(2, width - 1)]]
            if not has_m:
                columns[:, 2] = np.nan
            # An empty part does not count when the layer's kind is chosen.
            if np.isfinite(columns[:, :2]).all(axis=1).any():
                has_z = width - has_m > 2
                parts.append(_Part(Kind(flat), feature, columns, has_m, ring > 0, has_z))
            at += 8 * size
        return at

    for start, number in zip(starts.tolist(), features.tolist()):
        read(start, number)
    kind = max((part.kind for part in parts), default=Kind.POINT)
    kept = [part for part in parts if part.kind == kind]
    sizes = np.array([len(part.columns) for part in kept], dtype=np.int64)
    columns = [part.columns for part in kept] or [np.empty((0, 4))]
    x, y, m, z = np.concatenate(columns).astype(float).T
    owner = np.repeat(np.array([part.feature for part in kept], dtype=np.int64), sizes)
    measured = any(part.has_m for part in kept)
    hole = np.repeat([part.is_hole for part in kept], sizes) if kind == Kind.POLYGON else None
    has_z = np.repeat([kind == Kind.LINE and part.has_z for part in kept], sizes)
    heights = np.where(has_z, z, np.nan) if has_z.any() else None
    return Shapes(kind, x, y, owner, spread(sizes)[0], m if measured else None, hole, heights)
