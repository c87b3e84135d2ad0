"""The table of contacts for each vehicle."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.language import tr
from ..files.tables.byte_columns import decode
from ..geo.layer import Layer
from ..visits.contacts import Contacts
from ..visits.study import Study

_WHOLE = re.compile(r"[+-]?[0-9]+")
_REAL = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")


def per_vehicle_layer(study: Study, contacts: Contacts, split_trips: bool) -> Layer:
    """Return the table of each vehicle's contacts, in order of id."""
    names = pd.Series(
        [decode(study.paths.tally.names[key]) for key in study.keys.tolist()], dtype=object
    )
    table = contacts.per_vehicle.copy()
    table.insert(0, "vehicle", names)
    if split_trips:
        table.insert(1, "trip", names.groupby(names).cumcount() + 1)
    table["vehicle_no"] = _as_numbers(names.tolist(), study.paths.tally.real_ids)
    order = np.lexsort((names, names.str.len()))  # which puts 9 before 10
    return Layer(tr("Contacts per vehicle"), table.iloc[order].reset_index(drop=True))


def _as_numbers(names: Sequence[str], real: bool) -> Array | pd.arrays.IntegerArray:
    """Return each id as a number, or as NULL if it is not one.

    QGIS does not join 7 to 7.0, so they are reals where the traces' ids are, and else integers.
    """
    if real or (all(map(_REAL.fullmatch, names)) and not all(map(_WHOLE.fullmatch, names))):
        reals = _unshared({name: float(name) for name in names if _REAL.fullmatch(name)})
        return np.array([reals.get(name, np.nan) for name in names], dtype=float)
    whole = _unshared({name: int(name) for name in names if _WHOLE.fullmatch(name)})
    kept = {name: number for name, number in whole.items() if -(2**63) <= number < 2**63}
    # Not through a list with None, which old pandas turns into floats.
    values = np.array([kept.get(name, 0) for name in names], dtype=np.int64)
    return pd.arrays.IntegerArray(values, np.array([name not in kept for name in names], bool))


def _unshared(numbers: dict[str, float]) -> dict[str, float]:
    """Drop ids that differ but are one number, such as 7 and 007: a join would mix them."""
    uses = Counter(numbers.values())
    return {name: number for name, number in numbers.items() if uses[number] == 1}
