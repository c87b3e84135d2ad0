"""The manual in the zip, where Help leads, and the manual's words against the product's."""

import json
import re
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
from warning_texts import warning_texts

from rsu_planner.processing.desktop import manual
from scripts import translations

DOCS = Path(__file__).parents[2] / "docs"
#: What the pages name of QGIS's own windows.
OF_QGIS = {
    *("Plugins", "Manage and Install Plugins", "Install from ZIP", "Install Plugin", "RSU Planner"),
    *("Processing", "Toolbox", "Layers", "Results Viewer", "Make Permanent", "Remove Layer"),
    *("Parameters", "Advanced Parameters", "Create Temporary Layer", "Save to File"),
    *("Open output file after running algorithm", "Run", "Close", "Yes", "OK", "Save", "…"),
    "Save to a Temporary File",
}


def file_at(url):
    parts = urlsplit(url)
    assert (parts.scheme, parts.fragment) == ("file", "")
    return Path(url2pathname(parts.path))


def test_help_leads_to_the_tools_section_in_the_installed_manual(profile):
    tools = json.loads(profile.call("list", "--json"))["providers"]["rsu"]["algorithms"]
    assert tools
    for name, tool in tools.items():
        forward = file_at(tool["help_url"])
        assert profile.plugins in forward.parents
        page, section = re.search(r'"0; url=(.+)#(.+)"', forward.read_text("utf-8")).groups()
        assert f'id="{section}">{name}</h' in (forward.parent / page).read_text("utf-8")


def test_help_opens_the_markdown_until_the_manual_is_built(tmp_path, monkeypatch):
    root = tmp_path / "my plugins #1"
    monkeypatch.setattr(manual, "ROOT", root)
    assert file_at(manual.tool_url("plan")) == root / "docs" / "algorithms.md"
    assert file_at(manual.manual_url()) == root / "README.md"
    (root / "manual").mkdir(parents=True)
    (root / "manual" / "index.html").touch()
    assert file_at(manual.manual_url()) == root / "manual" / "index.html"


def test_the_manual_refers_only_to_its_own_files_and_to_all_of_them(profile):
    folder = profile.plugins / "rsu_planner" / "manual"
    linked = set()
    for page in [*folder.rglob("*.html"), *folder.rglob("*.css")]:
        text = page.read_text("utf-8")
        assert not re.search(r"<script|@import|url\(", text)
        assert not re.search(r"^(<p>)?\|", text, re.MULTILINE), "a table was not understood"
        links = re.findall(r'<[^>]* (?:href|src)="([^"#]+)', text)
        linked |= {(page.parent / link).resolve() for link in links}
    assert linked == {it for it in folder.rglob("*.*") if it.parent.name != "tools"}


@pytest.mark.parametrize(
    "page", [DOCS / "warnings.md", *sorted(DOCS.glob("how-to-*.md"))], ids=lambda it: it.stem
)
def test_every_name_in_bold_is_on_the_screen(page):
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(page.read_text("utf-8").split()))
    named = {re.sub(r"^\d\. ", "", name) for path in bold for name in path.split(" > ")}
    assert named
    assert not named - OF_QGIS - set(translations.translated("de"))


def test_every_warning_has_a_row_and_every_row_a_warning():
    calls = warning_texts()
    # One passes on what it is given. The other goes through a list of "Skipped 3: a reason."
    assert {name for name, texts in calls if not texts} == {"command._warn", "row_log.log_rows"}
    texts = {"Skipped {count:,}: {reason}."}.union(*(texts for _, texts in calls))
    cells = re.findall(r"^\| (.+?) \|", (DOCS / "warnings.md").read_text("utf-8"), re.MULTILINE)
    quotes = {it for cell in cells for it in cell.split("<br>")} - {"the log says"}
    pairs = [
        (quote, text)
        for quote in quotes
        for text in texts
        if re.match(".+".join(map(re.escape, quote.split("…"))), text)
    ]
    assert not texts - {text for _, text in pairs}, "give these a row in docs/warnings.md"
    assert not quotes - {quote for quote, _ in pairs}, "no warning starts like these rows"
