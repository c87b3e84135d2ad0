"""Turning scores into a plan: take the zone that is worth most, until a limit is met."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from functools import partial
from typing import Callable

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...flows.coverage import Gauge, coverage_after_each, estimated
from ...flows.flows import Flows
from .limits import Limits
from .problem import Choice, Problem

#: A generator that yields what every zone is now worth, and is sent the zone that was chosen.
Scores = Generator[Array, int, None]
#: A score of fewer vehicles than this is a rounding error, and counts as zero.
WORTHLESS = 1e-6


def by_flow_scores(
    scores: Callable[[Flows], Scores], problem: Problem, feedback: Feedback
) -> Choice:
    """Plan with a strategy that sees only the flows, and so compares plans by the estimate."""
    flows = problem.flows
    return choose(partial(scores, flows), problem, partial(estimated, flows), feedback)


def choose(
    scores: Callable[[], Scores], problem: Problem, rating: Callable[[], Gauge], feedback: Feedback
) -> Choice:
    """Return the new zones, in order. Of two plans, the one that `rating` puts higher is taken."""
    limits, gauge = problem.limits, problem.gauge

    def merit(chosen: list[int]) -> tuple[bool, float, float]:
        zones = [*limits.existing, *chosen]
        if limits.target is not None and limits.reached(
            coverage_after_each(gauge(), zones).max(initial=0)
        ):
            return True, 0, -limits.spent(chosen)
        return False, coverage_after_each(rating(), zones).max(initial=0), -limits.spent(chosen)

    plans = stepwise_plans(scores, problem, feedback)
    return Choice(max(plans, key=merit) if len(plans) > 1 else plans[0])


def stepwise_plans(
    scores: Callable[[], Scores], problem: Problem, feedback: Feedback
) -> list[list[int]]:
    """Return the plan that these scores give, or two plans where money limits.

    Then zones go by worth per cost. That alone can pass over a good, costly site for a cheap, poor
    one, so the plan by plain worth, which opens with the best affordable site, is made too.
    """
    limits = problem.limits
    by_worth = extend(scores(), limits, problem.gauge(), feedback)
    if limits.cost is None or (limits.budget is None and limits.target is None):
        return [by_worth]
    return [extend(scores(), limits, problem.gauge(), feedback, per_cost=True), by_worth]


def extend(
    scores: Scores,
    limits: Limits,
    gauge: Gauge,
    feedback: Feedback,
    *,
    start: Sequence[int] = (),
    per_cost: bool = False,
) -> list[int]:
    """Add zones to `start`. Ties go to the lowest number."""
    worth, covered = next(scores), next(gauge)
    price = limits.divisors if per_cost else 1
    least = max(WORTHLESS, 1e-14 * worth.max(initial=0))  # weights can be large
    chosen, waiting = list(start), [*limits.existing, *start]
    while True:
        for zone in waiting:
            feedback.step(len(chosen) / limits.units if limits.units else 0.5)
            worth = scores.send(zone)
            covered = covered if limits.target is None else gauge.send(zone)
        score = np.where(limits.open_after(chosen) & (worth > least), worth / price, 0)
        if limits.reached(covered) or not score.any():
            return chosen
        waiting = [int(score.argmax())]
        chosen += waiting
