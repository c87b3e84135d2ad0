"""The fields in which site tables record a later round. docs/outputs.md describes them."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd

from ..area.zones.sites import Sites
from ..base.errors import InputError
from ..base.language import tr
from ..geo.layer import Layer
from .rounds import FORMAT, Round, newer_format

_FORMAT, DIGEST = "rsu_format", "covered_by"
_FIELDS = (_FORMAT, DIGEST, "left_out", "unit_zones", "unit_range", "unit_field")


def round_fields(earlier: Round, sites: Sites) -> dict[str, str | float]:
    """For every row of the counts. The last two say how a unit at no site gets its range."""
    values: tuple[str | float, ...] = (
        FORMAT,
        earlier.digest,
        earlier.left_out,
        earlier.zones,
        float(sites.usual_range),
        sites.range_field or "",
    )
    return dict(zip(_FIELDS, values))


def is_round(counts: Layer) -> bool:
    """Whether these are the counts of a later round."""
    return counts.has(_FORMAT)


def without_round(table: pd.DataFrame) -> pd.DataFrame:
    """Sites' own fields. What they say of a round is true of no other output."""
    if not is_round(Layer("", table)):
        return table
    return table.drop(columns=[name for name in table.columns if str(name).lower() in _FIELDS])


def read_round(counts: Layer, flows: Layer) -> Round | None:
    """The round that both tables are from. None for the first, and for other people's tables."""
    earlier = None
    if is_round(counts):
        if (found := _number(counts, _FORMAT)) > FORMAT:
            raise newer_format(counts.name, f"{found:g}")
        left_out, zones = (int(_number(counts, name)) for name in ("left_out", "unit_zones"))
        earlier = Round(left_out, zones, str(_value(counts, DIGEST)))
    digests = set(flows.column(DIGEST).unique()) if flows.has(DIGEST) else {None}
    if len(flows) and digests != {None if earlier is None else earlier.digest}:
        raise InputError(
            tr(
                'Tables "{counts}" and "{flows}" come from different rounds. Use two tables from '
                "the same run of Aggregate traces, with all their fields.",
                counts=counts.name,
                flows=flows.name,
            )
        )
    return earlier


def as_aggregated(sites: Sites) -> Sites:
    """The sites of a round's counts, which now give a unit the zone that it had in `COVERED_BY`."""
    counts = sites.layer
    named = counts.has("unit_field") and counts.is_filled("unit_field").all()
    field = str(_value(counts, "unit_field")) if named else None
    return replace(
        sites,
        layer=replace(counts, table=without_round(counts.table)),
        usual_range=_number(counts, "unit_range"),
        range_field=field if field and counts.has(field) else None,
    )


def _value(counts: Layer, field: str) -> object:
    if not counts.has(field) or counts.column(field).nunique(dropna=False) != 1:
        raise _edited(counts, field)
    return counts.column(field).iloc[0]


def _number(counts: Layer, field: str) -> float:
    _value(counts, field)
    number = float(counts.numbers(field)[0])
    if not 0 <= number < float("inf"):
        raise _edited(counts, field)
    return number


def _edited(counts: Layer, field: str) -> InputError:
    return InputError(
        tr(
            'Field "{field}" of "{name}" is missing, was edited, or has rows from different '
            "rounds. Use the site counts as Aggregate traces wrote them.",
            field=field,
            name=counts.name,
        )
    )
