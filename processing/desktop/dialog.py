"""QGIS's own dialog of an algorithm, with headings among its advanced parameters.

The dialog is no stable interface of QGIS. Where it is built in another way, it stays plain.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Optional

from qgis import utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QEvent, QObject
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QFrame, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from ...rsu_plugin.base.settings.parameter import Heading, Parameter
from ..compat import dialog_class, parameter_wrapper

#: The inputs of a tool, as `by_heading` groups them.
_Groups = Mapping[Optional[Heading], Sequence[Parameter]]


def dialog_with_headings(algorithm: QgsProcessingAlgorithm, groups: _Groups, parent: Any) -> Any:
    """Return the dialog, or None, which leaves it to QGIS to make a plain one."""
    # As QGIS does: a child of the toolbox would be hidden with it.
    desktop = utils.iface
    owner = parent if desktop is None else desktop.mainWindow()
    try:
        dialog = dialog_class()(algorithm, parent=owner)
    except (ImportError, AttributeError, TypeError):
        return None
    add_headings(dialog, groups)
    typing_over = _TypingOver(dialog)
    for box in dialog.findChildren(QAbstractSpinBox):
        box.installEventFilter(typing_over)
    return dialog


class _TypingOver(QObject):
    """A filter that lets typing replace "Not set". QGIS would append, and lose the number."""

    def eventFilter(self, box: Any, event: Any) -> bool:
        if event.type() == QEvent.Type.KeyPress and box.text() == box.specialValueText():
            box.selectAll()
        return False


def add_headings(dialog: Any, groups: _Groups) -> None:
    """Put each heading above its first parameter. If one cannot be placed, add none."""
    advanced = {heading: members for heading, members in groups.items() if heading is not None}
    if len(advanced) < 2:  # a single heading would say nothing
        return
    try:
        panel = dialog.mainWidget()
        tops = [_top_of(parameter_wrapper(panel, first.name)) for first, *_ in advanced.values()]
    except (AttributeError, KeyError, TypeError):
        return
    for column in panel.findChildren(QVBoxLayout):
        if all(column.indexOf(top) >= 0 for top in tops):
            for heading, top in zip(advanced, tops):
                place = column.indexOf(top)
                column.insertWidget(place, _heading(heading.label, top.parentWidget(), place))


def _top_of(wrapper: Any) -> QWidget:
    """Return a parameter's top widget: its label, or the check box itself, which has none."""
    label = wrapper.wrappedLabel()
    return wrapper.wrappedWidget() if label is None else label


def _heading(text: str, parent: QWidget, place: int) -> QWidget:
    """Return a heading of bold text and a line, in the colours of the user's theme."""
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
