"""What a road layer's fields say of bridges and tunnels."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.layer import Layer, lowercase_words
from ...geo.road_class import LEVEL_FIELDS

_NO = ("", "no", "n", "false", "f", "0", "0.0", "none", "null")


def levels_of(layer: Layer, feedback: Feedback) -> Array:
    """For each feature: its `layer` number, or else 1 on a bridge, -1 in a tunnel, and 0."""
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
