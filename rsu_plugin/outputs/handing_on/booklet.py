"""The words and the maps of the site sheets, from the units."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...area.plan_record import PlanRecord
from ...base.arrays import Array
from ...base.language import tr
from ...base.number_style import local
from ...geo.layer import numbers_or_nan
from ...geo.projection import WGS84, Extent, Plane, is_geographic
from ...roads.segments import Roads
from ...roads.streets import by_a_street, streets_at
from .outlines import Reach
from .pages import CLOSE_UP, LISTED, MAP_HEIGHT, MAP_WIDTH, OVERVIEW_HEIGHT, ROW_HEIGHT, Sheet, View
from .stored_units import StoredUnits
from .wording import described, one_line

#: The closest scales, as 1 to so many: of a map, of one with no footprint, and of a close-up.
_CLOSEST, _WITHOUT_FOOTPRINT, _CLOSE_UP = 1500, 3000, 1250


def with_streets(stored: StoredUnits, roads: Roads) -> StoredUnits:
    """Units with no street get theirs. With no name either, they are placed by a street nearby."""
    x, y = roads.plane.place(stored.layer, stored.layer.points())
    found = [own or one_line(it or "") for own, it in zip(stored.streets, streets_at(roads, x, y))]
    for row, place in enumerate(replace(stored, streets=found).places):
        if not place:
            found[row] = one_line(by_a_street(roads, x[row], y[row]) or "")
    return replace(stored, streets=found)


def make_sheets(stored: StoredUnits, plane: Plane, reach: list[Reach]) -> list[Sheet]:
    """A page for each unit."""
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
                coordinates[row] + [it for it in figures[row] if it[1] != places[row]],
                footprint,
                label,
                View.holding(box, MAP_WIDTH, MAP_HEIGHT, closest),
                View.holding(spot, CLOSE_UP, CLOSE_UP, _CLOSE_UP),
                norths[row],
            )
        )
    return sheets


def overview_table(stored: StoredUnits) -> list[list[str]]:
    """The head and a row a unit, with only the columns that hold something."""
    if len(stored) > LISTED:
        return []

    def figures(field: str, pattern: str) -> list[str]:
        return [
            "" if np.isnan(it) else local(pattern, it) for it in numbers_or_nan(stored.layer, field)
        ]

    where = [first for first, *_ in _coordinates(stored)]
    columns = [
        [tr("Unit"), *map(str, stored.numbers)],
        [tr("Street") if any(stored.streets) else tr("Name"), *stored.places],
        [where[0][0], *(text for _, text in where)],
        [tr("New vehicles"), *figures("new_veh", "{:,.0f}")],
        [tr("Coverage so far"), *figures("cover_pct", "{:.1f} %")],
    ]
    return [list(row) for row in zip(*(it for it in columns if any(it[1:])))]


def overview_view(sheets: list[Sheet], table_rows: int) -> View:
    """All the units and what they cover, in the room that the table leaves."""
    corners = [it.footprint.bounds if it.footprint else (it.x, it.y) for it in sheets]
    x, y = np.concatenate(corners).reshape(-1, 2).T
    height = OVERVIEW_HEIGHT - ((table_rows + 1) * ROW_HEIGHT if table_rows else 0)
    return View.holding(Extent.of(x, y), MAP_WIDTH, height, _WITHOUT_FOOTPRINT)


def summary(stored: StoredUnits) -> str:
    """The result in words. A part of a plan does not have the coverage of the whole."""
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
        return units
    if not record.is_measured:
        result = tr(
            "Together they cover an estimated {coverage:.1f} % of the vehicles.", coverage=coverage
        )
    elif record.is_by_count:
        result = tr("Together they cover {coverage:.1f} % of the vehicles.", coverage=coverage)
    else:
        result = tr("Together they reach a coverage of {coverage:.1f} %.", coverage=coverage)
    return f"{units} {result}"


def _coordinates(stored: StoredUnits) -> list[list[tuple[str, str]]]:
    """Degrees in the order that map apps take them; and the layer's own, if it is projected."""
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
