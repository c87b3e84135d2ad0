"""The flat map in metres on which all work is done, and the projection of coordinates onto it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.language import tr
from .layer import Layer
from .row_names import row_in_words
from .shapes import Kind, Shapes

WGS84 = "EPSG:4326"
#: National grids and UTM stay within this of true scale. Web Mercator does not, even at the
#: equator.
SCALE_TOLERANCE = 0.005


class Extent(NamedTuple):
    """A bounding box."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def of(cls, x: Array, y: Array) -> Extent:
        """Return the smallest box round the points."""
        return cls(float(x.min()), float(y.min()), float(x.max()), float(y.max()))

    def grown(self, margin: float) -> Extent:
        """Return the box with a margin added on every side."""
        return Extent(
            self.west - margin, self.south - margin, self.east + margin, self.north + margin
        )

    def holds(self, x: Array, y: Array) -> Array:
        """Mark the points that are in the box."""
        return (x >= self.west) & (x <= self.east) & (y >= self.south) & (y <= self.north)

    def mesh(self, count: int) -> tuple[Array, Array]:
        """Return the x and y of `count` by `count` points, spread evenly over the box."""
        x, y = np.meshgrid(
            np.linspace(self.west, self.east, count), np.linspace(self.south, self.north, count)
        )
        return x.ravel(), y.ravel()

    def __str__(self) -> str:
        """Describe the box for a message."""
        return f"x {self.west:.8g} … {self.east:.8g}, y {self.south:.8g} … {self.north:.8g}"


@dataclass(frozen=True)
class Plane:
    """A projected CRS, with its coordinates scaled to metres. Plain metres have no CRS."""

    crs: str | None
    #: Metres on the ground in one unit of the CRS.
    scale: float = 1.0

    def project(self, x: Array, y: Array, crs: str | None) -> tuple[Array, Array]:
        """Project coordinates onto this plane. They are infinite where the projection fails."""
        if crs is not None and self.crs is not None:
            x, y = transform(x, y, crs, self.crs)
        return (x, y) if self.scale == 1 else (x * self.scale, y * self.scale)

    def place(self, layer: Layer, shapes: Shapes) -> tuple[Array, Array]:
        """Project a layer's vertices onto this plane, and refuse any that are impossible."""
        crs = self._crs_of(layer)
        x, y = self.project(shapes.x, shapes.y, crs)
        placed = np.isfinite(x) & np.isfinite(y)
        fits = placed.all()
        if crs is not None and (shapes.kind == Kind.POINT or not fits):
            _refuse_stray_zeros(layer.name, shapes, crs)
        if not fits and placed.mean() >= 0.5:
            raise _bad_vertices_error(layer, shapes.take(~placed), crs)
        if not fits:
            raise _wrong_crs_error(layer.name, shapes.x, shapes.y, crs)
        return x, y

    def into(self, layer: Layer, x: Array, y: Array) -> tuple[Array, Array]:
        """Transform points of this plane into a layer's CRS."""
        crs, x, y = self._crs_of(layer), x / self.scale, y / self.scale
        return transform(x, y, self.crs, crs) if self.crs and crs else (x, y)

    def box_in(self, layer: Layer, box: Extent) -> Extent:
        """Return a box in a layer's CRS that contains this box of the plane."""
        x, y = self.into(layer, *box.grown(0.01 * (box.east - box.west)).mesh(21))
        known = np.isfinite(x) & np.isfinite(y)
        return Extent.of(x[known], y[known]) if known.any() else Extent(0, 0, 0, 0)

    def _crs_of(self, layer: Layer) -> str | None:
        crs = known_crs(layer.crs)
        if crs is None and self.crs is not None:
            raise unknown_crs(layer)
        if crs is not None and self.crs is None:
            raise InputError(
                tr(
                    'Layer "{name}" has a CRS, but the traces or the area have none. Set '
                    "TRACE_CRS, and give every layer its CRS.",
                    name=layer.name,
                )
            )
        return crs

    def shapes(self, kind: Kind, x: Array, y: Array) -> Shapes:
        """Make shapes in the CRS's own units, from metres in arrays of (features, vertices)."""
        return Shapes.regular(kind, x / self.scale, y / self.scale)

    def points(self, x: Array, y: Array) -> Shapes:
        """Make points in the CRS's own units, from metres."""
        return Shapes.points(x / self.scale, y / self.scale)


def choose_plane(
    name: str, x: Array, y: Array, crs: str | None, wanted: str | None = None
) -> Plane:
    """Choose the plane: `wanted`, else the data's CRS if in true metres, else its UTM zone."""
    if crs is None:
        return Plane(None)
    lon, lat = centre(name, x, y, crs)
    if wanted is not None:
        return _scaled_plane(wanted, lon, lat)
    if _is_projected(crs) and np.allclose(_scales(crs, lon, lat), 1, atol=SCALE_TOLERANCE):
        return Plane(crs)
    zone = int((lon + 180) // 6) % 60 + 1
    return Plane(f"EPSG:{(32600 if lat >= 0 else 32700) + zone}")


def plane_of(layer: Layer, kind: Kind, wanted: str | None = None) -> Plane:
    """Choose the plane for a layer. A layer with no CRS is refused later, if one is wanted."""
    shapes, crs = layer.geometry(kind), known_crs(layer.crs)
    return choose_plane(layer.name, shapes.x, shapes.y, crs, wanted) if crs else Plane(wanted)


def centre(name: str, x: Array, y: Array, crs: str) -> tuple[float, float]:
    """Return the median longitude and latitude, also of points on both sides of 180°."""
    lon, lat = transform(x, y, crs, WGS84)
    valid = on_earth(lon, lat)
    if valid.mean() < 0.5:
        raise _wrong_crs_error(name, x, y, crs)
    angle = np.radians(lon[valid])
    towards = np.degrees(np.arctan2(np.sin(angle).mean(), np.cos(angle).mean()))
    middle = towards + np.median((lon[valid] - towards + 180) % 360 - 180)
    return round(float(middle + 180) % 360 - 180, 9), float(np.median(lat[valid]))


def on_earth(lon: Array, lat: Array) -> Array:
    """Mark the pairs that are possible as degrees. Longitudes may run from 0 to 360."""
    return (np.abs(lat) <= 90) & (lon >= -180) & (lon <= 360)


def transformer(source: str, target: str) -> Transformer:
    """Return a transformer from one CRS to another, with east before north in both."""
    try:
        return Transformer.from_crs(source, target, always_xy=True)
    except ProjError as error:
        raise InputError(
            tr(
                "No transformation from {source} to {target} is known. Choose another CRS.",
                source=crs_name(source),
                target=crs_name(target),
            )
        ) from error


def transform(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    """Transform coordinates into another CRS exactly, with PROJ."""
    if source == target:
        return x, y
    # pyproj takes an array of one for a scalar, which numpy deprecates.
    points = (x.tolist(), y.tolist()) if len(x) == 1 else (x, y)
    east, north = transformer(source, target).transform(*points)
    return np.asarray(east), np.asarray(north)


@lru_cache
def known_crs(text: str | None) -> str | None:
    """Return a CRS in its shortest spelling, or None if it is empty, undefined or only local."""
    if not text:
        return None
    try:
        crs = CRS(text)
    except ProjError as error:
        raise InputError(
            tr('"{crs}" is not a known CRS. Give a code such as EPSG:4326.', crs=text[:80])
        ) from error
    if crs.is_engineering or crs.name.lower().startswith("undefined"):
        return None
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    code = crs.to_json_dict().get("id", {})
    return f"EPSG:{code['code']}" if code.get("authority") == "EPSG" else str(crs.to_wkt())


@lru_cache
def is_geographic(crs: str | None) -> bool:
    """Tell whether the coordinates of a CRS are angles."""
    return crs is not None and bool(CRS(crs).is_geographic)


@lru_cache
def _is_projected(crs: str) -> bool:
    return bool(CRS(crs).is_projected)


def crs_name(crs: str | None) -> str:
    """Return the name of a CRS for a message."""
    return tr("plain metres") if crs is None else _name_of(crs)


@lru_cache
def _name_of(crs: str) -> str:
    return f"{crs} ({CRS(crs).name})" if crs.startswith("EPSG:") else str(CRS(crs).name)


def unknown_crs(layer: Layer) -> InputError:
    """Return the error for a layer that needs a CRS and has none."""
    return InputError(
        tr(
            'Layer "{name}" has no known CRS. Set it in the layer\'s properties, '
            "or run Assign projection on it. In a table, give the positions in the columns lon "
            "and lat.",
            name=layer.name,
        )
    )


def _refuse_stray_zeros(name: str, shapes: Shapes, crs: str) -> None:
    """Refuse (0, 0), which means an unknown place, unless other points are near that origin."""
    away = np.hypot(shapes.x, shapes.y)
    near, is_zero = (1 if is_geographic(crs) else 100_000), away == 0
    if not is_zero.any() or (away[~is_zero] < near).any():
        return
    if is_geographic(crs) or not is_zero.all():
        features = np.unique(shapes.feature[is_zero])
        raise InputError(
            tr(
                'Features of "{name}" at (0, 0), which usually means that the position is not '
                "known: {count:,}. The first is feature {row}. Correct their coordinates, or "
                "remove them.",
                name=name,
                count=len(features),
                row=int(features[0]) + 1,
            )
        )


def _bad_vertices_error(layer: Layer, wrong: Shapes, crs: str | None) -> InputError:
    """Return the error for these impossible vertices, in a layer that mostly fits its CRS."""
    return InputError(
        tr(
            'Positions in "{name}" that are not possible in {crs}, or are very far from the '
            "others: {count:,}. The first is in {row}: x {x:.10g}, y {y:.10g}. Correct their "
            "coordinates, or remove them.",
            name=layer.name,
            crs=crs_name(crs),
            count=len(np.unique(wrong.feature)),
            row=row_in_words(layer, int(wrong.feature[0])),
            x=wrong.x[0],
            y=wrong.y[0],
        )
    )


def _wrong_crs_error(name: str, x: Array, y: Array, crs: str | None) -> InputError:
    swapped = is_geographic(crs) and on_earth(y, x).mean() > 0.5
    return InputError(
        tr(
            'The coordinates of "{name}" ({extent}) are not possible in {crs}. {remedy}',
            name=name,
            extent=Extent.of(x, y),
            crs=crs_name(crs),
            remedy=swap_hint() if swapped else tr("Set the CRS that they are really in."),
        )
    )


def swap_hint() -> str:
    """Return the advice for coordinates that would fit if x and y were swapped."""
    return tr(
        "x and y are probably swapped, because they fit when they are exchanged. Add swap=yes to "
        "COLUMNS, or run Swap X and Y coordinates on the layer."
    )


def _scales(crs: str, lon: float, lat: float) -> Array:
    """Return the metres on the ground per unit of the CRS, eastward and northward."""
    lons, lats, _ = Geod(ellps="WGS84").fwd([lon] * 3, [lat] * 3, [0, 90, 0], [0, 10, 10])
    x, y = transform(np.array(lons), np.array(lats), WGS84, crs)
    with np.errstate(all="ignore"):
        return 10 / np.hypot(x[1:] - x[0], y[1:] - y[0])


def _scaled_plane(crs: str, lon: float, lat: float) -> Plane:
    if _is_projected(crs):
        unit = CRS(crs).axis_info[0].unit_conversion_factor
        east, north = _scales(crs, lon, lat)
        if np.allclose([east / unit, north / unit], 1, atol=SCALE_TOLERANCE):
            return Plane(crs, unit)
        if east > 0 and abs(east - north) < 0.05 * east:
            return Plane(crs, float(f"{(east + north) / 2:.4g}"))
    raise InputError(
        tr(
            "The grid cannot use {crs}, because that CRS is in degrees or is badly distorted here. "
            "Use a local projected CRS such as the UTM zone, or let the tool build the grid.",
            crs=crs_name(crs),
        )
    )
