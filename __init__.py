"""RSU Planner, as QGIS loads it. SPDX-License-Identifier: GPL-2.0-or-later."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:  # noqa: N802
    """Return the plugin. `iface` is None under `qgis_process`."""
    from .processing.plugin import Plugin

    return Plugin(iface)
