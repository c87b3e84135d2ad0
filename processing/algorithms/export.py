"""`rsu:export`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils

from ...rsu_plugin.base.export_format import ExportFormat
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.tools.parameters import tools
from ..algorithm import Algorithm
from ..compat import is_null

if TYPE_CHECKING:
    from ..inputs import Inputs


class Export(Algorithm):
    """Units in, a file for another program out."""

    key = "export"
    declared = tools.EXPORT
    section = "handon"
    title = tr("Export units")
    about = (
        tr("Writes units for a map app, a navigation device or a simulator of vehicular networks."),
        tr(
            "KML and GPX name each unit by its number and street. SUMO, ms-van3t, Veins and Artery "
            "get positions on the simulation's network, so give that too. Eclipse MOSAIC gets "
            "latitudes and longitudes."
        ),
    )
    example = "RSUS=units.gpkg FORMAT=0 OUTPUT=units.kml"
    keywords = tr("roadside units, kml, google earth, gpx, sumo, ms-van3t, veins, artery, mosaic")
    styles = {}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.export import export

        return export

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        """QGIS ends every temporary file in .kml. It gets the ending of its format instead."""
        if not is_null(parameters.get("FORMAT")) and parameters["FORMAT"] != "":
            chosen = ExportFormat(self.parameterAsEnum(parameters, "FORMAT", context))
            path = self.parameterAsFileOutput(parameters, "OUTPUT", context)
            if path.startswith(QgsProcessingUtils.tempFolder()):
                parameters = {**parameters, "OUTPUT": str(Path(path).with_suffix(chosen.ending))}
        return super().processAlgorithm(parameters, context, feedback)

    def work(self, tool: Callable[..., object], values: dict[str, Any], inputs: Inputs) -> object:
        """Export the units as they are to be read."""
        return super().work(
            tool, {**values, "RSUS": inputs.to_show("RSUS", values["RSUS"])}, inputs
        )
