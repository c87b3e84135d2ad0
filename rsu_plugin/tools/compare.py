"""The tool that compares strategies on the same traces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, Goal, Traces
from ..base.settings.parameter import Parameter, Type
from ..base.strategy import Strategy
from .common import checks
from .common import parameters as shared
from .common.parameters import SETTINGS, without
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


_USUAL = tuple(strategy for strategy in Strategy if strategy <= Strategy.EXACT)

TOOL = Tool(
    id="compare",
    command="compare",
    group=Group.CHECK,
    title=tr("Compare strategies"),
    about=(
        tr(
            "Runs every strategy on the same traces, and reports how they compare and how much "
            "coverage each unit adds."
        ),
        tr(
            "Each strategy makes two plans: for your number of units, and for twice that number. "
            "The strategies are ranked by the coverage that the first is expected to have of other "
            "vehicles. The two searches of the exact strategy share the time limit."
        ),
        tr("If you choose no strategies, all but Adjacent flows and Robust are compared."),
    ),
    example=(
        "TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=5 OUTPUT=all.gpkg REPORT=comparison.html"
    ),
    keywords=tr_later(
        "coverage, comparison, benchmark, report, fpf, greedy, ilp, optimum, upper bound"
    ),
    declared=(
        *shared.TRACES,
        *without(shared.GOAL, "STRATEGY", "TARGET"),
        Parameter(
            "STRATEGIES",
            Type.CHOICES,
            tr("Strategies"),
            tr(
                "Which to compare. When empty: all but Robust, and Adjacent flows, which works "
                "only on grid cells."
            ),
            choices=Strategy,
            options=SETTINGS["STRATEGY"].options,
        ),
        *shared.AREA,
        *shared.SERVICE,
        shared.FOLDS,
        shared.UNITS_OUT.but(
            style="strategies",
            label=tr("Units of every strategy"),
            help=tr(
                "The units of all strategies. The strategy field says which one chose each unit."
            ),
        ),
        Parameter(
            "CURVES",
            Type.TABLE_OUT,
            tr("Curves"),
            tr(
                "Each strategy's coverage and covered area after every unit, up to twice the "
                "number asked for."
            ),
            usual=True,
        ),
        shared.REPORT.but(usual=True),
        shared.VEHICLES,
        shared.UPPER_BOUND.but(help=tr("No plan within the same limits covers more.")),
    ),
    checks=(checks.traces, checks.zones, checks.folds),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class CompareResult:
    """What `compare` returns."""

    output: Layer
    curves: Layer
    vehicles: int
    upper_bound: float | None


@TOOL.runs
def compare(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
    strategies: Sequence[Strategy] | None = None,
    folds: int | None = None,
) -> CompareResult:
    """Run several strategies on the same traces, which are read only once.

    The two searches of the exact strategy share `goal.time_limit`.
    """
    import numpy as np
    import pandas as pd

    from ..geo.layer import Layer
    from ..geo.shapes import Shapes
    from ..outputs.expected_coverage import ranking_in_words
    from ..outputs.outcome_log import log_outcome
    from ..plan.goal import Task
    from ..validation.comparison import compare_strategies
    from ..validation.depots import warn_of_depots
    from ..validation.disc_claim import disc_claims
    from ..visits.contacts import find_contacts
    from .common.captions import describe_goal
    from .common.opening import begin

    chosen = sorted({Goal(strategy=strategy).strategy for strategy in strategies or _USUAL})
    asked = chosen if strategies else None
    with begin(
        TOOL, traces, area, goal, feedback, report, STRATEGY=None, STRATEGIES=asked, FOLDS=folds
    ) as run:
        feedback, study = run.feedback, run.read(until=0.25)
        task = Task.of_study(run.goal, study, feedback.part(0.25, 0.3))
        comparison = compare_strategies(study, task, chosen, folds, feedback.part(0.3, 0.85))
        feedback.info(ranking_in_words(comparison))
        once = feedback.without_repeats()
        for trial in comparison.trials:
            log_outcome(trial.plans[0], trial.units[0], once)
        plans = [trial.units[0] for trial in comparison.trials]
        warn_of_depots(study, plans, feedback.part(0.85, 0.85))
        as_discs = disc_claims(study, plans, feedback.part(0.85, 0.85))
        if run.page.wanted:
            from ..outputs.reports.comparison import write_comparison

            zones = [units.numbers for units in plans]
            contacts = find_contacts(study, zones, feedback.part(0.85, 0.9))
            write_comparison(run.report(study), study, comparison, contacts, as_discs)

    layers = [units.layer for units in plans]
    x, y = (np.concatenate([getattr(layer.shapes, axis) for layer in layers]) for axis in "xy")
    table = pd.concat([layer.table for layer in layers], ignore_index=True)
    output = Layer(tr("Units of every strategy"), table, Shapes.points(x, y), layers[0].crs)
    output, curves = (
        run.captions.on(layer, describe_goal(run.goal, ""), study)
        for layer in (output, Layer(tr("Curves"), comparison.curves))
    )
    return CompareResult(output, curves, study.visits.vehicles, comparison.bounds[0])
