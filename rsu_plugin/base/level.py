"""A level of service: what a vehicle must get from the units to count as covered."""

from __future__ import annotations

from dataclasses import dataclass

from .language import tr


@dataclass(frozen=True)
class Level:
    """The conditions that a vehicle must all meet. If none is set, one contact is enough."""

    #: The least contact in seconds, its least percent of the trip, and the longest wait in seconds.
    min_contact: float | None = None
    min_share: float | None = None
    max_wait: float | None = None

    @property
    def in_words(self) -> str:
        """The conditions as a sentence, for the log and the report."""
        needs = []
        if self.min_contact is not None:
            needs.append(tr("at least {seconds:,.10g} s of contact", seconds=self.min_contact))
        if self.min_share is not None:
            needs.append(tr("contact for at least {share:g} % of its trip", share=self.min_share))
        if self.max_wait is not None:
            needs.append(
                tr("a contact, and no wait longer than {seconds:,.10g} s", seconds=self.max_wait)
            )
        return tr("A vehicle counts as covered only if it has: {needs}.", needs="; ".join(needs))
