"""Where Help leads: the manual as HTML, or its sources in a checkout that has not built it."""

from ..resources import ROOT


def manual_url() -> str:
    """Return the address of the manual's first page."""
    return _url("index.html", "README.md")


def tool_url(key: str) -> str:
    """Return a page that forwards to the tool's section: Windows and macOS drop a #fragment."""
    return _url(f"tools/{key}.html", "docs/algorithms.md")


def _url(built: str, source: str) -> str:
    page = ROOT / "manual" / built
    return (page if page.exists() else ROOT / source).absolute().as_uri()
