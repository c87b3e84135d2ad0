"""The rasters that a run writes, and the log of how much they reveal about single vehicles."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from ..area.study_area import StudyArea
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import FilePath, Traces
from ..files.writing.atomic_write import Staging
from ..flows.flows import Flows
from ..flows.rasters import GridFlows, check_migration_size, write_density, write_migration
from ..flows.rounds import Round, digest_of, without_covered
from ..visits.study import Study

#: The log counts the zones that have fewer vehicles than this.
FEW = 10
#: The settings that go into the rasters. Names of files and fields stay out.
_RECORDED = ("start", "end", "hours", "time_zone", "max_gap", "max_speed", "split_trips", "fill")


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
        area: StudyArea,
        staging: Staging,
    ) -> RasterOutputs:
        """Refuse what cannot be written, before any trace is read."""
        if migration and area.grid is not None:
            check_migration_size(area.grid)
        density_path, migration_path = (
            staging.path_for(path) if path else None for path in (density, migration)
        )
        return cls(density_path, migration_path, min_count)

    def write(self, study: Study, counted: Flows, traces: Traces, feedback: Feedback) -> None:
        """Write the rasters, and log how much they reveal."""
        if study.grid is None or not (self.density or self.migration):
            return
        flows = counted.published(self.min_count)
        source = GridFlows(study.grid, study.candidates.numbers, flows, study.candidates.in_area)
        settings = {name: getattr(traces, name) for name in _RECORDED}
        if traces.max_stop is not None:
            settings["max_stop"] = traces.max_stop
        if self.migration:
            write_migration(self.migration, source, settings, feedback)
        if self.density:
            write_density(self.density, source, settings)
        log_exposure(counted, self.min_count, feedback)


def flows_of_round(study: Study, covered: Array, feedback: Feedback) -> Flows:
    """Return the flows of the vehicles that pass none of these zones, with the total of all."""
    total = study.visits.vehicles
    left = without_covered(study.visits, study.candidates.index_of(covered))
    left.index(feedback.check)
    earlier = Round(total - left.vehicles, len(covered), digest_of(study.candidates.zones, covered))
    feedback.info(
        tr(
            "Vehicles left out because they pass a unit of COVERED_BY: {count:,} of {total:,} = "
            "{share:.2f} %.",
            count=earlier.left_out,
            total=total,
            share=100 * earlier.left_out / total,
        )
    )
    if left.vehicles:
        feedback.info(
            tr(
                "Subtracting one round from another shows the vehicles that were covered between "
                "them, even if they are fewer than MIN_COUNT."
            )
        )
    else:
        feedback.warn(all_covered())
    return replace(Flows.from_visits(left), vehicles=total, earlier=earlier)


def all_covered() -> str:
    """Return the warning for a round that has no vehicle left."""
    return tr("The earlier units cover every vehicle already. No further unit or round is needed.")


def log_exposure(counted: Flows, min_count: int, feedback: Feedback) -> None:
    """Log how many zones have few vehicles, whose routes the flows would reveal."""
    density = counted.density[counted.density > 0]
    few, blanked = int((density < FEW).sum()), int((density < min_count).sum())
    feedback.info(
        tr(
            "Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; hidden by "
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
                "MIN_COUNT before you share the outputs."
            )
        )
