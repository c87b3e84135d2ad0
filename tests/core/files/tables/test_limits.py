"""Files past a stated limit are refused, in a process with little memory and time."""

import gzip
import resource
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from reading import text

import rsu_plugin

PROGRAM = """
import sys
from rsu_plugin.api import *
try:
    plan(Traces(sys.argv[1]), Area(cell_size=float(sys.argv[2])), Goal())
except LimitError as error:
    print(error)
"""
LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))


def cap():
    resource.setrlimit(resource.RLIMIT_DATA, (2**31, 2**31))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def packed(head, filler, megabytes):
    """Gzip members may follow one another, so a huge file takes no time to make."""
    return gzip.compress(head.encode()) + gzip.compress(filler * (2**20 // len(filler))) * megabytes


def bomb_zip(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("fixes.csv", bytes(100 * 2**20))


CASES = {
    "gzip bomb": (
        "a.csv.gz",
        lambda: packed(text(), b"7,1773493500,12.5,41.9\n", 4000),
        "times its size",
    ),
    "zip bomb": ("a.zip", None, "times its size"),
    "workbook bomb": ("a.xlsx", None, "times its size"),
    "endless line": ("a.csv.gz", lambda: packed(text(), b"x", 4000), "line of more than 16 MB"),
    "endless value": ("a.csv", lambda: (text() + "x" * 10**6 + ",1,1,1\n").encode(), "512 bytes"),
    "endless columns": ("a.csv", lambda: (b"1," * 5000 + b"\n") * 3, "2,000 columns"),
    "entities": (
        "a.xml",
        lambda: f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]><fcd-export>&e11;</fcd-export>'.encode(),
        "entities",
    ),
    "endless tag": (
        "a.xml.gz",
        lambda: packed('<fcd-export><vehicle id="', b"x", 4000),
        "tag of over 16 MB",
    ),
    "endless nesting": ("a.gpx.gz", lambda: packed("<gpx>", b"<a>", 4000), "nests without end"),
    "cells": ("a.csv", lambda: text().encode(), "25,000,000 cells"),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES)
def test_past_a_limit_the_answer_is_quick_and_clear(tmp_path, case):
    name, content, words = CASES[case]
    path = tmp_path / name
    path.write_bytes(content()) if content else bomb_zip(path)
    command = [sys.executable, "-c", PROGRAM, path, "0.01" if case == "cells" else "250"]
    root = Path(rsu_plugin.__file__).parents[1]
    assert words in subprocess.check_output(command, cwd=root, preexec_fn=cap, text=True)
