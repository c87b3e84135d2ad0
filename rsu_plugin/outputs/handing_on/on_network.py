"""Units in the coordinates of a SUMO network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.sumo_net import Net, simply_projected
from ...geo.projection import Extent, Plane, crs_name, is_geographic
from .stored_units import StoredUnits

#: Metres that Veins adds round a network. A unit beside its outermost road lies within them.
MARGIN = 25.0


@dataclass(frozen=True)
class OnNetwork:
    """The units' positions in SUMO's own metres, and the network's box if that is known."""

    x: Array
    y: Array
    bounds: Extent | None

    @classmethod
    def of(cls, stored: StoredUnits, net: Net | None, feedback: Feedback) -> OnNetwork:
        """Put the units on the network. Units in plain metres are on it already, and need none."""
        points = stored.layer.points()
        if net is None and stored.layer.crs is not None:
            raise needs_network()
        if net is None:
            feedback.info(tr("The units have no CRS, and are taken as network coordinates."))
            return cls(points.x, points.y, None)
        if stored.layer.crs is None or net.crs is None:
            placed = _by_fit(stored, net, feedback)
        elif net.is_simple:
            placed = _shifted(*simply_projected(*stored.degrees()), net)
        else:
            placed = _shifted(*Plane(net.crs).place(stored.layer, points), net)
        _check_inside(placed, stored, feedback)
        return placed

    @property
    def inside(self) -> Array:
        """Which units are in the network's box."""
        if self.bounds is None:
            return np.ones(len(self.x), dtype=bool)
        return self.bounds.grown(MARGIN).holds(self.x, self.y)

    def from_top_left(self, margin: float) -> tuple[Array, Array, Extent]:
        """Return x and y as OMNeT++ has them, y running south, and the box with this margin."""
        if self.bounds is None:
            raise needs_network()
        box = self.bounds.grown(margin)
        return self.x - box.west, box.north - self.y, box


def needs_network() -> InputError:
    """Return the error for a format that cannot be written without the network."""
    return InputError(
        tr(
            "This format has the coordinates of a road network. Set SUMO_NET to the simulation's "
            ".net.xml file, with its location and convBoundary."
        )
    )


def _shifted(x: Array, y: Array, net: Net) -> OnNetwork:
    return OnNetwork(x - net.shift[0], y - net.shift[1], net.bounds)


def _by_fit(stored: StoredUnits, net: Net, feedback: Feedback) -> OnNetwork:
    """Place the units by whether they fit the network's box, when either of them has no CRS."""
    points, crs = stored.layer.points(), stored.layer.crs
    plain, shifted = OnNetwork(points.x, points.y, net.bounds), _shifted(points.x, points.y, net)
    if crs is None and (plain.inside.any() or not shifted.inside.any()):
        feedback.info(tr("The units have no CRS, and are taken as network coordinates."))
        return plain
    if is_geographic(crs) or net.bounds is None or not shifted.inside.any():
        raise InputError(
            tr(
                "SUMO_NET has no projection, so units in {crs} cannot be put on it. Reproject the "
                "units to the CRS that the network was made from, or use a network with a "
                "projection.",
                crs=crs_name(crs),
            )
        )
    feedback.warn(
        tr(
            "The units or SUMO_NET have no CRS. The units fit the network when its offset is added "
            "to their coordinates, so that is done. Check in SUMO that they lie on their roads."
        )
    )
    return shifted


def _check_inside(placed: OnNetwork, stored: StoredUnits, feedback: Feedback) -> None:
    outside = ~placed.inside
    if outside.all():
        raise InputError(
            tr(
                'No unit of "{name}" is on SUMO_NET: they are at {units}, and the network is at '
                "{network}. Check that it is the network of this plan.",
                name=stored.layer.name,
                units=Extent.of(placed.x, placed.y),
                network=placed.bounds,
            )
        )
    if outside.any():
        feedback.warn(
            tr(
                "Units outside SUMO_NET: {count:,}. The first is unit {number}. They are written "
                "too, and a simulator may refuse them.",
                count=int(outside.sum()),
                number=stored.numbers[int(outside.argmax())],
            )
        )
