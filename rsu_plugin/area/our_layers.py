"""Which of our own outputs a given layer is. Only its fields can tell, in every file format."""

from __future__ import annotations

from ..geo.layer import Layer


def has_plan_figures(layer: Layer) -> bool:
    """Whether it holds units with their coverage, as planning and evaluating give them."""
    return layer.has("basis")


def are_our_units(layer: Layer) -> bool:
    """Whether it holds those, or the units of a private plan or of a schedule."""
    private, mobile = ("rank", "existing", "lon", "lat"), ("window", "unit", "moved_m")
    return has_plan_figures(layer) or all(map(layer.has, private)) or all(map(layer.has, mobile))


def are_our_counts(layer: Layer) -> bool:
    """Whether it is the `SITE_COUNTS` of Aggregate traces."""
    return layer.has("flow_rows")
