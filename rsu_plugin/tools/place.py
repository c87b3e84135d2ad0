"""Place units from rasters."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

from ..area.candidates import Candidates
from ..area.roads.segments import Roads
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import FilePath, Goal, LayerInput
from ..files.vector import load_layer
from ..flows.coverage import floor, gauged
from ..flows.flows import Flows
from ..flows.rasters import read_flows
from ..geo.layer import Layer
from ..outputs.units import Evidence, log_outcome, make_units
from ..plan.goal import checked, make_brief
from ..plan.plan import plan_from_flows


@dataclass(frozen=True)
class PlaceResult:
    """The units, their estimated coverage, and the coverage that is certain, in percent."""

    output: Layer
    coverage: float | None
    coverage_floor: float | None
    footprints: Layer


def place(
    density: FilePath,
    migration: FilePath,
    goal: Goal,
    *,
    roads: LayerInput = None,
    feedback: Feedback = LOGGED,
) -> PlaceResult:
    """Choose cells from the two rasters alone."""
    goal = checked(goal, None, feedback)
    with read_flows(Path(density), Path(migration)) as source:
        lines = (
            None
            if roads is None
            else Roads.from_layer(load_layer(roads), source.grid.plane, feedback)
        )
        return place_on_flows(
            source.flows, Candidates(source.grid, source.cells, lines), goal, feedback
        )


def place_on_flows(
    flows: Flows, candidates: Candidates, goal: Goal, feedback: Feedback
) -> PlaceResult:
    """Plan from aggregates, wherever they come from."""
    if goal.strategy.needs_visits:
        raise InputError(
            tr(
                'The strategy "{strategy}" must see each vehicle, and aggregates do not show '
                "them. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) "
                "on the traces.",
                strategy=goal.strategy.label,
            )
        )
    brief, evidence = (
        make_brief(goal, candidates, flows.vehicles, feedback),
        Evidence.of_flows(flows),
    )
    plan = plan_from_flows(goal.strategy, flows, brief.limits, feedback)
    units = make_units(plan, brief, evidence)
    log_outcome(plan, units, brief, evidence, feedback)
    certain = None
    if flows.complete and flows.vehicles:
        vehicles = math.floor(gauged(floor(flows), units.zones.tolist()).max(initial=0) + 1e-6)
        certain = 100 * min(vehicles, units.covered) / flows.vehicles
        feedback.info(tr("The coverage is certain to be at least {floor:.2f} %.", floor=certain))
    return PlaceResult(units.layer, units.coverage, certain, units.footprints(brief))
