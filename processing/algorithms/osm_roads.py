"""`rsu:osmroads`."""

from __future__ import annotations

from typing import Callable

from ...rsu_plugin.base.language import tr
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm
from ..network_settings import cache_folder, proxy_rule


class OsmRoads(Algorithm):
    """A place in, roads, junctions and buildings out."""

    key = "osmroads"
    declared = tools.OSM_ROADS
    section = "prepare"
    title = tr("Roads from OpenStreetMap")
    about = (
        tr(
            "Gets the drivable roads of a place, an extent, or an .osm or .osm.pbf file, one point "
            "for each intersection, and the buildings if you ask for them."
        ),
        tr(
            "The junctions are ready to be candidate sites; filter them by signal = 1 to keep "
            "those with traffic lights. A download uses the proxy settings of QGIS."
        ),
        tr("The data is by OpenStreetMap contributors, under the Open Database License."),
    )
    example = "PLACE=Luxembourg OUTPUT=osm_roads.gpkg JUNCTIONS=junctions.gpkg"
    keywords = tr(
        "openstreetmap, osm, pbf, download, streets, network, intersections, traffic signals, "
        "buildings"
    )
    styles = {"OUTPUT": styles.roads, "JUNCTIONS": styles.junctions, "BUILDINGS": styles.buildings}

    def from_qgis(self) -> dict[str, object]:
        """Its cache and its proxy."""
        return {"CACHE_FOLDER": cache_folder(), "PROXY_FOR": proxy_rule()}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.osm_roads import osm_roads

        return osm_roads
