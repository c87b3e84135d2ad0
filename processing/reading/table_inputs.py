"""Sites, units and flows in a table file. QGIS misreads many of those, and cannot open others."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...rsu_plugin.files.locations import Location
from ...rsu_plugin.files.tables.whole.whole_table import table_file, typed
from ...rsu_plugin.geo.layer import Layer
from ..compat import is_null
from .features import InputFeatures, encoding_of, file_of
from .layer_tables import is_as_stored, is_limited, is_narrowed
from .text_table import ENCODINGS


def unopened_table(value: Any) -> str | None:
    """Return a parameter's raw value if it is the address of a table file, else None."""
    if not isinstance(value, str):
        return None
    path = Location.of(value).path
    return value if path.suffix.lower() == ".omx" or table_file(path) is not None else None


def whole_file(features: InputFeatures) -> str | None:
    """Return the address of the layer's table file, if QGIS opens it whole and by default."""
    layer = features.layer
    if layer is None or layer.providerType() != "ogr" or layer.storageType() not in ("CSV", "XLSX"):
        return None
    if is_narrowed(features) or not is_as_stored(layer) or (layer.isSpatial() and features.crs):
        return None
    if is_limited(features) or "|option:" in layer.source() or "|layerid=" in layer.source():
        return None
    if not re.fullmatch(ENCODINGS, encoding_of(layer), re.IGNORECASE):
        return None
    place = Location.of(layer.source())
    # Of several files in a zip, QGIS's address names one.
    if place.path.suffix.lower() == ".zip" and not layer.source().lower().endswith(".zip"):
        return None
    return unopened_table(str(place))


def as_written(layer: Layer, features: InputFeatures) -> Layer:
    """Read again, as text, the fields of a text layer whose numbers QGIS has misread.

    It reads `5.100` as 5.1, and `007` as 7.
    """
    plain = _without_types(features.layer)
    if plain is None or not plain.isValid():
        return layer
    stored = {feature.id(): feature.attributes() for feature in plain.getFeatures()}
    request = QgsFeatureRequest().setNoAttributes()
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    rows = [stored.get(feature.id()) for feature in features.source.getFeatures(request, unchecked)]
    found, table = [row for row in rows if row is not None], layer.table.copy()
    if len(found) != len(layer):
        return layer
    for at, name in enumerate(plain.fields().names()):
        if name in table and table[name].dtype.kind in "iuf":
            texts = ["" if is_null(row[at]) else str(row[at]).strip() for row in found]
            column = typed(np.array(texts, dtype=object))
            table[name] = table[name] if _are_plain_numbers(texts) else column
    return replace(layer, table=table)


def _are_plain_numbers(texts: list[str]) -> bool:
    """Tell whether no text has a leading zero or a possible thousands separator."""
    return not any(re.fullmatch(r"0\d+|[-+]?[1-9]\d{0,2}([.,]\d{3})+", text) for text in texts)


def _without_types(layer: QgsVectorLayer | None) -> QgsVectorLayer | None:
    """Open the layer's file again, with the same feature ids and every field as text."""
    if layer is None or layer.isModified():
        return None
    if layer.providerType() == "ogr" and layer.storageType() == "CSV":
        is_guessed = "AUTODETECT_TYPE=YES" in layer.source().upper()
        return QgsVectorLayer(str(file_of(layer)), "", "ogr") if is_guessed else None
    if layer.providerType() != "delimitedtext" or Path(f"{file_of(layer)}t").exists():
        return None
    address = QUrl.fromEncoded(layer.source().encode())
    options = QUrlQuery(address)
    for key in ("detectTypes", "field", "subset", "watchFile"):
        options.removeAllQueryItems(key)
    options.addQueryItem("detectTypes", "no")
    address.setQuery(options)
    return QgsVectorLayer(bytes(address.toEncoded()).decode(), "", "delimitedtext")
