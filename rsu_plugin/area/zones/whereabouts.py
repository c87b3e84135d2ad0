"""The fields that say where a unit is and how far it reaches, in a file of any format."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...geo.layer import Layer, with_own_fields
from ...geo.projection import WGS84, Plane, transform
from .sites import Sites
from .zones import Zones

RANGE = "range_m"
#: A tenth of a millimetre, so that a unit near the edge of its cell is read back inside it.
_DECIMALS = 9


def whereabouts(zones: Zones, numbers: Array, x: Array, y: Array) -> pd.DataFrame:
    """`lon` and `lat` of units at these metres; among sites, also the range of their zones."""
    lon, lat = _degrees(zones.plane, x, y)
    table = pd.DataFrame({"lon": lon.round(_DECIMALS), "lat": lat.round(_DECIMALS)})
    if isinstance(zones, Sites):
        table[RANGE] = np.append(zones.radius, np.nan)[numbers]
    return table


def _degrees(plane: Plane, x: Array, y: Array) -> tuple[Array, Array]:
    if plane.crs is None:
        return np.full(len(x), np.nan), np.full(len(x), np.nan)
    return transform(x / plane.scale, y / plane.scale, plane.crs, WGS84)


def with_whereabouts(ours: pd.DataFrame, where: pd.DataFrame, own: pd.DataFrame) -> pd.DataFrame:
    """Our fields, the whereabouts, then a layer's own. These keep their names: ours get `rsu_`."""
    earlier = Layer("", own)
    if earlier.has("basis") or earlier.has("flow_rows"):
        own = _without_earlier(earlier, where)
    taken = {str(name).lower() for name in own.columns}
    where = where.rename(columns=lambda name: f"rsu_{name}" if name in taken else name)
    return with_own_fields(pd.concat([ours, where], axis=1), own)


def _without_earlier(output: Layer, where: pd.DataFrame) -> pd.DataFrame:
    """An output of ours has these fields already. What they say is not said twice."""
    own = output.table
    for name, values in where.items():
        field = output.our_field(str(name))
        if field is None:
            continue
        before = pd.to_numeric(own[field], errors="coerce").astype(float)
        if np.allclose(before, values, rtol=0, atol=1e-6, equal_nan=True):
            own = own.drop(columns=field)
        elif not output.has(f"src_{field}"):
            own = own.rename(columns={field: f"src_{field}"})
    return own


def recorded_range(layer: Layer) -> str | None:
    """The field in which units or site counts record their range, if any of them does."""
    field = layer.our_field(RANGE)
    return field if field and layer.is_filled(field).any() else None
