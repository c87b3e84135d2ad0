"""A busy server is waited for."""

import re
import time
from email.utils import formatdate

import osm_server
import pytest

from rsu_plugin.api import CancelledError, Feedback, InputError, osm_roads
from rsu_plugin.roads.osm import servers


def ask(server, feedback, timeout=180):
    return osm_roads(
        extent=osm_server.EXTENT, overpass_url=server.url, timeout=timeout, feedback=feedback
    )


@pytest.fixture
def clock(monkeypatch):
    """Pauses move the client's clock on, and take no time."""

    class Clock:
        slept = 0.0
        time = staticmethod(time.time)

        def monotonic(self):
            return self.slept

        def sleep(self, seconds):
            self.slept += seconds

    monkeypatch.setattr(servers, "time", Clock())
    return servers.time


def test_it_is_asked_again_for_the_time_that_is_left(server, clock, log):
    server.refusals = [(429, None), (504, None), (503, "7")]
    assert len(ask(server, log.feedback).output) == 4
    assert re.findall(r"busy. It is asked again in (\d+) s", log.text) == ["30", "30", "7"]
    claimed = [re.search(r"timeout:(\d+)", query)[1] for query, _ in server.requests]
    assert (claimed, clock.slept) == (["180", "150", "120", "113"], pytest.approx(67))


@pytest.mark.parametrize(("header", "seconds"), [("0", 1), ("-5", 1), ("soon", 30), ("nan", 30)])
def test_an_odd_retry_after_gives_a_sound_pause(server, clock, log, header, seconds):
    server.refusals = [(429, header)]
    ask(server, log.feedback)
    assert clock.slept == pytest.approx(seconds)


def test_retry_after_may_be_a_date(server, clock, log):
    clock.time = lambda: 1_800_000_000
    server.refusals = [(429, formatdate(1_800_000_045, usegmt=True))]
    ask(server, log.feedback)
    assert clock.slept == pytest.approx(45)


@pytest.mark.parametrize(("header", "requests", "seconds"), [(None, 4, 90), ("3600", 1, 0)])
def test_no_pause_goes_past_the_time_limit(server, clock, log, header, requests, seconds):
    server.refusals = [(504, header)] * 9
    with pytest.raises(InputError, match="is busy.* in a few minutes, set another server"):
        ask(server, log.feedback, timeout=100)
    assert (len(server.requests), clock.slept) == (requests, pytest.approx(seconds))


def test_a_pause_can_be_cancelled(server, clock):
    server.refusals = [(429, None)]
    with pytest.raises(CancelledError):
        ask(server, Feedback(cancelled=lambda: clock.slept > 2))
    assert (len(server.requests), clock.slept < 3) == (1, True)
