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


@dataclass(frozen=True)
class InputFeatures:
    """The features that a parameter names, the layer that they are of, and its raw value."""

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
    """A CRS as the core takes it."""
    if not crs.isValid():
        return None
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def file_of(layer: QgsVectorLayer) -> Path:
    """The path in a layer's source. It names no file if the layer has none."""
    if layer.providerType() == "delimitedtext":  # whose decodeUri leaves accents encoded in 3.22
        return Path(QUrl.fromEncoded(layer.source().encode()).toLocalFile())
    return Path(
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        or ""
    )


def encoding_of(layer: QgsVectorLayer) -> str:
    """The name of the encoding that QGIS reads the layer's text in."""
    name = str(layer.dataProvider().encoding())
    return locale.getpreferredencoding(do_setlocale=False) if name == "System" else name


def read_layer(
    chosen: InputFeatures,
    feedback: Feedback,
    *,
    only: Sequence[str] | None = None,
    box: Extent | None = None,
) -> Layer:
    """The whole layer, or what touches a box in its CRS, with fields of their own types.

    `only` names the fields to read, if not all.
    """
    every = chosen.source.fields().names()
    names = every if only is None else list(only)
    places = range(len(every)) if only is None else [every.index(name) for name in only]
    rows, geometries = [], []
    for values, geometry in _features(chosen, places, box):
        feedback.check()
        rows.append([None if is_null(value) else value for value in values])
        geometries.append(geometry)
    table = pd.DataFrame(rows, index=range(len(rows)), columns=names, dtype=object)
    for name in names:
        nullable: dict[str, Any] = {
            "integer": "Int64",
            "floating": "float64",
            "mixed-integer-float": "float64",
            "boolean": "boolean",
        }
        table[name] = table[name].astype(
            nullable.get(pd.api.types.infer_dtype(table[name]), object)
        )
    return Layer(chosen.name, table, from_wkb(geometries), chosen.crs)


def with_times_as_text(layer: Layer) -> Layer:
    """The layer with ISO 8601 for Qt's dates and times, which the core cannot read."""
    table = layer.table.copy()
    for name in table.columns[table.dtypes == "object"]:
        table[name] = pd.Series([_as_text(it) for it in table[name]], table.index, dtype=object)
    return replace(layer, table=table)


def feature_table(chosen: InputFeatures) -> Table:
    """The features as traces."""
    source, names = chosen.source, chosen.source.fields().names()
    head = list(islice(_features(chosen, range(len(names))), SAMPLE_ROWS))
    if not head:
        raise NoTraces(tr("it is empty"))

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        features, done, total = _features(chosen, list(wanted)), 0, max(source.featureCount(), 1)
        while batch := list(islice(features, _BATCH)):
            values, geometries = zip(*batch)
            columns = (
                np.array([_as_text(value) for value in column], dtype=object)
                for column in zip(*values)
            )
            rows = Rows(len(batch), dict(zip(wanted, columns)), from_wkb(geometries))
            yield Piece.ready(rows, done + 1, (done + len(batch)) / total)
            done += len(batch)

    sample = pd.DataFrame(
        [[_as_text(value) for value in values] for values, _ in head], dtype=object
    )
    shapes = (
        None
        if source.wkbType() == QgsWkbTypes.Type.NoGeometry
        else from_wkb([wkb for _, wkb in head])
    )
    return Table(chosen.name, names, sample_of(sample), pieces, shapes, chosen.crs)


def _features(
    chosen: InputFeatures, fields: Sequence[int], box: Extent | None = None
) -> Iterator[tuple[list[Any], bytes]]:
    instants = chosen.layer is not None and chosen.layer.providerType().lower() in _GIVE_INSTANTS
    request = QgsFeatureRequest().setSubsetOfAttributes(list(fields))
    if box is not None:
        request.setFilterRect(QgsRectangle(*box))
    # A line that crosses itself, or has no length, is no reason to stop.
    for feature in chosen.source.getFeatures(
        request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        values, geometry = feature.attributes(), feature.geometry()
        if instants:
            values = [it.toUTC() if isinstance(it, QDateTime) else it for it in values]
        if QgsWkbTypes.isCurvedType(geometry.wkbType()):
            geometry = QgsGeometry(geometry.constGet().segmentize())
        yield [values[at] for at in fields], bytes(geometry.asWkb())


def _as_text(value: Any) -> Any:
    """Times as they are written, with their offset; anything else as it is."""
    if is_null(value):
        return None
    if isinstance(value, QDateTime) and not value.isValid():  # this machine's clock skips that hour
        return f"{_as_text(value.date())}T{_as_text(value.time())}"
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    return value if isinstance(value, (str, int, float)) else str(value)
