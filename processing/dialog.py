"""QGIS's own dialog of an algorithm, with headings among its advanced parameters.

The dialog is no stable interface of QGIS. Where it is built in another way, it stays plain.
"""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from ..rsu_plugin.tools.parameters.model import Layout


def dialog_with_headings(algorithm: QgsProcessingAlgorithm, layout: Layout, parent: Any) -> Any:
    """None leaves it to QGIS to make the dialog. A single heading would say nothing."""
    if len(layout.advanced) <= 1:
        return None
    # As QGIS does: a child of the toolbox would be hidden with it.
    desktop = utils.iface
    owner = parent if desktop is None else desktop.mainWindow()
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog

        dialog = AlgorithmDialog(algorithm, parent=owner)
    except (ImportError, TypeError):
        return None
    add_headings(dialog, layout)
    return dialog


def add_headings(dialog: Any, layout: Layout) -> None:
    """Put each heading above its first parameter: all of them, or none."""
    try:
        panel = dialog.mainWidget()
        tops = [_top_of(panel.wrappers[it[0].name]) for it in layout.advanced.values()]
    except (AttributeError, KeyError, TypeError):
        return
    for column in panel.findChildren(QVBoxLayout):
        if all(column.indexOf(top) >= 0 for top in tops):
            for heading, top in zip(layout.advanced, tops):
                place = column.indexOf(top)
                column.insertWidget(place, _heading(heading.label, top.parentWidget(), place))


def _top_of(wrapper: Any) -> QWidget:
    """A check box has no label above it."""
    label = wrapper.wrappedLabel()
    return wrapper.wrappedWidget() if label is None else label


def _heading(text: str, parent: QWidget, place: int) -> QWidget:
    """Bold text and a rule, in the colours of the user's theme."""
    # Without a parent Python would delete it: PyQt hands nothing over to a layout made in C++.
    heading = QWidget(parent)
    label, rule = QLabel(text, heading), QFrame(heading)
    label.setObjectName("heading")
    label.setStyleSheet("font-weight: bold")
    rule.setFrameShape(QFrame.Shape.HLine)
    rule.setFrameShadow(QFrame.Shadow.Sunken)
    row = QHBoxLayout(heading)
    row.setContentsMargins(0, label.fontMetrics().height() if place else 0, 0, 0)
    row.addWidget(label)
    row.addWidget(rule, 1)
    return heading
