"""The fastest way to read a layer: straight from its file where that gives the same features."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np
import pandas as pd
from qgis.core import QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..rsu_plugin.arrays import Array
from ..rsu_plugin.errors import InputError
from ..rsu_plugin.feedback import Feedback
from ..rsu_plugin.layer import Layer
from ..rsu_plugin.shapes import Shapes
from ..rsu_plugin.traces.delimited import open_delimited
from ..rsu_plugin.traces.files import File
from ..rsu_plugin.traces.geopackage import open_geopackage
from ..rsu_plugin.traces.headers import plain
from ..rsu_plugin.traces.table import NoTraces, Source, Table
from .features import Chosen, feature_table, file_of, read_layer
from .ogr_table import open_ogr


def trace_source(chosen: Chosen) -> Source:
    """The layer as traces, to be opened on the core's thread."""
    direct, name, crs = _direct_way(chosen), chosen.name, chosen.crs

    def open_table() -> Table:
        table = _attempt(direct)
        return feature_table(chosen) if table is None else replace(table, name=name, crs=crs)

    return Source(name, 1, open_table)


def read_geometry(chosen: Chosen, feedback: Feedback) -> Layer:
    """The layer without its fields."""
    table = _attempt(_direct_way(chosen))
    if table is None or table.shapes is None:
        return read_layer(chosen, feedback, with_fields=False)
    parts = []
    for piece in table.pieces({}):
        feedback.check()
        parts.append(piece.read())
    counts = [rows.count for rows in parts]
    shapes = Shapes.concatenate([rows.shapes for rows in parts if rows.shapes is not None], counts)
    return Layer(chosen.name, pd.DataFrame(index=range(sum(counts))), shapes, chosen.crs)


def _attempt(direct: Callable[[], Table | None] | None) -> Table | None:
    """What the file's own reader refuses (a view, a filter in GDAL's SQL), QGIS may still read."""
    with suppress(InputError, NoTraces):
        return direct() if direct is not None else None
    return None


def _direct_way(chosen: Chosen) -> Callable[[], Table | None] | None:
    layer, value = chosen.layer, chosen.value
    if layer is None or not _is_as_stored(layer):
        return None
    if getattr(value, "featureLimit", -1) >= 0 or getattr(value, "filterExpression", ""):
        return None
    selected = (
        np.sort(layer.selectedFeatureIds())
        if getattr(value, "selectedFeaturesOnly", False)
        else None
    )
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, subset = file_of(layer), layer.subsetString()
    if not path.is_file():
        return None
    if layer.providerType() == "delimitedtext" and selected is None and not subset:
        query = QUrlQuery(QUrl.fromEncoded(layer.source().encode()))
        options = dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
        return partial(_open_text, path, options, layer.fields().names())
    if layer.storageType() == "CSV" and not layer.isSpatial() and selected is None and not subset:
        return partial(_open_text, path, {}, layer.fields().names())
    unusual = any(map(parts.get, ("layerId", "geometryType", "openOptions", "vsiPrefix")))
    if layer.providerType() != "ogr" or unusual:
        return None
    return _file_way(layer.storageType(), path, parts.get("layerName") or None, subset, selected)


def _file_way(
    driver: str, path: Path, layer: str | None, subset: str, selected: Array | None
) -> Callable[[], Table | None] | None:
    if subset.lstrip().lower().startswith("select"):
        return None
    if driver == "GPKG":
        return partial(open_geopackage, path, path.name, layer, subset, selected)
    return partial(open_ogr, path, layer, subset, selected)


def _is_as_stored(layer: QgsVectorLayer) -> bool:
    """Whether QGIS adds nothing to the file: no edits, joins or virtual fields, and no curves."""
    provider = layer.dataProvider()
    same_fields = provider is not None and layer.fields().names() == provider.fields().names()
    return same_fields and not layer.isModified() and not QgsWkbTypes.isCurvedType(layer.wkbType())


def _open_text(path: Path, options: dict[str, str], fields: list[str]) -> Table | None:
    """A delimited text layer by our own reader, if that sees the same columns as QGIS."""
    table = open_delimited(File(path, path.name, path.stat().st_size))
    same = len(table.columns) == len(fields) and all(
        not ours or plain(ours) == plain(theirs) for ours, theirs in zip(table.columns, fields)
    )
    roles = {
        role: options[f"{role}Field"] for role in ("x", "y", "wkt") if options.get(f"{role}Field")
    }
    special = (
        options.get("xyDms", "no") != "no"
        or options.get("mField")
        or options.get("skipLines", "0") != "0"
    )
    if not same or special:
        return None
    return replace(table, columns=fields, roles=roles)
