"""The area that each unit covers, from a layer of footprints or else from the unit's fields."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from shapely.geometry import Point

from ...area.given_units import area_of_units
from ...area.plan_record import PlanRecord
from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import Area, LayerInput
from ...base.settings.area import MAX_RANGE
from ...geo.geometries import geometries_of
from ...geo.layer import Layer
from ...geo.projection import Plane
from ...geo.shapes import Kind
from .backdrops import backdrop_of
from .stored_units import StoredUnits
from .wording import text_of

#: Metres by which a unit on the rim of its footprint may seem to be outside.
_SLACK = 1.0
#: A shapely polygon on the plane and its label in the legend, or None and an empty label.
Reach = tuple[Any, str]


def covered_areas(
    stored: StoredUnits, footprints: Layer | None, plane: Plane, feedback: Feedback
) -> list[Reach]:
    """Return the area that each unit covers and its label, in the order of the units."""
    x, y = plane.place(stored.layer, stored.layer.points())
    found: list[Reach] = [(None, "")] * len(stored)
    if footprints is not None:
        polygons = _matching_footprints(stored, footprints, plane, x, y)
        found = [(polygon, tr("Covered area")) for polygon in polygons]
        if missing := sum(shape is None for shape, _ in found):
            feedback.warn(
                tr(
                    'Units with no footprint in "{name}": {count:,}. Check that it is of the same '
                    "plan.",
                    name=footprints.name,
                    count=missing,
                )
            )
    if any(shape is None for shape, _ in found):
        recorded = _discs(stored.layer, x, y) or _cells(stored.layer, plane)
        found = [own if given[0] is None else given for given, own in zip(found, recorded)]
    if missing := sum(shape is None for shape, _ in found):
        feedback.warn(
            tr(
                "Units that record no range and no cell: {count:,}. To show what they cover, give "
                "FOOTPRINTS.",
                count=missing,
            )
        )
    return found


def footprints_among(buildings: LayerInput, units: Layer, feedback: Feedback) -> Layer | None:
    """Return the footprints of a plan that was made among buildings, or None for other units."""
    record = PlanRecord.of(units)
    if not (record.link_field and record.range_field):
        return None
    quiet = feedback.without_messages()
    sites = area_of_units(Area(buildings=buildings), quiet, units).among_buildings(quiet).sites
    if sites is None:
        return None
    return replace(units, shapes=sites.footprints(np.arange(len(units))), crs=sites.plane.crs)


def _matching_footprints(
    stored: StoredUnits, footprints: Layer, plane: Plane, x: Array, y: Array
) -> list[Any]:
    """Return each unit's nearest footprint that holds it, and has its rank if both have one."""
    polygons = _on_plane(footprints, plane)
    ranks, wanted = [""] * len(footprints), [""] * len(stored)
    if footprints.has("rank") and stored.layer.has("rank"):
        ranks, wanted = (
            list(map(text_of, layer.column("rank"))) for layer in (footprints, stored.layer)
        )
    rank = np.array(ranks, dtype=object)
    boxes = [polygon.bounds if polygon else [np.nan] * 4 for polygon in polygons]
    west, south, east, north = np.array(boxes).T
    found = []
    for own, unit in zip(wanted, map(Point, x, y)):
        beyond = np.max([west - unit.x, unit.x - east, south - unit.y, unit.y - north], axis=0)
        near = (polygons[row] for row in np.flatnonzero((beyond <= _SLACK) & (rank == own)))
        holding = [polygon for polygon in near if polygon.distance(unit) <= _SLACK]
        found.append(
            min(holding, key=lambda polygon: polygon.centroid.distance(unit), default=None)
        )
    return found


def _on_plane(layer: Layer, plane: Plane) -> list[Any]:
    return geometries_of(backdrop_of(layer, Kind.POLYGON, plane).shapes, len(layer))


def _discs(units: Layer, x: Array, y: Array) -> list[Reach]:
    field = PlanRecord.of(units).range_field
    if field is None:
        return []
    return [
        (Point(east, north).buffer(radius, 32), tr("Radio range with no obstacles"))
        if 0 < radius <= MAX_RANGE
        else (None, "")
        for east, north, radius in zip(x, y, units.numbers(field, MAX_RANGE))
    ]


def _cells(units: Layer, plane: Plane) -> list[Reach]:
    grid = PlanRecord.of(units).grid()
    if grid is None:
        return [(None, "")] * len(units)
    cell = grid.locate(units)[2]
    outlines = replace(units, shapes=grid.footprints(cell.clip(0)), crs=grid.plane.crs)
    return [
        (outline, tr("Grid cell")) if number >= 0 else (None, "")
        for number, outline in zip(cell, _on_plane(outlines, plane))
    ]
