"""The tool that turns traces into counts and flows, as rasters or as tables."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces
from ..base.settings.parameter import Heading, Parameter, Type
from .common import checks
from .common import parameters as shared
from .common.parameters import without
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


TOOL = Tool(
    id="aggregate",
    command="aggregate",
    group=Group.AGGREGATES,
    title=tr("Aggregate traces"),
    about=(
        tr(
            "Turns GPS traces into two rasters: the vehicles in each cell, and where they go from "
            "there."
        ),
        tr(
            "Place units from rasters needs nothing else, so the owner of the traces can share the "
            "rasters and keep the traces private. The rasters hold no ids or times, but a cell "
            "with few vehicles shows their routes. To hide such cells, raise the smallest count to "
            "publish."
        ),
        tr(
            "In the migration raster, each cell shows a small map of the whole grid. On a large "
            "grid, zoom in to see it."
        ),
        tr(
            "With candidate sites, it writes a count for each site and a table of flows in place "
            "of the rasters, for Place units from a flow table."
        ),
        tr(
            "For a better plan, work in rounds: place some of the units, and aggregate again "
            "without the vehicles that they cover. Three rounds come close to a plan from the "
            "traces."
        ),
    ),
    example="TRACE_FILES=fixes.csv GRID=grid.gpkg DENSITY=density.tif MIGRATION=migration.tif",
    keywords=tr_later(
        "gps, trajectories, floating car data, density, migration, flows, heatmap, raster, "
        "privacy, share, rounds"
    ),
    declared=(
        *shared.TRACES,
        *without(shared.AREA, "NAME_FIELD"),
        shared.MIN_COUNT.but(under=None),
        Parameter(
            "COVERED_BY",
            Type.POINTS,
            tr("Units of earlier rounds"),
            tr(
                "For planning in rounds: the units chosen so far. The vehicles that pass them are "
                "left out of the counts. Keep all other settings as in the first round."
            ),
            under=Heading.ROUNDS,
        ),
        shared.DENSITY.but(usual=True),
        shared.MIGRATION.but(usual=True),
        Parameter(
            "SITE_COUNTS",
            Type.POINTS_OUT,
            tr("Site counts"),
            tr("Only with sites: the distinct vehicles of each site, and the total vehicles."),
            usual=True,
            style="sites",
        ),
        Parameter(
            "FLOWS",
            Type.TABLE_OUT,
            tr("Flows"),
            tr(
                "Only with sites: for each pair of sites, the vehicles that pass one first and the "
                "other later."
            ),
            usual=True,
        ),
        shared.VEHICLES,
    ),
    checks=(checks.traces, checks.zones, checks.rasters),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class AggregateResult:
    """What `aggregate` returns."""

    vehicles: int
    site_counts: Layer | None = None
    flows: Layer | None = None


@TOOL.runs
def aggregate(
    traces: Traces,
    area: Area,
    *,
    density: FilePath | None = None,
    migration: FilePath | None = None,
    min_count: int = shared.MIN_COUNT.default,
    covered_by: LayerInput | None = None,
    feedback: Feedback = LOGGED,
) -> AggregateResult:
    """Count the vehicles in each zone, and between each pair of zones.

    For cells it writes the rasters that `place` reads. For sites it returns the tables that
    `place_from_table` reads.
    """
    from ..files.vector import load_layer
    from ..flows.flows import Flows
    from ..flows.rounds import covered_zones
    from ..flows.site_tables import flows_to_tables
    from ..outputs.aggregates import RasterOutputs, flows_of_round, log_exposure
    from .common.opening import begin

    with begin(TOOL, traces, area, Goal(existing=covered_by), feedback, writes_units=False) as run:
        rasters = RasterOutputs.prepare(density, migration, min_count, run.area, run.staging)
        units = None if run.goal.existing is None else load_layer(run.goal.existing)
        if units is not None and run.area.zones is not None:
            covered_zones(units, run.area.zones, feedback.muted())  # to refuse before the long work
        study = run.read(until=0.6)
        if units is None:
            counted = Flows.from_visits(study.visits)
        else:
            covered = covered_zones(units, study.candidates.zones, feedback)
            counted = flows_of_round(study, covered, feedback)
        rasters.write(study, counted, traces, feedback.part(0.6, 1))
        if run.area.sites is None:
            return AggregateResult(study.visits.vehicles)
        flows = counted.published(min_count)
        tables = flows_to_tables(run.area.sites, flows, study.candidates.in_area, feedback)
        log_exposure(counted, min_count, feedback)
        return AggregateResult(study.visits.vehicles, *tables)
