"""ns-2 mobility: a node is where the simulator would have it."""

import math
import random

import numpy as np
import pytest
from reading import read

from rsu_plugin.api import InputError
from rsu_plugin.files.tables.text import ns2, text_blocks

START = "$node_(0) set X_ 10.0\n$node_(0) set Y_ 20.0\n$node_(0) set Z_ 0.000000000000\n"


def order(time, x, y, speed, node=0):
    return f'$ns_ at {time} "$node_({node}) setdest {x} {y} {speed}"\n'


def path(tmp_path, content):
    return [fix[1:] for fix in read(tmp_path, content, "scen").fixes]


def test_a_node_waits_where_it_arrives_and_turns_where_a_new_order_finds_it(tmp_path):
    head = "#\n# nodes: 1, pause: 2.00, max speed: 10.00\n#\n" + START + "$god_ set-dist 0 1 2\n"
    orders = order(2, 40, 60, 10) + order(9, 140, 60, 5) + order(13, 60, 90, "1.0E1")
    rest = '$ns_ at 3.5 "$god_ set-dist 0 1 1"\n# ' + order(20, 0, 0, 1)
    expected = [(2, 10, 20), (7, 40, 60), (9, 40, 60), (13, 60, 60), (16, 60, 90)]
    assert path(tmp_path, head + orders + rest) == expected


def test_a_slow_move_is_no_pause_and_does_not_go_on_for_ever(tmp_path):
    time, x, _ = np.array(path(tmp_path, START + order(0, 1010, 20, 0.001))).T
    assert np.diff(time).max() <= 30
    assert (time[-1], x[-1]) == (3600, 13.6)


def test_a_node_can_be_put_somewhere_and_need_not_move(tmp_path):
    jump = '$ns at 50 "$node_(0) set X_ 70"\n$ns at 50 "$node_(0) set Y_ 80"\n'
    content = START + order(0, 20, 20, 5) + jump + "$n1 set X_ 5\n$n1 set Y_ 6\n"
    assert read(tmp_path, content, "a").fixes == [("a#0", 0, 10, 20), ("a#0", 2, 20, 20), ("a#0", 50, 70, 80), ("a#n1", 0, 5, 6)]  # fmt: skip


def test_orders_that_cannot_be_carried_out_are_counted(tmp_path):
    content = START + order(1, "$x", 5, 1) + order(1, 5, 5, 1, node=9) + order(2, 5, 5, 15)[:-3]
    assert read(tmp_path, content).skipped.items() >= {(ns2.UNREADABLE, 2), (ns2.NO_START, 1)}


def test_orders_without_any_speed_are_refused(tmp_path):
    with pytest.raises(InputError, match="speed 0"):
        path(tmp_path, START + order(0, 10, 20, 0) + order(1, 19, 20, 0))


def test_orders_are_sorted_within_a_block_and_refused_past_it(tmp_path, monkeypatch):
    content = START + order(5, 10, 20, 10) + order(0, 20, 20, 10)
    assert path(tmp_path, content) == [(0, 10, 20), (1, 20, 20), (5, 20, 20), (6, 10, 20)]
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", 20)
    with pytest.raises(InputError, match="go back in time"):
        path(tmp_path, content)


def test_random_orders_agree_with_a_simulation_in_small_steps(tmp_path, monkeypatch):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", 300)
    chance = random.Random(1)
    orders = {at: [chance.randrange(300), chance.randrange(300), chance.randrange(20)] for at in [0, *sorted(chance.sample(range(1, 400), 30))]}  # fmt: skip
    time, *axes = np.array(path(tmp_path, START + "".join(order(at, *it) for at, it in orders.items()))).T  # fmt: skip
    place, latest = np.array([10.0, 20.0]), None
    for second in range(420):
        assert [np.interp(second, time, it) for it in axes] == pytest.approx(place, abs=0.02)
        *goal, speed = latest = orders.get(second, latest)
        place = place + (goal - place) * min(speed / max(math.dist(goal, place), 1e-9), 1)
