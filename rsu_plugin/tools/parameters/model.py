"""What a parameter is, and how parameters' values become a call."""

from __future__ import annotations

import inspect
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, replace
from enum import Enum, auto
from typing import Any, Callable

from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import Area, Goal, Traces
from .headings import Heading

_BLOCKS = {"traces": Traces, "area": Area, "goal": Goal}


class Type(Enum):
    """What a parameter holds."""

    POINTS = auto()
    LINES = auto()
    POLYGONS = auto()
    TABLE = auto()
    TRACES = auto()
    FIELD = auto()
    RASTER = auto()
    FILE = auto()
    #: A folder to work in, which is neither an input nor an output.
    FOLDER = auto()
    TEXT = auto()
    INTEGER = auto()
    NUMBER = auto()
    FLAG = auto()
    CHOICE = auto()
    #: Any number of the options.
    CHOICES = auto()
    CRS = auto()
    EXTENT = auto()
    POINTS_OUT = auto()
    LINES_OUT = auto()
    POLYGONS_OUT = auto()
    TABLE_OUT = auto()
    RASTER_OUT = auto()
    REPORT_OUT = auto()
    FILE_OUT = auto()
    #: A number that the tool returns.
    FIGURE = auto()


#: Inputs that can be files.
READ = (Type.POINTS, Type.LINES, Type.POLYGONS, Type.TABLE, Type.TRACES, Type.RASTER, Type.FILE)
LAYERS_OUT = (Type.POINTS_OUT, Type.LINES_OUT, Type.POLYGONS_OUT, Type.TABLE_OUT)
FILES_OUT = (Type.RASTER_OUT, Type.REPORT_OUT, Type.FILE_OUT)
MADE = (*LAYERS_OUT, *FILES_OUT, Type.FIGURE)


@dataclass(frozen=True)
class Parameter:
    """An input or an output. Its name is fixed for good; its label and help are translated."""

    name: str
    type: Type
    label: str
    help: str
    default: Any = None
    required: bool = False
    #: For one with a default that a released tool has gained: without this, saved models that do
    #: not set it fail their check.
    optional: bool = False
    advanced: bool = False
    #: Where it stands in a tool that has it as advanced.
    heading: Heading = Heading.OTHER
    hidden: bool = False
    #: For a field, or an output that copies a layer's fields: that layer's parameter.
    parent: str | None = None
    #: For a choice, the labels in order of index.
    options: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    #: For an optional output, whether a dialog makes it unless told not to.
    usual: bool = False
    #: For a file to write, the kinds that a dialog offers, such as `PDF (*.pdf)`.
    kinds: tuple[str, ...] = ()

    def but(self, **changes: Any) -> Parameter:
        """The same parameter, as one tool needs it."""
        return replace(self, **changes)


@dataclass(frozen=True)
class Layout:
    """A tool's parameters, as a user meets them. The hidden ones are in none of the parts."""

    first: tuple[Parameter, ...]
    #: In the order of the headings, of which none is empty.
    advanced: Mapping[Heading, tuple[Parameter, ...]]
    #: Layers and files, and then figures.
    outputs: tuple[Parameter, ...]

    @classmethod
    def of(cls, declared: Iterable[Parameter]) -> Layout:
        """Each part keeps the order of the declaration."""
        shown = [it for it in declared if not it.hidden]
        inputs = [it for it in shown if it.type not in MADE]
        under = {
            heading: tuple(it for it in inputs if it.advanced and it.heading is heading)
            for heading in Heading
        }
        return cls(
            tuple(it for it in inputs if not it.advanced),
            {heading: members for heading, members in under.items() if members},
            tuple(it for it in shown if it.type in MADE),
        )

    @property
    def in_order(self) -> tuple[Parameter, ...]:
        """From the top of the dialog to its bottom."""
        advanced = (it for members in self.advanced.values() for it in members)
        return (*self.first, *advanced, *self.outputs)


def call(tool: Callable[..., Any], values: Mapping[str, Any], feedback: Feedback) -> Any:
    """Call a tool with values by parameter name. None means not set."""
    return tool(**arguments_for(tool, values), feedback=feedback)


def arguments_for(function: Callable[..., Any], values: Mapping[str, Any]) -> dict[str, Any]:
    """The values that a function takes, with the shared blocks gathered."""
    given = {name.lower(): value for name, value in values.items() if value is not None}
    arguments = {}
    for name in inspect.signature(function).parameters:
        if name in _BLOCKS:
            members = (field.name for field in fields(_BLOCKS[name]))
            arguments[name] = _BLOCKS[name](
                **{member: given[member] for member in members if member in given}
            )
        elif name in given:
            arguments[name] = given[name]
    return arguments


def not_made(output: str) -> str:
    """The warning for an output that was asked for, and that these inputs do not give."""
    return tr("{parameter} is not written: it needs SITES.", parameter=output)
