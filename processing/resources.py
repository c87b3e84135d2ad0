"""Where the plugin's own files are."""

from pathlib import Path

ROOT = Path(__file__).parents[1]


def icon_path(name: str) -> str:
    """Return the path of one of the plugin's icons."""
    return str(ROOT / "resources" / "icons" / f"{name}.svg")
