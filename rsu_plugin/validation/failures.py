"""What is lost if one unit fails, and which unchosen zone could best take its place."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..area.plan_record import FAILURE
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..plan.strategies.problem import Problem
from ..plan.strategies.service.level_cover import LevelCover
from ..plan.units import Units
from ..visits.visits import Visits


def failures_of(units: Units, feedback: Feedback) -> pd.DataFrame:
    """Return each unit's `sole_veh`, `alt_id` and `alt_veh`.

    The substitute is chosen by weight, and the figures are vehicles. Of equal ones it is the
    nearest. A required site has none.
    """
    task, zones = units.task, units.zones.tolist()
    problem, (x, y) = task.problem, task.candidates.points
    counted = _without_each(problem.unweighted(), zones, feedback)
    weighed = _without_each(problem, zones, feedback) if problem.is_weighted else None
    sole, substitute, lost = np.zeros((3, len(zones)), dtype=np.int64)
    for unit, is_open in enumerate(_open_without_each(units)):
        feedback.step(unit / len(zones))
        sole[unit], gain = next(counted)
        worth = np.where(is_open, gain if weighed is None else next(weighed)[1], -1)
        best = np.flatnonzero(is_open & (worth == worth.max(initial=0)))
        apart = np.hypot(x[best] - units.at.x[unit], y[best] - units.at.y[unit])
        substitute[unit] = best[apart.argmin()] if len(best) else -1
        lost[unit] = sole[unit] - gain[substitute[unit]] if len(best) else 0
    ids = task.candidates.zones.identify(np.append(task.candidates.numbers, -1)[substitute])
    columns = (sole, ids.iloc[:, 0], pd.Series(lost, dtype="Int64").where(substitute >= 0))
    return pd.DataFrame(dict(zip(FAILURE, columns)))


def _without_each(
    problem: Problem, zones: list[int], feedback: Feedback
) -> Iterator[tuple[int, Array]]:
    """Yield for each unit the vehicles lost without it, and those that each zone would then add."""
    distinct = sorted(set(zones) - {-1})
    # A unit that shares its zone, or has none, is not missed.
    is_alone = ~pd.Index(zones).duplicated(keep=False) & (np.array(zones) >= 0)
    if problem.service is None:
        traffic = problem.visits
        missed = traffic.summed(Visits.density_missed, distinct)
        for zone, counts in zip(zones, is_alone):
            lost = traffic.summed(Visits.density_lost, zone, distinct) * counts
            yield int(lost[zone]) if counts else 0, missed + lost
        return
    cover = LevelCover(problem.service, problem.weights, problem.flags([]), feedback)
    cover.move_to(distinct)
    for zone, counts in zip(zones, is_alone):
        others = [other for other in distinct if other != zone or not counts]
        yield round(cover.loss(zone)) if counts else 0, cover.change_to(others).gains.covered


def _open_without_each(units: Units) -> Iterator[Array]:
    """Yield for each unit the flags of the zones that could take its place within the limits."""
    task, at, limits = units.task, units.at, units.task.problem.limits
    candidates, old = task.candidates, len(task.existing.numbers)
    vacant = candidates.zones.can_take_units(candidates.numbers) & ~task.barred
    vacant &= ~task.problem.flags(units.zones.tolist())
    spacing, nowhere = limits.spacing, np.empty(0, dtype=np.int64)
    too_near = [spacing.near_point(x, y) if spacing else nowhere for x, y in zip(at.x, at.y)]
    crowding = np.bincount(np.concatenate([nowhere, *too_near]), minlength=len(vacant))
    paid = np.append(np.zeros(old), limits.prices[units.zones[old:]])
    for zone, near, price in zip(units.zones, too_near, paid):
        has_room = crowding == 0
        has_room[near] = crowding[near] == 1
        is_affordable = limits.fits(paid.sum() - price + limits.prices)
        yield vacant & has_room & is_affordable & (zone not in limits.required)
