"""The pages of the site sheets, and the PDF that they are drawn into."""

from __future__ import annotations

import textwrap
from functools import partial
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate, QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.files.writing.atomic_write import unwritable
from ...rsu_plugin.outputs.handing_on.pages import (
    CLOSE_UP,
    MAP_HEIGHT,
    MAP_WIDTH,
    ROW_HEIGHT,
    Booklet,
    Sheet,
)
from ..main_thread import on_main_thread
from . import map_layers
from .maps import add_legend, add_map
from .page import GREY, LEFT, RESOLUTION, RIGHT, Page, width_of

#: Millimetres from the paper's left edge, and from its top to the map and to the footer.
_LEFT, _MAP_TOP, _FOOTER = 15.0, 40.0, 281.0
#: From a map's lower edge: to its legend's middle, and to what follows.
_LEGEND, _BELOW = 4.0, 11.0
_MOST_FACTS = 20


def write_sheets(booklet: Booklet, credit: str, path: Path, feedback: Feedback) -> None:
    """Write the PDF, each page on the main thread, because a layout is a widget's scene."""
    document = on_main_thread(partial(_Document, booklet, credit, path))
    try:
        for index in range(len(booklet.sheets) + 1):
            feedback.step(index / (len(booklet.sheets) + 1))
            on_main_thread(partial(document.add_page, index))
    finally:
        is_complete = on_main_thread(document.close)
    if not is_complete:
        raise unwritable(path, tr("the written file is incomplete"))


class _Document:
    def __init__(self, booklet: Booklet, credit: str, path: Path) -> None:
        self._booklet, self._credit = booklet, credit
        self._date = QDate.currentDate().toString(Qt.DateFormat.ISODate)
        self._writer = QPdfWriter(str(path))
        self._writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        self._writer.setPageMargins(QMarginsF(0, 0, 0, 0))
        self._writer.setResolution(RESOLUTION)
        self._writer.setTitle(booklet.title)
        self._writer.setCreator("RSU Planner")
        self._painter = QPainter()
        if not self._painter.begin(self._writer):
            raise unwritable(path, tr("the written file is incomplete"))
        self._project = QgsProject()
        self._project.setCrs(map_layers.any_crs())  # which its maps take

    def add_page(self, index: int) -> None:
        """Draw the overview for index 0, and a unit's page for any other."""
        booklet, page = self._booklet, Page(self._project)
        try:
            if index:
                self._writer.newPage()
                _unit_page(page, booklet, booklet.sheets[index - 1])
            else:
                _overview(page, booklet)
            count = tr("Page {page} of {pages}", page=index + 1, pages=len(booklet.sheets) + 1)
            page.text(booklet.caveat, QRectF(_LEFT, _FOOTER + 4, MAP_WIDTH, 5), 7, colour=GREY)
            page.text(self._credit, QRectF(_LEFT, _FOOTER, 125, 5), 7, colour=GREY)
            right = QRectF(_LEFT + 125, _FOOTER, MAP_WIDTH - 125, 5)
            page.text(f"{self._date}  \u00b7  {count}", right, 7, colour=GREY, align=RIGHT)
            page.draw(self._painter)
        finally:  # here, and not on whichever thread next collects garbage
            for part in (page.layout, *page.layers):
                sip.delete(part)

    def close(self) -> bool:
        """Close the PDF, and return whether all of it was written."""
        is_complete = bool(self._painter.end())
        for part in (self._painter, self._writer, self._project):
            sip.delete(part)
        return is_complete


def _overview(page: Page, booklet: Booklet) -> None:
    page.text(booklet.title, QRectF(_LEFT, 13, MAP_WIDTH, 12), 20, bold=True)
    page.text(booklet.summary, QRectF(_LEFT, 25.5, MAP_WIDTH, 7), 11)
    lines = [booklet.remarks]
    if width_of(booklet.remarks, 7) > 0.95 * MAP_WIDTH:
        lines = textwrap.wrap(booklet.remarks, len(booklet.remarks) // 2 + 25, max_lines=2)
    for number, line in enumerate(lines):
        box = QRectF(_LEFT, 32.5 + 3.2 * number, MAP_WIDTH, 6.4 / len(lines))
        page.text(line, box, 9 if len(lines) == 1 else 7, colour=GREY)
    add_map(page, booklet, booklet.view, complex(_LEFT, _MAP_TOP), None)
    bottom = _MAP_TOP + booklet.view.height
    new = tr("New unit") if any(sheet.is_existing for sheet in booklet.sheets) else tr("Unit")
    words = {True: tr("Existing unit"), False: new}
    kinds = [(map_layers.colour_of(sheet), words[sheet.is_existing]) for sheet in booklet.sheets]
    with_footprint = (sheet for sheet in booklet.sheets if sheet.footprint is not None)
    covers = [("", sheet.footprint_label) for sheet in with_footprint]
    add_legend(page, complex(_LEFT + MAP_WIDTH, bottom + _LEGEND), [*dict.fromkeys(kinds + covers)])
    if booklet.table:
        needed = [max(width_of(cell, 8) for cell in column) + 5 for column in zip(*booklet.table)]
        needed[1] += MAP_WIDTH - sum(needed)
        columns = [(width, RIGHT if at > 1 else LEFT) for at, width in enumerate(needed)]
        box = QRectF(_LEFT, bottom + _BELOW, MAP_WIDTH, ROW_HEIGHT * (len(booklet.table) + 2))
        page.table(booklet.table, box, columns, 8, has_head=True)


def _unit_page(page: Page, booklet: Booklet, sheet: Sheet) -> None:
    page.text(booklet.title, QRectF(_LEFT, 12, MAP_WIDTH, 6), 9, colour=GREY)
    page.text(sheet.heading, QRectF(_LEFT, 18.5, MAP_WIDTH, 11), 20, bold=True)
    page.text(sheet.place, QRectF(_LEFT, 29.5, MAP_WIDTH, 8), 13)
    add_map(page, booklet, sheet.view, complex(_LEFT, _MAP_TOP), sheet)
    box = sheet.view.extent
    others = (other for other in booklet.sheets if other is not sheet)
    has_others = any(
        box.west <= other.x <= box.east and box.south <= other.y <= box.north for other in others
    )
    entries = [(map_layers.colour_of(sheet), tr("This unit"))]
    if has_others:
        entries.append((map_layers.OTHER, tr("Other units")))
    if sheet.footprint is not None:
        entries.append(("", sheet.footprint_label))
    add_legend(page, complex(_LEFT + MAP_WIDTH, _MAP_TOP + MAP_HEIGHT + _LEGEND), entries)
    top, width = _MAP_TOP + MAP_HEIGHT + _BELOW, MAP_WIDTH
    if booklet.roads or booklet.buildings:
        add_map(page, booklet, sheet.close_up, complex(_LEFT + MAP_WIDTH - CLOSE_UP, top), sheet)
        width -= CLOSE_UP + 6
    facts = sheet.facts
    if len(facts) > _MOST_FACTS:
        more = tr("Further fields"), str(len(facts) - _MOST_FACTS + 1)
        facts = [*facts[: _MOST_FACTS - 1], more]
    labels = min(max(width_of(label, 8.5) for label, _ in facts) + 5, 0.57 * width)
    columns = [(labels, LEFT), (width - labels, LEFT)]
    page.table(facts, QRectF(_LEFT, top, width, _FOOTER - top + 10), columns, 8.5, margin=0.6)
