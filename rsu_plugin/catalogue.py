"""The list of all tools, and what messages call their parameters."""

from __future__ import annotations

import pkgutil

from . import tools
from .base.settings.parameter import Parameter, Type
from .tools.common.tool import Group, Tool


def _tools() -> list[Tool]:
    """Import all tools. On a reload, QGIS forgets only the modules that `__import__` loaded."""
    names = (found.name for found in pkgutil.iter_modules(tools.__path__) if not found.ispkg)
    found = [__import__(f"{tools.__name__}.{name}", fromlist=["TOOL"]).TOOL for name in names]
    return sorted(found, key=lambda tool: (list(Group).index(tool.group), tool.id))


#: The tools by id, in the order of the toolbox's groups.
TOOLS = {tool.id: tool for tool in _tools()}


def _parameters() -> dict[str, Parameter]:
    """Return the parameters that messages name. Where labels differ, the main tool's wins."""
    # CRS is left out, because in a message it is the plain word.
    return {
        name: parameter
        for tool in (*TOOLS.values(), TOOLS["plan"])
        for name, parameter in tool.takes.items()
        if parameter.type is not Type.FIGURE and name != "CRS"
    }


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
