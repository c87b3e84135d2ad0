"""The words that identify one feature of a layer in a message."""

from __future__ import annotations

import numpy as np

from ..base.language import tr
from .layer import Layer
from .name_field import likely_name_fields, names_in


def row_in_words(layer: Layer, row: int) -> str:
    """Name a feature by its row from 1, and by its id or name if it has one."""
    ids = [str(layer.column(field).name) for field in ("site_id", "id") if layer.has(field)]
    fields = [*ids, *likely_name_fields(layer.table.columns)]
    name = next(filter(None, (names_in(layer, field, np.array([row]))[0] for field in fields)), "")
    number = tr("row {row}", row=row + 1)
    return f"{number} ({name[:60]})" if name else number
