"""Times by the clock of a zone, across the two nights a year in which that clock jumps."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from .parsing import DATED, DAY, Times


def in_zone(times: Times, zone: str, vehicle: Array, file: Array | None = None) -> Times:
    """Convert times that have an offset to the zone, and give the others the zone's offset then.

    `file` numbers the file of each row, where there are several: each has its own order of rows.
    """
    clock, offset = times.clock.copy(), times.offset.copy()
    known = np.flatnonzero(~np.isnan(times.offset + times.clock))
    offset[known] = _offset_at(times.instant[known], zone)
    clock[known] = times.instant[known] + offset[known]

    local = np.flatnonzero(np.isnan(times.offset) & (times.clock > DATED))
    written = clock[local]
    before, after = (_offset_at(written + days * DAY, zone) for days in (-1, 1))
    if (before != after).any():
        fits_before = _offset_at(written - before, zone) == before
        fits_after = _offset_at(written - after, zone) == after
        twice = fits_before & fits_after & (before != after)
        late, vehicle = np.zeros_like(twice), vehicle[local]
        file = np.zeros_like(local) if file is None else file[local]
        for number in np.unique(file[twice]):
            own = file == number
            late[own] = _in_second_pass(written[own], vehicle[own], twice[own])
        before = np.where(fits_after & (late | ~fits_before), after, before)
    offset[local] = before
    return Times(clock, offset)


def _offset_at(instant: Array, zone: str) -> Array:
    """Return the zone's UTC offset at each instant. Clocks change only on a quarter of an hour."""
    codes, quarters = pd.factorize((instant // 900).astype(np.int64) * 900)
    utc = pd.to_datetime(quarters, unit="s", utc=True)
    shift = utc.tz_convert(zone).tz_localize(None) - utc.tz_localize(None)
    return np.asarray(shift.total_seconds(), dtype=float)[codes]


def _in_second_pass(clock: Array, vehicle: Array, twice: Array) -> Array:
    """Tell which times in autumn's repeated hour are in its second pass, by the order of rows.

    The second begins where its clock jumps back. With no such jump, the vehicle is in the one
    that joins its fixes outside that hour more closely.
    """
    rows = pd.DataFrame({"clock": clock, "vehicle": vehicle, "night": (clock + DAY / 2) // DAY})
    newest_first = np.median(rows.groupby("vehicle")["clock"].diff().dropna().tolist() or [0]) < 0
    inside = rows[twice][:: -1 if newest_first else 1]
    each = inside.groupby(["vehicle", "night"])["clock"]
    jumps = (each.diff() < -900).groupby([inside["vehicle"], inside["night"]])
    # Seconds from the vehicle's fixes in that hour to its nearest fix outside, either way.
    ends = each.agg(["min", "max"]).reindex(pd.MultiIndex.from_frame(rows[["vehicle", "night"]]))
    gaps = pd.DataFrame(
        {"back": ends["min"].to_numpy() - clock, "on": clock - ends["max"].to_numpy()}
    )
    nearest = gaps.where(gaps > 0).groupby([rows["vehicle"], rows["night"]]).transform("min")
    joins_later = (nearest["on"] < nearest["back"].fillna(np.inf))[inside.index]
    late = np.zeros(len(clock), dtype=bool)
    late[inside.index] = np.where(jumps.transform("any"), jumps.cumsum() > 0, joins_later)
    return late
