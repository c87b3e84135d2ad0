"""Every switch between versions of QGIS and Qt."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore

_META_TYPES = Qgis.QGIS_VERSION_INT >= 33800
#: By QMetaType's name, QVariant's.
_VARIANT_NAMES = {"QString": "String", "QDateTime": "DateTime", "QDate": "Date", "QTime": "Time"}


def make_field(name: str, type_name: str) -> QgsField:
    """A field whose type is named as in `QMetaType.Type`."""
    if _META_TYPES:
        return QgsField(name, getattr(QtCore.QMetaType.Type, type_name))
    return QgsField(name, getattr(QtCore.QVariant.Type, _VARIANT_NAMES.get(type_name, type_name)))


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt5 and None on Qt6; a time can also be a null of its own kind."""
    return value is None or (hasattr(value, "isNull") and bool(value.isNull()))


def action_class() -> Any:
    """Qt6 moved QAction from the widgets to the GUI module."""
    from qgis.PyQt import QtGui, QtWidgets

    return getattr(QtGui, "QAction", None) or QtWidgets.QAction
