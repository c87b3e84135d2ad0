"""The three blocks of settings that the tools share. Their fields are the toolbox's parameters."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING, Protocol, Union

from .errors import InputError
from .language import tr
from .level import Level
from .strategy import Strategy

if TYPE_CHECKING:
    import pandas as pd


class LayerLike(Protocol):
    """Stands for `Layer`, which this package cannot import."""

    def to_geodataframe(self) -> pd.DataFrame:
        """The layer as a data frame."""


FilePath = Union[str, "os.PathLike[str]"]
#: The path of a vector file, a geopandas GeoDataFrame, or a `Layer` that a tool returned.
LayerInput = Union[FilePath, "pd.DataFrame", LayerLike]

DEFAULT_UNITS = 10
DEFAULT_RANGE = 300.0
DEFAULT_WINDOW = 1200.0
DEFAULT_TRIPS, DEFAULT_INTERVAL = 5000, 10.0
DEFAULT_TIMEOUT = 180.0
DEFAULT_EPSILON, MAX_EPSILON = 1.0, 100
MAX_RANGE, MAX_TRIPS = 50_000, 5_000_000
#: Units in an exported file, and in a PDF with a page for each.
MAX_EXPORTED, MAX_SHEETS = 100_000, 500
#: Decibels. With the lower one, a radio reaches about a metre.
LINK_BUDGETS = (48, 200)


def check_number(name: str, value: float | None, above: float = 0, most: float = math.inf) -> None:
    """Refuse a number that is given and out of its range."""
    if value is None or (above < value <= most and math.isfinite(value)):
        return
    text = tr(
        "{parameter} is {value}. Give a number above {low}.", parameter=name, value=value, low=above
    )
    if most < math.inf:
        text += " " + tr("The maximum is {high:,}.", high=most)
    raise InputError(text)


class _Default(float):
    """A default that can be told from the same number given on purpose."""


def is_given(value: float) -> bool:
    """For `cell_size` and `link_budget`, which units may record for themselves."""
    return not isinstance(value, _Default)


class Fill(IntEnum):
    """What a vehicle is taken to do between two fixes.

    Attributes:
        STRAIGHT: It drives in a straight line. This is the default.
        NONE: Nothing is assumed: it visits only the zones in which it has a fix.
        ROADS: It follows a route along `Area.roads`. For fixes that are a minute or more apart.
    """

    STRAIGHT = 0
    NONE = 1
    ROADS = 2


@dataclass(frozen=True)
class Traces:
    """Where the fixes are, and how they become paths. Give `trace_files` or `traces`.

    A field whose default is not given here is None.

    Attributes:
        trace_files: A file, a folder, or a pattern such as `traces/*.csv`. The files may be
            compressed.
        traces: A layer of points or lines: a path, a GeoDataFrame, a DataFrame or a `Layer`.
        id_field: The field that identifies each vehicle. None guesses it from the names.
        time_field: The field with the time of each fix. None guesses it from the names.
        columns: Which column holds what, by name (`id=taxi,time=ts,x=lon,y=lat`) or by position
            from 1 (`y=1,x=2,time=4`). The roles are id, time, date, x, y, wkt and path. `id=file`
            makes each file one vehicle, `time=none` takes the rows in their order, `swap=yes`
            exchanges x and y, and `unit=ft` or `unit=1e-7` gives the unit of the coordinates.
        trace_crs: The CRS of the fixes, such as `EPSG:4326`. Needed when neither the format nor
            the names of the columns say it.
        sumo_net: The SUMO `.net.xml` file that puts a simulation's coordinates on the map.
        time_format: A pattern such as `%d/%m/%Y %H:%M:%S`, or the unit of numbers: s, ms, us, ns,
            min, h, or days as a spreadsheet counts them. None guesses it.
        start: Use fixes from this time on, such as `2026-03-02 07:00`.
        end: Use fixes before this time. The time itself is not included.
        hours: Use only these hours of every day, such as `7-9,16:30-19` or `22-2`.
        time_zone: An IANA name such as `Europe/Rome`, for `start`, `end` and `hours`. None takes
            the times as they are written in the data.
        max_gap: The longest time between two fixes that are joined, in seconds. Default 300.
        max_speed: The highest speed between two fixes that are joined, in km/h. Default 250.
            A single fix that jumps away from the path is dropped.
        split_trips: Count a vehicle as a new one after a pause longer than `max_gap`.
            Default False.
        fill: How the path between two fixes is drawn. Default `Fill.STRAIGHT`.
        scheduler: The address of a Dask scheduler, such as `tcp://127.0.0.1:8786`. Its workers
            must see the files under the same path. None does the work on this machine.
        encoding: The code page of trace files that are not Unicode, such as `gbk` or `cp1251`.
            None tries Unicode, and then Western European.
        max_stop: With `split_trips`: standing within 50 m for longer than this many seconds ends a
            trip, and the stop is in no trip. None: only a pause in the fixes ends a trip.
        weight_field: The column with each vehicle's weight, or with its class. A vehicle has the
            largest weight of its rows. Used by `plan`, `evaluate` and `compare`.
        weights: The weight of each class in `weight_field`, such as `bus=5,truck=3`. Other classes
            weigh 1. None: the column holds the weights themselves.
        temp_folder: The folder in which large traces wait during the run, at up to 24 bytes a fix.
            Not used with `scheduler`. None takes the system's temporary folder.
    """

    trace_files: FilePath | None = None
    traces: LayerInput | None = None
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
    encoding: str | None = None
    max_stop: float | None = None
    weight_field: str | None = None
    weights: str | None = None
    # Not spelt `FilePath`, which would make every file in it an input that no output may replace.
    temp_folder: str | os.PathLike[str] | None = None

    def __post_init__(self) -> None:
        """Refuse what cannot work."""
        check_number("MAX_GAP", self.max_gap)
        check_number("MAX_SPEED", self.max_speed)
        check_number("FILL", self.fill, -1, int(max(Fill)))
        check_number("MAX_STOP", self.max_stop)
        if self.max_stop is not None and not self.split_trips:
            raise InputError(
                tr("MAX_STOP says where a trip ends. Turn on SPLIT_TRIPS, or leave MAX_STOP empty.")
            )


@dataclass(frozen=True)
class Area:
    """The study area and its zones: cells, or discs around `sites`.

    A layer is a path, a GeoDataFrame or a `Layer`. A field whose default is not given here is None.

    Attributes:
        roads: A line layer, an OpenStreetMap file or a SUMO network. Only cells that a road crosses
            are kept, and units are put on a road. Without roads, the grid covers the traces.
        grid: A polygon layer of equal rectangles, such as `build_grid` makes, to use in place of a
            new grid.
        cell_size: The side of a square cell, in metres. Default 250; `evaluate` first takes the
            cells that the units record.
        divisions: Divide the bounding box into this many rows and columns, in place of using
            `cell_size`.
        crs: The projected CRS of the grid, such as `EPSG:32633`. None takes the input's own if it
            is in true metres, and else the local UTM zone.
        sites: A point layer of places where a unit can be mounted. A disc around each is then used
            in place of cells.
        site_id_field: A field with a different value for each site. None takes `site_id`, else
            `fid`, else the row number.
        range: How far a unit at a site reaches, in metres, up to 50,000. None means 300.
        range_field: The field with each site's own range, in metres. Where it is empty, `range`
            applies.
        oneway_field: The field of `roads` that says which way each runs: yes or 1 along the line,
            -1 against it, and no, 0 or empty for both ways. Used for routing.
        speed_field: The field of `roads` with their speed: km/h, or as OpenStreetMap's `maxspeed`.
            Roads without one get the usual speed of their class, or else 40. Used for routing.
        buildings: A polygon layer of buildings. With `sites`, a unit then covers only as much of
            its disc as its signal reaches through them. Heights and terrain are not modelled.
        link_budget: With `buildings`: the decibels that the signal may lose on its way. Default
            108, which is 23 dBm sent and -85 dBm needed.
        study_area: A polygon layer, such as one district. Only vehicles that enter it are counted,
            and new units are put only inside it. Existing units outside it still cover.
        name_field: The field of `roads` with the names of the streets, for the units' `street`.
            None guesses it from the names of the fields.
        keep_classes: The classes of `roads` to keep although no car drives on them, such as
            `tram,busway`, or `all`. None leaves out footways, rails and their like.
    """

    roads: LayerInput | None = None
    grid: LayerInput | None = None
    cell_size: float = _Default(250)
    divisions: int | None = None
    crs: str | None = None
    sites: LayerInput | None = None
    site_id_field: str | None = None
    range: float | None = None
    range_field: str | None = None
    oneway_field: str | None = None
    speed_field: str | None = None
    buildings: LayerInput | None = None
    link_budget: float = _Default(108)
    study_area: LayerInput | None = None
    name_field: str | None = None
    keep_classes: str | None = None

    def __post_init__(self) -> None:
        """Refuse what cannot work."""
        check_number("CELL_SIZE", self.cell_size)
        check_number("DIVISIONS", self.divisions)
        check_number("RANGE", self.range, most=MAX_RANGE)
        check_number("LINK_BUDGET", self.link_budget, *LINK_BUDGETS)


@dataclass(frozen=True)
class Goal:
    """What to plan for. Planning stops at the first of `units`, `target` and `budget`.

    A layer is a path, a GeoDataFrame or a `Layer`. A field whose default is not given here is None.

    Attributes:
        units: The most new units to place. 10 if this, `target` and `budget` are all None.
        strategy: How the zones are chosen. Default `Strategy.FPF` (full projection of the flow).
        existing: A point layer of units that are already installed. They come first in the output,
            cost nothing and count toward coverage.
        target: The share of the vehicles to cover, in percent: above 0 and up to 100.
        budget: The most that the new units may cost together, in the currency of `cost_field`,
            which it needs.
        cost_field: The field of `Area.sites` with the cost of a unit at each site. 0 means free.
            An empty or negative cost is refused.
        exclude: A polygon layer in which no new unit is put. The vehicles there still count.
        time_limit: How long `Strategy.EXACT` may search, in seconds. Default 60. When time runs
            out, it keeps the best plan found.
        min_contact: A vehicle is covered only if it is in reach of units for at least this many
            seconds in all.
        min_share: A vehicle is covered only if it is in reach for at least this share of its trip,
            in percent.
        max_wait: A vehicle is covered only if it passes a unit, and is never out of reach for
            longer than this many seconds.
        required_field: The field of `Area.sites` that marks, with 1 or yes, the sites that must get
            a unit. These count toward `units` and `budget`.
        min_spacing: No new unit is nearer to another unit than this, in metres in a straight line.
    """

    units: int | None = None
    strategy: Strategy = Strategy.FPF
    existing: LayerInput | None = None
    target: float | None = None
    budget: float | None = None
    cost_field: str | None = None
    exclude: LayerInput | None = None
    time_limit: float = 60.0
    min_contact: float | None = None
    min_share: float | None = None
    max_wait: float | None = None
    required_field: str | None = None
    min_spacing: float | None = None

    def __post_init__(self) -> None:
        """Refuse what cannot work."""
        check_number("UNITS", self.units)
        check_number("STRATEGY", self.strategy, -1, int(max(Strategy)))
        check_number("TARGET", self.target, most=100)
        check_number("BUDGET", self.budget)
        check_number("TIME_LIMIT", self.time_limit)
        check_number("MIN_CONTACT", self.min_contact)
        check_number("MIN_SHARE", self.min_share, most=100)
        check_number("MAX_WAIT", self.max_wait)
        check_number("MIN_SPACING", self.min_spacing or None)
        object.__setattr__(self, "strategy", Strategy(self.strategy))
        if self.budget is not None and not self.cost_field:
            raise InputError(tr("BUDGET needs costs. Set SITES and COST_FIELD."))


def level_of(goal: Goal) -> Level | None:
    """The level of service. None if one contact is enough."""
    level = Level(goal.min_contact, goal.min_share, goal.max_wait)
    return None if level == Level() else level


def has_limit(goal: Goal) -> bool:
    """Whether anything says where planning stops."""
    return any(limit is not None for limit in (goal.units, goal.target, goal.budget))
