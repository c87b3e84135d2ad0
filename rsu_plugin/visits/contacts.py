"""Contacts: each unbroken stay of a vehicle in a unit's zone, and how long it lasts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ..area.zones.zones import Boundary, Passes, Zones
from ..base.arrays import Array, locate, run_starts, same_as_next, stable_order
from ..base.feedback import Feedback
from ..paths.paths import Paths
from .study import Study, counted_passes


@dataclass(frozen=True)
class Contacts:
    """How one plan meets the counted vehicles. Seconds are NaN for traces without times."""

    #: In the plan's order: `first_veh` (vehicles that meet no unit earlier), `contacts`,
    #: `contact_s`.
    per_unit: pd.DataFrame
    #: In the study's order: `units`, `contact_s`, `trip_s`, `share_pct`, `max_gap_s`.
    per_vehicle: pd.DataFrame


def find_contacts(study: Study, plans: Sequence[Array], feedback: Feedback) -> list[Contacts]:
    """Return the contacts of each plan of zone numbers, in one pass over the paths."""
    distinct = [np.unique(plan[plan >= 0]) for plan in plans]
    work = partial(
        _of_batch, zones=study.candidates.zones, study_area=study.boundary, plans=distinct
    )
    batches = study.paths.store.map(work, feedback)
    found = []
    for plan, numbers, parts in zip(plans, distinct, zip(*batches)):
        by_zone = pd.concat([part.per_unit for part in parts]).groupby(level=0).sum()
        per_unit = by_zone.reindex(locate(numbers, plan), fill_value=0).reset_index(drop=True)
        per_unit.loc[pd.Index(plan).duplicated(), "first_veh"] = 0
        per_vehicle = pd.concat([part.per_vehicle for part in parts], ignore_index=True)
        if not study.paths.timed:
            per_unit["contact_s"] = np.nan
            per_vehicle[["contact_s", "trip_s", "share_pct", "max_gap_s"]] = np.nan
        found.append(Contacts(per_unit, per_vehicle))
    return found


def _of_batch(
    paths: Paths, zones: Zones, study_area: Boundary | None, plans: list[Array]
) -> list[Contacts]:
    passes, counted = counted_passes(paths, zones, study_area, np.unique(np.hstack(plans)))
    passes = passes.take(np.isin(paths.vehicle_at(passes.enter), counted))
    found = []
    for numbers in plans:
        unit = locate(numbers, passes.zone)
        stays = Passes(unit, passes.enter, passes.leave).take(unit >= 0)
        per_vehicle = _per_vehicle(paths, stays).iloc[counted]
        found.append(Contacts(_per_unit(paths, stays, len(numbers)), per_vehicle))
    return found


def _per_unit(paths: Paths, stays: Passes, units: int) -> pd.DataFrame:
    vehicle = paths.vehicle_at(stays.enter)
    # A stay that ends on one fix and resumes on the next is one contact, though the two are not
    # joined.
    order = stable_order(stays.zone)
    by_unit = stays.take(order)
    resumes = (by_unit.enter % 1 == 0) & (by_unit.enter == np.roll(by_unit.leave, 1) + 1)
    resumes &= (
        ~run_starts(by_unit.zone, vehicle[order])
        & ~paths.joined[by_unit.enter.astype(np.int64) - 1]
    )
    seconds = paths.time_at(stays.leave) - paths.time_at(stays.enter)
    return pd.DataFrame(
        {
            "first_veh": np.bincount(stays.zone[run_starts(vehicle)], minlength=units),
            "contacts": np.bincount(by_unit.zone[~resumes], minlength=units),
            "contact_s": np.bincount(stays.zone, seconds, units).astype(float),
        }
    )


def _per_vehicle(paths: Paths, stays: Passes) -> pd.DataFrame:
    count, vehicle = len(paths.keys), paths.vehicle_at(stays.enter)
    start, end = paths.spans()

    # Discs overlap, so a stay counts only from where all the earlier ones have ended.
    enter, so_far = paths.time_at(stays.enter), paths.time_at(np.maximum.accumulate(stays.leave))
    before = np.where(run_starts(vehicle), start[vehicle], np.roll(so_far, 1))
    in_contact = np.bincount(vehicle, so_far - np.maximum(enter, before), count).astype(float)

    last_contact = start.copy()
    last_contact[vehicle[~same_as_next(vehicle)]] = so_far[~same_as_next(vehicle)]
    longest_gap = end - last_contact
    np.maximum.at(longest_gap, vehicle, enter - before)

    distinct = ~pd.MultiIndex.from_arrays([vehicle, stays.zone]).duplicated()
    return pd.DataFrame(
        {
            "units": np.bincount(vehicle[distinct], minlength=count),
            "contact_s": in_contact,
            "trip_s": end - start,
            "share_pct": 100 * in_contact / np.where(end > start, end - start, np.nan),
            "max_gap_s": longest_gap,
        }
    )
