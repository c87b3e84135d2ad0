"""Positions written as text: WKT, GeoJSON, hexadecimal WKB, and JSON lists of pairs.

Each row is only checked for its form. The numbers of all rows are then read in one call.
A row that is not well formed gives no vertices, and so is counted as having no position.
"""

from __future__ import annotations

import io
import json
import re
import struct
from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.arrays import Array, run_starts, spread
from ...files.tables import byte_columns
from ...files.tables.json.geometry import Vertices, highest_kind, stated_crs
from ...files.tables.json.values import numbers_in, pull
from ...geo.projection import WGS84
from ...geo.shapes import Kind, Shapes
from ...geo.wkb import from_wkb

_WKT = r"(?is)^\s*(?:srid=\d+;)?\s*(?:multi)?(point|linestring)\s*(z?m?)\s*\(([-+.,e\d\s()]*)\)\s*$"
_PAIRS = r"(?s)^\s*\[\s*\[([-+.,eE\d\s\[\]]*)\]\s*\]\s*$"
#: A byte order and a type, then at least a count. PostgreSQL puts \x before plain bytes.
_HEX = re.compile(r"\s*(?:\\x|0x)?(0[01](?:[0-9a-fA-F]{2}){8,})\s*")


def from_wkt(values: Array, kind: Kind | None = None) -> Shapes:
    """Parse WKT points or lines, with one part or several, with Z and M or without.

    A value may also be GeoJSON, whose fourth ordinate is M, or WKB in hexadecimal.
    If the values in one form are not of `kind`, they alone are returned, for the caller to refuse.
    """
    texts = _strings(values)
    first = texts.str.lstrip().str[:1]
    is_json, is_hex = first == "{", first.isin(["0", "\\"])
    if not (is_json | is_hex).any():
        return _from_text(texts)
    forms = (_from_geojson, is_json), (_from_hex, is_hex), (_from_text, ~(is_json | is_hex))
    found = [read(texts.where(rows, "")) for read, rows in forms if rows.any()]
    others = [shapes for shapes in found if len(shapes.x) and kind not in (None, shapes.kind)]
    return others[0] if others else _merged(found)


def crs_in(value: str) -> str | None:
    """Return the CRS that a value states: PostGIS's SRID, or GeoJSON's, by default WGS 84."""
    if value.lstrip().startswith("{"):
        decoded = _decoded(value)
        members = pull([decoded, _geometry(decoded)], ("crs",))
        return min(stated_crs(members), default=WGS84) or None
    if found := _HEX.fullmatch(value):
        head = bytes.fromhex(found[1][:18])
        code, srid = struct.unpack_from("<II" if head[0] else ">II", head, 1)
        return f"EPSG:{srid}" if code & 0x20000000 and srid else None
    found = re.match(r"\s*srid=([1-9]\d*);", value, re.IGNORECASE)
    return f"EPSG:{found[1]}" if found else None


def _decoded(value: str) -> object:
    if re.match(r'\s*\{\s*""\w', value):  # a quoted cell of delimited text has its quotes doubled
        value = value.replace('""', '"')
    try:
        return json.loads(value) if value else None
    except (ValueError, RecursionError):
        return None


def _geometry(decoded: object) -> object:
    """Return the geometry of a GeoJSON feature. A bare geometry is returned as it is."""
    return decoded.get("geometry", decoded) if isinstance(decoded, dict) else None


def _from_geojson(texts: pd.Series) -> Shapes:
    geometries = [_geometry(_decoded(value)) for value in texts.tolist()]
    vertices = Vertices.of(geometries, highest_kind(geometries, Kind.LINE) or Kind.POINT)
    m = numbers_in(pull(vertices.positions, (3,)))
    return replace(vertices.shapes, m=None if np.isnan(m).all() else m)


def _from_hex(texts: pd.Series) -> Shapes:
    found = map(_HEX.fullmatch, texts.tolist())
    return from_wkb([bytes.fromhex(match[1]) if match else None for match in found])


def _merged(forms: list[Shapes]) -> Shapes:
    """Merge shapes from different rows of one column, in the order of the rows."""
    forms = [shapes for shapes in forms if len(shapes.x)] or forms[:1]
    if len(forms) == 1:
        return forms[0]
    measures = [np.full(len(form.x), np.nan) if form.m is None else form.m for form in forms]
    columns = [(form.x, form.y, form.feature, form.part, m) for form, m in zip(forms, measures)]
    kind = max(shapes.kind for shapes in forms)
    joined = Shapes(kind, *map(np.concatenate, zip(*columns)))
    shapes = joined.take(np.argsort(joined.feature, kind="stable"))
    part = np.cumsum(run_starts(shapes.feature, shapes.part), dtype=np.int64) - 1
    has_measures = any(form.m is not None for form in forms)
    return replace(shapes, part=part, m=shapes.m if has_measures else None)


def _from_text(texts: pd.Series) -> Shapes:
    found = texts.str.extract(_WKT).dropna()
    is_line = found[0].str.len() > len("point")
    kind = Kind.LINE if is_line.any() else Kind.POINT
    parts = found[2].str.split(r"\)\s*,\s*\(").explode()
    numbers, part = _vertices(parts.str.replace(r"[()\s]+", " ", regex=True), ",", " ")
    m = None
    tags = found[1].str.lower()
    if tags.str.endswith("m").any():
        column = tags.map({"m": 2, "zm": 3}).reindex(parts.index).to_numpy(dtype=float)[part]
        m = np.select([column == 2, column == 3], [numbers[:, 2], numbers[:, 3]], np.nan)
    return Shapes(
        kind, numbers[:, 0], numbers[:, 1], parts.index.to_numpy(dtype=np.int64)[part], part, m
    )


def from_pair_lists(values: Array) -> Shapes:
    """Parse lines written as `[[x, y], [x, y]]`."""
    lists = _strings(values).str.extract(_PAIRS)[0].dropna()
    numbers, part = _vertices(lists.str.replace(r"\s+", "", regex=True), "],[", ",")
    return Shapes(
        Kind.LINE, numbers[:, 0], numbers[:, 1], lists.index.to_numpy(dtype=np.int64)[part], part
    )


def _strings(values: Array) -> pd.Series:
    return pd.Series(
        [byte_columns.decode(v) if isinstance(v, bytes) else str(v) for v in values.tolist()],
        dtype=object,
    )


def _vertices(parts: pd.Series, between_vertices: str, between_numbers: str) -> tuple[Array, Array]:
    """Return (vertices, 4) numbers, NaN where absent or unreadable, and each vertex's part."""
    if parts.empty:
        return np.empty((0, 4)), np.empty(0, dtype=np.int64)
    counts = parts.str.count(re.escape(between_vertices)).to_numpy(dtype=np.int64) + 1
    lines = "\n".join(parts).replace(between_vertices, "\n")
    if between_numbers == " ":
        lines = re.sub(r" *\n *", "\n", lines.strip(" ")).replace(" ", ",")
    # Four more fields on every line, so that none is ever short.
    padded = (lines + "\n").replace("\n", ",,,,\n")
    # Pandas rounds a column of whole numbers in another way, so no column is left as one.
    padded += "0.5,0.5,0.5,0.5\n"
    frame = pd.read_csv(io.StringIO(padded), header=None, usecols=range(4), low_memory=False)
    numbers = frame.apply(pd.to_numeric, errors="coerce").to_numpy(dtype=float)[:-1]
    return numbers, spread(counts)[0]
