"""The errors that RSU Planner raises. Every message names the input, the cause and the remedy."""


class PlannerError(Exception):
    """The base of every error that RSU Planner raises on purpose."""


class InputError(PlannerError):
    """An input or a setting cannot be used as it is."""


class LimitError(InputError):
    """An input is past one of the stated limits."""


class OutputError(PlannerError):
    """An output could not be written. Earlier files are untouched."""


class MissingPackageError(PlannerError):
    """The work needs a Python package that is not installed."""


class CancelledError(PlannerError):
    """The user stopped the work."""
