"""The warning for fixes that lie beside the roads, as when they are in another datum.

Fixes far from the roads prove nothing, since the layer may lack the small streets. The evidence is
that one shift puts many more of them on a road. Places are complex numbers, in metres.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.shapes import cut_segments
from ...geo.vectors import nearest_on
from ...roads.segments import Roads
from ..placing import Georeference

#: Metres. A fix this near a road is on it.
_NEAR = 20
#: Metres. Old datums are a few hundred off, and China's BD-09 is over a thousand.
_FARTHEST = 1600
#: Metres round the roads' box within which a fix may belong to them.
_MARGIN = 200
_MOST_PLACES = 150
#: Among so many shifts, one brings a few more places to a road by chance.
_FEWEST_GAINED = 15


def warn_of_a_shift(placing: Georeference, roads: Roads, feedback: Feedback) -> None:
    """Warn if a sample of the fixes fits the roads far better after a shift."""
    places = _places(placing, roads)
    count, before = len(places), _count_on(roads, places)
    if count - before < _FEWEST_GAINED:
        return
    shift = _best_shift(roads, places, feedback)
    after = _count_on(roads, places + shift)
    # It must gain a quarter of the places. In a dense grid, most fit any shift: there it is enough
    # to gain three quarters of the others.
    needed = max(_FEWEST_GAINED, min(count, 3 * (count - before)) / 4)
    if after - before >= needed and after >= 0.6 * count:
        feedback.warn(
            tr(
                "The fixes seem to lie beside the roads: {before:.0f} % are on a road, and "
                "{after:.0f} % would be after a shift of about {metres:,.0f} m. They may be in "
                "another datum. Check TRACE_CRS and the CRS of ROADS. Positions in China's GCJ-02 "
                "or BD-09 must first be converted to WGS 84.",
                before=100 * before / count,
                after=100 * after / count,
                metres=round(abs(shift), -1),
            )
        )


def _places(placing: Georeference, roads: Roads) -> Array:
    """Return some fixes among the roads. Each spot counts once, so that no depot decides."""
    x, y = placing.plane.project(placing.sample.x, placing.sample.y, placing.crs)
    among = np.flatnonzero(roads.extent.grown(_MARGIN).holds(x, y))
    drawn = np.random.default_rng(0).permutation(among)[: 10 * _MOST_PLACES]
    places = x[drawn] + 1j * y[drawn]
    first = np.unique(np.round(places / (2 * _NEAR)), return_index=True)[1]
    return np.asarray(places[np.sort(first)[:_MOST_PLACES]])


def _count_on(roads: Roads, places: Array) -> int:
    on_a_road = 0
    for place in places:
        ends = roads.ends[roads.around(place.real, place.imag, _NEAR)]
        on_a_road += bool((np.abs(nearest_on(ends, place) - place) <= _NEAR).any())
    return on_a_road


def _best_shift(roads: Roads, places: Array, feedback: Feedback) -> complex:
    """Let each place vote for every shift that takes it to a road, and return the winner."""
    steps = np.arange(-_FARTHEST, _FARTHEST + 1, _NEAR)
    shifts = steps[:, None] + 1j * steps
    votes = np.zeros(shifts.shape)
    for place in places:
        feedback.check()
        near = roads.around(place.real, place.imag, _FARTHEST)
        x, y, _ = cut_segments(roads.x[near] - place.real, roads.y[near] - place.imag, _NEAR / 2)
        cell = np.rint((np.array([x[:, 0], y[:, 0]]) + _FARTHEST) / _NEAR).astype(np.int64)
        column, row = cell[:, ((cell >= 0) & (cell < len(steps))).all(axis=0)]
        hit = np.zeros(shifts.shape, dtype=bool)
        hit[column, row] = True
        close = hit | np.roll(hit, 1, 0) | np.roll(hit, -1, 0)
        votes += hit / 4 + (close | np.roll(hit, 1, 1) | np.roll(hit, -1, 1))
    # Among equals, the shortest.
    return complex(shifts.flat[np.argmax(votes - np.abs(shifts) / (8 * _FARTHEST))])
