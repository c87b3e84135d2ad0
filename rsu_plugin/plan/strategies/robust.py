"""Robust: greedy for the vehicles that are expected to be reached when any pass of a unit may fail.

This is Daskin's maximum expected covering (1983). It prefers places that many vehicles confirm.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...flows.coverage import Gauge
from ...visits.traffic import Traffic
from ...visits.visits import Visits
from .problem import Choice, Problem
from .stepwise import Scores, choose

#: Chances are whole numbers out of this, so that no sum or tie depends on the order of vehicles.
_CERTAIN = 2**20


def robust(traffic: Traffic, failure: float) -> Scores:
    """Score each zone by its vehicles. One that passes k chosen zones counts `failure ** k`."""
    unreached = traffic.density * _CERTAIN
    chosen: tuple[int, ...] = ()
    while True:
        zone = yield unreached
        unreached = unreached - traffic.summed(_density_reached, zone, chosen, failure)
        chosen += (zone,)


def choose_robustly(problem: Problem, feedback: Feedback) -> Choice:
    """Choose one zone at a time, always the one that is expected to reach the most vehicles."""
    scores = partial(robust, problem.visits, 1 - problem.pass_success)
    return choose(scores, problem, lambda: _running_total(scores()), feedback)


def _density_reached(visits: Visits, zone: int, earlier: tuple[int, ...], failure: float) -> Array:
    """Return the density of a zone's vehicles, each by the chance that it is first reached here."""
    vehicles = visits.visitors(zone)
    passed = visits.units_passed(earlier)[vehicles]
    before, after = (np.rint(_CERTAIN * failure**count) for count in (passed, passed + 1))
    return visits.density_of(vehicles[before > after], (before - after)[before > after])


def _running_total(scores: Scores) -> Gauge:
    """Yield the sum of the scores that the zones had when they were chosen."""
    total, worth = 0.0, next(scores)
    while True:
        zone = yield total
        total, worth = total + float(worth[zone]), scores.send(zone)
