"""What a coverage rests on, as the field `basis` of the units says it."""

from __future__ import annotations

from enum import Enum

from .language import tr, tr_later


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
