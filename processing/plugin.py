"""What QGIS starts and stops."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication


class Plugin:
    """Registers the provider."""

    def __init__(self, iface: Any) -> None:
        """`iface` is None under `qgis_process`."""
        self._iface = iface
        self._provider: Any = None

    def initProcessing(self) -> None:
        """Add the algorithms to the toolbox."""
        from .provider import Provider

        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Start in the desktop."""
        self.initProcessing()

    def unload(self) -> None:
        """Undo all of it."""
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
