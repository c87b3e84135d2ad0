"""The tool that makes traffic from a GTFS timetable."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath
from ..base.settings.parameter import Heading, Parameter, Type
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer

TOOL = Tool(
    id="timetable",
    command="timetable",
    group=Group.PREPARE,
    title=tr("Traffic from a timetable"),
    about=(
        tr("Writes one day of a GTFS timetable as the GPS fixes that its buses would report."),
        tr(
            "Each run follows its shape at the speed of the timetable. To plan for all the lines "
            "of a feed, you can also give the feed itself as the trace files of any tool."
        ),
    ),
    example="GTFS=timetable.zip OUTPUT=runs.gpkg",
    keywords=tr_later("gtfs, bus, tram, transit, public transport, schedule, signal priority"),
    declared=(
        Parameter(
            "GTFS",
            Type.FILE,
            tr("GTFS feed"),
            tr("A zip file, or the folder that it was extracted to."),
            required=True,
        ),
        Parameter(
            "DATE",
            Type.TEXT,
            tr("Date"),
            tr("The service day, such as 2026-03-02. When empty: the busiest weekday."),
        ),
        Parameter(
            "LINES",
            Type.TEXT,
            tr("Lines"),
            tr("The names or the ids of routes, with commas between. When empty: all."),
        ),
        Parameter(
            "ROUTE_TYPES",
            Type.TEXT,
            tr("Route types"),
            tr(
                "Such as bus,tram or 3,0. The words are tram, subway, rail, bus, ferry, cable, "
                "lift, funicular, trolleybus and monorail. When empty: all."
            ),
        ),
        Parameter(
            "BY_BLOCK",
            Type.FLAG,
            tr("Count each bus as a vehicle"),
            tr("The runs of one block are one vehicle. Otherwise each run is one."),
            default=False,
            optional=True,
        ),
        shared.ROADS.but(
            help=tr(
                "Runs with no shape follow these from stop to stop. Runs that never come near them "
                "are left out."
            )
        ),
        SETTINGS["STUDY_AREA"].but(help=tr("Runs that never come near it are left out.")),
        *settings("ONEWAY_FIELD", "SPEED_FIELD", "KEEP_CLASSES"),
        SETTINGS["CRS"].but(label=tr("CRS of the fixes"), under=Heading.OTHER),
        Parameter(
            "OUTPUT",
            Type.POINTS_OUT,
            tr("Scheduled fixes"),
            tr("One point for each fix, with the vehicle, time, line, and source = scheduled."),
            required=True,
            style="fixes",
        ),
        Parameter("TRIPS", Type.FIGURE, tr("Runs"), tr("The runs of the day.")),
        Parameter(
            "LINE_COUNT", Type.FIGURE, tr("Lines"), tr("The lines that have a run that day.")
        ),
    ),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class TimetableResult:
    """What `timetable` returns."""

    output: Layer
    trips: int
    line_count: int


@TOOL.runs
def timetable(
    gtfs: FilePath,
    area: Area = Area(),  # noqa: B008
    *,
    date: str | None = None,
    lines: str | None = None,
    route_types: str | None = None,
    by_block: bool = False,
    feedback: Feedback = LOGGED,
) -> TimetableResult:
    """Give the fixes of one day of a GTFS feed."""
    from ..area.study_area import load_outline
    from ..paths.timetable import FeedSettings, timetable_layer

    wanted = FeedSettings(gtfs, str(date) if date else None, lines, route_types, by_block)
    day = wanted.read(load_outline(area, feedback), feedback.part(0, 0.6))
    fixes = timetable_layer(day, feedback.part(0.6, 0.9))
    return TimetableResult(fixes, len(day.runs), int(day.runs["line"].nunique()))
