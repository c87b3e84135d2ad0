"""Excel workbooks, through openpyxl.

A sheet is turned into text, and read as any delimited file.
"""

from __future__ import annotations

import csv
import datetime
import io
import warnings
import zipfile
from contextlib import suppress
from dataclasses import replace
from typing import IO, Any, Callable

from ....base.dependencies import require
from ....base.errors import InputError, LimitError
from ....base.feedback import Feedback
from ....base.language import tr
from ....base.written_numbers import TWO_READINGS
from ...archives import File
from ..file_head import FileHead
from ..headers import is_known_name
from ..table import NoTraces, Table
from ..text.delimited import open_delimited

#: What openpyxl and the XML parsers under it raise for a damaged file.
_DAMAGE = (KeyError, ValueError, TypeError, SyntaxError, IndexError, AttributeError, RuntimeError)
_MAX_ROWS = 1_048_576
WORKBOOKS = (".xlsx", ".xlsm")


def try_workbook(head: FileHead) -> Table | None:
    """Open a workbook, known by its suffix since it is a zip file inside. Else return None."""
    is_workbook = head.file.suffix in WORKBOOKS
    return open_workbook(head.file, head.feedback) if is_workbook else None


def open_workbook(
    file: File,
    feedback: Feedback,
    open_text: Callable[[File], Table] = open_delimited,
    is_known: Callable[[str], bool] = is_known_name,
    named: str | None = None,
) -> Table:
    """Open the named sheet, or else the first with the most known names in its header."""
    openpyxl = require("openpyxl", tr("Reading xlsx"))
    with file.errors(*_DAMAGE), file.seekable() as stream, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions, which do not concern the values
        _check_parts(file, stream)
        sheets = openpyxl.load_workbook(stream, read_only=True, data_only=True).worksheets
        sheets, tables, size = _sheets_to_read(file, sheets, named), [], 0
        for sheet in sheets:
            content = _as_text(file, sheet, size, feedback)
            size += len(content)
            text = replace(file, size=len(content), member=None, content=content, encoding=None)
            with suppress(NoTraces):
                tables.append((sheet.title, open_text(text)))
    if not tables:
        raise NoTraces(tr("it is not a table of positions"))
    title, table = max(tables, key=lambda titled: sum(map(is_known, titled[1].columns)))
    if len(sheets) > 1:
        feedback.warn(
            tr(
                'Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save '
                "each as a file.",
                count=len(sheets),
                name=file.name,
                sheet=title,
            )
        )
    return table


def _sheets_to_read(file: File, sheets: list[Any], named: str | None) -> list[Any]:
    found = [sheet for sheet in sheets if named in (None, sheet.title)]
    if named and not found:
        raise InputError(
            tr(
                'File "{name}" has no sheet "{sheet}". Choose one of: {sheets}.',
                name=file.name,
                sheet=named,
                sheets=", ".join(sheet.title for sheet in sheets),
            )
        )
    return found


def _check_parts(file: File, stream: IO[bytes]) -> None:
    archive = zipfile.ZipFile(stream)
    file.check_unpacked(sum(part.file_size for part in archive.infolist()))
    for part in archive.infolist():
        if b"<!DOCTYPE" in archive.open(part).read(2**16).replace(b"\0", b""):
            raise LimitError(
                tr(
                    'File "{name}" declares XML entities, as no workbook does. Export it again.',
                    name=file.name,
                )
            )


def _as_text(file: File, sheet: Any, earlier: int, feedback: Feedback) -> bytes:
    """Return the sheet as text. The sheets before it have given `earlier` bytes."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    sheet.reset_dimensions()  # some programs write them wrong, and rows would be lost
    for number, row in enumerate(sheet.iter_rows(values_only=True)):
        feedback.check()
        if number > _MAX_ROWS:
            raise ValueError(tr("it has more rows than a sheet can hold"))
        cells = [_cell_text(value) for value in row]
        writer.writerow(cells if any(cells) else [])
        file.check_unpacked(earlier + text.tell())
    return text.getvalue().encode(errors="replace")


def _cell_text(value: object) -> str:
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    if isinstance(value, (int, float)) and abs(value) >= 1e15:  # Excel keeps 15 digits: show that
        return f"{value:.16e}"
    if isinstance(value, float) and TWO_READINGS.fullmatch(str(value)):  # 1.234 is not 1234
        return f"{value}0"
    return "" if value is None else " ".join(str(value).splitlines())
