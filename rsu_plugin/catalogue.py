"""The list of all tools, and what messages call their parameters."""

from __future__ import annotations

import pkgutil

from . import tools
from .base.settings.parameter import Parameter, Type
from .tools.common.tool import Group, Tool


def _tools() -> list[Tool]:
    """QGIS forgets a plugin's modules on a reload only if `__import__` has loaded them."""
    names = (found.name for found in pkgutil.iter_modules(tools.__path__) if not found.ispkg)
    found = [__import__(f"{tools.__name__}.{name}", fromlist=["TOOL"]).TOOL for name in names]
    return sorted(found, key=lambda tool: (list(Group).index(tool.group), tool.id))


#: By id, in the order of the toolbox's groups.
TOOLS = {tool.id: tool for tool in _tools()}


def _parameters() -> dict[str, Parameter]:
    """Where labels differ, that of the main tool wins. In a message, CRS is the plain word."""
    declared = (one for tool in (*TOOLS.values(), TOOLS["plan"]) for one in tool.takes.values())
    return {one.name: one for one in declared if one.type is not Type.FIGURE and one.name != "CRS"}


def flag_of(name: str) -> str:
    """Return a parameter's flag in the command."""
    return "--" + name.lower().replace("_", "-")


def flags() -> dict[str, str]:
    """Return the name that the command's messages give each parameter."""
    return {name: flag_of(name) for name in _parameters()}


def labels(*, with_ids: bool) -> dict[str, str]:
    """Return each label in quotes, for QGIS's messages. Under `qgis_process` the id follows."""
    return {
        name: f'"{parameter.label.partition(" (")[0]}"' + f" ({name})" * with_ids
        for name, parameter in _parameters().items()
    }
