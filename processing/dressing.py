"""Outputs arrive styled, with field aliases and their credit, when QGIS loads them."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface, QgsVectorLayer

from ..rsu_plugin.language import tr

ALIASES = {
    "cell_id": tr("Cell"),
    "grid_row": tr("Row"),
    "grid_col": tr("Column"),
    "road_m": tr("Road length (m)"),
    "rank": tr("Rank"),
    "site_id": tr("Site"),
    "vehicles": tr("Vehicles"),
    "new_veh": tr("New vehicles"),
    "cum_veh": tr("Vehicles covered so far"),
    "cover_pct": tr("Coverage (%)"),
    "basis": tr("Measured or estimated"),
    "strategy": tr("Strategy"),
    "existing": tr("Existing unit"),
    "cost": tr("Cost"),
    "cum_cost": tr("Cost so far"),
    "first_veh": tr("First contacts"),
    "contacts": tr("All contacts"),
    "contact_s": tr("Contact time (s)"),
    "vehicle": tr("Vehicle"),
    "trip": tr("Trip"),
    "units": tr("Units"),
    "trip_s": tr("Trip time (s)"),
    "share_pct": tr("Share of the trip in contact (%)"),
    "max_gap_s": tr("Longest time without contact (s)"),
    "area_km2": tr("Covered area (sq km)"),
    "area_pct": tr("Covered area (%)"),
    "window": tr("Window"),
    "start_time": tr("Start time"),
    "end_time": tr("End time"),
    "unit": tr("Unit"),
    "moved_m": tr("Distance moved (m)"),
    "stay_pct": tr("Coverage if staying put (%)"),
    "gain_pct": tr("Gain over staying put (points)"),
    "total_veh": tr("Vehicles in all"),
    "min_count": tr("Smallest count to publish"),
    "from_id": tr("From site"),
    "to_id": tr("To site"),
    "class": tr("Road class"),
    "name": tr("Name"),
    "oneway": tr("One-way"),
    "speed": tr("Speed (km/h)"),
    "signal": tr("With signals"),
    "time": tr("Time"),
    "moved_pct": tr("Units that moved (%)"),
}
#: QGIS calls back into these objects later, so Python must not let go of them before.
_waiting: list[_Dresser] = []


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Callable[[Any], None] | None, note: str) -> None:
        super().__init__()
        self._style, self._note = style, note
        self.done = False

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        dress(layer, self._style)
        if self._note:
            add_note(layer, self._note)
        self.done = True


def dress(layer: Any, style: Callable[[Any], None] | None) -> None:
    """Give a layer its aliases and its style."""
    if isinstance(layer, QgsVectorLayer):
        for index, name in enumerate(layer.fields().names()):
            layer.setFieldAlias(index, ALIASES.get(name, ""))
    if style is not None:
        style(layer)
    layer.triggerRepaint()


def add_note(layer: QgsVectorLayer, note: str) -> None:
    """Put a credit or a provenance in the layer's metadata."""
    metadata = layer.metadata()
    metadata.setAbstract(note)
    metadata.setRights([note])
    layer.setMetadata(metadata)


def dress_on_load(
    context: QgsProcessingContext, output: str, style: Callable[[Any], None] | None, note: str
) -> None:
    """Arrange it, if QGIS is going to load this output."""
    if context.willLoadLayerOnCompletion(output):
        _waiting[:] = [
            *(dresser for dresser in _waiting if not dresser.done),
            _Dresser(style, note),
        ]
        context.layerToLoadOnCompletionDetails(output).setPostProcessor(_waiting[-1])
