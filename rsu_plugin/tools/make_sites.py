"""Make sites."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..area.roads.intersections import Intersections
from ..area.roads.joining import join_roads
from ..area.roads.loading import load_roads
from ..area.roads.stretches import Stretches
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, LayerInput
from ..geo.layer import Layer
from ..geo.projection import known_crs
from ..geo.shapes import Shapes
from .checks import check_spacing
from .results import SitesResult


def make_sites(
    roads: LayerInput,
    *,
    spacing: float | None = None,
    feedback: Feedback = LOGGED,
    keep_classes: str | None = None,
) -> SitesResult:
    """Make candidate sites from any road layer: its intersections, and points along its roads.

    A bridge is no intersection. A roundabout, or a crossing of dual carriageways, is one.

    Args:
        roads: Lines in any CRS: a path, a GeoDataFrame or a `Layer`.
        spacing: The longest distance from one site to the next along a road, in metres. Default:
            intersections only.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.
        keep_classes: The classes of lines to keep although no car drives on them, such as
            `tram,busway`, or `all`. Default: none.

    Returns:
        The sites, in the CRS of the roads, which can be given to other tools as `Area.sites`.

    Raises:
        InputError: The roads cannot be read, or they have no intersection and `spacing` is not set.
        LimitError: There would be too many sites.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    check_spacing(spacing)
    lines = load_roads(Area(roads, keep_classes=keep_classes), feedback)
    if lines is None:
        raise InputError(tr("Sites are made from roads. Give ROADS."))
    layer, plane = lines.layer, lines.plane
    found = Intersections.of(Stretches.of(join_roads(lines, feedback.part(0, 0.8))))
    feedback.step(0.9)
    crossings = found.places
    between = crossings[:0] if spacing is None else found.places_between(spacing)
    places = np.append(crossings, between)
    if not len(places):
        raise InputError(
            tr(
                'The roads of "{name}" have no intersection. Set SPACING to get sites along them.',
                name=layer.name,
            )
        )
    feedback.info(
        tr(
            "Sites at intersections: {crossings:,}; along the roads: {between:,}.",
            crossings=len(crossings),
            between=len(between),
        )
    )
    table = pd.DataFrame(
        {
            "site_id": np.arange(1, len(places) + 1, dtype=np.int64),
            "kind": ["intersection"] * len(crossings) + ["road"] * len(between),
        }
    )
    points = Shapes.points(*plane.into(layer, places.real, places.imag))
    return SitesResult(Layer(tr("Sites"), table, points, known_crs(layer.crs), layer.note))
