"""Small inputs whose right answers can be worked out by hand."""

from functools import cache

import numpy as np
import pandas as pd
from pyproj import Transformer

from rsu_plugin.api import Area, Feedback, Strategy, Traces
from rsu_plugin.area.study_area import load_area
from rsu_plugin.base.arrays import offsets
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.shapes import Kind, Shapes
from rsu_plugin.visits.study import open_study
from rsu_plugin.visits.visits import Visits

UTM = "EPSG:32633"
#: Toy coordinates are metres from here, which is in Rome.
EAST, NORTH = 290_000, 4_640_000
#: 2026-03-02 06:00 UTC.
MORNING = 1_772_431_200
#: The strategies that are compared unless others are chosen.
USUAL = [it for it in Strategy if it not in (Strategy.ADJACENT, Strategy.ROBUST)]


class Log:
    """Collects what a tool says."""

    def __init__(self):
        self.infos, self.warnings, self.shares = [], [], []
        self.feedback = Feedback(self.infos.append, self.warnings.append, self.shares.append)

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)

    def warned(self, words):
        return any(words in warning for warning in self.warnings)


@cache
def _from_utm(crs):
    return Transformer.from_crs(UTM, crs, always_xy=True)


def shaped(kind, features, crs=UTM, **fields):
    """A layer from one list of toy (x, y) a feature."""
    feature = np.repeat(np.arange(len(features)), [len(vertices) for vertices in features]).astype(
        int
    )
    x, y = (
        np.array([vertex for vertices in features for vertex in vertices], dtype=float)
        .reshape(-1, 2)
        .T
    )
    x, y = x + EAST, y + NORTH
    if crs not in (UTM, None):
        x, y = map(np.array, _from_utm(crs).transform(list(x), list(y)))
    table = pd.DataFrame(fields, index=range(len(features)))
    return Layer("toy", table, Shapes(kind, x, y, feature, feature), crs)


def points(places, crs=UTM, **fields):
    return shaped(Kind.POINT, [[place] for place in places], crs, **fields)


def lines(*features, crs=UTM, **fields):
    return shaped(Kind.LINE, features, crs, **fields)


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


def fixes(rows, crs=UTM):
    """A point layer from (vehicle, seconds, x, y)."""
    vehicle, seconds, x, y = zip(*rows)
    return points(
        list(zip(x, y)), crs, vehicle=vehicle, time=MORNING + np.array(seconds, dtype=float)
    )


def driving(routes, step=30):
    """(vehicle, seconds, x, y) for one route of toy (x, y) a vehicle."""
    return [
        (vehicle, step * k, x, y)
        for vehicle, route in enumerate(routes)
        for k, (x, y) in enumerate(route)
    ]


A, B, C = (150, 50), (250, 50), (50, 50)
#: The paper's example: A, B and C see 100, 95 and 70 vehicles; 80 go from A to B and 20 to C.
PAPER = driving([[A, B]] * 80 + [[A, C]] * 20 + [[B]] * 15 + [[C]] * 50)
#: One row of three cells: C is 0, A is 1 and B is 2.
PAPER_AREA = Area(roads=lines([(10, 30), (290, 30)]), cell_size=100)


def degrees(rows):
    """The rows as a table of vehicle, time, lon and lat."""
    layer = fixes(rows, "EPSG:4326")
    time = pd.to_datetime(layer.table["time"], unit="s").dt.strftime("%Y-%m-%dT%H:%M:%SZ")
    return layer.table.assign(time=time, lon=layer.shapes.x.round(7), lat=layer.shapes.y.round(7))


def routes_of(traces, area=None, feedback=None):
    """By vehicle id, the zones in order of first visit."""
    area, feedback = area or Area(), feedback or Log().feedback
    traces = traces if isinstance(traces, Traces) else Traces(traces=traces)
    with open_study(traces, load_area(area, feedback), feedback, keep_names=True) as study:
        visits = study.visits.gathered()
        zones = np.split(study.candidates.numbers[visits.zone], visits.starts[1:-1])
        names = [study.paths.tally.names[key].decode() for key in study.keys.tolist()]
    return {name: route.tolist() for name, route in zip(names, zones)}


def visits_of(routes, zones=None):
    """Visits from one list of distinct zones a vehicle."""
    zone = np.array([zone for route in routes for zone in route], dtype=np.int32)
    return Visits(
        offsets(np.array([len(route) for route in routes])), zone, zones or int(zone.max()) + 1
    )


def covered_by(routes, zones):
    return sum(not set(zones).isdisjoint(route) for route in routes)
