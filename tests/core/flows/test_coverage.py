"""Coverage from pair counts, against hand calculations."""

import math
from dataclasses import replace

import numpy as np
import pytest
import toys

from rsu_plugin.flows.coverage import coverage_after_each, estimated, floor
from rsu_plugin.flows.flows import Flows

#: Zones 0, 1 and 2 see 40, 30 and 20 vehicles. 0 shares 20 with 1 and 10 with 2; 1 and 2 share 12.
ROUTES = [[0, 1, 2]] * 7 + [[0, 1]] * 13 + [[0, 2]] * 3 + [[1, 2]] * 5
ROUTES += [[0]] * 17 + [[1]] * 5 + [[2]] * 5
FLOWS = Flows.from_visits(toys.visits_of(ROUTES))


def test_vehicles_that_pass_three_zones_are_taken_off_only_once():
    # With 0, 1 or 2 in the middle, all three see 20 * 10 / 40 = 5, 20 * 12 / 30 = 8 or
    # 10 * 12 / 20 = 6 vehicles. The mean of the larger two is 7, so zone 2 adds 20 - 10 - 12 + 7.
    estimate = coverage_after_each(estimated(replace(FLOWS, vehicles=None)), [0, 1, 2])
    assert estimate == pytest.approx([40, 50, 55])


def test_vehicles_that_are_only_guessed_count_for_less_as_the_total_comes_near():
    # The 5 that zone 2 may add fall at random on the 10 that are left.
    estimate = coverage_after_each(estimated(replace(FLOWS, vehicles=60)), [0, 1, 2])
    assert estimate == pytest.approx([40, 50, 50 + 10 * (1 - math.exp(-5 / 10))])


def test_the_floor_follows_its_formula_for_many_zones():
    random = np.random.default_rng(0)
    visits = toys.visits_of([random.choice(40, 3, replace=False) for _ in range(300)])
    visited = visits.matrix().toarray()
    shared, density = visited.T @ visited, visited.sum(axis=0)
    expected = [density[:k] @ np.linalg.solve(shared[:k, :k], density[:k]) for k in range(1, 41)]
    assert coverage_after_each(floor(Flows.from_visits(visits)), range(40)) == pytest.approx(
        expected
    )
