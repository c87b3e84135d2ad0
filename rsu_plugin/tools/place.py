"""Place units from rasters."""

from __future__ import annotations

from pathlib import Path

from ..area.candidates import Candidates
from ..area.roads.segments import Roads
from ..base.feedback import LOGGED, Feedback
from ..base.settings import FilePath, Goal, LayerInput
from ..files.vector import load_layer
from ..flows.rasters import read_flows
from ..plan.goal import checked
from .from_aggregates import place_on_flows
from .results import PlaceResult


def place(
    density: FilePath,
    migration: FilePath,
    goal: Goal,
    *,
    roads: LayerInput = None,
    feedback: Feedback = LOGGED,
) -> PlaceResult:
    """Choose cells from the two rasters alone."""
    goal = checked(goal, None, feedback)
    with read_flows(Path(density), Path(migration)) as source:
        lines = (
            None
            if roads is None
            else Roads.from_layer(load_layer(roads), source.grid.plane, feedback)
        )
        return place_on_flows(
            source.flows, Candidates(source.grid, source.cells, lines), goal, feedback
        )
