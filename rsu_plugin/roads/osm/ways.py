"""OpenStreetMap's ways, and what their tags say to a driver."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby

from ..attributes import USUAL_SPEED, kmh_of
from ..classes import SPEEDS
from ..drivable import ACCESS

#: Every tag that is read from a way.
TAGS = (
    *("highway", "name", "ref", "lanes", "area", "junction", "oneway", "maxspeed", "building"),
    *ACCESS,
)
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
        """The direction of travel: 1 only along the nodes, -1 only against them, 0 both ways."""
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
        """The km/h of `maxspeed`, or else the usual speed of the class."""
        kmh = kmh_of(self.tags.get("maxspeed", ""))
        return round(kmh, 1) if 0 < kmh < 1000 else SPEEDS.get(self.tags["highway"], USUAL_SPEED)

    @property
    def lanes(self) -> int | None:
        """The number of lanes in both directions together, if it is tagged."""
        found = re.match(r"\s*[1-9]\d?(?!\d)", self.tags.get("lanes", ""))
        return int(found[0]) if found else None

    def pieces(self, steps_kept: Iterable[bool]) -> list[Way]:
        """Split the way into the pieces that remain, given whether to keep each of its steps."""
        pieces, start = [], 0
        for kept, steps in groupby(steps_kept):
            end = start + len(list(steps))
            if kept:
                pieces.append(Way(self.id, self.nodes[start : end + 1], self.tags))
            start = end
        return pieces
