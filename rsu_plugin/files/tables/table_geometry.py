"""The geometry of a plain table: from `lon` and `lat`, from WKT, or from `x` and `y`."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.language import tr
from ...base.written_numbers import number_of
from ...geo.layer import Layer
from ...geo.shapes import Kind, Shapes
from ...geo.wkb import from_wkb
from .headers import LATITUDE, LONGITUDE, NAMES, rank, words_in

#: Spelt out, because the QGIS side may not import pyproj.
_WGS84 = "EPSG:4326"
_WKT = re.compile(
    r"(?:srid=(\d+);)?\s*((?:multi)?(?:point|linestring|polygon)\s*[zm]*\s*(?:\(|empty).*)",
    re.IGNORECASE | re.DOTALL,
)
#: By axis: the names of its column, and the hemispheres, the negative one last.
_AXES = {"lon": (LONGITUDE, "east", "west"), "lat": (LATITUDE, "north", "south")}


def with_geometry(layer: Layer, crs: str | None = None) -> Layer:
    """The layer as it is, if it has a geometry or no column gives one.

    `crs` is that of WKT, and of `x` and `y`, if something beside the table says it.
    """
    if not len(layer) or (layer.shapes is not None and len(layer.shapes.x)):
        return layer
    field = _wkt_field(layer)
    written = None if field is None else _from_wkt(layer, field, crs)
    if written is not None and (written.crs or not _holds_points(written)):
        return _with_likely_crs(written)
    # Our own CSV has both, and only its degrees say where on earth it is.
    lon, lat = (_degrees_field(layer, axis) for axis in _AXES)
    if lon and lat and layer.is_filled(lon).any():
        shapes = Shapes.points(_degrees(layer, lon, "lon"), _degrees(layer, lat, "lat"))
        remark = tr(
            'The positions of "{name}" are read from "{lon}" and "{lat}", as WGS 84.',
            name=layer.name,
            lon=lon,
            lat=lat,
        )
        return replace(
            written or layer, shapes=shapes, crs=_WGS84, remarks=(*layer.remarks, remark)
        )
    if written is not None:
        return written if lon and lat else _with_likely_crs(written)
    return _from_plain_axes(layer, crs)


def _holds_points(layer: Layer) -> bool:
    return layer.shapes is None or layer.shapes.kind == Kind.POINT


def _wkt_field(layer: Layer) -> str | None:
    """Our own `geometry` comes last, after any such field of a site."""
    firsts = {str(name): column.dropna().head(1).tolist() for name, column in layer.table.items()}
    found = [name for name, it in firsts.items() if it and _WKT.fullmatch(str(it[0]))]
    named = [name for name in found if name.lower() in ("wkt", "geometry", "geom")]
    return named[-1] if named else next(iter(found), None)


def _from_wkt(layer: Layer, field: str, crs: str | None) -> Layer:
    from shapely import errors, wkt

    blobs: list[bytes | None] = []
    systems = set()
    for row, value in enumerate(
        np.where(layer.is_filled(field), layer.table[field].astype(str), "").tolist()
    ):
        found = _WKT.fullmatch(value)
        if value and not found:
            raise _no_position(layer, field, row)
        try:
            shape = wkt.loads(found[2]) if found else None
        except errors.ShapelyError as error:
            raise _no_position(layer, field, row) from error
        blobs.append(None if shape is None or shape.is_empty else shape.wkb)
        if found:
            systems.add(f"EPSG:{found[1]}" if int(found[1] or 0) else crs)
    if len(systems) > 1:
        raise InputError(
            tr('The rows of "{name}" are in different CRSs. Save them in one.', name=layer.name)
        )
    table = layer.table.drop(columns=field)
    return replace(layer, table=table, shapes=from_wkb(blobs), crs=systems.pop())


def _with_likely_crs(layer: Layer) -> Layer:
    if layer.crs or layer.shapes is None or not _are_degrees(layer.shapes.x, layer.shapes.y):
        return layer
    remark = tr('The WKT of "{name}" looks like degrees: WGS 84 is assumed.', name=layer.name)
    return replace(layer, crs=_WGS84, remarks=(*layer.remarks, remark))


def _are_degrees(x: Array, y: Array) -> bool:
    """As metres, they would all lie within a few steps, and be given to under a centimetre."""
    if not len(x) or np.abs(x).max() > 360 or np.abs(y).max() > 90:
        return False
    is_fine = (x.round(2) != x).any() or (y.round(2) != y).any()
    return bool(max(np.ptp(x), np.ptp(y)) < 20 and (is_fine or 0 < np.ptp(x) + np.ptp(y) < 1))


def _best_field(layer: Layer, names: tuple[str, ...]) -> str | None:
    ranks = {str(field): rank(str(field), names) for field in layer.table.columns}
    fitting = {field: it for field, it in ranks.items() if it is not None}
    return min(fitting, key=lambda field: fitting[field], default=None)


def _degrees_field(layer: Layer, axis: str) -> str | None:
    """Ours; else the best name; else the only one with such a word in it, as in `stop_lon`."""
    names = _AXES[axis][0]
    worded = [str(it) for it in layer.table.columns if not set(names).isdisjoint(words_in(str(it)))]
    only = worded[0] if len(worded) == 1 else None
    return layer.our_field(axis) or _best_field(layer, names) or only


def _degrees(layer: Layer, field: str, axis: str) -> Array:
    """No degrees reach a thousand, so every point and comma is a decimal sign."""
    _, positive, negative = _AXES[axis]
    texts = layer.table[field].astype(str).str.strip().str.rstrip("\u00b0 ")
    degrees = _all_there(layer, field, np.array([number_of(it, ".,") for it in texts]))
    words = (negative, negative[0])
    is_negative = np.full(len(layer), not set(words).isdisjoint(words_in(field)))
    after = list(layer.table.columns).index(field) + 1
    if after < layer.table.shape[1]:
        letters = layer.table.iloc[:, after].astype(str).str.lower()
        if letters.isin([positive[0], negative[0]]).all() and _states_hemisphere(letters.name):
            is_negative = (letters == negative[0]).to_numpy()
    return np.where(is_negative, -np.abs(degrees), degrees)


def _states_hemisphere(name: object) -> bool:
    """Sites have other columns of N and S, such as the side of the road."""
    words = words_in(str(name))
    usual = {"ns", "ew", "hem", "hemi", "hemisphere", *LONGITUDE, *LATITUDE}
    return not usual.isdisjoint([*words, "".join(words)])


def _from_plain_axes(layer: Layer, crs: str | None) -> Layer:
    x_field, y_field = (_best_field(layer, NAMES[axis][NAMES[axis].index(axis) :]) for axis in "xy")
    if not x_field or not y_field:
        return layer
    x, y = (_all_there(layer, field, layer.numbers(field)) for field in (x_field, y_field))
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


def _all_there(layer: Layer, field: str, numbers: Array) -> Array:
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
            value="" if pd.isna(value) else str(value)[:80],
        )
    )
