"""Every strategy on the same visits: at the limit, at twice that, and on unseen vehicles."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..area.zones.grid import Grid
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Strategy
from ..flows.coverage import gauged, measured
from ..plan.goal import Brief
from ..plan.plan import Plan, bound_for, plan_from_visits
from ..plan.strategies.exact import why_no_solver
from ..plan.strategies.limits import Limits
from ..visits.study import Study
from .units import Evidence, Units, make_units


@dataclass(frozen=True)
class Trial:
    """One strategy's results."""

    strategy: Strategy
    #: At the limit, and at twice the limit.
    plans: tuple[Plan, Plan]
    units: tuple[Units, Units]
    #: Planned on half of the vehicles: the percent covered of that half, and of the other.
    halves: tuple[float, float]


@dataclass(frozen=True)
class Comparison:
    """All the trials, in order of strategy, and the bound at each of the two limits."""

    trials: list[Trial]
    bounds: tuple[float, float]
    limit_names: tuple[str, str]
    curves: pd.DataFrame


def compare_strategies(study: Study, brief: Brief, feedback: Feedback) -> Comparison:
    """The exact strategy's three searches share the time limit."""
    visits, limits, evidence = study.visits, brief.limits, Evidence.of_visits(study.visits)
    doubled = replace(
        limits, units=limits.units and 2 * limits.units, budget=limits.budget and 2 * limits.budget
    )
    # By the id's key, so that the trips of one vehicle stay together and row order is of no
    # account.
    seen, unseen = (
        visits.of_vehicles(np.flatnonzero(study.keys % np.uint64(2) == half)) for half in (0, 1)
    )
    trials, quiet, seconds = [], feedback.muted(), brief.goal.time_limit / 3
    for strategy in Strategy:
        feedback.step(strategy / (len(Strategy) + 1))
        once, twice, half = (
            plan_from_visits(strategy, *problem, seconds, quiet)
            for problem in ((visits, limits), (visits, doubled), (seen, limits))
        )
        zones = [*limits.existing, *half.zones]
        own, other = (
            100 * gauged(measured(it), zones).max(initial=0) / (it.vehicles or np.nan)
            for it in (seen, unseen)
        )
        units = make_units(once, brief, evidence), make_units(twice, brief, evidence)
        trials.append(Trial(strategy, (once, twice), units, (own, other)))
    if reason := why_no_solver():
        feedback.warn(reason)

    def bound(index: int, within: Limits) -> float:
        return bound_for(
            trials[Strategy.EXACT].plans[index], visits, within, replace(quiet, info=feedback.info)
        )

    curves = pd.concat(
        [_curve(trial, brief.candidates.zones) for trial in trials], ignore_index=True
    )
    return Comparison(
        trials, (bound(0, limits), bound(1, doubled)), (_name(limits), _name(doubled)), curves
    )


def _name(limits: Limits) -> str:
    if limits.budget is not None:
        return tr("Budget {budget:,.10g}", budget=limits.budget)
    return tr("{count:,} units", count=limits.units)


def _curve(trial: Trial, zones: Zones) -> pd.DataFrame:
    """Coverage after each new unit: by the first plan as far as that goes, then by the second."""
    parts = []
    for units, done in zip(trial.units, (0, len(trial.plans[0].zones))):
        table = units.layer.table
        area = _covered_area(zones, units.numbers)
        whole = len(zones.cells) * zones.width * zones.height if isinstance(zones, Grid) else np.nan
        table = table.assign(
            units=(1 - table["existing"]).cumsum(), area_km2=area / 1e6, area_pct=100 * area / whole
        )
        columns = ["strategy", "units", "cum_veh", "cover_pct", "area_km2", "area_pct"]
        parts.append(
            table.loc[table["units"] > done, columns + ["cum_cost"] * ("cum_cost" in table)]
        )
    return pd.concat(parts)


def _covered_area(zones: Zones, numbers: Array) -> Array:
    """Square metres covered after each unit."""
    fresh = (numbers >= 0) & ~pd.Index(numbers).duplicated()
    added = np.zeros(len(numbers))
    added[fresh] = zones.added_areas(numbers[fresh])
    return np.cumsum(added)
