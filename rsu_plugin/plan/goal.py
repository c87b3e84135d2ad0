"""The goal, put in the strategies' terms: its layers become zone numbers, its percent vehicles."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..area.candidates import Candidates
from ..area.given_units import in_rank_order
from ..area.plan_record import PlanRecord
from ..area.positions import Positions
from ..area.study_area import StudyArea
from ..area.zones.sites import AT_SITE
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..base.basis import Basis
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Goal, LayerInput, has_limit, level_of
from ..base.settings.goal import DEFAULT_UNITS
from ..files.vector import load_layer
from ..fixes.reader import needs_times
from ..flows.flows import Flows
from ..flows.rounds import check_units
from ..geo.flag_field import flags_of
from ..geo.geometries import inside, parts_of
from ..geo.layer import Layer
from ..geo.projection import Plane
from ..geo.shapes import Kind
from ..visits.service import Service
from ..visits.stays import MAX_VISITS, find_stays
from ..visits.study import Study
from ..visits.visits import Visits
from .required import with_sites_and_spacing
from .strategies.limits import Limits
from .strategies.problem import Problem


@dataclass(frozen=True)
class Task:
    """A goal among these candidates, and the problem that it gives the strategies."""

    goal: Goal
    candidates: Candidates
    existing: Positions
    problem: Problem
    #: Which candidates lie inside `EXCLUDE` or outside `STUDY_AREA`.
    barred: Array
    #: What kind of traffic the vehicles are, where they are counted and not estimated.
    basis: Basis = Basis.MEASURED

    @classmethod
    def of_study(cls, goal: Goal, study: Study, feedback: Feedback) -> Task:
        """Make the task for a goal that has been `checked`, from the traces of a study."""
        visits = study.visits.weighted(study.weights.whole if study.weights else None)
        task = cls.of_flows(goal, study.candidates, Flows.from_visits(visits), feedback)
        service = None
        if level := level_of(goal):
            if not study.paths.timed:
                raise needs_times("MIN_CONTACT, MIN_SHARE, MAX_WAIT")
            feedback.info(level.in_words)
            # To evaluate units in cells, the other cells are needed only as substitutes.
            only_existing = not has_limit(goal) and study.candidates.zones is study.grid
            only = task.existing.numbers if only_existing and study.size > MAX_VISITS else None
            if only is not None:
                task = replace(task, barred=np.ones_like(task.barred))
            stays = find_stays(study, feedback, only)
            service = Service(level, stays)
        if goal.group_target is not None and study.groups is None:
            raise InputError(tr("GROUP_TARGET needs groups. Set GROUP_FIELD."))
        problem = replace(task.problem, traced=visits, service=service, groups=study.groups)
        problem = problem.within(group_target=goal.group_target)
        return replace(task, problem=problem, basis=study.basis)

    @classmethod
    def of_flows(cls, goal: Goal, candidates: Candidates, flows: Flows, feedback: Feedback) -> Task:
        """Make the task for a goal that has been `checked`, from aggregates."""
        zones = candidates.zones
        given_units = _layer(goal.existing)
        if flows.earlier is not None:
            check_units(flows.earlier, given_units, zones)
            if given_units and PlanRecord.of(given_units).has_figures:
                given_units = in_rank_order(given_units)  # earlier units keep their ranks
        existing = Positions.in_zones(given_units, zones, feedback)
        taken = dict.fromkeys(candidates.index_of(existing.numbers).tolist())
        barred = _excluded(_layer(goal.exclude), candidates, feedback)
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
            _costs(zones, goal.cost_field)[candidates.numbers] if goal.cost_field else None,
        )
        limits = with_sites_and_spacing(limits, goal, candidates, existing, feedback)
        busiest_first = sorted(limits.required, key=lambda zone: -flows.density[zone])
        limits = replace(limits, required=tuple(busiest_first))
        problem = Problem(
            flows,
            limits,
            time_limit=goal.time_limit,
            neighbours=candidates.neighbours,
            pass_success=goal.pass_success / 100,
        )
        return cls(goal, candidates, existing, problem, barred)

    def with_own_discs(self, units: Layer) -> Task:
        """Give each unit one of the last discs, also where two stand on one spot.

        The site that a unit stands at is no substitute for it.
        """
        from ..geo.neighbours import nearest_of  # slow to import

        sites = self.candidates.zones
        discs = np.arange(sites.size - len(units), sites.size)
        x, y = sites.centres(discs)
        apart, _ = nearest_of(np.column_stack([x, y]), np.column_stack(self.candidates.points))
        return replace(
            self, existing=Positions(x, y, discs), barred=self.barred | (apart <= AT_SITE)
        )


def checked(goal: Goal, zones: Zones | None, feedback: Feedback) -> Goal:
    """Return the goal with its layers loaded and its defaults set, so that faults show early."""
    layers = {}
    polygons = partial(Layer.geometry, kind=Kind.POLYGON)
    for name, check in (("existing", Layer.points), ("exclude", polygons)):
        layer = _layer(getattr(goal, name))
        if layer is not None and not len(layer):
            feedback.warn(tr('Layer "{name}" is empty, and changes nothing.', name=layer.name))
            layer = None
        elif layer is not None:
            check(layer)
        layers[name] = layer
    if goal.cost_field and zones is not None:
        _costs(zones, goal.cost_field)
    if goal.required_field and zones is not None:
        flags_of(zones.layer, goal.required_field)
    units = goal.units if has_limit(goal) else DEFAULT_UNITS
    return replace(goal, units=units, existing=layers["existing"], exclude=layers["exclude"])


def refuse_conflicts(goal: Goal, area: StudyArea, feedback: Feedback) -> None:
    """Refuse required sites that break another limit. No traces need be read for that."""
    if goal.required_field and area.sites is not None:
        candidates = Candidates(area.sites, np.arange(area.sites.size)).within(area.district)
        empty = Visits(np.zeros(1, dtype=np.int64), np.empty(0, dtype=np.int32), area.sites.size)
        Task.of_flows(goal, candidates, Flows.from_visits(empty), feedback.muted())


def _costs(zones: Zones, field: str) -> Array:
    """Return the cost of a unit in each zone. It may be free, but not unknown or negative."""
    cost = zones.layer.numbers(field)
    faulty = np.flatnonzero(~(cost >= 0))
    if len(faulty):
        raise InputError(
            tr(
                'Sites whose cost in "{field}" is missing or negative: {count:,}. The first is '
                "site {site}. Enter the costs (0 means free), or filter those sites out.",
                field=field,
                count=len(faulty),
                site=zones.identify(faulty).iloc[0, 0],
            )
        )
    return np.pad(cost, (0, zones.size - len(cost)))


def _layer(source: LayerInput | None) -> Layer | None:
    return None if source is None else load_layer(source)


def _excluded(exclude: Layer | None, candidates: Candidates, feedback: Feedback) -> Array:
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
    if has_limit(goal):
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
    """Tell which points of the plane lie in a polygon of the layer."""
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
    return target * vehicles / 100 * (1 - 1e-15)  # so that rounding cannot miss it
