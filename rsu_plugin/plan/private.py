"""A plan that is differentially private for one vehicle. docs/privacy.md has the proof.

The method is that of Ghazi, Kamath, Kumar, Manurangsi and Sealfon (ICML 2024). Every draw is
exact, in integers: with floats, a plan could be possible with a vehicle and impossible without it.
"""

from __future__ import annotations

import secrets
from bisect import bisect_right
from dataclasses import replace
from decimal import Context, Decimal
from fractions import Fraction
from itertools import accumulate
from typing import Callable

import numpy as np

from ..area.candidates import Candidates
from ..area.study_area import StudyArea
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..visits.study import Study
from ..visits.traffic import Traffic
from ..visits.visits import Visits
from .strategies.greedy import greedy
from .strategies.limits import Limits

#: Gives each of the integers from 0 to just below its argument with the same probability.
Draw = Callable[[int], int]
_WHOLE = 2**64


def private_plan(visits: Traffic, limits: Limits, epsilon: float, feedback: Feedback) -> list[int]:
    """Return the new zones in order, drawn with the operating system's randomness."""
    kept = sampled(visits.vehicles, chance_to_keep(epsilon), secrets.token_bytes)
    return drawn(visits.of_vehicles(kept), limits, secrets.randbelow, feedback)


def chance_to_keep(epsilon: float) -> Fraction:
    """Return `1 - exp(-epsilon)`, rounded down to a multiple of 2 ** -64."""
    context = Context(prec=40)
    dropped = Fraction(context.next_plus(context.exp(Decimal(-float(epsilon)))))  # rounded up
    return Fraction(max(int((1 - dropped) * _WHOLE), 0), _WHOLE)


def sampled(vehicles: int, chance: Fraction, random_bytes: Callable[[int], bytes]) -> Array:
    """Return a sample of the vehicles, each kept independently with this chance."""
    numbers = np.frombuffer(random_bytes(8 * vehicles), dtype=np.uint64)
    return np.flatnonzero(numbers < np.uint64(int(chance * _WHOLE)))


def drawn(visits: Traffic, limits: Limits, draw: Draw, feedback: Feedback) -> list[int]:
    """Draw zones in turn, each in proportion to 2 to the power of its uncovered vehicles.

    Only the limits end the drawing, even when every vehicle is covered.
    """
    scores = greedy(visits)
    uncovered = next(scores)
    for zone in limits.existing:
        uncovered = scores.send(zone)
    chosen: list[int] = []
    while len(free := np.flatnonzero(limits.open_after(chosen))):
        feedback.step(len(chosen) / (limits.units or len(uncovered)))
        chosen.append(int(free[_by_powers_of_two(uncovered[free], draw)]))
        uncovered = scores.send(chosen[-1])
    return chosen


def _by_powers_of_two(counts: Array, draw: Draw) -> int:
    """Draw an index of `counts`: first a count, and then one of the indexes that have it."""
    sizes = np.bincount(counts)
    levels = np.flatnonzero(sizes).tolist()
    bounds = list(accumulate(int(sizes[count]) << (count - levels[0]) for count in levels))
    level = levels[bisect_right(bounds, draw(bounds[-1]))]
    return int(np.flatnonzero(counts == level)[draw(int(sizes[level]))])


def with_every_zone(study: Study, area: StudyArea) -> Study:
    """Make zones with no traffic candidates too, or choosing one would show that it has some."""
    seen = study.candidates
    every = study.grid.cells if study.grid is seen.zones else np.arange(seen.zones.size)
    candidates = Candidates(seen.zones, every, area.roads).within(area.district)
    whole = study.visits.gathered()
    zone = candidates.index_of(seen.numbers).astype(np.int32)[whole.zone]
    visits = Visits(whole.starts, zone, len(every))
    return replace(study, candidates=candidates, visits=visits)
