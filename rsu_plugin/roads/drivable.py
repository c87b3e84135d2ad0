"""The removal of the lines of a road layer that no car drives on, such as footways and rails."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Callable

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer, lowercase_words
from .classes import SPEEDS, plain_name

#: The fields of OpenStreetMap, Geofabrik, Overture, TIGER and traffic models that hold a class.
#: Overture's `subtype` comes last, since its `class` tells more: a tram is rail too.
_CLASS_FIELDS = (
    *("highway", "fclass", "class", "roadclass", "roadtype", "type", "function"),
    *("linktype", "facilitytype", "mtfcc", "subtype"),
)
#: The classes that are not for cars, in letters and digits alone. Any other class is a road.
_NO_CARS = re.compile(
    r"foot(way|path)|side(walk|path)|crosswalk|pedestrian|steps|stair(s|way)|path|corridor|"
    r"elevator|platform|viaferrata|walkway|cycle(way|path|track)|bike(way|path)|bridle(way|path)|"
    r"track(grade\d)?|bus(guide)?way|raceway|proposed|planned|construction|abandoned|disused|razed|"
    r"(light|mono|miniature)?rail(way|road)?|tram|subway|funicular|(narrow|standard)gauge|rack|"
    r"(drag|chair|other)lift|cablecar|gondola|ferry|water|"
    r"(centroid|zone|zonal)connector|s17[12]0|s18[23]0|r10\d\d"
)
#: A field with one of these holds the ends of street names, and Oak Path is a street.
_STREET_ENDINGS = {"st", "ave", "av", "rd", "dr", "ln", "blvd", "avenue"}
#: Only traffic models have these fields. Elsewhere a `connector` is a real road, such as a ramp.
_MODEL_FIELDS = ("function", "linktype", "facilitytype", "capacity")
#: The fields that list who may use a link, in MATSim and GMNS, and their words for cars.
_MODE_FIELDS = ("modes", "allowedmodes", "alloweduses")
_CARS = {
    "car",
    "auto",
    "passenger",
    "carpassenger",
    "sov",
    "all",
    "truck",
    "freight",
    "ride",
    "taxi",
}
_OTHER_MODES = re.compile(
    r".*(artificial|bus|tram|subway|rail|ferry|ship|walk|pedestrian|bike|bicycle|delivery).*|"
    r"pt|train|funicular|gondola|cablecar|emergency|authority|army|nocars"
)
#: OpenStreetMap's tags that admit or bar cars. The first that a way has decides.
ACCESS = ("motorcar", "motor_vehicle", "vehicle", "access")
#: OpenStreetMap's keys for lines that are no `highway`. GDAL puts them all in one layer, and so
#: does osmnx, which keeps only their id.
_ANY_KEY = ("othertags", "osmid")
_OTHER_KEYS = (
    *("railway", "waterway", "aerialway", "aeroway", "barrier", "manmade", "power", "route"),
    *("boundary", "natural", *_ANY_KEY),
)


def fields_about_cars(fields: Iterable[object]) -> list[str]:
    """Return those of a layer's fields that may say whether cars drive on a line."""
    known = {*_CLASS_FIELDS, *_MODEL_FIELDS, *_MODE_FIELDS, *_OTHER_KEYS, *map(plain_name, ACCESS)}
    return [str(field) for field in fields if plain_name(field) in known]


def is_kept(road_class: str, keep: str | None) -> bool:
    """Tell whether `KEEP_CLASSES` names this class, or says `all`."""
    return not {"all", *_words(road_class)}.isdisjoint(_words(keep or ""))


def drivable(layer: Layer, keep: str | None, feedback: Feedback) -> Layer:
    """Return the layer without the lines that are not for cars, and count those in the log."""
    reason = np.full(len(layer), "", dtype=object)
    for found in _reasons(layer):
        reason = np.where(reason == "", found, reason)
    counts = pd.Series(reason[reason != ""], dtype=object).value_counts()
    counts = counts[np.array([not is_kept(name, keep) for name in counts.index], dtype=bool)]
    if not len(counts) or layer.shapes is None:
        return layer
    classes = ", ".join(f"{name!s:.40} ({count})" for name, count in counts[:12].items())
    if counts.sum() == len(layer):
        feedback.warn(
            tr(
                'No line of "{name}" is a road for cars: {classes}. They are all used as roads. '
                "Check that it is the right layer.",
                name=layer.name,
                classes=classes,
            )
        )
        return layer
    feedback.info(
        tr(
            "Lines left out because no car drives on them: {count:,}. They are: {classes}. To keep "
            "some, list their classes in KEEP_CLASSES, or write all there.",
            count=int(counts.sum()),
            classes=classes,
        )
    )
    is_road = ~pd.Series(reason).isin(counts.index).to_numpy()
    shapes = layer.shapes.take(is_road[layer.shapes.feature])
    shapes = replace(shapes, feature=(np.cumsum(is_road) - 1)[shapes.feature])
    return replace(layer, table=layer.table[is_road].reset_index(drop=True), shapes=shapes)


def _reasons(layer: Layer) -> Iterator[Array]:
    """Yield, field by field, the class that rules out cars on each feature, or else ""."""
    fields = {
        plain_name(field): lowercase_words(layer, field)
        for field in fields_about_cars(layer.table.columns)
    }
    is_model = not fields.keys().isdisjoint(_MODEL_FIELDS)

    def bars_cars(word: str) -> bool:
        return bool(_NO_CARS.fullmatch(word)) or (is_model and word == "connector")

    def where(name: str, holds: Callable[[list[str]], bool]) -> Array:
        """Return the field's value where its list of words passes the test, and else ""."""
        passing = [value for value in fields[name].unique() if holds(_words(value) or ["none"])]
        return fields[name].where(fields[name].isin(passing), "").to_numpy()

    has_cars = np.zeros(len(layer), dtype=bool)
    for name in filter(fields.__contains__, _MODE_FIELDS):
        # A space may part two modes, but a cable car is no car.
        fields[name] = fields[name].str.replace(r"\b(?<!cable) +\b", ",", regex=True)
        has_cars |= where(name, lambda modes: not _CARS.isdisjoint(modes)) != ""
    for name in filter(fields.__contains__, _CLASS_FIELDS):
        if _STREET_ENDINGS.isdisjoint(fields[name].unique()):
            barred = where(name, lambda classes: all(map(bars_cars, classes)))
            # A modeller may open a track to cars, but a connector is still no road.
            yield np.where(has_cars & ~fields[name].str.contains("connector"), "", barred)
    for name in filter(fields.__contains__, _MODE_FIELDS):
        yield np.where(
            has_cars, "", where(name, lambda modes: any(map(_OTHER_MODES.fullmatch, modes)))
        )
    if "highway" in fields and fields["highway"].isin(SPEEDS).any():
        for key in filter(fields.__contains__, _OTHER_KEYS):
            is_other = (fields["highway"] == "") & (fields[key] != "")
            yield np.where(is_other, "other" if key in _ANY_KEY else key, "")
        access = np.full(len(layer), "", dtype=object)
        for tag in filter(fields.__contains__, map(plain_name, ACCESS)):
            access = np.where(access == "", fields[tag], access)
        yield np.where(access == "no", "no_access", "")


def _words(classes: str) -> list[str]:
    """Split a list of classes, as OpenStreetMap, osmnx, MATSim or SUMO (`highway.path`) has it."""
    parts = (part.rpartition(".")[2] for part in re.split(r"[,;|]", classes))
    return list(filter(None, map(plain_name, parts)))
