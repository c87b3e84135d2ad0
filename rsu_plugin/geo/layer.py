"""A vector layer, as it enters and leaves the core."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.dependencies import require
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from .geometries import geometries_of
from .number_field import NumberField
from .shapes import Kind, Shapes

#: The names that a user's field may not have in an output, besides those of our own fields.
_RESERVED = ("fid", "geom", "geometry", "cum_cost")


@dataclass(frozen=True)
class Layer:
    """A table of attributes, with geometry or without. Any tool takes one as an input.

    Attributes:
        name: What the layer is called in messages, and in QGIS.
        table: The fields, as a pandas DataFrame with one row a feature.
        shapes: The geometry, in an internal form: use `to_geodataframe`. None for a plain table.
        crs: A code such as `EPSG:32633`, or WKT. None for plain metres.
        note: The credit or the origin, for the layer's metadata.
        remarks: How its file was understood, for the log.
        warnings: What in its file was not read, for the log.
        settings: What it was made with, one setting a line, for the layer's metadata.
    """

    name: str
    table: pd.DataFrame
    shapes: Shapes | None = None
    crs: str | None = None
    note: str = ""
    remarks: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    settings: str = ""

    def __len__(self) -> int:
        """Return the number of features."""
        return len(self.table)

    def to_geodataframe(self) -> Any:
        """Return the layer as a GeoDataFrame, or as a plain DataFrame if it has no geometry."""
        if self.shapes is None:
            return self.table.copy()
        geopandas = require("geopandas", tr("Reading and writing vector files"))
        if self.shapes.kind == Kind.POINT and self.shapes.is_one_vertex_each(len(self)):
            geometry = geopandas.points_from_xy(self.shapes.x, self.shapes.y)
        else:
            geometry = geopandas.GeoSeries(geometries_of(self.shapes, len(self))).values
        table = self.table.reset_index(drop=True)
        return geopandas.GeoDataFrame(table, geometry=geometry, crs=self.crs)

    def geometry(self, kind: Kind) -> Shapes:
        """Return the shapes. Refuse a layer that has none, or has another kind."""
        is_table = len(self) and (self.shapes is None or not len(self.shapes.x))
        if is_table and kind == Kind.POINT:
            raise InputError(
                tr(
                    'Layer "{name}" has no geometry. Choose a layer of points, or a table file '
                    "with the columns lon and lat. This one has: {fields}.",
                    name=self.name,
                    fields=", ".join(map(str, self.table.columns[:30])),
                )
            )
        if self.shapes is None or not len(self.shapes.x):
            raise InputError(
                tr(
                    'Layer "{name}" is empty, or has no geometry. Check its filter and selection, '
                    "or choose another layer.",
                    name=self.name,
                )
            )
        if self.shapes.kind != kind:
            words = {Kind.POINT: tr("points"), Kind.LINE: tr("lines"), Kind.POLYGON: tr("polygons")}
            raise InputError(
                tr(
                    'Layer "{name}" holds {found}. Choose a layer of {wanted}.',
                    name=self.name,
                    found=words[self.shapes.kind],
                    wanted=words[kind],
                )
            )
        return self.shapes

    def points(self) -> Shapes:
        """Return the points. Refuse a layer that has not exactly one for every feature."""
        shapes = self.geometry(Kind.POINT)
        if not shapes.is_one_vertex_each(len(self)):
            row = int(np.argmax(np.bincount(shapes.feature, minlength=len(self)) != 1))
            raise InputError(
                tr(
                    'Feature {row} of "{name}" has no point, or several. '
                    "Run Remove null geometries or Multipart to singleparts on the layer.",
                    row=row + 1,
                    name=self.name,
                )
            )
        return shapes

    def has(self, field: str) -> bool:
        """Tell whether the layer has this field. Case is ignored, and a space equals `_`."""
        return _spelling(field) in map(_spelling, self.table.columns)

    def column(self, field: str) -> pd.Series:
        """Return a field's values. An exact name wins over one in another case."""
        matches = [name for name in self.table.columns if _spelling(name) == _spelling(field)]
        if not matches:
            raise InputError(
                tr(
                    'Layer "{name}" has no field "{field}". Choose one of: {fields}.',
                    name=self.name,
                    field=field,
                    fields=", ".join(map(str, self.table.columns)),
                )
            )
        return self.table[field if field in matches else matches[0]]

    def our_field(self, name: str) -> str | None:
        """Find a field that the plugin wrote, such as `lon`. The name with `rsu_` is preferred."""
        spelt = {str(field).lower(): str(field) for field in self.table.columns}
        prefixed = f"rsu_{name}"
        # A shapefile cuts names to ten letters.
        return next((spelt[key] for key in (prefixed, prefixed[:10], name) if key in spelt), None)

    def is_filled(self, field: str) -> Array:
        """Mark the features that have a value in the field."""
        column = self.column(field).astype(object)
        return np.asarray(column.notna() & (column.astype(str).str.strip() != ""))

    def numbers(self, field: str, most: float = np.inf) -> Array:
        """Read a field as floats, with NaN where it is empty. Text that is no number is refused.

        So is text such as `5.100`, unless the field's other values show what its point means, or
        5100 would be above `most`.
        """
        return NumberField.of(self.name, field, self.column(field)).numbers(most)

    def counts(self, field: str, feedback: Feedback) -> Array:
        """Read a field of counts as floats. Counts are whole, so an unclear `5.100` is 5100."""
        return NumberField.of(self.name, field, self.column(field)).counts(feedback)

    def tell(self, feedback: Feedback) -> None:
        """Log the remarks and warnings from reading the layer's file."""
        for say, texts in ((feedback.info, self.remarks), (feedback.warn, self.warnings)):
            for text in texts:
                say(text)


def numbers_or_nan(layer: Layer, field: str) -> Array:
    """Read a field as floats, with NaN for a word or a missing field. Nothing is refused."""
    if not layer.has(field):
        return np.full(len(layer), np.nan)
    return np.array(pd.to_numeric(layer.column(field), errors="coerce").astype(float))


def lowercase_words(layer: Layer, field: str) -> pd.Series:
    """Read a field as trimmed text in lower case, with "" for NULL."""
    column = layer.column(field).astype(object)
    return column.where(column.notna(), "").astype(str).str.strip().str.lower()


def points_in_order(layer: Layer, order: Array) -> Layer:
    """Return a layer of points with its features in this order."""
    shapes, table = layer.points(), layer.table.iloc[order].reset_index(drop=True)
    return replace(layer, table=table, shapes=Shapes.points(shapes.x[order], shapes.y[order]))


def abstract_of(layer: Layer) -> str:
    """Return the abstract for a layer's metadata: its note, and then its settings."""
    return "\n\n".join(filter(None, (layer.note, layer.settings)))


def run_suffix(name: str) -> str:
    """Return the end of an output's name that describes its run: " (Greedy, 10 units)"."""
    found = re.search(r" \(.*\)$", name)
    return found[0] if found else ""


def _spelling(name: object) -> str:
    return str(name).lower().replace(" ", "_")


def with_own_fields(table: pd.DataFrame, own: pd.DataFrame) -> pd.DataFrame:
    """Append a layer's own fields to our table, with the prefix `src_` where names collide."""
    taken, names = {*_RESERVED, *table.columns}, []
    plain = {str(name).lower() for name in own.columns}
    for original in map(str, own.columns):
        name = original
        while name.lower() in taken or (name != original and name.lower() in plain):
            name = f"src_{name}"
        taken.add(name.lower())
        names.append(name)
    return pd.concat([table, own.set_axis(names, axis=1).reset_index(drop=True)], axis=1)


def with_further_fields(layer: Layer, ours: pd.DataFrame) -> Layer:
    """Append fields of ours. Where the layer has one of that name, ours gets the prefix `rsu_`."""
    ours = ours.rename(columns=lambda name: f"rsu_{name}" if layer.has(name) else name)
    return replace(layer, table=with_own_fields(layer.table, ours))
