"""A vector layer, as it enters and leaves the core."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Array, run_starts
from ..base.dependencies import require
from ..base.errors import InputError
from ..base.language import tr
from .shapes import Kind, Shapes


@dataclass(frozen=True)
class Layer:
    """Attributes, geometry and CRS. The CRS is text, so a layer can pass between threads."""

    name: str
    table: pd.DataFrame
    shapes: Shapes | None = None
    crs: str | None = None
    #: Credit or provenance, for the layer's metadata.
    note: str = ""

    def __len__(self) -> int:
        """The number of features."""
        return len(self.table)

    def to_geodataframe(self) -> Any:
        """The layer as a geopandas GeoDataFrame, or a plain DataFrame if it has no geometry."""
        if self.shapes is None:
            return self.table.copy()
        geopandas = require("geopandas", tr("Reading and writing vector files"))
        geometry = geopandas.GeoSeries.from_wkb(list(self.shapes.to_wkb()), crs=self.crs)
        return geopandas.GeoDataFrame(self.table.reset_index(drop=True), geometry=geometry)

    def geometry(self, kind: Kind) -> Shapes:
        """The shapes, which must be there and of this kind."""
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
        """The shapes of a layer that has exactly one point for every feature."""
        shapes = self.geometry(Kind.POINT)
        if len(shapes.x) != len(self) or not run_starts(shapes.feature).all():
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
        """Whether there is such a field, in any case."""
        return field.lower() in (str(name).lower() for name in self.table.columns)

    def column(self, field: str) -> pd.Series:
        """A field's values. An exact name wins over one in another case."""
        matches = [name for name in self.table.columns if str(name).lower() == field.lower()]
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

    def numbers(self, field: str) -> Array:
        """A field as floats, NaN where it is empty. Text that is no number is refused."""
        column = self.column(field).astype(object)
        empty = column.isna() | (column.astype(str).str.strip() == "")
        numbers: Array = pd.to_numeric(column.mask(empty), errors="coerce").to_numpy(dtype=float)
        unreadable = ~np.isfinite(numbers) & ~empty.to_numpy()
        if unreadable.any():
            raise InputError(
                tr(
                    'Field "{field}" of "{name}" holds "{value}", which is not a plain number. '
                    "Write numbers as 12000 or 1.5, with no unit or thousands separator.",
                    field=field,
                    name=self.name,
                    value=column[unreadable].iloc[0],
                )
            )
        return numbers
