"""All that planning again on parts of the vehicles tells of one plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..area.plan_record import STABLE
from ..base.basis import Basis
from ..base.feedback import Feedback
from ..base.strategy import Strategy
from ..plan.plan import Plan
from ..plan.units import Units
from ..visits.study import Study
from .expected import Expected, expected_fields, expected_of, units_for_target
from .folds import Folds
from .resampling import stability_of


@dataclass(frozen=True)
class CrossValidation:
    """How sure a plan is."""

    plan: Plan
    #: None if they were turned off, or if there are too few vehicles.
    folds: Folds | None
    has_too_few: bool
    #: None without folds, and for traffic that was made and so is no sample.
    expected: Expected | None
    #: The units' fields of the expected coverage, and `stable_pct`.
    table: pd.DataFrame
    #: If the target is not expected to hold: about how many new units it takes, and their strategy.
    needed: tuple[int, Strategy] | None = None

    @classmethod
    def of(
        cls, plan: Plan, units: Units, study: Study, fold_count: int | None, feedback: Feedback
    ) -> CrossValidation:
        """Validate a plan with this many folds, or with the usual number."""
        zones, target = units.zones.tolist(), units.task.goal.target
        folds = Folds.of(plan.problem, study.keys, fold_count)
        is_sample, expected, needed = study.basis is Basis.MEASURED, None, None
        if folds and is_sample:
            expected = expected_of(plan, zones, folds, feedback.part(0, 0.5))
            if target and expected.coverage[-1] < target - 1e-9 <= (units.coverage or 0):
                needed = units_for_target(plan, zones, folds, target, feedback.muted())
        stable = stability_of(plan, zones, folds, feedback.part(0.5, 1)) if folds else np.nan
        table = expected_fields(expected, len(zones)).assign(**{STABLE: stable})
        return cls(
            plan, folds, is_sample and not folds and fold_count != 0, expected, table, needed
        )
