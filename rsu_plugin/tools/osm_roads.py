"""The tool that gets roads, junctions and buildings from OpenStreetMap."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Callable

from ..base.addresses import NOMINATIM, OVERPASS
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import FilePath
from ..base.settings.parameter import Heading, Parameter, Type
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


def _check_source(place: object = None, extent: object = None, osm_file: object = None) -> None:
    if sum(map(bool, (place, extent or osm_file))) != 1:
        raise InputError(
            tr("Give one of PLACE, EXTENT and OSM_FILE, or else OSM_FILE with EXTENT.")
        )


TOOL = Tool(
    id="osmroads",
    command="osm-roads",
    group=Group.PREPARE,
    title=tr("Roads from OpenStreetMap"),
    about=(
        tr(
            "Gets the drivable roads of a place, an extent, or an .osm or .osm.pbf file, one point "
            "for each intersection, and the buildings if you ask for them."
        ),
        tr(
            "The junctions are ready to be candidate sites; filter them by signal = 1 to keep "
            "those with traffic lights. A download uses the proxy settings of QGIS."
        ),
        tr("The data is by OpenStreetMap contributors, under the Open Database License."),
    ),
    example="PLACE=Luxembourg OUTPUT=osm_roads.gpkg JUNCTIONS=junctions.gpkg",
    keywords=tr_later(
        "openstreetmap, osm, pbf, download, streets, network, intersections, traffic signals, "
        "traffic lights, buildings"
    ),
    declared=(
        Parameter(
            "PLACE",
            Type.TEXT,
            tr("Place"),
            tr("The name of a town or district, such as Esch-sur-Alzette, Luxembourg."),
        ),
        Parameter(
            "EXTENT",
            Type.EXTENT,
            tr("Extent"),
            tr(
                "A box, written as west,east,south,north. With a file, only this part of it is "
                "read."
            ),
        ),
        Parameter(
            "OSM_FILE",
            Type.FILE,
            tr("OSM file"),
            tr("An .osm.pbf file, or OpenStreetMap XML, plain or compressed. It needs no network."),
        ),
        Parameter(
            "NOMINATIM_URL",
            Type.TEXT,
            tr("Nominatim server"),
            tr("The server that finds the place."),
            default=NOMINATIM,
            under=Heading.DOWNLOAD,
        ),
        Parameter(
            "OVERPASS_URL",
            Type.TEXT,
            tr("Overpass server"),
            tr("The server that gives the roads, without /interpreter at the end."),
            default=OVERPASS,
            under=Heading.DOWNLOAD,
        ),
        Parameter(
            "TIMEOUT",
            Type.NUMBER,
            tr("Time limit (s)"),
            tr("How long the whole download may take."),
            default=180.0,
            minimum=0,
            under=Heading.DOWNLOAD,
        ),
        Parameter(
            "CACHE_FOLDER",
            Type.FILE,
            tr("Cache folder"),
            tr(
                "Where downloads are kept. Delete its files to download again. In QGIS the "
                "default is cache/rsu_planner in the user profile."
            ),
            under=Heading.DOWNLOAD,
        ),
        Parameter(
            "OUTPUT",
            Type.LINES_OUT,
            tr("Roads"),
            tr("The drivable roads, with class, name, one-way, speed, road number and lanes."),
            required=True,
            style="roads",
        ),
        Parameter(
            "JUNCTIONS",
            Type.POINTS_OUT,
            tr("Junctions"),
            tr("One point for each intersection, with signal = 1 where it has traffic lights."),
            usual=True,
            style="junctions",
        ),
        Parameter(
            "BUILDINGS",
            Type.POLYGONS_OUT,
            tr("Buildings"),
            tr(
                "The outlines of the buildings, with their courtyards. They make a download far "
                "larger."
            ),
            style="buildings",
        ),
    ),
    checks=(_check_source,),
    in_python={
        "extent": 'A box in degrees, as `"west,east,south,north"`.',
        "cache_folder": "Where the servers' answers are kept for the next run. Default: nowhere.",
        "proxy_for": 'Takes an address and gives its proxy: a URL, `""` for no proxy, or None for '
        "the system's. Default: always the system's.",
        "buildings": "Whether to get the buildings too. Default: False.",
    },
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class RoadsResult:
    """What `osm_roads` returns."""

    output: Layer
    junctions: Layer
    buildings: Layer | None = None


@TOOL.runs
def osm_roads(
    *,
    place: str | None = None,
    extent: str | None = None,
    osm_file: FilePath | None = None,
    nominatim_url: str = NOMINATIM,
    overpass_url: str = OVERPASS,
    timeout: float = TOOL.takes["TIMEOUT"].default,
    cache_folder: FilePath | None = None,
    proxy_for: Callable[[str], str | None] = lambda _address: None,
    buildings: bool = False,
    feedback: Feedback = LOGGED,
) -> RoadsResult:
    """Get the drivable roads, their intersections and the buildings from OpenStreetMap.

    Give one of `place`, `extent` and `osm_file`; or `osm_file` with `extent`, which clips it.
    """
    from ..roads.osm.buildings import building_layer
    from ..roads.osm.download import download
    from ..roads.osm.layers import junction_layer, road_layer
    from ..roads.osm.osm_file import read_osm_file
    from ..roads.osm.outline import parse_extent
    from ..roads.osm.servers import Servers

    reading = feedback.part(0, 0.8)
    if osm_file:
        extract = read_osm_file(
            osm_file, parse_extent(extent) if extent else None, buildings, reading
        )
    else:
        servers = Servers(
            nominatim_url,
            overpass_url,
            timeout,
            Path(cache_folder).expanduser() if cache_folder else None,
            proxy_for,
        )
        extract = download(place or parse_extent(str(extent)), servers, buildings, reading)
    roads = road_layer(extract, None, feedback)
    junctions = junction_layer(roads, extract, feedback)
    built = building_layer(extract, feedback.part(0.85, 1)) if buildings else None
    return RoadsResult(roads, junctions, built)
