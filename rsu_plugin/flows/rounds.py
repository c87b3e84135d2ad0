"""Rounds: aggregates that leave out the vehicles of earlier units, and how those are recognised."""

from __future__ import annotations

import hashlib
import json
import unicodedata
from dataclasses import dataclass

import numpy as np

from ..area.plan_record import PlanRecord, degrees
from ..area.positions import Positions
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer, numbers_or_nan
from ..visits.traffic import Traffic

#: The newest format of rasters and site tables, which only a later round has. Raise this only with
#: a reader for every earlier number.
FORMAT = 2
#: A unit at no site is known by its place, rounded to about two metres.
_STEP_DEGREES, _STEP_METRES = 2e-5, 2.0
#: The parts of a step by which that rounding can be shifted.
_SHIFTS = 10_000


@dataclass(frozen=True)
class Round:
    """What the aggregates of a later round record of the units that came before."""

    #: The vehicles that pass one of the units.
    left_out: int
    #: How many distinct zones the units have, and the digest of those.
    zones: int
    digest: str


def covered_zones(units: Layer, zones: Zones, feedback: Feedback) -> Array:
    """Return the distinct zones of `COVERED_BY`. Among sites, each unit must have its disc."""
    numbers = Positions.in_zones(units, zones, feedback).numbers
    _refuse_other_zones(units, zones, numbers)
    if not (numbers >= 0).any():
        raise InputError(
            tr(
                'No unit of "{name}" is in a cell of the grid. Check COVERED_BY and its CRS, and '
                "use the area settings of the first round.",
                name=units.name,
            )
        )
    return np.unique(numbers[numbers >= 0])


def without_covered(visits: Traffic, covered: Array) -> Traffic:
    """Keep the vehicles that visit none of these zones. Zone -1 has no visitors."""
    return visits.without(covered[covered >= 0].tolist())


def check_units(earlier: Round, units: Layer | None, zones: Zones) -> None:
    """Refuse an `EXISTING` whose zones are not those that the round left out."""
    if units is None:
        raise InputError(
            tr(
                "These counts are from a later round: they leave out the vehicles that earlier "
                "units cover. Give those units as EXISTING. They are the layer that Aggregate "
                "traces had as COVERED_BY."
            )
        )
    numbers = zones.locate(units)[2]
    found = np.unique(numbers[numbers >= 0])
    shift = earlier.digest.partition("-")[2]
    if digest_of(zones, found, int(shift) if shift.isdecimal() else 0) == earlier.digest:
        return
    _refuse_other_zones(units, zones, numbers)
    raise InputError(
        tr(
            'The units of "{name}" are not those that this round was made for. Zones with a unit: '
            "{found:,} in the layer, {recorded:,} in the round. As EXISTING, give the layer that "
            "Aggregate traces had as COVERED_BY, with no unit added, removed or changed.",
            name=units.name,
            found=len(found),
            recorded=earlier.zones,
        )
    )


def digest_of(zones: Zones, numbers: Array, shift: int | None = None) -> str:
    """Return a hash of the zones, which is the same whatever file or CRS their units came in.

    `numbers` are distinct. The text starts with a letter, so that no table takes it for a number.
    """
    ids = zones.identify(numbers).iloc[:, 0]
    names, ending = sorted(map(_normalised_id, ids.dropna())), ""
    own = numbers[ids.isna().to_numpy()]
    if len(own) and (ranges := zones.record(own).ranges) is not None:
        steps = _in_steps(zones, own)
        shift = _safest_shift(steps) if shift is None else shift
        places = np.floor(steps - shift / _SHIFTS)
        discs = zip(places.tolist(), ranges.tolist())
        names += sorted({f"{x:.0f} {y:.0f} {radius:.1f}" for (x, y), radius in discs})
        ending = f"-{shift}"
    return f"z{hashlib.sha256(json.dumps(names).encode()).hexdigest()[:16]}{ending}"


def _normalised_id(zone_id: object) -> str:
    """Return an id as text, without what a CSV file may add to it or take from it."""
    return unicodedata.normalize("NFKC", str(zone_id)).strip().lstrip("'0")


def _in_steps(zones: Zones, numbers: Array) -> Array:
    """Return the centres as (discs, 2) steps: of degrees, as two parties' planes may differ."""
    x, y = zones.centres(numbers)
    if zones.plane.crs is None:
        return np.column_stack([x, y]) / _STEP_METRES
    return degrees(zones.plane, x, y) / _STEP_DEGREES


def _safest_shift(steps: Array) -> int:
    """Return the shift that rounds farthest from any coordinate, so last digits do not matter."""
    parts = np.sort(steps.ravel() % 1)
    gaps = np.diff(parts, append=parts[0] + 1)
    return int((parts + gaps / 2)[gaps.argmax()] % 1 * _SHIFTS)


def _refuse_other_zones(units: Layer, zones: Zones, numbers: Array) -> None:
    """Refuse units that record another cell or range than the one that they have now."""
    record, ranges = PlanRecord.of(units), zones.record(numbers).ranges
    if not record.has_figures:
        return
    if ranges is not None:
        field = record.range_field
        if field and (row := _first_mismatch(units, field, np.nan_to_num(ranges, nan=-1))):
            raise InputError(
                tr(
                    'Unit {row} of "{name}" was planned with another range. Aggregate every round '
                    "with the SITES, RANGE and RANGE_FIELD of the first. If the new range is "
                    'meant, delete the field "{field}" from the units.',
                    row=row,
                    name=units.name,
                    field=field,
                )
            )
    elif units.has("cell_id") and (row := _first_mismatch(units, "cell_id", numbers)):
        raise InputError(
            tr(
                'Unit {row} of "{name}" was planned on another grid, or was moved: it is not in '
                "the cell that its cell_id names. Aggregate every round with the traces and the "
                "area settings of the first, or with the same GRID. If the change is meant, "
                "delete the field cell_id from the units.",
                row=row,
                name=units.name,
            )
        )


def _first_mismatch(units: Layer, field: str, expected: Array) -> int:
    """Return the first row, from 1, whose field is not as expected, or 0 if there is none."""
    other = np.abs(numbers_or_nan(units, field) - expected) > 0.05
    return int(other.argmax()) + 1 if other.any() else 0


def newer_format(name: str, found: object) -> InputError:
    """Return the error for aggregates that a later release wrote."""
    return InputError(
        tr(
            '"{name}" has format {found}, which is newer than this release reads ({known}). '
            "Update RSU Planner.",
            name=name,
            found=found,
            known=FORMAT,
        )
    )
