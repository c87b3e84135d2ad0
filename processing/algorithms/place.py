"""`rsu:place`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class Place(Algorithm):
    """Two rasters in, units out."""

    key = "place"
    declared = tools.PLACE
    section = "aggregates"
    title = tr("Place units from rasters")
    about = (
        tr("Chooses cells for roadside units from the density and migration rasters alone."),
        tr(
            "If no counts were hidden in the rasters, it picks the same cells as Plan roadside "
            "units does with the same strategy. Without the traces, the coverage is an estimate. "
            "The true coverage is at least the coverage floor."
        ),
    )
    example = "DENSITY=density.tif MIGRATION=migration.tif UNITS=10 OUTPUT=units.gpkg"
    keywords = tr_later("placement, fpf, maximum coverage, raster, without traces")
    styles = {"OUTPUT": styles.units, "FOOTPRINTS": styles.footprints}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.place import place

        return place
