"""Outputs arrive styled, with field aliases and their credit, when QGIS loads them."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)

from ..rsu_plugin.base.language import tr
from ..rsu_plugin.geo.layer import Layer, abstract_of, detail_of

ALIASES = {
    "cell_id": tr("Cell"),
    "grid_row": tr("Row"),
    "grid_col": tr("Column"),
    "road_m": tr("Road length (m)"),
    "rank": tr("Rank"),
    "site_id": tr("Site"),
    "vehicles": tr("Vehicles"),
    "new_veh": tr("New vehicles"),
    "round_veh": tr("Vehicles in this round"),
    "cum_veh": tr("Vehicles covered so far"),
    "cover_pct": tr("Coverage (%)"),
    "basis": tr("Measured or estimated"),
    "strategy": tr("Strategy"),
    "existing": tr("Existing unit"),
    "cost": tr("Cost"),
    "cum_cost": tr("Cost so far"),
    "lon": tr("Longitude"),
    "lat": tr("Latitude"),
    "range_m": tr("Range (m)"),
    "rsu_lon": tr("Longitude of the unit"),
    "rsu_lat": tr("Latitude of the unit"),
    "rsu_range_m": tr("Range of the unit (m)"),
    "cell_m": tr("Cell size (m)"),
    "rsu_cell_m": tr("Cell size of the unit (m)"),
    "street": tr("Street"),
    "rsu_street": tr("Street of the unit"),
    "rsu_grid": tr("Grid"),
    "first_veh": tr("First contacts"),
    "contacts": tr("All contacts"),
    "contact_s": tr("Contact time (s)"),
    "vehicle": tr("Vehicle"),
    "trip": tr("Trip"),
    "covered": tr("Covered"),
    "weight": tr("Weight"),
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
    "stay_pct": tr("Coverage without moving (%)"),
    "gain_pct": tr("Gain from moving (percentage points)"),
    "total_veh": tr("Total vehicles"),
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
    "fixed_pct": tr("Coverage of the fixed plan (%)"),
    "over_pct": tr("Gain over the fixed plan (percentage points)"),
    "link_db": tr("Link budget (dB)"),
    "missed": tr("Vehicles missed"),
    "missed_pct": tr("Vehicles missed (%)"),
    "by_other": tr("Covered by the other plan"),
    "vehicle_no": tr("Vehicle, as a number"),
}
_DRESSED, _DETAIL = "rsu_planner/dressed", "rsu_planner/detail"
_TWO_DECIMALS = {"Precision": 2, "Min": -1e12, "Max": 1e12, "AllowNull": True}
#: QGIS calls back into these objects later, so Python must not let go of them before.
_waiting: list[_Dresser] = []


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, finish: Callable[[Any], None]) -> None:
        super().__init__()
        self._finish = finish
        self.done = False

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        self._finish(layer)
        self.done = True


class Wardrobe:
    """Dresses the outputs of one run, and stacks them so that none hides a smaller one."""

    def __init__(
        self, context: QgsProcessingContext, stand_in: Callable[[str, Callable[[Any], None]], str]
    ) -> None:
        """For the run of this context. `stand_in` is that of its `LoadedLayers`."""
        self._context = context
        self._stand_in = stand_in
        self._heights: dict[str, int] = {}

    def dress_on_load(
        self, output: str, style: Callable[[Any], None] | None, made: Layer | None, height: int
    ) -> None:
        """Arrange it, if QGIS is going to load this output, or shows it in an earlier dress.

        A higher layer is drawn over a lower.
        """

        def finish(layer: Any) -> None:
            dress(layer, style)
            if made is not None:
                describe(layer, made)
                _rename(layer, detail_of(made.name))
            self._heights[layer.id()] = height
            self._stack()

        def renew(layer: Any) -> None:
            if layer.customProperty(_DRESSED):
                finish(layer)

        output = self._stand_in(output, renew)
        if self._context.willLoadLayerOnCompletion(output):
            _waiting[:] = [*(dresser for dresser in _waiting if not dresser.done), _Dresser(finish)]
            self._context.layerToLoadOnCompletionDetails(output).setPostProcessor(_waiting[-1])

    def _stack(self) -> None:
        """QGIS loads outputs in no useful order, and 3.40 turns its own sort key upside down."""
        found = filter(None, map(QgsProject.instance().layerTreeRoot().findLayer, self._heights))
        nodes = sorted(found, key=lambda node: -self._heights[node.layerId()])
        for upper, lower in zip(nodes, nodes[1:]):
            group = upper.parent()
            place = group.children().index
            if lower.parent() is group and place(lower) < place(upper):
                group.insertChildNode(place(upper) + 1, lower.clone())
                group.removeChildNode(lower)
                self._stack()
                return


def dress(layer: Any, style: Callable[[Any], None] | None) -> None:
    """Give a layer its aliases, a readable table and its style."""
    if isinstance(layer, QgsVectorLayer):
        table = layer.attributeTableConfig()
        table.update(layer.fields())  # which a later run may have changed
        columns = [column.name for column in table.columns()]
        for index, name in enumerate(layer.fields().names()):
            if name in ALIASES:
                layer.setFieldAlias(index, ALIASES[name])
                table.setColumnWidth(
                    columns.index(name),
                    max(70, 24 + 7 * len(ALIASES[name]), 150 * name.endswith("time")),
                )
            if name in ALIASES and name.endswith(("_pct", "_s", "_m")):
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", _TWO_DECIMALS))
        layer.setAttributeTableConfig(table)
    if style is not None:
        style(layer)
    layer.setCustomProperty(_DRESSED, True)
    layer.triggerRepaint()


def describe(layer: QgsVectorLayer, made: Layer) -> None:
    """Put its credit or provenance, and its settings, in the layer's metadata."""
    if abstract_of(made):
        metadata = layer.metadata()
        metadata.setAbstract(abstract_of(made))
        metadata.setRights([made.note] if made.note else [])
        layer.setMetadata(metadata)


def _rename(layer: QgsVectorLayer, detail: str) -> None:
    """The name that QGIS or the user gave it stays, and the detail of an earlier run goes."""
    layer.setName(layer.name().removesuffix(layer.customProperty(_DETAIL) or "") + detail)
    layer.setCustomProperty(_DETAIL, detail)
