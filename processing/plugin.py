"""The plugin object that QGIS starts and stops."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon

from ..rsu_plugin.base.language import tr, use_names
from .desktop.manual import manual_url
from .resources import icon_path
from .translation import use_qgis_language

_MENU = "&RSU Planner"


class Plugin:
    """Registers the provider, and in the desktop a menu."""

    def __init__(self, iface: Any) -> None:
        """Switch to QGIS's language. `iface` is None under `qgis_process`."""
        self._iface = iface
        self._provider: Any = None
        self._actions: list[Any] = []
        # Labels are translated as their modules are imported, so those imports come after this.
        use_qgis_language()

    def initProcessing(self) -> None:
        """Add the algorithms to the toolbox."""
        from ..rsu_plugin.catalogue import labels
        from .provider import Provider

        use_names(labels(with_ids=QgsApplication.platform() == "qgis_process"))
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Add the algorithms and the menu to the desktop."""
        from .desktop.sample import open_sample_town

        self.initProcessing()
        self._add_to_menu(
            QIcon(icon_path("plugin")),
            tr("Open the sample town"),
            lambda: open_sample_town(self._iface),
        )
        self._add_to_menu(
            QgsApplication.getThemeIcon("/mActionHelpContents.svg"),
            tr("Manual"),
            lambda: QDesktopServices.openUrl(QUrl(manual_url())),
        )

    def _add_to_menu(self, icon: QIcon, title: str, on_click: Callable[[], object]) -> None:
        from .compat import action_class

        action = action_class()(icon, title, self._iface.mainWindow())
        action.triggered.connect(on_click)
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)

    def unload(self) -> None:
        """Remove the menu and the algorithms."""
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider, self._actions = None, []
