"""Evaluating formulas with formualizer, which is given only the cells that they read."""

import math
from collections.abc import Callable
from datetime import date
from functools import lru_cache, partial
from typing import Any

import formualizer

from gost_threads.core.tables import Tables
from gost_threads.functions.active_tables import active_tables
from gost_threads.functions.catalogue import CATALOGUE
from gost_threads.functions.cells import (
    NOT_AVAILABLE,
    CellError,
    CellValue,
    Grid,
    answer,
    element_at,
    evaluate,
    spread,
)
from gost_threads.functions.declaration import Function
from gost_threads.jobs.recalc.model import Formula, Model
from gost_threads.jobs.recalc.operands import Cell, Reference
from gost_threads.jobs.recalc.operators import Operators, Regional
from gost_threads.jobs.recalc.schedule import RowIndex
from gost_threads.jobs.recalc.shortcut import NeedsEngine, Shortcut, build_shortcut
from gost_threads.jobs.recalc.translation import ERROR_TEXTS, Use
from gost_threads.messages import Message
from gost_threads.messages import recalc as words
from gost_threads.sheets.model import Area, ErrorValue, Value, cell_name

_SCRATCH = "scratch"
_ERROR_KINDS = {text: kind for kind, text in ERROR_TEXTS.items()}


class Engine:
    """Formulas of one shape with equal inputs are handed to it only once."""

    def __init__(self, model: Model, decimal: str) -> None:
        self._model = model
        self._book = _new_book()
        for index in range(len(model.cells)):
            self._book.add_sheet(f"sheet_{index}")
        # A callback may not use the workbook that called it.
        self._calculator = _new_book()
        self._calculate = lru_cache(maxsize=20_000, typed=True)(self._calculate_one)
        self._calls = self._single_value_calls(decimal)
        for name, call in self._calls.items():
            self._book.register_function(name, partial(self._call_each, call))
        for name, function in CATALOGUE.items():
            if function.block:
                self._book.register_function(name, partial(self._call_for_table, function))
        self._book.register_function("GT_FIRST", _first)
        self._book.register_function("GT_ONE", self._one)
        self._book.register_function("GT_RESULT", self._take_result)

        self._shortcuts: dict[str, Shortcut | None] = {}
        self._given: set[Cell] = set()
        self._not_given: RowIndex | None = None
        self._numbers: dict[tuple[object, ...], int] = {}  # of the distinct questions
        self._answers: dict[int, Grid | Message] = {}
        self._doubt: Message | None = None

    def _single_value_calls(self, decimal: str) -> dict[str, Callable[..., CellValue]]:
        tables = active_tables()
        ours = {name: each for name, each in CATALOGUE.items() if not each.block}
        operators = Operators(decimal).by_name()
        return {
            **{name: partial(_ours, function, tables) for name, function in ours.items()},
            **{name: partial(self._operate, action) for name, action in operators.items()},
            "GT_EACH": lambda *arguments: self._from_engine(self._calculate(*arguments)),
        }

    def evaluate(self, wave: list[Formula]) -> None:
        """Set each formula's result, or its problem."""
        wave = [formula for formula in wave if not self._took_shortcut(formula)]
        numbers, texts = [], []
        for formula in wave:
            question = self._question(formula)
            if question not in self._numbers:
                self._numbers[question] = len(self._numbers)
                texts.append(f"=GT_RESULT({self._numbers[question]},{self._text(formula)})")
            numbers.append(self._numbers[question])
        if texts and not self._run(texts):
            for text in texts:  # so that one bad formula spoils no other
                self._run([text])
        for formula, number in zip(wave, numbers, strict=True):
            self._store(formula, self._answers.get(number) or words.UNPARSED())

    def _took_shortcut(self, formula: Formula) -> bool:
        text = formula.template.text
        if text not in self._shortcuts:
            self._shortcuts[text] = build_shortcut(formula.template, self._calls)
        shortcut = self._shortcuts[text]
        references, read = formula.references, self._model.value
        if shortcut is None or (formula.has_ranges and not all(r.is_cell for r in references)):
            return False
        values = [_from_cell(read(reference[:3])) for reference in references]
        self._doubt = None
        try:
            value = shortcut(values)
        except NeedsEngine:
            return False
        self._store(formula, self._doubt or [[value]])
        return True

    def _question(self, formula: Formula) -> tuple[object, ...]:
        value = self._model.value
        # repr, because TRUE equals 1 in Python.
        inputs = [repr(value(each[:3])) if each.is_cell else each for each in formula.references]
        return formula.template.text, formula.template.needs_position and formula.cell, *inputs

    def _text(self, formula: Formula) -> str:
        operands = []
        for reference, use in zip(formula.references, formula.template.uses, strict=True):
            self._give(reference)
            misses_its_row = use is Use.ONE_CELL and not reference.is_cell
            operands.append(
                "#VALUE!" if misses_its_row else f"sheet_{reference.sheet}!{Area(*reference[1:])}"
            )
        return formula.template.text.format(*operands, row=formula.cell[1], column=formula.cell[2])

    def _give(self, reference: Reference) -> None:
        """The schedule has every cell of a reference final before it is read, so once is enough."""
        model = self._model
        if reference.is_cell:
            cells = [reference[:3]]
        else:
            if self._not_given is None:
                filled = ((sheet, *at) for sheet, cells in enumerate(model.cells) for at in cells)
                self._not_given = RowIndex({*filled, *model.owners})
            cells = self._not_given.within(reference, remove=True)
        for cell in cells:
            if cell not in self._given and (value := model.value(cell)) is not None:
                self._given.add(cell)
                self._book.set_value(f"sheet_{cell[0]}", cell[1], cell[2], _to_engine(value))

    def _run(self, texts: list[str]) -> bool:
        self._doubt = None
        try:
            self._book.set_formulas_batch(_SCRATCH, 1, 1, [[text] for text in texts])
            self._book.evaluate_all()
        except Exception:  # the engine's exceptions share no base of their own
            self._book.set_values_batch(_SCRATCH, 1, 1, [[0]] * len(texts))
            return False
        return True

    def _take_result(self, number: float, value: Any) -> int:
        """Taken here and not from the cell, where an array would spill over its neighbours."""
        result = self._from_engine(value)
        self._answers[int(number)] = self._doubt or (
            result if isinstance(result, list) else [[result]]
        )
        self._doubt = None
        return 0

    def _call_for_table(self, function: Function, *arguments: Any) -> Any:
        return _to_engine(evaluate(function, [self._from_engine(each) for each in arguments]))

    def _call_each(self, call: Callable[..., CellValue], *arguments: Any) -> Any:
        return _to_engine(spread(call, [self._from_engine(each) for each in arguments]))

    def _operate(self, action: Callable[..., CellValue], *values: CellValue) -> CellValue:
        for value in values:
            if isinstance(value, CellError):
                return value
        try:
            return action(*values)
        except Regional as doubt:
            self._doubt = words.LOCAL_TEXT(text=doubt.args[0])
        except TypeError:  # a wrong number of arguments
            self._doubt = words.UNPARSED()
        return NOT_AVAILABLE

    def _calculate_one(self, name: str, *values: CellValue) -> Any:
        cells = ",".join(cell_name(1, column) for column in range(1, len(values) + 1))
        self._calculator.set_values_batch(_SCRATCH, 1, 1, [list(map(_to_engine, values))])
        self._calculator.set_formula(_SCRATCH, 2, 1, f"={name}({cells})")
        return self._calculator.evaluate_cell(_SCRATCH, 2, 1)

    def _one(self, value: Any) -> Any:
        if isinstance(value, list) and len(value) * len(value[0]) > 1:
            self._doubt = words.ARRAY_ARGUMENT()
        return _to_engine(self._from_engine(_first(value)))

    def _from_engine(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self._from_engine(each) for each in value]
        if isinstance(value, dict):
            if value.get("kind") not in ERROR_TEXTS:
                self._doubt = words.UNPARSED()
            return CellError(ERROR_TEXTS.get(value.get("kind", ""), "#VALUE!"))
        if isinstance(value, date) or (isinstance(value, float) and not math.isfinite(value)):
            self._doubt = words.UNPARSED()
            return NOT_AVAILABLE
        return float(value) if type(value) is int else value

    def _store(self, formula: Formula, outcome: Grid | Message) -> None:
        if isinstance(outcome, Message):
            formula.problem = outcome
            return
        sheet, top, left = formula.cell
        if formula.array is None:
            self._model.fresh[formula.cell] = value = _for_cell(outcome[0][0])
            formula.result = {formula.cell: value}
            return
        if b" cm=" in self._model.cells[sheet][top, left][0]:
            size = formula.array.bottom - top + 1, formula.array.right - left + 1
            if size != (len(outcome), len(outcome[0])):
                formula.problem = words.SPILL_CHANGED()
                return
        formula.result = {
            cell: _for_cell(element_at(outcome, cell[1] - top, cell[2] - left))
            for cell in formula.cells()
        }
        self._model.fresh.update(formula.result)


def _new_book() -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # threads would only queue for Python, and mix up `_doubt`
    book = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings))
    book.add_sheet(_SCRATCH)
    return book


def _ours(function: Function, tables: Tables, *values: CellValue) -> CellValue:
    result: CellValue = answer(function, tables, *values)
    return float(result) if type(result) is int else result


def _from_cell(value: Any) -> Any:
    return CellError(value.text) if isinstance(value, ErrorValue) else value


def _first(value: Any) -> Any:
    return value[0][0] if isinstance(value, list) else value


def _to_engine(value: Any) -> Any:
    if isinstance(value, list):
        if len(value) == len(value[0]) == 1:
            return _to_engine(value[0][0])
        return [[_to_engine(each) for each in row] for row in value]
    if isinstance(value, CellError | ErrorValue):
        return formualizer.LiteralValue.error(_ERROR_KINDS.get(value.text, "Value"), None)
    return value


def _for_cell(value: CellValue) -> Value:
    if isinstance(value, CellError):
        return ErrorValue(value.text)
    return 0.0 if value is None else value
