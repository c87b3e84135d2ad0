"""The buildings of an extract, as polygons."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
import pandas as pd
from shapely import ops
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.polygon import orient

from ...base.arrays import spread
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.osm_credit import OSM_NOTE
from ...geo.layer import Layer
from ...geo.projection import WGS84
from ...geo.shapes import Kind, Shapes
from .extract import ABSENT, Extract

Line = list[tuple[float, float]]
#: A polygon's outer ring, and then the rings of its courtyards.
Rings = list[Line]


def building_layer(extract: Extract, feedback: Feedback) -> Layer:
    """Return a layer with a feature for each polygon. A relation may give several polygons."""
    rows, polygons = [], []
    incomplete = unclosed = repeated = wall_less = 0
    outers: set[frozenset[tuple[float, float]]] = set()
    # Relations sort first, so a way that only repeats one's outer ring is known when it comes.
    for done, ((source, number), building) in enumerate(sorted(extract.buildings.items())):
        if not done % 1000:
            feedback.step(done / len(extract.buildings))
        walls = _positions(extract, building.walls)
        if walls is None:
            incomplete += 1
        elif source == "way" and frozenset(walls[0]) in outers:
            repeated += 1
        else:
            own = _enclosed(walls) if source == "relation" else _of_way(walls[0])
            unclosed += not own
            outers.update(frozenset(rings[0]) for rings in own if source == "relation")
            rows += [(number, source, building.kind, "yes" if building.shades else "no")] * len(own)
            wall_less += bool(own) and not building.shades
            polygons += own
    feedback.info(
        tr(
            "Buildings: {count:,}, in {polygons:,} polygons. Left out: with missing nodes or "
            "members: {incomplete:,}; not closed: {unclosed:,}; drawn twice: {repeated:,}.",
            count=len(extract.buildings) - incomplete - unclosed - repeated,
            polygons=len(polygons),
            incomplete=incomplete,
            unclosed=unclosed,
            repeated=repeated,
        )
    )
    if wall_less:
        feedback.info(
            tr(
                'Buildings that are underground or have no walls: {count:,}. Their field "wall" '
                'is "no", so they cast no shade.',
                count=wall_less,
            )
        )
    if not polygons:
        feedback.warn(
            tr(
                "No building was found, so that layer is empty. If OSM_FILE holds only roads, "
                "export it again with its buildings."
            )
        )
    table = pd.DataFrame(rows, columns=["osm_id", "osm_type", "building", "wall"])
    return Layer(
        tr("Buildings"), table.astype({"osm_id": np.int64}), _shapes(polygons), WGS84, OSM_NOTE
    )


def _positions(extract: Extract, walls: list[int]) -> list[Line] | None:
    """Return the positions along each wall, or None if a way or a node is missing."""
    try:
        ways = [extract.walls[wall] or [ABSENT] for wall in walls]
        lines = [[extract.nodes[node] for node in way] for way in ways]
    except KeyError:
        return None
    return lines or None


def _of_way(line: Line) -> list[Rings]:
    return [[line]] if len(line) > 3 and line[0] == line[-1] else []


def _enclosed(walls: list[Line]) -> list[Rings]:
    """Return the polygons behind an odd number of walls, in any order, direction and role."""
    walls = [wall for wall in walls if len(set(wall)) > 1]
    ends = Counter(end for wall in walls for end in (wall[0], wall[-1]))
    if not walls or any(count % 2 for count in ends.values()):
        return []
    steps = np.array([step for wall in walls for step in zip(wall, wall[1:])])
    (x, y), (to_x, to_y) = steps.transpose(1, 2, 0)

    def is_built(face: Any) -> bool:
        lon, lat = face.representative_point().coords[0]
        is_east = ((to_x - x) * (lat - y) > (to_y - y) * (lon - x)) == (to_y > y)
        return bool(np.count_nonzero(((y > lat) != (to_y > lat)) & is_east) % 2)

    faces = ops.polygonize(ops.unary_union(MultiLineString(list(map(LineString, walls)))))
    area = ops.unary_union(list(filter(is_built, faces)))
    parts = [orient(part) for part in getattr(area, "geoms", [area])]
    return sorted([_ring(part.exterior), *sorted(map(_ring, part.interiors))] for part in parts)


def _ring(ring: Any) -> Line:
    """List a ring's corners from the westernmost, so that every source gives the same list."""
    corners = list(ring.coords)[:-1]
    first = corners.index(min(corners))
    return corners[first:] + corners[: first + 1]


def _shapes(polygons: list[Rings]) -> Shapes:
    rings = [ring for polygon in polygons for ring in polygon]
    feature, place = spread(np.array([len(polygon) for polygon in polygons], dtype=np.int64))
    part, _ = spread(np.array([len(ring) for ring in rings], dtype=np.int64))
    lon, lat = np.array([corner for ring in rings for corner in ring]).reshape(-1, 2).T
    return Shapes(Kind.POLYGON, lon, lat, feature[part], part, hole=place[part] > 0)
