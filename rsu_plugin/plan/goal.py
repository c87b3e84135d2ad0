"""The goal, put in the strategies' terms: its layers become zone numbers, its percent vehicles."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..area.candidates import Candidates
from ..area.zones.sites import Sites
from ..area.zones.zones import Zones
from ..base.arrays import Array, run_starts
from ..base.dependencies import require
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import DEFAULT_UNITS, Goal
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..geo.projection import Plane
from ..geo.shapes import Kind
from .strategies.limits import Limits


@dataclass(frozen=True)
class Standing:
    """Units that stand already: where, and in which zone (-1 for none)."""

    x: Array
    y: Array
    numbers: Array

    @classmethod
    def in_zones(cls, layer: Layer | None, zones: Zones, feedback: Feedback) -> Standing:
        """The points of a layer, in its order."""
        if layer is None:
            return cls(np.empty(0), np.empty(0), np.empty(0, dtype=np.int64))
        x, y, numbers = zones.locate(layer)
        if (numbers < 0).any():
            feedback.warn(
                tr(
                    'Units of "{name}" that stand in no kept cell or at no site: {count:,}. They '
                    "are listed, and cover nothing.",
                    name=layer.name,
                    count=int((numbers < 0).sum()),
                )
            )
        return cls(x, y, numbers)


@dataclass(frozen=True)
class Brief:
    """What to plan among which candidates."""

    goal: Goal
    candidates: Candidates
    existing: Standing
    limits: Limits


def checked(goal: Goal, sites: Sites | None, feedback: Feedback) -> Goal:
    """The goal with its layers loaded and its defaults taken, so that faults show early."""
    layers = {}
    for name, kind in (("existing", Kind.POINT), ("exclude", Kind.POLYGON)):
        layer = None if getattr(goal, name) is None else load_layer(getattr(goal, name))
        if layer is not None and not len(layer):
            feedback.warn(tr('Layer "{name}" is empty, and changes nothing.', name=layer.name))
            layer = None
        elif layer is not None:
            layer.points() if kind == Kind.POINT else layer.geometry(kind)
        layers[name] = layer
    _costs(goal, sites)
    unlimited = goal.units is None and goal.target is None and goal.budget is None
    units = DEFAULT_UNITS if unlimited else goal.units
    return replace(goal, units=units, existing=layers["existing"], exclude=layers["exclude"])


def make_brief(
    goal: Goal, candidates: Candidates, vehicles: int | None, feedback: Feedback
) -> Brief:
    """From a `checked` goal."""
    zones = candidates.zones
    existing = Standing.in_zones(goal.existing, zones, feedback)
    allowed = np.ones(len(candidates.numbers), dtype=bool)
    if goal.exclude is not None:
        allowed = ~_inside(goal.exclude, zones.plane, *candidates.points)
        feedback.info(
            tr(
                "Zones barred by EXCLUDE: {barred:,} of {count:,}.",
                barred=int((~allowed).sum()),
                count=len(allowed),
            )
        )
    sites = zones if isinstance(zones, Sites) else None
    if sites is not None:
        allowed &= candidates.numbers < len(sites.ids)
    cost = _costs(goal, sites)
    if goal.target is not None and vehicles is None:
        raise InputError(
            tr(
                "TARGET is a share of all vehicles, and their number is not known. Set "
                "TOTAL_VEHICLES."
            )
        )
    limits = Limits(
        allowed,
        tuple(
            zone
            for zone in dict.fromkeys(candidates.index_of(existing.numbers).tolist())
            if zone >= 0
        ),
        goal.units,
        None if goal.target is None or vehicles is None else goal.target * vehicles / 100,
        goal.budget,
        None if cost is None else cost[candidates.numbers],
    )
    return Brief(goal, candidates, existing, limits)


def _costs(goal: Goal, sites: Sites | None) -> Array | None:
    """The cost of each disc. A site may be free, but not of unknown or negative cost."""
    if not goal.cost_field:
        return None
    if sites is None:
        raise InputError(
            tr("COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.")
        )
    cost = sites.layer.numbers(goal.cost_field)
    faulty = ~(cost >= 0)
    if faulty.any():
        raise InputError(
            tr(
                'Sites whose cost in "{field}" is missing or negative: {count:,}, the first being '
                "site {site}. Fill it in (0 means free), or filter those sites out.",
                field=goal.cost_field,
                count=int(faulty.sum()),
                site=sites.ids[faulty].iloc[0],
            )
        )
    return np.pad(cost, (0, sites.size - len(cost)))


def _inside(layer: Layer, plane: Plane, x: Array, y: Array) -> Array:
    """Which points lie in any polygon: within an odd number of its rings."""
    shapely = require("shapely", "EXCLUDE")
    contains = (
        getattr(shapely, "contains_xy", None) or require("shapely.vectorized", "EXCLUDE").contains
    )
    polygon = require("shapely.geometry", "EXCLUDE").Polygon
    shapes = layer.geometry(Kind.POLYGON)
    # Edges are straight in the layer's own CRS, so the points go there and not the other way round.
    vertices, (x, y) = np.column_stack([shapes.x, shapes.y]), plane.into(layer, x, y)
    starts = np.flatnonzero(run_starts(shapes.part))
    inside, odd = np.zeros(len(x), dtype=bool), np.zeros(len(x), dtype=bool)
    for ring, opens in zip(np.split(vertices, starts[1:]), run_starts(shapes.feature[starts])):
        if opens:
            inside, odd = inside | odd, np.zeros(len(x), dtype=bool)
        (west, south), (east, north) = ring.min(axis=0), ring.max(axis=0)
        near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
        if len(near) and len(ring) > 3:
            odd[near] ^= contains(polygon(ring), x[near], y[near])
    barred: Array = inside | odd
    return barred
