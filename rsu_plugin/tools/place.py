"""Place units from rasters."""

from __future__ import annotations

from pathlib import Path

from ..area.candidates import Candidates
from ..area.roads.loading import load_roads
from ..base.feedback import LOGGED, Feedback
from ..base.settings import Area, FilePath, Goal, LayerInput
from ..flows.raster_reading import read_flows
from ..plan.goal import checked
from .captions import Captions
from .from_aggregates import place_on_flows
from .results import PlaceResult


def place(
    density: FilePath,
    migration: FilePath,
    goal: Goal,
    *,
    roads: LayerInput | None = None,
    name_field: str | None = None,
    feedback: Feedback = LOGGED,
    keep_classes: str | None = None,
) -> PlaceResult:
    """Choose cells from the density and migration rasters, without the traces.

    Args:
        density: The density GeoTIFF that `aggregate` or `plan` wrote.
        migration: The migration GeoTIFF from the same run.
        goal: How many units to place. The strategy must be `FPF` (full projection of the flow),
            `FPF_PLUS`, `DENSEST` or `ADJACENT`. There can be no budget, required site or level of
            service. Rasters of a later round need their `covered_by` as `existing`.
        roads: Lines: a path, a GeoDataFrame or a `Layer`. Each unit is put on a road in its cell.
            Default: at the centre of its cell.
        name_field: The field of `roads` with the names of the streets, for the units' `street`.
            Default: guessed from the names of the fields.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.
        keep_classes: The classes of lines to keep although no car drives on them, such as
            `tram,busway`, or `all`. Default: none.

    Returns:
        The units in placement order, and their estimated coverage.

    Raises:
        InputError: An input or a setting cannot be used, the rasters were edited or are from
            different runs, the existing units are not those of the round, or the strategy needs
            traces.
        LimitError: An input is larger than a stated limit.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    goal = checked(goal, None, feedback)
    with read_flows(Path(density).expanduser(), Path(migration).expanduser()) as source:
        area = Area(roads, name_field=name_field, keep_classes=keep_classes)
        lines = load_roads(area, feedback, source.grid.plane)
        candidates = Candidates(source.grid, source.cells, lines, source.in_area)
        captions = Captions.of(goal, DENSITY=density, MIGRATION=migration, ROADS=roads)
        return place_on_flows(source.flows, candidates, goal, captions, feedback)
