"""The layer and the log of a private plan."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..area.our_layers import are_our_counts, has_plan_figures
from ..area.study_area import StudyArea
from ..area.zones.whereabouts import unit_whereabouts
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
        if isinstance(layer, Layer) and (has_plan_figures(layer) or are_our_counts(layer)):
            feedback.warn(
                tr(
                    '"{name}" was made from traces. If they were these traces, the plan is not '
                    "private.",
                    name=layer.name,
                )
            )


def private_units(task: Task, chosen: list[int], epsilon: float, feedback: Feedback) -> Layer:
    """Make the layer of the units from the chosen zones and the public layers alone."""
    zones, existing = task.candidates.zones, task.existing
    at = UnitPoints.of(task, chosen, None, feedback).positions(chosen)
    x, y, numbers = at.x, at.y, at.numbers
    table = zones.identify(numbers).iloc[:, :1].copy()
    table.insert(0, "rank", np.arange(1, len(numbers) + 1))
    table["existing"] = (table["rank"] <= len(existing.numbers)).astype(np.int64)
    return Layer(
        tr("Roadside units"),
        pd.concat([table, unit_whereabouts(zones, task.candidates.roads, numbers, x, y)], axis=1),
        zones.plane.points(x, y),
        zones.plane.crs,
        note=tr("A differentially private plan, with epsilon = {epsilon:g}.", epsilon=epsilon),
    )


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
