"""The three blocks of settings that the tools share. Each field declares one parameter."""

from .area import Area, is_given
from .goal import Goal, has_limit, level_of
from .inputs import FilePath, GraphLike, LayerInput, RoadsInput
from .traces import Fill, Traces

__all__ = [
    "Area", "FilePath", "Fill", "Goal", "GraphLike", "LayerInput", "RoadsInput", "Traces",
    "has_limit", "is_given", "level_of",
]  # fmt: skip
