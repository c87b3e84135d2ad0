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
_PATIENCE = 5
_held: set[Any] = set()


class _Errands(QObject):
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


_errands = _Errands()


def on_main_thread(work: Callable[[], Result]) -> Result:
    """Do work that makes a CRS, as opening a layer does. If that thread is stuck, do it here."""
    answer: Future[Result] = Future()
    _errands.asked.emit(work, answer)
    wait([answer], _PATIENCE)
    return work() if answer.cancel() else answer.result()


def only_on_main_thread(work: Callable[[], object]) -> None:
    """Do work that changes the project. If that thread is stuck, it does the work later."""
    answer: Future[object] = Future()
    _errands.asked.emit(work, answer)
    if wait([answer], _PATIENCE).done:
        answer.result()


def make_crs(text: str | None) -> QgsCoordinateReferenceSystem:
    """A CRS that lasts."""
    if not text:
        return QgsCoordinateReferenceSystem()
    return on_main_thread(lambda: QgsCoordinateReferenceSystem(text))


def keep_pooled_threads() -> None:
    """Let them never expire. QGIS opens layers on them too, as between a model's steps."""
    task_pool().setExpiryTimeout(-1)


def hold_open_dialogs() -> None:
    """Keep Processing's dialogs until Qt deletes them.

    QGIS 3.40 keeps no reference to the Python side of a dialog that is closed while its algorithm
    runs. The garbage collector, which our work sets off, then clears it, and QGIS crashes.
    """
    if QThread.currentThread() == _errands.thread():
        _held.difference_update([dialog for dialog in _held if sip.isdeleted(dialog)])
        widgets = QApplication.allWidgets()  # a docked one is no window
        _held.update(it for it in widgets if any(map(it.inherits, DIALOG_CLASSES)))
