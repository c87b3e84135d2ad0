"""What a coverage rests on, as the field `basis` of the units says it."""

from __future__ import annotations

from enum import Enum

from .language import tr, tr_later

#: The fields of simulated fixes that hold the arguments of `fit_in_words`.
FIT_FIELDS = ("fit_counts", "fit_met", "fit_error")


class Basis(Enum):
    """The kinds of traffic that a coverage can be of. No language changes the values."""

    MEASURED = tr_later("measured")
    ESTIMATED = tr_later("estimated")
    SIMULATED = tr_later("simulated")
    SCHEDULED = tr_later("scheduled")

    @property
    def label(self) -> str:
        """The word that a user reads."""
        return tr(self.value)

    @property
    def caveat(self) -> str:
        """What a reader must know of traffic that was made, or no text if it was recorded."""
        return {
            Basis.SIMULATED: tr("The traffic is simulated, and the figures hold for it only."),
            Basis.SCHEDULED: tr("The traffic is a timetable, and the figures hold for it only."),
        }.get(self, "")


def fit_in_words(counts: int, met: int, error: int) -> str:
    """Say to how many counts traffic was fitted, and how well. An `error` of -1 is not known."""
    text = tr(
        "Counts that the traffic was fitted to: {counts:,}; met with a GEH under 5: {met} %.",
        counts=counts,
        met=met,
    )
    unseen = tr("A count that the fit has not seen is missed by about {error} %.", error=error)
    return text if error < 0 else f"{text} {unseen}"
