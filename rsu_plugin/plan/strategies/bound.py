"""An upper bound on the coverage of any plan, by Lagrangian relaxation.

Give each vehicle a multiplier b in [0, 1]. A plan then covers at most `sum(1 - b)`, plus the
multipliers of the vehicles in each of its zones, and the zones with the largest sums are easy to
find. Any multipliers give a true bound; subgradient steps look for the lowest. Each vehicle's terms
are multiplied by its weight. Spacing is left out, which can only raise the bound.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from .limits import Limits
from .problem import Problem
from .remainder import Remainder

_STEPS, _PATIENCE = 300, 10
#: The weight of the newest subgradient in the direction. Averaging keeps the search from
#: zigzagging.
_FRESH = 0.3


def upper_bound(problem: Problem, achieved: int, feedback: Feedback) -> int:
    """Return the most vehicles that a plan within the limits can cover. One covers `achieved`."""
    rest, limits = Remainder.of(problem), problem.limits
    by_zone, weight = rest.matrix.T.tocsr(), rest.weight
    wanted, lowest = achieved - rest.covered, math.inf
    multiplier = np.full(rest.matrix.shape[0], 0.5)
    direction, stride, stalled = np.zeros(len(multiplier)), 1.0, 0
    for step in range(_STEPS):
        feedback.step(step / _STEPS)
        if lowest < wanted + 1 - 1e-6:
            break
        worth = by_zone @ (weight * multiplier)
        share = _best_shares(worth, rest.prices, limits)
        bound = (weight * (1 - multiplier)).sum() + (worth * share).sum()
        stalled = 0 if bound < lowest else stalled + 1
        lowest = min(lowest, bound)
        if stalled == _PATIENCE:
            stride, stalled = stride / 2, 0
        taken = np.flatnonzero(share)
        direction += (_FRESH if step else 1) * (by_zone[taken].T @ share[taken] - 1 - direction)
        free = np.where(direction > 0, multiplier > 0, multiplier < 1) * direction
        length = stride * (bound - wanted) / max((weight * free * free).sum(), 1e-9)
        multiplier = (multiplier - length * free).clip(0, 1)
    return rest.covered + min(math.floor(lowest * (1 + 1e-13) + 1e-6), int(weight.sum()))


def _best_shares(worth: Array, prices: Array, limits: Limits) -> Array:
    """Return how much of each zone gives the most worth, within the tighter of the two limits."""
    options = [np.ones(len(worth))]
    if limits.units is not None and limits.units < len(worth):
        options.append(np.zeros(len(worth)))
        options[-1][np.argpartition(-worth, limits.units)[: limits.units]] = 1
    if limits.budget is not None:
        price = np.maximum(prices, 1e-200)
        order = np.argsort(-worth / price)
        left = limits.budget * (1 + 1e-9) - (np.cumsum(price[order]) - price[order])
        options.append(np.zeros(len(worth)))
        options[-1][order] = np.where(
            prices[order] > 0, left.clip(0, price[order]) / price[order], 1
        )
    return min(options, key=lambda share: float((worth * share).sum()))
