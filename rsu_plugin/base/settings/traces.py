"""The settings that say where the fixes are, and how they become paths."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..errors import InputError
from ..language import tr
from .inputs import FilePath, LayerInput
from .parameter import Heading, Settings, Type, block, setting

#: The most trips that are simulated.
MAX_TRIPS = 5_000_000


class Fill(IntEnum):
    """What a vehicle is taken to do between two fixes.

    Attributes:
        STRAIGHT: It drives in a straight line. This is the default.
        NONE: Nothing is assumed: it visits only the zones in which it has a fix.
        ROADS: It follows a route along `Area.roads`. For fixes that are a minute or more apart.
    """

    STRAIGHT = 0
    NONE = 1
    ROADS = 2


@block
@dataclass(frozen=True)
class Traces(Settings):
    """Where the fixes are, and how they become paths. Give `trace_files` or `traces`.

    A layer is a path, a GeoDataFrame, a DataFrame or a `Layer`. Empty is None.
    """

    trace_files: FilePath | None = setting(
        Type.FILE,
        tr("Trace files (or a folder or pattern)"),
        tr(
            "Read without loading into QGIS: delimited text, xlsx, Parquet, GeoPackage, JSON, GPX, "
            "KML, NMEA, or the output of SUMO, Vissim or ns-2, plain or compressed; or a GTFS "
            "timetable. Type a folder, or a pattern such as traces/*.csv."
        ),
    )
    traces: LayerInput | None = setting(
        Type.TRACES,
        tr("GPS traces"),
        tr(
            "A point layer of GPS positions (fixes), or a line layer of paths. Any CRS and any row "
            "order will work. Give this or the trace files."
        ),
    )
    id_field: str | None = setting(
        Type.FIELD,
        tr("Vehicle id field"),
        tr(
            "The field that identifies each vehicle. When empty it is guessed from the names, and "
            "the log says which."
        ),
        parent="TRACES",
        under=Heading.READING,
    )
    time_field: str | None = setting(
        Type.FIELD,
        tr("Time field"),
        tr(
            "The field with each fix's time. When empty it is guessed from the names, and the log "
            "says which."
        ),
        parent="TRACES",
        under=Heading.READING,
    )
    columns: str | None = setting(
        Type.TEXT,
        tr("Columns"),
        tr(
            "Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 "
            "(y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes "
            "each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x "
            "and y; unit=ft or unit=1e-7 gives the unit of the coordinates."
        ),
        under=Heading.READING,
    )
    trace_crs: str | None = setting(
        Type.CRS,
        tr("CRS of the traces"),
        tr("Needed when neither the format nor the names of the columns say it."),
        under=Heading.READING,
    )
    sumo_net: FilePath | None = setting(
        Type.FILE,
        tr("SUMO network"),
        tr(
            "The .net.xml file whose offset and projection put a simulation's network coordinates "
            "on the map."
        ),
        under=Heading.READING,
    )
    time_format: str | None = setting(
        Type.TEXT,
        tr("Time format"),
        tr(
            "Needed only when times are unusual or ambiguous: a pattern such as %d/%m/%Y "
            "%H:%M:%S, or the unit of numbers (s, ms, us, ns, min, h, or days as a spreadsheet "
            "counts them)."
        ),
        under=Heading.READING,
    )
    start: str | None = setting(
        Type.TEXT,
        tr("Start time"),
        tr("Use fixes from this time on, for example 2026-03-02 07:00."),
        under=Heading.TIME,
    )
    end: str | None = setting(
        Type.TEXT,
        tr("End time"),
        tr("Use fixes before this time. The time itself is not included."),
        under=Heading.TIME,
    )
    hours: str | None = setting(
        Type.TEXT,
        tr("Hours of the day"),
        tr(
            "Use only these hours of every day, for example 7-9,16:30-19. A period may cross "
            "midnight, as in 22-2."
        ),
        under=Heading.TIME,
    )
    time_zone: str | None = setting(
        Type.TEXT,
        tr("Time zone"),
        tr(
            "An IANA name such as Europe/Rome, for the start, the end and the hours. When empty, "
            "times are used as they are written in the data."
        ),
        under=Heading.TIME,
    )
    max_gap: float = setting(
        Type.NUMBER,
        tr("Longest gap to join (s)"),
        tr("Two fixes are not joined into a path if more time than this passes between them."),
        default=300.0,
        minimum=0,
        under=Heading.PATHS,
    )
    max_speed: float = setting(
        Type.NUMBER,
        tr("Maximum speed (km/h)"),
        tr(
            "Two fixes are not joined if the speed between them is higher than this. A single fix "
            "that jumps away from the path is dropped."
        ),
        default=250.0,
        minimum=0,
        under=Heading.PATHS,
    )
    split_trips: bool = setting(
        Type.FLAG,
        tr("Count each trip as a vehicle"),
        tr(
            "After a pause longer than the longest gap, a vehicle is counted as a new one. Use "
            "this for fleets that are tracked for days."
        ),
        default=False,
        under=Heading.PATHS,
    )
    fill: Fill = setting(
        Type.CHOICE,
        tr("Between fixes"),
        tr(
            "How the path between two fixes is drawn. Choose Along roads if vehicles report only "
            "every minute or two. It needs the roads."
        ),
        default=Fill.STRAIGHT,
        choices=Fill,
        options=(tr("Straight lines"), tr("Nothing: the fixes alone"), tr("Along roads")),
        under=Heading.PATHS,
    )
    scheduler: str | None = setting(
        Type.TEXT,
        tr("Dask scheduler"),
        tr(
            "The address of a Dask scheduler, such as tcp://127.0.0.1:8786, whose workers see the "
            "trace files under the same path. When empty, this machine does the work."
        ),
        under=Heading.LARGE,
    )
    encoding: str | None = setting(
        Type.TEXT,
        tr("Text encoding"),
        tr(
            "The code page of trace files that are not Unicode, such as gbk, shift_jis or cp1251. "
            "When empty: Unicode, or else Western European."
        ),
        under=Heading.READING,
    )
    max_stop: float | None = setting(
        Type.NUMBER,
        tr("Longest stop within a trip (s)"),
        tr(
            "When each trip counts as a vehicle: standing within 50 m for longer than this ends a "
            "trip, and the stop is in no trip. Use this for trackers that keep reporting while "
            "they are parked, for example with 600."
        ),
        minimum=0,
        under=Heading.PATHS,
    )
    weight_field: str | None = setting(
        Type.FIELD,
        tr("Weight or class field"),
        tr(
            "The field of the traces with each vehicle's weight, or with its class. Coverage is "
            "then by weight. For trace files, you can also add weight=name to the columns."
        ),
        parent="TRACES",
        under=Heading.SERVICE,
    )
    weights: str | None = setting(
        Type.TEXT,
        tr("Weights of the classes"),
        tr(
            "For example bus=5,truck=3. Other classes weigh 1. Leave it empty if the field holds "
            "the weights themselves."
        ),
        under=Heading.SERVICE,
    )
    temp_folder: FilePath | None = setting(
        Type.FOLDER,
        tr("Temporary folder"),
        tr(
            "Where traces of over 12 million fixes wait during the run, at up to 24 bytes a fix. "
            "Nothing is left in it, and a cluster does not use it. When empty: the system's "
            "temporary folder."
        ),
        under=Heading.LARGE,
    )
    group_field: str | None = setting(
        Type.FIELD,
        tr("Group field"),
        tr(
            "The field of the traces with each vehicle's line, operator or class. You then get the "
            "coverage of each group. For a timetable it is the line."
        ),
        parent="TRACES",
        under=Heading.SERVICE,
    )

    def __post_init__(self) -> None:
        """Refuse a number that is out of its range, and `max_stop` without `split_trips`."""
        super().__post_init__()
        if self.max_stop is not None and not self.split_trips:
            raise InputError(
                tr("MAX_STOP says where a trip ends. Turn on SPLIT_TRIPS, or leave MAX_STOP empty.")
            )
