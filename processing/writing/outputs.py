"""Turns the core's result into QGIS's outputs. Files are staged, so a failed run changes none."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.settings.parameter import FILES_OUT, LAYERS_OUT, Parameter, Type
from ...rsu_plugin.files.locations import Location
from ...rsu_plugin.files.writing.atomic_write import Output, Staging
from ...rsu_plugin.geo.layer import Layer
from ...rsu_plugin.geo.shapes import Kind
from ...rsu_plugin.tools.common.tool import not_made
from ..compat import is_null
from ..desktop import styles
from ..desktop.styling import OutputStyler, describe
from ..fresh_thread import progress_of
from .addresses import destination_of
from .loaded_layers import LoadedLayers
from .sinks import fill, sink_schema
from .vector_writer import check_format, expect_change, write_file

_KINDS = {Type.POINTS_OUT: Kind.POINT, Type.LINES_OUT: Kind.LINE, Type.POLYGONS_OUT: Kind.POLYGON}
#: The drawing order of the outputs, so that none hides a smaller one.
_HEIGHTS = {Type.RASTER_OUT: 1, Type.POLYGONS_OUT: 3, Type.LINES_OUT: 4, Type.POINTS_OUT: 5}


@dataclass(frozen=True)
class Outputs:
    """The outputs of one run."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    staging: Staging
    loaded: LoadedLayers
    #: For rasters and reports: the final path, and the one to write to.
    _files: dict[str, tuple[str, Path]] = field(default_factory=dict)
    #: The layers that are written aside. QGIS writes the others: to memory, or to a database.
    _layers: dict[str, Output] = field(default_factory=dict)

    def prepare(self, declared: tuple[Parameter, ...]) -> dict[str, Any]:
        """Try every destination before the long work.

        Returns the paths that the core is to write, and True for each layer that is asked for.
        """
        asked = asked_for(declared, self.parameters, self.context)
        for parameter in (output for output in declared if output.name in asked):
            name = parameter.name
            if parameter.type in LAYERS_OUT:
                self._prepare_layer(parameter)
            else:
                is_raster = parameter.type is Type.RASTER_OUT
                resolve = (
                    self.algorithm.parameterAsOutputLayer
                    if is_raster
                    else self.algorithm.parameterAsFileOutput
                )
                path = self._with_ending(parameter, resolve(self.parameters, name, self.context))
                self._files[name] = path, self.staging.path_for(path)
        paths = {name: aside for name, (_, aside) in self._files.items()}
        return {**dict.fromkeys(asked, True), **paths}

    def _with_ending(self, parameter: Parameter, path: str) -> str:
        """Give a temporary file the chosen format's extension. QGIS gives it the first one's."""
        choice = self.parameters.get(parameter.parent or "")
        if is_null(choice) or choice == "" or not _is_temporary(path):
            return path
        index = self.algorithm.parameterAsEnum(self.parameters, parameter.parent, self.context)
        return str(Path(path).with_suffix(parameter.kinds[index].rpartition("*")[2].rstrip(")")))

    def _prepare_layer(self, parameter: Parameter) -> None:
        name, value = parameter.name, self.parameters[parameter.name]
        if self._destination(name) == QgsProcessing.TEMPORARY_OUTPUT:
            return
        location, can_stage = destination_of(self._destination(name))
        if location is None:
            return
        if not can_stage or (hasattr(value, "useRemapping") and value.useRemapping()):
            self.staging.in_place(location)
            return
        self._layers[name] = self.staging.layer_at(location)
        check_format(self._layers[name], _KINDS.get(parameter.type), self.context)

    def write(self, declared: tuple[Parameter, ...], result: Any) -> dict[str, Any]:
        """Write the result's layers, and return what QGIS reports."""
        reported: dict[str, Any] = {}
        styler = OutputStyler(self.context, self.loaded.reuse_layer)
        for parameter in declared:
            name, value = parameter.name, getattr(result, parameter.name.lower(), None)
            if parameter.type is Type.FIGURE:
                reported[name] = value
            elif parameter.type in FILES_OUT and name in self._files:
                reported[name] = self._files[name][0]
            elif (
                parameter.type in LAYERS_OUT
                and value is not None
                and (parameter.required or self._destination(name))
            ):
                reported[name] = self._write_layer(name, value)
            elif name in self._layers and not _is_temporary(self._destination(name)):
                self.feedback.pushWarning(not_made(parameter))
            if parameter.type is not Type.FIGURE and name in reported:
                # The migration raster lies one above the density raster.
                height = _HEIGHTS.get(parameter.type, 0) + (name == "MIGRATION")
                made = value if isinstance(value, Layer) else None
                style = getattr(styles, parameter.style) if parameter.style else None
                styler.style_on_load(reported[name], style, made, height)
        self._progress.check()
        return reported

    def _destination(self, name: str) -> str:
        return destination_text(self.parameters.get(name), self.context)

    def _write_layer(self, name: str, layer: Layer) -> str:
        if name not in self._layers:
            sink, identifier = self.algorithm.parameterAsSink(
                self.parameters, name, self.context, *sink_schema(layer)
            )
            if sink is None:
                raise QgsProcessingException(self.algorithm.invalidSinkError(self.parameters, name))
            fill(sink, layer, identifier, self._progress)
            if (in_memory := self.context.getMapLayer(identifier)) is not None:
                describe(in_memory, layer)  # for the next step of a model
            return str(identifier)
        output, value = self._layers[name], self.parameters[name]
        options = getattr(value, "createOptions", {})
        write_file(layer, output.aside, self.context, options, self._progress)
        if output.neighbours:
            expect_change(Location(output.given.path, output.neighbours[0]))
        if output.remark:
            self.feedback.pushWarning(output.remark)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # which may ask for loading
            value = QgsProcessingOutputLayerDefinition(value)
            value.sink = QgsProperty.fromValue(output.address)
            self.algorithm.parameterAsOutputLayer({name: value}, name, self.context)
        return output.address

    @property
    def _progress(self) -> Feedback:
        """The feedback for writing, which fills the last tenth of the progress bar."""
        return progress_of(self.feedback).part(0.9, 1)


def asked_for(
    declared: tuple[Parameter, ...], parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Path | bool]:
    """Return the outputs that are not skipped: the path of a file the user named, else True."""
    asked: dict[str, Path | bool] = {}
    for parameter in (output for output in declared if output.type in (*LAYERS_OUT, *FILES_OUT)):
        text = destination_text(parameters.get(parameter.name), context)
        if parameter.type is Type.RASTER_OUT and parameters.get("SITES") and _is_temporary(text):
            continue  # a dialog asks for the rasters by default, and sites have none
        if text:
            # QGIS gives a name without an ending its own.
            is_named = parameter.type in FILES_OUT and Path(text).suffix and not _is_temporary(text)
            asked[parameter.name] = Path(text) if is_named else True
    return asked


def _is_temporary(destination: str) -> bool:
    return destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith(
        QgsProcessingUtils.tempFolder()
    )


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """Return an output's destination as the user gave it, or an empty text if it is skipped."""
    value = getattr(value, "sink", value)
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_null(value) else str(value)
