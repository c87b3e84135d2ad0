"""A layer's field as yes or no, however it is written."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.language import tr
from ..base.written_numbers import number_of
from .layer import Layer

#: The words for yes and no in the plugin's languages, and as their spreadsheets write them.
_YES = ("yes", "y", "true", "t", "x", "ja", "j", "wahr", "sim", "s", "verdadeiro")
_NO = ("", "no", "n", "false", "f", "nein", "falsch", "não", "nao", "falso")


def flags_of(layer: Layer, field: str) -> Array:
    """Read a field as yes or no: empty is no, above 0 is yes, and an unknown word is refused."""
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
