"""The obstacle model for single lines of sight, in shapely, and invented blocks to try it on."""

import math

import numpy as np
import pandas as pd
import toys
from shapely import affinity
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.wkb import from_wkb


def layer_of(polygons):
    """A layer from shapely geometries in toy metres, or None."""
    moved = [it and affinity.translate(it, toys.EAST, toys.NORTH).wkb for it in polygons]
    return Layer("houses", pd.DataFrame(index=range(len(moved))), from_wkb(moved), toys.UTM)


def random_blocks(random, count, side):
    """Turned rectangles that overlap at random, terraces that touch, and courtyards."""
    houses = []
    for x, y, turn in random.uniform(0, side, (count, 3)):
        width, depth = random.uniform(6, 40, 2)
        kind = random.integers(4)
        row = [
            box(x + k * width, y, x + (k + 1) * width, y + depth) for k in range(1 + (kind == 0))
        ]
        if kind == 1:
            row = [row[0].difference(row[0].buffer(-2))]
        houses += [affinity.rotate(it, turn, origin=(x, y)) for it in row]
    return houses


class Sight:
    def __init__(self, houses):
        merged = unary_union([it.buffer(1e-4, join_style=2) for it in houses])
        self.blocks = list(getattr(merged, "geoms", [merged]))
        self.boxes = np.array([it.bounds for it in self.blocks])

    def loss(self, site, point):
        line, walls, metres = LineString([site, point]), 0, 0.0
        west, south, east, north = line.bounds
        near = (self.boxes[:, :2] <= (east, north)) & (self.boxes[:, 2:] >= (west, south))
        for block in (self.blocks[at] for at in np.flatnonzero(near.all(axis=1))):
            if block.intersects(line) and block.distance(Point(site)) > 0.05:
                crossings = block.boundary.intersection(line)
                walls += len(getattr(crossings, "geoms", [crossings]))
                metres += block.intersection(line).length
        return 47.85 + 20 * math.log10(line.length) + 9 * walls + 0.4 * metres
