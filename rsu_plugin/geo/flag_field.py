"""A layer's field as yes or no, however it is written."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.language import tr
from ..base.written_numbers import number_of
from .layer import Layer

#: With the words of the languages that the plugin speaks, and of their spreadsheets.
_YES = ("yes", "y", "true", "t", "x", "ja", "j", "wahr", "sim", "s", "verdadeiro")
_NO = ("", "no", "n", "false", "f", "nein", "falsch", "não", "nao", "falso")


def flags_of(layer: Layer, field: str) -> Array:
    """Empty is no, and a number above 0 is yes. Any other word is refused."""
    codes, values = pd.factorize(layer.column(field).astype(object).to_numpy())
    flags = []
    for word in (str(value).strip().lower() for value in values):
        number = number_of(word, ".,")
        if not (word in _YES or word in _NO or number >= 0):
            raise InputError(
                tr(
                    'Field "{field}" of "{name}" holds "{value}". Write 1 or yes, and for no write '
                    "0, no or nothing.",
                    field=field,
                    name=layer.name,
                    value=word[:60],
                )
            )
        flags.append(word in _YES or number > 0)
    return np.array([*flags, False])[codes]
