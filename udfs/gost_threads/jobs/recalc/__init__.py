"""Recalculating, with no Excel, the cells that call our functions and those that depend on them.

`model` reads the workbook, `translation` turns each formula into one that the engine evaluates
as Excel would, `schedule` orders them, `engine` and its `shortcut` run them, and `saving` patches
the file.
"""

import gc
import locale
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from gost_threads.jobs.recalc.engine import Engine
from gost_threads.jobs.recalc.model import Formula, Model
from gost_threads.jobs.recalc.saving import Change, Saver
from gost_threads.jobs.recalc.schedule import Schedule
from gost_threads.messages import Message
from gost_threads.messages import recalc as words
from gost_threads.sheets.atomic import replacing
from gost_threads.sheets.xlsx.workbook import open_workbook


@dataclass(frozen=True)
class Options:
    values: bool = False  # replace our formulas by their values
    host: str | None = None  # rewrite our functions' names for "excel" or "calc"
    decimal: str | None = None  # what a formula puts in a number that it turns into text


class Recalculated(NamedTuple):
    calculated: int
    changes: list[Change]
    kept: list[tuple[str, Message]]  # a cell, and why
    frozen: int
    renamed: int
    dropped_macros: bool


def recalculate(source: Path, target: Path, options: Options) -> Recalculated:
    with _no_collections(), replacing(target) as file, open_workbook(source) as book:
        model = Model(book)
        schedule = Schedule(model)
        engine = Engine(model, options.decimal or _decimal_mark(model, schedule.affected))
        for wave in schedule.waves():
            engine.evaluate(wave)

        saver = Saver(model, values=options.values, host=options.host)
        saver.save()
        dropped_macros = book.save_as(target.suffix)
        book.package.write(file)

    formulas = model.formulas
    kept = [
        (model.address(f.cell), f.problem) for f in formulas if f.problem and f in schedule.affected
    ]
    if saver.changes:
        unsure = (
            f for f in formulas if f.template.has_hidden_inputs and f not in schedule.affected
        )
        kept += [(model.address(formula.cell), words.HIDDEN_INPUTS()) for formula in unsure]
    calculated = sum(formula.result is not None for formula in formulas)
    return Recalculated(
        calculated, saver.changes, kept, saver.frozen, saver.renamed, dropped_macros
    )


@contextmanager
def _no_collections() -> Iterator[None]:
    """The collector would walk a million live objects again and again, and free none."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _decimal_mark(model: Model, affected: set[Formula]) -> str:
    """The one in the workbook's stored texts, else this machine's, as Excel here would use."""
    votes: Counter[str] = Counter()
    for formula in affected:
        stored = model.stored(formula.cell) if formula.template.spells_numbers else None
        if isinstance(stored, str):
            votes.update(re.findall(r"[0-9]([.,])[0-9]", stored))
    if votes:
        return "," if votes[","] >= votes["."] else "."
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        locale.setlocale(locale.LC_NUMERIC, "")
        return str(locale.localeconv()["decimal_point"])
    except locale.Error:
        return "."
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)
