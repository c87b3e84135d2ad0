"""OpenStreetMap's ways, and what their tags say to a driver."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby

#: The drivable classes, with the km/h of a road that has no usable `maxspeed`.
SPEEDS = {
    "motorway": 100, "motorway_link": 60,
    "trunk": 80, "trunk_link": 50,
    "primary": 50, "primary_link": 40,
    "secondary": 50, "secondary_link": 40,
    "tertiary": 40, "tertiary_link": 30,
    "unclassified": 40, "road": 40, "residential": 30, "living_street": 10,
}  # fmt: skip
#: The tags that admit or bar cars. The first that a way has decides.
ACCESS = ("motorcar", "motor_vehicle", "vehicle", "access")
#: Every tag that is read from a way.
TAGS = ("highway", "name", "area", "junction", "oneway", "maxspeed", "building", *ACCESS)
#: The values of the tags of access that let anybody drive there. All others name who alone may,
#: as `forestry` does.
_PUBLIC = {
    "yes", "public", "permissive", "designated", "official", "destination", "customers",
    "discouraged",
}  # fmt: skip


@dataclass(frozen=True)
class Way:
    """A road as OpenStreetMap draws it."""

    id: int
    nodes: list[int]
    tags: Mapping[str, str]

    @property
    def is_drivable(self) -> bool:
        """Whether the public may drive a car on it."""
        said = (self.tags.get(tag, "unknown") for tag in ACCESS)
        access = next((value for value in said if value != "unknown"), "yes")
        return (
            self.tags.get("highway") in SPEEDS
            and self.tags.get("area") != "yes"
            and any(value.strip().lower() in _PUBLIC for value in access.split(";"))
        )

    @property
    def direction(self) -> int:
        """1 along the nodes only, -1 against them only, 0 both ways."""
        implied = (
            self.tags.get("junction") in ("roundabout", "circular")
            or self.tags["highway"] == "motorway"
        )
        said = self.tags.get("oneway", "yes" if implied else "no")
        if said in ("yes", "true", "1"):
            return 1
        return -1 if said in ("-1", "reverse") else 0

    @property
    def speed(self) -> float:
        """Km/h: the first number of `maxspeed`, or else the class's usual."""
        found = re.match(r"\s*([1-9]\d{0,2})(?:\.\d+)?\s*(mph)?", self.tags.get("maxspeed", ""))
        if found is None:
            return SPEEDS[self.tags["highway"]]
        return round(int(found[1]) * (1.609344 if found[2] else 1), 1)

    def pieces(self, steps_kept: Iterable[bool]) -> list[Way]:
        """What is left of it, given whether to keep each step from one node to the next."""
        pieces, start = [], 0
        for kept, steps in groupby(steps_kept):
            end = start + len(list(steps))
            if kept:
                pieces.append(Way(self.id, self.nodes[start : end + 1], self.tags))
            start = end
        return pieces
