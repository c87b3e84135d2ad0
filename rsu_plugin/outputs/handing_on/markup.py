"""Escaping of text for an XML file."""

from __future__ import annotations

import html

from .wording import writable

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
#: A parser turns these into spaces in an attribute, and ms-van3t reads by the line.
_BREAKS = {ord(space): f"&#{ord(space)};" for space in "\t\n\r"}


def escaped(text: str) -> str:
    """Escape text for an XML element or attribute, and keep it on one line."""
    return html.escape(writable(text)).translate(_BREAKS)


def element(name: str, text: str) -> str:
    """Return an element that holds this text, or nothing if there is no text."""
    return f"<{name}>{escaped(text)}</{name}>" if text else ""
