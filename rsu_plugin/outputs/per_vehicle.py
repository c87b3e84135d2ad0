"""The table of contacts for each vehicle."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.language import tr
from ..files.tables.text import decode
from ..geo.layer import Layer
from ..visits.contacts import Contacts
from ..visits.study import Study


def per_vehicle_layer(study: Study, contacts: Contacts, split_trips: bool) -> Layer:
    """In order of id."""
    names = pd.Series(
        [decode(study.paths.tally.names[key]) for key in study.keys.tolist()], dtype=object
    )
    table = contacts.per_vehicle.copy()
    table.insert(0, "vehicle", names)
    if split_trips:
        table.insert(1, "trip", names.groupby(names).cumcount() + 1)
    order = np.lexsort((names, names.str.len()))  # which puts 9 before 10
    return Layer(tr("Contacts per vehicle"), table.iloc[order].reset_index(drop=True))
