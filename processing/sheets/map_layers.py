"""The layers of a sheet's map. The core has put them all on one plane."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis import core

from ...rsu_plugin.base.colours import INK, NEW_UNIT
from ...rsu_plugin.outputs.handing_on.pages import Backdrop, Sheet, View, pushed_apart
from .page import text_format

#: Darker than the units in QGIS, so that a white number shows on them, also in a grey print.
NEW, EXISTING, OTHER = "#00708a", "#5b6770", "#ffffff"
FOOTPRINT = {"color": "0,166,199,45", "outline_color": NEW_UNIT, "outline_width": "0.35"}
_BUILDING = {"color": "#e4e4e2", "outline_color": "#c2c2c0", "outline_width": "0.08"}
#: Up to these scales, a map has buildings, and roads with an outline and a name.
_WITH_BUILDINGS, _WITH_NAMES = 15_000, 12_500


def any_crs() -> core.QgsCoordinateReferenceSystem:
    """Return one CRS for all layers and maps, so nothing is transformed. PROJ needs some CRS."""
    return core.QgsCoordinateReferenceSystem("EPSG:3857")


def buildings(backdrop: Backdrop | None, view: View) -> list[core.QgsVectorLayer]:
    """Return a layer of light grey buildings, or none if the view is too far out."""
    if backdrop is None or view.scale > _WITH_BUILDINGS:
        return []
    symbol = core.QgsFillSymbol.createSimple(_BUILDING)
    return [_layer("Polygon", _from_wkb(backdrop.within(view.extent)), symbol)]


def roads(backdrop: Backdrop | None, view: View) -> list[core.QgsVectorLayer]:
    """Return road layers, the top one first: thin lines from far, and named bands from near."""
    if backdrop is None:
        return []
    lines = _from_wkb(backdrop.within(view.extent))
    if view.scale > _WITH_NAMES:
        return [_layer("LineString", lines, _line("#a3abb2", 0.2))]
    width = float(np.clip(6 / view.metres_per_mm, 0.6, 3.6))
    band = _layer("LineString", lines, _line("white", width))
    names, style = core.QgsPalLayerSettings(), text_format(6.5, colour="#39454e")
    halo = core.QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.5)
    style.setBuffer(halo)
    names.fieldName, names.placement = "text", core.QgsPalLayerSettings.Placement.Line
    names.setFormat(style)
    names.lineSettings().setMergeLines(True)
    names.lineSettings().setPlacementFlags(core.QgsLabeling.LinePlacementFlag.OnLine)
    band.setLabeling(core.QgsVectorLayerSimpleLabeling(names))
    band.setLabelsEnabled(True)
    return [band, _layer("LineString", lines, _line("#8a949c", width + 0.36))]


def footprints(sheets: Iterable[Sheet]) -> list[core.QgsVectorLayer]:
    """Return a layer of footprints in the units' colour, mostly transparent."""
    shapes = (sheet.footprint for sheet in sheets)
    polygons = _from_wkb((shape.wkb, "") for shape in shapes if shape is not None)
    thin = {"outline_width": "0.15"} if len(polygons) > 1 else {}
    return [_layer("MultiPolygon", polygons, core.QgsFillSymbol.createSimple(FOOTPRINT | thin))]


def units(sheets: list[Sheet], view: View, own: Sheet | None) -> list[core.QgsVectorLayer]:
    """Return layers of numbered discs. A disc that would hide another is moved, with a line."""
    shown = [sheet for sheet in sheets if view.extent.holds(np.array(sheet.x), np.array(sheet.y))]
    shown.sort(key=lambda sheet: sheet is not own)
    size = 6.0 if len(shown) <= 30 else 4.8 if len(shown) <= 200 else 4.0
    places = np.array([complex(sheet.x, sheet.y) for sheet in shown])
    spots = pushed_apart(places, (size + 0.2) * view.metres_per_mm, view)
    colours = [colour_of(sheet) if own is None or sheet is own else OTHER for sheet in shown]
    layers, digits = [], len(str(max(sheet.number for sheet in shown)))
    for colour in dict.fromkeys(colours):
        alike = [row for row, other in enumerate(colours) if other == colour]
        discs = [(_point(spots[row]), str(shown[row].number)) for row in alike]
        layers.append(_numbered(discs, colour, size, digits))
    moved = [(place, spot) for place, spot in zip(places, spots) if place != spot]
    leaders = [(core.QgsGeometry.fromPolylineXY([_xy(a), _xy(b)]), "") for a, b in moved]
    dot = core.QgsMarkerSymbol.createSimple({"color": INK, "size": "1", "outline_style": "no"})
    return [
        *layers,
        _layer("Point", [(_point(place), "") for place, _ in moved], dot),
        _layer("LineString", leaders, _line(INK, 0.15)),
    ]


def colour_of(sheet: Sheet) -> str:
    """Return the colour of a unit's disc."""
    return EXISTING if sheet.is_existing else NEW


def _numbered(discs: list[tuple[Any, str]], colour: str, size: float, digits: int) -> Any:
    ink = NEW if colour == OTHER else "white"
    disc = {"color": colour, "outline_color": ink, "outline_width": "0.3", "size": str(size)}
    layer = _layer("Point", discs, core.QgsMarkerSymbol.createSimple(disc))
    number = core.QgsPalLayerSettings()
    number.fieldName, number.placement = "text", core.QgsPalLayerSettings.Placement.OverPoint
    number.setFormat(text_format(size * 3.4 / max(digits, 2.3), True, ink))
    number.priority = 10
    # Names of streets keep off the whole disc, and not only off its number.
    number.obstacleSettings().setFactor(2)
    shown = core.QgsPalLayerSettings.Property.AlwaysShow
    number.dataDefinedProperties().setProperty(shown, core.QgsProperty.fromValue(True))
    layer.setLabeling(core.QgsVectorLayerSimpleLabeling(number))
    layer.setLabelsEnabled(True)
    return layer


def _layer(kind: str, rows: list[tuple[Any, str]], symbol: Any) -> core.QgsVectorLayer:
    options = core.QgsVectorLayer.LayerOptions()
    options.skipCrsValidation, options.loadDefaultStyle = True, False
    layer = core.QgsVectorLayer(f"{kind}?field=text:string(0)", "", "memory", options)
    layer.setCrs(any_crs())
    features = []
    for geometry, text in rows:
        features.append(core.QgsFeature(layer.fields()))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes([text])
    layer.dataProvider().addFeatures(features)
    layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))
    return layer


def _from_wkb(rows: Iterable[tuple[bytes, str]]) -> list[tuple[Any, str]]:
    made = []
    for blob, text in rows:
        made.append((core.QgsGeometry(), text))
        made[-1][0].fromWkb(blob)
    return made


def _line(colour: str, width: float) -> core.QgsLineSymbol:
    line = {"color": colour, "width": str(width), "capstyle": "round", "joinstyle": "round"}
    return core.QgsLineSymbol.createSimple(line)


def _xy(place: complex) -> core.QgsPointXY:
    return core.QgsPointXY(float(place.real), float(place.imag))


def _point(place: complex) -> core.QgsGeometry:
    return core.QgsGeometry.fromPointXY(_xy(place))
