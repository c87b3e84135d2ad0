import pytest
import toys

from rsu_plugin.api import Goal, Traces, export, plan
from rsu_plugin.base import number_style
from rsu_plugin.base.language import tr
from rsu_plugin.outputs.reports import charts


@pytest.fixture(autouse=True)
def _german(monkeypatch):
    monkeypatch.setattr(number_style, "_signs", {})
    number_style.use_number_signs(",", ".")


def test_numbers_in_a_message_take_the_users_signs_and_text_keeps_its_own():
    assert tr("{a:,.1f}, {b}. {name}", a=1234.5, b=2000, name="1,5.csv") == "1.234,5, 2000. 1,5.csv"


def test_a_report_follows_the_locale_and_data_files_do_not(tmp_path, monkeypatch, log):
    figures = []
    monkeypatch.setattr(charts, "FigureCanvasAgg", lambda it: figures.append(it) or Blank())
    traces, area = Traces(traces=toys.fixes(toys.PAPER), max_speed=1250.5), toys.PAPER_AREA
    units = plan(traces, area, Goal(1), report=tmp_path / "r.html", feedback=log.feedback).output
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    for text in ("One unit covers 60,6 %", "<td>60,6</td>", "<td>1.250,5</td>", "= 60,61 %"):
        assert text in page
    assert figures[1].axes[0].yaxis.get_major_formatter()(1500.25, 0) == "1.500,25"
    assert "(km/h): 1,250.5" in units.settings
    export(units, tmp_path / "units.gpx")
    assert "60.6 %" in (tmp_path / "units.gpx").read_text(encoding="utf-8")


class Blank:
    def print_png(self, _buffer):
        """Drawing takes most of a report's time."""
