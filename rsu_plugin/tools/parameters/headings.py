"""The headings under which a dialog, `--help` and the manual list the advanced inputs."""

from __future__ import annotations

from enum import Enum

from ...base.language import tr, tr_later


class Heading(Enum):
    """In the order in which they are shown: what to plan for, then where, then from what."""

    LIMITS = tr_later("Goal and limits")
    SERVICE = tr_later("Level of service and weights")
    ROUNDS = tr_later("Planning in rounds")
    TABLES = tr_later("Fields of the tables")
    SITES = tr_later("Sites and radio")
    AREA = tr_later("Area and grid")
    ROADS = tr_later("Roads")
    TIME = tr_later("Time period")
    READING = tr_later("Reading traces")
    PATHS = tr_later("Paths and trips")
    LARGE = tr_later("Very large traces")
    DOWNLOAD = tr_later("Download")
    OTHER = tr_later("Other settings")

    @property
    def label(self) -> str:
        """What a user reads."""
        return tr(self.value)
