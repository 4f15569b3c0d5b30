"""Storing fresh values, and on request freezing our formulas or renaming our calls."""

import math
import re
from collections import defaultdict
from typing import NamedTuple

from gost_threads.jobs.recalc.calls import calls_ours, for_host, links_called
from gost_threads.jobs.recalc.links import mend_links
from gost_threads.jobs.recalc.model import Formula, Model
from gost_threads.jobs.recalc.operands import Cell
from gost_threads.sheets.model import UNCALCULATED, Value
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.cells import CellXml, Position, replace_cells, with_value
from gost_threads.sheets.xlsx.worksheet import Stream

_DYNAMIC_ARRAY = re.compile(rb' cm="[0-9]+"')


class Change(NamedTuple):
    sheet: str
    position: Position
    old: Value | None
    new: Value


class Saver:
    def __init__(self, model: Model, *, values: bool, host: str | None) -> None:
        self._model, self._values, self._host = model, values, host
        self._edits: dict[int, dict[Position, CellXml]] = defaultdict(dict)
        self._links: set[int] = set()
        self.changes: list[Change] = []
        self.frozen = self.renamed = 0

    def save(self) -> None:
        model, package = self._model, self._model.book.package
        for formula in model.formulas:
            self._save_formula(formula)
        for index, sheet in enumerate(model.book.sheets):
            edits, cells = self._edits[index], model.cells[index]
            if edits or (self._host and self._has_calls_in_tail(index)):
                added = {at: edits.pop(at) for at in edits.keys() - cells.keys()}
                replace_cells(sheet, edits, added, self._rename_all)
            for part in package.related(sheet.part, "table"):
                self._edit_part(
                    part, self._rename_all(self._without_our_columns(package.read(part)))
                )
        self._edit_part(model.book.part, self._rename_all(model.book.xml))
        if self.frozen:
            model.book.drop_calculation_chain()
        if self._links:
            mend_links(model, self._links)

    def _edit_part(self, part: str, xml: bytes) -> None:
        if xml != self._model.book.package.read(part):
            self._model.book.package.set(part, xml)

    def _save_formula(self, formula: Formula) -> None:
        model, (sheet, row, column) = self._model, formula.cell
        is_ours = formula.template.calls_ours
        is_frozen = self._values and is_ours and formula.result is not None
        element = formula.element
        if is_ours and (self._values or self._host):
            element = b"" if is_frozen else self._element(formula)
        self.frozen += is_frozen
        if is_frozen and self._host is None and "[" in formula.text:
            self._links |= links_called(formula.text)
        if element != formula.element:
            attributes, content = model.cells[sheet][row, column]
            self._edits[sheet][row, column] = attributes, content.replace(formula.element, element)
        for cell, value in (formula.result or {}).items():
            if self._note_change(cell, value) or is_frozen:
                attributes = model.cells[sheet].get(cell[1:], (b"", b""))[0]
                self._edits[sheet][cell[1:]] = with_value(
                    _DYNAMIC_ARRAY.sub(b"", attributes) if is_frozen else attributes,
                    element if cell == formula.cell else b"",
                    value,
                    model.prefixes[sheet],
                    is_result=not is_frozen,
                )

    def _note_change(self, cell: Cell, new: Value) -> bool:
        old = self._model.stored(cell)
        if isinstance(old, float) and isinstance(new, float):
            if math.isclose(old, new, rel_tol=1e-14):  # Calc stores 15 digits
                return False
        elif old == new and type(old) is type(new):
            return False
        sheet = self._model.book.sheets[cell[0]].name
        self.changes.append(Change(sheet, cell[1:], None if old is UNCALCULATED else old, new))
        return True

    def _element(self, formula: Formula) -> bytes:
        element = formula.element
        if self._values and formula.group is not None:  # the cell that held the text may be frozen
            unshared = markup.with_attributes(element, t=None, si=None, ref=None)
            element = markup.with_content(unshared, markup.escape(formula.text))
        renamed = self._rename_all(element)
        self.renamed += renamed != element
        return renamed

    def _rename_all(self, xml: bytes) -> bytes:
        return markup.edit_formulas(xml, self._rename) if self._host else xml

    def _rename(self, text: str) -> str:
        if "[" in text:
            self._links |= links_called(text)
        return for_host(text, self._host or "")

    def _has_calls_in_tail(self, sheet: int) -> bool:
        tail = Stream(self._model.book.sheets[sheet]).skip_to_tail()
        return self._rename_all(tail) != tail

    def _without_our_columns(self, table: bytes) -> bytes:
        """A table would put its column's formula back into each new row."""
        if not self._values:
            return table
        return markup.element("calculatedColumnFormula").sub(
            lambda match: b"" if calls_ours(markup.unescape(match[2] or b"")) else match[0], table
        )
