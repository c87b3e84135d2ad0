"""Guesses the units that the user has not named, from the headers or from the speeds."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables.byte_columns import numbers_of
from ...files.tables.table import Table
from ...geo.projection import is_geographic
from ..positions.angles import angles_of
from ..times.parsing import TimeReader
from ..units import ANGLES, LENGTHS, stated_time_unit, stated_unit
from .roles import NONE, Roles, ask_for
from .trial import FASTEST, Score, Trial

#: Metres a second. The median of a vehicle's moving steps lies between these.
_SLOWEST, _FASTEST = 1.0, 40.0


def first_unit(trial: Trial, roles: Roles) -> str | None:
    """Return the unit that the headers state, or the likeliest one for degrees that are too big."""
    stated = {stated_unit(trial.table.columns[at]) for at in (roles.x, roles.y) if at is not None}
    fitting = _fitting_angles(trial, roles)
    if len(stated) == 1 and stated != {None}:
        unit = stated.pop()
        if unit not in ANGLES or unit in fitting:
            return unit
    return None if "deg" in fitting else next(iter(fitting), None)


def _fitting_angles(trial: Trial, roles: Roles) -> list[str]:
    """Return the units of angle in which the first coordinates lie on Earth."""
    if roles.x is None or roles.y is None:
        return []
    x, y = (_numbers(trial.table, roles, at, axis) for at, axis in ((roles.x, "x"), (roles.y, "y")))
    x, y = (y, x) if roles.swap else (x, y)
    if not (len(x) and len(y)) or max(np.median(x), np.median(y)) <= 360:
        return ["deg"]
    named = roles.in_degrees(trial.table) or is_geographic(trial.crs)
    if not named or (trial.crs is not None and not is_geographic(trial.crs)):
        return []
    lon, lat, both = np.median(x), np.median(y), np.append(x, y)
    if (both % 1 != 0).any():
        return ["ddmm"] if lon < 18_000 and lat < 9000 and (both % 100 < 60).all() else []
    if max(lon, lat) < 1e7 and not any(stated_unit(name) for name in trial.table.columns):
        return []  # these may as well be projected metres under a wrong name
    units = ("1e-7", "1e-6", "semicircles")
    return [unit for unit in units if lon * ANGLES[unit] <= 180 and lat * ANGLES[unit] <= 90]


def _numbers(table: Table, roles: Roles, column: int, axis: str) -> Array:
    """Return the absolute values of a column's first coordinates, leaving out 0."""
    values = np.array(table.sample[column], dtype=object)
    numbers = np.abs(angles_of(values, axis) if roles.angles else numbers_of(values))
    sizes: Array = numbers[np.isfinite(numbers) & (numbers > 0)]
    return sizes


def settle_angles(trial: Trial, roles: Roles, times: TimeReader, feedback: Feedback) -> Roles:
    """Decide by the speeds whether whole numbers are units of 1e-6 or of 1e-7 degrees."""
    guessed = roles.unit == "1e-7" and stated_unit(trial.table.columns[roles.x or 0]) != "1e-7"
    if guessed and "1e-6" in _fitting_angles(trial, replace(roles, unit=None)):
        units = "1e-7", "1e-6"
        speeds = {unit: trial.score(replace(roles, unit=unit), times).speed for unit in units}
        likely = [unit for unit, speed in speeds.items() if 3 * _SLOWEST < speed < _FASTEST]
        if len(likely) != 1:
            cause = tr("The degrees are whole numbers, and their unit is not clear")
            raise ask_for(trial.table, cause, "unit=1e-7 / unit=1e-6")
        roles = replace(roles, unit=likely[0])
    if roles.unit not in (None, "m", "deg"):
        feedback.info(
            tr("The coordinates are in {unit}, as their names or their size show.", unit=roles.unit)
        )
    return roles


def stated_times(table: Table, roles: Roles, times: TimeReader) -> TimeReader:
    """Return the time reader with the unit that the header states, if the times are numbers."""
    if times.time_format is not None or not _are_numbers(table, roles):
        return times
    unit = stated_time_unit(table.columns[int(roles.time)])
    is_epoch = np.nanmax(numbers_of(np.array(table.sample[int(roles.time)], dtype=object))) > 1e11
    return times if unit in (None, "s") or is_epoch else replace(times, time_format=unit)


def _are_numbers(table: Table, roles: Roles) -> bool:
    values = table.sample[roles.time] if isinstance(roles.time, int) and roles.date is None else []
    return bool(values) and all(re.fullmatch(r"\d+([.,]\d+)?", value) for value in values)


def units_by_speed(
    trial: Trial, roles: Roles, times: TimeReader, feedback: Feedback
) -> tuple[Roles, TimeReader]:
    """Change from seconds or metres if they give odd speeds, and another unit ordinary ones."""
    table = trial.table
    counted = _are_numbers(table, roles) and not times.dated and times.time_format is None
    may_rescale_time = counted and stated_time_unit(table.columns[int(roles.time)]) is None
    is_stated = trial.crs or table.crs or table.in_metres or roles.unit or roles.in_degrees(table)
    if roles.time == NONE or "time" in table.roles or (is_stated and not may_rescale_time):
        return roles, times
    score = trial.score(roles, times)
    if not (score.is_conclusive and score.directed):
        return roles, times
    for unit, factor in (("ms", 1e3), ("us", 1e6), ("ns", 1e9)) if may_rescale_time else ():
        if score.speed < _SLOWEST / 10 and _SLOWEST < score.speed * factor < FASTEST:
            feedback.warn(
                tr(
                    "The times are read as {unit}: as seconds, vehicles would move at {speed:.2g} "
                    "km/h. If they are seconds, set TIME_FORMAT to s, and check the unit of the "
                    "coordinates.",
                    unit=unit,
                    speed=3.6 * score.speed,
                )
            )
            return roles, replace(times, time_format=unit)
    if not is_stated and _FASTEST < score.speed < _FASTEST / LENGTHS["ft"]:
        return _perhaps_feet(roles, score, feedback), times
    return roles, times


def _perhaps_feet(roles: Roles, score: Score, feedback: Feedback) -> Roles:
    if score.speed <= FASTEST:
        text = tr(
            "In metres, vehicles move at {speed:.0f} km/h. If the coordinates are feet, add "
            "unit=ft to COLUMNS; if they are metres, unit=m.",
            speed=3.6 * score.speed,
        )
        feedback.warn(text)
        return roles
    feedback.warn(
        tr(
            "The coordinates are read as feet: in metres, vehicles would move at {speed:.0f} km/h. "
            "If they are metres, add unit=m to COLUMNS.",
            speed=3.6 * score.speed,
        )
    )
    return replace(roles, unit="ft")
