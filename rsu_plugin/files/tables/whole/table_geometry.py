"""The geometry of a plain table: from `lon` and `lat`, from written shapes, or from `x` and `y`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ....base.arrays import Array
from ....base.errors import InputError
from ....base.language import tr
from ....base.written_numbers import number_of
from ....geo.layer import Layer
from ....geo.shapes import Kind, Shapes
from ....geo.wkb import from_wkb
from ....geo.written_shapes import is_geojson, looks_like_geometry, read_shape
from ..headers import LATITUDE, LONGITUDE, NAMES, rank, words_in

#: The CRS of degrees. It is not imported, because the QGIS side may not import pyproj.
_WGS84 = "EPSG:4326"
_BLANKS = ("", "null", "none", "nan", "na", "n/a", "\\n")
#: By axis: the names of its column, and the hemispheres, the negative one last.
_AXES = {"lon": (LONGITUDE, "east", "west"), "lat": (LATITUDE, "north", "south")}


def with_geometry(layer: Layer, crs: str | None = None) -> Layer:
    """Return the layer with the geometry that its columns give, unless it already has one.

    `crs` is that of written shapes, and of `x` and `y`, if something beside the table says it.
    """
    if not len(layer) or (layer.shapes is not None and len(layer.shapes.x)):
        return layer
    field = _shape_field(layer)
    written = None if field is None else _from_written(layer, field, crs)
    if written is not None and not _holds_points(written):
        return _with_likely_crs(written)
    lon, lat = (_degrees_field(layer, axis) for axis in _AXES)
    if written is None:
        if lon and lat and layer.is_filled(lon).any():
            return _from_degrees(layer, lon, lat)
        return _from_plain_axes(layer, crs)
    if not (lon and lat) or (written.crs and not _unplaced(written).any()):
        return _with_likely_crs(written)
    # Our own CSV has both, and only its degrees say where on earth it is.
    if _has_degrees(layer, lon, lat).any():
        return _from_either(layer, written, lon, lat)
    is_plain = field == "geometry" and _may_be_our_metres(written)
    return written if is_plain else _with_likely_crs(written)


def _holds_points(layer: Layer) -> bool:
    return layer.shapes is None or layer.shapes.kind == Kind.POINT


def _unplaced(layer: Layer) -> Array:
    """Return which rows have no geometry."""
    return ~np.isin(np.arange(len(layer)), [] if layer.shapes is None else layer.shapes.feature)


def _may_be_our_metres(layer: Layer) -> bool:
    """Tell whether the table may be our own CSV of plain metres, with `lon` and `lat` empty.

    It then has one of our fields, or coordinates that are rounder than degrees usually are.
    """
    shapes = layer.shapes
    is_round = shapes is None or all((axis.round(3) == axis).all() for axis in (shapes.x, shapes.y))
    return is_round or any(map(layer.our_field, ("cum_veh", "total_veh")))


def _has_degrees(layer: Layer, lon: str, lat: str) -> Array:
    """Return which rows have both `lon` and `lat`. NULL and the like, and (0, 0), count as none."""
    x, y = _decimals(layer, lon), _decimals(layer, lat)
    return np.asarray(np.isfinite(x) & np.isfinite(y) & ((x != 0) | (y != 0)))


def _from_degrees(layer: Layer, lon: str, lat: str) -> Layer:
    x, y = (
        _require_finite(layer, field, _degrees(layer, field, axis))
        for axis, field in zip(_AXES, (lon, lat))
    )
    remark = tr(
        'The positions of "{name}" are read from "{lon}" and "{lat}", as WGS 84.',
        name=layer.name,
        lon=lon,
        lat=lat,
    )
    return replace(layer, shapes=Shapes.points(x, y), crs=_WGS84, remarks=(*layer.remarks, remark))


def _from_either(layer: Layer, written: Layer, lon: str, lat: str) -> Layer:
    """Take `lon` and `lat`; and for a row without them its written point, if that is in degrees."""
    has_degrees, shapes = _has_degrees(layer, lon, lat), written.shapes
    if has_degrees.all() or shapes is None or _with_likely_crs(written).crs != _WGS84:
        return _from_degrees(written, lon, lat)
    x, y = _degrees(layer, lon, "lon"), _degrees(layer, lat, "lat")
    spare = shapes.take(~has_degrees[shapes.feature])
    x[spare.feature], y[spare.feature] = spare.x, spare.y
    remark = tr(
        'Rows of "{name}" that are placed by their geometry, since they lack "{lon}" or "{lat}": '
        "{count:,}.",
        name=layer.name,
        lon=lon,
        lat=lat,
        count=len(spare.x),
    )
    points = Shapes.points(_require_finite(layer, lon, x), _require_finite(layer, lat, y))
    return replace(written, shapes=points, crs=_WGS84, remarks=(*layer.remarks, remark))


def _shape_field(layer: Layer) -> str | None:
    """Return the field of written shapes. Of several `geometry` fields, ours is the last."""
    found = [
        str(name)
        for name, column in layer.table.items()
        if column.dtype.kind == "O" and any(map(looks_like_geometry, _filled(column).head(3)))
    ]
    named = [name for name in found if name.lower() in ("wkt", "geometry", "geom")]
    return named[-1] if named else next(iter(found), None)


def _filled(column: pd.Series) -> pd.Series:
    """Return the values that are not empty in any of the usual ways, by their row from 0."""
    values = column.reset_index(drop=True).dropna()
    is_blank = [isinstance(value, str) and value.strip().lower() in _BLANKS for value in values]
    return values[~np.array(is_blank, dtype=bool)]


def _from_written(layer: Layer, field: str, crs: str | None) -> Layer:
    blobs: list[bytes | None] = [None] * len(layer)
    values, systems = _filled(layer.table[field]), set()
    for row, value in zip(values.index.tolist(), values):
        try:
            blobs[row], stated = read_shape(value)
        except ValueError as error:
            raise _no_position(layer, field, row) from error
        systems.add(stated or crs)
    if len(systems) > 1:
        raise InputError(
            tr('The rows of "{name}" are in different CRSs. Save them in one.', name=layer.name)
        )
    shapes, crs = from_wkb(blobs), systems.pop()
    # GeoJSON is in degrees by its standard, though databases write it in any CRS.
    if not crs and is_geojson(values.iloc[0]) and 2 * _on_earth(shapes).sum() > len(shapes.x):
        crs = _WGS84
    return replace(layer, table=layer.table.drop(columns=field), shapes=shapes, crs=crs)


def _on_earth(shapes: Shapes) -> Array:
    return np.asarray((np.abs(shapes.x) <= 360) & (np.abs(shapes.y) <= 90))


def _with_likely_crs(layer: Layer) -> Layer:
    if layer.crs or layer.shapes is None or not _are_degrees(layer.shapes.x, layer.shapes.y):
        return layer
    remark = tr('The WKT of "{name}" looks like degrees: WGS 84 is assumed.', name=layer.name)
    return replace(layer, crs=_WGS84, remarks=(*layer.remarks, remark))


def _are_degrees(x: Array, y: Array) -> bool:
    """Tell whether x and y look like degrees: too close together and too precise to be metres."""
    if not len(x):
        return False
    is_fine = (x.round(2) != x).any() or (y.round(2) != y).any()
    usual = np.hypot(x - np.median(x), y - np.median(y)) < 1
    if is_fine and 2 * usual.sum() > max(len(x), 2):  # the few others may be mistyped
        x, y = x[usual], y[usual]
    if not _on_earth(Shapes.points(x, y)).all():
        return False
    return bool(max(np.ptp(x), np.ptp(y)) < 20 and (is_fine or 0 < np.ptp(x) + np.ptp(y) < 1))


def _best_field(layer: Layer, names: tuple[str, ...]) -> str | None:
    ranks = {str(field): rank(str(field), names) for field in layer.table.columns}
    fitting = {field: fit for field, fit in ranks.items() if fit is not None}
    return min(fitting, key=lambda field: fitting[field], default=None)


def _degrees_field(layer: Layer, axis: str) -> str | None:
    """Return our field for the axis, else the best named, else the only one like `stop_lon`."""
    names = _AXES[axis][0]
    worded = [name for name in map(str, layer.table.columns) if set(names) & set(words_in(name))]
    only = worded[0] if len(worded) == 1 else None
    return layer.our_field(axis) or _best_field(layer, names) or only


def _decimals(layer: Layer, field: str) -> Array:
    """Read a field of degrees. They stay under 1000, so any point or comma is a decimal sign."""
    texts = layer.table[field].astype(str).str.strip().str.rstrip("\u00b0 ")
    return np.array([number_of(text, ".,") for text in texts.fillna("")])


def _degrees(layer: Layer, field: str, axis: str) -> Array:
    """Return the degrees with the sign of their hemisphere, and NaN where there are none."""
    _, positive, negative = _AXES[axis]
    degrees = _decimals(layer, field)
    words = (negative, negative[0])
    is_negative = np.full(len(layer), not set(words).isdisjoint(words_in(field)))
    after = list(layer.table.columns).index(field) + 1
    if after < layer.table.shape[1]:
        letters = layer.table.iloc[:, after].astype(str).str.lower()
        if letters.isin([positive[0], negative[0]]).all() and _states_hemisphere(letters.name):
            is_negative = (letters == negative[0]).to_numpy()
    return np.where(is_negative, -np.abs(degrees), degrees)


def _states_hemisphere(name: object) -> bool:
    """Tell whether a column is named like a hemisphere. N and S may also be sides of a road."""
    words = words_in(str(name))
    usual = {"ns", "ew", "hem", "hemi", "hemisphere", *LONGITUDE, *LATITUDE}
    return not usual.isdisjoint([*words, "".join(words)])


def _from_plain_axes(layer: Layer, crs: str | None) -> Layer:
    x_field, y_field = (_best_field(layer, NAMES[axis][NAMES[axis].index(axis) :]) for axis in "xy")
    if not x_field or not y_field:
        return layer
    x, y = (_require_finite(layer, field, layer.numbers(field)) for field in (x_field, y_field))
    if crs is None and _are_degrees(x, y):
        raise InputError(
            tr(
                'The columns "{x}" and "{y}" of "{name}" seem to hold degrees. Name the longitude '
                "lon, and the latitude lat.",
                x=x_field,
                y=y_field,
                name=layer.name,
            )
        )
    return replace(layer, shapes=Shapes.points(x, y), crs=crs)


def _require_finite(layer: Layer, field: str, numbers: Array) -> Array:
    if not np.isfinite(numbers).all():
        raise _no_position(layer, field, int(np.isfinite(numbers).argmin()))
    return numbers


def _no_position(layer: Layer, field: str, row: int) -> InputError:
    value = layer.table[field].iloc[row]
    return InputError(
        tr(
            'Row {row} under the header of "{name}" has no position: its field "{field}" holds '
            '"{value}". Correct or remove the row. Write degrees as decimals, such as -87.65.',
            row=row + 1,
            name=layer.name,
            field=field,
            value="" if pd.isna(value) is True else str(value)[:80],
        )
    )
