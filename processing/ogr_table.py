"""Shapefiles and their like, read in columns through the Arrow interface of GDAL 3.6 and later."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..rsu_plugin.arrays import Array
from ..rsu_plugin.packages import optional
from ..rsu_plugin.shapes import from_wkb
from ..rsu_plugin.traces.table import SAMPLE_ROWS, Piece, Rows, Table, Wanted, streamed_table

#: Formats whose filters are in GDAL's own SQL, as the query here is.
_DRIVERS = ("ESRI Shapefile", "FlatGeobuf", "GeoJSON", "GeoJSONSeq", "MapInfo File", "Parquet")


def open_ogr(path: Path, layer: str | None, subset: str, selected: Array | None) -> Table | None:
    """The layer as a table, or None if this way is not open."""
    ogr = optional("osgeo.ogr")
    if (
        ogr is None
        or optional("osgeo.gdal_array") is None
        or not hasattr(ogr.Layer, "GetArrowStreamAsNumPy")
    ):
        return None
    source = _Source(optional("osgeo.gdal"), path, layer, subset, selected)
    try:
        dataset, found = source.open()
        if dataset.GetDriver().ShortName not in _DRIVERS:
            return None
        head = streamed_table(
            path.name,
            [field.name for field in found.schema],
            partial(source.pieces, size=SAMPLE_ROWS),
        )
    except (RuntimeError, AttributeError):
        return None
    return replace(head, pieces=source.pieces)


def _quoted(name: str) -> str:
    return '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'


@dataclass(frozen=True)
class _Source:
    gdal: Any
    path: Path
    layer: str | None
    subset: str
    selected: Array | None

    def open(self) -> tuple[Any, Any]:
        dataset = self.gdal.OpenEx(str(self.path), self.gdal.OF_VECTOR)
        return dataset, dataset.GetLayerByName(self.layer) if self.layer else dataset.GetLayer(0)

    def pieces(self, wanted: Wanted, size: int = 100_000) -> Iterator[Piece]:
        dataset, layer = self.open()
        schema, total, done = layer.schema, max(layer.GetFeatureCount(), 1), 0
        # Times are cast to text, since Arrow's would lose their offsets.
        casts = {
            at: "Time" in schema[at].GetFieldTypeName(schema[at].type)
            or schema[at].GetTypeName() == "Date"
            for at in wanted
        }
        columns = [
            ("CAST({} AS character(40))" if cast else "{}").format(_quoted(schema[at].name))
            + f" AS c{at}"
            for at, cast in casts.items()
        ]
        listed, name = ", ".join([*columns, "FID AS number"]), _quoted(layer.GetName())
        query = f"SELECT {listed} FROM {name}"  # noqa: S608 # nosec B608
        result = dataset.ExecuteSQL(
            query + (f" WHERE {self.subset}" if self.subset else ""), dialect="OGRSQL"
        )
        geometry = result.GetGeometryColumn() or "wkb_geometry"
        stream = result.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={size}", "INCLUDE_FID=NO"])
        try:
            for batch in stream:
                kept = (
                    np.ones(len(batch["number"]), dtype=bool)
                    if self.selected is None
                    else np.isin(batch["number"], self.selected)
                )
                values = {at: _unmasked(batch[f"c{at}"][kept]) for at in wanted}
                rows = Rows(int(kept.sum()), values, from_wkb(batch[geometry][kept].tolist()))
                if rows.count:
                    yield Piece.ready(rows, done + 1, (done + len(kept)) / total)
                done += len(kept)
        finally:
            del stream  # before the result that it reads from
            dataset.ReleaseResultSet(result)


def _unmasked(values: Array) -> Array:
    """NULL as None."""
    if not np.ma.is_masked(values):
        return np.asarray(values)
    objects = np.asarray(values).astype(object)
    objects[np.ma.getmaskarray(values)] = None
    return objects
