"""Plan roadside units privately."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..area.candidates import Candidates
from ..area.study_area import StudyArea
from ..area.zones.whereabouts import unit_whereabouts
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import (
    DEFAULT_EPSILON,
    MAX_EPSILON,
    Area,
    Fill,
    Goal,
    Traces,
    check_number,
    level_of,
)
from ..fixes.weights import Weighing
from ..flows.flows import Flows
from ..geo.layer import Layer
from ..plan.goal import Task
from ..plan.private import private_plan
from ..plan.unit_points import UnitPoints
from ..visits.study import Study
from ..visits.visits import Visits
from .captions import Captions, limits_of
from .opening import begin
from .results import PrivateResult


def plan_privately(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    epsilon: float = DEFAULT_EPSILON,
    feedback: Feedback = LOGGED,
) -> PrivateResult:
    """Place roadside units so that the plan is differentially private for any one vehicle.

    The log and the errors are not private. Each run gives another plan, and runs add their epsilon.

    Args:
        traces: Where the GPS fixes are. They are read by their header and the settings alone, and
            cannot be joined along roads, or weighted.
        area: It needs `roads`, `grid` or `sites`. No layer may have been made from the same traces.
        goal: Its `units`, `existing` and `exclude` are used. There can be no target, budget,
            level of service, required site or spacing.
        epsilon: One vehicle makes any plan at most `exp(epsilon)` times more or less likely.
            Smaller is more private, and covers less. Default: 1.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The units in placement order, with no count.

    Raises:
        InputError: An input or a setting cannot be used, or would break the guarantee.
        LimitError: An input is larger than a stated limit.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    check_number("EPSILON", epsilon, most=MAX_EPSILON)
    _refuse_what_would_tell(traces, area, goal)
    with begin(traces, area, goal, feedback) as run:
        _warn_of_own_outputs(run.area, run.goal, feedback)
        study = with_every_zone(run.read(until=0.8, by_rule=True), run.area)
        task = Task.of_flows(run.goal, study.candidates, Flows.from_visits(study.visits), feedback)
        chosen = private_plan(study.visits, task.problem.limits, epsilon, feedback.part(0.8, 1))
    covered = replace(task.problem, traced=study.visits).covered(chosen)
    _log(len(chosen), 100 * covered / study.visits.vehicles, epsilon, traces, feedback)
    if len(chosen) < (run.goal.units or 0):
        feedback.warn(tr("There are only {count:,} places for a new unit.", count=len(chosen)))
    # From the public settings alone: not even the name of the traces goes into the metadata.
    captions = Captions.of(area, run.goal, EPSILON=epsilon, STRATEGY=None, TIME_LIMIT=None)
    detail = limits_of(run.goal, tr("private"))
    return PrivateResult(captions.on(_units(task, chosen, epsilon, feedback), detail))


def _refuse_what_would_tell(traces: Traces, area: Area, goal: Goal) -> None:
    if area.roads is None and area.grid is None and area.sites is None:
        raise InputError(
            tr(
                "A private plan needs ROADS, GRID or SITES, because a grid that is laid over the "
                "traces would show where they end."
            )
        )
    if traces.fill == Fill.ROADS:
        raise InputError(
            tr(
                "A private plan cannot follow the roads between fixes, because one vehicle's route "
                "would then depend on the others. Choose another option for FILL."
            )
        )
    if traces.max_stop is not None:
        raise InputError(
            tr(
                "A private plan cannot use MAX_STOP, because one trip would then decide where "
                "another ends. Leave it empty."
            )
        )
    if goal.target is not None or goal.budget is not None:
        raise InputError(
            tr("A private plan has no TARGET and no BUDGET. Give the number of UNITS.")
        )
    if level_of(goal) or Weighing.of(traces):
        raise InputError(
            tr(
                "A private plan takes no weights and no level of service, because its guarantee "
                "rests on counting each vehicle once. Leave WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, "
                "MIN_SHARE and MAX_WAIT empty."
            )
        )
    if goal.required_field or goal.min_spacing:
        raise InputError(
            tr(
                "A private plan takes no REQUIRED_FIELD and no MIN_SPACING. Give the sites that "
                "must have a unit as EXISTING."
            )
        )


def _warn_of_own_outputs(area: StudyArea, goal: Goal, feedback: Feedback) -> None:
    feedback.info(
        tr(
            "The guarantee holds only if the roads, grid, sites, study area, existing units and "
            "excluded areas were not made from these traces."
        )
    )
    for layer in (area.sites and area.sites.layer, goal.existing):
        if isinstance(layer, Layer) and (layer.has("basis") or layer.has("flow_rows")):
            feedback.warn(
                tr(
                    '"{name}" was made from traces. If they were these traces, the plan is not '
                    "private.",
                    name=layer.name,
                )
            )


def with_every_zone(study: Study, area: StudyArea) -> Study:
    """Zones with no traffic are candidates too, or choosing one would show that it has some."""
    seen = study.candidates
    every = study.grid.cells if study.grid is seen.zones else np.arange(seen.zones.size)
    candidates = Candidates(seen.zones, every, area.roads).within(area.district)
    zone = candidates.index_of(seen.numbers).astype(np.int32)[study.visits.zone]
    visits = Visits(study.visits.starts, zone, len(every))
    return replace(study, candidates=candidates, visits=visits)


def _units(task: Task, chosen: list[int], epsilon: float, feedback: Feedback) -> Layer:
    """From the chosen zones and the public layers alone."""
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


def _log(count: int, coverage: float, epsilon: float, traces: Traces, feedback: Feedback) -> None:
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
