"""How well the expected coverage holds: plans on small samples, each scored on all the rest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rsu_plugin.api import Feedback, Goal, Strategy
from rsu_plugin.plan.goal import Task
from rsu_plugin.plan.plan import make_plan
from rsu_plugin.validation.expected import expected_of
from rsu_plugin.validation.folds import Folds
from rsu_plugin.visits.study import Study

_STRATEGIES = (Strategy.FPF, Strategy.GREEDY, Strategy.SWAPS, Strategy.ROBUST)
_QUIET = Feedback().muted()


@dataclass(frozen=True)
class Fleet:
    """All the vehicles to draw from, and the pairs of a sample's size and its number of units."""

    name: str
    study: Study
    sizes: Sequence[tuple[int, int]]


def trials(fleets: Sequence[Fleet], samples: int) -> pd.DataFrame:
    """Return a row for each sample and strategy, with the figures claimed, expected and true."""
    return pd.DataFrame(row for fleet in fleets for row in _trials(fleet, samples))


def _trials(fleet: Fleet, samples: int) -> Iterator[dict[str, object]]:
    rng, keys = np.random.default_rng(1), fleet.study.keys
    for vehicles, units in fleet.sizes:
        whole = Task.of_study(Goal(units), fleet.study, _QUIET).problem
        for _ in range(samples):
            is_drawn = rng.permutation(len(keys)) < vehicles
            sample = whole.of_vehicles(np.flatnonzero(is_drawn))
            folds = Folds.of(sample, keys[is_drawn], None)
            if folds is None:
                raise ValueError("a sample is too small")
            for strategy in _STRATEGIES:
                plan = make_plan(strategy, sample, _QUIET)
                expected, low, high = expected_of(plan, plan.zones, folds, _QUIET).figures
                true = 100 * whole.served(plan.zones)[~is_drawn].mean()
                yield {
                    "traces": fleet.name,
                    "vehicles": vehicles,
                    "units": units,
                    "strategy": strategy.title,
                    "true": true,
                    "claim too high by": 100 * sample.covered(plan.zones) / vehicles - true,
                    "expected too high by": expected - true,
                    "mean error": abs(expected - true),
                    "width": high - low,
                    "held (%)": 100 * (low <= true <= high),
                }


def summaries(found: pd.DataFrame) -> list[pd.DataFrame]:
    """Return the errors for each case and for each size, and each strategy's true coverage."""
    case, errors = ["traces", "vehicles", "units"], list(found.columns[5:])
    true = found.pivot_table("true", case, "strategy", sort=False)
    by_size = found.groupby("vehicles")[errors].mean()
    by_size.loc["all"] = found[errors].mean()
    return [
        table.reset_index()
        for table in (found.groupby(case, sort=False)[errors].mean(), by_size, true)
    ]
