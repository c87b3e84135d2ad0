"""Build grid."""

from __future__ import annotations

from dataclasses import dataclass

from ..area.study_area import lay_out
from ..area.zones.grid_layer import grid_to_layer
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area
from ..geo.layer import Layer
from ..geo.projection import unknown_crs


@dataclass(frozen=True)
class GridResult:
    """The cells that a road crosses."""

    output: Layer


def build_grid(area: Area, *, feedback: Feedback = LOGGED) -> GridResult:
    """Lay a grid over `area.roads`, by `cell_size` or `divisions`, in `crs`."""
    layout = lay_out(Area(area.roads, None, area.cell_size, area.divisions, area.crs), feedback)
    if layout.roads is None or layout.grid is None:
        raise InputError(tr("A grid is laid over roads. Give ROADS."))
    if layout.grid.plane.crs is None:
        raise unknown_crs(layout.roads.layer)
    feedback.step(0.5)
    return GridResult(grid_to_layer(layout.grid, layout.roads.metres_by_cell(layout.grid)[1]))
