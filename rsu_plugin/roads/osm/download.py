"""The queries to Nominatim and Overpass, and the reading of their answers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...base.errors import InputError, LimitError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.projection import Extent
from ..classes import SPEEDS
from .extract import Extract, is_building
from .outline import Outline
from .servers import Client, Servers, too_slow
from .ways import Way

MAX_SQUARE_KM = 10_000
#: Overpass limits the memory of one query, so a larger area is asked for in strips.
_SQUARE_KM_OF_ROADS, _SQUARE_KM_OF_BUILDINGS = 2_500, 500
_FILTER = f'["highway"~"^({"|".join(SPEEDS)})$"]'


def download(where: str | Extent, servers: Servers, buildings: bool, feedback: Feedback) -> Extract:
    """Download the roads, and the buildings if wanted, of a named place or a box in degrees."""
    client = Client(servers, feedback)
    is_place = isinstance(where, str)
    outline = (
        _find_place(where, client, feedback) if isinstance(where, str) else Outline.of_box(where)
    )
    if not outline.square_km <= MAX_SQUARE_KM:
        raise LimitError(
            tr(
                "The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. "
                "Choose a smaller one, or use OSM_FILE.",
                area=outline.square_km,
                limit=MAX_SQUARE_KM,
            )
        )
    whole, ways = Extract(), {}
    polygon = _polygon_filter(outline) if is_place else ""
    for strip in _strip_filters(outline, _SQUARE_KM_OF_ROADS):
        part = client.ask_overpass(f"(way{_FILTER}{strip}{polygon};>;);out;", _parse_answer)
        whole.nodes.update(part.nodes)
        whole.signals.update(part.signals)
        ways.update({way.id: way for way in part.ways})
    # In queries of their own, so that the roads in the cache serve with and without them.
    for strip in _strip_filters(outline, _SQUARE_KM_OF_BUILDINGS) if buildings else ():
        found = f'["building"]{strip}{polygon};'
        query = f'(way{found}relation["type"="multipolygon"]{found});(._;>;);out;'
        part = client.ask_overpass(query, _parse_answer)
        whole.nodes.update(part.nodes)
        whole.walls.update(part.walls)
        whole.buildings.update(part.buildings)
    whole.ways = list(ways.values())
    return whole.clipped(outline)


def _find_place(place: str, client: Client, feedback: Feedback) -> Outline:
    def first_area(results: Any) -> tuple[str, Outline]:
        for found in results:
            if found.get("geojson", {}).get("type") in ("Polygon", "MultiPolygon"):
                return found["display_name"], Outline.of_geojson(found["geojson"])
        raise InputError(
            tr(
                'OpenStreetMap has no area named "{place}". Add the region or country, or use '
                "EXTENT.",
                place=place,
            )
        )

    name, outline = client.ask_nominatim(place, first_area)
    feedback.info(tr("Found: {place}", place=name))
    return outline


def _strip_filters(outline: Outline, square_km: float) -> Iterator[str]:
    box = Extent.of(*outline.hull.T)
    count = max(math.ceil(outline.square_km / square_km), 1)
    edges = np.linspace(box.south, box.north, count + 1)
    for south, north in zip(edges, edges[1:]):
        yield f"({south:.7f},{box.west:.7f},{north:.7f},{box.east:.7f})"


def _polygon_filter(outline: Outline) -> str:
    """Return a filter for a little more than the hull, whose sides the server may draw as arcs."""
    middle = outline.hull.mean(axis=0)
    corners = np.clip(middle + 1.02 * (outline.hull - middle), (-180, -90), (180, 90))
    return '(poly:"{}")'.format(" ".join(f"{lat:.6f} {lon:.6f}" for lon, lat in corners))


def _parse_answer(answer: Any) -> Extract:
    # Overpass answers 200 when it gives up midway, and says so in a remark.
    if "runtime error" in answer.get("remark", ""):
        raise too_slow()
    extract = Extract()
    for element in answer["elements"]:
        number, tags = int(element["id"]), element.get("tags", {})
        if element["type"] == "node":
            extract.nodes[number] = float(element["lon"]), float(element["lat"])
            extract.add_signal(number, tags)
        elif element["type"] == "way":
            extract.walls[number] = list(element["nodes"])
            if "highway" in tags:
                extract.ways.append(Way(number, extract.walls[number], tags))
            if is_building(tags):
                extract.add_building_way(number, tags)
        elif element["type"] == "relation":
            members = [int(part["ref"]) for part in element["members"] if part["type"] == "way"]
            extract.add_relation(number, members, tags)
    return extract
