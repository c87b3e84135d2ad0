"""Recognises tables that are not traces: a road layer, or a list that lies among the traces."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...base.arrays import run_starts, same_as_next
from ...base.errors import InputError
from ...base.language import tr
from ...files.tables.headers import NAMES, is_geometry, plain, rank, words_in
from ...files.tables.table import Table
from ...geo.shapes import Kind
from ..positions.angles import are_angles
from .proposals import Proposals
from .roles import Roles
from .samples import geometry_of

_ROAD_FIELDS = {"highway", "oneway", "maxspeed", "fclass", "lanes", "osmid", "surface", "roadclass"}
_PLACE_WORDS = {"stop", "station", "site", "sensor", "depot"}


def refuse_roads(table: Table, roles: Roles) -> None:
    """Refuse a road network. Unlike trips, roads meet at their ends and seldom overlap."""
    shapes = geometry_of(table, roles)
    if shapes is None or shapes.kind != Kind.LINE:
        return
    shapes = shapes.take(np.isfinite(shapes.x) & np.isfinite(shapes.y))
    vertex = pd.factorize(shapes.x[:100_000] + 1j * shapes.y[:100_000])[0].astype(np.int64)
    part = shapes.part[: len(vertex)]
    follows, uses = same_as_next(part), np.bincount(vertex)
    ends = vertex[run_starts(part) | ~follows]
    steps = np.unique((vertex * len(uses) + np.roll(vertex, -1))[follows], return_counts=True)[1]
    junctions, repeated = np.unique(ends[uses[ends] > 1]), steps[steps > 1].sum()
    is_network = len(junctions) >= max(10, len(ends) / 10) and repeated < steps.sum() / 10
    if is_network or len(_ROAD_FIELDS & set(map(plain, table.columns))) > 1:
        raise InputError(
            tr(
                '"{name}" looks like a road network, and not like trips. Give it as ROADS. '
                "Simulate traffic can make traces for it. If each line really is a trip, write "
                "id=row in COLUMNS.",
                name=table.name,
            )
        )


def is_unrelated(table: Table) -> bool:
    """Tell whether a table whose roles are not clear can be left out with no fix lost."""
    if table.shapes is not None or not any(table.columns):
        return False
    words = {word for name in table.columns for word in words_in(name)}
    if any(map(is_geometry, (values[0] for values in table.sample if values))):
        return False
    coordinates = sum(map(_could_be_coordinates, table.sample))
    has_axes = any(rank(name, NAMES[role]) is not None for name in table.columns for role in "xy")
    if coordinates < 2 and not has_axes:
        return True
    has_times = any(rank(name, NAMES["time"]) is not None for name in table.columns) or bool(
        Proposals(table, ()).vaguer_times()
    )
    return bool(words & _PLACE_WORDS) and not has_times and not has_axes


def _could_be_coordinates(values: list[str]) -> bool:
    """Tell whether the values are angles, or mostly fractions and large numbers."""
    precise = sum(bool(re.fullmatch(r"-?(\d+[.,]\d+|\d{6,})", value)) for value in values)
    return 2 * precise > len(values) or are_angles(values)
