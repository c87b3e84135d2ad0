"""How important each road is, by the field that holds its class."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..geo.layer import Layer, lowercase_words

#: Fields in which 1 is the highest class, and 0 too where it is used.
_NUMBERED = ("frc", "funcclass", "functionalclass", "fsystem", "roadclass", "class")
_WORDED = ("class", "highway", "fclass", "roadclass", "funcclass", "function", "type", "roadtype")
#: OpenStreetMap's classes and those of the usual functional systems, from the highest.
_WORDS = (
    "motorway freeway interstate",
    "trunk expressway highway",
    "primary principal",
    "secondary arterial",
    "tertiary collector",
    "unclassified",
    "residential local",
    "living",
    "service alley track",
)
#: The lowest ranks of a road that nobody lives on, and of a main road.
HIGHWAY, MAIN_ROAD = -1.5, -2.5
#: OpenStreetMap's classes of public roads, with the km/h of one that has no speed of its own.
SPEEDS = {
    "motorway": 100, "motorway_link": 60,
    "trunk": 80, "trunk_link": 50,
    "primary": 50, "primary_link": 40,
    "secondary": 50, "secondary_link": 40,
    "tertiary": 40, "tertiary_link": 30,
    "unclassified": 40, "road": 40, "residential": 30, "living_street": 10,
}  # fmt: skip
#: The fields that give a road's level, and so tell whether two crossing lines meet.
LEVEL_FIELDS = ("bridge", "tunnel", "layer")


def likely_class_fields(fields: Iterable[object]) -> list[str]:
    """Return the fields that may hold a road's class or its level."""
    known = (*_WORDED, *_NUMBERED, *LEVEL_FIELDS)
    return [str(field) for field in fields if plain_name(field) in known]


def road_ranks(layer: Layer) -> Array | None:
    """Rank the features, with a higher rank for a higher class. Return None if no field has it."""
    fields = {plain_name(name): name for name in layer.table.columns}
    for usual in filter(fields.__contains__, dict.fromkeys([*_WORDED, *_NUMBERED])):
        codes, values = pd.factorize(layer.table[fields[usual]].astype(str).to_numpy())  # lists too
        ranks = np.array([_rank(str(text).lower(), usual in _NUMBERED) for text in values], float)
        if np.isfinite(ranks).any():
            return np.append(ranks, -np.inf)[codes]
    return None


def usual_speeds(layer: Layer) -> Array:
    """Return the usual km/h of each feature's class, or NaN if it is not one of OpenStreetMap's."""
    speeds = pd.Series(np.nan, layer.table.index)
    for field in likely_class_fields(layer.table.columns):
        classes = lowercase_words(layer, field).str.split(";").explode()  # a merged street has many
        speeds = speeds.fillna(classes.map(SPEEDS).astype(float).groupby(level=0).mean())
    return speeds.to_numpy()


def _rank(value: str, may_be_number: bool) -> float:
    if may_be_number and re.fullmatch(r"\d(\.0)?", value.strip()):
        return -float(value)
    words = set(re.findall("[a-z]+", value))
    found = (place for place, known in enumerate(_WORDS) if words & set(known.split()))
    # A ramp comes just after its road, and a minor arterial after a principal one.
    return -(min(found, default=np.inf) + 0.5 * bool(words & {"link", "ramp", "minor"}))


def plain_name(field: object) -> str:
    """Return a field's name or a class in lower case, with only its letters and digits."""
    return re.sub(r"[\W_]", "", str(field).lower())
