"""What the tools that place units from aggregates share."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr, tr_later
from ...base.settings import Goal
from ...base.settings.parameter import Parameter, Type
from ...base.strategy import Strategy
from .parameters import COVERAGE, FOOTPRINTS, LEVELS, SETTINGS, UNITS_OUT
from .tool import describe_result

if TYPE_CHECKING:
    from ...area.candidates import Candidates
    from ...flows.flows import Flows
    from ...geo.layer import Layer
    from .captions import Captions

#: The strategy of a tool without traces. All options stay, since every tool has the same indexes.
FLOW_STRATEGY = SETTINGS["STRATEGY"].but(
    help=tr(
        "How the places are chosen. Only FPF (full projection of the flow), FPF+, Densest cells "
        "and Adjacent flows work without traces. Of these, FPF+ is usually best."
    ),
    options=tuple(
        tr("{strategy} (not here: it needs the traces)", strategy=label)
        if strategy.needs_visits
        else label
        for strategy, label in zip(Strategy, SETTINGS["STRATEGY"].options)
    ),
)
EARLIER_UNITS = SETTINGS["EXISTING"].but(
    help=SETTINGS["EXISTING"].help
    + " "
    + tr("In a later round, give the units whose vehicles Aggregate traces left out.")
)
OUTPUTS = (
    UNITS_OUT,
    FOOTPRINTS,
    COVERAGE.but(help=tr("An estimate of the share of the vehicles that pass at least one unit.")),
    Parameter(
        "COVERAGE_FLOOR",
        Type.FIGURE,
        tr("Coverage floor (%)"),
        tr(
            "The true coverage is at least this. NULL when small counts are hidden or pairs are "
            "missing."
        ),
    ),
)
NO_LEVELS: dict[tuple[str, ...], str] = {
    LEVELS: tr_later(
        "MIN_CONTACT, MIN_SHARE and MAX_WAIT need the path of each vehicle, and aggregates hold "
        "only counts. Run Plan roadside units (rsu:plan) on the traces."
    ),
    ("GROUP_TARGET",): tr_later(
        "GROUP_TARGET needs the group of each vehicle, and aggregates hold only counts. Run Plan "
        "roadside units (rsu:plan) on the traces."
    ),
}


@describe_result(OUTPUTS)
@dataclass(frozen=True)
class PlaceResult:
    """What `place` and `place_from_table` return."""

    output: Layer
    coverage: float | None
    coverage_floor: float | None
    footprints: Layer


def check_strategy(goal: Goal) -> None:
    """Refuse a strategy that must see each vehicle."""
    if goal.strategy.needs_visits:
        raise InputError(
            tr(
                'The strategy "{strategy}" needs the path of each vehicle, and aggregates hold '
                "only counts. Choose FPF, FPF+ or Densest cells, or run Plan roadside units "
                "(rsu:plan) on the traces.",
                strategy=goal.strategy.label,
            )
        )


def place_on_flows(
    flows: Flows, candidates: Candidates, goal: Goal, captions: Captions, feedback: Feedback
) -> PlaceResult:
    """Place units from flows, which may come from rasters or from tables."""
    from ...flows.coverage import coverage_after_each, floor
    from ...outputs.outcome_log import log_outcome
    from ...plan.goal import Task
    from ...plan.plan import make_plan
    from ...plan.unit_points import UnitPoints
    from ...plan.units import make_units
    from ...roads.streets import log_name_field
    from .captions import describe_goal

    log_name_field(candidates.roads, feedback)
    task = Task.of_flows(goal, candidates, flows, feedback)
    plan = make_plan(goal.strategy, task.problem, feedback)
    units = make_units(task, plan, UnitPoints.of(task, plan.zones, None, feedback))
    detail = describe_goal(goal, plan.strategy.label)
    units = replace(units, layer=captions.on(units.layer, detail))
    log_outcome(plan, units, feedback)
    certain = None
    if flows.complete and flows.vehicles:
        vehicles = math.floor(
            coverage_after_each(floor(flows), units.zones.tolist()).max(initial=0) + 1e-6
        )
        certain = 100 * min(vehicles, units.covered) / flows.vehicles
        feedback.info(tr("The coverage is certain to be at least {floor:.2f} %.", floor=certain))
    elif flows.vehicles:
        feedback.info(tr("No coverage floor can be given, because counts are hidden or missing."))
    return PlaceResult(units.layer, units.coverage, certain, units.footprints())
