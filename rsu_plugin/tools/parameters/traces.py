"""The traces block."""

from ...base.language import tr
from ...base.settings import Traces
from .headings import Heading
from .model import Parameter, Type

TRACES = (
    Parameter(
        "TRACES",
        Type.TRACES,
        tr("GPS traces"),
        tr(
            "A point layer of GPS positions (fixes), or a line layer of paths. Any CRS and any row "
            "order will work. Give this or the trace files."
        ),
    ),
    Parameter(
        "TRACE_FILES",
        Type.FILE,
        tr("Trace files (or a folder or pattern)"),
        tr(
            "Read without loading into QGIS: delimited text, xlsx, Parquet, GeoPackage, JSON, GPX, "
            "KML, NMEA, or the output of SUMO, Vissim or ns-2, plain or compressed. Type a folder, "
            "or a pattern such as traces/*.csv."
        ),
    ),
    Parameter(
        "ID_FIELD",
        Type.FIELD,
        tr("Vehicle id field"),
        tr(
            "The field that identifies each vehicle. When empty it is guessed from the names, and "
            "the log says which."
        ),
        parent="TRACES",
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "TIME_FIELD",
        Type.FIELD,
        tr("Time field"),
        tr(
            "The field with each fix's time. When empty it is guessed from the names, and the log "
            "says which."
        ),
        parent="TRACES",
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "COLUMNS",
        Type.TEXT,
        tr("Columns"),
        tr(
            "Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 "
            "(y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes "
            "each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x "
            "and y; unit=ft or unit=1e-7 gives the unit of the coordinates."
        ),
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "TRACE_CRS",
        Type.CRS,
        tr("CRS of the traces"),
        tr("Needed when neither the format nor the names of the columns say it."),
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "SUMO_NET",
        Type.FILE,
        tr("SUMO network"),
        tr(
            "The .net.xml file whose offset and projection put a simulation's network coordinates "
            "on the map."
        ),
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "TIME_FORMAT",
        Type.TEXT,
        tr("Time format"),
        tr(
            "Needed only when times are unusual or ambiguous: a pattern such as %d/%m/%Y "
            "%H:%M:%S, or the unit of numbers (s, ms, us, ns, min, h, or days as a spreadsheet "
            "counts them)."
        ),
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "ENCODING",
        Type.TEXT,
        tr("Text encoding"),
        tr(
            "The code page of trace files that are not Unicode, such as gbk, shift_jis or cp1251. "
            "When empty: Unicode, or else Western European."
        ),
        advanced=True,
        heading=Heading.READING,
    ),
    Parameter(
        "START",
        Type.TEXT,
        tr("Start time"),
        tr("Use fixes from this time on, for example 2026-03-02 07:00."),
        advanced=True,
        heading=Heading.TIME,
    ),
    Parameter(
        "END",
        Type.TEXT,
        tr("End time"),
        tr("Use fixes before this time. The time itself is not included."),
        advanced=True,
        heading=Heading.TIME,
    ),
    Parameter(
        "HOURS",
        Type.TEXT,
        tr("Hours of the day"),
        tr(
            "Use only these hours of every day, for example 7-9,16:30-19. A period may cross "
            "midnight, as in 22-2."
        ),
        advanced=True,
        heading=Heading.TIME,
    ),
    Parameter(
        "TIME_ZONE",
        Type.TEXT,
        tr("Time zone"),
        tr(
            "An IANA name such as Europe/Rome, for the start, the end and the hours. When empty, "
            "times are used as they are written in the data."
        ),
        advanced=True,
        heading=Heading.TIME,
    ),
    Parameter(
        "MAX_GAP",
        Type.NUMBER,
        tr("Longest gap to join (s)"),
        tr("Two fixes are not joined into a path if more time than this passes between them."),
        default=Traces.max_gap,
        minimum=0,
        advanced=True,
        heading=Heading.PATHS,
    ),
    Parameter(
        "MAX_SPEED",
        Type.NUMBER,
        tr("Maximum speed (km/h)"),
        tr(
            "Two fixes are not joined if the speed between them is higher than this. A single fix "
            "that jumps away from the path is dropped."
        ),
        default=Traces.max_speed,
        minimum=0,
        advanced=True,
        heading=Heading.PATHS,
    ),
    Parameter(
        "SPLIT_TRIPS",
        Type.FLAG,
        tr("Count each trip as a vehicle"),
        tr(
            "After a pause longer than the longest gap, a vehicle is counted as a new one. Use "
            "this for fleets that are tracked for days."
        ),
        default=False,
        advanced=True,
        heading=Heading.PATHS,
    ),
    Parameter(
        "MAX_STOP",
        Type.NUMBER,
        tr("Longest stop within a trip (s)"),
        tr(
            "When each trip counts as a vehicle: standing within 50 m for longer than this ends a "
            "trip, and the stop is in no trip. Use this for trackers that keep reporting while "
            "they are parked, for example with 600."
        ),
        minimum=0,
        advanced=True,
        heading=Heading.PATHS,
    ),
    Parameter(
        "FILL",
        Type.CHOICE,
        tr("Between fixes"),
        tr(
            "How the path between two fixes is drawn. Choose Along roads if vehicles report only "
            "every minute or two. It needs the roads."
        ),
        default=0,
        options=(tr("Straight lines"), tr("Nothing: the fixes alone"), tr("Along roads")),
        advanced=True,
        heading=Heading.PATHS,
    ),
    Parameter(
        "SCHEDULER",
        Type.TEXT,
        tr("Dask scheduler"),
        tr(
            "The address of a Dask scheduler, such as tcp://127.0.0.1:8786, whose workers see the "
            "trace files under the same path. When empty, this machine does the work."
        ),
        advanced=True,
        heading=Heading.LARGE,
    ),
    Parameter(
        "TEMP_FOLDER",
        Type.FOLDER,
        tr("Temporary folder"),
        tr(
            "Where traces of over 12 million fixes wait during the run, at up to 24 bytes a fix. "
            "Nothing is left in it, and a cluster does not use it. When empty: the system's "
            "temporary folder."
        ),
        advanced=True,
        heading=Heading.LARGE,
    ),
)
