from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from reading import CLEAN, NOON, Reading, frame, read

from rsu_plugin.api import InputError
from rsu_plugin.fixes.times.parsing import TimeReader

FORMATS = [
    "%Y-%m-%d %H:%M:%S",
    "%Y-%m-%dT%H:%M:%S.%f+00:00",
    "%Y/%m/%d %H:%M:%S UTC",
    "%d/%m/%Y %H:%M:%S",
    "%-m/%-d/%Y %-I:%M:%S %p",
    "%m/%d/%Y, %I:%M:%S\u202f%p",
    "%d.%m.%Y %H:%M:%S",
    "%d-%b-%Y %H:%M:%S",
    "%a, %d %B %Y %H:%M:%S GMT",
    "%b %d, %Y %I:%M:%S %p",
    "%Y%m%dT%H%M%SZ",
    "%Y%m%d%H%M%S",
]


def rows(*times):
    return "vehicle,time,lon,lat\n" + "".join(f"a,{time},12.5,41.9\n" for time in times)


def times_in(folder, *times, **settings):
    return [fix[1] for fix in read(folder, rows(*times), **settings).fixes]


@pytest.mark.parametrize("time_format", FORMATS)
def test_usual_times_need_no_setting(tmp_path, time_format):
    assert read(tmp_path, frame(time_format).to_csv(index=False)).fixes == CLEAN


@given(
    st.lists(
        # Among later dates, one before March 1973 is a clock that was never set.
        st.tuples(st.datetimes(datetime(1974, 1, 1), datetime(2200, 1, 1)), st.integers(-48, 56)),
        min_size=1,
    ),
    st.sampled_from(["T", " "]),
)
def test_iso_times_equal_pythons(moments, separator):
    stamps = [
        moment.replace(tzinfo=timezone(timedelta(minutes=15 * quarters)))
        for moment, quarters in moments
    ]
    read = TimeReader().read(np.array([stamp.isoformat(separator) for stamp in stamps], dtype="S"))
    assert read.instant.tolist() == pytest.approx(
        [stamp.timestamp() for stamp in stamps], abs=1e-5, rel=0
    )


@pytest.mark.parametrize("factor", [1, 10**3, 10**6, 10**9])
def test_the_unit_of_epoch_numbers_is_told_by_their_size(tmp_path, factor):
    assert times_in(tmp_path, NOON * factor, (NOON + 1) * factor) == [NOON, NOON + 1]


@pytest.mark.parametrize(
    ("written", "time_format", "expected"),
    [
        ("47100.5", None, 47_100.5),
        ("13:05:00", None, 47_100),
        ("12:05 AM", None, 300),
        ("2026-03-14 14:05:00.25+01", None, NOON + 0.25),
        ("2026-03-14 07:35:00 -0530", None, NOON),
        ("14/03/26 13:05", "%d/%m/%y %H:%M", NOON),
        ("03/04/2026 13:05", "%d/%m/%Y", NOON + 20 * 86_400),
        ("Sat Mar 14 13:05:00 CET 2026", "%a %b %d %T %Z %Y", NOON),
        ("080500", "%H%M%S", 29_100),
        ("46095.545138889", "days", NOON),
        ("80500", "%H%M%S", 29_100),
        ("1500", "ms", 1.5),
    ],
)
def test_a_time_has_its_value(tmp_path, written, time_format, expected):
    assert times_in(tmp_path, written, time_format=time_format) == [expected]


@pytest.mark.parametrize(
    ("date", "time"),
    [("%Y-%m-%d", "%H:%M:%S"), ("%d/%m/%Y", "%I:%M:%S %p"), ("%Y%m%d", "%T"), ("46095", "%T")],
)
def test_date_and_time_may_be_in_separate_columns(tmp_path, date, time):
    assert (
        read(tmp_path, frame(time).assign(Date=frame(date)["time"]).to_csv(index=False)).fixes
        == CLEAN
    )


@pytest.mark.parametrize(("telling", "month"), [("13/04/2026", 4), ("04/13/2026", 3)])
@pytest.mark.parametrize("first", ["03/04/2026", "03/03/2026"])
def test_day_or_month_first_is_decided_from_all_files(tmp_path, telling, month, first):
    (tmp_path / "a.csv").write_text(rows(*[f"{first} 08:00"] * 400, "03/04/2026 09:00"))
    (tmp_path / "b.csv").write_text(rows(f"{telling} 08:00"))
    assert datetime.fromtimestamp(Reading(tmp_path).fixes[400][1], timezone.utc).month == month


@pytest.mark.parametrize(
    ("times", "words"),
    [
        (["03/04/2026 08:00", "04/04/2026 08:00"], "03/04/2026.*Set TIME_FORMAT"),
        (["13/04/2026 08:00", "04/13/2026 08:00"], "mix day-first and month-first"),
        (["46095.545138889", "46095.545486111"], "spreadsheet's days"),
        (["080500", "080530"], "%H%M%S"),
        (["130520.5", "130550.5", "130610.5", "130740.5"], "%H%M%S.%f"),
    ],
)
def test_ambiguous_times_ask_for_the_format(tmp_path, times, words):
    with pytest.raises(InputError, match=words):
        times_in(tmp_path, *times)


#: One minute before and after Rome's clocks go forward, which is at 01:00 UTC.
CHANGE = ("2026-03-29T01:59:00+01:00", "2026-03-29T03:01:00+02:00")


def test_time_runs_evenly_across_a_clock_change(tmp_path):
    assert np.diff(times_in(tmp_path, *CHANGE)) == 120


@pytest.mark.parametrize(
    ("settings", "kept"),
    [
        ({"start": "2026-03-29 03:01"}, [1]),
        ({"end": "2026-03-29 03:01"}, [0]),
        ({"start": "2026-03-29T01:00Z"}, [1]),
        ({"start": "2026-03-29", "end": "2026-03-30"}, [0, 1]),
        ({"hours": "3-4"}, [1]),
        ({"hours": "23-2"}, [0]),
        ({"hours": "7-9, 1:59-3:01"}, [0]),
        ({"hours": "0-24"}, [0, 1]),
        ({"hours": "1-2", "time_zone": "UTC"}, [1]),
        ({"end": "2026-03-28 21:00", "time_zone": "America/New_York"}, [0]),
    ],
)
def test_filters_go_by_the_written_clock_or_by_the_zone(tmp_path, settings, kept):
    everything = times_in(tmp_path, *CHANGE)
    assert times_in(tmp_path, *CHANGE, **settings) == [everything[row] for row in kept]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"hours": "7"}, "HOURS holds"),
        ({"hours": "7-25"}, "HOURS holds"),
        ({"start": "03/04/2026"}, "START is"),
        ({"start": "07:00"}, "use HOURS"),
        ({"start": "2026-03-30", "end": "2026-03-29"}, "before END"),
        ({"time_zone": "Rome"}, "IANA"),
        ({"time_format": "yyyy-MM-dd"}, "not understood"),
    ],
)
def test_unclear_settings_are_refused(tmp_path, settings, words):
    with pytest.raises(InputError, match=words):
        times_in(tmp_path, *CHANGE, **settings)
