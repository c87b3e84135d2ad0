"""Rows that the device marks as not valid are skipped and counted."""

import pytest
import toys
from reading import CLEAN, Reading, frame, read

from rsu_plugin.api import Area, Goal, InputError, Traces, plan
from rsu_plugin.fixes.decoding import gathered
from rsu_plugin.fixes.private_reader import PrivateReader
from rsu_plugin.fixes.validity import NOT_VALID


def marked(header, good, bad):
    """The last two rows have the bad value."""
    return frame().assign(**{header: [good] * 6 + [bad] * 2})


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("valid", "t", "f"),
        ("isValid", True, False),
        ("GPS valid", 1.0, 0.0),
        ("position.valid", "", "No"),
        ("VALID", "SPS", "NO FIX"),
        ("fix_quality", 2, 0),
        ("gps_status", 1, 0),
        ("fix", "3d", "none"),
        ("status", "A", "V"),
        ("invalid", 0, 1),
    ],
)
@pytest.mark.parametrize("name", ["a.csv", "a.json"])
def test_rows_marked_as_not_valid_are_skipped(tmp_path, header, good, bad, name):
    table = marked(header, good, bad)
    content = table.to_csv(index=False) if name == "a.csv" else table.to_json(orient="records")
    found = read(tmp_path, content, name)
    assert (found.fixes, found.skipped) == (sorted(CLEAN[:6]), {NOT_VALID: 2})
    assert Reading(tmp_path / name, columns="valid=none").fixes == sorted(CLEAN)


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [("status", 1, 0), ("status", "O", "V"), ("gps_status", 0, -1), ("speed_valid", 1, 0)],
)
def test_a_flag_that_may_mean_something_else_counts_only_if_named(tmp_path, header, good, bad):
    assert read(tmp_path, marked(header, good, bad).to_csv(index=False)).fixes == sorted(CLEAN)
    assert Reading(tmp_path / "fixes.csv", columns=f"valid={header}").skipped[NOT_VALID]


def test_a_table_with_no_valid_row_is_refused_with_the_way_to_keep_them():
    with pytest.raises(InputError, match="not valid.*add valid=none to COLUMNS"):
        plan(Traces(traces=frame().assign(valid=False)), Area(), Goal(1))


@pytest.mark.parametrize(("header", "kept"), [("valid", 6), ("status", 8), ("gps_status", 8)])
def test_a_private_plan_goes_by_the_header_alone(tmp_path, header, kept):
    marked(header, "A", "V").to_csv(tmp_path / "a.csv", index=False)
    reader = PrivateReader(Traces(tmp_path / "a.csv"), toys.Log().feedback, needs_crs=False)
    assert len(gathered(job.run() for job in reader.jobs())[0]) == kept
