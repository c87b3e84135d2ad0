"""ns-2 mobility. The file gives orders and not positions, so the orders are carried out.

`setdest x y speed` sends a node straight towards a point, from wherever it is at that time. It
stops there, unless a new order comes first.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ....base.arrays import spread
from ....base.errors import InputError
from ....base.language import tr, tr_later
from ..byte_columns import decode
from ..file_head import FileHead
from ..table import PIECE_ROWS, Batches, Rows, Table, batched_table, own_id, rows_from
from .text_blocks import line_blocks

UNREADABLE = tr_later("ns-2 command is cut short, or holds more than plain numbers")
NO_START = tr_later("ns-2 node has no start position (set X_ and set Y_)")
#: A long move gets fixes on the way, or it would be taken for a pause in the recording.
STEP_SECONDS, STEP_METRES, MAX_STEPS = 30, 100, 1000
#: The seconds that nodes move on after the last order. The file does not say when the simulation
#: ends, and a random speed near zero would keep a node on its way for weeks.
RUN_OUT = 3600

_NUMBER = rb"[-+]?(?:\d{1,12}(?:\.\d*)?|\.\d+)(?:[eE](?:-\d+|\+?0?\d))?"
_ORDER = re.compile(
    rb"""(?mx) ^[ \t]* (?: \$\w+ [ \t]+ at [ \t]+ (%(n)b) [ \t]+ ["{] [ \t]* )?
    \\?\$ (\w+ (?: \( [^\s()$]+ \) )?) [ \t]+
    (?: set [ \t]+ ([XY])_ [ \t]+ (%(n)b)
      | setdest [ \t]+ (%(n)b) [ \t]+ (%(n)b) [ \t]+ (?!-)(%(n)b) )
    [ \t]* (?(1) ["}] | (?: ; | $ ) )"""
    % {b"n": _NUMBER}
)
_MEANT_AS_ORDER = re.compile(rb"(?m)^[^#\n]*?[ \t](?:setdest|set[ \t]+[XY]_)")

#: A node, and its time, x and y at the start and at the end. The end belongs to the next move.
_Move = tuple[str, float, float, float, float, float, float]


def try_ns2(head: FileHead) -> Table | None:
    """Open an ns-2 mobility file, known by its orders. Return None for any other format."""
    if not (b"$" in head.text and _ORDER.search(head.text)):
        return None
    table = batched_table(head.file.name, ["node", "time", "x", "y"], lambda _: _batches(head))
    note = tr(
        "ns-2 mobility, in metres: each node is followed from its first order to its last stop. "
        "The rows are the positions that result."
    )
    roles = {"id": "node", "time": "time", "x": "x", "y": "y"}
    return replace(table, in_metres=True, roles=roles, notes=(note,), simulated=True)


@dataclass
class _Node:
    name: str
    x: float = math.nan
    y: float = math.nan
    #: When it was at x and y. None before its first order.
    time: float | None = None
    goal: tuple[float, float] = (0.0, 0.0)
    speed: float = 0.0

    def advance(self, until: float, moves: list[_Move]) -> None:
        """Follow the last order up to that time."""
        since, self.time = self.time, until
        if since is None or since == until:
            return
        start = self.name, since, self.x, self.y
        dx, dy = self.goal[0] - self.x, self.goal[1] - self.y
        needed = math.hypot(dx, dy) / self.speed if self.speed else 0.0
        # Files round their numbers, so an arrival within a millisecond is on time.
        if since + needed > until - 1e-3 and needed:
            share = min((until - since) / needed, 1.0)
            self.x, self.y = self.x + share * dx, self.y + share * dy
            moves.append((*start, until, self.x, self.y))
            return
        if needed > 1e-3:
            since += needed
            moves.append((*start, since, *self.goal))
        if needed:
            self.x, self.y = self.goal
        self.speed = 0.0
        moves.append((self.name, since, self.x, self.y, since, self.x, self.y))


@dataclass
class _Simulation:
    file: str
    nodes: dict[bytes, _Node] = field(default_factory=dict)
    #: Whether any order has named another place than the node's own, and any a speed.
    has_goals: bool = False
    has_speeds: bool = False

    def run(self, block: bytes, skipped: Counter[str]) -> list[_Move]:
        """Carry out a block's orders one by one, since each starts where the last has led."""
        orders = _ORDER.findall(block)
        skipped[UNREADABLE] += len(_MEANT_AS_ORDER.findall(block)) - len(orders)
        # What has no time is done before the simulation starts.
        orders.sort(key=lambda order: float(order[0] or "-inf"))
        moves: list[_Move] = []
        for at, name, axis, value, x, y, speed in orders:
            node = self.nodes.get(name) or self._new_node(name)
            if node.time is not None and float(at or "-inf") < node.time:
                raise self._out_of_order(name)
            placed = not math.isnan(node.x + node.y)
            if placed and (at or not axis):
                node.advance(float(at or 0), moves)
            if axis:
                node.x, node.y = (float(value), node.y) if axis == b"X" else (node.x, float(value))
                if at and not placed and not math.isnan(node.x + node.y):
                    node.time = float(at)
            elif placed:
                node.goal, node.speed = (float(x), float(y)), float(speed)
                self.has_goals |= node.goal != (node.x, node.y)
                self.has_speeds |= node.speed > 0
            else:
                skipped[NO_START] += 1
        return moves

    def finish(self) -> list[_Move]:
        """Return the moves that are still under way, and those of nodes that had no order."""
        if self.has_goals and not self.has_speeds:
            raise InputError(
                tr(
                    'Every move in "{name}" has the speed 0, so no node moves. Export it again '
                    "with speeds, or use the traces that it was made from.",
                    name=self.file,
                )
            )
        end = max((node.time or 0.0 for node in self.nodes.values()), default=0.0) + RUN_OUT
        moves: list[_Move] = []
        for node in self.nodes.values():
            node.time = node.time or 0.0
            node.advance(end, moves)
            if node.speed:
                moves.append((node.name, end, node.x, node.y, end, node.x, node.y))
        return moves

    def _new_node(self, name: bytes) -> _Node:
        short = re.sub(r"^node_\((.*)\)$", r"\1", decode(name))
        return self.nodes.setdefault(name, _Node(own_id(self.file, short)))

    def _out_of_order(self, node: bytes) -> InputError:
        return InputError(
            tr(
                'The moves of {node} in "{name}" go back in time. Put the start positions '
                "first, and sort the other lines by time.",
                node=decode(node),
                name=self.file,
            )
        )


def _batches(head: FileHead) -> Batches:
    simulation = _Simulation(head.file.name)
    for block, done in line_blocks(head.file, head.feedback):
        skipped: Counter[str] = Counter()
        moves = simulation.run(block, skipped)
        yield from ((rows, done) for rows in _fixes(moves, skipped))
    yield from ((rows, 1.0) for rows in _fixes(simulation.finish(), Counter()))


def _fixes(moves: list[_Move], skipped: Counter[str]) -> Iterator[Rows]:
    """Yield the fixes along the moves, a piece at a time."""
    names = np.array([move[0] for move in moves], dtype=object)
    # (start or end, time or x or y, move)
    first, last = np.array([move[1:] for move in moves], dtype=float).T.reshape(2, 3, len(moves))
    change = last - first
    steps = np.fmax(change[0] / STEP_SECONDS, np.hypot(change[1], change[2]) / STEP_METRES)
    steps = np.ceil(steps).clip(1, MAX_STEPS).astype(np.int64)
    cuts = np.flatnonzero(np.diff(np.cumsum(steps) // PIECE_ROWS)) + 1
    for part in np.split(np.arange(len(moves)), cuts):
        move, step = spread(steps[part])
        move = part[move]
        time, x, y = first[:, move] + change[:, move] * (step / steps[move])
        yield rows_from([names[move], time, x, y], skipped)
        skipped = Counter()
