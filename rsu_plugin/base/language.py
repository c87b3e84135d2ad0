"""Translation of everything a user reads. English, until a host installs a translator."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Callable

from .number_style import local

_translate: Callable[[str], str] = str
#: The name that the user knows each parameter by, keyed by its id.
_names: Mapping[str, str] = {}
_ID = re.compile(r"\b[A-Z][A-Z_]+\b")


def use_translator(translate: Callable[[str], str]) -> None:
    """Send all text through `translate`. Labels are made on import, so call this first."""
    global _translate  # noqa: PLW0603
    _translate = translate


def use_names(names: Mapping[str, str]) -> None:
    """Have messages call the parameters by these names, such as labels or flags, and not by id."""
    global _names  # noqa: PLW0603
    _names = names


def with_names(text: str) -> str:
    """Replace each parameter id by the name that the user knows. Never pass a user's text."""
    return _ID.sub(lambda found: _names.get(found[0], found[0]), text) if _names else text


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, name the parameters in it, and fill its `{placeholders}`.

    Numbers are written as the user does. Text is never interpreted, but `parameter` is an id.
    """
    translated = with_names(_translate(text))
    if "parameter" in values:
        values["parameter"] = with_names(str(values["parameter"]))
    return local(translated, **values) if values else translated


def tr_later(text: str) -> str:
    """Mark a literal that is used as a key, and goes through `tr` only when it is shown."""
    return text
