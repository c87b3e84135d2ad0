"""Fixes that lie beside the roads get a warning, and fixes on a part of the roads do not."""

import re

import numpy as np
import pytest
import toys

from rsu_plugin.api import Area, Goal, Traces, plan

#: Streets at uneven distances, in both directions.
PLACES = [0, 230, 610, 900, 1370, 1650, 2000]
STREETS = [[(0, at), (2000, at)] for at in PLACES] + [[(at, 0), (at, 2000)] for at in PLACES]


def warning(east=0, north=0, streets=STREETS, noise=5, parked=0):
    """Drive a vehicle along each street, and return the warning of a shift."""
    rng, log = np.random.default_rng(0), toys.Log()
    routes = [np.linspace(*street, 21) + np.array([east, north]) for street in STREETS]
    routes += [np.full((parked, 2), 420.0)]
    rows = toys.driving([route + rng.normal(0, noise, route.shape) for route in routes], step=10)
    area = Area(toys.lines(*streets), cell_size=1000)
    plan(Traces(traces=toys.fixes(rows)), area, Goal(1), feedback=log.feedback)
    return "".join(text for text in log.warnings if "beside the roads" in text)


@pytest.mark.parametrize(("east", "north"), [(45, -40), (-100, 160), (520, -270), (1100, 500)])
def test_a_shift_is_found_and_measured(east, north):
    metres = re.search(r"about ([\d,]+) m", warning(east, north))[1].replace(",", "")
    assert int(metres) == pytest.approx(np.hypot(east, north), abs=20)


@pytest.mark.parametrize(
    "settings",
    [{}, {"noise": 30}, {"streets": STREETS[::3]}, {"parked": 3000}],
    ids=["on the roads", "poor receivers", "main roads only", "a depot"],
)
def test_fixes_that_no_shift_brings_nearer_are_quiet(settings):
    assert not warning(**settings)
