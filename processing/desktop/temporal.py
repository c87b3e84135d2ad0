"""Mobile units in the temporal controller."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsExpression,
    QgsExpressionContext,
    QgsInterval,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtWidgets import QDockWidget, QPushButton

from ...rsu_plugin.base.language import tr

#: A field's time as it is written, without its zone. The controller takes its own times to be in
#: the computer's zone, and so would look for ours hours away. Some formats hold times as text.
_AS_WRITTEN = "regexp_replace(replace(to_string(\"{}\"), '/', '-'), '(Z|[+]00(:?00)?)$', '')"
_PLAYS = "rsu_planner/plays"
#: The project's entry for the range that we last gave it.
_OUR_RANGE = ("rsu_planner", "time_range")
#: The controller's range and frame before the last run.
_saved_range: list[tuple[QgsDateTimeRange, int]] = []


def show_by_window(layer: QgsVectorLayer) -> None:
    """Let each feature show from its `start_time` until its `end_time`."""
    temporal = layer.temporalProperties()
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    temporal.setStartExpression(f"to_datetime({_AS_WRITTEN.format('start_time')})")
    temporal.setEndExpression(f"to_datetime({_AS_WRITTEN.format('end_time')})")
    temporal.setIsActive(True)
    layer.setCustomProperty(_PLAYS, True)
    restore_range(layer)


def save_range() -> None:
    """Remember the controller's range before a run, since loading the outputs may reset it."""
    if (controller := _controller()) is not None:
        _saved_range[:] = [(controller.temporalExtents(), controller.currentFrameNumber())]


def restore_range(_layer: QgsVectorLayer) -> None:
    """Restore the range of a controller that is in use, once an output is loaded."""
    if _saved_range and is_in_use(QgsProject.instance()):
        controller, (span, frame) = _controller(), _saved_range[0]
        controller.setTemporalExtents(span)
        controller.setCurrentFrameNumber(frame)


def offer_to_play(layer: QgsVectorLayer) -> None:
    """Set the desktop's controller to the layer's windows. If it is in use, ask first."""
    iface, project, frames = utils.iface, QgsProject.instance(), frames_of(layer)
    if iface is None or frames is None:
        return

    def play() -> None:
        set_frames(_controller(), project, *frames)
        for dock in iface.mainWindow().findChildren(QDockWidget, "Temporal Controller"):
            dock.show()

    if not is_in_use(project):
        play()
        return
    bar = iface.messageBar()
    for earlier in (item for item in bar.items() if item.objectName() == _PLAYS):
        bar.popWidget(earlier)
    message = bar.createMessage(
        "RSU Planner", tr("The temporal controller is set for other layers, and was not changed.")
    )
    message.setObjectName(_PLAYS)
    button = QPushButton(tr("Set it for the mobile units"), message)
    button.clicked.connect(play)
    button.clicked.connect(lambda: bar.popWidget(message))
    message.layout().addWidget(button)
    bar.pushWidget(message, Qgis.MessageLevel.Info, 0)


def is_in_use(project: QgsProject) -> bool:
    """Tell whether the project has the user's own time range, or other temporal layers."""
    preset = project.timeSettings().temporalRange()
    if preset.begin().isValid() and _range_text(preset) != project.readEntry(*_OUR_RANGE)[0]:
        return True
    return any(
        layer.temporalProperties() and layer.temporalProperties().isActive()
        for layer in project.mapLayers().values()
        if not layer.customProperty(_PLAYS)
    )


def frames_of(layer: QgsVectorLayer) -> tuple[QgsDateTimeRange, QgsInterval] | None:
    """Return the time range of all windows and the length of one, or None if there are none."""
    starts, ends = (_times(layer, field) for field in ("start_time", "end_time"))
    if not (starts and ends):
        return None
    seconds, units = starts[0].msecsTo(ends[0]) / 1000, QgsUnitTypes.TemporalUnit
    step = (
        QgsInterval(seconds, units.TemporalSeconds)
        if seconds % 60
        else QgsInterval(seconds / 60, units.TemporalMinutes)
    )
    return QgsDateTimeRange(starts[0], ends[-1]), step


def set_frames(
    controller: Any, project: QgsProject, span: QgsDateTimeRange, step: QgsInterval
) -> None:
    """Set the controller to play the range from its start, also in the reopened project."""
    # The controller goes back to the project's range whenever a layer is added.
    project.timeSettings().setTemporalRange(span)
    project.writeEntry(*_OUR_RANGE, _range_text(span))
    animated = QgsTemporalNavigationObject.NavigationMode.Animated
    project.removeEntry("TemporalControllerWidget", "/StartDateTime")
    project.writeEntry("TemporalControllerWidget", "/NavigationMode", int(animated))
    controller.setNavigationMode(animated)
    controller.setTemporalExtents(span)
    controller.setFrameDuration(step)
    controller.rewindToStart()


def _controller() -> Any:
    """Return the temporal controller, or None outside the desktop."""
    iface = utils.iface
    return None if iface is None else iface.mapCanvas().temporalController()


def _times(layer: QgsVectorLayer, field: str) -> list[QDateTime]:
    """Return the field's distinct times in order, as the controller shows them."""
    expression, context = QgsExpression(_AS_WRITTEN.format(field)), QgsExpressionContext()
    texts = set()
    for feature in layer.getFeatures():
        context.setFeature(feature)
        texts.add(str(expression.evaluate(context)))
    times = (QDateTime.fromString(f"{text}Z", Qt.DateFormat.ISODateWithMs) for text in texts)
    return sorted(time for time in times if time.isValid())


def _range_text(span: QgsDateTimeRange) -> str:
    return f"{span.begin().toSecsSinceEpoch()} {span.end().toSecsSinceEpoch()}"
