"""The project's layers that show a file which a run replaces.

QGIS does not load a file a second time, and goes on showing what it read first. Windows does not
replace a file that is open. So these layers are closed while the files move, and opened again.
They keep their place in the project, and whatever refers to them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Callable

from qgis import utils
from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSignalBlocker

from ...rsu_plugin.base.errors import OutputError
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.files.geopackage_tables import tables_of
from ...rsu_plugin.files.locations import Location, family_of, real_path
from ..main_thread import on_main_thread, only_on_main_thread
from ..reading.features import file_of
from .addresses import locations_of

#: The providers with which QGIS loads an output, and the others that read a file.
_USUAL = ("ogr", "gdal")
_OF_FILES = (*_USUAL, "delimitedtext", "gpx")


class LoadedLayers:
    """The loaded layers of one run's project. It is the `Holder` of the run's staging."""

    def __init__(self, context: QgsProcessingContext) -> None:
        """Use the project of this context, or else the current project."""
        self._context = context
        self._project = context.project() or QgsProject.instance()
        #: By a layer's id: what is to be done with it once it shows the new result.
        self._then: dict[str, Callable[[Any], None]] = {}

    def holds(self, place: Location) -> bool:
        """Tell whether a layer shows this output. Refuse it if that layer is being edited."""
        return bool(self._to_close(place))

    def reuse_layer(self, output: str, then: Callable[[Any], None]) -> str:
        """Have QGIS reuse a layer that already shows this output, however its source is spelt.

        Returns the name under which the context now knows the output. `then` is called with each
        such layer, once it is open again.
        """
        layers = self._showing(Location.of(output))
        self._then.update({layer.id(): then for layer in layers})
        whole = [
            layer
            for layer in layers
            if layer.providerType() in _USUAL and not Location.of(layer.source()).subset
        ]
        to_load = self._context.layersToLoadOnCompletion()
        if not whole or output not in to_load:
            return output
        to_load[whole[0].id()] = to_load.pop(output)
        self._context.setLayersToLoadOnCompletion(to_load)
        return str(whole[0].id())

    @contextmanager
    def closing(self, places: Sequence[Location]) -> Iterator[Sequence[Location]]:
        """Close the layers of these outputs for the block. On failure they show the old files."""
        found = {layer.id(): place for place in places for layer in self._to_close(place)}
        if not found:
            yield ()
            return
        sources: dict[str, tuple[str, str]] = {}
        frozen: list[Any] = []
        then: dict[str, Callable[[Any], None]] = {}

        def close() -> None:
            # Drawing holds files open, and would read a GeoPackage while it is being changed.
            frozen.extend(canvas for canvas in _canvases() if not canvas.isFrozen())
            for canvas in frozen:
                canvas.freeze(True)
                canvas.stopRendering()
            for layer in filter(None, map(self._project.mapLayer, found)):
                sources[layer.id()] = layer.source(), layer.providerType()
                _close(layer)

        def open_again() -> None:
            for canvas in (canvas for canvas in _canvases() if canvas in frozen):
                canvas.freeze(False)
                canvas.refresh()  # which waits for the event loop
            layers = list(filter(None, map(self._project.mapLayer, sources)))
            for layer in layers:
                _reopen(layer, *sources[layer.id()], found[layer.id()])
            for layer in (layer for layer in layers if layer.isValid() and layer.id() in then):
                then[layer.id()](layer)

        try:
            only_on_main_thread(close)
            yield list(found.values())
            then.update(self._then)
        finally:
            only_on_main_thread(open_again)

    def _showing(self, place: Location) -> list[QgsMapLayer]:
        if not self._project.count():
            return []
        return on_main_thread(
            lambda: [layer for layer in self._project.mapLayers().values() if _shows(layer, place)]
        )

    def _to_close(self, place: Location) -> list[QgsMapLayer]:
        layers = self._showing(place)
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and layer.isEditable():
                raise OutputError(
                    tr(
                        'Layer "{layer}" is being edited, so "{name}" cannot be replaced. Stop '
                        "editing it, or choose another name.",
                        layer=layer.name(),
                        name=place.path.name,
                    )
                )
        return layers


def _canvases() -> list[Any]:
    iface = utils.iface
    return [] if iface is None else list(iface.mapCanvases())


def _shows(layer: QgsMapLayer, place: Location) -> bool:
    if layer.providerType() not in _OF_FILES:
        return False
    if real_path(file_of(layer)) not in family_of(real_path(place.path)):
        return False
    if not place.is_geopackage:
        return True
    if layer.providerType() != "ogr":
        return False
    shown = next(locations_of(layer)) if layer.isValid() else Location.of(layer.source())
    table = place.table or place.path.stem
    return (shown.table or place.path.stem).lower() == table.lower()


def _close(layer: QgsMapLayer) -> None:
    """Close a layer with no signals: an attribute table that once sees it empty stays empty."""
    with QSignalBlocker(layer):
        _set_source(layer, "", "ogr" if isinstance(layer, QgsVectorLayer) else "gdal")


def _reopen(layer: QgsMapLayer, source: str, provider: str, place: Location) -> None:
    if provider == "ogr" and place.table and len(tables_of(place.path)) > 1:
        source = _changed(source, layerName=place.table, layerId=None)  # its number has changed
    _set_source(layer, source, provider)
    if isinstance(layer, QgsVectorLayer):
        layer.removeSelection()  # which was of other features
        layer.updateExtents(True)


def _changed(source: str, **parts: object) -> str:
    registry = QgsProviderRegistry.instance()
    merged = {**registry.decodeUri("ogr", source), **parts}
    present = {key: part for key, part in merged.items() if part is not None}
    return str(registry.encodeUri("ogr", present))


def _set_source(layer: QgsMapLayer, source: str, provider: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), provider, options)
