"""The checks that several tools share. They open no data, so a dialog can apply them first."""

from __future__ import annotations

from collections.abc import Sequence

from ...base.errors import InputError
from ...base.language import tr, tr_later
from ...base.settings import Area, FilePath, Fill, Goal, Traces, level_of
from ...base.strategy import Strategy

CELLS_HAVE_NO_COSTS = tr_later(
    "COST_FIELD is a field of SITES, and cells have no costs. Plan on sites."
)
CELLS_ARE_NOT_REQUIRED = tr_later(
    "REQUIRED_FIELD is a field of SITES. Plan on sites, or give the places that must have a unit "
    "as EXISTING."
)


def traces(traces: Traces, area: Area, in_dialog: bool) -> None:
    """Refuse settings with which no traces can be read."""
    from ...fixes.columns.roles import NamedRoles
    from ...fixes.sources import check_sources
    from ...fixes.times.period import Period
    from ...fixes.weights import WeightSettings

    if in_dialog:  # a run looks for the files itself, once it has checked the layers
        check_sources(traces.trace_files, traces.traces, traces.encoding)
    NamedRoles.parse(traces.columns, traces.id_field, traces.time_field)
    WeightSettings.of(traces)
    Period.parse(traces.start, traces.end, traces.hours, traces.time_zone)
    if traces.fill == Fill.ROADS and area.roads is None:
        raise InputError(
            tr("Paths along roads need a road layer. Set ROADS, or choose another option for FILL.")
        )


def zones(area: Area, goal: Goal | None = None, strategies: Sequence[int] | None = None) -> None:
    """Refuse settings that need sites when the zones are cells, and the reverse."""
    from ...area.study_area import check_buildings
    from ...area.zones.sites import sites_have_no_neighbours

    goal = goal or Goal()
    check_buildings(area)
    if area.sites is None and goal.cost_field:
        raise InputError(tr(CELLS_HAVE_NO_COSTS))
    if area.sites is None and goal.required_field:
        raise InputError(tr(CELLS_ARE_NOT_REQUIRED))
    # For a level of service, a plan changes strategy.
    is_adjacent = goal.strategy is Strategy.ADJACENT and not level_of(goal)
    if area.sites is not None and (is_adjacent or Strategy.ADJACENT in (strategies or ())):
        raise sites_have_no_neighbours()


def rasters(area: Area, density: FilePath | None = None, migration: FilePath | None = None) -> None:
    """Refuse raster outputs when the zones are sites."""
    if area.sites is not None and (density or migration):
        raise InputError(
            tr(
                "Rasters need grid cells, and cannot be written with SITES. For sites, use "
                "Aggregate traces to write SITE_COUNTS and FLOWS."
            )
        )


def folds(folds: int | None = None) -> None:
    """Refuse one fold, which leaves no vehicle to plan on."""
    if folds == 1:
        raise InputError(tr("FOLDS is 1. Give 2 or more, or 0 for no expected coverage."))
