"""Greedy, which the paper calls MCP-g."""

from __future__ import annotations

from functools import partial

from ...base.feedback import Feedback
from ...visits.traffic import Traffic
from ...visits.visits import Visits
from .problem import Choice, Problem
from .stepwise import Scores, choose


def greedy(traffic: Traffic) -> Scores:
    """Score each zone by its vehicles that are not yet covered."""
    uncovered = traffic.density
    chosen: tuple[int, ...] = ()
    while True:
        zone = yield uncovered
        uncovered = uncovered - traffic.summed(Visits.density_gained, zone, chosen)
        chosen += (zone,)


def choose_greedily(problem: Problem, feedback: Feedback) -> Choice:
    """Choose one zone at a time, always the one that adds the most vehicles."""
    return choose(partial(greedy, problem.visits), problem, problem.gauge, feedback)
