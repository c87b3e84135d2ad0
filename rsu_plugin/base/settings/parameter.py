"""Declares an input or an output once, for the toolbox, the command, Python and the manual."""

from __future__ import annotations

import inspect
import math
import textwrap
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum, IntEnum, auto
from typing import Any, TypeVar

from ..errors import InputError
from ..language import tr, tr_later

_Class = TypeVar("_Class", bound=type)


class Type(Enum):
    """The kinds of value that a parameter can hold."""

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


#: Inputs that can be files, which no output may replace.
READ = (Type.POINTS, Type.LINES, Type.POLYGONS, Type.TABLE, Type.TRACES, Type.RASTER, Type.FILE)
LAYERS_OUT = (Type.POINTS_OUT, Type.LINES_OUT, Type.POLYGONS_OUT, Type.TABLE_OUT)
FILES_OUT = (Type.RASTER_OUT, Type.REPORT_OUT, Type.FILE_OUT)
MADE = (*LAYERS_OUT, *FILES_OUT, Type.FIGURE)


class Heading(Enum):
    """The headings of the advanced inputs, in the order of a dialog, `--help` and the manual."""

    LIMITS = tr_later("Goal and limits")
    SERVICE = tr_later("Level of service and weights")
    ROUNDS = tr_later("Planning in rounds")
    DEMAND = tr_later("Counts and tables of trips")
    TABLES = tr_later("Fields of the tables")
    SITES = tr_later("Sites and radio")
    AREA = tr_later("Area and grid")
    ROADS = tr_later("Roads")
    TIME = tr_later("Time period")
    READING = tr_later("Reading traces")
    PATHS = tr_later("Paths and trips")
    LARGE = tr_later("Very large traces")
    DOWNLOAD = tr_later("Download")
    OTHER = tr_later("Other settings")

    @property
    def label(self) -> str:
        """The heading in the user's language."""
        return tr(self.value)


@dataclass(frozen=True)
class Parameter:
    """An input or an output. Its name is fixed for good; its label and help are translated."""

    name: str
    type: Type
    label: str
    help: str
    default: Any = None
    required: bool = False
    #: Set this on a parameter with a default that is added to a released tool. Otherwise saved
    #: models that lack it fail their check.
    optional: bool = False
    #: The heading of an advanced input. With none, it is on the dialog's first page.
    under: Heading | None = None
    hidden: bool = False
    #: For a field, or an output that copies a layer's fields: that layer's parameter. For a file to
    #: write: the choice among its `kinds`.
    parent: str | None = None
    #: For a choice: its values, and their labels in the same order.
    choices: Iterable[IntEnum] | None = None
    options: tuple[str, ...] = ()
    #: An integer may equal its minimum. Any other number must be above it, unless it `may_be_zero`.
    minimum: float | None = None
    maximum: float | None = None
    may_be_zero: bool = False
    #: Whether this is a layer whose fields and credit are written out for people to read.
    shown: bool = False
    #: Whether this is a layer of which the tool may use any field.
    whole: bool = False
    #: For an output that not every run gives, the input that it needs.
    needs: str = "SITES"
    #: For an optional output, whether a dialog makes it unless told not to.
    usual: bool = False
    #: For an output, the function of `processing/desktop/styles.py` that styles it.
    style: str | None = None
    #: For a file to write, the kinds that a dialog offers, such as `PDF (*.pdf)`.
    kinds: tuple[str, ...] = ()

    def but(self, **changes: Any) -> Parameter:
        """Return the parameter with the changes that one tool needs."""
        return replace(self, **changes)

    def check(self, value: Any) -> None:
        """Refuse a number or a choice that is given and is out of its range."""
        above, most = self.minimum, math.inf if self.maximum is None else self.maximum
        if self.type is Type.CHOICE:
            above, most = -1, len(self.options) - 1
        elif self.type is Type.INTEGER and above is not None:
            above -= 1
        if value is None or above is None or (value == 0 and self.may_be_zero):
            return
        if not (above < value <= most and math.isfinite(value)):
            text = tr(
                "{parameter} is {value}. Give a number above {low}.",
                parameter=self.name,
                value=value,
                low=above,
            )
            limit = tr("The maximum is {high:,}.", high=most) if most < math.inf else ""
            raise InputError(f"{text} {limit}".strip())

    @property
    def summary(self) -> str:
        """The label, the help and the default, for a docstring."""
        default = f"{self.default:g}" if isinstance(self.default, float) else self.default
        return f"{self.label}. {self.help}" + f" Default: {default}." * (default is not None)


def by_heading(parameters: Iterable[Parameter]) -> dict[Heading | None, list[Parameter]]:
    """Group the inputs that a user sees, in the order of the dialog. The first page is None."""
    shown = [item for item in parameters if not item.hidden and item.type not in MADE]
    groups = {under: [item for item in shown if item.under is under] for under in (None, *Heading)}
    return {under: members for under, members in groups.items() if members}


def setting(kind: Type, label: str, text: str, default: Any = None, **more: Any) -> Any:
    """Declare a field of `Traces`, `Area` or `Goal`. In capitals, its name is the parameter's."""
    # QGIS takes only plain numbers.
    plain = next((as_a(default) for as_a in (bool, int, float) if isinstance(default, as_a)), None)
    parameter = Parameter("", kind, label, text, plain, **more)
    return field(default=default, metadata={"parameter": parameter})


class Settings:
    """The base of the blocks of settings that several tools take."""

    def __post_init__(self) -> None:
        """Refuse any number that is out of its range."""
        for name, value in vars(self).items():
            BLOCKS[type(self)][name.upper()].check(value)


#: The parameters of each block of settings, by name.
BLOCKS: dict[type, dict[str, Parameter]] = {}


def block(settings: _Class) -> _Class:
    """Register the parameters of a dataclass of settings, and add them to its docstring."""
    named = {member.name.upper(): member.metadata["parameter"] for member in fields(settings)}
    BLOCKS[settings] = {name: parameter.but(name=name) for name, parameter in named.items()}
    summaries = {name.lower(): parameter.summary for name, parameter in named.items()}
    add_to_docstring(settings, "Attributes", summaries)
    return settings


def add_to_docstring(thing: Any, title: str, entries: Mapping[str, str]) -> None:
    """Append a section that describes each of these names."""
    lines = (
        textwrap.fill(f"{name}: {text}", 96, initial_indent=" " * 4, subsequent_indent=" " * 8)
        for name, text in entries.items()
    )
    thing.__doc__ = "\n".join([inspect.cleandoc(thing.__doc__ or ""), "", f"{title}:", *lines])
