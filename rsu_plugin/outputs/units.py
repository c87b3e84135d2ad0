"""Units: a plan as points in placement order, with what each one adds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..flows.coverage import Gauge, estimated, gauged, measured
from ..flows.flows import Flows
from ..geo.layer import Layer
from ..plan.goal import Brief
from ..plan.plan import Plan
from ..visits.visits import Visits

#: Besides our fields, the names that a site's own may not take.
_RESERVED = ("fid", "geom", "geometry", "cum_cost")


@dataclass(frozen=True)
class Evidence:
    """What coverage is told from."""

    basis: str
    density: Array
    vehicles: int | None
    gauge: Callable[[], Gauge]

    @classmethod
    def of_visits(cls, visits: Visits) -> Evidence:
        """Coverage is measured."""
        return cls("measured", visits.density, visits.vehicles, lambda: measured(visits))

    @classmethod
    def of_flows(cls, flows: Flows) -> Evidence:
        """Coverage is estimated."""
        return cls("estimated", flows.density, flows.vehicles, lambda: estimated(flows))


@dataclass(frozen=True)
class Units:
    """The existing units, then the new ones."""

    layer: Layer
    #: Each unit's zone among all zones, and among the candidates; -1 for none.
    numbers: Array
    zones: Array
    #: Vehicles, and percent of them where the total is known.
    covered: float
    coverage: float | None

    def footprints(self, brief: Brief) -> Layer:
        """The same rows, as what each unit covers."""
        placed = self.numbers >= 0
        shapes = brief.candidates.zones.footprints(self.numbers[placed])
        return Layer(tr("Footprints"), self.layer.table[placed], shapes, self.layer.crs)


def make_units(plan: Plan | None, brief: Brief, evidence: Evidence) -> Units:
    """Without a plan, the existing units alone."""
    candidates, existing = brief.candidates, brief.existing
    new = np.array(plan.zones if plan else [], dtype=np.int64)
    numbers = np.append(existing.numbers, candidates.numbers[new])
    zones = candidates.index_of(numbers)
    is_new = np.arange(len(zones)) >= len(existing.numbers)
    readings = gauged(evidence.gauge(), zones.tolist())
    covered = np.rint(readings).astype(np.int64)
    percent = 100 * readings / (evidence.vehicles or np.nan)

    identity = candidates.zones.identify(numbers)
    table = pd.DataFrame(
        {
            "rank": np.arange(1, len(zones) + 1),
            identity.columns[0]: identity.iloc[:, 0],
            "vehicles": np.append(evidence.density, 0)[zones],
            "new_veh": np.diff(covered, prepend=0),
            "cum_veh": covered,
            "cover_pct": percent,
            "basis": pd.Series([evidence.basis] * len(zones), dtype=object),
            "strategy": pd.Series(
                [plan.strategy.title if plan else None] * len(zones), dtype=object
            ),
            "existing": (~is_new).astype(np.int64),
        }
    )
    if brief.limits.cost is not None:
        table["cost"] = np.append(np.zeros(len(existing.numbers)), brief.limits.cost[new])
        table["cum_cost"] = table["cost"].cumsum().round(8)
    x, y = (np.append(old, at[new]) for old, at in zip((existing.x, existing.y), candidates.points))
    plane = candidates.zones.plane
    layer = Layer(
        tr("Roadside units"),
        with_own_fields(table, identity.iloc[:, 1:]),
        plane.points(x, y),
        plane.crs,
    )
    coverage = float(percent.max(initial=0)) if evidence.vehicles else None
    return Units(layer, numbers, zones, float(readings.max(initial=0)), coverage)


def with_own_fields(table: pd.DataFrame, own: pd.DataFrame) -> pd.DataFrame:
    """Our fields, then a layer's own, prefixed `src_` where they collide."""
    taken, names = {*_RESERVED, *table.columns}, []
    plain = {str(name).lower() for name in own.columns}
    for original in map(str, own.columns):
        name = original
        while name.lower() in taken or (name != original and name.lower() in plain):
            name = f"src_{name}"
        taken.add(name.lower())
        names.append(name)
    return pd.concat([table, own.set_axis(names, axis=1).reset_index(drop=True)], axis=1)


def log_outcome(
    plan: Plan, units: Units, brief: Brief, evidence: Evidence, feedback: Feedback
) -> None:
    """Say what the plan achieves, and warn where that is less than was asked for."""
    goal, limits = brief.goal, brief.limits
    feedback.info(
        tr(
            "{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).",
            strategy=plan.strategy.label,
            count=len(plan.zones),
            covered=units.covered,
            share="" if units.coverage is None else f" = {units.coverage:.2f} %",
            basis=tr("measured") if evidence.basis == "measured" else tr("estimated"),
        )
    )
    if goal.target is not None and evidence.basis != "measured":
        feedback.warn(
            tr("TARGET is judged on an estimate. Evaluate the plan on traces to be sure.")
        )
    if limits.reached(units.covered):
        return
    if goal.target is not None:
        feedback.warn(tr("The TARGET of {target:g} % is not reached.", target=goal.target))
    at_limit = len(plan.zones) == goal.units
    if not limits.allowed.any() and goal.exclude is not None:
        feedback.warn(tr("EXCLUDE bars every zone that has traffic."))
    elif not plan.zones and goal.budget is not None and not limits.open_after([]).any():
        feedback.warn(tr("No site can be had within the BUDGET."))
    elif not at_limit and (goal.budget is None or limits.open_after(plan.zones).any()):
        feedback.warn(fewer_units(len(plan.zones)))


def fewer_units(placed: int) -> str:
    """The warning for more units than useful zones."""
    return tr(
        "Units placed: only {count:,}. By this strategy, no further zone adds a vehicle.",
        count=placed,
    )
