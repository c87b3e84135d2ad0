"""Where on Earth the traces lie: their CRS if they do not say it, and the plane to work on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..area.study_area import StudyArea
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..fixes.fixes import Fixes
from ..fixes.reader import Reader
from ..geo.fast_projection import Projector
from ..geo.projection import (
    WGS84,
    Extent,
    Plane,
    centre,
    choose_plane,
    crs_name,
    is_geographic,
    on_earth,
    swap_hint,
    transform,
)

#: Metres round the area within which a fix is of the same place.
MARGIN = 5000
_SAMPLE_FIXES = 20_000


@dataclass(frozen=True)
class Georeference:
    """Some of the fixes as they came, their CRS, and the plane that they go on."""

    sample: Fixes
    crs: str | None
    plane: Plane

    @classmethod
    def of(cls, batch: Fixes, reader: Reader, area: StudyArea, feedback: Feedback) -> Georeference:
        """Settle the CRS and the plane from one batch of fixes."""
        sample = _thinned(batch)
        crs = reader.crs or _infer_crs(reader, sample, area, feedback)
        return cls(sample, crs, _settle_plane(reader.name, sample, crs, area))

    def projector(self, extent: Extent | None) -> Projector:
        """Return a fast projector that is fitted to this box, or else to where the sample lies."""
        box = extent or _central_box(self.sample, self.crs, self.plane)
        return Projector.fitted(self.crs, self.plane, box.grown(MARGIN))

    def comes_near(self, extent: Extent) -> bool:
        """Tell whether any sampled fix lies within `MARGIN` of this box."""
        x, y = self.plane.project(self.sample.x, self.sample.y, self.crs)
        return bool(extent.grown(MARGIN).holds(x, y).any())

    def misses(self, extent: Extent) -> InputError:
        """Return the error for traces that do not touch the study area."""
        x, y = self.sample.x, self.sample.y
        box = extent
        if self.crs is not None and self.plane.crs is not None:
            east, north = (side / self.plane.scale for side in extent.mesh(9))
            box = Extent.of(*transform(east, north, self.plane.crs, self.crs))
        remedy = tr("Check the CRS of both, and that they cover the same place.")
        return InputError(
            tr(
                "No vehicle visits the study area. In {crs}, the traces lie at {traces}, and the "
                "area at {area}. {remedy}",
                crs=crs_name(self.crs),
                traces=Extent.of(x, y),
                area=box,
                remedy=swap_hint() if box.holds(y, x).any() else remedy,
            )
        )


def _thinned(batch: Fixes) -> Fixes:
    """Take an even sample of a batch's fixes, whatever their order, without those at (0, 0)."""
    placed = np.flatnonzero((batch.x != 0) | (batch.y != 0))
    rows = placed if len(placed) else np.arange(len(batch))
    return batch.take(
        rows[np.argsort((batch.x + 1j * batch.y)[rows])][:: len(rows) // _SAMPLE_FIXES + 1]
    )


def _infer_crs(reader: Reader, sample: Fixes, area: StudyArea, feedback: Feedback) -> str | None:
    """Guess a missing CRS: WGS 84 if degrees fit the area, or None for plain metres."""
    x, y = sample.x, sample.y
    remedy = tr("Set TRACE_CRS, for example to EPSG:4326 for longitude and latitude.")
    if reader.in_metres:
        remedy = tr("Give the network as SUMO_NET, or set TRACE_CRS.")
    if area.plane is not None and area.plane.crs is not None and area.extent is not None:
        near = area.extent.grown(MARGIN)
        if (near.holds(*area.plane.project(x, y, WGS84)) & on_earth(x, y)).any():
            feedback.info(
                tr(
                    "WGS 84 is assumed, because the fixes lie in the study area when they are read "
                    "as degrees."
                )
            )
            return WGS84
        if (near.holds(*area.plane.project(y, x, WGS84)) & on_earth(y, x)).any():
            remedy = swap_hint()
    elif area.wanted_crs is None and (
        area.plane is not None or reader.in_metres or not _look_like_degrees(x, y)
    ):
        feedback.info(tr("The traces have no CRS: their coordinates are taken as plain metres."))
        return None
    raise InputError(
        tr(
            'The CRS of "{name}" is not known. Its coordinates lie at {extent}. {remedy}',
            name=reader.name,
            extent=Extent.of(x, y),
            remedy=remedy,
        )
    )


def _look_like_degrees(x: Array, y: Array) -> bool:
    return bool((on_earth(x, y) | on_earth(y, x)).mean() > 0.9)


def _settle_plane(name: str, sample: Fixes, crs: str | None, area: StudyArea) -> Plane:
    if crs is not None:
        _, latitude = centre(name, sample.x, sample.y, crs)
        if area.plane is None and is_geographic(crs) and not -80 < latitude < 84:
            raise InputError(
                tr('The fixes of "{name}" lie at a pole. {remedy}', name=name, remedy=swap_hint())
            )
    if area.plane is None:
        return choose_plane(name, sample.x, sample.y, crs, area.wanted_crs)
    if area.plane.crs is None and crs is not None:
        raise InputError(
            tr(
                "The area has no known CRS, while the traces are in {crs}. Set the CRS in the "
                "properties of the area's layers, or run Assign projection on them.",
                crs=crs_name(crs),
            )
        )
    return area.plane


def _central_box(sample: Fixes, crs: str | None, plane: Plane) -> Extent:
    """Return the box in which nearly all of the sample lies."""
    points = np.array(plane.project(sample.x, sample.y, crs))
    (west, south), (east, north) = np.quantile(
        np.nan_to_num(points, posinf=0), [0.005, 0.995], axis=1
    )
    return Extent(west, south, east, north)
