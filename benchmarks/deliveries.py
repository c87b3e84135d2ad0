"""A workload's fixes in the forms that fleets and simulators deliver, each beside one plain CSV."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

import numpy as np
import pandas as pd

from .workloads import Workload

FILES, FIXES = 3400, 2_000_000
_SUMO_HEAD = """<?xml version="1.0" encoding="UTF-8"?>

<!-- Simulated, and laid out as SUMO's floating car data.
<configuration>
    <output>
        <fcd-output value="fcd.xml"/>
        <fcd-output.geo value="true"/>
    </output>
</configuration>
-->

<fcd-export>
"""


@dataclass(frozen=True)
class Delivery:
    """Two forms of the same fixes."""

    files: Path
    csv: Path


@dataclass(frozen=True)
class Deliveries:
    """The forms of a workload's fixes. Each is written when it is first asked for."""

    workload: Workload

    def folder(self, *, long: bool, with_ids: bool) -> Delivery:
        """Return a file for each vehicle: one trip, or if `long` an equal share of all trips."""
        name = f"-{FILES}-{'long' if long else 'short'}"

        def rows() -> pd.DataFrame:
            return self._fleet if long else self._fixes[self._fixes["vehicle"] < FILES]

        def write(folder: Path) -> None:
            folder.mkdir()
            for vehicle, own in rows().groupby("vehicle"):
                columns = own if with_ids else own.drop(columns="vehicle")
                columns.to_csv(folder / f"{vehicle}.csv", index=False)

        return Delivery(
            self.workload.made(name + ("-with-ids" if with_ids else "-without-ids"), write),
            self.workload.made(f"{name}.csv", lambda path: rows().to_csv(path, index=False)),
        )

    def sumo_xml(self) -> Delivery:
        """Return floating car data in degrees, with all of SUMO's default attributes."""

        def write(path: Path) -> None:
            with path.open("w") as file:
                file.writelines([_SUMO_HEAD, *_time_steps(self._some), "</fcd-export>\n"])

        return Delivery(self.workload.made("-fcd.xml", write), self._some_as_csv())

    def safety_messages(self) -> Delivery:
        """Return JSON lines with a Basic Safety Message in each."""

        def write(path: Path) -> None:
            with path.open("w") as file:
                file.writelines(
                    f'{{"metadata": {{"odeReceivedAt": "{time}"}}, "payload": {{"data": '
                    f'{{"coreData": {{"id": "{vehicle:08X}", "lat": {round(lat * 1e7)}, '
                    f'"long": {round(lon * 1e7)}}}}}}}}}\n'
                    for vehicle, time, lon, lat in self._some.itertuples(index=False)
                )

        return Delivery(self.workload.made("-messages.jsonl", write), self._some_as_csv())

    def _some_as_csv(self) -> Path:
        return self.workload.made(f"-{FIXES}.csv", partial(self._some.to_csv, index=False))

    @cached_property
    def _fixes(self) -> pd.DataFrame:
        """All fixes in order of time, with the vehicles numbered from 0."""
        table = pd.read_csv(self.workload.fixes, header=0, names=["vehicle", "time", "lon", "lat"])
        table["vehicle"] = pd.factorize(table["vehicle"], sort=True)[0]
        return table.take(np.argsort(_seconds(table), kind="stable"))

    @cached_property
    def _some(self) -> pd.DataFrame:
        """The `FIXES` fixes of the first vehicles."""
        return self._fixes.take(np.sort(np.argsort(self._fixes["vehicle"].to_numpy())[:FIXES]))

    @cached_property
    def _fleet(self) -> pd.DataFrame:
        """All the trips, driven by `FILES` vehicles that each make one a day."""
        day, vehicle = np.divmod(self._fixes["vehicle"].to_numpy(), FILES)
        codes, seconds = pd.factorize(_seconds(self._fixes) + day * 86_400)
        times = np.datetime_as_string(seconds.astype("datetime64[s]"), timezone="UTC")
        table = self._fixes.assign(vehicle=vehicle, time=times.astype(object)[codes])
        return table.take(np.argsort(day, kind="stable"))


def _seconds(fixes: pd.DataFrame) -> np.ndarray:
    codes, times = pd.factorize(fixes["time"])
    stamps = pd.to_datetime(times, utc=True).tz_localize(None)
    return stamps.to_numpy("datetime64[s]").astype(np.int64)[codes]


def _time_steps(fixes: pd.DataFrame) -> Iterator[str]:
    random = np.random.default_rng(0)
    for second, step in fixes.groupby(_seconds(fixes) % 86_400):
        drawn = random.random((4, len(step))) * [[360], [20], [400], [1e9]]
        columns = (step[name].tolist() for name in ("vehicle", "lon", "lat"))
        yield f'    <timestep time="{second}.00">\n'
        yield "".join(
            f'        <vehicle id="{vehicle}" x="{lon:.6f}" y="{lat:.6f}" angle="{angle:.2f}" '
            f'type="{"DEFAULT_VEHTYPE" if vehicle % 10 else "bus"}" speed="{speed:.2f}" '
            f'pos="{pos:.2f}" lane="{edge:.0f}#0_0" slope="0.00"/>\n'
            for vehicle, lon, lat, angle, speed, pos, edge in zip(*columns, *drawn.tolist())
        )
        yield "    </timestep>\n"
