"""The fields that say where a unit is and how far it reaches, in a file of any format."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...geo.layer import Layer, with_own_fields
from ...geo.projection import WGS84, Plane, transform
from ..our_layers import are_our_counts, are_our_units, has_plan_figures
from ..roads.segments import Roads
from ..roads.streets import streets_at
from .grid import Grid
from .grid_record import GRID, grid_record, is_record_field
from .sites import Sites
from .zones import Zones

RANGE, CELL, STREET, LINK = "range_m", "cell_m", "street", "link_db"
#: A tenth of a millimetre, so that a unit near the edge of its cell is read back inside it.
_DECIMALS = 9


def whereabouts(zones: Zones, numbers: Array, x: Array, y: Array) -> pd.DataFrame:
    """`lon` and `lat` of units at these metres; among sites, also the range of their zones."""
    lon, lat = _degrees(zones.plane, x, y)
    table = pd.DataFrame({"lon": lon.round(_DECIMALS), "lat": lat.round(_DECIMALS)})
    if isinstance(zones, Sites):
        table[RANGE] = np.append(zones.radius, np.nan)[numbers]
        if zones.link_budget is not None:
            table[LINK] = zones.link_budget
    return table


def unit_whereabouts(
    zones: Zones, roads: Roads | None, numbers: Array, x: Array, y: Array
) -> pd.DataFrame:
    """The same with the units' streets; on cells, also the cells' size and their lattice."""
    table = whereabouts(zones, numbers, x, y)
    if isinstance(zones, Grid):
        table[CELL] = np.where(numbers >= 0, zones.across, np.nan)
    table[STREET] = streets_at(roads, x, y)
    for field, text in (grid_record(zones) if isinstance(zones, Grid) else {}).items():
        table[field] = pd.Series([text] * len(table), dtype=object)
    return table


def _degrees(plane: Plane, x: Array, y: Array) -> tuple[Array, Array]:
    if plane.crs is None:
        return np.full(len(x), np.nan), np.full(len(x), np.nan)
    return transform(x / plane.scale, y / plane.scale, plane.crs, WGS84)


def with_whereabouts(ours: pd.DataFrame, where: pd.DataFrame, own: pd.DataFrame) -> pd.DataFrame:
    """Our fields, the whereabouts, then a layer's own. These keep their names: ours get `rsu_`."""
    if STREET in where:  # the record of an earlier grid would not be true of these units
        own = own.drop(columns=list(filter(is_record_field, own.columns)))
    earlier = Layer("", own)
    if are_our_units(earlier) and STREET in where:
        where, own = _with_one_street(where, earlier)
    if are_our_units(earlier) or are_our_counts(earlier):
        own = _without_earlier(Layer("", own), where.drop(columns=STREET, errors="ignore"))
    # A site's own rsu_range_m, say, would be read back as ours.
    lookalikes = {f"rsu_{name}"[:cut] for name in where.columns for cut in (10, None)}
    if not (are_our_units(earlier) or are_our_counts(earlier)):
        own = own.rename(columns=lambda it: f"src_{it}" if str(it).lower() in lookalikes else it)
    taken = {str(name).lower() for name in own.columns}
    where = where.rename(columns=lambda name: f"rsu_{name}" if name in taken else name)
    return with_own_fields(pd.concat([ours, where], axis=1), own)


def _with_one_street(where: pd.DataFrame, units: Layer) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Units keep the street that they have, if no roads give one now.

    A plain `street` that differs from ours may be the site's own, and so it stays beside ours.
    """
    field = units.our_field(STREET)
    if field is None:
        return where, units.table
    before = units.table[field].astype(object).where(units.is_filled(field), None).to_numpy()
    now = np.where(where[STREET].isna(), before, where[STREET])
    if field.lower() == STREET and (units.is_filled(field) & (now != before)).any():
        return where, units.table
    street = pd.Series(now, dtype=object)
    return where.assign(**{STREET: street}), units.table.drop(columns=field)


def _without_earlier(output: Layer, where: pd.DataFrame) -> pd.DataFrame:
    """An output of ours has these fields already. What they say is not said twice."""
    own = output.table
    # Units that had a cell and now have a range, or the reverse, must not claim both.
    superseded = []
    if RANGE in where and output.has("cell_id"):
        superseded.append(CELL)
    if GRID in where:
        superseded.append(RANGE)
    if has_plan_figures(output):  # among buildings or not, as these units were measured
        superseded.append(LINK)
    for name in dict.fromkeys([*where.columns, *superseded]):
        field = output.our_field(str(name))
        if field is None:
            continue
        before = pd.to_numeric(own[field], errors="coerce").astype(float)
        if np.allclose(before, where.get(name, np.nan), rtol=0, atol=1e-6, equal_nan=True):
            own = own.drop(columns=field)
        elif not output.has(f"src_{field}"):
            own = own.rename(columns={field: f"src_{field}"})
    return own


def recorded_range(layer: Layer) -> str | None:
    """The field in which units or site counts record their range, if any of them does."""
    field = layer.our_field(RANGE)
    return field if field and layer.is_filled(field).any() else None
