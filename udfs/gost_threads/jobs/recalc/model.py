"""A workbook's cells and formulas, as recalculation needs them."""

import re
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache

from gost_threads.jobs.recalc.fill_down import FilledDown
from gost_threads.jobs.recalc.operands import Cell, Operands, Reference
from gost_threads.jobs.recalc.translation import Template, Use
from gost_threads.messages import Message
from gost_threads.sheets.formulas import shift
from gost_threads.sheets.model import UNCALCULATED, Area, Value, cell_name
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.cells import read_cells
from gost_threads.sheets.xlsx.workbook import Workbook

_LARGEST_ARRAY = 2_000_000
_attributes = lru_cache(maxsize=1024)(markup.attributes)


@dataclass(eq=False, slots=True)
class Formula:
    cell: Cell
    text: str  # in full, even where the file shares it with another cell
    element: bytes  # the <f> as it is in the file
    template: Template
    references: list[Reference]
    has_ranges: bool
    array: Area | None  # the cells that an array formula fills
    group: str | None  # of a shared formula
    result: dict[Cell, Value] | None = None
    problem: Message | None = None

    def cells(self) -> list[Cell]:
        return [(self.cell[0], *each) for each in self.array.cells()] if self.array else [self.cell]


class Model:
    def __init__(self, book: Workbook) -> None:
        self.book = book
        read = [read_cells(sheet) for sheet in book.sheets]
        self.cells = [cells for cells, _ in read]
        self.prefixes = [prefix for _, prefix in read]
        # Libraries that write workbooks store no results, or zeros, and set this.
        self.is_stale = re.search(rb"""fullCalcOnLoad=["'](?:1|true)""", book.xml) is not None
        self._decode = lru_cache(maxsize=50_000)(self._decode_once)
        self.fresh: dict[Cell, Value] = {}
        self.formulas: list[Formula] = []
        operands = Operands(book)
        for sheet in range(len(read)):
            self._read_formulas(sheet, operands)
        self.owners = {cell: formula for formula in self.formulas for cell in formula.cells()}
        self._last_row = max((max(cells)[0] for cells in self.cells if cells), default=1)
        self._last_row = max([self._last_row, *(f.array.bottom for f in self.formulas if f.array)])
        for formula in self.formulas:
            if formula.has_ranges or Use.SPILL in formula.template.uses:
                uses = zip(formula.references, formula.template.uses, strict=True)
                formula.references = [self._as_used(formula, *each) for each in uses]

    def _read_formulas(self, sheet: int, operands: Operands) -> None:
        prefix = self.prefixes[sheet]
        opening = b"<%bf" % prefix
        find = re.compile(rb"%b([^>]*+)(?:(?<=/)>|>([^<]*+)</%bf>)" % (opening, prefix)).search
        masters: dict[str, tuple[str, int, int]] = {}
        above: dict[int, tuple[FilledDown, str | None]] = {}  # by column, with its shared group
        for (row, column), (_, content) in self.cells[sheet].items():
            match = find(content) if opening in content else None
            if match is None:
                continue
            about, text = _attributes(match[1]), markup.unescape(match[2] or b"")
            kind, cell = about.get("t"), (sheet, row, column)
            group = about.get("si") if kind == "shared" else None
            array = (
                self._array(about.get("ref", cell_name(row, column))) if kind == "array" else None
            )
            pattern, its_group = above.get(column, (None, None))
            expected = pattern.text_at(row) if pattern and pattern.is_array == bool(array) else None
            if group is not None and text:
                masters[group] = text, row, column
            elif group is not None and group == its_group and expected:
                text = expected
            elif group in masters:
                master, top, left = masters[group]
                text = shift(master, row - top, column - left)

            references = pattern.references_at(row) if pattern and text == expected else None
            if pattern is None or references is None:
                pattern = FilledDown(text, cell, array is not None, operands)
                references = pattern.references
            above[column] = pattern, group
            self.formulas.append(
                Formula(
                    cell,
                    text,
                    match[0],
                    pattern.template,
                    references,
                    pattern.has_ranges,
                    array,
                    group,
                )
            )

    def _array(self, ref: str) -> Area:
        try:
            area = Area.parse(ref)
        except ValueError as error:
            raise self.book.package.damaged(error) from error
        if (area.bottom - area.top + 1) * (area.right - area.left + 1) > _LARGEST_ARRAY:
            raise self.book.package.damaged(f"array {ref}")
        return area

    def _as_used(self, formula: Formula, reference: Reference, use: Use) -> Reference:
        sheet, top, left, bottom, right = reference
        if use is Use.SPILL and (owner := self.owners.get((sheet, top, left))) and owner.array:
            return Reference(sheet, *owner.array)
        if use is Use.VALUES:
            return reference._replace(bottom=max(top, min(bottom, self._last_row)))
        if use is Use.ONE_CELL:
            _, row, column = formula.cell
            row, column = top if top == bottom else row, left if left == right else column
            if Area(top, left, bottom, right).holds(row, column):
                return Reference(sheet, row, column, row, column)
        return reference

    def stored(self, cell: Cell) -> Value | None:
        """The value in the file. A date is its serial number, as in a formula."""
        xml = self.cells[cell[0]].get(cell[1:])
        if xml is None:
            return None
        owner = self.owners.get(cell)
        if owner is None:
            return self._decode(cell[0], *xml)
        # Without its formula, the content repeats from cell to cell as constants do.
        value = self._decode(cell[0], xml[0], xml[1].replace(owner.element, b"<f/>"))
        return "" if value is None else value

    def _decode_once(self, sheet: int, attributes: bytes, content: bytes) -> Value | None:
        value = self.book.sheets[sheet].value(attributes, content, dates=False)
        return self.book.serial(value) if isinstance(value, datetime) else value

    def value(self, cell: Cell) -> Value | None:
        return self.fresh[cell] if cell in self.fresh else self.stored(cell)

    def has_result(self, formula: Formula) -> bool:
        return self.stored(formula.cell) is not UNCALCULATED

    def address(self, cell: Cell) -> str:
        return f"{self.book.sheets[cell[0]].name}!{cell_name(*cell[1:])}"
