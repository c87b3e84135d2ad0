"""Roads from OpenStreetMap."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from ..area.osm.download import download
from ..area.osm.layers import to_layers
from ..area.osm.servers import Servers
from ..area.osm.xml_file import read_osm_file
from ..base.addresses import NOMINATIM, OVERPASS
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import DEFAULT_TIMEOUT, FilePath, check_number
from ..geo.projection import Extent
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
    feedback: Feedback = LOGGED,
) -> RoadsResult:
    """Get the drivable roads and their intersections from OpenStreetMap.

    Give exactly one of `place`, `extent` and `osm_file`.

    Args:
        place: The name of a town or district, such as `"Esch-sur-Alzette, Luxembourg"`.
        extent: A box in degrees, as `"west,east,south,north"`.
        osm_file: An OpenStreetMap XML file, plain or compressed. It needs no network.
        nominatim_url: The server that finds the place. Default: the public Nominatim server.
        overpass_url: The server that gives the roads, without `/interpreter` at the end. Default:
            the public Overpass server.
        timeout: How long the whole download may take, in seconds. Default: 180.
        cache_folder: Where the servers' answers are kept for the next run. Default: they are not
            kept.
        proxy_for: Takes an address and gives its proxy: a URL, `""` for no proxy, or None for the
            system's. Default: always the system's.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The roads and the intersections, in longitude and latitude.

    Raises:
        InputError: Not exactly one source is given, the file cannot be read, the place is not
            found, or a server fails.
        LimitError: The area or the file is larger than a stated limit.
        MissingPackageError: A download needs the package requests.
        CancelledError: `feedback` asked to stop.
    """
    check_number("TIMEOUT", timeout)
    if sum(map(bool, (place, extent, osm_file))) != 1:
        raise InputError(tr("Give exactly one of PLACE, EXTENT and OSM_FILE."))
    if osm_file:
        extract = read_osm_file(osm_file, feedback.part(0, 0.8))
    else:
        servers = Servers(
            nominatim_url,
            overpass_url,
            timeout,
            Path(cache_folder) if cache_folder else None,
            proxy_for,
        )
        extract = download(place or _box(str(extent)), servers, feedback.part(0, 0.8))
    return RoadsResult(*to_layers(extract, feedback))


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
