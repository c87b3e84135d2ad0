"""The layer and the log of a private plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..area.plan_record import PlanRecord, units_layer
from ..area.study_area import StudyArea
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Goal, Traces
from ..geo.layer import Layer
from ..plan.goal import Task
from ..plan.unit_points import UnitPoints


def warn_of_own_outputs(area: StudyArea, goal: Goal, feedback: Feedback) -> None:
    """Warn of layers that were made from traces, which would break the guarantee."""
    feedback.info(
        tr(
            "The guarantee holds only if the roads, grid, sites, study area, existing units and "
            "excluded areas were not made from these traces."
        )
    )
    for layer in (area.sites and area.sites.layer, goal.existing):
        record = PlanRecord.of(layer) if isinstance(layer, Layer) else None
        if record and (record.has_figures or record.is_counts):
            feedback.warn(
                tr(
                    '"{name}" was made from traces. If they were these traces, the plan is not '
                    "private.",
                    name=record.layer.name,
                )
            )


def private_units(task: Task, chosen: list[int], epsilon: float, feedback: Feedback) -> Layer:
    """Make the layer of the units from the chosen zones and the public layers alone."""
    at = UnitPoints.of(task, chosen, None, feedback).positions(chosen)
    table = task.candidates.zones.identify(at.numbers).iloc[:, :1].copy()
    table.insert(0, "rank", np.arange(1, len(table) + 1))
    table["existing"] = (table["rank"] <= len(task.existing.numbers)).astype(np.int64)
    note = tr("A differentially private plan, with epsilon = {epsilon:g}.", epsilon=epsilon)
    return replace(units_layer(tr("Roadside units"), table, task.candidates, at), note=note)


def log_private_plan(
    count: int, coverage: float, epsilon: float, traces: Traces, feedback: Feedback
) -> None:
    """Log the coverage, which is for the owner of the traces alone."""
    feedback.info(
        tr(
            "Private plan with epsilon = {epsilon:g}. New units: {count:,}; coverage: "
            "{coverage:.2f} %. Hand on only the units, and not this log. Every plan that you hand "
            "on adds its epsilon, and so does every plan that you try and reject.",
            epsilon=epsilon,
            count=count,
            coverage=coverage,
        )
    )
    if traces.split_trips:
        feedback.warn(
            tr("With SPLIT_TRIPS, the plan protects one trip, and not all the trips of a vehicle.")
        )
