"""Any layer of points as a list of units: their order, their numbers, and what they are called."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...area.plan_record import STRATEGY, PlanRecord
from ...base.arrays import Array
from ...base.errors import InputError, LimitError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.layer import Layer, numbers_or_nan, points_in_order
from ...geo.projection import WGS84, Plane, known_crs, on_earth, unknown_crs
from .wording import one_line, text_of

#: Degrees, about 10 m: more than two ways of changing the datum usually differ by.
_MOVED = 1e-4


@dataclass(frozen=True)
class StoredUnits:
    """The units plan by plan, and within a plan in order of their numbers."""

    layer: Layer
    #: Each unit's rank, its number among mobile units, or else its row from 1.
    numbers: list[int]
    #: The field that tells several plans in one layer apart, and what each unit's plan is called.
    plan_field: str | None
    plans: list[str]
    #: Each unit's street, or an empty text.
    streets: list[str]

    @classmethod
    def of(cls, layer: Layer, limit: int, feedback: Feedback) -> StoredUnits:
        """Take every feature of a layer as a unit, and refuse more than `limit` of them."""
        if len(layer) > limit:
            raise LimitError(
                tr(
                    '"{name}" has {count:,} units, and the limit is {limit:,}. Filter the layer, '
                    "or select some of them.",
                    name=layer.name,
                    count=len(layer),
                    limit=limit,
                )
            )
        layer.tell(feedback)
        layer.points()  # any other geometry is refused before a warning about numbers
        plan_field, plans = _plans(layer)
        plan = pd.factorize(np.array(plans, dtype=object))[0]
        numbers = _numbers(layer, plan, feedback)
        order = np.lexsort((numbers, plan))
        layer = replace(points_in_order(layer, order), crs=known_crs(layer.crs))
        streets = _first_filled(layer, PlanRecord.of(layer).place_fields[2], "street")
        plans = [plans[row] for row in order]
        return cls(layer, numbers[order].tolist(), plan_field, plans, streets)

    def __len__(self) -> int:
        """Return the number of units."""
        return len(self.layer)

    @property
    def places(self) -> list[str]:
        """Each unit's place in words: its street, or else its own name."""
        names = _first_filled(self.layer, "name")
        return [street or name for street, name in zip(self.streets, names)]

    @property
    def names(self) -> list[str]:
        """Each unit's one-line name. Its number is first, as a GPS device cuts names short."""
        return [
            f"RSU {number}" + (f" ({plan})" if plan else "") + (f": {place}" if place else "")
            for number, plan, place in zip(self.numbers, self.plans, self.places)
        ]

    def check_one_plan(self) -> None:
        """Refuse a layer that holds several plans, whose units would never stand together."""
        if self.plan_field is not None:
            raise InputError(
                tr(
                    '"{name}" holds {count:,} plans, one for each value of its field "{field}". '
                    "Filter the layer to one of them, or select its units.",
                    name=self.layer.name,
                    count=len(set(self.plans)),
                    field=self.plan_field,
                )
            )

    def degrees(self) -> tuple[Array, Array]:
        """Return the longitude (-180 to below 180) and latitude of the points, not of a field."""
        if self.layer.crs is None:
            raise unknown_crs(self.layer)
        lon, lat = Plane(WGS84).place(self.layer, self.layer.points())
        if not on_earth(lon, lat).all():
            raise InputError(
                tr(
                    'Feature {row} of "{name}" is not on the earth. Set the CRS that the layer is '
                    "really in.",
                    row=int(on_earth(lon, lat).argmin()) + 1,
                    name=self.layer.name,
                )
            )
        return (lon.round(7) + 180) % 360 - 180, lat

    def warn_if_moved(self, feedback: Feedback) -> None:
        """Warn of points that were moved, and so still have the fields of their old place."""
        record = PlanRecord.of(self.layer)
        fields = [field for field in record.place_fields[:2] if field]
        if self.layer.crs is None or len(fields) < 2 or not record.is_units:
            return
        before = np.array([numbers_or_nan(self.layer, field) for field in fields])
        apart = np.abs((before - np.array(self.degrees()) + 180) % 360 - 180)
        if count := int((apart > _MOVED).any(axis=0).sum()):
            feedback.warn(
                tr(
                    "Units that were moved after they were planned: {count:,}. Their new places "
                    "are used, but their streets and figures are those of the old ones. Evaluate "
                    "the units again to bring these up to date.",
                    count=count,
                )
            )


def _plans(layer: Layer) -> tuple[str | None, list[str]]:
    """Return the field that tells plans apart (a window or a strategy), and each unit's plan."""
    record = PlanRecord.of(layer)
    windows, strategies = _first_filled(layer, "window"), _first_filled(layer, STRATEGY)
    if record.number_field == "unit" and len(set(windows)) > 1:
        return "window", [f"{tr('Window')} {window}" for window in windows]
    if record.ranks_repeat and len(set(strategies)) > 1:
        return STRATEGY, strategies
    return None, [""] * len(layer)


def _numbers(layer: Layer, plan: Array, feedback: Feedback) -> Array:
    rows = np.arange(1, len(layer) + 1, dtype=np.int64)
    field = PlanRecord.of(layer).number_field
    if not layer.has(field):
        return rows
    given = numbers_or_nan(layer, field)
    is_whole = (given == given.round()) & (given >= 0) & (given < 1e9)
    repeats = pd.DataFrame({"plan": plan, "number": given}).duplicated().to_numpy()
    unclear = ~is_whole | repeats
    if unclear.any():
        first = int(given[~unclear].max(initial=0)) + 1
        given[unclear] = first + rows[: unclear.sum()] - 1
        feedback.warn(
            tr(
                'Units whose "{field}" is empty, repeated or no whole number: {count:,}. They are '
                "numbered from {first}.",
                field=field,
                count=int(unclear.sum()),
                first=first,
            )
        )
    return given.astype(np.int64)


def _first_filled(layer: Layer, *fields: str | None) -> list[str]:
    """Return each feature's first value among these fields, as one line of text."""
    found = [""] * len(layer)
    for field in fields:
        if field and layer.has(field):
            found = [old or one_line(text_of(new)) for old, new in zip(found, layer.column(field))]
    return found
