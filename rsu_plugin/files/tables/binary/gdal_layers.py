"""Vector files that GDAL reads for us, whole.

They are read by the engines of geopandas. Geopandas itself gives a column one type from all its
values: one other UTC offset turns every time into UTC, and one NULL rounds every long integer.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ....base.arrays import Array
from ....base.dependencies import optional, require
from ....base.language import tr
from ....geo.layer import Layer
from ....geo.wkb import from_wkb
from ...archives import File
from ...vector import reading
from ..file_head import FileHead
from ..table import Table, check_geometry, layer_table

_SUFFIXES = (".shp", ".geojson", ".fgb", ".gpkg")


def try_vector_file(head: FileHead) -> Table | None:
    """Open a vector file, known by its suffix or as GeoJSON by its content. Else return None."""
    is_vector = head.file.suffix in _SUFFIXES or b'"FeatureCollection"' in head.data
    return _through_gdal(head.file) if is_vector else None


def _through_gdal(file: File) -> Table:
    inside_zip = f"/vsizip/{{{file.path.resolve()}}}/{file.member}"
    require("geopandas", tr("Reading and writing vector files"))  # which brings one of the engines
    read = _with_pyogrio if optional("pyogrio") else _with_fiona
    with reading(inside_zip if file.member else str(file.path)) as path:
        fields, geometries, crs = read(path)
    shapes = from_wkb(geometries)
    check_geometry(shapes.kind if len(shapes.x) else None)
    columns = {name: pd.Series(values, dtype=values.dtype) for name, values in fields.items()}
    table = pd.DataFrame(columns, index=range(len(geometries)))
    layer = Layer(file.name, table, shapes, crs or None)
    return replace(layer_table(layer), reordered=file.suffix == ".fgb")


class _Features(NamedTuple):
    #: The values by field. Times are text, each with its own offset. Integers keep every digit.
    fields: dict[str, Array]
    #: The WKB of each feature.
    geometries: list[bytes | None]
    crs: str | None


def _with_pyogrio(path: str) -> _Features:
    read = require("pyogrio.raw", "pyogrio").read
    meta, fids, geometries, columns = read(path, datetime_as_string=True, return_fids=True)
    fields = {"fid": fids} if path.lower().endswith(".gpkg") else {}
    for name, kind, values in zip(meta["fields"], meta["dtypes"], columns):
        fields[name] = values
        has_null = kind == "int64" and values.dtype.kind == "f"
        if has_null and (np.abs(values) >= 2**53).any():  # these have been rounded
            filled = '"{}" IS NOT NULL'.format(name.replace('"', '""'))
            *_, (exact,) = read(path, columns=[name], where=filled, read_geometry=False)
            fields[name] = np.full(len(values), None)
            fields[name][~np.isnan(values)] = exact
    return _Features(fields, [] if geometries is None else geometries.tolist(), meta["crs"])


def _with_fiona(path: str) -> _Features:
    from shapely.geometry import shape

    with require("fiona", "fiona").open(path) as layer:
        kinds, crs = layer.schema["properties"], layer.crs_wkt
        features: list[Any] = list(layer)
    fields = {
        name: pd.Series(
            [feature["properties"][name] for feature in features],
            dtype=float if kind.startswith("float") else object,
        ).to_numpy()
        for name, kind in kinds.items()
    }
    shapes = (feature["geometry"] and shape(feature["geometry"]) for feature in features)
    return _Features(fields, [geometry.wkb if geometry else None for geometry in shapes], crs)
