"""What the tools return. A result's attributes are the tool's outputs in lower case."""

from __future__ import annotations

from dataclasses import dataclass

from ..geo.layer import Layer


@dataclass(frozen=True)
class GridResult:
    """The cells that a road crosses."""

    output: Layer


@dataclass(frozen=True)
class AggregateResult:
    """The number of distinct vehicles, and for sites the two tables that stand for the rasters."""

    vehicles: int
    site_counts: Layer | None = None
    flows: Layer | None = None


@dataclass(frozen=True)
class PlaceResult:
    """The units, their estimated coverage, and the coverage that is certain, in percent."""

    output: Layer
    coverage: float | None
    coverage_floor: float | None
    footprints: Layer


@dataclass(frozen=True)
class PlanResult:
    """The units, and their measured coverage in percent of `vehicles`."""

    output: Layer
    coverage: float
    vehicles: int
    #: No plan within the same limits covers more. Only for swaps, exact, and with a report.
    upper_bound: float | None
    footprints: Layer


@dataclass(frozen=True)
class EvaluateResult:
    """The units and their contacts, the percent of `vehicles` covered, and one row a vehicle."""

    output: Layer
    coverage: float
    vehicles: int
    per_vehicle: Layer
    footprints: Layer


@dataclass(frozen=True)
class CompareResult:
    """The units of every strategy, and their coverage unit by unit up to twice the limit."""

    output: Layer
    curves: Layer
    vehicles: int
    upper_bound: float


@dataclass(frozen=True)
class ScheduleResult:
    """Each unit's position in each window, the moves between, and how each window went."""

    output: Layer
    moves: Layer
    windows: Layer
    #: Percent, over the vehicles of all the scored windows.
    coverage: float


@dataclass(frozen=True)
class RoadsResult:
    """The drivable roads, and their intersections."""

    output: Layer
    junctions: Layer


@dataclass(frozen=True)
class SimulateResult:
    """The simulated fixes."""

    output: Layer
