"""The public interface describes itself, and exports what it hands out."""

import dataclasses
import inspect
import re
from enum import Enum
from pathlib import Path

import pytest

from rsu_plugin import api

PUBLIC = [getattr(api, name) for name in api.__all__]
TOOLS = [it for it in PUBLIC if inspect.isfunction(it)]
RECORDS = [it for it in PUBLIC if dataclasses.is_dataclass(it)]
CHOICES = [it for it in PUBLIC if inspect.isclass(it) and issubclass(it, Enum)]


def each(things):
    return pytest.mark.parametrize("thing", things, ids=lambda it: it.__name__)


def section(thing, title):
    found = re.search(rf"^{title}:\n((?: .+\n?)+)", inspect.getdoc(thing), re.MULTILINE)
    return found[1] if found else ""


def described(thing, *titles):
    """By name, the text of each entry of these sections."""
    text = "\n".join(section(thing, title) for title in titles)
    entries = re.findall(r"^ {4}(\w+): (.+(?:\n {8}.+)*)", text, re.MULTILINE)
    return {name: " ".join(words.split()) for name, words in entries}


def our_types(owner, hints):
    """This package's classes in the hints, read as text: Python 3.9 cannot evaluate `X | None`."""
    names = re.findall(r"\w+", " ".join(hints))
    found = (getattr(inspect.getmodule(owner), name, None) for name in names)
    return {it for it in found if inspect.isclass(it) and it.__module__.startswith("rsu_plugin")}


@each(TOOLS)
def test_a_tool_describes_its_parameters_in_order(thing):
    assert list(described(thing, "Args")) == list(inspect.signature(thing).parameters)


@each(TOOLS)
def test_a_tool_states_the_true_default_of_each_number(thing):
    for name, parameter in inspect.signature(thing).parameters.items():
        if isinstance(parameter.default, (int, float)):
            spelt = format(parameter.default, "" if isinstance(parameter.default, bool) else "g")
            assert re.search(rf"Default: {spelt}\b", described(thing, "Args")[name])


@each(TOOLS)
def test_a_tool_describes_its_result_and_its_errors(thing):
    assert section(thing, "Returns")
    errors = described(thing, "Raises")
    assert {"InputError", "CancelledError"} <= set(errors)
    assert all(issubclass(getattr(api, name), api.PlannerError) for name in errors)


@each(RECORDS)
def test_settings_and_results_describe_every_attribute(thing):
    fields = {field.name for field in dataclasses.fields(thing)}
    assert set(described(thing, "Attributes", "Args")) == fields


@each(CHOICES)
def test_a_choice_describes_every_member(thing):
    assert set(described(thing, "Attributes")) >= set(thing.__members__)


@each(TOOLS)
def test_every_type_that_a_tool_takes_or_returns_is_exported(thing):
    (result,) = our_types(thing, [thing.__annotations__["return"]])
    assert our_types(thing, thing.__annotations__.values()) <= set(PUBLIC)
    assert our_types(result, result.__annotations__.values()) <= set(PUBLIC)


def test_the_manual_lists_every_public_name():
    page = (Path(__file__).parents[2] / "docs" / "server.md").read_text()
    assert [name for name in api.__all__ if not re.search(rf"`{name}\b", page)] == []
