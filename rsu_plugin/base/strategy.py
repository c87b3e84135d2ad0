"""Each strategy's fixed index, and what it needs. The code is in `plan/strategies`."""

from __future__ import annotations

from enum import Enum, IntEnum, auto

from .language import tr, tr_later


class Needs(Enum):
    """The least that a strategy must know of the traffic."""

    FLOWS = auto()
    VISITS = auto()


class Strategy(IntEnum):
    """How zones are chosen. The numbers are the toolbox's enum indexes.

    Attributes:
        FPF: Full projection of the flow, the paper's method. It needs only aggregates.
        FPF_PLUS: A refinement of FPF that needs the same aggregates.
        DENSEST: The zones with the most vehicles, whatever they share.
        GREEDY: Each time, the zone with the most vehicles that are not yet covered.
        SWAPS: Greedy, and then exchanges for as long as they cover more. It is never worse than
            a simpler strategy.
        EXACT: The best plan, if the solver finds it within the time limit.
        ADJACENT: FPF with the ratios between neighbouring cells alone. Only for grids.
        ROBUST: Greedy, where each pass of a unit may fail. It holds best on other vehicles.
    """

    #: The name in the `strategy` field, which no language changes.
    title: str
    needs: Needs

    FPF = 0, tr_later("FPF"), Needs.FLOWS
    FPF_PLUS = 1, tr_later("FPF+"), Needs.FLOWS
    DENSEST = 2, tr_later("Densest cells"), Needs.FLOWS
    GREEDY = 3, tr_later("Greedy"), Needs.VISITS
    SWAPS = 4, tr_later("Greedy with swaps"), Needs.VISITS
    EXACT = 5, tr_later("Exact"), Needs.VISITS
    ADJACENT = 6, tr_later("Adjacent flows"), Needs.FLOWS
    ROBUST = 7, tr_later("Robust"), Needs.VISITS

    def __new__(cls, index: int, title: str = "", needs: Needs = Needs.FLOWS) -> Strategy:  # noqa: D102
        member = int.__new__(cls, index)
        member._value_, member.title, member.needs = index, title, needs
        return member

    @property
    def label(self) -> str:
        """The name that a user reads."""
        return tr(self.title)

    @property
    def needs_visits(self) -> bool:
        """Whether the strategy must see each vehicle, and so cannot work from aggregates."""
        return self.needs is Needs.VISITS
