"""Shapefiles and their like, read in columns through the Arrow interface of GDAL 3.6 and later."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...rsu_plugin.base.arrays import Array
from ...rsu_plugin.base.dependencies import optional
from ...rsu_plugin.files.sqlite_file import quoted
from ...rsu_plugin.files.tables.table import SAMPLE_ROWS, Piece, Rows, Table, Wanted, streamed_table
from ...rsu_plugin.geo.wkb import from_wkb

#: Formats whose features have the same fids whenever the file is opened.
_DRIVERS = ("ESRI Shapefile", "FlatGeobuf", "GeoJSON", "GeoJSONSeq", "MapInfo File", "Parquet")
_FID = "OGC_FID"


def can_stream(driver: str) -> bool:
    """Tell whether the installed GDAL can read this format in columns."""
    ogr = optional("osgeo.ogr")
    return (
        driver in _DRIVERS
        and ogr is not None
        and optional("osgeo.gdal_array") is not None
        and hasattr(ogr.Layer, "GetArrowStreamAsNumPy")
    )


def open_ogr(
    path: Path, layer: str | None, driver: str, encoding: str, fids: Array | None
) -> Table | None:
    """Open the features with these sorted fids, or all. Return None if QGIS's would differ."""
    options = [f"ENCODING={encoding}"] if driver == "ESRI Shapefile" else []
    source = _Source(optional("osgeo.gdal"), path, layer, options, fids)
    try:
        _dataset, found = source.open()  # which must outlive its layer
        names = [field.name for field in found.schema]
        in_utf8 = encoding.upper() == "UTF-8" or found.TestCapability("StringsAsUTF8")
        # GDAL's SQL does not tell names apart by their case, nor its stream a field from the fids.
        if not in_utf8 or len({name.lower() for name in names}) < len(names) or _FID in names:
            return None
        head = streamed_table(path.name, names, partial(source.pieces, size=SAMPLE_ROWS))
    except (RuntimeError, AttributeError):
        return None
    return replace(head, pieces=source.pieces)


def filtered_fids(path: Path, layer: str | None, subset: str) -> Array | None:
    """Query the fids that pass a GeoPackage's filter. Return None if GDAL refuses the query."""
    try:
        dataset, found = _Source(optional("osgeo.gdal"), path, layer, [], None).open()
        if not found.GetFIDColumn():
            return None
        fids = f"group_concat({quoted(found.GetFIDColumn())})"
        rows = f"{quoted(found.GetName())} WHERE ({subset}\n)"
        result = dataset.ExecuteSQL(f"SELECT {fids} FROM {rows}")  # noqa: S608 # nosec B608
        try:
            return np.fromstring(result.GetNextFeature().GetFieldAsString(0), np.int64, sep=",")
        finally:
            dataset.ReleaseResultSet(result)
    except (RuntimeError, AttributeError):
        return None


def declares_geometry(path: Path, layer: str | int) -> bool:
    """Tell whether the layer of this name or number has a geometry column, or may have one."""
    ogr: Any = optional("osgeo.ogr")
    try:
        dataset = ogr.Open(str(path))
        return bool(dataset.GetLayer(layer).GetLayerDefn().GetGeomFieldCount())
    except (RuntimeError, AttributeError):
        return True


def _quoted(name: str) -> str:
    return '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'


@dataclass(frozen=True)
class _Source:
    gdal: Any
    path: Path
    layer: str | None
    options: list[str]
    fids: Array | None

    def open(self) -> tuple[Any, Any]:
        dataset = self.gdal.OpenEx(str(self.path), self.gdal.OF_VECTOR, open_options=self.options)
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
        if not columns or dataset.GetDriver().ShortName == "Parquet":
            columns.append("1")  # or GDAL passes on Parquet's own stream, which has no fids
        listed, name = ", ".join(columns), _quoted(layer.GetName())
        query = f"SELECT {listed} FROM {name}"  # noqa: S608 # nosec B608
        result = dataset.ExecuteSQL(query, dialect="OGRSQL")
        geometry = result.GetGeometryColumn() or "wkb_geometry"
        # The stream's own fids, since in SQL a field named FID would stand in for them.
        fid = result.GetFIDColumn() or _FID
        stream = result.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={size}", "INCLUDE_FID=YES"])
        try:
            for batch in stream:
                kept = self._are_chosen(batch[fid])
                values = {at: _unmasked(batch[f"c{at}"][kept]) for at in wanted}
                shapes = from_wkb(batch[geometry][kept].tolist()) if geometry in batch else None
                rows = Rows(int(kept.sum()), values, shapes)
                if rows.count:
                    yield Piece.ready(rows, done + 1, (done + len(kept)) / total)
                done += len(kept)
        finally:
            del stream  # before the result that it reads from
            dataset.ReleaseResultSet(result)

    def _are_chosen(self, fids: Array) -> Array:
        if self.fids is None:
            return np.ones(len(fids), dtype=bool)
        return np.searchsorted(self.fids, fids) < np.searchsorted(self.fids, fids, side="right")


def _unmasked(values: Array) -> Array:
    """Return a masked array as a plain one, with None for each NULL."""
    if not np.ma.is_masked(values):
        return np.asarray(values)
    objects = np.asarray(values).astype(object)
    objects[np.ma.getmaskarray(values)] = None
    return objects
