"""Requests to Nominatim and Overpass, with a cache, a time limit and the user's proxy."""

from __future__ import annotations

import hashlib
import json
import re
import threading
import time
from concurrent.futures import Future, wait
from contextlib import suppress
from dataclasses import dataclass
from email.utils import mktime_tz, parsedate_tz
from pathlib import Path
from typing import Any, Callable, TypeVar
from urllib.parse import urlencode

from ... import __version__
from ...base.dependencies import require
from ...base.errors import InputError, PlannerError
from ...base.feedback import Feedback
from ...base.language import tr

T = TypeVar("T")
#: Both services ask that a program name itself.
_HEADERS = {"User-Agent": f"RSU Planner {__version__}", "Accept-Language": "en"}
#: What reading JSON of an unexpected shape raises.
_MISSHAPEN = (LookupError, TypeError, ValueError, AttributeError, RecursionError)
#: Overpass answers 429 if this user has no free slot, and 504 if it has no room for the query.
_BUSY = (429, 503, 504)
#: Seconds until a busy server is asked again: if it names no time, and at the least.
_USUAL_PAUSE, _LEAST_PAUSE = 30.0, 1.0


class _BusyError(Exception):
    """The server has no time now, and may be asked again after a pause."""

    def __init__(self, retry_after: str) -> None:
        """Read the pause from the header `Retry-After`, which holds seconds, a date or nothing."""
        super().__init__()
        seconds = _USUAL_PAUSE
        with suppress(ValueError, OverflowError):
            date = parsedate_tz(retry_after)
            seconds = mktime_tz(date) - time.time() if date else float(int(retry_after))
        self.pause = max(seconds, _LEAST_PAUSE)


@dataclass(frozen=True)
class Servers:
    """The addresses of the two servers, with the time limit, the cache and the proxy."""

    nominatim: str
    overpass: str
    #: Seconds for the whole download.
    timeout: float
    cache: Path | None
    #: Returns the proxy for an address: "" for no proxy, and None for the system's.
    proxy_for: Callable[[str], str | None]


class Client:
    """The requests of one download. Each takes a function that parses its JSON answer."""

    def __init__(self, servers: Servers, feedback: Feedback) -> None:
        """Start the clock for the time limit."""
        self._requests = require("requests", tr("Downloading from OpenStreetMap"))
        self._servers, self._feedback, self._started = servers, feedback, time.monotonic()
        self._seconds = max(round(servers.timeout), 1)

    def ask_nominatim(self, place: str, parse: Callable[[Any], T]) -> T:
        """Search for a place by name, and ask for the outline of each result."""
        query = {"q": place, "format": "json", "polygon_geojson": 1, "dedupe": 0, "limit": 50}
        server = self._servers.nominatim
        return self._ask(server, f"search?{urlencode(query)}", None, parse)

    def ask_overpass(self, query: str, parse: Callable[[Any], T]) -> T:
        """Run an Overpass query. Its settings, such as the timeout, are added here."""
        return self._ask(self._servers.overpass, "interpreter", query, parse)

    def _ask(self, server: str, path: str, query: str | None, parse: Callable[[Any], T]) -> T:
        self._feedback.check()
        url, folder = f"{server.rstrip('/')}/{path}", self._servers.cache
        cached = folder and folder / f"{hashlib.sha256(f'{url} {query}'.encode()).hexdigest()}.json"
        if cached:
            with suppress(OSError, *_MISSHAPEN):  # absent or damaged, and so asked for again
                return parse(json.loads(cached.read_bytes()))
        content = self._ask_until_answered(server, url, query)
        parsed = _parse_json(server, content, parse)
        if cached:
            self._save(cached, content)
        return parsed

    def _save(self, path: Path, content: bytes) -> None:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        except OSError as error:
            self._feedback.warn(
                tr(
                    'The download cannot be saved in "{folder}": {cause}. Set another '
                    "CACHE_FOLDER.",
                    folder=path.parent,
                    cause=error.strerror,
                )
            )

    @property
    def _seconds_left(self) -> float:
        return self._seconds - (time.monotonic() - self._started)

    def _show_progress(self) -> None:
        self._feedback.step(1 - self._seconds_left / self._seconds)

    def _ask_until_answered(self, server: str, url: str, query: str | None) -> bytes:
        """Ask a busy server again after a pause, for as long as the time limit allows."""
        while True:
            try:
                return self._wait_for(server, url, query)
            except _BusyError as busy:
                if busy.pause + _LEAST_PAUSE > self._seconds_left:
                    raise _too_busy(server) from None
                self._pause(server, busy.pause)

    def _pause(self, server: str, seconds: float) -> None:
        self._feedback.info(
            tr(
                'The server "{address}" is busy. It is asked again in {seconds:,.0f} s.',
                address=server,
                seconds=seconds,
            )
        )
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            self._show_progress()
            time.sleep(min(left, 0.1))

    def _wait_for(self, server: str, url: str, query: str | None) -> bytes:
        outcome: Future[bytes] = Future()
        proxy, given_up = self._servers.proxy_for(url), threading.Event()

        def work() -> None:
            try:
                outcome.set_result(self._fetch(url, query, proxy, given_up))
            except _BusyError as error:
                outcome.set_exception(error)
            except Exception as error:
                outcome.set_exception(self._explain(error, server, proxy))

        # A request cannot be interrupted, so it is left behind on a thread that nobody waits for.
        threading.Thread(target=work, daemon=True).start()
        try:
            while not wait([outcome], 0.1).done:
                self._show_progress()
                if self._seconds_left < -2:
                    raise too_slow()
        finally:
            given_up.set()
        return outcome.result()

    def _fetch(
        self, url: str, query: str | None, proxy: str | None, given_up: threading.Event
    ) -> bytes:
        # Overpass is likelier to take on a query that claims less time.
        seconds = max(round(self._seconds_left), 1)
        with self._requests.request(
            "POST" if query else "GET",
            url,
            data=query and {"data": f"[out:json][timeout:{seconds}];{query}"},
            headers=_HEADERS,
            # Every key, or the environment's proxy for the scheme would come first.
            proxies=None if proxy is None else dict.fromkeys(("http", "https", "all"), proxy),
            timeout=self._seconds,
            stream=True,
        ) as response:
            if response.status_code in _BUSY:
                raise _BusyError(response.headers.get("Retry-After", ""))
            response.raise_for_status()
            blocks = []
            for block in response.iter_content(2**16):
                if given_up.is_set():
                    break
                blocks.append(block)
            return b"".join(blocks)

    def _explain(self, error: Exception, server: str, proxy: str | None) -> InputError:
        errors = self._requests.exceptions
        if isinstance(error, errors.ReadTimeout) or "Read timed out" in str(error):
            return too_slow()
        if isinstance(error, errors.ConnectionError):
            return InputError(
                tr(
                    '"{address}" cannot be reached. Check the network and the proxy settings, or '
                    "use OSM_FILE.",
                    address=server,
                )
            )
        cause = re.sub(r"[^\s/]*@", "", str(error))  # a proxy's address may hold a password
        if proxy and isinstance(error, (errors.InvalidURL, errors.InvalidSchema)):
            return InputError(
                tr(
                    'The proxy for "{address}" cannot be used: {cause}. Check the proxy settings '
                    "and the address. A SOCKS proxy needs the Python package PySocks.",
                    address=server,
                    cause=cause[:200].rstrip("."),
                )
            )
        return _failed(server, cause)


def _too_busy(server: str) -> InputError:
    return InputError(
        tr(
            'The server "{address}" is busy, or is limiting your requests, and TIMEOUT leaves no '
            "time to ask again. Try again in a few minutes, set another server, or use OSM_FILE.",
            address=server,
        )
    )


def _parse_json(server: str, content: bytes, parse: Callable[[Any], T]) -> T:
    try:
        answer = json.loads(content)
    except _MISSHAPEN as error:
        raise _failed(server, tr("the answer is not JSON")) from error
    try:
        return parse(answer)
    except PlannerError:
        raise
    except _MISSHAPEN as error:
        raise _failed(server, tr("the answer is from another kind of server")) from error


def too_slow() -> InputError:
    """Return the error for an answer that did not come in time, or not in full."""
    return InputError(
        tr(
            "The OpenStreetMap server did not finish in time. Try later or with a smaller area, "
            "or raise TIMEOUT."
        )
    )


def _failed(server: str, cause: str) -> InputError:
    return InputError(
        tr(
            'The download from "{address}" failed: {cause}. Check the server\'s address, or try '
            "later.",
            address=server,
            cause=cause[:200],
        )
    )
