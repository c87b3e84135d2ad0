"""The public Python interface. Everything in `__all__` keeps working in later releases."""

from .base.errors import (
    CancelledError,
    InputError,
    LimitError,
    MissingPackageError,
    OutputError,
    PlannerError,
)
from .base.export_format import ExportFormat
from .base.feedback import Feedback
from .base.settings import Area, Fill, Goal, Traces
from .base.strategy import Strategy
from .geo.layer import Layer
from .tools.aggregate import aggregate
from .tools.build_grid import build_grid
from .tools.compare import compare
from .tools.evaluate import evaluate
from .tools.export import export
from .tools.make_sites import make_sites
from .tools.osm_roads import osm_roads
from .tools.place import place
from .tools.place_from_table import place_from_table
from .tools.plan import plan
from .tools.plan_privately import plan_privately
from .tools.results import (
    AggregateResult,
    CompareResult,
    EvaluateResult,
    ExportResult,
    GridResult,
    PlaceResult,
    PlanResult,
    PrivateResult,
    RoadsResult,
    ScheduleResult,
    SimulateResult,
    SitesResult,
)
from .tools.schedule_mobile import schedule_mobile
from .tools.simulate import simulate

__all__ = [
    "AggregateResult",
    "Area",
    "CancelledError",
    "CompareResult",
    "EvaluateResult",
    "ExportFormat",
    "ExportResult",
    "Feedback",
    "Fill",
    "Goal",
    "GridResult",
    "InputError",
    "Layer",
    "LimitError",
    "MissingPackageError",
    "OutputError",
    "PlaceResult",
    "PlanResult",
    "PlannerError",
    "PrivateResult",
    "RoadsResult",
    "ScheduleResult",
    "SimulateResult",
    "SitesResult",
    "Strategy",
    "Traces",
    "aggregate",
    "build_grid",
    "compare",
    "evaluate",
    "export",
    "make_sites",
    "osm_roads",
    "place",
    "place_from_table",
    "plan",
    "plan_privately",
    "schedule_mobile",
    "simulate",
]
