"""The public Python interface. Everything in `__all__` keeps working in later releases."""

from .base.errors import (
    CancelledError,
    InputError,
    LimitError,
    MissingPackageError,
    OutputError,
    PlannerError,
)
from .base.feedback import Feedback
from .base.settings import Area, Fill, Goal, Traces
from .base.strategy import Strategy
from .tools.aggregate import aggregate
from .tools.build_grid import build_grid
from .tools.compare import compare
from .tools.evaluate import evaluate
from .tools.osm_roads import osm_roads
from .tools.place import place
from .tools.place_from_table import place_from_table
from .tools.plan import plan
from .tools.schedule_mobile import schedule_mobile
from .tools.simulate import simulate

__all__ = [
    "Area",
    "CancelledError",
    "Feedback",
    "Fill",
    "Goal",
    "InputError",
    "LimitError",
    "MissingPackageError",
    "OutputError",
    "PlannerError",
    "Strategy",
    "Traces",
    "aggregate",
    "build_grid",
    "compare",
    "evaluate",
    "osm_roads",
    "place",
    "place_from_table",
    "plan",
    "schedule_mobile",
    "simulate",
]
