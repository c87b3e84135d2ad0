"""The goal, put in the strategies' terms: its layers become zone numbers, its percent vehicles."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..area.candidates import Candidates
from ..area.positions import Positions
from ..area.zones.grid import cells_have_no_costs
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import DEFAULT_UNITS, Goal, LayerInput
from ..files.vector import load_layer
from ..flows.flows import Flows
from ..flows.rounds import check_units
from ..geo.geometries import inside, parts_of
from ..geo.layer import Layer
from ..geo.projection import Plane
from ..geo.shapes import Kind
from ..visits.study import Study
from .strategies.limits import Limits
from .strategies.problem import Problem


@dataclass(frozen=True)
class Task:
    """A goal among these candidates, and the problem that it gives the strategies."""

    goal: Goal
    candidates: Candidates
    existing: Positions
    problem: Problem

    @classmethod
    def of_study(cls, goal: Goal, study: Study, feedback: Feedback) -> Task:
        """From a `checked` goal and traces."""
        flows = Flows.from_visits(study.visits)
        task = cls.of_flows(goal, study.candidates, flows, feedback)
        return replace(task, problem=replace(task.problem, traced=study.visits))

    @classmethod
    def of_flows(cls, goal: Goal, candidates: Candidates, flows: Flows, feedback: Feedback) -> Task:
        """From a `checked` goal and aggregates."""
        zones = candidates.zones
        standing = _layer(goal.existing)
        if flows.earlier is not None:
            check_units(flows.earlier, standing, zones)
        existing = Positions.in_zones(standing, zones, feedback)
        if flows.earlier is not None and standing is not None:
            existing = _by_rank(existing, standing)
        taken = dict.fromkeys(candidates.index_of(existing.numbers).tolist())
        barred = _barred(_layer(goal.exclude), candidates, feedback)
        if candidates.in_area is not None and flows.earlier is not None:
            # The first round had a place inside. That none has traffic left is no fault.
            barred |= ~candidates.in_area
        elif candidates.in_area is not None:
            barred |= _outside(candidates, candidates.in_area, goal, feedback)
        limits = Limits(
            zones.can_take_units(candidates.numbers) & ~barred,
            tuple(zone for zone in taken if zone >= 0),
            goal.units,
            _vehicles_wanted(goal.target, flows.vehicles),
            goal.budget,
            zones.costs(goal.cost_field)[candidates.numbers] if goal.cost_field else None,
        )
        return cls(goal, candidates, existing, Problem(flows, limits, None, goal.time_limit))


def checked(goal: Goal, zones: Zones | None, feedback: Feedback) -> Goal:
    """The goal with its layers loaded and its defaults taken, so that faults show early."""
    layers = {}
    for name, kind in (("existing", Kind.POINT), ("exclude", Kind.POLYGON)):
        layer = _layer(getattr(goal, name))
        if layer is not None and not len(layer):
            feedback.warn(tr('Layer "{name}" is empty, and changes nothing.', name=layer.name))
            layer = None
        elif layer is not None:
            layer.points() if kind == Kind.POINT else layer.geometry(kind)
        layers[name] = layer
    if goal.cost_field:
        if zones is None:
            raise cells_have_no_costs()
        zones.costs(goal.cost_field)
    unlimited = goal.units is None and goal.target is None and goal.budget is None
    units = DEFAULT_UNITS if unlimited else goal.units
    return replace(goal, units=units, existing=layers["existing"], exclude=layers["exclude"])


def _layer(source: LayerInput | None) -> Layer | None:
    return None if source is None else load_layer(source)


def _by_rank(positions: Positions, units: Layer) -> Positions:
    """The units of an earlier round keep their ranks, even if their file was sorted."""
    if not (units.has("rank") and units.has("basis")):
        return positions
    ranks = pd.to_numeric(units.column("rank"), errors="coerce").astype(float).to_numpy()
    order = np.argsort(ranks, kind="stable")
    return Positions(positions.x[order], positions.y[order], positions.numbers[order])


def _barred(exclude: Layer | None, candidates: Candidates, feedback: Feedback) -> Array:
    if exclude is None:
        return np.zeros(len(candidates.numbers), dtype=bool)
    barred = points_inside(exclude, candidates.zones.plane, *candidates.points)
    feedback.info(
        tr(
            "Zones removed by EXCLUDE: {barred:,} of {count:,}.",
            barred=int(barred.sum()),
            count=len(barred),
        )
    )
    return barred


def _outside(candidates: Candidates, in_area: Array, goal: Goal, feedback: Feedback) -> Array:
    if any(limit is not None for limit in (goal.units, goal.target, goal.budget)):
        within = in_area[candidates.zones.can_take_units(candidates.numbers)]
        if not within.any():
            raise InputError(
                tr(
                    "No place for a unit lies inside STUDY_AREA. Choose a larger area, smaller "
                    "cells, or sites that lie in it."
                )
            )
        feedback.info(
            tr(
                "Zones inside STUDY_AREA, which can be chosen: {inside:,} of {count:,}.",
                inside=int(within.sum()),
                count=len(within),
            )
        )
    return ~in_area


def points_inside(layer: Layer, plane: Plane, x: Array, y: Array) -> Array:
    """Which points of the plane lie in a polygon of the layer."""
    polygons = (polygon for _, polygon in parts_of(layer.geometry(Kind.POLYGON)))
    # Edges are straight in the layer's own CRS, so the points go there and not the other way round.
    return inside(polygons, *plane.into(layer, x, y))


def _vehicles_wanted(target: float | None, vehicles: int | None) -> float | None:
    if target is None:
        return None
    if vehicles is None:
        raise InputError(
            tr(
                "TARGET is a share of all vehicles, and their number is not known. Set "
                "TOTAL_VEHICLES."
            )
        )
    return target * vehicles / 100
