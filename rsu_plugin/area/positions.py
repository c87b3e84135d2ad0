"""Where some units stand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from .zones.zones import Zones


@dataclass(frozen=True)
class Positions:
    """The positions of units in metres on the plane, and the number of each one's zone, or -1."""

    x: Array
    y: Array
    numbers: Array

    @classmethod
    def in_zones(cls, layer: Layer | None, zones: Zones, feedback: Feedback) -> Positions:
        """Locate a layer's points in the zones, and warn of those that are in none."""
        if layer is None:
            return cls(np.empty(0), np.empty(0), np.empty(0, dtype=np.int64))
        layer.tell(feedback)
        x, y, numbers = zones.locate(layer)
        if (numbers < 0).any():
            feedback.warn(
                tr(
                    'Units of "{name}" that are not in a cell of the study area, or not at a site: '
                    "{count:,}. They are listed, and cover nothing.",
                    name=layer.name,
                    count=int((numbers < 0).sum()),
                )
            )
        return cls(x, y, numbers)
