"""A part's threading operations, as the lines of a routing card.

Machines, times, cutting data, chamfer sizes and the depth of a blind hole are the engineer's to
fill in: neither the list nor the standards give them.
"""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from gost_threads.core.blanks import Blank
from gost_threads.core.fields import Side
from gost_threads.core.limits import Limits
from gost_threads.core.provenance import Source
from gost_threads.core.tables import CARD_WORDING, Tables
from gost_threads.core.units import format_mm
from gost_threads.functions.report import SideReport
from gost_threads.jobs.card.parts import Part, Threading

# The service symbols of GOST 3.1118-82, in Cyrillic.
OPERATION, EQUIPMENT, TRANSITION, TOOLING = "А", "Б", "О", "Т"
_FOOTNOTES = {Source.RESTORED: "*", Source.DERIVED: "**", Source.PLANT: "***"}
_LARGEST_DIE = 68_000  # µm: the end of the coarse series
_OPERATION_STEP = 5


class Line(NamedTuple):
    letter: str
    text: str
    operation: str = ""


class Wording:
    def __init__(self, tables: Tables, language: str) -> None:
        self.language = language
        self._rows = tables.rows(CARD_WORDING)

    def __call__(self, key: str, **gaps: object) -> str:
        return str(self._rows[key,][self.language].value).format(**gaps)

    def clause(self, key: str, is_wanted: object, **gaps: object) -> str:
        """An optional part of a sentence, with the space before it."""
        return " " + self(key, **gaps) if is_wanted else ""


class _Steps(NamedTuple):
    transitions: list[str]
    tools: list[str]
    notes: list[str]


class _Thread:
    """The wording for one thread that has its limits and its blank."""

    def __init__(
        self, entry: Threading, side: SideReport, say: Wording, marks: set[Source]
    ) -> None:
        assert side.limits
        assert side.blank
        self._entry, self._side, self._say, self._marks = entry, side, say, marks
        self._limits: Limits = side.limits
        self._blank: Blank = side.blank
        self._is_external = side.side is Side.EXTERNAL
        designation = side.thread.designation
        # Sizes keep the decimal comma in either language, as on the drawing.
        length = entry.length.replace(".", ",")
        self._gaps = {
            "thread": side.thread.name,
            "pitch": format_mm(designation.size.pitch),
            "hand": say.clause("left_hand", designation.left_hand),
            "length": say.clause("length", length, length=length),
            "depth": say.clause("depth", length, depth=length),
            "in_holes": say.clause(
                "in_holes", entry.holes > 1 and not self._is_external, count=entry.holes
            ),
        }

    @property
    def operation(self) -> str:
        return "turning" if self._is_external else "drilling" if self._side.drill else "boring"

    def _words(self, key: str, **more: object) -> str:
        return self._say(key, **{**self._gaps, **more})

    def _marked(self, text: str, source: Source) -> str:
        self._marks.add(source)
        return text.replace(" ", "\u00a0") + _FOOTNOTES.get(source, "")

    def machining(self) -> _Steps:
        size = self._marked(self._blank.text, self._blank.source)
        transitions, tools = self._external(size) if self._is_external else self._internal(size)
        notes = [self._words("confirm", size=size)] if self._blank.is_viscous else []
        for warning in self._entry.warnings:
            notes.append(self._words("warning", warning=warning.render(self._say.language)))
        return _Steps(transitions, ["; ".join(tools)], notes)

    def _external(self, bar: str) -> tuple[list[str], list[str]]:
        designation = self._side.thread.designation
        has_die = designation.size.d <= _LARGEST_DIE and not designation.lead
        transitions = [self._words("turn", bar=bar), self._words("chamfer"), self._words("cut")]
        return transitions, [self._words("die_or_cutter" if has_die else "cutter")]

    def _internal(self, hole: str) -> tuple[list[str], list[str]]:
        count, drill = self._entry.holes, self._side.drill
        holes = self._words("holes", count=count) if count > 1 else self._words("one_hole")
        depth = self._say.clause("hole_depth", self._entry.length)
        making = self._words("drill" if drill else "bore", holes=holes, hole=hole, depth=depth)
        if drill:
            diameter = self._marked(format_mm(drill.value), drill.source)
            first, last = self._words("drill_tool", drill=diameter), self._words("tap_tool")
        else:
            first, last = self._words("boring_tool"), self._words("tap_or_cutter")
        transitions = [making, self._words("countersink"), self._words("tap")]
        return transitions, [first, self._words("countersink_tool"), last]

    def inspection(self) -> _Steps:
        limits = self._limits
        ranges = (
            self._words(
                "limits",
                symbol=each.symbol,
                low=format_mm(each.smallest, 3),
                high=format_mm(each.largest, 3),
            )
            for each in (limits.crest, limits.pitch)
        )
        sources = limits.crest_source, limits.source
        text = "; ".join(map(self._marked, ranges, sources))
        gauges = self._words("ring_gauges" if self._is_external else "plug_gauges")
        return _Steps([self._words("inspect", limits=text)], [gauges], [])


def card_lines(part: Part, say: Wording) -> list[Line]:
    marks: set[Source] = set()
    threads = [_Thread(entry, entry.side, say, marks) for entry in part.threads if entry.side]
    operations = {
        name: [thread.machining() for thread in threads if thread.operation == name]
        for name in ("turning", "drilling", "boring")
    }
    operations["inspection"] = [thread.inspection() for thread in threads]

    # Open lines come first: they must not be missed, and they may add operations.
    lines = [
        Line(
            TRANSITION,
            say(
                "open_line",
                thread=entry.text,
                row=entry.row,
                reason=entry.problem.render(say.language),
            ),
        )
        for entry in part.threads
        if entry.problem
    ]
    for index, (name, steps) in enumerate(
        (each for each in operations.items() if each[1]), start=1
    ):
        lines += [Line(OPERATION, say(name), f"{index * _OPERATION_STEP:03}"), Line(EQUIPMENT, "")]
        lines += _operation(steps)
    return lines + [
        Line("", f"{mark} {say(source.word)}")
        for source, mark in _FOOTNOTES.items()
        if source in marks
    ]


def _operation(steps: list[_Steps]) -> Iterator[Line]:
    numbers = itertools.count(1)
    for transitions, tools, _ in steps:
        yield from (Line(TRANSITION, f"{next(numbers)}. {text}") for text in transitions)
        yield from (Line(TOOLING, text) for text in tools)
    yield from (
        Line("", note) for note in dict.fromkeys(note for each in steps for note in each.notes)
    )
