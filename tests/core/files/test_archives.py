"""All that comes out of a file counts against that file, however it is packed inside."""

import bz2
import gzip
import io
import lzma
import pickle
import tarfile
import zipfile

import pytest
from reading import CLEAN, Reading, frame, text
from toys import Log

from rsu_plugin.api import InputError, LimitError, Traces
from rsu_plugin.files import archives
from rsu_plugin.fixes.reader import Reader

MEMBER = 400_000
PADDED = text().encode() + b"\0" * MEMBER
TRACK = (
    b'<kml xmlns:gx="gx"><Placemark><gx:Track><when>2026-03-14T13:05:00Z</when>'
    b"<gx:coord>12.5 41.9</gx:coord></gx:Track></Placemark></kml>"
)


@pytest.fixture(autouse=True)
def _small_limit(monkeypatch):
    """Two members are within it, and three are not."""
    monkeypatch.setattr(archives, "SAFE_BYTES", 2.5 * MEMBER)


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def workbook():
    pytest.importorskip("openpyxl")
    packed = io.BytesIO()
    frame().to_excel(packed, index=False)
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding.bin", bytes(MEMBER))
    return packed.getvalue()


INSIDE = {
    "csv.gz": lambda: gzip.compress(PADDED),
    "csv.bz2": lambda: bz2.compress(PADDED),
    "csv.xz": lambda: lzma.compress(PADDED),
    "csv": lambda: gzip.compress(PADDED),
    "kmz": lambda: zipped({"doc.kml": TRACK + b" " * MEMBER}),
    "kmz.gz": lambda: gzip.compress(zipped({"doc.kml": TRACK + b" " * MEMBER})),
    "xlsx": workbook,
}


def saved(path, content, ending, count):
    path.write_bytes(zipped({f"{n}.{ending}": content for n in range(count)}))
    return path


@pytest.mark.parametrize("ending", INSIDE)
def test_packed_members_count_together_against_their_zip_file(tmp_path, monkeypatch, ending):
    monkeypatch.setattr(archives, "MAX_RATIO", 20)
    content = INSIDE[ending]()
    assert "Files read: 2 of 2" in Reading(saved(tmp_path / "a.zip", content, ending, 2)).log.text
    reader = Reader(Traces(saved(tmp_path / "b.zip", content, ending, 9)), Log().feedback)
    with pytest.raises(LimitError, match='"b.zip" expands'):
        reader._sources[0].open()  # before any row is parsed


def test_members_that_are_each_too_small_to_stand_out_count_as_they_are_read(tmp_path):
    content = gzip.compress(PADDED[: MEMBER // 2])
    with pytest.raises(LimitError, match='"a.zip" expands'):
        Reading(saved(tmp_path / "a.zip", content, "csv.gz", 9))


def test_packed_documents_count_together_against_their_kmz_file(tmp_path):
    content = gzip.compress(TRACK + b" " * MEMBER)
    assert len(Reading(saved(tmp_path / "a.kmz", content, "kml", 2)).fixes) == 2
    with pytest.raises(LimitError, match='"b.kmz" expands'):
        Reading(saved(tmp_path / "b.kmz", content, "kml", 3))


def test_real_traces_in_a_zip_file_of_gzip_files_are_read_past_the_safe_size(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "SAFE_BYTES", 100)
    path = saved(tmp_path / "a.zip", gzip.compress(text().encode()), "csv.gz", 3)
    assert Reading(path).fixes == sorted(CLEAN * 3)


def test_a_member_goes_to_a_cluster_without_the_list_of_the_others(tmp_path):
    few, many = (archives.find_files(saved(tmp_path / "a.zip", b"", "csv", n)) for n in (9, 500))
    assert len(pickle.dumps(many[0])) == len(pickle.dumps(few[0]))


def test_a_tar_archive_is_not_taken_for_text(tmp_path):
    (tmp_path / "a.csv").write_text(text())
    with tarfile.open(tmp_path / "a.tar.gz", "w:gz") as archive:
        archive.add(tmp_path / "a.csv", "a.csv")
    with pytest.raises(InputError, match="tar archive, which must be extracted"):
        Reading(tmp_path / "a.tar.gz")
