"""The zip against the plugin repository's rules, and the translations in it."""

import configparser
import json
import re
import shutil
import subprocess
import sys
import zipfile
from string import Formatter

import pytest

import rsu_plugin
from scripts import translations
from scripts.qgis_profile import Profile, RunError


def test_the_zip_keeps_the_plugin_repositorys_rules(profile):
    path = profile.folder / "rsu_planner.zip"
    with zipfile.ZipFile(path) as archive:
        names, metadata = archive.namelist(), configparser.ConfigParser()
        metadata.read_string(archive.read("rsu_planner/metadata.txt").decode())
    assert path.stat().st_size < 25_000_000
    assert {name.partition("/")[0] for name in names} == {"rsu_planner"}
    assert {
        f"rsu_planner/{name}" for name in ("__init__.py", "LICENSE", metadata["general"]["icon"])
    } <= set(names)
    assert all(re.search(r"(\.(py|svg|model3|qm|md|txt)|LICENSE)$", name) for name in names)
    assert not [name for name in names if re.search(r"tests?[/_]|__pycache__|/\.", name)]
    for key in (
        "name",
        "description",
        "about",
        "author",
        "email",
        "tracker",
        "repository",
        "qgisMinimumVersion",
    ):
        assert metadata["general"][key]
    assert metadata["general"]["version"] == rsu_plugin.__version__


@pytest.mark.slow
def test_bandit_finds_nothing(profile):
    command = [
        sys.executable,
        "-m",
        "bandit",
        "--quiet",
        "--format",
        "json",
        "--recursive",
        profile.plugins,
    ]
    report = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    assert (report["results"], report["errors"]) == ([], [])
    assert report["metrics"]["_totals"]["loc"] > 5000


def placeholders(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_the_catalogue_is_current_and_complete(language):
    known = translations.translated(language)
    assert translations.path_of(language).read_text() == translations.catalogue(language, known), (
        "run `make i18n`"
    )
    for text in translations.source_texts() if language != "en" else ():
        assert text.isascii(), "PyQt looks texts up in ASCII"
        assert placeholders(known[text]) == placeholders(text)


@pytest.mark.parametrize(
    ("locale", "title", "error"),
    [
        ("de_AT", "Anzahl neuer Einheiten", "keine Datei"),
        ("pt_BR", "Número de novas unidades", "nenhum arquivo"),
    ],
)
@pytest.mark.slow
def test_a_translation_loads_from_the_zip(profile, tmp_path, locale, title, error):
    profile = Profile(shutil.copytree(profile.folder, tmp_path / "profile"))
    (settings,) = tmp_path.rglob("QGIS3.ini")
    settings.write_text(
        f"{settings.read_text()}\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
    )
    assert (
        json.loads(profile.call("help", "rsu:plan", "--json"))["parameters"]["UNITS"]["description"]
        == title
    )
    with pytest.raises(RunError, match=error):
        profile.run("rsu:plan", TRACE_FILES="absent.csv", OUTPUT="memory:")
    (tmp_path / "one.csv").write_text("id,time,lon,lat\na,2026-03-02T08:00:00Z,6.1,49.6\n")
    results = profile.run("rsu:plan", TRACE_FILES=tmp_path / "one.csv", OUTPUT="memory:")
    assert (results["COVERAGE"], "= 100,00 %" in str(results["log"])) == (100, True)
