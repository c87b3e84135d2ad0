"""The fastest way to read a layer: straight from its file where that gives the same features."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
from qgis.core import QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ...rsu_plugin.base.arrays import Array
from ...rsu_plugin.base.errors import InputError
from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.files.locations import Location, is_file
from ...rsu_plugin.files.tables.binary.geopackage import open_features
from ...rsu_plugin.files.tables.byte_columns import decode
from ...rsu_plugin.files.tables.fixed_rules import private_format_error
from ...rsu_plugin.files.tables.table import NoTraces, Read, Source, Table
from ...rsu_plugin.files.tables.whole.clipped import LazyLayer, lazy_geopackage
from ...rsu_plugin.geo.layer import Layer
from ...rsu_plugin.geo.projection import Extent
from ...rsu_plugin.geo.shapes import Shapes
from ...rsu_plugin.geo.wall_fields import wall_fields
from .features import InputFeatures, encoding_of, feature_table, file_of, read_layer
from .ogr_table import can_stream, declares_geometry, filtered_fids, open_ogr
from .text_table import Reader, csv_reader, private_text_reader, text_reader

#: A layer of up to this many features is read whole, so that those with no geometry are counted.
_READ_WHOLE = 50_000
#: Providers and drivers whose fields have declared types.
TYPED = (
    *("GPKG", "ESRI Shapefile", "FlatGeobuf", "SQLite", "OpenFileGDB", "Parquet"),
    *("memory", "postgres", "spatialite", "mssql", "oracle", "hana"),
)


def trace_source(features: InputFeatures) -> Source:
    """Return the layer as a source of traces, to be opened on the core's thread."""
    direct, name, crs = _direct_reader(features), features.name, features.crs

    def open_table() -> Table:
        table = _try_direct(direct)
        return feature_table(features) if table is None else replace(table, name=name, crs=crs)

    kind = _kind_of(features.layer)
    is_text = kind in ("CSV", "delimitedtext")
    text = private_text_reader(features.layer) if direct and is_text else None

    def open_privately(has_header: bool) -> Table:
        if text is None and kind not in TYPED:  # QGIS guesses their types from their values
            raise private_format_error(name)
        _refuse_what_rows_decide(features)
        table = text(has_header) if text else direct() if direct else None
        table = table or feature_table(features)
        return replace(table, name=name, crs=crs, reordered=kind == "FlatGeobuf")

    return Source(name, 1, open_table, open_privately=open_privately)


def _refuse_what_rows_decide(features: InputFeatures) -> None:
    """Refuse a layer in which one vehicle could push another out, or change how it is read."""
    if getattr(features.value, "featureLimit", -1) >= 0:
        raise InputError(
            tr(
                "A private plan cannot limit the number of features, because one vehicle would "
                "push another out. Clear the limit in the advanced options of TRACES."
            )
        )
    # Curves are read in another way, and QGIS takes an undeclared type from the first features.
    layer = features.layer
    if layer is not None and layer.providerType() == "ogr" and _is_curved(layer):
        raise InputError(
            tr(
                'A private plan cannot read the curves of "{name}". Run Segmentize by maximum '
                "angle on the layer.",
                name=features.name,
            )
        )
    if layer is not None and _hides_geometry(layer):
        raise InputError(
            tr(
                'A private plan cannot read "{name}", because QGIS takes its type of geometry from '
                "its first features, and they have none. Save it as a layer of points or lines, "
                "or as a table with no geometry.",
                name=features.name,
            )
        )


def _hides_geometry(layer: QgsVectorLayer) -> bool:
    """Tell whether QGIS shows a file that has a geometry column as a plain table."""
    if layer.providerType() != "ogr" or layer.isSpatial() or _kind_of(layer) == "CSV":
        return False
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    return declares_geometry(file_of(layer), parts.get("layerName") or parts.get("layerId") or 0)


def _is_curved(layer: QgsVectorLayer) -> bool:
    return bool(QgsWkbTypes.isCurvedType(layer.wkbType()))


def _kind_of(layer: QgsVectorLayer | None) -> str:
    """Return the name of the layer's GDAL driver, or else of its provider."""
    if layer is None:
        return ""
    return str(layer.storageType() if layer.providerType() == "ogr" else layer.providerType())


def read_geometry(features: InputFeatures, feedback: Feedback, names: Sequence[str] = ()) -> Layer:
    """Read the layer's geometry, and of its fields only the text fields in `names`."""
    table = _try_direct(_direct_reader(features))
    if table is None or table.shapes is None or not set(names) <= set(table.columns):
        return read_layer(features, feedback, only=names)
    parts, places = [], [table.columns.index(field) for field in names]
    try:
        for piece in table.pieces(dict.fromkeys(places, Read.LONG_TEXT)):
            feedback.check()
            parts.append(piece.read())
    except InputError:  # such as a control character in a text, which QGIS reads
        return read_layer(features, feedback, only=names)
    counts = [rows.count for rows in parts]
    shapes = Shapes.concatenate([rows.shapes for rows in parts if rows.shapes is not None], counts)
    columns = {
        field: np.concatenate([_texts(rows.values[at]) for rows in parts])
        for field, at in zip(names, places)
    }
    texts = pd.DataFrame(columns, index=range(sum(counts)))
    return Layer(features.name, texts, shapes, features.crs)


def _texts(values: Array) -> Array:
    texts = [decode(value) if isinstance(value, bytes) else value for value in values.tolist()]
    return np.array(texts, object)


def lazy_geometry(features: InputFeatures) -> LazyLayer:
    """Open a layer of buildings, of which only a part and a few fields may be needed."""
    layer = features.layer
    if layer is not None and not is_narrowed(features) and _direct_reader(features) is not None:
        place = Location.of(layer.source())
        if place.is_geopackage:
            with suppress(InputError):
                return replace(lazy_geopackage(place), name=features.name, crs=features.crs)
    is_small = 0 <= features.source.featureCount() <= _READ_WHOLE

    def read(box: Extent, feedback: Feedback) -> Layer:
        fields = wall_fields(features.source.fields().names())
        return read_layer(features, feedback, only=fields, box=None if is_small else box)

    return LazyLayer(features.name, features.crs, read)


def _try_direct(direct: Reader | None) -> Table | None:
    """Try the direct reader. Return None if it refuses the file, which QGIS may still read."""
    with suppress(InputError, NoTraces):
        return direct() if direct is not None else None
    return None


def _direct_reader(features: InputFeatures) -> Reader | None:
    """Return a reader of the layer's file, if it is known to give the same features as QGIS."""
    layer = features.layer
    if layer is None or not is_as_stored(layer) or not is_file(file_of(layer)):
        return None
    if is_limited(features):
        return None
    if layer.providerType() == "delimitedtext":
        return None if is_narrowed(features) else text_reader(layer)
    return _ogr_reader(features, layer) if layer.providerType() == "ogr" else None


def _ogr_reader(features: InputFeatures, layer: QgsVectorLayer) -> Reader | None:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    if any(value for key, value in parts.items() if key not in ("path", "layerName", "subset")):
        return None
    driver, path, name = layer.storageType(), file_of(layer), parts.get("layerName") or None
    if driver == "CSV":
        return None if layer.isSpatial() or is_narrowed(features) else csv_reader(layer)
    # A whole query has rows and fids of its own.
    if re.search(r"(?im)^\s*(select|with)\b|\*/\s*select\b", layer.subsetString()):
        return None
    if driver == "GPKG":
        read = partial(open_features, path, name)
    elif can_stream(driver):
        read = partial(open_ogr, path, name, driver, encoding_of(layer))
    else:
        return None
    read_chosen = partial(read, _fids(features, layer, name))
    return partial(_with_fields, layer.fields().names(), read_chosen)


def is_limited(features: InputFeatures) -> bool:
    """Tell whether the parameter's options limit the features or filter them by expression."""
    value = features.value
    return bool(getattr(value, "featureLimit", -1) >= 0 or getattr(value, "filterExpression", ""))


def is_narrowed(features: InputFeatures) -> bool:
    """Tell whether the layer's filter or a selection applies."""
    filtered = features.layer is not None and features.layer.subsetString()
    return bool(filtered or getattr(features.value, "selectedFeaturesOnly", False))


def _fids(features: InputFeatures, layer: QgsVectorLayer, name: str | None) -> Array | None:
    """Return the sorted ids of the filtered or selected features, or None for all.

    No reader runs a filter, whose meaning depends on the layer's encoding and on GDAL's functions.
    """
    if not is_narrowed(features):
        return None
    subset, fids = layer.subsetString(), None
    if layer.storageType() == "GPKG" and not getattr(features.value, "selectedFeaturesOnly", False):
        fids = filtered_fids(file_of(layer), name, subset)  # many times faster than QGIS
    if fids is None:
        fids = np.fromiter(
            features.source.allFeatureIds() if subset else layer.selectedFeatureIds(), np.int64
        )
    return np.sort(np.asarray(fids, dtype=np.int64))


def _with_fields(fields: list[str], read: Reader) -> Table | None:
    table = read()
    return table if table is not None and table.columns == fields else None


def is_as_stored(layer: QgsVectorLayer) -> bool:
    """Tell whether the layer is as in its file: no edits, joins, virtual fields or curves."""
    provider = layer.dataProvider()
    same_fields = provider is not None and layer.fields().names() == provider.fields().names()
    return same_fields and not layer.isModified() and not _is_curved(layer)
