"""Keeps the catalogues in i18n/ current with the source (`make i18n`), and compiles them."""

from __future__ import annotations

import ast
import shutil
import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
#: English is the source catalogue, from which a new language starts.
LANGUAGES = ("en", "de", "pt_BR")
_MARKERS = ("tr", "tr_later")
_NOTICE = "<!-- Machine translation. Corrections are welcome. -->\n"


def path_of(language: str) -> Path:
    """Return the path of a language's catalogue."""
    return ROOT / "i18n" / f"rsu_planner_{language}.ts"


def source_texts() -> list[str]:
    """Return every literal that is given to `tr` or `tr_later`, in the order of the files."""
    texts = []
    for path in sorted([*ROOT.glob("processing/**/*.py"), *ROOT.glob("rsu_plugin/**/*.py")]):
        nodes = ast.walk(ast.parse(path.read_text()))
        calls = (node for node in nodes if isinstance(node, ast.Call))
        given = [call.args[0] for call in calls if getattr(call.func, "id", "") in _MARKERS]
        given.sort(key=lambda node: (node.lineno, node.col_offset))
        texts += [str(node.value) for node in given if isinstance(node, ast.Constant)]
    return list(dict.fromkeys(texts))


def translated(language: str) -> dict[str, str]:
    """Return the translations in a language's catalogue, by source text."""
    if not path_of(language).exists():
        return {}
    messages = ElementTree.parse(path_of(language)).iter("message")  # noqa: S314
    pairs = ((entry.findtext("source", ""), entry.findtext("translation")) for entry in messages)
    return {source: text for source, text in pairs if text}


def catalogue(language: str, known: dict[str, str]) -> str:
    """Return the Qt Linguist file for the texts that are now in the source."""
    lines = [
        f'<TS version="2.1" language="{language}" sourcelanguage="en">',
        "<context>",
        "<name>RsuPlanner</name>",
    ]
    for text in source_texts():
        state = "" if text in known else ' type="unfinished"'
        lines.append(f"<message>\n  <source>{escape(text)}</source>")
        lines.append(
            f"  <translation{state}>{escape(known.get(text, ''))}</translation>\n</message>"
        )
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n' + _NOTICE * (language != "en")
    return head + "\n".join([*lines, "</context>", "</TS>\n"])


def compiled() -> dict[str, bytes]:
    """Compile the catalogues, and return the .qm files by their path in the plugin."""
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    files = {}
    with tempfile.TemporaryDirectory() as folder:
        for source in map(path_of, LANGUAGES[1:]):
            target = Path(folder) / source.with_suffix(".qm").name
            subprocess.run([lrelease, "-silent", source, "-qm", target], check=True)
            files[f"i18n/{target.name}"] = target.read_bytes()
    return files


if __name__ == "__main__":
    for name in LANGUAGES:
        path_of(name).write_text(catalogue(name, translated(name)))
        if name != "en":
            print(f"{name}: {len(source_texts()) - len(translated(name))} to translate")
