"""The colours that maps in QGIS and reports share."""

from .language import tr

NEW_UNIT, EXISTING_UNIT, INK = "#00a6c7", "#8a949c", "#15232d"
#: The colours of series. They are mostly Okabe and Ito's, which the colour-blind can tell apart.
SERIES = ("#0072b2", "#56b4e9", "#999999", "#e69f00", "#d55e00", INK, "#009e73", "#cc79a7")
COUNT_MET, COUNT_MISSED = "#0072b2", "#d55e00"
NO_TRAFFIC, ALL_COVERED = "#d9dde0", "#8ccbd9"
#: The classes of missed vehicles: a share of the worst road's count, a colour, and a width in mm.
_MISSED = (
    (0.1, "#fdcf94", 0.35),
    (0.25, "#fc8d59", 0.6),
    (0.5, "#d7301f", 0.9),
    (1, "#7f0000", 1.3),
)


def missed_classes(most: int) -> list[tuple[int, int, str, str, float]]:
    """Return each class of road: its fewest and most missed vehicles, label, colour, width."""
    highs = [int(share * most) for share, _, _ in _MISSED]
    return [
        (below + 1, high, _label(below + 1, high), colour, width)
        for below, high, (_, colour, width) in zip([0, *highs], highs, _MISSED)
        if high > below
    ]


def _label(low: int, high: int) -> str:
    if low == high:
        return tr("Missed: {count:,}", count=low)
    return tr("Missed: {low:,} to {high:,}", low=low, high=high)
