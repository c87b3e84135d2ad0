"""Adjacent flows: the paper's forerunner, which it calls PMCP."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...area.zones.sites import sites_have_no_neighbours
from ...base.arrays import Array
from ...base.feedback import Feedback
from ...flows.flows import Flows
from .fpf import fpf
from .problem import Choice, Problem
from .stepwise import by_flow_scores


def adjacent_flows(problem: Problem, feedback: Feedback) -> Choice:
    """Choose zones by FPF, with `P[i,j]` = 0 unless cells i and j share a side or a corner."""
    flows = between_neighbours(problem)
    return by_flow_scores(lambda _: fpf(flows), problem, feedback)


def between_neighbours(problem: Problem) -> Flows:
    """Return the problem's flows, without those between cells that do not touch."""
    flows, neighbours = problem.flows, problem.neighbours
    if neighbours is None:
        raise sites_have_no_neighbours()

    def through(zone: int) -> tuple[Array, Array]:
        onward, arriving = flows.through(zone)
        is_near = np.isin(np.arange(len(onward)), neighbours(zone))
        return onward * is_near, arriving * is_near

    return replace(flows, through=through)
