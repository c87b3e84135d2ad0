"""The tool that makes candidate sites from roads."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, RoadsInput
from ..base.settings.parameter import Parameter, Type
from .common import parameters as shared
from .common.parameters import SETTINGS
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


TOOL = Tool(
    id="makesites",
    command="make-sites",
    group=Group.PREPARE,
    title=tr("Make sites from roads"),
    about=(
        tr(
            "Makes candidate sites from any road layer: one at each intersection, and more along "
            "the roads if you set a spacing."
        ),
        tr(
            "A bridge gets no site. A roundabout, or a crossing of dual carriageways, is one "
            "site. Where the lines share no vertices, bridges are known from the fields bridge, "
            "tunnel and layer, or from Z values."
        ),
    ),
    example="ROADS=roads.gpkg SPACING=300 OUTPUT=sites.gpkg",
    keywords=tr_later(
        "sites, candidates, intersections, junctions, poles, points along roads, spacing"
    ),
    declared=(
        shared.ROADS.but(
            required=True,
            help=tr("Any line layer. Its lines need not be split at junctions."),
        ),
        Parameter(
            "SPACING",
            Type.NUMBER,
            tr("Spacing along roads (m)"),
            tr(
                "Adds sites along the roads, so that none is further than this from the next. When "
                "empty: intersections only."
            ),
            minimum=0,
        ),
        SETTINGS["KEEP_CLASSES"],
        Parameter(
            "OUTPUT",
            Type.POINTS_OUT,
            tr("Sites"),
            tr("One point for each site, with its site_id, and kind = intersection or road."),
            required=True,
            style="made_sites",
        ),
    ),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class SitesResult:
    """What `make_sites` returns."""

    output: Layer


@TOOL.runs
def make_sites(
    roads: RoadsInput,
    *,
    spacing: float | None = None,
    feedback: Feedback = LOGGED,
    keep_classes: str | None = None,
) -> SitesResult:
    """Make candidate sites from any road layer: its intersections, and points along its roads.

    A bridge is no intersection. A roundabout, or a crossing of dual carriageways, is one.
    """
    import numpy as np
    import pandas as pd

    from ..geo.layer import Layer
    from ..geo.projection import known_crs
    from ..geo.shapes import Shapes
    from ..roads.intersections import Intersections
    from ..roads.joining import join_roads
    from ..roads.loading import load_roads
    from ..roads.stretches import Stretches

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
