"""The declaration of a tool, and what happens whenever one is called."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from typing import Any, Callable, TypeVar, cast

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr, tr_later, with_names
from ...base.settings import Area, Goal, Traces
from ...base.settings.parameter import BLOCKS, Parameter, Type, add_to_docstring

_Function = TypeVar("_Function", bound=Callable[..., Any])
_Class = TypeVar("_Class", bound=type)
#: An argument with one of these names is a block of settings.
_BLOCK_OF = {"traces": Traces, "area": Area, "goal": Goal}
_FEEDBACK = "Receives the log and the progress, and can cancel. Default: the `rsu_plugin` logger."
_ERRORS = {
    "InputError": "An input or a setting cannot be used.",
    "LimitError": "An input is larger than a stated limit.",
    "OutputError": "A file cannot be written. No file was changed.",
    "MissingPackageError": "A package that this run needs is not installed.",
    "CancelledError": "`feedback` asked to stop.",
}


class Group(Enum):
    """The groups of the toolbox, in the order of the work. In lower case, the name is the id."""

    PREPARE = tr_later("Prepare data")
    PLAN = tr_later("Plan")
    AGGREGATES = tr_later("Plan from aggregates")
    CHECK = tr_later("Check a plan")
    HANDON = tr_later("Hand on")


@dataclass(eq=False)
class Tool:
    """All that the toolbox, the command, the Python interface and the manual know of a tool."""

    #: The id after `rsu:`, and the word after `rsu-planner`. A tool that needs QGIS has no command.
    id: str
    command: str | None
    group: Group
    title: str
    #: Paragraphs of help, of which the first is a summary; and the parameters of an example call.
    about: tuple[str, ...]
    example: str
    #: Words to search for, with commas between, in English.
    keywords: str
    #: The inputs and outputs. Of two with one name, the later one replaces the earlier in place.
    declared: Sequence[Parameter]
    #: Functions that refuse settings without opening any data. They take the tool's arguments by
    #: name, and `in_dialog`, which is true in the check that QGIS makes before a run.
    checks: Sequence[Callable[..., None]] = ()
    #: The settings that are refused because ignoring them would mislead, each with the message.
    refuses: Mapping[tuple[str, ...], str] = field(default_factory=dict)
    #: The help for arguments that only Python has.
    in_python: Mapping[str, str] = field(default_factory=dict)
    function: Callable[..., Any] = field(init=False)

    @functools.cached_property
    def takes(self) -> dict[str, Parameter]:
        """The tool's own inputs and outputs, by name."""
        return {parameter.name: parameter for parameter in self.declared}

    @functools.cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """The tool's parameters, and hidden ones for the other settings of its blocks."""
        # Without the hidden ones, QGIS would drop such a setting with no message.
        arguments = inspect.signature(self.function).parameters
        blocks = (BLOCKS[_BLOCK_OF[name]] for name in arguments if name in _BLOCK_OF)
        others = (block[name] for block in blocks for name in block if name not in self.takes)
        return (*self.takes.values(), *map(_hidden, others))

    def runs(self, steps: _Function) -> _Function:
        """Register the tool's function, so that its settings are checked before each call."""
        signature = inspect.signature(steps)

        @functools.wraps(steps)
        def function(*given: Any, **named: Any) -> Any:
            call = signature.bind(*given, **named)
            call.apply_defaults()
            return steps(**self._checked(call.arguments))

        arguments = {name: self._help(name) for name in signature.parameters}
        add_to_docstring(function, "Args", arguments)
        add_to_docstring(function, "Returns", {signature.return_annotation: "The outputs."})
        add_to_docstring(function, "Raises", _ERRORS)
        self.function = function
        return cast("_Function", function)

    def call(self, values: Mapping[str, Any], feedback: Feedback) -> Any:
        """Run the tool with values by parameter name. None means not set."""
        return self.function(**self._arguments(values, feedback))

    def check(self, values: Mapping[str, Any]) -> None:
        """Refuse settings that cannot work. True may stand for a layer, a CRS or an output."""
        self._checked(self._arguments(values, Feedback().muted()), in_dialog=True)

    def reject_unused(self, names: Iterable[str], feedback: Feedback) -> None:
        """Refuse settings that the tool does not take, or warn that they are not used."""
        for name in names:
            for refused, reason in self.refuses.items():
                if name in refused:
                    raise InputError(tr(reason))
            feedback.warn(
                tr("{parameter} is not used: this tool does not take it.", parameter=name)
            )

    def _arguments(self, values: Mapping[str, Any], feedback: Feedback) -> dict[str, Any]:
        given = {name.lower(): value for name, value in values.items() if value is not None}
        arguments = {}
        for name in inspect.signature(self.function).parameters:
            if name in _BLOCK_OF:
                members = given.keys() & map(str.lower, BLOCKS[_BLOCK_OF[name]])
                arguments[name] = _BLOCK_OF[name](**{member: given[member] for member in members})
            elif name in given:
                arguments[name] = given[name]
        return {**arguments, "feedback": feedback}

    def _checked(self, arguments: Mapping[str, Any], in_dialog: bool = False) -> dict[str, Any]:
        """Check the arguments, and return them without the settings that the tool does not take."""
        checked = dict(arguments)
        for name, value in arguments.items():
            if name in _BLOCK_OF:
                unused = {
                    setting.name: setting.default
                    for setting in fields(value)
                    if setting.name.upper() not in self.takes
                    and _differs(getattr(value, setting.name), setting.default)
                }
                self.reject_unused(map(str.upper, unused), arguments["feedback"])
                checked[name] = replace(value, **unused)
            elif name.upper() in self.takes:
                self.takes[name.upper()].check(value)
        known = {**checked, "in_dialog": in_dialog}
        for check in self.checks:
            wanted = known.keys() & inspect.signature(check).parameters
            check(**{name: known[name] for name in wanted})
        return checked

    def _help(self, argument: str) -> str:
        if argument in _BLOCK_OF:
            used = (name for name in BLOCKS[_BLOCK_OF[argument]] if name in self.takes)
            return f"The tool takes these of its settings: {', '.join(map(str.lower, used))}."
        if argument in self.in_python or argument == "feedback":
            return self.in_python.get(argument, _FEEDBACK)
        return self.takes[argument.upper()].summary


def describe_result(outputs: Sequence[Parameter]) -> Callable[[_Class], _Class]:
    """Describe the fields of a tool's result, which are these outputs in lower case."""

    def described(result: _Class) -> _Class:
        summary = {output.name.lower(): output.summary for output in outputs}
        attributes = {member.name: summary[member.name] for member in fields(result)}
        add_to_docstring(result, "Attributes", attributes)
        return result

    return described


def _differs(value: object, default: object) -> bool:
    """Tell whether a setting differs from its default, without comparing a data frame."""
    return value is not None if default is None else value != default


def _hidden(parameter: Parameter) -> Parameter:
    """Return a hidden copy. A layer or a field becomes text, so that QGIS does not open it."""
    is_plain = parameter.type in (Type.INTEGER, Type.NUMBER, Type.FLAG, Type.CHOICE)
    kind = parameter.type if is_plain else Type.TEXT
    return parameter.but(type=kind, hidden=True, optional=True, parent=None)


def not_made(output: Parameter) -> str:
    """Return the warning for an output that was asked for, and that these inputs do not give."""
    return tr(
        "{parameter} is not written: it needs {needed}.",
        parameter=output.name,
        needed=with_names(output.needs),
    )
