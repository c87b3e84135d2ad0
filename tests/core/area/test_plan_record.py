"""What a layer's note says of the traffic that a plan was made on."""

import pandas as pd
import pytest

from rsu_plugin.api import Layer
from rsu_plugin.area.plan_record import PlanRecord

SIMULATED = "The traffic is simulated, and the figures hold for it only."
WEIGHTED = "The coverage is by weight."


@pytest.mark.parametrize(
    ("field", "note", "caveats", "is_simulated"),
    [
        ("basis", f"{SIMULATED}\n\nUnits: 3", SIMULATED, True),
        ("basis", "Der Verkehr ist simuliert.\n\nUnits: 3", "Der Verkehr ist simuliert.", True),
        ("basis", f"{WEIGHTED}\n\nTraces: simulated.csv", WEIGHTED, False),
        ("name", "Masts.\n\nChosen on simulated traffic.", SIMULATED, True),
        ("name", "Masts.\n\nSurveyed in May.", "", False),
    ],
)
def test_the_caveats_come_from_the_note(field, note, caveats, is_simulated):
    record = PlanRecord.of(Layer("units", pd.DataFrame({field: ["measured"]}), note=note))
    assert (record.caveats, record.basis.value == "simulated") == (caveats, is_simulated)
