"""Positions written as text: WKT points and lines, and JSON lists of pairs.

Each row is only checked for its form. The numbers of all rows are then read in one call.
A row that is not well formed gives no vertices, and so is counted as having no position.
"""

from __future__ import annotations

import io
import re

import numpy as np
import pandas as pd

from ..base.arrays import Array, spread
from ..files.tables import text
from ..geo.shapes import Kind, Shapes

_WKT = r"(?is)^\s*(?:srid=\d+;)?\s*(?:multi)?(point|linestring)\s*(z?m?)\s*\(([-+.,e\d\s()]*)\)\s*$"
_PAIRS = r"(?s)^\s*\[\s*\[([-+.,eE\d\s\[\]]*)\]\s*\]\s*$"


def from_wkt(values: Array) -> Shapes:
    """Points or lines, with one part or several, with Z and M or without."""
    found = _strings(values).str.extract(_WKT).dropna()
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
    """Lines written as `[[x, y], [x, y]]`."""
    lists = _strings(values).str.extract(_PAIRS)[0].dropna()
    numbers, part = _vertices(lists.str.replace(r"\s+", "", regex=True), "],[", ",")
    return Shapes(
        Kind.LINE, numbers[:, 0], numbers[:, 1], lists.index.to_numpy(dtype=np.int64)[part], part
    )


def _strings(values: Array) -> pd.Series:
    return pd.Series(
        [text.decode(v) if isinstance(v, bytes) else str(v) for v in values.tolist()], dtype=object
    )


def _vertices(parts: pd.Series, between_vertices: str, between_numbers: str) -> tuple[Array, Array]:
    """(vertices, 4) numbers, NaN where absent or unreadable, and the part of each vertex."""
    if parts.empty:
        return np.empty((0, 4)), np.empty(0, dtype=np.int64)
    counts = parts.str.count(re.escape(between_vertices)).to_numpy(dtype=np.int64) + 1
    lines = "\n".join(parts).replace(between_vertices, "\n")
    if between_numbers == " ":
        lines = re.sub(r" *\n *", "\n", lines.strip(" ")).replace(" ", ",")
    # Four more fields on every line, so that none is ever short.
    padded = (lines + "\n").replace("\n", ",,,,\n")
    frame = pd.read_csv(io.StringIO(padded), header=None, usecols=range(4), low_memory=False)
    numbers = frame.apply(pd.to_numeric, errors="coerce").to_numpy(dtype=float)
    return numbers, spread(counts)[0]
