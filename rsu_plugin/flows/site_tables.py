"""The flows among sites as two tables, and the fields in which they record a later round."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..area.plan_record import recorded_layer
from ..area.positions import Positions
from ..area.zones.sites import Sites
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from .flows import Flows
from .rounds import FORMAT, Round, newer_format

#: The field that says which sites lay inside `STUDY_AREA`.
IN_AREA = "in_area"
_FORMAT, _DIGEST = "rsu_format", "covered_by"
#: The fields that record a round. The last two say how a unit at no site gets its range.
_FIELDS = (_FORMAT, _DIGEST, "left_out", "unit_zones", "unit_range", "unit_field")


def flows_to_tables(
    sites: Sites, flows: Flows, in_area: Array | None, feedback: Feedback
) -> tuple[Layer, Layer]:
    """Return `SITE_COUNTS` and `FLOWS`. A suppressed count is 0, and a pair of 0 has no row.

    The disc of an earlier unit that stands at no site has no vehicle left, and gets no row.
    """
    every = np.arange(len(sites.ids))
    identity = sites.identify(every)
    onward = flows.block(every, feedback)[:, : len(every)].tocoo()
    ids = sites.ids.to_numpy()
    pairs = pd.DataFrame(
        {"from_id": ids[onward.row], "to_id": ids[onward.col], "vehicles": onward.data}
    )
    counts = identity.iloc[:, :1].assign(
        vehicles=flows.density[every],
        total_veh=flows.vehicles,
        min_count=flows.min_count,
        flow_rows=onward.nnz,
    )
    if in_area is not None:
        counts[IN_AREA] = in_area[every].astype(np.int64)
    if earlier := flows.earlier:
        radio = float(sites.usual_range), sites.range_field or ""
        values: tuple[Any, ...] = (FORMAT, earlier.digest, earlier.left_out, earlier.zones, *radio)
        counts = counts.assign(**dict(zip(_FIELDS, values)))
        pairs[_DIGEST] = pd.Series([earlier.digest] * len(pairs), dtype=object)
    at, own = Positions(*sites.centres(every), every), _without_round(identity.iloc[:, 1:])
    return recorded_layer(tr("Site counts"), counts, sites, at, own), Layer(tr("Flows"), pairs)


def is_round(counts: Layer) -> bool:
    """Tell whether these are the counts of a later round."""
    return counts.has(_FORMAT)


def _without_round(table: pd.DataFrame) -> pd.DataFrame:
    """Drop the fields that record a round, since they are true of no other output."""
    if not is_round(Layer("", table)):
        return table
    return table.drop(columns=[name for name in table.columns if str(name).lower() in _FIELDS])


def read_round(counts: Layer, flows: Layer) -> Round | None:
    """Return the round of both tables, or None for the first round and for others' tables."""
    earlier = None
    if is_round(counts):
        if (found := _number(counts, _FORMAT)) > FORMAT:
            raise newer_format(counts.name, f"{found:g}")
        left_out, zones = (int(_number(counts, name)) for name in ("left_out", "unit_zones"))
        earlier = Round(left_out, zones, str(_value(counts, _DIGEST)))
    digests = set(flows.column(_DIGEST).unique()) if flows.has(_DIGEST) else {None}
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


def sites_of_round(sites: Sites) -> Sites:
    """Return a round's sites, set to give each unit the zone that it had in `COVERED_BY`."""
    counts = sites.layer
    named = counts.has("unit_field") and counts.is_filled("unit_field").all()
    field = str(_value(counts, "unit_field")) if named else None
    return replace(
        sites,
        layer=replace(counts, table=_without_round(counts.table)),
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
