"""Site sheets, as far as they go without QGIS, which lays them out."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..area.roads.loading import load_roads
from ..area.roads.streets import tell_of_names
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import MAX_SHEETS, Area, FilePath, LayerInput
from ..files.tables.clipped import lazy_layer
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..geo.name_field import names_in
from ..geo.projection import Extent, Plane, plane_of
from ..geo.shapes import Kind
from ..outputs.handing_on.booklet import (
    make_sheets,
    overview_table,
    overview_view,
    summary,
    with_streets,
)
from ..outputs.handing_on.pages import Backdrop, Booklet, Sheet
from ..outputs.handing_on.reach import footprints_among, reach_of
from ..outputs.handing_on.roster import Roster
from ..outputs.handing_on.wording import one_line


def site_sheets(
    rsus: LayerInput,
    output: FilePath,
    *,
    roads: LayerInput | None = None,
    buildings: LayerInput | None = None,
    footprints: LayerInput | None = None,
    title: str | None = None,
    name_field: str | None = None,
    keep_classes: str | None = None,
    feedback: Feedback = LOGGED,
) -> Booklet:
    """What the PDF at `output` is to hold. Nothing is written here."""
    if Path(output).suffix.lower() != ".pdf":
        raise InputError(
            tr('Site sheets are a PDF. End the name "{name}" in .pdf.', name=Path(output).name)
        )
    roster = Roster.of(load_layer(rsus), MAX_SHEETS, feedback)
    roster.check_one_plan()
    roster.warn_if_moved(feedback)
    plane, drawn_roads = plane_of(roster.layer, Kind.POINT), None
    area = Area(roads, name_field=name_field, keep_classes=keep_classes)
    if lines := load_roads(area, feedback, plane):
        tell_of_names(lines, feedback)
        roster = with_streets(roster, lines)
        drawn_roads = _backdrop(lines.layer, Kind.LINE, plane, lines.name_field)
    elif buildings is None:
        feedback.warn(tr("The maps have no background. To show the streets, give ROADS."))
    feedback.step(0.4)
    covered = None if footprints is None else load_layer(footprints)
    if covered is None and buildings is not None:
        covered = footprints_among(buildings, roster.layer, feedback.part(0.4, 0.6))
    sheets = make_sheets(roster, plane, reach_of(roster, covered, plane, feedback))
    table = overview_table(roster)
    view = overview_view(sheets, len(table))
    feedback.step(0.6)
    drawn_buildings = None
    if buildings is not None:
        x, y = np.reshape([view.extent, *(it.view.extent for it in sheets)], (-1, 2)).T
        drawn_buildings = _buildings(buildings, plane, Extent.of(x, y), feedback)
    for parameter, given, drawn in (
        ("ROADS", roads, drawn_roads),
        ("BUILDINGS", buildings, drawn_buildings),
    ):
        if given is not None and not _is_seen(drawn, sheets):
            feedback.warn(
                tr(
                    "No feature of {parameter} is near a unit. Check the layer and its CRS.",
                    parameter=parameter,
                )
            )
    heading = one_line(title or "") or tr("Roadside units")
    return Booklet(heading, summary(roster), view, table, sheets, drawn_roads, drawn_buildings)


def _backdrop(layer: Layer, kind: Kind, plane: Plane, name_field: str | None = None) -> Backdrop:
    shapes = layer.geometry(kind)
    x, y = plane.place(layer, shapes)
    names = names_in(layer, name_field, np.arange(len(layer))) if name_field else None
    return Backdrop(replace(shapes, x=x, y=y), names)


def _buildings(
    source: LayerInput, plane: Plane, box: Extent, feedback: Feedback
) -> Backdrop | None:
    lazy = lazy_layer(source)
    layer = lazy.read(plane.box_in(Layer(lazy.name, pd.DataFrame(), crs=lazy.crs), box), feedback)
    if layer.shapes is None or not len(layer.shapes.x):
        return None
    return _backdrop(replace(layer, name=lazy.name, crs=lazy.crs), Kind.POLYGON, plane)


def _is_seen(backdrop: Backdrop | None, sheets: list[Sheet]) -> bool:
    return backdrop is not None and any(backdrop.within(it.view.extent) for it in sheets)
