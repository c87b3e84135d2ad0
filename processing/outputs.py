"""From the core's result to QGIS's outputs. Files are staged, so a failed run changes none."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
)

from ..rsu_plugin.feedback import Feedback
from ..rsu_plugin.layer import Layer
from ..rsu_plugin.parameters.model import FILES_OUT, LAYERS_OUT, Parameter, Type, not_made
from ..rsu_plugin.staging import Staging
from .compat import is_null
from .dressing import Wardrobe
from .sinks import fill, layout_of, write_file

#: So that no output hides a smaller one.
_HEIGHTS = {Type.RASTER_OUT: 1, Type.POLYGONS_OUT: 3, Type.LINES_OUT: 4, Type.POINTS_OUT: 5}


@dataclass(frozen=True)
class Outputs:
    """The outputs of one run."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    staging: Staging
    #: For outputs that are files: the final path, and the one to write to.
    _files: dict[str, tuple[str, Path]] = field(default_factory=dict)

    def prepare(self, declared: tuple[Parameter, ...]) -> dict[str, Any]:
        """Try every destination before the long work.

        Returns the paths that the core is to write.
        """
        for parameter in declared:
            name, asked = parameter.name, (self.parameters, parameter.name, self.context)
            if (
                parameter.type is Type.RASTER_OUT
                and self.parameters.get("SITES")
                and self._is_temporary(name)
            ):
                continue  # a dialog asks for the rasters by default, and sites have none
            if parameter.type is Type.REPORT_OUT and self._destination(name):
                path = self.algorithm.parameterAsFileOutput(*asked)
            elif (parameter.type is Type.RASTER_OUT and self._destination(name)) or (
                parameter.type in LAYERS_OUT and self._is_file(name)
            ):
                path = self.algorithm.parameterAsOutputLayer(*asked)
            else:
                continue
            self._files[name] = path, self.staging.path_for(path)
        return {
            it.name: self._files[it.name][1]
            for it in declared
            if it.type in FILES_OUT and it.name in self._files
        }

    def write(
        self,
        declared: tuple[Parameter, ...],
        result: Any,
        styles: Mapping[str, Callable[[Any], None]],
    ) -> dict[str, Any]:
        """Write the result's layers, and return what QGIS reports."""
        reported: dict[str, Any] = {}
        wardrobe = Wardrobe(self.context)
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
            elif name in self._files and not self._is_temporary(name):
                self.feedback.pushWarning(not_made(name))
            if parameter.type is not Type.FIGURE and name in reported:
                note, height = (
                    getattr(value, "note", ""),
                    _HEIGHTS.get(parameter.type, 0) + (name == "MIGRATION"),
                )
                wardrobe.dress_on_load(reported[name], styles.get(name), note, height)
        self._watch.check()
        return reported

    def _destination(self, name: str) -> str:
        return destination_text(self.parameters.get(name), self.context)

    def _is_temporary(self, name: str) -> bool:
        text = self._destination(name)
        return text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith(
            QgsProcessingUtils.tempFolder()
        )

    def _is_file(self, name: str) -> bool:
        """A whole file; not memory, a database, or a table in a file that holds others."""
        text, value = self._destination(name), self.parameters.get(name, "")
        appends = hasattr(value, "useRemapping") and value.useRemapping()
        elsewhere = (
            text == QgsProcessing.TEMPORARY_OUTPUT or re.match(r"\w{2,}:|/vsi", text) or "|" in text
        )
        return bool(text) and not elsewhere and not appends

    def _write_layer(self, name: str, layer: Layer) -> str:
        if name not in self._files:
            sink, identifier = self.algorithm.parameterAsSink(
                self.parameters, name, self.context, *layout_of(layer)
            )
            if sink is None:
                raise QgsProcessingException(self.algorithm.invalidSinkError(self.parameters, name))
            fill(sink, layer, identifier, self._watch)
            return str(identifier)
        final, aside = self._files[name]
        write_file(
            layer,
            aside,
            self.context,
            getattr(self.parameters[name], "createOptions", {}),
            self._watch,
        )
        return final

    @property
    def _watch(self) -> Feedback:
        """The last tenth of the progress bar."""
        return Feedback(
            progress=lambda share: self.feedback.setProgress(90 + 10 * share),
            cancelled=self.feedback.isCanceled,
        )


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """Where an output is to go, as the user gave it; empty if it is skipped."""
    value = getattr(value, "sink", value)
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_null(value) else str(value)
