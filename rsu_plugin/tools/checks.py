"""What is wrong with a tool's settings whatever the data holds, so that a dialog can say it first.

Nothing here looks into a layer or a file. The run applies each rule itself: it calls the public
functions of this file, or has the rule in the package that it belongs to.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Callable

from ..area.study_area import check_buildings
from ..area.zones.grid import cells_are_not_required, cells_have_no_costs
from ..area.zones.sites import sites_have_no_neighbours
from ..base.errors import InputError
from ..base.export_format import ExportFormat, format_of
from ..base.language import tr
from ..base.settings import (
    DEFAULT_EPSILON,
    DEFAULT_INTERVAL,
    DEFAULT_TIMEOUT,
    DEFAULT_WINDOW,
    MAX_EPSILON,
    MAX_TRIPS,
    Area,
    FilePath,
    Fill,
    Goal,
    Traces,
    check_number,
    level_of,
)
from ..base.strategy import Strategy
from ..fixes.columns import Named
from ..fixes.sources import check_sources
from ..fixes.time_filter import Period
from ..fixes.weights import Weighing
from ..outputs.aggregates import check_rasters
from ..outputs.handing_on.on_network import needs_network
from ..paths.build import needs_roads
from ..plan.plan import needs_traces
from .parameters.model import arguments_for


def check_settings(tool: Callable[..., object], values: Mapping[str, Any]) -> None:
    """Raise what calling the tool with these values is sure to raise.

    True may stand for a layer, a CRS, an extent or an output.
    """
    for rule in (_blocks, *_RULES[tool.__name__]):
        rule(**arguments_for(rule, values))


def check_privacy(traces: Traces, area: Area, goal: Goal, epsilon: float = DEFAULT_EPSILON) -> None:
    """Refuse what would break the guarantee of a private plan."""
    check_number("EPSILON", epsilon, most=MAX_EPSILON)
    if area.roads is None and area.grid is None and area.sites is None:
        raise InputError(
            tr(
                "A private plan needs ROADS, GRID or SITES, because a grid that is laid over the "
                "traces would show where they end."
            )
        )
    if traces.fill == Fill.ROADS:
        raise InputError(
            tr(
                "A private plan cannot follow the roads between fixes, because one vehicle's route "
                "would then depend on the others. Choose another option for FILL."
            )
        )
    if traces.max_stop is not None:
        raise InputError(
            tr(
                "A private plan cannot use MAX_STOP, because one trip would then decide where "
                "another ends. Leave it empty."
            )
        )
    if goal.target is not None or goal.budget is not None:
        raise InputError(
            tr("A private plan has no TARGET and no BUDGET. Give the number of UNITS.")
        )
    if level_of(goal) or Weighing.of(traces):
        raise InputError(
            tr(
                "A private plan takes no weights and no level of service, because its guarantee "
                "rests on counting each vehicle once. Leave WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, "
                "MIN_SHARE and MAX_WAIT empty."
            )
        )
    if goal.required_field or goal.min_spacing:
        raise InputError(
            tr(
                "A private plan takes no REQUIRED_FIELD and no MIN_SPACING. Give the sites that "
                "must have a unit as EXISTING."
            )
        )


def check_no_level(goal: Goal) -> None:
    """For the tools that have only aggregates."""
    if level_of(goal):
        raise InputError(
            tr(
                "MIN_CONTACT, MIN_SHARE and MAX_WAIT need the path of each vehicle, and aggregates "
                "hold only counts. Run Plan roadside units (rsu:plan) on the traces."
            )
        )


def check_road_coverage(area: Area, road_coverage: bool = False) -> None:
    """For the evaluation."""
    if road_coverage and area.roads is None:
        raise InputError(tr("ROAD_COVERAGE needs the roads. Set ROADS, or skip that output."))


def check_moves(window: float = DEFAULT_WINDOW, autonomy: float | None = None) -> None:
    """For mobile units."""
    check_number("WINDOW", window)
    check_number("AUTONOMY", autonomy or None)


def check_osm_source(
    place: str | None = None,
    extent: str | None = None,
    osm_file: FilePath | None = None,
    timeout: float = DEFAULT_TIMEOUT,
) -> None:
    """For OpenStreetMap."""
    check_number("TIMEOUT", timeout)
    if sum(map(bool, (place, extent or osm_file))) != 1:
        raise InputError(
            tr("Give one of PLACE, EXTENT and OSM_FILE, or else OSM_FILE with EXTENT.")
        )


def check_simulation(
    vehicles: int | None = None, interval: float = DEFAULT_INTERVAL, seed: int = 1
) -> None:
    """For simulated traffic."""
    check_number("VEHICLES", vehicles, most=MAX_TRIPS)
    check_number("INTERVAL", interval)
    check_number("SEED", seed, above=-1)


def check_spacing(spacing: float | None = None) -> None:
    """For sites along roads."""
    check_number("SPACING", spacing)


def check_network(chosen: ExportFormat | None, sumo_net: FilePath | None) -> None:
    """For an export. SUMO's own format can do without, if the units have no CRS."""
    if chosen in (ExportFormat.VEINS, ExportFormat.ARTERY) and not sumo_net:
        raise needs_network()


def _blocks(traces: Traces, area: Area, goal: Goal) -> None:
    """Each checks its own numbers as it is made."""


def _traces(traces: Traces, area: Area) -> None:
    check_sources(traces.trace_files, traces.traces, traces.encoding)
    Named.parse(traces.columns, traces.id_field, traces.time_field)
    Weighing.of(traces)
    Period.parse(traces.start, traces.end, traces.hours, traces.time_zone)
    if traces.fill == Fill.ROADS and area.roads is None:
        raise needs_roads()


def _zones(area: Area, goal: Goal, strategies: Sequence[int] = ()) -> None:
    """What only sites, or only cells, can do. For a level of service, a plan changes strategy."""
    check_buildings(area)
    if area.sites is None and goal.cost_field:
        raise cells_have_no_costs()
    if area.sites is None and goal.required_field:
        raise cells_are_not_required()
    is_adjacent = goal.strategy is Strategy.ADJACENT and not level_of(goal)
    if area.sites is not None and (is_adjacent or Strategy.ADJACENT in strategies):
        raise sites_have_no_neighbours()


def _rasters(
    area: Area,
    density: FilePath | None = None,
    migration: FilePath | None = None,
    min_count: int = 1,
) -> None:
    check_rasters(density, migration, min_count, on_sites=area.sites is not None)


def _no_traces(goal: Goal) -> None:
    check_no_level(goal)
    if goal.strategy.needs_visits:
        raise needs_traces(goal.strategy)


def _export(
    output: object = None,
    format: ExportFormat | None = None,  # noqa: A002
    sumo_net: FilePath | None = None,
) -> None:
    check_network(format_of(output, format) if isinstance(output, Path) else format, sumo_net)


_RULES: Mapping[str, tuple[Callable[..., None], ...]] = {
    "build_grid": (),
    "make_sites": (check_spacing,),
    "osm_roads": (check_osm_source,),
    "simulate": (check_simulation,),
    "plan": (_traces, _zones, _rasters),
    "plan_privately": (check_privacy, _traces, _zones),
    "schedule_mobile": (_traces, _zones, check_moves),
    "aggregate": (_traces, _zones, _rasters),
    "place": (_zones, _no_traces),
    "place_from_table": (_zones, _no_traces),
    "compare": (_traces, _zones),
    "evaluate": (_traces, check_road_coverage),
    "export": (_export,),
    "site_sheets": (),
}
