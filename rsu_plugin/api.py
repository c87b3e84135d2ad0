"""The public Python interface. Everything in `__all__` keeps working in later releases."""

from .errors import (
    CancelledError,
    InputError,
    LimitError,
    MissingPackageError,
    OutputError,
    PlannerError,
)
from .feedback import Feedback
from .settings import Area, Fill, Goal, Strategy, Traces
from .tools.aggregate import aggregate
from .tools.build_grid import build_grid
from .tools.compare import compare
from .tools.evaluate import evaluate
from .tools.place import place
from .tools.plan import plan
from .tools.schedule_mobile import schedule_mobile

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
    "place",
    "plan",
    "schedule_mobile",
]
