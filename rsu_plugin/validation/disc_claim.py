"""What units among buildings would claim to cover if they were taken as plain discs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import level_of
from ..flows.coverage import coverage_after_each, measured
from ..plan.schedule import Stage
from ..plan.units import Units
from ..visits.covered import CoverageRule
from ..visits.study import Study
from ..visits.windows import Windows


def disc_claims(study: Study, plans: Sequence[Units], feedback: Feedback) -> list[str]:
    """Log and return each plan's coverage as plain discs, in words. No buildings give no text."""
    if (discs := study.candidates.zones.unshaded) is None:
        return [""] * len(plans)
    level = level_of(plans[0].task.goal)
    rules = (CoverageRule.of(study, discs, units.numbers, level) for units in plans)
    claimed = [study.percent(rule.covered(study, feedback)) for rule in rules]
    texts = [_sentence(units.coverage or 0, claim) for units, claim in zip(plans, claimed)]
    for units, text in zip(plans, texts):
        feedback.info(units.with_strategy(text, len(plans)))
    return texts


def schedule_disc_claim(
    study: Study, stages: Sequence[Stage], fixed: Array, window_length: float, feedback: Feedback
) -> str:
    """Log and return the coverage as plain discs of mobile units and `fixed` ones, in words."""
    if (discs := study.candidates.zones.unshaded) is None:
        return ""
    as_discs = replace(study, candidates=replace(study.candidates, zones=discs))
    windows, claimed = Windows.of(as_discs, window_length, feedback), 0.0
    for stage in stages:
        units = study.candidates.index_of(np.append(fixed, stage.after.numbers))
        claimed += coverage_after_each(measured(windows.visits(stage.window)), units.tolist()).max(
            initial=0
        )
    vehicles = max(sum(stage.vehicles for stage in stages), 1)
    covered = sum(stage.covered for stage in stages)
    text = _sentence(100 * covered / vehicles, 100 * claimed / vehicles)
    feedback.info(text)
    return text


def _sentence(coverage: float, claim: float) -> str:
    return tr(
        "Among the buildings, the units cover {coverage:.1f} %. As plain discs, the same units "
        "would claim {claim:.1f} %.",
        coverage=coverage,
        claim=claim,
    )
