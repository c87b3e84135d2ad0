"""`rsu:aggregate`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class Aggregate(Algorithm):
    """Traces in, flows out."""

    key = "aggregate"
    declared = tools.AGGREGATE
    section = "aggregates"
    title = tr("Aggregate traces")
    about = (
        tr(
            "Turns GPS traces into two rasters: the vehicles in each cell, and where they go from "
            "there."
        ),
        tr(
            "Place units from rasters needs nothing else, so the owner of the traces can share the "
            "rasters and keep the traces private. The rasters hold no ids or times, but a cell "
            "with few vehicles shows their routes. To hide such cells, raise the smallest count to "
            "publish."
        ),
        tr(
            "In the migration raster, each cell shows a small map of the whole grid. On a large "
            "grid, zoom in to see it."
        ),
        tr(
            "With candidate sites, it writes a count for each site and a table of flows in place "
            "of the rasters, for Place units from a flow table."
        ),
        tr(
            "For a better plan, work in rounds: place some of the units, and aggregate again "
            "without the vehicles that they cover. Three rounds come close to a plan from the "
            "traces."
        ),
    )
    example = "TRACE_FILES=fixes.csv GRID=grid.gpkg DENSITY=density.tif MIGRATION=migration.tif"
    keywords = tr_later(
        "gps, trajectories, floating car data, density, migration, flows, heatmap, raster, "
        "privacy, share, rounds"
    )
    styles = {"DENSITY": styles.density, "MIGRATION": styles.migration, "SITE_COUNTS": styles.sites}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.aggregate import aggregate

        return aggregate
