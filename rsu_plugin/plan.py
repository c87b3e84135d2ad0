"""A plan: the zones that get new units, in placement order."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from .coverage import estimated, measured
from .feedback import Feedback
from .flows import Flows
from .settings import Strategy
from .strategies import appraisals
from .strategies.limits import Limits
from .strategies.stepwise import choose
from .visits import Visits

_FROM_FLOWS = {
    Strategy.FPF: appraisals.fpf,
    Strategy.FPF_PLUS: appraisals.fpf_plus,
    Strategy.DENSEST: appraisals.densest,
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
    return Plan(
        strategy, choose(partial(appraisals.greedy, visits), limits, measure, measure, feedback)
    )
