"""A schedule for mobile units: where each stands in each window, planned from the window before."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..area.candidates import Candidates
from ..area.positions import Positions
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..flows.coverage import measured_after
from ..geo.layer import Layer
from ..visits.windows import Windows
from .goal import Task
from .needless_moves import without_needless_moves
from .plan import make_plan
from .strategies.problem import Problem


@dataclass(frozen=True)
class Stage:
    """One window: where the units were and are (NaN if not yet placed), and what they cover."""

    window: int
    before: Positions
    after: Positions
    vehicles: int
    #: Vehicles covered, and those that the units would have covered had they not moved.
    covered: float
    covered_if_still: float
    #: The vehicles that pass each unit.
    passing: Array
    #: Whether a search has proved that no positions are better. None if none was made.
    proven: bool | None

    @property
    def metres(self) -> Array:
        """How far each unit has moved, or NaN if it was not placed before."""
        return np.hypot(self.after.x - self.before.x, self.after.y - self.before.y)


def make_schedule(
    windows: Windows, task: Task, units: Positions, autonomy: float, feedback: Feedback
) -> Iterator[Stage]:
    """Yield every window but the first, each scored on traffic that its planning did not see."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    candidates, goal = task.candidates, task.goal
    x, y = candidates.points
    past = windows.visits(0)
    for window in range(1, windows.count):
        feedback.step(window / windows.count)
        # (units, zones). A unit not yet placed can start anywhere, but one that is there already is
        # nearer.
        metres = np.nan_to_num(np.hypot(x - units.x[:, None], y - units.y[:, None]), nan=1e-6)
        # A unit can always stay in its own zone, even if that is no candidate or its point is out
        # of reach.
        here = candidates.index_of(units.numbers)
        standing = np.flatnonzero(here >= 0)
        metres[standing, here[standing]] = 0
        allowed = task.problem.limits.allowed | np.isin(np.arange(len(x)), here)
        reach = (metres <= autonomy) | np.isnan(units.x)[:, None]
        limits = replace(
            task.problem.limits,
            allowed=allowed,
            units=len(units.x),
            reach=None if reach.all() else reach,
        )
        problem = Problem.of_visits(past, limits, goal.time_limit / windows.count)
        problem = replace(
            problem, neighbours=candidates.neighbours, pass_success=task.problem.pass_success
        )
        plan = make_plan(goal.strategy, problem, feedback.muted())
        picks = np.array(plan.zones, dtype=np.int64)
        metres[~reach] = np.inf
        unit, pick = linear_sum_assignment(metres[:, picks])
        there = here.copy()
        there[unit] = picks[pick]
        metres[np.isnan(units.x)] = np.nan
        there = without_needless_moves(past, limits.existing, here, there, metres)
        moved = _moved(units, here, there, candidates)

        present = windows.visits(window)
        after = candidates.index_of(moved.numbers)
        covered, if_still = (
            measured_after(present, [*limits.existing, *zones.tolist()])[-1]
            for zones in (after, here)
        )
        passing = np.append(present.density, 0)[after]
        yield Stage(window, units, moved, present.vehicles, covered, if_still, passing, plan.proven)
        units, past = moved, present


def _moved(units: Positions, here: Array, there: Array, candidates: Candidates) -> Positions:
    """Return the new positions. A unit that keeps its zone keeps its point, which may be a base."""
    unit = np.flatnonzero(there != here)
    zone, (x, y) = there[unit], candidates.points
    moved = Positions(units.x.copy(), units.y.copy(), units.numbers.copy())
    moved.x[unit], moved.y[unit] = x[zone], y[zone]
    moved.numbers[unit] = candidates.numbers[zone]
    return moved


def at_bases(bases: Layer | None, count: int, zones: Zones, feedback: Feedback) -> Positions:
    """Share the units among the bases in turn. Without bases they are nowhere yet."""
    if bases is None:
        return Positions(np.full(count, np.nan), np.full(count, np.nan), np.full(count, -1))
    if len(bases) > count:
        feedback.warn(
            tr("There are more bases than units. The first {count:,} are used.", count=count)
        )
    all_bases = Positions.in_zones(bases, zones, feedback.muted())
    base = np.arange(count) % len(bases)
    if (all_bases.numbers < 0).any():
        feedback.warn(
            tr(
                "Bases outside the study area: {count:,}. Check that AUTONOMY is long enough for "
                "their units to reach it.",
                count=int((all_bases.numbers < 0).sum()),
            )
        )
    return Positions(all_bases.x[base], all_bases.y[base], all_bases.numbers[base].astype(np.int64))
