"""A layer of the core as a new file, in any format that QGIS writes."""

from __future__ import annotations

import shutil
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateTransform,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...rsu_plugin.base.errors import OutputError
from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.files.locations import Location
from ...rsu_plugin.files.writing.atomic_write import Output, unwritable
from ...rsu_plugin.files.writing.vector_bulk import set_times, write_layer
from ...rsu_plugin.geo.layer import Layer, abstract_of
from ...rsu_plugin.geo.shapes import Kind, Shapes
from ..compat import WRITES_TIME_ZONES
from ..desktop.styling import describe
from ..main_thread import make_crs, on_main_thread
from .sinks import fill, sink_schema, time_texts

#: Formats that hold any of our layers.
_SAFE_FORMATS = (".gpkg", ".shp", ".geojson", ".csv", ".fgb")
#: The formats for which QGIS does not report a failure of the last commit.
_DATABASES = (".gpkg", ".sqlite", ".gdb")
#: The extensions of archives. Such a name gets `.gpkg` added, and QGIS then cannot open the file.
_ARCHIVES = (".zip", ".gz", ".tar", ".tgz", ".7z", ".rar")


def check_format(output: Output, kind: Kind | None, context: QgsProcessingContext) -> None:
    """Refuse a format that cannot hold such a layer, or a file whose other layers would be lost."""
    path = output.given.path
    if path.suffix.lower() == ".gpkg" and path.stem.lower().endswith(_ARCHIVES):
        raise _wrong_format(path.stem)
    if path.suffix.lower() in _SAFE_FORMATS:
        return
    if path.suffix.lower() in _DATABASES and path.exists():
        layers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
        if len({layer.name() for layer in layers}) > 1:
            raise OutputError(
                tr(
                    '"{name}" has several layers, and writing it would replace them all. Choose a '
                    "new name, or a GeoPackage.",
                    name=path.name,
                )
            )
    ring = np.array([[0.0, 1, 0, 0], [0, 0, 1, 0]])[:, None, : 1 if kind == Kind.POINT else 4]
    table = pd.DataFrame({"rank": [1], "cover_pct": [0.5], "basis": ["a"]})
    sample = Layer("", table, None if kind is None else Shapes.regular(kind, *ring), "EPSG:3857")
    folder = output.aside.path.with_name("trial")
    folder.mkdir()
    try:
        write_file(sample, Location(folder / output.aside.path.name), context, {}, Feedback())
    except OutputError as error:
        raise _wrong_format(path.name) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _wrong_format(name: str) -> OutputError:
    return OutputError(
        tr(
            'The format of "{name}" cannot hold this output, or this QGIS cannot write it. '
            "Choose another, such as .gpkg.",
            name=name,
        )
    )


def write_file(
    layer: Layer,
    place: Location,
    context: QgsProcessingContext,
    options: dict[str, Any],
    feedback: Feedback,
) -> None:
    """Write a layer in the format of the file's extension, with its metadata."""
    through_qgis = partial(_write, place=place, context=context, options=options, feedback=feedback)
    write_layer(layer, place.path, through_qgis, feedback)
    if place.path.suffix.lower() in _DATABASES or abstract_of(layer):
        on_main_thread(lambda: _check_and_describe(layer, place))


def expect_change(layer: Location) -> None:
    """Have QGIS note when this layer's GeoPackage was last changed.

    It shares open files among layers, and finds a new table only if it sees that the file is newer.
    It notes the time only when it opens a file anew, which the harmless option makes it do.
    """
    address = f"{layer}|option:LIST_ALL_TABLES=AUTO"
    on_main_thread(lambda: sip.delete(QgsVectorLayer(address, "", "ogr")))


def _write(
    layer: Layer,
    place: Location,
    context: QgsProcessingContext,
    options: dict[str, Any],
    feedback: Feedback,
) -> None:
    path, ending = place.path, place.path.suffix.lower()
    times = time_texts(layer)
    if not place.is_geopackage and not WRITES_TIME_ZONES:
        zoned = [name for name, texts in times.items() if "Z" in "".join(filter(None, texts))]
        as_text = {name: np.array(times[name], dtype=object) for name in zoned}
        layer = replace(layer, table=layer.table.assign(**as_text))
    fields, geometry, crs = sink_schema(layer, shapefile=ending == ".shp")
    settings, transform = QgsVectorFileWriter.SaveVectorOptions(), None
    settings.driverName = QgsVectorFileWriter.driverForExtension(ending[1:])
    settings.fileEncoding = options.get("fileEncoding") or "UTF-8"  # a dialog may leave it NULL
    settings.layerName = place.table or options.get("layerName") or ""
    settings.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(settings.driverName)
    settings.layerOptions = QgsVectorFileWriter.defaultLayerOptions(settings.driverName)
    if ending == ".gpx":  # whose driver takes neither other fields nor another CRS by itself
        settings.datasourceOptions = ["GPX_USE_EXTENSIONS=YES"]
        if not crs.isValid():
            raise OutputError(tr("GPX needs a CRS, and the traces have none. Set TRACE_CRS."))
        transform = QgsCoordinateTransform(crs, make_crs("EPSG:4326"), context.transformContext())
        crs = transform.destinationCrs()
    writer = QgsVectorFileWriter.create(
        str(path), fields, geometry, crs, context.transformContext(), settings
    )
    try:
        if writer.hasError():
            raise unwritable(path, writer.errorMessage())
        fill(writer, layer, path.name, feedback, transform)
    finally:
        sip.delete(writer)  # which closes the file
    _keep_the_name(path)
    if place.is_geopackage:
        set_times(path, times)


def _keep_the_name(path: Path) -> None:
    """Rename the written file if QGIS has added an extension, as in a.json.geojson."""
    if not path.exists():
        renamed = [file for file in path.parent.iterdir() if file.stem == path.name]
        if not renamed:
            raise unwritable(path, tr("the written file is incomplete"))
        renamed[0].rename(path)


def _check_and_describe(layer: Layer, place: Location) -> None:
    written = QgsVectorLayer(str(place), "", "ogr")
    try:
        complete = written.isValid() and written.featureCount() == len(layer)
        if place.path.suffix.lower() in _DATABASES and not complete:
            raise unwritable(place.path, tr("the written file is incomplete"))
        if abstract_of(layer):
            describe(written, layer)
            written.saveDefaultMetadata()
    finally:
        sip.delete(written)  # now, since Windows moves no open file
