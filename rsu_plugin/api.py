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
from .tools.aggregate import AggregateResult, aggregate
from .tools.build_grid import GridResult, build_grid
from .tools.common.from_aggregates import PlaceResult
from .tools.compare import CompareResult, compare
from .tools.evaluate import EvaluateResult, evaluate
from .tools.export import ExportResult, export
from .tools.make_sites import SitesResult, make_sites
from .tools.osm_roads import RoadsResult, osm_roads
from .tools.place import place
from .tools.place_from_table import place_from_table
from .tools.plan import PlanResult, plan
from .tools.plan_privately import PrivateResult, plan_privately
from .tools.schedule_mobile import ScheduleResult, schedule_mobile
from .tools.simulate import CountRows, SimulateResult, simulate
from .tools.timetable import TimetableResult, timetable

__all__ = [
    "AggregateResult",
    "Area",
    "CancelledError",
    "CompareResult",
    "CountRows",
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
    "TimetableResult",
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
    "timetable",
]
