"""What must be done on QGIS's main thread, where this module is first imported.

A CRS that is first made on a pooled thread loses its definition when that thread expires, in every
layer that shares it: coordinates are then no longer transformed, and files are written with no CRS.
"""

from __future__ import annotations

from concurrent.futures import Future, wait
from typing import Any, Callable, TypeVar

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication

from .compat import DIALOG_CLASSES, task_pool

Result = TypeVar("Result")

#: Seconds to wait for a main thread that may itself be waiting for us.
_TIMEOUT = 5
_held: set[Any] = set()


class _Dispatcher(QObject):
    asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.asked.connect(self._run)

    @pyqtSlot(object, object)  # type: ignore[untyped-decorator]
    def _run(self, work: Callable[[], object], answer: Future[Any]) -> None:
        if answer.set_running_or_notify_cancel():
            try:
                answer.set_result(work())
            except Exception as error:
                answer.set_exception(error)


_dispatcher = _Dispatcher()


def on_main_thread(work: Callable[[], Result]) -> Result:
    """Do work on the main thread, such as opening a layer. If that is stuck, do it here."""
    answer: Future[Result] = Future()
    _dispatcher.asked.emit(work, answer)
    wait([answer], _TIMEOUT)
    return work() if answer.cancel() else answer.result()


def only_on_main_thread(work: Callable[[], object]) -> None:
    """Do work that changes the project on the main thread, and later if that thread is stuck."""
    answer: Future[object] = Future()
    _dispatcher.asked.emit(work, answer)
    if wait([answer], _TIMEOUT).done:
        answer.result()


def make_crs(text: str | None) -> QgsCoordinateReferenceSystem:
    """Make a CRS on the main thread, so that it keeps its definition."""
    if not text:
        return QgsCoordinateReferenceSystem()
    return on_main_thread(lambda: QgsCoordinateReferenceSystem(text))


def keep_pooled_threads() -> None:
    """Keep pooled threads from expiring: QGIS opens layers on them between a model's steps."""
    task_pool().setExpiryTimeout(-1)


def hold_open_dialogs() -> None:
    """Keep Processing's dialogs until Qt deletes them.

    QGIS 3.40 keeps no reference to the Python side of a dialog that is closed while its algorithm
    runs. The garbage collector, which our work sets off, then clears it, and QGIS crashes.
    """
    if QThread.currentThread() == _dispatcher.thread():
        _held.difference_update([dialog for dialog in _held if sip.isdeleted(dialog)])
        widgets = QApplication.allWidgets()  # a docked one is no window
        _held.update(widget for widget in widgets if any(map(widget.inherits, DIALOG_CLASSES)))
