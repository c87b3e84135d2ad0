"""What units among buildings would claim to cover if they were taken as plain discs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import level_of
from ..flows.coverage import gauged, measured
from ..plan.schedule import Stage
from ..plan.units import Units
from ..visits.covered import CoverageRule
from ..visits.study import Study
from ..visits.windows import Windows


def disc_claims(study: Study, plans: Sequence[Units], feedback: Feedback) -> list[str]:
    """For each plan a sentence, which goes into the log too. It is empty without buildings."""
    if (discs := study.candidates.zones.unshaded) is None:
        return [""] * len(plans)
    level = level_of(plans[0].task.goal)
    judges = (CoverageRule.of(study, discs, units.numbers, level) for units in plans)
    claimed = [study.percent(judge.covered(study, feedback)) for judge in judges]
    texts = [_sentence(units.coverage or 0, claim) for units, claim in zip(plans, claimed)]
    for units, text in zip(plans, texts):
        feedback.info(units.told_apart(text, len(plans)))
    return texts


def schedule_disc_claim(
    study: Study, stages: Sequence[Stage], fixed: Array, length: float, feedback: Feedback
) -> str:
    """The same for mobile units, with `fixed` ones beside them, in windows of this length."""
    if (discs := study.candidates.zones.unshaded) is None:
        return ""
    as_discs = replace(study, candidates=replace(study.candidates, zones=discs))
    windows, claimed = Windows.of(as_discs, length, feedback), 0.0
    for stage in stages:
        units = study.candidates.index_of(np.append(fixed, stage.after.numbers))
        claimed += gauged(measured(windows.visits(stage.window)), units.tolist()).max(initial=0)
    vehicles = max(sum(it.vehicles for it in stages), 1)
    text = _sentence(100 * sum(it.covered for it in stages) / vehicles, 100 * claimed / vehicles)
    feedback.info(text)
    return text


def _sentence(coverage: float, claim: float) -> str:
    return tr(
        "Among the buildings, the units cover {coverage:.1f} %. As plain discs, the same units "
        "would claim {claim:.1f} %.",
        coverage=coverage,
        claim=claim,
    )
