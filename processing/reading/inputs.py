"""Converts the values that QGIS was given into the values that the core takes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.base.settings.parameter import MADE, READ, Parameter, Type
from ...rsu_plugin.files.layer_choice import meant_layer
from ...rsu_plugin.files.locations import Location
from ...rsu_plugin.files.network_files import network_file
from ...rsu_plugin.files.tables.whole.clipped import LazyLayer
from ...rsu_plugin.files.tables.whole.table_geometry import with_geometry
from ...rsu_plugin.geo.layer import Layer
from ...rsu_plugin.geo.name_field import likely_name_fields
from ...rsu_plugin.roads.classes import likely_class_fields
from ...rsu_plugin.roads.drivable import fields_about_cars
from ..compat import is_null
from ..writing.addresses import locations_of
from .features import InputFeatures, crs_text, read_layer, with_times_as_text
from .layer_tables import lazy_geometry, read_geometry, trace_source
from .table_inputs import as_written, unopened_table, whole_file

_OPENED = {*READ, Type.CRS, Type.EXTENT} - {Type.FILE}


@dataclass(frozen=True)
class Inputs:
    """The inputs of one run."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback

    def locations(self, declared: tuple[Parameter, ...]) -> Iterator[Location | str]:
        """Yield the location of every input, so that no output overwrites one."""
        for parameter in declared:
            if parameter.type not in READ or not self._is_set(parameter.name):
                continue
            if parameter.type in (Type.FILE, Type.RASTER):
                yield self._value(parameter, needs_fields=False)
            elif self._is_network_file(parameter):
                yield self.parameters[parameter.name]
            elif (layer := self._layer(parameter.name)) is not None:
                yield from locations_of(layer)
            elif path := unopened_table(self.parameters[parameter.name]):
                yield path

    def read(self, declared: tuple[Parameter, ...]) -> dict[str, Any]:
        """Return the value of each input that is set, by name."""
        values = {}
        for parameter in declared:
            if parameter.type in MADE:
                continue
            if self._is_set(parameter.name):
                children = (child.name for child in declared if child.parent == parameter.name)
                needs_fields = parameter.whole or any(map(self._is_set, children))
                value = self._value(parameter, needs_fields)
                if parameter.shown and isinstance(value, Layer):
                    value = replace(with_times_as_text(value), note=self.note(parameter.name))
                values[parameter.name] = value
            elif parameter.required:  # a model's earlier step was told to skip this output
                raise QgsProcessingException(
                    tr("{parameter} is needed, and is not set.", parameter=parameter.name)
                )
        return values

    def settings(self, declared: tuple[Parameter, ...]) -> dict[str, Any]:
        """Return the inputs that are set, unopened: True for a layer, a CRS or an extent."""
        return {
            parameter.name: parameter.type in _OPENED or self._value(parameter, needs_fields=False)
            for parameter in declared
            if parameter.type not in MADE and self._is_set(parameter.name)
        }

    def note(self, name: str) -> str:
        """Return the credit and the origin that an input layer has in its metadata."""
        layer = self._layer(name) if self._is_set(name) else None
        if layer is None:
            return ""
        if layer.project() is None and not layer.metadata().abstract():
            layer.loadDefaultMetadata()  # Processing opens a file without it
        metadata = layer.metadata()
        rights = (right for right in metadata.rights() if right not in metadata.abstract())
        return "\n".join(filter(None, [metadata.abstract(), *rights]))

    def has_field(self, name: str, field: str) -> bool:
        """Tell whether an input layer is given, and has this field."""
        layer = self._layer(name) if self._is_set(name) else None
        return layer is not None and layer.fields().lookupField(field) >= 0

    def _is_set(self, name: str) -> bool:
        value = self.parameters.get(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return bool(value.isValid())
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def _value(self, parameter: Parameter, needs_fields: bool) -> Any:
        algorithm, asked = self.algorithm, (self.parameters, parameter.name, self.context)
        plain = {
            Type.FIELD: algorithm.parameterAsString,
            Type.TEXT: algorithm.parameterAsString,
            Type.INTEGER: algorithm.parameterAsInt,
            Type.NUMBER: algorithm.parameterAsDouble,
            Type.FLAG: algorithm.parameterAsBoolean,
            Type.CHOICE: algorithm.parameterAsEnum,
            Type.CHOICES: algorithm.parameterAsEnums,
        }
        special = {
            Type.FILE: self._file,
            Type.FOLDER: self._file,
            Type.RASTER: self._raster,
            Type.CRS: self._crs,
            Type.EXTENT: self._extent,
        }
        if parameter.type in (Type.INTEGER, Type.NUMBER):
            _check_typed(parameter, self.parameters[parameter.name])
        if parameter.type in plain:
            return plain[parameter.type](*asked)
        if parameter.type in special:
            return special[parameter.type](parameter.name)
        if parameter.type is Type.TRACES:
            return trace_source(self._features(parameter.name))
        return self._layer_input(parameter, needs_fields)

    def _layer_input(self, parameter: Parameter, needs_fields: bool) -> Layer | LazyLayer | str:
        """Return the features, or the address of a file that the core reads better than QGIS."""
        if self._is_network_file(parameter):
            return str(self.parameters[parameter.name])
        value, layer = self.parameters[parameter.name], self._layer(parameter.name)
        if layer is None and (path := unopened_table(value)):
            return path
        # A layer of the project is one that the user has seen, whatever its address leaves out.
        is_opened_here = isinstance(value, str) and layer is not None and layer.project() is None
        if is_opened_here and "|" not in value:
            meant_layer(Path(value), None)
        features = self._features(parameter.name)
        if path := whole_file(features):
            return path
        if parameter.name == "BUILDINGS":
            return lazy_geometry(features)
        cancellable = Feedback(cancelled=self.feedback.isCanceled)
        if parameter.name == "ROADS" and not needs_fields:
            fields = features.source.fields().names()
            useful = [
                *likely_name_fields(fields),
                *likely_class_fields(fields),
                *fields_about_cars(fields),
            ]
            return read_geometry(features, cancellable, list(dict.fromkeys(useful)))
        loaded = as_written(read_layer(features, cancellable), features)
        return loaded if parameter.type is Type.TABLE else with_geometry(loaded)

    def _is_network_file(self, parameter: Parameter) -> bool:
        return parameter.name == "ROADS" and network_file(self.parameters["ROADS"]) is not None

    def _features(self, name: str) -> InputFeatures:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return InputFeatures(source, self._layer(name), self.parameters[name])

    def _layer(self, name: str) -> QgsVectorLayer | None:
        value = self.parameters[name]
        # The layer behind a selection is found by the name inside its definition.
        named = value.source if hasattr(value, "selectedFeaturesOnly") else value
        return self.algorithm.parameterAsVectorLayer({name: named}, name, self.context)

    def _file(self, name: str) -> str:
        return str(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def _raster(self, name: str) -> str:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None:
            raise QgsProcessingException(self.algorithm.invalidRasterError(self.parameters, name))
        return str(layer.source())

    def _crs(self, name: str) -> str:
        crs = crs_text(self.algorithm.parameterAsCrs(self.parameters, name, self.context))
        if crs is None:
            raise QgsProcessingException(
                tr(
                    '"{crs}" is not a known CRS. Give a code such as EPSG:4326.',
                    crs=self.parameters[name],
                )
            )
        return crs

    def _extent(self, name: str) -> str:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        box = self.algorithm.parameterAsExtent(self.parameters, name, self.context, degrees)
        return f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()}"


def _check_typed(parameter: Parameter, value: Any) -> None:
    """Refuse text that is not a plain number, which QGIS would read as 0."""
    integer, number = r"[-+]?\d+(\.0*)?", r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?"
    pattern = integer if parameter.type is Type.INTEGER else number
    if isinstance(value, str) and not re.fullmatch(pattern, value.strip()):
        raise QgsProcessingException(
            tr(
                '{parameter} is "{value}". Give a plain number, with no unit or thousands '
                "separator.",
                parameter=parameter.name,
                value=value,
            )
        )
