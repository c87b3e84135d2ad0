"""Products that pass 2**31, with the 32-bit default integers of numpy 1 on Windows."""

import numpy as np
import pytest
from narrow_integers import NUMPY, narrow

from rsu_plugin.area.zones.disc_crossings import Discs
from rsu_plugin.area.zones.zones import Lines
from rsu_plugin.base.arrays import offsets, ranges, spread
from rsu_plugin.roads.network import Network
from rsu_plugin.visits.visits import Visits
from rsu_plugin.visits.windows import Windows


@pytest.fixture(autouse=True)
def _windows(monkeypatch):
    narrow(monkeypatch)


def int32(*values):
    return np.array(values, dtype=np.int32)


def test_the_stand_in_narrows_only_what_windows_narrows():
    flags = np.array([True, False])
    by_default = NUMPY.arange(3), NUMPY.full(2, -1), NUMPY.array([[1]]), NUMPY.where(flags, 1, 0)
    summed = NUMPY.cumsum(flags), NUMPY.sum(int32(1, 2)), NUMPY.zeros(2, int)
    wide = NUMPY.arange(3, dtype=np.int64), NUMPY.array([2**31]), NUMPY.flatnonzero(flags)
    assert {it.dtype.name for it in (*by_default, *summed)} == {"int32"}
    assert {it.dtype.name for it in (*wide, NUMPY.where(flags, wide[1], 0))} == {"int64"}


def test_the_shared_indexes_can_be_multiplied():
    lengths = int32(1, 1, 3)
    for index in (*spread(lengths), ranges(int32(0, 1, 2), lengths), offsets(lengths)):
        assert (index * 2**30).tolist() == [value * 2**30 for value in index.tolist()]


def test_a_path_that_returns_to_a_disc_among_many_keeps_its_stays_in_order():
    # Each even fix is in the first disc, and each odd one is outside all.
    count = 50_000
    discs = Discs.indexed(200.0 * np.arange(count), np.zeros(count), np.full(count, 50.0))
    fix = np.arange(count)
    passes = discs.passes(Lines(np.zeros(count), 200.0 * (fix % 2), fix < count - 1))
    np.testing.assert_allclose(passes.enter, (fix[::2] - 0.25).clip(min=0))
    np.testing.assert_allclose(passes.leave, fix[::2] + 0.25)


def test_visits_whose_numbers_differ_by_2_to_the_32_are_both_kept():
    visits = Visits.from_pairs(int32(0, 2**16), int32(5, 5), 2**16 + 1, 2**16)
    assert visits.density[5] == 2


def test_edges_whose_numbers_differ_by_2_to_the_32_are_both_kept():
    nodes = np.zeros(2**17)
    ends, roads = int32([0, 2**16], [2**15, 2**16]), np.zeros((2, 2), dtype=int)
    network = Network(nodes, ends, np.zeros((2, 2)), roads, np.ones(1), np.zeros(1))
    assert network.distinct().graph.nnz == 4


def test_a_window_may_start_more_than_2_to_the_31_seconds_after_the_first():
    windows = Windows(0.0, 10**6, 3000, None, None, None)
    assert windows.starts(int32(2999)) == np.datetime64(2_999_000_000, "s")
