"""Aggregate traces."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..area.study_area import Layout, lay_out
from ..area.zones.grid import Grid
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Traces, check_number
from ..files.atomic_write import Staging, staged
from ..flows.flows import Flows
from ..flows.rasters import GridFlows, check_migration_size, write_density, write_migration
from ..flows.site_tables import flows_to_tables
from ..geo.layer import Layer
from ..visits.study import Study, open_study

#: Fewer vehicles than this in a cell are worth a word in the log.
FEW = 10
#: The settings that go into the rasters. Names of files and fields stay out.
_RECORDED = ("start", "end", "hours", "time_zone", "max_gap", "max_speed", "split_trips", "fill")


@dataclass(frozen=True)
class AggregateResult:
    """The number of distinct vehicles, and for sites the two tables that stand for the rasters."""

    vehicles: int
    site_counts: Layer | None = None
    flows: Layer | None = None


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
    layout = lay_out(area, feedback)
    with staged(traces, area) as staging:
        rasters = RasterOutputs.prepare(density, migration, min_count, layout, staging)
        with open_study(traces, area, layout, feedback.part(0, 0.6)) as study:
            rasters.write(study, traces, feedback.part(0.6, 1))
            if layout.sites is None:
                return AggregateResult(study.visits.vehicles)
            tables = flows_to_tables(
                layout.sites, Flows.from_visits(study.visits), min_count, feedback
            )
            log_exposure(study, min_count, feedback)
            return AggregateResult(study.visits.vehicles, *tables)


@dataclass(frozen=True)
class RasterOutputs:
    """The rasters that a run is to write."""

    density: Path | None
    migration: Path | None
    min_count: int

    @classmethod
    def prepare(
        cls,
        density: FilePath | None,
        migration: FilePath | None,
        min_count: int,
        layout: Layout,
        staging: Staging,
    ) -> RasterOutputs:
        """Refuse what cannot be written, before any trace is read."""
        check_number("MIN_COUNT", min_count)
        if layout.sites is not None and (density or migration):
            raise InputError(
                tr(
                    "Rasters are of cells, not of SITES. Aggregate traces writes SITE_COUNTS and "
                    "FLOWS for sites."
                )
            )
        if migration and layout.grid is not None:
            check_migration_size(layout.grid)
        density_path, migration_path = (
            staging.path_for(it) if it else None for it in (density, migration)
        )
        return cls(density_path, migration_path, min_count)

    def write(self, study: Study, traces: Traces, feedback: Feedback) -> None:
        """Write them, and say how much they give away."""
        grid = study.candidates.zones
        if not isinstance(grid, Grid) or not (self.density or self.migration):
            return
        source = GridFlows(grid, study.candidates.numbers, Flows.from_visits(study.visits))
        settings = {name: getattr(traces, name) for name in _RECORDED}
        if self.migration:
            write_migration(self.migration, source, self.min_count, settings, feedback)
        if self.density:
            write_density(self.density, source, self.min_count, settings)
        log_exposure(study, self.min_count, feedback)


def log_exposure(study: Study, min_count: int, feedback: Feedback) -> None:
    """Say how many zones rest on few vehicles."""
    density = study.visits.density[study.visits.density > 0]
    few, blanked = int((density < FEW).sum()), int((density < min_count).sum())
    feedback.info(
        tr(
            "Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; blanked by "
            "MIN_COUNT: {blanked:,}.",
            count=len(density),
            limit=FEW,
            few=few,
            blanked=blanked,
        )
    )
    if few > blanked:
        feedback.info(
            tr(
                "The flows of a zone with few vehicles show where those vehicles drove. Raise "
                "MIN_COUNT before you hand the outputs on."
            )
        )
