"""The fields of units as a reader is to see them."""

from __future__ import annotations

import numbers
import re
from datetime import date

import numpy as np
import pandas as pd

from ...area.zones.grid_record import is_record_field
from ...base.arrays import Array
from ...base.language import tr
from ...base.number_style import local
from ...base.strategy import Strategy
from ...geo.layer import Layer

#: What XML cannot hold, not even as a reference.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
#: These are shown in another way, or say nothing to a reader.
_LEFT_OUT = ("fid", "src_fid", "rank", "existing", "unit", "window")


def text_of(value: object) -> str:
    """Any value of a field, exactly. NULL is empty."""
    if isinstance(value, np.generic):
        value = value.item()
    if pd.api.types.is_scalar(value) and pd.isna([value]).any():
        return ""
    if isinstance(value, date):
        return value.isoformat()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def numbers_in(layer: Layer, field: str) -> Array:
    """NaN where a layer that is not ours has no such field, or has words in it."""
    if not layer.has(field):
        return np.full(len(layer), np.nan)
    return np.array(pd.to_numeric(layer.column(field), errors="coerce").astype(float))


def writable(text: str) -> str:
    """The text with a replacement character for each that no XML file can hold."""
    return _UNWRITABLE.sub("\ufffd", text)


def one_line(text: str) -> str:
    """The text with single spaces for its line breaks and control characters."""
    return writable(" ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).split()))


def described(layer: Layer) -> list[list[tuple[str, str]]]:
    """For each unit, a label and a value: our figures in words, and then the other fields."""
    where = [layer.our_field(name) for name in ("lon", "lat", "street")]
    done = {*_LEFT_OUT, *(it.lower() for it in where if it)}
    columns = []
    for name, (label, pattern) in _figures().items():
        field = layer.our_field(name) if name.endswith("_m") else name
        if field and layer.has(field):
            done.add(str(layer.column(field).name).lower())
            columns.append((label, [_figure(name, it, pattern) for it in layer.column(field)]))
    for own, values in layer.table.items():
        if str(own).lower() not in done and not is_record_field(own):
            columns.append((one_line(str(own)), [one_line(text_of(it)) for it in values]))
    return [
        [(label, texts[row]) for label, texts in columns if texts[row]] for row in range(len(layer))
    ]


def _figures() -> dict[str, tuple[str, str]]:
    """By field, its label and how a number in it is written."""
    count, plain = "{:,.0f}", "{:,.10g}"
    return {
        "site_id": (tr("Site"), ""),
        "cell_id": (tr("Cell"), ""),
        "name": (tr("Name"), ""),
        "signal": (tr("With signals"), ""),
        "range_m": (tr("Range (m)"), "{:,.0f}"),
        "cell_m": (tr("Cell size (m)"), "{:,.0f}"),
        "link_db": (tr("Link budget (dB)"), plain),
        "vehicles": (tr("Vehicles that pass"), count),
        "new_veh": (tr("Not covered by an earlier unit"), count),
        "cover_pct": (tr("Coverage so far"), "{:.1f} %"),
        "cum_veh": (tr("Vehicles covered so far"), count),
        "basis": (tr("Measured or estimated"), ""),
        "cost": (tr("Cost"), plain),
        "cum_cost": (tr("Cost so far"), plain),
        "strategy": (tr("Strategy"), ""),
        "round_veh": (tr("Vehicles in this round"), count),
        "first_veh": (tr("First contacts"), count),
        "contacts": (tr("All contacts"), count),
        "contact_s": (tr("Contact time (s)"), count),
        "start_time": (tr("Start time"), ""),
        "end_time": (tr("End time"), ""),
        "moved_m": (tr("Distance moved (m)"), count),
    }


def _figure(field: str, value: object, pattern: str) -> str:
    text = one_line(text_of(value))
    if field == "basis":
        return {"measured": tr("measured"), "estimated": tr("estimated")}.get(text, text)
    if field == "signal":
        return {"0": tr("no"), "1": tr("yes")}.get(text, text)
    if field == "strategy":
        return {it.title: it.label for it in Strategy}.get(text, text)
    return local(pattern, value) if text and pattern and isinstance(value, numbers.Real) else text
