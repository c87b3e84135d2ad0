"""The fields of units, as labels and text for a reader."""

from __future__ import annotations

import numbers
import re
from datetime import date

import numpy as np
import pandas as pd

from ...area.plan_record import (
    BASIS,
    CELL,
    CHECKS,
    EXPECTED,
    LINK,
    RANGE,
    STRATEGY,
    PlanRecord,
    is_grid_field,
)
from ...base.basis import Basis
from ...base.field_labels import field_labels
from ...base.language import tr
from ...base.number_style import local
from ...base.strategy import Strategy
from ...geo.layer import Layer

#: What XML cannot hold, not even as a reference.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
#: These are shown in another way, or say nothing to a reader.
_LEFT_OUT = ("fid", "src_fid", "rank", "existing", "unit", "window")
_WHOLE, _PLAIN = "{:,.0f}", "{:,.10g}"
#: Our fields in the order in which they are shown, and how a number in each is written.
_PATTERNS = {
    "site_id": "",
    "cell_id": "",
    "name": "",
    "signal": "",
    RANGE: _WHOLE,
    CELL: _WHOLE,
    LINK: _PLAIN,
    "vehicles": _WHOLE,
    "new_veh": _WHOLE,
    "cover_pct": "{:.1f} %",
    "cum_veh": _WHOLE,
    "exp_pct": "{:.1f}",
    BASIS: "",
    "sole_veh": _WHOLE,
    "alt_id": "",
    "alt_veh": _WHOLE,
    "stable_pct": _WHOLE,
    "cost": _PLAIN,
    "cum_cost": _PLAIN,
    STRATEGY: "",
    "round_veh": _WHOLE,
    "first_veh": _WHOLE,
    "contacts": _WHOLE,
    "contact_s": _WHOLE,
    "start_time": "",
    "end_time": "",
    "moved_m": _WHOLE,
}


def text_of(value: object) -> str:
    """Return any value of a field as exact text. NULL gives an empty text."""
    if isinstance(value, np.generic):
        value = value.item()
    if pd.api.types.is_scalar(value) and pd.isna([value]).any():
        return ""
    if isinstance(value, date):
        return value.isoformat()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def writable(text: str) -> str:
    """Put a replacement character for each character that no XML file can hold."""
    return _UNWRITABLE.sub("\ufffd", text)


def one_line(text: str) -> str:
    """Replace line breaks, control characters and runs of spaces with single spaces."""
    return writable(" ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).split()))


def described(layer: Layer) -> list[list[tuple[str, str]]]:
    """Return each unit's labels and values: our figures first, and then the other fields."""
    record = PlanRecord.of(layer)
    elsewhere = (*record.place_fields, *map(record.check_field, EXPECTED))
    done = {*_LEFT_OUT, *(field.lower() for field in elsewhere if field)}
    labels, columns = _labels(), []
    for name, pattern in _PATTERNS.items():
        field = layer.our_field(name) if name.endswith("_m") else name
        field = record.check_field(name) if name in CHECKS else field
        if field and layer.has(field):
            done.add(str(layer.column(field).name).lower())
            texts = [_formatted(name, value, pattern) for value in layer.column(field)]
            columns.append((labels[name], texts))
    for own, values in layer.table.items():
        if str(own).lower() not in done and not is_grid_field(own):
            columns.append((one_line(str(own)), [one_line(text_of(value)) for value in values]))
    return [
        [(label, texts[row]) for label, texts in columns if texts[row]] for row in range(len(layer))
    ]


def _labels() -> dict[str, str]:
    """Return the fields' labels. Three are longer, since a unit is read without the others."""
    return {
        **field_labels(),
        "vehicles": tr("Vehicles that pass"),
        "new_veh": tr("Not covered by an earlier unit"),
        "cover_pct": tr("Coverage so far"),
    }


def _formatted(field: str, value: object, pattern: str) -> str:
    text = one_line(text_of(value))
    if field == BASIS:
        return {basis.value: basis.label for basis in Basis}.get(text, text)
    if field == "signal":
        return {"0": tr("no"), "1": tr("yes")}.get(text, text)
    if field == STRATEGY:
        return {strategy.title: strategy.label for strategy in Strategy}.get(text, text)
    return local(pattern, value) if text and pattern and isinstance(value, numbers.Real) else text
