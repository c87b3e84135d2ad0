"""Required sites and the least spacing, which become limits unless they conflict."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..area.candidates import Candidates
from ..area.positions import Positions
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Goal
from ..geo.flag_field import flags_of
from .strategies.limits import Limits
from .strategies.spacing import Spacing


def with_sites_and_spacing(
    limits: Limits, goal: Goal, candidates: Candidates, existing: Positions, feedback: Feedback
) -> Limits:
    """Add `REQUIRED_FIELD` and `MIN_SPACING`. No traffic is needed to see a conflict."""
    if goal.required_field:
        rows = np.flatnonzero(flags_of(candidates.zones.layer, goal.required_field))
        flagged = np.isin(candidates.numbers, rows)
        if not flagged.any():
            feedback.warn(tr("REQUIRED_FIELD marks no site, and changes nothing."))
        required = np.setdiff1d(np.flatnonzero(flagged), limits.existing).astype(np.int64)
        limits = replace(limits, required=tuple(required.tolist()))
        _refuse_too_many(limits, candidates)
    if not goal.min_spacing:
        return limits
    spacing, allowed = Spacing(*candidates.points, goal.min_spacing), limits.allowed.copy()
    for x, y in zip(existing.x, existing.y):
        allowed[spacing.near_point(x, y)] = False
    for zone in limits.required:
        others = np.setdiff1d(np.intersect1d(spacing.near([zone]), limits.required), [zone])
        if len(others) or not allowed[zone]:
            raise _too_near(zone, others, spacing, candidates)
    return replace(limits, allowed=allowed, spacing=spacing)


def _refuse_too_many(limits: Limits, candidates: Candidates) -> None:
    for zone in limits.required:
        if not limits.allowed[zone]:
            raise InputError(
                tr(
                    "Site {site} is required, but lies inside EXCLUDE or outside STUDY_AREA. "
                    "Change that area, or the site's value in REQUIRED_FIELD.",
                    site=_id_of(zone, candidates),
                )
            )
    if limits.units is not None and len(limits.required) > limits.units:
        raise InputError(
            tr(
                "REQUIRED_FIELD marks {count:,} sites, and UNITS allows only {units:,}. Raise "
                "UNITS, or require fewer sites.",
                count=len(limits.required),
                units=limits.units,
            )
        )
    if not limits.fits(cost := limits.spent(limits.required)):
        raise InputError(
            tr(
                "The required sites cost {cost:,.10g}, and the BUDGET is {budget:,.10g}. Raise it, "
                "or mark fewer sites in REQUIRED_FIELD.",
                cost=cost,
                budget=limits.budget,
            )
        )


def _too_near(zone: int, others: Array, spacing: Spacing, candidates: Candidates) -> InputError:
    if not len(others):
        return InputError(
            tr(
                "Site {site} is required, but is nearer to an existing unit than the MIN_SPACING "
                "of {spacing:,.10g} m. Lower that, or change the site's value in REQUIRED_FIELD.",
                site=_id_of(zone, candidates),
                spacing=spacing.metres,
            )
        )
    other = int(others[0])
    return InputError(
        tr(
            "Sites {site} and {other} are both required, but are {metres:,.1f} m apart, and "
            "MIN_SPACING is {spacing:,.10g} m. Lower that, or mark only one in REQUIRED_FIELD.",
            site=_id_of(zone, candidates),
            other=_id_of(other, candidates),
            metres=np.hypot(spacing.x[zone] - spacing.x[other], spacing.y[zone] - spacing.y[other]),
            spacing=spacing.metres,
        )
    )


def _id_of(zone: int, candidates: Candidates) -> object:
    return candidates.zones.identify(candidates.numbers[[zone]]).iloc[0, 0]
