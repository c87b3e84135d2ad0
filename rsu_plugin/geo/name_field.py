"""Which field of a road layer holds the names of the streets."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from contextlib import suppress

import pandas as pd

from ..base.arrays import Array
from .layer import Layer

#: Usual names of the field, likeliest first, in letters and digits. A shapefile cuts them to ten.
_USUAL_FIELDS = (
    *("fullname", "streetname", "roadname", "street", "stname", "strname", "rdname"),
    *("strassenname", "stra\u00dfenname", "strasse", "stra\u00dfe", "straatnaam"),
    *("logradouro", "nomelogradouro", "nmlogradouro", "nomlogr", "rua", "nomvoie", "calle"),
    *("name", "name1", "nome", "nombre", "nom", "naam"),
    *("namesprimary", "names", "road", "ref"),
)


def likely_name_fields(fields: Iterable[object]) -> list[str]:
    """Return the fields whose names suggest that they hold street names, the likeliest first."""
    spelt = [(str(field), re.sub(r"[\W_]", "", str(field).lower())) for field in fields]
    found = (
        field
        for usual in _USUAL_FIELDS
        for field, letters in spelt
        if letters == usual or (len(field) == 10 and len(letters) > 7 and usual.startswith(letters))
    )
    return list(dict.fromkeys(found))


def name_field_of(layer: Layer, given: str | None) -> str | None:
    """Return the given field, or else the likeliest one that holds words and not only numbers."""
    if given:
        return str(layer.column(given).name)
    for field in likely_name_fields(layer.table.columns):
        values = layer.table[field].dropna()
        if any(re.search(r"[^\W\d]", _name(value)) for value in values):
            return field
    return None


def names_in(layer: Layer, field: str, rows: Array) -> list[str]:
    """Return the names of these features, each on one line, or "" where there is none.

    A road with no name is called by its number, as a motorway is.
    """
    names = list(map(_name, layer.table[field].iloc[rows].tolist()))
    numbers = map(_name, layer.column("ref").iloc[rows].tolist()) if layer.has("ref") else names
    return [name or number.replace(";", " / ") for name, number in zip(names, numbers)]


def _name(value: object) -> str:
    if isinstance(value, str) and value.startswith("{"):
        with suppress(ValueError, RecursionError):
            value = json.loads(value)
    if isinstance(value, dict):  # Overture's `names`
        return _name(value.get("primary"))
    if isinstance(value, (list, tuple)):  # as osmnx gives for a street that it has merged
        return " / ".join(map(_name, value))
    if pd.isna([value]).any():
        return ""
    is_whole = isinstance(value, float) and value.is_integer()
    return " ".join((f"{value:.0f}" if is_whole else str(value)).split())
