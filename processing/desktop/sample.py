"""The menu entry that opens the sample town, ready to plan."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer

from ...rsu_plugin import __version__
from ...rsu_plugin.base.errors import PlannerError
from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ..fresh_thread import in_fresh_thread, require_packages
from ..main_thread import hold_open_dialogs
from . import styles
from .styling import apply_style

_FEED = "timetable.zip"
#: The name and the style of each sample layer, the bottom one first.
_LAYERS = {
    "buildings": (tr("Sample buildings"), styles.buildings),
    "roads": (tr("Sample roads"), styles.roads),
    "fixes": (tr("Simulated fixes"), styles.fixes),
    "counts": (tr("Sample counts"), styles.counts),
    "signals": (tr("Sample signals"), styles.sites),
}


def open_sample_town(iface: Any) -> None:
    """Add the sample town's layers, and open the planning dialog on them."""
    from qgis import processing

    try:
        layers = add_sample_layers(QgsProject.instance())
    except PlannerError as error:
        iface.messageBar().pushCritical("RSU Planner", str(error))
        return
    # After QGIS has given an empty project the first layer's CRS.
    QTimer.singleShot(0, lambda: _zoom(iface.mapCanvas(), layers["roads"]))
    dialog = processing.createAlgorithmDialog(
        "rsu:plan", {"TRACES": layers["fixes"], "ROADS": layers["roads"]}
    )
    dialog.show()
    hold_open_dialogs()  # or its Run button would do nothing


def add_sample_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Add the sample layers. Their files stay in the profile, for saved projects to find."""
    folder = Path(QgsApplication.qgisSettingsDirPath()) / "rsu_planner" / f"sample-{__version__}"
    paths = {part: folder / f"{part}.gpkg" for part in _LAYERS}
    if not all(path.exists() for path in (*paths.values(), folder / _FEED)):
        _write(paths, folder / _FEED)
    layers = {}
    for part, (name, style) in _LAYERS.items():
        layers[part] = QgsVectorLayer(f"{paths[part]}|layername={part}", name, "ogr")
        apply_style(layers[part], style)
        project.addMapLayer(layers[part], False)
        project.layerTreeRoot().insertLayer(0, layers[part])
    return layers


def _write(paths: dict[str, Path], feed: Path) -> None:
    def make_town() -> Any:
        from ...rsu_plugin.demand.sample_town import sample_town

        return sample_town()

    require_packages(silent := QgsProcessingFeedback())
    town = in_fresh_thread(lambda _: make_town(), silent)
    from ...rsu_plugin.files.locations import Location
    from ...rsu_plugin.files.writing.atomic_write import staged
    from ..writing.vector_writer import write_file

    with staged() as staging:
        staging.path_for(feed).write_bytes(town.feed)
        for part, path in paths.items():
            aside = staging.layer_at(Location(path)).aside
            write_file(getattr(town, part), aside, QgsProcessingContext(), {}, Feedback())


def _zoom(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    extent.scale(1.05)
    canvas.setExtent(extent)
    canvas.refresh()
