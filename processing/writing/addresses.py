"""QGIS's ways of naming a layer or a destination, as locations that the guard can compare."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...rsu_plugin.files.locations import Location, is_file
from ..reading.features import file_of


def locations_of(layer: QgsVectorLayer) -> Iterator[Location]:
    """Yield the locations of a layer, and of the layers that it joins or queries."""
    yield from _of_source(layer.providerType(), layer.source(), layer)
    for joined in filter(None, (join.joinLayer() for join in layer.vectorJoins())):
        yield from locations_of(joined)


def _of_source(provider: str, source: str, layer: QgsVectorLayer | None) -> Iterator[Location]:
    if provider == "virtual":
        project = (layer and layer.project()) or QgsProject.instance()
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))
        for part in definition.sourceLayers():
            yield from _of_source(part.provider(), part.source(), None)
        named = {part.reference() for part in definition.sourceLayers()}
        for other in project.mapLayers().values():
            queried = other.id() in named or other.name().lower() in definition.query().lower()
            if queried and isinstance(other, QgsVectorLayer) and other.providerType() != "virtual":
                yield from locations_of(other)
    elif provider == "ogr":
        location = Location.of(source)
        yield location if location.table or layer is None else _with_table(location, layer)
    elif QgsDataSourceUri(source).table():
        yield _in_database(provider, QgsDataSourceUri(source))
    elif layer is not None and is_file(file_of(layer)):
        yield Location(file_of(layer))


def _with_table(location: Location, layer: QgsVectorLayer) -> Location:
    """Add the table's name for a GeoPackage layer that is given by number, or by default."""
    provider = layer.dataProvider()
    if not location.is_geopackage:
        return location
    number = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerId") or 0
    listed = (sublayer.split(provider.sublayerSeparator()) for sublayer in provider.subLayers())
    table = next((parts[1] for parts in listed if parts[0] == str(number)), None)
    return replace(location, table=table)


def _in_database(provider: str, uri: QgsDataSourceUri) -> Location:
    """Return the location of a database table. For a server, an invented path names it."""
    if provider in ("ogr", "spatialite"):
        return Location(Path(uri.database()), uri.table() or None)
    kind = provider.replace("postgis", "postgres")
    server = re.sub(r"\W", "_", f"{kind} {uri.service()} {uri.host()} {uri.database()}")
    return Location(Path(server), f"{uri.schema() or 'public'}.{uri.table()}")


def destination_of(text: str) -> tuple[Location | None, bool]:
    """Return where QGIS would put a layer (None for memory), and whether it can be staged."""
    found = re.fullmatch(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL)
    if found is None:
        location = Location.of(text)
        if not QgsVectorFileWriter.driverForExtension(location.path.suffix[1:] or "none"):
            location = Location(Path(f"{location.path}.gpkg"), location.table)
        return location, not text.startswith("/vsi")
    provider, uri = found[1], QgsDataSourceUri(found[2])
    if provider == "memory":
        return None, False
    plain = provider == "ogr" and not uri.database()
    location = Location.of(found[2]) if plain else _in_database(provider, uri)
    return location, provider == "ogr" and location.is_geopackage
