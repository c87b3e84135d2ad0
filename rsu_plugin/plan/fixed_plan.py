"""The baseline for a schedule: as many units that never move, placed with hindsight."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.strategy import Strategy
from ..flows.coverage import measured_after
from ..visits.windows import Windows
from .goal import Task
from .plan import make_plan
from .strategies.problem import Problem


@dataclass(frozen=True)
class FixedPlan:
    """The best plan of units that never move that the search has found."""

    strategy: Strategy
    #: Whether no fixed plan is better.
    proven: bool
    #: The vehicles that it covers in each window but the first.
    covered: Array


def make_fixed_plan(windows: Windows, task: Task, seconds: float, feedback: Feedback) -> FixedPlan:
    """Plan on the very windows that a schedule is scored on, counting a vehicle once in each.

    A weak search would flatter the schedule, so it is the swaps, or Exact where that was chosen.
    """
    strategy = Strategy.EXACT if task.goal.strategy is Strategy.EXACT else Strategy.SWAPS
    limits = task.problem.limits
    problem = Problem.of_visits(windows.visits_from(1), limits, seconds)
    plan = make_plan(strategy, problem, feedback.without_messages())
    zones, covered = [*limits.existing, *plan.zones], []
    for window in range(1, windows.count):
        feedback.check()
        covered.append(measured_after(windows.visits(window), zones).max(initial=0))
    return FixedPlan(strategy, bool(plan.proven), np.array(covered))
