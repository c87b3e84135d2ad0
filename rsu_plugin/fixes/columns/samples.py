"""What the first rows of a table tell about its values, and where they leave doubt."""

from __future__ import annotations

import math
import re

import numpy as np

from ...base.basis import FIT_FIELDS, Basis, fit_in_words
from ...base.errors import InputError
from ...base.language import tr
from ...base.written_numbers import number_of
from ...files.tables.byte_columns import numbers_of
from ...files.tables.table import Table
from ...files.tables.xml.sumo import SumoTable
from ...geo.shapes import Kind, Shapes
from ..positions.wkt import crs_in, from_pair_lists, from_wkt
from .roles import Roles


def hold_degrees(table: Table, roles: Roles) -> bool:
    """Tell whether x and y are both named as degrees, and small enough to be degrees."""
    if roles.x is None or roles.y is None or roles.angles or not roles.in_degrees(table):
        return False
    values = (numbers_of(np.array(table.sample[at], dtype=object)) for at in (roles.x, roles.y))
    return not any((np.abs(axis) > 360).any() for axis in values)


def geometry_of(table: Table, roles: Roles) -> Shapes | None:
    """Return the geometry of the first rows, or None if the position is in two columns."""
    if roles.wkt is not None:
        return from_wkt(np.array(table.sample[roles.wkt], dtype=object))
    if roles.path is not None:
        return from_pair_lists(np.array(table.sample[roles.path], dtype=object))
    return table.shapes if roles.x is None else None


def has_whole_paths(table: Table, roles: Roles) -> bool:
    """Tell whether each row holds a line, and not a single position."""
    shapes = geometry_of(table, roles)
    return shapes is not None and shapes.kind == Kind.LINE


def has_measures(table: Table, roles: Roles) -> bool:
    """Tell whether the vertices have M values, which may be times."""
    shapes = geometry_of(table, roles)
    return shapes is not None and shapes.m is not None and bool((shapes.m[:10_000] > 0).any())


def srid(table: Table, roles: Roles) -> str | None:
    """Return the CRS that the first geometry in the `wkt` column states, if it states one."""
    values = [] if roles.wkt is None else table.sample[roles.wkt]
    return crs_in(values[0]) if values else None


def garbled_id(table: Table, roles: Roles) -> str | None:
    """Find an id with three accents in a row, as other scripts have in the wrong code page."""
    values = table.sample[roles.id] if isinstance(roles.id, int) else []
    if "".join(values).isascii():
        return None
    return next(filter(re.compile(r"[\x80-\u02dc\u2013-\u2122]{3}").search, values), None)


def have_float_ids(table: Table, roles: Roles) -> bool:
    """Tell whether every id is a whole number written like 7.0.

    A format with ids of its own, as SUMO has, means them as written.
    """
    values = table.sample[roles.id] if isinstance(roles.id, int) and "id" not in table.roles else []
    return bool(values) and all(re.fullmatch(r"\d+\.0", value) for value in values)


def have_no_dates(table: Table, roles: Roles) -> bool:
    """Tell whether the times are times of day with no date."""
    values = table.sample[roles.time] if isinstance(roles.time, int) and roles.date is None else []
    return bool(values) and all(re.match(r"\d\d?:\d", value) for value in values)


def refuse_unclear_numbers(table: Table, column: int, with_date: bool) -> None:
    """Refuse times that may be seconds, but also 130500 for 13:05, or a spreadsheet's days."""
    values = table.sample[column]
    if not values:
        return
    if _may_be_clocks(values, with_date):
        fraction = ".%f" if "." in values[0] else ""
        other = tr("hours, minutes and seconds")
        remedy = "%Y-%m-%d " * with_date + "%H%M%S" + fraction
    elif _may_be_days(values):
        other, remedy = tr("a spreadsheet's days"), "days"
    else:
        return
    raise InputError(
        tr(
            'The times of "{name}", such as {value}, may be seconds or {other}. Set TIME_FORMAT '
            "to s or to {format}.",
            name=table.name,
            value=values[0],
            other=other,
            format=remedy,
        )
    )


def _may_be_clocks(values: list[str], with_date: bool) -> bool:
    if not all(re.fullmatch(r"[0-2]?\d[0-5]\d[0-5]\d(\.\d+)?", value) for value in values):
        return False
    whole = [value.partition(".")[0] for value in values]
    # Seconds that ran over three hundreds would have passed through 60 to 99.
    minutes, seconds = {stamp[:-2] for stamp in whole}, {stamp[-2:] for stamp in whole}
    skip_the_sixties = len(minutes) >= 3 and len(seconds) >= 3
    return with_date or skip_the_sixties or any(stamp[0] == "0" for stamp in whole)


def _may_be_days(values: list[str]) -> bool:
    this_century = all(re.fullmatch(r"[34]\d{4}([.,]\d+)?", value) for value in values)
    mostly_fine = 2 * sum(len(value) > 9 for value in values) > len(values)
    return this_century and mostly_fine and len({value[:4] for value in values}) < 3


def basis_of(table: Table) -> Basis:
    """Tell whether traces were made, by their format or by the mark in their column `source`."""
    columns = zip(table.columns, table.sample)
    marks = {value for name, values in columns if name.lower() == "source" for value in values}
    if table.simulated or isinstance(table, SumoTable) or Basis.SIMULATED.value in marks:
        return Basis.SIMULATED
    return Basis.SCHEDULED if Basis.SCHEDULED.value in marks else Basis.MEASURED


def fit_of(table: Table) -> str:
    """Say how well simulated traces were fitted to counts, if their fields record it."""
    first = {name.lower(): values[0] for name, values in zip(table.columns, table.sample) if values}
    figures = [number_of(first.get(field, ""), ".") for field in FIT_FIELDS]
    return fit_in_words(*map(round, figures)) if all(map(math.isfinite, figures)) else ""
