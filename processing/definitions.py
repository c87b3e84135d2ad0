"""The core's parameters, as QGIS declares them."""

from __future__ import annotations

import os
from typing import Any

from qgis import core

from ..rsu_plugin.base.language import tr
from ..rsu_plugin.base.settings.parameter import Parameter, Type


class _FileOrFolder(core.QgsProcessingParameterFile):
    """A parameter that takes a file or a folder. Each of QGIS's own takes only one kind."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return isinstance(value, str) or super().checkValueIsAcceptable(value, context)

    def clone(self) -> _FileOrFolder:
        return _FileOrFolder(self)


class _LayerOrTableFile(core.QgsProcessingParameterFeatureSource):
    """A layer parameter that also takes a table file which only the core can open."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_file = isinstance(value, str) and os.path.isfile(value.partition("|layername=")[0])  # noqa: PTH113
        return is_file or super().checkValueIsAcceptable(value, context)

    def clone(self) -> _LayerOrTableFile:
        return _LayerOrTableFile(self)


_SOURCE = core.QgsProcessing.SourceType
_GEOMETRIES = {
    Type.POINTS: [_SOURCE.TypeVectorPoint],
    Type.LINES: [_SOURCE.TypeVectorLine],
    Type.POLYGONS: [_SOURCE.TypeVectorPolygon],
    Type.TABLE: [_SOURCE.TypeVector],
    Type.TRACES: [_SOURCE.TypeVectorPoint, _SOURCE.TypeVectorLine],
}
_SINKS = {
    Type.POINTS_OUT: _SOURCE.TypeVectorPoint,
    Type.LINES_OUT: _SOURCE.TypeVectorLine,
    Type.POLYGONS_OUT: _SOURCE.TypeVectorPolygon,
    Type.TABLE_OUT: _SOURCE.TypeVector,
}
_PLAIN = {
    Type.RASTER: core.QgsProcessingParameterRasterLayer,
    Type.FILE: _FileOrFolder,
    Type.TEXT: core.QgsProcessingParameterString,
    Type.FLAG: core.QgsProcessingParameterBoolean,
    Type.CRS: core.QgsProcessingParameterCrs,
    Type.EXTENT: core.QgsProcessingParameterExtent,
}


def define(parameter: Parameter) -> core.QgsProcessingParameterDefinition:
    """Return the QGIS definition of an input or a destination."""
    definition = _of_type(parameter)
    definition.setHelp(parameter.help)
    flags = core.QgsProcessingParameterDefinition.Flag
    for flag, wanted in (
        (flags.FlagAdvanced, parameter.under is not None),
        (flags.FlagHidden, parameter.hidden),
    ):
        if wanted:
            definition.setFlags(definition.flags() | flag)
    return definition


def _of_type(parameter: Parameter) -> Any:
    kind, named = parameter.type, (parameter.name, parameter.label)
    common = {
        "defaultValue": parameter.default,
        "optional": parameter.optional or (not parameter.required and parameter.default is None),
    }
    if kind in _PLAIN:
        return _PLAIN[kind](*named, **common)
    if kind in _GEOMETRIES:
        source = (
            core.QgsProcessingParameterFeatureSource if kind is Type.TRACES else _LayerOrTableFile
        )
        return source(*named, _GEOMETRIES[kind], **common)
    if kind is Type.FOLDER:
        folder = core.QgsProcessingParameterFile.Behavior.Folder
        return core.QgsProcessingParameterFile(*named, folder, **common)
    if kind is Type.FIELD:
        return core.QgsProcessingParameterField(
            *named, parentLayerParameterName=parameter.parent, **common
        )
    if kind in (Type.CHOICE, Type.CHOICES):
        return core.QgsProcessingParameterEnum(
            *named, list(parameter.options), allowMultiple=kind is Type.CHOICES, **common
        )
    if kind in (Type.INTEGER, Type.NUMBER):
        return _number(parameter, common)
    return _destination(
        parameter, {**common, "createByDefault": parameter.required or parameter.usual}
    )


def _number(parameter: Parameter, common: dict[str, Any]) -> Any:
    types = core.QgsProcessingParameterNumber.Type
    kind = types.Integer if parameter.type is Type.INTEGER else types.Double
    number = core.QgsProcessingParameterNumber(parameter.name, parameter.label, kind, **common)
    if parameter.minimum is not None:
        number.setMinimum(parameter.minimum)
    if parameter.maximum is not None:
        number.setMaximum(parameter.maximum)
    number.setMetadata({"widget_wrapper": {"decimals": 2}})
    return number


def _destination(parameter: Parameter, common: dict[str, Any]) -> Any:
    named = (parameter.name, parameter.label)
    if parameter.type is Type.RASTER_OUT:
        return core.QgsProcessingParameterRasterDestination(*named, **common)
    if parameter.type is Type.REPORT_OUT:
        return core.QgsProcessingParameterFileDestination(
            *named, tr("HTML files") + " (*.html)", **common
        )
    if parameter.type is Type.FILE_OUT:
        kinds = ";;".join(parameter.kinds)
        return core.QgsProcessingParameterFileDestination(*named, kinds, **common)
    return core.QgsProcessingParameterFeatureSink(*named, _SINKS[parameter.type], **common)
