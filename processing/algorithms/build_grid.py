"""`rsu:buildgrid`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class BuildGrid(Algorithm):
    """Roads in, cells out."""

    key = "buildgrid"
    declared = tools.BUILD_GRID
    section = "prepare"
    title = tr("Build grid")
    about = (
        tr("Lays a projected grid over a road layer and keeps the cells that a road crosses."),
        tr(
            "The other tools build the same grid themselves. Build it here to look at it first, or "
            "to delete cells that you do not want. The other cells keep their ids."
        ),
    )
    example = "ROADS=roads.gpkg CELL_SIZE=250 OUTPUT=grid.gpkg"
    keywords = tr_later("grid, cells, lattice, fishnet, roads, study area")
    styles = {"OUTPUT": styles.outlines}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.build_grid import build_grid

        return build_grid
