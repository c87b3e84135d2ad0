"""What the fields of a road layer say of each road's level, direction, speed and lanes."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.written_numbers import number_of
from ..geo.layer import Layer, lowercase_words
from .classes import LEVEL_FIELDS, road_ranks, usual_speeds

#: km/h, where neither a speed nor a class is known.
USUAL_SPEED = 40.0
LANE_FIELDS = ("lanes", "num_lanes", "numlanes", "permlanes", "fahrstreifen", "faixas")
_NO = ("", "no", "n", "false", "f", "0", "0.0", "none", "null")
_DIRECTIONS = {
    **dict.fromkeys(("", "0", "no", "n", "false", "b", "both", "reversible", "alternating"), 0),
    **dict.fromkeys(("1", "yes", "y", "true", "f", "ft", "forward"), 1),
    **dict.fromkeys(("-1", "t", "tf", "reverse", "backward"), -1),
}
_KMH_IN = {"mph": 1.609344, "knots": 1.852, "m/s": 3.6}
#: The km/h that OpenStreetMap's words for a limit usually mean, as in `DE:urban`.
_IMPLIED = {
    "walk": 7, "living_street": 10, "bicycle_road": 30, "urban": 50, "rural": 80, "trunk": 100,
    "nsl_restricted": 48, "nsl_single": 97, "nsl_dual": 113, "motorway": 120,
}  # fmt: skip
#: OpenStreetMap's words for a road with no fixed limit.
_UNLIMITED = ("", "none", "signals", "variable", "unknown", "default", "implicit", "national")


def levels_of(layer: Layer, feedback: Feedback) -> Array:
    """Return each feature's `layer` number, or else 1 on a bridge, -1 in a tunnel, and 0."""
    found = {name: lowercase_words(layer, name) for name in LEVEL_FIELDS if layer.has(name)}
    level = np.zeros(len(layer))
    for name, words in found.items():
        if name == "layer":  # Merge vector layers and CAD files put names there, which say nothing
            number = pd.to_numeric(words, errors="coerce").fillna(0).to_numpy(dtype=float)
            level = np.where(number != 0, number, level)
        else:
            level[~words.isin(_NO).to_numpy()] = 1 if name == "bridge" else -1
    if level.any():
        feedback.info(
            tr(
                "Roads above or below the ground, by the fields {fields}: {count:,}.",
                fields=", ".join(found),
                count=int(np.count_nonzero(level)),
            )
        )
    return level


def directions_of(layer: Layer, field: str | None) -> Array:
    """Return 1 for a feature driven only along its line, -1 only against it, and 0 both ways."""
    if not field:
        return np.zeros(len(layer))
    ways = lowercase_words(layer, field).str.replace(r"\.0$", "", regex=True).map(_DIRECTIONS)
    if ways.isna().any():
        raise InputError(
            tr(
                'Field "{field}" holds "{value}", which does not say which way a road runs. Use '
                "yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).",
                field=field,
                value=layer.column(field).astype(object)[ways.isna()].iloc[0],
            )
        )
    return np.asarray(ways, dtype=float)


def speeds_of(layer: Layer, field: str | None, feedback: Feedback) -> Array:
    """Return each feature's km/h. Where the field has none, it is the usual speed of the class."""
    if not field:
        return np.full(len(layer), USUAL_SPEED)
    # MATSim's `freespeed` is in metres a second.
    unit = "m/s" if field.lower() == "freespeed" else "mph" if "mph" in field.lower() else ""
    codes, texts = pd.factorize(lowercase_words(layer, field))
    kmh = np.array([kmh_of(text, unit) for text in texts])
    unread = [text for text, speed in zip(texts, kmh) if np.isnan(speed) and text not in _UNLIMITED]
    if unread:
        message = tr(
            'Field "{field}" of "{name}" holds "{value}", which is not a speed. Write speeds as '
            "50 (km/h), 30 mph or DE:urban.",
            field=field,
            name=layer.name,
            value=unread[0][:60],
        )
        if not (kmh > 0).any():
            raise InputError(message)
        feedback.warn(message)
    speeds = kmh[codes]
    unknown = ~(speeds > 0)
    if unknown.any():
        feedback.info(
            tr(
                "Roads with no speed: {count:,}. They get the usual speed of their class, or else "
                "{speed:g} km/h.",
                count=int(unknown.sum()),
                speed=USUAL_SPEED,
            )
        )
        speeds[unknown] = np.nan_to_num(usual_speeds(layer), nan=USUAL_SPEED)[unknown]
    return speeds


def lanes_of(layer: Layer) -> tuple[Array, Array]:
    """Return each feature's lanes, or NaN; and the lanes each way that its class suggests."""
    lanes = np.full(len(layer), np.nan)
    for field in filter(layer.has, reversed(LANE_FIELDS)):
        first = lowercase_words(layer, field).str.extract(r"(\d+)")[0].astype(float).to_numpy()
        lanes = np.where((first > 0) & (first < 30), first, lanes)
    ranks = road_ranks(layer)
    return lanes, np.ones(len(layer)) if ranks is None else np.interp(ranks, [-4, 0], [1, 3])


def kmh_of(text: str, unit: str = "") -> float:
    """Read a speed as OpenStreetMap writes it: `50`, `30 mph`, `DE:urban`, or the first of `50;70`.

    A bare number is in `unit`, or else in km/h. Return NaN if the text gives no speed.
    """
    first = re.split(r"[;|]|, ", text.lower())[0].strip("[]'\" ").rpartition(":")[2]
    found = re.fullmatch(r"(?:zone)?(-?[\d.,]+)\s*(mph|knots|m/s|km/?h|kph)?", first)
    if found is None:
        return _IMPLIED.get(first, np.nan)
    return number_of(found[1], ".,") * _KMH_IN.get(found[2] or unit, 1)
