"""A stencil must give what the format's own parser gives, whatever lies between its lines."""

import json
import random
import re
from xml.etree import ElementTree

import pytest
from reading import NOON, outcome

from rsu_plugin.files.tables.json import records as json_records
from rsu_plugin.files.tables.json import stream as json_stream
from rsu_plugin.files.tables.spans import with_margins
from rsu_plugin.files.tables.stencil import Stencil
from rsu_plugin.files.tables.xml import sumo_xml


def test_a_line_fits_only_with_all_the_fixed_text_in_its_place():
    lines = ['a="1" long_name="22"', 'a="1" long_nane="2"', 'a="=" long_name="2"', "", 'a=" long_name="2"', 'a="" long_name="x y"', 'a="1" long_name="2"!']  # fmt: skip
    stencil = Stencil([b'\na="', b'" long_name="', b'"\n'], b"=")
    cut = stencil.cut(with_margins("\n".join(["", *lines, lines[0]]).encode()))
    values = [[it.data[a:b].tobytes() for a, b in zip(it.start, it.end)] for it in cut.values]
    assert (cut.lines.tolist(), values) == ([0, 5], [[b"1", b""], [b"22", b"x y"]])


VEHICLE = '        <vehicle id="{}" x="{:.2f}" y="{:.2f}" angle="9.00" type="{}" lane="-4#1_0"/>'
VALID = (
    lambda it: it.replace('"', "'"),
    lambda it: re.sub(r'( x="[^"]*")( y="[^"]*")', r"\2\1", it),
    lambda it: it.replace(' y="', ' z="').replace(' angle="', ' y="'),
    lambda it: it.replace(' type="', ' kind="'),
    lambda it: it.replace(' y="', '\n y="'),
    lambda it: it.replace("/>", '>\n<person id="rider" x="1" y="1"/>\n</vehicle>'),
    lambda it: it.replace("<vehicle", "<container"),
    lambda it: it.replace('" angle', '0e0" angle'),
    lambda it: it.replace('<vehicle id="', '<vehicle id="x" a=""/><vehicle id="'),
    *(lambda it, odd=odd: it.replace('id="', f'id="q{odd}') for odd in ("&amp;", "&#65;", "ü", "\t", "=", ">", "'")),
    *(lambda it, ends=ends: ("\n" + it).join([ends[0], *[""] * 4, "\n" + ends[1]]) for ends in (("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?note", "?>"))),
)  # fmt: skip
BROKEN = (
    *(lambda it, odd=odd: it.replace('lane="', f'lane="{odd}') for odd in ("&", "<", '"', "\x01", "&no;", "\ufffe")),
    lambda it: it.replace(" angle=", " x="),
    lambda it: it.replace("/>", ">"),
    lambda it: it + "<!--",
    lambda it: it + "</timestep></fcd-export>",
)  # fmt: skip


def floating_cars(chance, changes):
    lines = ["<fcd-export>"]
    for time in range(8):
        lines.append(f'    <timestep time="{time}.00">')
        for car in range(chance.randrange(14)):
            x, y = 400 * car - 900 + 9.37 * time, chance.uniform(0, 9)
            line = VEHICLE.format(f"flow.{car}", x, y, "bus" if car % 3 else "car")
            lines.append(chance.choice(changes)(line) if chance.random() < 0.1 else line)
        lines.append("    </timestep>")
    return "\n".join([*lines, "</fcd-export>\n"])


@pytest.fixture
def shortened(monkeypatch):
    """The runs of each block."""
    found, shorten = [], sumo_xml._shorten
    monkeypatch.setattr(
        sumo_xml, "_shorten", lambda *it: found.append(both := shorten(*it)) or both
    )
    return found


@pytest.mark.parametrize("seed", range(30))
def test_valid_xml_gives_the_vehicles_that_a_tree_parser_finds(
    tmp_path, monkeypatch, shortened, seed
):
    chance = random.Random(seed)
    monkeypatch.setattr(sumo_xml, "BLOCK_BYTES", chance.choice([1500, 2**22]))
    xml = floating_cars(chance, VALID).replace("\n", chance.choice(["\n", "\r\n"]))
    encoding = chance.choice(["utf-8", "utf-8", "utf-16", "iso-8859-1"])
    content = f'<?xml version="1.0" encoding="{encoding}"?>\n{xml}'.encode(encoding)
    (tmp_path / "fcd.xml").write_bytes(content)
    tree = ElementTree.fromstring(content)
    placed = [(step, it) for step in tree for it in step.iter("vehicle") if "x" in it.attrib]

    got = outcome(tmp_path / "fcd.xml", weight_field="type", weights="bus=2")
    assert got["fixes"] == [(it.get("id"), float(step.get("time")), float(it.get("x")), float(it.get("y"))) for step, it in placed]  # fmt: skip
    assert got["weights"] == {(it.get("id"), it.get("type", "")) for _, it in placed}
    others = sum(it.tag in ("person", "container") for it in tree.iter())
    assert got["skipped"].get(sumo_xml.PEDESTRIAN, 0) == others
    assert any(runs for _, runs in shortened)


@pytest.mark.parametrize("seed", range(30))
def test_broken_xml_is_refused_at_the_same_line_as_without_a_stencil(tmp_path, monkeypatch, seed):
    chance = random.Random(seed)
    xml = floating_cars(chance, BROKEN[seed % 15 :][:1] or VALID)
    # Past the start, which the parser alone reads to tell the format.
    xml = xml.replace("\n", "\n" * 2**14, 1)
    (tmp_path / "fcd.xml").write_text(xml if seed % 15 < len(BROKEN) else xml[: -chance.randrange(3, 900)], "utf-8")  # fmt: skip
    got = outcome(tmp_path / "fcd.xml")
    monkeypatch.setattr(sumo_xml, "_plain_vehicles", lambda _: None)
    expected = outcome(tmp_path / "fcd.xml")
    assert "not well-formed" in expected
    assert got.partition(", column")[0] == expected.partition(", column")[0]


def message(vehicle, step):
    core = {"id": f"{vehicle:08X}", "secMark": step, "lat": 481_000_000 + 9000 * vehicle, "long": 113_000_000 + 1500 * step}  # fmt: skip
    return {"metadata": {"odeReceivedAt": f"2026-03-17T08:00:{step:02}Z[UTC]", "ok": True}, "payload": {"data": {"coreData": core}}}  # fmt: skip


def record(vehicle, step):
    return {"vehicle": vehicle, "at": {"time": NOON + step, "lon": 12.5 + step / 7e3, "lat": 41.9}, "axles": [2, "rear"]}  # fmt: skip


VALUE = re.compile(r'(?<=[:[]) ?("[^"]*"(?!:)|[-\w.]+(?=[,}\]]))')
SOUND = ("null", '""', '"7"', "7", "7.0", "1e2", "true", '"ü"', '"\\u00fc\\""', '"a,b"', "[]", '{"a":1}', "NaN", "9" * 25)  # fmt: skip
SPOILT = ("", "01", "1 2", '"open', "nul", '"\t"', "[1", "1}")
LINES = ("", "null", "5", "{}", "{0}{0}", "[{0}, {0}]", " {0},", "\x1e{0}", "{0:.40}")


def changed(line, chance, values):
    if chance.random() < 0.3:
        return chance.choice(LINES).replace("{}", "{{}}").format(line)
    start, end = chance.choice([it.span(1) for it in VALUE.finditer(line)])
    return line[:start] + chance.choice(values) + line[end:]


@pytest.mark.parametrize("seed", range(40))
def test_json_lines_give_the_same_with_and_without_a_stencil(tmp_path, monkeypatch, seed):
    chance, make = random.Random(seed), (message, record)[seed % 2]
    separators = chance.choice([(",", ":"), (", ", ": ")])
    lines = [json.dumps(make(it % 4, it // 4), separators=separators) for it in range(160)]
    for at in chance.sample(range(2, 160), 12):
        lines[at] = changed(lines[at], chance, SOUND + SPOILT * (seed % 4 > 1))
    (tmp_path / "a.jsonl").write_bytes(chance.choice(["\n", "\r\n"]).join(lines).encode())
    monkeypatch.setattr(json_stream, "BLOCK_BYTES", 3000)
    cut, by_stencil = [], json_records.rows_by_stencil
    monkeypatch.setattr(json_records, "rows_by_stencil", lambda *it: cut.append(rows := by_stencil(*it)) or rows)  # fmt: skip

    got = outcome(tmp_path / "a.jsonl")
    monkeypatch.setattr(json_records, "rows_by_stencil", lambda *_: None)
    assert got == outcome(tmp_path / "a.jsonl")
    assert any(cut)
