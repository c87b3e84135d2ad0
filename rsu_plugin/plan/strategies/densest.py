"""Densest cells, which the paper calls MCP-kp."""

from __future__ import annotations

from functools import partial

from ...flows.flows import Flows
from .problem import Method
from .stepwise import Scores, by_flow_scores


def densest(flows: Flows) -> Scores:
    """A zone is worth its vehicles, whatever else is chosen."""
    while True:
        yield flows.density


METHOD = Method(partial(by_flow_scores, densest))
