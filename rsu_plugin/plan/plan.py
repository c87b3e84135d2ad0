"""A plan: the zones that get new units, in placement order."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace
from functools import partial

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Strategy
from ..flows.coverage import estimated, gauged, measured
from ..flows.flows import Flows
from ..visits.visits import Visits
from .strategies import scores
from .strategies.bound import upper_bound
from .strategies.exact import exact, why_no_solver
from .strategies.limits import Limits
from .strategies.stepwise import choose
from .strategies.swaps import with_swaps

_FROM_FLOWS = {
    Strategy.FPF: scores.fpf,
    Strategy.FPF_PLUS: scores.fpf_plus,
    Strategy.DENSEST: scores.densest,
}


@dataclass(frozen=True)
class Plan:
    """The new zones, by the strategies' numbers."""

    strategy: Strategy
    zones: list[int]
    #: The exact strategy has proved that no plan is better.
    proven: bool = False


def plan_from_flows(strategy: Strategy, flows: Flows, limits: Limits, feedback: Feedback) -> Plan:
    """Plan with aggregates alone. A target is judged on the estimate."""
    estimate = partial(estimated, flows)
    return Plan(
        strategy,
        choose(partial(_FROM_FLOWS[strategy], flows), limits, estimate, estimate, feedback),
    )


def plan_from_visits(
    strategy: Strategy, visits: Visits, limits: Limits, time_limit: float, feedback: Feedback
) -> Plan:
    """Plan with any strategy. A target is judged on measured coverage."""
    measure = partial(measured, visits)
    if not strategy.needs_visits:
        flows = Flows.from_visits(visits)
        appraise = partial(_FROM_FLOWS[strategy], flows)
        return Plan(
            strategy, choose(appraise, limits, measure, partial(estimated, flows), feedback)
        )
    deadline, first = time.time() + time_limit, feedback.part(0, 0.1)
    zones = choose(partial(scores.greedy, visits), limits, measure, measure, first)
    if strategy >= Strategy.SWAPS:
        zones = with_swaps(visits, limits, zones, feedback)
    if strategy < Strategy.EXACT:
        return Plan(strategy, zones)
    zones, proven = exact(visits, limits, zones, deadline, feedback.part(0.1, 1))
    if proven:
        feedback.info(tr("The plan is proven to be the best."))
    else:
        feedback.warn(
            why_no_solver()
            or tr(
                "This is the best plan found, and it is not proven to be the best of all. A "
                "longer TIME_LIMIT may settle it."
            )
        )
    return Plan(strategy, zones, proven)


def bound_for(plan: Plan, visits: Visits, limits: Limits, feedback: Feedback) -> float:
    """The percent that no plan exceeds: within the limits, or at the price that met the target."""
    covered = int(gauged(measured(visits), [*limits.existing, *plan.zones]).max(initial=0))
    if limits.reached(covered) and limits.cost is None:
        limits = replace(limits, units=len(plan.zones))
    elif limits.reached(covered):
        limits = replace(limits, budget=limits.spent(plan.zones))
    settled = plan.proven and not limits.reached(covered)
    percent = (
        100
        * (covered if settled else upper_bound(visits, limits, covered, feedback))
        / visits.vehicles
    )
    shown = math.ceil(percent * 100 - 1e-9) / 100
    if limits.budget is not None:
        feedback.info(
            tr(
                "No plan that costs up to {budget:,.10g} exceeds {bound:.2f} %.",
                budget=limits.budget,
                bound=shown,
            )
        )
    else:
        feedback.info(
            tr(
                "No plan of {units:,} new units exceeds {bound:.2f} %.",
                units=limits.units or len(plan.zones),
                bound=shown,
            )
        )
    return percent
