"""Build grid."""

from __future__ import annotations

from ..area.study_area import load_area
from ..area.zones.grid_layer import grid_to_layer
from ..area.zones.road_cells import metres_by_cell
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area
from ..geo.projection import unknown_crs
from .results import GridResult


def build_grid(area: Area, *, feedback: Feedback = LOGGED) -> GridResult:
    """Lay a grid over `area.roads`, by `cell_size` or `divisions`, in `crs`."""
    loaded = load_area(Area(area.roads, None, area.cell_size, area.divisions, area.crs), feedback)
    if loaded.roads is None or loaded.grid is None:
        raise InputError(tr("A grid is laid over roads. Give ROADS."))
    if loaded.grid.plane.crs is None:
        raise unknown_crs(loaded.roads.layer)
    feedback.step(0.5)
    return GridResult(grid_to_layer(loaded.grid, metres_by_cell(loaded.roads, loaded.grid)[1]))
