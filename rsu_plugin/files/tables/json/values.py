"""Decoded JSON, handled a column at a time."""

from __future__ import annotations

import json
from contextlib import suppress
from operator import itemgetter
from typing import Union

import numpy as np

from ....base.arrays import Array
from .. import byte_columns
from ..table import Read

Values = list[object]
Object = dict[str, object]
#: The path to a nested value: keys of objects, and indexes of arrays.
KeyPath = tuple[Union[str, int], ...]

_NULL = type(None)


def pull(values: Values, path: KeyPath) -> Values:
    """Return what each value holds at the path, or None where it holds nothing."""
    for key in path:
        values = _members(values, key) if isinstance(key, str) else _items(values, key)
    return values


def _members(values: Values, key: str) -> Values:
    try:
        return list(map(itemgetter(key), values))  # type: ignore[arg-type]
    except (KeyError, TypeError):
        return [value.get(key) if isinstance(value, dict) else None for value in values]


def _items(values: Values, at: int) -> Values:
    return [value[at] if isinstance(value, list) and at < len(value) else None for value in values]


def objects(values: Values) -> Array:
    """Return the values as an array of objects. Numpy alone would make a dimension of lists."""
    array = np.empty(len(values), dtype=object)
    if list in set(map(type, values)):
        for at, value in enumerate(values):
            array[at] = value
    else:
        array[:] = values
    return array


def column_of(values: Values, kind: Read) -> Array:
    """Return floats if numbers are wanted and given, else exact integers or text."""
    types = set(map(type, values))
    if kind is Read.NUMBER and types <= {int, float, _NULL}:
        with suppress(OverflowError):
            return np.array(values, dtype=float)
    if types == {int}:
        with suppress(OverflowError):
            return np.array(values, dtype=np.int64)
    if types == {str} and "".join(values).isascii():  # type: ignore[arg-type]
        return objects(values)
    return objects([cell_text(value) for value in values])


def numbers_in(values: Values) -> Array:
    """Return the values as floats, also those in quotes, with NaN for anything else."""
    if set(map(type, values)) == {str} and "_" not in "".join(values):  # type: ignore[arg-type]
        with suppress(ValueError):
            return np.array(values, dtype=float)
    return byte_columns.numbers_of(column_of(values, Read.NUMBER))


def cell_text(value: object) -> str:
    """Return a value as the text of a table's cell. Null is empty."""
    if isinstance(value, str):  # half of a surrogate pair is valid JSON, but no letter
        return value if value.isascii() else value.encode(errors="backslashreplace").decode()
    if isinstance(value, float):
        if abs(value) > 2**53:  # the form in which a rounded id is refused
            return f"{value:.16e}"
        return "" if np.isnan(value) else repr(value).removesuffix(".0")
    with suppress(RecursionError):
        return "" if value is None else json.dumps(value)
    return ""
