"""What given units cover: the range or the cells that they record, unless the user gives others."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Area, is_given
from ..base.settings.area import LINK_BUDGETS
from ..files.vector import load_layer
from ..geo.layer import Layer, numbers_or_nan, points_in_order
from .plan_record import PlanRecord
from .study_area import StudyArea, load_area
from .zones.sites import Sites


def in_rank_order(units: Layer) -> Layer:
    """Sort the units by `rank`, since a file need not keep their order. Unranked ones go last."""
    return points_in_order(units, np.argsort(numbers_or_nan(units, "rank"), kind="stable"))


def area_of_units(area: Area, feedback: Feedback, units: Layer) -> StudyArea:
    """Load the area in which to measure these units. With discs, they are its sites, in order."""
    record = PlanRecord.of(units)
    if area.buildings is None and record.link_budget is not None:
        feedback.warn(
            tr(
                '"{name}" was planned among buildings, and none are given, so its coverage is too '
                "high here. Set BUILDINGS.",
                name=units.name,
            )
        )
    if area.range is not None or area.range_field:
        return _in_discs(area, feedback, units)
    field = record.range_field
    # Saved models hold the usual cell size whether or not anyone chose it.
    wants_cells = area.divisions is not None or area.cell_size != Area.cell_size
    if field and not (wants_cells and area.sites is None and area.buildings is None):
        feedback.info(
            tr(
                'Each unit covers a disc with the radius in its field "{field}". Set RANGE to use '
                "another.",
                field=field,
            )
        )
        return _in_discs(replace(area, range_field=field, sites=None), feedback, units)
    if area.sites is not None:
        return _in_discs(area, feedback, units)
    if field:
        feedback.warn(_not_as_planned(units))
    return _in_cells(area, feedback, units)


def _in_cells(area: Area, feedback: Feedback, units: Layer) -> StudyArea:
    if area.grid is not None:
        return load_area(area, feedback)
    record = PlanRecord.of(units)
    size = record.cell_size
    if is_given(area.cell_size) or area.divisions is not None:
        if size is not None and not _is_planned_grid(area, record, size):
            feedback.warn(_not_as_planned(units))
        return load_area(area, feedback)
    cells = record.grid()
    if cells is not None and area.crs in (None, cells.plane.crs):
        feedback.info(
            tr(
                'Each unit of "{name}" covers the cell that it was planned on. If the plan was '
                "made with GRID, give that too, so that the same vehicles count.",
                name=units.name,
            )
        )
        return load_area(area, feedback, cells)
    if size is None:
        feedback.info(
            tr(
                '"{name}" records no range and no cells, so each unit covers a cell of {size:g} m. '
                "Set RANGE or CELL_SIZE if it was planned otherwise.",
                name=units.name,
                size=area.cell_size,
            )
        )
    return load_area(replace(area, cell_size=size or area.cell_size), feedback)


def _is_planned_grid(area: Area, record: PlanRecord, size: float) -> bool:
    if area.divisions is None:
        return abs(size - area.cell_size) <= 1e-6
    cells = record.grid()
    return cells is None or cells.columns == cells.rows == area.divisions


def _not_as_planned(units: Layer) -> str:
    return tr(
        '"{name}" is measured on other cells than it was planned for. To use its own range or '
        "cells, leave CELL_SIZE and DIVISIONS empty.",
        name=units.name,
    )


def _in_discs(area: Area, feedback: Feedback, units: Layer) -> StudyArea:
    """Load the area with the units as its sites. One with no range of its own takes its site's."""
    budget = PlanRecord.of(units).link_budget or 0
    is_usable = LINK_BUDGETS[0] < budget <= LINK_BUDGETS[1]
    if is_usable and area.buildings is not None and not is_given(area.link_budget):
        area = replace(area, link_budget=budget)
    own = {}
    if area.range_field:
        bare = replace(area, roads=None, grid=None, buildings=None, study_area=None)
        sites = load_area(bare, feedback.muted()).with_units(units).sites
        own[area.range_field] = (
            units.column(area.range_field)
            if sites is None
            else sites.radius[sites.locate(units)[2]]
        )
    as_sites = replace(
        units, table=pd.DataFrame(own, index=units.table.index), remarks=(), warnings=()
    )
    return load_area(replace(area, sites=as_sites, site_id_field=None), feedback)


def with_substitutes(loaded: StudyArea, area: Area, feedback: Feedback) -> StudyArea:
    """Put `SITES` before the units' own discs, as the places that could stand in for a unit."""
    discs = loaded.sites
    if discs is None or area.sites is None:
        return loaded
    layer, usual = load_layer(area.sites), area.range or float(np.median(discs.radius))
    field = area.range_field if area.range_field and layer.has(area.range_field) else None
    area = replace(area, range=usual, range_field=field)
    try:
        sites = Sites.from_layer(layer, discs.plane, area, feedback.muted())
    except InputError as error:  # the coverage does not depend on them
        feedback.warn(tr("SITES gives no substitutes. {reason}", reason=str(error)))
        return loaded
    x, y = np.append(sites.x, discs.x), np.append(sites.y, discs.y)
    both = replace(sites, x=x, y=y, radius=np.append(sites.radius, discs.radius))
    return replace(loaded, sites=replace(both, link_budget=discs.link_budget))


def warn_of_several_plans(layer: Layer | None, feedback: Feedback) -> None:
    """Warn if the layer seems to hold the units of more than one plan."""
    if layer and PlanRecord.of(layer).ranks_repeat:
        feedback.warn(
            tr(
                'Ranks repeat in "{name}". If it holds several plans, filter it to one.',
                name=layer.name,
            )
        )


def area_of_other_plan(area: Area, other: Layer, feedback: Feedback) -> StudyArea:
    """Load the other plan's area, to find the zones that its units cover."""
    return area_of_units(without_unusable(replace(area, study_area=None), other), feedback, other)


def without_unusable(area: Area, units: Layer) -> Area:
    """Drop the settings that these units cannot use, such as buildings for units on cells."""
    if area.range_field and area.sites is None and not units.has(area.range_field):
        area = replace(area, range_field=None)
    has_range = area.range or area.range_field or PlanRecord.of(units).range_field
    if has_range or area.sites is not None:
        return area
    return replace(area, buildings=None, link_budget=Area.link_budget)
