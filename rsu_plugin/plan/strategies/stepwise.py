"""Turning an appraisal into a plan: take the zone that is worth most, until a limit is met."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...base.feedback import Feedback
from ...flows.coverage import Gauge, gauged
from .limits import Limits
from .scores import Appraisal

#: Vehicles. Less is what rounding leaves of nothing.
WORTHLESS = 1e-6


def choose(
    appraise: Callable[[], Appraisal],
    limits: Limits,
    gauge: Callable[[], Gauge],
    judge: Callable[[], Gauge],
    feedback: Feedback,
) -> list[int]:
    """The new zones, in order. `gauge` tells when the target is met.

    Where money limits, zones go by worth per cost. That alone can pass over one fine, dear site for
    a cheap, poor one, so the plan by plain worth, which opens with the best affordable site, is
    made too, and `judge` says which is better.
    """
    by_worth = extend(appraise(), limits, gauge(), feedback)
    if limits.cost is None or (limits.budget is None and limits.target is None):
        return by_worth

    def merit(chosen: list[int]) -> tuple[bool, float, float]:
        zones = [*limits.existing, *chosen]
        if limits.target is not None and limits.reached(gauged(gauge(), zones).max(initial=0)):
            return True, 0, -limits.spent(chosen)
        return False, gauged(judge(), zones).max(initial=0), -limits.spent(chosen)

    return max(extend(appraise(), limits, gauge(), feedback, per_cost=True), by_worth, key=merit)


def extend(
    appraisal: Appraisal,
    limits: Limits,
    gauge: Gauge,
    feedback: Feedback,
    *,
    start: Sequence[int] = (),
    per_cost: bool = False,
) -> list[int]:
    """Add zones to `start`. Ties go to the lowest number."""
    worth, covered = next(appraisal), next(gauge)
    # A free site comes before any that costs something, and among free ones worth decides.
    price = np.maximum(limits.prices, 1e-12 * (limits.prices.max() or 1)) if per_cost else 1
    chosen, waiting = list(start), [*limits.existing, *start]
    while True:
        for zone in waiting:
            feedback.step(len(chosen) / limits.units if limits.units else 0.5)
            worth = appraisal.send(zone)
            covered = covered if limits.target is None else gauge.send(zone)
        score = np.where(limits.open_after(chosen) & (worth > WORTHLESS), worth / price, 0)
        if limits.reached(covered) or not score.any():
            return chosen
        waiting = [int(score.argmax())]
        chosen += waiting
