"""GeoJSON geometry as shapes, with the times that writers put in it or beside it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ....base.arrays import spread
from ....geo.projection import WGS84
from ....geo.shapes import Kind, Shapes
from .values import Values, cell_text, numbers_in, pull

#: For each GeoJSON type, its kind, and how many arrays lie round each position.
_TYPES = {
    "point": (Kind.POINT, 0),
    "multipoint": (Kind.POINT, 1),
    "linestring": (Kind.LINE, 1),
    "multilinestring": (Kind.LINE, 2),
    "polygon": (Kind.POLYGON, 2),
    "multipolygon": (Kind.POLYGON, 3),
}
#: The least ordinate that is a time. No height is as large, and no time since 2001 is smaller.
_EPOCH = 1e9


def is_geometry(value: object) -> bool:
    """Tell whether a value is a GeoJSON geometry."""
    if not isinstance(value, dict):
        return False
    name = str(value.get("type")).lower()
    return name == "geometrycollection" or (name in _TYPES and "coordinates" in value)


def highest_kind(geometries: Values, limit: Kind = Kind.POLYGON) -> Kind | None:
    """Return the highest kind among the geometries (polygon, line, point), up to the limit."""
    kinds = {kind for geometry in geometries for kind, part in _parts(geometry) if part}
    return max((kind for kind in kinds if kind <= limit), default=None)


def _parts(geometry: object, nested: bool = False) -> Iterator[tuple[Kind, Values]]:
    """Yield the positions of each line or group of points. A bare list of positions is a line."""
    if isinstance(geometry, list):
        yield Kind.LINE, geometry
    if not isinstance(geometry, dict):
        return
    name, coordinates = geometry.get("type"), geometry.get("coordinates")
    if isinstance(members := geometry.get("geometries"), list) and not nested and name != "Point":
        for member in members:
            yield from _parts(member, nested=True)
    if isinstance(name, str) and name.lower() in _TYPES and isinstance(coordinates, list):
        kind, depth = _TYPES[name.lower()]
        for part in coordinates if depth > 1 else [coordinates if depth else [coordinates]]:
            yield kind, part if isinstance(part, list) else [None]


@dataclass(frozen=True)
class Vertices:
    """The geometries of one kind. An unreadable position is NaN, so that it is counted."""

    shapes: Shapes
    #: Each vertex as it is written.
    positions: Values
    #: For each geometry, the length of each of its parts; empty where each is one point.
    lengths: list[list[int]]

    @classmethod
    def of(cls, geometries: Values, kind: Kind) -> Vertices:
        """Return the vertices of the geometries of this kind, and leave out the others."""
        if kind == Kind.POINT and pull(geometries, ("type",)).count("Point") == len(geometries):
            positions, lengths = pull(geometries, ("coordinates",)), []
            feature = part = np.arange(len(positions), dtype=np.int64)
        else:
            parts = [[part for of, part in _parts(shape) if of == kind] for shape in geometries]
            positions = list(chain.from_iterable(chain.from_iterable(parts)))
            lengths = [list(map(len, of_one)) for of_one in parts]
            feature = spread(np.array(list(map(sum, lengths)), dtype=np.int64))[0]
            part = spread(np.fromiter(chain.from_iterable(lengths), dtype=np.int64))[0]
        x, y = (numbers_in(pull(positions, (axis,))) for axis in (0, 1))
        return cls(Shapes(kind, x, y, feature, part), positions, lengths)

    def time_ordinate(self) -> int | None:
        """Return the time's index: 3 unless all zeros, else 2 if too large for a height."""
        if any(pull(self.positions, (3,))):
            return 3
        third = numbers_in(pull(self.positions, (2,)))
        return 2 if 2 * np.count_nonzero(third > _EPOCH) > len(third) else None

    def per_vertex(self, lists: Values) -> Values:
        """Return a value for each vertex from each geometry's list, or None if sizes differ."""
        lengths = self.lengths or [[1]] * len(lists)
        return list(chain.from_iterable(map(_matched, lists, lengths)))


def _matched(values: object, lengths: list[int]) -> Values:
    """Return a value for each vertex, or all None if one is missing, since any could be the one."""
    if isinstance(values, list) and values and all(isinstance(part, list) for part in values):
        if len(values) == len(lengths):
            return list(chain.from_iterable(map(_matched_flat, values, lengths)))
        values = list(chain.from_iterable(values))
    return _matched_flat(values, sum(lengths))


def _matched_flat(values: object, size: int) -> Values:
    return values if isinstance(values, list) and len(values) == size else [None] * size


def stated_crs(members: Values) -> set[str]:
    """Return the CRSs that the `crs` members of old GeoJSON name. A mere link gives empty text."""
    stated = pull(list(filter(None, members)), ("properties",))
    distinct: Values = list({repr(crs): crs for crs in stated if isinstance(crs, dict)}.values())
    names, codes = pull(distinct, ("name",)), pull(distinct, ("code",))
    pairs = zip(names, codes)
    return {_crs(f"EPSG:{cell_text(code)}" if code else cell_text(name)) for name, code in pairs}


def _crs(name: str) -> str:
    if name.upper().endswith("CRS84"):
        return WGS84
    code = re.fullmatch(r"(?i)[^,]{0,60}epsg[^,]{0,20}[:/#](\d+)", name)
    return f"EPSG:{code[1]}" if code else name
