"""Translation of everything a user reads. English, until a host installs a translator."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """Send all text through `translate`. Labels are made on import, so call this first."""
    global _translate  # noqa: PLW0603
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a literal and fill its `{placeholders}`. The values are never interpreted."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def tr_later(text: str) -> str:
    """Mark a literal that is used as a key, and goes through `tr` only when it is shown."""
    return text
