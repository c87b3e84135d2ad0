"""The `rsu` provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..rsu_plugin.catalogue import TOOLS
from .algorithm import Algorithm
from .resources import icon_path
from .sheets.algorithm import SiteSheets


class Provider(QgsProcessingProvider):
    """The toolbox's RSU Planner branch."""

    def id(self) -> str:
        """Return the prefix of the algorithm ids."""
        return "rsu"

    def name(self) -> str:
        """Return the name in the toolbox."""
        return "RSU Planner"

    def icon(self) -> QIcon:
        """Return the icon for the toolbox."""
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        """Return the path of the icon for the modeler."""
        return icon_path("plugin")

    def loadAlgorithms(self) -> None:
        """Add every algorithm, also those whose optional packages are missing."""
        for tool in TOOLS.values():
            self.addAlgorithm(SiteSheets(tool) if tool.id == "sitesheets" else Algorithm(tool))

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        """Allow only GeoTIFF for rasters, because their metadata is part of the format."""
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """Return the raster extensions with their driver, as QGIS 4 asks for them."""
        return [("GTiff", ending) for ending in self.supportedOutputRasterLayerExtensions()]
