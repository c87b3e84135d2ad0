"""The three blocks of settings that the tools share. Their fields are the toolbox's parameters."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Union

from .errors import InputError
from .language import tr
from .strategy import Strategy

FilePath = Union[str, "os.PathLike[str]"]
#: The path of a vector file, a geopandas GeoDataFrame, or a `Layer` that a tool returned.
LayerInput = Any

DEFAULT_UNITS = 10
DEFAULT_RANGE = 300.0
DEFAULT_WINDOW = 1200.0
DEFAULT_TRIPS, DEFAULT_INTERVAL = 5000, 10.0
DEFAULT_TIMEOUT = 180.0
MAX_RANGE, MAX_TRIPS = 50_000, 5_000_000


def check_number(name: str, value: float | None, above: float = 0, most: float = math.inf) -> None:
    """Refuse a number that is given and out of its range."""
    if value is None or (above < value <= most and math.isfinite(value)):
        return
    text = tr(
        "{parameter} is {value}. Give a number above {low}.", parameter=name, value=value, low=above
    )
    if most < math.inf:
        text += " " + tr("The most is {high:,}.", high=most)
    raise InputError(text)


class Fill(IntEnum):
    """What a vehicle is taken to do between two fixes."""

    STRAIGHT = 0
    NONE = 1
    ROADS = 2


@dataclass(frozen=True)
class Traces:
    """Where the fixes are, and how they become paths. Give `trace_files` or `traces`."""

    trace_files: FilePath | None = None
    traces: LayerInput = None
    id_field: str | None = None
    time_field: str | None = None
    columns: str | None = None
    trace_crs: str | None = None
    sumo_net: FilePath | None = None
    time_format: str | None = None
    start: str | None = None
    end: str | None = None
    hours: str | None = None
    time_zone: str | None = None
    max_gap: float = 300.0
    max_speed: float = 250.0
    split_trips: bool = False
    fill: Fill = Fill.STRAIGHT
    scheduler: str | None = None

    def __post_init__(self) -> None:
        """Refuse what cannot work."""
        check_number("MAX_GAP", self.max_gap)
        check_number("MAX_SPEED", self.max_speed)
        check_number("FILL", self.fill, -1, int(max(Fill)))


@dataclass(frozen=True)
class Area:
    """The study area and its zones: cells, or discs round `sites`."""

    roads: LayerInput = None
    grid: LayerInput = None
    cell_size: float = 250.0
    divisions: int | None = None
    crs: str | None = None
    sites: LayerInput = None
    site_id_field: str | None = None
    range: float | None = None
    range_field: str | None = None
    oneway_field: str | None = None
    speed_field: str | None = None

    def __post_init__(self) -> None:
        """Refuse what cannot work."""
        check_number("CELL_SIZE", self.cell_size)
        check_number("DIVISIONS", self.divisions)
        check_number("RANGE", self.range, most=MAX_RANGE)


@dataclass(frozen=True)
class Goal:
    """What to plan for. Planning stops at the first of `units`, `target` and `budget`."""

    units: int | None = None
    strategy: Strategy = Strategy.FPF
    existing: LayerInput = None
    target: float | None = None
    budget: float | None = None
    cost_field: str | None = None
    exclude: LayerInput = None
    time_limit: float = 60.0

    def __post_init__(self) -> None:
        """Refuse what cannot work."""
        check_number("UNITS", self.units)
        check_number("STRATEGY", self.strategy, -1, int(max(Strategy)))
        check_number("TARGET", self.target, most=100)
        check_number("BUDGET", self.budget)
        check_number("TIME_LIMIT", self.time_limit)
        object.__setattr__(self, "strategy", Strategy(self.strategy))
        if self.budget is not None and not self.cost_field:
            raise InputError(tr("BUDGET needs costs. Give SITES, and their COST_FIELD."))
