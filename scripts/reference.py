"""Writes docs/algorithms.md from the provider: `make docs`.

Run it as a file, not with `python -m`, which would let our processing/ shadow QGIS's own.
"""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "algorithms.md"
_INTRODUCTION = """# Algorithms

Generated from the provider by `make docs`. Distances are in metres, durations in seconds and
percentages from 0 to 100. A dialog shows the parameters marked * under Advanced Parameters, below
the same headings as here. The examples run on the files that `make demo` leaves in `build/demo`.
[Outputs](outputs.md) lists the fields.
"""


def page(provider: Any) -> str:
    """Return the reference: the shared blocks once, then each algorithm's own parameters."""
    common = importlib.import_module("rsu_planner.rsu_plugin.tools.common.parameters")
    blocks = {name: getattr(common, name.upper()) for name in ("traces", "area", "goal", "service")}
    algorithms = sorted(provider.algorithms(), key=lambda tool: (tool.group(), tool.displayName()))
    parts = [_INTRODUCTION, "| group | tool | id | what it does |\n|---|---|---|---|"]
    for algorithm in algorithms:
        link = f"[{algorithm.displayName()}](#rsu{algorithm.name()})"
        cells = algorithm.group(), link, f"`{algorithm.id()}`", algorithm.shortDescription()
        parts.append(f"| {' | '.join(cells)} |")
    for name, block in blocks.items():
        parts.append(f"\n## The {name} block\n\n{_table(block)}")
    for algorithm in algorithms:
        own, takes = list(algorithm.tool.takes.values()), []
        for name, block in blocks.items():
            shared = [parameter for parameter in block if parameter in own]
            if len(shared) > len(block) / 2:
                own = [parameter for parameter in own if parameter not in shared]
                names = (parameter.name for parameter in block)
                absent = [f"`{key}`" for key in names if key not in algorithm.tool.takes]
                takes.append(
                    f"[the {name} block](#the-{name}-block)"
                    + f" without {', '.join(absent)}" * bool(absent)
                )
        parts.append(
            f"\n## {algorithm.id()}\n\n**{algorithm.displayName()}.** "
            + "\n\n".join(algorithm.tool.about)
        )
        parts.append(
            f"\n```sh\nqgis_process run {algorithm.id()} -- {algorithm.tool.example}\n```\n"
        )
        parts += [f"It takes {'; '.join(takes)}; and:\n"] * bool(takes) + [_table(own)]
    return "\n".join(parts) + "\n"


def _table(parameters: Any) -> str:
    """Return a table of parameters in the order of the dialog, with a row for each heading."""
    declaring = importlib.import_module("rsu_planner.rsu_plugin.base.settings.parameter")
    groups = declaring.by_heading(parameters)
    rows = ["| name | holds | default | |", "|---|---|---|---|", *map(_row, groups.pop(None, ()))]
    parts = {heading.label: members for heading, members in groups.items()}
    parts["Outputs"] = [output for output in parameters if output.type in declaring.MADE]
    for title, members in parts.items():
        rows += [f"| **{title}** | | | |", *map(_row, members)] if members else []
    return "\n".join(rows)


def _row(parameter: Any) -> str:
    default = "" if parameter.default is None else f"`{parameter.default}`".replace(".0`", "`")
    options = " ".join(f"`{index}` {label}." for index, label in enumerate(parameter.options))
    holds = parameter.type.name.lower().replace("figure", "number_out").replace("_out", " (output)")
    about = f"**{parameter.label}.** {parameter.help} {options}".strip()
    name = f"`{parameter.name}`{' *' * (parameter.under is not None)}"
    return f"| {name} | {holds} | {'required' if parameter.required else default} | {about} |"


def main() -> None:
    """Load the plugin in a headless QGIS, and describe it."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    spec: Any = importlib.util.spec_from_file_location("rsu_planner", ROOT / "__init__.py")
    sys.modules["rsu_planner"] = importlib.util.module_from_spec(spec)
    provider = importlib.import_module("rsu_planner.processing.provider").Provider()
    application.processingRegistry().addProvider(provider)
    PAGE.write_text(page(provider))


if __name__ == "__main__":
    main()
