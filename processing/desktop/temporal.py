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
_noted: list[tuple[QgsDateTimeRange, int]] = []


def show_by_window(layer: QgsVectorLayer) -> None:
    """Let each feature show from its `start_time` until its `end_time`."""
    temporal = layer.temporalProperties()
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    temporal.setStartExpression(f"to_datetime({_AS_WRITTEN.format('start_time')})")
    temporal.setEndExpression(f"to_datetime({_AS_WRITTEN.format('end_time')})")
    temporal.setIsActive(True)
    layer.setCustomProperty(_PLAYS, True)
    keep_range(layer)


def note_range() -> None:
    """Before a run. QGIS may reset the controller when it loads the outputs."""
    if (controller := _controller()) is not None:
        _noted[:] = [(controller.temporalExtents(), controller.currentFrameNumber())]


def keep_range(_layer: QgsVectorLayer) -> None:
    """Once an output is loaded, give a controller that is in use its range back."""
    if _noted and is_in_use(QgsProject.instance()):
        controller, (span, frame) = _controller(), _noted[0]
        controller.setTemporalExtents(span)
        controller.setCurrentFrameNumber(frame)


def offer_to_play(layer: QgsVectorLayer) -> None:
    """In the desktop, set the controller to the layer's windows. If it is in use, ask first."""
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
    for earlier in (it for it in bar.items() if it.objectName() == _PLAYS):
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
    """Whether the project has a time range of the user's, or other layers that go by time."""
    preset = project.timeSettings().temporalRange()
    if preset.begin().isValid() and _spelt(preset) != project.readEntry(*_OUR_RANGE)[0]:
        return True
    return any(
        it.temporalProperties() and it.temporalProperties().isActive()
        for it in project.mapLayers().values()
        if not it.customProperty(_PLAYS)
    )


def frames_of(layer: QgsVectorLayer) -> tuple[QgsDateTimeRange, QgsInterval] | None:
    """From the first window to the last, and the length of one. None if there is no window."""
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
    """Make Play go through them from the first, also when the project is opened again."""
    # The controller goes back to the project's range whenever a layer is added.
    project.timeSettings().setTemporalRange(span)
    project.writeEntry(*_OUR_RANGE, _spelt(span))
    animated = QgsTemporalNavigationObject.NavigationMode.Animated
    project.removeEntry("TemporalControllerWidget", "/StartDateTime")
    project.writeEntry("TemporalControllerWidget", "/NavigationMode", int(animated))
    controller.setNavigationMode(animated)
    controller.setTemporalExtents(span)
    controller.setFrameDuration(step)
    controller.rewindToStart()


def _controller() -> Any:
    """None outside the desktop."""
    iface = utils.iface
    return None if iface is None else iface.mapCanvas().temporalController()


def _times(layer: QgsVectorLayer, field: str) -> list[QDateTime]:
    """The field's distinct times in order, as the controller shows them."""
    expression, context = QgsExpression(_AS_WRITTEN.format(field)), QgsExpressionContext()
    texts = set()
    for feature in layer.getFeatures():
        context.setFeature(feature)
        texts.add(str(expression.evaluate(context)))
    times = (QDateTime.fromString(f"{it}Z", Qt.DateFormat.ISODateWithMs) for it in texts)
    return sorted(it for it in times if it.isValid())


def _spelt(span: QgsDateTimeRange) -> str:
    return f"{span.begin().toSecsSinceEpoch()} {span.end().toSecsSinceEpoch()}"
