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
    """Count the vehicles in each zone and between zones, and write the rasters asked for."""
    with begin(traces, area, None, feedback) as run:
        rasters = RasterOutputs.prepare(density, migration, min_count, run.area, run.staging)
        study = run.read(until=0.6)
        rasters.write(study, traces, feedback.part(0.6, 1))
        if run.area.sites is None:
            return AggregateResult(study.visits.vehicles)
        flows = Flows.from_visits(study.visits).published(min_count)
        tables = flows_to_tables(run.area.sites, flows, feedback)
        log_exposure(study, min_count, feedback)
        return AggregateResult(study.visits.vehicles, *tables)
