"""A tool as a QGIS algorithm: it gathers the inputs, calls the tool once and writes the outputs."""

from __future__ import annotations

import html
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ..rsu_plugin.base.errors import PlannerError
from ..rsu_plugin.base.language import tr, tr_later
from ..rsu_plugin.base.settings.parameter import MADE, Type, by_heading
from ..rsu_plugin.tools.common.tool import Group, Tool
from .definitions import define
from .desktop.manual import tool_url
from .desktop.temporal import save_range
from .fresh_thread import in_fresh_thread, require_packages
from .main_thread import hold_open_dialogs, keep_pooled_threads, on_main_thread
from .network_settings import cache_folder, proxy_rule
from .resources import icon_path

if TYPE_CHECKING:
    from .reading.inputs import Inputs

_COMMON_KEYWORDS = tr_later(
    "rsu, roadside units, v2x, v2i, c-v2x, c-its, its-g5, dsrc, vanet, connected vehicles"
)


class Algorithm(QgsProcessingAlgorithm):
    """The algorithm for any tool. A subclass is needed only where QGIS itself does the work."""

    def __init__(self, tool: Tool) -> None:
        """Wrap the tool."""
        super().__init__()
        self.tool = tool

    def createInstance(self) -> Algorithm:
        """Return a new instance, which QGIS needs for each run."""
        return type(self)(self.tool)

    def name(self) -> str:
        """Return the algorithm's id, which is never translated."""
        return self.tool.id

    def displayName(self) -> str:
        """Return the algorithm's title."""
        return self.tool.title

    def groupId(self) -> str:
        """Return the id of the toolbox group."""
        return self.tool.group.name.lower()

    def group(self) -> str:
        """Return the title of the toolbox group, with a number because QGIS sorts by name."""
        return f"{list(Group).index(self.tool.group) + 1}. {tr(self.tool.group.value)}"

    def tags(self) -> list[str]:
        """Return the words for the toolbox's search, in the user's language and in English."""
        lists = (self.tool.keywords, _COMMON_KEYWORDS)
        words = ",".join((*map(tr, lists), *lists)).split(",")
        return list(dict.fromkeys(word.strip() for word in words))

    def icon(self) -> QIcon:
        """Return the icon for the toolbox."""
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        """Return the path of the icon for the modeler."""
        return icon_path(self.groupId())

    def helpUrl(self) -> str:
        """Return the address that the Help button opens."""
        return tool_url(self.tool.id)

    def shortDescription(self) -> str:
        """Return the tooltip."""
        return self.tool.about[0]

    def shortHelpString(self) -> str:
        """Return the help beside the dialog. QGIS makes a paragraph of each line."""
        command = f"qgis_process run rsu:{self.tool.id} -- {self.tool.example}"
        example = tr("Example: {command}", command=command)
        return "\n".join(html.escape(text, quote=False) for text in (*self.tool.about, example))

    def initAlgorithm(self, _configuration: Any = None) -> None:
        """Declare the parameters and figures, in the order of the dialog."""
        declared = self.tool.parameters
        inputs = (parameter for group in by_heading(declared).values() for parameter in group)
        others = (parameter for parameter in declared if parameter.hidden or parameter.type in MADE)
        for parameter in (*inputs, *others):
            if parameter.type is Type.FIGURE:
                self.addOutput(QgsProcessingOutputNumber(parameter.name, parameter.label))
            else:
                self.addParameter(define(parameter))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """Return QGIS's own dialog with headings added. Only the desktop asks for it."""
        from .desktop.dialog import dialog_with_headings

        return dialog_with_headings(self, by_heading(self.tool.parameters), parent)

    def work(self, values: dict[str, Any], inputs: Inputs) -> object:
        """Call the tool, once the inputs are read and the outputs are reserved."""
        return in_fresh_thread(
            lambda feedback: self.tool.call(values, feedback.part(0, 0.9)), inputs.feedback
        )

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Apply QGIS's own check before the run, and then the tool's checks of its settings."""
        is_valid, message = super().checkParameterValues(parameters, context)
        if not is_valid:
            return False, message
        try:
            self._check(parameters, context)
        except (PlannerError, QgsProcessingException) as error:
            return False, str(error)
        return True, ""

    def _check(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        silent = QgsProcessingFeedback()
        require_packages(silent)
        from .reading.inputs import Inputs
        from .writing.outputs import asked_for

        values = {
            **Inputs(self, parameters, context, silent).settings(self.tool.parameters),
            **asked_for(self.tool.parameters, parameters, context),
        }

        in_fresh_thread(lambda _: self.tool.check(values), silent)

    def prepareAlgorithm(self, *_arguments: Any) -> bool:
        """Do what must be done on the main thread before the run."""
        hold_open_dialogs()
        keep_pooled_threads()
        if any(output.style == "windows" for output in self.tool.parameters):
            on_main_thread(save_range)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        """Run the tool. Our own errors reach the user as a message, without a traceback."""
        try:
            return self._run(parameters, context, feedback or QgsProcessingFeedback())
        except PlannerError as error:
            raise QgsProcessingException(str(error)) from None

    def _run(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        require_packages(feedback)
        from ..rsu_plugin.files.writing.atomic_write import staged
        from .reading.inputs import Inputs
        from .writing.loaded_layers import LoadedLayers
        from .writing.outputs import Outputs

        inputs = Inputs(self, parameters, context, feedback)
        loaded = LoadedLayers(context)
        with staged(*inputs.locations(self.tool.parameters), holder=loaded) as staging:
            outputs = Outputs(self, parameters, context, feedback, staging, loaded)
            files = outputs.prepare(self.tool.parameters)
            values = {**inputs.read(self.tool.parameters), **files}
            if "proxy_for" in self.tool.in_python:  # a download goes by QGIS's settings
                values = {"CACHE_FOLDER": cache_folder(), "PROXY_FOR": proxy_rule(), **values}
            return outputs.write(self.tool.parameters, self.work(values, inputs))
