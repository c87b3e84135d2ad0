"""The tool that makes the content of the site sheets. QGIS lays it out."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, LayerInput, RoadsInput
from ..base.settings.parameter import Parameter, Type
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool

if TYPE_CHECKING:
    from ..outputs.handing_on.pages import Booklet


MAX_SHEETS = 500

TOOL = Tool(
    id="sitesheets",
    command=None,
    group=Group.HANDON,
    title=tr("Make site sheets"),
    about=(
        tr("Makes a PDF for a client or a crew: an overview, and then a page for each unit."),
        tr(
            "A page has the unit's street, coordinates and figures, a map of what it covers, and a "
            "close-up. The maps show only the layers that you give, so no internet is needed. The "
            "limit is {limit} units.",
            limit=MAX_SHEETS,
        ),
    ),
    example="RSUS=units.gpkg ROADS=roads.gpkg BUILDINGS=buildings.gpkg OUTPUT=sheets.pdf",
    keywords=tr_later("pdf, print, atlas, layout, map book, site survey"),
    declared=(
        shared.RSUS,
        shared.ROADS.but(
            help=tr("Drawn on the maps, with their names. Units with no street get theirs.")
        ),
        SETTINGS["BUILDINGS"].but(help=tr("Drawn on the maps.")),
        Parameter(
            "FOOTPRINTS",
            Type.POLYGONS,
            tr("Footprints"),
            tr(
                "The footprints of the same plan. When empty, a unit's range or cell is drawn, or "
                "its reach among the buildings if it was planned among them."
            ),
        ),
        Parameter(
            "TITLE",
            Type.TEXT,
            tr("Title"),
            tr("Printed on every page. When empty: Roadside units."),
        ),
        *settings("NAME_FIELD", "KEEP_CLASSES"),
        Parameter(
            "OUTPUT",
            Type.FILE_OUT,
            tr("Site sheets"),
            tr("A PDF in A4: an overview, and then a page for each unit."),
            required=True,
            kinds=("PDF (*.pdf)",),
        ),
    ),
    in_python={"note": "What the metadata of the units says."},
)


@TOOL.runs
def site_sheets(
    rsus: LayerInput,
    output: FilePath,
    *,
    roads: RoadsInput | None = None,
    buildings: LayerInput | None = None,
    footprints: LayerInput | None = None,
    title: str | None = None,
    name_field: str | None = None,
    keep_classes: str | None = None,
    feedback: Feedback = LOGGED,
    note: str = "",
) -> Booklet:
    """Return what the PDF at `output` is to hold. QGIS then lays it out and writes it."""
    import numpy as np

    from ..area.plan_record import PlanRecord
    from ..files.vector import load_layer
    from ..geo.projection import Extent, plane_of
    from ..geo.shapes import Kind
    from ..outputs.expected_coverage import only_sampling
    from ..outputs.handing_on.backdrops import backdrop_of, buildings_near, is_on_any_sheet
    from ..outputs.handing_on.booklet import (
        make_sheets,
        overview_table,
        overview_view,
        summary,
        with_streets,
    )
    from ..outputs.handing_on.outlines import covered_areas, footprints_among
    from ..outputs.handing_on.pages import Booklet
    from ..outputs.handing_on.stored_units import StoredUnits
    from ..outputs.handing_on.wording import one_line
    from ..roads.loading import load_roads
    from ..roads.streets import log_name_field

    if Path(output).suffix.lower() != ".pdf":
        raise InputError(
            tr('Site sheets are a PDF. End the name "{name}" in .pdf.', name=Path(output).name)
        )
    stored = StoredUnits.of(load_layer(rsus), MAX_SHEETS, feedback)
    stored.check_one_plan()
    stored.warn_if_moved(feedback)
    plane, drawn_roads = plane_of(stored.layer, Kind.POINT), None
    area = Area(roads, name_field=name_field, keep_classes=keep_classes)
    if lines := load_roads(area, feedback, plane):
        log_name_field(lines, feedback)
        stored = with_streets(stored, lines)
        drawn_roads = backdrop_of(lines.layer, Kind.LINE, plane, lines.name_field)
    elif buildings is None:
        feedback.warn(tr("The maps have no background. To show the streets, give ROADS."))
    feedback.step(0.4)
    covered = None if footprints is None else load_layer(footprints)
    if covered is None and buildings is not None:
        covered = footprints_among(buildings, stored.layer, feedback.part(0.4, 0.6))
    sheets = make_sheets(stored, plane, covered_areas(stored, covered, plane, feedback))
    table = overview_table(stored)
    view = overview_view(sheets, len(table))
    feedback.step(0.6)
    drawn_buildings = None
    if buildings is not None:
        x, y = np.reshape([view.extent, *(sheet.view.extent for sheet in sheets)], (-1, 2)).T
        drawn_buildings = buildings_near(buildings, plane, Extent.of(x, y), feedback)
    for parameter, given, drawn in (
        ("ROADS", roads, drawn_roads),
        ("BUILDINGS", buildings, drawn_buildings),
    ):
        if given is not None and not is_on_any_sheet(drawn, sheets):
            feedback.warn(
                tr(
                    "No feature of {parameter} is near a unit. Check the layer and its CRS.",
                    parameter=parameter,
                )
            )
    heading = one_line(title or "") or tr("Roadside units")
    record = PlanRecord.of(replace(stored.layer, note=note))
    answer, *remarks = (*summary(stored), record.caveats)
    caveat = record.basis.caveat or (only_sampling() if record.expected else "")
    return Booklet(
        heading,
        answer,
        " ".join(remarks).strip(),
        view,
        table,
        sheets,
        drawn_roads,
        drawn_buildings,
        caveat,
    )
