"""Aggregate traces."""

from __future__ import annotations

from ..base.feedback import LOGGED, Feedback
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces
from ..files.vector import load_layer
from ..flows.flows import Flows
from ..flows.rounds import covered_zones
from ..flows.site_tables import flows_to_tables
from ..outputs.aggregates import RasterOutputs, flows_of_round, log_exposure
from .opening import begin, warn_of_weights
from .results import AggregateResult


def aggregate(
    traces: Traces,
    area: Area,
    *,
    density: FilePath | None = None,
    migration: FilePath | None = None,
    min_count: int = 1,
    covered_by: LayerInput | None = None,
    feedback: Feedback = LOGGED,
) -> AggregateResult:
    """Count the vehicles in each zone, and between each pair of zones.

    For cells it writes the rasters that `place` reads. For sites it returns the tables that
    `place_from_table` reads.

    Args:
        traces: Where the GPS fixes are, and how they are joined into paths.
        area: The study area and its zones: grid cells, or discs around candidate sites.
        density: The GeoTIFF to write with the vehicles of each cell. Not with sites. Default: not
            written.
        migration: The GeoTIFF to write with the flows between cells. Not with sites. Default: not
            written.
        min_count: Counts of fewer vehicles than this are given as 0. Default: 1, which hides
            nothing.
        covered_by: For a later round, the units so far, as points: a path, a GeoDataFrame or a
            `Layer`. The vehicles that pass them are left out of the counts. Place the next units
            with the same points as `Goal.existing`. Default: no vehicle is left out.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The number of vehicles, including those left out, and the two tables if the area has sites.

    Raises:
        InputError: An input or a setting cannot be used, rasters are asked for with sites, or
            `covered_by` was planned on another grid or with another range.
        LimitError: An input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    with begin(traces, area, Goal(existing=covered_by), feedback, writes_units=False) as run:
        warn_of_weights(traces, feedback)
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
