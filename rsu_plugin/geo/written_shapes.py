"""A geometry in a cell of a table: as WKT, as GeoJSON, or as WKB in bytes or hexadecimal digits."""

from __future__ import annotations

import json
import re
from typing import Any

from shapely import errors, geometry, wkt

from ..base.errors import InputError
from .wkb import from_wkb, srid_of

#: 3D surfaces, which shapely does not know. They are written as a MultiPolygon is.
_SURFACE = r"polyhedralsurface|tin"
_WKT = re.compile(
    rf"(?:srid=(\d+);)?\s*((?:(?:multi)?(?:point|linestring|polygon)|{_SURFACE})"
    r"\s*[zm]*\s*(?:\(\s*[-+.\d(]|empty).*)",
    re.IGNORECASE | re.DOTALL,
)
#: The byte order and a type, and then at least a point. PostGIS may put `\x` before them.
_HEX = re.compile(
    r"(?:\\x|0x)?((?:01[\da-f]{4}00[02468ace]0|00[02468ace]000[\da-f]{4})(?:[\da-f]{2}){16,})",
    re.IGNORECASE,
)
_GEOJSON = re.compile(r"""\{.*["']coordinates["']\s*:\s*[\[(].*""", re.DOTALL)
_AS_JSON = str.maketrans("'()", '"[]')
_UNREADABLE = (
    *(errors.ShapelyError, InputError),
    *(LookupError, TypeError, AttributeError, RecursionError, AssertionError),
)


def is_geojson(value: object) -> bool:
    """Tell whether a value is a GeoJSON geometry or feature, as text or as a dictionary."""
    return bool(_GEOJSON.fullmatch(text := _as_text(value))) and "type" in text


def looks_like_geometry(value: object) -> bool:
    """Tell whether a value starts as a geometry does."""
    text = _as_text(value)
    return bool(_WKT.fullmatch(text) or _HEX.fullmatch(text)) or is_geojson(value)


def read_shape(value: object) -> tuple[bytes | None, str | None]:
    """Return a value's WKB, and the CRS that it states. Raise `ValueError` if it is no geometry."""
    text = _as_text(value)
    try:
        if found := _HEX.fullmatch(text):
            blob = bytes.fromhex(found[1])
            from_wkb([blob])  # so that a fault is found in its own row
            return blob, _epsg(srid_of(blob))
        if found := _WKT.fullmatch(text):
            shape = wkt.loads(re.sub(f"(?i)^({_SURFACE})", "MULTIPOLYGON", found[2]))
            return None if shape.is_empty else shape.wkb, _epsg(found[1])
        # Python writes a dictionary into a CSV file with other quotes and brackets.
        return _from_geojson(json.loads(text if '"' in text else text.translate(_AS_JSON)))
    except _UNREADABLE as error:
        raise ValueError(text) from error


def _as_text(value: object) -> str:
    if isinstance(value, dict):
        return json.dumps(value, default=lambda other: getattr(other, "tolist", other.__str__)())
    return value.hex() if isinstance(value, (bytes, bytearray)) else " ".join(str(value).split())


def _from_geojson(written: Any) -> tuple[bytes | None, str | None]:
    stated = re.search(r"(?i)epsg\D{1,3}(\d+)", str(written.get("crs")))
    own = written.get("geometry", written)
    shape = geometry.shape(own) if own and own.get("coordinates", True) else None
    return None if shape is None or shape.is_empty else shape.wkb, _epsg(stated[1] if stated else 0)


def _epsg(code: str | int | None) -> str | None:
    return f"EPSG:{code}" if int(code or 0) else None
