"""One A4 page of a QGIS layout, with words and tables on it. Lengths are millimetres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPolygonF

from ...rsu_plugin.base.colours import INK
from ..compat import set_label_format

WIDTH, HEIGHT, RESOLUTION = 210.0, 297.0, 300
GREY, RULE = "#5b6770", "#d5dbe0"
LEFT, RIGHT, CENTRE = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignRight,
    Qt.AlignmentFlag.AlignHCenter,
)
#: Millimetres in a point, and the pixels at which text is measured, so that rounding is small.
_POINT, _MEASURED_AT = 25.4 / 72, 200
_CELL_MARGIN = 1.0


class Page:
    """A page with its own layout, so that nothing of the user's project shows on it."""

    def __init__(self, project: core.QgsProject) -> None:
        """Make an empty page."""
        self.layout = core.QgsLayout(project)
        self.layout.undoStack().blockCommands(True)
        paper = core.QgsLayoutItemPage(self.layout)
        paper.setPageSize(core.QgsLayoutSize(WIDTH, HEIGHT))
        self.layout.pageCollection().addPage(paper)
        context, flags = self.layout.renderContext(), core.QgsLayoutRenderContext.Flag
        context.setDpi(RESOLUTION)
        context.setFlag(flags.FlagUseAdvancedEffects, False)
        context.setFlag(flags.FlagForceVectorOutput, True)
        context.setTextRenderFormat(core.Qgis.TextRenderFormat.AlwaysText)
        #: The layers of the page's maps, kept here because a map does not own them.
        self.layers: list[core.QgsVectorLayer] = []

    def draw(self, painter: QPainter) -> None:
        """Draw the page with a painter, on the painter's current page."""
        core.QgsLayoutExporter(self.layout).renderPage(painter, 0)

    def add(self, item: Any, box: QRectF | None = None) -> None:
        """Add a layout item, in the box if one is given."""
        if box is not None:
            item.attemptSetSceneRect(box)
        self.layout.addLayoutItem(item)

    def text(
        self,
        text: str,
        box: QRectF,
        size: float,
        *,
        bold: bool = False,
        colour: str = INK,
        align: Any = LEFT,
    ) -> None:
        """Add one line of text. If it is too long for the box, shrink it and then cut it."""
        # In whole points, because QGIS rounds a label's size, and wraps what is then too long.
        fitting = math.floor(size * 0.97 * box.width() / max(width_of(text, size, bold), 1))
        size = min(max(fitting, math.ceil(0.7 * size)), size)
        label = core.QgsLayoutItemLabel(self.layout)
        # A label runs what its text has between [% and %], but not what that gives.
        shown = _elided(text, 0.98 * box.width(), size, bold)
        core.QgsExpressionContextUtils.setLayoutItemVariable(label, "shown", shown)
        label.setText("[% @shown %]")
        set_label_format(label, text_format(size, bold, colour))
        label.setMargin(0)
        label.setHAlign(align)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        self.add(label, box)

    def table(
        self,
        rows: Sequence[Sequence[str]],
        box: QRectF,
        columns: Sequence[tuple[float, Any]],
        size: float,
        *,
        has_head: bool = False,
        margin: float = _CELL_MARGIN,
    ) -> None:
        """Add a table with rows of one line. `columns` has each column's width and alignment."""
        table = core.QgsLayoutItemTextTable(self.layout)
        self.layout.addMultiFrame(table)
        room = [width - 2 * margin for width, _ in columns]
        cells = [[_elided(cell, most - 0.3, size) for cell, most in zip(row, room)] for row in rows]
        definitions = [core.QgsLayoutTableColumn(title if has_head else "") for title in rows[0]]
        for definition, width, (_, align) in zip(definitions, room, columns):
            definition.setWidth(width)
            definition.setHAlignment(align)
        table.setColumns(definitions)
        table.setContents(cells[1:] if has_head else cells)
        modes = core.QgsLayoutTable.HeaderMode
        table.setHeaderMode(modes.FirstFrame if has_head else modes.NoHeaders)
        table.setHeaderTextFormat(text_format(size, colour=GREY))
        table.setContentTextFormat(text_format(size))
        table.setCellMargin(margin)
        table.setVerticalGrid(False)
        table.setGridStrokeWidth(0.15)
        table.setGridColor(QColor(RULE))
        frame = core.QgsLayoutFrame(self.layout, table)
        frame.attemptSetSceneRect(box)
        table.addFrame(frame)

    def polygon(self, corners: Sequence[complex], fill: dict[str, str]) -> None:
        """Add a polygon, with the properties of a simple fill."""
        outline = QPolygonF([QPointF(corner.real, corner.imag) for corner in corners])
        item = core.QgsLayoutItemPolygon(outline, self.layout)
        item.setSymbol(core.QgsFillSymbol.createSimple(fill))
        self.add(item)


def text_format(size: float, bold: bool = False, colour: str = INK) -> core.QgsTextFormat:
    """Return a text format in the system's font, at a size in points."""
    made = core.QgsTextFormat()
    made.setFont(_font(bold))
    made.setSize(size)
    made.setColor(QColor(colour))
    return made


def width_of(text: str, size: float, bold: bool = False) -> float:
    """Return the width of a text on paper, in millimetres."""
    return float(_metrics(bold).horizontalAdvance(text)) / _MEASURED_AT * size * _POINT


def _elided(text: str, width: float, size: float, bold: bool = False) -> str:
    pixels = width / (size * _POINT) * _MEASURED_AT
    return str(_metrics(bold).elidedText(text, Qt.TextElideMode.ElideRight, pixels))


def _font(bold: bool) -> QFont:
    font = QFont()
    font.setBold(bold)
    return font


def _metrics(bold: bool) -> QFontMetricsF:
    font = _font(bold)
    font.setPixelSize(_MEASURED_AT)
    return QFontMetricsF(font)
