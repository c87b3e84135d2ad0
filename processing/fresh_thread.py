"""Running the core on a thread of its own.

pyproj 3.7 keeps a PROJ context for each thread, and crashes QGIS when one of QGIS's pooled threads
comes back to it (pyproj 1509, QGIS 63339). So nothing imports or calls pyproj but on a new thread.
"""

from __future__ import annotations

import queue
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Callable, TypeVar

from qgis.core import QgsApplication, QgsProcessingFeedback

from ..rsu_plugin.base.dependencies import ESSENTIAL, require
from ..rsu_plugin.base.feedback import Feedback

Result = TypeVar("Result")


def in_fresh_thread(work: Callable[[Feedback], Result], qgis: QgsProcessingFeedback) -> Result:
    """Do `work` on a new thread and wait. Pass on its feedback from this thread, as Qt needs."""
    calls: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
    feedback = Feedback(
        info=lambda text: calls.put(partial(qgis.pushInfo, text)),
        warn=lambda text: calls.put(partial(qgis.pushWarning, text)),
        progress=lambda share: calls.put(partial(qgis.setProgress, 100 * share)),
        cancelled=qgis.isCanceled,
    )
    with ThreadPoolExecutor(1) as thread:
        outcome = thread.submit(work, feedback)
        outcome.add_done_callback(lambda _: calls.put(None))
        while call := _next(calls):
            call()
    return outcome.result()


def progress_of(qgis: QgsProcessingFeedback) -> Feedback:
    """Return feedback for work on the calling thread, with QGIS's progress bar and Cancel."""
    return Feedback(progress=lambda done: qgis.setProgress(100 * done), cancelled=qgis.isCanceled)


def _next(calls: queue.SimpleQueue[Callable[[], None] | None]) -> Callable[[], None] | None:
    try:
        return calls.get(timeout=0.1)
    except queue.Empty:
        # `qgis_process` hears Ctrl-C only through events, and otherwise looks for them on progress
        # alone.
        is_command = QgsApplication.platform() == "qgis_process"
        return QgsApplication.processEvents if is_command else lambda: None


def require_packages(qgis: QgsProcessingFeedback) -> None:
    """Import the packages that every tool needs, or say which one is missing."""
    in_fresh_thread(lambda _: [require(package, "RSU Planner") for package in ESSENTIAL], qgis)
