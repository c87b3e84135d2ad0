"""The log, the progress and the cancelling of long work."""

from __future__ import annotations

import logging
from dataclasses import dataclass, replace
from typing import Callable

from .errors import CancelledError
from .language import tr

_log = logging.getLogger("rsu_plugin")


@dataclass(frozen=True)
class Feedback:
    """Four callbacks, through which a tool reports and can be stopped.

    Attributes:
        info: Called with each line of the log. By default it goes to the `rsu_plugin` logger, at
            level INFO.
        warn: Called with each warning. By default it goes to the same logger, at level WARNING.
        progress: Called with the share of the work that is done, from 0 to 1. By default nothing
            is shown.
        cancelled: Called often. If it returns True, the tool raises `CancelledError` and writes
            nothing. By default it returns False.
    """

    info: Callable[[str], None] = _log.info
    warn: Callable[[str], None] = _log.warning
    progress: Callable[[float], None] = lambda _share: None
    cancelled: Callable[[], bool] = lambda: False

    def check(self) -> None:
        """Raise `CancelledError` if the user has asked to stop."""
        if self.cancelled():
            raise CancelledError(tr("Cancelled. Nothing was written."))

    def step(self, share: float) -> None:
        """Report progress from 0 to 1, and stop if asked to."""
        self.check()
        self.progress(min(share, 1.0))

    def part(self, start: float, end: float) -> Feedback:
        """Return feedback for a stage that fills this part of the progress bar."""
        return replace(self, progress=lambda share: self.progress(start + share * (end - start)))

    def muted(self) -> Feedback:
        """Return feedback that can be cancelled, but shows no messages and no progress."""
        return Feedback(lambda _text: None, lambda _text: None, cancelled=self.cancelled)

    def without_progress(self) -> Feedback:
        """Return feedback that does not move the progress bar."""
        return replace(self, progress=lambda _share: None)

    def without_messages(self) -> Feedback:
        """Return feedback that moves the progress bar, but shows no messages."""
        return replace(self.muted(), progress=self.progress)

    def without_repeats(self) -> Feedback:
        """Return feedback that shows each message once, such as for many similar files."""
        said: set[str] = set()

        def once(say: Callable[[str], None]) -> Callable[[str], None]:
            def say_if_new(text: str) -> None:
                if text not in said:
                    said.add(text)
                    say(text)

            return say_if_new

        return replace(self, info=once(self.info), warn=once(self.warn))


LOGGED = Feedback()
