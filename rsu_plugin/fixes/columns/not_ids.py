"""Columns that are named like a vehicle's id, and hold something else."""

from __future__ import annotations

import re

import numpy as np

from ...files.tables.headers import STATION_ID, plain, words_in
from ...files.tables.table import Table
from ..fixes import Fixes
from .trial import FASTEST

_CLASSES = frozenset({
    "car", "auto", "passenger", "sedan", "suv", "van", "minivan", "pickup", "truck", "lorry", "hgv",
    "lgv", "lcv", "trailer", "bus", "minibus", "coach", "tram", "taxi", "motorcycle", "motorbike",
    "moped", "scooter", "bicycle", "bike", "pedestrian", "ambulance", "light", "medium", "heavy",
    "pkw", "lkw", "lieferwagen", "transporter", "motorrad", "fahrrad",
    "carro", "caminhao", "onibus", "moto",
})  # fmt: skip
_VEHICLE = ("vehicle", "veh", "car", "fahrzeug", "veiculo")
_ETSI = re.compile("messageid|stationtype|generationdeltatime|protocolversion|referenceposition")
_WORD = re.compile(r"\D{3,}")
_FEWEST_ROWS = 5


def holds_classes(table: Table, column: int) -> bool:
    """Tell whether a column holds kinds of vehicle, such as van and truck.

    Other words count too, under a header such as `vehicle`, if a column `id` has as many values
    and repeats them.
    """
    values = set(table.sample[column])
    known = sum({*words_in(value)} - {"vehicle"} <= _CLASSES and len(value) > 2 for value in values)
    ids = (own for name, own in zip(table.columns, table.sample) if plain(name) == "id")
    has_id = any(len(values) <= len(set(own)) <= len(own) / 2 for own in ids)
    are_words = plain(table.columns[column]) in _VEHICLE and all(map(_WORD.fullmatch, values))
    return 2 * known > len(values) or bool(values and are_words and has_id)


def counts_up(values: list[str]) -> bool:
    """Tell whether most values are one more than the value before."""
    if len(values) < _FEWEST_ROWS or not all(re.fullmatch(r"[0-9]{1,18}", one) for one in values):
        return False
    return bool((np.diff(np.array(values, dtype=np.int64)) == 1).mean() >= 0.75)


def never_repeats(values: list[str]) -> bool:
    """Tell whether each row has a value of its own."""
    return len(set(values)) == len(values) >= _FEWEST_ROWS


def follow_one_another(fixes: Fixes) -> bool:
    """Tell whether most rows go on from the row before, as those of one vehicle's log do."""
    seconds, metres = np.diff(fixes.time), np.hypot(np.diff(fixes.x), np.diff(fixes.y))
    possible = metres <= FASTEST * np.abs(seconds)
    in_order = max(np.sum(possible & (seconds > 0)), np.sum(possible & (seconds < 0)))
    return bool(in_order >= 0.75 * max(len(seconds), _FEWEST_ROWS - 1))


def may_be_stops(table: Table, column: int) -> bool:
    """Tell whether a column names stations, in a table that has no other field of ETSI's."""
    is_etsi = any(_ETSI.search(plain(name)) for name in table.columns)
    return plain(table.columns[column]) == STATION_ID and not is_etsi
