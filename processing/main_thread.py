"""Two things that must be done on QGIS's main thread, where this module is first imported."""

from __future__ import annotations

from concurrent.futures import Future, wait
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication

#: Seconds to wait for a main thread that may itself be waiting for us.
_PATIENCE = 5
_held: set[Any] = set()


class _CrsMaker(QObject):
    asked = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self.asked.connect(self._make)

    @pyqtSlot(str, object)  # type: ignore[untyped-decorator]
    def _make(self, text: str, answer: Future[Any]) -> None:
        answer.set_result(QgsCoordinateReferenceSystem(text))


_crs_maker = _CrsMaker()


def make_crs(text: str | None) -> QgsCoordinateReferenceSystem:
    """A CRS that lasts.

    One that is first made on a pooled thread loses its definition when that thread expires, and
    stays so in QGIS's cache: every file written in it afterwards has no CRS.
    """
    if not text:
        return QgsCoordinateReferenceSystem()
    answer: Future[Any] = Future()
    _crs_maker.asked.emit(text, answer)
    return answer.result() if wait([answer], _PATIENCE).done else QgsCoordinateReferenceSystem(text)


def hold_open_dialogs() -> None:
    """Keep Processing's dialogs until Qt deletes them.

    QGIS 3.40 keeps no reference to the Python side of a dialog that is closed while its algorithm
    runs. The garbage collector, which our work sets off, then clears it, and QGIS crashes.
    """
    if QThread.currentThread() == _crs_maker.thread():
        _held.difference_update([dialog for dialog in _held if sip.isdeleted(dialog)])
        windows = QApplication.topLevelWidgets()
        _held.update(it for it in windows if it.inherits("QgsProcessingAlgorithmDialogBase"))
