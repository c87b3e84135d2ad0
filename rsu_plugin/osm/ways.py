"""OpenStreetMap's ways, and what their tags say to a driver."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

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


@dataclass(frozen=True)
class Way:
    """A road as OpenStreetMap draws it."""

    id: int
    nodes: list[int]
    tags: Mapping[str, str]

    @property
    def is_drivable(self) -> bool:
        """Whether the public may drive a car on it."""
        access = next((self.tags[tag] for tag in ACCESS if tag in self.tags), "yes")
        return (
            self.tags.get("highway") in SPEEDS
            and self.tags.get("area") != "yes"
            and access not in ("no", "private")
        )

    @property
    def direction(self) -> int:
        """1 along the nodes only, -1 against them only, 0 both ways."""
        implied = (
            self.tags.get("junction") in ("roundabout", "circular")
            or self.tags["highway"] == "motorway"
        )
        said = self.tags.get("oneway", "yes" if implied else "no")
        return 1 if said in ("yes", "true", "1") else -1 if said in ("-1", "reverse") else 0

    @property
    def speed(self) -> float:
        """Km/h: the first number of `maxspeed`, or else the class's usual."""
        found = re.match(r"\s*([1-9]\d{0,2})(?:\.\d+)?\s*(mph)?", self.tags.get("maxspeed", ""))
        if found is None:
            return SPEEDS[self.tags["highway"]]
        return round(int(found[1]) * (1.609344 if found[2] else 1), 1)


@dataclass
class Extract:
    """A piece of the map: each node's longitude and latitude, the traffic signals, and the ways."""

    nodes: dict[int, tuple[float, float]] = field(default_factory=dict)
    signals: set[int] = field(default_factory=set)
    ways: list[Way] = field(default_factory=list)
