"""The tool that lays a grid over roads."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area
from ..base.settings.parameter import Parameter, Type
from .common import parameters as shared
from .common.parameters import settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


TOOL = Tool(
    id="buildgrid",
    command="grid",
    group=Group.PREPARE,
    title=tr("Build grid"),
    about=(
        tr("Lays a projected grid over a road layer and keeps the cells that a road crosses."),
        tr(
            "The other tools build the same grid themselves. Build it here to look at it first, or "
            "to delete cells that you do not want. The other cells keep their ids."
        ),
    ),
    example="ROADS=roads.gpkg CELL_SIZE=250 OUTPUT=grid.gpkg",
    keywords=tr_later("grid, cells, lattice, fishnet, roads, study area"),
    declared=(
        shared.ROADS.but(
            required=True, help=tr("Any line layer. Only cells that a line crosses are kept.")
        ),
        *settings("CELL_SIZE", "DIVISIONS", "CRS", "KEEP_CLASSES"),
        Parameter(
            "OUTPUT",
            Type.POLYGONS_OUT,
            tr("Grid"),
            tr("One polygon for each cell, with its id, row, column and metres of road."),
            required=True,
            style="outlines",
        ),
    ),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class GridResult:
    """What `build_grid` returns."""

    output: Layer


@TOOL.runs
def build_grid(area: Area, *, feedback: Feedback = LOGGED) -> GridResult:
    """Lay a grid over roads, and keep the cells that a road crosses."""
    from ..area.study_area import load_area
    from ..area.zones.cell_roads import metres_by_cell
    from ..area.zones.grid_layer import grid_to_layer
    from ..geo.projection import unknown_crs

    loaded = load_area(area, feedback)
    if loaded.roads is None or loaded.grid is None:
        raise InputError(tr("A grid needs roads. Give ROADS."))
    if loaded.grid.plane.crs is None:
        raise unknown_crs(loaded.roads.layer)
    feedback.step(0.5)
    return GridResult(grid_to_layer(loaded.grid, metres_by_cell(loaded.roads, loaded.grid)[1]))
