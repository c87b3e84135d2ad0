"""The tool that places units from the density and migration rasters."""

from __future__ import annotations

from pathlib import Path

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, Goal, RoadsInput
from ..base.settings.parameter import Type
from .common import checks
from .common import from_aggregates as aggregates
from .common import parameters as shared
from .common.from_aggregates import PlaceResult, place_on_flows
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool

TOOL = Tool(
    id="place",
    command="place",
    group=Group.AGGREGATES,
    title=tr("Place units from rasters"),
    about=(
        tr("Chooses cells for roadside units from the density and migration rasters alone."),
        tr(
            "If no counts were hidden in the rasters, it picks the same cells as Plan roadside "
            "units does with the same strategy. Without the traces, the coverage is an estimate. "
            "The true coverage is at least the coverage floor."
        ),
    ),
    example="DENSITY=density.tif MIGRATION=migration.tif UNITS=10 OUTPUT=units.gpkg",
    keywords=tr_later("placement, fpf, maximum coverage, raster, without traces"),
    declared=(
        shared.DENSITY.but(
            type=Type.RASTER, required=True, help=tr("The density raster from Aggregate traces.")
        ),
        shared.MIGRATION.but(
            type=Type.RASTER, required=True, help=tr("The migration raster from the same run.")
        ),
        shared.ROADS.but(
            help=tr("With roads, a unit is put on a road in its cell, and not at the centre.")
        ),
        SETTINGS["UNITS"],
        aggregates.FLOW_STRATEGY,
        SETTINGS["TARGET"],
        aggregates.EARLIER_UNITS,
        *settings("EXCLUDE", "NAME_FIELD", "KEEP_CLASSES", "MIN_SPACING"),
        *aggregates.OUTPUTS,
    ),
    checks=(aggregates.check_strategy,),
    refuses={
        **aggregates.NO_LEVELS,
        ("BUDGET", "COST_FIELD"): checks.CELLS_HAVE_NO_COSTS,
        ("REQUIRED_FIELD",): checks.CELLS_ARE_NOT_REQUIRED,
    },
)


@TOOL.runs
def place(
    density: FilePath,
    migration: FilePath,
    goal: Goal,
    *,
    roads: RoadsInput | None = None,
    name_field: str | None = None,
    feedback: Feedback = LOGGED,
    keep_classes: str | None = None,
) -> PlaceResult:
    """Choose cells from the density and migration rasters, without the traces."""
    from ..area.candidates import Candidates
    from ..flows.raster_reading import read_flows
    from ..plan.goal import checked
    from ..roads.loading import load_roads
    from .common.captions import Captions

    goal = checked(goal, None, feedback)
    with read_flows(Path(density).expanduser(), Path(migration).expanduser()) as source:
        area = Area(roads, name_field=name_field, keep_classes=keep_classes)
        lines = load_roads(area, feedback, source.grid.plane)
        candidates = Candidates(source.grid, source.cells, lines, source.in_area)
        captions = Captions.of(TOOL, goal, DENSITY=density, MIGRATION=migration, ROADS=roads)
        return place_on_flows(source.flows, candidates, goal, captions, feedback)
