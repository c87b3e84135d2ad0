"""What the tools return.

A result's attributes are the tool's outputs in lower case. docs/outputs.md lists the fields.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..geo.layer import Layer


@dataclass(frozen=True)
class GridResult:
    """What `build_grid` returns.

    Attributes:
        output: One polygon for each cell that a road crosses, with its id, row, column and metres
            of road.
    """

    output: Layer


@dataclass(frozen=True)
class AggregateResult:
    """What `aggregate` returns.

    Attributes:
        vehicles: The number of distinct vehicles in the study area.
        site_counts: One point for each site, with its distinct vehicles. None without sites.
        flows: A table of the vehicles that pass one site first and another later. None without
            sites.
    """

    vehicles: int
    site_counts: Layer | None = None
    flows: Layer | None = None


@dataclass(frozen=True)
class PlaceResult:
    """What `place` and `place_from_table` return.

    Attributes:
        output: One point for each unit in placement order, existing units first.
        coverage: An estimate of the percent of vehicles that pass at least one unit. None if the
            total of vehicles is not known.
        coverage_floor: The true coverage is at least this, in percent. None if the total is not
            known, small counts were hidden or pairs are missing.
        footprints: The area that each unit covers, with the fields of `output`.
    """

    output: Layer
    coverage: float | None
    coverage_floor: float | None
    footprints: Layer


@dataclass(frozen=True)
class PlanResult:
    """What `plan` returns.

    Attributes:
        output: One point for each unit in placement order, existing units first.
        coverage: The percent of `vehicles` that pass at least one unit, or that get the level of
            service, measured on the traces. With weights, the percent of their weight.
        vehicles: The number of distinct vehicles in the study area.
        upper_bound: No plan within the same limits covers more than this, in percent. None unless
            the strategy is `SWAPS` or `EXACT`, or a report is written; and None for a level of
            service.
        footprints: The area that each unit covers, with the fields of `output`.
    """

    output: Layer
    coverage: float
    vehicles: int
    upper_bound: float | None
    footprints: Layer


@dataclass(frozen=True)
class EvaluateResult:
    """What `evaluate` returns.

    Attributes:
        output: One point for each unit, with its vehicles, contacts and seconds of contact.
        coverage: The percent of `vehicles` that pass at least one unit, or that get the level of
            service. With weights, the percent of their weight.
        vehicles: The number of distinct vehicles in the study area.
        per_vehicle: A table with one row for each vehicle: the units that it passes, and its
            seconds with and without contact.
        footprints: The area that each unit covers, with the fields of `output`.
        road_coverage: The roads, with their `vehicles`, and those of them that are `missed`. None
            unless it was asked for.
        other_coverage: The coverage of the other plan. It and the next four are None without one.
        both: The number of vehicles that both plans cover.
        only_rsus: The number that only the first plan covers.
        only_other: The number that only the other plan covers.
        neither: The number that neither plan covers.
    """

    output: Layer
    coverage: float
    vehicles: int
    per_vehicle: Layer
    footprints: Layer
    road_coverage: Layer | None = None
    other_coverage: float | None = None
    both: int | None = None
    only_rsus: int | None = None
    only_other: int | None = None
    neither: int | None = None


@dataclass(frozen=True)
class CompareResult:
    """What `compare` returns.

    Attributes:
        output: The units of every strategy, as points. The `strategy` field says which.
        curves: A table of each strategy's coverage after each new unit, up to twice the number of
            units or twice the budget.
        vehicles: The number of distinct vehicles in the study area.
        upper_bound: No plan within the same limits covers more than this, in percent. None for a
            level of service.
    """

    output: Layer
    curves: Layer
    vehicles: int
    upper_bound: float | None


@dataclass(frozen=True)
class ScheduleResult:
    """What `schedule_mobile` returns.

    Attributes:
        output: One point for each unit in each time window.
        moves: One line for each move, with its length in metres. Empty if no unit moves.
        windows: A table with one row for each window: its vehicles, its coverage, the coverage if
            no unit had moved, and that of the fixed plan.
        coverage: The percent of vehicles that pass a unit, over all windows but the first. A
            vehicle counts once in each window that it is in.
        fixed_coverage: The same for the best plan found with as many units that never move. It is
            planned with hindsight, on the windows that it is measured on.
        gain_over_fixed: `coverage` minus `fixed_coverage`, in percentage points. It is negative
            where the fixed plan does better.
    """

    output: Layer
    moves: Layer
    windows: Layer
    coverage: float
    fixed_coverage: float
    gain_over_fixed: float


@dataclass(frozen=True)
class RoadsResult:
    """What `osm_roads` returns.

    Attributes:
        output: The drivable roads as lines, with class, name, one-way and speed in km/h.
        junctions: One point for each intersection. `signal` is 1 where it has traffic lights.
        buildings: One polygon for each building, or for each separate part of one. None unless
            they were asked for.
    """

    output: Layer
    junctions: Layer
    buildings: Layer | None = None


@dataclass(frozen=True)
class PrivateResult:
    """What `plan_privately` returns.

    Attributes:
        output: One point for each unit, in placement order. It holds no count.
    """

    output: Layer


@dataclass(frozen=True)
class SitesResult:
    """What `make_sites` returns.

    Attributes:
        output: One point for each site, with its `site_id`. `kind` is `intersection` or `road`.
    """

    output: Layer


@dataclass(frozen=True)
class SimulateResult:
    """What `simulate` returns.

    Attributes:
        output: One point for each simulated fix, with its vehicle and time.
    """

    output: Layer


@dataclass(frozen=True)
class ExportResult:
    """What `export` returns.

    Attributes:
        output: The file that was written.
    """

    output: Path
