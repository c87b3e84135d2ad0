"""How each kind of output is drawn."""

from __future__ import annotations

from itertools import cycle

from qgis import core
from qgis.PyQt.QtGui import QColor, QFont

from ...rsu_plugin.base.colours import (
    ALL_COVERED,
    COUNT_MET,
    COUNT_MISSED,
    EXISTING_UNIT,
    INK,
    NEW_UNIT,
    NO_TRAFFIC,
    SERIES,
    missed_classes,
)
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.base.strategy import Strategy
from .temporal import offer_to_play, restore_range, show_by_window

_SIGNAL = "#e69f00"
#: Stops along two perceptually ordered ramps. Light is low, as suits a white map.
_MAGMA = ("#fcfdbf", "#fe9f6d", "#de4968", "#8c2981", "#3b0f70")
_BLUES = ("#c6dbef", "#6baed6", "#2171b5", "#08306b")
#: The most cells across the screen at which a migration raster is legible, and the screen's width.
_MIGRATION_CELLS_IN_VIEW, _SCREEN_METRES = 40, 0.3


def units(layer: core.QgsVectorLayer) -> None:
    """Draw units as discs sized by new vehicles and labelled by rank, existing ones in grey."""
    size = core.QgsProperty.fromValue(6)
    if "new_veh" in layer.fields().names():  # a private plan has no counts
        most = max((feature["new_veh"] or 0 for feature in layer.getFeatures()), default=0) or 1
        size = core.QgsProperty.fromExpression(f'4.5 + 5.5 * sqrt("new_veh" / {int(most)})')
    categories = []
    for existing, colour, label in (
        (0, NEW_UNIT, tr("New unit")),
        (1, EXISTING_UNIT, tr("Existing unit")),
    ):
        symbol = _marker(colour, 5)
        symbol.setDataDefinedSize(size)
        if existing in layer.uniqueValues(layer.fields().indexOf("existing")):
            categories.append(core.QgsRendererCategory(existing, symbol, label))
    layer.setRenderer(core.QgsCategorizedSymbolRenderer("existing", categories))
    _label(layer, "rank")


def strategies(layer: core.QgsVectorLayer) -> None:
    """Draw each strategy's units as rings of its own size, so that all show where they agree."""
    categories, compared = [], layer.uniqueValues(layer.fields().indexOf("strategy"))
    for strategy, colour in zip(Strategy, cycle(SERIES)):
        if strategy.title not in compared:
            continue
        ring = {
            "color": "transparent",
            "outline_color": colour,
            "outline_width": "0.6",
            "size": str(2 + 1.3 * strategy),
        }
        symbol = core.QgsMarkerSymbol.createSimple(ring)
        categories.append(core.QgsRendererCategory(strategy.title, symbol, strategy.label))
    layer.setRenderer(core.QgsCategorizedSymbolRenderer("strategy", categories))


def positions(layer: core.QgsVectorLayer) -> None:
    """Draw mobile units as numbered discs that play in the temporal controller."""
    layer.setRenderer(core.QgsSingleSymbolRenderer(_marker(NEW_UNIT, 5.5)))
    _label(layer, "unit")
    show_by_window(layer)
    offer_to_play(layer)


def moves(layer: core.QgsVectorLayer) -> None:
    """Draw each move as a line that shows in the time window that it leads to."""
    line = core.QgsLineSymbol.createSimple({"color": NEW_UNIT, "width": "0.5"})
    layer.setRenderer(core.QgsSingleSymbolRenderer(line))
    show_by_window(layer)


def outlines(layer: core.QgsVectorLayer) -> None:
    """Draw polygons as thin outlines, through which the map shows."""
    fill = {"style": "no", "outline_color": EXISTING_UNIT, "outline_width": "0.1"}
    layer.setRenderer(core.QgsSingleSymbolRenderer(core.QgsFillSymbol.createSimple(fill)))


def roads(layer: core.QgsVectorLayer) -> None:
    """Draw roads as grey lines, wider where traffic is faster."""
    symbol = core.QgsLineSymbol.createSimple({"color": EXISTING_UNIT, "capstyle": "round"})
    symbol.setDataDefinedWidth(
        core.QgsProperty.fromExpression('clamp(0.15, ("speed" - 22) / 45, 1)')
    )
    layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))


def road_coverage(layer: core.QgsVectorLayer) -> None:
    """Draw roads redder, wider and on top where more vehicles are missed."""
    most = int(layer.maximumValue(layer.fields().indexOf("missed")) or 0)
    rules = [
        (tr("No traffic"), '"vehicles" = 0', NO_TRAFFIC, 0.15),
        (tr("All covered"), '"vehicles" > 0 AND "missed" = 0', ALL_COVERED, 0.3),
    ]
    for low, high, label, colour, width in missed_classes(most):
        rules.append((label, f'"missed" >= {low} AND "missed" <= {high}', colour, width))
    root = core.QgsRuleBasedRenderer.Rule(None)
    for level, (label, condition, colour, width) in enumerate(rules):
        line = {"color": colour, "width": str(width), "capstyle": "round"}
        symbol = core.QgsLineSymbol.createSimple(line)
        symbol.symbolLayer(0).setRenderingPass(level)
        root.appendChild(core.QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(core.QgsRuleBasedRenderer(root))


def buildings(layer: core.QgsVectorLayer) -> None:
    """Draw buildings in light grey, so that footprints and units stand out."""
    fill = {"color": "#dcdcdc", "outline_color": "#a8a8a8", "outline_width": "0.1"}
    layer.setRenderer(core.QgsSingleSymbolRenderer(core.QgsFillSymbol.createSimple(fill)))


def junctions(layer: core.QgsVectorLayer) -> None:
    """Draw junctions as small dots, amber where there is a signal."""
    _dots(layer, "signal", (1, tr("With signals")), (0, tr("Without signals")))


def sites(layer: core.QgsVectorLayer) -> None:
    """Draw sites as small amber dots."""
    layer.setRenderer(core.QgsSingleSymbolRenderer(_marker(_SIGNAL, 2.2)))


def made_sites(layer: core.QgsVectorLayer) -> None:
    """Draw amber dots at intersections, and smaller grey ones along the roads."""
    _dots(layer, "kind", ("intersection", tr("At an intersection")), ("road", tr("Along a road")))


def counts(layer: core.QgsVectorLayer) -> None:
    """Draw counting stations as small blue dots."""
    layer.setRenderer(core.QgsSingleSymbolRenderer(_marker(COUNT_MET, 1.8)))


def count_fit(layer: core.QgsVectorLayer) -> None:
    """Draw the counts that are met in blue, those that are missed in red, and the rest in grey."""
    status, geh = (
        f"rsu_{name}" if layer.fields().lookupField(f"rsu_{name}") >= 0 else name
        for name in ("status", "geh")
    )
    categories = [
        core.QgsRendererCategory(value, _marker(colour, 3), label)
        for value, colour, label in (
            (1, COUNT_MET, tr("Count that is met")),
            (2, COUNT_MISSED, tr("Count that is missed")),
            (0, EXISTING_UNIT, tr("Count that is not used")),
        )
    ]
    kind = f"if({status} = 'used', if({geh} < 5, 1, 2), 0)"
    layer.setRenderer(core.QgsCategorizedSymbolRenderer(kind, categories))


def fixes(layer: core.QgsVectorLayer) -> None:
    """Draw fixes as faint dots, which add up to show the traffic."""
    speck = {"color": "140,41,129,45", "outline_style": "no", "size": "0.7"}
    layer.setRenderer(core.QgsSingleSymbolRenderer(core.QgsMarkerSymbol.createSimple(speck)))


def footprints(layer: core.QgsVectorLayer) -> None:
    """Fill footprints with the units' colour, mostly transparent."""
    fill = {"color": "0,166,199,50", "outline_color": NEW_UNIT, "outline_width": "0.3"}
    layer.setRenderer(core.QgsSingleSymbolRenderer(core.QgsFillSymbol.createSimple(fill)))


def density(layer: core.QgsRasterLayer) -> None:
    """Colour the cells from one vehicle to the densest, with the roads showing through."""
    _ramp(layer, _MAGMA, 1, max(layer.dataProvider().bandStatistics(1).maximumValue, 2))
    layer.renderer().setOpacity(0.8)


def migration(layer: core.QgsRasterLayer) -> None:
    """Colour the onward ratios from 0 to 1, only when zoomed in: drawing them all is slow."""
    _ramp(layer, _BLUES, 0, 1)
    cell = layer.extent().width() / layer.width() ** 0.5
    layer.setMinimumScale(cell * _MIGRATION_CELLS_IN_VIEW / _SCREEN_METRES)
    layer.setScaleBasedVisibility(True)


def _dots(
    layer: core.QgsVectorLayer, field: str, amber: tuple[object, str], grey: tuple[object, str]
) -> None:
    """Draw two kinds of dot, each given as its value of the field and its label."""
    kinds = ((amber, _marker(_SIGNAL, 2.2)), (grey, _marker(EXISTING_UNIT, 1.3)))
    categories = [core.QgsRendererCategory(value, dot, label) for (value, label), dot in kinds]
    layer.setRenderer(core.QgsCategorizedSymbolRenderer(field, categories))


def _marker(colour: str, size: float) -> core.QgsMarkerSymbol:
    return core.QgsMarkerSymbol.createSimple(
        {"color": colour, "outline_color": "white", "outline_width": "0.4", "size": str(size)}
    )


def _label(layer: core.QgsVectorLayer, field: str) -> None:
    font, text, settings = QFont(), core.QgsTextFormat(), core.QgsPalLayerSettings()
    font.setBold(True)
    text.setFont(font)
    text.setSize(8)
    text.setColor(QColor(INK))
    settings.fieldName = field
    settings.placement = core.QgsPalLayerSettings.Placement.OverPoint
    settings.setFormat(text)
    layer.setLabeling(core.QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _ramp(layer: core.QgsRasterLayer, colours: tuple[str, ...], low: float, high: float) -> None:
    """Colour band 1 along a ramp, with zeros transparent."""
    places = [index / (len(colours) - 1) for index in range(len(colours))]
    stops = [core.QgsGradientStop(at, QColor(colour)) for at, colour in zip(places, colours)]
    ramp = core.QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops[1:-1])
    function = core.QgsColorRampShader(low, high, ramp)
    values = (low + at * (high - low) for at in places)
    function.setColorRampItemList(
        [
            core.QgsColorRampShader.ColorRampItem(value, QColor(colour), f"{value:g}")
            for value, colour in zip(values, colours)
        ]
    )
    shader = core.QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
    layer.dataProvider().setUserNoDataValue(1, [core.QgsRasterRange(0, 0)])


def windows(layer: core.QgsVectorLayer) -> None:
    """Restore the temporal controller, which loading the table of windows may reset."""
    restore_range(layer)
