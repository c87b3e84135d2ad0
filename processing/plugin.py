"""What QGIS starts and stops."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon

from ..rsu_plugin.base.language import tr, use_names
from .resources import icon_path
from .translation import use_qgis_language

_MENU = "&RSU Planner"


class Plugin:
    """Registers the provider, and in the desktop a menu entry."""

    def __init__(self, iface: Any) -> None:
        """`iface` is None under `qgis_process`."""
        self._iface = iface
        self._provider: Any = None
        self._action: Any = None
        # Labels are translated as their modules are imported, so those imports come after this.
        use_qgis_language()

    def initProcessing(self) -> None:
        """Add the algorithms to the toolbox."""
        from ..rsu_plugin.tools.parameters.names import labels
        from .provider import Provider

        use_names(labels(with_ids=QgsApplication.platform() == "qgis_process"))
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Start in the desktop."""
        from .compat import action_class
        from .sample import open_sample_town

        self.initProcessing()
        self._action = action_class()(
            QIcon(icon_path("plugin")), tr("Open the sample town"), self._iface.mainWindow()
        )
        self._action.triggered.connect(lambda: open_sample_town(self._iface))
        self._iface.addPluginToMenu(_MENU, self._action)

    def unload(self) -> None:
        """Undo all of it."""
        if self._action is not None:
            self._iface.removePluginMenu(_MENU, self._action)
            self._action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = self._action = None
