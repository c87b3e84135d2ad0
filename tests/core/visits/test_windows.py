import toys

from rsu_plugin.api import Area, Goal, Traces, schedule_mobile


def test_a_vehicle_that_stays_in_a_cell_counts_in_every_window_of_its_stay():
    parked = toys.fixes([("v", seconds, *toys.A) for seconds in range(100, 3600, 200)])
    windows = schedule_mobile(Traces(traces=parked), toys.PAPER_AREA, Goal(1), window=1200).windows
    assert windows.table[["vehicles", "cover_pct"]].to_numpy().tolist() == [[1, 100], [1, 100]]


def test_windows_start_on_the_hour_of_the_local_clock(tmp_path):
    rows = toys.degrees([(0, 0, *toys.A), (1, 4200, *toys.A)])  # 06:00 and 07:10
    rows.assign(time=rows["time"].str.replace("Z", "+05:30")).to_csv(tmp_path / "a.csv")
    windows = schedule_mobile(Traces(tmp_path / "a.csv"), Area(), Goal(1), window=3600).windows
    assert [str(it) for it in windows.table["start_time"]] == ["2026-03-02 01:30:00+00:00"]
