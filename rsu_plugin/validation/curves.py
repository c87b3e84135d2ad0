"""The coverage that each further unit brings, as a table."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..area.plan_record import STRATEGY
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..plan.units import Units


def curve(first: Units, second: Units) -> pd.DataFrame:
    """Return the coverage after each new unit: of the first plan, and beyond it of the second."""
    parts, zones = [], first.task.candidates.zones
    placed = len(first.numbers) - len(first.task.existing.numbers)
    for units, done in ((first, 0), (second, placed)):
        table = units.layer.table
        area = _covered_area(zones, units.numbers)
        table = table.assign(
            units=(1 - table["existing"]).cumsum(),
            area_km2=area / 1e6,
            area_pct=100 * area / zones.total_area,
        )
        columns = [STRATEGY, "units", "cum_veh", "cover_pct", "area_km2", "area_pct"]
        if "cum_cost" in table:
            columns.append("cum_cost")
        parts.append(table.loc[table["units"] > done, columns])
    return pd.concat(parts)


def _covered_area(zones: Zones, numbers: Array) -> Array:
    """Return the square metres that are covered after each unit."""
    fresh = (numbers >= 0) & ~pd.Index(numbers).duplicated()
    added = np.zeros(len(numbers))
    added[fresh] = zones.added_areas(numbers[fresh])
    return np.cumsum(added)
