"""An invented GTFS timetable: bus lines across a town."""

from __future__ import annotations

import io
import zipfile

import numpy as np
import pandas as pd

from ..geo.projection import WGS84, Plane, transform
from ..roads.contraction import Router
from ..roads.network import Network

#: Each line's minutes between two buses. A bus stops at every third junction.
_HEADWAYS, _BETWEEN_STOPS = (10, 10, 15, 15, 20, 20, 30, 30, 60, 60), 3
#: Metres a second, with the stops.
_SPEED = 6


def sample_feed(network: Network, plane: Plane) -> bytes:
    """Return the zip file of a feed. Each line goes between two places, and back the same way."""
    rng, nodes = np.random.default_rng(3), np.flatnonzero(network.is_main)
    start = rng.choice(nodes, len(_HEADWAYS))
    apart = np.abs(network.nodes[nodes] - network.nodes[start, None])
    end = nodes[
        np.abs(apart / network.across - rng.uniform(0.2, 0.4, (len(start), 1))).argmin(axis=1)
    ]
    router, seconds = Router(network, start), network.seconds.ravel()
    routes = router.routes(seconds, router.costs(seconds, start), np.arange(len(start)), end)
    lon, lat = np.round(transform(network.x, network.y, str(plane.crs), WGS84), 6)

    trips, shapes, calls = [], [], []
    for line, arcs in enumerate(np.split(routes.arcs, np.cumsum(routes.lengths)[:-1]), 1):
        onward = np.append(network.tails[arcs[0]], network.heads[arcs])
        for trip, way in ((f"{line}-out", onward), (f"{line}-back", onward[::-1])):
            order = np.arange(len(way))
            stops = np.union1d(order[::_BETWEEN_STOPS], order[-1])
            metres = np.cumsum(np.abs(np.diff(network.nodes[way], prepend=network.nodes[way[0]])))
            times = [
                f"06:{minute:02.0f}:00" for minute in (metres[stops] / _SPEED / 60).clip(max=59)
            ]
            trips.append((line, trip, 60 * _HEADWAYS[line - 1]))
            shapes += [(trip, lat[node], lon[node], place) for place, node in enumerate(way)]
            calls += [(trip, time, time, way[at], at) for at, time in zip(stops, times)]

    week = "monday,tuesday,wednesday,thursday,friday,saturday,sunday"
    files = {
        "agency": (
            "agency_name,agency_url,agency_timezone",
            [("Sample buses", "https://example.org", "UTC")],
        ),
        "calendar": (
            f"service_id,{week},start_date,end_date",
            [("week", *"1111100", 20260302, 20261231)],
        ),
        "routes": (
            "route_id,route_short_name,route_type",
            [(line, line, 3) for line, _, _ in trips[::2]],
        ),
        "trips": (
            "route_id,service_id,trip_id,shape_id",
            [(line, "week", trip, trip) for line, trip, _ in trips],
        ),
        "frequencies": (
            "trip_id,start_time,end_time,headway_secs",
            [(trip, "06:00:00", "20:00:00", headway) for _, trip, headway in trips],
        ),
        "stops": (
            "stop_id,stop_name,stop_lat,stop_lon",
            [
                (node, f"Stop {node}", lat[node], lon[node])
                for node in sorted({call[3] for call in calls})
            ],
        ),
        "stop_times": ("trip_id,arrival_time,departure_time,stop_id,stop_sequence", calls),
        "shapes": ("shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence", shapes),
    }
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, (header, rows) in files.items():
            archive.writestr(
                f"{name}.txt", pd.DataFrame(rows).to_csv(header=header.split(","), index=False)
            )
    return packed.getvalue()
