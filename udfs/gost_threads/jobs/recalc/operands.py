"""What a formula's operands refer to: cells, names and the columns of tables."""

import re
from typing import NamedTuple

from gost_threads.jobs.recalc.calls import for_host
from gost_threads.jobs.recalc.translation import ACROSS_SHEETS, REFERENCE, unresolved
from gost_threads.sheets.formulas import AREA, OPERAND, shift, split_sheet
from gost_threads.sheets.model import MAX_ROWS, Area, column_number
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.workbook import Workbook

Cell = tuple[int, int, int]  # the sheet's index, row, column
_DEEPEST_NAME = 20
_PLAIN_CELL = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]+)")
_TABLE_ITEM = re.compile(r"\[((?:[^\[\]']|'.)*)]")


class Reference(NamedTuple):
    sheet: int
    top: int
    left: int
    bottom: int
    right: int

    @property
    def is_cell(self) -> bool:
        return self.top == self.bottom and self.left == self.right


class _Table(NamedTuple):
    whole: Reference
    header_rows: int
    total_rows: int
    columns: list[str]


class Operands:
    def __init__(self, book: Workbook) -> None:
        self._sheets = {sheet.name.lower(): index for index, sheet in enumerate(book.sheets)}
        self._names: dict[tuple[int | None, str], str] = {}
        for match in markup.element("definedName").finditer(book.xml):
            about = markup.attributes(match[1])
            local = about.get("localSheetId", "")
            is_local = local.isdigit() and int(local) < len(book.sheet_names)
            scope = self._sheets.get(book.sheet_names[int(local)].lower()) if is_local else None
            self._names[scope, about.get("name", "").lower()] = markup.unescape(match[2] or b"")
        self._tables = {
            name: table
            for index, sheet in enumerate(book.sheets)
            for part in book.package.related(sheet.part, "table")
            for name, table in [_read_table(index, book.package.read(part))]
        }

    def take_out(self, formula: str, cell: Cell, found: list[Reference], depth: int = 0) -> str:
        """The formula's skeleton. Its references, with names and tables resolved, go to `found`."""
        if "!" in formula:  # a call through a link must not pass for a reference
            formula = for_host(formula, "excel")
        parts = OPERAND.split(formula)
        for index in range(1, len(parts), 2):
            operand = parts[index]
            if operand[0] == '"':
                continue
            if plain := _PLAIN_CELL.fullmatch(operand):  # by far the commonest
                row, column = int(plain[2]), column_number(plain[1])
                found.append(Reference(cell[0], row, column, row, column))
                parts[index] = REFERENCE
            else:
                parts[index] = self._resolve(operand, cell, found, depth)
        return "".join(parts)

    def last_row_alike(self, formula: str, cell: Cell) -> int:
        """How far down the formula keeps its meaning: "this row" ends where its table does."""
        if "[" not in formula and not self._names:
            return MAX_ROWS
        ends = (table.whole.bottom - table.total_rows for table in self._tables.values())
        return min((end for end in ends if end >= cell[1]), default=MAX_ROWS)

    def _resolve(self, operand: str, cell: Cell, found: list[Reference], depth: int) -> str:
        if operand.endswith("#REF!") or operand[0] == "#":
            return operand[operand.rindex("#") :]
        if operand.upper() in ("TRUE", "FALSE"):
            return operand
        reference = None
        if operand.endswith("]") or operand.lower() in self._tables:
            reference = self._in_table(operand, cell)
        else:
            sheet_name, rest = split_sheet(operand)
            if sheet_name and ":" in sheet_name and "[" not in sheet_name:
                return unresolved(operand, ACROSS_SHEETS)
            is_own = sheet_name in (None, "[0]")
            sheet = cell[0] if is_own else self._sheets.get(str(sheet_name).lower())
            definition = self._names.get((sheet, rest.lower())) or self._names.get(
                (None, rest.lower())
            )
            if sheet is not None and AREA.fullmatch(rest):
                reference = Reference(sheet, *Area.parse(rest))
            elif sheet is not None and definition and depth < _DEEPEST_NAME:
                # A name's relative references are stored as seen from A1.
                here = shift(definition, cell[1] - 1, cell[2] - 1)
                return f"({self.take_out(here, cell, found, depth + 1)})"
        if reference is None:
            return unresolved(operand)
        found.append(reference)
        return REFERENCE

    def _in_table(self, operand: str, cell: Cell) -> Reference | None:
        """Parts[Thread], Parts[@Thread], Parts[[#This Row],[From]:[To]] and their like."""
        name, _, inside = operand.partition("[")
        around = (
            t
            for t in self._tables.values()
            if t.whole[0] == cell[0] and Area(*t.whole[1:]).holds(*cell[1:])
        )
        table = self._tables.get(name.lower()) if name else next(around, None)
        if table is None:
            return None
        inside = inside[:-1].strip()
        items = ["#this row"] if inside.startswith("@") else []
        inside = inside.removeprefix("@")
        items += _TABLE_ITEM.findall(inside) if inside.startswith("[") else filter(None, [inside])
        specials = {item.lower() for item in items if item.startswith("#")}
        names = [re.sub("'(.)", r"\1", item).lower() for item in items if not item.startswith("#")]
        if not set(names) <= set(table.columns):
            return None

        sheet, top, left, bottom, right = table.whole
        first, last = top + table.header_rows, bottom - table.total_rows
        bands = {
            "#all": (top, bottom),
            "#headers": (top, first - 1),
            "#data": (first, last),
            "#totals": (last + 1, bottom),
            "#this row": (max(first, cell[1]), min(last, cell[1])),
        }
        chosen = [bands.get(special, (1, 0)) for special in specials or ["#data"]]
        if any(start > end for start, end in chosen):
            return None
        columns = [left + table.columns.index(name) for name in names] or [left, right]
        return Reference(sheet, min(chosen)[0], min(columns), max(chosen)[1], max(columns))


def _read_table(sheet: int, xml: bytes) -> tuple[str, _Table]:
    found = markup.element("table").search(xml)
    about = markup.attributes(found[1]) if found else {}
    names = (
        markup.attributes(m[1]).get("name", "") for m in markup.element("tableColumn").finditer(xml)
    )
    table = _Table(
        Reference(sheet, *Area.parse(about.get("ref", "A1"))),
        int(about.get("headerRowCount", 1)),
        int(about.get("totalsRowCount", 0)),
        [markup.read_text(markup.escape(name)).lower() for name in names],
    )
    return about.get("displayName", "").lower(), table
