"""Units as GPX 1.1: a named waypoint each."""

from __future__ import annotations

from collections.abc import Iterator

from .markup import DECLARATION, element
from .stored_units import StoredUnits
from .wording import described, one_line


def gpx_lines(stored: StoredUnits) -> Iterator[str]:
    """Yield the lines of a GPX file. A unit's fields are its description, and its plan its type."""
    yield DECLARATION
    yield '<gpx version="1.1" creator="RSU Planner" xmlns="http://www.topografix.com/GPX/1/1">'
    about = element("name", one_line(stored.layer.name)) + element("desc", stored.layer.note)
    yield f"  <metadata>{about}</metadata>"
    for name, facts, plan, lon, lat in zip(
        stored.names, described(stored.layer), stored.plans, *stored.degrees()
    ):
        text = "; ".join(f"{label}: {value}" for label, value in facts)
        inside = element("name", name) + element("desc", text) + element("type", plan)
        yield f'  <wpt lat="{lat:.7f}" lon="{lon:.7f}">{inside}</wpt>'
    yield "</gpx>"
