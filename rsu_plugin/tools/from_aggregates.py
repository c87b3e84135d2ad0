"""What the tools that place units from aggregates share."""

from __future__ import annotations

import math
from dataclasses import replace

from ..area.candidates import Candidates
from ..area.roads.streets import tell_of_names
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Goal
from ..flows.coverage import floor, gauged
from ..flows.flows import Flows
from ..outputs.outcome_log import log_outcome
from ..outputs.units import make_units
from ..plan.goal import Task
from ..plan.plan import make_plan
from ..plan.unit_points import UnitPoints
from .captions import Captions, limits_of
from .checks import check_no_level
from .results import PlaceResult


def place_on_flows(
    flows: Flows, candidates: Candidates, goal: Goal, captions: Captions, feedback: Feedback
) -> PlaceResult:
    """Plan from aggregates, wherever they come from."""
    check_no_level(goal)
    tell_of_names(candidates.roads, feedback)
    task = Task.of_flows(goal, candidates, flows, feedback)
    plan = make_plan(goal.strategy, task.problem, feedback)
    units = make_units(task, plan, UnitPoints.of(task, plan.zones, None, feedback))
    detail = limits_of(goal, plan.strategy.label)
    units = replace(units, layer=captions.on(units.layer, detail))
    log_outcome(plan, units, feedback)
    certain = None
    if flows.complete and flows.vehicles:
        vehicles = math.floor(gauged(floor(flows), units.zones.tolist()).max(initial=0) + 1e-6)
        certain = 100 * min(vehicles, units.covered) / flows.vehicles
        feedback.info(tr("The coverage is certain to be at least {floor:.2f} %.", floor=certain))
    elif flows.vehicles:
        feedback.info(tr("No coverage floor can be given, because counts are hidden or missing."))
    return PlaceResult(units.layer, units.coverage, certain, units.footprints())
