"""The `rsu-planner` command. Its flags are the toolbox's parameters, in lower case with hyphens."""

from __future__ import annotations

import argparse
import json
import signal
import sys
import threading
from collections.abc import Sequence
from functools import partial
from typing import Any

from . import __version__
from .base.errors import CancelledError, PlannerError
from .base.feedback import Feedback
from .base.language import use_names
from .base.settings.parameter import FILES_OUT, LAYERS_OUT, READ, Parameter, Type, by_heading
from .catalogue import TOOLS, flag_of, flags
from .files.locations import Location
from .files.writing.atomic_write import staged
from .tools.common.tool import Tool, not_made

#: The exit codes, besides 0 and argparse's 2 for a wrong flag.
FAILED, INTERRUPTED = 1, 130
_VALUES = {Type.INTEGER: (int, "N"), Type.NUMBER: (float, "X")}
_WORDS = (Type.FIELD, Type.TEXT, Type.CRS, Type.EXTENT)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one tool, and return the exit code."""
    given = vars(_parser().parse_args(arguments))
    tool, as_json, quiet = given.pop("tool"), given.pop("json"), given.pop("quiet")
    console = _Console(quiet)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: console.stop.set())
    use_names(flags())
    try:
        answer, code = _run(tool, given, console.feedback), 0
    except PlannerError as error:
        answer = {"error": str(error)}
        code = INTERRUPTED if isinstance(error, CancelledError) else FAILED
        console.say(f"error: {error}")
    finally:
        use_names({})
    console.say(None)
    if as_json:
        answer = {**answer, "log": console.infos, "warnings": console.warnings}
        sys.stdout.write(json.dumps(answer, indent=2) + "\n")
    elif not code:
        sys.stdout.writelines(
            f"{name}: {value}\n" for name, value in answer.items() if value is not None
        )
    return code


def _run(tool: Tool, given: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    from .files.vector import check_vector_path, save_layer

    declared = tool.parameters

    def named(kinds: tuple[Type, ...]) -> list[str]:
        of_kind = (parameter.name for parameter in declared if parameter.type in kinds)
        return [name for name in of_kind if given.get(name)]

    with staged(*(given[name] for name in named(READ))) as staging:
        files = {name: staging.path_for(given[name]) for name in named(FILES_OUT)}
        layers = {name: staging.layer_at(Location.of(given[name])) for name in named(LAYERS_OUT)}
        for output in layers.values():
            check_vector_path(output.given.path)
        # A tool may make a layer only if it is asked for.
        result = tool.call({**given, **dict.fromkeys(layers, True), **files}, feedback)
        written = {name: given[name] for name, path in files.items() if path.exists()}
        for name, output in layers.items():
            if (layer := getattr(result, name.lower())) is None:
                feedback.warn(not_made(tool.takes[name]))
                continue
            save_layer(layer, str(output.aside), feedback)
            written[name] = output.address
            if output.remark:
                feedback.warn(output.remark)
        feedback.check()
    outputs = {name: written[name] for name in tool.takes if name in written}
    figures = (figure.name for figure in declared if figure.type is Type.FIGURE)
    return outputs | {name: getattr(result, name.lower()) for name in figures}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "rsu-planner",
        description="Place roadside units so that the most distinct vehicles pass one. The default "
        "strategy is FPF (full projection of the flow).",
        epilog="Exit codes: 0 done, 1 bad input or output, 2 a wrong flag, 130 interrupted.",
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, tool in ((tool.command, tool) for tool in TOOLS.values() if tool.command):
        command = commands.add_parser(
            name,
            help=tool.title,
            description=tool.about[0],
            allow_abbrev=False,
            usage="%(prog)s [options]",
        )
        command.set_defaults(tool=tool)
        command.add_argument(
            "--json", action="store_true", help="print the results and the log as JSON"
        )
        command.add_argument("--quiet", action="store_true", help="print only warnings and errors")
        _add_flags(command, tool.parameters)
    return parser


def _add_flags(command: argparse.ArgumentParser, declared: tuple[Parameter, ...]) -> None:
    """Add the flags under the headings of the tool's dialog."""
    parts = {
        "inputs" if heading is None else heading.label.lower(): members
        for heading, members in by_heading(declared).items()
    }
    parts["inputs"] += [parameter for parameter in declared if parameter.hidden]
    parts["outputs"] = [output for output in declared if output.type in (*LAYERS_OUT, *FILES_OUT)]
    for title, members in parts.items():
        group = command.add_argument_group(title)
        for parameter in members:
            group.add_argument(flag_of(parameter.name), **_flag(parameter))


def _flag(parameter: Parameter) -> dict[str, Any]:
    about = parameter.help + (f" Default: {parameter.default}." if parameter.default else "")
    flag: dict[str, Any] = {"dest": parameter.name, "required": parameter.required}
    if parameter.type is Type.FLAG:
        flag["action"] = "store_true"
    elif parameter.choices is not None:
        names = [choice.name.lower().replace("_", "-") for choice in parameter.choices]
        listed = ", ".join(f"{index} {name}" for index, name in enumerate(names))
        about += f" By name or index: {listed}."
        flag.update(type=partial(_choice, names), metavar="NAME")
        if parameter.type is Type.CHOICES:
            flag.update(type=partial(_choices, names), metavar="NAME,NAME")
    else:
        flag["type"], flag["metavar"] = _VALUES.get(
            parameter.type, (str, "TEXT" if parameter.type in _WORDS else "PATH")
        )
    return {**flag, "help": argparse.SUPPRESS if parameter.hidden else about.replace("%", "%%")}


def _choice(names: list[str], word: str) -> int:
    for index, name in enumerate(names):
        if word.lower().replace("+", "-plus") in (name, str(index)):
            return index
    raise argparse.ArgumentTypeError(f"choose one of {', '.join(names)}")


def _choices(names: list[str], words: str) -> list[int]:
    return [_choice(names, word.strip()) for word in words.split(",") if word.strip()]


class _Console:
    """The log on standard error, under a progress bar if that is a terminal."""

    def __init__(self, quiet: bool) -> None:
        self.infos: list[str] = []
        self.warnings: list[str] = []
        self.stop = threading.Event()
        self.feedback = Feedback(self._info, self._warn, self._progress, self.stop.is_set)
        self._quiet, self._has_bar = quiet, sys.stderr.isatty() and not quiet

    def say(self, line: str | None) -> None:
        """Wipe the bar, and write a line if there is one."""
        wipe = "\r" + " " * 50 + "\r" if self._has_bar else ""
        sys.stderr.write(wipe if line is None else f"{wipe}{line}\n")

    def _info(self, text: str) -> None:
        self.infos.append(text)
        if not self._quiet:
            self.say(text)

    def _warn(self, text: str) -> None:
        self.warnings.append(text)
        self.say(f"warning: {text}")

    def _progress(self, share: float) -> None:
        if self._has_bar:
            sys.stderr.write(f"\r[{'#' * round(40 * share):<40}] {share:4.0%}")
            sys.stderr.flush()
