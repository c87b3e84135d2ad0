"""Two plans on the same vehicles: those that both cover, that one does, and that neither does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..area.positions import Positions
from ..area.study_area import StudyArea
from ..area.zones.grid import Grid
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import level_of
from ..geo.layer import Layer
from ..geo.projection import Extent, plane_of
from ..geo.shapes import Kind
from ..plan.units import Units
from ..visits.covered import CoverageRule
from ..visits.study import Study


@dataclass(frozen=True)
class Overlap:
    """For each counted vehicle, whether each of the two plans covers it."""

    ours: Array
    theirs: Array
    #: The other plan's coverage, in percent.
    coverage: float

    @classmethod
    def of(
        cls, study: Study, units: Units, other: Layer, area: StudyArea, feedback: Feedback
    ) -> Overlap:
        """Measure the other plan too. `area` is that plan's, with its own range or cells."""
        # Placing it refuses a plan with a CRS for traces with none, and the reverse.
        study.candidates.zones.plane.place(other, other.points())
        zones = area.among_buildings(feedback.muted()).zones or _cells_of(other, area, study)
        numbers = np.arange(len(other))
        if area.sites is None:
            numbers = Positions.in_zones(other, zones, feedback).numbers
        rule = CoverageRule.of(study, zones, numbers, level_of(units.task.goal))
        theirs = rule.covered(study, feedback)
        return cls(units.served, theirs, study.percent(theirs))

    @property
    def counts(self) -> tuple[int, int, int, int]:
        """The vehicles that both cover, only this plan, only the other, and neither."""
        ours, theirs = self.ours, self.theirs
        groups = (ours & theirs, ours & ~theirs, ~ours & theirs, ~ours & ~theirs)
        both, only_ours, only_theirs, neither = (int(group.sum()) for group in groups)
        return both, only_ours, only_theirs, neither

    @property
    def in_words(self) -> str:
        """The overlap as a message for the log."""
        return tr(
            "The other plan covers {coverage:.2f} %. Vehicles that both plans cover: {both:,}; "
            "only this one: {only_rsus:,}; only the other: {only_other:,}; neither: {neither:,}.",
            coverage=self.coverage,
            **dict(zip(("both", "only_rsus", "only_other", "neither"), self.counts)),
        )


def _cells_of(other: Layer, area: StudyArea, study: Study) -> Grid:
    """Return a grid for the other plan where no layer gives one, over the study's box if it can."""
    ours = study.candidates.zones
    plane = plane_of(other, Kind.POINT, area.wanted_crs) if area.wanted_crs else ours.plane
    if plane == ours.plane and study.grid is not None:
        return area.lattice(plane, study.grid.extent)
    return area.lattice(plane, Extent.of(*plane.place(other, other.points())).grown(1))
