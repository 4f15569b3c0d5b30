"""A formula that is filled down a column is parsed once, not in every row."""

import re

from gost_threads.jobs.recalc.operands import Cell, Operands, Reference
from gost_threads.jobs.recalc.translation import Template, translate
from gost_threads.sheets.formulas import shift

_NUMBERS = re.compile("([0-9]+)")


class FilledDown:
    """A formula at one cell, and what it becomes lower down."""

    def __init__(self, text: str, cell: Cell, is_array: bool, operands: Operands) -> None:
        self._text, self._cell, self._operands = text, cell, operands
        self.is_array = is_array
        self.references: list[Reference] = []
        self._skeleton = operands.take_out(text, cell, self.references)
        self.template: Template = translate(self._skeleton, is_array)
        self.has_ranges = not all(each.is_cell for each in self.references)
        self._format: str | None = None
        self._rows: list[int] = []  # the numbers in the text that follow the cell down
        self._steps: list[tuple[Reference, int, int]] = []  # how far top and bottom move
        self._last_row = operands.last_row_alike(text, cell)

    def _learn(self) -> str:
        """By moving it one row, and seeing what moves. A lone formula never needs this."""
        sheet, row, column = self._cell
        moved = shift(self._text, 1, 0)
        pieces = []
        for here, there in zip(_NUMBERS.split(self._text), _NUMBERS.split(moved), strict=True):
            is_row = here != there and here.isdigit()
            pieces.append("%d" if is_row else here.replace("%", "%%"))
            self._rows += [int(here)] if is_row else []
        below: list[Reference] = []
        if self._operands.take_out(moved, (sheet, row + 1, column), below) == self._skeleton:
            pairs = zip(self.references, below, strict=True)
            self._steps = [(a, b.top - a.top, b.bottom - a.bottom) for a, b in pairs]
            self.has_ranges |= not all(each.is_cell for each in below)  # A$1:A1 grows
        else:
            self._last_row = row
        return "".join(pieces)

    def text_at(self, row: int) -> str:
        if self._format is None:
            self._format = self._learn()
        down = row - self._cell[1]
        return self._format % tuple([number + down for number in self._rows])

    def references_at(self, row: int) -> list[Reference] | None:
        """After `text_at`. None where the formula must be parsed anew."""
        down = row - self._cell[1]
        moved = [
            Reference(sheet, top + down * top_step, left, bottom + down * bottom_step, right)
            for (sheet, top, left, bottom, right), top_step, bottom_step in self._steps
        ]
        is_sound = row <= self._last_row and all(0 < each[1] <= each[3] for each in moved)
        return moved if is_sound else None
