"""Which buildings have no walls above the ground, by the tags or fields that they come with."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd

from ..base.arrays import Array

#: The fields with a building's type in OpenStreetMap, Geofabrik's shapefiles and Overture.
_KIND_FIELDS = ("building", "building:part", "type", "class")
_WITHOUT_WALLS = {
    "roof", "carport", "canopy", "bridge", "bridge_structure", "underground", "cellar",
    "no", "proposed", "demolished", "razed",
}  # fmt: skip
#: Overture's field is also here as a shapefile cuts it.
_UNDERGROUND_FIELDS = ("is_underground", "is_undergr", "underground")
_LEVELS, _LEVELS_BELOW = "building:levels", "building:levels:underground"
#: The OpenStreetMap tags that tell whether a building has walls.
WALL_TAGS = ("building", "location", "wall", "parking", "underground", _LEVELS, _LEVELS_BELOW)
#: Fields that hold many tags, as GDAL and PostGIS write them or as JSON.
_PACKED_FIELDS = ("other_tags", "all_tags", "tags")
_PACKED_TAG = re.compile(r"""["']([\w:]+)["']\s*(?:=>|[:,])\s*["']([^"']*)["']""")


def has_walls(tags: Mapping[str, str]) -> bool:
    """Tell whether a building with these tags stands in the way of a radio in the street.

    A negative `layer` does not decide, since a house under a bridge may have one. Nor do 0 levels
    alone, which are often meant as one storey.
    """

    def tag(key: str) -> str:
        # Many programs write a colon in a field's name as an underscore.
        return (tags.get(key) or tags.get(key.replace(":", "_")) or "").strip().lower()

    kinds = {tag("building") or tag("building:part"), tag("type"), tag("class")}
    is_underground = (
        tag("location") == "underground"
        or any(tag(key) in ("yes", "true", "t", "1", "1.0") for key in _UNDERGROUND_FIELDS)
        or (tag("parking") == "underground" and bool(kinds & {"parking", "garage", "garages"}))
        or (tag(_LEVELS) in ("0", "0.0") and tag(_LEVELS_BELOW) not in ("", "0", "0.0"))
    )
    return not (is_underground or tag("wall") == "no" or kinds & _WITHOUT_WALLS)


def wall_fields(fields: Iterable[object]) -> list[str]:
    """Return those of a layer's fields that may tell whether a building has walls."""
    keys = (*WALL_TAGS, *_KIND_FIELDS, *_UNDERGROUND_FIELDS, *_PACKED_FIELDS)
    known = {key.replace(":", "_") for key in keys}
    return [str(field) for field in fields if str(field).lower().replace(":", "_") in known]


def walled_rows(table: pd.DataFrame) -> Array:
    """Return for each row of a layer of buildings whether it has walls above the ground."""
    fields = wall_fields(table.columns)
    if not fields:
        return np.ones(len(table), dtype=bool)
    texts = np.where(table[fields].notna(), table[fields].astype(str), "")
    rows, keys = list(map(tuple, texts.tolist())), [field.lower() for field in fields]
    is_walled = {row: has_walls(_unpacked(dict(zip(keys, row)))) for row in set(rows)}
    return np.array([is_walled[row] for row in rows], dtype=bool)


def _unpacked(tags: dict[str, str]) -> dict[str, str]:
    packed = _PACKED_TAG.findall(" ".join(tags.get(field, "") for field in _PACKED_FIELDS))
    return {**dict(packed), **{key: value for key, value in tags.items() if value}}
