"""Aggregate traces."""

from __future__ import annotations

from ..base.feedback import LOGGED, Feedback
from ..base.settings import Area, FilePath, Traces
from ..flows.flows import Flows
from ..flows.site_tables import flows_to_tables
from ..outputs.aggregates import RasterOutputs, log_exposure
from .opening import begin
from .results import AggregateResult


def aggregate(
    traces: Traces,
    area: Area,
    *,
    density: FilePath | None = None,
    migration: FilePath | None = None,
    min_count: int = 1,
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
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The number of vehicles, and the two tables if the area has sites.

    Raises:
        InputError: An input or a setting cannot be used, or rasters are asked for with sites.
        LimitError: An input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    with begin(traces, area, None, feedback) as run:
        rasters = RasterOutputs.prepare(density, migration, min_count, run.area, run.staging)
        study = run.read(until=0.6)
        rasters.write(study, traces, feedback.part(0.6, 1))
        if run.area.sites is None:
            return AggregateResult(study.visits.vehicles)
        flows = Flows.from_visits(study.visits).published(min_count)
        tables = flows_to_tables(run.area.sites, flows, study.candidates.in_area, feedback)
        log_exposure(study, min_count, feedback)
        return AggregateResult(study.visits.vehicles, *tables)
