"""Compare strategies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Goal, Traces
from ..base.strategy import Strategy
from ..geo.layer import Layer
from ..geo.shapes import Shapes
from ..outputs.comparison import compare_strategies
from ..outputs.depots import warn_of_depots
from ..outputs.disc_claim import disc_claims
from ..outputs.outcome_log import log_outcome
from ..visits.contacts import find_contacts
from .captions import limits_of
from .opening import begin
from .results import CompareResult

_USUAL = tuple(it for it in Strategy if it is not Strategy.ADJACENT)


def compare(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
    strategies: Sequence[Strategy] | None = None,
) -> CompareResult:
    """Run several strategies on the same traces, which are read only once.

    Args:
        traces: Where the GPS fixes are, and how they are joined into paths.
        area: The study area and its zones: grid cells, or discs around candidate sites.
        goal: The limits that all strategies share. Its `strategy` and `target` are not used. The
            three searches of the exact strategy share its `time_limit`.
        report: The HTML report to write. It needs matplotlib. Default: not written.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.
        strategies: Those to compare. Default: all but `Strategy.ADJACENT`.

    Returns:
        The units and the coverage curve of every strategy.

    Raises:
        InputError: An input or a setting cannot be used.
        LimitError: An input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    chosen = sorted({Goal(strategy=it).strategy for it in strategies or _USUAL})
    goal = replace(goal, target=None, strategy=Strategy.FPF)
    asked = chosen if strategies else None
    with begin(traces, area, goal, feedback, report, STRATEGY=None, STRATEGIES=asked) as run:
        if Strategy.ADJACENT in chosen and run.area.zones is not None:
            run.area.zones.neighbours(0)  # which sites refuse
        feedback, study = run.feedback, run.read(until=0.25)
        task = run.task(study, 0.25, 0.3)
        comparison = compare_strategies(study, task, chosen, feedback.part(0.3, 0.85))
        once = feedback.without_repeats()
        for trial in comparison.trials:
            log_outcome(trial.plans[0], trial.units[0], once)
        plans = [trial.units[0] for trial in comparison.trials]
        warn_of_depots(study, plans, feedback.part(0.85, 0.85))
        as_discs = disc_claims(study, plans, feedback.part(0.85, 0.85))
        if run.page.wanted:
            from ..outputs.reports.comparison import write_comparison

            contacts = find_contacts(study, [it.numbers for it in plans], feedback.part(0.85, 0.9))
            write_comparison(run.report(study), study, comparison, contacts, as_discs)

    layers = [units.layer for units in plans]
    x, y = (np.concatenate([getattr(layer.shapes, axis) for layer in layers]) for axis in "xy")
    table = pd.concat([layer.table for layer in layers], ignore_index=True)
    output = Layer(tr("Units of every strategy"), table, Shapes.points(x, y), layers[0].crs)
    output, curves = (
        run.captions.on(it, limits_of(run.goal, ""), study)
        for it in (output, Layer(tr("Curves"), comparison.curves))
    )
    return CompareResult(output, curves, study.visits.vehicles, comparison.bounds[0])
