"""A map on a page, with its scale bar, its north arrow and its legend."""

from __future__ import annotations

import cmath
import math

from qgis import core
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...rsu_plugin.base.colours import INK
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.outputs.handing_on.pages import Booklet, Sheet, View
from . import map_layers
from .page import CENTRE, GREY, Page, text_format, width_of

#: A dart that points up the page, and the middle of its letter, from the middle of both. The dart
#: is drawn, since an SVG file may be missing.
_ARROW, _LETTER = (-1.7j, 2 + 4.7j, 3.1j, -2 + 4.7j), -3.9j
_WHITE = {"color": "255,255,255,220", "outline_style": "no"}


def add_map(page: Page, booklet: Booklet, view: View, corner: complex, own: Sheet | None) -> None:
    """Add a map of all units, or of `own` among the others. A close-up has no footprint."""
    covering = booklet.sheets
    if own is not None:
        covering = [] if view is own.close_up else [own]
    layers = [
        *map_layers.units(booklet.sheets, view, own),
        *map_layers.footprints(covering),
        *map_layers.roads(booklet.roads, view),
        *map_layers.buildings(booklet.buildings, view),
    ]
    page.layers += layers
    item = core.QgsLayoutItemMap(page.layout)
    page.add(item, QRectF(corner.real, corner.imag, view.width, view.height))
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.setExtent(core.QgsRectangle(*view.extent))
    item.setBackgroundColor(QColor("#f7f7f5"))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(GREY))
    item.setFrameStrokeWidth(core.QgsLayoutMeasurement(0.2))
    _scale_bar(page, item, view, corner + complex(0, view.height + 1))
    north = (own or booklet.sheets[0]).north
    if north is not None:
        _north_arrow(page, item, corner + view.width, north)


def add_legend(page: Page, end: complex, entries: list[tuple[str, str]]) -> None:
    """Add a legend in one line that ends at `end`. An entry with no colour is a footprint."""
    x = end.real
    for colour, words in reversed(entries):
        width = width_of(words, 7.5) + 1.5
        page.text(words, QRectF(x - width, end.imag - 2.5, width, 5), 7.5, colour=GREY)
        middle = complex(x - width - 2.8, end.imag)
        corners, first = (24, 0) if colour else (4, 0.5)
        outline = [cmath.rect(1.7, math.tau * (k + first) / corners) for k in range(corners)]
        rim = map_layers.NEW if colour == map_layers.OTHER else colour
        fill = {"color": colour, "outline_color": rim} if colour else map_layers.FOOTPRINT
        page.polygon([middle + point * (1 if colour else 1.3) for point in outline], fill)
        x -= width + 7


def _scale_bar(page: Page, item: core.QgsLayoutItemMap, view: View, corner: complex) -> None:
    """Add a scale bar with two segments of a round length, below the map's left corner."""
    most = 17 * view.metres_per_mm
    power = 10 ** math.floor(math.log10(most))
    metres = max(step * power for step in (1, 2, 5) if step * power <= most)
    bar = core.QgsLayoutItemScaleBar(page.layout)
    page.add(bar)
    bar.setLinkedMap(item)
    bar.setUnits(core.QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)  # the map's own
    bar.setUnitsPerSegment(metres)
    bar.setMapUnitsPerScaleBarUnit(1000 if metres >= 1000 else 1)
    bar.setUnitLabel("km" if metres >= 1000 else "m")
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.8)
    bar.setBoxContentSpace(0.3)
    bar.setLabelVerticalPlacement(core.QgsScaleBarSettings.LabelVerticalPlacement.LabelBelowSegment)
    bar.setTextFormat(text_format(7, colour=GREY))
    bar.resizeToMinimumWidth()
    bar.attemptMove(core.QgsLayoutPoint(corner.real, corner.imag + 0.7))


def _north_arrow(page: Page, item: core.QgsLayoutItemMap, corner: complex, degrees: float) -> None:
    """Draw an arrow in the map's upper right corner. The letter stays at its tip as it turns."""
    turn = cmath.rect(1, math.radians(degrees))
    width, height = 8 + 4 * abs(turn.imag), 8 + 4 * abs(turn.real)
    box = QRectF(corner.real - 2 - width, corner.imag + 1.5, width, height)
    plate = core.QgsLayoutItemShape(page.layout)
    plate.setSymbol(core.QgsFillSymbol.createSimple(_WHITE))
    page.add(plate, box)
    item.addLabelBlockingItem(plate)
    middle = complex(box.center().x(), box.center().y())
    page.polygon([middle + turn * point for point in _ARROW], {"color": INK, "outline_style": "no"})
    letter = middle + turn * _LETTER
    page.text(tr("N"), QRectF(letter.real - 4, letter.imag - 2, 8, 4), 8, bold=True, align=CENTRE)
