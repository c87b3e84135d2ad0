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
from ..rsu_plugin.base.language import tr
from ..rsu_plugin.tools.parameters.goal import GOAL
from ..rsu_plugin.tools.parameters.model import Parameter, Type, call
from ..rsu_plugin.tools.parameters.traces import TRACES
from .definitions import define
from .fresh_thread import in_fresh_thread, with_core
from .main_thread import hold_open_dialogs, keep_pooled_threads
from .resources import icon_path

if TYPE_CHECKING:
    from .inputs import Inputs

GROUPS = {
    "plan": tr("Plan"),
    "aggregates": tr("Plan from aggregates"),
    "prepare": tr("Prepare data"),
    "handon": tr("Hand on"),
}
_COMMON_TAGS = ("rsu", "v2i", "v2x")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass fills in the attributes."""

    #: The id after `rsu:`.
    key: ClassVar[str]
    title: ClassVar[str]
    section: ClassVar[str]
    #: Paragraphs of help, of which the first is a summary, and the parameters of an example call.
    about: ClassVar[tuple[str, ...]]
    example: ClassVar[str]
    #: Words to search for, with commas between.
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
        """The toolbox group's title."""
        return GROUPS[self.section]

    def tags(self) -> list[str]:
        """What the toolbox's search finds."""
        return [*(word.strip() for word in self.keywords.split(",")), *_COMMON_TAGS]

    def icon(self) -> QIcon:
        """The icon in the toolbox."""
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        """The icon in the modeler."""
        return icon_path(self.section)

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
        """Declare the parameters and figures. Under Advanced, the goal comes first."""
        places = {it.name: place for place, block in ((1, GOAL), (3, TRACES)) for it in block}
        for parameter in sorted(self.declared, key=lambda it: it.advanced * places.get(it.name, 2)):
            if parameter.type is Type.FIGURE:
                self.addOutput(QgsProcessingOutputNumber(parameter.name, parameter.label))
            else:
                self.addParameter(define(parameter))

    def from_qgis(self) -> dict[str, object]:
        """Arguments of the tool that come from QGIS's settings, and not from parameters."""
        return {}

    def work(self, tool: Callable[..., object], values: dict[str, Any], inputs: Inputs) -> object:
        """Call the core, once the inputs are read and the outputs are reserved."""
        return in_fresh_thread(
            lambda voice: call(tool, values, voice.part(0, 0.9)), inputs.feedback
        )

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
