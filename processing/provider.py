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
        for tool in TOOLS.values():
            self.addAlgorithm(SiteSheets(tool) if tool.id == "sitesheets" else Algorithm(tool))

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        """The rasters are GeoTIFFs: their metadata is part of the format."""
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """The same, as QGIS 4 asks for it."""
        return [("GTiff", ending) for ending in self.supportedOutputRasterLayerExtensions()]
