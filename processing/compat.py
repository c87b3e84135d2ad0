"""Every switch between versions of QGIS and Qt."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsField
from qgis.PyQt import QtCore

#: The base of an algorithm's dialog, up to QGIS 4.0 and from 4.2.
DIALOG_CLASSES = ("QgsProcessingAlgorithmDialogBase", "QgsProcessingAlgorithmWidgetBase")
#: QGIS 3.22 writes a date-time without its zone and its milliseconds.
WRITES_TIME_ZONES = Qgis.QGIS_VERSION_INT >= 34000
_META_TYPES = Qgis.QGIS_VERSION_INT >= 33800
#: QVariant's name for each type that QMetaType names differently.
_VARIANT_NAMES = {"QString": "String", "QDateTime": "DateTime", "QDate": "Date", "QTime": "Time"}


def make_field(name: str, type_name: str) -> QgsField:
    """Return a field whose type is named as in `QMetaType.Type`."""
    if _META_TYPES:
        return QgsField(name, getattr(QtCore.QMetaType.Type, type_name))
    return QgsField(name, getattr(QtCore.QVariant.Type, _VARIANT_NAMES.get(type_name, type_name)))


def is_null(value: Any) -> bool:
    """Tell whether a value is NULL: a null QVariant on Qt5, None on Qt6, or a null time."""
    return value is None or (hasattr(value, "isNull") and bool(value.isNull()))


def task_pool() -> QtCore.QThreadPool:
    """Return the thread pool in which algorithms run. Later versions have a separate one."""
    return getattr(QgsApplication.taskManager(), "threadPool", QtCore.QThreadPool.globalInstance)()


def action_class() -> Any:
    """Return the class QAction, which Qt6 moved from the widgets to the GUI module."""
    from qgis.PyQt import QtGui, QtWidgets

    return getattr(QtGui, "QAction", None) or QtWidgets.QAction


def dialog_class() -> Any:
    """Return the class of an algorithm's dialog, which QGIS 4.2 renamed and moved."""
    try:
        return import_module("processing.gui.algorithm_widget").AlgorithmWidget
    except ImportError:
        return import_module("processing.gui.AlgorithmDialog").AlgorithmDialog


def parameter_wrapper(panel: Any, name: str) -> Any:
    """Return what holds a parameter's label and widget. Before QGIS 4.4 they are in a dict."""
    return panel.wrappers[name] if isinstance(panel.wrappers, dict) else panel.wrapper(name)


def set_label_format(label: Any, text_format: Any) -> None:
    """Set a layout label's text format. Before QGIS 3.24 it has only a font and a colour."""
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(text_format)
        return
    font = text_format.font()
    font.setPointSizeF(text_format.size())
    label.setFont(font)
    label.setFontColor(text_format.color())
