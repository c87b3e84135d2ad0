"""What plans on parts of the vehicles show: which units are stable, and what more data would do."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..plan.plan import Plan
from .folds import Folds

#: The learning curve plans on these parts of the vehicles, and on up to `_REPEATS` of each size.
_PARTS, _REPEATS, _FEWEST = (16, 8, 4, 2), 4, 5


def stability_of(plan: Plan, zones: list[int], folds: Folds, feedback: Feedback) -> Array:
    """Return for each of these units the percent of the plans on random halves that have it.

    A plan has it too if it has a unit that at least half of this one's vehicles pass. Halves
    differ from the whole about as much as a new sample would.
    """
    halves = [half for shuffle in range(-(-folds.count // 2)) for half in folds.parts(2, shuffle)]
    visits, existing = folds.problem.visits.gathered(), zones[: len(zones) - len(plan.zones)]
    passing = visits.passing(zones)
    kept = np.zeros(len(zones))
    for done, half in enumerate(halves):
        feedback.step(done / len(halves))
        theirs = [*existing, *folds.plan_on(half, plan.strategy, feedback)]
        # (these units, their units): the vehicles that pass both
        shared = (passing @ visits.passing(theirs).T).tocoo()
        alike = shared.row[2 * shared.data >= np.diff(passing.indptr)[shared.row]]
        kept += np.isin(zones, theirs) | np.isin(np.arange(len(zones)), alike)
    return 100 * kept / len(halves)


def learning_curve(plan: Plan, folds: Folds, feedback: Feedback) -> pd.DataFrame:
    """Plan on fewer `vehicles`, and return the percent that is `claimed` and `expected` of each."""
    sample, rows = folds.problem, []
    weight, sizes = sample.weights, [n for n in _PARTS if folds.tracked.max() + 1 >= _FEWEST * n]
    for done, count in enumerate(sizes):
        feedback.step(done / len(sizes))
        scores = []
        for part in folds.parts(count)[:_REPEATS]:
            new = folds.plan_on(part, plan.strategy, feedback)
            served = sample.served([*sample.limits.existing, *new])
            scores.append([np.average(served[own], weights=weight[own]) for own in (part, ~part)])
        rows.append((len(weight) // count, *(100 * np.mean(scores, axis=0))))
    return pd.DataFrame(rows, columns=["vehicles", "claimed", "expected"])
