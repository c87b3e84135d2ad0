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

from ...rsu_plugin.base.field_labels import field_labels
from ...rsu_plugin.geo.layer import Layer, abstract_of, run_suffix

ALIASES = field_labels()
_STYLED, _DETAIL = "rsu_planner/dressed", "rsu_planner/detail"
_TWO_DECIMALS = {"Precision": 2, "Min": -1e12, "Max": 1e12, "AllowNull": True}
#: QGIS calls back into these objects later, so Python must not let go of them before.
_waiting: list[_PostProcessor] = []


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, finish: Callable[[Any], None]) -> None:
        super().__init__()
        self._finish = finish
        self.done = False

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        self._finish(layer)
        self.done = True


class OutputStyler:
    """Styles the outputs of one run, and stacks them so that none hides a smaller one."""

    def __init__(
        self, context: QgsProcessingContext, reuse_layer: Callable[[str, Callable[..., None]], str]
    ) -> None:
        """Prepare for the run of this context. `reuse_layer` is that of its `LoadedLayers`."""
        self._context = context
        self._reuse_layer = reuse_layer
        self._heights: dict[str, int] = {}

    def style_on_load(
        self, output: str, style: Callable[[Any], None] | None, made: Layer | None, height: int
    ) -> None:
        """Style an output when QGIS loads it, or reloads a layer that an earlier run styled.

        A higher layer is drawn over a lower.
        """

        def finish(layer: Any) -> None:
            apply_style(layer, style)
            if made is not None:
                describe(layer, made)
                _rename(layer, run_suffix(made.name))
            self._heights[layer.id()] = height
            self._stack()

        def renew(layer: Any) -> None:
            if layer.customProperty(_STYLED):
                finish(layer)

        output = self._reuse_layer(output, renew)
        if self._context.willLoadLayerOnCompletion(output):
            _waiting[:] = [
                *(processor for processor in _waiting if not processor.done),
                _PostProcessor(finish),
            ]
            self._context.layerToLoadOnCompletionDetails(output).setPostProcessor(_waiting[-1])

    def _stack(self) -> None:
        """Order the layers by height. QGIS does not, and 3.40 reverses its own sort key."""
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


def apply_style(layer: Any, style: Callable[[Any], None] | None) -> None:
    """Give a layer its aliases, a readable table and its style."""
    if isinstance(layer, QgsVectorLayer):
        table = layer.attributeTableConfig()
        table.update(layer.fields())  # which a later run may have changed
        columns = [column.name for column in table.columns()]
        for index, name in enumerate(layer.fields().names()):
            if name in ALIASES:
                layer.setFieldAlias(index, ALIASES[name])
                table.setColumnWidth(columns.index(name), _column_width(name))
            if name in ALIASES and name.endswith(("_pct", "_s", "_m")):
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", _TWO_DECIMALS))
        layer.setAttributeTableConfig(table)
    if style is not None:
        style(layer)
    layer.setCustomProperty(_STYLED, True)
    layer.triggerRepaint()


def _column_width(field: str) -> int:
    """Return the width in pixels that fits the field's alias, and a date with a time."""
    return max(150 if field.endswith("time") else 70, 24 + 7 * len(ALIASES[field]))


def describe(layer: QgsVectorLayer, made: Layer) -> None:
    """Put the result's credit or origin, and its settings, in the layer's metadata."""
    if abstract_of(made):
        metadata = layer.metadata()
        metadata.setAbstract(abstract_of(made))
        metadata.setRights([made.note] if made.note else [])
        layer.setMetadata(metadata)


def _rename(layer: QgsVectorLayer, detail: str) -> None:
    """Add the detail to the layer's name, in place of the detail of an earlier run."""
    layer.setName(layer.name().removesuffix(layer.customProperty(_DETAIL) or "") + detail)
    layer.setCustomProperty(_DETAIL, detail)
