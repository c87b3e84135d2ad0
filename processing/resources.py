"""Where the plugin's own files are."""

from pathlib import Path

ROOT = Path(__file__).parents[1]


def icon_path(name: str) -> str:
    """The path of one of our icons."""
    return str(ROOT / "resources" / "icons" / f"{name}.svg")
