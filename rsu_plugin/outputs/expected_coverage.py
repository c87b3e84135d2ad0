"""What the log, the report and the sheets say of the coverage of other vehicles."""

from __future__ import annotations

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.number_style import local
from ..base.strategy import Strategy
from ..plan.units import Units
from ..validation.comparison import Comparison
from ..validation.cross_validation import CrossValidation
from ..validation.folds import FEWEST_VEHICLES

#: The points by which the coverage may flatter a plan without a warning.
_FLATTERY = 3.0


def expected_in_words(coverage: float, low: float, high: float) -> str:
    """Return the one sentence to quote."""
    return tr(
        "Expect this plan to cover {coverage:.1f} % of vehicles like these: very likely between "
        "{low:.1f} and {high:.1f} %.",
        coverage=coverage,
        low=low,
        high=high,
    )


def only_sampling() -> str:
    """Return what the interval leaves out."""
    return tr(
        "The range allows only for the size of the sample. Other kinds of vehicle may fare "
        "differently: taxis are not commuters."
    )


def fitted_in_words(coverage: float) -> str:
    """Say what the plan covers of its own vehicles."""
    return tr(
        "The plan covers {coverage:.1f} % of the vehicles that it was made for.", coverage=coverage
    )


def why_no_expected(validation: CrossValidation) -> str:
    """Say that the vehicles are too few for an expected coverage, if they are."""
    if not validation.has_too_few:
        return ""
    return tr(
        "There are too few vehicles to tell what the plan covers of others. That takes at least "
        "{count} tracked vehicles, so do not quote this coverage.",
        count=FEWEST_VEHICLES,
    )


def target_in_words(validation: CrossValidation, units: Units) -> str:
    """Say whether a target that the plan reaches is expected to hold for other vehicles."""
    target, expected = units.task.goal.target, validation.expected
    if not target or expected is None or (units.coverage or 0) < target - 1e-9:
        return ""
    if expected.coverage[-1] >= target - 1e-9:
        return tr("The target of {target:g} % is expected to hold.", target=target)
    missed = tr("The target of {target:g} % is not expected to hold.", target=target)
    if validation.needed is None:
        return (
            f"{missed} {tr('More units would not get there: it takes more vehicles to plan on.')}"
        )
    needed = tr(
        'With the strategy "{strategy}" it would take about {needed:,} new units, and not '
        "{placed:,}.",
        strategy=validation.needed[1].label,
        needed=validation.needed[0],
        placed=len(validation.plan.zones),
    )
    return f"{missed} {needed}"


def log_expected(validation: CrossValidation, units: Units, feedback: Feedback) -> None:
    """Log the expected coverage or why there is none, and warn if the plan claims much more."""
    if validation.expected is None:
        if reason := units.task.basis.caveat or why_no_expected(validation):
            feedback.info(reason)
        return
    expected, claimed = validation.expected.figures[0], units.coverage or 0
    feedback.info(f"{expected_in_words(*validation.expected.figures)} {only_sampling()}")
    if text := target_in_words(validation, units):
        feedback.info(text)
    if claimed > expected + _FLATTERY:
        warning = tr(
            "The plan covers {claimed:.1f} % of the vehicles that it was made for, but only about "
            "{expected:.1f} % of others. Quote the lower figure. To narrow the gap, use more "
            "vehicles, such as those of more days, or plan fewer units or on larger zones.",
            claimed=claimed,
            expected=expected,
        )
        is_tried = validation.plan.strategy is Strategy.ROBUST or validation.plan.problem.service
        robust = "" if is_tried else tr('The strategy "Robust" usually covers more of the others.')
        feedback.warn(f"{warning} {robust}".strip())


def ranking_in_words(comparison: Comparison) -> str:
    """List the strategies from the best to the worst, with the figure that they are ranked by."""
    ranked = comparison.ranked
    listed = "; ".join(local("{} {:.2f} %", trial.strategy.label, trial.score) for trial in ranked)
    if ranked[0].expected is None:
        return tr("Ranked by the coverage of these vehicles alone: {listed}.", listed=listed)
    return tr("Ranked by the expected coverage of other vehicles: {listed}.", listed=listed)
