"""Densest cells, which the paper calls MCP-kp."""

from __future__ import annotations

from ...flows.flows import Flows
from .stepwise import Scores


def densest(flows: Flows) -> Scores:
    """Score each zone by its vehicles, whatever else is chosen."""
    while True:
        yield flows.density
