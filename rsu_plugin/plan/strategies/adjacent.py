"""Adjacent flows: the paper's forerunner, which it calls PMCP."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from .fpf import fpf
from .problem import Choice, Method, Problem
from .stepwise import by_flow_scores


def adjacent_flows(problem: Problem, feedback: Feedback) -> Choice:
    """FPF, where `P[i,j]` is 0 unless the cells i and j share a side or a corner."""
    flows, neighbours = problem.flows, problem.neighbours
    if neighbours is None:
        raise TypeError("only cells have neighbours")

    def through(zone: int) -> tuple[Array, Array]:
        onward, arriving = flows.through(zone)
        is_near = np.isin(np.arange(len(onward)), neighbours(zone))
        return onward * is_near, arriving * is_near

    return by_flow_scores(lambda _: fpf(replace(flows, through=through)), problem, feedback)


METHOD = Method(adjacent_flows)
