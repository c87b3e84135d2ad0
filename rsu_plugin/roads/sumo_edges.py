"""The edges of a SUMO network, read as a road layer."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..files.archives import File
from ..files.sumo_net import read_net
from ..files.tables.xml import xml_stream
from ..geo.layer import Layer
from ..geo.shapes import Shapes

_Point = tuple[float, float]
#: Edges with these functions lie inside a junction, and are no roads of their own.
_IN_A_JUNCTION = ("internal", "crossing", "walkingarea")


def read_sumo_edges(file: File, feedback: Feedback) -> Layer:
    """Return a one-way line for each edge, from the middle of one junction to that of the next."""
    found = _Elements()
    for done in xml_stream.parse(file, found.start):
        feedback.step(done)
    edges = [edge for edge in found.edges if edge.lanes and edge.function not in _IN_A_JUNCTION]
    if not edges:
        raise InputError(
            tr('"{name}" has no edges with lanes. Give the .net.xml file.', name=file.name)
        )
    table = pd.DataFrame(
        [edge.fields() for edge in edges],
        columns=["edge", "name", "class", "function", "modes", "oneway", "speed", "lanes"],
    )
    lines, net = Shapes.lines([edge.line(found.junctions) for edge in edges]), read_net(file.path)
    x, y = net.on_the_map(lines.x, lines.y)
    return Layer(file.name, table, replace(lines, x=x, y=y), net.crs)


@dataclass
class _Lane:
    kmh: float
    shape: list[_Point]
    #: `car`, or else the classes of vehicles that may use it.
    modes: list[str]


@dataclass
class _Edge:
    attributes: dict[str, str]
    shape: list[_Point]
    lanes: list[_Lane] = field(default_factory=list)

    @property
    def function(self) -> str:
        return self.attributes.get("function", "normal")

    def fields(self) -> tuple[object, ...]:
        lanes = [lane for lane in self.lanes if lane.modes == ["car"]] or self.lanes
        modes = ",".join(dict.fromkeys(mode for lane in lanes for mode in lane.modes))
        road_class = self.attributes.get("type", "").replace("highway.", "") or None
        named = self.attributes.get("id"), self.attributes.get("name"), road_class
        return *named, self.function, modes, 1, max(lane.kmh for lane in lanes), len(lanes)

    def line(self, junctions: dict[str, _Point]) -> list[_Point]:
        """Return the edge's vertices from junction to junction, since its lanes stop short."""
        start, end = (junctions.get(self.attributes.get(key, "")) for key in ("from", "to"))
        if start is None or end is None:
            return self.shape or self.lanes[0].shape
        points = [start, *self.shape, end]
        return [start, *(point for before, point in zip(points, points[1:]) if point != before)]


@dataclass
class _Elements:
    edges: list[_Edge] = field(default_factory=list)
    junctions: dict[str, _Point] = field(default_factory=dict)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "edge":
            self.edges.append(_Edge(attributes, _shape(attributes)))
        elif name == "lane" and self.edges and self.edges[-1].function not in _IN_A_JUNCTION:
            kmh = round(3.6 * float(attributes.get("speed", np.nan)), 1)
            self.edges[-1].lanes.append(_Lane(kmh, _shape(attributes), _modes(attributes)))
        elif name == "junction":
            self.junctions[attributes["id"]] = float(attributes["x"]), float(attributes["y"])


def _shape(attributes: dict[str, str]) -> list[_Point]:
    points = (point.split(",") for point in attributes.get("shape", "").split())
    return [(float(point[0]), float(point[1])) for point in points]


def _modes(attributes: dict[str, str]) -> list[str]:
    """Return who may use a lane. SUMO's `passenger` is a car, and `allow` beats `disallow`."""
    allowed, barred = (attributes.get(key, "").split() for key in ("allow", "disallow"))
    if allowed:
        return allowed if {"passenger", "all"}.isdisjoint(allowed) else ["car"]
    return ["car"] if {"passenger", "all"}.isdisjoint(barred) else ["no_cars"]
