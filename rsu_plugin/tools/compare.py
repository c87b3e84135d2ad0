"""Compare strategies."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..area.study_area import lay_out
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Goal, Traces
from ..files.atomic_write import staged
from ..geo.layer import Layer
from ..geo.shapes import Shapes
from ..outputs.comparison import compare_strategies
from ..outputs.reports.page import Report
from ..outputs.units import Evidence, log_outcome
from ..plan.goal import checked, make_brief
from ..visits.contacts import find_contacts
from ..visits.study import open_study


@dataclass(frozen=True)
class CompareResult:
    """The units of every strategy, and their coverage unit by unit up to twice the limit."""

    output: Layer
    curves: Layer
    vehicles: int
    upper_bound: float


def compare(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> CompareResult:
    """Read the traces once and run every strategy. The goal's strategy and target are not used."""
    with staged(traces, area, goal) as staging:
        page = Report.prepare(
            report, staging, {"STRATEGY": None, "TARGET": None}, traces, area, goal
        )
        feedback = page.listening(feedback)
        layout = lay_out(area, feedback)
        goal = checked(replace(goal, target=None), layout.sites, feedback)
        layout = layout.with_units(goal.existing)
        with open_study(traces, area, layout, feedback.part(0, 0.3)) as study:
            brief = make_brief(goal, study.candidates, study.visits.vehicles, feedback)
            comparison = compare_strategies(study, brief, feedback.part(0.3, 0.85))
            layouts = [trial.units[0] for trial in comparison.trials]
            for trial, units in zip(comparison.trials, layouts):
                log_outcome(
                    trial.plans[0], units, brief, Evidence.of_visits(study.visits), feedback
                )
            if page.wanted:
                from ..outputs.reports.comparison import write_comparison

                contacts = find_contacts(
                    study, [units.numbers for units in layouts], feedback.part(0.85, 0.9)
                )
                write_comparison(page, study, comparison, contacts)

    layers = [units.layer for units in layouts]
    x, y = (np.concatenate([getattr(layer.shapes, axis) for layer in layers]) for axis in "xy")
    table = pd.concat([layer.table for layer in layers], ignore_index=True)
    output = Layer(tr("Units of every strategy"), table, Shapes.points(x, y), layers[0].crs)
    return CompareResult(
        output, Layer(tr("Curves"), comparison.curves), study.visits.vehicles, comparison.bounds[0]
    )
