"""Units as the simulators of vehicular networks read them. All of these count units from 0."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator

from .markup import DECLARATION, escaped
from .on_network import MARGIN, OnNetwork
from .stored_units import StoredUnits

#: Metres above the road, as in the example that comes with Veins.
_HEIGHT = 3


def sumo_lines(stored: StoredUnits, placed: OnNetwork) -> Iterator[str]:
    """Yield a SUMO additional file, with a point of interest for each unit.

    ms-van3t looks in each line that has the comment for the first `poi_`, `x=` and `y=`, and reads
    eight characters of a number. So the name comes after these.
    """
    yield DECLARATION
    yield "<additional>"
    for index, (name, x, y) in enumerate(zip(stored.names, placed.x, placed.y)):
        yield (
            f'    <!-- V2X:STATION --><poi id="poi_{index}" x="{x:.2f}" y="{y:.2f}" type="rsu" '
            f'color="0,166,199" layer="100" name="{escaped(name)}"/>'
        )
    yield "</additional>"


def veins_lines(stored: StoredUnits, placed: OnNetwork) -> Iterator[str]:
    """Yield the lines that place the units in the omnetpp.ini of Veins."""
    east, south, box = placed.from_top_left(MARGIN)
    width, height = math.ceil(box.east - box.west), math.ceil(box.north - box.south)
    yield f"# NED: rsu[{len(stored)}]"
    yield f"# *.manager.margin = {MARGIN:g}"
    yield f"# *.playgroundSizeX >= {width}m, *.playgroundSizeY >= {height}m"
    for index, (name, x, y) in enumerate(zip(stored.names, east, south)):
        yield f'# "{name}"'  # a backslash at the end would join the next line to the comment
        for axis, value in (("x", f"{x:.2f}"), ("y", f"{y:.2f}"), ("z", _HEIGHT)):
            yield f"*.rsu[{index}].mobility.{axis} = {value}"


def artery_lines(stored: StoredUnits, placed: OnNetwork) -> Iterator[str]:
    """Yield the `nodes` file of Artery's static node manager, where each id names a module."""
    east, south, _ = placed.from_top_left(0)
    yield DECLARATION
    yield "<RSUs>"
    for index, (name, x, y) in enumerate(zip(stored.names, east, south)):
        place = f'positionX="{x:.2f}" positionY="{y:.2f}"'
        yield f'    <rsu id="A{index}" {place} name="{escaped(name)}"/>'
    yield "</RSUs>"


def mosaic_lines(stored: StoredUnits) -> Iterator[str]:
    """Yield MOSAIC's mapping_config.json, where a unit's `name` is that of its prototype."""
    rsus = [
        {"name": "RSU", "position": {"latitude": round(lat, 7), "longitude": round(lon, 7)}}
        for lon, lat in zip(*(axis.tolist() for axis in stored.degrees()))
    ]
    yield json.dumps({"prototypes": [{"name": "RSU", "applications": []}], "rsus": rsus}, indent=4)
