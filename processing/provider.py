"""The `rsu` provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.aggregate import Aggregate
from .algorithms.build_grid import BuildGrid
from .algorithms.compare import Compare
from .algorithms.evaluate import Evaluate
from .algorithms.export import Export
from .algorithms.make_sites import MakeSites
from .algorithms.osm_roads import OsmRoads
from .algorithms.place import Place
from .algorithms.place_from_table import PlaceFromTable
from .algorithms.plan import Plan
from .algorithms.plan_privately import PlanPrivately
from .algorithms.schedule_mobile import ScheduleMobile
from .algorithms.simulate import Simulate
from .algorithms.site_sheets import SiteSheets
from .resources import icon_path

ALGORITHMS = (
    Plan,
    PlanPrivately,
    Evaluate,
    Compare,
    ScheduleMobile,
    BuildGrid,
    Aggregate,
    Place,
    PlaceFromTable,
    OsmRoads,
    MakeSites,
    Simulate,
    SiteSheets,
    Export,
)


class Provider(QgsProcessingProvider):
    """The toolbox's RSU Planner branch."""

    def id(self) -> str:
        """The prefix of the algorithm ids."""
        return "rsu"

    def name(self) -> str:
        """The name in the toolbox."""
        return "RSU Planner"

    def icon(self) -> QIcon:
        """The icon in the toolbox."""
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        """The icon in the modeler."""
        return icon_path("plugin")

    def loadAlgorithms(self) -> None:
        """Add every algorithm, also those whose optional packages are missing."""
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        """The rasters are GeoTIFFs: their metadata is part of the format."""
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """The same, as QGIS 4 asks for it."""
        return [("GTiff", ending) for ending in self.supportedOutputRasterLayerExtensions()]
