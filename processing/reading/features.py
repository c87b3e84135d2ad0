"""Reading a layer feature by feature.

It works for every layer, at about 100,000 features a second.
"""

from __future__ import annotations

import locale
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.files.tables.table import (
    SAMPLE_ROWS,
    NoTraces,
    Piece,
    Rows,
    Table,
    Wanted,
    sample_of,
)
from ...rsu_plugin.geo.layer import Layer
from ...rsu_plugin.geo.projection import Extent
from ...rsu_plugin.geo.wkb import from_wkb
from ..compat import is_null

_BATCH = 20_000
#: Providers that hold a time as milliseconds since 1970, and give it by this machine's clock.
_GIVE_INSTANTS = ("arcgisfeatureserver", "wfs", "oapif")
#: For each kind of value that pandas infers, a type that can also hold NULL.
_NULLABLE: dict[str, Any] = {
    "integer": "Int64",
    "floating": "float64",
    "mixed-integer-float": "float64",
    "boolean": "boolean",
}


@dataclass(frozen=True)
class InputFeatures:
    """The features that a parameter names, with their layer and the parameter's raw value."""

    source: QgsProcessingFeatureSource
    layer: QgsVectorLayer | None
    value: Any

    @property
    def name(self) -> str:
        """The layer's name."""
        return str(self.source.sourceName())

    @property
    def crs(self) -> str | None:
        """The layer's CRS."""
        return crs_text(self.source.sourceCrs())


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """Return a CRS as an EPSG code or as WKT, or None if it is not valid."""
    if not crs.isValid():
        return None
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def file_of(layer: QgsVectorLayer) -> Path:
    """Return the path in a layer's source. It names no file if the layer has none."""
    if layer.providerType() == "delimitedtext":  # whose decodeUri leaves accents encoded in 3.22
        return Path(QUrl.fromEncoded(layer.source().encode()).toLocalFile())
    return Path(
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        or ""
    )


def encoding_of(layer: QgsVectorLayer) -> str:
    """Return the name of the encoding in which QGIS reads the layer's text."""
    name = str(layer.dataProvider().encoding())
    return locale.getpreferredencoding(do_setlocale=False) if name == "System" else name


def read_layer(
    features: InputFeatures,
    feedback: Feedback,
    *,
    only: Sequence[str] | None = None,
    box: Extent | None = None,
) -> Layer:
    """Read the whole layer, or what touches a box in its CRS, keeping the types of fields.

    `only` names the fields to read, if not all.
    """
    every = features.source.fields().names()
    names = every if only is None else list(only)
    places = range(len(every)) if only is None else [every.index(name) for name in only]
    rows, geometries = [], []
    for values, geometry in _features(features, places, box):
        feedback.check()
        rows.append([None if is_null(value) else value for value in values])
        geometries.append(geometry)
    table = pd.DataFrame(rows, index=range(len(rows)), columns=names, dtype=object)
    for name in names:
        kind = pd.api.types.infer_dtype(table[name])
        table[name] = table[name].astype(_NULLABLE.get(kind, object))
    return Layer(features.name, table, from_wkb(geometries), features.crs)


def with_times_as_text(layer: Layer) -> Layer:
    """Return the layer with Qt's dates and times as ISO 8601 text, which the core can read."""
    table = layer.table.copy()
    for name in table.columns[table.dtypes == "object"]:
        table[name] = pd.Series(list(map(_as_text, table[name])), table.index, dtype=object)
    return replace(layer, table=table)


def feature_table(features: InputFeatures) -> Table:
    """Return the features as a table of traces, which is read feature by feature."""
    source, names = features.source, features.source.fields().names()
    head = list(islice(_features(features, range(len(names))), SAMPLE_ROWS))
    if not head:
        raise NoTraces(tr("it is empty"))

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        stream, done, total = _features(features, list(wanted)), 0, max(source.featureCount(), 1)
        while batch := list(islice(stream, _BATCH)):
            values, geometries = zip(*batch)
            columns = (np.array(list(map(_as_text, column)), object) for column in zip(*values))
            rows = Rows(len(batch), dict(zip(wanted, columns)), from_wkb(geometries))
            yield Piece.ready(rows, done + 1, (done + len(batch)) / total)
            done += len(batch)

    sample = pd.DataFrame([list(map(_as_text, values)) for values, _ in head], dtype=object)
    is_table = source.wkbType() == QgsWkbTypes.Type.NoGeometry
    shapes = None if is_table else from_wkb([wkb for _, wkb in head])
    return Table(features.name, names, sample_of(sample), pieces, shapes, features.crs)


def _features(
    features: InputFeatures, fields: Sequence[int], box: Extent | None = None
) -> Iterator[tuple[list[Any], bytes]]:
    layer = features.layer
    instants = layer is not None and layer.providerType().lower() in _GIVE_INSTANTS
    request = QgsFeatureRequest().setSubsetOfAttributes(list(fields))
    if box is not None:
        request.setFilterRect(QgsRectangle(*box))
    if getattr(features.value, "selectedFeaturesOnly", False):
        request.addOrderBy("$id")  # a memory layer gives a selection in the order of a hash table
    # A line that crosses itself, or has no length, is no reason to stop.
    for feature in features.source.getFeatures(
        request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        values, geometry = feature.attributes(), feature.geometry()
        if instants:
            values = [value.toUTC() if isinstance(value, QDateTime) else value for value in values]
        if QgsWkbTypes.isCurvedType(geometry.wkbType()):
            geometry = QgsGeometry(geometry.constGet().segmentize())
        yield [values[at] for at in fields], bytes(geometry.asWkb())


def _as_text(value: Any) -> Any:
    """Return a time as ISO 8601 with its offset, a number as it is, and all else as text."""
    if is_null(value):
        return None
    if isinstance(value, QDateTime) and not value.isValid():  # this machine's clock skips that hour
        return f"{_as_text(value.date())}T{_as_text(value.time())}"
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    return value if isinstance(value, (str, int, float)) else str(value)
