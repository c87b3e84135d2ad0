"""Roads from OpenStreetMap."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from ..area.osm.buildings import building_layer
from ..area.osm.download import download
from ..area.osm.layers import junction_layer, road_layer
from ..area.osm.osm_file import read_osm_file
from ..area.osm.servers import Servers
from ..base.addresses import NOMINATIM, OVERPASS
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import DEFAULT_TIMEOUT, FilePath
from ..geo.projection import Extent
from .checks import check_osm_source
from .results import RoadsResult


def osm_roads(
    *,
    place: str | None = None,
    extent: str | None = None,
    osm_file: FilePath | None = None,
    nominatim_url: str = NOMINATIM,
    overpass_url: str = OVERPASS,
    timeout: float = DEFAULT_TIMEOUT,
    cache_folder: FilePath | None = None,
    proxy_for: Callable[[str], str | None] = lambda _address: None,
    buildings: bool = False,
    feedback: Feedback = LOGGED,
) -> RoadsResult:
    """Get the drivable roads, their intersections and the buildings from OpenStreetMap.

    Give one of `place`, `extent` and `osm_file`; or `osm_file` with `extent`, which clips it.

    Args:
        place: The name of a town or district, such as `"Esch-sur-Alzette, Luxembourg"`.
        extent: A box in degrees, as `"west,east,south,north"`.
        osm_file: An .osm.pbf file, or OpenStreetMap XML, plain or compressed. It needs no network.
        nominatim_url: The server that finds the place. Default: the public Nominatim server.
        overpass_url: The server that gives the roads, without `/interpreter` at the end. Default:
            the public Overpass server.
        timeout: How long the whole download may take, in seconds. Default: 180.
        cache_folder: Where the servers' answers are kept for the next run. Default: they are not
            kept.
        proxy_for: Takes an address and gives its proxy: a URL, `""` for no proxy, or None for the
            system's. Default: always the system's.
        buildings: Whether to get the buildings too. Default: False.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The roads, the intersections and any buildings, in longitude and latitude.

    Raises:
        InputError: No source or two are given, the file cannot be read, the place is not found,
            or a server fails.
        LimitError: The area or the file is larger than a stated limit.
        MissingPackageError: A download needs the package requests, and an .osm.pbf file needs
            pyosmium or GDAL's Python package.
        CancelledError: `feedback` asked to stop.
    """
    check_osm_source(place, extent, osm_file, timeout)
    reading = feedback.part(0, 0.8)
    if osm_file:
        extract = read_osm_file(osm_file, _box(extent) if extent else None, buildings, reading)
    else:
        servers = Servers(
            nominatim_url,
            overpass_url,
            timeout,
            Path(cache_folder).expanduser() if cache_folder else None,
            proxy_for,
        )
        extract = download(place or _box(str(extent)), servers, buildings, reading)
    roads = road_layer(extract, None, feedback)
    junctions = junction_layer(roads, extract, feedback)
    built = building_layer(extract, feedback.part(0.85, 1)) if buildings else None
    return RoadsResult(roads, junctions, built)


def _box(extent: str) -> Extent:
    try:
        west, east, south, north = map(float, extent.split(","))
    except ValueError:
        west = east = south = north = 0
    if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
        raise InputError(
            tr(
                'EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in '
                "QGIS.",
                extent=extent,
            )
        )
    return Extent(west, south, east, north)
