"""The words and the maps of the site sheets, from the units."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...area.plan_record import PlanRecord
from ...base.arrays import Array
from ...base.basis import Basis
from ...base.language import tr
from ...base.number_style import local
from ...geo.layer import numbers_or_nan
from ...geo.projection import WGS84, Extent, Plane, is_geographic
from ...roads.segments import Roads
from ...roads.streets import describe_nearest_street, streets_at
from ..expected_coverage import expected_in_words, fitted_in_words
from .outlines import Reach
from .pages import CLOSE_UP, LISTED, MAP_HEIGHT, MAP_WIDTH, OVERVIEW_HEIGHT, ROW_HEIGHT, Sheet, View
from .stored_units import StoredUnits
from .wording import described, one_line

#: The largest scales, as 1:n: of a map, of a map with no footprint, and of a close-up.
_CLOSEST, _WITHOUT_FOOTPRINT, _CLOSE_UP = 1500, 3000, 1250


def with_streets(stored: StoredUnits, roads: Roads) -> StoredUnits:
    """Give each unit that has no street its own, or one nearby if the unit has no name either."""
    x, y = roads.plane.place(stored.layer, stored.layer.points())
    on_road = streets_at(roads, x, y)
    found = [own or one_line(street or "") for own, street in zip(stored.streets, on_road)]
    for row, place in enumerate(replace(stored, streets=found).places):
        if not place:
            found[row] = one_line(describe_nearest_street(roads, x[row], y[row]) or "")
    return replace(stored, streets=found)


def make_sheets(stored: StoredUnits, plane: Plane, reach: list[Reach]) -> list[Sheet]:
    """Return the page of each unit."""
    x, y = plane.place(stored.layer, stored.layer.points())
    norths, places = _norths(stored, plane, x, y), stored.places
    coordinates, figures = _coordinates(stored), described(stored.layer)
    existing = numbers_or_nan(stored.layer, "existing") == 1
    sheets = []
    for row, (number, (footprint, label)) in enumerate(zip(stored.numbers, reach)):
        spot = Extent.of(x[row : row + 1], y[row : row + 1])
        box = spot if footprint is None else Extent(*footprint.bounds)
        closest = _WITHOUT_FOOTPRINT if footprint is None else _CLOSEST
        heading = (
            tr("Unit {number} (existing)", number=number)
            if existing[row]
            else tr("Unit {number}", number=number)
        )
        sheets.append(
            Sheet(
                number,
                float(x[row]),
                float(y[row]),
                bool(existing[row]),
                heading,
                places[row],
                coordinates[row] + [fact for fact in figures[row] if fact[1] != places[row]],
                footprint,
                label,
                View.holding(box, MAP_WIDTH, MAP_HEIGHT, closest),
                View.holding(spot, CLOSE_UP, CLOSE_UP, _CLOSE_UP),
                norths[row],
            )
        )
    return sheets


def overview_table(stored: StoredUnits) -> list[list[str]]:
    """Return the header and a row for each unit, without the empty columns."""
    if len(stored) > LISTED:
        return []

    def figures(field: str, pattern: str) -> list[str]:
        values = numbers_or_nan(stored.layer, field)
        return ["" if np.isnan(value) else local(pattern, value) for value in values]

    where = [first for first, *_ in _coordinates(stored)]
    columns = [
        [tr("Unit"), *map(str, stored.numbers)],
        [tr("Street") if any(stored.streets) else tr("Name"), *stored.places],
        [where[0][0], *(text for _, text in where)],
        [tr("New vehicles"), *figures("new_veh", "{:,.0f}")],
        [tr("Coverage so far"), *figures("cover_pct", "{:.1f} %")],
    ]
    return [list(row) for row in zip(*(column for column in columns if any(column[1:])))]


def overview_view(sheets: list[Sheet], table_rows: int) -> View:
    """Return the map of all the units and their footprints, in the room that the table leaves."""
    corners = [unit.footprint.bounds if unit.footprint else (unit.x, unit.y) for unit in sheets]
    x, y = np.concatenate(corners).reshape(-1, 2).T
    height = OVERVIEW_HEIGHT - ((table_rows + 1) * ROW_HEIGHT if table_rows else 0)
    return View.holding(Extent.of(x, y), MAP_WIDTH, height, _WITHOUT_FOOTPRINT)


def summary(stored: StoredUnits) -> list[str]:
    """Return the result in sentences, the answer first. A part of a plan has no coverage."""
    layer, existing = stored.layer, int((numbers_or_nan(stored.layer, "existing") == 1).sum())
    units = (
        tr(
            "Units: {count:,}, of which already installed: {old:,}.",
            count=len(stored),
            old=existing,
        )
        if existing
        else tr("Units: {count:,}.", count=len(stored))
    )
    record, coverage = PlanRecord.of(layer), numbers_or_nan(layer, "cover_pct")[-1]
    is_whole = stored.numbers == list(range(1, len(stored) + 1))
    if not is_whole or not record.has_figures or np.isnan(coverage):
        return [units]
    if record.basis is Basis.ESTIMATED:
        result = tr(
            "Together they cover an estimated {coverage:.1f} % of the vehicles.", coverage=coverage
        )
    elif record.is_by_count:
        result = tr("Together they cover {coverage:.1f} % of the vehicles.", coverage=coverage)
    else:
        result = tr("Together they reach a coverage of {coverage:.1f} %.", coverage=coverage)
    if record.expected is None:
        return [f"{units} {result}"]
    return [expected_in_words(*record.expected), f"{units} {fitted_in_words(coverage)}"]


def _coordinates(stored: StoredUnits) -> list[list[tuple[str, str]]]:
    """Return each unit's latitude and longitude as text, and its x and y if it is projected."""
    points, crs, columns = stored.layer.points(), stored.layer.crs, []
    if crs is not None:
        degrees = [f"{lat:.6f}, {lon:.6f}" for lon, lat in zip(*stored.degrees())]
        columns.append((tr("Latitude, longitude"), degrees))
    if crs is None or (crs.startswith("EPSG:") and not is_geographic(crs)):
        own = [f"{x:.1f}, {y:.1f}" for x, y in zip(points.x, points.y)]
        columns.append((f"x, y ({crs or 'm'})", own))
    return [[(label, texts[row]) for label, texts in columns] for row in range(len(stored))]


def _norths(stored: StoredUnits, plane: Plane, x: Array, y: Array) -> list[float | None]:
    if plane.crs is None:
        return [None] * len(stored)
    lon, lat = stored.degrees()
    south_x, south_y = plane.project(lon, (lat - 1e-3).clip(-90), WGS84)
    return list(np.degrees(np.arctan2(x - south_x, y - south_y)).tolist())
