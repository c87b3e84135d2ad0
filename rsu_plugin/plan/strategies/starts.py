"""The plans of the simpler strategies, from which a search starts again if they are better."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...base.feedback import Feedback
from .adjacent import between_neighbours
from .densest import densest
from .fpf import fpf
from .fpf_plus import fpf_plus
from .problem import Problem
from .robust import robust
from .stepwise import stepwise_plans


def simpler_plans(problem: Problem, known: Sequence[int], feedback: Feedback) -> list[list[int]]:
    """Return the plans of Robust and of the strategies on flows, to compare with a known one.

    They are followed only as far as they can still be better than that plan.
    """
    limits, covered = problem.limits, problem.covered(known)
    if limits.reached(covered):
        problem = problem.within(budget=limits.spent(known))
    elif len(known) != limits.units and covered >= problem.weights[problem.within_reach()].sum():
        return []
    flows = problem.flows
    rules = [partial(rule, flows) for rule in (fpf, fpf_plus, densest)]
    rules.append(partial(robust, problem.visits, 1 - problem.pass_success))
    if problem.neighbours is not None:
        rules.append(partial(fpf, between_neighbours(problem)))
    return [plan for rule in rules for plan in stepwise_plans(rule, problem, feedback.muted())]


def merit(problem: Problem, zones: Sequence[int]) -> tuple[bool, float, float]:
    """Rate a plan on what it covers, as `Limits.merit` does."""
    return problem.limits.merit(zones, problem.covered(zones))
