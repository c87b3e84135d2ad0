"""Build grid."""

from __future__ import annotations

from dataclasses import replace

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
    """Lay a grid over roads, and keep the cells that a road crosses.

    Args:
        area: Its `roads` are required. Its `cell_size`, `divisions`, `crs` and `keep_classes` are
            used, and nothing else.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The cells, which can be given to other tools as `Area.grid`.

    Raises:
        InputError: There are no roads, or they cannot be read, or their CRS is not known.
        LimitError: The grid would have too many cells.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    used = Area(area.roads, None, area.cell_size, area.divisions, area.crs)
    loaded = load_area(replace(used, keep_classes=area.keep_classes), feedback)
    if loaded.roads is None or loaded.grid is None:
        raise InputError(tr("A grid needs roads. Give ROADS."))
    if loaded.grid.plane.crs is None:
        raise unknown_crs(loaded.roads.layer)
    feedback.step(0.5)
    return GridResult(grid_to_layer(loaded.grid, metres_by_cell(loaded.roads, loaded.grid)[1]))
