"""What messages call the parameters, in the toolbox and in the command."""

from __future__ import annotations

from . import tools
from .model import Parameter, Type


def _parameters() -> dict[str, Parameter]:
    """By id, the first tool's. In a message, CRS is the word and not the parameter."""
    declared = [it for tool in tools.ALL for it in tool if it.type is not Type.FIGURE]
    return {it.name: it for it in reversed(declared) if it.name != "CRS"}


def flag_of(name: str) -> str:
    """A parameter's flag in the command."""
    return "--" + name.lower().replace("_", "-")


def flags() -> dict[str, str]:
    """For the command."""
    return {name: flag_of(name) for name in _parameters()}


def labels(*, with_ids: bool) -> dict[str, str]:
    """For QGIS: in quotes, and without a unit. Under `qgis_process` the user types the id."""
    return {
        name: f'"{it.label.partition(" (")[0]}"' + f" ({name})" * with_ids
        for name, it in _parameters().items()
    }
