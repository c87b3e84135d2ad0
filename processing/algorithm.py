"""What all algorithms share: gather the inputs, call the core once, write the outputs."""

from __future__ import annotations

import html
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Callable, ClassVar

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
from ..rsu_plugin.tools.parameters.model import Layout, Parameter, Type, call
from .definitions import define
from .fresh_thread import in_fresh_thread, with_core
from .main_thread import hold_open_dialogs, keep_pooled_threads
from .manual import tool_url
from .resources import icon_path

if TYPE_CHECKING:
    from .inputs import Inputs

#: In the order of the work.
GROUPS = {
    "prepare": tr("Prepare data"),
    "plan": tr("Plan"),
    "aggregates": tr("Plan from aggregates"),
    "check": tr("Check a plan"),
    "handon": tr("Hand on"),
}
_COMMON_KEYWORDS = tr_later(
    "rsu, roadside units, v2x, v2i, c-v2x, c-its, its-g5, dsrc, vanet, connected vehicles"
)


class Algorithm(QgsProcessingAlgorithm):
    """A subclass fills in the attributes."""

    #: The id after `rsu:`.
    key: ClassVar[str]
    title: ClassVar[str]
    section: ClassVar[str]
    #: Paragraphs of help, of which the first is a summary, and the parameters of an example call.
    about: ClassVar[tuple[str, ...]]
    example: ClassVar[str]
    #: Words to search for, with commas between, in English.
    keywords: ClassVar[str]
    declared: ClassVar[tuple[Parameter, ...]]
    #: By output, what dresses its layer when QGIS loads it.
    styles: ClassVar[Mapping[str, Callable[[Any], None]]]

    @staticmethod
    def tool() -> Callable[..., object]:
        """Import and return it. That waits for a run, so the plugin loads whatever is missing."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        """A new one, for each run."""
        return type(self)()

    def name(self) -> str:
        """The fixed id."""
        return self.key

    def displayName(self) -> str:
        """The title."""
        return self.title

    def groupId(self) -> str:
        """The toolbox group's id."""
        return self.section

    def group(self) -> str:
        """The toolbox group's title, with a number, since QGIS sorts by name."""
        return f"{list(GROUPS).index(self.section) + 1}. {GROUPS[self.section]}"

    def tags(self) -> list[str]:
        """What the toolbox's search finds, in the user's language and in English."""
        lists = (self.keywords, _COMMON_KEYWORDS)
        words = ",".join((*map(tr, lists), *lists)).split(",")
        return list(dict.fromkeys(word.strip() for word in words))

    def icon(self) -> QIcon:
        """The icon in the toolbox."""
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        """The icon in the modeler."""
        return icon_path(self.section)

    def helpUrl(self) -> str:
        """What the Help button opens."""
        return tool_url(self.key)

    def shortDescription(self) -> str:
        """The tooltip."""
        return self.about[0]

    def shortHelpString(self) -> str:
        """The help beside the dialog. QGIS makes a paragraph of each line."""
        example = tr(
            "Example: {command}", command=f"qgis_process run rsu:{self.key} -- {self.example}"
        )
        return "\n".join(html.escape(text, quote=False) for text in (*self.about, example))

    def initAlgorithm(self, _configuration: Any = None) -> None:
        """Declare the parameters and figures, in the order of the dialog."""
        hidden = (it for it in self.declared if it.hidden)
        for parameter in (*Layout.of(self.declared).in_order, *hidden):
            if parameter.type is Type.FIGURE:
                self.addOutput(QgsProcessingOutputNumber(parameter.name, parameter.label))
            else:
                self.addParameter(define(parameter))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """QGIS's own dialog, with headings. Only the desktop asks for it."""
        from .dialog import dialog_with_headings

        return dialog_with_headings(self, Layout.of(self.declared), parent)

    def from_qgis(self) -> dict[str, object]:
        """Arguments of the tool that come from QGIS's settings, and not from parameters."""
        return {}

    def work(self, tool: Callable[..., object], values: dict[str, Any], inputs: Inputs) -> object:
        """Call the core, once the inputs are read and the outputs are reserved."""
        return in_fresh_thread(
            lambda voice: call(tool, values, voice.part(0, 0.9)), inputs.feedback
        )

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Before the run: QGIS's own check, and then all that the settings alone tell."""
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
        tool = with_core(self.tool, silent)
        from .inputs import Inputs
        from .outputs import asked_for

        values = {
            **Inputs(self, parameters, context, silent).settings(self.declared),
            **asked_for(self.declared, parameters, context),
        }

        def check(_voice: object) -> None:
            from ..rsu_plugin.tools.checks import check_settings

            check_settings(tool, values)

        in_fresh_thread(check, silent)

    def prepareAlgorithm(self, *_arguments: Any) -> bool:
        """On the main thread, before the run."""
        hold_open_dialogs()
        keep_pooled_threads()
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        """Run. Our own errors reach the user as their message, without a traceback."""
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
        tool = with_core(self.tool, feedback)
        from ..rsu_plugin.files.atomic_write import staged
        from .inputs import Inputs
        from .loaded_layers import LoadedLayers
        from .outputs import Outputs

        inputs = Inputs(self, parameters, context, feedback)
        loaded = LoadedLayers(context)
        with staged(*inputs.locations(self.declared), holder=loaded) as staging:
            outputs = Outputs(self, parameters, context, feedback, staging, loaded)
            files = outputs.prepare(self.declared)
            values = {**self.from_qgis(), **inputs.read(self.declared), **files}
            result = self.work(tool, values, inputs)
            return outputs.write(self.declared, result, self.styles)
